"""From a file to its number of components, which is so easy that reading takes most of the time."""

import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import berge
import igraph
import numpy as np
import pandas as pd
import polars as pl
import rustworkx
import scipy.io
import scipy.sparse as sp
from scipy.sparse import csgraph

from .graphs import Graphs
from .race import Group, Row, row_of, small_and_large

Solvers = dict[str, Callable[[str], Any]]


def scipy_count(first: Any, second: Any) -> Any:
    n = max(first.max(), second.max()) + 1
    matrix = sp.coo_array((np.ones(len(first)), (first, second)), (n, n))
    return csgraph.connected_components(matrix, directed=False)[0]


def igraph_count(read: Callable[[str], Any]) -> Callable[[str], Any]:
    return lambda path: len(read(path).connected_components("weak"))


def pandas_of_names(path: str) -> Any:
    frame = pd.read_csv(path)
    return scipy_count(*pd.factorize(pd.concat([frame.source, frame.target]))[0].reshape(2, -1))


def polars_of_names(path: str) -> Any:
    frame = pl.read_csv(path)
    names = pl.concat([frame["source"], frame["target"]])
    ids = names.cast(pl.Categorical(pl.Categories.random())).to_physical()
    return scipy_count(*ids.to_numpy().reshape(2, -1))


OF_EDGE_LIST: Solvers = {
    "pandas, SciPy": lambda p: scipy_count(*pd.read_csv(p, sep=" ", header=None).to_numpy().T),
    "Polars, SciPy": lambda p: scipy_count(
        *pl.read_csv(p, separator=" ", has_header=False).to_numpy().T
    ),
    "igraph": igraph_count(igraph.Graph.Read_Edgelist),
}
OF_NAMES: Solvers = {"pandas, SciPy": pandas_of_names, "Polars, SciPy": polars_of_names}
OF_MATRIX: Solvers = {
    "SciPy": lambda p: csgraph.connected_components(scipy.io.mmread(p), directed=False)[0]
}
OF_GRAPHML: Solvers = {
    "igraph": igraph_count(igraph.Graph.Read_GraphML),
    "rustworkx": lambda p: rustworkx.number_connected_components(rustworkx.read_graphml(p)[0]),
}


def texts(graphs: Graphs, n: int) -> Iterator[tuple[str, str, str, Solvers]]:
    """For each format: its name, a file's name and text, and the peers. Each node has an edge, so
    all agree on which nodes there are."""
    ends = np.unique(graphs.edges(n, 2 * n), return_inverse=True)[1].reshape(-1, 2)
    edges, count = ends.tolist(), ends.max() + 1
    yield "edge list", "graph.txt", "".join(f"{u} {v}\n" for u, v in edges), OF_EDGE_LIST
    rows = "".join(f"node{u},node{v}\n" for u, v in edges)
    yield "CSV with names", "graph.csv", f"source,target\n{rows}", OF_NAMES
    head = f"%%MatrixMarket matrix coordinate pattern general\n{count} {count} {len(edges)}\n"
    rows = "".join(f"{u + 1} {v + 1}\n" for u, v in edges)
    yield "Matrix Market", "graph.mtx", head + rows, OF_MATRIX
    head = '<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph edgedefault="undirected">'
    nodes = "".join(f'<node id="n{v}"/>\n' for v in range(count))
    rows = "".join(f'<edge source="n{u}" target="n{v}"/>\n' for u, v in edges)
    yield "GraphML", "graph.graphml", f"{head}\n{nodes}{rows}</graph></graphml>\n", OF_GRAPHML


def reading_rows(graphs: Graphs, n: int, _count: int) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for name, file_name, text, peers in texts(graphs, n):
            path = Path(folder, file_name)
            path.write_text(text)
            solvers: Solvers = {"Berge": lambda p: berge.components(p).value, **peers}
            yield row_of(f"{name}, {n} nodes", [str(path)], solvers)


def groups(graphs: Graphs) -> Iterator[Group]:
    return small_and_large(reading_rows, graphs, 50_000)
