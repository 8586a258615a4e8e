"""Stable matching, and its result."""

from functools import cached_property
from typing import Any, Literal, cast

from . import _core
from ._errors import InputError
from ._files import csv_text
from ._market import Market
from ._preferences import Preferences, market_of
from ._problems import solve
from ._result import Result
from ._save import write_whole
from ._types import Edge, Node, Path


class StableMatching(Result):
    """The stable matching that is best for the proposers. The witness is the list of proposals and
    rejections. Where the sides share names, a node is (0, name) or (1, name); from a file, the
    second has a prime."""

    problem = "stable-matching"

    @property
    def _market(self) -> Market:
        return cast(Market, self._instance)

    @cached_property
    def edges(self) -> list[Edge]:
        """The matched nodes, with that of the first side first."""
        return self._edges("matched")

    @cached_property
    def pairs(self) -> list[tuple[Node, Node]]:
        """The same by their plain names. dict(pairs) gives the first side's partners."""
        name = self._instance.names_in_side.__getitem__
        sources, targets = self._instance.ends(self._raw("matched"))
        return list(zip(map(name, sources), map(name, targets), strict=True))

    @cached_property
    def partners(self) -> dict[Node, list[Node]]:
        """The partners of every node, best first."""
        market, matched = self._market, self._raw("matched")
        ends, nodes = market.ends(matched), market.nodes
        lists: list[list[Node]] = [[] for _ in nodes]
        for s, role in enumerate(("source_rank", "target_rank")):
            ranks = market.roles[role]
            rank = (
                memoryview(_core.units(ranks.native)).cast("q") if ranks.exact else ranks.values()
            )
            for _, _, u, v in sorted(
                zip(map(rank.__getitem__, matched), matched, ends[s], ends[1 - s], strict=True)
            ):
                lists[u].append(nodes[v])
        return self._by_node(lists)

    @cached_property
    def mate(self) -> dict[Node, Node]:
        """The partner of each matched node whose capacity is 1."""
        ends, nodes = self._instance.ends(self._raw("matched")), self._instance.nodes
        capacity = self._market.capacities()
        pairs = (pair for s in (0, 1) for pair in zip(ends[s], ends[1 - s], strict=True))
        return {nodes[u]: nodes[v] for u, v in pairs if capacity[u] == 1}

    @cached_property
    def unmatched(self) -> tuple[list[Node], list[Node]]:
        """The plain names of those without a partner, on the first side and on the second."""
        first, second = self._market.sides
        taken = set[int]().union(*self._instance.ends(self._raw("matched")))
        return (
            [name for v, name in enumerate(first) if v not in taken],
            [name for v, name in enumerate(second, len(first)) if v not in taken],
        )

    def save_graph(self, path: Path, capacities: Path | None = None) -> None:
        """Writes the preferences as CSV with a row for each pair, and any capacities to their own
        file, for the command `berge check PATH CERTIFICATE --capacities CAPACITIES`."""
        market = self._market
        if "greatest" in market.roles and capacities is None:
            raise InputError("capacities: give a second path, for the table of capacities")
        labels, first, ends = market.labels, len(market.sides[0]), market.ends()
        ranks = (_core.texts(market.roles[role].native) for role in ("source_rank", "target_rank"))
        rows = [
            ("source", "target", "source_rank", "target_rank"),
            *zip(*(map(labels.__getitem__, end) for end in ends), *ranks, strict=True),
        ]
        loners = sorted(set(range(len(labels))).difference(*ends))
        rows += [(labels[v], "", "", "") if v < first else ("", labels[v], "", "") for v in loners]
        write_whole(path, csv_text(rows))
        if capacities is not None:
            table = zip(labels, market.capacities(), strict=True)
            write_whole(capacities, csv_text([("node", "capacity"), *table]))


def stable_matching(
    proposers: Any,
    receivers: Any = None,
    *,
    capacities: Any = None,
    layout: Literal["choices", "ranks", "pairs"] | None = None,
    ranks: tuple[str | int, ...] | None = None,
    swap: bool = False,
    threads: int = 0,
) -> StableMatching:
    """Pairs two sides so that no two would both rather have each other than their partners.

    Each side is a mapping from names to lists of choices, best first, or to mappings from choices
    to ranks; a list or array with a row for each person, numbered from 0; a data frame; or a file.
    Only two who list each other can be paired. Of equal ranks, the pair that the first side lists
    earlier wins.

    Args:
        proposers: The first side's preferences; or those of both sides, if `receivers` is left out.
        receivers: The second side's preferences, or "none" if it has none.
        capacities: How many partners each may have: a mapping from names, or a table; for the
            second side, one number or one for each; or a tuple of those for the two sides. The
            others take one partner.
        layout: What the rows of a table or array hold.
        ranks: The columns of the ranks, in a table of pairs.
        swap: Find the matching that is best for the second side.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        The `StableMatching` that is best for the first side, or with `swap` for the second.

    Example:
        >>> students = {"S1": ["north", "south"], "S2": ["north", "south"]}
        >>> schools = {"north": ["S2", "S1"], "south": ["S1", "S2"]}
        >>> berge.stable_matching(students, schools).pairs
        [('S1', 'south'), ('S2', 'north')]
    """
    extras: dict[str, Any] = {"capacities": capacities, "layout": layout, "ranks": ranks}
    if not isinstance(proposers, Preferences):
        proposers = Preferences(proposers, receivers, **extras)
    elif any(x is not None for x in (receivers, *extras.values())):
        raise InputError("a Preferences has all but `swap` and `threads`; give the rest to it")
    return solve(StableMatching, market_of(proposers), threads, swap=swap)
