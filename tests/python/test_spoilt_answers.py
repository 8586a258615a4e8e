"""An answer that is spoilt between solver and checker never comes out of Python as checked.

Only the build with sanitizers has the hook that spoils answers: see `make test-python-sanitized`.
"""

import os
import re
import sys
from pathlib import Path

import berge
import berge.scipy
import networkx as nx
import numpy as np
import pytest
import scipy.sparse as sp
from berge._schema import PROBLEMS

sys.path.append(str(Path(__file__).parents[1] / "spoil"))
from samples import SAMPLES

pytestmark = pytest.mark.skipif(
    not os.environ.get("BERGE_HAS_HOOK"), reason="this build cannot spoil answers"
)

# In these, another value may prove the same answer. `check` must then accept it.
WITNESSES = re.compile(r"cover|level|.*\.depth|chains\.order|witness\.(omitted|push_node)")


def shown(result):
    """All that a result tells."""
    fields = {name: result.array(name).tolist() for name in result._fields}
    return (
        result.status,
        result.value,
        result.exact,
        result.error_bound,
        result.certificate(),
        fields,
    )


def caught(monkeypatch, orders, call, is_harmless):
    """How many of the orders are caught. The others must do no harm."""
    count = 0
    for order in orders:
        with monkeypatch.context() as patch:
            patch.setenv("BERGE_SPOIL", order)
            try:
                found = call()
            except (berge.InternalError, RuntimeWarning):  # which a matching's fallback gives
                count += 1
                continue
        assert is_harmless(order, found), order
    return count


@pytest.mark.parametrize("sample", SAMPLES, ids=lambda s: f"{s.method or s.problem}-{s.status}")
def test_each_problem_status_and_field(sample, tmp_path, monkeypatch):
    path = tmp_path / sample.name
    path.write_text(sample.text)
    function = getattr(berge, sample.problem.replace("-", "_"))
    options = {name.replace("-", "_"): value for name, value in sample.options.items()}
    clean = shown(function(path, **options))
    assert clean[0] == sample.status

    def is_harmless(order, found):
        if found != clean and WITNESSES.fullmatch(order.split()[1]):
            return found[:4] == clean[:4] and berge.check(path, found[4]).value == clean[1]
        return found == clean

    assert caught(
        monkeypatch, sample.orders(), lambda: shown(function(path, **options)), is_harmless
    )


def test_every_status_has_a_sample():
    stated = {(name, status) for name, problem in PROBLEMS.items() for status in problem.statuses}
    assert stated == {(sample.problem, sample.status) for sample in SAMPLES}


COSTS = np.array([[4.5, 1, 8], [9, 2, 7]])
NETWORK = sp.csr_array([[0, 5, 0], [0, 0, 2], [0, 0, 0]])
ROADS = nx.Graph([(0, 1, {"weight": 2}), (1, 2, {"weight": 5}), (0, 2, {"weight": 9}), (2, 3, {})])


@pytest.mark.parametrize(
    ("method", "call"),
    [
        ("dense_assignment", lambda: shown(berge.assignment(COSTS))),
        ("dense_assignment", lambda: berge.assignment(np.array([COSTS] * 3000), threads=2).columns.tolist()),
        ("dense_assignment", lambda: np.array(berge.scipy.linear_sum_assignment(COSTS)).tolist()),
        ("assignment", lambda: np.array(berge.scipy.min_weight_full_bipartite_matching(sp.csr_array(COSTS))).tolist()),
        ("bipartite_matching", lambda: berge.scipy.maximum_bipartite_matching(sp.csr_array([[1, 1], [1, 0]])).tolist()),
        ("max_flow", lambda: berge.scipy.maximum_flow(NETWORK, 0, 2).flow.toarray().tolist()),
        ("weighted_matching", lambda: nx.max_weight_matching(ROADS, backend="berge")),
        ("shortest_paths", lambda: nx.single_source_dijkstra(ROADS, 0, backend="berge")),
        ("spanning_tree", lambda: list(nx.minimum_spanning_edges(ROADS, backend="berge"))),
    ],
)  # fmt: skip
def test_the_other_ways_in(method, call, monkeypatch):
    sample = next(s for s in SAMPLES if (s.method or s.problem.replace("-", "_")) == method)
    clean = call()
    assert caught(monkeypatch, sample.orders(), call, lambda _, found: found == clean)


@pytest.mark.parametrize("ends", [{"target": 2}, {"cutoff": 7}, {"target": 3, "cutoff": 7}])
def test_searches_near_a_source(ends, monkeypatch):
    graph = berge.Graph(ROADS)

    def call():
        found = berge.shortest_paths(graph, 0, **ends)
        path = getattr(found, "path", None)
        return found.status, found.value, path, found.distance, found.predecessor

    clean, orders = call(), SAMPLES[0]._replace(method="nearby").orders()
    assert caught(monkeypatch, orders, call, lambda _, found: found == clean) >= 5
