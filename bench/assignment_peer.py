"""Times SciPy on one instance from assignment.cpp, and prints the seconds and the optimum.

Usage: assignment_peer.py FILE dense|sparse ROWS COLUMNS RUNS cpu|wall

The file holds 64-bit integers: the weights, and if sparse each edge's row and then its column.
SciPy gets them as the doubles that it computes in, converted before the clock starts.
"""

import statistics
import sys
import time

import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.sparse import csr_array
from scipy.sparse.csgraph import min_weight_full_bipartite_matching


def main() -> None:
    path, form, rows, columns, runs, clock_name = sys.argv[1:]
    numbers = np.fromfile(path, dtype=np.int64)
    shape = (int(rows), int(columns))
    if form == "dense":
        solver, matrix = linear_sum_assignment, numbers.astype(np.float64).reshape(shape)
    else:
        weights, row_of, column_of = numbers.reshape(3, -1)
        ends = (row_of.astype(np.int32), column_of.astype(np.int32))
        solver = min_weight_full_bipartite_matching
        matrix = csr_array((weights.astype(np.float64), ends), shape=shape)

    clock = time.process_time if clock_name == "cpu" else time.perf_counter
    seconds: list[float] = []
    while len(seconds) < int(runs) and sum(seconds) < 3 and sum(seconds[:1]) < 1:
        start = clock()
        chosen = solver(matrix)
        seconds.append(clock() - start)
    print(statistics.median(seconds), int(matrix[chosen].sum()))


if __name__ == "__main__":
    main()
