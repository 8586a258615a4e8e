"""Preferences in any form, and the market that they make.

Files go to the library's reader. So do data frames, and whatever has both sides in one: they are
written out as CSV, so that one set of rules reads all tables."""

from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, Literal

from . import _core, _preference_lists
from ._errors import InputError, explain, warn
from ._files import Content, Stream, column_word, csv_text, is_file, reading_options, yes_or_no
from ._input import Input
from ._instance import Instance
from ._layout import is_absent
from ._market import CAPACITY_FLAGS, market_with
from ._numbers import WIDE, Numbers, spell
from ._schema import PROBLEMS
from ._types import Node

_ROLES = {"source_rank": WIDE, "target_rank": WIDE, "greatest": CAPACITY_FLAGS}


@dataclass(frozen=True, eq=False)
class Preferences:
    """All that `stable_matching` is asked about, with its arguments' meanings. `check` takes one in
    place of a graph."""

    __module__ = "berge"

    proposers: Any = field(repr=False)
    """The first side's preferences, or those of both sides."""
    receivers: Any = field(default=None, repr=False)
    """The second side's preferences."""
    _: KW_ONLY
    capacities: Any = field(default=None, repr=False)
    """How many partners each may have."""
    layout: Literal["choices", "ranks", "pairs"] | None = None
    """What the rows of a table or array hold."""
    ranks: tuple[str | int, ...] | None = None
    """The columns of the ranks, in a table of pairs."""


class _Portrait:
    """Tables in memory as CSV, and the way back from that text to the user's names."""

    def __init__(self) -> None:
        self.objects: dict[str, Node] = {}
        self.has_header: bool | None = None

    def cell(self, value: Any) -> str:
        if type(value) is str:
            return value
        if is_absent(value) or (isinstance(value, float) and value != value):
            return ""
        if isinstance(value, list) or (hasattr(value, "__len__") and hasattr(value, "dtype")):
            raise InputError("a cell holds a list; give a Series or a dict of lists for each side")
        if isinstance(value, float) and value.is_integer() and abs(value) < 2**53:
            value = int(value)  # pandas makes floats of a column with gaps
        text = str(spell(value)[0] if hasattr(value, "as_integer_ratio") else value)
        self.objects.setdefault(text, value)
        return text

    def rows_of(self, data: Any) -> Iterable[Iterable[Any]]:
        if hasattr(data, "columns"):
            self.has_header, names = True, list(data.columns)
            columns = [data[name].to_list() for name in names]
            index = getattr(data, "index", None)
            is_plain = index is None or (index.name is None and index.dtype.kind in "iu")
            if index is not None and (not is_plain or not isinstance(names[0], str)):
                names, columns = [index.name, *names], [index.to_list(), *columns]
            return [names, *zip(*columns, strict=True)]
        if not hasattr(data, "items"):
            if not isinstance(data, Iterable):
                raise TypeError(f"cannot read preferences from a {type(data).__name__}")
            return data.tolist() if hasattr(data, "tolist") else data
        self.has_header = True
        if any(isinstance(choices, str | set | Mapping) for _, choices in data.items()):
            raise InputError("beside a table, or with both sides in one, each must have a list")
        return [("name", "choice 1", "choice 2"), *((v, *choices) for v, choices in data.items())]

    def content(self, data: Any, name: str) -> Content:
        if is_file(data):
            return Content.of(data)
        return Content(name, csv_text(map(self.cell, row) for row in self.rows_of(data)).encode())


def _as_input(data: Any) -> Input:
    return data if isinstance(data, Input) else Input(data)


def _is_none(receivers: Any) -> bool:
    return isinstance(receivers, str) and receivers == "none"


def _options(given: Preferences, in_memory: bool, header: bool | None) -> "_core.Options":
    first, second = _as_input(given.proposers), _as_input(given.receivers)
    sheets = [x.sheet + 1 if isinstance(x.sheet, int) else x.sheet for x in (first, second)]
    texts = {
        **{name: getattr(first, name) for name in ("format", "encoding", "separator", "decimal")},
        **({"separator": "comma", "decimal": "point"} if in_memory else {}),
        "header": yes_or_no(header if first.header is None else first.header),
        "sheet": sheets[0],
        "receivers-sheet": sheets[1],
        "receivers": "none" if _is_none(given.receivers) else None,
        "layout": given.layout,
        "ranks": given.ranks and ",".join(column_word(key, "ranks") for key in given.ranks),
        "columns": first.columns and ",".join(column_word(key, "columns") for key in first.columns),
    }
    return reading_options(texts)


def _read(given: Preferences) -> Instance:
    first, second = _as_input(given.proposers).data, _as_input(given.receivers).data
    portrait, second = _Portrait(), None if _is_none(second) else second
    in_files = is_file(first) or is_file(second)
    contents = {"": portrait.content(first, "proposers")}
    if second is not None:
        contents["receivers"] = portrait.content(second, "receivers")
    streams = {
        role: (Stream(content), content.printable_name) for role, content in contents.items()
    }
    options = _options(given, not in_files, None if in_files else portrait.has_header)
    try:
        wanted = PROBLEMS["stable-matching"].wanted
        native = _core.read(*streams.pop(""), None, wanted, options, tuple(streams.items()))
    except _core.Fault as fault:
        raise explain(fault, getattr(fault, "file", "") or contents[""].name) from None
    *_, side, _, warning = _core.facts(native)
    if warning:
        warn(warning)
    found = {role: _core.role(native, role) for role in _ROLES}
    roles = {role: Numbers(facts, int, _ROLES[role]) for role, facts in found.items() if facts}
    names: list[Node] = _core.names(native, True)
    if not in_files:
        names = [portrait.objects.get(name, name) for name in names]
    count = (side or b"").count(0)
    labels = _core.names(native, False) if in_files else None
    sides = names[:count], names[count:]
    return market_with(given.capacities, sides, _core.ends(native, None), roles, labels)


def _is_table(data: Any) -> bool:
    if data is None or type(data) is dict:
        return False
    if isinstance(data, Input) or hasattr(data, "columns") or is_file(data):
        return not _is_none(data)
    return getattr(data, "ndim", 0) == 2 and data.dtype.kind not in "iuf"


def market_of(data: Any) -> Instance:
    given = data if isinstance(data, Preferences) else Preferences(data)
    if given.layout not in (None, "choices", "ranks", "pairs"):
        raise InputError('layout: give "choices", "ranks" or "pairs"')
    parts = given.proposers, given.receivers
    if given.receivers is None or given.ranks or any(map(_is_table, parts)):
        return _read(given)
    second = None if _is_none(given.receivers) else given.receivers
    joined = _preference_lists.join(given.proposers, second, given.layout)
    return market_with(given.capacities, *joined)
