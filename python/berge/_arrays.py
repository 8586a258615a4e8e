"""Tables of edges from NumPy and data frames. Only such an input imports this module."""

from contextlib import suppress
from itertools import compress
from typing import Any

import numpy as np

from . import _core, _schema
from ._errors import InputError
from ._input import Input, Request
from ._instance import Naming
from ._layout import Layout, layout_of, layout_of_pairs, sample_size
from ._tables import ColumnTable, Table, number_rows

MOST = 2**31 - 1  # nodes, and edges
_IDS_AN_EDGE = 8  # up to which a table of all the ids is quicker than sorting
_INTEGERS = int, np.integer


def node_ids(values: Any) -> Any:
    """The ids as the library takes them. Its own test of their range covers negative int32."""
    values = np.require(values, requirements=["C", "A"]) if values.dtype == np.int32 else values
    return (
        values.view(np.uint32) if values.dtype == np.int32 else np.require(values, "u4", ["C", "A"])
    )


def _whole(column: Any) -> Any:
    """Floats that are all whole become integers, as where an array holds weights too."""
    if column.dtype.kind != "f":
        return column
    if np.isnan(column).any():
        raise InputError(f"edge {np.isnan(column).argmax()} lacks an end node")
    whole = ((abs(column) <= 2.0**53) & (column == np.floor(column))).all()
    return column.astype(np.int64) if whole else column


def _ceiling(column: Any) -> int:
    """One more than the greatest integer. Negative ones count as huge."""
    if column.dtype.kind == "i" and (column.itemsize < 8 or not column.dtype.isnative):
        column = column.astype(np.int64)
    unsigned = column.view(np.uint64) if column.dtype.kind == "i" else column
    return int(unsigned.max()) + 1 if len(column) else 0


def _rank(*columns: Any) -> tuple[Any, list[Any]]:
    """The integers that occur, ascending, and each column as positions among those."""
    ceiling = max(map(_ceiling, columns))
    if ceiling > min(MOST, _IDS_AN_EDGE * len(columns[0])):
        names, ranks = np.unique(np.concatenate(columns), return_inverse=True)
        return names.tolist(), [node_ids(part) for part in np.split(ranks, len(columns))]
    occurs = np.zeros(ceiling, bool)
    for column in columns:
        occurs[column] = True
    if occurs.all():
        return range(ceiling), [node_ids(column) for column in columns]
    rank = np.cumsum(occurs, dtype=np.uint32) - np.uint32(1)
    return np.flatnonzero(occurs).tolist(), [rank[column] for column in columns]


def _take_small_integers(table: Table, first: Any, second: Any, nodes: Any) -> bool:
    """Numbers the ends natively if they are not negative, nor too great for a table of them."""
    if nodes is not None and not isinstance(nodes, _INTEGERS):
        return False
    ends = np.empty((2, len(first)), np.uint32)
    ceiling = _core.copy_ends(first, second, ends)
    if ceiling is None or ceiling > (_IDS_AN_EDGE * len(first) if nodes is None else nodes):
        return False
    if nodes is not None:
        table.naming = Naming(range(nodes))
    elif 0 in (occurs := _core.rank_ends(ends, ceiling)):
        table.naming = Naming(list(compress(range(ceiling), occurs)))
    else:
        table.naming = Naming(range(ceiling))
    table.ends, table.owns_ends = (ends[0], ends[1]), True
    return True


def _number_columns(table: Table, first: Any, second: Any, nodes: Any, by_column: bool) -> None:
    first, second = _whole(first), _whole(second)
    table.count = len(first)
    if not by_column and _take_small_integers(table, first, second, nodes):
        return
    integers = first.dtype.kind == second.dtype.kind and first.dtype.kind in "iu"
    counted = integers and isinstance(nodes, _INTEGERS)
    if integers and by_column:
        (rows, (source,)), (columns, (target,)) = _rank(first), _rank(second)
        table.naming, table.ends = Naming(rows, columns), (source, target + np.uint32(len(rows)))
    elif integers and nodes is None:
        names, (source, target) = _rank(first, second)
        table.naming, table.ends = Naming(names), (source, target)
    elif counted and max(_ceiling(first), _ceiling(second)) <= nodes:
        table.naming, table.ends = Naming(range(nodes)), (node_ids(first), node_ids(second))
    else:
        pairs = zip(first.tolist(), second.tolist(), strict=True)
        number_rows(table, pairs, (0, 1), nodes, by_column)


