"""Searches with a target or a cutoff, against exact arithmetic."""

import math
import pickle
import random
from concurrent.futures import ThreadPoolExecutor
from decimal import Decimal
from fractions import Fraction

import berge
import networkx as nx
import numpy as np
import pytest
from berge import _core

NUMBERS = {
    "integers": lambda r: r.randrange(4),
    "tenths": lambda r: r.randrange(9) / 10,
    "floats": lambda r: r.random() * 10 ** r.randrange(-6, 3),
    "decimals": lambda r: Decimal(r.randrange(10**25)).scaleb(-25),
    "some missing": lambda r: r.choice([r.random(), r.random(), math.inf]),
}


def random_graph(r, number):
    graph = r.choice([nx.MultiGraph, nx.MultiDiGraph])()
    graph.add_nodes_from(range(12))
    graph.add_weighted_edges_from((r.randrange(12), r.randrange(12), number(r)) for _ in range(25))
    return graph


def exact_distances(graph):
    def weigh(_u, _v, keyed):
        least = min(data["weight"] for data in keyed.values())
        return None if least == math.inf else Fraction(str(least))

    return nx.single_source_dijkstra_path_length(graph, 0, weight=weigh, backend="networkx")


def as_kind(x, like):
    return float(x) if isinstance(like, float) else x


@pytest.mark.parametrize("number", NUMBERS.values(), ids=NUMBERS)
def test_every_digit_counts(number):
    for seed in range(12):
        r = random.Random(seed)
        data = random_graph(r, number)
        graph, exact = berge.Graph(data), exact_distances(data)
        for cutoff in exact.values():
            for most in cutoff, max(0, cutoff - Fraction(1, 10**60)):
                near = berge.shortest_paths(graph, 0, cutoff=most)
                like = near.distance[0]
                assert near.distance == {v: as_kind(x, like) for v, x in exact.items() if x <= most}
                assert near.exact and list(near.distance.values()) == sorted(near.distance.values())
        for target in data:
            found = berge.shortest_paths(graph, 0, target)
            assert found.exact and bool(found) == (target in exact)
            if found:
                assert found.value == as_kind(exact[target], found.value)
                assert exact_distances(data.subgraph(found.path))[target] == exact[target]
                assert found.distance[target] == found.value
            assert berge.check(data, found.certificate()).value == found.value


def test_a_near_search_prepares_once_and_solves_no_more(monkeypatch):
    made, searcher = [], _core.searcher
    monkeypatch.setattr(_core, "searcher", lambda native: made.append(1) or searcher(native))
    monkeypatch.setattr(_core, "solve", None)
    monkeypatch.setattr(_core, "check_claim", None)
    graph = berge.Graph([(v, v + 1, 1 + 1 / (v + 3)) for v in range(1000)] + [(-1, -2, 1)])

    def ask(v):
        to, near = berge.shortest_paths(graph, v, v + 2), berge.shortest_paths(graph, v, cutoff=3)
        assert (to.error_bound, to.unchecked, to.options) == (0, (), {"source": v, "target": v + 2})
        return to.path == list(near.distance) == near.path_to(v + 2) and "optimal" in repr(to)

    with ThreadPoolExecutor(4) as pool:
        assert all(pool.map(ask, range(900)))
    apart = berge.shortest_paths(graph, -1, 5)
    assert (apart.status, apart.value, hasattr(apart, "path")) == ("unreachable", None, False)
    assert made == [1]


def test_a_far_target_is_left_to_the_whole_search():
    nodes = np.arange(200_000)
    graph = berge.Graph(np.column_stack([nodes, nodes + 1]))
    for target, is_local in (1000, True), (199_000, False):
        found = berge.shortest_paths(graph, 0, target)
        assert (found.value, "_fields" not in vars(found)) == (target, is_local)
    assert berge.shortest_paths(graph, 0, 199_000, cutoff=math.inf).value == 199_000


EDGES = [("a", "b", 0.1), ("b", "c", 0.2), ("c", "d", 4)]


@pytest.mark.parametrize("prepare", [berge.Graph, list])
def test_the_result_of_a_cutoff(prepare):
    graph = prepare(EDGES)
    for near in (
        (found := berge.shortest_paths(graph, "a", cutoff=0.3)),
        pickle.loads(pickle.dumps(found)),
    ):
        assert near.distance == {"a": 0, "b": 0.1, "c": 0.3}
        assert near.predecessor == {"b": "a", "c": "b"}
        assert (near.path_to("c"), near.path_to("d"), near.value) == (["a", "b", "c"], None, None)
        assert repr(near) == "<Nearby: optimal; 3 nodes reached>" and not hasattr(near, "path")
    assert berge.shortest_paths(graph, "a", "c", cutoff=np.float32(0.3)).path == ["a", "b", "c"]
    assert not berge.shortest_paths(graph, "a", "d", cutoff=4)
    assert berge.shortest_paths(graph, "a", "d", cutoff=math.inf).value == 4.3
    assert berge.shortest_paths(graph, "a", cutoff=1, weight=None).distance == {"a": 0, "b": 1}
    assert berge.shortest_paths(graph, "a", "d", cutoff=6, weight=[1, 2, 3]).value == 6


