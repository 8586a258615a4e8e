"""The backend beside NetworkX itself, on random graphs: the same optima, shapes and exceptions."""

import gc
import inspect
import math
import random
from fractions import Fraction

import berge._networkx as backend
import networkx as nx
import pytest
from berge._backend_info import get_info

KINDS = [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]


def random_graph(seed):
    r = random.Random(seed)
    graph, n, least = KINDS[seed % 4](), r.randrange(9), r.choice([0, 0, -2])
    scale = r.choice([1, 1, 0.25])
    graph.add_nodes_from(r.sample(range(n), n))
    for _ in range(r.randrange(4 * n + 1)):
        data = {"weight": r.randrange(least, 9) * scale, "capacity": r.randrange(7) * scale}
        graph.add_edge(
            r.randrange(n), r.randrange(n), **{k: x for k, x in data.items() if r.random() < 0.9}
        )
    if n > 1:
        nx.set_node_attributes(graph, {0: -2, 1: r.choice([2, 2, 2, 1])}, "demand")
    return graph


def matching(graph, edges):
    assert nx.is_matching(graph, edges)
    return sum(graph.edges[edge].get("weight", 1) for edge in edges)


def sized_matching(graph, edges):
    return len(edges), matching(graph, edges)


def path(graph, nodes):
    weigh = nx.algorithms.shortest_paths.weighted._weight_function(graph, "weight")
    steps = nx.utils.pairwise(nodes)
    return nodes[0], nodes[-1], sum(weigh(u, v, graph[u][v]) for u, v in steps)


def paths(graph, result):
    return result[0], {v: path(graph, nodes) for v, nodes in result[1].items()}


def flow(graph, amounts):
    """The net outflow of each node, and the cost, of a flow that keeps within the capacities."""
    assert {u: set(row) for u, row in amounts.items()} == {u: set(graph[u]) for u in graph}
    graph, net, cost = graph.to_directed(), dict.fromkeys(graph, 0), 0
    for u, v, *key in graph.edges:
        data, amount = graph.edges[u, v, *key], amounts[u][v][key[0]] if key else amounts[u][v]
        assert 0 <= amount <= data.get("capacity", math.inf)
        net[u] += amount
        net[v] -= amount
        cost += amount * data.get("weight", 0)
    return net, cost


def planarity(graph, result):
    planar, witness = result
    simple = nx.Graph(graph)
    simple.remove_edges_from(list(nx.selfloop_edges(simple)))
    if planar:
        assert gc.isenabled()
        witness.check_structure()
        assert nx.utils.edges_equal(nx.Graph(witness).edges, simple.edges)
        return list(witness)
    assert not nx.is_planar(witness) and all(simple.has_edge(*edge) for edge in witness.edges)
    return None


def cycle(graph, nodes):
    first, last, weight = path(graph, nodes)
    return first == last and weight < 0


def sets(_, components):
    return set(map(frozenset, components))


def same(_, result):
    return result


CALLS = [
    (nx.max_weight_matching, (), matching),
    (nx.max_weight_matching, (True,), sized_matching),
    (nx.min_weight_matching, (), sized_matching),
    (nx.bipartite.maximum_matching, (), lambda _, mate: len(mate)),
    (nx.is_bipartite, (), same),
    (nx.is_directed_acyclic_graph, (), same),
    (nx.check_planarity, (True,), planarity),
    (nx.connected_components, (), lambda _, result: list(result)),
    (nx.weakly_connected_components, (), lambda _, result: list(result)),
    (nx.strongly_connected_components, (), sets),
    (nx.is_strongly_connected, (), same),
    (nx.node_connected_component, (2,), same),
    (nx.single_source_dijkstra, (0,), paths),
    (nx.single_source_dijkstra, (0, None, 4), paths),
    (nx.dijkstra_path, (0, 3), path),
    (nx.dijkstra_path_length, (0, 3, lambda u, v, _: None if u == 1 else 2 * u + v), same),
    (nx.single_source_bellman_ford, (0,), paths),
    (nx.bellman_ford_path, (0, 3), path),
    (nx.single_source_shortest_path_length, (0, 1.5), same),
    (nx.negative_edge_cycle, (), same),
    (nx.minimum_spanning_tree, (), lambda _, t: (type(t), dict(t.nodes), t.size("weight"))),
    (nx.maximum_spanning_edges, (), lambda _, e: [(len(x), x[-1].get("weight", 1)) for x in e]),
    (nx.maximum_flow, (0, 1), lambda graph, result: (result[0], flow(graph, result[1])[0])),
    (nx.minimum_cut, (0, 1), same),
    (nx.stoer_wagner, (), lambda graph, cut: (cut[0], nx.cut_size(graph, *cut[1], "weight"))),
    (nx.min_cost_flow_cost, (), same),
    (nx.network_simplex, (), lambda graph, result: (result[0], flow(graph, result[1]))),
    (nx.max_flow_min_cost, (0, 1), flow),
]


def outcome(function, graph, arguments, measure, name):
    try:
        return measure(graph, function(graph, *arguments, backend=name))
    except (nx.NetworkXException, KeyError) as error:
        return type(error)


