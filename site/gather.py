"""Usage: gather.py FOLDER

Gathers the site's pages in one flat folder, for Sphinx. The Markdown pages are written for a code
host, where a link may lead to any file of the checkout. Here a link to a header leads to its page
of the reference, and a link to any other file to a page that shows it.
"""

import re
import sys
import tomllib
from pathlib import Path

import c_reference
import python_reference
from markup import directive, heading

ROOT = Path(__file__).resolve().parents[1]
HEADERS = sorted(ROOT.glob("include/berge/*.h"))
PROGRAMS = sorted([*ROOT.glob("examples/**/*.c"), *ROOT.glob("examples/*.py")])
FENCED = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.DOTALL | re.MULTILINE)
# Code comes first, so that nothing within it is taken for a link.
CODE_OR_LINK = re.compile(r"```.*?```|`[^`]*`|\]\((?![a-z]+:|#)([^)#]+)(#[^)]*)?\)", re.DOTALL)
LANGUAGES = {".c": "c", ".h": "c", ".py": "python", ".v": "coq", ".toml": "toml"}
BUTTONS = """<div class="buttons">
<a class="button primary" href="playground/index.html">Try it in your browser</a>
<a class="button" href="tutorial.html">Ten-minute tutorial</a>
<a class="button" href="which-problem.html">Which problem is mine?</a>
</div>"""


def source_name(path: Path) -> str:
    return "source-" + "-".join(path.relative_to(ROOT).parts)


def source_page(path: Path) -> str:
    """A page that shows a file, or the names in a folder. Search passes over it."""
    page = ":orphan:\n:nosearch:\n\n" + heading(str(path.relative_to(ROOT)), "=")
    if path.is_dir():
        names = sorted(entry.name for entry in path.iterdir() if entry.name != "__pycache__")
        return f"{page}This folder of the checkout holds:\n\n" + "".join(
            f"- ``{n}``\n" for n in names
        )
    page += directive("code", [LANGUAGES.get(path.suffix, "text")], path.read_text())
    if (expected := path.with_suffix(".expected")).exists():
        page += "It prints:\n\n" + directive("code", ["text"], expected.read_text())
    return page


class Site:
    def __init__(self) -> None:
        self.names = {path: path.stem for path in sorted(ROOT.glob("docs/*.md"))}
        self.names |= {path: path.stem.lower() for path in ROOT.glob("[AC]*.md")}
        self.names[ROOT / "examples/README.md"] = "examples"
        self.files: dict[str, str] = {}  # the text of each file to write, by its name
        self.manual: dict[Path, list[str]] = {header: [] for header in HEADERS}  # who links to it

    def destination(self, page: Path, link: str) -> str:
        target = (page.parent / link).resolve()
        if not target.exists():
            return link  # Sphinx reports it
        if target in self.names or target == ROOT / "README.md":
            return f"{self.names.get(target, 'index')}.md"
        if target in self.manual:
            self.manual[target].append(self.names[page])
            return f"{c_reference.page_of(target)}.rst"
        if target == HEADERS[0].parent:
            return "c-reference.rst"
        if target.suffix == ".svg":
            self.files[target.name] = target.read_text()
            return target.name
        self.files[f"{source_name(target)}.rst"] = source_page(target)
        return f"{source_name(target)}.rst"

    def add_page(self, page: Path) -> None:
        def relinked(found: re.Match[str]) -> str:
            if not found[1]:
                return found[0]
            destination = self.destination(page, found[1])
            anchor = found[2] if found[2] and destination.endswith(".md") else ""
            return f"]({destination}{anchor})"

        self.files[f"{self.names[page]}.md"] = CODE_OR_LINK.sub(relinked, page.read_text())

    def code(self, *languages: str) -> dict[str, str]:
        """The code in those languages, by the page that shows it: the examples, then the manual."""
        programs = [path for path in PROGRAMS if LANGUAGES[path.suffix] in languages]
        shown = {source_name(path): path.read_text() for path in programs}
        for path, name in self.names.items():
            blocks = FENCED.findall(path.read_text())
            shown[name] = "".join(code for language, code in blocks if language in languages)
        return shown

    def add_references(self) -> None:
        pages = {source_name(program): source_page(program) for program in PROGRAMS}
        c = c_reference.Reference(HEADERS, self.code("c"))
        pages["c-reference"] = c.overview()
        for header, manual in self.manual.items():
            pages[c_reference.page_of(header)] = c.page(header, sorted(set(manual)))
        python = python_reference.Reference(ROOT / "python/berge", self.code("python", "pycon"))
        pages |= python.pages()
        self.files |= {f"{name}.rst": text for name, text in pages.items()}

    def add_menu(self) -> None:
        sections = tomllib.loads((ROOT / "site/contents.toml").read_text())
        listed = {"index"}.union(*sections.values())
        sections[next(reversed(sections))] += sorted(set(self.names.values()) - listed)
        front = self.files["index.md"].replace("<!-- site: buttons -->", BUTTONS)
        for caption, pages in sections.items():
            front += "\n".join(
                ["\n```{toctree}", ":hidden:", f":caption: {caption}", *pages, "```\n"]
            )
        self.files["index.md"] = front

    def write(self, folder: Path) -> None:
        """Touches only what has changed, so that Sphinx builds only that again."""
        folder.mkdir(parents=True, exist_ok=True)
        for old in folder.iterdir():
            if old.read_text() != self.files.get(old.name):
                old.unlink()
        for name, text in self.files.items():
            if not (folder / name).exists():
                (folder / name).write_text(text)


def main() -> None:
    site = Site()
    for page in site.names:
        site.add_page(page)
    site.add_references()
    site.add_menu()
    site.write(Path(sys.argv[1]))


if __name__ == "__main__":
    main()
