"""networkx.algorithms.components.biconnected, and bridges.

These are not generators, which could decline only once it was too late for NetworkX to step in.
As in NetworkX, a block comes after those that hang from it.
"""

from collections.abc import Iterator

import networkx as nx

from .._blocks import Blocks
from .._types import NONE, Node
from .common import unweighted
from .connectivity import node_connected_component
from .reading import Graph


def biconnected_components(G: Graph) -> Iterator[set[Node]]:
    return (nodes for nodes in reversed(unweighted(Blocks, G).sets))


def biconnected_component_edges(G: Graph) -> Iterator[list[tuple[Node, Node]]]:
    """NetworkX lists parallel edges once."""
    result = unweighted(Blocks, G)
    if NONE in result._raw("block"):
        raise NotImplementedError("loops, which NetworkX lists wherever its search meets them")
    return (list(dict.fromkeys((e[0], e[1]) for e in edges)) for edges in reversed(result.edges))


def articulation_points(G: Graph) -> Iterator[Node]:
    result = unweighted(Blocks, G)
    return (v for v, is_cut in zip(result.nodes, result._raw("cut_node"), strict=True) if is_cut)


def is_biconnected(G: Graph) -> bool:
    result = unweighted(Blocks, G)
    return result.value == 1 and len(result.sets[0]) == len(G)


def bridges(G: Graph, root: Node = None) -> Iterator[tuple[Node, Node]]:
    if root is not None and root not in G:
        raise nx.NodeNotFound(f"Root node {root} is not in graph")
    wanted = G if root is None else node_connected_component(G, root)
    return ((e[0], e[1]) for e in unweighted(Blocks, G).bridges if e[0] in wanted)


def has_bridges(G: Graph, root: Node = None) -> bool:
    return any(bridges(G, root))


def bridge_components(G: Graph) -> Iterator[set[Node]]:
    return (nodes for nodes in unweighted(Blocks, G).parts)
