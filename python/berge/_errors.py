"""The exceptions, and the translation of the library's faults into them."""

import inspect
import re
import warnings
from collections.abc import Callable

from . import _core
from ._types import NONE, Edge, Node


class Error(Exception):
    """The base of Berge's exceptions."""

    __module__ = "berge"
    node: Node = None
    """The node at fault, or None."""
    edge: Edge | None = None
    """The edge at fault, or None."""


class InputError(Error, ValueError):
    """The graph, its numbers, an argument or a certificate is malformed."""

    __module__ = "berge"


class LimitError(Error, OverflowError):
    """A stated limit is exceeded, or `exact=True` forbids the rounding that is needed."""

    __module__ = "berge"


class RejectedError(Error, ValueError):
    """The checker does not accept an outside answer."""

    __module__ = "berge"


class InternalError(Error, RuntimeError):
    """A fault in Berge: the checker rejected the solver's answer."""

    __module__ = "berge"


class RoundingWarning(UserWarning):
    """The error bound of a result exceeds a billionth of its value."""

    __module__ = "berge"


_BY_STATUS = {1: RejectedError, 2: InputError, 3: LimitError}
_FLAG = re.compile(
    r"(?<![\w-])--(row-names|[a-z]+)((?<=sides) columns)?"
    r"(?: (yes|no|matrix|adjacency|choices|ranks|pairs|none)\b)?"
)


def _as_keyword(flag: re.Match[str]) -> str:
    name = {"supplies": "supply", "undirected": "directed=False"}.get(flag[1], flag[1])
    name = name.replace("-", "_")
    if flag[3]:
        value = {"yes": "True", "no": "False"}.get(flag[3], f'"{flag[3]}"')
        return f"{name}={value}"
    return 'sides="columns"' if flag[2] else f"`{name}`"


def reworded(cause: str) -> str:
    """The toolkit's messages name the command's flags; here those are keyword arguments."""
    return _FLAG.sub(_as_keyword, cause)


def warn(cause: str) -> None:
    """Passes on a warning of the library's, as from the line that called Berge."""
    frame, level = inspect.currentframe(), 1
    while frame and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    warnings.warn(reworded(cause), stacklevel=level)


def explain(
    fault: _core.Fault,
    place: str = "",
    node_at: Callable[[int], Node] | None = None,
    edge_at: Callable[[int], Edge] | None = None,
) -> Error:
    """The exception for a fault, naming its place, and its node and edge as the user does."""
    status, cause, v, e, line = fault.args
    node = node_at(v) if node_at and v != NONE else None
    edge = edge_at(e) if edge_at and e != NONE else None
    culprits = [
        f"{noun} {name!r:.120}"
        for noun, name in (("node", node), ("edge", edge))
        if name is not None
    ]
    message = reworded(cause) + (f" ({'; '.join(culprits)})" if culprits else "")
    if place:
        message = f"{place}:{line}: {message}" if line else f"{place}: {message}"
    error = _BY_STATUS.get(status, InternalError)(message)
    error.node, error.edge = node, edge
    return error
