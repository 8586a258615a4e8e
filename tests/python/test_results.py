"""Every status of every problem: the answer, and all that a result can do."""

import math
import pickle
import xml.etree.ElementTree as ET
from decimal import Decimal
from itertools import combinations, pairwise

import berge
import networkx as nx
import numpy as np
import pytest
import scipy.sparse as sp
from berge import _schema

INF = math.inf
PATH = [("a", "b", 2), ("b", "c", 3), ("c", "d", 2)]
TRIANGLE = [("a", "b", 1), ("b", "c", 1), ("c", "a", -3)]
NETWORK = [("s", "a", 3), ("s", "b", 2), ("a", "b", 5), ("a", "t", 1), ("b", "t", 3)]
JOBS = [("ann", "cook", 1), ("ann", "wash", 4), ("bo", "cook", 2), ("bo", "wash", 9)]
CROWDED = [("ann", "cook"), ("bo", "cook"), ("cy", "wash"), ("cy", "dry")]
ODD_NAMES = [1, "1", "1'", (2, "x y"), frozenset([3]), 'q"<&', "", "-", "é\n\0", 2.5, "\ud800"]
MULTI = nx.MultiGraph([("a", "b", "x", {"weight": 1}), ("a", "b", "y", {"weight": 7}), ("b", "b")])

