#!/usr/bin/env python3
"""Proves the checkers for the data model of each platform that Berge supports.

A data model fixes the sizes of C's types, and the sign of char. Frama-C reads every file under
every model. Where the typed program that results is the one of x86-64 (see program.ml), it means
the same, and the gate's proof stands. Any other file is proved under its own model.
"""

import argparse
import dataclasses
import hashlib
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import cache
import prove
import units
import wp

FACTS = Path(__file__).with_name("data_model.h")
EXTENSIONS = ("assertions", "program")


@dataclasses.dataclass(frozen=True)
class Model:
    """A data model: its sizes in bytes, Frama-C's names for it, and the compilers that have it."""

    name: str
    long: int
    pointer: int
    char_is_signed: bool
    machdep: str  # in machines.ml; empty for the gate's own
    headers: str  # the variant of Frama-C's <stdint.h> and the like
    compilers: tuple[str, ...]

    def machine(self) -> tuple[str, ...]:
        """The options that make Frama-C read a file under this model."""
        if not self.machdep:
            return ()
        return (
            f"-load-module={wp.extension('machines')}",
            f"-machdep={self.machdep}",
            f"-cpp-extra-args=-D__FC_MACHDEP_{self.headers}",
        )


MACOS = "clang --target=arm64-apple-macos -ffreestanding"
MODELS = (
    Model("LP64", 8, 8, True, "", "", ("x86_64-linux-gnu-gcc", "musl-gcc", MACOS)),
    Model("LP64, unsigned char", 8, 8, False, "lp64_unsigned_char", "X86_64",
          ("aarch64-linux-gnu-gcc",)),
    Model("LLP64", 4, 8, True, "llp64", "MSVC_X86_64", ("x86_64-w64-mingw32-gcc-posix",)),
    Model("ILP32", 4, 4, True, "ilp32", "X86_32", ("emcc",)),
)  # fmt: skip


def disagreements(model: Model) -> list[str]:
    """What Frama-C or a compiler says against the model."""
    sizes = [
        f"-DLONG={model.long}",
        f"-DPOINTER={model.pointer}",
        f"-DCHAR_IS_SIGNED={model.char_is_signed:d}",
    ]
    prover = wp.front_end(FACTS, machine=model.machine())
    commands = [[*prover, "-c11", "-cpp-extra-args=" + ",".join(sizes)]] + [
        [*shlex.split(compiler), "-std=c11", "-fsyntax-only", *sizes, "-xc", str(FACTS)]
        for compiler in model.compilers
    ]
    done = [subprocess.run(c, capture_output=True, text=True, check=False) for c in commands]
    return [f"{d.args[0]} disagrees: {d.stdout}{d.stderr}" for d in done if d.returncode != 0]


def program(unit: units.Unit, machine: tuple[str, ...]) -> str:
    """A hash of the typed program; empty if Frama-C stops or warns."""

    def front_end() -> tuple[str, bool]:
        command = wp.front_end(unit.path, *EXTENSIONS, machine=machine)
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        remarks, _, text = done.stdout.partition("program:\n")
        if done.returncode != 0 or done.stderr or "Warning" in remarks or not text:
            return "", False
        return hashlib.sha256(text.encode()).hexdigest(), True

    key = cache.fingerprint(unit.root, unit.path, wp.source_of("program"), *machine)
    return cache.remembered("programs", key, front_end)


def is_proved(
    model: Model, usual: list[units.Unit], chosen: set[Path], share: bool, pool: ThreadPoolExecutor
) -> bool:
    """Proves the chosen files. `usual` holds all files, as the gate reads them."""
    machine = model.machine()

    def is_usual(unit: units.Unit) -> bool:
        if not machine:
            return True
        return share and program(unit, ()) == program(unit, machine) != ""

    wanted = [unit for unit in usual if unit.path in chosen and (unit.own() or unit.faults)]
    same = {u.name for u, yes in zip(wanted, pool.map(is_usual, wanted), strict=True) if yes}
    own = usual
    if len(same) < len(wanted):
        own = list(pool.map(lambda unit: units.parse(unit.root, unit.path, machine), usual))
        units.link(own)

    def faults_of(unit: units.Unit) -> list[str]:
        read = next(other for other in own if other.name == unit.name)
        if read.faults:
            return read.faults
        if unit.name in same:
            return prove.all_faults(unit, units.theorems(unit, usual))
        return prove.all_faults(read, units.theorems(read, own))

    faults = list(pool.map(faults_of, wanted))
    for unit, found in zip(wanted, faults, strict=True):
        if found:
            print("\n  ".join([f"FAILED  {model.name}: {unit.name}", *found]), flush=True)
    if not any(faults):
        apart = ", ".join(unit.name for unit in wanted if unit.name not in same)
        how = f"on their own: {apart}" if apart else "each the same program as on x86-64"
        print(f"proved  {model.name}: {len(wanted)} files, {how}", flush=True)
    return not any(faults)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checker", nargs="*", help="only these, with the files that they include")
    parser.add_argument("-j", "--jobs", type=int, default=1)
    parser.add_argument("--root", type=Path, default=wp.CHECK, help="instead of src/check")
    parser.add_argument("--each", action="store_true", help="run WP even on the same program")
    arguments = parser.parse_args()
    root = arguments.root.resolve()
    chosen = prove.chosen_files(parser, root, arguments.checker)

    wp.prepare(*units.EXTENSIONS, *EXTENSIONS, "machines")
    passed = []
    with ThreadPoolExecutor(arguments.jobs) as pool:
        usual = list(pool.map(lambda path: units.parse(root, path), units.files(root)))
        units.link(usual)
        for model in MODELS:
            if faults := disagreements(model):
                print("\n  ".join([f"FAILED  {model.name}", *faults]), flush=True)
            passed.append(not faults and is_proved(model, usual, chosen, not arguments.each, pool))
    return 0 if all(passed) else 1


if __name__ == "__main__":
    sys.exit(main())
