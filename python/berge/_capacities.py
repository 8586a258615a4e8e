"""Each node's least and greatest number of partners, from the forms in which people keep them."""

import difflib
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from . import _core
from ._errors import InputError, explain, warn
from ._files import Content, Stream, csv_text, is_file
from ._instance import Instance, ids
from ._numbers import CAPACITIES, OF_NODES, Numbers, numbers_of
from ._schema import PROBLEMS
from ._types import NONE, Node

_UNSTATED, _MOST = -1, 2**31 - 1
_Stated = Iterator[tuple[int, Any]]  # nodes by id, each with what is given for it


def near_name(name: Node, names: Iterable[Node]) -> str:
    """The end of a message about a name that is not among those."""
    by_text = {str(known).casefold(): known for known in names}
    near = difflib.get_close_matches(str(name).casefold(), by_text, 1, 0.7)
    return f"; did you mean {by_text[near[0]]!r:.120}?" if near else ""


def partner_count(value: Any, name: Node) -> int | float:
    try:
        if value >= 0 and (value > _MOST or value == int(value)):
            return math.inf if value > _MOST else int(value)
    except (TypeError, ValueError, ArithmeticError):
        pass
    raise InputError(f"capacities: {name!r:.120} has {value!r:.60}, not 0, 1, 2 and so on, or inf")


def _bounds(value: Any, name: Node) -> tuple[int | float, int | float]:
    if isinstance(value, str) or not isinstance(value, Iterable):
        return _UNSTATED, partner_count(value, name)
    pair = tuple(value)
    if len(pair) != 2:
        raise InputError(f"capacities: {name!r:.120} has {value!r:.60}, not (least, greatest)")
    least = _UNSTATED if pair[0] is None else partner_count(pair[0], name)
    greatest = math.inf if pair[1] is None else partner_count(pair[1], name)
    if least > greatest or least == math.inf:
        raise InputError(f"capacities: {name!r:.120} cannot have {pair[0]} to {pair[1]} partners")
    return least, greatest


def _sides(instance: Instance) -> tuple[Sequence[int], Sequence[int]] | None:
    """The ids of each side's nodes; None if the graph does not say which side is the second."""
    nodes = range(instance.node_count)
    if (side := instance.side) is not None:
        return [v for v in nodes if not side[v]], [v for v in nodes if side[v]]
    sources, targets = (set(end) for end in instance.ends())
    is_split = instance.directed and sources.isdisjoint(targets)
    return (sorted(sources), sorted(targets)) if is_split else None