# The function, the graph, the options; the status, the value, and some attributes.
CASES = [
    ("matching", PATH, {}, "optimal", 2, {"pairs": [("a", "b"), ("c", "d")]}),
    ("matching", [], {}, "optimal", 0, {"edges": [], "mate": {}}),
    ("matching", list(pairwise(ODD_NAMES)), {}, "optimal", 5, {}),
    ("bipartite_matching", CROWDED, {}, "optimal", 2, {"cover": {"cook", "cy"}}),
    ("bipartite_matching", [(1, 1), (1, 2), (2, 1)], {"sides": "columns"}, "optimal", 2, {"pairs": [(1, 2), (2, 1)]}),
    ("bipartite_matching", sp.csr_array([[0, 1], [1, 1]]), {}, "optimal", 2, {"pairs": [(0, 1), (1, 0)]}),
    ("weighted_matching", PATH, {}, "optimal", 4, {"mate": {"a": "b", "b": "a", "c": "d", "d": "c"}}),
    ("weighted_matching", MULTI, {}, "optimal", 7, {"edges": [("a", "b", "y")]}),
    ("weighted_matching", [(u, v, 1) for u, v in combinations(range(5), 2)], {"max_cardinality": True}, "optimal", 2, {}),
    ("weighted_matching", TRIANGLE, {"minimize": True}, "optimal", -3, {"edges": [("c", "a")]}),
    ("weighted_matching", TRIANGLE, {"perfect": True}, "infeasible", None, {}),
    ("assignment", JOBS, {}, "optimal", 6, {"pairs": [("ann", "wash"), ("bo", "cook")]}),
    ("assignment", JOBS, {"maximize": True, "sides": ["cook", "wash"]}, "optimal", 10, {"pairs": [("cook", "ann"), ("wash", "bo")]}),
    ("assignment", np.array([[1, 4, 9], [2, 9, 8]]), {}, "optimal", 6, {"pairs": [(0, 1), (1, 0)]}),
    ("assignment", CROWDED, {}, "infeasible", None, {"violator": {"ann", "bo"}}),
    ("stable_matching", {"a": ["x", "y"], "b": ["x"], "x": ["b", "a"], "y": ["a"], "c": []}, {}, "stable", 2, {"pairs": [("a", "y"), ("b", "x")]}),
    ("components", CROWDED, {}, "ok", 2, {"sets": [{"ann", "bo", "cook"}, {"cy", "wash", "dry"}]}),
    ("components", [*TRIANGLE, ("c", "d", 1)], {"strong": True}, "ok", 2, {"component": {"a": 0, "b": 0, "c": 0, "d": 1}}),
    ("blocks", [*TRIANGLE, ("c", "d", 1)], {}, "ok", 2, {"sets": [set("abc"), set("cd")], "cut_nodes": {"c"}, "bridges": [("c", "d")], "parts": [set("abc"), {"d"}]}),
    ("blocks", MULTI, {}, "ok", 1, {"edges": [[("a", "b", "x"), ("a", "b", "y")]], "bridges": []}),
    ("bipartite", PATH, {}, "bipartite", None, {"sides": ({"a", "c"}, {"b", "d"})}),
    ("bipartite", MULTI, {}, "odd-cycle", None, {"cycle": ["b"]}),
    ("topological_order", PATH[::-1], {}, "acyclic", None, {"order": list("abcd")}),
    ("topological_order", [(1, 2), (2, 2)], {}, "cyclic", None, {"cycle": [2]}),
    ("euler_tour", TRIANGLE, {"source": "b"}, "tour", None, {"path": list("bcab")}),
    ("euler_tour", [], {}, "tour", None, {"path": [], "edges": []}),
    ("euler_tour", nx.MultiGraph([("a", "b", "x", {}), ("b", "b")]), {"source": "b"}, "trail", None, {"edges": [("b", "b", 0), ("b", "a", "x")]}),
    ("euler_tour", CROWDED, {}, "none", None, {"unbalanced": {"ann", "bo", "cook", "cy", "wash", "dry"}, "unreached": set()}),
    ("euler_tour", [(1, 1), (2, 2)], {}, "none", None, {"unbalanced": set(), "unreached": {2}}),
    ("planarity", [("a", "b")], {}, "planar", None, {"rotation": {"a": ["b"], "b": ["a"]}}),
    ("planarity", MULTI, {}, "planar", None, {}),
    ("planarity", nx.petersen_graph(), {}, "nonplanar", None, {}),
    ("shortest_paths", PATH, {"source": "b"}, "optimal", None, {"distance": {"b": 0, "c": 3, "d": 5}, "predecessor": {"c": "b", "d": "c"}}),
    ("shortest_paths", NETWORK, {"source": "s", "target": "t"}, "optimal", 4, {"path": list("sat")}),
    ("shortest_paths", PATH, {"source": "d", "target": "a"}, "unreachable", None, {"distance": {"d": 0}}),
    ("shortest_paths", [(0, 1, 1), (1, 1, -1)], {"source": 0}, "negative-cycle", None, {"cycle": [1]}),
    ("all_pairs", PATH, {"sources": ["c", "a"]}, "optimal", None, {"sources": ["c", "a"]}),
    ("all_pairs", TRIANGLE, {}, "negative-cycle", None, {"cycle": ["c", "a", "b"]}),
    ("spanning_tree", MULTI, {"maximize": True}, "optimal", 7, {"edges": [("a", "b", "y")]}),
    ("max_flow", NETWORK, {"source": "s", "sink": "t"}, "optimal", 4, {"cut": [("a", "t"), ("b", "t")], "source_side": set("sab")}),
    ("max_flow", berge.Input([(1, 2, 0.5), (1, 2, 2)], directed=False), {"source": 2, "sink": 1}, "optimal", 2.5, {"flow": {(1, 2): -2.5}}),
    ("max_flow", [(1, 2, INF)], {"source": 1, "sink": 2}, "unbounded", None, {"path": [1, 2]}),
    ("min_ratio_cycle", TRIANGLE, {}, "optimal", -1, {"cycle": list("abc"), "time": 3}),
    ("min_ratio_cycle", [(1, 2, 3, 0), (2, 1, 4, 2), (2, 2, 1, 1)], {"time": 3, "maximize": True}, "optimal", 7, {"edges": [(1, 2), (2, 1)], "time": 2}),
    ("min_ratio_cycle", PATH, {}, "acyclic", None, {"level": {"a": 0, "b": 1, "c": 2, "d": 3}}),
    ("min_cost_flow", PATH, {"supply": {"a": 2, "c": -2}, "lower": [1, 0, 0]}, "optimal", 10, {"flow": {("a", "b"): 2, ("b", "c"): 2, ("c", "d"): 0}}),
    ("min_cost_flow", [(1, 2, 5)], {"supply": [1, 0]}, "infeasible", None, {"violator": {1, 2}}),
    ("min_cost_flow", [(1, 1, -1)], {}, "unbounded", None, {"cycle": [1]}),
    ("min_cut", NETWORK, {}, "optimal", 4, {"edges": [("a", "t"), ("b", "t")], "sides": (set("sab"), {"t"})}),
    ("min_cut", nx.complete_graph(5), {}, "optimal", 4, {}),
    ("min_cut", [(1, 2, INF), (2, 3, 2), (1, 3, np.ma.masked)], {}, "optimal", 2, {"edges": [(2, 3)]}),
    ("min_cut", sp.csr_array([[0, 2, 1], [2, 0, 4], [1, 4, 0]]), {}, "optimal", 3, {"sides": ({1, 2}, {0})}),
    ("min_cut", [(1, 2, INF)], {}, "infeasible", None, {}),
    ("min_cut", [], {}, "infeasible", None, {}),
    ("arborescence", TRIANGLE, {}, "optimal", -2, {"root": "b", "edges": [("c", "a"), ("b", "c")]}),
    ("arborescence", [*TRIANGLE, ("r", "b", 0.5)], {"root": "r", "maximize": True}, "optimal", -1.5, {"predecessor": {"b": "r", "c": "b", "a": "c"}}),
    ("arborescence", MULTI, {"root": "b"}, "optimal", 1, {"edges": [("b", "a", "x")]}),
    ("arborescence", [], {}, "optimal", 0, {"edges": [], "root": None}),
    ("arborescence", PATH, {"root": "b"}, "infeasible", None, {"closed_sets": [{"a"}]}),
    ("arborescence", [(1, 3), (2, 3)], {}, "infeasible", None, {"closed_sets": [{2}, {1}]}),
]  # fmt: skip


