"""The backend gives NetworkX's answer or declines, on seeded random calls of every function: graphs
and views of each kind, numbers of each type, cutoffs on a boundary, weight functions and iterators."""

import inspect
import math
import random
import warnings
from decimal import Decimal
from fractions import Fraction

import berge._networkx as backend
import networkx as nx
import numpy as np
import pytest
from berge._backend_info import get_info

SEEDS = range(150)
NAMES = list(get_info()["functions"])
KINDS = [nx.Graph, nx.Graph, nx.DiGraph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph]

# On these NetworkX's simplex method may lose a flow to rounding, or never end.
INEXACT = [
    lambda r: r.randrange(1, 8) / 10,
    lambda r: r.randrange(1, 4) / 10,
    lambda r: r.randrange(-3, 8) / 10,
    lambda r: r.random(),
    lambda r: r.choice([0.1, 0.2, 0.4, 0.7, 1e18]),
    lambda r: np.float32(r.randrange(1, 8) / 10),
    lambda r: np.float64(r.randrange(1, 8) / 10),
]
EXACT = [
    lambda r: r.randrange(9),
    lambda r: r.randrange(-2, 9),
    lambda r: r.randrange(-1, 9) / 4,
    lambda r: r.choice([1, 2, 0.5, True]),
    lambda r: r.choice([1, 2, 3, 4, 5, 6, 2**70 + 1]),
    lambda r: r.choice([*range(1, 9), math.inf]),
    lambda r: r.choice([*range(1, 20), math.nan, None]),
    lambda r: Fraction(r.randrange(9), r.choice([2, 4, 5, 3])),
    lambda r: Decimal(r.randrange(30)) / 10,
    lambda r: np.int8(r.randrange(120)),
    lambda r: np.uint8(r.randrange(250)),
    lambda r: np.uint16(r.randrange(9)),
    lambda r: np.int32(r.randrange(9)),
]


def random_view(r, graph):
    edges = {edge[:2] for edge in graph.edges if r.random() < 0.8}
    views = [
        lambda: graph.subgraph(v for v in graph if r.random() < 0.9),
        lambda: nx.subgraph_view(graph, filter_edge=lambda u, v, *_: (u, v) in edges),
        lambda: nx.subgraph_view(graph, filter_edge=lambda u, v, *_: (u + v) % 3 > 0),
        lambda: graph.edge_subgraph(e for e in graph.edges if e[:2] in edges),
        lambda: graph.to_undirected(as_view=True),
        lambda: graph.to_directed(as_view=True),
        lambda: graph.reverse(copy=False) if graph.is_directed() else graph.copy(as_view=True),
    ]
    return r.choice(views)() if r.random() < 0.4 else graph


def random_graph(r, numbers, two_sided):
    graph, n, number = r.choice(KINDS)(), r.randrange(9), r.choice(numbers)
    graph.add_nodes_from(r.sample(range(n), n))
    for _ in range(r.randrange(4 * n + 1)):
        u, v = r.randrange(n), r.randrange(n)
        if not two_sided or u % 2 < v % 2:
            graph.add_edge(
                u, v, **{k: number(r) for k in ("weight", "capacity") if r.random() < 0.95}
            )
    if n > 2:
        demands = r.choice([(-2, 2, 0), (-2, 1, 1), (-2, 1, 0), (-0.5, 0.5, 0)])
        nx.set_node_attributes(graph, dict(enumerate(demands)), "demand")
    return random_view(r, graph)


