"""Searches that stay near their source, and cost only what they explore."""

import decimal
import math
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache, cached_property
from typing import Any, NamedTuple

from . import _core
from ._errors import InputError, LimitError
from ._instance import Instance, ids
from ._numbers import converter, spell
from ._results import ShortestPaths
from ._types import NONE, Node, Number

# No distance of a search has more digits, so this never moves a cutoff past one.
_CUTOFF_DIGITS = decimal.Context(prec=38, rounding=decimal.ROUND_FLOOR)

# A search of the whole graph is about this many times quicker for each node and edge.
_SHARE_OF_GRAPH = 10
_FEWEST_STEPS = 2**17  # so many take a few milliseconds, and are never given up
_NO_LIMIT = 2**64 - 1


def cutoff_text(cutoff: Any) -> str | None:
    """As the library reads it; None for infinity."""
    try:
        plain = spell(cutoff)[0]
    except TypeError as error:
        raise TypeError(f"cutoff: {error}") from None
    number = Decimal(plain or "nan") if isinstance(plain, str) else plain
    if (number.is_nan() if isinstance(number, Decimal) else math.isnan(number)) or number < 0:
        raise InputError(f"cutoff: give a number that is not negative, not {cutoff!r:.60}")
    if number == math.inf:
        return None
    return str(_CUTOFF_DIGITS.plus(number) if isinstance(number, Decimal) else number)


@cache
def _converter(kind: type, exponent: int) -> Callable[[int], Number]:
    """No distance in these units is too large for a float, so dividing needs no care."""
    if kind is float and exponent <= 0:
        scale: int = 10**-exponent
        return scale.__rtruediv__
    return converter(kind, exponent)


class Ball(NamedTuple):
    """The nodes that a search reached, nearest first, as `_core.nearby` gives them."""

    nodes: bytes
    words: bytes
    exponent: int
    parent: bytes
    before: bytes
    path: bytes | None

    def units(self) -> list[int]:
        words = memoryview(self.words).cast("Q").tolist()
        return [high << 64 | low for low, high in zip(words[::2], words[1::2], strict=True)]

    def last_units(self) -> int:
        low, high = memoryview(self.words).cast("Q")[-2:]
        return high << 64 | low


