"""networkx.algorithms.shortest_paths, from all nodes.

Whole weights have one search for all sources. NetworkX adds floats up with a rounding at each step,
which only the searches from one source imitate, so those serve for the rest. A generator must
decline before it starts, so all that could make those decline is tested first."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any

import networkx as nx

from .._all_pairs import Tree, matrix_of, trees_of
from .._convert import assemble
from .._instance import Instance
from .._numbers import INFINITY
from .._types import NONE, Node
from . import paths
from .common import (
    column,
    kinds_of,
    magnitude,
    require_finite,
    require_floats_if_rounded,
    require_room,
)
from .reading import Graph, whole
from .search import RESOLUTION

Lengths = dict[Node, Any]
Paths = dict[Node, list[Node]]


class _Weighted:
    """The whole graph, with numbers that Berge can answer for."""

    def __init__(self, graph: Graph, weight: Any, signed: bool, unweighted: bool = False) -> None:
        table = whole(graph)
        self.weights = [1] * table.count if unweighted else column(table, weight, 1)
        self.kinds = kinds_of(self.weights)
        require_finite(self.weights)
        require_room(self.kinds, lambda: 2 * magnitude(self.weights), False)
        self.instance: Instance = assemble(table, {"weight": self.weights})
        require_floats_if_rounded(self.instance)
        self.numbers = self.instance.numbers["weight"]
        self.is_whole = self.kinds <= {int} and self.numbers.exponent == 0
        self.has_negatives = min(self.weights, default=0) < 0
        if self.has_negatives and not (signed and self.is_whole):
            raise NotImplementedError("negative weights, in Dijkstra's algorithm or as floats")
        least = min(filter(None, self.weights), default=math.inf)
        if not self.numbers.exact and least < 10.0**self.numbers.exponent / RESOLUTION:
            raise NotImplementedError("the weights span too many orders of magnitude")

    def trees(self) -> Iterator[Tree] | None:
        """None if there is a negative cycle."""
        found = trees_of(self.instance, None, 0)
        first = next(found, None)
        return found if first is None else chain([first], found) if first else None


def _nearest_first(tree: Tree) -> tuple[list[int], list[int]]:
    distance = tree._raw("distance").tolist()
    order = sorted(range(len(distance)), key=distance.__getitem__)
    order = order[: len(order) - distance.count(INFINITY)]
    order.remove(tree._source)
    return [tree._source, *order], distance


def _lengths(tree: Tree) -> Lengths:
    (order, distance), nodes = _nearest_first(tree), tree._instance.nodes
    return {nodes[v]: distance[v] for v in order}


def _paths(tree: Tree) -> Paths:
    order, nodes, before = _nearest_first(tree)[0], tree._instance.nodes, tree._before
    found = {order[0]: [tree.source]}
    for v in order:
        chain_up = []
        while v not in found:  # a predecessor may be as far away, or farther
            chain_up.append(v)
            v = before[v]
        for w in reversed(chain_up):
            found[w] = [*found[before[w]], nodes[w]]
    return {nodes[v]: path for v, path in found.items()}


def _each(
    graph: Graph,
    read: _Weighted,
    cutoff: Any,
    of_tree: Callable[[Tree], Any],
    of_source: Callable[[Node], Any],
) -> Iterator[tuple[Node, Any]]:
    """NetworkX reports a negative cycle only when it comes to a source that reaches one."""
    if read.is_whole and cutoff is None and (trees := read.trees()) is not None:
        return ((tree.source, of_tree(tree)) for tree in trees)
    return ((source, of_source(source)) for source in graph)


def all_pairs_dijkstra(G: Graph, cutoff: Any = None, weight: Any = "weight") -> Any:
    return _each(
        G,
        _Weighted(G, weight, signed=False),
        cutoff,
        lambda tree: (_lengths(tree), _paths(tree)),
        lambda v: paths.single_source_dijkstra(G, v, None, cutoff, weight),
    )


def all_pairs_dijkstra_path(G: Graph, cutoff: Any = None, weight: Any = "weight") -> Any:
    read, search = _Weighted(G, weight, signed=False), paths.single_source_dijkstra_path
    return _each(G, read, cutoff, _paths, lambda v: search(G, v, cutoff, weight))


def all_pairs_dijkstra_path_length(G: Graph, cutoff: Any = None, weight: Any = "weight") -> Any:
    read, search = _Weighted(G, weight, signed=False), paths.single_source_dijkstra_path_length
    return _each(G, read, cutoff, _lengths, lambda v: search(G, v, cutoff, weight))


def all_pairs_bellman_ford_path(G: Graph, weight: Any = "weight") -> Any:
    read, search = _Weighted(G, weight, signed=True), paths.single_source_bellman_ford_path
    return _each(G, read, None, _paths, lambda v: search(G, v, weight))


def all_pairs_bellman_ford_path_length(G: Graph, weight: Any = "weight") -> Any:
    read, search = _Weighted(G, weight, signed=True), paths.single_source_bellman_ford_path_length
    return _each(G, read, None, _lengths, lambda v: search(G, v, weight))


def all_pairs_shortest_path(G: Graph, cutoff: Any = None) -> Any:
    read, search = _Weighted(G, None, False, unweighted=True), paths.single_source_shortest_path
    return _each(G, read, cutoff, _paths, lambda v: search(G, v, cutoff))


def all_pairs_shortest_path_length(G: Graph, cutoff: Any = None) -> Any:
    read = _Weighted(G, None, False, unweighted=True)
    search = paths.single_source_shortest_path_length
    return _each(G, read, cutoff, _lengths, lambda v: search(G, v, cutoff))


def johnson(G: Graph, weight: Any = "weight") -> dict[Node, Paths]:
    read = _Weighted(G, weight, signed=True)
    if not read.is_whole:
        return {v: paths.single_source_dijkstra_path(G, v, None, weight) for v in G}
    if (trees := read.trees()) is None:
        raise nx.NetworkXUnbounded("Negative cycle detected.")
    return {tree.source: _paths(tree) for tree in trees}


def _for_floyd_warshall(graph: Graph, weight: Any) -> _Weighted:
    """It adds in an order of its own, so only sums that are never rounded come out the same."""
    read = _Weighted(graph, weight, signed=True)
    if not read.kinds <= {int, float} or read.numbers.exponent or magnitude(read.weights) > 2**52:
        raise NotImplementedError("sums that Floyd and Warshall's method would round")
    return read


def floyd_warshall_predecessor_and_distance(G: Graph, weight: Any = "weight") -> Any:
    read = _for_floyd_warshall(G, weight)
    ends = read.instance.ends()
    if G.is_multigraph() or any(u == v for u, v in zip(*ends, strict=True)):
        raise NotImplementedError("loops or parallel edges, where NetworkX has other predecessors")
    if (trees := read.trees()) is None:
        raise NotImplementedError("a negative cycle, where NetworkX's distances mean nothing")
    before: dict[Node, dict[Node, Node]] = {}
    distance, nodes = {}, read.instance.nodes
    # NetworkX gives an edge without a weight the float 1.0.
    kind = int if read.is_whole and all(weight in x for *_, x in G.edges(data=True)) else float
    for tree in trees:
        row = (math.inf if x == INFINITY else kind(x) for x in tree._raw("distance"))
        distance[tree.source] = defaultdict(lambda: math.inf, zip(nodes, row, strict=True))
        if any(u != NONE for u in tree._before):
            before[tree.source] = tree.predecessor
    return before, distance


def floyd_warshall(G: Graph, weight: Any = "weight") -> Any:
    return floyd_warshall_predecessor_and_distance(G, weight)[1]


def floyd_warshall_numpy(G: Graph, nodelist: Any = None, weight: Any = "weight") -> Any:
    if nodelist is not None and not len(nodelist) == len(G) == len(set(nodelist) & set(G)):
        raise NotImplementedError("a list that does not have each node once")
    instance = _for_floyd_warshall(G, weight).instance
    order = None if nodelist is None else list(map(instance.find, nodelist))
    if not (result := matrix_of(instance, order)):
        raise NotImplementedError("a negative cycle, where NetworkX's distances mean nothing")
    return result.distances if order is None else result.distances[:, order]
