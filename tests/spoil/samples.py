"""A question for each status of each problem, and the ways in which the hook can spoil its answer."""

import re
from pathlib import Path
from typing import NamedTuple


class Sample(NamedTuple):
    problem: str
    status: str
    text: str  # of the input file
    options: dict = {}  # noqa: RUF012
    name: str = "graph.txt"
    method: str = ""  # the library's entry point, if it has another name than the problem

    def orders(self):
        """Values for BERGE_SPOIL: each field of the result is changed a little, and a lot."""
        method = self.method or self.problem.replace("-", "_")
        table = (Path(__file__).parent / "fields.c").read_text()
        result = method.removeprefix("dense_").removeprefix("verified_")
        result = result.replace("all_pairs", "shortest_paths")
        fields = re.findall(rf"(SINGLE|ARRAY|LIST)\({result}, ([^,]+),", table)
        assert fields, method
        changes = {"SINGLE": ["0 1"], "ARRAY": ["0 1", "1 1073741888"], "LIST": ["0 1"]}
        return [f"{method} {name} {change}" for kind, name in fields for change in changes[kind]]


ROADS = "a b 1\nb c 2\na c 5\nd a 1\n"
STAR = "a b 1\na c 2\na d 3\n"
K5 = "".join(f"{u} {v}\n" for u in range(5) for v in range(u))
COSTS = "p min 3 3\nn 1 5\nn 3 -5\na 1 2 0 {} 1\na 2 3 0 9 1\na 1 3 0 1 5\n"

SAMPLES = [
    Sample("matching", "optimal", "a b\nb c\nc a\nd e\nd f\n"),
    Sample("matching", "optimal", "a b\nb c\nc a\nd e\nd f\n", {"solver": "verified"}, method="verified_matching"),
    Sample("bipartite", "bipartite", "a b\nb c\n"),
    Sample("bipartite", "odd-cycle", "a b\nb c\nc a\n"),
    Sample("bipartite-matching", "optimal", "a b\na c\nd e\nf e\n"),
    Sample("components", "ok", "a b\nb c\nd e\n"),
    Sample("components", "ok", "a b\nb a\nb c\n", {"strong": True}, method="strong_components"),
    Sample("blocks", "ok", "a b\nb c\nc a\nc d\n"),
    Sample("topological-order", "acyclic", "a b\nb c\n"),
    Sample("topological-order", "cyclic", "a b\nb c\nc a\n"),
    Sample("euler-tour", "tour", "a b\nb c\nc a\n"),
    Sample("euler-tour", "trail", "a b\nb c\n", {"source": "a"}),
    Sample("euler-tour", "none", STAR),
    Sample("planarity", "planar", "a b\nb c\nc a\na d\n"),
    Sample("planarity", "nonplanar", K5),
    Sample("shortest-paths", "optimal", ROADS, {"source": "a", "target": "c"}),
    Sample("shortest-paths", "unreachable", ROADS, {"source": "a", "target": "d"}),
    Sample("shortest-paths", "negative-cycle", "a b 1\nb c 2\nc b -5\n", {"source": "a"}),
    Sample("all-pairs", "optimal", ROADS),
    Sample("all-pairs", "negative-cycle", "a b 1\nb c 2\nc b -5\n", method="shortest_paths"),
    Sample("spanning-tree", "optimal", "a b 1\nb c 2\na c 5\nd a 3\n"),
    Sample("max-flow", "optimal", "a b 5\nb c 2\nc d 7\n", {"source": "a", "sink": "d"}),
    Sample("max-flow", "unbounded", "a b inf\nb c inf\na c 7\n", {"source": "a", "sink": "c"}),
    Sample("min-cost-flow", "optimal", COSTS.format(4), name="graph.min"),
    Sample("min-cost-flow", "infeasible", COSTS.format(2), name="graph.min"),
    Sample("min-cost-flow", "unbounded", "source,target,cost\na,b,1\nb,a,-5\n", name="graph.csv"),
    Sample("weighted-matching", "optimal", "a b 5\nb c 6\nc a 7\nd e 1\n"),
    Sample("weighted-matching", "optimal", STAR, {"max-cardinality": True}),
    Sample("weighted-matching", "infeasible", STAR, {"perfect": True}),
    Sample("min-ratio-cycle", "optimal", "a b 1\nb c 2\nc a 4\nb a 9\n"),
    Sample("min-ratio-cycle", "acyclic", "a b 1\nb c 2\n"),
    Sample("assignment", "optimal", "a x 4\na y 1\nb y 2\nb z 9\n"),
    Sample("stable-matching", "stable", "a x y\nb x y\nc x\nx b a c\ny a b\n"),
    Sample("assignment", "infeasible", "a x 4\nb x 1\nc y 2\nc z 9\n"),
    Sample("assignment", "optimal", ",x,y,z\na,4,1,8\nb,9,2,7\n", name="graph.csv", method="dense_assignment"),
    Sample("min-cut", "optimal", K5),
    Sample("min-cut", "infeasible", "a b inf\nb c inf\na c 7\n"),
    Sample("arborescence", "optimal", "a b 1\nb a 2\nr a 5\nr b 9\n", {"root": "r"}),
    Sample("arborescence", "infeasible", "a b\nc b\n"),
]  # fmt: skip
