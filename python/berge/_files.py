"""Graphs from files. The library reads them, and asks Python to decompress and to parse XML."""

import csv
import io
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple
from xml.parsers import expat

from . import _core
from ._errors import InputError, explain, warn
from ._input import Input, Request
from ._instance import SETS, Instance, Naming
from ._numbers import Numbers, spell
from ._types import NONE, Node

_FILES = str, bytes, os.PathLike
_TEXT_OPTIONS = ("format", "encoding", "separator", "decimal", "names", "missing")


def is_file(data: object) -> bool:
    if isinstance(data, _FILES):
        return True
    return hasattr(data, "read") and not hasattr(data, "columns")


class Content(NamedTuple):
    """A file as it is stored. Keeping this lets a result be pickled after the file has changed."""

    name: str
    data: bytes

    @property
    def printable_name(self) -> str:
        return self.name.encode(errors="replace").decode()

    @staticmethod
    def of(file: Any) -> "Content":
        if isinstance(file, bytes):
            return Content("<bytes>", file)
        if hasattr(file, "read"):
            name, data = getattr(file, "name", None), file.read()
            data = data.encode() if isinstance(data, str) else data
            return Content(name if isinstance(name, str) else "<stream>", data)
        with open(file, "rb") as stream:
            return Content(os.fsdecode(file), stream.read())


class Stream:
    """The bytes of a file, with the tools that the library may need to get at its graph."""

    def __init__(self, content: Content) -> None:
        self.name, self.read = content.name, io.BytesIO(content.data).read

    def unpacker(self, kind: str, read: Callable[[int], bytes]) -> object:
        from ._unpack import unpacker  # its imports take longer than a small graph

        return unpacker(self.name, kind, read)

    def xml_feeder(self) -> Callable[[bytes], list[Any]]:
        return xml_feeder()


class _RefusedError(Exception):
    """Stops the parser."""


def xml_feeder() -> Callable[[bytes], list[Any]]:
    """A function from each block of a document, the last one empty, to its events (line, what).
    `what` is [name, attribute, value, ...] for a start, None for an end, text, or (cause,) for a
    fault, at which the library stops."""
    parser = expat.ParserCreate("UTF-8")
    parser.ordered_attributes = parser.buffer_text = True
    events: list[Any] = []

    def note(what: object) -> None:
        events.append((parser.CurrentLineNumber, what))

    def refuse(cause: str) -> None:
        raise _RefusedError(f"{cause}, which Berge does not load")

    def on_doctype(_name: str, _system: object, _public: object, declares: bool) -> None:
        if declares:
            refuse("the DOCTYPE declares entities or other markup")

    parser.StartElementHandler = lambda element, attributes: note([element, *attributes])
    parser.EndElementHandler = lambda _: note(None)
    parser.CharacterDataHandler = note
    parser.StartDoctypeDeclHandler = on_doctype
    parser.SkippedEntityHandler = lambda entity, _: refuse(f"&{entity}; is an external entity")

    def feed(block: bytes) -> list[Any]:
        events.clear()
        try:
            parser.Parse(block, not block)
        except expat.ExpatError as error:
            events.append((error.lineno, (f"bad XML: {expat.ErrorString(error.code)}",)))
        except _RefusedError as error:
            note(error.args)
        return events

    return feed


def yes_or_no(choice: bool | None) -> str | None:
    return None if choice is None else "yes" if choice else "no"


def reading_options(texts: Mapping[str, object]) -> "_core.Options":
    return tuple([(name, str(text)) for name, text in texts.items() if text is not None])


def column_word(key: object, role: str) -> str:
    if not isinstance(key, str | int):
        raise TypeError(f"{role}: for a file, give the name or position of a column")
    return key if isinstance(key, str) else str(key + 1)


def _number_word(request: Request, name: str) -> str | None:
    column = getattr(request, name)
    if column is None:
        return "none"
    return None if request.is_default(name) else column_word(column, name)


def csv_text(rows: Iterable[Iterable[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text, quoting=csv.QUOTE_ALL).writerows(rows)
    return text.getvalue()


def _supply_table(request: Request) -> Content | None:
    supply: Any = request.supply
    if request.is_default("supply"):
        return None
    if is_file(supply):
        return Content.of(supply)
    if not hasattr(supply, "items"):
        raise TypeError("supply: for a file, give a mapping from nodes, or the path of a table")
    rows = [(str(node), spell(amount)[0]) for node, amount in supply.items()]
    return Content("supply", csv_text([("node", "supply"), *rows]).encode())


class FileInstance(Instance):
    """Its nodes are the file's names for them, which are strings."""

    @staticmethod
    def read(source: Input, request: Request) -> "FileInstance":
        if source.nodes is not None:
            raise InputError("nodes: this option does not apply to a file")
        if request.sides is not None and not request.by_column:
            raise InputError('sides: for a file, give "columns" or nothing')
        sheet = source.sheet
        texts = {
            **{name: getattr(source, name) for name in _TEXT_OPTIONS},
            **{name: _number_word(request, name) for name in SETS[:4]},
            "time": None if request.time is None else column_word(request.time, "time"),
            "header": yes_or_no(source.header),
            "row-names": yes_or_no(source.row_names),
            "sheet": sheet + 1 if isinstance(sheet, int) else sheet,
            "columns": source.columns
            and ",".join(column_word(key, "columns") for key in source.columns),
            "exact": source.exact or None,
            "undirected": source.directed is False or None,
            "sides": request.by_column or None,
        }
        options = request.wanted, reading_options(texts)
        instance = FileInstance(Content.of(source.data), _supply_table(request), options)
        if source.directed and not instance.directed:
            raise InputError("directed: the graph is undirected")
        if instance.warning:
            warn(instance.warning)
        return instance

    def __init__(self, content: Content, supplies: Content | None, options: Any) -> None:
        self._arguments = content, supplies, options
        table = None if supplies is None else Stream(supplies)
        try:
            self.native = _core.read(Stream(content), content.printable_name, table, *options)
        except _core.Fault as fault:
            raise explain(fault, content.name) from None
        facts = _core.facts(self.native)
        self.node_count, self.edge_count, self.directed, self.side, sets, self.warning = facts
        self.naming, self.is_dense = Naming(()), False
        self.numbers = {
            name: Numbers(found, Decimal if found[2] < 0 else int)
            for name, found in zip(
                (*SETS, "time"), (*sets, _core.role(self.native, "time")), strict=True
            )
            if found
        }

    def __reduce__(self) -> tuple[Any, ...]:
        return FileInstance, self._arguments

    @cached_property
    def labels(self) -> list[str]:
        return _core.names(self.native, False)

    @cached_property
    def nodes(self) -> Sequence[Node]:
        return self.labels

    @cached_property
    def names_in_side(self) -> Sequence[Node]:
        return _core.names(self.native, True)

    def as_named(self, name: Node) -> Node:
        return str(name)

    def find(self, node: Node) -> int:
        return NONE if "\0" in str(node) else _core.find(self.native, str(node))
