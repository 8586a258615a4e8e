"""Distances from all nodes, or from listed ones: as a matrix, or a tree at a time."""

from array import array
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any, Self

from . import _core
from ._errors import InputError
from ._input import Request
from ._instance import Instance
from ._numbers import numbers_of
from ._prepared import instance_for
from ._problems import require_threads, solve
from ._result import Result, walk
from ._results import ShortestPaths
from ._schema import PROBLEMS
from ._types import Column, GraphLike, Node

_NO_PREDECESSOR = -9999


def source_ids(instance: Instance, sources: Iterable[Node]) -> list[int]:
    if isinstance(sources, str | bytes) or not isinstance(sources, Iterable):
        raise TypeError("sources: give a list of nodes")
    return [instance.require(source, "sources") for source in sources]


def with_sources(instance: Instance, ids: Iterable[int]) -> Instance:
    return instance.with_roles({"sources": numbers_of(list(ids), 0)})


def _fill(
    instance: Instance, rows: int, threads: int, predecessors: bool
) -> "tuple[_core.Answer, Any, Any]":
    import numpy as np

    shape = rows, instance.node_count
    matrices = np.empty(shape), np.empty(shape, np.int32) if predecessors else None
    try:
        return _core.fill_distances(instance, threads, *matrices), *matrices
    except _core.Fault as fault:
        raise instance.explain(fault) from None


class AllPairs(Result):
    """The distances from each source if "optimal", or a "negative-cycle". The witness is a tree for
    each source. Those are not kept: the certificate and the picture find them again."""

    problem = "all-pairs"

    def __init__(self, instance: Instance, answer: "_core.Answer") -> None:
        super().__init__(instance, answer)
        if "source" in self._fields and "sources" not in getattr(instance, "roles", ()):
            self._instance = with_sources(instance, self._raw("source"))  # a certificate chose them

    def __reduce__(self) -> tuple[type[Self], tuple[Any, ...]]:
        found = {k: x for k, x in vars(self).items() if k in ("distances", "predecessors")}
        return *super().__reduce__(), found  # type: ignore[return-value]

    @cached_property
    def sources(self) -> list[Node]:
        """The node of each row. The columns are `nodes`."""
        listed = "source" in self._fields
        return self._named(self._raw("source")) if listed else list(self._instance.nodes)

    def _find(self, predecessors: bool) -> Any:
        if not self:
            raise AttributeError("this negative-cycle answer has no distances; it has a cycle")
        answer, *matrices = _fill(self._instance, len(self.sources), 0, predecessors)
        if answer[1] != self.status:
            raise InputError("the weights as given have a negative cycle, which rounding hid")
        return matrices[predecessors]

    @cached_property
    def distances(self) -> Any:
        """A NumPy matrix of float64, with infinity where no path leads."""
        return self._find(predecessors=False)

    @cached_property
    def predecessors(self) -> Any:
        """A matrix of int32: the column of the node before each on a shortest path, or -9999.
        Unless it was asked for at first, this searches again."""
        return self._find(predecessors=True)

    @cached_property
    def _rows(self) -> dict[int, int]:
        return {self._instance.find(source): i for i, source in enumerate(self.sources)}

    def _cell(self, source: Node, target: Node) -> tuple[int, int]:
        row = self._rows.get(self._instance.require(source, "source"))
        if row is None:
            raise InputError(f"source: {source!r:.120} is not one of the sources")
        return row, self._instance.require(target, "target")

    def distance(self, source: Node, target: Node) -> float:
        """The distance from the source to the target; infinity if no path leads there."""
        return float(self.distances[self._cell(source, target)])

    def path(self, source: Node, target: Node) -> list[Node] | None:
        """The nodes of a shortest path, or None if there is none."""
        row, end = self._cell(source, target)
        before, path = self.predecessors[row], [end]
        while before[path[-1]] != _NO_PREDECESSOR:
            path.append(int(before[path[-1]]))
        return self._named(path[::-1]) if path[-1] == self._instance.find(source) else None

    @cached_property
    def cycle(self) -> list[Node]:
        """The nodes of the negative cycle, in order."""
        start = walk(self._instance, self._raw("origin")[0], self._raw("approach"))[-1]
        return self._named(walk(self._instance, start, self._raw("cycle"))[:-1])


