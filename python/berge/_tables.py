"""Graphs in Python's containers, as tables: numbered ends, and columns of numbers."""

from array import array
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any

from . import _core, _schema
from ._errors import InputError, warn
from ._input import Input, Request
from ._instance import SETS, Naming, ids
from ._layout import Layout, layout_of, sample_size
from ._types import Node


class Table:
    naming: Naming
    ends: tuple[Any, Any] | None  # two arrays of uint32, or None for a full matrix
    count = 0  # of the edges
    directed = True
    index: dict[Node, int] | None = None
    advice_on_nan = ""
    owns_ends = False  # whether the user is sure to have no way to change them

    def column(self, key: Any, fallback: object) -> Any:
        """The values of that name or position, or None if no edge has one."""
        return None

    def numbers(self, name: str, fallback: object) -> Any:
        """The weights, capacities, costs or lower bounds, where the caller names no column."""
        return self.column(name, fallback)

    def main_numbers(self, name: str, fallback: object) -> Any:
        """The same for the one number of a problem, for which the weights can stand in."""
        named = self.numbers(name, fallback)
        return self.column("weight", fallback) if named is None and name != "weight" else named

    def node_column(self, key: Any, fallback: object) -> list[Any] | None:
        return None


def _attribute(rows: list[Any], key: Any, fallback: object) -> list[Any] | None:
    values, found = _core.attribute(rows, key, fallback)
    return values if found else None


class NetworkXTable(Table):
    """The edges are in the order of graph.edges."""

    def __init__(self, graph: Any) -> None:
        self.graph = graph
        nodes = list(graph._adj)
        self.index = dict(zip(nodes, range(len(nodes)), strict=True))
        self.directed, multi = graph.is_directed(), graph.is_multigraph()
        source, target, self.rows, keys = _core.walk_adjacency(
            graph._adj, self.index, self.directed, multi
        )
        self.naming = Naming(nodes, keys=keys if multi else None)
        self.ends, self.count = (source, target), len(self.rows)

    def column(self, key: Any, fallback: object) -> list[Any] | None:
        return _attribute(self.rows, key, fallback)

    def node_column(self, key: Any, fallback: object) -> list[Any] | None:
        return _attribute(list(map(self.graph._node.__getitem__, self.naming.names)), key, fallback)


class IgraphTable(Table):
    """The edges are in the order of their ids. A vertex is its "name" if each has its own."""

    def __init__(self, graph: Any, names: str | None) -> None:
        self.graph, self.directed, self.count = graph, graph.is_directed(), graph.ecount()
        count = graph.vcount()
        labels = None if names == "id" else self.node_column(names or "name", None)
        usable = labels is not None and None not in labels and len(set(labels)) == count
        if names not in (None, "id") and count and not usable:
            raise InputError(f"names: not every vertex has its own value of {names!r}")
        self.naming = Naming(labels if labels and usable else range(count))
        ends = array("I", chain.from_iterable(graph.get_edgelist()))
        self.ends = ends[::2], ends[1::2]

    @staticmethod
    def _values(sequence: Any, key: Any, fallback: object) -> list[Any] | None:
        values = sequence[key] if key in sequence.attribute_names() else []
        if all(value is None for value in values):
            return None
        return [fallback if value is None else value for value in values]

    def column(self, key: Any, fallback: object) -> list[Any] | None:
        return self._values(self.graph.es, key, fallback)

    def node_column(self, key: Any, fallback: object) -> list[Any] | None:
        values = self._values(self.graph.vs, key, fallback)
        if values is None and key == "bipartite":  # as igraph marks the sides
            return self._values(self.graph.vs, "type", fallback)
        return values


def _index_of(nodes: int | Iterable[Node] | None) -> dict[Node, int]:
    if nodes is None:
        return {}
    listed = list(nodes if isinstance(nodes, Iterable) else range(nodes))
    index = dict(zip(listed, range(len(listed)), strict=True))
    if len(index) < len(listed):
        raise InputError("nodes: a node is listed twice")
    return index


