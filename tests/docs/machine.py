"""What a reader of the manual has: Berge installed, and a shell in a copy of the checkout."""

import functools
import os
import re
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SECONDS_FOR_A_COMMAND = 120


def install(build, prefix):
    """Lays out the command and libraries of `build` under `prefix`. Returns an environment for them."""
    for folder in ("bin", "lib/pkgconfig"):
        (prefix / folder).mkdir(parents=True)
    (prefix / "include").symlink_to(ROOT / "include")
    (prefix / "bin/berge").symlink_to(build / "berge")
    for library in build.glob("libberge*"):
        (prefix / "lib" / library.name).symlink_to(library)
    for description in build.glob("*.pc"):
        shutil.copy(description, prefix / "lib/pkgconfig")
    path = [prefix / "bin", Path(sys.executable).parent, os.environ["PATH"]]
    return os.environ | {
        "PATH": os.pathsep.join(map(str, path)),
        "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig"),
        "LD_LIBRARY_PATH": str(prefix / "lib"),
        "LC_ALL": "C.UTF-8",
    }


@functools.cache
def make_targets():
    """The names of the Makefile's targets. No recipe is run."""
    command = ["make", "--print-data-base", "--question", "--no-builtin-rules", "Makefile"]
    rules = subprocess.run(command, cwd=ROOT, capture_output=True, text=True).stdout
    return set(re.findall(r"^([\w%-]+):(?!=)", rules, re.MULTILINE))


def is_make_target(name):
    return any(re.fullmatch(target.replace("%", ".+"), name) for target in make_targets())


class Shell:
    """Runs commands one after another. The folder, exported variables and `$?` carry over."""

    def __init__(self, scratch, build, environment):
        self.scratch = scratch
        self.folder = scratch / "berge"
        self.environment = environment
        self.status = 0
        shutil.copytree(ROOT / "examples", self.folder / "examples")
        for name in ("include", "src", "proofs"):
            (self.folder / name).symlink_to(ROOT / name)
        (self.folder / "build").mkdir()
        (self.folder / "build/release").symlink_to(build)

    def run(self, command):
        """Returns all that `command` prints, errors too, and sets `status`."""
        state = self.scratch / "environment"
        script = f"trap 'env -0 >\"{state}\"' EXIT; (exit {self.status})\n{command}"
        with subprocess.Popen(
            ["bash", "-c", script],
            cwd=self.folder,
            env=self.environment,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            start_new_session=True,
        ) as process:
            try:
                printed = process.communicate(timeout=SECONDS_FOR_A_COMMAND)[0]
            except BaseException:
                os.killpg(process.pid, signal.SIGKILL)
                raise
        self.status = process.returncode
        settings = os.fsdecode(state.read_bytes()).split("\0")[:-1]
        self.environment = dict(setting.split("=", 1) for setting in settings)
        self.folder = Path(self.environment["PWD"])
        return printed.decode(errors="backslashreplace")
