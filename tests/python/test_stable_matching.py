"""Stable matching: each form of preferences, and the answer against a plain reference."""

import math
import pickle
import random
from decimal import Decimal

import berge
import numpy as np
import pandas as pd
import pytest

STUDENTS = {"Ann": ["Mercy", "City"], "Bo": ["City", "Mercy"], "Cy": ["Mercy"], "Dee": []}
SCHOOLS = {"Mercy": ["Bo", "Ann", "Cy", "Dee"], "City": ["Ann", "Bo"]}
BEST = [("Ann", "Mercy"), ("Bo", "City")]
LONG = [("Ann", "Mercy", 1, 2), ("Ann", "City", 2, 1), ("Bo", "City", 1, 2), ("Bo", "Mercy", 2, 1)]


def frame(lists):
    width = max(map(len, lists.values()))
    return pd.DataFrame([x + [None] * (width - len(x)) for x in lists.values()], list(lists))


def ranked(lists):
    return {v: {w: i / 7 for i, w in reversed(list(enumerate(x)))} for v, x in lists.items()}


def text(lists):
    return "".join(",".join([v, *x]) + "\n" for v, x in lists.items()).encode()


@pytest.mark.parametrize(
    "given",
    [
        (STUDENTS, SCHOOLS),
        (STUDENTS | SCHOOLS,),
        (ranked(STUDENTS), ranked(SCHOOLS)),
        (pd.Series(STUDENTS), {v: np.array(x) for v, x in SCHOOLS.items()}),
        (frame(STUDENTS), frame(SCHOOLS)),
        (frame(STUDENTS), SCHOOLS),
        (frame(STUDENTS | SCHOOLS).add_prefix("choice ").rename_axis("name").reset_index(),),
        (pd.DataFrame({"Mercy": [1, 2, 1, None], "City": [2, 1, None, None]}, list(STUDENTS)), SCHOOLS),
        (pd.DataFrame(LONG, columns=["student", "school", "student_rank", "school_rank"]),),
        (LONG,),
        (text(STUDENTS | SCHOOLS),),
        (berge.Input(text(STUDENTS), header=False), text(SCHOOLS)),
    ],
)  # fmt: skip
def test_each_form_means_the_same(given):
    result = berge.stable_matching(*given)
    assert result.pairs == BEST
    assert berge.stable_matching(*given, swap=True).pairs == [("Ann", "City"), ("Bo", "Mercy")]
    assert berge.check(berge.Preferences(*given), result.certificate()).pairs == BEST
    assert pickle.loads(pickle.dumps(result)).certificate() == result.certificate()


def test_arrays_and_shared_names():
    first, second = np.array([[1, 0, -1], [1, 2, 0]]), np.array([[0, 1], [1, 0], [1, -1]])
    with pytest.raises(berge.InputError, match='layout="choices" or layout="ranks"'):
        berge.stable_matching(first, second)
    result = berge.stable_matching(first, second, layout="choices")
    assert (result.pairs, result.unmatched) == ([(0, 0), (1, 1)], ([], [2]))
    assert result.mate[0, 1] == (1, 1)
    assert berge.stable_matching([[1, 0], [1, 2, 0]], [[0, 1], [1, 0], [1]]).pairs == result.pairs
    assert berge.stable_matching(pd.DataFrame(first), pd.DataFrame(second), layout="choices").pairs == result.pairs  # fmt: skip
    ranks = np.array([[2, 1, np.inf], [3, 1, 2]]), np.array([[1, 2], [2e-300, 1e-300], [5, 1e300]])
    assert berge.stable_matching(*ranks, layout="ranks").pairs == result.pairs
    assert berge.stable_matching(first, "none", layout="choices").pairs == [(0, 1), (1, 2)]
    with pytest.raises(berge.InputError, match="row 1 lists 7"):
        berge.stable_matching(np.array([[0], [7]]), second, layout="choices")


