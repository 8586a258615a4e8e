"""Tables from SciPy's sparse arrays. One in compressed rows is read in place."""

from typing import Any

import numpy as np

from . import _core, _schema
from ._arrays import MOST
from ._errors import InputError, LimitError
from ._instance import Naming
from ._tables import Table

_MALFORMED = "the sparse array is malformed"
_INT32, _UINT32 = np.dtype(np.int32), np.dtype(np.uint32)


def _words(indices: Any) -> Any:
    """As the 32-bit words that the library takes. It refuses what was negative."""
    if indices.dtype == _INT32 and indices.flags.carray:
        return indices
    if (
        indices.dtype != np.int32
        and not 0 <= indices.min(initial=0) <= indices.max(initial=0) <= MOST
    ):
        raise InputError(f"{_MALFORMED}: an index is out of range")
    return np.require(indices, np.int32, ["C", "A"])


def _comparable(entries: Any) -> Any:
    """Values of a type that C can compare, which are equal just where the entries are."""
    if entries.dtype.kind in "biu" or entries.dtype in (np.float32, np.float64):
        return np.require(entries, requirements=["C", "A"])
    return np.unique(entries, return_inverse=True)[1]


class SparseTable(Table):
    """Each stored entry is an edge, row by row. Entries at one place are summed, as SciPy does.
    Unless `directed`, the mirrored entries of a symmetric matrix are one edge: the upper one."""

    owns_ends = True

    def __init__(self, data: Any, wanted: int, directed: bool) -> None:
        if data.ndim != 2:
            raise InputError(f"a matrix has two dimensions, not the shape {data.shape}")
        rows, columns = data.shape
        two_sided = bool(wanted & _schema.SIDES) or rows != columns
        if rows + two_sided * columns > MOST:
            raise LimitError(f"a graph may have at most {MOST} nodes")
        self.may_fold, self.has_numbers = (
            not (two_sided or directed),
            bool(wanted & _schema.NUMBERS),
        )
        matrix, offset = data.tocsr(), rows if two_sided else 0
        if (ends := self._read(matrix, offset)) is None:
            matrix = matrix.copy()
            matrix.has_canonical_format = matrix.has_sorted_indices = False
            matrix.sum_duplicates()
            ends = self._read(matrix, offset)
        self.ends, self.count = (ends[0], ends[1]), ends.shape[1]
        self.naming = Naming(range(rows), range(columns) if two_sided else None, is_matrix=True)

    def _read(self, matrix: Any, offset: int) -> Any:
        """Sets the entries, and returns their rows, and their columns plus the offset. None if the
        columns do not ascend in each row."""
        count = int(matrix.indptr[-1])
        if count > MOST:
            raise LimitError(f"a graph may have at most {MOST} edges")
        first, columns = _words(matrix.indptr), _words(matrix.indices[:count])
        self.entries = matrix.data[:count]
        if len(self.entries) != len(columns):
            raise InputError(f"{_MALFORMED}: it has not one index for each entry")
        if self.may_fold and (ends := self._folded(first, columns)) is not None:
            return ends
        ends = np.empty((2, len(columns)), _UINT32)
        ascending = _core.number_rows(first, columns, offset, ends)
        if ascending is None:
            raise InputError(f"{_MALFORMED}: its rows do not fit its entries")
        return ends if ascending else None

    def _folded(self, first: Any, columns: Any) -> Any:
        values, spare = _comparable(self.entries), np.empty(2 * len(first), np.uint32)
        lists = np.empty((2 + self.has_numbers, (len(columns) + len(first)) // 2), np.uint32)
        floats = values.dtype.kind == "f"
        count = _core.fold_symmetric(first, columns, values, floats, self.has_numbers, spare, lists)
        if count < 0:
            return None
        self.entries = self.entries[lists[2, :count]] if self.has_numbers else None
        return lists[:2, :count]

    def main_numbers(self, name: str, fallback: object) -> Any:
        return self.entries