class _Names:
    """Finds nodes by their names within their sides, as well as by the names of `nodes`."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self.names = instance, instance.names_in_side
        self.sides = _sides(instance)

    def _index(self, side: Sequence[int]) -> dict[Node, int]:
        return {self.names[v]: v for v in side}

    def _known(
        self, given: dict[Node, Any], found: dict[Node, int], sides: Sequence[Sequence[int]]
    ) -> _Stated:
        """As in a table, a name that an edge list lacks is passed over if it needs no partner and
        its side is listed whole."""
        if strangers := [key for key, v in found.items() if v == NONE]:
            listed = set(found.values())
            named = [side for side in sides if not listed.isdisjoint(side)] or sides
            unlisted = [self.names[v] for side in named for v in side if v not in listed]
            for key in strangers:
                least = _bounds(given[key], key)[0]
                if unlisted or self.instance.is_dense or least > 0 or (least and len(named) > 1):
                    hint = near_name(key, unlisted)
                    error = InputError(f"capacities: the graph has no node {key!r:.120}{hint}")
                    error.node = key
                    raise error
            warn(f"these have a capacity but no edge, and are left out: {strangers!r:.200}")
        return ((v, given[key]) for key, v in found.items() if v != NONE)

    def in_side(self, given: dict[Node, Any], side: Sequence[int]) -> _Stated:
        index = self._index(side)
        found = {key: index.get(self.instance.as_named(key), NONE) for key in given}
        return self._known(given, found, [side])

    def anywhere(self, given: dict[Node, Any]) -> _Stated:
        """A name that both sides have is on the side of the others, or on the side listed whole."""
        sides = self.sides or (range(self.instance.node_count), ())
        indexes = [self._index(side) for side in sides]
        names = {key: self.instance.as_named(key) for key in given}
        shared = [key for key in given if all(names[key] in index for index in indexes)]
        if shared:
            fitting = [i for i in indexes if all(name in i for name in names.values())]
            fitting = [i for i in fitting if len(i) == len(given)] if fitting[1:] else fitting
            if len(fitting) != 1:
                raise InputError(
                    f"capacities: both sides have {shared[0]!r:.120}; give a tuple of two, "
                    "for the first side and the second"
                )
            indexes = fitting
        index = {name: v for i in indexes for name, v in i.items()}
        found = {k: index[n] if n in index else self.instance.find(k) for k, n in names.items()}
        return self._known(given, found, sides)

    def of_side(self, given: Any, which: int) -> _Stated:
        if given is None:
            return iter(())
        if self.sides is None:
            raise InputError("capacities: give `sides` too, or a mapping from the nodes")
        side = self.sides[which]
        if hasattr(given, "items"):
            return self.in_side(dict(given.items()), side)
        is_one = isinstance(given, tuple) or not isinstance(given, Iterable)
        values = [given] * len(side) if is_one else list(given)
        if len(values) != len(side):
            raise InputError(
                f"capacities: there are {len(values)} for the {len(side)} nodes of the "
                f"{('first', 'second')[which]} side"
            )
        return zip(side, values, strict=True)


def _stated(instance: Instance, given: Any) -> _Stated:
    names = _Names(instance)
    if hasattr(given, "items"):
        yield from names.anywhere(dict(given.items()))
        return
    parts = given if isinstance(given, tuple) else (None, given)
    if len(parts) != 2:
        raise InputError("capacities: a tuple has two parts, one for each side; or give a list")
    for which, part in enumerate(parts):
        yield from names.of_side(part, which)


def _outline(instance: Instance) -> tuple[Content, "_core.Options", list[int]]:
    """An edge list with the instance's nodes and sides, and the ids of its sources and targets."""
    sides, labels = _sides(instance), instance.labels
    options: _core.Options = ()
    if sides is None or not all(sides) or sum(map(len, sides)) < instance.node_count:
        ends = [(v, v) for v in range(instance.node_count)]
    else:
        first, second = sides
        ends = [*((u, second[0]) for u in first), *((first[0], v) for v in second)]
        plain = list(map(str, instance.names_in_side))
        labels = plain if labels[first[0]] == plain[first[0]] else labels  # else r1, r2 and so on
        options = (("sides", "columns"),)
    text = csv_text([("source", "target"), *((labels[u], labels[v]) for u, v in ends)])
    return Content("graph.csv", text.encode()), options, [end[i] for i in (0, 1) for end in ends]


def _read_table(instance: Instance, table: Content) -> list[list[Any]]:
    """The library reads a table only beside a graph, so it is given one with the same names."""
    graph, options, ends = _outline(instance)
    tables = (("capacities", (Stream(table), table.printable_name)),)
    wanted = PROBLEMS["assignment"].wanted
    try:
        native = _core.read(Stream(graph), graph.name, None, wanted, options, tables)
    except _core.Fault as fault:
        raise explain(fault, table.name) from None
    if warning := _core.facts(native)[5]:
        warn(warning)
    sources, targets = map(ids, _core.ends(native, None))
    place = dict(zip(ends, [*sources, *targets], strict=True))
    columns = (_core.role(native, role) for role in ("least", "greatest"))
    values = [Numbers(facts, int).values() for facts in columns if facts]
    return [[column[place[v]] for v in range(instance.node_count)] for column in values]


def with_capacities(instance: Instance, given: Any) -> Instance:
    """The instance with the numbers of partners that `given` states, as docs/capacities.md says."""
    if hasattr(given, "columns"):
        frame = given.to_pandas() if hasattr(given, "to_pandas") else given
        given = frame.to_csv().encode()
    if is_file(given):
        columns = _read_table(instance, Content.of(given))
    else:
        columns = [[_UNSTATED] * instance.node_count for _ in range(2)]
        bounds, last = None, None  # one value often stands for a whole side
        for v, value in _stated(instance, given):
            if bounds is None or value is not last:
                bounds, last = _bounds(value, instance.names_in_side[v]), value
            columns[0][v], columns[1][v] = bounds
    least, greatest = (numbers_of(column, CAPACITIES | OF_NODES) for column in columns)
    return instance.with_roles({"least": least, "greatest": greatest})


def table_of(instance: Instance) -> str:
    """The stated numbers, as a table for the command's --capacities."""
    columns = (instance.roles[role].values() for role in ("least", "greatest"))
    rows = zip(instance.labels, *columns, strict=True)
    listed = (("" if x == _UNSTATED else x for x in row) for row in rows if row[2] != _UNSTATED)
    return csv_text([("node", "least", "greatest"), *listed])
