"""berge matching, and through it what all problems share of output."""

import json
import unittest

from support import SAMPLE, CommandTest


class Matching(CommandTest):
    def setUp(self):
        super().setUp()
        self.graph = self.write("g.txt", SAMPLE)

    def test_summary(self):
        lines = self.berge("matching", self.graph).stdout.splitlines()
        self.assertEqual(lines[0], "Status:  optimal, value 4 (checked)")
        self.assertEqual(lines[1], "Answer:  a maximum matching of 4 edges, covering 8 of 11 nodes")
        self.assertIn("odd-set cover of weight 4", lines[2])
        self.assertIn("(Gallai-Edmonds A 1, C 4), 6 not (D)", lines[3])
        self.assertRegex(lines[4], r"^Input: +g.txt \(.+\): 11 nodes, 9 edges, undirected$")

    def test_json(self):
        result = self.json("matching", "-", stdin=SAMPLE)
        seconds = result.pop("seconds")
        self.assertEqual(list(seconds), ["read", "build", "solve", "check"])
        self.assertTrue(all(0 < time < 600 for time in seconds.values()), seconds)
        expected = {"problem": "matching", "nodes": 11, "edges": 9, "status": "optimal"}
        self.assertEqual(result, {**expected, "value": "4", "checked": True, "exact": True})

    def test_a_large_graph_gains_its_edge_ids_when_an_output_needs_them(self):
        self.write("big.txt", "".join(f"{e % 300} {300 + e % 499}\n" for e in range(140_000)))
        self.berge("matching", "big.txt", "--node-table", "n.csv", "--certificate", "m.cert")
        self.assertEqual(self.json("check", "big.txt", "m.cert")["value"], "300")
        self.assertEqual(self.json("bipartite-matching", "big.txt")["value"], "300")

    def test_tables_and_full_json_agree(self):
        done = self.berge("matching", self.graph, "-o", "m.csv", "--node-table", "n.csv", "--full")
        answer = json.loads(done.stdout)["answer"]
        pairs = [[row["source"], row["target"], int(row["edge"])] for row in self.table("m.csv")]
        self.assertEqual(len(pairs), 4)
        self.assertEqual(pairs, answer["matched"])
        for u, v, number in pairs:
            self.assertEqual(SAMPLE.splitlines()[number - 1], f"{u} {v}")
            self.assertEqual((answer["mate"][u], answer["mate"][v]), (v, u))
        nodes = self.table("n.csv")
        self.assertEqual({row["node"]: row["mate"] or None for row in nodes}, answer["mate"])
        classes = {row["node"]: row["gallai_edmonds"] for row in nodes}
        self.assertEqual(
            classes, {"hub": "A", **dict.fromkeys("abcxyz", "D"), **dict.fromkeys("pqrs", "C")}
        )

    def test_start_from_own_output(self):
        self.berge("matching", self.graph, "-o", "m.csv")
        before = self.read("m.csv")
        done = self.berge("matching", self.graph, "--start", "m.csv", "-o", "m.csv")
        self.assertIn("the given matching is maximum", done.stdout)
        self.assertEqual(self.read("m.csv"), before)

    def test_start_falls_short(self):
        starts = {"r q\n": 3, "a b\nb a\nz hub\n": 2, "source,target,edge\n": 4, "": 4}
        for pairs, short in starts.items():
            with self.subTest(pairs):
                result = self.json("matching", self.graph, "--start", self.write("s.txt", pairs))
                self.assertEqual((result["value"], result["short_by"]), ("4", short))

    def test_start_is_no_matching(self):
        faults = {
            "a b\nb c\n": "pair 2: not a matching: node b is paired twice",
            "a x\n": "pair 1: the graph has no edge a -- x",
            "a b\np who\n": "pair 2: the graph has no node who",
            "w w\n": "node w is paired with itself",
        }
        graph = self.write("loop.txt", SAMPLE + "w w\n")
        for pairs, message in faults.items():
            self.fails(2, message, "matching", graph, "--start", self.write("s.txt", pairs))

    def test_threads_change_nothing(self):
        self.berge("generate", "random", 20000, "-o", "r.gr")
        one, two = (self.certify("matching", "r.gr", "--threads", n)[1] for n in (1, 2))
        self.assertEqual(one, two)

    def test_no_edges(self):
        for text in ("p edge 0 0\n", "p edge 3 0\n"):
            result, _ = self.certify("matching", self.write("e.col", text), "-o", "m.csv")
            self.assertEqual(result["value"], "0")
            self.assertEqual(self.read("m.csv"), "source,target,edge\n")


if __name__ == "__main__":
    unittest.main()
