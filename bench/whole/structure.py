"""Planarity, blocks and Euler tours from arrays of edges, against three graph libraries."""

from collections.abc import Callable, Iterator
from typing import Any

import berge
import igraph
import networkx as nx
import numpy as np
import rustworkx

from .graphs import Array, Graphs
from .race import Group, Row, each, row_of, small_and_large


def rustworkx_graph(edges: Array) -> Any:
    graph = rustworkx.PyGraph()
    graph.extend_from_edge_list(list(zip(*edges.T.tolist(), strict=True)))
    return graph


def igraph_graph(edges: Array) -> Any:
    """igraph reads a list of pairs sooner than it does the array."""
    return igraph.Graph(edges=list(zip(*edges.T.tolist(), strict=True)))


def planarity_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    """rustworkx gives only the verdict. NetworkX, which gives an embedding too, is far slower."""
    n = int(n**0.5) ** 2
    meshes = [graphs.mesh(n) for _ in range(count)]
    strays = [np.concatenate([mesh, graphs.edges(n, 3)]) for mesh in meshes]
    solvers: dict[str, Callable[[Array], Any]] = {
        "Berge": lambda edges: bool(berge.planarity(edges)),
        "rustworkx": lambda edges: rustworkx.is_planar(rustworkx_graph(edges)),
    }
    yield row_of(f"mesh, {n} nodes", meshes, solvers)
    yield row_of(f"mesh with stray edges, {n} nodes", strays, solvers)


def planarity_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(planarity_rows, graphs, 100_000)


def block_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    """The peers find cut nodes sooner than blocks. Berge always finds both."""
    families = {
        f"random, {n} nodes": [graphs.edges(n, 3 * n // 2) for _ in range(count)],
        f"two thirds of a mesh, {int(n**0.5) ** 2} nodes": [
            mesh[: 2 * len(mesh) // 3] for mesh in (graphs.mesh(n) for _ in range(count))
        ],
    }
    for name, inputs in families.items():
        ours = each(inputs, lambda e: berge.blocks(e).array("block"), lambda _, b: b.max() + 1)
        peers = {
            "igraph": each(
                inputs, lambda e: igraph_graph(e).biconnected_components(), lambda _, b: len(b)
            ),
            "rustworkx": each(
                inputs,
                lambda e: rustworkx.biconnected_components(rustworkx_graph(e)),
                lambda _, blocks: len(set(blocks.values())),
            ),
        }
        yield Row(f"blocks, {name}", ours, peers, count)
        solvers: dict[str, Callable[[Array], Any]] = {
            "Berge": lambda edges: berge.blocks(edges).array("cut_node").sum(),
            "igraph": lambda edges: len(igraph_graph(edges).articulation_points()),
            "rustworkx": lambda edges: len(rustworkx.articulation_points(rustworkx_graph(edges))),
        }
        yield row_of(f"cut nodes, {name}", inputs, solvers)


def block_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(block_rows, graphs, 50_000)


def closed_walk(graphs: Graphs, n: int) -> Array:
    """The shuffled arcs of a walk that passes each node three times."""
    nodes = graphs.random.permutation(np.tile(np.arange(n), 3))
    return graphs.random.permutation(np.column_stack([nodes, np.roll(nodes, -1)]))


def euler_row(graphs: Graphs, n: int, count: int, directed: bool) -> Row:
    """Both sides end with the list of the tour's nodes. Of the peers, only NetworkX finds tours."""

    def ours(arcs: Array) -> Any:
        return berge.euler_tour(berge.Input(arcs, directed=directed)).path[1:]

    def peer(arcs: Array) -> Any:
        graph = nx.MultiDiGraph() if directed else nx.MultiGraph()
        graph.add_edges_from(arcs.tolist())
        return [v for _, v in nx.eulerian_circuit(graph)]

    name = f"{'directed' if directed else 'undirected'}, {n} nodes"
    inputs = [closed_walk(graphs, n) for _ in range(count)]
    return row_of(name, inputs, {"Berge": ours, "NetworkX": peer}, lambda _, nodes: sum(nodes))


def euler_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    return (euler_row(graphs, n, count, directed) for directed in (False, True))


def euler_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(euler_rows, graphs, 20_000)
