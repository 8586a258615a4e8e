"""Type aliases. NumPy, SciPy, pandas and NetworkX are optional, so their types are not named."""

import os
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, Literal, TypeAlias

Node: TypeAlias = Any  # anything hashable
Edge: TypeAlias = tuple[Any, ...]  # (u, v), or (u, v, key) in a NetworkX multigraph
Number: TypeAlias = int | float | Decimal | Fraction
GraphLike: TypeAlias = object  # an Input, or anything that one can hold
Path: TypeAlias = str | os.PathLike[str]

# The name or position of an attribute or column; the numbers themselves; or None for no numbers.
Column: TypeAlias = str | int | Iterable[Any] | os.PathLike[str] | None
KEYS = str, int  # the types of a name and of a position
# "columns", the nodes of the first side, or None to take the sides from the graph.
Sides: TypeAlias = Literal["columns"] | Iterable[Any] | None

NONE = 2**32 - 1  # no node, or no edge
# A mapping, Series, data frame, path, number, array, or tuple of two: see docs/capacities.md.
Capacities: TypeAlias = Any
