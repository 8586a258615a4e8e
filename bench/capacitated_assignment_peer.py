"""Times OR-Tools' minimum-cost flow on one network from capacitated_assignment.cpp.

Usage: capacitated_assignment_peer.py FILE ARCS RUNS cpu|wall

The file holds 64-bit integers: the arcs' tails, heads, capacities and costs, then the nodes'
supplies. Only the call of solve() is timed. This prints the seconds and the optimum.
"""

import statistics
import sys
import time

import numpy as np
from ortools.graph.python.min_cost_flow import SimpleMinCostFlow


def main() -> None:
    path, arcs, runs, clock_name = sys.argv[1:]
    numbers = np.fromfile(path, dtype=np.int64)
    tails, heads, capacities, costs = numbers[: 4 * int(arcs)].reshape(4, -1)
    supplies = numbers[4 * int(arcs) :]

    clock = time.process_time if clock_name == "cpu" else time.perf_counter
    seconds: list[float] = []
    while len(seconds) < int(runs) and sum(seconds) < 1:
        flow = SimpleMinCostFlow()
        flow.add_arcs_with_capacity_and_unit_cost(
            tails.astype(np.int32), heads.astype(np.int32), capacities, costs
        )
        flow.set_nodes_supplies(np.arange(len(supplies), dtype=np.int32), supplies)
        start = clock()
        status = flow.solve()
        seconds.append(clock() - start)
        if status != flow.OPTIMAL:
            sys.exit(f"OR-Tools ends with {status}")
    print(statistics.median(seconds), flow.optimal_cost())


if __name__ == "__main__":
    main()
