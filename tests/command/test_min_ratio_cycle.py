"""berge min-ratio-cycle."""

import unittest

from support import CASES, CommandTest

TRIPS = CASES / "round_trips.csv"


class MinRatioCycle(CommandTest):
    def fraction(self, graph, *options, reading=()):
        result, _ = self.certify("min-ratio-cycle", graph, *options, reading=reading)
        return f"{result['value']}/{result['time']}" if result["value"] else result["status"]

    def test_means_and_ratios(self):
        self.assertEqual(self.fraction(TRIPS), "5/2")
        self.assertEqual(self.fraction(TRIPS, "--maximize"), "18/3")
        self.assertEqual(self.fraction(TRIPS, "--time", "days"), "6/4")
        self.assertEqual(self.fraction(TRIPS, "--time", "4", "--maximize"), "18/6.5")
        self.assertEqual(self.fraction(TRIPS, "--time", "none"), "5/2")
        self.assertEqual(self.fraction(TRIPS, reading=["--undirected"]), "2/2")
        self.assertEqual(
            self.fraction(TRIPS, "--time", "days", reading=["--weight", "none"]), "3/6.5"
        )

    def test_no_cycle(self):
        self.assertEqual(self.fraction(self.write("g.txt", "a b 1\nb c 1\n")), "acyclic")
        self.assertEqual(self.fraction(self.write("g.txt", "a b 1\nb a inf\n")), "acyclic")
        self.assertEqual(self.fraction(self.write("g.gr", "p sp 0 0\n")), "acyclic")

    def test_the_times_are_not_taken_for_the_weights(self):
        for text, fraction in [
            ("from,to,days,gain\na,a,2,7\n", "7/2"),
            ("from,to,days\na,a,2\n", "1/2"),
            ("from;to;cost;days\na;a;7;2,5\n", "7/2.5"),
        ]:
            self.assertEqual(self.fraction(self.write("g.csv", text), "--time", "days"), fraction)
        self.fails(
            2, "--weight", "min-ratio-cycle", self.write("g.txt", "a a 2 7\n"), "--time", "3"
        )

    def test_other_formats(self):
        arcs = self.write("g.gr", "p sp 2 2\na 1 2 4 1\na 2 1 3 2\n")
        self.assertEqual(self.fraction(arcs, "--time", "time"), "7/3")
        dot = self.write(
            "g.dot", 'digraph { a -> b [weight=4, "in s"=1] b -> a [weight=3, "in s"=2] }'
        )
        self.assertEqual(self.fraction(dot, "--time", "in s"), "7/3")
        self.fails(2, "--time", "min-ratio-cycle", self.write("g.g6", "Bw\n"), "--time", "t")
        self.fails(2, 'there is no column "hours"', "min-ratio-cycle", TRIPS, "--time", "hours")

    def test_times_without_an_answer(self):
        for times, message in [("0", "takes no time and has a negative"), ("-1", "is negative")]:
            graph = self.write("g.txt", f"a b 1 1\nb a 1 1\nb b -1 {times}\n")
            self.fails(2, message, "min-ratio-cycle", graph, "--time", "4")
            self.fails(2, "edge 3, b -> b", "min-ratio-cycle", graph, "--time", "4")

    def test_huge_beside_tiny(self):
        fraction = self.fraction(CASES / "wide_ratios.csv", "--time", "time")
        self.assertEqual(fraction, "-0.2/0.50000000000000000001")

    def test_the_table_and_the_question(self):
        asked = ["--time", "days"]
        done = self.berge(
            "min-ratio-cycle", TRIPS, *asked, "-o", "c.csv", "--certificate", "c.cert"
        )
        self.assertIn("least weight over time, 6 / 4 (1.5)", done.stdout)
        rows = [(row["source"], row["weight"], row["time"]) for row in self.table("c.csv")]
        self.assertEqual(rows, [("Oslo", "5", "2"), ("Bergen", "1", "2")])
        self.berge("check", TRIPS, "c.cert", "--problem", "min-ratio-cycle", *asked)
        self.rejects(TRIPS, self.read("c.cert"), "another question", "--problem", "min-ratio-cycle")
        self.rejects(TRIPS, self.read("c.cert").replace(" --time days", ""), "do not bound")


if __name__ == "__main__":
    unittest.main()