def random_keywords(r, name, parameters):
    """A function that makes the arguments afresh, since some can be used only once."""
    weights = ["weight"] * 6 + [None, "absent"]
    if "path" in name or "source" in name or "negative" in name:
        weights += [
            lambda u, v, d: d["weight"],
            lambda u, v, _: None if u == 1 else (2 * u + v) / 10,
            lambda u, v, _: abs(u - 2 * v) - 1,
        ]
    choices = {
        "source": [0, 0, 1],
        "root": [None, None, 0],
        "target": [3, 2, 0, *([None] * 4 if name.startswith("single") else [])],
        "cutoff": [None, None, 0, -1, 1.5, 2, 0.3, 0.6, 0.7, 0.1 + 0.2, math.inf, math.nan],
        "weight": weights,
        "radius": [0, 1, 1.5, 0.3, 3],
        "distance": [None, "weight"],
        "algorithm": ["kruskal", "kruskal", "prim", "boruvka"],
        "top_nodes": [None, set, list, iter, iter],
        "flow_func": [None, None, nx.flow.edmonds_karp],
        **{key: [0] for key in ("_s", "s", "n")},
        **{key: [True, False] for key in ("center", "undirected")},
        **{key: [1] for key in ("_t", "t")},
        **{
            key: [True, False]
            for key in ("maxcardinality", "counterexample", "keys", "data", "ignore_nan")
        },
    }
    chosen = {key: r.choice(values) for key, values in choices.items() if key in parameters}
    make = chosen.pop("top_nodes", None)
    return lambda graph: (
        chosen | ({"top_nodes": make([v for v in graph if v % 2 == 0])} if make else {})
    )


def close(x):
    """For totals, which NetworkX and Berge add up in different orders."""
    return pytest.approx(float(x), rel=1e-6, abs=1e-9)


def length(graph, keywords, nodes):
    weigh = nx.algorithms.shortest_paths.weighted._weight_function(graph, keywords.get("weight"))
    total = 0
    for u, v in nx.utils.pairwise(nodes):
        total += weigh(u, v, graph._adj[u][v])
    return total


def routes(graph, keywords, found):
    """Lengths must be equal to the last bit; a path stands for its ends and its length."""
    if isinstance(found, list):
        return found[0], found[-1], length(graph, keywords, found)
    if isinstance(found, tuple):
        return [routes(graph, keywords, part) for part in found]
    if isinstance(found, dict):
        return {v: routes(graph, keywords, x) for v, x in found.items()}
    return found


def weight_of(graph, keywords, edges):
    return sum(Fraction(str(graph._adj[u][v].get(keywords.get("weight"), 1) + 0)) for u, v in edges)


def flow(graph, amounts, weight):
    assert {u: set(row) for u, row in amounts.items()} == {u: set(graph[u]) for u in graph}
    net, cost = dict.fromkeys(graph, 0.0), 0.0
    for u, v, *key in graph.to_directed().edges:
        data, amount = graph.edges[u, v, *key], amounts[u][v][key[0]] if key else amounts[u][v]
        assert 0 <= float(amount) <= max(0, float(data.get("capacity", math.inf))) * (1 + 1e-6)
        net[u] += float(amount)
        net[v] -= float(amount)
        cost += float(amount) * float(data.get(weight, 0)) if amount and weight else 0
    return [round(net[v], 4) for v in graph if abs(net[v]) < 1e6], close(cost)