@pytest.mark.parametrize(
    ("function", "arguments", "measure"), CALLS, ids=[c[0].__name__ for c in CALLS]
)
def test_agreement(function, arguments, measure):
    answered = 0
    for seed in range(300):
        graph = random_graph(seed)
        try:
            ours = outcome(function, graph, arguments, measure, "berge")
        except NotImplementedError:
            continue
        assert ours == outcome(function, graph, arguments, measure, "networkx"), seed
        answered += not isinstance(ours, type)
    assert answered >= 5


def test_negative_cycles():
    graphs = [graph for graph in map(random_graph, range(300)) if len(graph)]
    found = [outcome(nx.find_negative_cycle, graph, (0,), cycle, "berge") for graph in graphs]
    assert set(found) == {True, nx.NetworkXError}
    for graph, verdict in zip(graphs, found, strict=True):
        lengths = outcome(nx.single_source_bellman_ford, graph, (0,), same, "networkx")
        assert (verdict is True) == (lengths is nx.NetworkXUnbounded)


def test_signatures_are_those_of_networkx():
    def parameters(function):
        listed = inspect.signature(function).parameters.values()
        return [(p.name, p.default) for p in listed if "backend" not in p.name]

    for name in get_info()["functions"]:
        original = nx.utils.backends._registered_algorithms[name].orig_func
        assert parameters(getattr(backend, name)) == parameters(original), name


def chain(*weights):
    return nx.DiGraph((i, i + 1, {"weight": w, "capacity": 1}) for i, w in enumerate(weights))


@pytest.mark.parametrize(
    ("function", "arguments"),
    [
        (nx.dijkstra_path_length, (chain(1, -1), 0, 2)),
        (nx.dijkstra_path_length, (chain(1, math.inf), 0, 2)),
        (nx.dijkstra_path_length, (chain(1, 2**70 + 1), 0, 2)),
        (nx.dijkstra_path_length, (chain(1e-30, 0.5), 0, 2)),
        (nx.max_weight_matching, (nx.Graph(chain(Fraction(1, 3))),)),
        (nx.min_weight_matching, (nx.Graph(chain(1e-30, 0.5)),)),
        (nx.negative_edge_cycle, (nx.Graph(chain(-1e-30, 0.5)),)),
        (
            nx.maximum_flow_value,
            (chain(1), 0, 1, "capacity", lambda *a, **k: nx.flow.dinitz(*a, **k)),
        ),
    ],
)
def test_declining(function, arguments):
    with pytest.raises(NotImplementedError):
        function(*arguments, backend="berge")
    expected = function(*arguments)
    with nx.config.backend_priority(algos=["berge"]):
        found = function(*arguments)
    assert (
        sets(None, found) == sets(None, expected) if isinstance(found, set) else found == expected
    )


def test_random_floats_are_answered():
    graph, r = nx.gnm_random_graph(200, 1000, seed=1), random.Random(1)
    nx.set_edge_attributes(graph, {edge: r.random() for edge in graph.edges}, "weight")
    lengths = nx.single_source_dijkstra_path_length
    assert lengths(graph, 0, backend="berge") == lengths(graph, 0)
    ours, theirs = (nx.max_weight_matching(graph, backend=name) for name in ("berge", "networkx"))
    assert sets(graph, ours) == sets(graph, theirs)


def test_rounded_flows_keep_within_their_capacities():
    graph, r = nx.gnm_random_graph(100, 1000, seed=1, directed=True), random.Random(1)
    nx.set_edge_attributes(graph, {edge: r.random() for edge in graph.edges}, "capacity")
    value, amounts = nx.maximum_flow(graph, 0, 1, backend="berge")
    assert value == pytest.approx(nx.maximum_flow_value(graph, 0, 1), rel=1e-12)
    assert flow(graph, amounts)[0][0] == pytest.approx(value, rel=1e-12)


def test_demands_that_balance_only_as_floats_are_declined():
    graph = nx.DiGraph([(0, 3), (1, 3), (2, 3)])
    nx.set_node_attributes(graph, {0: -1 / 3, 1: -1 / 3, 2: -1 / 3, 3: 1}, "demand")
    with pytest.raises(NotImplementedError):
        nx.min_cost_flow(graph, backend="berge")
    graph.nodes[3]["demand"] = 1.5
    with pytest.raises(nx.NetworkXUnfeasible):
        nx.min_cost_flow(graph, backend="berge")


def test_edits_are_seen_without_a_warning():
    graph = nx.Graph(chain(1, 2))
    assert nx.max_weight_matching(graph, backend="berge") == {(1, 2)}
    graph[0][1]["weight"] = 3
    assert nx.max_weight_matching(graph, backend="berge") == {(0, 1)}


def test_functions_that_return_graphs_follow_the_generators(monkeypatch):
    monkeypatch.setattr(backend, "check_planarity", lambda *_: "reached")
    with nx.config.backend_priority(algos=["berge"]):
        assert nx.check_planarity(chain(1)) != "reached"
    with nx.config.backend_priority(generators=["berge"]):
        assert nx.check_planarity(chain(1)) == "reached"