class Tree(ShortestPaths):
    """One tree of many. Its distances may lie on a finer grid than a certificate of shortest-paths
    allows, so that and the picture come from a search of their own."""

    @cached_property
    def source(self) -> Node:
        return self.options["source"]

    @cached_property
    def _alone(self) -> ShortestPaths:
        return solve(ShortestPaths, self._instance, source=self.source)

    @cached_property
    def witness(self) -> dict[str, Any]:
        return self._alone.witness

    def _render(self, form: str) -> str:
        return self._alone._render(form)


def trees_of(instance: Instance, ids: list[int] | None, threads: int) -> Iterator[Tree]:
    def advance(search: "_core.NativeTrees") -> Iterator[Tree]:
        try:
            while found := _core.next_tree(search, threads):
                source, exact, bound, arrays = found
                if arrays is None:
                    yield solve(Tree, instance, threads, source=instance.nodes[source])
                    return
                distance, exponent, texts, parent, before = arrays
                fields: _core.Fields = {
                    "distance": (distance, None, exponent, texts),
                    "predecessor": (before, None, 0, None),
                    "parent": (parent, None, 0, None),
                }
                answer = (source, None), "optimal", None, exact, bound, fields, texts is not None
                yield Tree(instance, answer)
        except _core.Fault as fault:
            raise instance.explain(fault) from None

    try:
        return advance(_core.trees(instance, None if ids is None else array("I", ids).tobytes()))
    except _core.Fault as fault:
        raise instance.explain(fault) from None


def _read(
    graph: GraphLike, sources: Iterable[Node] | None, weight: Column, threads: int
) -> tuple[Instance, list[int] | None]:
    require_threads(threads)
    instance = instance_for(graph, Request(PROBLEMS["all-pairs"].wanted, weight))
    return instance, None if sources is None else source_ids(instance, sources)


def matrix_of(
    instance: Instance, ids: list[int] | None, threads: int = 0, predecessors: bool = False
) -> AllPairs:
    rows = instance.node_count if ids is None else len(ids)
    instance = instance if ids is None else with_sources(instance, ids)
    answer, distances, before = _fill(instance, rows, threads, predecessors)
    result = AllPairs(instance, answer)
    if result:
        result.distances = distances
    if result and predecessors:
        result.predecessors = before
    return result


def all_pairs(
    graph: GraphLike,
    sources: Iterable[Node] | None = None,
    *,
    weight: Column = "weight",
    predecessors: bool = False,
    threads: int = 0,
) -> AllPairs:
    """Finds the matrix of distances between all nodes, with weights of any sign.

    It needs NumPy, and 8 bytes for each entry. `shortest_path_trees` needs neither.

    Args:
        graph: The graph, in any form that `Input` lists.
        sources: The nodes that get a row. By default, all.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        predecessors: Keep a matrix of the paths too, which saves a second search if they are
            wanted.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        An `AllPairs`, which holds a negative cycle instead if a source reaches one.

    Example:
        >>> berge.all_pairs([("a", "b", 4), ("b", "c", 1), ("a", "c", 7)]).distances.tolist()
        [[0.0, 4.0, 5.0], [inf, 0.0, 1.0], [inf, inf, 0.0]]
    """
    return matrix_of(*_read(graph, sources, weight, threads), threads, predecessors)


def shortest_path_trees(
    graph: GraphLike,
    sources: Iterable[Node] | None = None,
    *,
    weight: Column = "weight",
    threads: int = 0,
) -> Iterator[Tree]:
    """Finds the shortest paths from each source in turn, without keeping a matrix.

    Args:
        graph: The graph, in any form that `Input` lists.
        sources: The nodes where the paths begin. By default, all.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        An iterator of `ShortestPaths`, each of which also has the attribute `source`. If a source
        reaches a negative cycle, its result is the only one, and is false.

    Example:
        >>> for tree in berge.shortest_path_trees([("a", "b", 4), ("b", "a", 1)]):
        ...     print(tree.source, tree.distance)
        a {'a': 0, 'b': 4}
        b {'a': 1, 'b': 0}
    """
    return trees_of(*_read(graph, sources, weight, threads), threads)
