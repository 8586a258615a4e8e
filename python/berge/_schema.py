"""The library's table of problems. src/problems/problem.h explains the terms."""

from typing import NamedTuple

from . import _core

_NEEDS, _DESCRIPTORS = _core.problems()

# What a problem needs of its input: the READ_ flags of src/files/graph_file.h.
DIRECTION, WEIGHTS, CAPACITIES, COSTS, SIDES, DENSE, RANKS = _NEEDS
NUMBERS = WEIGHTS | CAPACITIES | COSTS


class Option(NamedTuple):
    name: str
    kind: str
    wanted: int
    keyword: str  # its name in Python


class Field(NamedTuple):
    name: str
    shape: str
    type: str
    certified: bool
    same_line: bool
    fallback: int
    words: list[str]
    grid: str
    divisor: int
    unchecked: bool
    checked_on_demand: bool
    oriented: bool


class Problem(NamedTuple):
    name: str
    wanted: int
    options: list[Option]
    statuses: list[str]
    fields: dict[str, Field]
    reads: int  # the graph_parts that its solver needs; 0 for all

    def wanted_with(self, settings: tuple[object, ...]) -> int:
        wanted = self.wanted
        for option, setting in zip(self.options, settings, strict=True):
            wanted |= 0 if setting is None else option.wanted
        return wanted


PROBLEMS = {
    name: Problem(
        name,
        wanted,
        [Option(o[0], o[1], o[2], o[0].replace("-", "_")) for o in options],
        statuses,
        {f[0]: Field(*f) for f in fields},
        reads,
    )
    for name, wanted, options, statuses, fields, reads in _DESCRIPTORS
}
