"""Runs Frama-C's WP plug-in on one file, with fixed prover budgets."""

import csv
import functools
import hashlib
import os
import re
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CHECK = ROOT / "src" / "check"

# Budgets are counted in each prover's own steps, so that no verdict depends on the machine's
# speed. The time-out only stops a prover that has ceased to count.
TIMEOUT_SECONDS = 1200
PROVERS = {
    "z3": "z3 -smt2 -st rlimit=2000000 -T:%t sat.random_seed=42 smt.random_seed=42 %f",
    "cvc4": "cvc4 --stats --rlimit=120000 --tlimit=%t000 --lang=smt2 %f",
    "cvc5": "cvc5 --stats --stats-internal --rlimit=150000 --tlimit-per=%t000 --lang=smt2 %f",
}
DEFAULT_PROVERS = ("cvc4", "z3", "cvc5")

# CVC4 with a third of its budget, for the many smoke tests of the audit. No proof rests on it.
PROBE = "cvc4 --stats --rlimit=40000 --tlimit=%t000 --lang=smt2 %f"

# Most goals are easy, and what they cost is their preparation. So a first pass simplifies them
# without case splits, and gives them to Z3 with a small budget, matching terms only, through a
# driver that loads no theory of bit vectors, floats or strings. A second pass takes what is left.
QUICK = "z3 -smt2 -st rlimit=400000 -T:%t auto_config=false smt.mbqi=false smt.arith.solver=2 %f"
QUICK_DRIVER = r"""
import "{drivers}/smt-libv2.gen"
import "{drivers}/discrimination.gen"
printer "smtv2.6"
transformation "inline_trivial"
transformation "eliminate_builtin"
transformation "detect_polymorphism"
transformation "eliminate_definition"
transformation "eliminate_inductive"
transformation "eliminate_algebraic_if_poly"
transformation "eliminate_literal"
transformation "eliminate_epsilon"
transformation "simplify_formula"
transformation "discriminate_if_poly"
transformation "encoding_smt_if_poly"
timeout "^timeout$"
steps ":rlimit-count +\\([0-9]+\\)" 1
theory real.Real remove allprops end
"""
FIRST_PASS = ("-wp-prover=quick", "-wp-no-pruning", "-wp-timeout=30")

# Why3 1.5.1 has no driver for cvc5, and takes a time-out of Z3 for an error.
DRIVERS = {
    "z3": 'import "{drivers}/z3_471.drv"\ntimeout "^timeout$"\n',
    "cvc4": 'import "{drivers}/cvc4_17.drv"\n',
    "cvc5": 'prelude "(set-logic ALL)"\nimport "{drivers}/cvc4_16.gen"\n'
    'steps "resource::resourceUnitsUsed = \\\\([0-9]+\\\\)" 1\n',
}

# Library facts that the provers are not told: they follow from the definitions or concern what no
# checker uses, and they send the provers astray. Withholding a hypothesis cannot prove more.
WITHHELD = {
    "frama_c_wp.memory.Memory": """addr_le_def addr_lt_def addr_le_bool_def addr_lt_bool_def
        valid_rw_rd valid_string separated_1 separated_included included_trans separated_trans
        separated_sym eqmem_included eqmem_sym table_to_offset_zero table_to_offset_monotonic
        int_of_addr_bijection addr_of_int_bijection addr_of_null""",
    "frama_c_wp.cint.Cint": "proj_int8 proj_int16 proj_int32 proj_int64",
    "int.ComputerDivision": "Div_mult Mod_mult",
}

MACHDEP = "-machdep=x86_64"  # data_models.py replaces this

KERNEL_OPTIONS = (
    "-no-autoload-plugins",
    "-load-module=frama-c-rtegen,frama-c-wp,frama-c-report",
    MACHDEP,
    "-warn-unsigned-overflow",
    "-warn-unsigned-downcast",
    "-warn-signed-downcast",
    "-rte-initialized=@all",
)

WP_OPTIONS = (
    "-wp",
    "-wp-rte",
    "-wp-par=1",
    "-wp-definitions-terminate",
    f"-wp-timeout={TIMEOUT_SECONDS}",
)

GOAL = re.compile(r"\[wp\] \[(?P<by>[^]]+)\] (?:Goal|Smoke-test) (?P<name>\w+)(?P<rest>.*)")


@dataclass
class Run:
    """What one run of Frama-C printed and concluded."""

    log: str
    finished: bool
    properties: list[dict[str, str]]

    def unproved(self) -> list[str]:
        """The names of the goals that were not proved in the last pass that tried them."""
        goals = (GOAL.match(line) for line in self.log.splitlines())
        proved = {g["name"]: ": Valid" in g["rest"] for g in goals if g}
        return [name for name in proved if not proved[name]]


def cache_directory() -> Path:
    """Where results are kept. All clones share it, as every entry is named by a hash."""
    if chosen := os.environ.get("BERGE_PROOF_CACHE"):
        return Path(chosen)
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "berge" / "proofs"


def output_of(*command: str | Path) -> str:
    """The standard output of a command that must succeed."""
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def setup() -> str:
    """All that a run of WP depends on, apart from its file and its own options."""
    return repr((toolchain(), KERNEL_OPTIONS, WP_OPTIONS, DEFAULT_PROVERS, source_of("assertions")))


@functools.cache
def toolchain() -> str:
    """A hash of the tools' versions and budgets."""
    versions = [output_of(tool, "--version") for tool in ("frama-c", "why3", *PROVERS)]
    return hashlib.sha256(repr((versions, PROVERS, DRIVERS, WITHHELD)).encode()).hexdigest()[:16]


