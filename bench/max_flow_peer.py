"""Times Hochbaum's pseudoflow code on one network from max_flow.cpp. Prints seconds and the value.

Usage: max_flow_peer.py FILE NODES SOURCE SINK RUNS cpu|wall

The file holds 64-bit integers: each arc's tail, then its head, then its capacity. The code computes
in 32 bits. It is timed until it has a minimum cut, without the pass that would make a flow, and
with whichever order of roots is faster.
"""

import statistics
import sys
import time

import numpy as np
import thinhpf  # type: ignore[import-not-found, import-untyped, unused-ignore]


def main() -> None:
    path, nodes, source, sink, runs, clock_name = sys.argv[1:]
    tails, heads, capacities = np.fromfile(path, dtype=np.int64).reshape(3, -1)
    arcs = tails.astype(np.uint32), heads.astype(np.uint32), capacities.astype(np.int32)
    clock = time.process_time if clock_name == "cpu" else time.perf_counter
    medians = []
    for order in ("fifo", "lifo"):
        seconds: list[float] = []
        while len(seconds) < int(runs) and sum(seconds) < 0.3:
            solver = thinhpf.hpf(int(nodes), len(tails), "int32", "hf", order)
            solver.add_node(int(nodes))
            solver.set_source(int(source))
            solver.set_sink(int(sink))
            solver.add_edges(*arcs)
            start = clock()
            solver.mincut()
            seconds.append(clock() - start)
        medians.append(statistics.median(seconds))
    print(min(medians), solver.compute_maxflow())


if __name__ == "__main__":
    main()
