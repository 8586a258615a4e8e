#!/usr/bin/env python3
"""The gate: succeeds only if every function in src/check/ meets its contract, with nothing assumed,
and every theorem is the one that is pinned.

WP runs on a file again unless it, all that it includes and the tools are unchanged since WP last
proved all its goals.
"""

import argparse
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cache
import pins
import smoke
import units
import wp


def proof_faults(unit: units.Unit) -> list[str]:
    """Frama-C exits with 0 whatever stays unproved, so both its log and its report are read."""
    others = [claim.name for claim in unit.other_functions()]
    run = cache.run(unit.root, unit.path, wp.in_two_passes(unit.only_own()), unit.machine)
    if not run.finished:
        return [*run.log.splitlines()[-10:], "Frama-C stopped"]
    # The first pass may leave the second nothing to do, and WP warns of that.
    first, summary, rest = run.log.partition("Proved goals:")
    log = first + summary + rest.replace("[wp] Warning: No goal generated\n", "")
    faults = re.findall(r"(?im)^.*\b(?:warning|error)\b.*(?:\n .*)*", log)
    if unproved := run.unproved():
        return faults + [f"unproved: {goal.removeprefix('typed_')}" for goal in unproved]
    # One pass must have proved all that it was given.
    if not re.search(r"Proved goals: +([1-9]\d*) / \1$", run.log, re.MULTILINE):
        faults.append("not every goal is proved")
    # "Partially proven" is proved, given the contracts that other files answer for.
    faults += [
        f"{row['status']}: {row['function']}: {row['property kind']} {row['property']}"
        for row in run.properties
        if row["function"] not in others and row["status"] not in ("Valid", "Partially proven")
    ]
    return faults


def all_faults(unit: units.Unit, theorems: list[units.Claim]) -> list[str]:
    """What the provers leave unproved, or else find contradictory."""
    return proof_faults(unit) or smoke.faults(unit, theorems, smoke.AT_ENTRY)


def chosen_files(parser: argparse.ArgumentParser, root: Path, checkers: list[str]) -> set[Path]:
    """These checkers with the files that they include, or all files if none is named."""
    everything = set(units.files(root))
    sources = [root / f"{name}.c" for name in checkers]
    if not everything or not set(sources) <= everything:
        parser.error(f"no such checker in {root}")
    return {file for source in sources for file in cache.includes(source)} or everything


def prove(unit: units.Unit, theorems: list[units.Claim], pinned: Path) -> bool:
    """The cheap tests come first, and the first that fails ends the rest."""
    faults = unit.faults or pins.faults(pinned, unit, theorems)
    if not faults and unit.own():
        faults = all_faults(unit, theorems)
        if not faults:
            print(f"proved  {unit.name}", flush=True)
    if faults:
        print("\n  ".join([f"FAILED  {unit.name}", *faults]), flush=True)
    return not faults


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checker", nargs="*", help="only these, with the files that they include")
    parser.add_argument("-j", "--jobs", type=int, default=1)
    pins.add_folder_options(parser)
    arguments = parser.parse_args()
    root = arguments.root.resolve()
    chosen = chosen_files(parser, root, arguments.checker)

    wp.prepare(*units.EXTENSIONS)
    with ThreadPoolExecutor(arguments.jobs) as pool:
        parsed = list(pool.map(lambda path: units.parse(root, path), units.files(root)))
        units.link(parsed)
        wanted = [unit for unit in parsed if unit.path in chosen]
        passed = list(
            pool.map(lambda u: prove(u, units.theorems(u, parsed), arguments.pins), wanted)
        )
    if not all(passed):
        print(f"{passed.count(False)} of {len(wanted)} files are not proved")
        return 1
    if orphans := pins.orphans(arguments.pins, parsed):
        print(
            "\n".join(f"FAILED  {pin} pins the theorems of a file that is gone" for pin in orphans)
        )
        return 1
    print(f"All {sum(len(unit.own()) for unit in wanted)} functions and lemmas are proved.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
