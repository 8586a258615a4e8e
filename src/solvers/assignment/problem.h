/* What the two forms of the assignment problem share. */
#ifndef BERGE_SOLVERS_ASSIGNMENT_PROBLEM_H
#define BERGE_SOLVERS_ASSIGNMENT_PROBLEM_H

#include "core/graph.h"
#include "core/run.h"

#include <berge/assignment.h>

/* BERGE_INVALID unless the flags name one goal. Leaves BERGE_ASSIGNMENT_MAXIMIZE or 0 in them. */
berge_status berge_assignment_read_flags(unsigned *flags, berge_error *error);

/* If *side is NULL, sets it to the sides that berge_bipartite finds, in the run's `witness` arena.
 * That frees all scratch memory. */
berge_status berge_assignment_sides(berge_run *run, const berge_graph *graph, const uint8_t **side);

/* Marks the nodes of the smaller side with 1 and the others with 0, in scratch memory.
 * BERGE_INVALID unless `side` splits the graph. If it is NULL the sides are found, as above. */
berge_status berge_assignment_required(berge_run *run, const berge_graph *graph,
                                       const uint8_t *side, int8_t **required);

/* BERGE_LIMIT if a matrix of this shape has too many nodes or edges. */
berge_status berge_assignment_require_shape(size_t rows, size_t columns, berge_error *error);

/* Makes edges[0..size-1] the result's answer, with its value. */
void berge_assignment_set_edges(berge_assignment_result *result, const berge_numbers *weights,
                                const berge_edge *edges, uint32_t size);

/* Keeps of the run's result what its outcome calls for, and adds what follows from the weights.
 * BERGE_REJECTED if it lacks an array for a graph of n nodes. */
berge_status berge_assignment_admit_result(berge_run *run, uint32_t n,
                                           const berge_numbers *weights);

/* The factor that makes more weight better. */
static inline int64_t assignment_sign(unsigned flags)
{
  return flags & BERGE_ASSIGNMENT_MAXIMIZE ? 1 : -1;
}

#endif
