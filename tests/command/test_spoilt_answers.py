"""An answer that is spoilt between solver and checker never comes out of the command as checked."""

import json
import os
import re
import sys

from support import ROOT, CommandTest

sys.path.append(str(ROOT / "tests" / "spoil"))
from samples import SAMPLES

FAULT = 4
# In these, another value may prove the same answer. `berge check` must then accept it.
WITNESSES = re.compile(r"cover|level|.*\.depth|chains\.order|witness\.(omitted|push_node)")


class SpoiltAnswers(CommandTest):
    def solve(self, sample, order=None):
        words = [f"--{k}" if v is True else f"--{k}={v}" for k, v in sample.options.items()]
        environment = {**os.environ, "ASAN_OPTIONS": os.environ["ASAN_OPTIONS"] + ":detect_leaks=0"}
        if order:
            environment["BERGE_SPOIL"] = order
        arguments = [sample.problem, sample.name, *words, "--full", "--certificate", "made.cert"]
        (self.folder / "made.cert").unlink(missing_ok=True)
        return self.berge(*arguments, status=None, env=environment)

    def is_caught(self, sample, order, clean):
        done = self.solve(sample, order)
        if done.returncode != 0:
            self.assertEqual((done.returncode, done.stdout), (FAULT, ""), done.stderr)
            self.assertIn("a fault in Berge", done.stderr)
            self.assertEqual(self.files(), [sample.name])
            return True
        shown = {**json.loads(done.stdout), "seconds": None}
        if shown != clean:
            if "fault" in shown:
                self.assertRegex(order, "^matching ")
                self.assertIn("the verified solver answered", shown["fault"])
                self.assertIn(f"warning: {shown['fault']}", done.stderr)
            else:
                self.assertRegex(order.split()[1], WITNESSES)
            self.assertEqual((shown["status"], shown["value"]), (clean["status"], clean["value"]))
            self.berge("check", sample.name, "made.cert")
        return "fault" in shown

    def test_each_problem_status_and_field(self):
        for sample in SAMPLES:
            self.setUp()
            self.write(sample.name, sample.text)
            clean = {**json.loads(self.solve(sample).stdout), "seconds": None}
            self.assertEqual(clean["status"], sample.status)
            caught = 0
            for order in sample.orders():
                with self.subTest(status=sample.status, order=order):
                    caught += self.is_caught(sample, order, clean)
            self.assertGreater(caught, 0, sample)

    def test_classes_are_checked_when_shown_and_else_marked(self):
        graph = self.write("star.txt", "a b\na c\na d\n")
        spoilt = {**os.environ, "BERGE_SPOIL": "matching gallai_edmonds 1 2"}
        self.assertIn(
            "(D); these counts are not checked\n", self.berge("matching", graph, env=spoilt).stdout
        )
        for option in (["--full"], ["--node-table", "n.csv"]):
            self.fails(FAULT, "Gallai-Edmonds class", "matching", graph, *option, env=spoilt)
            self.assertEqual(self.files(), ["star.txt"])
        self.assertIn("3 not (D)\n", self.berge("matching", graph, "--node-table", "n.csv").stdout)
        self.assertNotIn("unchecked", self.json("matching", graph, "--full"))

    def test_what_no_checker_vouches_for_is_named(self):
        network = self.write("n.min", "p min 2 1\nn 1 5\nn 2 -5\na 1 2 0 3 1\n")
        result = self.json("min-cost-flow", network)
        self.assertEqual(result["unchecked"], ["set_supply", "set_outflow"])
        self.assertIn(
            "the totals shown for it are not", self.berge("min-cost-flow", network).stdout
        )
        long = self.write("w.txt", "".join(f"{i} {i + 1} 0.{'3' * 18}\n" for i in range(9)))
        self.assertEqual(self.json("spanning-tree", long)["unchecked"], ["error_bound"])

    def test_every_status_has_a_sample(self):
        stated = set()
        for name in re.findall(r"^  ([a-z-]+) ", self.berge("--help").stdout, re.MULTILINE):
            page = self.berge(name, "--help", status=None).stdout
            statuses = re.search(r"^Status: (.*)\.$", page, re.MULTILINE)
            if statuses and "--certificate" in page:
                stated |= {(name, status) for status in statuses[1].split(", ")}
        self.assertEqual(stated, {(sample.problem, sample.status) for sample in SAMPLES})
