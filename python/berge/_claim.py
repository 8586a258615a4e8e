"""An outside answer in the user's names for nodes and edges, and the same in the library's ids."""

from array import array
from collections.abc import Iterable, Mapping
from dataclasses import KW_ONLY, dataclass, field
from itertools import accumulate, chain
from typing import Any

from . import _core, _schema
from ._convert import negated
from ._errors import InputError, RejectedError
from ._instance import Instance
from ._numbers import spell
from ._question import Question, require_known
from ._schema import Field
from ._types import Number


@dataclass(frozen=True)
class Claim:
    """An answer from anywhere, for `check`. Its parts are as the attributes of a Result."""

    __module__ = "berge"

    problem: str
    """The problem's name, as in the command: "max-flow", say."""
    status: str
    """What is claimed, such as "optimal" or "infeasible"."""
    witness: Mapping[str, Any]
    """The records of a certificate by name. An edge is (u, v) or (u, v, key). A mapping may leave
    out the nodes and edges whose value is zero or none."""
    _: KW_ONLY
    value: Number | None = None
    """If given, it must be the value that the witness proves."""
    options: Mapping[str, Any] = field(default_factory=dict)
    """The options that are part of the question, such as {"source": "a", "sink": "z"}."""


def question_of(claim: Claim) -> Question:
    question = Question.of(claim.problem, claim.options)
    fields = question.problem.fields.values()
    require_known("status", [claim.status], question.problem.statuses)
    require_known("witness", claim.witness, [f.name for f in fields if f.certified])
    return question


class _Numbering:
    """Turns each record into a list of items, as python/native/claims.c takes them."""

    def __init__(self, instance: Instance, question: Question) -> None:
        self.instance = instance
        self.one_way = instance.directed and bool(question.wanted & _schema.DIRECTION)
        self.sources = instance.ends()[0]
        self.loops: set[int] = set()  # those whose first dart has been named

    def dart(self, edge: Any, role: str, may_turn: bool) -> int:
        """2e if the edge e is named from its source, else 2e + 1."""
        u, _, e = self.instance.find_edge(tuple(edge), role, RejectedError)
        if u != self.sources[e] and not may_turn:
            error = RejectedError(f"{role}: the graph's edge does not lead as {edge!r:.120} does")
            error.edge = edge
            raise error
        return 2 * e + (u != self.sources[e])

    def item(self, f: Field, value: Any) -> int | str | None:
        if value is None:
            return None
        if f.type == "node":
            return self.instance.require(value, f.name, RejectedError)
        if f.type == "edge":
            return self.dart(value, f.name, not self.one_way) // 2
        if f.type == "dart":
            dart = self.dart(value, f.name, may_turn=True)
            if value[0] == value[1] and dart in self.loops:
                return dart + 1
            self.loops.add(dart)
            return dart
        plain = spell(value)[0]
        if f.type != "number" and not isinstance(plain, int):
            raise InputError(f"{f.name}: {value!r:.60} is not a whole number of up to 18 digits")
        return str(plain) if f.type == "number" else int(plain)

    def keyed(self, f: Field, record: Any) -> list[Any]:
        """From a mapping, or from the set of the keys whose value is 1."""
        by_node, seen = f.shape == "per node", set()
        items: list[Any] = [None] * (self.instance.node_count if by_node else len(self.sources))
        for key, value in record.items() if hasattr(record, "items") else ((k, 1) for k in record):
            if by_node:
                i, turned = self.instance.require(key, f.name, RejectedError), 0
            else:
                i, turned = divmod(self.dart(key, f.name, not self.one_way), 2)
            if i in seen:
                raise RejectedError(f"{f.name}: there is a second value for {key!r:.120}")
            seen.add(i)
            items[i] = self.item(f, negated(value) if turned and f.oriented else value)
        return items

    def by_tail(self, f: Field, record: Mapping[Any, Iterable[Any]]) -> list[list[Any]]:
        lists: list[list[Any]] = [[] for _ in range(self.instance.node_count)]
        for edge in chain.from_iterable(record.values()):
            dart = self.item(f, edge)
            lists[self.instance.find(edge[0])].append(dart)
        return lists

    def record(self, f: Field, record: Any) -> "_core.Record":
        if f.shape in ("per node", "per edge"):
            return self.keyed(f, record), None
        if f.shape not in ("lists", "by tail"):
            return [self.item(f, x) for x in ([record] if f.shape == "single" else record)], None
        if f.shape == "by tail":
            lists = self.by_tail(f, record)
        else:
            lists = [[self.item(f, x) for x in values] for values in record]
        first = array("I", accumulate(map(len, lists), initial=0))
        return list(chain.from_iterable(lists)), first.tobytes()


def records_of(claim: Claim, question: Question, instance: Instance) -> "dict[str, _core.Record]":
    """Those that hold nothing are left out, as in a certificate."""
    numbering, records = _Numbering(instance, question), {}
    count = 0  # of the items of the field before
    for f in (f for f in question.problem.fields.values() if f.certified):
        given = f.name in claim.witness
        items, first = numbering.record(f, claim.witness[f.name]) if given else ([], None)
        if f.same_line and len(items) != count:
            raise InputError(f"{f.name}: there are {len(items)} values, not {count}")
        count = len(items)
        if items and (f.shape not in ("per node", "per edge") or items.count(None) < count):
            records[f.name] = items, first
    return records
