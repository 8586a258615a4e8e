"""Runs NetworkX's own tests against the backend, and shows that they reach it.

NetworkX's test mode sends every call that it can to the backend, and runs its own code for the
rest. So passing alone would show little: this also counts the calls, and fails unless the solver
answered each function of the backend. The tests in exceptions.toml must fail, and no others.
"""

import os
import sys
import tempfile
import tomllib
from collections import Counter
from pathlib import Path

import pytest

MODULES = """
    tests.test_matching tests.test_planarity tests.test_planar_drawing tests.test_dag tests.test_euler
    bipartite.tests.test_matching bipartite.tests.test_basic
    components.tests.test_connected components.tests.test_strongly_connected
    components.tests.test_weakly_connected
    components.tests.test_biconnected tests.test_bridges connectivity.tests.test_edge_kcomponents
    shortest_paths.tests.test_weighted shortest_paths.tests.test_unweighted
    shortest_paths.tests.test_dense shortest_paths.tests.test_dense_numpy
    shortest_paths.tests.test_generic tree.tests.test_mst
    flow.tests.test_maxflow flow.tests.test_maxflow_large_graph flow.tests.test_mincost
    flow.tests.test_networksimplex
    connectivity.tests.test_stoer_wagner tree.tests.test_branchings
"""
DOCTESTS = "planarity"  # the only use of is_planar


class Watcher:
    def __init__(self):
        with open(Path(__file__).with_name("exceptions.toml"), "rb") as file:
            self.exceptions = tomllib.load(file)
        self.unseen = set(self.exceptions)
        self.calls, self.solved, self.declined = Counter(), Counter(), Counter()
        self.reasons, self.tests = Counter(), set()
        self.solves = 0

    def watch(self, name, function):
        def watched(*arguments, **keywords):
            self.calls[name] += 1
            self.tests.add(os.environ.get("PYTEST_CURRENT_TEST"))
            before = self.solves
            try:
                result = function(*arguments, **keywords)
                if name.endswith("_components") and not isinstance(result, int):
                    result = iter(list(result))  # these generators solve only when they are run
                return result
            except NotImplementedError as error:
                self.declined[name] += 1
                self.reasons[str(error).split(" (")[0]] += 1
                before = self.solves
                raise
            finally:
                self.solved[name] += self.solves > before

        return watched

    def pytest_collection_modifyitems(self, items):
        import berge._networkx as backend
        from berge import _backend_info, _core

        def counted(original):
            def solve(*arguments):
                self.solves += 1
                return original(*arguments)

            return solve

        for name in "solve", "next_tree", "fill_distances":
            setattr(_core, name, counted(getattr(_core, name)))
        self.names = list(_backend_info.get_info()["functions"])
        for name in self.names:
            setattr(backend, name, self.watch(name, getattr(backend, name)))
        for item in items:
            name = (
                f"{item.path.parent.parent.name}/{item.path.name}::{item.nodeid.split('::', 1)[1]}"
            )
            if name in self.exceptions:
                self.unseen.discard(name)
                reason = self.exceptions[name]
                item.add_marker(
                    pytest.mark.xfail(reason=reason, strict=True, raises=AssertionError)
                )

    def report(self):
        print(f"\n{len(self.tests)} tests called the backend.\n")
        print(f"{'function':42}{'calls':>8}{'solved':>8}{'declined':>10}")
        for name in self.names:
            print(f"{name:42}{self.calls[name]:8}{self.solved[name]:8}{self.declined[name]:10}")
        for reason, count in self.reasons.most_common():
            print(f"Declined {count} times: {reason}")
        faults = [f"never solved: {name}" for name in self.names if not self.solved[name]]
        faults += [f"no such test: {name}" for name in sorted(self.unseen)]
        print(*faults, sep="\n")
        return bool(faults)


def main():
    os.environ.update(NETWORKX_TEST_BACKEND="berge", NETWORKX_FALLBACK_TO_NX="True")
    watcher = Watcher()
    modules = [f"networkx.algorithms.{name}" for name in [*MODULES.split(), DOCTESTS]]
    modules.append("networkx.generators.tests.test_ego")
    options = ["-q", "-rfEx", "-p", "no:cacheprovider", "--disable-warnings", *sys.argv[1:]]
    options = ["-k", "not arborescence_iterator", *options]  # thousands of calls, all declined
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)  # away from this project's settings for pytest
        status = pytest.main([*options, "--doctest-modules", "--pyargs", *modules], [watcher])
    return watcher.report() or int(status)


if __name__ == "__main__":
    sys.exit(main())
