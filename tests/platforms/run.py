"""Tests what `make build-platform-NAME` built. `make test-platform-NAME` does both."""

import argparse
import re
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import binaries
import programs
import scenarios
import windows
from compare import compare
from systems import SYSTEMS, Skipped


def checks(system, reference):
    """Yields names, each with a function that raises if something is wrong."""
    yield from binaries.checks(system)
    if system.name == "macos":  # nothing here can run it
        return
    for scenario in (*scenarios.small(), *scenarios.large()):
        yield f"command: {scenario.name}", partial(compare, system, reference, scenario)
    if system.name == "windows":
        yield from windows.checks(system)
    if system.name != "bare":  # the C tests start threads of their own
        yield from programs.checks(system)


def attempt(named_check):
    name, check = named_check
    try:
        check()
    except Skipped as reason:
        print(f"skipped {name}: {reason}", flush=True)
        return "skipped"
    except AssertionError as fault:
        print(f"FAILED {name}: {fault}", flush=True)
        return "failed"
    return "passed"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("platform", choices=SYSTEMS)
    parser.add_argument("--reference", type=Path, required=True, help="the native command")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--only", default="", help="a regular expression for the checks to run")
    arguments = parser.parse_args()
    system = SYSTEMS[arguments.platform]
    chosen = [
        c for c in checks(system, arguments.reference.resolve()) if re.search(arguments.only, c[0])
    ]
    with system.ready(), ThreadPoolExecutor(arguments.jobs) as pool:
        tally = Counter(pool.map(attempt, chosen))
    print(
        f"{system.name}: " + ", ".join(f"{tally[x]} {x}" for x in ("passed", "failed", "skipped"))
    )
    return tally["failed"] > 0 or tally["passed"] == 0


if __name__ == "__main__":
    sys.exit(main())
