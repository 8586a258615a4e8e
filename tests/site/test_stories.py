"""What the examples say of their answers, and of the experiments that they suggest, is true."""

import subprocess
import tempfile
import unittest
from pathlib import Path

from browser import BERGE, EXAMPLE_FOLDER, EXAMPLES

# A phrase of the output; the experiment, as a text to replace (or none, to add a line or an option)
# and its replacement; and a phrase of the output after that.
STORIES = {
    "matching": ("2 single nodes", "", "Bee,Koi", "value 7"),
    "bipartite-matching": ("value 4", "", "Ada,Fri", "value 5"),
    "weighted-matching": ("set_parent 0 - 4\nset_parent 1 - 4", "Piano,5", "Piano,1", ": 2 edges"),
    "assignment": ("value 12", "", "--maximize", "greatest weight"),
    "capacities": ("value 7", "Maps,1", "Maps,0", "infeasible"),
    "stable-matching": ("2 rejections", "North,Ben,Ada", "North,Ada,Ben", "North 1\nmatched Ben East 4\nmatched Cy South"),
    "components": ("value 4", "", "Beach,Mill", "value 2"),
    "blocks": ("3 cut nodes", "", "A,I", "0 cut nodes"),
    "bipartite": ("odd-cycle", "Eve,Ada\n", "", "s bipartite"),
    "topological-order": ("s acyclic", "", "jacket,shirt", "s cyclic"),
    "euler-tour": ("s trail", "", "A,B", "s tour"),
    "bridges": ("4 nodes have an odd degree", "", "North,South", "s trail"),
    "planarity": ("K3,3", "Gas,Ada\n", "", "s planar"),
    "shortest-paths": ("value 12", "Farm,8", "Farm,6", "Ford -- Farm"),
    "arbitrage": ("weight -0.1", "-0.5", "-0.4", "s optimal"),
    "all-pairs": ("2 listed sources", "--sources=starts.txt", "", "all nodes"),
    "spanning-tree": ("value 12", "", "--maximize", "maximum spanning tree"),
    "max-flow": ("value 11", "A,C,4", "A,C,9", "value 16"),
    "min-cost-flow": ("value 42", "Depot,Shop,4", "Depot,Shop,2", "infeasible"),
    "min-cut": ("value 3", "B,E,1", "B,E,9", "value 7"),
    "arborescence": ("value 15", "Lake,A,9", "Lake,A,5", "parent A Lake A"),
    "min-ratio-cycle": ("24 / 8", "Hull,Oslo,2", "Hull,Oslo,9", "15 / 4"),
}  # fmt: skip


class Stories(unittest.TestCase):
    def output(self, example, old="", new=""):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        graph = folder / Path(example["graph"]).name
        for path in (example["graph"], *example.get("files", {}).values()):
            (folder / Path(path).name).write_text(
                (EXAMPLE_FOLDER / path).read_text().replace(old or new, new)
            )
        options = {**example.get("options", {}), **example.get("files", {})}
        words = [f"--{k}" if v is True else f"--{k}={v}" for k, v in options.items()]
        if new.startswith("--"):
            words.append(new)
        elif not old:
            graph.write_text(graph.read_text() + new)
        command = [
            BERGE,
            example["problem"],
            graph,
            "--certificate=-",
            *(w for w in words if w != old),
        ]
        run = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=True)
        return run.stdout + run.stderr

    def test_each(self):
        for name, example in EXAMPLES.items():
            with self.subTest(name):
                before, old, new, after = STORIES[name]
                self.assertIn(before, self.output(example))
                self.assertNotIn(after, self.output(example))
                self.assertIn(after, self.output(example, old, new))
