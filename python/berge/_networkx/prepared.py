"""NetworkX's searches on a berge.Graph, which is converted already and cannot change. Each costs
only what it explores. The numbers are read and added as in berge.shortest_paths."""

import math
from collections.abc import Callable
from typing import Any

import networkx as nx

from .._nearby import Nearby
from .._prepared import Graph, kept_searcher
from .._problems import shortest_paths
from .._types import NONE, Node, Number


def _search(graph: Graph, source: Node, target: Node, cutoff: Any, weight: Any) -> Nearby | None:
    """None if the target is no node."""
    searcher = kept_searcher(graph, weight)
    if searcher is None:
        raise NotImplementedError("the weight of a berge.Graph is given by its name")
    if searcher.instance.find(source) == NONE:
        raise nx.NodeNotFound(f"Node {source} not found in graph")
    if target is not None and searcher.instance.find(target) == NONE:
        return None
    most: Number = math.inf if cutoff is None else cutoff
    return shortest_paths(graph, source, target, cutoff=most, weight=weight)


def _ball(graph: Graph, source: Node, cutoff: Any, weight: Any) -> Nearby:
    found = _search(graph, source, None, cutoff, weight)
    assert found is not None
    return found


def _paths(found: Nearby) -> dict[Node, list[Node]]:
    paths: dict[Node, list[Node]] = {}
    before = found.predecessor
    for v in found.distance:
        head = paths.get(before[v]) if v in before else []
        paths[v] = [*head, v] if head is not None else found.path_to(v) or []
    return paths


def _levels(cutoff: Any) -> Any:
    """NetworkX searches one more level for as long as the cutoff exceeds the last."""
    return None if cutoff is None or cutoff == math.inf else max(0, math.ceil(cutoff))


def single_source_dijkstra(
    G: Graph, source: Node, target: Node = None, cutoff: Any = None, weight: Any = "weight"
) -> tuple[Any, Any]:
    found = _search(G, source, target, cutoff, weight)
    if not found:
        raise nx.NetworkXNoPath(f"No path to {target}.")
    return (found.distance, _paths(found)) if target is None else (found.value, found.path)


def single_source_dijkstra_path(
    G: Graph, source: Node, cutoff: Any = None, weight: Any = "weight"
) -> dict[Node, list[Node]]:
    return _paths(_ball(G, source, cutoff, weight))


def single_source_dijkstra_path_length(
    G: Graph, source: Node, cutoff: Any = None, weight: Any = "weight"
) -> dict[Node, Any]:
    return _ball(G, source, cutoff, weight).distance


def dijkstra_path(G: Graph, source: Node, target: Node, weight: Any = "weight") -> Any:
    return single_source_dijkstra(G, source, target, weight=weight)[1]


def dijkstra_path_length(G: Graph, source: Node, target: Node, weight: Any = "weight") -> Any:
    return single_source_dijkstra(G, source, target, weight=weight)[0]


def single_source_shortest_path_length(
    G: Graph, source: Node, cutoff: Any = None
) -> dict[Node, Any]:
    return _ball(G, source, _levels(cutoff), None).distance


def single_source_shortest_path(
    G: Graph, source: Node, cutoff: Any = None
) -> dict[Node, list[Node]]:
    return _paths(_ball(G, source, _levels(cutoff), None))


def _induced(held: Any, nodes: dict[Node, Any]) -> Any:
    """As held.subgraph(nodes).copy(), for a graph that has only what berge.Graph keeps of it."""
    part = type(held)()
    part.graph.update(held.graph)
    part.add_nodes_from((v, held._node[v]) for v in nodes)
    arcs = ((u, v, x) for u in nodes for v, x in held._adj[u].items() if v in nodes)
    if held.is_multigraph():
        part.add_edges_from((u, v, key, x) for u, v, keyed in arcs for key, x in keyed.items())
    else:
        part.add_edges_from(arcs)
    return part


def ego_graph(
    G: Graph,
    n: Node,
    radius: Any = 1,
    center: bool = True,
    undirected: bool = False,
    distance: Any = None,
) -> Any:
    held = G._source.data
    if not isinstance(held, nx.Graph):
        raise NotImplementedError("the berge.Graph was not made from a NetworkX graph")
    if held.is_directed() and (undirected or G._source.directed is False):
        raise NotImplementedError("an undirected search in a directed berge.Graph")
    cutoff = _levels(radius) if distance is None else radius
    ego = _induced(held, _ball(G, n, cutoff, distance).distance)
    if not center:
        ego.remove_node(n)
    return ego


FUNCTIONS: dict[str, Callable[..., Any]] = {
    function.__name__: function
    for function in (
        single_source_dijkstra,
        single_source_dijkstra_path,
        single_source_dijkstra_path_length,
        dijkstra_path,
        dijkstra_path_length,
        single_source_shortest_path,
        single_source_shortest_path_length,
        ego_graph,
    )
}
