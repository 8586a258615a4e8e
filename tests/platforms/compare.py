"""Plays a scenario on a platform and with the native command, and requires the same bytes."""

import json
import re
import tempfile
from decimal import Decimal
from pathlib import Path

from systems import Skipped, System, require

# Only these may differ.
TIMES = re.compile(rb'^Time: .*$|"seconds":\{[^}]*\}', re.MULTILINE)


def play(system, command, scenario, scratch):
    """Returns the status, output and errors of each command up to a failure, and the files left."""
    with tempfile.TemporaryDirectory(dir=scratch) as folder:
        for name, content in scenario.files.items():
            Path(folder, name).write_bytes(content)
        runs = []
        for words in scenario.commands:
            runs.append(system.run(command, *words, given=scenario.given, cwd=folder))
            if runs[-1][0] != 0:
                break
        return runs, {path.name: path.read_bytes() for path in Path(folder).iterdir()}


def require_same(what, found, expected):
    if found == expected:
        return
    at = next((i for i, (a, b) in enumerate(zip(found, expected, strict=False)) if a != b), None)
    at = min(len(found), len(expected)) if at is None else at
    near = slice(max(0, at - 60), at + 120)
    raise AssertionError(f"{what} differs at byte {at}: {found[near]}, natively {expected[near]}")


def require_refusal(scenario, runs, files):
    library, name = scenario.needs
    status, output, errors = runs[0]
    require((status, output) == (2, b""), f"not refused: {runs[0]}")
    require(f"without {library}" in errors.decode() and name in errors.decode(), errors)
    require(files == scenario.files, f"the files are now {sorted(files)}")


def require_claim(scenario, output):
    statuses, value = scenario.claim
    result = json.loads(output)
    require(result["status"] in statuses and result["checked"], result)
    found = result["value"]
    require(found is None if value == "-" else Decimal(found) == Decimal(value), result)


def compare(system, reference, scenario):
    if scenario.needs and f"{scenario.needs[0]}'s tables" in system.lacks:
        raise Skipped(f"Debian's cross-compiled C library has no table for {scenario.needs[1]}")
    runs, files = play(system, system.program("berge"), scenario, system.scratch)
    if scenario.needs and scenario.needs[0] in system.lacks:
        require_refusal(scenario, runs, files)
        return
    require(runs[-1][0] in scenario.exits, f"ended with {runs[-1][0]}: {runs[-1][2]}")
    if scenario.claim and runs[0][0] == 0:
        require_claim(scenario, runs[0][1])

    native = System(system.name)
    native_runs, native_files = play(native, reference, scenario, system.scratch)
    for words, run, native_run in zip(scenario.commands, runs, native_runs, strict=False):
        require(run[0] == native_run[0], f"{words}: {run}, natively {native_run}")
        for i, stream in ((1, "output"), (2, "errors")):
            require_same(
                f"{words}: {stream}", TIMES.sub(b"", run[i]), TIMES.sub(b"", native_run[i])
            )
    require(
        files.keys() == native_files.keys(), f"{sorted(files)}, natively {sorted(native_files)}"
    )
    for name, content in files.items():
        require_same(name, content, native_files[name])
