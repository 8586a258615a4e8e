/* Maximum flow and minimum cut: how much can get from one node, the source, to another, the sink,
 * and where is the bottleneck?
 *
 * A flow puts an amount on each edge, from 0 up to its capacity, so that as much enters as leaves
 * each node but the source and the sink. Its value is what leaves the source, less what enters it.
 * An undirected edge carries up to its capacity either way, and a negative amount runs from its
 * second end to its first.
 *
 * The witness is a cut: a set of nodes that holds the source and not the sink. All of a flow's
 * value must leave that set, so a flow whose value is the capacity of the edges that leave it is
 * maximum. If the flow has no limit, the witness is a path of infinite capacity. See
 * docs/max-flow.md. */
#ifndef BERGE_MAX_FLOW_H
#define BERGE_MAX_FLOW_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* Which kind of answer a flow problem has. */
typedef enum berge_flow_outcome {
  BERGE_FLOW_OPTIMAL = 0,   /* a best flow */
  BERGE_FLOW_UNBOUNDED = 1, /* every flow can be improved */
  BERGE_FLOW_INFEASIBLE = 2 /* no flow exists; only in minimum-cost flow */
} berge_flow_outcome;

/* A maximum flow with a minimum cut, or a path that carries any amount. The fields that the outcome
 * does not call for are zero or NULL. */
typedef struct berge_max_flow_result {
  berge_flow_outcome outcome; /* BERGE_FLOW_OPTIMAL or BERGE_FLOW_UNBOUNDED */
  bool exact;                 /* whether no capacity was rounded */
  int32_t exponent;           /* amounts are in units of 10^exponent */
  berge_decimal value;        /* if optimal: the value of the flow */
  /* NOT CHECKED: how far rounding the capacities can have moved the maximum. */
  berge_decimal error_bound;
  const int64_t *flow; /* if optimal: for each edge, the amount on it */
  /* If optimal: for each node, 0 if it could still send more to the sink, and else 1. It is checked
   * that the nodes marked 1 are the source's side of a minimum cut. That they are the largest such
   * side, and so the same for every maximum flow, is NOT CHECKED. */
  const uint8_t *source_side;
  /* If unbounded: edges of infinite capacity, in order from the source to the sink. */
  const berge_edge *path;
  uint32_t path_length; /* the number of those edges */
} berge_max_flow_result;

/* Finds a maximum flow from `source` to `sink` and a minimum cut, and checks them. `capacities` has
 * a number for each edge, or is NULL for all 1; make it with BERGE_NUMBERS_CAPACITIES if some are
 * infinite. Free `*result` with berge_free.
 *
 * BERGE_INVALID if a capacity is negative, or unless source and sink are two different nodes.
 * O(n^2 m) time at worst, and far less on most networks; O(n + m) space. See examples/flows.c. */
BERGE_API berge_status berge_max_flow(const berge_graph *graph, const berge_numbers *capacities,
                                      berge_node source, berge_node sink,
                                      const berge_options *options, berge_max_flow_result **result,
                                      berge_error *error);

/* Checks a maximum flow from any solver. `flow` has an amount for each edge, in the capacities'
 * units, and `source_side` an entry for each node.
 *
 * BERGE_OK if `flow` is a flow of the given value, and the nodes whose `source_side` is not 0 are a
 * cut of that capacity; otherwise BERGE_REJECTED. The arrays may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_max_flow(const berge_graph *graph,
                                            const berge_numbers *capacities, berge_node source,
                                            berge_node sink, berge_decimal value,
                                            const int64_t *flow, const uint8_t *source_side,
                                            const berge_options *options, berge_error *error);

/* Checks that the flow has no limit. BERGE_OK if path[0..length-1] are edges of infinite capacity
 * that lead from the source to the sink; otherwise BERGE_REJECTED. */
BERGE_API berge_status berge_check_max_flow_unbounded(
    const berge_graph *graph, const berge_numbers *capacities, berge_node source, berge_node sink,
    const berge_edge *path, size_t length, const berge_options *options, berge_error *error);

#endif
