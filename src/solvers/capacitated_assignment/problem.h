/* The question of an assignment with capacities, as its solver and its checks take it. */
#ifndef BERGE_SOLVERS_CAPACITATED_ASSIGNMENT_PROBLEM_H
#define BERGE_SOLVERS_CAPACITATED_ASSIGNMENT_PROBLEM_H

#include "core/graph.h"

#include <berge/capacitated_assignment.h>

typedef struct {
  const berge_graph *graph;
  const uint32_t *least, *greatest;
  const berge_numbers *weights; /* or NULL */
  unsigned flags;

  /* Set by berge_capacitated_vet. */
  bool maximize;
  const int64_t *units; /* of the weights; those that are not finite remove their edges */
} capacitated_problem;

/* Tests the arguments, and puts arrays in place of those that are NULL, in the run's `witness`. */
berge_status berge_capacitated_vet(berge_run *run, capacitated_problem *p);

/* How far rounding can have moved the weight of any set within the bounds. */
berge_status berge_capacitated_error_bound(berge_run *run, const capacitated_problem *p,
                                           berge_decimal *bound);

/* The driver's check of a result, on the grid or unrounded. `problem` has been vetted. */
berge_status berge_capacitated_check_result(berge_run *run, void *problem);

#endif
