"""A graph that is read and built once, for many calls."""

import copy
import dataclasses
import sys
import threading
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from ._convert import instance_of, with_given_numbers
from ._files import Content, is_file
from ._input import Input, Request
from ._instance import SETS, Instance
from ._nearby import Searcher
from ._preferences import market_of
from ._schema import PROBLEMS, RANKS
from ._types import Column, GraphLike

_MOST_FORMS = 8
_PATHS = PROBLEMS["shortest-paths"].wanted


class _HeldFile(NamedTuple):
    """A stream that can be read any number of times."""

    name: str
    data: bytes

    def read(self) -> bytes:
        return self.data


def _networkx_copy(graph: Any) -> Any:
    """Only what Berge reads, which is several times quicker than graph.copy()."""
    nx, multi = sys.modules["networkx"], graph.is_multigraph()
    kinds = (nx.DiGraph, nx.MultiDiGraph) if graph.is_directed() else (nx.Graph, nx.MultiGraph)
    edges: Any = (lambda keyed: {k: dict(x) for k, x in keyed.items()}) if multi else dict
    held = kinds[multi]()
    held.graph = dict(graph.graph)
    held._node = {v: dict(x) for v, x in graph._node.items()}
    held._adj = {u: {v: edges(x) for v, x in near.items()} for u, near in graph._adj.items()}
    return held


def _row_copy(row: Any) -> Any:
    if type(row) in (tuple, list):
        return type(row)(dict(x) if type(x) is dict else x for x in row)
    return copy.copy(row)


def _own_copy(data: Any) -> Any:
    if is_file(data):
        return _HeldFile(*Content.of(data))
    if isinstance(data, getattr(sys.modules.get("networkx"), "Graph", ())):
        return _networkx_copy(data)
    if type(data).__module__.startswith("networkx"):
        raise TypeError("to prepare a view of edges, give its graph, or a list of the edges")
    if any(hasattr(data, name) for name in ("__array__", "columns", "tocsr", "get_edgelist")):
        return data.copy() if hasattr(data, "copy") else copy.deepcopy(data)
    if not isinstance(data, Iterable) or isinstance(data, Mapping):
        raise TypeError(f"cannot read a graph from a {type(data).__name__}")
    return list(map(_row_copy, data))


def _is_a_name(column: Any) -> bool:
    return column is None or isinstance(column, str | int)


class Graph:
    """A graph for many calls: each function takes one in place of the data that it was made from.

    `data` and the options are those of Input. The graph keeps its own copy, so later changes to
    `data` do not reach it. The first call that needs the graph in some form, such as with the
    weights of one column, builds that form, and reports any fault in the data. Later calls reuse
    it. Threads may share a Graph.
    """

    __module__ = "berge"
    __networkx_backend__ = "berge"  # so NetworkX takes it for a graph that is converted already

    def __init__(self, data: GraphLike, **options: Any) -> None:
        source = data._source if isinstance(data, Graph) else data
        source = dataclasses.replace(
            source if isinstance(source, Input) else Input(source), **options
        )
        nodes = tuple(source.nodes) if isinstance(source.nodes, Iterable) else source.nodes
        self._source: Input = dataclasses.replace(source, data=_own_copy(source.data), nodes=nodes)
        self._forms: dict[Request, Instance] = {}  # the most recently used is last
        self._searchers: dict[Request, Searcher] = {}  # of some of those
        self._lock = threading.RLock()

    def __reduce__(self) -> tuple[Any, ...]:
        return Graph, (self._source,)

    def _form(self, request: Request) -> Instance:
        with self._lock:
            form = self._forms.pop(request, None) or instance_of(self._source, request)
            self._forms[request] = form
            if len(self._forms) > _MOST_FORMS:
                oldest = next(iter(self._forms))
                del self._forms[oldest]
                self._searchers.pop(oldest, None)
            return form

    def _searcher(self, request: Request) -> Searcher:
        with self._lock:
            form = self._form(request)
            if request not in self._searchers:
                self._searchers[request] = Searcher(form)
            return self._searchers[request]

    def _instance(self, request: Request) -> Instance:
        request = request._replace(reads=0)  # a form serves many problems and threads
        if request.sides is not None and not isinstance(request.sides, str):
            request = request._replace(sides=frozenset(request.sides))
        in_file = isinstance(self._source.data, _HeldFile)
        given: dict[str, Any] = {
            s: None for s in (*SETS, "time") if not _is_a_name(getattr(request, s))
        }
        if in_file and (given or not request.is_default("supply")):  # the reader takes these
            return instance_of(self._source, request)
        form = self._form(request._replace(**given))
        return with_given_numbers(form, self._source, request, given) if given else form


def instance_for(graph: GraphLike, request: Request) -> Instance:
    if request.wanted & RANKS:
        return market_of(graph._source if isinstance(graph, Graph) else graph)
    return graph._instance(request) if isinstance(graph, Graph) else instance_of(graph, request)


def kept_searcher(graph: GraphLike, weight: Column) -> Searcher | None:
    """The searcher of a Graph, unless the weights come with the call."""
    if isinstance(graph, Graph) and _is_a_name(weight):
        return graph._searcher(Request(_PATHS, weight))
    return None


def searcher_for(graph: GraphLike, weight: Column) -> Searcher:
    return kept_searcher(graph, weight) or Searcher(instance_for(graph, Request(_PATHS, weight)))
