"""The extension module. Arrays are bytes: uint32 for nodes, edges and labels, int64 for numbers."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any, NewType, TypeAlias

from ._instance import Instance

NativeNumbers = NewType("NativeNumbers", object)
NativeInstance = NewType("NativeInstance", object)

# The set, whether it is exact, the exponent of its grid, its least number of units, and how many
# of its numbers are not finite.
NumberFacts: TypeAlias = tuple[NativeNumbers, bool, int, int, int]
# The numbers of a matrix, its rows and columns, and whether it held floats.
MatrixFacts: TypeAlias = tuple[NumberFacts, int, int, bool]
# For each option: None, True, a node's id or an array of edges.
Settings: TypeAlias = tuple[int | str | bytes | None, ...]
# By field: its values, where its lists begin, the exponent of its grid, and the texts of its
# numbers if they are unrounded. Values wider than a byte may be a Loan: read it by memoryview.
Fields: TypeAlias = dict[str, tuple[bytes, bytes | None, int, list[str] | None]]
# The settings, status, value, exactness, error bound and fields, and whether it is unrounded.
Answer: TypeAlias = tuple[Settings, str, str | None, bool, str, Fields, bool]
# The sources, the targets, each edge's row or attributes, and a multigraph's keys.
Walk: TypeAlias = tuple[bytes, bytes, list[Any], list[Hashable]]
# Reading options by the command's names, each with its text.
Options: TypeAlias = tuple[tuple[str, str], ...]

# Of a claim: its items, and where its lists begin.
Record: TypeAlias = tuple[list[int | str | None], bytes | None]

version: str

class Fault(Exception):
    """Its arguments are the berge_status, the cause, the node, the edge and the line. A fault
    in reading also has the attribute `file`."""

def problems() -> tuple[
    tuple[int, ...], list[tuple[str, int, list[Any], list[str], list[Any], int]]
]: ...
def walk_adjacency(
    adjacency: Mapping[Hashable, Any], index: dict[Hashable, int], directed: bool, multi: bool, /
) -> Walk: ...
def walk_reach(
    adjacency: Mapping[Hashable, Any],
    index: dict[Hashable, int],
    nodes: list[Hashable],
    multi: bool,
    levels: int,
    /,
) -> Walk: ...
def walk_edges(
    rows: Iterable[Any], index: dict[Hashable, int], growing: bool, columns: tuple[Any, Any], /
) -> Walk: ...
def attribute(rows: list[Any], key: Hashable, fallback: object, /) -> tuple[list[Any], int]: ...
def numbers_of_list(
    values: list[Any], flags: int, spell: Callable[[Any, int], int | float | str], /
) -> tuple[NumberFacts, bool]: ...
def numbers_of_array(
    values: object, letter: str, flags: int, mask: bytes = ..., /
) -> NumberFacts: ...
def texts(numbers: NativeNumbers, /) -> list[str]: ...
def units(numbers: NativeNumbers, /) -> bytes: ...

# Unless `parts` is negative, the graph has only those at first, and borrows the ends.
def build(
    nodes: int,
    directed: bool,
    ends: tuple[object, object] | None,
    shape: tuple[int, int],
    side_and_numbers: tuple[bytes | NativeNumbers | None, ...],
    parts: int,
    /,
) -> NativeInstance: ...
def read(
    stream: object,
    name: str,
    supplies: object,
    wanted: int,
    options: Options,
    tables: tuple[tuple[str, tuple[object, str]], ...] = (),
    /,
) -> NativeInstance: ...
def role(instance: NativeInstance, name: str, /) -> NumberFacts | None: ...
def with_roles(
    instance: NativeInstance, roles: tuple[tuple[str, NativeNumbers], ...], /
) -> NativeInstance: ...

# The owner, choice and place of each entry. KeyError(owner, place) for one not in the index.
def number_lists(
    lists: tuple[Any, ...], index: dict[Any, int], /
) -> tuple[bytes, bytes, bytes]: ...

# From each side's number of people and its entries: the ends and the ranks of the edges, and the
# side and number of an entry that repeats another.
def join_lists(
    first: tuple[int, tuple[bytes, bytes, bytes]], second: tuple[int, tuple[bytes, bytes, bytes]], /
) -> tuple[tuple[bytes, bytes], tuple[bytes, bytes], tuple[int, int] | None]: ...

NativeTrees = NewType("NativeTrees", object)
# Its source, exactness and error bound; and unless there is a negative cycle, its distances with
# their exponent and any texts, its parent edges and its predecessors.
Tree: TypeAlias = tuple[int, bool, str, tuple[bytes, int, list[str] | None, bytes, bytes] | None]

# Fills a row of float64 for each source, and of int32 unless `predecessors` is None.
def fill_distances(
    instance: Instance, threads: int, distances: object, predecessors: object, /
) -> Answer: ...
def trees(instance: Instance, sources: bytes | None, /) -> NativeTrees: ...
def next_tree(trees: NativeTrees, threads: int, /) -> Tree | None: ...
def layout(sample: bytes, is_whole: bool, wanted: int, options: Options, /) -> tuple[Any, ...]: ...
def facts(
    instance: NativeInstance, /
) -> tuple[int, int, bool, bytes | None, tuple[NumberFacts | None, ...], str | None]: ...
def ends(
    instance: NativeInstance, edges: bytes | None, darts: bool = False, /
) -> tuple[bytes, bytes]: ...
def names(instance: NativeInstance, in_side: bool, /) -> list[str]: ...
def find(instance: NativeInstance, name: str, /) -> int: ...
def solve(instance: Instance, question: tuple[str, Settings], threads: int, /) -> Answer: ...
def confirm(
    instance: Instance, question: tuple[str, Settings], answer: tuple[str, Fields], /
) -> None: ...
def render(
    instance: Instance,
    question: tuple[str, Settings],
    answer: tuple[str, Fields, bool],
    form: str,
    /,
) -> str: ...
def certificate_head(stream: object, /) -> tuple[str, Settings]: ...
def check(
    instance: Instance, stream: object, asked: tuple[str, Settings] | None, sides_given: bool, /
) -> tuple[Answer, list[str]]: ...
def check_claim(
    instance: Instance,
    question: tuple[str, Settings],
    status_value_records_unrounded: tuple[str, str | None, dict[str, Record], bool],
    insisted: tuple[str, Settings] | None,
    /,
) -> tuple[Answer, list[str]]: ...

# These two give None for an array that is not of int64 or float64, stored by rows. The first does
# so too for numbers that it refuses. The second gives a byte for what became of each matrix.
def solve_matrix(
    matrix: object, flags: int, question: tuple[str, Settings], /
) -> tuple[Answer, MatrixFacts] | None: ...
def assign(
    matrices: object, flags: int, maximize: bool, threads: int, rows: object, columns: object, /
) -> bytes | None: ...

# Fills two rows of uint32 with the columns, and returns one more than the greatest id. None unless
# they are int32 or int64 that can be ids.
def copy_ends(first: object, second: object, ends: object, /) -> int | None: ...

# Replaces each id by its place among those that occur. Returns a byte for each number below the
# ceiling, which is 1 if it occurs.
def rank_ends(ends: object, ceiling: int, /) -> bytes: ...

# Fills two rows of uint32 with each entry's row, and its column plus the offset. Returns whether
# the columns ascend in each row; None if the rows do not fit the entries.
def number_rows(first: object, column: object, offset: int, ends: object, /) -> bool | None: ...

# The number of entries kept, or -1 if the matrix is not symmetric.
def fold_symmetric(
    first: object,
    column: object,
    value: object,
    floats: bool,
    with_places: bool,
    spare: object,
    lists: object,
    /,
) -> int: ...
def first_fit(instance: NativeInstance, /) -> bytes | None: ...
def with_numbers(instance: NativeInstance, /, *numbers: NativeNumbers | None) -> NativeInstance: ...

NativeSearcher = NewType("NativeSearcher", object)
# The nodes reached; their distances as pairs of a low and a high word, and the exponent of those;
# their parent edges; the positions of their predecessors; and the nodes of the path to the target.
Ball: TypeAlias = tuple[bytes, bytes, int, bytes, bytes, bytes | None]

def searcher(instance: NativeInstance, /) -> NativeSearcher: ...

# None if the search scans many more nodes and edges than `most`.
def nearby(
    searcher: NativeSearcher, source: int, target: int, cutoff: str | None, most: int, /
) -> Ball | None: ...
