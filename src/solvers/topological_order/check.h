#ifndef BERGE_SOLVERS_TOPOLOGICAL_ORDER_CHECK_H
#define BERGE_SOLVERS_TOPOLOGICAL_ORDER_CHECK_H

#include "core/run.h"

#include <berge/graph.h>

/* berge_check_topological_order for a caller that has the positions, and wants them checked too. */
berge_status berge_check_order_and_inverse(const berge_graph *graph, const berge_node *order,
                                           const uint32_t *position, berge_error *error);

/* Checks the cycle in the run's result, which is the proof of a "no". If it must be `odd`,
 * direction is ignored. */
berge_status berge_confirm_cycle(berge_run *run, const berge_graph *graph, const berge_node *nodes,
                                 const berge_edge *edges, uint32_t length, bool odd);

#endif
