"""The Python package against its peers, and against its own C call. Run by `make bench-python`.

Berge's times include converting the input, checking the answer, and making the Python objects that
the peer returns. A peer gets its own kind of graph ready made, unless it too starts from arrays.
The whole calls that head the other suites are in whole_calls.py.
"""

import argparse
import ctypes
import statistics
import time
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import berge
import networkx as nx
import numpy as np
import rustworkx
import scipy.sparse as sp
from ortools.graph.python import min_cost_flow
from scipy.sparse import csgraph
from whole.graphs import Array, Graphs
from whole.race import add_options, report
from whole.searches import priority_groups

Call = Callable[[], Any]


class Race(NamedTuple):
    name: str
    peer_name: str
    ours: Call
    peer: Call
    value: Callable[[Any], Any] = lambda answer: answer  # what the two answers must agree on


def backend_race(name: str, function: Any, value: Any, *arguments: Any) -> Race:
    def on(backend: str) -> Call:
        return lambda: function(*arguments, backend=backend)

    return Race(name, "NetworkX", on("berge"), on("networkx"), value)


def weighted_matching_races(graphs: Graphs) -> Iterator[Race]:
    n = graphs.size(2000)
    edges = graphs.edges(n, 5 * n)
    rows = list(map(tuple, np.column_stack([edges, graphs.numbers(1000, len(edges))]).tolist()))
    graph = nx.empty_graph(n)
    graph.add_weighted_edges_from(rows)
    theirs = rustworkx.PyGraph()
    theirs.extend_from_weighted_edge_list(rows)

    def weight(pairs: Any) -> Any:
        return sum(graph.edges[pair]["weight"] for pair in pairs)

    def peer() -> Any:
        return rustworkx.max_weight_matching(theirs, weight_fn=int)

    name = f"max_weight_matching, {n} nodes"
    yield backend_race(name, nx.max_weight_matching, weight, graph)
    yield Race(name, "rustworkx", lambda: berge.weighted_matching(rows).edges, peer, weight)


def planarity_races(graphs: Graphs) -> Iterator[Race]:
    def verdict(answer: Any) -> Any:
        return answer[0]

    graph = nx.Graph(graphs.mesh(graphs.size(10_000)).tolist())
    yield backend_race(f"check_planarity, {len(graph)} nodes", nx.check_planarity, verdict, graph)
    small = nx.Graph(graphs.mesh(graphs.size(200)).tolist())
    small.add_edges_from(graphs.edges(len(small), 4).tolist())
    name = f"check_planarity with a counterexample, {len(small)} nodes"
    yield backend_race(name, nx.check_planarity, verdict, small, True)


def simplex_race(graphs: Graphs) -> Race:
    n = graphs.size(4000)
    arcs, capacity, cost, supply = graphs.network(n)
    graph = nx.DiGraph()
    graph.add_nodes_from((v, {"demand": -s}) for v, s in enumerate(supply.tolist()))
    rows = np.column_stack([arcs, capacity, cost]).tolist()
    graph.add_edges_from((u, v, {"capacity": c, "weight": w}) for u, v, c, w in rows)
    name = f"min_cost_flow, {n} nodes"
    return backend_race(name, nx.min_cost_flow, lambda f: nx.cost_of_flow(graph, f), graph)


def or_tools_race(graphs: Graphs, n: int) -> Race:
    arcs, capacity, cost, supply = graphs.network(n)

    def ours() -> Any:
        result = berge.min_cost_flow(arcs, supply=supply, cost=cost, capacity=capacity)
        return result.array("flow")

    def peer() -> Any:
        solver = min_cost_flow.SimpleMinCostFlow()
        added = solver.add_arcs_with_capacity_and_unit_cost(arcs[:, 0], arcs[:, 1], capacity, cost)
        solver.set_nodes_supplies(np.arange(n), supply)
        solver.solve()
        return solver.flows(added)

    return Race(f"minimum-cost flow, {n} nodes", "OR-Tools", ours, peer, lambda flow: flow @ cost)


def scipy_races(graphs: Graphs, family: str, edges: Array) -> Iterator[Race]:
    n = int(edges.max()) + 1
    ends = edges.astype(np.int32).T
    matrix = sp.csr_array((graphs.numbers(1000, len(edges)).astype(np.int32), ends), (n, n))
    yield Race(
        f"bipartite matching, {family}, {n} rows",
        "SciPy",
        lambda: berge.bipartite_matching(matrix).array("mate")[:n],
        lambda: csgraph.maximum_bipartite_matching(matrix, perm_type="column"),
        lambda mate: (mate >= 0).sum(),
    )

    def ours() -> Any:
        result = berge.max_flow(matrix, 0, 1)
        return result.value, result.array("flow")

    def peer() -> Any:
        result = csgraph.maximum_flow(matrix, 0, 1)
        return result.flow_value, result.flow

    yield Race(f"maximum flow, {family}, {n} nodes", "SciPy", ours, peer, lambda answer: answer[0])


