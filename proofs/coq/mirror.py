#!/usr/bin/env python3
"""Print a Coq file that compiles only if the given ones define things as the checkers do.

In a Coq file, the definitions under a heading `(** ** spec/NAME.h *)` claim to be those of that
header. For each, the ACSL is translated into an equation, which Coq must prove by unfolding.
Whatever such a definition uses must be claimed too. ACSL that is not understood is an error.
"""

import argparse
import re
import sys
from dataclasses import dataclass
from pathlib import Path

TYPES = {
    "integer": "Z",
    "uint32_t*": "array",
    "uint8_t*": "array",
    "int64_t*": "signed_array",
    "int8_t*": "signed_array",
    "\\list<integer>": "list Z",
    "berge_edge_table": "edge_table",
    "berge_nested_sets": "nested_sets",
    "berge_sweep": "sweep",
    "berge_dual_sets": "dual_sets",
}
RECORDS = {"edge_table": "Table", "nested_sets": "Sets", "sweep": "Sweep", "dual_sets": "Duals"}
FIELDS = {"end": "end_"}  # a keyword in Coq
BUILT_IN = {"\\nth": "Acsl.entry", "\\length": "Acsl.size_of"}
LITERALS = {"INT64_MAX": str(2**63 - 1), "\\true": "True"}

# From the loosest to the tightest. Comparisons come between the two tables.
CONNECTIVES = [("<==>", "iff"), ("==>", "implies"), ("||", "or"), ("&&", "and")]
BOOLEAN = {"or": "orb", "and": "andb"}
ARITHMETIC = [{"+": "Z.add", "-": "Z.sub"}, {"*": "Z.mul", "/": "Z.quot", "%": "Z.rem"}]

# Each comparison as a proposition, and as the condition of an `if`.
COMPARISONS = {
    "==": ("@eq Z {} {}", "Z.eqb {} {}"),
    "!=": ("not (@eq Z {} {})", "negb (Z.eqb {} {})"),
    "<": ("Z.lt {} {}", "Z.ltb {} {}"),
    "<=": ("Z.le {} {}", "Z.leb {} {}"),
    ">": ("Z.gt {} {}", "Z.gtb {} {}"),
    ">=": ("Z.ge {} {}", "Z.geb {} {}"),
}
TOKEN = re.compile(r"\\list<integer>|\\?\w+|<==>|==>|[<>=!]=|&&|\|\||\S")
PRELUDE = """Local Coercion Z.of_N : N >-> Z.
Local Notation implies A B := (A -> B) (only parsing)."""


class MirrorError(Exception):
    """A claim that cannot be turned into an equation."""


@dataclass(frozen=True)
class Term:
    """A Coq term. One that can be computed also has a boolean form."""

    text: str
    condition: str | None = None


def apply(function: str, *arguments: Term) -> Term:
    return Term(f"({' '.join([function, *(argument.text for argument in arguments)])})")


def as_macros(enumeration: re.Match[str]) -> str:
    names = re.findall(r"\w+", enumeration[1])
    return "".join(f"#define {name} {value}\n" for value, name in enumerate(names))


def read_header(header: Path) -> str:
    """The header's macros and annotations, without their comments. A plain enum becomes macros."""
    text = re.sub(r"/\*(?!@).*?\*/|//[^\n]*", " ", header.read_text(), flags=re.DOTALL)
    return re.sub(r"enum \{([\w\s,]*)\};", as_macros, text)


def is_boolean(header: Path, name: str) -> bool:
    return re.search(rf"logic\s+boolean\s+{name}\b", read_header(header)) is not None


