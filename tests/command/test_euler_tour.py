"""euler-tour, through the command."""

import unittest

from support import CommandTest

# A triangle with a tail. Along the arcs, the only trail is c a b c d.
TAIL = "a b\nb c\nc a\nc d\n"
KOENIGSBERG = "north isle\nnorth isle\nsouth isle\nsouth isle\nnorth east\nsouth east\nisle east\n"
UNDIRECTED = ["--undirected"]


class EulerTour(CommandTest):
    def route(self, graph, *options):
        self.berge("euler-tour", graph, *options, "-o", "out.csv")
        return " ".join(row["source"] + row["target"] for row in self.table("out.csv"))

    def test_trail(self):
        graph = self.write("g.txt", TAIL)
        result, certificate = self.certify("euler-tour", graph)
        self.assertEqual((result["status"], result["value"]), ("trail", None))
        self.assertEqual(self.route(graph), "ca ab bc cd")
        self.assertIn(self.route(graph, "--source=d", *UNDIRECTED), ("dc ca ab bc", "dc cb ba ac"))
        self.assertIn("from c to d; there is no tour", self.berge("euler-tour", graph).stdout)
        self.rejects(graph, certificate.replace("s trail", "s tour"), "must end where it began")
        self.rejects(graph, certificate.replace("step c d 4\n", ""), "length of 3")
        self.rejects(graph, certificate.replace("step c d 4", "step c a 3"), "exactly once")
        self.rejects(graph, certificate.replace("step c d 4", "step -"), "step 4 is no edge")

    def test_direction_is_part_of_the_question(self):
        graph = self.write("g.txt", "a b\nb c\na c\n")
        result, certificate = self.certify("euler-tour", graph, reading=UNDIRECTED)
        self.assertEqual(result["status"], "tour")
        self.rejects(graph, certificate, "")
        result, certificate = self.certify("euler-tour", graph)
        self.assertEqual(result["status"], "none")
        self.rejects(graph, certificate, "", *UNDIRECTED)

    def test_start(self):
        graph = self.write("g.txt", TAIL)
        result, certificate = self.certify("euler-tour", graph, "--source", "d")
        self.assertEqual(result["status"], "none")
        self.assertIn(
            "no Euler tour or trail from d", self.berge("check", graph, "made.cert").stdout
        )
        self.berge("check", graph, "made.cert", "--problem", "euler-tour", "--source", "d")
        self.berge("check", graph, "made.cert", "--problem", "euler-tour", status=1)
        self.rejects(
            graph, certificate.replace("--source d", "--source c"), "degrees allow a trail"
        )
        self.fails(2, "nowhere", "euler-tour", graph, "--source", "nowhere")

    def test_degrees(self):
        graph = self.write("g.txt", KOENIGSBERG)
        result, certificate = self.certify("euler-tour", graph, reading=UNDIRECTED)
        self.assertEqual(result["status"], "none")
        summary = self.berge("euler-tour", graph, *UNDIRECTED).stdout
        self.assertIn("4 nodes have an odd degree", summary)
        fewer = certificate.replace("unbalanced isle 1\n", "")
        self.rejects(graph, fewer, "marked as unbalanced", *UNDIRECTED)

    def test_two_components(self):
        graph = self.write("g.txt", "a b\nb a\nx y\ny x\n")
        result, certificate = self.certify("euler-tour", graph)
        self.assertEqual(result["status"], "none")
        self.assertIn("both a and x, which are not", self.berge("euler-tour", graph).stdout)
        self.rejects(graph, certificate.replace("side y 1\n", ""), "joins the two sides")

    def test_nodes_without_edges_matter_only_as_the_start(self):
        for edges, start, status in [(1, 1, "tour"), (1, 2, "none"), (0, 2, "tour")]:
            graph = self.write("g.col", f"p edge 2 {edges}\n" + "e 1 1\n" * edges)
            result, _ = self.certify("euler-tour", graph, "--source", start)
            self.assertEqual(result["status"], status)


if __name__ == "__main__":
    unittest.main()
