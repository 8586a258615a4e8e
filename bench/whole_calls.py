"""The first table of a suite: the user's whole call from Python, on the data that users hold.

Berge and its peers start from the same arrays, and end with arrays or objects that say the same.
Berge's time includes its check. A ratio is the fastest peer's time over Berge's.
"""

import argparse
import importlib

from whole.graphs import Graphs
from whole.race import add_options, report

# By the suite's name in `make bench-NAME`: its title, and the module and function of its groups.
# Only that module's peers are imported.
SUITES = {
    "matching": ("Maximum matching", "matchings", "matching_groups"),
    "bipartite": ("Bipartite matching", "matchings", "bipartite_groups"),
    "weighted": ("Weighted matching", "matchings", "weighted_groups"),
    "assignment": ("Assignment", "assignment", "groups"),
    "components": ("Components", "searches", "component_groups"),
    "paths": ("Shortest paths and spanning trees", "searches", "path_groups"),
    "max_flow": ("Maximum flow", "flows", "max_flow_groups"),
    "min_cost_flow": ("Minimum-cost flow", "flows", "min_cost_groups"),
    "capacitated_assignment": ("Assignment with capacities", "capacities", "groups"),
    "reading": ("Reading", "reading", "groups"),
    "blocks": ("Blocks", "structure", "block_groups"),
    "euler_tour": ("Euler tours", "structure", "euler_groups"),
    "planarity": ("Planarity", "structure", "planarity_groups"),
    "arborescence": ("Arborescences", "optima", "tree_groups"),
    "min_ratio_cycle": ("The cycle of best ratio", "optima", "ratio_groups"),
    "min_cut": ("Minimum cuts", "optima", "cut_groups"),
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("suite", choices=SUITES)
    add_options(parser)
    settings = parser.parse_intermixed_args()
    name, module, function = SUITES[settings.suite]
    groups = getattr(importlib.import_module(f"whole.{module}"), function)
    report(
        f"{name}: whole calls from Python", groups(Graphs(settings.seed, settings.scale)), settings
    )


if __name__ == "__main__":
    main()
