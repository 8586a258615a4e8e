"""Runs the blocks of one page from top to bottom. README.md beside this file gives the rules."""

import collections
import contextlib
import difflib
import doctest
import io
import itertools
import re
import shlex
import traceback

from blocks import PageError, read_blocks
from machine import ROOT, is_make_target

# The only things that may differ between a page and a run: "0.003 s", and the seconds of --json.
TIMING = re.compile(r'\b\d+\.\d+(?= s\b)|(?<="seconds":) ?\{(?:[\s,]*"\w+": ?[\d.e+-]+)+\s*\}')
NOT_RUN = ("synopsis", "format", "diagram")
SETS_UP = re.compile(
    r"(cmake|ctest|pip install|python3 -m venv|export|\.ci/run|\. \S+/activate)(\s|$)"
)
# A command goes on after a backslash or a pipe, and to the end of its here-document.
COMMAND = re.compile(
    r"^\$ (.*<<'?(?P<end>\w+)'?.*\n(?:.*\n)*?(?P=end)\n|(?:.*[\\|]\n)*.*\n)((?:(?!\$ ).*\n)*)",
    re.MULTILINE,
)
C_HEADERS = ("berge/berge.h", "berge/io.h", "inttypes.h", "stdio.h", "stdlib.h", "string.h")
C_FLAGS = "-std=c11 -Wall -Wextra -Werror -Wno-unused-variable -Wno-unused-but-set-variable"


def comparable(text):
    return [line.rstrip() for line in TIMING.sub("TIME", text).rstrip().splitlines()]


def commands_in(script):
    """The words of each command. ValueError if a quote is left open."""
    for line in script.replace("\\\n", " ").splitlines():
        words = shlex.shlex(line, posix=True, punctuation_chars="&|;")
        words.whitespace_split = True
        for is_operator, run in itertools.groupby(words, lambda word: not word.strip("&|;")):
            if not is_operator:
                yield list(run)


class Session(doctest.DocTestRunner):
    """Runs a Python session, and keeps what each example printed where that was not expected."""

    def __init__(self):
        super().__init__(verbose=False, optionflags=doctest.DONT_ACCEPT_TRUE_FOR_1)
        self.printed = []
        self.raised = []

    def report_failure(self, out, test, example, got):
        self.printed.append((example, got))

    def report_unexpected_exception(self, out, test, example, exc_info):
        self.raised.append((example, "".join(traceback.format_exception_only(exc_info[1]))))


