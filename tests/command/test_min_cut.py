"""berge min-cut."""

import re

from support import ROOT, CommandTest

# Two triangles, joined by two light edges.
BARBELL = "a b 3\nb c 3\nc a 3\nx y 4\ny z 4\nz x 4\na x 0.5\nb y 1\nz z 9\n"
K4 = "a b\na c\na d\nb c\nb d\nc d\n"


class MinCut(CommandTest):
    def test_the_cut_and_its_sides(self):
        graph = self.write("g.txt", BARBELL + "w z 7\n")
        result, _ = self.certify("min-cut", graph, "-o", "cut.csv", "--node-table", "sides.csv")
        self.assertEqual((result["status"], result["value"]), ("optimal", "1.5"))
        self.assertEqual([row["weight"] for row in self.table("cut.csv")], ["0.5", "1"])
        self.assertEqual(
            {r["node"] for r in self.table("sides.csv") if r["side"] == "1"}, set("abc")
        )
        self.assertIn(
            "2 edges between 3 nodes and the other 4", self.berge("min-cut", graph).stdout
        )

    def test_odd_graphs_and_numbers(self):
        for text, status, value in [
            (K4, "optimal", "3"),
            ("a b\nb a\na b\n", "optimal", "3"),
            ("a b\nc d\n", "optimal", "0"),
            ("a a\n", "infeasible", None),
            ("a b inf\nb c inf\na c 1\n", "infeasible", None),
            ("a b inf\nb c 0.1\na c 0.2\n", "optimal", "0.3"),
            ("a b 1e300\nb c 0.1\na c 0.2\nc d 0.30000000000000004\n", "optimal", "0.3"),
            (
                "a b 9223372036854775807\nb c 9223372036854775806\n",
                "optimal",
                "9223372036854775806",
            ),
        ]:
            with self.subTest(text):
                result, _ = self.certify("min-cut", self.write("g.txt", text))
                self.assertEqual(
                    (result["status"], result["value"], result["exact"]), (status, value, True)
                )

    def test_a_negative_weight_is_named(self):
        self.fails(2, "b -- c", "min-cut", self.write("g.txt", "a b 1\nb c -1\n"))

    def test_the_certificate_of_the_manual(self):
        graph = self.write("g.txt", K4)
        text = re.search(
            r"```\n(berge 1.*?)```", (ROOT / "docs" / "min-cut.md").read_text(), re.DOTALL
        )[1]
        self.assertEqual(self.json("check", graph, self.write("own.cert", text))["value"], "3")
        self.rejects(graph, text.replace("push b a d - 1\n", ""), "passes on more")
        self.rejects(graph, text.replace("a d - 1", "a d - 2"), "more than its weight")
        self.rejects(graph, text.replace("order c\n", ""), "each node once")
        self.rejects(graph, text.replace("side d 1\n", ""), "a cut needs")
        self.rejects(graph, text + "side c 1\n", "a lighter cut")

    def test_a_cut_without_pushes(self):
        graph = self.write("g.txt", BARBELL)
        head = "berge 1\np min-cut 6 9\ns optimal\nomitted 6\n" + "".join(
            f"order {v}\n" for v in "azbycx"
        )
        name = self.write("own.cert", head + "side a 1\nside b 1\nside c 1\n")
        self.assertIn("a check works out again", self.berge("check", graph, name).stdout)
        self.rejects(graph, head + "side c 1\n", "a lighter cut parts")
