"""CONTRIBUTING.md lists every make target, with just the Debian packages that it installs.

The truth comes from a dry run of make, so there is no second list to keep.
"""

import functools
import re
import subprocess

from machine import ROOT, make_targets

PAGE = (ROOT / "CONTRIBUTING.md").read_text()
# A row such as "| *build* | `gcc`, `cmake` |" names a group of packages.
GROUPS = dict(re.findall(r"^\| \*(\w+)\* \| (.*) \|$", PAGE, re.MULTILINE))
# A row such as "| `make test-c` | what it does | *build*, `zsh` |" describes targets.
ROWS = re.findall(r"^\| (`make [^|]*) \|[^|]*\|([^|]*)\|$", PAGE, re.MULTILINE)
AS_ITS_PARTS = "those of its parts"


def listed_packages(cell):
    packages = set(re.findall(r"`([^`]+)`", cell))
    for group in re.findall(r"\*(\w+)\*", cell):
        packages |= listed_packages(GROUPS[group])
    return packages


def installed_packages(target):
    command = ["make", "--dry-run", "--always-make", "STRICT=", target]
    recipes = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout
    return set(" ".join(re.findall(r"^scripts/need (.*)", recipes, re.MULTILINE)).split())


@functools.cache
def row_of(target):
    """The row that names the target or, failing that, a pattern such as `bench-NAME`."""
    for wildcard in ("NAME", ".+"):
        for row in ROWS:
            for name in re.findall(r"`make ([\w-]+)`", row[0]):
                if re.fullmatch(name.replace("NAME", wildcard), target):
                    return row
    return None


def targets():
    return sorted(name.replace("%", "NAME") for name in make_targets() - {"Makefile"})


def test_every_target_has_a_row():
    assert [target for target in targets() if not row_of(target)] == []


def test_every_row_lists_the_packages_of_its_targets():
    listed, installed = {}, {}
    for row in ROWS:
        own = [target for target in targets() if row_of(target) == row]
        assert own, f"no such target: {row[0]}"
        if row[1].strip() != AS_ITS_PARTS:
            listed[row[0]] = listed_packages(row[1])
            installed[row[0]] = set().union(*map(installed_packages, own))
    assert listed == installed
