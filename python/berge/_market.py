"""The instance of a stable matching: two sides, two ranks for each edge, and capacities."""

from array import array
from collections.abc import Sequence
from typing import Any

from . import _core
from ._capacities import with_capacities
from ._errors import InputError
from ._instance import Instance, Naming
from ._numbers import CAPACITIES, OF_NODES, WIDE, Numbers
from ._schema import PROBLEMS
from ._types import Node

Sides = tuple[Sequence[Node], Sequence[Node]]
CAPACITY_FLAGS = WIDE | CAPACITIES | OF_NODES
_UNSTATED, _MOST = -1, 2**31 - 1
_PARTS = PROBLEMS["stable-matching"].reads


class Market(Instance):
    """A node is its name; or, where the sides share names, (side, name). `labels` is for the nodes
    of a file, which are its own names for them."""

    def __init__(
        self,
        sides: Sides,
        ends: tuple[bytes, bytes],
        roles: dict[str, Numbers],
        labels: list[str] | None = None,
    ) -> None:
        self._arguments = sides, ends, roles, labels
        self.sides, self.roles, self.is_of_file = sides, roles, labels is not None
        self.names_in_side = names = [*sides[0], *sides[1]]
        are_shared = labels is None and not set(sides[1]).isdisjoint(sides[0])
        naming = Naming(*sides) if are_shared else Naming(labels or names)
        side = bytes(len(sides[0])) + b"\1" * len(sides[1])
        super().__init__(naming, ends, True, side, {}, _PARTS)
        self.native = _core.with_roles(
            self.native, tuple((role, numbers.native) for role, numbers in roles.items())
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return Market, self._arguments

    def as_named(self, name: Node) -> Node:
        return str(name) if self.is_of_file else name

    def capacities(self) -> list[int | float]:
        if "greatest" not in self.roles:
            return [1] * self.node_count
        return [1 if x == _UNSTATED else x for x in self.roles["greatest"].values()]


def _plain_capacities(sides: Sides, given: Any) -> Numbers | None:
    """The usual forms, which take no time for each node of the first side; None for the rest."""
    if (
        type(given) is dict
        and list(given) == sides[1]
        and not all(map(given.__contains__, sides[0]))
    ):
        given = list(given.values())
    counts = [given] * len(sides[1]) if type(given) is int else given
    if type(counts) is not list or len(counts) != len(sides[1]) or set(map(type, counts)) != {int}:
        return None
    if min(counts) < 0 or max(counts) > _MOST:
        return None
    units = array("q", [_UNSTATED]) * len(sides[0]) + array("q", counts)
    return Numbers(_core.numbers_of_array(units, "q", CAPACITY_FLAGS), int, CAPACITY_FLAGS)


def market_with(
    capacities: Any,
    sides: Sides,
    ends: tuple[bytes, bytes],
    roles: dict[str, Numbers],
    labels: list[str] | None = None,
) -> Instance:
    if capacities is None:
        return Market(sides, ends, roles, labels)
    if "greatest" in roles:
        raise InputError("capacities: the table has a column of them already")
    if plain := _plain_capacities(sides, capacities):
        return Market(sides, ends, roles | {"greatest": plain}, labels)
    return with_capacities(Market(sides, ends, roles, labels), capacities)
