/* Minimum-cost flow: the cheapest way to ship goods from the nodes that supply them to those that
 * demand them.
 *
 * An arc is a one-way edge, and edge e is arc e. An undirected edge is two opposite arcs, each with
 * the edge's bounds and cost: arc e from its source to its target, and arc m + e back. A flow puts
 * an amount on each arc, from its lower bound up to its capacity, so that what leaves each node,
 * less what enters it, is the node's supply. A demand is a negative supply. The flow's cost is the
 * sum of amount times cost, and costs may have any sign.
 *
 * Each outcome has a witness:
 *
 * - Optimal: a price for each node, called its potential. The reduced cost of an arc from u to v is
 *   cost + potential[u] - potential[v]. The arcs where that is positive are at their lower bounds,
 *   and those where it is negative are full. Reducing the costs changes the cost of every flow by
 *   the same amount, so none is cheaper.
 * - Infeasible: a set of nodes whose total supply is more than can leave it, or less than must. If
 *   the supplies do not sum to zero, the set of all nodes is one.
 * - Unbounded: a flow, and a cycle of negative cost whose arcs have infinite capacity.
 *
 * The functions take four sets of numbers, any of which may be NULL:
 *
 *   supplies      for each node; NULL for 0
 *   costs         for each edge; NULL for 1
 *   capacities    for each edge, not negative, possibly infinite; NULL for infinity
 *   lower_bounds  for each edge, not above the capacity; NULL for 0
 *
 * Amounts are in units of 10^e, where e is the berge_numbers_common_exponent of the supplies,
 * capacities and lower bounds. Potentials are in the costs' units. Where amounts are rounded,
 * capacities go up, lower bounds go down, and each supply goes whichever way the flow needs. So
 * rounding never unbalances supplies or makes a network infeasible. See docs/min-cost-flow.md. */
#ifndef BERGE_MIN_COST_FLOW_H
#define BERGE_MIN_COST_FLOW_H

#include <berge/max_flow.h>

/* A cheapest flow, or the reason that there is none. The fields that the outcome does not call for
 * are zero or NULL. */
typedef struct berge_min_cost_flow_result {
  berge_flow_outcome outcome; /* optimal, infeasible or unbounded */
  bool exact;                 /* whether no number was rounded */
  int32_t flow_exponent;      /* amounts are in units of 10^flow_exponent */
  int32_t cost_exponent;      /* potentials are in units of 10^cost_exponent */
  uint32_t arcs;              /* m, or 2m if the graph is undirected */
  /* If optimal or unbounded: for each arc, the amount on it. */
  const int64_t *flow;
  berge_decimal value; /* if optimal: the cost of the flow */
  /* NOT CHECKED: how far rounding can have moved the optimum, if the numbers as given have one. */
  berge_decimal error_bound;
  const int64_t *potential; /* if optimal: for each node, its price */
  /* If infeasible: for each node, 1 if it is in the set that cannot be balanced, and else 0. */
  const uint8_t *in_set;
  berge_decimal set_supply; /* NOT CHECKED: that set's total supply */
  /* NOT CHECKED: the nearest to that supply which the set's arcs allow to leave it, net. */
  berge_decimal set_outflow;
  /* If unbounded: the arcs of a negative cycle of infinite capacity, in order. */
  const uint32_t *cycle;
  uint32_t cycle_length; /* the number of those arcs */
} berge_min_cost_flow_result;

/* Finds a cheapest flow or shows that there is none, and checks the answer. `supplies` has a number
 * for each node, and the other three sets one for each edge. NULL stands for no supplies, costs of
 * 1, infinite capacities, and lower bounds of 0. Free `*result` with berge_free.
 *
 * BERGE_INVALID, with the edge at fault, for a capacity that is negative or below its lower bound.
 * O(n + m) space. See examples/flows.c. */
BERGE_API berge_status berge_min_cost_flow(const berge_graph *graph, const berge_numbers *supplies,
                                           const berge_numbers *costs,
                                           const berge_numbers *capacities,
                                           const berge_numbers *lower_bounds,
                                           const berge_options *options,
                                           berge_min_cost_flow_result **result, berge_error *error);

/* Checks a cheapest flow from any solver. The problem is given as to berge_min_cost_flow. `flow`
 * has an amount for each arc and `potential` a price for each node, in the units of its result.
 *
 * BERGE_OK if `flow` is a flow whose cost is `value`, and `potential` proves that none is cheaper;
 * otherwise BERGE_REJECTED. An error about an arc gives its edge. The arrays may hold any values.
 * Linear time. */
BERGE_API berge_status berge_check_min_cost_flow(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, berge_decimal value,
    const int64_t *flow, const int64_t *potential, const berge_options *options,
    berge_error *error);

/* Sets `*bound` to how far rounding can have moved the cost of a flow that
 * berge_check_min_cost_flow has accepted for these numbers, like the `error_bound` of a result. It
 * holds whichever way that flow takes each rounded supply, and is zero if nothing is rounded. The
 * bound is NOT CHECKED. */
BERGE_API berge_status berge_min_cost_flow_error_bound(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds,
    const berge_options *options, berge_decimal *bound, berge_error *error);

/* Checks that no flow meets the supplies. `in_set` has an entry for each node.
 *
 * BERGE_OK if the total supply of the nodes whose entry is not 0 is more than can leave them, or
 * less than must; otherwise BERGE_REJECTED. The array may hold any values. Linear time. */
BERGE_API berge_status berge_check_min_cost_flow_infeasible(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *capacities,
    const berge_numbers *lower_bounds, const uint8_t *in_set, const berge_options *options,
    berge_error *error);

/* Checks that every flow can be made cheaper. `flow` has an amount for each arc.
 *
 * BERGE_OK if `flow` is a flow, and the arcs cycle[0..length-1] have infinite capacity and form a
 * closed walk of negative cost; otherwise BERGE_REJECTED. An error about an arc gives its edge. The
 * arrays may hold any values. Linear time. */
BERGE_API berge_status berge_check_min_cost_flow_unbounded(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const int64_t *flow,
    const uint32_t *cycle, size_t length, const berge_options *options, berge_error *error);

#endif
