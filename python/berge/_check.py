"""Checking outside answers."""

import warnings
from collections.abc import Iterable, Mapping
from typing import Any

from . import _core
from ._all_pairs import source_ids, with_sources
from ._capacities import with_capacities
from ._claim import Claim, question_of, records_of
from ._errors import InputError, RejectedError, explain, reworded
from ._files import Content, Stream
from ._input import Request
from ._instance import Instance
from ._numbers import spell
from ._prepared import instance_for
from ._question import Question, ignored_keywords, time_column
from ._result import RESULTS, Result
from ._schema import PROBLEMS, Problem
from ._types import Capacities, Column, GraphLike, Node, Path, Sides


def _read_head(content: Content, request: Request) -> tuple[Problem, Request]:
    try:
        name, settings = _core.certificate_head(Stream(content))
    except _core.Fault as fault:
        raise explain(fault, content.name) from None
    problem = PROBLEMS[name]
    if any(s and o.kind == "sides" for o, s in zip(problem.options, settings, strict=True)):
        request = request._replace(sides="columns" if request.sides is None else request.sides)
    for option, word in zip(problem.options, settings, strict=True):
        if option.kind == "time" and request.time is None:
            request = request._replace(time=time_column(word))
    return problem, request._replace(wanted=problem.wanted_with(settings))


def _accept_claim(
    instance: Instance, claim: Claim, claimed: Question, asked: Question | None
) -> "tuple[_core.Answer, list[str]]":
    """A claim is best taken for the numbers as given, but may hold only for the rounded ones. If
    neither reading is accepted, raises the last rejection, or else the first error."""
    # A Claim is about the nodes as they were read, so it does not say how the sides were found.
    insisted = asked.native(instance, by_column=False) if asked else None
    question = claimed.native(instance, by_column=False, kind=RejectedError)
    is_another = insisted is not None and insisted[0] != question[0]
    records = {} if is_another else records_of(claim, claimed, instance)
    value = None if claim.value is None else str(spell(claim.value)[0])
    errors = []
    for unrounded in [False] if all(s.exact for s in instance.numbers.values()) else [True, False]:
        try:
            reading = claim.status, value, records, unrounded
            return _core.check_claim(instance, question, reading, insisted)
        except _core.Fault as fault:
            errors.append(instance.explain(fault))
    raise next((e for e in reversed(errors) if isinstance(e, RejectedError)), errors[0])


def check(
    graph: GraphLike,
    answer: Claim | Result | Path | bytes,
    *,
    problem: str | None = None,
    options: Mapping[str, Any] | None = None,
    weight: Column = "weight",
    capacity: Column = "capacity",
    cost: Column = "cost",
    lower: Column = "lower",
    supply: Column = "supply",
    sides: Sides = None,
    capacities: Capacities = None,
    sources: Iterable[Node] | None = None,
    time: Column = None,
) -> Result:
    """Checks an answer from anywhere against a graph, and runs no solver.

    An answer states its own question, which may not be yours. Give `problem` to insist on yours.
    Without it any question is accepted, and the result's `problem` and `options` show it. There is
    then a warning if it departs from the graph's own source or sink, or has no use for a keyword
    that you gave.

    Give `weight`, `capacity`, `cost`, `lower`, `supply`, `sides`, `capacities` and `sources` as you
    would to the function that solves the problem.

    Args:
        graph: The graph, in any form that `Input` lists.
        answer: A `Claim`, a `Result`, or a certificate: its text, bytes or path.
        problem: The only problem to accept, such as "max-flow".
        options: With `problem`, exactly the options that the answer must be for, such as {"source":
            "a", "sink": "z"}. A flag that you leave out must be absent.
        time: Where the times are, if not in the column that the question names.

    Returns:
        The accepted answer, as a `Result` of its problem's class.

    Raises:
        RejectedError: If the witness does not prove the answer. It names the node or edge at fault.

    Example:
        >>> edges = [("a", "b"), ("b", "c")]
        >>> certificate = berge.matching(edges).certificate()
        >>> berge.check(edges, certificate, problem="matching").value
        1
    """
    if options and problem is None:
        raise InputError("options: give the `problem` that they belong to")
    asked = None if problem is None else Question.of(problem, options or {})
    request = Request(asked.wanted if asked else 0, weight, capacity, cost, lower, supply, sides)
    named = asked.options if asked else answer.options if isinstance(answer, Claim) else {}
    request = request._replace(time=time_column(named.get("time")) if time is None else time)

    def read(request: Request) -> Instance:
        instance = instance_for(graph, request)
        if sources is not None:
            instance = with_sources(instance, source_ids(instance, sources))
        return instance if capacities is None else with_capacities(instance, capacities)

    if isinstance(answer, Claim):
        claimed = question_of(answer)
        stated, request = claimed.problem, request._replace(wanted=(asked or claimed).wanted)
        instance = read(request)
        accepted, cautions = _accept_claim(instance, answer, claimed, asked)
    else:
        answer = answer.certificate() if isinstance(answer, Result) else answer
        is_text = isinstance(answer, str) and "\n" in answer
        content = Content("certificate", str(answer).encode()) if is_text else Content.of(answer)
        stated, request = (asked.problem, request) if asked else _read_head(content, request)
        instance = read(request)
        insisted = asked.native(instance, request.by_column) if asked else None
        try:
            accepted, cautions = _core.check(instance, Stream(content), insisted, sides is not None)
        except _core.Fault as fault:
            raise instance.explain(fault, content.name) from None
    for caution in [
        *map(reworded, cautions),
        *(() if asked else ignored_keywords(request, stated)),
    ]:
        warnings.warn(caution, stacklevel=2)
    result: Result = RESULTS[stated.name](instance, accepted)
    result._warn_if_rough(stacklevel=2)
    return result
