"""Minimum cuts, arborescences and cycles of best ratio, from arrays of edges and of floats."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import berge
import networkx as nx
import numpy as np
import rustworkx
from ufal.chu_liu_edmonds import chu_liu_edmonds

from .graphs import Array, Graphs
from .race import Group, Row, row_of, small_and_large
from .structure import igraph_graph


class Weighted(NamedTuple):
    edges: Array
    weight: Any

    def triples(self) -> list[Any]:
        return list(zip(*self.edges.T.tolist(), self.weight.tolist(), strict=True))


Solvers = dict[str, Callable[[Weighted], Any]]


def weighted(graphs: Graphs, make: Callable[[], Array], count: int) -> list[Weighted]:
    edge_lists = (make() for _ in range(count))
    return [Weighted(edges, graphs.random.random(len(edges))) for edges in edge_lists]


def berge_cut(g: Weighted) -> Any:
    result = berge.min_cut(g.edges, weight=g.weight)
    return result.value, result.array("side")


def igraph_cut(g: Weighted) -> Any:
    cut = igraph_graph(g.edges).mincut(capacity=g.weight.tolist())
    return cut.value, cut.membership


def rustworkx_cut(g: Weighted) -> Any:
    graph = rustworkx.PyGraph()
    graph.extend_from_weighted_edge_list(g.triples())
    return rustworkx.stoer_wagner_min_cut(graph, float)


def cut_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    solvers: Solvers = {"Berge": berge_cut, "igraph": igraph_cut, "rustworkx": rustworkx_cut}
    for name, make in (
        (f"random, {n} nodes", lambda: graphs.ring_with_chords(n, 4 * n)),
        (f"mesh, {int(n**0.5) ** 2} nodes", lambda: graphs.mesh(n)),
    ):
        yield row_of(name, weighted(graphs, make, count), solvers, lambda _, found: found[0])


def cut_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(cut_rows, graphs, 1500, count=10)


def berge_tree(g: Weighted) -> Any:
    return g.weight[berge.arborescence(g.edges, 0, weight=g.weight).array("parent")[1:]].sum()


def networkx_tree(g: Weighted) -> Any:
    """NetworkX takes no root, so the arcs into that are left out."""
    graph = nx.DiGraph()
    graph.add_weighted_edges_from(arc for arc in g.triples() if arc[1] != 0)
    return nx.minimum_spanning_arborescence(graph).size("weight")


def ufal_tree(g: Weighted) -> Any:
    """It takes a full matrix, with a row for each head, and finds the heaviest tree from node 0."""
    n = g.edges.max() + 1
    scores = np.full((n, n), np.nan)
    scores[g.edges[:, 1], g.edges[:, 0]] = -g.weight
    return -chu_liu_edmonds(scores)[1]


def tree_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    solvers: Solvers = {"Berge": berge_tree, "ufal.chu_liu_edmonds": ufal_tree}
    if count > 1:  # it needs minutes for the large ones
        solvers["NetworkX"] = networkx_tree
    sparse = weighted(graphs, lambda: graphs.ring_with_chords(n, 4 * n), count)
    yield row_of(f"random, {n} nodes", sparse, solvers)
    k = max(4, n // 4)
    complete = weighted(graphs, lambda: np.argwhere(~np.eye(k, dtype=bool)), count)
    yield row_of(f"complete, {k} nodes", complete, solvers)


def tree_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(tree_rows, graphs, 2000, count=10)


def ratio_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    """SciPy, NetworkX, igraph, rustworkx and OR-Tools have no function for this."""

    def mean(g: Weighted) -> Any:
        return len(berge.min_ratio_cycle(g.edges, weight=g.weight).cycle)

    def ratio(g: Weighted) -> Any:
        return len(berge.min_ratio_cycle(g.edges, weight=g.weight, time=g.weight[::-1]).cycle)

    inputs = weighted(graphs, lambda: graphs.ring_with_chords(n, 3 * n), count)
    yield row_of(f"least mean, random, {n} nodes", inputs, {"Berge": mean})
    yield row_of(f"least ratio, random, {n} nodes", inputs, {"Berge": ratio})


def ratio_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(ratio_rows, graphs, 100_000)
