"""A function for each problem. Each solves, checks, and returns the answer with its witness."""

from array import array
from collections.abc import Iterable, Mapping
from functools import partial
from typing import Any, Literal, Protocol, TypeVar, overload

from . import _core, _results
from ._batch import Assignments
from ._capacities import with_capacities
from ._errors import InputError
from ._input import Request
from ._instance import Instance
from ._nearby import Nearby, to_target, within_cutoff
from ._numbers import WIDE
from ._prepared import instance_for, kept_searcher, searcher_for
from ._result import Result
from ._schema import PROBLEMS, Option
from ._small import MOST_ENTRIES, assign_small
from ._types import NONE, Capacities, Column, Edge, GraphLike, Node, Number, Sides

R = TypeVar("R", bound=Result)


def _is_given(option: Option, value: Any) -> bool:
    return bool(value) if option.kind == "flag" else value is not None


def _edges_of_pairs(instance: Instance, pairs: Any, role: str) -> bytes:
    listed = pairs.items() if isinstance(pairs, Mapping) else pairs
    found = (instance.find_edge(tuple(edge), role, InputError) for edge in listed)
    return array("I", {frozenset((u, v)): e for u, v, e in found}.values()).tobytes()


def _setting(instance: Instance, option: Option, value: Any) -> int | str | bytes | None:
    if not _is_given(option, value):
        return None
    if option.kind in ("solver", "time"):
        return str(value)
    if option.kind == "node":
        return instance.require(value, option.keyword)
    return _edges_of_pairs(instance, value, option.keyword) if option.kind == "pairs" else True


def require_threads(threads: int) -> None:
    if threads < 0:
        raise InputError("threads: give a positive number, or 0 for one a processor")


def solve(kind: type[R], instance: Instance, threads: int = 0, **options: Any) -> R:
    require_threads(threads)
    known = PROBLEMS[kind.problem].options
    settings = tuple(_setting(instance, option, options.get(option.keyword)) for option in known)
    try:
        return kind(instance, _core.solve(instance, (kind.problem, settings), threads))
    except _core.Fault as fault:
        raise instance.explain(fault) from None


def _ask(kind: type[R], graph: GraphLike, request: Request, threads: int, **options: Any) -> R:
    problem = PROBLEMS[kind.problem]
    given = tuple(_is_given(o, options.get(o.keyword)) or None for o in problem.options)
    has_start = any(g and o.kind == "pairs" for o, g in zip(problem.options, given, strict=True))
    reads = 0 if has_start else problem.reads
    instance = instance_for(graph, request._replace(wanted=problem.wanted_with(given), reads=reads))
    if (capacities := options.get("capacities")) is not None:
        instance = with_capacities(instance, capacities)
    result = solve(kind, instance, threads, sides=request.by_column or None, **options)
    result._warn_if_rough(stacklevel=3)
    return result


def matching(
    graph: GraphLike,
    *,
    start: Iterable[Edge] | Mapping[Node, Node] | None = None,
    solver: Literal["tuned", "verified"] = "tuned",
    threads: int = 0,
) -> _results.Matching:
    """A largest set of edges with no common end. `start` is a matching to improve, or to prove
    maximum: its edges, or each node's partner. The tuned solver is the fastest; the verified one is
    proved correct. The checker follows either."""
    return _ask(_results.Matching, graph, Request(), threads, start=start, solver=solver)


def bipartite_matching(
    graph: GraphLike, *, sides: Sides = None, threads: int = 0
) -> _results.BipartiteMatching:
    """A maximum matching between two sides, with a minimum vertex cover. A sparse matrix is rows
    against columns. InputError if the graph is not bipartite."""
    return _ask(_results.BipartiteMatching, graph, Request(sides=sides), threads)


def weighted_matching(
    graph: GraphLike,
    *,
    weight: Column = "weight",
    minimize: bool = False,
    perfect: bool = False,
    max_cardinality: bool = False,
    threads: int = 0,
) -> _results.WeightedMatching:
    """The heaviest or lightest matching: of all, of the perfect ones, or of the largest."""
    options = {"minimize": minimize, "perfect": perfect, "max_cardinality": max_cardinality}
    return _ask(_results.WeightedMatching, graph, Request(weight=weight), threads, **options)


class _Stack(Protocol):
    @property
    def shape(self) -> tuple[int, int, int]: ...


@overload
def assignment(  # type: ignore[overload-overlap]
    graph: _Stack, *, maximize: bool = False, threads: int = 0
) -> Assignments: ...
@overload
def assignment(
    graph: GraphLike,
    *,
    weight: Column = "weight",
    sides: Sides = None,
    maximize: bool = False,
    capacities: Capacities = None,
    threads: int = 0,
) -> _results.Assignment: ...
def assignment(
    graph: GraphLike,
    *,
    weight: Column = "weight",
    sides: Sides = None,
    maximize: bool = False,
    capacities: Capacities = None,
    threads: int = 0,
) -> _results.Assignment | Assignments:
    """A partner for each node of the smaller side, at the least or greatest total weight.
    A NumPy array is a matrix of weights, rows against columns. The result is an Assignment; or,
    for an array of three dimensions, the Assignments of its matrices.

    With `capacities`, each node has a least and a greatest number of partners instead. It is a
    mapping or Series from nodes to a greatest number or to (least, greatest); a table or its path;
    one number, or one for each node, of the second side; or a tuple with one such for each side. A
    node that is left out has one partner at most, and exactly one if all its side is left out."""
    dimensions = getattr(graph, "ndim", None)
    plain = sides is None and isinstance(weight, str) and weight == "weight" and threads >= 0
    plain = plain and capacities is None
    if dimensions == 3 and hasattr(graph, "__array__"):
        if not plain:
            raise InputError(
                "a batch of matrices takes no `weight` or `sides`, nor negative `threads`, "
                "nor `capacities`"
            )
        return Assignments(graph, assignment, maximize, threads)
    if dimensions == 2 and plain and type(graph).__name__ == "ndarray":
        matrix: Any = graph
        if (
            0 < matrix.size <= MOST_ENTRIES
            and (result := assign_small(matrix, maximize)) is not None
        ):
            return result
    request = Request(weight=weight, sides=sides)
    return _ask(
        _results.Assignment, graph, request, threads, maximize=maximize, capacities=capacities
    )


