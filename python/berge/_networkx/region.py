"""The part of a NetworkX graph that a search with a target or a cutoff has to read.

A user may change an edge's attributes at any time, and NetworkX cannot tell. So a copy of the graph
could serve a search only after these same edges had been read again, and none is kept.
"""

import heapq
import math
from collections.abc import Callable, Mapping
from itertools import count
from typing import Any

from .._types import Node
from .reading import Adjacency, Graph

# Reading all that the source reaches is so much quicker for each node.
_SHARE_OF_NODES = 16


class Region(dict[Node, Mapping[Node, Any]]):
    """An adjacency that shows the arcs of only some nodes. The other heads are its border."""

    def __missing__(self, _: Node) -> Mapping[Node, Any]:
        return {}


def most_nodes(graph: Graph) -> int:
    """The size of a region at which it is better to read on to the end."""
    while hasattr(graph, "_graph"):  # a view would count its nodes one by one
        graph = graph._graph
    return len(graph) // _SHARE_OF_NODES


def region_around(
    adjacency: Adjacency,
    weigh: Callable[[Any], Any],
    source: Node,
    target: Node,
    cutoff: Any,
    most: int,
) -> Region | None:
    """The nodes within the cutoff and nearer than the target; None if there are over `most`.
    This only guides the reading: what is found in the region is solved and checked as usual."""
    region, best, order = Region(), {source: 0}, count(1)
    waiting: list[tuple[Any, int, Node]] = [(0, 0, source)]
    while waiting:
        length, _, u = heapq.heappop(waiting)
        if u == target or (cutoff is not None and length > cutoff and region):
            break
        if u in region:
            continue
        if len(region) >= most:
            return None
        region[u] = near = dict(adjacency[u])
        for v, data in near.items():
            if (offer := length + weigh(data)) < best.get(v, math.inf):
                best[v] = offer
                heapq.heappush(waiting, (offer, next(order), v))
    return region
