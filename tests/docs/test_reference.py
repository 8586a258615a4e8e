"""The built site describes all that the libraries export and that the Python package offers.

What should be there is learnt from the compiled libraries, the compiler and the imported package,
and not from the code that makes the site.
"""

import inspect
import re
import subprocess

import berge.scipy
import pytest
from machine import ROOT
from sphinx.util.inventory import InventoryFile

SITE = ROOT / "build/site"


@pytest.fixture(scope="module")
def described():
    """The names that have an entry, by kind, such as "c:function"."""
    return InventoryFile.loads((SITE / "objects.inv").read_bytes(), uri="").data


def output(*command):
    return subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=True).stdout


def preprocessed(*options):
    return output("cc", "-E", "-P", *options, "-Iinclude", *ROOT.glob("include/berge/*.h"))


def test_every_exported_function(described):
    libraries = ["build/release/libberge.so", "build/release/libberge-io.so"]
    exported = set(re.findall(r" T (\w+)", output("nm", "-D", "--defined-only", *libraries)))
    assert "berge_io_read" in exported
    assert exported == set(described["c:function"])


def test_every_c_type(described):
    words = set(re.findall(r"\bberge_\w+", preprocessed()))
    assert words - set(described["c:function"]) == set(described["c:type"])


def test_every_c_constant():
    pages = "".join(page.read_text() for page in SITE.glob("c-*.html"))
    names = set(re.findall(r"\bBERGE_\w+", preprocessed("-dD")))
    public = {name for name in names if not name.endswith(("_H", "_", "_API", "_VISIBLE"))}
    assert {"BERGE_OK", "BERGE_NONE"} <= public <= set(re.findall(r"\bBERGE_\w+", pages))


@pytest.mark.parametrize("module", [berge, berge.scipy])
def test_every_python_name(described, module):
    entries = {name for kind in described if kind.startswith("py:") for name in described[kind]}
    for name in module.__all__:
        assert f"{module.__name__}.{name}" in entries
        if inspect.isclass(kind := getattr(module, name)):
            owners = [base for base in kind.__mro__ if base.__module__.startswith("berge")]
            for member in {m for base in owners for m in vars(base) if not m.startswith("_")}:
                places = {f"{module.__name__}.{base.__name__}.{member}" for base in owners}
                assert places & entries, f"{name}.{member}"


def test_nothing_is_loaded_from_another_host():
    loads = re.compile(r"""(\bsrc=|<link[^>]* href=|url\(|@import )["']?(https?:)?//""")
    files = [*SITE.glob("*.html"), *SITE.glob("_static/**/*.css")]
    assert len(files) > 50
    assert [file.name for file in files if loads.search(file.read_text())] == []


def test_no_word_of_a_structure_is_lost():
    for header in ROOT.glob("include/berge/*.h"):
        page = (SITE / f"c-{header.stem.replace('_', '-')}.html").read_text()
        shown = set(re.findall(r"\w+", re.sub("<[^>]*>", "", page)))
        bodies = re.findall(
            r"^(?:typedef|enum).*\{\n((?:(?: .*)?\n)*)\}", header.read_text(), re.MULTILINE
        )
        words = re.findall(
            r"\w+", re.sub(r"\b(docs|examples)/\S+|BERGE_TWO_NAMES_", "", "".join(bodies))
        )
        assert set(words) <= shown, header.name