def number_rows(
    table: Table, rows: Iterable[Any], columns: tuple[Any, Any], nodes: Any, by_column: bool
) -> list[Any]:
    """Sets the naming and the ends of a table from its rows, and returns those."""
    index = _index_of(nodes)
    if by_column:
        second: dict[Node, int] = {}
        source, _, rows, _ = _core.walk_edges(rows, index, True, (columns[0], columns[0]))
        target, _, rows, _ = _core.walk_edges(rows, second, True, (columns[1], columns[1]))
        table.naming = Naming(list(index), list(second))
        table.ends = source, array("I", map(len(index).__add__, ids(target)))
    else:
        try:
            source, target, rows, _ = _core.walk_edges(rows, index, nodes is None, columns)
        except KeyError as error:
            raise InputError(f"an edge has the end {error.args[0]}, which `nodes` lacks") from None
        table.naming, table.index, table.ends = Naming(list(index)), index, (source, target)
    table.count = len(rows)
    return rows


class ListTable(Table):
    """Edges (u, v), (u, v, weight, ...), (u, v, attributes) or (u, v, key, attributes)."""

    def __init__(self, rows: Iterable[Any], source: Input, request: Request) -> None:
        self.end_columns = source.columns or (0, 1)
        self.rows = number_rows(self, rows, self.end_columns, source.nodes, request.by_column)
        first: Any = self.rows[0] if self.rows else ()
        self.width, at = len(first), attributes_position(first)
        self.attributes = [] if at is None else _core.attribute(self.rows, at, {})[0]

    def column(self, key: Any, fallback: object) -> list[Any] | None:
        if self.attributes:
            return _attribute(self.attributes, key, fallback)
        return _attribute(self.rows, key, None) if isinstance(key, int) else None

    def main_numbers(self, name: str, fallback: object) -> Any:
        if self.attributes:
            return super().main_numbers(name, fallback)
        if name == "cost" and self.width > 3:
            raise InputError("cost: say which of the columns holds it, by its position from 0")
        return None if 2 in self.end_columns else self.column(2, None)


def attributes_position(row: Sequence[Any]) -> int | None:
    return next((i for i in range(2, min(len(row), 4)) if isinstance(row[i], Mapping)), None)


def edge_view_table(view: Any, source: Input, request: Request) -> Table:
    """One of NetworkX's views, such as G.edges(data=True). Its class shows its kind of graph."""
    kind, rows, keys = type(view).__name__, list(view), None
    if "Multi" in kind and (isinstance(view, Mapping) or view.keys):
        keys = [row[2] for row in rows]
        rows = [row[:2] + row[3:] for row in rows]
    table = ListTable(rows, source, request)
    table.directed, table.naming.keys = kind.startswith(("Out", "In")), keys
    return table


def _split_joined(name: object, interaction: object) -> list[str]:
    ends = str(name).split(f" ({interaction}) ")
    if len(ends) != 2:
        raise InputError(f'the name {name!r:.120} is not "source ({interaction}) target"')
    return ends


class ColumnTable(Table):
    """A table of edges whose columns the library has chosen."""

    headings: Sequence[Any] | None = None
    width = 0
    _reversed: Sequence[int] = ()  # the undirected rows among arcs, which come again, turned round

    def values_at(self, position: int, fallback: object) -> Any:
        raise NotImplementedError

    def number_ends(self, ends: tuple[int, int], nodes: Any, by_column: bool) -> None:
        """Sets the naming, the ends and the count from the columns at these positions."""
        raise NotImplementedError

    def position(self, key: Any) -> int | None:
        """The column with that heading, else at that position, else with it in another case."""
        headings = self.headings or ()
        if key in headings:
            return headings.index(key)
        if isinstance(key, int):
            return key % self.width if -self.width <= key < self.width else None
        folded = str(key).lower()
        return next((i for i, name in enumerate(headings) if str(name).lower() == folded), None)

    def follow(self, layout: Layout, source: Input, request: Request) -> None:
        self._chosen = dict(zip(SETS, layout.numbers, strict=False))
        by_column = request.by_column or (layout.two_mode and source.nodes is None)
        if layout.warning:
            warn(layout.warning)
        if layout.direction >= 0:
            self._heed_directions(self.values_at(layout.direction, None), source, request)
        if layout.interaction < 0 and not self._reversed:
            self.number_ends(layout.ends, source.nodes, by_column)
            return
        first, second = (_listed(self.values_at(at, None)) for at in layout.ends)
        pairs: list[Any] = list(zip(first, second, strict=True))
        if layout.interaction >= 0:
            pairs = list(map(_split_joined, first, self.values_at(layout.interaction, None)))
        self._reversed = [e for e in self._reversed if pairs[e][0] != pairs[e][1]]
        pairs += [pairs[e][::-1] for e in self._reversed]
        number_rows(self, pairs, (0, 1), source.nodes, by_column)

    def _heed_directions(self, types: Iterable[Any], source: Input, request: Request) -> None:
        words = [str(word).strip().lower() for word in types]
        if others := set(words) - {"directed", "undirected"}:
            raise InputError(f"the type {others.pop()!r:.60} is neither Directed nor Undirected")
        self.directed = "directed" in words
        if self.directed and request.wanted & _schema.DIRECTION and source.directed is not False:
            self._reversed = [e for e, word in enumerate(words) if word == "undirected"]

    def _numbers_at(self, position: int | None, fallback: object) -> Any:
        values = None if position is None or position < 0 else self.values_at(position, fallback)
        if values is None or not self._reversed:
            return values
        return [*values, *(values[e] for e in self._reversed)]

    def column(self, key: Any, fallback: object) -> Any:
        return self._numbers_at(self.position(key), fallback)

    def numbers(self, name: str, fallback: object) -> Any:
        return self._numbers_at(self._chosen[name], fallback)

    def main_numbers(self, name: str, fallback: object) -> Any:
        return self.numbers(name, fallback)


