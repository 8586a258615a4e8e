"""A search from one source, with the very lengths that NetworkX finds.

NetworkX adds the weights along a path in their own arithmetic, so of two paths that tie as decimals
it may find one shorter, and a cutoff may fall between them. Berge proves a tree of shortest paths
for the decimals. The lengths are then summed along that tree as NetworkX would, and ties are
decided as it would.
"""

import heapq
import operator
from bisect import bisect_left
from collections.abc import Iterable
from itertools import compress
from typing import Any

from .._convert import assemble
from .._instance import ids
from .._problems import solve
from .._results import ShortestPaths
from .._types import NONE, Node
from .common import (
    TOLERANCE,
    column,
    kinds_of,
    magnitude,
    require_finite,
    require_floats_if_rounded,
    require_room,
)
from .reading import Adjacency, Graph, Reach, Weighed, adjacency_of, users_code
from .region import Region, most_nodes, region_around

# Floats are rounded only where the grid is finer than this share of every distance.
RESOLUTION = 1e-6


def weighted_reach(
    adjacency: Adjacency, multi: bool, source: Node, weight: Any, may_hide: bool
) -> tuple[Reach, list[Any]]:
    """What the source reaches, and the weight of each arc."""
    if callable(weight):
        reach = Reach(Weighed(adjacency, weight, may_hide), source, multi=False)
        return reach, reach.rows
    reach = Reach(adjacency, source, multi)
    return reach, column(reach, weight, 1)


