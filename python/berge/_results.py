"""The result of each problem, in the user's node names."""

from functools import cached_property

from ._capacities import table_of
from ._errors import InputError
from ._numbers import INFINITY
from ._result import Result, predecessors, walk
from ._save import write_whole
from ._schema import PROBLEMS
from ._types import NONE, Edge, Node, Number, Path


class _MatchedEdges(Result):
    @cached_property
    def edges(self) -> list[Edge]:
        """The matched edges."""
        return self._edges("matched")

    @cached_property
    def pairs(self) -> list[tuple[Node, Node]]:
        """The matched nodes. Where there are sides, the first side's node comes first, and the
        nodes of a matrix are the plain names of a row and a column."""
        side = self._fields["side"][0] if "side" in self._fields else None
        return self._instance.pairs(self._raw("matched"), side)

    @cached_property
    def mate(self) -> dict[Node, Node]:
        """The partner of each matched node."""
        return {edge[i]: edge[1 - i] for edge in self.edges for i in (0, 1)}


class Matching(_MatchedEdges):
    """A maximum matching. The witness is an odd-set cover."""

    problem = "matching"

    @cached_property
    def gallai_edmonds(self) -> dict[Node, str]:
        """D if some maximum matching misses the node; else A if it is next to a D, or C.
        The classes are checked on first use, which can take as long as the solve."""
        words = PROBLEMS[self.problem].fields["gallai_edmonds"].words
        return self._by_node([words[i] for i in self._raw("gallai_edmonds")])

    @property
    def short_by(self) -> int:
        """How many edges the matching given as `start` lacked: 0 proves that one maximum."""
        return self._raw("short_by")[0]


class _TwoSides(Result):
    @cached_property
    def sides(self) -> tuple[set[Node], set[Node]]:
        """The two sides, which every edge joins."""
        second = self._marked("side")
        return set(self._instance.nodes) - second, second


class BipartiteMatching(_MatchedEdges, _TwoSides):
    """A maximum matching between two sides."""

    problem = "bipartite-matching"

    @cached_property
    def cover(self) -> set[Node]:
        """A vertex cover with as many nodes as the matching has edges."""
        return self._marked("cover")


class WeightedMatching(_MatchedEdges):
    """A best matching, with dual values as its witness. If no perfect one exists, the status is
    "infeasible" and the edges are those of a maximum matching."""

    problem = "weighted-matching"


class Assignment(_MatchedEdges):
    """A best assignment of the smaller side; or, if "infeasible", a Hall violator."""

    problem = "assignment"

    @cached_property
    def mate(self) -> dict[Node, Node]:
        """The partner of each matched node. With capacities, see `partners`."""
        if self._instance.lender is not None:
            raise AttributeError("with capacities a node may have several mates; see `partners`")
        return super().mate

    @cached_property
    def partners(self) -> dict[Node, list[Node]]:
        """The partners of each node, in the order of their edges."""
        partners: dict[Node, list[Node]] = {v: [] for v in self._instance.nodes}
        for u, v, *_ in self.edges:
            partners[u].append(v)
            partners[v].append(u)
        return partners

    def save_graph(self, path: Path, capacities: Path | None = None) -> None:
        """Writes the graph, and any capacities to a table of their own, for the command
        `berge check PATH CERTIFICATE --capacities CAPACITIES`."""
        if (self._instance.lender is None) != (capacities is None):
            raise InputError("capacities: give a path for their table just if the graph has them")
        super().save_graph(path)
        if capacities is not None:
            write_whole(capacities, table_of(self._instance))

    @cached_property
    def potential(self) -> dict[Node, Number]:
        """Values that bound the weight of every edge. Without capacities they sum to the value."""
        return self._by_node(self._numbers("potential"))

    @cached_property
    def violator(self) -> set[Node]:
        """Nodes of one side that need more partners than their neighbours can serve."""
        return set(self._named(self._raw("violator")))


class Components(Result):
    """The connected or strongly connected components; the value is their count."""

    problem = "components"

    @cached_property
    def component(self) -> dict[Node, int]:
        """Each node's place in `sets`."""
        return self._by_node(self._raw("component"))

    @cached_property
    def sets(self) -> list[set[Node]]:
        """The nodes of each component. Strong components are in a topological order."""
        sets: list[set[Node]] = [set() for _ in self._raw("root")]
        for node, i in zip(self._instance.nodes, self._raw("component"), strict=True):
            sets[i].add(node)
        return sets


class Bipartite(_TwoSides):
    """Two sides if "bipartite", or an "odd-cycle"."""

    problem = "bipartite"

    @cached_property
    def cycle(self) -> list[Node]:
        """The nodes of the odd cycle, in order."""
        return self._tails("cycle")


class TopologicalOrder(Result):
    """An order if "acyclic", or a cycle if "cyclic"."""

    problem = "topological-order"

    @cached_property
    def order(self) -> list[Node]:
        """All nodes, in an order in which every edge leads forwards."""
        return self._named(self._raw("order"))

    @cached_property
    def cycle(self) -> list[Node]:
        """The nodes of the cycle, in order."""
        return self._tails("cycle")


