/* The tuned solver without its check, for a problem whose own check covers the result. */
#ifndef BERGE_SOLVERS_MATCHING_TUNED_H
#define BERGE_SOLVERS_MATCHING_TUNED_H

#include "solvers/matching/verified.h"

#include <berge/matching.h>

/* Extends `start` to a maximum matching. The arrays of `found` belong to the run's result, and the
 * run's scratch memory is cleared. */
berge_status berge_match_tuned(berge_run *run, const berge_graph *graph, edge_set start,
                               berge_matching_result *found);

#endif