class ArrayTable(ColumnTable):
    """A NumPy array with a row for each edge."""

    def __init__(self, source: Input, request: Request) -> None:
        data = source.data
        self.has_mask = type(data) is not np.ndarray and np.ma.isMaskedArray(data)
        self.array = data if self.has_mask else np.asarray(data)
        if self.array.shape == (0,):
            self.array = self.array.reshape(0, 2)
        if self.array.ndim != 2 or self.array.shape[1] < 2:
            raise InputError(
                f"an array of edges has the shape (m, 2 or more), not {self.array.shape}"
            )
        count, self.width = self.array.shape
        if self.width > 3 and not source.columns:
            raise InputError(
                f"the array has {self.width} columns. For a row an edge, give Input(array, "
                'columns=(0, 1)); for a matrix, format="adjacency" or format="matrix"'
            )
        are_pairs = self.width == 2 and self.array.dtype.kind in "iu" and count > 2
        if are_pairs and not (self.has_mask and np.ma.is_masked(data)):
            layout = layout_of_pairs(self.position, source, request)
        else:
            sample = self.array[: sample_size(self.width)].tolist() or [[0] * self.width]
            layout = layout_of(None, sample, count, self.position, source, request)
        self.follow(layout, source, request)

    def values_at(self, position: int, fallback: object) -> Any:
        return self.array[:, position]

    def number_ends(self, ends: tuple[int, int], nodes: Any, by_column: bool) -> None:
        first, second = self.array[:, ends[0]], self.array[:, ends[1]]
        if self.has_mask and (np.ma.is_masked(first) or np.ma.is_masked(second)):
            masked = np.ma.getmaskarray(first) | np.ma.getmaskarray(second)
            raise InputError(f"edge {masked.argmax()} lacks an end node")
        _number_columns(self, np.asarray(first), np.asarray(second), nodes, by_column)


class Frame(ColumnTable):
    """A data frame: anything with `columns` that yields them by name. Where the index of pandas
    says something, its levels stand before the columns, as they would in a CSV file."""

    def __init__(self, source: Input, request: Request) -> None:
        self.frame = frame = source.data
        self.headings = list(getattr(frame, "column_names" if _is_arrow(frame) else "columns"))
        self.width = len(self.headings)
        index = frame.index if hasattr(frame, "iloc") else None
        self.levels: list[Any] = []
        if index is not None and index.nlevels > 1 and not source.format:
            self.levels = [index.get_level_values(i) for i in range(index.nlevels)]
            with suppress(InputError):
                self.layout = self._lay_out(list(index.names), source, request)
                if self.layout.ends_are_named:
                    return
            self.levels = []
        elif index is not None and self._names_rows(index, request):
            self.levels = [index]
        self.layout = self._lay_out([""] * len(self.levels), source, request)

    def _names_rows(self, index: Any, request: Request) -> bool:
        if index.dtype.kind not in "iu":
            return len(index) > 0
        if index.name is not None and request.wanted & _schema.SIDES:
            return True
        return len(index) == self.width and list(index) == self.headings != [*range(self.width)]

    def _lay_out(self, corner: list[Any], source: Input, request: Request) -> Layout:
        size, own = sample_size(self.width), list(self.headings or ())
        if len(corner) + self.width < 2 and not source.format:
            raise InputError(f"a frame of edges needs two columns, but this has {self.width}")
        head = self.frame.head(size) if hasattr(self.frame, "head") else self.frame
        columns = [list(level[:size]) for level in self.levels]
        columns += [np.asarray(self._series(head, i))[:size].tolist() for i in range(self.width)]
        count = len(self._series(self.frame, 0)) if self.width else 0
        sample = list(zip(*columns, strict=True))
        is_bare = count and not corner and own == [*range(self.width)]
        headings = None if is_bare else ["" if name is None else name for name in corner] + own
        if source.format and not self.width:  # an empty line would portray no table
            headings = ["", "column"]
        return layout_of(headings, sample, count, self.position, source, request)

    def _series(self, frame: Any, position: int) -> Any:
        if hasattr(frame, "iloc"):
            return frame.iloc[:, position]
        return frame[(self.headings or ())[position]]

    def series_at(self, position: int) -> Any:
        own = position - len(self.levels)
        return self.levels[position] if own < 0 else self._series(self.frame, own)

    def position(self, key: Any) -> int | None:
        own = super().position(key)
        if own is not None:
            return own + len(self.levels)
        return next((i for i, level in enumerate(self.levels) if level.name == key), None)

    def values_at(self, position: int, fallback: object) -> Any:
        series = self.series_at(position)
        values = np.asarray(series)
        if values.dtype.kind == "f" and _marks_nulls(series) and (nulls := _nulls(series)).any():
            return [None if null else value for null, value in zip(nulls, series, strict=True)]
        return values

    def _nodes(self, position: int) -> Any:
        column = self.series_at(position)
        if (nulls := _nulls(column)).any():
            name = getattr(column, "name", position)
            raise InputError(f"edge {nulls.argmax()} lacks an end node in column {name!r}")
        values = np.asarray(column)
        return values if values.dtype.kind in "iufO" else np.fromiter(column, object, len(values))

    def number_ends(self, ends: tuple[int, int], nodes: Any, by_column: bool) -> None:
        _number_columns(self, self._nodes(ends[0]), self._nodes(ends[1]), nodes, by_column)


def _is_arrow(frame: Any) -> bool:
    return hasattr(type(frame), "column_names")


def _nulls(series: Any) -> Any:
    return np.asarray(series.isna() if hasattr(series, "isna") else series.is_null())


def _marks_nulls(series: Any) -> bool:
    """Whether a column tells an absent value from NaN, which NumPy would make of it."""
    return not isinstance(getattr(series, "dtype", None), np.dtype)
