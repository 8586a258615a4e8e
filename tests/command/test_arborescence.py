"""berge arborescence."""

import re

from support import ROOT, CommandTest

ARCS, CERTIFICATE = re.findall(
    r"\n\n```\n(.*?)```", (ROOT / "docs" / "arborescence.md").read_text(), re.DOTALL
)


class Arborescence(CommandTest):
    def test_roots_goals_and_direction(self):
        graph = self.write("g.txt", ARCS + "b r -0.5\n")
        for options, reading, value, arcs in [
            (["--root", "r"], [], "7", {"ra", "ab"}),
            (["--root", "r", "--maximize"], [], "12", {"ra", "rb"}),
            ([], [], "0.5", {"br", "ba"}),
            (["--root", "r"], ["--undirected"], "0.5", {"br", "ba"}),
        ]:
            with self.subTest(options=options, reading=reading):
                result, _ = self.certify(
                    "arborescence", graph, *options, "-o", "t.csv", reading=reading
                )
                self.assertEqual(result["value"], value)
                self.assertEqual({r["source"] + r["target"] for r in self.table("t.csv")}, arcs)
        self.assertIn("from b, the best of all roots", self.berge("arborescence", graph).stdout)
        self.fails(2, "no such node", "arborescence", graph, "--root", "x")

    def test_odd_graphs_and_numbers(self):
        for text, options, status, value in [
            ("a a 4\n", [], "optimal", "0"),
            ("a b 3\na b 2\nb b -9\n", [], "optimal", "2"),
            ("a b\nc b\n", [], "infeasible", None),
            ("a b\nb c\n", ["--root", "b"], "infeasible", None),
            ("a b 1\nb c inf\n", ["--root", "a"], "infeasible", None),
            ("a b 1e300\na c 0.1\nc b 0.2\nb c 1e-9\n", [], "optimal", "0.3"),
            ("a b 9223372036854775807\nb c 1\n", [], "optimal", "9223372036854775808"),
        ]:
            with self.subTest(text):
                result, _ = self.certify("arborescence", self.write("g.txt", text), *options)
                self.assertEqual(
                    (result["status"], result["value"], result["exact"]), (status, value, True)
                )

    def test_the_closed_set_is_named(self):
        graph = self.write("g.txt", "r a\nx y\ny x\ny a\n")
        self.assertRegex(self.berge("arborescence", graph, "--root", "r").stdout, "Set: +x, y\n")

    def test_the_certificate_of_the_manual(self):
        graph = self.write("g.txt", ARCS)
        self.assertEqual(
            self.json("check", graph, self.write("own.cert", CERTIFICATE))["value"], "7"
        )
        self.rejects(graph, CERTIFICATE.replace("parent a r a", "parent a b a"), "cycle")
        self.rejects(graph, CERTIFICATE.replace("parent b a b", "parent b r b"), "do not add up")
        self.rejects(graph, CERTIFICATE.replace("- 4", "- 9"), "less than the duals")
        self.rejects(graph, CERTIFICATE.replace(" --root r", ""), "another root")
