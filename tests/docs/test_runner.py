"""The runner accepts true pages, and refuses each way in which a page can be wrong or untested."""

import os

import pytest
from machine import ROOT
from run import main

BUILD = os.environ.get("BERGE_BUILD", str(ROOT / "build/release"))


def fenced(language, text, declared=None):
    return (f"<!-- {declared} -->\n" if declared else "") + f"```{language}\n{text}\n```\n\n"


def output(text):
    return fenced("text", text, "output")


@pytest.fixture
def run(tmp_path):
    def run_page(text, *options):
        (tmp_path / "page.md").write_text(text)
        return main([str(tmp_path / "page.md"), "--build", BUILD, *options])

    return run_page


TRUE = {
    "timing": fenced("console", "$ echo read 0.125 s\nread 0.001 s"),
    "JSON timing": fenced("console", """$ echo '"seconds":{"read":0.2}'\n"seconds":{"read":0.1}"""),
    "status": fenced("console", "$ false\n$ echo $?\n1"),
    "state": fenced("console", "$ cd examples\n$ export A=partners.csv\n$ ls $A\npartners.csv"),
    "long commands": fenced("console", "$ cat <<EOF\na\nEOF\na\n$ echo \\\n  b |\n  cat\nb"),
    "file": fenced("text", "a", "file: g.txt") + fenced("console", "$ cat g.txt\na"),
    "python": fenced("python", "x = 2\nprint(x)") + output("2") + fenced("pycon", ">>> x\n2"),
    "c": fenced("c", 'int x = 1;\nputs("a");') + output("a") + fenced("c", 'printf("%d\\n", x);', "continued") + output("1"),
    "excerpt": fenced("text", "Ant,Bee\n\nRam,Pig", "excerpt: examples/partners.csv"),
    "setup": fenced("sh", "make test-docs JOBS=1  # a remark; no more\npip install ."),
    "quoted bar": fenced("sh", "ctest -R 'a|b'"),
    "synopsis": fenced("text", "berge COMMAND", "not run: synopsis"),
}  # fmt: skip

FALSE = {
    "wrong output": (fenced("console", "$ echo 6\n7"), "differs"),
    "missing output": (fenced("console", "$ echo 6"), "differs"),
    "error stream": (fenced("console", "$ echo 6 >&2"), "differs"),
    "a decimal is no timing": (fenced("console", "$ echo 0.5 sets\n0.6 sets"), "differs"),
    "dots are no wildcard": (fenced("console", "$ seq 3\n1\n..."), "differs"),
    "hidden status": (fenced("console", "$ false"), "exit status 1"),
    "no prompt": (fenced("console", "echo 6"), "begins with"),
    "in a list": ("- item\n\n  ```console\n  $ echo 6\n  ```\n", "differs"),
    "no language": (fenced("", "berge info g"), "of no kind"),
    "other language": (fenced("bash", "berge info g"), "of no kind"),
    "indented": ("Text\n\n    berge info g\n", "fenced"),
    "HTML": ("<pre>berge info g</pre>\n", "fenced"),
    "command as setup": (fenced("sh", "make && berge info g"), "belongs in a console"),
    "open quote": (fenced("sh", "ctest -R 'a"), "quotation"),
    "no such target": (fenced("sh", "make tset"), "no target 'tset'"),
    "no such build": (fenced("sh", "x", "not run: needs make tset"), "no target 'tset'"),
    "no such excuse": (fenced("text", "x", "not run: too hard"), "no reason"),
    "code as synopsis": (fenced("python", "x", "not run: synopsis"), "is text"),
    "unused file": (fenced("text", "a b", "file: g.txt"), "no later block"),
    "stray comment": ("<!-- output -->\n\nText\n", "not followed"),
    "stray output": (output("6"), "follows no"),
    "wrong excerpt": (fenced("text", "Ant,Pig", "excerpt: examples/partners.csv"), "does not hold"),
    "wrong value": (fenced("pycon", ">>> 1 + 1\n3"), "differs"),
    "exception": (fenced("pycon", ">>> 1 / 0"), "ZeroDivisionError"),
    "skipped": (fenced("pycon", ">>> 1  # doctest: +SKIP"), "no options"),
    "Python fails": (fenced("python", "unknown"), "NameError"),
    "Python prints": (fenced("python", "print(6)"), "what it prints"),
    "Python's output": (fenced("python", "print(6)") + output("7"), "differs"),
    "C does not compile": (fenced("c", "berge_unknown();"), "berge_unknown"),
    "C fails": (fenced("c", "int main(void) { return 3; }"), "exit status 3"),
    "C's output": (fenced("c", 'puts("6");') + output("7"), "differs"),
}


@pytest.mark.parametrize("name", TRUE)
def test_a_true_page_passes(run, name):
    assert run(TRUE[name]) == 0


@pytest.mark.parametrize("name", FALSE)
def test_a_false_page_fails(run, capsys, name):
    page, message = FALSE[name]
    assert run(page) == 1
    assert message in capsys.readouterr().out


def test_update_writes_what_was_printed(run, tmp_path):
    def page(answer):
        sessions = fenced("console", f"$ echo 6{answer}") + fenced(
            "pycon", f">>> 6{answer}\n>>> 1\n1"
        )
        return sessions + fenced("python", "print(6)") + output(answer.strip())

    assert run(page("\n7\n8"), "--update") == 0
    assert (tmp_path / "page.md").read_text() == page("\n6")
