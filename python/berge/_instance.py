"""A graph in the library's form, with the way back to the user's nodes and edges."""

import re
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from typing import Any, SupportsIndex

from . import _core
from ._errors import Error, InputError, explain
from ._numbers import Numbers, numbers_of, widest
from ._types import NONE, Edge, Node

SETS = ("weight", "capacity", "cost", "lower", "supply")
_GRID_OF_SET = {
    "weight": "weight",
    "cost": "cost",
    "time": "time",
    **dict.fromkeys(["capacity", "lower", "supply"], "amount"),
}

# What neither a certificate nor XML can hold.
_UNWRITABLE = re.compile("[\0-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


def ids(data: bytes) -> memoryview:
    return memoryview(data).cast("I")


@dataclass
class Naming:
    """The user's names for the nodes, and a multigraph's keys for the edges."""

    names: Sequence[Node]
    # Where the two sides may share names: those of the second. A node is then (side, name).
    second: Sequence[Node] | None = None
    keys: list[Any] | None = None
    is_matrix: bool = False  # the names are the numbers of rows and columns

    def __len__(self) -> int:
        return len(self.names) + len(self.second or ())

    def node(self, v: int) -> Node:
        first = len(self.names)
        if self.second is None:
            return self.names[v]
        return (0, self.names[v]) if v < first else (1, self.second[v - first])

    def texts(self) -> Iterable[str]:
        """The names as a file would give them."""
        if self.second is None:
            return map(str, self.names)
        if self.is_matrix:
            return [f"r{i + 1}" for i in self.names] + [f"c{j + 1}" for j in self.second]
        return map(str, chain(self.names, self.second))


class Instance:
    """The extension reads `native` and `labels`, and calls `find_label`."""

    native: "_core.NativeInstance"
    lender: "Instance | None" = None  # that `with_roles` made this from, adding `roles`
    roles: dict[str, Numbers]

    def __init__(
        self,
        naming: Naming,
        ends: tuple[Any, Any] | None,
        directed: bool,
        side: bytes | None,
        numbers: dict[str, Numbers],
        parts: int | None = None,
    ) -> None:
        """Without `ends`, every node of the first side is joined to every node of the second.
        With `parts`, only those are built at first; the ends are borrowed, and must not change."""
        self.naming, self.directed, self.side, self.numbers = naming, directed, side, numbers
        self.is_dense = ends is None
        shape = (len(naming.names), len(naming.second or ())) if self.is_dense else (0, 0)
        sets = [numbers[name].native if name in numbers else None for name in SETS]
        self.node_count = count = len(naming)
        try:
            self.native = _core.build(
                count, directed, ends, shape, (side, *sets), -1 if parts is None else parts
            )
        except _core.Fault as fault:
            raise explain(fault) from None
        self._attach_times()
        self.edge_count = memoryview(ends[0]).nbytes // 4 if ends else shape[0] * shape[1]

    def _attach_times(self) -> None:
        if times := self.numbers.get("time"):
            self.native = _core.with_roles(self.native, (("time", times.native),))

    def __reduce__(self) -> tuple[Any, ...]:
        ends = None if self.is_dense else _core.ends(self.native, None)
        return Instance, (self.naming, ends, self.directed, self.side, self.numbers)

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        if self.lender is None:
            return self.__reduce__()
        return Instance.with_roles, (self.lender, self.roles)

    def with_roles(self, roles: dict[str, Numbers]) -> "Instance":
        """An instance that shares the graph, with sets of numbers other than the SETS."""
        other = object.__new__(type(self))
        vars(other).update(vars(self), lender=self, roles=vars(self).get("roles", {}) | roles)
        sets = tuple((role, numbers.native) for role, numbers in roles.items())
        other.native = _core.with_roles(self.native, sets)
        return other

    def with_absent_as(self, infinity: float) -> "Instance":
        """The instance with that number for the absent ones, as files have no word for them."""
        if not any(numbers.infinities for numbers in self.numbers.values()):
            return self
        sets = {name: numbers_of(s.values(infinity), s.flags) for name, s in self.numbers.items()}
        ends = None if self.is_dense else _core.ends(self.native, None)
        return Instance(self.naming, ends, self.directed, self.side, sets)

    def with_numbers(self, changed: dict[str, Numbers]) -> "Instance":
        """An instance with these sets too, that shares the graph."""
        other = object.__new__(Instance)
        vars(other).update(vars(self), numbers=self.numbers | changed)
        sets = (other.numbers[name].native if name in other.numbers else None for name in SETS)
        other.native = _core.with_numbers(self.native, *sets)
        other._attach_times()
        return other

    def kind(self, *grids: str) -> type:
        """The type of the numbers on these grids."""
        return widest(
            [s.kind for name, s in self.numbers.items() if _GRID_OF_SET.get(name) in grids]
        )

    def explain(self, fault: _core.Fault, place: str = "") -> Error:
        def node_at(v: int) -> Node:
            return self.nodes[v] if v < self.node_count else None

        def edge_at(e: int) -> Edge:
            return self.edges([e])[0] if e < self.edge_count else ()

        return explain(fault, place, node_at, edge_at)

    @cached_property
    def nodes(self) -> Sequence[Node]:
        naming = self.naming
        if naming.second is None:
            return naming.names
        return [naming.node(v) for v in range(len(naming))]

    @cached_property
    def names_in_side(self) -> Sequence[Node]:
        naming = self.naming
        return naming.names if naming.second is None else [*naming.names, *naming.second]

    @cached_property
    def index(self) -> dict[Node, int]:
        return dict(zip(self.nodes, range(self.node_count), strict=True))

    def as_named(self, name: Node) -> Node:
        """A caller's name for a node, in the form that this instance keeps names."""
        return name

    def find(self, node: Node) -> int:
        """The node's id, or NONE."""
        nodes = self.naming.names if self.naming.second is None else None
        if isinstance(nodes, range) and hasattr(node, "__index__"):
            return nodes.index(int(node)) if int(node) in nodes else NONE
        return self.index.get(node, NONE)

    def require(self, node: Node, role: str, kind: type[Error] = InputError) -> int:
        v = self.find(node)
        if v == NONE:
            error = kind(f"{role}: the graph has no node {node!r:.120}")
            error.node = node
            raise error
        return v

    @cached_property
    def labels(self) -> list[str]:
        """The nodes' names in certificates: as text, with primes where that is not unique."""
        primes: dict[str, int] = {}
        labels = []
        for text in self.naming.texts():
            label = stem = _UNWRITABLE.sub(lambda found: ascii(found[0])[1:-1], text)
            while label in primes:
                primes[stem] += 1
                label = stem + ("'" if primes[stem] == 1 else f"'{primes[stem]}")
            primes[label] = 0
            labels.append(label)
        return labels

    @cached_property
    def _by_label(self) -> dict[bytes, int]:
        return {label.encode(): v for v, label in enumerate(self.labels)}

    def find_label(self, label: bytes) -> int:
        return self._by_label.get(label, NONE)

    def ends(
        self, edges: Sequence[int] | None = None, darts: bool = False
    ) -> tuple[memoryview, memoryview]:
        """The ids of the sources and of the targets of these edges, or of all. If they are darts,
        2e runs along edge e and 2e + 1 back."""
        if edges is not None and not isinstance(edges, memoryview):
            edges = array("I", edges)
        source, target = _core.ends(self.native, None if edges is None else bytes(edges), darts)
        return ids(source), ids(target)

    def edges(self, edges: Sequence[int] | None = None) -> list[Edge]:
        name = self.nodes.__getitem__
        columns: list[Iterable[Any]] = [map(name, end) for end in self.ends(edges)]
        if (keys := self.naming.keys) is not None:
            columns.append(keys if edges is None else map(keys.__getitem__, edges))
        return list(zip(*columns, strict=True))

    def pairs(self, edges: Sequence[int], side: bytes | None) -> list[tuple[Node, Node]]:
        """The ends by their names within their sides, the first side's first. `side` is that of an
        answer, if it has one."""
        name, side = self.names_in_side, side or self.side
        ends = zip(*self.ends(edges), strict=True)
        return [(name[v], name[u]) if side and side[u] else (name[u], name[v]) for u, v in ends]

    def key(self, e: int) -> Any:
        """What tells an edge from those parallel to it."""
        return e if self.naming.keys is None else self.naming.keys[e]

    @cached_property
    def _by_ends(self) -> dict[tuple[Any, ...], int]:
        found: dict[tuple[Any, ...], int] = {}
        for e, (u, v) in enumerate(zip(*self.ends(), strict=True)):
            found.setdefault((u, v), e)
            found[u, v, self.key(e)] = e
        return found

    def find_edge(self, edge: Edge, role: str, kind: type[Error]) -> tuple[int, int, int]:
        """The ids of the ends and of the edge (u, v) or (u, v, key), which may be turned round."""
        u, v = self.require(edge[0], role, kind), self.require(edge[1], role, kind)
        key = tuple(edge[2:])
        e = self._by_ends.get((u, v, *key), self._by_ends.get((v, u, *key), NONE))
        if e == NONE:
            error = kind(f"{role}: the graph has no edge {edge!r:.120}")
            error.edge = edge
            raise error
        return u, v, e
