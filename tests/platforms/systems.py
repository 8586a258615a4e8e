"""The platforms, and how a program built for each is run here."""

import contextlib
import os
import shutil
import subprocess
from dataclasses import dataclass, field
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILDS = ROOT / "build" / "platforms"
WINE = BUILDS / "wine"
PATIENCE = 1800  # seconds for one program


class Skipped(Exception):
    """A check that does not apply, and why."""


def require(condition, message):
    if not condition:
        raise AssertionError(message)


@dataclass
class System:
    name: str
    lacks: tuple = ()  # the optional libraries that its build is without
    launcher: tuple = ()
    suffix: str = ""
    variables: dict = field(default_factory=dict)

    @property
    def build(self):
        return BUILDS / self.name

    @property
    def scratch(self):
        return self.build / "scratch"

    def program(self, name):
        return self.build / (name + self.suffix)

    def environment(self):
        return {**os.environ, "LC_ALL": "C.UTF-8", "TMPDIR": str(self.scratch), **self.variables}

    def start(self, program, *arguments, variables=None, **options):
        return subprocess.Popen(
            [*self.launcher, program, *arguments],
            env={**self.environment(), **(variables or {})},
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options},
        )

    def run(self, program, *arguments, given=b"", **options):
        """Returns the exit status, and the bytes of standard output and standard error."""
        with self.start(program, *arguments, stdin=subprocess.PIPE, **options) as process:
            try:
                output, errors = process.communicate(given, timeout=PATIENCE)
            finally:
                process.kill()
        return process.returncode, output, errors

    @contextlib.contextmanager
    def ready(self):
        shutil.rmtree(self.scratch, ignore_errors=True)
        self.scratch.mkdir()
        yield


class Wine(System):
    @contextlib.contextmanager
    def ready(self):
        """Keeps one server up, for a prefix of our own, since each start of one takes seconds."""
        for folder in ("prefix", "tmp"):
            (WINE / folder).mkdir(mode=0o700, parents=True, exist_ok=True)
        quiet = {"env": self.environment(), "stdout": subprocess.DEVNULL, "timeout": PATIENCE}
        quiet["stderr"] = subprocess.DEVNULL
        with super().ready():
            subprocess.run(["wineserver", "--persistent=60"], check=False, **quiet)
            try:
                subprocess.run(["wine", "wineboot"], check=True, **quiet)
                yield
            finally:
                subprocess.run(["wineserver", "--kill"], check=False, **quiet)


WINE_VARIABLES = {
    "HOME": str(WINE),
    "WINEPREFIX": str(WINE / "prefix"),
    "TMPDIR": str(WINE / "tmp"),
    "XDG_RUNTIME_DIR": str(WINE / "tmp"),
    "DISPLAY": "",
    "WINEDEBUG": "-all",
    "WINEDLLOVERRIDES": "mscoree,mshtml,winemenubuilder.exe=",  # no .NET, browser or menu entries
}

SYSTEMS = {
    system.name: system
    for system in (
        System("bare", ("libarchive", "expat", "zlib", "iconv")),
        System("musl", ("libarchive", "expat", "zlib")),
        System(
            "aarch64",
            ("libarchive", "expat", "zlib", "iconv's tables"),
            ("qemu-aarch64", "-L", "/usr/aarch64-linux-gnu"),
        ),
        Wine("windows", ("libarchive", "expat", "iconv"), ("wine",), ".exe", WINE_VARIABLES),
        System("macos"),
    )
}
