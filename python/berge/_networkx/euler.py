"""networkx.algorithms.euler. To NetworkX a node without edges spoils a tour, unless it is the only
node. A walk is found before its generator is made, which could decline only too late."""

from collections.abc import Iterator

import networkx as nx

from .._euler_tour import EulerTour
from .._types import Edge, Node
from .common import unweighted
from .reading import Graph


def _trail(graph: Graph, source: Node = None) -> EulerTour | None:
    """One that passes through every node, or None."""
    if len(graph) == 0:
        raise nx.NetworkXPointlessConcept("Connectivity is undefined for the null graph.")
    result = unweighted(EulerTour, graph, source=source)
    if not result:
        return None
    sources, targets = result._instance.ends()
    return result if len(graph) == 1 or len({*sources, *targets}) == len(graph) else None


def _steps(edges: list[Edge] | None, keys: bool, objection: str) -> Iterator[Edge]:
    """As in NetworkX, the objection comes when the first edge is asked for."""
    if edges is None:
        raise nx.NetworkXError(objection)
    for edge in edges:
        yield edge if keys else (edge[0], edge[1])


def is_eulerian(G: Graph) -> bool:
    trail = _trail(G)
    return trail is not None and trail.status == "tour"


def is_semieulerian(G: Graph) -> bool:
    trail = _trail(G)
    return trail is not None and trail.status == "trail"


def has_eulerian_path(G: Graph, source: Node = None) -> bool:
    return _trail(G, source) is not None


def eulerian_circuit(G: Graph, source: Node = None, keys: bool = False) -> Iterator[Edge]:
    """NetworkX lists an undirected tour against the way that its search went."""
    trail = _trail(G, source)
    edges = trail.edges if trail is not None and trail.status == "tour" else None
    if edges and not G.is_directed():
        edges = [(edge[1], edge[0], *edge[2:]) for edge in reversed(edges)]
    return _steps(edges, keys, "G is not Eulerian.")


def eulerian_path(G: Graph, source: Node = None, keys: bool = False) -> Iterator[Edge]:
    trail = _trail(G, source)
    return _steps(None if trail is None else trail.edges, keys, "Graph has no Eulerian paths.")
