"""The NetworkX backend. Its functions have NetworkX's signatures, return shapes and exceptions.
One that cannot honour a call raises NotImplementedError, which lets NetworkX fall back."""

import importlib
from collections.abc import Callable
from functools import wraps
from typing import Any

from .._backend_info import FUNCTIONS
from .._errors import InputError
from .._prepared import Graph
from . import prepared
from .priority import should_run as should_run

_ONLY_SEARCHES = "NetworkX can only search a berge.Graph; give this function the NetworkX graph"


def convert_from_nx(graph: Any, **_: Any) -> Any:
    """Each function reads the graph itself, so that no stale copy can be solved in its place.
    Dropping the cache spares the user NetworkX's warning about such copies."""
    cache = getattr(graph, "__networkx_cache__", None) or {}
    cache.get("backends", {}).pop("berge", None)
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    if isinstance(result, Graph):
        raise NotImplementedError(_ONLY_SEARCHES)
    return result


def _on_prepared(name: str) -> Callable[..., Any]:
    if name not in prepared.FUNCTIONS:
        raise NotImplementedError(_ONLY_SEARCHES)
    return prepared.FUNCTIONS[name]


def _declining(function: Callable[..., Any]) -> Callable[..., Any]:
    """NetworkX computes with much that Berge refuses, such as NaN or huge integers."""

    @wraps(function)
    def call(*arguments: Any, **keywords: Any) -> Any:
        is_prepared = isinstance(arguments[0] if arguments else keywords.get("G"), Graph)
        try:
            return (_on_prepared(function.__name__) if is_prepared else function)(
                *arguments, **keywords
            )
        except (InputError, ArithmeticError) as error:
            raise NotImplementedError(str(error)) from error

    return call


for _module, _names in FUNCTIONS.items():
    _functions = vars(importlib.import_module(f"{__name__}.{_module}"))
    globals().update({name: _declining(_functions[name]) for name in _names.split()})
