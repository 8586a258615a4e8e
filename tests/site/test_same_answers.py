"""The command as WebAssembly, where size_t has 32 bits, says and writes just what the native one does."""

import base64
import csv
import re

from browser import ROOT, PageTest, packed

CASES = ROOT / "tests/cases"
OUTPUTS = ["--certificate", "out.cert", "-o", "out.csv"]

# The cases that expected.tsv does not list.
FURTHER_CASES = """
    bipartite-matching applicants.txt
    assignment assignment_matrix.csv
    assignment matrix_big_m.csv --format matrix
    assignment choices.csv --capacities choices_places.csv
    assignment choices.csv --capacities choices_few_places.csv
    assignment choices_wide.csv --capacities choices_places.csv
    stable-matching preferences_hospitals.csv
    weighted-matching weighted_triangles.txt
    weighted-matching wide_weights.txt
    topological-order arcs_with_cycle.txt
    euler-tour two_cycles.txt
    shortest-paths wide_cycle.txt --source a
    all-pairs wide_weights.txt
    spanning-tree wide_weights.txt
    max-flow wide_weights.txt --source a --sink c
    min-cost-flow mincost_negative_edge.csv --undirected
    min-cost-flow mincost_unbounded.csv
    min-cost-flow wide_routes.csv --supplies wide_stock.csv
    min-cost-flow wide_endless.csv --supplies wide_returns.csv
    min-cut cut_barbell.txt
    min-cut cut_none.txt
    min-cut wide_cut.txt
    arborescence arcs_from_root.txt --root r
    arborescence wide_weights.txt
    min-ratio-cycle round_trips.csv --time days
    min-ratio-cycle wide_ratios.csv --time time
""".strip().splitlines()

# Graphs that are large enough for the solvers' tuned paths, and for several threads natively.
GENERATED = {
    "random 100000": ["matching", "components --strong", "blocks", "bipartite"],
    "triangulation 3000 --shuffle": ["planarity", "matching --solver verified"],
    "grid 2500 --max-weight 4000000000": ["bipartite-matching", "assignment", "min-cut"],
    "geometric 5000 --max-weight 1000": [
        "weighted-matching",
        "spanning-tree",
        "shortest-paths --source 1",
        "max-flow --source 1 --sink 2 --undirected",
        "min-ratio-cycle",
    ],
}


def timeless(text):
    return re.sub(r"^Time: .*\n", "", text, flags=re.MULTILINE)


class SameAnswers(PageTest):
    def setUp(self):
        super().setUp()
        self.open()

    def in_browser(self, words, files):
        status, stdout, stderr, written = self.script(
            """const run = await engine.run(given[0], unpack(given[1]));
            const encoded = (file) => new Promise((go) => {
              const reader = new FileReader();
              reader.onload = () => go([file.name, reader.result.split(",")[1] || ""]);
              reader.readAsDataURL(file);
            });
            return [run.status, run.stdout, run.stderr, await Promise.all(run.files.map(encoded))];""",
            words,
            packed(files),
        )
        return status, timeless(stdout), stderr, {n: base64.b64decode(d) for n, d in written}

    def natively(self, words, files):
        for old in self.folder.iterdir():
            old.unlink()
        for name, data in files.items():
            (self.folder / name).write_bytes(data)
        run = self.native(*words)
        written = {f.name: f.read_bytes() for f in self.folder.iterdir() if f.name not in files}
        return run.returncode, timeless(run.stdout), run.stderr, written

    def compare(self, words, files):
        """Gives the exit status."""
        ours, theirs = (
            self.in_browser(words + OUTPUTS, files),
            self.natively(words + OUTPUTS, files),
        )
        self.assertEqual(ours[:3], theirs[:3])
        self.assertEqual("out.cert" in ours[3], ours[0] == 0)
        self.assertTrue(ours[3] == theirs[3], "the files differ")
        return ours[0]

    def test_the_cases(self):
        with open(CASES / "expected.tsv", newline="", encoding="utf-8") as table:
            lines = [f"{r['command']} {r['file']}" for r in csv.DictReader(table, delimiter="\t")]
        for line in lines + FURTHER_CASES:
            with self.subTest(line):
                words = line.split()
                files = {w: (CASES / w).read_bytes() for w in words if (CASES / w).is_file()}
                status = self.compare(words, files)
                self.assertTrue(status == 0 or line not in FURTHER_CASES)

    def test_generated_graphs(self):
        for recipe, questions in GENERATED.items():
            graph = self.native("generate", *recipe.split()).stdout.encode()
            for question in questions:
                with self.subTest(recipe, question=question):
                    self.assertEqual(self.compare([*question.split(), "g"], {"g": graph}), 0)

    def test_a_size_beyond_32_bits_is_out_of_memory(self):
        """4096 layers of 2^20 nodes make 2^32 entries, which must not be taken for none."""
        head = f"berge 2\np weighted-matching {2**20} 1\ns optimal\nset_parent 0 - 1\n"
        members = "".join(f"member 1 0 {layer}\n" for layer in range(1, 4096))
        files = {"g": f"p edge {2**20} 1\ne 1 2 1\n".encode(), "c": (head + members).encode()}
        status, _, stderr, _ = self.in_browser(["check", "g", "c"], files)
        self.assertEqual(status, 3)
        self.assertIn("out of memory", stderr)
