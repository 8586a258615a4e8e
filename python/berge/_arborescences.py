"""Arborescences."""

from functools import cached_property

from ._input import Request
from ._problems import _ask
from ._result import Result, predecessors
from ._types import NONE, Column, Edge, GraphLike, Node


class Arborescence(Result):
    """A best tree of arcs from a root, with dual values as its witness; or, if "infeasible", sets
    of nodes that no arc enters."""

    problem = "arborescence"

    @cached_property
    def edges(self) -> list[Edge]:
        """The arcs, in the order of their heads. An undirected edge points away from the root."""
        parent = self._raw("parent")
        heads = [self._instance.nodes[v] for v, e in enumerate(parent) if e != NONE]
        edges = zip(self._instance.edges([e for e in parent if e != NONE]), heads, strict=True)
        return [edge if edge[1] == head else (edge[1], edge[0], *edge[2:]) for edge, head in edges]

    @cached_property
    def root(self) -> Node:
        """The root that was asked for, or else the best one. None if the graph has no node."""
        parent = self._raw("parent").tolist()
        return self._instance.nodes[parent.index(NONE)] if parent else None

    @cached_property
    def predecessor(self) -> dict[Node, Node]:
        """For each node but the root, the node that its arc comes from."""
        nodes, before = self._instance.nodes, predecessors(self._instance, self._raw("parent"))
        return {nodes[v]: nodes[u] for v, u in enumerate(before) if u != NONE}

    @cached_property
    def closed_sets(self) -> list[set[Node]]:
        """A set that lacks the root and that no arc enters; or two, if no root was given."""
        marks = self._by_node(self._raw("closed")).items()
        return [nodes for k in (1, 2) if (nodes := {v for v, mark in marks if mark == k})]


def arborescence(
    graph: GraphLike,
    root: Node = None,
    *,
    weight: Column = "weight",
    maximize: bool = False,
    threads: int = 0,
) -> Arborescence:
    """Finds the lightest arcs that lead from a root to every other node, one into each.

    Args:
        graph: The graph, in any form that `Input` lists.
        root: The node that must reach all others. By default, the best one is chosen.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        maximize: Seek the heaviest such arcs.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        An `Arborescence`. It is "infeasible" if the root, or any root, cannot reach all nodes.

    Example:
        >>> berge.arborescence([("a", "b", 4), ("b", "c", 1), ("a", "c", 7)], "a").edges
        [('a', 'b'), ('b', 'c')]
    """
    return _ask(Arborescence, graph, Request(weight=weight), threads, root=root, maximize=maximize)
