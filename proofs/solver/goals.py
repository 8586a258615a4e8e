"""Turns WhyML into goals, and gives those to the provers with fixed budgets."""

import functools
import hashlib
import os
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

# Budgets are counted in each prover's own steps, so that no verdict depends on the machine's speed.
PROVERS = {
    "z3": ("z3", "-in", "-smt2", "rlimit=400000", "smt.mbqi=false", "auto_config=false"),
    "cvc4": ("cvc4", "--lang=smt2", "--rlimit=100000"),
}
# This only stops a prover that has ceased to count, and is an error, not a verdict.
TIMEOUT_SECONDS = 1200

SPLIT = ("split_vc",)
# In these files a goal is also opened, so that each clause of an invariant is proved alone.
SPLIT_FINELY = {"forest.mlw": ("split_vc", "split_vc", "inline_goal", "split_vc")}


@dataclass(frozen=True)
class Goal:
    """One obligation of a function, as an SMT-LIB problem without comments."""

    file: str
    function: str
    problem: str

    def __str__(self) -> str:
        claim = " ".join(self.problem[self.problem.rindex("(assert") :].split())
        return f"{self.file}, {self.function}: {claim[:300]}"


def output_of(*command: str | Path) -> str:
    """The output of a command that must succeed without a warning."""
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode != 0 or done.stderr:
        raise SystemExit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
    return done.stdout


@functools.cache
def cache() -> Path:
    """The folder with the hash of each problem that these provers, so limited, have refuted."""
    home = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    root = Path(os.environ.get("BERGE_PROOF_CACHE") or home / "berge" / "proofs")
    tools = [(output_of(name, "--version"), command) for name, command in PROVERS.items()]
    folder = root / "solver" / hashlib.sha256(repr(tools).encode()).hexdigest()[:16]
    folder.mkdir(parents=True, exist_ok=True)
    return folder


@functools.cache
def drivers() -> str:
    """Why3's own folder of drivers."""
    return output_of("why3", "--print-datadir").strip() + "/drivers"


@functools.cache
def with_trigger(name: str, command: str) -> str:
    """If the command defines `name`, tells the provers to unfold that only where it is applied.
    Why3 leaves them to guess. A trigger steers the search, and does not change the meaning."""
    found = re.fullmatch(r"\(assert \(forall (\(\(.*?\)\)) (\((?:=|let|ite) .*)\)\)", command)
    if not found or found[1].count("(") != found[1].count(")") or not name:
        return command
    variables = re.findall(r"\((?!Array )(\w+) ", found[1])
    applied = f"({' '.join([name, *variables])})"
    if applied not in found[2]:
        return command
    return f"(assert (forall {found[1]} (! {found[2]} :pattern ({applied}))))"


def problem_of(text: str) -> str:
    """Why3's text without its comments, a command a line."""
    commands, declared = [], ""
    for lines in re.split(r"\n(?=\()", re.sub(r"(?m)^\s*;;.*\n", "", text)):
        command = " ".join(lines.split())
        commands.append(with_trigger(declared, command))
        declared = command.split()[1] if command.startswith("(declare-fun ") else ""
    return "\n".join(commands)


def goals_of(file: Path, *selection: str) -> list[Goal]:
    """All that Why3 asks to be proved of a file, in the order of the text within each function.
    `selection` may hold Why3's options that pick a part of the file."""
    with tempfile.TemporaryDirectory() as scratch:
        driver = Path(scratch, "smt.drv")
        driver.write_text(file.with_name("smt.drv").read_text().replace("@DRIVERS@", drivers()))
        folder = Path(scratch, "goals")
        folder.mkdir()
        steps = [word for step in SPLIT_FINELY.get(file.name, SPLIT) for word in ("-a", step)]
        options = ["-L", str(file.parent), *steps, "-D", str(driver), "-o", str(folder)]
        output_of("why3", "prove", *options, file, *selection)
        goals = []
        for path in sorted(folder.iterdir(), key=lambda path: (len(path.name), path.name)):
            text = path.read_text()
            function = re.findall(r"(?m)^;; Goal (\w+)", text)[-1]
            goals.append(Goal(file.name, function, problem_of(text)))
        return goals


def refutes(prover: str, problem: str) -> bool:
    """Whether the prover finds the problem, which is a negated goal, unsatisfiable."""
    done = subprocess.run(
        PROVERS[prover],
        input=problem,
        capture_output=True,
        text=True,
        timeout=TIMEOUT_SECONDS,
        check=False,
    )
    answer = done.stdout.strip()
    if answer not in ("unsat", "sat", "unknown"):
        raise SystemExit(f"{prover} gave no answer:\n{done.stdout}{done.stderr}")
    return answer == "unsat"


def is_proved(goal: Goal) -> bool:
    """Whether a prover proves the goal, now or in an earlier run on the very same text."""
    record = cache() / hashlib.sha256(goal.problem.encode()).hexdigest()
    if not record.exists() and any(refutes(prover, goal.problem) for prover in PROVERS):
        record.touch()
    return record.exists()
