"""The generated inputs of the benchmarks in Python."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import scipy.sparse as sp

Array = np.typing.NDArray[np.int64]


def grid_edges(side: int) -> Array:
    """Of a square grid whose nodes are numbered row by row."""
    v = np.arange(side * side).reshape(side, side)
    pairs = (v[:-1], v[1:]), (v[:, :-1], v[:, 1:])
    return np.concatenate([np.column_stack([a.ravel(), b.ravel()]) for a, b in pairs])


class Graphs:
    """Makes inputs from one stream of random numbers."""

    def __init__(self, seed: int, scale: float) -> None:
        self.random, self.scale = np.random.default_rng(seed), scale

    def size(self, full: int) -> int:
        return max(16, int(full * self.scale))

    def numbers(self, most: int, count: int) -> Array:
        return self.random.integers(1, most + 1, count)

    def edges(self, n: int, m: int) -> Array:
        """About m random edges, with no loop and no two between the same nodes."""
        ends = self.random.integers(0, n, (m, 2))
        ends = ends[ends[:, 0] != ends[:, 1]]
        _, first = np.unique(ends.min(axis=1) * n + ends.max(axis=1), return_index=True)
        return np.asarray(ends[np.sort(first)])

    def mesh(self, n: int) -> Array:
        """A triangulated grid of about n nodes, shuffled."""
        side = int(n**0.5)
        v = self.random.permutation(side * side).reshape(side, side)
        pairs = (v[:-1], v[1:]), (v[:, :-1], v[:, 1:]), (v[:-1, :-1], v[1:, 1:])
        edges = np.concatenate([np.column_stack([a.ravel(), b.ravel()]) for a, b in pairs])
        return self.random.permutation(edges)

    def mesh_arcs(self, n: int) -> Array:
        edges = self.mesh(n)
        return self.random.permutation(np.concatenate([edges, edges[:, ::-1]]))

    def ring_with_chords(self, n: int, chords: int) -> Array:
        """A cycle through all nodes, and about so many other arcs. No two are parallel."""
        ring = np.column_stack([np.arange(n), np.roll(np.arange(n), -1)])
        arcs = self.edges(n, chords)
        return np.concatenate([ring, arcs[arcs[:, 1] != (arcs[:, 0] + 1) % n]])

    def network(self, n: int) -> tuple[Array, Array, Array, Array]:
        """Arcs, capacities, costs and supplies. A dear ring of wide arcs makes them feasible."""
        arcs = self.ring_with_chords(n, 7 * n)
        capacity, cost = self.numbers(1000, len(arcs)), self.numbers(10_000, len(arcs))
        ends = int(n**0.5)
        capacity[:n], cost[:n] = 1000 * ends, 10_000
        supply = np.zeros(n, np.int64)
        supply[:ends], supply[-ends:] = 1000, -1000
        return arcs, capacity, cost, self.random.permutation(supply)

    def symmetric(self, n: int, first: Array, second: Array) -> Any:
        """A CSR array with a float for each of these edges, both ways."""
        ends = np.array([first, second], np.int32)
        half = sp.csr_array((self.random.random(len(first)), ends), (n, n))
        return (half + half.T).tocsr()

    def float_grid(self, n: int) -> Any:
        edges = grid_edges(int(n**0.5))
        return self.symmetric(int(n**0.5) ** 2, edges[:, 0], edges[:, 1])

    def float_graphs(self, n: int) -> Iterator[tuple[str, Any]]:
        yield f"random, {n} nodes", self.symmetric(n, *self.random.integers(0, n, (2, 3 * n)))
        grid = self.float_grid(n)
        yield f"grid, {grid.shape[0]} nodes", grid