def test_ties_go_to_the_pair_that_comes_first():
    level = {"x": {"b": Decimal("0.50"), "a": 0.5}}
    assert berge.stable_matching({"a": ["x"], "b": ["x"]}, level).pairs == [("a", "x")]
    assert berge.stable_matching({"b": ["x"], "a": ["x"]}, level).pairs == [("b", "x")]
    assert berge.stable_matching(STUDENTS, "none").pairs == BEST


@pytest.mark.parametrize(
    "capacities",
    [2, [2, 1], {"Mercy": math.inf}, pd.Series({"Mercy": 2.0}), (1, {"Mercy": 2}), b"Mercy,2\n"],
)
def test_capacities(capacities):
    result = berge.stable_matching(STUDENTS, SCHOOLS, capacities=capacities)
    assert result.partners["Mercy"] == ["Ann", "Cy"] and "Mercy" not in result.mate
    assert result.unmatched == (["Dee"], [])
    with pytest.raises(berge.RejectedError, match="more partners than its capacity"):
        berge.check(berge.Preferences(STUDENTS, SCHOOLS), result, capacities=1)
    assert (
        berge.check(berge.Preferences(STUDENTS, SCHOOLS, capacities=capacities), result).value == 3
    )


@pytest.mark.parametrize(
    ("given", "options", "message"),
    [
        (({"Ann": ["Mercey"]}, {"Mercy": ["Ann"]}), {}, "did you mean 'Mercy'"),
        ((text({"Ann": ["Mercy"]}), {"Mercy": ["Anne"]}), {}, 'receivers:2: .* did you mean "Ann"'),
        ((STUDENTS, SCHOOLS), {"capacities": {"Mercey": 2}}, "did you mean 'Mercy'"),
        ((STUDENTS, SCHOOLS), {"capacities": [1]}, "there are 1 for the 2"),
        ((STUDENTS, SCHOOLS), {"capacities": 1.5}, "'Mercy' has 1.5"),
        ((STUDENTS, SCHOOLS), {"capacities": b"Mercy,1,2\n"}, "least number"),
        (([[0]], [[0]]), {"capacities": {0: 2}}, "both sides have 0"),
        ((STUDENTS,), {}, 'receivers="none"'),
        (({"a": {"x": math.nan}}, {"x": ["a"]}), {}, "NaN"),
    ],
)
def test_faults(given, options, message):
    with pytest.raises(berge.InputError, match=message):
        berge.stable_matching(*given, **options)


def test_a_string_is_no_list_and_a_repeat_is_told():
    with pytest.raises(TypeError, match="must be a list"):
        berge.stable_matching({"a": "xy"}, {"x": ["a"], "y": ["a"]})
    with pytest.warns(UserWarning, match="'a' lists 'x' twice"):
        assert berge.stable_matching({"a": ["x", "x"]}, {"x": ["a"]}, capacities=2).value == 1


def in_rounds(students, schools, seats):
    """All students apply at once, again and again, to the best school that has not refused them."""
    left = {s: [h for h in x if s in schools[h]] for s, x in students.items()}
    while True:
        refused = [
            s
            for h, order in schools.items()
            for s in [s for s in order if left[s][:1] == [h]][seats[h] :]
        ]
        if not refused:
            return [(s, x[0]) for s, x in left.items() if x]
        for s in refused:
            del left[s][0]


@pytest.mark.parametrize("seed", range(20))
def test_against_rounds_of_applications(seed):
    chance = random.Random(seed)
    students = {s: chance.sample(range(8), chance.randrange(6)) for s in range(40)}
    schools = {h: chance.sample(range(40), chance.randrange(20, 41)) for h in range(8)}
    seats = {h: chance.randrange(6) for h in schools}
    expected = in_rounds(students, schools, seats)
    assert berge.stable_matching(students, schools, capacities=seats).pairs == expected
    tables = frame(students).reindex(range(40)), frame(schools)
    assert berge.stable_matching(*tables, capacities=seats, layout="choices").pairs == expected
