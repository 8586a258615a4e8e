"""Keeps what the tools said of a file, under a hash of all that it depends on.

Only the tools' raw output is kept. The gate judges it anew each time, so a stricter gate needs no
new proof, and no old verdict outlives the rule that gave it.
"""

import dataclasses
import functools
import hashlib
import json
import re
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, TypeVar, cast

import wp

T = TypeVar("T")


@functools.cache
def includes(path: Path) -> list[Path]:
    """The file, and all but the system's headers that the compiler reads with it."""
    rule = wp.output_of("gcc", "-MM", "-MG", "-MT", "", path).replace("\\\n", " ")
    names = re.split(r"(?<!\\)\s+", rule.strip(": \n"))
    return sorted({Path(name.replace("\\ ", " ")).resolve() for name in names})


def fingerprint(root: Path, path: Path, *more: object) -> str:
    """A hash of a file, all that it includes, the tools with their settings, and `more`."""
    digest = hashlib.sha256(repr((wp.setup(), more)).encode())
    for file in [path, *includes(path)]:
        name = file.relative_to(root) if file.is_relative_to(root) else file
        digest.update(repr((str(name), file.exists() and file.read_bytes())).encode())
    return digest.hexdigest()


def remembered(kind: str, key: str, compute: Callable[[], tuple[T, bool]]) -> T:
    """The value that `compute` returns. It is kept under `key` if `compute` also returns true."""
    entry = wp.cache_directory() / kind / key
    if entry.exists():
        return cast(T, json.loads(entry.read_text()))
    value, keep = compute()
    if keep:
        entry.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=entry.parent, delete=False) as draft:
            json.dump(value, draft)
        Path(draft.name).replace(entry)
    return value


def run(root: Path, path: Path, options: Sequence[str], machine: Sequence[str] = ()) -> wp.Run:
    """Runs WP to the end. A run that leaves a goal unproved is not kept: it may have been cut."""

    def attempt() -> tuple[dict[str, Any], bool]:
        done = wp.run(path, options, machine)
        return dataclasses.asdict(done), done.finished and not done.unproved()

    quick = [wp.QUICK, wp.QUICK_DRIVER] if wp.FIRST_PASS[0] in options else []
    key = fingerprint(root, path, *options, *quick, *machine)
    return wp.Run(**remembered("runs", key, attempt))