def components(graph: GraphLike, *, strong: bool = False, threads: int = 0) -> _results.Components:
    """The connected components, ignoring direction; or the strongly connected ones."""
    return _ask(_results.Components, graph, Request(), threads, strong=strong)


def bipartite(graph: GraphLike, *, threads: int = 0) -> _results.Bipartite:
    """Two sides that every edge joins, or an odd cycle."""
    return _ask(_results.Bipartite, graph, Request(), threads)


def topological_order(graph: GraphLike, *, threads: int = 0) -> _results.TopologicalOrder:
    """An order in which every edge leads forwards, or a cycle."""
    return _ask(_results.TopologicalOrder, graph, Request(), threads)


def planarity(graph: GraphLike, *, threads: int = 0) -> _results.Planarity:
    """An embedding in the plane, or a subdivision of K5 or K3,3."""
    return _ask(_results.Planarity, graph, Request(), threads)


@overload
def shortest_paths(
    graph: GraphLike,
    source: Node,
    target: Node = None,
    *,
    cutoff: None = None,
    weight: Column = "weight",
    threads: int = 0,
) -> _results.ShortestPaths: ...
@overload
def shortest_paths(
    graph: GraphLike,
    source: Node,
    target: Node = None,
    *,
    cutoff: Number,
    weight: Column = "weight",
    threads: int = 0,
) -> Nearby: ...
def shortest_paths(
    graph: GraphLike,
    source: Node,
    target: Node = None,
    *,
    cutoff: Number | None = None,
    weight: Column = "weight",
    threads: int = 0,
) -> _results.ShortestPaths | Nearby:
    """The distances from the source, with weights of any sign, or a negative cycle that it reaches.
    With a target, the value is the distance to that. With a cutoff, the result is the Nearby of the
    nodes that are no farther, and no weight may be negative. On a Graph without negative weights,
    a search with a target or a cutoff takes time only for what it explores."""
    require_threads(threads)
    if cutoff is not None:
        searcher = searcher_for(graph, weight)
        whole = partial(solve, _results.ShortestPaths, searcher.instance, threads, source=source)
        return within_cutoff(searcher, source, target, cutoff, whole)
    ends = {"source": source, "target": target}
    if source is not None and target is not None and (kept := kept_searcher(graph, weight)):
        whole = partial(solve, _results.ShortestPaths, kept.instance, threads, **ends)
        if (result := to_target(kept, source, target, whole)) is not None:
            return result
    return _ask(_results.ShortestPaths, graph, Request(weight=weight), threads, **ends)


def spanning_tree(
    graph: GraphLike, *, weight: Column = "weight", maximize: bool = False, threads: int = 0
) -> _results.SpanningTree:
    """The lightest or heaviest forest with a tree for each component. InputError if an infinite
    edge is the only link between two parts: mask it, or leave it out, to get a tree for each."""
    result = _ask(_results.SpanningTree, graph, Request(weight=weight), threads, maximize=maximize)
    _refuse_infinite_links(result)
    return result


def _refuse_infinite_links(forest: _results.SpanningTree) -> None:
    """NetworkX takes such an edge into a tree of infinite weight, so it could mean either.
    In a file it means no edge, as it does to the command."""
    instance = forest._instance
    weights = instance.numbers.get("weight")
    if not weights or not weights.flags & WIDE or not (infinite := weights.infinite()):
        return
    trees = Instance(instance.naming, instance.ends(forest._raw("forest")), False, None, {})
    tree = solve(_results.Components, trees)._raw("component")
    for e, u, v in zip(infinite, *instance.ends(infinite), strict=True):
        if tree[u] != tree[v]:
            cause = "an infinite edge is the only link between two parts; mask it for a forest"
            raise instance.explain(_core.Fault(2, cause, NONE, e, 0), "weight")


def max_flow(
    graph: GraphLike,
    source: Node = None,
    sink: Node = None,
    *,
    capacity: Column = "capacity",
    threads: int = 0,
) -> _results.MaxFlow:
    """A maximum flow and a minimum cut. A DIMACS file names its own source and sink."""
    request = Request(capacity=capacity)
    return _ask(_results.MaxFlow, graph, request, threads, source=source, sink=sink)


def min_cost_flow(
    graph: GraphLike,
    *,
    supply: Column = "supply",
    cost: Column = "cost",
    capacity: Column = "capacity",
    lower: Column = "lower",
    threads: int = 0,
) -> _results.MinCostFlow:
    """The cheapest flow within the bounds whose net outflow at each node is its supply. `supply`
    may be a mapping from nodes; a demand is a negative supply."""
    request = Request(supply=supply, cost=cost, capacity=capacity, lower=lower)
    return _ask(_results.MinCostFlow, graph, request, threads)
