"""Which question an outside answer is held to: the caller's, or else the one that it states."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from . import _core, _schema
from ._errors import Error, InputError
from ._input import Request
from ._instance import Instance
from ._schema import PROBLEMS, Problem
from ._types import Column

# For each keyword that says how a graph is read, what a problem must want for it to matter.
_MATTERS_TO = {
    "weight": _schema.WEIGHTS | _schema.CAPACITIES | _schema.COSTS,
    "capacity": _schema.CAPACITIES,
    "cost": _schema.COSTS,
    "lower": _schema.COSTS,
    "supply": _schema.COSTS,
}


def require_known(role: str, given: Iterable[str], known: Iterable[str]) -> None:
    names = list(known)
    for name in given:
        if name not in names:
            raise InputError(f"{role}: {name!r} is not one of {names}")


def time_word(time: Column) -> str | None:
    """How a question names its times: as the command's --time would."""
    if time is None or isinstance(time, str):
        return time
    return str(time + 1) if isinstance(time, int) else "time"


def time_column(word: Any) -> Any:
    """The column that such a word means."""
    if word == "none":
        return None
    return int(word) - 1 if isinstance(word, str) and word.isascii() and word.isdigit() else word


class Question(NamedTuple):
    """A problem with the options that are part of its claim, by their keywords."""

    problem: Problem
    options: Mapping[str, Any]

    @classmethod
    def of(cls, name: str, options: Mapping[str, Any]) -> "Question":
        """`name` is that of the command, or of the function."""
        name = str(name).replace("_", "-")
        require_known("problem", [name], PROBLEMS)
        problem = PROBLEMS[name]
        keywords = [o.keyword for o in problem.options if o.kind in ("flag", "node", "time")]
        require_known("options", options, keywords)
        return cls(problem, options)

    @property
    def wanted(self) -> int:
        given = (self.options.get(option.keyword) or None for option in self.problem.options)
        return self.problem.wanted_with(tuple(given))

    def native(
        self, instance: Instance, by_column: bool, kind: type[Error] = InputError
    ) -> "tuple[str, _core.Settings]":
        def setting(option: _schema.Option) -> int | str | None:
            value = by_column if option.kind == "sides" else self.options.get(option.keyword)
            if option.kind == "node" and value is not None:
                return instance.require(value, option.keyword, kind)
            if option.kind == "time":
                return time_word(value)
            return True if value else None

        return self.problem.name, tuple(map(setting, self.problem.options))


def ignored_keywords(request: Request, problem: Problem) -> Iterator[str]:
    """A warning for each keyword that the caller gave, and that the problem has no use for."""
    ignored = [
        name
        for name, wanted in _MATTERS_TO.items()
        if not (
            request.wanted & wanted or request.is_default(name) or getattr(request, name) is None
        )
    ]
    if request.sides is not None and not request.by_column and not request.wanted & _schema.SIDES:
        ignored.append("sides")
    for name in ignored:
        yield f"`{name}` has no effect on the answer's question, which is {problem.name}"
