/* Answers about the numbers as they were given.
 *
 * A solver first works on the grid of its numbers. If they are a wide set and the grid would lose
 * digits that matter, as when 1e18 stands beside 0.1, it solves again without any rounding.
 * berge_unrounded_of then gives the numbers of the witness, with all their digits: read them
 * with berge_numbers_get or berge_numbers_format. The result's own arrays hold the same numbers
 * rounded to its exponents, which may differ from those of the input; they are for reading only.
 * Its `value` is exact unless that takes over 38 digits.
 *
 * Each check here is that of the problem's own header, but for the numbers as given, and with sets
 * for the numbers of the witness. Make those with BERGE_NUMBERS_WIDE, so that they keep their
 * digits. `proved`, unless NULL, receives the value. See docs/numbers.md. */
#ifndef BERGE_UNROUNDED_H
#define BERGE_UNROUNDED_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* The fields that the problem and its outcome do not call for are NULL. Later releases may add
 * fields at the end. */
typedef struct berge_unrounded {
  /* By node: the potential, the distance, or y for a weighted matching. The duals of a matching
   * are in the units of the weights, not doubled. */
  const berge_numbers *by_node;
  /* By edge: the flow. In an undirected minimum-cost flow it is the net flow from source to target,
   * and `both_ways` is what goes each way besides. */
  const berge_numbers *flow, *both_ways;
  /* For a weighted matching: z by set. The sets come in layers, and only those of one layer are
   * nested. node_set[k * n + v] is the smallest set of layer k that holds v, or BERGE_NONE. */
  const berge_numbers *by_set;
  const uint32_t *node_set;
  uint32_t layers;
  /* For the cycle of best ratio: the time of each potential, whose weight is in `by_node`. */
  const berge_numbers *time_by_node;
} berge_unrounded;

/* The witness of a result that any solver returned, or NULL if its answer is on the grid. It is freed
 * with the result. */
BERGE_API const berge_unrounded *berge_unrounded_of(const void *result);

typedef struct berge_proved_value {
  berge_decimal value;
  berge_decimal error_bound; /* on the digits past the 38th; zero if exact, or if it is unknown */
  bool exact;
  uint64_t reserved[4]; /* for later releases */
} berge_proved_value;

BERGE_API berge_status berge_check_unrounded_assignment(
    const berge_graph *graph, const uint8_t *side, const berge_numbers *weights, unsigned flags,
    const berge_edge *edges, size_t size, const berge_numbers *potential,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

BERGE_API berge_status berge_check_unrounded_dense_assignment(
    size_t rows, size_t columns, const berge_numbers *weights, unsigned flags,
    const berge_edge *edges, size_t size, const berge_numbers *potential,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

/* `node_set` has `layers` times n entries, and `set_parent` one for each of `set_dual`. */
BERGE_API berge_status berge_check_unrounded_weighted_matching(
    const berge_graph *graph, const berge_numbers *weights, unsigned flags, const berge_edge *edges,
    size_t size, const berge_numbers *node_dual, const berge_numbers *set_dual,
    const uint32_t *set_parent, const uint32_t *node_set, size_t layers, const uint32_t *cover,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

/* The value is the distance to `target`; zero if that is BERGE_NONE or out of reach. */
BERGE_API berge_status berge_check_unrounded_shortest_paths(
    const berge_graph *graph, const berge_numbers *weights, berge_node source, berge_node target,
    const berge_numbers *distance, const berge_edge *parent, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

BERGE_API berge_status berge_check_unrounded_negative_cycle(
    const berge_graph *graph, const berge_numbers *weights, berge_node source,
    const berge_edge *path, size_t path_length, const berge_edge *cycle, size_t cycle_length,
    const berge_options *options, berge_proved_value *proved, berge_error *error);

BERGE_API berge_status berge_check_unrounded_spanning_tree(
    const berge_graph *graph, const berge_numbers *weights, berge_goal goal,
    const berge_edge *edges, size_t size, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

BERGE_API berge_status berge_check_unrounded_max_flow(
    const berge_graph *graph, const berge_numbers *capacities, berge_node source, berge_node sink,
    const berge_numbers *flow, const uint8_t *source_side, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

/* Supplies that came out of floating-point arithmetic seldom sum to zero. So a flow may miss a
 * supply that is no integer and has 15 digits or more, by one in its 15th digit. It is then proved
 * cheapest for the supplies that it does meet, and not exact. `both_ways` may be NULL for zeros.
 * The flow's cost, here and in the solver's result, is NOT CHECKED: plain code multiplies it out. */
BERGE_API berge_status berge_check_unrounded_min_cost_flow(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const berge_numbers *flow,
    const berge_numbers *both_ways, const berge_numbers *potential, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

/* The costs say which edges are removed. */
BERGE_API berge_status berge_check_unrounded_min_cost_flow_infeasible(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const uint8_t *in_set,
    const berge_options *options, berge_error *error);

BERGE_API berge_status berge_check_unrounded_min_cost_flow_unbounded(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const berge_numbers *flow,
    const berge_numbers *both_ways, const uint32_t *cycle, size_t length,
    const berge_options *options, berge_error *error);

#endif