class Page:
    """After `run`, `faults` holds what is wrong, and `changes` the blocks whose output differs."""

    def __init__(self, text, shell):
        self.text = text
        self.shell = shell
        self.names = {"__name__": "__main__"}  # of Python
        self.statements = self.printed = ""  # of the C fragments that the next may continue
        self.blocks = []
        self.faults = []
        self.changes = []
        self.counts = collections.Counter()

    def run(self):
        try:
            self.blocks = read_blocks(self.text)
        except PageError as fault:
            self.faults.append(fault)
        for block in self.blocks:
            try:
                self.counts[self.run_block(block)] += 1
            except PageError as fault:
                self.faults.append(fault)
        return self

    def run_block(self, block):
        """Returns the name under which the block is counted."""
        match block.kind, block.language:
            case "file", _:
                self.write_file(block)
            case "excerpt", _:
                self.compare_excerpt(block)
            case "not run", _:
                return f"not run ({self.excuse(block)})"
            case None, "sh":
                self.check_setup(block)
                return "not run (building and installing)"
            case None, "console":
                self.run_console(block)
            case None, "pycon":
                self.run_pycon(block)
            case None | "continued", "python":
                self.run_python(block)
            case None | "continued", "c":
                self.run_c(block)
            case _:
                raise PageError(block.line, "this block is of no kind: see tests/docs/README.md")
        return "tested"

    def compare(self, block, actual):
        if comparable(block.text) != comparable(actual):
            self.changes.append((block, actual))

    def compare_output(self, block, printed):
        if block.output:
            self.compare(block.output, printed)
        elif printed:
            raise PageError(
                block.line, f"no <!-- output --> block shows what it prints:\n{printed}"
            )

    def write_file(self, block):
        later = (other.text for other in self.blocks if other.line > block.line)
        if not block.argument or not any(block.argument in text for text in later):
            raise PageError(block.line, f"no later block uses the file '{block.argument}'")
        (self.shell.folder / block.argument).write_text(block.text)

    def compare_excerpt(self, block):
        source = ROOT / block.argument
        files = sorted(source.rglob("*")) if source.is_dir() else [source]
        whole = " ".join(" ".join(f.read_text().split()) for f in files if f.is_file())
        for paragraph in block.text.split("\n\n"):
            if " ".join(paragraph.split()) not in whole:
                raise PageError(block.line, f"{block.argument} does not hold:\n{paragraph}")

    def excuse(self, block):
        if block.argument.startswith("needs make "):
            self.check_make(block, block.argument.split()[2:])
            return "needs another build"
        if block.argument not in NOT_RUN:
            raise PageError(block.line, f"'{block.argument}' is no reason not to run a block")
        if block.language not in ("", "text"):
            raise PageError(block.line, f"a {block.argument} is text, not {block.language}")
        return block.argument

    def check_make(self, block, words):
        for word in words:
            if not (word.startswith("-") or "=" in word or is_make_target(word)):
                raise PageError(block.line, f"make has no target '{word}'")

    def check_setup(self, block):
        try:
            commands = list(commands_in(block.text))
        except ValueError as error:
            raise PageError(block.line, str(error)) from error
        for words in commands:
            while words and (words[0] == "sudo" or re.match(r"\w+=", words[0])):
                del words[0]
            if words[:1] == ["make"]:
                self.check_make(block, words[1:])
            elif words and not SETS_UP.match(command := " ".join(words)):
                message = f"'{command}' belongs in a console block, with its output"
                raise PageError(block.line, message)

    def run_console(self, block):
        if not block.text.startswith("$ "):
            raise PageError(block.line, "a console block begins with '$ '")
        steps = [(found[1], found[3]) for found in COMMAND.finditer(block.text)]
        actual = ""
        for (command, shown), (following, _) in zip(steps, [*steps[1:], ("", "")], strict=True):
            printed = self.shell.run(command)
            if self.shell.status and not following.startswith("echo $?"):
                message = f"exit status {self.shell.status}, not shown by '$ echo $?', from"
                raise PageError(block.line, f"{message}\n$ {command}{printed}")
            if comparable(shown) == comparable(printed):
                printed = shown
            elif printed and not printed.endswith("\n"):
                printed += "\n"
            actual += f"$ {command}{printed}"
        self.compare(block, actual)

    def run_pycon(self, block):
        if not block.text.startswith(">>> ") or "doctest:" in block.text:
            raise PageError(block.line, "a pycon block begins with '>>> ', and sets no options")
        test = doctest.DocTestParser().get_doctest(block.text, {}, "page", None, 0)
        test.globs = self.names
        session = Session()
        with contextlib.chdir(self.shell.folder):
            session.run(test, clear_globs=False)
        for example, error in session.raised:
            raise PageError(block.line + 1 + example.lineno, error)
        lines = block.text.splitlines(keepends=True)
        for example, got in reversed(session.printed):
            start = example.lineno + example.source.count("\n")
            lines[start : start + example.want.count("\n")] = [got]
        if session.printed:
            self.changes.append((block, "".join(lines)))

    def run_python(self, block):
        printed = io.StringIO()
        with contextlib.chdir(self.shell.folder), contextlib.redirect_stdout(printed):
            try:
                exec(block.text, self.names)
            except (Exception, SystemExit) as error:
                raise PageError(block.line, f"{type(error).__name__}: {error}") from error
        self.compare_output(block, printed.getvalue())

    def run_c(self, block):
        if block.kind != "continued":
            self.statements = self.printed = ""
        source = f'#line {block.line + 1} "page"\n{block.text}'
        if not re.search(r"\bmain\(", block.text):
            self.statements += source
            includes = "".join(f"#include <{header}>\n" for header in C_HEADERS)
            source = f"{includes}int main(void) {{\n{self.statements}}}\n"
        program = self.shell.scratch / "program"
        program.with_suffix(".c").write_text(source)
        printed = self.shell.run(
            f"cc {C_FLAGS} -Isrc/verified '{program}.c' -o '{program}' "
            f"$(pkg-config --cflags --libs berge-io) -lm && '{program}'"
        )
        if self.shell.status:
            raise PageError(block.line, f"exit status {self.shell.status}:\n{printed}")
        before, self.printed = self.printed, printed
        self.compare_output(block, printed.removeprefix(before))

    def differences(self):
        """A fault for each block whose output differs."""
        for block, actual in self.changes:
            lines = difflib.unified_diff(
                block.text.splitlines(), actual.splitlines(), "shown", "printed", lineterm=""
            )
            yield PageError(block.line, "the output differs\n" + "\n".join(lines))