def _listed(values: Any) -> list[Any]:
    return values.tolist() if hasattr(values, "tolist") else list(values)


def _opens_with_header(rows: list[Any]) -> bool:
    """As the rows of csv.reader do."""
    if not all(isinstance(cell, str) for cell in rows[0]):
        return False
    try:
        return layout_of(rows[0], [], 0, lambda _: None, Input(()), Request()).surely_headed
    except InputError:
        return False


class RowTable(ColumnTable):
    """Rows that are lists, arrays, named tuples or mappings."""

    def __init__(self, rows: list[Any], source: Input, request: Request) -> None:
        self.rows, self.keyed = rows, isinstance(rows[0], Mapping)
        sample: list[Any]
        if self.keyed:
            self.headings = keys = list(dict.fromkeys(chain.from_iterable(rows)))
            self.width = len(keys)
            sample = [[row.get(key) for key in keys] for row in rows[: sample_size(self.width)]]
        else:
            self.headings, self.width = getattr(rows[0], "_fields", None), len(rows[0])
            if self.headings is None and _opens_with_header(rows):
                self.headings, self.rows = list(rows[0]), rows[1:]
            sample = self.rows[: sample_size(self.width)]
        layout = layout_of(self.headings, sample, len(self.rows), self.position, source, request)
        if layout.kind != "edges":
            raise InputError(
                "the rows could be a matrix or edges: give `columns`, or pass a data frame"
            )
        self.follow(layout, source, request)

    def _key(self, position: int) -> Any:
        return self.headings[position] if self.keyed and self.headings else position

    def values_at(self, position: int, fallback: object) -> list[Any] | None:
        return _attribute(self.rows, self._key(position), fallback if self.keyed else None)

    def number_ends(self, ends: tuple[int, int], nodes: Any, by_column: bool) -> None:
        number_rows(self, self.rows, (self._key(ends[0]), self._key(ends[1])), nodes, by_column)

    def numbers(self, name: str, fallback: object) -> Any:
        """The keys of a mapping have no set order, so a third one with text is no failed weight."""
        values = super().numbers(name, fallback)
        is_text = self.keyed and values and isinstance(values[0], str)
        return None if is_text and self.position(name) != self._chosen[name] else values


def table_of_rows(data: Iterable[Any], source: Input, request: Request) -> Table:
    """A plain tuple is an edge by its type. Other rows could belong to any table."""
    rows = data if type(data) is list else list(data)
    first = rows[0] if rows else ()
    if isinstance(first, Mapping):
        is_table = all(isinstance(row, Mapping) for row in rows)
    elif not _is_row(first) or attributes_position(first) is not None:
        is_table = False
    else:
        is_edge = type(first) is tuple and not (len(first) > 3 and request.wanted & _schema.DENSE)
        is_table = not is_edge and all(map(_is_row, rows[: sample_size(1)]))
    return (RowTable if is_table else ListTable)(rows, source, request)


def _is_row(row: Any) -> bool:
    is_record = isinstance(row, list | tuple) or hasattr(row, "_fields")
    return (is_record or getattr(row, "ndim", 0) == 1) and len(row) >= 2