def measure(name, graph, keywords, found):
    """What is left of an answer when the choice among equally good ones is taken away."""
    if name == "ego_graph":
        return type(found), dict(found.nodes), nx.to_dict_of_dicts(found)
    if name.startswith("eulerian_"):
        assert all(a[1] == b[0] for a, b in nx.utils.pairwise(found))
        ends = (lambda e: e[:2]) if graph.is_directed() else lambda e: sorted(e[:2])
        return found and found[0][0], sorted((*ends(edge), *edge[2:]) for edge in found)
    if name == "find_negative_cycle":
        return found[0] == found[-1] and length(graph, keywords, found) < 0
    if name.startswith("all_pairs") or name == "johnson":
        return routes(graph, keywords, dict(found))
    if name == "floyd_warshall_numpy":
        return found.tolist()
    if name.startswith("floyd_warshall"):
        before, distance = found if "predecessor" in name else ({}, found)
        for s, row in before.items():
            for v, u in row.items():
                assert distance[s][u] + length(graph, keywords, [u, v]) == distance[s][v]
        rows = [[distance[s][v] for v in graph] for s in graph]
        return rows, {s: set(row) for s, row in before.items()}
    if "path" in name or "source" in name:
        return routes(graph, keywords, found)
    if name.endswith("weight_matching"):
        assert nx.is_matching(graph, found)
        size = len(found) if keywords.get("maxcardinality", True) else None
        return size, close(weight_of(graph, keywords, found))
    if name.endswith("_matching"):
        assert all(found[v] == u for u, v in found.items())
        edges = [(u, v) for u, v in found.items() if graph.has_edge(u, v)]
        return len(found), close(weight_of(graph, keywords, edges)) if "weight" in name else None
    if name.endswith("arborescence"):
        assert nx.is_arborescence(found) and list(found) == list(graph)
        assert all(graph.has_edge(u, v) for u, v in found.edges())
        return type(found), close(sum(float(w) for *_, w in found.edges(data="weight")))
    if "spanning" in name:
        edges = list(found.edges(data=True) if name.endswith("tree") else found)
        return edges if keywords["algorithm"] == "kruskal" else sorted(map(len, edges))
    if name in ("check_planarity", "get_counterexample"):
        planar, witness = found if name == "check_planarity" else (False, found)
        if planar:
            witness.check_structure()
        assert witness is None or nx.is_planar(witness) == planar
        assert witness is None or all(
            graph.has_edge(u, v) or graph.has_edge(v, u) for u, v in witness.edges
        )
        return planar, witness is None
    if name in ("maximum_flow", "network_simplex"):
        return close(found[0]), flow(graph, found[1], keywords.get("weight"))
    if name in ("min_cost_flow", "max_flow_min_cost"):
        return flow(graph, found, keywords["weight"])
    if name == "stoer_wagner":
        assert all(found[1]) and sorted(found[1][0] + found[1][1]) == sorted(graph)
        across = nx.edge_boundary(graph, *found[1])
        return close(found[0]), close(weight_of(graph, keywords, across))
    if name == "minimum_cut":
        return (
            close(found[0]),
            0 in found[1][0],
            1 in found[1][1],
            len(found[1][0]) + len(found[1][1]),
        )
    if name.endswith(("_value", "_cost")):
        return close(found)
    if name in ("strongly_connected_components", "biconnected_components", "bridge_components"):
        return set(map(frozenset, found))
    if name == "biconnected_component_edges":
        return sorted(sorted(map(sorted, edges)) for edges in found)
    if name in ("articulation_points", "bridges"):
        return sorted(sorted(x) if name == "bridges" else x for x in found)
    return list(found) if name.endswith("_components") and "number" not in name else found


def function_named(name):
    modules = (nx, nx.bipartite, nx.planarity, nx.connectivity)
    return next(getattr(module, name) for module in modules if hasattr(module, name))


def outcome(name, graph, keywords, which):
    """The measured answer, or the type of NetworkX's objection. Any other failure of NetworkX's is
    no answer to compare with."""
    if name.endswith("arborescence") and which == "networkx":
        graph = graph.copy()  # it shifts the weights in place: twice, where a view shares them
    try:
        with warnings.catch_warnings(action="ignore"):
            found = function_named(name)(graph, **keywords, backend=which)
            found = list(found) if hasattr(found, "__next__") else found
    except (nx.NetworkXException, ValueError, KeyError) as error:
        return type(error)
    except (TypeError, ArithmeticError):
        if which == "berge":
            raise
        return NotImplemented
    return measure(name, graph, keywords, found)


def plain(x):
    """Without the tolerances, which only one side of a comparison may have."""
    if isinstance(x, list | tuple):
        return type(x)(map(plain, x))
    return x.expected if isinstance(x, type(close(0))) else x


