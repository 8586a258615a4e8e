"""The routes that skip work give what the general route gives: small matrices, batches, compressed
rows and prepared graphs."""

import inspect
import io
import pickle
import signal
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import berge
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp
from berge import _core

RANDOM = np.random.default_rng(1)


def told(result):
    arrays = {name: result.array(name).tolist() for name in result._fields}
    return (
        repr(result),
        type(result.value),
        result.error_bound,
        result.witness,
        arrays,
        result.certificate(),
    )


def generally(matrix, **options):
    return berge.assignment(berge.Input(matrix), **options)


@pytest.mark.parametrize("maximize", [False, True])
@pytest.mark.parametrize(
    "matrix",
    [
        RANDOM.random((6, 6)),
        RANDOM.random((3, 8)).round(2),
        RANDOM.integers(-9, 9, (7, 4)),
        RANDOM.integers(0, 9, (4, 4)).astype(float),
        np.array([[1e18, 0.1, 0.4], [0.3, 1e18, 0.1], [0.2, 0.7, 1e18]]),
        np.array([[2**63 - 1, 3], [1, 5]]),
        np.empty((0, 3)),
    ],
)
def test_a_small_matrix(matrix, maximize):
    expected, given = generally(matrix, maximize=maximize), matrix.copy()
    result = berge.assignment(given, maximize=maximize)
    given[...] = 0
    assert (result.pairs, result.value) == (expected.pairs, expected.value)
    assert told(pickle.loads(pickle.dumps(result))) == told(result) == told(expected)
    assert (result.mate, result.potential) == (expected.mate, expected.potential)


def test_a_small_matrix_builds_no_graph_for_its_pairs(monkeypatch):
    monkeypatch.delattr(_core, "build")
    result = berge.assignment(np.array([[4.5, 1], [2, 9]]))
    assert (result.value, result.pairs, result.array("mate").tolist()) == (
        3,
        [(0, 1), (1, 0)],
        [3, 2, 1, 0],
    )


@pytest.mark.parametrize("extreme", [2**63 - 1, -(2**63) + 1, -(2**63)])
def test_the_extreme_integers_are_numbers(extreme):
    assert berge.assignment(np.array([[extreme]])).value == extreme
    assert berge.assignment(np.array([[[extreme]]])).feasible.all()


def test_a_fault_in_a_small_matrix_is_named():
    with pytest.raises(berge.InputError) as error:
        berge.assignment(np.array([[1, 2], [np.nan, 3]]))
    assert error.value.edge == ((0, 1), (1, 0))


@pytest.mark.parametrize("dtype", [np.float64, np.float32, np.int64, np.int16, object])
@pytest.mark.parametrize("shape", [(9, 5, 5), (4, 3, 6), (4, 6, 3), (0, 2, 2), (3, 0, 2)])
def test_a_batch(shape, dtype):
    matrices = (100 * RANDOM.random(shape)).astype(dtype)
    expected = [generally(matrix, maximize=True) for matrix in matrices]
    batch = berge.assignment(matrices, maximize=True)
    matrices[...] = 0
    assert len(batch) == len(expected) and batch.feasible.all()
    assert np.stack([batch.rows, batch.columns], 2).tolist() == [
        list(map(list, r.pairs)) for r in expected
    ]
    assert batch.values.tolist() == pytest.approx([r.value for r in expected], rel=1e-6)
    assert [told(result) for result in batch] == [told(result) for result in expected]


@pytest.mark.parametrize("masked", [False, True])
def test_a_batch_with_forbidden_pairs(masked):
    matrices = np.array([[[np.inf, 1], [2, 0]], [[np.inf, 1], [np.inf, 0]]])
    batch = berge.assignment(np.ma.masked_invalid(matrices) if masked else matrices)
    assert (batch.feasible.tolist(), batch.columns.tolist()) == ([True, False], [[1, 0], [-1, -1]])
    assert batch.values[0] == 3 and np.isnan(batch.values[1])
    assert batch[-1].status == "infeasible"
    assert repr(batch) == "<Assignments: 1 of 2 optimal; 2 by 2>"


