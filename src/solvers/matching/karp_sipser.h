/* A maximal matching to start from, for graphs without a geometry to sweep across. */
#ifndef BERGE_SOLVERS_MATCHING_KARP_SIPSER_H
#define BERGE_SOLVERS_MATCHING_KARP_SIPSER_H

#include "core/parallel.h"
#include "solvers/matching/adjacency.h"

/* Extends the matching in `mate`, in linear time. A second thread meanwhile populates `next`, if there is
 * such an array. */
berge_status berge_match_greedily(berge_run *run, adjacency graph, berge_node *mate,
                                  berge_extent next);

#endif
