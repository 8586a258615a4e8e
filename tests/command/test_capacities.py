"""berge assignment --capacities."""

import os
import sys
import unittest

from support import CASES, ROOT, CommandTest

sys.path.append(str(ROOT / "tests" / "tables"))
import workbooks

CHOICES = CASES / "choices.csv"
SCORES = ",Ada,Ben,Cem\np1,5,4,1\np2,5,3,NA\n"


class Capacities(CommandTest):
    def value(self, graph, table, *options):
        reading = ["--capacities", self.write("table.csv", table)]
        result, _ = self.certify("assignment", graph, *options, reading=reading)
        return result["value"] or result["status"]

    def test_each_student_gets_one_project(self):
        self.assertEqual(self.value(CHOICES, "Robotics,4\nCompilers,4\nOptics,4\n"), "4")
        self.assertEqual(self.value(CHOICES, "Robotics,2\nCompilers,4\nOptics,4\n"), "6")
        self.assertEqual(self.value(CHOICES, "Robotics,0,4\nCompilers,2,4\nOptics,0,4\n"), "8")
        self.assertEqual(self.value(CHOICES, "Robotics,inf\n", "--maximize"), "10")
        self.assertEqual(self.value(CHOICES, "Robotics,1\n"), "infeasible")

    def test_the_side_with_fewer_places_is_filled(self):
        scores = self.write("scores.csv", SCORES)
        table = "p1,2\np2,2\nAda,{}\nBen,2\nCem,2\n"
        self.assertEqual(self.value(scores, table.format(2), "--maximize"), "17")
        self.assertEqual(self.value(scores, table.format(1), "--maximize"), "13")
        self.assertEqual(self.value(scores, table.format(0), "--maximize"), "infeasible")
        ones = "".join(f"{name},1\n" for name in ("p1", "p2", "Ada", "Ben", "Cem"))
        self.assertEqual(self.value(scores, ones), self.json("assignment", scores)["value"])

    def test_a_full_matrix_and_its_tables(self):
        costs = self.write("costs.csv", SCORES.replace("NA", "0.5"))
        self.assertEqual(self.value(costs, "paper,max\np1,1\np2,2\n"), "8.5")
        options = ["--capacities", "table.csv", "-o", "pairs.csv", "--node-table", "nodes.csv"]
        self.berge("assignment", costs, *options)
        self.assertEqual(len(self.table("pairs.csv")), 3)
        self.assertEqual([row["partners"] for row in self.table("nodes.csv")], list("12111"))

    def test_a_workbook(self):
        rows = [["project", "places"], ["Robotics", 2], ["Compilers", 4], ["Optics", 4]]
        table = self.write("places.xlsx", workbooks.workbook({"Sheet1": rows}))
        self.assertEqual(self.json("assignment", CHOICES, "--capacities", table)["value"], "6")

    def test_a_misspelt_name_and_a_table_that_would_be_overwritten(self):
        asked = ["assignment", CHOICES, "--capacities", self.write("t.csv", "Robotiks,2\n")]
        self.fails(2, 't.csv:1: the graph has no node "Robotiks"; did you mean "Robotics"?', *asked)
        self.write("t.csv", "Robotics,2\n")
        self.berge(*asked, "-o", "t.csv", status=2)
        self.assertEqual(self.read("t.csv"), "Robotics,2\n")

    def test_a_spoilt_answer_does_not_come_out(self):
        for table, field in ("places", "edges"), ("places", "partners"), ("few_places", "violator"):
            spoilt = {**os.environ, "BERGE_SPOIL": f"capacitated_assignment {field} 0 1"}
            asked = ["assignment", CHOICES, "--capacities", CASES / f"choices_{table}.csv"]
            self.fails(4, "a fault in Berge", *asked, env=spoilt)

    def test_a_certificate_is_about_its_own_capacities(self):
        places = ["--capacities", CASES / "choices_places.csv"]
        _, bounded = self.certify("assignment", CHOICES, reading=places)
        _, plain = self.certify("assignment", CHOICES)
        self.rejects(CHOICES, bounded, "made with capacities")
        self.rejects(CHOICES, plain, "made without capacities", *places)
        fewer = ["--capacities", CASES / "choices_few_places.csv"]
        self.rejects(CHOICES, bounded, "above its greatest, 1 (node Robotics)", *fewer)
        _, short = self.certify("assignment", CHOICES, reading=fewer)
        self.rejects(CHOICES, short, "can serve the violator", *places)


if __name__ == "__main__":
    unittest.main()
