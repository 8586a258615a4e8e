/* Minimum-cost flow in its plainest form, and the two methods that solve it. */
#ifndef BERGE_SOLVERS_MIN_COST_FLOW_TRANSSHIPMENT_H
#define BERGE_SOLVERS_MIN_COST_FLOW_TRANSSHIPMENT_H

#include "core/graph.h"
#include "solvers/max_flow/support.h"

/* A problem on a directed graph, with lower bounds of zero and finite capacities. */
typedef struct {
  const berge_graph *graph;
  const int64_t *supply;   /* the positive ones sum to less than 2^62 */
  const int64_t *capacity; /* each below 2^62 */
  const int64_t *cost;
  int64_t longest_path; /* no path or cycle has costs whose sizes sum to more; below 2^60 */

  int64_t *flow;      /* after: an optimal flow */
  int64_t *potential; /* after: they prove it optimal */
} transshipment;

/* A value for `longest_path`, from the graph and the costs. */
int64_t berge_longest_path_bound(const transshipment *p);

/* If the problem is infeasible, the flow falls short of some supply. */
berge_status berge_network_simplex(berge_run *run, const transshipment *problem);

/* Starts from a feasible flow. Leaves *solved false, and the flow feasible, if the numbers outgrow
 * the method. */
berge_status berge_cost_scaling(berge_run *run, const transshipment *problem, bool *solved);

/* Improves a nearly optimal flow and its potentials, which are at most 2^61 in size, for about
 * `budget` steps. Sets *solved to whether that made them optimal. */
berge_status berge_cancel_cycles(berge_run *run, const transshipment *problem, uint64_t budget,
                                 bool *solved);

#endif
