/* Minimum-cost flow as callers pose it, validated and put into plain arrays. Solving and checking
 * each start from here. The arrays are the caller's, or scratch memory. */
#ifndef BERGE_SOLVERS_MIN_COST_FLOW_INPUT_H
#define BERGE_SOLVERS_MIN_COST_FLOW_INPUT_H

#include "core/graph.h"
#include "core/numbers/numbers.h"

typedef struct {
  const berge_graph *graph;
  const berge_numbers *supplies, *costs, *capacities, *lower_bounds;
} min_cost_input;

typedef struct {
  uint32_t n, arcs;
  const berge_node *tail, *head;
  const int64_t *cost, *capacity, *lower;
  /* A supply that was rounded lies strictly between these two; otherwise they are equal. */
  const int64_t *supply_low, *supply_high;
  int32_t flow_exponent, cost_exponent;
  uint64_t rounded_amounts; /* how many supplies, and bounds of arcs, were rounded */
} cost_network;

/* BERGE_INVALID unless each set has its size, and is finite where it must be. */
berge_status berge_min_cost_require_sets(const min_cost_input *in, berge_error *error);

berge_status berge_min_cost_input(berge_run *run, const min_cost_input *input,
                                  cost_network *network);

/* Begins a run with that, for a call that solves nothing. The caller ends the run in any case. */
berge_status berge_min_cost_begin(berge_run *run, const min_cost_input *input,
                                  const berge_options *options, berge_error *error,
                                  cost_network *network);

/* The total supply of a set of nodes, and what can leave it, net: each at its least and its
 * most. */
typedef struct {
  berge_wide supply_low, supply_high;
  berge_wide least_out, most_out; /* beyond 2^100 in size if there is no limit */
} set_balance;

set_balance berge_set_balance(const cost_network *network, const uint8_t *in_set);

#endif