@pytest.fixture(params=CASES, ids=lambda case: f"{case[0]}-{case[3]}")
def case(request):
    return request.param


def solve(case):
    return getattr(berge, case[0])(case[1], **case[2])


def recheck(case, answer):
    reading = {k: x for k, x in case[2].items() if k in ("sides", "supply", "lower", "sources")}
    return berge.check(case[1], answer, **reading)


def assert_expected(result, case):
    name, _, _, status, value, attributes = case
    assert (result.problem, result.status) == (name.replace("_", "-"), status)
    assert (result.value, type(result.value)) == (value, type(value))
    assert (result.exact, result.error_bound) == (True, 0)
    yes = ("optimal", "ok", "bipartite", "acyclic", "planar", "stable", "tour", "trail")
    assert bool(result) == (status in yes and (name, status) != ("min_ratio_cycle", "acyclic"))
    assert {name: getattr(result, name) for name in attributes} == attributes


def test_the_cases_cover_the_library():
    statuses = {(p.name, status) for p in _schema.PROBLEMS.values() for status in p.statuses}
    assert {(case[0].replace("_", "-"), case[3]) for case in CASES} == statuses


def test_answer(case):
    result = solve(case)
    assert_expected(result, case)
    assert case[3] in repr(result) and len(repr(result)) < 70
    assert result.report().startswith("Answer") and "\nProof" in result.report()


def test_pickle(case):
    result = solve(case)
    copy = pickle.loads(pickle.dumps(result))
    assert_expected(copy, case)
    assert copy.certificate() == result.certificate()


def test_certificate(case):
    assert_expected(recheck(case, solve(case).certificate()), case)


def test_claim(case):
    r = solve(case)
    claim = berge.Claim(r.problem, r.status, r.witness, value=r.value, options=r.options)
    if (r.problem, r.status) == ("all-pairs", "optimal"):  # only a certificate holds its trees
        with pytest.raises(berge.RejectedError, match="tree of a source is missing"):
            recheck(case, claim)
    else:
        assert_expected(recheck(case, claim), case)


def test_the_command_accepts_the_certificate(case, tmp_path, command_check):
    result = solve(case)
    result.save_graph(tmp_path / "graph")
    result.save_certificate(tmp_path / "certificate")
    verdict = command_check(tmp_path / "graph", tmp_path / "certificate")
    assert verdict["status"] == "accepted"
    assert (verdict["value"] and Decimal(verdict["value"])) == result.value


def test_drawing(case):
    assert ET.fromstring(solve(case)._repr_svg_()).tag.endswith("svg")


def test_the_command_accepts_the_users_own_file(tmp_path, command_check):
    graph = nx.les_miserables_graph()
    nx.write_weighted_edgelist(graph, tmp_path / "graph.txt")
    berge.weighted_matching(graph).save_certificate(tmp_path / "proof")
    assert command_check(tmp_path / "graph.txt", tmp_path / "proof")["value"] == "154"
    assert berge.check(graph, tmp_path / "proof").value == 154


def test_drawings_name_the_nodes_or_are_left_out(tmp_path):
    berge.matching([("Zoë", "b&b")]).draw(tmp_path / "m.svg")
    assert {"Zoë", "b&b"} <= {text.text for text in ET.parse(tmp_path / "m.svg").iter()}
    large = berge.components(np.arange(40_000).reshape(-1, 2))
    assert large._repr_svg_() is None
    with pytest.raises(berge.LimitError):
        large.draw(tmp_path / "large.svg")
    with pytest.raises(berge.InputError, match="svg"):
        large.draw(tmp_path / "large.png")
    assert [path.name for path in tmp_path.iterdir()] == ["m.svg"]


def test_a_failed_save_names_the_file(tmp_path):
    with pytest.raises(FileNotFoundError, match="proof"):
        berge.matching(PATH).save_certificate(tmp_path / "absent" / "proof")


def test_kuratowski_paths_lie_in_the_graph():
    graph = nx.petersen_graph()
    result = berge.planarity(graph)
    assert len(result.paths) == 9 and all(nx.is_path(graph, path) for path in result.paths)
    assert {path[i] for path in result.paths for i in (0, -1)} == set(result.branch_nodes)
    with pytest.raises(AttributeError, match="nonplanar"):
        _ = result.faces