class Translator:
    """Reads one definition of a header, by recursive descent."""

    def __init__(self, header: Path, name: str, modules: dict[tuple[Path, str], str]) -> None:
        self.header, self.name, self.modules = header, name, modules
        self.variables: dict[str, str] = {}
        self.recursive = False
        text = read_header(header)
        starts = list(re.finditer(rf"(?:predicate|logic\s+\w+|#define)\s+{name}\b(\{{L\}})?", text))
        if len(starts) != 1:
            raise self.error(f"it has {len(starts)} definitions")
        rest = text[starts[0].end() :]
        if starts[0][0].startswith("#"):
            rest = f"= {rest.splitlines()[0]};"
        self.tokens: list[str] = [*TOKEN.findall(rest), "the end"]

    def error(self, reason: str) -> MirrorError:
        return MirrorError(f"{self.header}: {self.name}: {reason}")

    def take(self, token: str) -> bool:
        found = self.tokens[0] == token
        if found:
            del self.tokens[0]
        return found

    def expect(self, token: str) -> None:
        if not self.take(token):
            raise self.error(f"expected {token}, found {self.tokens[0]}")

    def home(self, name: str) -> Path:
        """The header that defines a name: this one, or one that it includes."""
        headers = [self.header]
        for header in headers:
            if (header, name) in self.modules:
                return header
            included = re.findall(r'#include "(.*)"', read_header(header))
            headers += {header.parent / file for file in included} - set(headers)
        raise self.error(f"it uses {name}, which no Coq file claims")

    def constant(self, name: str) -> str:
        self.recursive |= name == self.name
        return f"{self.modules[self.home(name), name]}.{name}"

    def condition(self, term: Term) -> str:
        if term.condition is None:
            raise self.error("a condition has no boolean form")
        return term.condition

    def goal(self) -> str:
        left = self.constant(self.name)
        self.recursive = False
        parameters = self.binders(")") if self.take("(") else {}
        self.expect("=")
        body = self.expression()
        right = self.condition(body) if is_boolean(self.header, self.name) else body.text
        self.expect(";")
        equation = f"{' '.join([left, *parameters])} = {right}"
        unroll = f"unfold {left} at 1. rewrite recursion_equation. destruct (_ <=? 0); "
        return (
            f"Goal {quantify('forall', parameters, equation) if parameters else equation}.\n"
            f"Proof. intros. {unroll if self.recursive else ''}"
            f'reflexivity || fail "{self.name} differs from {self.header.name}". Qed.'
        )

    def binders(self, closer: str) -> dict[str, str]:
        """Reads `TYPE a, b, TYPE c`, and returns each Coq variable's type."""
        types, kind = {}, ""
        while True:
            words = []
            while self.tokens[1] not in (",", closer):
                words.append(self.tokens.pop(0))
            kind = "".join(words) or kind
            if kind not in TYPES or (kind.endswith("*") and not words):
                raise self.error(f"the type of {self.tokens[0]} has no translation")
            self.variables[self.tokens[0]] = TYPES[kind]
            types[f"{self.tokens.pop(0)}'"] = TYPES[kind]
            if self.take(closer):
                return types
            self.expect(",")

    def expression(self) -> Term:
        term = self.connected(0)
        if not self.take("?"):
            return term
        then = self.expression()
        self.expect(":")
        return Term(f"(if {self.condition(term)} then {then.text} else {self.expression().text})")

    def connected(self, level: int) -> Term:
        if level == len(CONNECTIVES):
            return self.compared(self.arithmetic(0))
        symbol, function = CONNECTIVES[level]
        left = self.connected(level + 1)
        if not self.take(symbol):
            return left
        right = self.connected(level)
        term = apply(function, left, right)
        if function in BOOLEAN and left.condition and right.condition:
            return Term(term.text, f"({BOOLEAN[function]} {left.condition} {right.condition})")
        return term

    def compared(self, left: Term) -> Term:
        """Reads the rest of a chain such as `0 <= i < n`."""
        if self.tokens[0] not in COMPARISONS:
            return left
        forms = COMPARISONS[self.tokens.pop(0)]
        right = self.arithmetic(0)
        term = Term(*(f"({form.format(left.text, right.text)})" for form in forms))
        return apply("and", term, self.compared(right)) if self.tokens[0] in COMPARISONS else term

    def arithmetic(self, level: int) -> Term:
        if level == len(ARITHMETIC):
            return self.prefixed()
        term = self.arithmetic(level + 1)
        while self.tokens[0] in ARITHMETIC[level]:
            term = apply(ARITHMETIC[level][self.tokens.pop(0)], term, self.arithmetic(level + 1))
        return term

    def prefixed(self) -> Term:
        for symbol, function in (("!", "not"), ("-", "Z.opp")):
            if self.take(symbol):
                return apply(function, self.prefixed())
        for quantifier in ("forall", "exists"):
            if self.take(f"\\{quantifier}"):
                types = self.binders(";")
                return Term(f"({quantify(quantifier, types, self.expression().text)})")
        if self.take("\\let"):
            name = self.tokens.pop(0)
            self.expect("=")
            value = self.expression()
            self.expect(";")
            self.variables[name] = "Z"
            return Term(f"(let {name}' : Z := {value.text} in {self.expression().text})")
        record = RECORDS.get(self.variables.get(self.tokens[0], ""))
        term = self.atom()
        if record and self.take("."):
            field = self.tokens.pop(0)
            term = apply(f"{record}.{FIELDS.get(field, field)}", term)
        if self.take("["):
            term = Term(f"({term.text} {self.expression().text} : Z)")
            self.expect("]")
        return term

    def atom(self) -> Term:
        token = self.tokens.pop(0)
        if token == "(":
            term = self.expression()
            self.expect(")")
            return term
        if re.fullmatch(r"0|[1-9]\d*|0x[0-9A-Fa-f]+U?", token) or token in LITERALS:
            return Term(LITERALS.get(token, token.removesuffix("U")))
        if not self.take("("):
            return Term(f"{token}'" if token in self.variables else self.constant(token))
        arguments = [self.expression()]
        while self.take(","):
            arguments.append(self.expression())
        self.expect(")")
        if token in BUILT_IN:
            return apply(BUILT_IN[token], *arguments)
        call = apply(self.constant(token), *arguments)
        if is_boolean(self.home(token), token):
            return Term(f"(@eq bool {call.text} true)", call.text)
        return call


def quantify(quantifier: str, types: dict[str, str], body: str) -> str:
    return f"{quantifier} {' '.join(f'({name} : {kind})' for name, kind in types.items())}, {body}"


def read_claims(files: list[Path], root: Path) -> dict[tuple[Path, str], str]:
    """The Coq module that claims each header's definition of a name."""
    modules = {}
    for file in files:
        for section in file.read_text().split("(** ** ")[1:]:
            heading = section.split()[0]
            if heading.startswith("spec/"):
                for name in re.findall(r"^Definition (\w+)", section, flags=re.MULTILINE):
                    modules[root / heading, name] = file.stem
    return modules


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkers", type=Path, help="the folder that holds spec/")
    parser.add_argument("files", type=Path, nargs="+", metavar="FILE.v")
    options = parser.parse_args()
    try:
        modules = read_claims(options.files, options.checkers)
        goals = [Translator(header, name, modules).goal() for header, name in modules]
    except (MirrorError, OSError) as error:
        sys.exit(f"mirror.py: {error}")
    print(f"From Berge Require Import Finite {' '.join(file.stem for file in options.files)}.")
    print(PRELUDE, *goals, sep="\n\n")


if __name__ == "__main__":
    main()
