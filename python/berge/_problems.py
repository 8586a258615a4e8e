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


def _setting(instance: Instance, option: Option, value: Any) -> int | str | bytes:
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
    settings = [
        _setting(instance, option, value) if _is_given(option, value) else None
        for option in PROBLEMS[kind.problem].options
        for value in [options.get(option.keyword)]
    ]
    try:
        return kind(instance, _core.solve(instance, (kind.problem, tuple(settings)), threads))
    except _core.Fault as fault:
        raise instance.explain(fault) from None


def _ask(kind: type[R], graph: GraphLike, request: Request, threads: int, **options: Any) -> R:
    problem = PROBLEMS[kind.problem]
    wanted, reads = problem.wanted, problem.reads
    for option in problem.options:
        if _is_given(option, options.get(option.keyword)):
            wanted |= option.wanted
            reads = 0 if option.kind == "pairs" else reads
    instance = instance_for(graph, request.needing(wanted, reads))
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
    """Finds a maximum matching: as many edges as possible, no two with a common end.

    Direction and weights are ignored.

    Args:
        graph: The graph, in any form that `Input` lists.
        start: A matching to improve, or to prove maximum: its edges, or each node's partner.
        solver: "tuned" is the fastest, and "verified" is proved correct. The checker follows
            either.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `Matching`, whose value is the number of its edges.

    Example:
        >>> berge.matching([("a", "b"), ("b", "c"), ("c", "d")]).pairs
        [('a', 'b'), ('c', 'd')]
    """
    return _ask(_results.Matching, graph, Request(), threads, start=start, solver=solver)


def bipartite_matching(
    graph: GraphLike, *, sides: Sides = None, threads: int = 0
) -> _results.BipartiteMatching:
    """Finds a maximum matching between two sides, such as applicants and jobs.

    A sparse matrix is read as rows against columns.

    Args:
        graph: The graph, in any form that `Input` lists.
        sides: The nodes of the first side, or "columns" to set the first column against the second.
            By default the sides come from the graph.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `BipartiteMatching`, with a smallest set of nodes that touches every edge.

    Raises:
        InputError: If the graph is not bipartite.

    Example:
        >>> berge.bipartite_matching([("T1", "day"), ("T1", "night"), ("T2", "day")]).pairs
        [('T1', 'night'), ('T2', 'day')]
    """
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
    """Finds the matching of greatest or least total weight, in any graph.

    Args:
        graph: The graph, in any form that `Input` lists.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        minimize: Seek the least weight. By itself this picks only edges of negative weight, so it
            usually goes with one of the next two.
        perfect: Consider only the matchings that cover every node.
        max_cardinality: Consider only the matchings with the most edges.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `WeightedMatching`. It is "infeasible" if `perfect` is set and no such matching exists.

    Example:
        >>> edges = [("a", "b", 2), ("b", "c", 5), ("c", "d", 2)]
        >>> berge.weighted_matching(edges).pairs
        [('b', 'c')]
        >>> berge.weighted_matching(edges, perfect=True).value
        4
    """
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
    """Gives each node of the smaller side a partner, at the least or greatest total weight.

    A NumPy array is a matrix of weights, rows against columns. One of three dimensions is a batch
    of such matrices, and takes only `maximize` and `threads`.

    Args:
        graph: The graph, in any form that `Input` lists.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        sides: The nodes of the first side, or "columns" to set the first column against the second.
            By default the sides come from the graph.
        maximize: Seek the greatest total weight.
        capacities: Gives each node a least and a greatest number of partners, in place of one. It
            is a mapping or Series from nodes to a greatest number or to (least, greatest); a table
            or its path; one number, or one for each node, of the second side; or a tuple with one
            such for each side. A node that is left out has one partner at most, and exactly one if
            all its side is left out.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        An `Assignment`, which is "infeasible" if some nodes cannot get enough partners; or, for a
        batch, the `Assignments` of its matrices.

    Example:
        >>> hours = [("T1", "wash", 1), ("T1", "cook", 2), ("T2", "wash", 2), ("T2", "cook", 6)]
        >>> best = berge.assignment(hours)
        >>> best.value, best.pairs
        (4, [('T1', 'cook'), ('T2', 'wash')])
    """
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
    """Splits the nodes into connected components, the pieces that no edge joins.

    Args:
        graph: The graph, in any form that `Input` lists.
        strong: Follow the edges' direction: two nodes are then in one component only if each can
            reach the other.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        The `Components`, whose value is their count.

    Example:
        >>> berge.components([(1, 2), (2, 3), (4, 5)]).sets
        [{1, 2, 3}, {4, 5}]
    """
    return _ask(_results.Components, graph, Request(), threads, strong=strong)