def test_a_batch_is_the_same_on_any_number_of_threads():
    matrices = RANDOM.integers(0, 4, (700, 6, 7))
    expected = [berge.assignment(matrix).pairs for matrix in matrices]
    for threads in 1, 3:
        batch = berge.assignment(matrices, threads=threads)
        assert np.stack([batch.rows, batch.columns], 2).tolist() == np.array(expected).tolist()


def test_a_batch_can_be_interrupted():
    hard = np.tile(np.outer(np.arange(300), np.arange(300)), (200, 1, 1))
    handler = signal.signal(signal.SIGALRM, signal.default_int_handler)
    rows, columns = np.full((2, len(hard), 300), -2)
    try:
        signal.setitimer(signal.ITIMER_REAL, 0.02)
        with pytest.raises(KeyboardInterrupt):
            _core.assign(hard, 0, False, 2, rows, columns)
    finally:
        signal.signal(signal.SIGALRM, handler)
    assert rows[-1, 0] == -2


def test_a_fault_in_a_batch_names_its_matrix():
    with pytest.raises(berge.InputError, match=r"^matrix 1: "):
        berge.assignment(np.array([[[1.0]], [[np.nan]]]))
    with pytest.raises(berge.InputError, match="batch"):
        berge.assignment(np.ones((2, 2, 2)), weight=[1, 2, 3, 4])


def stored(matrix):
    entries = matrix.tocoo()
    return sorted(
        zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True)
    )


@pytest.mark.parametrize("dtype", [float, np.float32, int, np.int8, bool, np.longdouble])
def test_a_sparse_array_is_folded_just_if_it_is_symmetric(dtype):
    folded = 0
    for seed in range(120):
        r = np.random.default_rng(seed)
        n = r.integers(1, 80 if seed % 20 == 0 else 6)
        dense = np.triu(r.integers(0, 3, (n, n)))
        dense += np.triu(dense, 1).T
        for _ in range(seed % 3):
            dense[r.integers(n), r.integers(n)] = r.integers(3)
        dense = dense.astype(dtype)
        matrix = sp.csr_array(dense)
        if seed % 2:
            matrix.indices, matrix.indptr = (
                matrix.indices.astype(np.int64),
                matrix.indptr.astype(np.int64),
            )
        symmetric = (dense == dense.T).all()
        expected = [entry for entry in stored(matrix) if entry[0] <= entry[1] or not symmetric]
        tree = berge.spanning_tree(matrix)
        assert tree._instance.edges() == [entry[:2] for entry in expected]
        assert tree.value == berge.spanning_tree(berge.Input(expected, nodes=n)).value
        folded += symmetric
    assert 40 <= folded < 110


def large_symmetric(n=70_000):
    r = np.random.default_rng(1)
    half = sp.csr_array((r.random(n), r.integers(0, n, (2, n))), (n, n))
    return (half + half.T + sp.eye_array(n)).tocsr()


def test_a_large_sparse_array_is_folded_from_both_ends():
    matrix = large_symmetric()
    upper = sp.triu(matrix, format="csr").tocoo()
    ends = berge.components(matrix)._instance.ends()
    assert np.array_equal(ends, [upper.row, upper.col])
    for k in np.flatnonzero(matrix.data < 1)[[0, 5000, -5000, -1]]:
        matrix.data[k] += 1
        assert berge.components(matrix)._instance.edge_count == matrix.nnz
        matrix.data[k] = large_symmetric().data[k]


def test_a_large_answer_outlives_its_data_and_its_result():
    matrix = large_symmetric()
    source = int(np.diff(matrix.indptr).argmax())
    expected = sp.csgraph.dijkstra(matrix, indices=source)
    count = sp.csgraph.connected_components(matrix)[0]
    paths, parts = berge.shortest_paths(matrix, source), berge.components(matrix)
    matrix.indices[:] = 0
    assert np.allclose(pickle.loads(pickle.dumps(paths)).array("distance"), expected)
    assert "optimal" in paths.certificate() and f"s ok {count}" in parts.certificate()
    labels = parts._raw("component")
    del parts
    assert max(labels) == count - 1