def source_of(extension_name: str) -> str:
    return Path(__file__).with_name(f"{extension_name}.ml").read_text()


@functools.cache
def extension(name: str) -> Path:
    """NAME.ml, compiled."""
    source = source_of(name)
    key = hashlib.sha256((toolchain() + source).encode()).hexdigest()[:16]
    compiled = cache_directory() / "extension" / f"{key}.cmxs"
    if not compiled.exists():
        compiled.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=compiled.parent) as scratch:
            Path(scratch, f"{name}.ml").write_text(source)
            command = ["ocamlopt", "-shared", "-w", "-a"]
            library = output_of("frama-c", "-print-lib-path").strip()
            command += ["-I", library, "-I", f"{library}/plugins"]
            subprocess.run([*command, f"{name}.ml", "-o", "out.cmxs"], cwd=scratch, check=True)
            Path(scratch, "out.cmxs").replace(compiled)
    return compiled


def prepare(*extensions: str) -> None:
    """Compiles the extensions, before several threads would each set about it."""
    for name in ("assertions", *extensions):
        extension(name)


def front_end(file: Path, *extensions: str, machine: Sequence[str] = ()) -> list[str]:
    """The command that parses a file, and runs these extensions on it. `machine` holds the options
    for another data model than that of x86-64."""
    options = [option for option in KERNEL_OPTIONS if not (machine and option == MACHDEP)]
    modules = [f"-load-module={extension(name)}" for name in extensions]
    return ["frama-c", *options, *machine, *modules, str(file)]


def short_hash(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def write_why3_config(directory: Path) -> Path:
    drivers = Path(output_of("why3", "--print-datadir").strip()) / "drivers"
    withheld = "".join(
        f"theory {theory}\n" + "".join(f"  remove prop {p}\n" for p in facts.split()) + "end\n"
        for theory, facts in WITHHELD.items()
    )
    for name, driver in {**DRIVERS, "quick": QUICK_DRIVER}.items():
        (directory / f"{name}.drv").write_text(driver.format(drivers=drivers) + withheld)
    # WP's cache tells provers apart by name and version, and toolchain() covers only PROVERS.
    provers = [(name, "berge", name, command) for name, command in PROVERS.items()]
    provers += [
        ("probe", short_hash(PROBE), "cvc4", PROBE),
        ("quick", short_hash(QUICK + QUICK_DRIVER), "quick", QUICK),
    ]
    config = "[main]\nmagic = 14\nmemlimit = 2000\n" + "".join(
        f'\n[prover]\nname = "{name.upper()}"\nshortcut = "{name}"\nversion = "{version}"\n'
        f'driver = "{directory}/{driver}.drv"\ncommand = "{command}"\n'
        for name, version, driver, command in provers
    )
    (directory / "why3.conf").write_text(config)
    return directory / "why3.conf"


@contextmanager
def launched(command: Sequence[str]) -> Iterator["subprocess.Popen[str]"]:
    """Starts Frama-C with the provers at hand. It is stopped on leaving."""
    with tempfile.TemporaryDirectory() as scratch:
        config = write_why3_config(Path(scratch))
        environment = {**os.environ, "WHY3CONFIG": str(config), "TMPDIR": scratch}
        environment["OCAMLRUNPARAM"] = "s=1M,o=300"  # less time in the garbage collector
        with subprocess.Popen(
            command,
            env=environment,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
        ) as process:
            try:
                yield process
            finally:
                process.terminate()


def cache_options() -> list[str]:
    """With these, WP reuses a prover's answer to a goal when the whole task has the same hash."""
    goals = cache_directory() / "goals" / toolchain()
    goals.mkdir(parents=True, exist_ok=True)
    return ["-wp-cache=update", f"-wp-cache-dir={goals}"]


def in_two_passes(options: Sequence[str]) -> list[str]:
    """The options for a quick pass, and then a thorough one over the properties that it leaves."""
    thorough = [*WP_OPTIONS, "-wp-pruning", "-wp-prover=" + ",".join(DEFAULT_PROVERS)]
    return [*FIRST_PASS, *options, "-then", *thorough, *options]


def started(
    file: Path, options: Sequence[str], report: Path | None = None, machine: Sequence[str] = ()
) -> AbstractContextManager["subprocess.Popen[str]"]:
    """Starts WP on a file."""
    command = front_end(file, "assertions", machine=machine)
    command += ["-then", *WP_OPTIONS, *cache_options(), *options]
    if not any(option.startswith("-wp-prover") for option in options):
        command.append("-wp-prover=" + ",".join(DEFAULT_PROVERS))
    if report:
        command += ["-then", f"-report-csv={report}"]
    return launched(command)


def run(file: Path, options: Sequence[str] = (), machine: Sequence[str] = ()) -> Run:
    """Runs WP to the end."""
    with tempfile.TemporaryDirectory() as scratch:
        report = Path(scratch) / "properties.csv"
        with started(file, options, report, machine) as process:
            log = process.communicate()[0]
        if process.returncode != 0 or not report.exists():
            return Run(log, False, [])
        # The last column, a property's text, may go on in lines that have no tab.
        rows = [line for line in report.read_text().splitlines() if "\t" in line]
        return Run(log, True, list(csv.DictReader(rows, delimiter="\t", quoting=csv.QUOTE_NONE)))
