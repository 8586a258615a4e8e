"""Matchings from arrays, against rustworkx and SciPy."""

from collections.abc import Iterator
from typing import Any

import berge
import numpy as np
import rustworkx
import scipy.sparse as sp
from scipy.sparse import csgraph

from .graphs import Array, Graphs
from .race import Group, Row, each, small_and_large

# rustworkx takes only integers, so it gets the floats in units of this size.
UNIT = 1e-12


def families(graphs: Graphs, n: int, count: int) -> Iterator[tuple[str, list[Array]]]:
    yield f"random, {n} nodes", [graphs.edges(n, 4 * n) for _ in range(count)]
    yield f"mesh, {int(n**0.5) ** 2} nodes", [graphs.mesh(n) for _ in range(count)]


def rustworkx_matching(edges: Array, weights: Any) -> Any:
    graph = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(list(zip(*edges.T.tolist(), weights, strict=True)))
    return rustworkx.max_weight_matching(graph, weight_fn=int)


def matching_row(name: str, inputs: list[Array]) -> Row:
    def size(_: Array, pairs: Any) -> int:
        return len(pairs)

    ours = each(inputs, lambda edges: berge.matching(edges).array("matched"), size)
    peer = each(inputs, lambda edges: rustworkx_matching(edges, [1] * len(edges)), size)
    return Row(name, ours, {"rustworkx": peer}, len(inputs))


def weighted_row(graphs: Graphs, name: str, edge_lists: list[Array]) -> Row:
    inputs = [(edges, graphs.random.random(len(edges))) for edges in edge_lists]

    def ours(given: Any) -> Any:
        return berge.weighted_matching(given[0], weight=given[1]).array("matched")

    def peer(given: Any) -> Any:
        return rustworkx_matching(given[0], np.rint(given[1] / UNIT).astype(int).tolist())

    def weight_of_pairs(given: Any, pairs: Any) -> float:
        weight = dict(zip(map(frozenset, given[0].tolist()), given[1], strict=True))
        return float(sum(weight[frozenset(pair)] for pair in pairs))

    peers = {"rustworkx": each(inputs, peer, weight_of_pairs)}
    return Row(name, each(inputs, ours, lambda g, edges: g[1][edges].sum()), peers, len(inputs))


def bipartite_row(name: str, edge_lists: list[Array]) -> Row:
    def matrix(edges: Array) -> Any:
        n = int(edges.max()) + 1
        return sp.csr_array((np.ones(len(edges)), edges.astype(np.int32).T), (n, n))

    def size(given: Any, mate: Any) -> Any:
        return (mate[: given.shape[0]] >= 0).sum()

    inputs = list(map(matrix, edge_lists))
    ours = each(inputs, lambda m: berge.bipartite_matching(m).array("mate"), size)
    peer = each(inputs, lambda m: csgraph.maximum_bipartite_matching(m, "column"), size)
    return Row(name, ours, {"SciPy": peer}, len(inputs))


def matching_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    return (matching_row(*pair) for pair in families(graphs, n, count))


def matching_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(matching_rows, graphs, 3000)


def weighted_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    return (weighted_row(graphs, *pair) for pair in families(graphs, n, count))


def weighted_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(weighted_rows, graphs, 3000)


def bipartite_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    for degree in 3, 8:
        inputs = [graphs.edges(n, degree * n) for _ in range(count)]
        yield bipartite_row(f"random, degree {degree}, {n} rows", inputs)
    inputs = [graphs.mesh_arcs(n) for _ in range(count)]
    yield bipartite_row(f"mesh, {int(n**0.5) ** 2} rows", inputs)


def bipartite_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(bipartite_rows, graphs, 100_000)
