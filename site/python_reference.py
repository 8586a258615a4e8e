"""Makes the Python reference from the package's docstrings.

It reads the source rather than import it. So nothing need be compiled, and types keep the names
that the source gives them, such as Node and Edge.
"""

import ast
import copy
import inspect
import itertools
import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from markup import directive, heading, prose, used_in

Definition = ast.FunctionDef | ast.ClassDef

INTRODUCTION = """\
These pages are made from the docstrings, which ``help(berge.matching)`` shows too. :doc:`python`
explains what the functions share: the forms that a graph may take, numbers, and the NetworkX
backend. The examples assume ``import berge``.

In the types, ``Node`` is any hashable value. ``Edge`` is ``(u, v)``, or ``(u, v, key)`` in a
NetworkX multigraph. ``Number`` is an ``int``, ``float``, ``Decimal`` or ``Fraction``, as in the
input.

"""


def definitions_in(module: ast.Module) -> dict[str, Definition]:
    """Of a function with overloads, this keeps the last: its implementation."""
    return {node.name: node for node in module.body if isinstance(node, Definition)}


def exports_of(module: ast.Module) -> list[str]:
    for node in module.body:
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__":
            return list(ast.literal_eval(node.value))
    raise ValueError("the module has no __all__")


def signature_of(name: str, function: ast.FunctionDef) -> str:
    """Without the types of the parameters, which the docstring gives in words."""
    arguments = copy.deepcopy(function.args)
    arguments.args = [argument for argument in arguments.args if argument.arg != "self"]
    for node in ast.walk(arguments):
        if isinstance(node, ast.arg):
            node.annotation = None
    return f"{name}({ast.unparse(arguments)})"


def fields_of(kind: ast.ClassDef) -> Iterator[tuple[ast.AnnAssign, str]]:
    """The annotated attributes, each with the string that follows it."""
    for node, following in itertools.pairwise([*kind.body, None]):
        if isinstance(node, ast.AnnAssign):
            match following:
                case ast.Expr(ast.Constant(str(text))):
                    yield node, inspect.cleandoc(text)
                case _:
                    yield node, ""


def constructor_of(kind: ast.ClassDef) -> str:
    """The signature of a class that users make; for the others, just the name."""
    if not any("dataclass" in ast.unparse(decorator) for decorator in kind.decorator_list):
        return kind.name + ("(data, **options)" if kind.name == "Graph" else "")
    parameters = []
    for node, _ in fields_of(kind):
        name, default = ast.unparse(node.target), node.value
        if isinstance(default, ast.Call):  # dataclasses.field
            options = {keyword.arg: keyword.value for keyword in default.keywords}
            default = ast.Dict([], []) if "default_factory" in options else options.get("default")
        parameters.append(
            "*" if name == "_" else name + (f"={ast.unparse(default)}" if default else "")
        )
    return f"{kind.name}({', '.join(parameters)})"


