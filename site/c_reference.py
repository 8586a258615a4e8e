"""Makes the C reference from the public headers: a page for each.

A header opens with a comment on the whole. Any other comment describes the declarations that follow
it, up to the next blank line or comment; if none follows, it is a paragraph of its own.
"""

import itertools
import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from markup import directive, heading, prose, used_in

TOKEN = re.compile(
    r"""(?P<blank>\n)
      | /\*(?P<comment>.*?)\*/\n
      | (?P<directive>\#(?:[^\n\\]|\\.)*)\n
      | (?P<code>\w(?:[^;{]*\{.*?\n\})?[^;]*;(?:\ *\/\*.*?\*/)?)\n""",
    re.DOTALL | re.VERBOSE,
)
# Within braces: a member with a comment above it or after it, or else a comment on those below.
COMMENT = r"(?:(?!\*/).)*"
FIELD = r"\w(?:[^/\n]|(?<=[(,])\n(?= {4}))*"
MEMBER = re.compile(
    rf"(?:/\*(?P<above>{COMMENT})\*/\n +)?(?P<field>{FIELD})"
    rf"(?(above)|(?:/\*(?P<after>{COMMENT})\*/)?)\n|/\*(?P<heading>{COMMENT})\*/",
    re.DOTALL,
)
PART = re.compile(r"(?P<item>- .*\n(?: .*\n)*)|(?P<code>(?: .*\n)+)|(?:(?!- )\S.*\n)+")
# Macros that serve only the headers themselves: guards, linkage, and those that end in "_".
PLUMBING = re.compile(r"BERGE_(\w+_H|(\w+_)?API|VISIBLE|\w+_)")
MARKED = (
    r"`[^`]+`|(?<!\S)\*[a-z][a-z -]*[a-z]\*(?!\w)|<?\bberge/\w+\.h>?"
    r"|\b(?:docs/[\w-]+\.md|examples/[\w/]+\.c|(?:berge|BERGE)_\w+)"
)


@dataclass
class Declaration:
    kind: str  # "function", "type", "macro" or "constants"
    name: str
    signature: str
    definition: str = ""  # its C text, if that says more than the signature

    def names(self) -> list[str]:
        """Its own name, and those of its enumerators."""
        enumerators = re.findall(r"^  (BERGE_\w+) *(?:[=,\n]|/\*)", self.definition, re.MULTILINE)
        return [self.name, *enumerators] if self.name else enumerators


@dataclass
class Group:
    comment: str = ""
    declarations: list[Declaration] = field(default_factory=list)


def declaration_of(code: str) -> Declaration | None:
    line = " ".join(code.split())
    if found := re.match(r"# ?define (\w+)(\(.*?\))?", line):
        if PLUMBING.fullmatch(found[1]):
            return None
        return Declaration("macro", found[1], found[1] + (found[2] or ""), "" if found[2] else code)
    if line.startswith("#"):
        return None
    if found := re.match(r"BERGE_\w*API (.*?(\w+)\(.*\));", line):
        return Declaration("function", found[2], found[1])
    if line.startswith("enum {"):
        return Declaration("constants", "", "", code)
    if found := re.fullmatch(r"typedef .*\b(\w+);( /\*.*)?", line):
        two_names = r"BERGE_TWO_NAMES_\((.*?), (\w+), (\w+)\);"
        code = re.sub(two_names, r"\1 \2; /* also named \3 */", code)
        return Declaration("type", found[1], found[1], code)
    raise ValueError(f"the C reference cannot read this declaration:\n{code}")


def groups_of(header: str) -> Iterator[Group]:
    header = re.sub(r"/\* (clang-format|NOLINT).*\n", "", header)
    group, position = Group(), 0
    describes_plumbing = False
    while position < len(header):
        token = TOKEN.match(header, position)
        if not token:
            raise ValueError(f"the C reference cannot read this:\n{header[position:][:200]}")
        position = token.end()
        if code := token["directive"] or token["code"]:
            if declaration := declaration_of(code):
                group.declarations.append(declaration)
            elif "define" in code:
                describes_plumbing = True
            continue
        if group.declarations or (group.comment and not describes_plumbing):
            yield group
        group, describes_plumbing = Group(token["comment"] or ""), False
    if group.declarations:
        yield group


def paragraphs_of(comment: str) -> list[str]:
    return re.sub(r"\n +\* ?", "\n", comment).strip().split("\n\n")


def page_of(header: Path) -> str:
    return f"c-{header.stem.replace('_', '-')}"


