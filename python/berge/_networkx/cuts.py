"""networkx.algorithms.connectivity.stoerwagner."""

from typing import Any

import networkx as nx

from .._convert import assemble
from .._cuts import MinCut
from .._problems import solve
from .._results import Components
from .._types import Node
from .common import column, faithful, kinds_of, magnitude, require_finite, require_room
from .reading import Graph, whole


def stoer_wagner(
    G: Graph, weight: Any = "weight", heap: Any = nx.utils.BinaryHeap
) -> tuple[Any, tuple[list[Node], list[Node]]]:
    """Berge has no use for the heap. The value is summed in the weights' own types."""
    if G.is_directed() or G.is_multigraph():
        kind = "directed" if G.is_directed() else "multigraph"
        raise nx.NetworkXNotImplemented(f"not implemented for {kind} type")
    if len(G) < 2:
        raise nx.NetworkXError("graph has less than two nodes.")
    table = whole(G)
    plain = assemble(table, {})
    if solve(Components, plain).value != 1:
        raise nx.NetworkXError("graph is not connected.")
    given = zip(column(table, weight, 1), *plain.ends(), strict=True)
    weights = [0 if u == v else w for w, u, v in given]  # NetworkX never reads a loop's weight
    require_room(kinds_of(weights), lambda: magnitude(weights))
    if any(w < 0 for w in weights):
        raise nx.NetworkXError("graph has a negative-weighted edge.")
    require_finite(weights)
    cut = faithful(solve(MinCut, assemble(table, {"weight": weights})))
    side = cut._raw("side")
    smaller, larger = (
        [v for v, s in zip(plain.nodes, side, strict=True) if s == k] for k in (1, 0)
    )
    return sum(weights[e] for e in cut._raw("cut")), (smaller, larger)
