"""The command as WebAssembly, where size_t has 32 bits, says and writes just what the native one does."""

import csv
import hashlib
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

# Graphs on which a solver has many choices, any of which could depend on the machine.
GENERATED = {
    "random 70000": ["matching", "components --strong", "bipartite"],
    "triangulation 3000 --shuffle": ["planarity", "blocks", "matching --solver verified"],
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

    def give(self, files):
        """Makes these the inputs, both on the page and in the folder."""
        self.script("window.inputs = unpack(given[0])", packed(files))
        for name, data in files.items():
            (self.folder / name).write_bytes(data)

    def in_browser(self, words):
        """Each of these two gives the status, the two streams, and a hash of each file written."""
        status, stdout, stderr, written = self.script(
            """const run = await engine.run(given[0], inputs);
            const hashes = {};
            for (const file of run.files) {
              const hash = await crypto.subtle.digest("SHA-256", await file.arrayBuffer());
              hashes[file.name] = [...new Uint8Array(hash)];
            }
            return [run.status, run.stdout, run.stderr, hashes];""",
            words,
        )
        return status, timeless(stdout), stderr, {n: bytes(h).hex() for n, h in written.items()}

    def natively(self, words):
        run = self.native(*words)
        written = {}
        for file in self.folder.glob("out.*"):
            written[file.name] = hashlib.sha256(file.read_bytes()).hexdigest()
            file.unlink()
        return run.returncode, timeless(run.stdout), run.stderr, written

    def compare(self, line):
        """Gives the exit status."""
        words = line.split() + OUTPUTS
        status, *_, written = outcome = self.in_browser(words)
        self.assertEqual(outcome, self.natively(words))
        self.assertEqual("out.cert" in written, status == 0)
        return status

    def test_the_cases(self):
        self.give({file.name: file.read_bytes() for file in CASES.iterdir()})
        with open(CASES / "expected.tsv", newline="", encoding="utf-8") as table:
            for row in csv.DictReader(table, delimiter="\t"):
                with self.subTest(row["file"]):
                    status = self.compare(f"{row['command']} {row['file']}")
                    self.assertTrue(status == 0 or f"exit {status}" in row["status"])
        for line in FURTHER_CASES:
            with self.subTest(line):
                self.assertEqual(self.compare(line), 0)

    def test_generated_graphs(self):
        for recipe, questions in GENERATED.items():
            self.give({"g": self.native("generate", *recipe.split()).stdout.encode()})
            for question in questions:
                with self.subTest(recipe, question=question):
                    self.assertEqual(self.compare(f"{question} g"), 0)

    def test_a_size_beyond_32_bits_is_out_of_memory(self):
        """4096 layers of 2^20 nodes make 2^32 entries, which must not be taken for none."""
        head = f"berge 2\np weighted-matching {2**20} 1\ns optimal\nset_parent 0 - 1\n"
        members = "".join(f"member 1 0 {layer}\n" for layer in range(1, 4096))
        self.give({"g": f"p edge {2**20} 1\ne 1 2 1\n".encode(), "c": (head + members).encode()})
        status, _, stderr, _ = self.in_browser(["check", "g", "c"])
        self.assertEqual(status, 3)
        self.assertIn("out of memory", stderr)
