"""Smoke tests: attempts to derive a contradiction from the hypotheses of a function.

A contradiction proves anything, so a function whose smoke test succeeds has a hollow proof.
"""

import re

import cache
import units
import wp

# WP cannot be asked for smoke tests alone. It can be asked to leave out all else but one kind.
OMITTED = ("ensures", "assert", "invariant", "assigns", "requires", "variant", "decreases", "lemma")
OPTIONS = (
    "-wp-smoke-tests",
    "-wp-no-smoke-dead-call",  # a call is a statement, and has its test as such
    f"-wp-smoke-timeout={wp.TIMEOUT_SECONDS}",
    "-wp-prop=" + ",".join(f"-@{kind}" for kind in OMITTED),
)
AT_ENTRY = ("-wp-prover=cvc4", "-wp-no-smoke-dead-code", "-wp-no-smoke-dead-loop")
THROUGHOUT = ("-wp-prover=probe",)  # on entry, in each loop and branch, and after each call


def faults(unit: units.Unit, claims: list[units.Claim], where: tuple[str, ...]) -> list[str]:
    """The contradictions found in these functions of a unit."""
    functions = [claim for claim in claims if claim.kind != "lemma"]
    if not functions:
        return []
    options = [*OPTIONS, *where, "-wp-fct=" + ",".join(f.name for f in functions)]

    def attempt() -> tuple[str, bool]:
        done = wp.run(unit.path, options, unit.machine)
        sound = done.finished and not re.search(r"(?i)\berror\b", done.log)
        return (done.log, True) if sound else ("", False)

    key = cache.fingerprint(unit.root, unit.path, wp.PROBE, *options, *unit.machine)
    log = cache.remembered("smoked", key, attempt)
    if not log:
        return ["Frama-C stopped during the smoke tests"]
    tests = {name: by for by, name in re.findall(r"\[(\w+)\] Smoke-test typed_(\w+)", log)}
    untested = [
        f"the precondition of {f.name} had no smoke test"
        for f in functions
        if re.search(r"(?m)^requires\b", f.statement)
        and f"{f.name}_wp_smoke_default_requires" not in tests
    ]
    return untested + [f"contradictory: {name}" for name, by in tests.items() if by != "Passed"]
