"""All pairs against SciPy, from a sparse array of floats to the matrix of distances.

Berge's time includes its check, and it uses both processors. SciPy has each of its methods that can
compete on the instance; Floyd and Warshall's gets a dense array where the graph is dense.
"""

import argparse
from collections.abc import Iterator
from functools import partial
from typing import Any

import berge
import numpy as np
import scipy.sparse as sp
from python_suite import real_edges, settings_of
from scipy import spatial
from scipy.sparse import csgraph
from whole.graphs import Graphs
from whole.race import Row, Runner, by_size, report

Random = np.random.Generator

# Floyd and Warshall's method takes n^2 steps a source, and loses beyond this many an arc.
MOST_STEPS_AN_ARC = 100


def finite_sum(distances: Any) -> float:
    return float(np.abs(distances[np.isfinite(distances)]).sum())


def row(name: str, matrix: Any, sources: Any = None) -> Row:
    n = matrix.shape[0]
    method = csgraph.johnson if matrix.data.min() < 0 else csgraph.dijkstra
    calls = {method.__name__: partial(method, matrix, indices=sources)}
    if sources is None and n * n <= MOST_STEPS_AN_ARC * matrix.nnz:
        dense = 2 * matrix.nnz > n * n
        calls["floyd_warshall"] = partial(
            csgraph.floyd_warshall, matrix.toarray() if dense else matrix
        )
    ours = Runner(lambda: berge.all_pairs(matrix, sources).distances, finite_sum)
    listed = "" if sources is None else f", {len(sources)} sources"
    peers = {f"SciPy {method}": Runner(call, finite_sum) for method, call in calls.items()}
    name = name if name.endswith("nodes") else f"{name}, {n} nodes"
    return Row(f"{name}, {matrix.nnz} arcs{listed}", ours, peers, size=n)


def random_arcs(random: Random, n: int, degree: int) -> Any:
    ends = random.integers(0, n, (2, degree * n), np.int32)
    return sp.csr_array((random.random(degree * n), ends), (n, n))


def with_negatives(random: Random, matrix: Any) -> Any:
    """Heights change the weights of arcs, and not those of cycles."""
    arcs, height = matrix.tocoo(), random.random(matrix.shape[0])
    weights = arcs.data + height[arcs.row] - height[arcs.col]
    return sp.csr_array((weights, (arcs.row, arcs.col)), matrix.shape)


def real_matrix(random: Random, edges: list[dict[str, str]], both_ways: bool) -> Any:
    """The file's own weights, or else random ones."""
    names = np.array([(edge["source"], edge["target"]) for edge in edges]).T
    distinct, ends = np.unique(names, return_inverse=True)
    weights = [float(edge.get("weight") or random.random()) for edge in edges]
    matrix = sp.csr_array((weights, ends.reshape(2, -1).astype(np.int32)), (len(distinct),) * 2)
    return (matrix + matrix.T).tocsr() if both_ways else matrix


def rows(settings: argparse.Namespace) -> Iterator[Row]:
    graphs = Graphs(settings.seed, settings.scale)
    random = graphs.random
    large, full = (max(30, int(n * settings.scale**0.5)) for n in (2500, 700))
    for n in 30, 200, large:
        for family, matrix in graphs.float_graphs(n):
            yield row(family, matrix)
    for n in 30, 200, full:
        yield row("complete, random", sp.csr_array(random.random((n, n))))
        points = random.random((n, 2))
        yield row("complete, Euclidean", sp.csr_array(spatial.distance.cdist(points, points)))
    yield row("random, degree 50", random_arcs(random, large // 2, 50))
    yield row("random, some negative", with_negatives(random, random_arcs(random, large, 5)))
    heavy_tailed = random_arcs(random, large, 5)
    heavy_tailed.data = np.exp(2 * random.standard_normal(heavy_tailed.nnz))
    yield row("random, log-normal", heavy_tailed)
    for family, matrix in graphs.float_graphs(max(400, int(100_000 * settings.scale))):
        yield row(family, matrix, random.integers(0, matrix.shape[0], 20))
    for name, both_ways in (
        ("pajek/USAir97.net", True),
        ("edgelist/email-Eu-core.txt.gz", False),
        ("dimacs-sp/rome99.gr", False),
        ("leda/yeast.gw", True),
    ):
        if edges := real_edges(settings, name):
            yield row(name, real_matrix(random, edges, both_ways))


if __name__ == "__main__":
    chosen = settings_of(__doc__)
    report("All pairs: whole calls from Python", by_size(rows(chosen)), chosen)
