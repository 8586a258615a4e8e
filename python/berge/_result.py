"""What all results share."""

import math
import os
import warnings
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import Any, ClassVar, Self

from . import _core
from ._errors import InputError, LimitError, RoundingWarning
from ._instance import Instance, ids
from ._numbers import converter, number_of_text, units_of_texts
from ._save import write_whole
from ._schema import PROBLEMS, Field
from ._types import NONE, Edge, Node, Number, Path

_EXACT_POWERS = 22  # the greatest power of ten that is a float

# The class of each problem's results, by the problem's name.
RESULTS: "dict[str, type[Result]]" = {}


class Result:
    """An answer that the checker has accepted, with its witness.

    It is false if the answer is a proven "no". An attribute that its status does not provide raises
    AttributeError. Attributes are made on first use. Only Berge's functions make results.
    """

    __module__ = "berge"

    problem: ClassVar[str]
    """The problem's name, as in the command."""
    status: str
    """Such as "optimal" or "infeasible", as in the command."""
    exact: bool
    """False if numbers were rounded. The answer is then proved for the rounded ones."""
    unrounded: bool
    """True if rounding would have cost digits that matter, so the answer was proved without. It is
    exact too, unless its value has over 38 digits or a number has no end as a decimal."""

    _confirmed = False

    def __init_subclass__(cls) -> None:
        if "problem" in vars(cls) and RESULTS.setdefault(cls.problem, cls) is cls:
            cls.__module__ = "berge"  # so that pickles name the public class

    def __init__(self, instance: Instance, answer: "_core.Answer") -> None:
        self._instance, self._answer = instance, answer
        self._settings, self.status, self._value, self.exact, self._bound, self._fields = answer[:6]
        self.unrounded = len(answer) > 6 and answer[6]  # the pickles of 0.1 do not say
        if self.unrounded and self._inaccuracy:
            self.exact = False

    def __reduce__(self) -> tuple[type[Self], tuple[Any, ...]]:
        return type(self), (self._instance, self._answer)

    def __bool__(self) -> bool:
        """A problem lists first the status that says yes."""
        return self.status == PROBLEMS[self.problem].statuses[0]

    def __repr__(self) -> str:
        value = "" if self._value is None else f" {self.value}"
        rounded = "" if self.exact else " (rounded)"
        size = f"{self._instance.node_count} nodes, {self._instance.edge_count} edges"
        return f"<{type(self).__name__}: {self.status}{value}{rounded}; {size}>"

    @property
    def value(self) -> Number | None:
        """The size, weight, count, distance, flow or cost; None if the answer has no value."""
        return None if self._value is None else self._total(self._value)

    @property
    def error_bound(self) -> Number | None:
        """How far rounding can have moved the value: 0 if exact, and None if it is unknown.
        No verified checker vouches for it."""
        bound = self._total(self._bound)
        if self.unrounded and self._inaccuracy:
            is_sum = "cost" not in self._instance.numbers  # else errors are multiplied
            return Fraction(bound) + self._inaccuracy if is_sum else None
        return bound if bound or self.exact else None

    @property
    def unchecked(self) -> tuple[str, ...]:
        """The attributes and fields of this answer that no verified checker vouches for."""
        fields = PROBLEMS[self.problem].fields
        bound = () if self.exact or self.error_bound is None else ("error_bound",)
        multiplied = self.unrounded and self.problem == "min-cost-flow" and self._value is not None
        value = ("value",) if multiplied else ()
        return (*bound, *value, *(name for name in self._fields if fields[name].unchecked))

    @property
    def nodes(self) -> Sequence[Node]:
        """All nodes of the graph, in the order that `array` uses."""
        nodes = self._instance.nodes
        return nodes if isinstance(nodes, range) else tuple(nodes)

    @cached_property
    def options(self) -> dict[str, Any]:
        """The options that are part of the claim, such as the source."""
        return {
            option.keyword: self._instance.nodes[setting] if option.kind == "node" else True
            for option, setting in zip(PROBLEMS[self.problem].options, self._settings, strict=True)
            if isinstance(setting, int) and option.kind != "sides"
        }

    @cached_property
    def witness(self) -> dict[str, Any]:
        """The records of the certificate by name, as a Claim takes them. Numbers are exact, and an
        edge is (u, v, key): its key in a NetworkX multigraph, or else its position."""
        fields = PROBLEMS[self.problem].fields
        return {name: self._record(fields[name]) for name in self._fields if fields[name].certified}

    def array(self, name: str) -> Any:
        """A field of the answer as a NumPy array: for each node, for each edge, or as listed.
        Nodes and edges are their positions in the input, or -1 for none. Numbers are int64 if the
        input's were integers and all exist; otherwise float64, with infinity for none."""
        import numpy as np

        field, data = self._field(name)
        if field.type in ("node", "edge"):  # these lie below 2^31, and none reads as -1
            return np.frombuffer(data, np.int32).astype(np.int64)
        if field.type == "byte" and not field.fallback:
            return np.frombuffer(data, np.uint8).astype(np.int64)
        units = np.asarray(self._raw(name))
        absent = units == field.fallback if field.fallback else np.zeros(len(units), bool)
        exponent = self._fields[name][2]
        if field.type != "number":
            values = units.astype(np.int64)
            values[absent] = -1
        elif self.unrounded:
            long_units, exponent = self._unrounded_units[name]
            whole = self._instance.kind(field.grid) is int and not absent.any()
            numbers = list(map(converter(int, exponent), long_units)) if whole else []
            if whole and all(type(x) is int and abs(x) < 2**63 for x in numbers):
                return np.array(numbers, np.int64)
            values = np.fromiter(map(converter(float, exponent), long_units), float)
            values[absent] = np.inf
        elif exponent == 0 and field.divisor == 1 and not absent.any():
            values = units.astype(np.int64 if self._instance.kind(field.grid) is int else float)
        else:
            values = _nearest_floats(units, absent, exponent, field.divisor)
        return values

    def report(self) -> str:
        """The answer and what proves it, in a few lines of words."""
        return self._render("report")

    def certificate(self) -> str:
        """The answer and its witness as text, which `check` accepts with the same graph."""
        return self._render("certificate")

    def save_certificate(self, path: Path) -> None:
        """Writes the certificate to a file, whole or not at all."""
        write_whole(path, self.certificate())

    def save_graph(self, path: Path) -> None:
        """Writes the graph as Berge read it, for the command `berge check GRAPH CERTIFICATE`.
        The format is GraphML, or DIMACS for a graph with given sides."""
        instance = self._instance.with_absent_as(self._no_edge())
        has_sides = instance.side is not None and instance.numbers.keys() <= {"weight"}
        text = type(self)(instance, self._answer)._render("dimacs" if has_sides else "graphml")
        write_whole(path, text)

    def svg(self) -> str:
        """A picture. LimitError if neither the graph nor the witness is small enough to draw."""
        return self._render("svg")

    def draw(self, path: Path) -> None:
        """Saves the picture as SVG or for Graphviz, as the name ends in .svg or .dot."""
        form = os.path.splitext(path)[1].lower()[1:]
        if form not in ("svg", "dot"):
            raise InputError(f"{os.fspath(path)}: the name of a drawing ends in .svg or .dot")
        write_whole(path, self._render(form))

    def _no_edge(self) -> float:
        """The weight that an absent edge gets in a file."""
        maximizes = self.options.get("maximize") or (
            self.problem == "weighted-matching" and not self.options.get("minimize")
        )
        return -math.inf if maximizes else math.inf

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg()
        except LimitError:
            return None

    def _render(self, form: str) -> str:
        question = self.problem, self._settings
        try:
            answer = self.status, self._fields, self.unrounded
            return _core.render(self._instance, question, answer, form)
        except _core.Fault as fault:
            raise self._instance.explain(fault) from None

    def _confirm(self) -> None:
        """Checks the fields that cost too much to check unasked, once."""
        if self._confirmed:
            return
        try:
            _core.confirm(
                self._instance, (self.problem, self._settings), (self.status, self._fields)
            )
        except _core.Fault as fault:
            raise self._instance.explain(fault) from None
        self._confirmed = True

    @cached_property
    def _inaccuracy(self) -> Fraction | int:
        return sum(numbers.inaccuracy for numbers in self._instance.numbers.values())

    def _warn_if_rough(self, stacklevel: int) -> None:
        if self.exact or self._value is None:
            return
        if not self.unrounded and 2e9 * float(self._bound) < abs(float(self._value)):
            return  # by so much that floats can tell, which is quicker
        bound = Decimal(self._bound) + Decimal(float(self._inaccuracy) if self.unrounded else 0)
        if bound * 10**9 > abs(Decimal(self._value)):
            warnings.warn(
                f"the numbers were rounded: the value {self.value} has an error bound of "
                f"{bound:.3g}, which is over a billionth of it",
                RoundingWarning,
                stacklevel=stacklevel + 1,
            )

    def _total(self, text: str) -> Number:
        return number_of_text(text, self._instance.kind("weight", "cost", "amount"))

    def _field(self, name: str) -> tuple[Field, bytes]:
        """Its description and its values, once they are checked."""
        if name not in self._fields:
            raise AttributeError(
                f"this {self.status} answer has no field {name!r}; it has {', '.join(self._fields)}"
            )
        field = PROBLEMS[self.problem].fields[name]
        if field.checked_on_demand:
            self._confirm()
        return field, self._fields[name][0]

    def _raw(self, name: str) -> memoryview:
        field, values = self._field(name)
        kind, data = field.type, memoryview(values)
        return data.cast("q") if kind == "number" else data if kind == "byte" else data.cast("I")

    def _cut(self, name: str, values: list[Any]) -> list[list[Any]]:
        return [values[start:stop] for start, stop in pairwise(ids(self._fields[name][1] or b""))]

    @cached_property
    def _unrounded_units(self) -> dict[str, tuple[list[int], int]]:
        texts = {name: field[3] for name, field in self._fields.items()}
        return {name: units_of_texts(texts) for name, texts in texts.items() if texts is not None}

    def _units(self, name: str) -> Sequence[int]:
        """The values of a field; for numbers, in the units that `_converter` takes."""
        raw = self._raw(name)
        return self._unrounded_units.get(name, (raw,))[0] if self.unrounded else raw

    def _converter(self, field: Field, exact: bool = False) -> Callable[[int], Number]:
        kind = int if exact else self._instance.kind(field.grid)
        if self.unrounded:
            return converter(kind, self._unrounded_units[field.name][1])
        return converter(kind, self._fields[field.name][2], field.divisor)

    def _numbers(self, name: str) -> list[Number]:
        units = self._units(name)
        return list(map(self._converter(PROBLEMS[self.problem].fields[name]), units))

    def _named(self, nodes: Sequence[int]) -> list[Node]:
        return list(map(self._instance.nodes.__getitem__, nodes))

    def _edges(self, name: str) -> list[Edge]:
        return self._instance.edges(self._raw(name))

    def _tails(self, name: str) -> list[Node]:
        return self._named(self._instance.ends(self._raw(name), darts=True)[0])

    def _by_node(self, values: Sequence[Any]) -> dict[Node, Any]:
        return dict(zip(self._instance.nodes, values, strict=True))

    def _marked(self, name: str) -> set[Node]:
        return {v for v, mark in zip(self._instance.nodes, self._raw(name), strict=True) if mark}

    def _darts(self, darts: Sequence[int]) -> list[Edge]:
        tails, heads = map(self._named, self._instance.ends(darts, darts=True))
        keys = [self._instance.key(dart >> 1) for dart in darts]
        return list(zip(tails, heads, keys, strict=True))

    def _items(self, field: Field, raw: list[int]) -> list[Any]:
        if field.type == "node":
            return self._named(raw)
        if field.type in ("edge", "dart"):
            return self._darts(raw if field.type == "dart" else [2 * e for e in raw])
        return list(map(self._converter(field, exact=True), raw)) if field.type == "number" else raw

    def _record(self, field: Field) -> Any:
        raw = self._units(field.name)
        none = field.fallback or None
        present = iter(self._items(field, [x for x in raw if x != none]))
        values = [None if x == none else next(present) for x in raw]
        if field.shape in ("lists", "by tail"):
            lists = self._cut(field.name, values)
            return lists if field.shape == "lists" else self._by_node(lists)
        if field.shape not in ("per node", "per edge"):
            return values[0] if field.shape == "single" else values
        edges = range(0, 2 * self._instance.edge_count, 2)
        keys = self._instance.nodes if field.shape == "per node" else self._darts(edges)
        return {key: x for key, x in zip(keys, values, strict=True) if x is not None}


