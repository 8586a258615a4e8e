"""Graph algorithms that prove their answers.

Each function solves a problem, has a formally verified checker accept the answer with its witness,
and returns both as a Result. See Input for what a graph may be.
"""

import importlib
from types import ModuleType

from . import _core
from ._all_pairs import AllPairs, all_pairs, shortest_path_trees
from ._arborescences import Arborescence, arborescence
from ._batch import Assignments
from ._blocks import Blocks, blocks
from ._check import check
from ._claim import Claim
from ._cuts import MinCut, min_cut
from ._errors import Error, InputError, InternalError, LimitError, RejectedError, RoundingWarning
from ._euler_tour import EulerTour, euler_tour
from ._input import Input
from ._min_ratio_cycle import MinRatioCycle, min_ratio_cycle
from ._nearby import Nearby
from ._preferences import Preferences
from ._prepared import Graph
from ._problems import (
    assignment,
    bipartite,
    bipartite_matching,
    components,
    matching,
    max_flow,
    min_cost_flow,
    planarity,
    shortest_paths,
    spanning_tree,
    topological_order,
    weighted_matching,
)
from ._result import Result
from ._results import (
    Assignment,
    Bipartite,
    BipartiteMatching,
    Components,
    Matching,
    MaxFlow,
    MinCostFlow,
    Planarity,
    ShortestPaths,
    SpanningTree,
    TopologicalOrder,
    WeightedMatching,
)
from ._stable_matching import StableMatching, stable_matching

__version__ = _core.version

__all__ = [
    "AllPairs",
    "Arborescence",
    "Assignment",
    "Assignments",
    "Bipartite",
    "BipartiteMatching",
    "Blocks",
    "Claim",
    "Components",
    "Error",
    "EulerTour",
    "Graph",
    "Input",
    "InputError",
    "InternalError",
    "LimitError",
    "Matching",
    "MaxFlow",
    "MinCostFlow",
    "MinCut",
    "MinRatioCycle",
    "Nearby",
    "Planarity",
    "Preferences",
    "RejectedError",
    "Result",
    "RoundingWarning",
    "ShortestPaths",
    "SpanningTree",
    "StableMatching",
    "TopologicalOrder",
    "WeightedMatching",
    "all_pairs",
    "arborescence",
    "assignment",
    "bipartite",
    "bipartite_matching",
    "blocks",
    "check",
    "components",
    "euler_tour",
    "matching",
    "max_flow",
    "min_cost_flow",
    "min_cut",
    "min_ratio_cycle",
    "planarity",
    "shortest_path_trees",
    "shortest_paths",
    "spanning_tree",
    "stable_matching",
    "topological_order",
    "weighted_matching",
]


def __getattr__(name: str) -> ModuleType:
    """berge.scipy imports NumPy, so it is loaded only when it is used."""
    if name != "scipy":
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return importlib.import_module(f"{__name__}.{name}")