def test_a_lean_graph_does_not_borrow_the_users_array():
    edges = np.asfortranarray([[0, 1], [2, 3]], np.int32)
    result = berge.components(edges)
    edges[:] = 0
    assert result._instance.edges() == [(0, 1), (2, 3)]


def test_unsorted_and_repeated_entries_are_summed_in_a_copy():
    matrix = sp.csr_array(([1, 5, 2], [2, 1, 2], [0, 3, 3, 3]), shape=(3, 3))
    assert berge.shortest_paths(matrix, 0).distance == {0: 0, 1: 5, 2: 3}
    assert matrix.indices.tolist() == [2, 1, 2]


@pytest.mark.parametrize(
    ("part", "values"),
    [
        ("indptr", [0, 5, 2]),
        ("indptr", [1, 1, 2]),
        ("indptr", [0, 1, 9]),
        ("indices", [1, 7]),
        ("indices", [-1, 0]),
    ],
)
@pytest.mark.parametrize(
    "function", [berge.components, berge.topological_order, berge.bipartite_matching]
)
def test_a_damaged_sparse_array_is_refused(function, part, values):
    matrix = sp.csr_array([[0, 1], [1, 0]])
    setattr(matrix, part, np.array(values, np.int32))
    with pytest.raises(berge.InputError):
        function(matrix)


def test_arrays_of_numbers_are_correctly_rounded():
    for scale in 1e-30, 1e-3, 1, 1e25:
        edges = [(0, v, w) for v, w in enumerate(RANDOM.random(3) * scale, 1)] + [(4, 0, scale)]
        result = berge.shortest_paths(edges, 0)
        exact = [float(Fraction(result.witness["distance"][v])) for v in range(4)]
        assert result.array("distance").tolist() == [*exact, np.inf]


EDGES = [("a", "b", 4), ("b", "c", 1), ("a", "c", 7), ("c", "d", 2)]
TEXT = "from,to,weight\n" + "".join(f"{u},{v},{w}\n" for u, v, w in EDGES)
QUESTIONS = [
    berge.matching,
    berge.weighted_matching,
    berge.planarity,
    lambda graph: berge.components(graph, strong=True),
    lambda graph: berge.spanning_tree(graph, weight=None),
    lambda graph: berge.spanning_tree(graph, maximize=True),
    lambda graph: berge.max_flow(graph, *berge.matching(graph).nodes[:2]),
    lambda graph: berge.shortest_paths(graph, berge.matching(graph).nodes[0]),
]


def weighted(kind):
    graph = kind()
    graph.add_weighted_edges_from(EDGES)
    return graph


@pytest.mark.parametrize(
    ("make", "damage"),
    [
        (lambda: [list(edge) for edge in EDGES], lambda rows: rows[0].__setitem__(2, 99)),
        (lambda: [(u, v, {"weight": w}) for u, v, w in EDGES], lambda rows: rows[0][2].clear()),
        (lambda: iter(EDGES), list),
        (lambda: weighted(nx.Graph), lambda graph: graph["a"]["b"].clear()),
        (lambda: weighted(nx.MultiDiGraph), lambda graph: graph["a"]["b"][0].clear()),
        (lambda: np.array([[0, 1, 4], [1, 2, 1], [0, 2, 7]]), lambda array: array.fill(0)),
        (
            lambda: sp.csr_array([[0, 1.5, 2], [1.5, 0, 4], [2, 4, 0]]),
            lambda matrix: matrix.data.fill(9),
        ),
        (lambda: pd.read_csv(io.StringIO(TEXT)), lambda frame: frame.pop("weight")),
        (lambda: io.BytesIO(TEXT.encode()), lambda stream: stream.close()),
    ],
)
def test_a_prepared_graph_answers_as_its_data_did(make, damage):
    data = make()
    graph = berge.Graph(data)
    damage(data)
    for question in QUESTIONS:
        fresh = make()
        fresh = (
            fresh.read()
            if hasattr(fresh, "read")
            else list(fresh)
            if hasattr(fresh, "__next__")
            else fresh
        )
        result = question(graph)
        assert (
            told(result)
            == told(question(fresh))
            == told(question(pickle.loads(pickle.dumps(graph))))
        )


