"""From whatever the user gives to an Instance."""

import math
import os
import sys
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from functools import cache, partial
from numbers import Number
from typing import Any

from . import _core, _numbers, _schema
from ._errors import InputError, explain
from ._files import FileInstance, is_file
from ._input import Input, Request, bare_input, may_be_dense, refuse
from ._instance import SETS, Instance, ids
from ._layout import is_absent
from ._numbers import Numbers, numbers_of
from ._tables import IgraphTable, NetworkXTable, Table, edge_view_table, table_of_rows
from ._types import KEYS, Edge, GraphLike

# For an edge or node that lacks an attribute which others have, as in NetworkX.
_FALLBACK = {"weight": 1, "capacity": math.inf, "cost": 0, "lower": 0, "supply": 0, "time": None}
_FLAGS = {"capacity": _numbers.CAPACITIES, "supply": _numbers.OF_NODES}
_PLAIN_ARRAYS = {"ndarray", "csr_array", "csr_matrix", "coo_array", "coo_matrix"}
_FILE_OPTIONS = ("encoding", "separator", "decimal", "header", "sheet")


def instance_of(graph: GraphLike, request: Request) -> Instance:
    has_options = isinstance(graph, Input)
    source = graph if isinstance(graph, Input) else bare_input(graph)
    if isinstance(request.sides, str) and request.sides != "columns":
        raise InputError('sides: give "columns", or the nodes of the first side')
    is_array = _is_plain_array(source.data)
    if not is_array and is_file(source.data):
        return FileInstance.read(source, request)
    if has_options:
        _refuse_misplaced_options(source, request)
    table = (_array_reader() if is_array else _table_of)(source, request)
    if source.directed and not table.directed:
        raise InputError("directed: the graph is undirected")
    values = _values_of(table, request, _missing_numbers(source))
    side = _sides_of(table, request)
    return assemble(table, values, source.exact, source.directed, side, request.reads)


def assemble(
    table: Table,
    values: Mapping[str, Any],
    exact: bool = False,
    directed: bool | None = None,
    side: bytes | None = None,
    reads: int = 0,
) -> Instance:
    """The instance of a table with these sets of numbers; None stands for no set."""
    numbers = {
        name: _numbers_of(
            table, name, column, _numbers.EXACT if exact else 0, partial(_edge_at, table)
        )
        for name, column in values.items()
        if column is not None
    }
    directed = table.directed if directed is None else directed
    ends, lends = table.ends, table.owns_ends or reads != 0
    if ends and lends and not table.owns_ends:
        ends = _private(ends[0]), _private(ends[1])
    instance = Instance(table.naming, ends, directed, side, numbers, reads if lends else None)
    if table.index is not None:
        instance.index = table.index
    return instance


def _private(ends: Any) -> Any:
    """An array that the user cannot change."""
    return ends.copy() if hasattr(ends, "copy") else bytes(ends)


def with_given_numbers(
    instance: Instance, source: Input, request: Request, names: Iterable[str]
) -> Instance:
    """The instance with the sets of these names, which the request gives as numbers."""
    table, missing = Table(), _missing_numbers(source)
    table.naming, table.count = instance.naming, instance.edge_count
    if not isinstance(instance.nodes, range):
        table.index = instance.index  # made once, and shared from here on

    def numbers(name: str) -> Numbers:
        values = (
            _supplies(table, request)
            if name == "supply"
            else _edge_values(table, request, missing, name)
        )
        flags = _numbers.EXACT if source.exact else 0
        return _numbers_of(table, name, values, flags, lambda e: instance.edges([e])[0])

    return instance.with_numbers({name: numbers(name) for name in names})


def _is_a(data: object, module: str, name: str) -> bool:
    """Whoever holds such an object has imported its module already."""
    return isinstance(data, getattr(sys.modules.get(module), name, ()))


def _are_lists_of_numbers(data: object) -> bool:
    if not isinstance(data, list | tuple) or not data:
        return False
    return all(
        (isinstance(row, list) or getattr(row, "ndim", 0) == 1)
        and all(isinstance(x, Number) or x is None for x in row)
        for row in data
    )


def _is_edge_view(data: object) -> bool:
    kind = type(data)
    return kind.__module__ == "networkx.classes.reportviews" and "Edge" in kind.__name__


