"""blocks, through the command."""

import unittest

from support import CommandTest

# Two triangles that share c, a bridge to a double edge, a loop, and apart from them an edge.
GRAPH = "a b\nb c\nc a\nc d\nd e\ne c\ne f\nf g\ng f\ng g\nx y\n"


def grouped(rows, key, name):
    groups = {}
    for row in rows:
        groups.setdefault(row[key], []).append(name(row))
    return {label: " ".join(names) for label, names in groups.items()}


class Blocks(CommandTest):
    def setUp(self):
        super().setUp()
        self.graph = self.write("g.txt", GRAPH)

    def test_tables(self):
        self.berge("blocks", self.graph, "-o", "edges.csv", "--node-table", "nodes.csv")
        edges, nodes = self.table("edges.csv"), self.table("nodes.csv")
        blocks = grouped(edges, "block", lambda row: row["source"] + row["target"])
        self.assertEqual(blocks.pop(""), "gg")
        self.assertCountEqual(blocks.values(), ["ab bc ca", "cd de ec", "ef", "fg gf", "xy"])
        self.assertEqual(grouped(edges, "bridge", lambda row: row["source"])["1"], "e x")
        self.assertEqual(grouped(nodes, "cut_node", lambda row: row["node"])["1"], "c e f")
        parts = grouped(nodes, "part", lambda row: row["node"])
        self.assertCountEqual(parts.values(), ["a b c d e", "f g", "x", "y"])

    def test_summary_and_drawing(self):
        summary = self.berge("blocks", self.graph, "--draw", "g.svg").stdout
        self.assertIn("5 blocks, 3 cut nodes, 2 bridges and 4 two-edge-connected parts", summary)
        self.assertIn("c, e, f\n", summary)
        for legend in ("Bridge", "Cut node", "Two-edge-connected part"):
            self.assertIn(f">{legend}", self.read("g.svg"))

    def test_no_answer_may_be_left_out_or_added(self):
        result, certificate = self.certify("blocks", self.graph)
        self.assertEqual((result["status"], result["value"]), ("ok", "5"))
        last_of_each = {line.split()[0]: line for line in certificate.splitlines(True)[3:]}
        self.assertEqual(len(last_of_each), 12)
        for line in last_of_each.values():
            with self.subTest(line):
                self.rejects(self.graph, certificate.replace(f"\n{line}", "\n"), "")
        self.rejects(self.graph, certificate + "cut_node a 1\n", "marked as a cut node")
        self.rejects(self.graph, certificate + "bridge a b - 1\n", "marked as a bridge")
        self.rejects(self.write("h.txt", GRAPH.replace("g g", "g a")), certificate, "both its ends")

    def test_links_listed_both_ways_get_a_note(self):
        summary = self.berge("blocks", self.write("both.txt", "a b\nb a\nb c\nc b\n")).stdout
        self.assertIn("0 bridges", summary)
        self.assertIn("2 blocks are of just two nodes", summary)

    def test_no_edges(self):
        for nodes in (0, 2):
            graph = self.write("none.col", f"p edge {nodes} 0\n")
            self.assertEqual(self.certify("blocks", graph)[0]["value"], "0")


if __name__ == "__main__":
    unittest.main()
