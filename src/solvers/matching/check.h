/* What the checks of all kinds of matching share. */
#ifndef BERGE_SOLVERS_MATCHING_CHECK_H
#define BERGE_SOLVERS_MATCHING_CHECK_H

#include "core/graph.h"
#include "core/run.h"

#include <berge/matching.h>
#include <berge/numbers.h>

static inline bool ascends(const uint32_t *list, uint32_t size)
{
  bool falls = false;
  for (uint32_t i = 1; i < size; i++) falls |= list[i - 1] >= list[i];
  return !falls;
}

/* BERGE_REJECTED unless the edges ascend, and `mate` is an array of the run's result in which the
 * verified checker finds each node's partner, or BERGE_NONE. Of the graph it reads the edge list. */
berge_status berge_confirm_mates(berge_run *run, const berge_graph *graph, const berge_edge *edges,
                                 uint32_t size, const berge_node *mate);

/* The same for a thread that may not allocate, once the mates are known to be there. `scratch` has a
 * byte for each node. */
berge_status berge_test_mates(const berge_graph *graph, const berge_edge *edges, uint32_t size,
                              const berge_node *mate, uint8_t *scratch, berge_error *error);

/* berge_check_matching and berge_confirm_mates, side by side. */
berge_status berge_check_matching_and_mates(berge_run *run, const berge_graph *graph,
                                            const berge_matching_result *r);

/* BERGE_REJECTED unless the verified checker finds `value` to be the total weight of the edges.
 * Without weights, that is their number. */
berge_status berge_confirm_weight(berge_run *run, const berge_numbers *weights,
                                  const berge_edge *edges, uint32_t size, berge_decimal value);

#endif
