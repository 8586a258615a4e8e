"""How to read a graph."""

from collections.abc import Iterable
from dataclasses import KW_ONLY, dataclass, field
from decimal import Decimal
from typing import Any, Literal, NamedTuple

from ._errors import InputError
from ._schema import DENSE
from ._types import Column, Node, Sides


@dataclass(frozen=True, eq=False)
class Input:
    """A graph, with options for reading it. Every function takes one in place of a bare graph.

    `data` is a NetworkX or igraph graph, a SciPy sparse array, a NumPy array or data frame with a
    row for each edge, an iterable of edges, or a file: a path, a binary stream or its bytes. It is
    read anew at each call; a Graph is read once.
    """

    __module__ = "berge"

    data: Any = field(repr=False)
    """The graph itself."""
    _: KW_ONLY
    directed: bool | None = None
    """False lets each edge lead both ways. By default, edges are arcs unless `data` says not."""
    nodes: int | Iterable[Node] | None = field(default=None, repr=False)
    """All nodes of a list, array or frame of edges; n means range(n). By default, those it uses."""
    columns: tuple[str | int, str | int] | None = None
    """The names, or positions from 0, of the two columns that hold the end nodes."""
    exact: bool = False
    """Raise LimitError rather than round numbers."""
    format: str | None = None
    """A file's format. For an array, frame or list, "matrix" takes rows against columns, and
    "adjacency" one graph on the rows."""
    encoding: str | None = None
    """A file's text encoding, such as "latin-1". By default it is found from the file."""
    separator: str | None = None
    """What parts the columns of a table. By default it is found from the file."""
    decimal: Literal["point", "comma"] | None = None
    """The decimal mark of a table's numbers. By default it is found from the file."""
    header: bool | None = None
    """Whether the first row of a table names its columns. By default it is found from the file."""
    row_names: bool | None = None
    """Whether the first column of a table names its rows."""
    sheet: str | int | None = None
    """The sheet of a workbook: its name, or its position from 0."""
    names: str | None = None
    """What names the nodes of a file: "id", "label", or another of their attributes."""
    missing: float | Decimal | str | None = None
    """The number for an edge that lacks one, such as math.inf; or "capacity=inf,cost=0"."""


def bare_input(data: Any) -> Input:
    """Input(data), without the time that a frozen class takes to set each option to its default."""
    source = object.__new__(Input)
    vars(source)["data"] = data
    return source


class Request(NamedTuple):
    """What a problem needs of a graph, and where the caller says that it is."""

    wanted: int = 0
    weight: Column = "weight"
    capacity: Column = "capacity"
    cost: Column = "cost"
    lower: Column = "lower"
    supply: Column = "supply"
    sides: Sides = None
    reads: int = 0  # if one call will have the graph to itself, the parts of it that it needs
    time: Column = None

    def needing(self, wanted: int, reads: int) -> "Request":
        """As _replace would give it, in a third of the time."""
        _, weight, capacity, cost, lower, supply, sides, _, time = self
        return Request(wanted, weight, capacity, cost, lower, supply, sides, reads, time)

    def is_default(self, name: str) -> bool:
        column = getattr(self, name)
        return isinstance(column, str) and column == name

    @property
    def by_column(self) -> bool:
        return isinstance(self.sides, str)


def refuse(source: Input, names: Iterable[str], what: str) -> None:
    """Raises if one of those options is given."""
    for name in names:
        if getattr(source, name) is not None:
            raise InputError(f"{name}: this option does not apply to {what}")


def may_be_dense(source: Input, request: Request) -> bool:
    """Whether a block of numbers can mean a matrix of rows against columns."""
    return bool(request.wanted & DENSE) and not (source.columns or request.by_column)
