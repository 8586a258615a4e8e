"""The cycle of best ratio."""

from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Any
from xml.sax.saxutils import escape

from ._input import Request
from ._problems import _ask
from ._question import time_word
from ._result import Result
from ._schema import PROBLEMS
from ._types import Column, Edge, GraphLike, Node, Number


class MinRatioCycle(Result):
    """A cycle of the best ratio, whose weight is the value; or, if "acyclic", levels that rise."""

    problem = "min-ratio-cycle"

    @cached_property
    def options(self) -> dict[str, Any]:
        """The options that are part of the claim: `maximize`, and the column of the times."""
        stated = zip(PROBLEMS[self.problem].options, self._settings, strict=True)
        return {option.keyword: setting for option, setting in stated if setting is not None}

    @cached_property
    def cycle(self) -> list[Node]:
        """The nodes of the cycle in order, each once."""
        return self._tails("cycle")

    @cached_property
    def edges(self) -> list[Edge]:
        """Its edges in order, each as the graph has it."""
        return self._instance.edges([dart >> 1 for dart in self._raw("cycle")])

    @property
    def time(self) -> Number:
        """Its total time; without times, its number of edges."""
        return self._numbers("time")[0]

    @cached_property
    def ratio(self) -> Fraction:
        """The value over the time, exactly."""
        time = self._fractions("time")[0]
        return Fraction(Decimal(str(self._value))) / time

    @cached_property
    def level(self) -> dict[Node, int]:
        """Numbers that fall along no edge. If there is no cycle, they rise along every edge."""
        return self._by_node(self._raw("level"))

    @cached_property
    def potential(self) -> dict[Node, Fraction]:
        """Within a level, weight - ratio * time >= potential[v] - potential[u] on each edge uv; or
        <=, for the greatest ratio."""
        parts = self._fractions("potential_weight"), self._fractions("potential_time")
        return self._by_node([w - self.ratio * t for w, t in zip(*parts, strict=True)])

    def _fractions(self, name: str) -> list[Fraction]:
        units = self._units(name)
        exactly = self._converter(PROBLEMS[self.problem].fields[name], exact=True)
        return [Fraction(exactly(x)) for x in units]

    def _render(self, form: str) -> str:
        """A saved graph has its times under the name that the certificate states."""
        text = super()._render(form)
        if form != "graphml":
            return text
        name = escape(self.options.get("time", "time"), {'"': "&quot;"})
        return text.replace('attr.name="time"', f'attr.name="{name}"', 1)


def min_ratio_cycle(
    graph: GraphLike,
    *,
    weight: Column = "weight",
    time: Column = None,
    maximize: bool = False,
    threads: int = 0,
) -> MinRatioCycle:
    """Finds the cycle whose total weight over its total time is least.

    An undirected edge is a cycle, there and back.

    Args:
        graph: The graph, in any form that `Input` lists.
        weight: The weights: the name or position of a column or attribute, a number for each edge,
            or None for all 1.
        time: The times: a column or attribute, or a number for each edge. By default each is 1, and
            the ratio is the cycle's mean weight.
        maximize: Seek the greatest ratio.
        threads: The most threads to use, or 0 for one a processor.

    Returns:
        A `MinRatioCycle`. It is "acyclic" if the graph has no cycle.

    Raises:
        InputError: If a time is negative, or a cycle that takes no time leaves no best ratio.

    Example:
        >>> berge.min_ratio_cycle([("a", "b", 4), ("b", "a", 1), ("a", "a", 3)]).ratio
        Fraction(5, 2)
    """
    request = Request(weight=weight, time=time)
    return _ask(MinRatioCycle, graph, request, threads, maximize=maximize, time=time_word(time))
