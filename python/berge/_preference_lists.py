"""Preferences in mappings, lists and arrays, one for each side."""

from array import array
from collections.abc import Mapping, Sequence
from itertools import chain, count
from typing import Any, NamedTuple

from . import _core
from ._capacities import near_name
from ._errors import InputError, explain, warn
from ._instance import ids
from ._market import Sides
from ._numbers import WIDE, Numbers, numbers_of
from ._types import Node

# The owner, the choice and the rank of each entry, as arrays of uint32.
Entries = tuple[bytes, bytes, bytes]


class _Side(NamedTuple):
    entries: Entries
    ranks: Any = None  # if the ranks are the user's own: those, which the entries count from 0


def _is_array(data: Any) -> bool:
    return getattr(data, "ndim", 0) == 2 and data.dtype.kind in "iuf"


def _names(data: Any) -> Sequence[Node]:
    if hasattr(data, "keys"):
        names = list(data.keys())
        if not isinstance(data, dict) and len(set(names)) < len(names):
            raise InputError("the preferences have two lists under one name")
        return names
    if not hasattr(data, "__len__"):
        raise TypeError(f"cannot read preferences from a {type(data).__name__}")
    return range(len(data))


def _as_sequence(name: Node, choices: Any) -> Any:
    if isinstance(choices, str | bytes | set | frozenset) or not hasattr(choices, "__iter__"):
        raise TypeError(
            f"the preferences of {name!r:.120} must be a list, best first, or a mapping to ranks"
        )
    return list(choices.keys() if hasattr(choices, "keys") else choices)


def _of_lists(data: Any, names: Sequence[Node], others: Sequence[Node]) -> _Side:
    given = tuple(data.values() if isinstance(data, dict | Mapping) else data)
    lists, ranked = given, False
    if not set(map(type, given)) <= {list, tuple}:
        lists = tuple(map(_as_sequence, names, given))
        ranked = any(hasattr(choices, "items") for choices in given)
    try:
        entries = _core.number_lists(lists, dict(zip(others, count())))
    except KeyError as fault:
        owner, place = fault.args
        name = lists[owner][place]
        hint = near_name(name, others) or "; give it one, which may be empty"
        error = InputError(
            f"{names[owner]!r:.120} lists {name!r:.120}, who has no list on the other side{hint}"
        )
        error.node = name
        raise error from None
    if not ranked:
        return _Side(entries)
    rows = [[r for _, r in x.items()] if hasattr(x, "items") else None for x in given]
    ranks = [
        place if (row := rows[owner]) is None else row[place - 1]
        for owner, place in zip(ids(entries[0]), ids(entries[2]), strict=True)
    ]
    return _Side((*entries[:2], array("I", range(len(ranks))).tobytes()), ranks)


def _of_array(data: Any, others: int, layout: str | None) -> _Side:
    import numpy as np

    values = np.ma.getdata(data)
    if layout is None and values.shape[1] == others > 1:
        raise InputError(
            "a row of the array could list the other side in order, or hold its ranks; give "
            'layout="choices" or layout="ranks"'
        )
    present = ~np.ma.getmaskarray(data)
    if layout == "ranks" and values.shape[1] != others:
        raise InputError(f"the array has {values.shape[1]} columns of ranks for {others} people")
    if layout != "ranks":
        present &= (values != -1) & (values == values)
    owner, column = np.nonzero(present)
    listed = values[present]
    if layout == "ranks":
        parts, ranks = (owner, column, np.arange(len(listed))), listed
    else:
        if (strays := np.flatnonzero((listed < 0) | (listed >= others) | (listed % 1 != 0))).size:
            raise InputError(
                f"row {owner[strays[0]]} lists {listed[strays[0]]}, but the other side is numbered "
                f"from 0 to {others - 1}, and -1 is no choice"
            )
        parts, ranks = (owner, listed, column + 1), None
    first, second, third = (part.astype(np.uint32).tobytes() for part in parts)
    return _Side((first, second, third), ranks)


def _ranks_of(side: _Side, joined: bytes, place: str) -> Numbers:
    if side.ranks is None:
        return Numbers(_core.numbers_of_array(joined, "q", WIDE), int, WIDE)
    at = memoryview(joined).cast("q")
    picked = side.ranks[at] if hasattr(side.ranks, "dtype") else [side.ranks[i] for i in at]
    try:
        return numbers_of(picked, 0)
    except _core.Fault as fault:
        raise explain(fault, f"a rank of the {place} side") from None


def _indifferent_to(first: Any) -> dict[Node, list[Node]]:
    """The second side, as the first names it; its lists are filled in later."""
    lists = first.values() if isinstance(first, Mapping) else first
    return {name: [] for name in chain.from_iterable(lists) if name is not None}


def join(
    first: Any, second: Any, layout: str | None
) -> tuple[Sides, tuple[bytes, bytes], dict[str, Numbers]]:
    """The names, the ends of the edges and their ranks. A `second` of None has no preferences."""
    if layout == "pairs":
        raise InputError('layout="pairs" is for a file or a data frame')
    given: tuple[Any, Any]
    if second is None and _is_array(first):
        people = (
            first.shape[1] if layout == "ranks" else int(max(first[first >= 0], default=-1)) + 1
        )
        given = first, [[]] * people
    else:
        given = first, _indifferent_to(first) if second is None else second
    if layout == "ranks" and not _is_array(first):
        raise InputError(
            'layout="ranks" is for tables and arrays; else map each choice to its rank'
        )
    names = _names(given[0]), _names(given[1])
    sides = [
        _of_array(data, len(names[1 - s]), layout)
        if _is_array(data)
        else _of_lists(data, names[s], names[1 - s])
        for s, data in enumerate(given)
    ]
    if second is None:
        owner, choice, _ = sides[0].entries
        sides[1] = _Side((choice, owner, array("I", [1]).tobytes() * (len(owner) // 4)))
    ends, ranks, repeat = _core.join_lists(
        (len(names[0]), sides[0].entries), (len(names[1]), sides[1].entries)
    )
    if repeat:
        s, i = repeat
        who, whom = (names[s ^ k][ids(sides[s].entries[k])[i]] for k in (0, 1))
        warn(f"{who!r:.120} lists {whom!r:.120} twice, and only the first time counts")
    roles = {
        "source_rank": _ranks_of(sides[0], ranks[0], "first"),
        "target_rank": _ranks_of(sides[1], ranks[1], "second"),
    }
    return names, ends, roles