@pytest.mark.parametrize("name", NAMES)
def test_random_calls(name):
    parameters = inspect.signature(getattr(backend, name)).parameters
    numbers = EXACT if "cost" in name or "simplex" in name else EXACT + INEXACT
    answered = 0
    for seed in SEEDS:
        r = random.Random(f"{name} {seed}")
        graph = random_graph(r, numbers, two_sided="top_nodes" in parameters)
        if name == "get_counterexample" and seed % 10 == 0:
            graph = random_view(r, nx.complete_graph(6, r.choice(KINDS)))
        if "euler" in name and seed % 2 == 0:
            walk = [0, *r.choices(range(4), k=7), r.randrange(2)]
            graph = r.choice(KINDS)(list(nx.utils.pairwise(walk)))
        keywords = random_keywords(r, name, parameters)
        before = repr((graph.nodes.data(), graph.edges.data()))
        given = keywords(graph)
        try:
            ours = outcome(name, graph, given, "berge")
        except NotImplementedError:
            assert list(given.get("top_nodes", ())) == list(keywords(graph).get("top_nodes", ()))
            continue
        finally:
            assert repr((graph.nodes.data(), graph.edges.data())) == before
        theirs = outcome(name, graph, keywords(graph), "networkx")
        if theirs is not NotImplemented and not is_beyond_networkx(name, graph, ours, theirs):
            assert plain(theirs) == ours, (seed, given, graph.edges.data())
            answered += not isinstance(ours, type)
    assert answered >= 3


def is_beyond_networkx(name, graph, ours, theirs):
    """Where NetworkX fails on a question that has an answer."""
    numbers = [x for *_, data in graph.edges(data=True) for x in data.values()]
    if name == "minimum_weight_full_matching":  # SciPy takes no such numbers
        return theirs is ValueError and any(isinstance(x, Fraction | Decimal) for x in numbers)
    # It can detect a negative cycle and then fail to list it.
    return name == "find_negative_cycle" and ours is True and theirs is not True


@pytest.mark.parametrize("algorithm", ["kruskal", "prim", "boruvka"])
@pytest.mark.parametrize("function", [nx.minimum_spanning_edges, nx.maximum_spanning_edges])
def test_spanning_edges_come_in_the_order_of_the_algorithm(function, algorithm):
    for seed in range(20):
        graph, r = nx.gnm_random_graph(12, 20, seed), random.Random(seed)
        for *_, data in graph.edges(data=True):
            data["weight"] = r.random() * r.choice([1e-20, 1, 1e18])
        ours, theirs = (list(function(graph, algorithm, backend=b)) for b in ("berge", "networkx"))
        assert ours == theirs
        assert all(a[2] is b[2] for a, b in zip(ours, theirs, strict=True))


def test_a_cutoff_between_two_sums_of_the_same_decimals():
    for first, second in ((0.1, 0.2), (0.3, 0)), ((0.3, 0), (0.1, 0.2)):
        graph = nx.DiGraph()
        graph.add_weighted_edges_from(
            [(0, 1, first[0]), (1, 3, first[1]), (0, 2, second[0]), (2, 3, second[1])]
        )
        assert nx.single_source_dijkstra_path_length(graph, 0, 0.3, backend="berge")[3] == 0.3


def test_a_weight_function_is_asked_only_about_what_the_source_reaches():
    graph = nx.Graph([(0, 1, {"km": 1}), (1, 2, {"km": 2}), (7, 8, {})])
    assert nx.dijkstra_path(graph, 0, 2, lambda u, v, d: d["km"], backend="berge") == [0, 1, 2]


def test_a_search_follows_a_filter_that_shows_one_direction():
    view = nx.subgraph_view(nx.path_graph(3), filter_edge=lambda u, v: u > v)
    assert nx.single_source_shortest_path_length(view, 2, backend="berge") == {2: 0, 1: 1, 0: 2}
    with pytest.raises(NotImplementedError):
        nx.connected_components(view, backend="berge")


def test_a_class_that_lists_other_edges_is_declined():
    complement = nx.algorithms.approximation.kcomponents._AntiGraph(nx.path_graph(4))
    with pytest.raises(NotImplementedError):
        backend.max_weight_matching(complement)


