/* The cycle of least mean weight, or of least weight over time.
 *
 * Each edge has a weight of any sign, and a time that is not negative. A cycle's ratio is its total
 * weight over its total time; if every time is 1, that is its mean weight. A loop is a cycle, and so
 * is an undirected edge, there and back. A cycle that takes no time has no ratio, and is passed over.
 *
 * The witness is a level for each node, which falls along no edge, so that a cycle stays on one level;
 * and a potential p(v) = potential_weight[v] - r * potential_time[v], where r is the ratio found.
 * Every edge uv within a level has weight - r * time >= p(v) - p(u), so no cycle has a smaller ratio.
 * For the greatest ratio the inequality is reversed.
 *
 * The witness that there is no cycle is a level that rises along every edge. */
#ifndef BERGE_MIN_RATIO_CYCLE_H
#define BERGE_MIN_RATIO_CYCLE_H

#include <berge/unrounded.h>

typedef struct berge_min_ratio_cycle_result {
  /* If true, the length and the totals are zero, and all arrays but `level` are NULL. */
  bool acyclic;
  uint32_t cycle_length;
  const berge_node *cycle_nodes; /* all different; the least comes first */
  const berge_edge *cycle;       /* edge i leads from node i to the next */
  berge_decimal value;           /* the cycle's weight: the ratio is exactly value / time */
  berge_decimal time;            /* the cycle's time, which is positive */
  berge_decimal error_bound; /* NOT CHECKED: how far rounding can have moved the cycle's weight */
  bool exact;                /* whether no number was rounded */
  int32_t weight_exponent, time_exponent; /* of the units of the two parts of a potential */
  const uint32_t *level;                  /* for each node */
  const int64_t *potential_weight, *potential_time; /* for each node */
} berge_min_ratio_cycle_result;

/* Finds a cycle of the best ratio, or shows that there is no cycle, and checks that.
 *
 * NULL weights or times are all 1. `flags` is BERGE_MINIMIZE, BERGE_MAXIMIZE, or 0 for the least
 * ratio. BERGE_INVALID for a time that is negative or infinite. Also if there are cycles but no best
 * ratio: none of them takes time, or one that takes none has a negative weight (when maximising, a
 * positive one). O(n + m) space. */
BERGE_API berge_status berge_min_ratio_cycle(const berge_graph *graph, const berge_numbers *weights,
                                             const berge_numbers *times, unsigned flags,
                                             const berge_options *options,
                                             berge_min_ratio_cycle_result **result,
                                             berge_error *error);

/* BERGE_OK if the `length` nodes and edges are a cycle that takes time, and the levels and potentials
 * show that none has a better ratio; otherwise BERGE_REJECTED. Those arrays may hold any values.
 * `weight` and `time`, unless NULL, receive the cycle's totals. Linear time. */
BERGE_API berge_status berge_check_min_ratio_cycle(
    const berge_graph *graph, const berge_numbers *weights, const berge_numbers *times,
    unsigned flags, const berge_node *cycle_nodes, const berge_edge *cycle, size_t length,
    const uint32_t *level, const int64_t *potential_weight, const int64_t *potential_time,
    const berge_options *options, berge_proved_value *weight, berge_proved_value *time,
    berge_error *error);

/* The same for the numbers as they were given: see berge/unrounded.h. */
BERGE_API berge_status berge_check_unrounded_min_ratio_cycle(
    const berge_graph *graph, const berge_numbers *weights, const berge_numbers *times,
    unsigned flags, const berge_node *cycle_nodes, const berge_edge *cycle, size_t length,
    const uint32_t *level, const berge_numbers *potential_weight,
    const berge_numbers *potential_time, const berge_options *options, berge_proved_value *weight,
    berge_proved_value *time, berge_error *error);

/* BERGE_OK if the level rises along every edge; otherwise BERGE_REJECTED. The weights and flags say
 * which edges are removed. Linear time. */
BERGE_API berge_status berge_check_min_ratio_cycle_acyclic(const berge_graph *graph,
                                                           const berge_numbers *weights,
                                                           unsigned flags, const uint32_t *level,
                                                           const berge_options *options,
                                                           berge_error *error);

#endif