PAIRS = np.array([[0, 1], [1, 2], [3, 2], [0, 3], [3, 3]])


@pytest.mark.parametrize("nodes", [None, 4, np.int64(9)])
@pytest.mark.parametrize(
    "pairs",
    [
        PAIRS,
        PAIRS[::-1, ::-1],
        np.asfortranarray(PAIRS, np.int32),
        PAIRS.astype(">i8"),
        PAIRS.astype(np.uint8),
        np.frombuffer(b"\0" + PAIRS.tobytes(), np.int64, offset=1).reshape(-1, 2),
        PAIRS[[0, 0, 3]],
        PAIRS[:0],
    ],
)
def test_ends_that_are_ids(pairs, nodes):
    result = berge.components(berge.Input(pairs, nodes=nodes), strong=True)
    names = sorted(set(pairs.ravel().tolist())) if nodes is None else list(range(nodes))
    listed = berge.Input(list(map(tuple, pairs.tolist())), nodes=names)
    assert list(result.nodes) == names
    assert told(result) == told(berge.components(listed, strong=True))


@pytest.mark.parametrize("stranger", [-1, 5, 2**31 - 1, 2**32, 2**32 + 2, -(2**32)])
def test_an_end_that_is_no_id(stranger):
    pairs = np.array([[0, 1], [1, 2], [2, stranger]])
    assert list(berge.matching(pairs).nodes) == sorted([0, 1, 2, stranger])
    with pytest.raises(berge.InputError, match=f"the end {stranger}, which `nodes` lacks"):
        berge.matching(berge.Input(pairs, nodes=5))


def test_a_result_keeps_its_own_ends():
    pairs = np.asfortranarray(PAIRS, np.int32)
    result, expected = berge.blocks(pairs), told(berge.blocks(PAIRS))
    pairs[...] = 0
    assert told(result) == expected


def test_a_prepared_graph_is_built_once(monkeypatch):
    builds, build = [], _core.build
    monkeypatch.setattr(_core, "build", lambda *arguments: builds.append(1) or build(*arguments))
    graph = berge.Graph(EDGES, directed=False)
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda v: berge.shortest_paths(graph, "d", v).value, "abc" * 9))
    assert found == [7, 3, 2] * 9
    assert berge.check(graph, berge.shortest_paths(graph, "a", "d")).value == 7
    assert len(builds) == 1


def test_numbers_given_with_each_call_share_the_graph(monkeypatch):
    builds, build = [], _core.build
    monkeypatch.setattr(_core, "build", lambda *arguments: builds.append(1) or build(*arguments))
    graph = berge.Graph(EDGES)
    plans = [
        berge.min_cost_flow(graph, supply={"a": k, "d": -k}, capacity=[1, 9, 9, 9.5])
        for k in (1, 2, 3)
    ]
    assert ([plan.value for plan in plans], len(builds)) == ([7, 16, 25], 1)
    del graph
    expected = berge.min_cost_flow(EDGES, supply={"a": 3, "d": -3}, capacity=[1, 9, 9, 9.5])
    assert told(plans[2]) == told(expected) == told(pickle.loads(pickle.dumps(plans[2])))
    with pytest.raises(berge.InputError) as error:
        berge.spanning_tree(berge.Graph(EDGES), weight=[1, np.nan, 1, 1])
    assert error.value.edge == ("b", "c")


def test_every_problem_has_its_function_and_result():
    for name, problem in berge._schema.PROBLEMS.items():
        function = getattr(berge, name.replace("-", "_"))
        kind = getattr(berge, name.title().replace("-", ""))
        assert {function.__name__, kind.__name__} <= set(berge.__all__) and kind.problem == name
        keywords = {option.keyword for option in problem.options}
        assert keywords <= inspect.signature(function).parameters.keys()
