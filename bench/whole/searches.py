"""Shortest paths, spanning trees and components, against SciPy and NetworkX."""

from collections.abc import Callable, Iterator
from typing import Any

import berge
import networkx as nx
import numpy as np
from scipy.sparse import csgraph

from .graphs import Graphs
from .race import Group, Row, Runner, each, row_of, small_and_large

MOST_FOR_NETWORKX = 100_000  # nodes; a larger graph takes too long to build
CUTOFF = 2  # about 90 nodes of a grid are within it


def finite_sum(distance: Any) -> float:
    return float(distance[np.isfinite(distance)].sum())


def float_inputs(graphs: Graphs, n: int, count: int) -> Iterator[tuple[str, list[Any]]]:
    """So many float CSR arrays of each family."""
    for family in zip(*(graphs.float_graphs(n) for _ in range(count)), strict=True):
        yield family[0][0], [matrix for _, matrix in family]


def berge_tree(matrix: Any) -> Any:
    result = berge.spanning_tree(matrix)
    return result.value, result.array("forest")


def paths_and_tree(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    searches: dict[str, Callable[[Any], Any]] = {
        "Berge": lambda matrix: berge.shortest_paths(matrix, 0).array("distance"),
        "SciPy": lambda matrix: csgraph.dijkstra(matrix, indices=0),
    }
    for name, inputs in float_inputs(graphs, n, count):
        yield row_of(f"shortest paths, {name}", inputs, searches, lambda _, d: finite_sum(d))
        ours = each(inputs, berge_tree, lambda _, found: found[0])
        peer = each(inputs, csgraph.minimum_spanning_tree, lambda _, tree: tree.sum())
        yield Row(f"spanning tree, {name}", ours, {"SciPy": peer}, count)


def component_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    solvers: dict[str, Callable[[Any], Any]] = {
        "Berge": lambda matrix: berge.components(matrix).array("component"),
        "SciPy": lambda matrix: csgraph.connected_components(matrix, False)[1],
    }
    for name, inputs in float_inputs(graphs, n, count):
        yield row_of(f"components, {name}", inputs, solvers, lambda _, label: label.max() + 1)


def near_rows(graphs: Graphs, n: int) -> Iterator[Row]:
    """Each side has its graph ready. SciPy cannot stop at a target, so it stops at a distance that
    the target's cannot pass."""
    matrix = graphs.float_grid(n)
    n, side = matrix.shape[0], int(matrix.shape[0] ** 0.5)
    graph, step = berge.Graph(matrix), 2 * side + 2
    berge.shortest_paths(graph, 0, step)
    sources = graphs.random.integers(0, side - 2, (50, 2)).dot([side, 1]).tolist()

    def same(_: int, length: float) -> float:
        return length

    def of_dict(_: int, lengths: dict[int, float]) -> float:
        return sum(lengths.values())

    def within(v: int, limit: float) -> Any:
        return csgraph.dijkstra(matrix, indices=v, limit=limit)

    def to_target(v: int) -> Any:
        result = berge.shortest_paths(graph, v, v + step)
        return result.value, result.path

    target_peers = {"SciPy": each(sources, lambda v: within(v, 4)[v + step], same)}
    cutoff_peers = {"SciPy": each(sources, lambda v: within(v, CUTOFF), lambda _, d: finite_sum(d))}
    if n <= MOST_FOR_NETWORKX:
        theirs = nx.from_scipy_sparse_array(matrix)
        target_peers["NetworkX"] = each(
            sources, lambda v: nx.bidirectional_dijkstra(theirs, v, v + step)[0], same
        )
        cutoff_peers["NetworkX"] = each(
            sources, lambda v: nx.single_source_dijkstra_path_length(theirs, v, CUTOFF), of_dict
        )
    ours = each(sources, to_target, lambda _, found: found[0])
    yield Row(f"prepared grid of {n} nodes, a near target", ours, target_peers, len(sources))
    ours = each(sources, lambda v: berge.shortest_paths(graph, v, cutoff=CUTOFF).distance, of_dict)
    yield Row(f"prepared grid of {n} nodes, a cutoff", ours, cutoff_peers, len(sources))


def priority_rows(graphs: Graphs, n: int) -> Iterator[Row]:
    random, side = graphs.random, int(n**0.5)
    graph = nx.grid_2d_graph(side, side)
    for *_, data in graph.edges(data=True):
        data["weight"] = random.random()
    sources = [(x, y) for x, y in random.integers(0, side - 3, (100, 2)).tolist()]

    def under(priority: list[str], query: Callable[[Any], Any]) -> Runner:
        def call() -> Any:
            with nx.config.backend_priority(algos=priority, generators=priority):
                return list(map(query, sources))

        return Runner(call, lambda found: sum(map(len, found)))

    queries: dict[str, Callable[[Any], Any]] = {
        "dijkstra_path to a near target": lambda v: nx.dijkstra_path(
            graph, v, (v[0] + 2, v[1] + 2)
        ),
        "ego_graph": lambda v: nx.ego_graph(graph, v, 2),
        "ego_graph by weight": lambda v: nx.ego_graph(graph, v, 1, distance="weight"),
    }
    for name, query in queries.items():
        peers = {"NetworkX": under([], query)}
        yield Row(f"{name}, {len(graph)} nodes", under(["berge"], query), peers, len(sources))


def path_groups(graphs: Graphs) -> Iterator[Group]:
    yield from small_and_large(paths_and_tree, graphs, 1_000_000)
    sizes = (max(100, graphs.size(n)) for n in (10_000, 100_000, 1_000_000))
    yield Group("near searches", (row for n in sizes for row in near_rows(graphs, n)), False)


def component_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(component_rows, graphs, 1_000_000)


def priority_groups(graphs: Graphs) -> Iterator[Group]:
    yield Group("under a backend priority", priority_rows(graphs, max(100, graphs.size(100_000))))