@pytest.mark.parametrize("name", [name for name in NAMES if "dijkstra" in name or "ego" in name])
def test_random_calls_that_read_only_a_region(name, monkeypatch):
    monkeypatch.setattr(backend.search, "most_nodes", len)
    test_random_calls(name)


def test_an_iterator_is_whole_for_networkx():
    graph = nx.Graph()
    graph.add_weighted_edges_from([("a", 1, math.inf), ("a", 2, 2), ("b", 1, 3), ("b", 2, 1)])
    top = iter("ab")
    with pytest.raises(NotImplementedError):
        nx.bipartite.minimum_weight_full_matching(graph, top, backend="berge")
    assert list(top) == ["a", "b"]
    graph["a"][1]["weight"] = 1
    graph.add_edge("a", "b")  # that this joins two top nodes shows only once they are read
    expected = nx.bipartite.minimum_weight_full_matching(graph, "ab")
    assert nx.bipartite.minimum_weight_full_matching(graph, iter("ab"), backend="berge") == expected


LONG_PATH = nx.disjoint_union(nx.path_graph(3000), nx.path_graph(3))


def is_biconnected(graph):
    """A user's function, which only shares its name with NetworkX's."""
    return len(list(nx.biconnected_components(graph))) == 1


@pytest.mark.parametrize(
    ("call", "taken"),
    [
        (lambda: nx.max_weight_matching(nx.path_graph(50)), True),
        (lambda: nx.minimum_spanning_tree(G=LONG_PATH), True),
        (lambda: nx.single_source_dijkstra_path_length(LONG_PATH, 0), True),
        (lambda: nx.single_source_dijkstra_path_length(G=LONG_PATH, source=0), True),
        (lambda: nx.single_source_dijkstra_path_length(LONG_PATH, 3001), False),
        (lambda: nx.single_source_dijkstra_path_length(LONG_PATH, 0, 5), False),
        (lambda: nx.single_source_dijkstra_path_length(LONG_PATH, 0, weight=lambda *_: 1), False),
        (lambda: nx.single_source_dijkstra(LONG_PATH, 0, target=5), False),
        (lambda: nx.dijkstra_path(LONG_PATH, 0, 5), False),
        (lambda: nx.ego_graph(LONG_PATH, 7, 2), False),
        (lambda: nx.ego_graph(LONG_PATH, 7, 2, distance="weight"), False),
        (lambda: nx.biconnected_components(LONG_PATH), True),
        (lambda: nx.articulation_points(LONG_PATH), True),
        (lambda: nx.bridges(LONG_PATH), True),
        (lambda: nx.bridges(LONG_PATH, 3001), False),
        (lambda: nx.is_biconnected(LONG_PATH), False),
        (lambda: is_biconnected(LONG_PATH), True),
        (lambda: nx.strongly_connected_components(LONG_PATH.to_directed()), True),
        (lambda: nx.is_strongly_connected(LONG_PATH.to_directed()), False),
        (lambda: nx.eulerian_circuit(nx.cycle_graph(50, nx.DiGraph)), True),
        (lambda: nx.eulerian_path(nx.path_graph(50)), True),
        (lambda: nx.eulerian_path(LONG_PATH), False),
        (lambda: nx.is_eulerian(LONG_PATH), False),
        (lambda: nx.is_connected(LONG_PATH), False),
        (lambda: nx.minimum_spanning_tree(nx.path_graph(3)), False),
    ],
)
def test_a_priority_takes_only_calls_that_gain(call, taken, monkeypatch):
    conversions = []
    monkeypatch.setattr(
        backend, "convert_from_nx", lambda graph, **_: conversions.append(1) or graph
    )
    with (
        nx.config.backend_priority(algos=["berge"], generators=["berge"]),
        nx.config(cache_converted_graphs=False),
    ):
        call()
    assert bool(conversions) == taken