class Reference:
    """`examples` has the Python code of each page of the site that shows some."""

    def __init__(self, package: Path, examples: Mapping[str, str]) -> None:
        self.examples = examples
        self.modules = {path.stem: ast.parse(path.read_text()) for path in package.glob("*.py")}
        self.exports = exports_of(self.modules["__init__"])
        self.definitions: dict[str, Definition] = {}
        for name in sorted(self.modules.keys() - {"scipy"}):
            self.definitions |= definitions_in(self.modules[name])
        for node in self.modules["__init__"].body:  # these prevail over private namesakes
            if isinstance(node, ast.ImportFrom) and node.level and node.module:
                there = definitions_in(self.modules[node.module])
                self.definitions |= {alias.name: there[alias.name] for alias in node.names}

    def mark(self, piece: str) -> str:
        name = piece.strip("`")
        return f":py:obj:`~berge.{name}`" if name in self.exports else f"``{name}``"

    def line(self, text: str) -> str:
        return prose(" ".join(text.split()), "`[^`]+`", self.mark)

    def text(self, docstring: str | None, name: str) -> str:
        if not docstring:
            raise ValueError(f"the Python reference needs a docstring for {name}")
        made = ""
        for paragraph in docstring.split("\n\n"):
            title, _, body = paragraph.partition(":\n")
            if title in ("Args", "Raises"):
                role = "param" if title == "Args" else "raises"
                for item, text in re.findall(r"^ {4}(\w+): (.*(?:\n {8}.*)*)", body, re.MULTILINE):
                    made += f":{role} {item}: {self.line(text)}\n"
            elif title == "Returns":
                made += f":returns: {self.line(body)}\n"
            elif title == "Example":
                made += "\n" + directive("code", ["pycon"], inspect.cleandoc(f"\n{body}"))
            else:
                made += f"{self.line(paragraph)}\n\n"
        return made

    def members(self, kind: ast.ClassDef) -> dict[str, str]:
        """Its own public members, and those that it inherits from private classes."""
        found: dict[str, str] = {}
        for base in map(ast.unparse, kind.bases):
            if base not in self.exports and isinstance(
                parent := self.definitions.get(base), ast.ClassDef
            ):
                found |= self.members(parent)
        for field, docstring in fields_of(kind):
            if not (name := ast.unparse(field.target)).startswith("_"):
                found[name] = self.attribute(name, field.annotation, docstring)
        for node in kind.body:
            if isinstance(node, ast.FunctionDef) and not node.name.startswith("_"):
                if any("property" in ast.unparse(decorator) for decorator in node.decorator_list):
                    found[node.name] = self.attribute(
                        node.name, node.returns, ast.get_docstring(node)
                    )
                else:
                    text = self.text(ast.get_docstring(node), node.name)
                    found[node.name] = directive("py:method", [signature_of(node.name, node)], text)
        return found

    def attribute(self, name: str, annotation: ast.expr | None, docstring: str | None) -> str:
        written = ast.unparse(annotation) if annotation else "Any"
        options = [] if written == "Any" else [f":type: {written}"]
        return directive("py:attribute", [name, *options], self.text(docstring, name))

    def describe(self, node: Definition) -> str:
        text = self.text(ast.get_docstring(node), node.name)
        uses = used_in([rf"\bberge\.{node.name}\b"], self.examples)
        if isinstance(node, ast.FunctionDef):
            return directive("py:function", [signature_of(node.name, node)], text + uses)
        bases = [base for base in self.ancestors(node) if base in self.exports or "Error" in base]
        if bases:
            text += f"It is also a {' and a '.join(map(self.mark, bases))}.\n\n"
        body = text + uses + "".join(self.members(node).values())
        return directive("py:class", [constructor_of(node)], body)

    def ancestors(self, kind: ast.ClassDef) -> list[str]:
        """Its bases, with each private one replaced by its own."""
        found = []
        for base in map(ast.unparse, kind.bases):
            parent = self.definitions.get(base)
            is_private = base not in self.exports and isinstance(parent, ast.ClassDef)
            found += (
                self.ancestors(parent)
                if is_private and isinstance(parent, ast.ClassDef)
                else [base]
            )
        return list(dict.fromkeys(found))

    def pages(self) -> dict[str, str]:
        functions = [name for name in self.exports if name.islower()]
        inputs = ["Input", "Graph", "Preferences", "Claim"]
        errors = [name for name in self.exports if name.endswith(("Error", "Warning"))]
        others = [
            name for name in self.exports if name not in (*functions, *inputs, *errors, "Result")
        ]
        topics = {
            "Functions": functions,
            "Inputs": inputs,
            "Results": ["Result", *others],
            "Errors": errors,
        }
        pages = {
            f"python-{title.lower()}": heading(title, "=")
            + directive("py:currentmodule", ["berge"])
            + "".join(self.describe(self.definitions[name]) for name in names)
            for title, names in topics.items()
        }
        scipy = self.modules["scipy"]
        pages["python-scipy"] = (
            heading("berge.scipy", "=")
            + directive("py:module", ["berge.scipy"])
            + self.text(ast.get_docstring(scipy), "berge.scipy")
            + "The manual has :doc:`an example <python>`.\n\n"
            + "".join(self.describe(definitions_in(scipy)[name]) for name in exports_of(scipy))
        )
        rows = "".join(
            f"* - {self.mark(name)}\n  - {self.line(docstring.splitlines()[0])}\n"
            for name in functions
            if (docstring := ast.get_docstring(self.definitions[name]))
        )
        pages["python-reference"] = (
            heading("Python reference", "=")
            + directive("py:module", ["berge"])
            + INTRODUCTION
            + directive("toctree", ["", ":maxdepth: 1"], "\n".join(pages))
            + directive("list-table", [""], rows)
        )
        return pages
