"""Blocks, cut nodes, bridges and two-edge-connected parts."""

from functools import cached_property
from itertools import compress

from ._input import Request
from ._problems import _ask
from ._result import Result
from ._types import NONE, Edge, GraphLike, Node


class Blocks(Result):
    """Where a graph falls apart if one node or one edge fails. The value counts the blocks."""

    problem = "blocks"

    @cached_property
    def sets(self) -> list[set[Node]]:
        """The nodes of each block, or biconnected component."""
        sets = [{head} for head in self._named(self._raw("head"))]
        for node, block in zip(self._instance.nodes, self._raw("home"), strict=True):
            if block != NONE:
                sets[block].add(node)
        return sets

    @cached_property
    def edges(self) -> list[list[Edge]]:
        """The edges of each block, in the order of `sets`. A loop is in none."""
        edges: list[list[Edge]] = [[] for _ in self._raw("head")]
        for edge, block in zip(self._instance.edges(), self._raw("block"), strict=True):
            if block != NONE:
                edges[block].append(edge)
        return edges

    @cached_property
    def cut_nodes(self) -> set[Node]:
        """The nodes whose removal disconnects two of their neighbours."""
        return self._marked("cut_node")

    @cached_property
    def bridges(self) -> list[Edge]:
        """The edges whose removal disconnects their ends."""
        is_bridge = self._raw("bridge")
        return self._instance.edges(list(compress(range(len(is_bridge)), is_bridge)))

    @cached_property
    def parts(self) -> list[set[Node]]:
        """The largest sets of nodes that stay connected whichever one edge is removed."""
        parts: list[set[Node]] = [set() for _ in self._raw("part_root")]
        for node, part in zip(self._instance.nodes, self._raw("part"), strict=True):
            parts[part].add(node)
        return parts


def blocks(graph: GraphLike, *, threads: int = 0) -> Blocks:
    """Finds the nodes and edges whose failure alone would disconnect the graph.

    Those are its cut nodes and bridges. Direction is ignored.

    Args:
        graph: The graph, in any form that `Input` lists.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        The `Blocks`, with the biconnected components and the two-edge-connected parts too.

    Example:
        >>> weak = berge.blocks([(1, 2), (2, 3), (3, 1), (3, 4)])
        >>> list(weak.cut_nodes), weak.bridges
        ([3], [(3, 4)])
    """
    return _ask(Blocks, graph, Request(), threads)
