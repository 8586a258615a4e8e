/* The cycle of best ratio: of least or greatest mean weight, or weight over time.
 *
 * Each edge has a weight of any sign, and a time that is not negative. A cycle's ratio is its total
 * weight divided by its total time; if every time is 1, that is its mean weight. A loop is a cycle,
 * and so is an undirected edge, there and back. A cycle that takes no time has no ratio, and is
 * passed over.
 *
 * The witness gives each node a level, which stays the same or rises along every edge, so that a
 * cycle cannot leave its level. It also gives each node a potential, p(v) = potential_weight[v] - r
 * * potential_time[v], where r is the ratio found. Every edge uv within a level has weight - r *
 * time >= p(v) - p(u). Round a cycle the potentials cancel, so none has a smaller ratio. For the
 * greatest ratio the inequality is reversed.
 *
 * The witness that there is no cycle is a level that rises along every edge. See
 * docs/min-ratio-cycle.md. */
#ifndef BERGE_MIN_RATIO_CYCLE_H
#define BERGE_MIN_RATIO_CYCLE_H

#include <berge/unrounded.h>

/* A cycle of the best ratio, or the levels that show that there is no cycle. */
typedef struct berge_min_ratio_cycle_result {
  /* True if the graph has no cycle. Then the length and the totals are zero, and all arrays but
   * `level` are NULL. */
  bool acyclic;
  uint32_t cycle_length; /* the number of the cycle's nodes and edges */
  /* Its nodes, in order; all are different, and the least comes first. */
  const berge_node *cycle_nodes;
  /* Its edges: cycle[i] leads from cycle_nodes[i] to the next node. */
  const berge_edge *cycle;
  berge_decimal value; /* its weight: the ratio is exactly value / time */
  berge_decimal time;  /* its time, which is positive */
  /* NOT CHECKED: how far rounding can have moved the cycle's weight. */
  berge_decimal error_bound;
  bool exact; /* whether no number was rounded */
  /* The two parts of a potential are in units of 10^weight_exponent and 10^time_exponent. */
  int32_t weight_exponent, time_exponent;
  const uint32_t *level; /* for each node, its level */
  /* For each node, the two parts of its potential. */
  const int64_t *potential_weight, *potential_time;
} berge_min_ratio_cycle_result;

/* Finds a cycle of the best ratio, or shows that there is no cycle, and checks the answer.
 * `weights` and `times` have a number for each edge, or are NULL for all 1. `flags` is
 * BERGE_MINIMIZE, BERGE_MAXIMIZE, or 0 for the least ratio. Free `*result` with berge_free.
 *
 * BERGE_INVALID for a time that is negative or infinite. Also if there are cycles but no best
 * ratio: none of them takes time, or one that takes none has a negative weight (when maximising, a
 * positive one). O(n + m) space. */
BERGE_API berge_status berge_min_ratio_cycle(const berge_graph *graph, const berge_numbers *weights,
                                             const berge_numbers *times, unsigned flags,
                                             const berge_options *options,
                                             berge_min_ratio_cycle_result **result,
                                             berge_error *error);

/* Checks a cycle of best ratio from any solver. The problem is given as to berge_min_ratio_cycle,
 * and the arrays are as in its result. `weight` and `time`, unless NULL, receive the cycle's
 * totals.
 *
 * BERGE_OK if the `length` nodes and edges are a cycle that takes time, and the levels and
 * potentials show that none has a better ratio; otherwise BERGE_REJECTED. Those arrays may hold any
 * values. Linear time. */
BERGE_API berge_status berge_check_min_ratio_cycle(
    const berge_graph *graph, const berge_numbers *weights, const berge_numbers *times,
    unsigned flags, const berge_node *cycle_nodes, const berge_edge *cycle, size_t length,
    const uint32_t *level, const int64_t *potential_weight, const int64_t *potential_time,
    const berge_options *options, berge_proved_value *weight, berge_proved_value *time,
    berge_error *error);

/* Does as berge_check_min_ratio_cycle, for the numbers with all their digits: see
 * berge/unrounded.h. For a result of the solver, the two parts of the potentials are the `by_node`
 * and `time_by_node` of berge_unrounded_of. */
BERGE_API berge_status berge_check_unrounded_min_ratio_cycle(
    const berge_graph *graph, const berge_numbers *weights, const berge_numbers *times,
    unsigned flags, const berge_node *cycle_nodes, const berge_edge *cycle, size_t length,
    const uint32_t *level, const berge_numbers *potential_weight,
    const berge_numbers *potential_time, const berge_options *options, berge_proved_value *weight,
    berge_proved_value *time, berge_error *error);

/* Checks that a graph has no cycle. `level` has an entry for each node. The weights and flags
 * matter only in that an infinitely bad weight removes its edge.
 *
 * BERGE_OK if the level rises along every edge; otherwise BERGE_REJECTED. Linear time. */
BERGE_API berge_status berge_check_min_ratio_cycle_acyclic(const berge_graph *graph,
                                                           const berge_numbers *weights,
                                                           unsigned flags, const uint32_t *level,
                                                           const berge_options *options,
                                                           berge_error *error);

#endif
