"""berge all-pairs."""

import json
import os
import random
import re
import subprocess

from support import BERGE, CommandTest

ROADS = "from,to,km\nOslo,New York,2.5\nNew York,Lima,-1\nOslo,Lima,2\nLima,Lima,0\n"


class AllPairs(CommandTest):
    def setUp(self):
        super().setUp()
        self.graph = self.write("roads.csv", ROADS)

    def rows(self, name="out.csv"):
        return [tuple(row.values()) for row in self.table(name)]

    def test_the_table_and_the_json(self):
        self.certify("all-pairs", self.graph, "-o", "out.csv")
        self.assertEqual(len(self.rows()), 9)
        self.assertEqual(
            self.rows()[2:4], [("Oslo", "Lima", "1.5", "New York"), ("New York", "Oslo", "", "")]
        )
        self.berge("check", self.graph, "made.cert", "-o", "again.csv")
        self.assertEqual(self.read("again.csv"), self.read("out.csv"))
        trees = json.loads(self.berge("all-pairs", self.graph, "--full").stdout)["answer"]["trees"]
        self.assertEqual(
            [(t["source"], t["distance"]["Lima"]) for t in trees],
            [("Oslo", "1.5"), ("New York", "-1"), ("Lima", "0")],
        )
        self.assertIn(
            "3 of 6 ordered pairs have a path; the longest is from Oslo to New York, at distance 2.5",
            self.berge("all-pairs", self.graph, "--draw", "p.svg").stdout,
        )
        self.assertIn("The longest of all the shortest paths", self.read("p.svg"))

    def test_lists_of_sources(self):
        for text in (
            "Lima\nNew York\nLima\n",
            "Lima,New York\n",
            "note,node\nx,Lima\ny,New York\n",
            'name\r\n"Lima"\r\nNew York',
        ):
            with self.subTest(text):
                self.certify(
                    "all-pairs",
                    self.graph,
                    "-o",
                    "out.csv",
                    reading=["--sources", self.write("s", text)],
                )
                self.assertEqual([row[0] for row in self.rows()[::3]], ["Lima", "New York"])
        for text, message in (
            ("Lima\nNew Yrok\n", 's:2: the graph has no node "New Yrok"; did you mean "New York"'),
            ("source\n", "no source"),
            ("Lima,1\nOslo,2\n", "several fields"),
        ):
            self.fails(2, message, "all-pairs", self.graph, "--sources", self.write("s", text))

    def test_a_certificate_answers_only_for_its_sources(self):
        _, text = self.certify(
            "all-pairs", self.graph, reading=["--sources", self.write("s", "Lima\n")]
        )
        self.assertIn("chooses its own", self.json("check", self.graph, "made.cert")["warnings"][0])
        self.rejects(self.graph, text, "listed sources", "--problem", "all-pairs")
        self.rejects(self.graph, text, "does not list", "--sources", self.write("s", "Oslo\n"))
        self.rejects(self.graph, text.replace("source Lima\n", ""), "not the next one")

    def test_damaged_trees(self):
        _, text = self.certify("all-pairs", self.graph)
        last = text[text.index("tree Lima") :]
        self.rejects(self.graph, text.removesuffix(last), "is missing")
        self.rejects(self.graph, text + last, "more trees than sources")
        self.rejects(self.graph, text + "source Lima\n", "before the first tree")
        self.rejects(self.graph, text.replace("tree Oslo grid\n", ""), "belongs to a tree")
        self.rejects(self.graph, text.replace("distance Lima 0 -\n", ""), "is empty")
        longer = re.sub("distance Lima 1.5 .*", "distance Lima 2 Oslo Lima", text)
        self.rejects(self.graph, longer, "in the tree of Oslo, an edge gives a shorter way")
        self.rejects(self.graph, text + text, "more than one certificate")
        self.fails(
            2,
            "c:13: x is not a number",
            "check",
            self.graph,
            self.write("c", text + "distance Oslo x -\n"),
        )

    def test_a_negative_cycle_counts_only_within_reach(self):
        graph = self.write("g.txt", "a b 1\nb c 2\nc b -5\nc d 1\n")
        result, text = self.certify("all-pairs", graph, "-o", "out.csv")
        self.assertEqual((result["status"], len(self.rows())), ("negative-cycle", 2))
        sources = ["--sources", self.write("s", "d\n")]
        self.assertEqual(self.json("all-pairs", graph, *sources)["status"], "optimal")
        self.rejects(graph, text.replace("origin", "source d\norigin"), "origin is no source")

    def test_numbers(self):
        self.certify(
            "all-pairs", self.write("g.txt", "a b 1e20\nb c 0.1\nc a inf\n"), "-o", "out.csv"
        )
        self.assertEqual([row[2] for row in self.rows()[2::4]], ["100000000000000000000.1", ""])
        chance = random.Random(1)
        dense = "".join(f"{u} {v} {chance.random()}\n" for u in range(40) for v in range(40))
        result, text = self.certify("all-pairs", self.write("d.txt", dense), "--threads", "3")
        self.assertEqual((result["exact"], result["error_bound"]), (False, "0.0000000000000195"))
        self.assertEqual(self.certify("all-pairs", "d.txt", "--threads", "1")[1], text)

    def test_many_graphs_and_none(self):
        self.berge(
            "all-pairs", self.write("g.g6", "A_\n?\nB?\n"), "-o", "out.csv", "--certificate", "c"
        )
        self.assertEqual(self.rows()[1], ("1", "optimal", "0", "1", "1", "0"))
        self.assertEqual(len(self.rows()), 13)
        self.assertIn("3 accepted", self.berge("check", "g.g6", "c").stdout)

    def test_a_full_disk_stops_the_search(self):
        self.berge("generate", "grid", "400", "-o", "g.gr")
        self.fails(3, "/dev/full", "all-pairs", "g.gr", "-o", "/dev/full")

    def test_trees_are_written_as_they_are_found(self):
        """All of them would be 10^8 rows."""
        self.berge("generate", "grid", "10000", "-o", "g.gr")
        command = [BERGE, "all-pairs", self.folder / "g.gr", "-o", "-"]
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        ) as process:
            self.assertTrue(os.read(process.stdout.fileno(), 100).startswith(b"source,target"))
            self.assertIsNone(process.poll())
            process.terminate()
