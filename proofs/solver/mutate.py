#!/usr/bin/env python3
"""Makes each fault of mutants.toml in a copy of the source, and demands that the proof fails."""

import argparse
import functools
import hashlib
import re
import shutil
import sys
import tempfile
import tomllib
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from extract import HERE
from goals import cache, goals_of, is_proved, output_of


@functools.cache
def sources_key() -> str:
    """A hash of the proof, its scripts and Why3's version. cache() is named after the provers."""
    files = [(path.name, path.read_bytes()) for path in sorted(HERE.iterdir()) if path.is_file()]
    return hashlib.sha256(repr((files, output_of("why3", "--version"))).encode()).hexdigest()


def breaks_proof(file: str, function: str, old: str, new: str) -> bool:
    """Whether a goal of the function fails. A mutant that Why3 cannot read is an error."""
    text = (HERE / file).read_text()
    if text.count(old) != 1:
        raise SystemExit(f"{file} must hold this exactly once: {old}")
    module = re.findall(r"(?m)^module (\w+)", text[: text.index(old)])[-1]
    with tempfile.TemporaryDirectory() as scratch:
        copy = shutil.copytree(HERE, Path(scratch, "solver")) / file
        copy.write_text(text.replace(old, new))
        return not all(map(is_proved, goals_of(copy, "-T", module, "-G", f"{function}'vc")))


def is_caught(file: str, function: str, old: str, new: str) -> bool:
    """Whether the mutant breaks the proof, now or in an earlier run on the very same files."""
    key = repr((sources_key(), file, function, old, new))
    record = cache() / f"mutant-{hashlib.sha256(key.encode()).hexdigest()}"
    if not record.exists() and breaks_proof(file, function, old, new):
        record.touch()
    caught = record.exists()
    print(f"{'caught' if caught else 'SURVIVED'}: {function}: {old!r} -> {new!r}", flush=True)
    return caught


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-j", type=int, default=1, help="mutants to try at once")
    parser.add_argument("functions", nargs="*", help="try only the mutants of these")
    arguments = parser.parse_args()
    table = tomllib.loads((HERE / "mutants.toml").read_text())
    mutants = [
        (f"{file}.mlw", function, old, new)
        for file, functions in table.items()
        for function, changes in functions.items()
        if function in (arguments.functions or functions)
        for old, new in changes
    ]
    with ThreadPoolExecutor(arguments.j) as pool:
        caught = sum(pool.map(lambda mutant: is_caught(*mutant), mutants))
    print(f"{caught} of {len(mutants)} mutants break the proof.")
    return 0 if 0 < caught == len(mutants) else 1


if __name__ == "__main__":
    sys.exit(main())
