"""networkx.algorithms.shortest_paths, from one source. Only what it reaches is read."""

import math
from typing import Any

import networkx as nx

from .._types import Node
from .reading import Adjacency, Graph, Reach, adjacency_of
from .search import Search, search_nearby, weighted_reach

_MORE_LEVELS_THAN_ANY_GRAPH = 2**31


def _search(adjacency: Adjacency, graph: Graph, source: Node, weight: Any, signed: bool) -> Search:
    """Only in Dijkstra's algorithm does NetworkX let a function hide an arc."""
    arcs = weighted_reach(adjacency, graph.is_multigraph(), source, weight, may_hide=not signed)
    return Search(*arcs, signed)


def _found(route: tuple[Any, list[Node]] | None, complaint: str) -> tuple[Any, list[Node]]:
    if route is None:
        raise nx.NetworkXNoPath(complaint)
    return route


def _require_source(graph: Graph, source: Node, complaint: str) -> None:
    if source not in graph:
        raise nx.NodeNotFound(complaint.format(source))


def _dijkstra(graph: Graph, source: Node, weight: Any, target: Node, cutoff: Any) -> Search:
    _require_source(graph, source, "Node {} not found in graph")
    may_end_early = target is not None or cutoff is not None
    near = search_nearby(graph, source, weight, target, cutoff) if may_end_early else None
    return near or _search(adjacency_of(graph), graph, source, weight, signed=False)


def single_source_dijkstra(
    G: Graph, source: Node, target: Node = None, cutoff: Any = None, weight: Any = "weight"
) -> tuple[Any, Any]:
    if target == source and source in G:
        return 0, [target]
    tree = _dijkstra(G, source, weight, target, cutoff)
    if target is None:
        return tree.lengths(cutoff), tree.paths(cutoff)
    return _found(tree.to(target, cutoff), f"No path to {target}.")


def single_source_dijkstra_path(
    G: Graph, source: Node, cutoff: Any = None, weight: Any = "weight"
) -> dict[Node, list[Node]]:
    return _dijkstra(G, source, weight, None, cutoff).paths(cutoff)


def single_source_dijkstra_path_length(
    G: Graph, source: Node, cutoff: Any = None, weight: Any = "weight"
) -> dict[Node, Any]:
    return _dijkstra(G, source, weight, None, cutoff).lengths(cutoff)


def dijkstra_path(G: Graph, source: Node, target: Node, weight: Any = "weight") -> Any:
    return single_source_dijkstra(G, source, target, weight=weight)[1]


def dijkstra_path_length(G: Graph, source: Node, target: Node, weight: Any = "weight") -> Any:
    if target == source and source in G:
        return 0
    complaint = f"Node {target} not reachable from {source}"
    return _found(_dijkstra(G, source, weight, target, None).to(target), complaint)[0]


def _bellman_ford(graph: Graph, source: Node, weight: Any) -> Search:
    _require_source(graph, source, "Source {} not in G")
    search = _search(adjacency_of(graph), graph, source, weight, signed=True)
    if search.cycle:
        raise nx.NetworkXUnbounded("Negative cycle detected.")
    return search


def single_source_bellman_ford(
    G: Graph, source: Node, target: Node = None, weight: Any = "weight"
) -> tuple[Any, Any]:
    if source == target:
        _require_source(G, source, "Node {} is not found in the graph")
        return 0, [source]
    tree = _bellman_ford(G, source, weight)
    if target is None:
        return tree.lengths(), tree.paths()
    return _found(tree.to(target), f"Target {target} cannot be reached from given sources")


def single_source_bellman_ford_path(
    G: Graph, source: Node, weight: Any = "weight"
) -> dict[Node, list[Node]]:
    return _bellman_ford(G, source, weight).paths()


def single_source_bellman_ford_path_length(
    G: Graph, source: Node, weight: Any = "weight"
) -> dict[Node, Any]:
    return _bellman_ford(G, source, weight).lengths()


def bellman_ford_path(G: Graph, source: Node, target: Node, weight: Any = "weight") -> Any:
    return single_source_bellman_ford(G, source, target, weight)[1]


def bellman_ford_path_length(G: Graph, source: Node, target: Node, weight: Any = "weight") -> Any:
    if source == target:
        _require_source(G, source, "Node {} not found in graph")
        return 0
    complaint = f"node {target} not reachable from {source}"
    return _found(_bellman_ford(G, source, weight).to(target), complaint)[0]


def _breadth_first(graph: Graph, source: Node, cutoff: Any) -> Search:
    """NetworkX searches one more level for as long as the cutoff exceeds the last."""
    if cutoff is None or cutoff > _MORE_LEVELS_THAN_ANY_GRAPH:
        cutoff = _MORE_LEVELS_THAN_ANY_GRAPH
    levels = math.ceil(cutoff) if cutoff > 0 else 0
    reach = Reach(adjacency_of(graph), source, multi=False, levels=levels)
    return Search(reach, [1] * reach.count, signed=False)


def single_source_shortest_path_length(
    G: Graph, source: Node, cutoff: Any = None
) -> dict[Node, int]:
    _require_source(G, source, "Source {} is not in G")
    return _breadth_first(G, source, cutoff).lengths()


def single_source_shortest_path(
    G: Graph, source: Node, cutoff: Any = None
) -> dict[Node, list[Node]]:
    _require_source(G, source, "Source {} not in G")
    return _breadth_first(G, source, cutoff).paths()


def ego_graph(
    G: Graph,
    n: Node,
    radius: Any = 1,
    center: bool = True,
    undirected: bool = False,
    distance: Any = None,
) -> Graph:
    searched = G.to_undirected() if undirected else G
    if distance is None:
        near = single_source_shortest_path_length(searched, n, radius)
    else:
        near = single_source_dijkstra_path_length(searched, n, radius, distance)
    ego = G.subgraph(near).copy()
    if not center:
        ego.remove_node(n)
    return ego


def negative_edge_cycle(G: Graph, weight: Any = "weight", heuristic: bool = True) -> bool:
    """A new node with an edge to every other reaches every cycle. NetworkX adds one to the graph,
    so it fails on a view, and a weight function is asked about those edges too."""
    if nx.is_frozen(G):
        raise NotImplementedError("a graph to which NetworkX could not add a node")
    adjacency = dict(adjacency_of(G))
    if not any(adjacency.values()):
        return False
    root = next(v for v in range(-1, -len(G) - 2, -1) if v not in G)
    blank: dict[Any, Any] = {0: {}} if G.is_multigraph() else {}
    if callable(weight) and not G.is_directed():
        adjacency = {u: {**near, root: blank} for u, near in adjacency.items()}
    adjacency[root] = dict.fromkeys(G, blank)
    return _search(adjacency, G, root, weight, signed=True).cycle is not None


def find_negative_cycle(G: Graph, source: Node, weight: Any = "weight") -> list[Node]:
    _require_source(G, source, "Source {} not in G")
    cycle = _search(adjacency_of(G), G, source, weight, signed=True).cycle
    if cycle is None:
        raise nx.NetworkXError("No negative cycles detected.")
    return [*cycle, cycle[0]]
