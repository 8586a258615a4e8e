"""All pairs against SciPy and NetworkX."""

import math
import pickle
import random
from decimal import Decimal

import berge
import networkx as nx
import numpy as np
import pytest
import scipy.sparse as sp
from scipy.sparse import csgraph

ROADS = [("a", "b", Decimal("0.1")), ("b", "c", Decimal("0.2")), ("a", "c", 1)]


def floats(kind, n):
    chance = np.random.default_rng(n)
    weights = chance.random((n, n)) * (chance.random((n, n)) < (1 if kind == "dense" else 3 / n))
    if kind == "tails":
        weights **= 6
    arcs = sp.coo_array(weights)
    height = chance.random(n) * (kind == "negative")
    return sp.csr_array((arcs.data + height[arcs.row] - height[arcs.col], arcs.coords), (n, n))


@pytest.mark.parametrize("kind", ["sparse", "dense", "tails", "negative"])
@pytest.mark.parametrize("sources", [None, [7, 3], range(20, 0, -1)])
def test_against_scipy(kind, sources):
    matrix = floats(kind, 60)
    result = berge.all_pairs(matrix, sources, predecessors=True)
    distances, before = csgraph.bellman_ford(matrix, indices=sources, return_predecessors=True)
    np.testing.assert_allclose(result.distances, distances, rtol=1e-9)
    np.testing.assert_array_equal(result.predecessors, before)
    trees = [tree.array("distance") for tree in berge.shortest_path_trees(matrix, sources)]
    np.testing.assert_allclose(trees, result.distances, rtol=1e-15)
    checked = berge.check(matrix, result, problem="all-pairs", sources=sources)
    np.testing.assert_array_equal(checked.distances, result.distances)


def test_names_and_exact_numbers():
    result = berge.all_pairs(ROADS)
    assert (result.sources, result.distance("a", "c"), result.distance("c", "a")) == (
        list("abc"),
        0.3,
        math.inf,
    )
    assert (result.path("a", "c"), result.path("c", "a"), result.path("b", "b")) == (
        list("abc"),
        None,
        ["b"],
    )
    assert "distances" in vars(pickle.loads(pickle.dumps(result)))
    (tree,) = berge.shortest_path_trees(ROADS, ["a"])
    assert (tree.source, tree.distance["c"], tree.path_to("c")) == (
        "a",
        Decimal("0.3"),
        list("abc"),
    )
    assert berge.check(ROADS, tree).distance == tree.distance
    wide = [(0, 1, 1e-30), (1, 2, 2e-30), (2, 3, 1e30), (3, 0, math.inf)]
    assert berge.all_pairs(wide, [0, 3]).distances.tolist() == [
        [0, 1e-30, 3e-30, 1e30],
        [math.inf] * 3 + [0],
    ]
    assert next(berge.shortest_path_trees([(0, 1, 2**55 + 1)])).distance[1] == 2**55 + 1


def test_nothing_to_do_and_mistakes():
    assert berge.all_pairs([]).distances.shape == (0, 0)
    assert berge.all_pairs(ROADS, []).distances.shape == (0, 3)
    with pytest.raises(berge.InputError, match="sources: the graph has no node 'z'"):
        berge.shortest_path_trees(ROADS, ["z"])
    with pytest.raises(TypeError, match="list of nodes"):
        berge.all_pairs(ROADS, "a")
    with pytest.raises(berge.InputError, match="not one of the sources"):
        berge.all_pairs(ROADS, ["a"]).distance("b", "c")
    with pytest.raises(berge.InputError, match="not a number"):
        berge.check(ROADS, berge.all_pairs(ROADS).certificate() + "distance a x -\n")


def test_a_negative_cycle():
    arcs = [(0, 1, 1), (1, 2, 1), (2, 1, -3), (2, 3, 0)]
    result = berge.all_pairs(arcs)
    assert not result and sorted(result.cycle) == [1, 2] and not hasattr(result, "distances")
    assert [bool(tree) for tree in berge.shortest_path_trees(arcs)] == [False]
    assert berge.all_pairs(arcs, [3])


def network(seed, weigh):
    chance = random.Random(seed)
    graph = nx.gnm_random_graph(12, 25, seed, directed=seed % 3 > 0)
    height = [chance.randrange(9) * (weigh == "signed" and graph.is_directed()) for _ in graph]
    for u, v, data in graph.edges(data=True):
        data["weight"] = (
            chance.random() if weigh == "floats" else chance.randrange(4) + height[u] - height[v]
        )
    return nx.relabel_nodes(graph, str)


@pytest.mark.parametrize("weigh", ["whole", "signed", "floats"])
@pytest.mark.parametrize("seed", range(4))
def test_the_backend_agrees_with_networkx(seed, weigh):
    graph = network(seed, weigh)

    def both(function, **options):
        return dict(function(graph, backend="berge", **options)), dict(function(graph, **options))

    lengths = [(nx.all_pairs_shortest_path_length, {}), (nx.all_pairs_bellman_ford_path_length, {})]
    paths = [nx.all_pairs_bellman_ford_path, nx.johnson]
    if weigh != "signed":
        lengths += [(nx.all_pairs_dijkstra_path_length, {"cutoff": c}) for c in (None, 1)]
        paths.append(nx.all_pairs_dijkstra_path)
    if weigh != "floats":
        lengths.append((nx.floyd_warshall, {}))
        order = sorted(graph)
        ours = nx.floyd_warshall_numpy(graph, order, backend="berge")
        np.testing.assert_array_equal(ours, nx.floyd_warshall_numpy(graph, order))
    for function, options in lengths:
        ours, theirs = both(function, **options)
        assert ours == theirs and list(ours) == list(theirs)
    distance = dict(nx.all_pairs_bellman_ford_path_length(graph))
    for function in paths:
        found = both(function)[0]
        assert all(p[0] == u and p[-1] == v for u in found for v, p in found[u].items())
        assert {
            u: {v: nx.path_weight(graph, p, "weight") for v, p in found[u].items()} for u in found
        } == distance


def test_the_backend_declines_or_raises_as_networkx_would():
    graph = nx.DiGraph([(0, 1, {"weight": 1}), (2, 2, {"weight": -1})])
    with pytest.raises(nx.NetworkXUnbounded):
        nx.johnson(graph, backend="berge")
    lengths = nx.all_pairs_bellman_ford_path_length(graph, backend="berge")
    assert [next(lengths), next(lengths)] == [(0, {0: 0, 1: 1}), (1, {1: 0})]
    with pytest.raises(nx.NetworkXUnbounded):
        next(lengths)
    for function in nx.floyd_warshall_numpy, nx.all_pairs_dijkstra:
        with pytest.raises(NotImplementedError):
            function(graph, backend="berge")
