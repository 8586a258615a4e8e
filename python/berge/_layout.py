"""How to read a table in memory. The library decides, from its first rows portrayed as CSV, so that
a frame, an array or a list is read as the same table would be from a file."""

import numbers
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from . import _core
from ._errors import InputError, explain
from ._files import reading_options, yes_or_no
from ._input import Input, Request
from ._instance import SETS
from ._types import KEYS

_SAMPLE_ROWS = 255  # with a header, the library's SAMPLE_ROWS
_SAMPLE_CELLS = 1 << 14
_LONGEST_TEXT = 200


class Layout(NamedTuple):
    """The table_layout of src/files/table/layout.h. A column is a position, or -1 for none."""

    kind: str  # "edges", "matrix" or "adjacency"
    has_row_names: bool
    ends: tuple[int, int]
    ends_are_named: bool
    surely_headed: bool
    two_mode: bool
    numbers: tuple[int, ...]
    direction: int
    interaction: int
    warning: str


def is_absent(value: object) -> bool:
    """Whether a cell says that it has no value. NaN does not: a computation may have made it."""
    return (
        value is None
        or value is getattr(sys.modules.get("pandas"), "NA", None)
        or value is getattr(sys.modules.get("numpy.ma"), "masked", None)
    )


def _quoted(value: object) -> str:
    text = " ".join(str(value)[:_LONGEST_TEXT].replace("\0", " ").split())
    return '"' + text.replace('"', '""') + '"'


def _cell(value: Any) -> str:
    if type(value) is int and value.bit_length() < 64:
        return str(value)
    if isinstance(value, numbers.Number) and not isinstance(value, complex):
        try:
            number = float(value)  # type: ignore[arg-type]
        except (OverflowError, TypeError, ValueError):
            return "1e308"
        return "NA" if number != number else repr(number).removesuffix(".0")
    return "NA" if is_absent(value) else _quoted(value) if str(value).strip() else "_"


def sample_size(width: int) -> int:
    return max(4, min(_SAMPLE_ROWS, _SAMPLE_CELLS // max(width, 1)))


def _options_of(
    headings: Sequence[object] | None,
    position: Callable[[Any], int | None],
    source: Input,
    request: Request,
) -> "_core.Options":
    texts: dict[str, object] = {
        "format": source.format,
        "header": yes_or_no(headings is not None),
        "row-names": yes_or_no(source.row_names),
        "sides": request.by_column or None,
    }
    if source.columns:
        u, v = map(position, source.columns)
        if u is None or v is None:
            known = "" if headings is None else f", only {[h for h in headings if h != '']}"
            raise InputError(f"columns: the table has no columns {source.columns}{known}")
        texts["columns"] = f"{u + 1},{v + 1}"
    for name in SETS[:4]:
        key = getattr(request, name)
        if not (isinstance(key, str) and key == name):
            # Numbers given one by one show, as any column would, that the rows are edges.
            at = position(key) if isinstance(key, KEYS) else None if key is None else 0
            texts[name] = "none" if at is None or source.format else at + 1
    if isinstance(request.time, KEYS) and (at := position(request.time)) is not None:
        texts["time"] = at + 1
    return reading_options(texts)


def _layout_of_text(text: bytes, is_whole: bool, wanted: int, options: "_core.Options") -> Layout:
    try:
        found = _core.layout(text, is_whole, wanted, options)
    except _core.Fault as fault:
        raise explain(fault) from None
    return Layout(*found)


_remembered_layout = lru_cache(maxsize=64)(_layout_of_text)


def layout_of(
    headings: Sequence[object] | None,
    sample: Sequence[Iterable[Any]],
    count: int,
    position: Callable[[Any], int | None],
    source: Input,
    request: Request,
) -> Layout:
    """`sample` is the first of `count` rows. `position` finds the column that the user names."""
    options = _options_of(headings, position, source, request)
    lines = [] if headings is None else [",".join(map(_quoted, headings))]
    lines += [",".join(map(_cell, row)) for row in sample]
    text = "\n".join([*lines, ""]).encode(errors="replace")
    return _layout_of_text(text, len(sample) == count, request.wanted, options)


def layout_of_pairs(
    position: Callable[[Any], int | None], source: Input, request: Request
) -> Layout:
    """The same for three or more pairs of integers, without headings. Those cannot be a matrix, so
    their values do not matter, and asking anew would take longer than a small problem does."""
    options = _options_of(None, position, source, request)
    return _remembered_layout(b"1,2\n2,3\n3,4\n", False, request.wanted, options)
