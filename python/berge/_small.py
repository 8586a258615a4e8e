"""A small matrix of weights, which is solved before any Python object is made for its graph."""

from collections.abc import Sequence
from typing import Any

from . import _core
from ._errors import explain
from ._instance import Instance, Naming
from ._numbers import WIDE, Numbers
from ._results import Assignment
from ._schema import PROBLEMS
from ._types import Node

# For a larger matrix those objects cost next to nothing, and threads begin to pay.
MOST_ENTRIES = 2**17

_LEAST, _GREATEST = (
    (
        "assignment",
        tuple(goal if o.name == "maximize" else None for o in PROBLEMS["assignment"].options),
    )
    for goal in (None, True)
)


class SmallMatrix(Instance):
    """It answers the commonest questions itself. At any other it becomes the usual instance."""

    def __init__(self, facts: "_core.MatrixFacts") -> None:
        self.facts = facts

    def __getattr__(self, name: str) -> Any:
        if "edge_count" not in vars(self):
            weights, rows, columns, _ = self.facts
            naming = Naming(range(rows), range(columns), is_matrix=True)
            numbers = {"weight": Numbers(weights, self.kind("weight"), WIDE)}
            side = bytes(rows) + b"\1" * columns
            whole = vars(Instance(naming, None, True, side, numbers))
            for key in sorted(whole, key="edge_count".__eq__):  # another thread may do this too
                vars(self).setdefault(key, whole[key])
        return object.__getattribute__(self, name)

    def kind(self, *grids: str) -> type:
        return float if self.facts[3] and "weight" in grids else int

    def pairs(self, edges: Sequence[int], side: bytes | None) -> list[tuple[Node, Node]]:
        columns = self.facts[2]
        return [divmod(e, columns) for e in edges]


def assign_small(matrix: Any, maximize: bool) -> Assignment | None:
    """None if the matrix must take the general route. So few doubles are always within the limits
    of an unrounded answer, so the value has nine digits and needs no warning."""
    try:
        found = _core.solve_matrix(matrix, WIDE, _GREATEST if maximize else _LEAST)
    except _core.Fault as fault:
        raise explain(fault) from None
    return found and Assignment(SmallMatrix(found[1]), found[0])
