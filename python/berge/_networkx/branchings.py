"""networkx.algorithms.tree.branchings."""

from typing import Any

import networkx as nx

from .._arborescences import Arborescence
from .._convert import assemble
from .._problems import solve
from .common import column, faithful, kinds_of, magnitude, require_finite, require_room
from .reading import Graph, whole


def _arborescence(
    graph: Graph, attr: Any, default: Any, preserve_attrs: bool, partition: Any, maximize: bool
) -> Graph:
    """Unlike NetworkX's own code, this leaves the graph's attributes as they are."""
    if partition is not None:
        raise NotImplementedError("edges that must be included or excluded")
    if not graph.is_directed() or len(graph) == 0 or not isinstance(attr, str):
        raise NotImplementedError("a graph or an attribute on which NetworkX fails in its own way")
    table = whole(graph)
    weights = column(table, attr, default)
    require_room(kinds_of(weights), lambda: 4 * magnitude(weights) + 1)
    require_finite(weights)
    instance = assemble(table, {"weight": weights})
    found = faithful(solve(Arborescence, instance, maximize=maximize))
    if not found:
        best = "maximum" if maximize else "minimum"
        raise nx.NetworkXException(f"No {best} spanning arborescence in G.")
    tree = graph.__class__()
    tree.add_nodes_from(graph)
    arcs = found._raw("tree")
    tree.add_edges_from(
        (u, v, {**(table.rows[e] if preserve_attrs else {}), attr: weights[e]})
        for e, (u, v, *_) in zip(arcs, instance.edges(arcs), strict=True)
    )
    return tree


def minimum_spanning_arborescence(
    G: Graph,
    attr: Any = "weight",
    default: Any = 1,
    preserve_attrs: bool = False,
    partition: Any = None,
) -> Graph:
    return _arborescence(G, attr, default, preserve_attrs, partition, maximize=False)


def maximum_spanning_arborescence(
    G: Graph,
    attr: Any = "weight",
    default: Any = 1,
    preserve_attrs: bool = False,
    partition: Any = None,
) -> Graph:
    return _arborescence(G, attr, default, preserve_attrs, partition, maximize=True)
