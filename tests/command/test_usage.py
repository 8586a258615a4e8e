"""The command line, the help, the manual page and the completions."""

import re
import subprocess
import unittest

from support import BERGE, ROOT, SAMPLE, CommandTest


def run(*command, **options):
    return subprocess.run(command, capture_output=True, text=True, check=True, **options)


class Usage(CommandTest):
    def test_version(self):
        self.assertRegex(self.berge("--version").stdout, r"^berge \d+\.\d+\.\d+\n$")

    def test_forms_of_options(self):
        self.write("-g", SAMPLE)
        self.berge("matching", "--threads=1", "-oa", "--certificate", "b", "--", "-g")
        self.assertEqual(self.files(), ["-g", "a", "b"])

    def test_mistakes(self):
        self.write("g", SAMPLE)
        mistakes = {
            "": "Usage: berge COMMAND",
            "matchng g": "did you mean matching?",
            "frobnicate g": "berge --help lists them",
            "matching": "usage: berge matching FILE",
            "matching g g": "g is one argument too many",
            "matching g --cert c": "did you mean --certificate?",
            "matching g --perfect": "matching has no option --perfect",
            "matching g -o": "--output needs a value",
            "matching g --output=": "--output needs the name of a file",
            "matching g --json=yes": "--json takes no value",
            "matching g -o a -o b": "--output is given twice",
            "matching g --threads -1": "--threads must be a whole number",
            "matching g --draw p.png": "must end in .svg",
            "matching g --format punched-cards": "punched-cards",
            "matching nowhere": "nowhere: ",
            "matching - --start -": "only one file can come from standard input",
            "check - -": "only one file can come from standard input",
            "shortest-paths g": "name a node with --source",
            "shortest-paths g --source who": "--source who: the graph has no such node",
            "bipartite-matching g --sides rows": "--sides takes only the word columns",
            "convert g": "--to",
            "convert g --to png": "the formats that Berge writes are",
            "generate tesseract 4": "unknown family tesseract",
            "generate cubic many": "NODES must be a whole number",
            "generate cubic 10 --degree 4": "no choice of degree",
            "generate random 10 --degree nan": "--degree must be a positive number",
        }
        for line, message in mistakes.items():
            with self.subTest(line):
                done = self.berge(*line.split(), status=2)
                self.assertIn(message, done.stderr)
                self.assertEqual((done.stdout, self.files()), ("", ["g"]))

    def test_a_mistake_is_told_its_remedy(self):
        self.write("g.csv", "from,to,km\nOslo,Bergen,463\n")
        self.write("numbered", "p edge 2 1\ne 1 2\n")
        self.berge("matching", "g.csv", "--certificate", "c")
        remedies = {
            "g.csv": "the command comes first",
            "--json matching g.csv": "the command comes first",
            "mst g.csv": "did you mean spanning-tree?",
            "-v": "did you mean --version?",
            "spanning-tree g.csv --minimize": "it seeks the least unless",
            "weighted-matching g.csv --maximize": "it seeks the greatest unless",
            "matching g.csv --directed": "it ignores direction",
            "max-flow g.csv --directed": "edges are directed unless",
            "max-flow g.csv --target Oslo": "did you mean --sink?",
            "shortest-paths g.csv --to=Oslo": "did you mean --target?",
            "min-cut g.csv --source Oslo": "an option of euler-tour, shortest-paths, max-flow;",
            "matching g.csv --header": "it takes yes, no",
            "matching g.csv --columns 0,1": "numbered from 1",
            "matching g.csv out.csv": "needs an option before it",
            "shortest-paths g.csv --source --target Oslo": "is the value of --source missing?",
            "shortest-paths g.csv --source oslo": 'did you mean "Oslo"?',
            "shortest-paths numbered --source 0": 'its first is named "1"',
            "check g.csv --certificate c": "its second argument",
            "check c g.csv": "swapped?",
            "convert g.csv g.png": "g.png does not end like a format",
        }
        for line, message in remedies.items():
            with self.subTest(line):
                self.fails(2, message, *line.split())

    def test_a_request_that_has_no_effect_is_noted(self):
        self.write("g.csv", "from,to,km\nOslo,Bergen,463\n")
        self.assertIn("plain CSV", self.berge("matching", "g.csv", "-o", "pairs.xlsx").stderr)
        self.assertEqual(len(self.table("pairs.xlsx")), 1)
        self.assertIn("is ignored", self.berge("matching", "g.csv", "--weight", "km").stderr)
        mistyped = self.berge("assignment", "g.csv", "--capacity", "places.csv", "--json")
        self.assertRegex(mistyped.stderr, "--capacity is ignored.*did you mean --capacities")
        self.assertEqual(self.berge("min-cut", "g.csv", "--weight", "km", "-o", "t.csv").stderr, "")


class OneSource(CommandTest):
    def helps(self):
        commands = self.berge("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        names = re.findall(r"^  (\S+)", commands, re.MULTILINE)
        self.assertIn("matching", names)
        return {name: self.berge(name, "--help").stdout for name in names}

    def complete(self, *words):
        script = (
            'source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); _berge; echo "${COMPREPLY[*]}"'
        )
        return run(
            "bash", "-c", script, BERGE.parent / "berge.bash", "berge", *words
        ).stdout.split()

    def test_all_agree_with_the_help(self):
        manual = run("groff", "-man", "-ww", "-Tascii", "-P-cbou", BERGE.parent / "berge.1")
        self.assertEqual(manual.stderr, "")
        run("zsh", "-n", BERGE.parent / "_berge")
        zsh = (BERGE.parent / "_berge").read_text()
        page = (ROOT / "docs" / "command.md").read_text()
        helps = self.helps()
        self.assertEqual(self.complete(""), list(helps))
        for name, text in helps.items():
            with self.subTest(name):
                options = set(re.findall(r"^  (?:-., )?(--[a-z-]+)", text, re.MULTILINE))
                self.assertEqual(set(self.complete(name, "--")), options)
                case = zsh.split(f"\n  {name})\n")[1].split(";;")[0]
                self.assertEqual(set(re.findall(r"'(--[a-z-]+)", case)), options)
                for word in (name, *options):
                    self.assertIn(word, manual.stdout)
                    self.assertIn(word, page)
                examples = re.findall(rf"^  berge {name} ([^|\n]*)", text, re.MULTILINE)
                self.assertTrue(examples)
                self.assertLessEqual(set(re.findall(r"--[a-z-]+", " ".join(examples))), options)

    def test_values_complete(self):
        self.assertEqual(self.complete("info", "g", "--decimal", ""), ["point", "comma"])
        self.assertEqual(self.complete("convert", "--to", "=", "cs"), ["csv"])
        self.assertIn("cubic", self.complete("generate", "cu"))


if __name__ == "__main__":
    unittest.main()
