"""Which calls Berge takes under a backend priority. `backend="berge"` does not ask.

Berge must first read the graph, which costs about as much as one pass of NetworkX's over it, and
some tens of microseconds besides. So it takes a call only if NetworkX is sure to do more work than
that: not one that NetworkX may end early, such as a search for a near target, and not a tiny graph.
"""

import sys
from collections.abc import Mapping, Sequence
from itertools import islice
from types import FrameType
from typing import Any

from .._backend_info import FUNCTIONS
from .._types import Node
from .reading import Graph

# For each function that gains, the fewest nodes at which it does.
_FEWEST_NODES = {
    **dict.fromkeys(FUNCTIONS["planar"].split() + FUNCTIONS["flows"].split(), 0),
    **dict.fromkeys(["max_weight_matching", "min_weight_matching"], 4),
    **dict.fromkeys(FUNCTIONS["trees"].split(), 16),
    "minimum_weight_full_matching": 0,
    "stoer_wagner": 0,
    **dict.fromkeys(["floyd_warshall", "floyd_warshall_predecessor_and_distance"], 16),
    "floyd_warshall_numpy": 64,
    "hopcroft_karp_matching": 64,
    "eppstein_matching": 16,
    "strongly_connected_components": 64,
    "number_strongly_connected_components": 64,
    **dict.fromkeys(["biconnected_components", "articulation_points"], 64),
    "biconnected_component_edges": 128,
    "bridge_components": 8,
}

# NetworkX's generators that one of its own tests abandons after an item or two, with that test.
# A backend is not told who calls, and nothing in the arguments shows it, so only the stack can. If
# NetworkX moves a test, the answer stays right and only takes longer.
_STOPPED_EARLY_BY = {
    "biconnected_components": ("networkx.algorithms.components.biconnected", "is_biconnected"),
    "strongly_connected_components": (
        "networkx.algorithms.components.strongly_connected",
        "is_strongly_connected",
    ),
}

# Dijkstra's searches of all that a source reaches, with the parameters that follow the graph.
_SEARCHES = {
    "single_source_dijkstra": ("source", "target", "cutoff", "weight"),
    "single_source_dijkstra_path": ("source", "cutoff", "weight"),
    "single_source_dijkstra_path_length": ("source", "cutoff", "weight"),
}
_FEWEST_REACHED = 2000


def _reaches_enough(graph: Graph, source: Node) -> bool:
    """Looks at no more of the graph than NetworkX's search would."""
    adjacency, seen, level = graph._adj, {source}, [source]
    for u in level:
        fresh = adjacency[u].keys() - seen
        seen |= fresh
        level += fresh
        if len(seen) >= _FEWEST_REACHED:
            return True
    return False


def _is_large_search(graph: Graph, given: Mapping[str, Any]) -> bool:
    """A weight function or a view's filter would take most of the time with either backend."""
    if given.get("target") is not None or given.get("cutoff") is not None:
        return False
    if callable(given.get("weight")) or type(graph._adj) is not dict:
        return False
    source = given.get("source")
    return len(graph) >= _FEWEST_REACHED and source in graph and _reaches_enough(graph, source)


def _degrees_allow_walk(graph: Graph, ends: int) -> bool:
    """Whether at most so many nodes are unbalanced. Like NetworkX, it stops as soon as it knows."""
    if graph.is_directed():
        unbalanced = (v for v, degree in graph.in_degree if degree != graph.out_degree[v])
    else:
        unbalanced = (v for v, degree in graph.degree if degree % 2)
    return len(list(islice(unbalanced, ends + 1))) <= ends


def _is_called_from(module: str, function: str) -> bool:
    """Whether that function is on this thread's stack, under however many wrappers."""
    frame: FrameType | None = sys._getframe()
    while frame and not (
        frame.f_code.co_name == function and frame.f_globals.get("__name__") == module
    ):
        frame = frame.f_back
    return frame is not None


def should_run(name: str, args: Sequence[Any], kwargs: Mapping[str, Any]) -> bool | str:
    """True, or the reason to leave the call to NetworkX."""
    if name in _STOPPED_EARLY_BY and _is_called_from(*_STOPPED_EARLY_BY[name]):
        return "the caller wants only the first components"
    if name in _FEWEST_NODES:
        fewest = _FEWEST_NODES[name]
        return not fewest or len(args[0] if args else kwargs["G"]) >= fewest or "the graph is tiny"
    if name in ("bridges", "has_bridges"):
        given = dict(zip(("G", "root"), args, strict=False), **kwargs)
        return (given.get("root") is None and len(given["G"]) >= 8) or "there is little to search"
    if name in ("eulerian_circuit", "eulerian_path"):
        graph, ends = args[0] if args else kwargs["G"], 2 if name == "eulerian_path" else 0
        return (len(graph) >= 8 and _degrees_allow_walk(graph, ends)) or "there is little to do"
    if name in _SEARCHES:
        given = dict(zip(("G", *_SEARCHES[name]), args, strict=False), **kwargs)
        return _is_large_search(given["G"], given) or "the search may be a short one"
    return "NetworkX may finish before Berge has read the graph"