def _graph_table_of(source: Input, request: Request) -> Table:
    refuse(source, ["nodes", "columns", "format"], "a NetworkX or igraph graph")
    if request.by_column:
        raise InputError("sides: a NetworkX or igraph graph has no columns; give one side's nodes")
    if _is_a(source.data, "igraph", "Graph"):
        return IgraphTable(source.data, source.names)
    return NetworkXTable(source.data)


def _refuse_misplaced_options(source: Input, request: Request) -> None:
    data = source.data
    refuse(source, _FILE_OPTIONS, "a graph in memory")
    if source.names is not None and not _is_a(data, "igraph", "Graph"):
        refuse(source, ["names"], "a graph in memory, unless it is igraph's")
    if source.row_names is not None and not hasattr(data, "columns"):
        refuse(source, ["row_names"], "a graph in memory, unless it is a data frame")
    if source.format not in (None, "matrix", "adjacency"):
        raise InputError('format: a graph in memory can only be a "matrix" or an "adjacency" one')
    if request.by_column:
        refuse(source, ["nodes"], 'sides="columns"')


def _is_plain_array(data: object) -> bool:
    """The commonest inputs are told first. For a small graph, the tests for all the other kinds
    would take as long as the solver."""
    kind = type(data)
    return kind.__name__ in _PLAIN_ARRAYS and kind.__module__.startswith(("numpy", "scipy."))


@cache
def _array_reader() -> Callable[[Input, Request], Table]:
    from ._matrices import table_of_array  # this imports NumPy

    return table_of_array


def _table_of(source: Input, request: Request) -> Table:
    data = source.data
    if _is_a(data, "igraph", "Graph") or _is_a(data, "networkx", "Graph"):
        return _graph_table_of(source, request)
    if _is_edge_view(data):
        refuse(source, ["format"], "a view of edges")
        return edge_view_table(data, source, request)
    if source.format or any(hasattr(data, name) for name in ("columns", "tocsr", "__array__")):
        return _array_reader()(source, request)
    if not isinstance(data, Iterable) or isinstance(data, Mapping):
        raise TypeError(f"cannot read a graph from a {type(data).__name__}")
    if may_be_dense(source, request) and _are_lists_of_numbers(data):
        raise InputError(
            'the lists could be a matrix or edges: give Input(rows, format="matrix") or '
            "Input(rows, columns=(0, 1))"
        )
    return table_of_rows(data, source, request)


def _number_of_text(text: str) -> Any:
    try:
        number = Decimal(text)
    except ArithmeticError:
        raise InputError(f"missing: {text!r:.60} is not a number") from None
    if not number.is_finite():
        return float(number)
    return int(number) if number == int(number) else number


def _missing_numbers(source: Input) -> dict[str, Any]:
    """What an edge gets for each number that it lacks, where the caller says."""
    given, names = source.missing, SETS[:4]
    if given is None:
        return {}
    if not isinstance(given, str) or "=" not in given:
        return dict.fromkeys(
            (*names, "time"), _number_of_text(given) if isinstance(given, str) else given
        )
    items = [item.partition("=") for item in given.split(",")]
    numbers = {name.strip(): _number_of_text(text) for name, _, text in items}
    if strangers := numbers.keys() - names:
        raise InputError(f"missing: {strangers.pop()!r:.60} is not one of {list(names)}")
    return numbers


def _filled(values: Any, number: Any) -> Any:
    """The values, with `number` for each None, NA, NaN or masked one."""
    if _is_a(values, "numpy", "ndarray") and not _is_a(values, "numpy.ma", "MaskedArray"):
        if values.dtype.kind in "biu":
            return values
        if values.dtype == float and isinstance(number, float):
            return sys.modules["numpy"].where(values != values, number, values)
    return [number if is_absent(value) or value != value else value for value in values]