class Reference:
    """`examples` has the C code of each page of the site that shows some."""

    def __init__(self, headers: list[Path], examples: Mapping[str, str]) -> None:
        self.examples = examples
        self.summaries: dict[Path, list[str]] = {}
        self.groups: dict[Path, list[Group]] = {}
        for header in headers:
            summary, rest = header.read_text().removeprefix("/*").split("*/\n", 1)
            self.summaries[header] = paragraphs_of(summary)
            self.groups[header] = list(groups_of(rest))
        groups = itertools.chain.from_iterable(self.groups.values())
        self.targets = {
            name: declaration.name or name
            for group in groups
            for declaration in group.declarations
            for name in declaration.names()
        }

    def mark(self, piece: str) -> str:
        if piece.startswith("*"):
            return piece
        piece = piece.strip("`")
        if header := re.fullmatch(r"<?(berge/\w+\.h)>?", piece):
            return f":doc:`{page_of(Path(header[1]))}`"
        if piece.startswith("docs/"):
            return f":doc:`{Path(piece).stem}`"
        if piece.startswith("examples/"):
            return f":doc:`source-{piece.replace('/', '-')}`"
        if piece in self.targets:
            return f":c:type:`{piece} <{self.targets[piece]}>`"
        return f"``{piece}``"

    def text(self, paragraphs: list[str]) -> str:
        """Lines that begin with "- " open the items of a list. Other indented lines are code."""
        made = ""
        for part in PART.finditer("\n\n".join(paragraphs) + "\n"):
            if part["code"]:
                made += directive("code", ["text"], textwrap.dedent(part["code"]))
            else:
                words = " ".join(part[0].removeprefix("- ").split())
                made += ("- " if part["item"] else "") + prose(words, MARKED, self.mark) + "\n\n"
        return made

    def definition(self, code: str) -> str:
        """The fields of a structure or the values of an enumeration, each with its comment."""
        braces = re.fullmatch(r"(?:typedef )?(struct|enum)[^{]*\{\n(.*)\}.*", code, re.DOTALL)
        if not braces:
            return directive("code", ["c"], code) if code else ""
        made = directive("rubric", ["Fields" if braces[1] == "struct" else "Values"])
        for member in MEMBER.finditer(braces[2]):
            comment = member["heading"] or member["above"] or member["after"] or ""
            text = self.text(paragraphs_of(comment)).strip()
            if member["field"]:
                name = " ".join(member["field"].split()).rstrip(",;")
                text = f"- ``{name}``" + (
                    f": {textwrap.indent(text, '  ').lstrip()}" if text else ""
                )
            made += f"{text}\n\n"
        return made

    def describe(self, group: Group) -> str:
        """Declarations of one kind share a description. The comment goes with the first kind."""
        comment = self.text(paragraphs_of(group.comment))
        runs = [list(run) for _, run in itertools.groupby(group.declarations, lambda d: d.kind)]
        described = "" if runs else comment
        for run in runs:
            body = comment if run is runs[0] else ""
            body += "".join(self.definition(d.definition) for d in run)
            if run[0].kind == "function":
                body += used_in((rf"\b{d.name}\(" for d in run), self.examples)
            if run[0].kind == "constants":
                described += directive("c:macro", [n for d in run for n in d.names()], body)
            else:
                described += directive(f"c:{run[0].kind}", [d.signature for d in run], body)
        return described

    def page(self, header: Path, manual: list[str]) -> str:
        """`manual` lists the pages that explain this header's problem, with examples."""
        links = "; ".join(f":doc:`{page}`" for page in manual)
        return (
            heading(f"berge/{header.name}", "=")
            + self.text(self.summaries[header])
            + (f"In the manual: {links}.\n\n" if links else "")
            + "".join(map(self.describe, self.groups[header]))
        )

    def overview(self) -> str:
        rows = ""
        for header, summary in self.summaries.items():
            sentence = re.split(r"(?<=\.)\s", summary[0].replace("\n", " "))[0]
            rows += f"* - :doc:`{page_of(header)}`\n  - {self.text([sentence])}"
        pages = "\n".join(map(page_of, self.summaries))
        return (
            heading("C reference", "=")
            + "These pages are made from the headers. :doc:`library` shows how to build a program, "
            + "and :doc:`c-base` has the rules that every function follows.\n\n"
            + directive("list-table", [""], rows)
            + directive("toctree", ["", ":hidden:"], pages)
        )