class Searcher:
    """An instance whose adjacency and weights the checker has accepted, for many searches."""

    def __init__(self, instance: Instance) -> None:
        self.instance, self._refusal = instance, None
        self.kind = instance.kind("weight")
        size = instance.node_count + instance.edge_count * (1 if instance.directed else 2)
        self.far = max(size // _SHARE_OF_GRAPH, _FEWEST_STEPS)
        try:
            self._native = _core.searcher(instance.native)
        except _core.Fault as fault:
            if not isinstance(error := instance.explain(fault), InputError | LimitError):
                raise error from None
            self._refusal = fault.args

    def ball(
        self, source: int, target: int, cutoff: str | None, most: int = _NO_LIMIT
    ) -> Ball | None:
        """None if the numbers have too many digits, or if the search scans many more nodes and
        edges than `most`. InputError if a weight is negative."""
        try:
            if self._refusal:
                raise _core.Fault(*self._refusal)
            found = _core.nearby(self._native, source, target, cutoff, most)
            return found and Ball(*found)
        except _core.Fault as fault:
            if isinstance(error := self.instance.explain(fault), LimitError):
                return None
            raise error from None


class Nearby:
    """The shortest paths that are no longer than a cutoff, which the checker has accepted.

    It is false if there is a target, and no such path leads to it. A search ends at its target, so
    the nodes that are farther than that may be missing. It has no certificate.
    """

    __module__ = "berge"

    status: str
    """Either "optimal", or "unreachable" if the target is not within the cutoff."""
    value: Number | None = None
    """The distance of the target, if there is one within the cutoff."""
    exact: bool = True
    """False only if the weights have too many digits for a search that stops early."""
    error_bound: Number | None = 0
    """How far rounding can have moved a distance. A node is kept if it may be within the cutoff."""

    _ball: Ball
    _name: Callable[[int], Node]
    _number: Callable[[int], Number]
    _path: list[Node] | None = None

    @classmethod
    def _of_ball(cls, searcher: Searcher, ball: Ball, has_target: bool) -> "Nearby":
        self = cls()
        self._ball, self._name = ball, searcher.instance.nodes.__getitem__
        self._number = _converter(searcher.kind, ball.exponent)
        self.status = "unreachable" if has_target and ball.path is None else "optimal"
        if ball.path is not None:
            self.value = self._number(ball.last_units())
            self._path = list(map(self._name, ids(ball.path)))
        return self

    @classmethod
    def _cut_from(cls, whole: ShortestPaths, target: int, cutoff: str | None) -> "Nearby":
        self, instance = cls(), whole._instance
        self.exact, self.error_bound = whole.exact, whole.error_bound
        most = math.inf if cutoff is None else Fraction(cutoff) + Fraction(self.error_bound or 0)
        exact = whole.witness["distance"]
        near = sorted((v for v in exact if exact[v] <= most), key=exact.__getitem__)
        self.distance = {v: whole.distance[v] for v in near}
        self.predecessor = {v: whole.predecessor[v] for v in near if v in whole.predecessor}
        if target != NONE:
            self.value = self.distance.get(instance.nodes[target])
            self._path = self.path_to(instance.nodes[target])
        self.status = "unreachable" if target != NONE and self._path is None else "optimal"
        return self

    def __getstate__(self) -> dict[str, Any]:
        kept = "status", "value", "exact", "error_bound", "distance", "predecessor", "_path"
        return {name: getattr(self, name) for name in kept}

    def __bool__(self) -> bool:
        return self.status == "optimal"

    def __repr__(self) -> str:
        value = "" if self.value is None else f" {self.value}"
        rounded = "" if self.exact else " (rounded)"
        return f"<Nearby: {self.status}{value}{rounded}; {len(self.distance)} nodes reached>"

    @cached_property
    def _nodes(self) -> list[Node]:
        return list(map(self._name, ids(self._ball.nodes)))

    @cached_property
    def distance(self) -> dict[Node, Number]:
        """The distance of each node that was reached, nearest first."""
        return dict(zip(self._nodes, map(self._number, self._ball.units()), strict=True))

    @cached_property
    def predecessor(self) -> dict[Node, Node]:
        """For each of those but the source, the node before it on a shortest path."""
        before = map(self._nodes.__getitem__, ids(self._ball.before)[1:])
        return dict(zip(self._nodes[1:], before, strict=True))

    @property
    def path(self) -> list[Node]:
        """The nodes of a shortest path to the target."""
        if self._path is None:
            raise AttributeError(f"this {self.status} answer has no path to a target")
        return self._path

    def path_to(self, node: Node) -> list[Node] | None:
        """The nodes of a shortest path to any node, or None if it was not reached."""
        if node not in self.distance:
            return None
        path = [node]
        while path[-1] in self.predecessor:
            path.append(self.predecessor[path[-1]])
        return path[::-1]


class PathToTarget(ShortestPaths):
    """The answer of a search that ended at its target. Its status, value and path are known.
    What speaks of all nodes, as the certificate does, takes a whole search on first use."""

    _searcher: Searcher
    _ends: tuple[int, int]
    _solve_whole: Callable[[], ShortestPaths]

    @classmethod
    def _of_ball(
        cls,
        searcher: Searcher,
        ends: tuple[int, int],
        ball: Ball,
        solve_whole: Callable[[], ShortestPaths],
    ) -> "PathToTarget":
        self, instance = object.__new__(cls), searcher.instance
        self._instance, self._searcher, self._solve_whole = instance, searcher, solve_whole
        self._settings = self._ends = ends
        self.exact, self._bound = True, "0"
        self.unrounded = "weight" in instance.numbers and not instance.numbers["weight"].exact
        self.status, self._value = "unreachable", None
        if ball.path is not None:
            self.status, self._value = "optimal", f"{ball.last_units()}e{ball.exponent}"
            self.path = self._named(ids(ball.path))
        return self

    def __reduce__(self) -> tuple[Any, ...]:
        return ShortestPaths, (self._instance, self._answer)

    def __getattr__(self, name: str) -> Any:
        if name not in ("_answer", "_fields"):
            return object.__getattribute__(self, name)
        answer = self._whole_answer()
        vars(self).update(_answer=answer, _fields=answer[5])
        return vars(self)[name]

    def _raw(self, name: str) -> memoryview:
        if name == "path" and not self:
            raise AttributeError("this unreachable answer has no field 'path'")
        return super()._raw(name)

    @property
    def unchecked(self) -> tuple[str, ...]:
        return super().unchecked if "_fields" in vars(self) else ()

    def _whole_answer(self) -> "_core.Answer":
        """The usual solver might round, and then its distances would not fit the value."""
        ball = self._searcher.ball(self._ends[0], NONE, None) if self.unrounded else None
        if ball is None:
            whole = self._solve_whole()
            self.unrounded, self.exact, self._bound = whole.unrounded, whole.exact, whole._bound
            return whole._answer
        distance: list[int | str | None] = [None] * self._instance.node_count
        parent = distance.copy()
        for v, units, e in zip(ids(ball.nodes), ball.units(), ids(ball.parent), strict=True):
            distance[v], parent[v] = f"{units}e{ball.exponent}", e
        records: dict[str, _core.Record] = {"distance": (distance, None), "parent": (parent, None)}
        try:
            claim = self.status, None, records, True
            return _core.check_claim(self._instance, (self.problem, self._settings), claim, None)[0]
        except _core.Fault as fault:
            raise self._instance.explain(fault) from None


def within_cutoff(
    searcher: Searcher,
    source: Node,
    target: Node,
    cutoff: Any,
    solve_whole: Callable[[], ShortestPaths],
) -> Nearby:
    """`solve_whole` searches from the source without a target."""
    text, start = cutoff_text(cutoff), searcher.instance.require(source, "source")
    end = NONE if target is None else searcher.instance.require(target, "target")
    if ball := searcher.ball(start, end, text):
        return Nearby._of_ball(searcher, ball, end != NONE)
    return Nearby._cut_from(solve_whole(), end, text)


def to_target(
    searcher: Searcher, source: Node, target: Node, solve_whole: Callable[[], ShortestPaths]
) -> ShortestPaths | None:
    """None if the weights do not let a search stop early, or if the target is so far that a search
    of the whole graph is quicker."""
    if searcher._refusal:
        return None
    ends = searcher.instance.require(source, "source"), searcher.instance.require(target, "target")
    ball = searcher.ball(*ends, None, searcher.far)
    return PathToTarget._of_ball(searcher, ends, ball, solve_whole) if ball else None