def test_faces_and_classes():
    assert sorted(map(len, berge.planarity(nx.wheel_graph(6)).faces)) == [3, 3, 3, 3, 3, 5]
    classes = berge.matching([(0, 1), (1, 2), (3, 4)]).gallai_edmonds
    assert classes == {0: "D", 1: "A", 2: "D", 3: "C", 4: "C"}


def test_classes_are_checked_on_first_use():
    result = berge.matching([(0, 1), (1, 2), (3, 4)])
    _, *rest = result._fields["gallai_edmonds"]
    result._fields["gallai_edmonds"] = (bytes([0, 1, 0, 2, 0]), *rest)
    assert len(result.edges) == 2
    for show in (lambda: result.gallai_edmonds, lambda: result.array("gallai_edmonds")):
        with pytest.raises(berge.InternalError, match="Gallai-Edmonds"):
            show()


def test_what_no_checker_vouches_for_is_named():
    assert berge.matching(PATH).unchecked == ()
    graph = nx.DiGraph([(0, 1, {"capacity": 3, "weight": 1})])
    result = berge.min_cost_flow(graph, supply={0: 5, 1: -5})
    assert result.unchecked == ("set_supply", "set_outflow")


def test_start():
    assert berge.matching(PATH, start={("c", "b")}).short_by == 1
    assert berge.matching(PATH, start=berge.matching(PATH).mate).short_by == 0
    with pytest.raises(berge.InputError, match="no edge"):
        berge.matching(PATH, start=[("a", "d")])
    with pytest.raises(berge.Error, match="'b'"):
        berge.matching(PATH, start=[("a", "b"), ("b", "c")])


def test_arrays_and_paths():
    result = berge.shortest_paths(PATH, "b")
    assert result.nodes == tuple("abcd")
    assert result.array("distance").tolist() == [INF, 0, 3, 5]
    assert result.array("parent").tolist() == [-1, -1, 1, 2]
    assert berge.shortest_paths(PATH, "a").array("distance").dtype == np.int64
    assert [result.path_to(node) for node in "abd"] == [None, ["b"], ["b", "c", "d"]]


def test_wrong_claims_are_rejected():
    def claim(matched, cover, **more):
        return berge.Claim("matching", "optimal", {"matched": matched, "cover": cover}, **more)

    best = [("b", "a"), ("c", "d")]
    assert berge.check(PATH, claim(best, {"b", "c"})).value == 2
    with pytest.raises(berge.RejectedError) as caught:
        berge.check(PATH, claim([("b", "c")], {"b": 1}))
    assert pickle.loads(pickle.dumps(caught.value)).edge == ("c", "d")
    for wrong in claim([("a", "d")], {}), claim(best, {"z"}), claim(best, {"b", "c"}, value=3):
        with pytest.raises(berge.RejectedError):
            berge.check(PATH, wrong)
    with pytest.raises(berge.InputError, match="'covers' is not one of"):
        berge.check(PATH, berge.Claim("matching", "optimal", {"covers": {}}))


def test_a_claim_names_each_edge_once_and_in_its_direction():
    def claim(flow, **more):
        witness = {"flow": flow, "source_side": {"a"}, **more}
        return berge.Claim("max-flow", "optimal", witness, options={"source": "a", "sink": "b"})

    arc = [("a", "b", 2)]
    edge = berge.Input(arc, directed=False)
    assert berge.check(edge, claim({("b", "a"): -2})).value == 2
    for graph, wrong, cause in [
        (arc, claim({("b", "a"): -2}), "does not lead"),
        (edge, claim({("a", "b"): 2, ("b", "a"): -2}), "second value"),
        (arc, claim({("a", "b"): 1.5}), "not a 64-bit multiple of 1"),
        (arc, claim({("a", "b"): 2}, source_side={"a": 256}), "out of range"),
        (arc, claim({("a", "b"): 2}, path=[("a", "b")]), "does not go with"),
    ]:
        with pytest.raises(berge.RejectedError, match=cause):
            berge.check(graph, wrong)
    for wrong in claim({("a", "b"): np.nan}), claim({}, source_side={"a": 0.5}):
        with pytest.raises(berge.InputError):
            berge.check(arc, wrong)


def test_certificates_for_other_graphs_are_rejected():
    result = berge.weighted_matching(PATH)
    for other in PATH[:2], [("a", "b", 2), ("b", "c", 5), ("c", "d", 2)], [(1, 2), (2, 3), (3, 4)]:
        with pytest.raises(berge.RejectedError):
            berge.check(other, result)
    for text in "", "nonsense\n", result.certificate() * 2:
        with pytest.raises(berge.InputError):
            berge.check(PATH, text.encode())
