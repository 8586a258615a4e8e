"""Reading a graph as NetworkX's own functions see it, or declining.

They look at `graph._adj`, which maps each node to its neighbours and each neighbour to the edge's
attributes. In a view that mapping runs the user's filters, and need not be symmetric even if the
graph is called undirected.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeAlias

import networkx as nx

from .. import _core
from .._instance import Naming
from .._tables import NetworkXTable
from .._types import Node

Graph: TypeAlias = Any
Adjacency: TypeAlias = Mapping[Node, Mapping[Node, Any]]

# What NetworkX's functions ask of a graph besides `_adj`.
_READERS = """__contains__ __getitem__ __iter__ __len__ adj adjacency edges in_degree neighbors
    nodes pred predecessors succ successors"""


@cache
def _reads_as_stored(kind: type) -> bool:
    plain = (nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph)
    added = [base for base in kind.__mro__ if base not in plain]
    return not any(name in vars(base) for base in added for name in _READERS.split())


def adjacency_of(graph: Graph) -> Adjacency:
    if not _reads_as_stored(graph.__class__):
        raise NotImplementedError("a class of graph that has its own way to list edges")
    adjacency: Adjacency = graph._adj
    return adjacency


@contextmanager
def users_code() -> Iterator[None]:
    """A filter or weight function may fail on an edge that NetworkX would never ask about."""
    try:
        yield
    except MemoryError:
        raise
    except Exception as error:
        raise NotImplementedError(f"reading the graph failed ({error!r})") from error


class _Snapshot:
    """What a view shows, with each filter asked once."""

    def __init__(self, view: Graph) -> None:
        self.is_directed, self.is_multigraph = view.is_directed, view.is_multigraph
        edges: Callable[[Any], Any] = dict if view.is_multigraph() else lambda data: data
        self._node = dict(view._node.items())
        self._adj = {u: {v: edges(x) for v, x in view._adj[u].items()} for u in self._node}

    def is_symmetric(self) -> bool:
        arcs = ((u, v, x) for u, near in self._adj.items() for v, x in near.items())
        return all((back := self._adj[v].get(u)) is x or back == x for u, v, x in arcs)


def whole(graph: Graph) -> NetworkXTable:
    """All the edges, in the order of `graph.edges`."""
    if type(adjacency_of(graph)) is dict:
        return NetworkXTable(graph)
    with users_code():
        shown = _Snapshot(graph)
        sound = graph.is_directed() or shown.is_symmetric()
    if not sound:
        raise NotImplementedError("an undirected view whose edges differ from their two ends")
    return NetworkXTable(shown)


class Reach(NetworkXTable):
    """The nodes within `levels` steps of a source, numbered breadth first from 0, and the arcs that
    leave all but the last level, in the order of their tails. An undirected edge is two arcs."""

    def __init__(self, adjacency: Adjacency, source: Node, multi: bool, levels: int = -1) -> None:
        nodes, self.index = [source], {source: 0}
        with users_code():
            tails, heads, self.rows, _ = _core.walk_reach(
                adjacency, self.index, nodes, multi, levels
            )
        self.naming, self.ends, self.count = Naming(nodes), (tails, heads), len(self.rows)
        self.directed = True


class Weighed(dict[Node, dict[Node, Any]]):
    """An adjacency whose arcs hold what a function says of them. It is asked about a node's arcs
    when that node is looked up, and hides an arc by returning None."""

    def __init__(self, adjacency: Adjacency, weight: Callable[..., Any], may_hide: bool) -> None:
        self.adjacency, self.weight, self.may_hide = adjacency, weight, may_hide

    def __missing__(self, u: Node) -> dict[Node, Any]:
        weights = ((v, self.weight(u, v, data)) for v, data in self.adjacency[u].items())
        return {v: w for v, w in weights if w is not None or not self.may_hide}
