"""Flows from arrays with floats, against OR-Tools and PyMaxflow."""

from collections.abc import Iterator
from typing import Any, NamedTuple

import berge
import maxflow
import numpy as np
from ortools.graph.python import max_flow, min_cost_flow

from .graphs import Array, Graphs, grid_edges
from .race import Group, Row, each, row_of, small_and_large

# OR-Tools takes only integers, so it gets the floats in units of these sizes.
CAPACITY_UNIT, COST_UNIT = 1e-12, 1e-6


class Network(NamedTuple):
    """Arcs among n nodes, and after those the arcs from the source n and to the sink n + 1."""

    n: int
    arcs: Array
    capacity: Any
    inner: int  # how many are among the n nodes


def network(graphs: Graphs, n: int, arcs: Array, fed: Array, drained: Array, most: int) -> Network:
    """The arcs at the source and the sink have capacities up to `most`, the others up to 1."""
    ends = [np.full_like(fed, n), fed], [drained, np.full_like(drained, n + 1)]
    whole = np.concatenate([arcs, *map(np.column_stack, ends)])
    capacity = graphs.random.random(len(whole))
    capacity[len(arcs) :] *= most
    return Network(n, whole, capacity, len(arcs))


def random_network(graphs: Graphs, n: int) -> Network:
    fed, drained = graphs.random.permutation(n)[: 2 * int(n**0.5)].reshape(2, -1)
    return network(graphs, n, graphs.edges(n, 8 * n), fed, drained, 20)


def image(graphs: Graphs, n: int) -> Network:
    """Each pixel leans to the source or to the sink: one in a disc to the first, but for noise."""
    side = int(n**0.5)
    edges, (x, y) = grid_edges(side), np.indices((side, side)).reshape(2, -1) / side - 0.5
    inside = (x * x + y * y < 0.1) ^ (graphs.random.random(side * side) < 0.3)
    arcs = np.concatenate([edges, edges[:, ::-1]])
    return network(graphs, side * side, arcs, np.flatnonzero(inside), np.flatnonzero(~inside), 2)


def berge_flow(g: Network) -> Any:
    result = berge.max_flow(berge.Input(g.arcs, nodes=g.n + 2), g.n, g.n + 1, capacity=g.capacity)
    return result.value, result.array("source_side")


def or_tools_flow(g: Network) -> Any:
    solver = max_flow.SimpleMaxFlow()
    solver.add_arcs_with_capacity(*g.arcs.T, np.rint(g.capacity / CAPACITY_UNIT).astype(np.int64))
    solver.solve(g.n, g.n + 1)
    return solver.optimal_flow() * CAPACITY_UNIT, solver.get_source_side_min_cut()


def pymaxflow_flow(g: Network) -> Any:
    solver = maxflow.Graph[float](g.n, g.inner)
    nodes = solver.add_nodes(g.n)
    solver.add_edges(*g.arcs[: g.inner].T, g.capacity[: g.inner], np.zeros(g.inner))
    tails, heads = g.arcs[g.inner :].T
    amounts = (np.bincount(v, g.capacity[g.inner :], g.n + 2)[: g.n] for v in (heads, tails))
    solver.add_grid_tedges(nodes, *amounts)
    return solver.maxflow(), solver.get_grid_segments(nodes)


def max_flow_row(name: str, inputs: list[Network]) -> Row:
    solvers = {"Berge": berge_flow, "OR-Tools": or_tools_flow, "PyMaxflow": pymaxflow_flow}
    return row_of(f"{name}, {inputs[0].n} nodes", inputs, solvers, lambda _, found: found[0])


def max_flow_rows(graphs: Graphs, n: int, count: int) -> Iterator[Row]:
    for name, make in ("random", random_network), ("noisy image", image):
        yield max_flow_row(name, [make(graphs, n) for _ in range(count)])


def max_flow_groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(max_flow_rows, graphs, 160_000)


def min_cost_row(graphs: Graphs, n: int, count: int) -> Row:
    """The costs are floats, and the amounts integers."""
    inputs = [
        (arcs, capacity, cost * graphs.random.uniform(0.9, 1, len(cost)), supply)
        for arcs, capacity, cost, supply in (graphs.network(n) for _ in range(count))
    ]

    def ours(given: Any) -> Any:
        arcs, capacity, cost, supply = given
        return berge.min_cost_flow(arcs, supply=supply, cost=cost, capacity=capacity).array("flow")

    def peer(given: Any) -> Any:
        arcs, capacity, cost, supply = given
        solver, units = (
            min_cost_flow.SimpleMinCostFlow(),
            np.rint(cost / COST_UNIT).astype(np.int64),
        )
        added = solver.add_arcs_with_capacity_and_unit_cost(*arcs.T, capacity, units)
        solver.set_nodes_supplies(np.arange(n), supply)
        solver.solve()
        return solver.flows(added)

    def cost_of(given: Any, flow: Any) -> Any:
        return (flow * given[2]).sum()

    peers = {"OR-Tools": each(inputs, peer, cost_of)}
    return Row(f"random, {n} nodes", each(inputs, ours, cost_of), peers, count)


def min_cost_groups(graphs: Graphs) -> Iterator[Group]:
    yield Group("small", (min_cost_row(graphs, n, 2000 // n) for n in (30, 200)))
    yield Group("large", (min_cost_row(graphs, graphs.size(n), 1) for n in (4000, 32_000)))
