/* A copy of a graph in which neighbours have near numbers. */
#ifndef BERGE_SOLVERS_MATCHING_NUMBERING_H
#define BERGE_SOLVERS_MATCHING_NUMBERING_H

#include "core/parallel.h"
#include "solvers/matching/adjacency.h"

/* Replaces the graph by a copy in scratch memory, numbered breadth first from the least node of each
 * component. Node v of the copy was node (*original)[v]. `thin` affects speed only, and so does
 * `next`, an array for a second thread to populate meanwhile. */
berge_status berge_renumber(berge_run *run, adjacency *graph, bool thin, berge_extent next,
                            const berge_node **original);

/* Rewrites the mates of n nodes in the new numbers. */
berge_status berge_renumber_mates(berge_run *run, uint32_t n, const berge_node *original,
                                  berge_node *mate);

#endif
