"""What the files of src/check/ claim, and which file answers for which claim.

Every file, header or not, is a unit of proof. A unit proves the functions that it defines and the
lemmas that it states. It relies on those that it includes or only declares.
"""

import graphlib
import re
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

import cache
import preprocessing
import wp

EXTENSIONS = ("gate", "statements")
FACT = re.compile(r"gate: (\w+): (.*?):(\d+): (.*)")


@dataclass
class Claim:
    """A function with its contract, or a lemma, as one unit's syntax tree has it."""

    name: str
    kind: str  # extern, static, ghost or lemma
    body: str  # a digest; "none" if the function is only declared
    statement: str
    file: str
    rests_on: list[str] = field(default_factory=list)  # definitions, types and constants

    def is_defined(self) -> bool:
        return self.body != "none"

    def answers_for(self, used: "Claim") -> bool:
        """Whether a proof of this claim is one of `used`."""
        if used.is_defined():
            return self == used
        return (self.statement, self.rests_on) == (used.statement, used.rests_on)


@dataclass
class Unit:
    """A file, parsed."""

    root: Path
    name: str
    machine: tuple[str, ...] = ()  # the options for its data model, unless that is x86-64's
    claims: list[Claim] = field(default_factory=list)
    calls: list[tuple[str, str]] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    @property
    def path(self) -> Path:
        return self.root / self.name

    def own(self) -> list[Claim]:
        """The claims that this very file must prove."""
        return [c for c in self.claims if c.is_defined() and c.file == self.name]

    def own_functions(self) -> list[str]:
        return [c.name for c in self.own() if c.kind != "lemma"]

    def other_functions(self) -> list[Claim]:
        own = self.own_functions()
        return [c for c in self.claims if c.kind != "lemma" and c.name not in own]

    def only_own(self) -> list[str]:
        """The options that make WP skip the functions that other files define."""
        others = sorted(c.name for c in self.other_functions() if c.is_defined())
        return ["-wp-skip-fct=" + ",".join(others)] if others else []


def files(root: Path) -> list[Path]:
    return sorted(path for path in root.rglob("*") if path.suffix in (".c", ".h"))


def compiled_functions(path: Path) -> list[str]:
    """The functions that the compiler finds. Frama-C drops those unused and without a contract."""
    with tempfile.NamedTemporaryFile("r") as listing:
        wp.output_of("gcc", "-std=c11", "-fsyntax-only", "-aux-info", listing.name, "-xc", path)
        return re.findall(rf"{re.escape(str(path))}:\d+:.F \*/ [^(]*?(\w+) \(", listing.read())


def facts(root: Path, path: Path, machine: tuple[str, ...]) -> list[str]:
    """The lines that Frama-C and the extensions print on reading a file."""

    def front_end() -> tuple[list[str], bool]:
        command = wp.front_end(path, *EXTENSIONS, machine=machine)
        done = subprocess.run(command, capture_output=True, text=True, check=False)
        lines = (done.stdout + done.stderr).replace(f"{root}/", "").splitlines()
        if done.returncode != 0:
            return [*lines, "Frama-C stopped"], False
        return [line for line in lines if not line.startswith("[kernel] Parsing")], True

    key = cache.fingerprint(root, path, *map(wp.source_of, EXTENSIONS), *machine)
    return cache.remembered("parsed", key, front_end)


def parse(root: Path, path: Path, machine: tuple[str, ...] = ()) -> Unit:
    unit = Unit(root, str(path.relative_to(root)), machine, faults=preprocessing.faults(root, path))
    for line in facts(root, path, machine):
        fact = FACT.match(line)
        kind, text = (fact[1], re.sub(r" *\t", "\n", fact[4])) if fact else ("", "")
        if fact and kind == "claim":
            name, sort, body, statement = text.split(" ", 3)
            unit.claims.append(Claim(name, sort, body, statement, fact[2]))
        elif kind == "rests_on":
            unit.claims[-1].rests_on.append(text.split(" ", 1)[1])
        elif kind == "calls":
            caller, callee = text.split()
            unit.calls.append((caller, callee))
        else:
            unit.faults.append(line.removeprefix("gate: refused: "))
    if not unit.faults:
        unseen = set(compiled_functions(path)) - set(unit.own_functions())
        unit.faults += [f"{name} has no contract" for name in sorted(unseen)]
    return unit


def link(units: list[Unit]) -> None:
    """Faults each unit that relies on a claim which none answers for, or argues in a circle."""
    owners = [(claim, unit.name) for unit in units for claim in unit.own()]
    needs: dict[str, set[str]] = {unit.name: set() for unit in units}
    for unit in units:
        own = unit.own_functions()
        called = {callee for caller, callee in unit.calls if caller in own}
        for claim in unit.claims:
            found = [owner for proved, owner in owners if proved.answers_for(claim)]
            if not found:
                what = "statement" if claim.kind == "lemma" else "contract"
                unit.faults.append(f"no file proves this {what} of {claim.name}")
            if claim.name in called:
                needs[unit.name].update(owner for owner in found if owner != unit.name)
    try:
        graphlib.TopologicalSorter(needs).prepare()
    except graphlib.CycleError as error:
        cycle = error.args[1]
        culprit = next(unit for unit in units if unit.name == cycle[0])
        culprit.faults.append("the proofs rely on each other: " + ", ".join(cycle))


def theorems(unit: Unit, units: list[Unit]) -> list[Claim]:
    """The claims of a unit that stand for their own sake, and not as a step of another proof.

    These are the functions that the library can call, the lemmas, and the ghost functions that no
    other calls. A precondition of any other function is proved wherever it is called.
    """
    called = {callee for u in units for caller, callee in u.calls if caller != callee}
    return sorted(
        (
            claim
            for claim in unit.own()
            if claim.kind in ("extern", "lemma") or claim.name not in called
        ),
        key=lambda claim: claim.name,
    )
