"""Minimum cuts."""

from functools import cached_property

from ._input import Request
from ._problems import _ask
from ._result import Result
from ._types import Column, Edge, GraphLike, Node


class MinCut(Result):
    """A lightest cut. It is "infeasible" if the graph has under two nodes, or if edges of infinite
    weight connect them all."""

    problem = "min-cut"

    @cached_property
    def sides(self) -> tuple[set[Node], set[Node]]:
        """The nodes on each side. Berge's solver puts the larger side first."""
        second = self._marked("side")
        return set(self._instance.nodes) - second, second

    @cached_property
    def edges(self) -> list[Edge]:
        """The edges between the sides."""
        if "cut" in self._fields:
            return self._edges("cut")
        side = self._raw("side")  # a certificate has only the sides
        weights = self._instance.numbers.get("weight")
        given = weights.values(None) if weights and weights.infinities else ()
        absent = {e for e, x in enumerate(given) if x is None}
        ends = enumerate(zip(*self._instance.ends(), strict=True))
        return self._instance.edges(
            [e for e, (u, v) in ends if side[u] != side[v] and e not in absent]
        )

    def _no_edge(self) -> float:
        return 0


def min_cut(graph: GraphLike, *, weight: Column = "weight", threads: int = 0) -> MinCut:
    """Splits the nodes into two sides between which the edges weigh least.

    Direction is ignored. No weight may be negative, and an infinite edge is never cut. For a cut
    between two given nodes, see `max_flow`.

    Args:
        graph: The graph, in any form that `Input` lists.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `MinCut`, whose value is the weight of the edges between the sides.

    Example:
        >>> cut = berge.min_cut([("a", "b", 4), ("b", "c", 1), ("a", "c", 7)])
        >>> cut.value, cut.edges
        (5, [('a', 'b'), ('b', 'c')])
    """
    return _ask(MinCut, graph, Request(weight=weight), threads)
