"""The library's C tests and the examples, as built for a platform."""

import csv
import re
from functools import partial
from pathlib import Path

from systems import ROOT, Skipped, require

EXAMPLES = ROOT / "examples"


def left_out(system):
    """The rows of left_out.tsv that hold for the platform."""
    with open(Path(__file__).with_name("left_out.tsv"), newline="", encoding="utf-8") as file:
        rows = list(csv.DictReader(file, delimiter="\t"))
    return [
        row for row in rows if row["where"] in (system.name, *(f"no {x}" for x in system.lacks))
    ]


def endings(system, program, skipped=()):
    """Returns the exit status, how each test ended, and all that was printed."""
    variables = {"SKIP_TESTS": " ".join(skipped)}
    status, output, errors = system.run(system.program(program), cwd=ROOT, variables=variables)
    text = (output + errors).decode(errors="replace")
    return status, re.findall(r"^\[(passed|failed|skipped)\] ", text, re.MULTILINE), text


def every_assertion_can_fail(system):
    status, ended, text = endings(system, "cmocka_fails")
    require(status == 11 and ended == ["failed"] * 11, text)


def run_tests(system, program, skipped):
    status, ended, text = endings(system, program, skipped)
    require(status == 0 and "passed" in ended and "failed" not in ended, f"status {status}\n{text}")


def skip(reason):
    raise Skipped(reason)


def run_example(system, program, expected, *arguments):
    status, output, errors = system.run(system.program(program), *arguments, cwd=EXAMPLES)
    require(status == 0, errors)
    # An example's own printf ends lines as the system does.
    require(output.replace(b"\r\n", b"\n") == expected.read_bytes(), output)


def checks(system):
    yield "the stand-in for cmocka", partial(every_assertion_can_fail, system)
    rows = left_out(system)
    for row in rows:
        yield f"{row['program']}: {row['test']}", partial(skip, row["why"])
    for source in sorted(ROOT.glob("tests/*/test_*.c")):
        name = f"{source.parent.name}_{source.stem.removeprefix('test_')}"
        skipped = [row["test"] for row in rows if row["program"] == name]
        if source.parent.name == "spoil":
            yield name, partial(skip, "it needs a library with the test hook")
        elif "all" not in skipped:
            yield name, partial(run_tests, system, f"test_{name}", skipped)

    for expected in sorted(EXAMPLES.glob("*.expected")):
        name = f"example_{expected.stem}"
        yield name, partial(run_example, system, name, expected)
    for name in ("example_pairing", "example_pairing_static"):
        outputs = (system.scratch / f"{name}.{ending}" for ending in ("cert", "svg"))
        expected = EXAMPLES / "io" / "pairing.expected"
        yield name, partial(run_example, system, name, expected, "partners.csv", *outputs)