class Search:
    """Either `cycle` lists the nodes of a negative cycle, or `length` and `before` give each id its
    distance and its predecessor, and `order` lists the ids, each after its predecessor."""

    def __init__(self, reach: Reach, weights: list[Any], signed: bool) -> None:
        kinds = kinds_of(weights)
        require_finite(weights)
        instance = assemble(reach, {"weight": weights})
        require_floats_if_rounded(instance)
        self.reach, self.weights, self.nodes = reach, weights, reach.naming.names
        self.tails, self.heads = map(ids, reach.ends or ())
        self.numbers = instance.numbers["weight"]
        self.has_negatives = min(weights, default=0) < 0
        if self.has_negatives and not signed:
            raise NotImplementedError("Dijkstra's algorithm with negative weights")
        self.result = solve(ShortestPaths, instance, source=self.nodes[0])
        require_room(kinds, self._greatest_sum if not signed else lambda: magnitude(weights), False)
        self.cycle = None if self.result else self._clear_cycle()
        if self.result:
            self._sum_along_tree()
            if self.numbers.kind is not int:
                self._require_resolved()
                self._decide_ties()

    def _greatest_sum(self) -> float:
        return float(self.result.array("distance").max()) + max(map(float, self.weights))

    def _clear_cycle(self) -> list[Node]:
        weights = [self.weights[e] for e in self.result._raw("cycle")]
        if self.numbers.kind is float and sum(weights) > -TOLERANCE * magnitude(self.weights):
            raise NotImplementedError("a cycle that is negative by no more than rounding")
        return self.result.cycle

    def _sum_along_tree(self) -> None:
        parent, tails, weights = self.result._raw("parent").tolist(), self.tails, self.weights
        self.before = before = [NONE, *map(tails.__getitem__, parent[1:])]
        self.order = self._from_the_root(self.result._raw("distance").tolist())
        self.length: list[Any] = [0] * len(parent)
        length = self.length
        for v in self.order[1:]:
            length[v] = length[before[v]] + weights[parent[v]]

    def _from_the_root(self, distance: list[Any]) -> list[int]:
        """The ids, nearest first as far as each can come after its predecessor."""
        order, placed, before = [0], bytearray(len(distance)), self.before
        placed[0] = True
        for v in sorted(range(len(distance)), key=distance.__getitem__):
            start = len(order)
            while not placed[v]:
                placed[v] = True
                order.append(v)
                v = before[v]
            if len(order) > start + 1:
                order[start:] = reversed(order[start:])
        return order

    def _require_resolved(self) -> None:
        """Among negative weights even the smallest may decide whether a cycle is negative."""
        least = 0 if self.numbers.exact else 10.0**self.numbers.exponent / RESOLUTION
        telling = [*self.length, *self.weights] if self.has_negatives else self.length
        if least and min(map(abs, filter(None, telling)), default=least) < least:
            raise NotImplementedError("the weights span too many orders of magnitude")

    def _decide_ties(self) -> None:
        """Afterwards no arc offers its head a smaller length, so NetworkX has the same ones."""
        length, tails, heads, weights = self.length, self.tails, self.heads, self.weights
        offers = map(operator.add, map(length.__getitem__, tails), weights)
        better = map(operator.lt, offers, map(length.__getitem__, heads))
        waiting = sorted((length[u], u) for u in set(compress(tails, better)))
        if waiting and self.has_negatives:
            raise NotImplementedError("negative weights whose sums tie but for rounding")
        order_holds = not waiting
        while waiting:
            known, u = heapq.heappop(waiting)
            if known != length[u]:
                continue
            for e in range(bisect_left(tails, u), bisect_left(tails, u + 1)):
                if (offer := known + weights[e]) < length[v := heads[e]]:
                    length[v], self.before[v] = offer, u
                    heapq.heappush(waiting, (offer, v))
        if not order_holds:
            self.order = self._from_the_root(length)
        elif not self.has_negatives:
            self.order.sort(key=length.__getitem__)

    def _is_within(self, v: int, cutoff: Any) -> bool:
        return cutoff is None or v == 0 or not self.length[v] > cutoff

    def stays_inside(self, region: Region, target: Node, cutoff: Any) -> bool:
        """Whether no arc that leaves the region's border could change the answer."""
        end = NONE if target is None else self.result._instance.find(target)
        return not any(
            self._is_within(v, cutoff) and (end == NONE or self.length[v] < self.length[end])
            for v, node in enumerate(self.nodes)
            if node not in region
        )

    def _within(self, cutoff: Any) -> Iterable[int]:
        return (
            self.order if cutoff is None else (v for v in self.order if self._is_within(v, cutoff))
        )

    def lengths(self, cutoff: Any = None) -> dict[Node, Any]:
        nodes, length = self.nodes, self.length
        return {nodes[v]: length[v] for v in self._within(cutoff)}

    def paths(self, cutoff: Any = None) -> dict[Node, list[Node]]:
        nodes, before = self.nodes, self.before
        paths: dict[Node, list[Node]] = {}
        for v in self._within(cutoff):
            paths[nodes[v]] = [*paths[nodes[before[v]]], nodes[v]] if v else [nodes[v]]
        return paths

    def to(self, target: Node, cutoff: Any = None) -> tuple[Any, list[Node]] | None:
        """The length and the nodes of a shortest path, or None if there is none."""
        end = self.result._instance.find(target)
        if end == NONE or not self._is_within(end, cutoff):
            return None
        path = [end]
        while path[-1]:
            path.append(self.before[path[-1]])
        return self.length[end], [self.nodes[v] for v in reversed(path)]


def search_nearby(
    graph: Graph, source: Node, weight: Any, target: Node, cutoff: Any
) -> Search | None:
    """Dijkstra's search of as much as the target and the cutoff call for; None if that is much."""
    adjacency, multi, most = adjacency_of(graph), graph.is_multigraph(), most_nodes(graph)

    def weigh(data: Any) -> Any:
        if callable(weight):
            return data
        return min(x.get(weight, 1) for x in data.values()) if multi else data.get(weight, 1)

    rows = Weighed(adjacency, weight, may_hide=True) if callable(weight) else adjacency
    with users_code():
        region = region_around(rows, weigh, source, target, cutoff, most)
    if region is None:
        return None
    reach = Reach(region, source, multi and not callable(weight))
    search = Search(reach, reach.rows if callable(weight) else column(reach, weight, 1), False)
    return search if search.stays_inside(region, target, cutoff) else None
