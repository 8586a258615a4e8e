"""assignment(capacities=...): the forms of the capacities, and all that its result can do."""

import json
import math
import os
import pickle
import subprocess
from fractions import Fraction
from itertools import product

import berge
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse as sp

CHOICES = [
    ("Ann", "Robotics", 1), ("Ann", "Compilers", 2), ("Bo", "Robotics", 1), ("Bo", "Compilers", 5),
    ("Cy", "Robotics", 1), ("Cy", "Compilers", 3),
]  # fmt: skip
BEST = [("Ann", "Compilers"), ("Bo", "Robotics"), ("Cy", "Robotics")]
PLACES = {"Robotics": 2, "Compilers": 2}


@pytest.mark.parametrize(
    "capacities",
    [
        PLACES,
        {"Robotics": (0, 2), "Compilers": (1, math.inf)},
        pd.Series(PLACES),
        pd.DataFrame({"project": list(PLACES), "room": [7, 8], "places": [2, 2]}),
        pd.DataFrame({"min": [0, 1], "max": [2, 3]}, index=list(PLACES)),
        b"Robotics,2\nCompilers,2\n",
        2,
        np.int64(2),
        [2, 1],
        np.array([2.0, 1.0]),
        np.array([[0, 2], [1, 1]]),
        (1, 2),
        ((1, 1), PLACES),
        (None, (1, 2)),
    ],
)
def test_each_form(capacities):
    result = berge.assignment(CHOICES, capacities=capacities)
    assert (result.value, result.pairs) == (4, BEST)
    assert result.partners["Robotics"] == ["Bo", "Cy"]


def test_each_kind_of_graph(tmp_path):
    frame = pd.DataFrame(CHOICES, columns=["student", "project", "weight"])
    frame.to_csv(tmp_path / "choices.csv", index=False)
    (tmp_path / "places.csv").write_text("project,max\nRobotics,2\nCompilers,2\n")
    network = nx.Graph((u, v, {"weight": w}) for u, v, w in CHOICES)
    matrix = frame.pivot(index="student", columns="project", values="weight")
    graphs = frame, tmp_path / "choices.csv", berge.Graph(CHOICES), network, matrix
    for graph, capacities in product(graphs, (PLACES, tmp_path / "places.csv")):
        assert berge.assignment(graph, capacities=capacities).value == 4
    assert berge.assignment(network, sides=["Ann", "Bo", "Cy"], capacities=2).value == 4
    with pytest.raises(berge.InputError, match="give `sides`"):
        berge.assignment(network, capacities=2)


def test_rows_and_columns_that_share_names():
    costs = np.array([[1, 2], [1, 5], [1, 3]])
    forms = 2, {0: 2, 1: 1}, {(1, 0): 2}, (None, {0: 2}), b"c1,2\n"
    for graph, capacities in product((costs, sp.csr_array(costs)), forms):
        assert berge.assignment(graph, capacities=capacities).pairs == [(0, 1), (1, 0), (2, 0)]
    with pytest.raises(berge.InputError, match="both sides have 0"):
        berge.assignment(costs, capacities={0: 2})
    edges = [(1, 1, 1), (2, 1, 1), (3, 1, 1), (3, 2, 4)]
    assert berge.assignment(edges, sides="columns", capacities=b"1,2\n2,2\n").value == 6


@pytest.mark.parametrize("huge", [1, 1e18, 1e300])
def test_floats_against_all_choices(huge):
    random = np.random.default_rng(1)
    for _ in range(10):
        scores = random.random((3, 3)) * np.where(random.random((3, 3)) < 0.3, huge, 1)
        exact = [[Fraction(repr(float(x))) for x in row] for row in scores]
        totals = {
            left: sum(exact[i][j] for i in range(3) for j in range(3) if j != left[i])
            for left in product(range(3), repeat=3)
            if len(set(left)) == 3
        }
        result = berge.assignment(scores, capacities=((2, 2), 2), maximize=True)
        assert sum(exact[i][j] for i, j in result.pairs) == max(totals.values())
        checked = berge.check(scores, result.certificate(), capacities=((2, 2), 2))
        assert checked.value == result.value


def test_too_few_places():
    result = berge.assignment(CHOICES, capacities=1)
    assert not result and result.violator == {"Ann", "Bo", "Cy"}
    assert "the need is 3 partners, and the neighbours can serve 2" in result.report()


@pytest.mark.parametrize("places", [1, 2])
def test_what_a_result_can_do(places, tmp_path):
    result = berge.assignment(CHOICES, capacities=places)
    assert pickle.loads(pickle.dumps(result)).certificate() == result.certificate()
    claim = berge.Claim("assignment", result.status, result.witness, value=result.value)
    for answer in claim, result:
        assert berge.check(CHOICES, answer, capacities=places).status == result.status
        with pytest.raises(berge.RejectedError):
            berge.check(CHOICES, answer, capacities=3)
    with pytest.raises(berge.RejectedError, match="made with capacities"):
        berge.check(CHOICES, result)
    with pytest.raises(AttributeError, match="partners"):
        _ = result.mate
    assert result.svg().count("<text") >= 5
    paths = [tmp_path / name for name in ("graph", "proof", "places")]
    result.save_graph(paths[0], paths[2])
    result.save_certificate(paths[1])
    command = [os.environ["BERGE"], "check", *paths[:2], "--capacities", paths[2], "--json"]
    assert json.loads(subprocess.check_output(command))["certified"] == result.status


@pytest.mark.parametrize(
    ("capacities", "message"),
    [
        ({"Robotcs": 2, "Compilers": 2}, "did you mean 'Robotics'"),
        (b"Robotcs,2\n", 'did you mean "Robotics"'),
        ({"Robotics": 1.5}, "not 0, 1, 2"),
        ({"Robotics": -1}, "not 0, 1, 2"),
        ({"Robotics": math.nan}, "not 0, 1, 2"),
        ({"Robotics": (3, 2)}, "cannot have 3 to 2"),
        ({**PLACES, "Optics": (1, 2)}, "no node 'Optics'"),
        ([1, 2, 3], "3 for the 2 nodes"),
        ((1, 2, 3), "two parts"),
    ],
)
def test_faults(capacities, message):
    with pytest.raises(berge.InputError, match=message):
        berge.assignment(CHOICES, capacities=capacities)


def test_a_project_that_nobody_chose():
    with pytest.warns(UserWarning, match="Optics"):
        assert berge.assignment(CHOICES, capacities={**PLACES, "Optics": 3}).value == 4
