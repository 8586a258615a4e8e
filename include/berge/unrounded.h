/* Unrounded answers: those about numbers with all their digits. You need this header only for
 * numbers that are too long, or too different in size, to be whole multiples of one unit.
 *
 * A solver first works with its numbers rounded to one grid, as berge/numbers.h describes. If that
 * would lose digits that matter, as when 1e18 stands beside 0.1, and the set has kept its digits
 * (BERGE_NUMBERS_WIDE), it solves again without any rounding. berge_unrounded_of then gives the
 * numbers of the witness, with all their digits: read them with berge_numbers_get or
 * berge_numbers_format. The result's own arrays hold the same numbers rounded to its exponents,
 * which may differ from those of the input; they are for reading only. Its `value` is exact unless
 * that takes over 38 digits.
 *
 * Each check here does as the one of the problem's own header, and returns BERGE_OK or
 * BERGE_REJECTED. But it is about the numbers as they were given, and takes the numbers of the
 * witness as sets in place of arrays. Make those with BERGE_NUMBERS_WIDE, so that they keep their
 * digits. See docs/numbers.md. */
#ifndef BERGE_UNROUNDED_H
#define BERGE_UNROUNDED_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* The numbers of an unrounded witness. The fields that the problem and its outcome do not call for
 * are NULL. Later releases may add fields at the end. */
typedef struct berge_unrounded {
  /* For each node, its potential, distance or dual value. The duals of a weighted matching are on
   * the scale of the weights here, and not doubled. */
  const berge_numbers *by_node;
  /* For each edge, its flow. In an undirected minimum-cost flow that is the net flow from source to
   * target, and `both_ways` is what goes each way besides. For a minimum cut, `flow` has the amount
   * of each push. */
  const berge_numbers *flow, *both_ways;
  /* For each set of a weighted matching or an arborescence, its dual value. */
  const berge_numbers *by_set;
  /* The sets of a weighted matching come in layers, and only those of one layer are nested.
   * node_set[k * n + v] is the smallest set of layer k that holds v, or BERGE_NONE. */
  const uint32_t *node_set;
  uint32_t layers; /* the number of those layers */
  /* For the cycle of best ratio: the time of each node's potential, whose weight is in
   * `by_node`. */
  const berge_numbers *time_by_node;
} berge_unrounded;

/* The unrounded witness of a result that any solver returned, or NULL if the result's own arrays
 * are its witness. It belongs to the result, and is freed with it. */
BERGE_API const berge_unrounded *berge_unrounded_of(const void *result);

/* The value that a check has proved, such as a matching's weight. The caller provides it, and the
 * check fills it in. */
typedef struct berge_proved_value {
  berge_decimal value; /* the value, cut to 38 digits if it has more */
  /* NOT CHECKED: how far that can be from the true value; zero if it is exact, or if no bound is
   * known. */
  berge_decimal error_bound;
  bool exact;           /* whether nothing was rounded or cut */
  uint64_t reserved[4]; /* for later releases */
} berge_proved_value;

/* Does as berge_check_assignment, for the weights with all their digits. For a result of the
 * solver, `potential` is the `by_node` of berge_unrounded_of. `proved`, unless NULL, receives the
 * total weight. */
BERGE_API berge_status berge_check_unrounded_assignment(
    const berge_graph *graph, const uint8_t *side, const berge_numbers *weights, unsigned flags,
    const berge_edge *edges, size_t size, const berge_numbers *potential,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

/* Does as berge_check_dense_assignment, for the weights with all their digits. For a result of the
 * solver, `potential` is the `by_node` of berge_unrounded_of. `proved`, unless NULL, receives the
 * total weight. */
BERGE_API berge_status berge_check_unrounded_dense_assignment(
    size_t rows, size_t columns, const berge_numbers *weights, unsigned flags,
    const berge_edge *edges, size_t size, const berge_numbers *potential,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

/* Does as berge_check_weighted_matching, for the weights with all their digits. The duals are as in
 * a berge_unrounded: `node_dual` is its `by_node`, and `set_dual` its `by_set`. `node_set` has
 * `layers` times n entries, and `set_parent` one for each of `set_dual`. `proved`, unless NULL,
 * receives the total weight. */
BERGE_API berge_status berge_check_unrounded_weighted_matching(
    const berge_graph *graph, const berge_numbers *weights, unsigned flags, const berge_edge *edges,
    size_t size, const berge_numbers *node_dual, const berge_numbers *set_dual,
    const uint32_t *set_parent, const uint32_t *node_set, size_t layers, const uint32_t *cover,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

/* Does as berge_check_shortest_paths, for the weights with all their digits. For a result of the
 * solver, `distance` is the `by_node` of berge_unrounded_of. `proved`, unless NULL, receives the
 * distance to `target`; zero if that is BERGE_NONE or out of reach. */
BERGE_API berge_status berge_check_unrounded_shortest_paths(
    const berge_graph *graph, const berge_numbers *weights, berge_node source, berge_node target,
    const berge_numbers *distance, const berge_edge *parent, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

/* Does as berge_check_negative_cycle, for the weights with all their digits. `proved`, unless NULL,
 * receives the cycle's weight. */
BERGE_API berge_status berge_check_unrounded_negative_cycle(
    const berge_graph *graph, const berge_numbers *weights, berge_node source,
    const berge_edge *path, size_t path_length, const berge_edge *cycle, size_t cycle_length,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

/* Does as berge_check_spanning_tree, for the weights with all their digits. `proved`, unless NULL,
 * receives the forest's weight. */
BERGE_API berge_status berge_check_unrounded_spanning_tree(
    const berge_graph *graph, const berge_numbers *weights, berge_goal goal,
    const berge_edge *edges, size_t size, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

/* Does as berge_check_max_flow, for the capacities with all their digits. For a result of the
 * solver, `flow` is that of berge_unrounded_of. `proved`, unless NULL, receives the flow's
 * value. */
BERGE_API berge_status berge_check_unrounded_max_flow(
    const berge_graph *graph, const berge_numbers *capacities, berge_node source, berge_node sink,
    const berge_numbers *flow, const uint8_t *source_side, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

/* Does as berge_check_min_cost_flow, for the numbers with all their digits. `flow`, `both_ways` and
 * `potential` are as in a berge_unrounded, so the flow goes by edge and not by arc; `both_ways` may
 * be NULL for zeros. `proved`, unless NULL, receives the flow's cost. That sum, here and in the
 * solver's result, is NOT CHECKED: plain code multiplies it out.
 *
 * Supplies that came out of floating-point arithmetic seldom sum to zero. So a flow may miss a
 * supply that is no integer and has 15 digits or more, by one in its 15th digit. It is then proved
 * cheapest for the supplies that it does meet, and is not exact. */
BERGE_API berge_status berge_check_unrounded_min_cost_flow(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const berge_numbers *flow,
    const berge_numbers *both_ways, const berge_numbers *potential, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

/* Does as berge_check_min_cost_flow_infeasible, for the numbers with all their digits. The costs
 * matter only in that an infinite one removes its edge. */
BERGE_API berge_status berge_check_unrounded_min_cost_flow_infeasible(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const uint8_t *in_set,
    const berge_options *options, berge_error *error);

/* Does as berge_check_min_cost_flow_unbounded, for the numbers with all their digits. `flow` and
 * `both_ways` are as in a berge_unrounded. */
BERGE_API berge_status berge_check_unrounded_min_cost_flow_unbounded(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const berge_numbers *flow,
    const berge_numbers *both_ways, const uint32_t *cycle, size_t length,
    const berge_options *options, berge_error *error);

#endif