class Planarity(Result):
    """An embedding if "planar"; a subdivision of K5 or K3,3 if "nonplanar"."""

    problem = "planarity"

    @cached_property
    def rotation(self) -> dict[Node, list[Node]]:
        """The neighbours of each node, counterclockwise."""
        _, heads = self._instance.ends(self._raw("rotation"), darts=True)
        return self._by_node(self._cut("rotation", self._named(heads)))

    @cached_property
    def faces(self) -> list[list[Node]]:
        """The nodes round each face. Each component has its own outer face."""
        return self._cut("face", self._tails("face"))

    @cached_property
    def branch_nodes(self) -> list[Node]:
        """The five nodes of K5, or the three and three of K3,3."""
        return self._named(self._raw("branch"))

    @cached_property
    def paths(self) -> list[list[Node]]:
        """The paths between the branch nodes."""
        paths = self._cut("path", self._darts(self._raw("path")))
        return [[path[0][0], *(edge[1] for edge in path)] for path in paths]


class ShortestPaths(Result):
    """Distances if "optimal" or if the target is "unreachable"; or a "negative-cycle"."""

    problem = "shortest-paths"

    @cached_property
    def distance(self) -> dict[Node, Number]:
        """The distance of each node that the source reaches."""
        units = self._by_node(self._units("distance"))
        number = self._converter(PROBLEMS[self.problem].fields["distance"])
        return {node: number(x) for node, x in units.items() if x != INFINITY}

    @cached_property
    def predecessor(self) -> dict[Node, Node]:
        """For each of those but the source, the node before it on a shortest path."""
        nodes = self._instance.nodes
        return {nodes[v]: nodes[u] for v, u in enumerate(self._before) if u != NONE}

    @cached_property
    def _before(self) -> list[int]:
        if "predecessor" in self._fields:  # a certificate has only the parents
            return self._raw("predecessor").tolist()
        return predecessors(self._instance, self._raw("parent"))

    @property
    def _source(self) -> int:
        return self._instance.find(self.options["source"])

    @cached_property
    def path(self) -> list[Node]:
        """The nodes of a shortest path to the target."""
        return self._named(walk(self._instance, self._source, self._raw("path")))

    def path_to(self, node: Node) -> list[Node] | None:
        """The nodes of a shortest path to any node, or None if it is out of reach."""
        path = [self._instance.require(node, "node")]
        if self._raw("distance")[path[0]] == INFINITY:
            return None
        while self._before[path[-1]] != NONE:
            path.append(self._before[path[-1]])
        return self._named(path[::-1])

    @cached_property
    def cycle(self) -> list[Node]:
        """The nodes of the negative cycle, in order."""
        cycle = self._raw("cycle")
        start = walk(self._instance, self._source, self._raw("approach"))[-1]
        return self._named(walk(self._instance, start, cycle)[:-1])


class SpanningTree(Result):
    """A lightest or heaviest spanning forest, which is its own witness."""

    problem = "spanning-tree"

    @cached_property
    def edges(self) -> list[Edge]:
        """The edges of the forest."""
        return self._edges("forest")


class _Flow(Result):
    @cached_property
    def flow(self) -> dict[Edge, Number]:
        """The amount on each edge; negative if it runs against an undirected one. Parallel edges
        without keys are summed; `array("flow")` keeps them apart."""
        units: dict[Edge, int] = {}
        for edge, amount in zip(self._instance.edges(), self._units("flow"), strict=True):
            units[edge] = units.get(edge, 0) + amount
        number = self._converter(PROBLEMS[self.problem].fields["flow"])
        return {edge: number(amount) for edge, amount in units.items()}


class MaxFlow(_Flow):
    """A maximum flow with a minimum cut; or, if "unbounded", a path of infinite capacity."""

    problem = "max-flow"

    @cached_property
    def source_side(self) -> set[Node]:
        """The nodes on the source's side of the cut."""
        return self._marked("source_side")

    @cached_property
    def cut(self) -> list[Edge]:
        """The edges that leave that side."""
        side, both_ways = self._raw("source_side"), not self._instance.directed
        ends = enumerate(zip(*self._instance.ends(), strict=True))
        cut = [e for e, (u, v) in ends if side[u] != side[v] and (side[u] or both_ways)]
        return self._instance.edges(cut)

    @cached_property
    def path(self) -> list[Node]:
        """The nodes of the path of infinite capacity."""
        source = self._instance.find(self.options["source"])
        return self._named(walk(self._instance, source, self._raw("path")))


class MinCostFlow(_Flow):
    """A cheapest flow with potentials; if "infeasible", a set of nodes that shows it; if
    "unbounded", a flow and a cycle."""

    problem = "min-cost-flow"

    @cached_property
    def potential(self) -> dict[Node, Number]:
        """The marginal price of a unit at each node."""
        return self._by_node(self._numbers("potential"))

    @cached_property
    def violator(self) -> set[Node]:
        """Nodes whose supplies the edges across their border cannot balance."""
        return self._marked("in_set")

    @cached_property
    def cycle(self) -> list[Node]:
        """The nodes of a cycle of negative cost and infinite capacity, in order."""
        return self._tails("cycle")