def test_the_rest_of_an_answer_comes_on_demand(tmp_path):
    found = berge.shortest_paths(berge.Graph(EDGES), "a", "c")
    whole = berge.shortest_paths(EDGES, "a", "c")
    assert isinstance(found, berge.ShortestPaths)
    assert (found.report(), found.witness) == (whole.report(), whole.witness)
    assert repr(pickle.loads(pickle.dumps(found))) == repr(whole)
    found.save_graph(tmp_path / "graph.graphml")
    assert berge.check(tmp_path / "graph.graphml", found.certificate()).value == Decimal("0.3")


def test_weights_that_need_the_whole_search():
    negative = berge.Graph([(0, 1, 5), (0, 2, 9), (2, 1, -7)])
    assert berge.shortest_paths(negative, 0, 1).value == 2
    with pytest.raises(berge.InputError, match="negative") as error:
        berge.shortest_paths(negative, 0, cutoff=6)
    assert error.value.edge == (2, 1)
    spread = berge.Graph([(0, 1, 1e-200), (1, 2, 1.5), (2, 3, 1e200)])
    assert berge.shortest_paths(spread, 0, 3).value == 1e200
    assert list(berge.shortest_paths(spread, 0, cutoff=1.6).distance) == [0, 1, 2]
    assert not berge.shortest_paths(spread, 0, 3, cutoff=1.6)
    thirds = berge.Graph([(0, 1, Fraction(2, 3)), (1, 2, Fraction(1, 3)), (2, 3, 1)])
    near = berge.shortest_paths(thirds, 0, 1, cutoff=Fraction(2, 3))
    assert (near.path, near.exact) == ([0, 1], False)


@pytest.mark.parametrize("cutoff", [-1, math.nan, -math.inf, Decimal("nan"), np.ma.masked, "3"])
def test_a_bad_cutoff(cutoff):
    with pytest.raises(TypeError if isinstance(cutoff, str) else berge.InputError, match="cutoff"):
        berge.shortest_paths(EDGES, "a", cutoff=cutoff)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_networkx_searches_a_prepared_graph(kind, monkeypatch):
    monkeypatch.setattr(_core, "solve", None)
    r, data = random.Random(1), kind(name="roads")
    data.add_nodes_from(range(40), colour="red")
    data.add_weighted_edges_from((r.randrange(30), r.randrange(30), 2**e) for e in range(70))
    calls = [
        lambda G: nx.dijkstra_path(G, 0, 9),
        lambda G: nx.dijkstra_path_length(G=G, source=0, target=9),
        lambda G: nx.single_source_dijkstra(G, 0, cutoff=2**50),
        lambda G: nx.single_source_dijkstra_path(G, 0),
        lambda G: nx.single_source_dijkstra_path_length(G, 0, 2**50),
        lambda G: nx.single_source_shortest_path_length(G, 0, 1.5),
        lambda G: {v: len(p) for v, p in nx.single_source_shortest_path(G, 0, 2).items()},
    ]
    graph = berge.Graph(data)
    for call in calls:
        assert call(graph) == call(data)
    for options in {"radius": 2, "center": False}, {"radius": 2**50, "distance": "weight"}:
        ours, theirs = nx.ego_graph(graph, 0, **options), nx.ego_graph(data, 0, **options)
        assert type(ours) is kind and nx.utils.graphs_equal(ours, theirs)
    for target in 35, "stranger":
        with pytest.raises(nx.NetworkXNoPath):
            nx.dijkstra_path(graph, 0, target)
    with pytest.raises(nx.NodeNotFound):
        nx.dijkstra_path(graph, "stranger", 0)
    with pytest.raises(NotImplementedError):
        nx.is_bipartite(graph)


def test_the_backend_reads_only_what_is_near_and_sees_edits():
    graph, asked = nx.path_graph(1000), set()

    def weight(u, _v, data):
        asked.add(u)
        return data.get("weight", 1)

    assert nx.dijkstra_path_length(graph, 500, 503, weight, backend="berge") == 3
    assert len(nx.ego_graph(graph, 500, 3, distance=weight, backend="berge")) == 7
    assert asked <= set(range(497, 504))
    graph[500][501]["weight"] = 2
    assert nx.dijkstra_path_length(graph, 500, 503, backend="berge") == 4
