"""Assignment in NumPy matrices, against SciPy and lap."""

from collections.abc import Iterator
from typing import Any

import berge
import berge.scipy
import lap
import numpy as np
from scipy import optimize, spatial

from .graphs import Graphs
from .race import Group, Row, Runner, each


def cost_matrices(graphs: Graphs, n: int) -> Iterator[tuple[str, Any]]:
    """Small sizes get many matrices, so that the processor cannot learn the branches of one."""
    random, count = graphs.random, max(1, min(1000, 200_000 // n**2))
    yield "floats", random.random((count, n, n))
    yield "integers", random.integers(0, 1000, (count, n, n))
    points = random.random((count, 2, n, 2))
    yield "distances", np.array([spatial.distance.cdist(*pair) for pair in points])


def total(matrix: Any, columns: Any) -> float:
    return float(matrix[np.arange(len(columns)), columns].sum())


def assignment_row(kind: str, matrices: Any, route: str) -> Row:
    listed, (count, n, _) = list(matrices), matrices.shape

    def second(matrix: Any, found: Any) -> float:
        return total(matrix, found[1])

    peers = {"SciPy": each(listed, optimize.linear_sum_assignment, second)}
    if n > 10 and (kind != "distances" or n <= 200):  # elsewhere it is much the slower
        peers["lap"] = each(listed, lap.lapjv, second)
    routes = {
        "berge.scipy": each(listed, berge.scipy.linear_sum_assignment, second),
        "berge.assignment": each(
            listed, lambda m: berge.assignment(m).array("mate"), lambda m, x: total(m, x[:n] - n)
        ),
        "as a batch": Runner(
            lambda: berge.assignment(matrices).columns, lambda found: sum(map(total, listed, found))
        ),
    }
    return Row(f"{n} by {n}, {kind}", routes[route], peers, count)


def groups(graphs: Graphs) -> Iterator[Group]:
    def group(size: str, route: str, *sizes: int) -> Group:
        inputs = (pair for n in sizes for pair in cost_matrices(graphs, n))
        return Group(f"{size}, {route}", (assignment_row(*pair, route) for pair in inputs))

    for route in "berge.assignment", "berge.scipy", "as a batch":
        yield group("tiny", route, 10)
    for route in "berge.assignment", "berge.scipy":
        yield group("small", route, 50, 200)
    large = (max(16, int(n * graphs.scale**0.5)) for n in (1000, 3000))
    yield group("large", "berge.assignment", *large)
