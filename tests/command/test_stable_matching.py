"""berge stable-matching."""

import sys

from support import CASES, ROOT, CommandTest

sys.path.append(str(ROOT / "tests" / "tables"))
from workbooks import workbook

HOSPITALS = CASES / "preferences_hospitals.csv"
# Each side's first choices are a stable matching.
CROSSED = "a,x,y\nb,y,x\nx,b,a\ny,a,b\n"
HEAD = "berge 1\np stable-matching 4 4\ns stable 2\n"


class StableMatching(CommandTest):
    def pairs(self, *arguments, reading=()):
        self.certify("stable-matching", *arguments, "-o", "out.csv", reading=reading)
        return [tuple(row.values()) for row in self.table("out.csv")]

    def test_either_side_may_propose(self):
        name = self.write("p.csv", CROSSED)
        self.assertEqual(self.pairs(name), [("a", "x", "1", "1", "2"), ("b", "y", "3", "1", "2")])
        self.assertEqual([p[:2] for p in self.pairs(name, "--swap")], [("a", "y"), ("b", "x")])
        self.rejects(name, self.read("made.cert"), "another question", "--problem=stable-matching")
        self.rejects(name, self.read("made.cert").replace(" --swap", ""), "best for the proposers")

    def test_capacities_in_a_column_or_a_file(self):
        expected = [("Ann", "City"), ("Bo", "Mercy"), ("Cy", "Mercy")]
        self.assertEqual([p[:2] for p in self.pairs(HOSPITALS)], expected)
        self.assertIn("1 without a partner: Dee", self.berge("stable-matching", HOSPITALS).stdout)
        first = self.write("s.txt", "1 1 2\n2 1\n3 1\n")
        reading = ["--receivers", self.write("h.txt", "1 3 2 1\n2 1\n")]
        reading += ["--capacities", self.write("c.txt", "1 2\n2 1\n")]
        found = [p[:2] for p in self.pairs(first, reading=reading)]
        self.assertEqual(found, [("1", "2"), ("2", "1"), ("3", "1")])
        self.fails(2, "this is an input", "stable-matching", first, *reading, "-o", "h.txt")
        self.write("c.txt", "1 1 2\n2 0 1\n")
        self.fails(2, "least number of partners", "stable-matching", first, *reading)

    def test_a_workbook_with_a_sheet_for_each_side(self):
        rows = [line.split(",") for line in CROSSED.split()]
        name = self.write("p.xlsx", workbook({"left": rows[:2], "right": rows[2:]}))
        self.fails(2, "--sheet", "stable-matching", name)
        reading = ["--sheet", "left", "--receivers", name]
        self.fails(2, "--receivers-sheet takes one of", "stable-matching", name, *reading)
        reading += ["--receivers-sheet", "right"]
        self.assertEqual(
            [p[:2] for p in self.pairs(name, reading=reading)], [("a", "x"), ("b", "y")]
        )

    def test_certificates_from_elsewhere(self):
        name, matched = self.write("p.csv", CROSSED), "matched b y\nmatched a x\n"
        steps = "proposal b y - -\nproposal a x - -\n"
        self.assertEqual(
            self.json("check", name, self.write("c", HEAD + matched + steps))["value"], "2"
        )
        self.rejects(name, HEAD + matched, "never proposed")
        self.rejects(name, HEAD + "matched a x\n" + steps, "not stable")
        worse = "matched a y\nmatched b x\nproposal a x - a x\nproposal b y - b y\n"
        worse += "proposal a y - -\nproposal b x - -\n"
        self.rejects(name, HEAD + worse, "rejected while its receiver has room")

    def test_the_picture(self):
        self.berge("stable-matching", HOSPITALS, "--draw", "p.svg")
        for words in "Matched pair", "Rejected", "Proposer", "Without a partner", "1:4":
            self.assertIn(words, self.read("p.svg"))
