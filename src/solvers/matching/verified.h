/* The solver of src/verified, as the solving stage of a run. */
#ifndef BERGE_SOLVERS_MATCHING_VERIFIED_H
#define BERGE_SOLVERS_MATCHING_VERIFIED_H

#include "solvers/matching/matched_edges.h"

/* Fills in the run's result. `mate` is an array of the result that holds the matching `start`. The
 * solver begins afresh, but a start that proves to be maximum is kept. */
berge_status berge_match_verified(berge_run *run, const berge_graph *graph, edge_set start,
                                  berge_node *mate);

#endif