def bipartite(graph: GraphLike, *, threads: int = 0) -> _results.Bipartite:
    """Splits the nodes into two sides, so that every edge joins one side to the other.

    Args:
        graph: The graph, in any form that `Input` lists.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `Bipartite`. If there is no such split, it is false and holds a cycle of odd length.

    Example:
        >>> berge.bipartite([(1, 2), (2, 3)]).sides
        ({1, 3}, {2})
        >>> berge.bipartite([(1, 2), (2, 3), (3, 1)]).status
        'odd-cycle'
    """
    return _ask(_results.Bipartite, graph, Request(), threads)


def topological_order(graph: GraphLike, *, threads: int = 0) -> _results.TopologicalOrder:
    """Orders the nodes so that every edge leads forwards.

    Args:
        graph: The graph, in any form that `Input` lists.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `TopologicalOrder`. If there is no such order, it is false and holds a cycle.

    Example:
        >>> berge.topological_order([("link", "test"), ("compile", "link")]).order
        ['compile', 'link', 'test']
    """
    return _ask(_results.TopologicalOrder, graph, Request(), threads)


def planarity(graph: GraphLike, *, threads: int = 0) -> _results.Planarity:
    """Decides whether the graph can be drawn in the plane with no edges crossing.

    Args:
        graph: The graph, in any form that `Input` lists.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `Planarity`. If there is a drawing, it holds the order of the edges round each node.
        Otherwise it is false, and holds a part of the graph that forces a crossing: a subdivision
        of K5 or K3,3.

    Example:
        >>> berge.planarity([(u, v) for u in "abc" for v in "xyz"]).status
        'nonplanar'
    """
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
    """Finds shortest paths from one node, with weights of any sign.

    On a `Graph` without negative weights, a search with a target or a cutoff takes time only for
    what it explores.

    Args:
        graph: The graph, in any form that `Input` lists.
        source: The node where the paths begin.
        target: A node to which the path is wanted. The result's value is then its distance.
        cutoff: Keep only the nodes that are no farther than this. No weight may then be negative.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        The `ShortestPaths`, which hold a negative cycle instead if the source reaches one; or, with
        a cutoff, a `Nearby`.

    Example:
        >>> route = berge.shortest_paths([("a", "b", 4), ("b", "c", 1), ("a", "c", 7)], "a", "c")
        >>> route.value, route.path
        (5, ['a', 'b', 'c'])
    """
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
    """Finds the lightest edges that keep connected all that is connected.

    They form a tree for each component. Direction is ignored.

    Args:
        graph: The graph, in any form that `Input` lists.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        maximize: Seek the heaviest such trees.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `SpanningTree`, whose value is the total weight.

    Raises:
        InputError: If an infinite edge is the only link between two parts. Mask it, or leave it
            out, to get a tree for each.

    Example:
        >>> berge.spanning_tree([("a", "b", 4), ("b", "c", 1), ("a", "c", 7)]).edges
        [('a', 'b'), ('b', 'c')]
    """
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
    """Finds the most that can flow from the source to the sink, and a bottleneck that limits it.

    Args:
        graph: The graph, in any form that `Input` lists.
        source: The node where the flow begins. A DIMACS file names its own.
        sink: The node where it ends. A DIMACS file names its own.
        capacity: The most that each edge can carry: the name or position of a column or attribute,
            or a number for each edge. If there is no "capacity", the weights serve.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `MaxFlow`, with a minimum cut. It is "unbounded" if a path of infinite capacity joins the
        two nodes.

    Example:
        >>> best = berge.max_flow([("well", "pump", 3), ("pump", "town", 2)], "well", "town")
        >>> best.value, best.cut
        (2, [('pump', 'town')])
    """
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
    """Finds the cheapest way to move each node's supply to the nodes that demand it.

    `cost`, `capacity` and `lower` each take the name or position of a column or attribute, or a
    number for each edge.

    Args:
        graph: The graph, in any form that `Input` lists.
        supply: What must leave each node, net: a mapping from nodes, a number for each node, or the
            name of their attribute. A demand is a negative supply.
        cost: The cost of one unit on each edge. If there is no "cost", the weights serve.
        capacity: The most that each edge can carry; infinite if there is none.
        lower: The least that each edge must carry; 0 if there is none.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `MinCostFlow`, whose value is the total cost. It is "infeasible" if no flow meets the
        supplies, and "unbounded" if a cycle lowers the cost without end.

    Example:
        >>> routes = [("a", "b", 4), ("b", "c", 1), ("a", "c", 7)]
        >>> plan = berge.min_cost_flow(routes, supply={"a": 3, "c": -3}, capacity=[2, 2, 9])
        >>> plan.value, plan.flow
        (17, {('a', 'b'): 2, ('b', 'c'): 2, ('a', 'c'): 1})
    """
    request = Request(supply=supply, cost=cost, capacity=capacity, lower=lower)
    return _ask(_results.MinCostFlow, graph, request, threads)