def _nearest_floats(units: Any, absent: Any, exponent: int, divisor: int) -> Any:
    """Each of units * 10^exponent / divisor, rounded once; infinity where `absent`."""
    import numpy as np

    # One operation on two exact floats rounds once. The divisor is a power of two.
    if abs(exponent) <= _EXACT_POWERS:
        scale = 10.0 ** abs(exponent)
        floats = units / (scale * divisor) if exponent <= 0 else units * (scale / divisor)
        doubtful = np.flatnonzero(((units > 2**53) | (units < -(2**53))) & ~absent)
    else:
        floats, doubtful = np.empty(len(units)), np.flatnonzero(~absent)
    floats[doubtful] = list(map(converter(float, exponent, divisor), units[doubtful].tolist()))
    floats[absent] = np.inf
    return floats


def walk(instance: Instance, start: int, edges: Sequence[int]) -> list[int]:
    """The ids of the nodes along the edges, from `start`."""
    nodes = [start]
    for u, v in zip(*instance.ends(edges), strict=True):
        nodes.append(v if u == nodes[-1] else u)
    return nodes


def predecessors(instance: Instance, parent: Sequence[int]) -> list[int]:
    """For each node, the other end of its parent edge, or NONE."""
    ends = enumerate(zip(*instance.ends(parent), strict=True))
    return [NONE if u == NONE else u + v - node for node, (u, v) in ends]
