"""The error bounds of minimum cuts and arborescences, against exact arithmetic."""

import random
from fractions import Fraction
from itertools import combinations, permutations

import berge
import networkx as nx
import pytest


def computed_floats(seed, pairs):
    chance = random.Random(seed)
    floats = [(u, v, chance.uniform(0.01, 9)) for u, v in pairs]
    return floats, [(u, v, {"weight": Fraction(repr(w))}) for u, v, w in floats]


def assert_within_bound(result, exact):
    assert not result.exact and not result.unrounded
    assert abs(Fraction(result._value) - exact) <= Fraction(result._bound)
    assert 0 < result.error_bound <= 1e-9 * result.value


@pytest.mark.parametrize("seed", range(20))
def test_min_cut(seed):
    floats, exact = computed_floats(seed, combinations(range(12), 2))
    least, _ = nx.stoer_wagner(nx.Graph(exact), backend="networkx")
    assert_within_bound(berge.min_cut(floats), least)


@pytest.mark.parametrize("seed", range(20))
def test_arborescence(seed):
    floats, exact = computed_floats(seed, permutations(range(8), 2))
    tree = nx.minimum_spanning_arborescence(nx.DiGraph(exact), backend="networkx")
    least = sum(w for *_, w in tree.edges(data="weight"))
    assert_within_bound(berge.arborescence(floats), least)
