"""Assignment with capacities from matrices of floats, against OR-Tools and SciPy."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import berge
import numpy as np
import scipy.sparse as sp
from ortools.graph.python import min_cost_flow
from scipy.sparse import csgraph

from .graphs import Graphs
from .race import Group, Row, row_of, small_and_large

# OR-Tools takes only integers, so it gets the floats in units of this size.
UNIT = 1e-9
CHOICES = 6  # of each student
ROWS_PER_COLUMN = 10


class Market(NamedTuple):
    """Each row needs so many columns, and each column has room for so many rows."""

    costs: Any
    need: int
    room: int


def students(graphs: Graphs, n: int) -> Market:
    """One choice of each is a school that is sure to have room."""
    schools = max(CHOICES, n // ROWS_PER_COLUMN)
    steps = graphs.random.integers(1, schools // CHOICES + 1, (n, CHOICES))
    steps[:, 0] = np.arange(n)
    chosen = np.sort(steps.cumsum(axis=1) % schools).astype(np.int32).ravel()
    first = np.arange(0, len(chosen) + 1, CHOICES, dtype=np.int32)
    costs = sp.csr_array((graphs.random.random(len(chosen)), chosen, first), (n, schools))
    return Market(costs, 1, ROWS_PER_COLUMN + 1)


def reviews(graphs: Graphs, n: int) -> Market:
    return Market(graphs.random.random((n, max(3, n // 2))), 3, 7)


def berge_total(market: Market) -> Any:
    bounds = (market.need, market.need), market.room
    result = berge.assignment(market.costs, capacities=bounds)
    return result.value, result.pairs


def or_tools_total(market: Market) -> Any:
    """A flow from the rows through the columns to one more node."""
    matrix, (rows, columns) = sp.coo_array(market.costs), market.costs.shape
    solver, sink = min_cost_flow.SimpleMinCostFlow(), rows + columns
    add = solver.add_arcs_with_capacity_and_unit_cost
    units = np.rint(matrix.data / UNIT).astype(np.int64)
    arcs = add(matrix.row, rows + matrix.col, np.ones_like(units), units)
    add(np.arange(rows, sink), *(np.full(columns, x) for x in (sink, market.room, 0)))
    solver.set_nodes_supplies(np.arange(rows), np.full(rows, market.need))
    solver.set_node_supply(sink, -rows * market.need)
    solver.solve()
    chosen = solver.flows(arcs) > 0
    return matrix.data[chosen].sum(), matrix.row[chosen], matrix.col[chosen]


def scipy_total(market: Market) -> Any:
    """With a copy of each column for each of its places. That is right only if rows need one."""
    copies = market.costs[:, np.repeat(np.arange(market.costs.shape[1]), market.room)]
    rows, places = csgraph.min_weight_full_bipartite_matching(copies)
    return copies[rows, places].sum(), rows, places // market.room


def capacity_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    solvers: dict[str, Callable[[Market], Any]] = {"Berge": berge_total, "OR-Tools": or_tools_total}
    inputs = [students(graphs, n) for _ in range(count)]
    name = f"{n} students with {CHOICES} choices"
    yield row_of(name, inputs, solvers | {"SciPy": scipy_total}, lambda _, found: found[0])
    papers = int(5 * n**0.5)
    inputs = [reviews(graphs, papers) for _ in range(count)]
    yield row_of(f"{papers} papers, 3 reviews each", inputs, solvers, lambda _, found: found[0])


def groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(capacity_rows, graphs, 20_000)