def races(graphs: Graphs) -> Iterator[Race]:
    yield from weighted_matching_races(graphs)
    yield from planarity_races(graphs)
    yield simplex_race(graphs)
    yield from (or_tools_race(graphs, graphs.size(n)) for n in (4000, 32_000))
    n = graphs.size(100_000)
    yield from scipy_races(graphs, "random", graphs.edges(n, 8 * n))
    yield from scipy_races(graphs, "mesh", graphs.mesh_arcs(n))
    arcs = graphs.mesh_arcs(graphs.size(5000))  # SciPy's matching is very slow on larger ones
    yield from scipy_races(graphs, "mesh less a fifth of its arcs", arcs[len(arcs) // 5 :])


class Library:
    """libberge, called with arrays that already have its types."""

    def __init__(self, path: str) -> None:
        self.c = ctypes.CDLL(path)

    def make(self, function: str, *arguments: Any) -> ctypes.c_void_p:
        made = ctypes.c_void_p()
        words = [ctypes.c_size_t(a) if isinstance(a, int) else a for a in arguments]
        if self.c[f"berge_{function}"](*words, None, ctypes.byref(made), None) != 0:
            raise RuntimeError(f"berge_{function} failed")
        return made

    def caller(self, function: str, n: int, edges: Array, sets: list[Array], *more: Any) -> Call:
        source, target = (np.ascontiguousarray(ends, np.uint32) for ends in edges.T)

        def call() -> None:
            graph = self.make("graph_from_edges", 1, n, len(edges), source.ctypes, target.ctypes)
            numbers = [self.make("numbers_from_int64", s.ctypes, len(s), 0) for s in sets]
            for made in self.make(function, graph, *numbers, *more), graph, *numbers:
                self.c.berge_free(made)

        return call


def overheads(graphs: Graphs, library: Library) -> Iterator[tuple[str, Call, Call]]:
    def pair(
        name: str, n: int, edges: Array, sets: dict[str, Array], *more: Any, **options: Any
    ) -> Any:
        def ours() -> Any:
            return getattr(berge, name)(berge.Input(edges, nodes=n), **sets, **options)

        return (
            f"{name}, {len(edges)} edges",
            ours,
            library.caller(name, n, edges, [*sets.values()], *more),
        )

    n = graphs.size(250_000)
    edges = graphs.edges(n, 4 * n)
    weight = graphs.numbers(1000, len(edges))
    yield pair("matching", n, edges, {})
    yield pair("components", n, edges, {})
    yield pair("bipartite_matching", 2 * n, edges + np.array([0, n]), {}, None)
    yield pair("planarity", n, graphs.mesh(n), {})
    yield pair("shortest_paths", n, edges, {"weight": weight}, 0, 1, source=0, target=1)
    yield pair("spanning_tree", n, edges, {"weight": weight}, 0)
    yield pair("max_flow", n, edges, {"capacity": weight}, 0, 1, source=0, sink=1)
    n = graphs.size(16_000)
    arcs, capacity, cost, supply = graphs.network(n)
    yield pair("weighted_matching", n, arcs, {"weight": capacity}, 0)
    yield pair(
        "min_cost_flow", n, arcs, {"supply": supply, "cost": cost, "capacity": capacity}, None
    )


def timed(call: Call, settings: argparse.Namespace) -> tuple[float, Any]:
    """The median time of several runs, which stop after three seconds, and an answer."""
    clock = time.process_time if settings.clock == "cpu" else time.perf_counter
    times: list[float] = []
    while not times or (len(times) < settings.runs and sum(times) < 3):
        answer = None
        start = clock()
        answer = call()
        times.append(clock() - start)
    return statistics.median(times), answer


def print_header(title: str, *columns: str) -> None:
    print(f"\n### {title}\n\n| {' | '.join(columns)} |\n|{'---|' * len(columns)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--library", required=True, help="the path of libberge.so")
    add_options(parser)
    settings = parser.parse_intermixed_args()
    graphs = Graphs(settings.seed, settings.scale)

    report("Python: short searches in NetworkX", priority_groups(graphs), settings)

    print_header("Python: against peers", "task", "peer", "Berge ms", "peer ms", "ratio")
    for race in races(graphs):
        if any(word in f"{race.name} {race.peer_name}" for word in settings.only):
            (ours, answer), (peer, theirs) = timed(race.ours, settings), timed(race.peer, settings)
            if race.value(answer) != race.value(theirs):
                raise SystemExit(f"{race.name}: Berge and {race.peer_name} disagree")
            times = f"{1000 * ours:.1f} | {1000 * peer:.1f} | {peer / ours:.1f}"
            print(f"| {race.name} | {race.peer_name} | {times} |", flush=True)

    title = "Python: NumPy input against the C calls that build, solve and check"
    print_header(title, "task", "Python ms", "C ms", "ratio")
    for name, python_call, c_call in overheads(graphs, Library(settings.library)):
        if any(word in f"{name} NumPy" for word in settings.only):
            ours, bare = timed(python_call, settings)[0], timed(c_call, settings)[0]
            times = f"{1000 * ours:.1f} | {1000 * bare:.1f} | {ours / bare:.2f}"
            print(f"| {name} | {times} |", flush=True)


if __name__ == "__main__":
    main()
