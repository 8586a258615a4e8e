"""Euler tours and trails."""

from functools import cached_property

from ._input import Request
from ._problems import _ask
from ._result import Result
from ._types import Edge, GraphLike, Node


class EulerTour(Result):
    """A closed "tour" or an open "trail" through each edge once; or why there is "none"."""

    problem = "euler-tour"

    def __bool__(self) -> bool:
        return self.status != "none"

    @cached_property
    def edges(self) -> list[Edge]:
        """The edges in order, each from the node that it leaves to the node that it reaches."""
        darts = self._raw("step")
        edges = self._instance.edges([dart >> 1 for dart in darts])
        return [(e[1], e[0], *e[2:]) if d & 1 else e for d, e in zip(darts, edges, strict=True)]

    @cached_property
    def path(self) -> list[Node]:
        """The nodes in order. A tour has its first node again at the end."""
        tails, heads = self._instance.ends(self._raw("step"), darts=True)
        if not tails:
            return list(self.options.values())  # the source, if one is given
        return self._named([tails[0], *heads])

    @cached_property
    def unbalanced(self) -> set[Node]:
        """The nodes of odd degree or, if directed, with not as many edges out as in."""
        return self._marked("unbalanced")

    @cached_property
    def unreached(self) -> set[Node]:
        """Nodes with edges that no edge joins to the others; none if the degrees are at fault."""
        return self._marked("side")


def euler_tour(graph: GraphLike, source: Node = None, *, threads: int = 0) -> EulerTour:
    """Finds a walk that takes every edge once: a closed tour, or else an open trail.

    Nodes without edges do not matter.

    Args:
        graph: The graph, in any form that `Input` lists.
        source: The node where the walk must begin. By default, any.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        An `EulerTour`. If there is no such walk, it holds the nodes that prevent one.

    Example:
        >>> berge.euler_tour([(1, 2), (2, 3), (3, 1)], 1).path
        [1, 2, 3, 1]
    """
    return _ask(EulerTour, graph, Request(), threads, source=source)