def _edge_values(
    table: Table, request: Request, missing: dict[str, Any], name: str, is_main: bool = False
) -> Any:
    values, fallback = getattr(request, name), missing.get(name, _FALLBACK[name])
    if not isinstance(values, str) and isinstance(values, Mapping):
        raise TypeError(f"{name}: give a column, or a sequence with a number for each edge")
    if request.is_default(name) and name != "time":
        values = (table.main_numbers if is_main else table.numbers)(name, fallback)
        if values is None and is_main and name in missing:
            return [fallback] * table.count
    elif isinstance(key := values, KEYS):
        values = table.column(key, fallback)
        if values is None and table.count:
            raise InputError(f"{name}: the edges have no attribute or column {key!r}")
    return _filled(values, fallback) if values is not None and name in missing else values


def negated(value: Any) -> Any:
    """What is no number is left for the library to refuse."""
    if type(value) in (int, float):
        return -value
    if isinstance(value, Decimal):
        return value.copy_negate()  # unlike minus, this never rounds
    if hasattr(value, "__index__"):
        return -int(value)  # NumPy's integers could wrap
    return -value if isinstance(value, Number) and hasattr(value, "__neg__") else value


def _supplies(table: Table, request: Request) -> Any:
    given: Any = request.supply
    if isinstance(given, str | int | os.PathLike):
        values = table.node_column(given, 0)
        if values is None and not request.is_default("supply"):
            raise InputError(f"supply: the nodes have no attribute {given!r}")
        demands = table.node_column("demand", 0) if values is None else None
        return values if demands is None else list(map(negated, demands))
    if not hasattr(given, "items"):
        return given
    count = len(table.naming)
    index = table.index or {table.naming.node(v): v for v in range(count)}
    supplies = [0] * count
    for node, supply in given.items():
        if node not in index:
            raise InputError(f"supply: the graph has no node {node!r:.120}")
        supplies[index[node]] = supply
    return supplies


def _values_of(table: Table, request: Request, missing: dict[str, Any]) -> dict[str, Any]:
    if not request.wanted & _schema.NUMBERS and request.time is None:
        return {}
    values, of_edges = {}, partial(_edge_values, table, request, missing)
    if request.wanted & _schema.WEIGHTS:
        timed_instead = isinstance(request.time, int) and request.time == 2
        values["weight"] = of_edges("weight", is_main=not timed_instead)
    if request.time is not None:
        values["time"] = of_edges("time")
    if request.wanted & _schema.COSTS:
        taken = isinstance(request.capacity, str | int) and request.capacity in (2, "weight")
        values["capacity"] = of_edges("capacity")
        values["cost"] = of_edges("cost", is_main=not taken)
        values["lower"] = of_edges("lower")
        values["supply"] = _supplies(table, request)
    elif request.wanted & _schema.CAPACITIES:
        values["capacity"] = of_edges("capacity", is_main=True)
    return values


def _edge_at(table: Table, e: int) -> Edge:
    naming = table.naming
    if table.ends is None:
        row, column = divmod(e, len(naming.second or ()))
        return naming.node(row), naming.node(len(naming.names) + column)
    return tuple(naming.node(ids(bytes(end))[e]) for end in table.ends)


def _numbers_of(
    table: Table, name: str, values: Any, flags: int, edge_at: Callable[[int], Edge]
) -> Numbers:
    naming = table.naming
    values = values if hasattr(values, "__len__") else list(values)
    count, noun = (len(naming), "nodes") if name == "supply" else (table.count, "edges")
    if len(values) != count:
        raise InputError(f"{name}: there are {len(values)} numbers for {count} {noun}")
    try:
        return numbers_of(values, flags | _FLAGS.get(name, 0))
    except _core.Fault as fault:
        error = explain(fault, name, naming.node, edge_at)
        if "NaN" in fault.args[1]:
            error.args = (f"{error}{table.advice_on_nan}",)
        raise error from None


def _sides_of(table: Table, request: Request) -> bytes | None:
    naming, given = table.naming, request.sides
    if naming.second is not None:
        if given is not None and not request.by_column:
            raise InputError("sides: the sides of a matrix are its rows and columns")
        return bytes(len(naming.names)) + b"\1" * len(naming.second)
    if given is not None:
        first = set(given)
        if strangers := first.difference(naming.names):
            raise InputError(f"sides: the graph has no node {strangers.pop()!r:.120}")
        return bytes(node not in first for node in naming.names)
    stated = table.node_column("bipartite", None) if request.wanted & _schema.SIDES else None
    return bytes(map(int, stated)) if stated and all(s in (0, 1) for s in stated) else None
