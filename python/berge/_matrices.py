"""Matrices from NumPy, SciPy, data frames and lists. Only such an input imports this module."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from . import _schema
from ._arrays import MOST, ArrayTable, Frame, node_ids
from ._errors import InputError, LimitError
from ._input import Input, Request, may_be_dense, refuse
from ._instance import Naming
from ._layout import is_absent
from ._sparse import SparseTable
from ._tables import Table


class Matrix(NamedTuple):
    """The entries of a full matrix, and the names of its rows and columns if it has any."""

    cells: Any
    rows: Sequence[Any] | None = None
    columns: Sequence[Any] | None = None

    @staticmethod
    def of(data: Any) -> "Matrix":
        cells = np.array(data, object) if isinstance(data, list | tuple) else np.asanyarray(data)
        if cells.ndim != 2:
            raise InputError(f"a matrix has two dimensions, not the shape {cells.shape}")
        if cells.size > MOST:
            raise LimitError(f"a matrix may have at most {MOST} entries")
        return Matrix(np.asarray(cells) if isinstance(cells, np.matrix) else cells)

    @staticmethod
    def of_frame(frame: Frame) -> "Matrix":
        first = max(len(frame.levels), frame.layout.has_row_names and frame.width > 0)
        skipped = first - len(frame.levels)
        columns = [frame.values_at(at, None) for at in range(first, first + frame.width - skipped)]
        count = len(frame.frame)
        cells = Matrix.of(_side_by_side(columns, count)).cells
        names = list(frame.headings or ())[skipped:]
        if skipped:
            return Matrix(cells, np.asarray(frame.series_at(0)).tolist(), names)
        if hasattr(frame.frame, "iloc"):
            return Matrix(cells, list(frame.frame.index), names)
        return Matrix(cells, None, names)


def _side_by_side(columns: list[Any], count: int) -> Any:
    """One array of the columns, in which each number is still the one that it was."""
    types = {getattr(column, "dtype", np.dtype(object)) for column in columns}
    if types == {np.dtype(np.int64), np.dtype(np.float64)}:  # as pandas reads most files
        whole = (column for column in columns if column.dtype.kind == "i")
        if all((abs(column) <= 2**53).all() for column in whole):
            types = {np.dtype(np.float64)}
    cells = np.empty((count, len(columns)), types.pop() if len(types) == 1 else object)
    for j, column in enumerate(columns):
        cells[:, j] = np.fromiter(column, object, count) if cells.dtype == object else column
    return cells


def _absent(cells: Any) -> Any:
    absent = np.ma.getmaskarray(cells)
    if cells.dtype != object:
        return absent
    return absent | np.fromiter(map(is_absent, np.asarray(cells).flat), bool).reshape(cells.shape)


def _infinite(cells: Any) -> Any:
    return (cells == math.inf) | (cells == -math.inf)


def _require_distinct(names: Sequence[Any], what: str) -> None:
    if len(set(names)) < len(names):
        raise InputError(f"two {what} of the matrix have the same name")


class _MatrixTable(Table):
    entries: Any

    def main_numbers(self, name: str, fallback: object) -> Any:
        return self.entries


class DenseTable(_MatrixTable):
    """Rows against columns. Every entry is an edge, unless it is None, NA or masked."""

    advice_on_nan = "; to forbid such pairs, give Input(matrix, missing=math.inf)"

    def __init__(self, matrix: Matrix, wanted: int, fills_gaps: bool) -> None:
        rows, columns = matrix.cells.shape
        if matrix.rows is None or matrix.columns is None:
            self.naming = Naming(range(rows), range(columns), is_matrix=True)
        else:
            _require_distinct(matrix.rows, "rows")
            _require_distinct(matrix.columns, "columns")
            self.naming = Naming(matrix.rows, matrix.columns)
        self.entries, self.ends = matrix.cells.reshape(-1), None
        kept = None
        may_have_gaps = np.ma.isMaskedArray(self.entries) or self.entries.dtype == object
        if not wanted & _schema.NUMBERS or (may_have_gaps and not fills_gaps):
            kept = np.flatnonzero(~_absent(self.entries))
            self.entries = np.asarray(self.entries)[kept]
            if not wanted & _schema.NUMBERS:
                finite = ~_infinite(self.entries)
                kept, self.entries = kept[finite], self.entries[finite]
        self.count = len(self.entries)
        if self.count < rows * columns or not wanted & _schema.DENSE:
            places = np.arange(self.count) if kept is None else kept
            source, target = np.divmod(places, max(columns, 1))
            self.ends = node_ids(source), node_ids(target + rows)


def _by_columns(matrix: Matrix) -> tuple[Any, Sequence[Any] | None]:
    """The cells with the rows in the order of the columns, and the names of the nodes."""
    rows, columns = matrix.rows, matrix.columns
    if rows is None or columns is None:
        return matrix.cells, columns
    _require_distinct(rows, "rows")
    _require_distinct(columns, "columns")
    place = {str(name): i for i, name in enumerate(rows)}  # pandas reads headings as text
    if len(place) == len(rows) and place.keys() == set(map(str, columns)):
        order = [place[str(name)] for name in columns]
        return matrix.cells[order], [rows[i] for i in order]
    unnamed = [*range(len(rows))]
    if list(rows) == unnamed or list(columns) == unnamed:
        return matrix.cells, columns if list(rows) == unnamed else rows
    raise InputError(
        'the rows and columns of an adjacency matrix have the same names; format="matrix" reads '
        "rows against columns"
    )


def _require_square(shape: tuple[int, ...]) -> None:
    if len(shape) != 2 or shape[0] != shape[1]:
        raise InputError(f"an adjacency matrix is square, but this has the shape {shape}")


class AdjacencyTable(_MatrixTable):
    """One graph on the rows. A zero, None, NA or masked entry is no edge, nor is an infinite one
    unless it is a capacity. Unless `directed`, a symmetric matrix has one edge for two entries."""

    def __init__(self, matrix: Matrix, wanted: int, directed: bool) -> None:
        _require_square(matrix.cells.shape)
        cells, names = _by_columns(matrix)
        absent = _absent(cells)
        cells = np.array(cells)
        if cells.dtype.kind not in "biufO" or any(
            isinstance(cell, str) for cell in (cells.flat if cells.dtype == object else ())
        ):
            raise InputError("an adjacency matrix holds numbers, not text")
        cells[absent] = 0
        if (cells != cells).any():
            raise InputError("the adjacency matrix holds NaN; where there is no edge, put 0")
        if wanted & _schema.NUMBERS != _schema.CAPACITIES:
            cells[_infinite(cells)] = 0
        self.directed = directed or not (cells == cells.T).all()
        source, target = np.nonzero(cells != 0 if self.directed else np.triu(cells != 0))
        self.entries, self.count = cells[source, target], len(source)
        self.ends = node_ids(source), node_ids(target)
        self.naming = Naming(range(len(cells)) if names is None else names, is_matrix=names is None)


def sparse_adjacency_table(data: Any, wanted: int, directed: bool) -> Table:
    _require_square(data.shape)
    matrix = data.tocsr(copy=True)
    matrix.sum_duplicates()
    matrix.eliminate_zeros()
    return SparseTable(matrix, wanted & ~_schema.SIDES, directed)


def table_of_array(source: Input, request: Request) -> Table:
    """Of an array or a frame, whether it is a matrix or has a row for each edge."""
    data, wanted, kind = source.data, request.wanted, source.format
    frame = Frame(source, request) if hasattr(data, "columns") else None
    if frame and frame.layout.kind == "edges":
        frame.follow(frame.layout, source, request)
        return frame
    is_sparse = hasattr(data, "tocsr")
    if not (is_sparse or frame or kind or may_be_dense(source, request)):
        return ArrayTable(source, request)
    refuse(source, ("nodes", "columns"), "a matrix")
    directed = bool(wanted & _schema.DIRECTION) and source.directed is not False
    if is_sparse:
        return (sparse_adjacency_table if kind == "adjacency" else SparseTable)(
            data, wanted, directed
        )
    matrix = Matrix.of_frame(frame) if frame else Matrix.of(data)
    if kind == "adjacency":
        return AdjacencyTable(matrix, wanted, directed or bool(source.directed))
    return DenseTable(matrix, wanted, fills_gaps=source.missing is not None)
