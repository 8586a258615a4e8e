"""min_ratio_cycle: the forms of the times, and exact ratios against all cycles."""

import io
import math
import pickle
from fractions import Fraction
from itertools import pairwise

import berge
import networkx as nx
import numpy as np
import pandas as pd
import pytest

TRIPS = [("a", "b", 5, 2), ("b", "a", 1, 2), ("b", "c", 9, 3), ("c", "a", 4, 1.5)]
FRAME = pd.DataFrame(TRIPS, columns=["from", "to", "profit", "days"])
NETWORK = nx.DiGraph((u, v, {"weight": w, "time": t}) for u, v, w, t in TRIPS)
ARCS = [trip[:3] for trip in TRIPS]


@pytest.mark.parametrize(
    ("graph", "time"),
    [
        (TRIPS, 3),
        (ARCS, [2, 2, 3, 1.5]),
        (berge.Graph(ARCS), np.array([2, 2, 3, 1.5])),
        (FRAME, "days"),
        (FRAME[["from", "to", "days", "profit"]], "days"),
        (NETWORK, "time"),
        (berge.Graph(NETWORK), "time"),
        (FRAME.to_csv(index=False).encode(), "days"),
        (FRAME.to_csv(index=False).encode(), 3),
    ],
)
def test_each_form_of_the_times(graph, time, tmp_path, command_check):
    result = berge.min_ratio_cycle(graph, time=time, maximize=True)
    assert (result.value, result.time, result.ratio) == (18, 6.5, Fraction(36, 13))
    assert result.cycle == ["a", "b", "c"]
    assert pickle.loads(pickle.dumps(result)).ratio == result.ratio
    given = {} if isinstance(time, str | int) else {"time": time}
    claim = berge.Claim(result.problem, result.status, result.witness, options=result.options)
    for answer in result, claim:
        assert berge.check(graph, answer, **given).ratio == result.ratio
    result.save_graph(tmp_path / "graph")
    result.save_certificate(tmp_path / "proof")
    assert command_check(tmp_path / "graph", tmp_path / "proof")["time"] == "6.5"


@pytest.mark.parametrize("huge", [1, 1e18, 1e300])
@pytest.mark.parametrize("scaled", ["weight", "time"])
def test_floats_against_all_cycles(huge, scaled):
    random = np.random.default_rng(1)
    for seed in range(8):
        graph = nx.gnm_random_graph(6, 16, seed, directed=True)
        for numbers in graph.edges.values():
            numbers.update(weight=random.normal(), time=random.random())
            numbers[scaled] *= huge if random.random() < 0.3 else 1

        def total(cycle, name, graph=graph):
            edges = pairwise([*cycle, cycle[0]])
            return sum(Fraction(repr(graph.edges[edge][name])) for edge in edges)

        best = min(total(c, "weight") / total(c, "time") for c in nx.simple_cycles(graph))
        result = berge.min_ratio_cycle(graph, time="time")
        assert total(result.cycle, "weight") / total(result.cycle, "time") == best
        assert abs(result.ratio - best) <= abs(best) / 10**9
        assert berge.check(graph, result).ratio == result.ratio


def test_the_potentials_bound_every_edge():
    result = berge.min_ratio_cycle(TRIPS, time=3)
    p = result.potential
    assert all(w - result.ratio * Fraction(t) >= p[v] - p[u] for u, v, w, t in TRIPS)


def test_no_cycle_and_no_answer():
    result = berge.min_ratio_cycle([(1, 2, 1), (2, 1, math.inf)])
    assert not result and result.status == "acyclic"
    with pytest.raises(AttributeError, match="acyclic"):
        _ = result.ratio
    with pytest.raises(berge.InputError, match="a time is negative") as caught:
        berge.min_ratio_cycle(ARCS, time=[1, -1, 1, 1])
    assert caught.value.edge == ("b", "a")
    for graph in NETWORK, FRAME, io.StringIO(FRAME.to_csv(index=False)):
        with pytest.raises(berge.InputError, match="hours"):
            berge.min_ratio_cycle(graph, time="hours")
    with pytest.raises(berge.InputError, match="time"):
        berge.min_ratio_cycle(nx.DiGraph([(1, 2, {"t": 1}), (2, 1, {})]), time="t")
