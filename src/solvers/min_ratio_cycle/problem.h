/* The question of a best ratio, as its solver and its checks take it. */
#ifndef BERGE_SOLVERS_MIN_RATIO_CYCLE_PROBLEM_H
#define BERGE_SOLVERS_MIN_RATIO_CYCLE_PROBLEM_H

#include "core/graph.h"

#include <berge/min_ratio_cycle.h>

typedef struct {
  const berge_graph *graph;
  const berge_numbers *weights, *times; /* or NULL */
  unsigned flags;

  /* Set by berge_ratio_vet. */
  bool maximize;
  const int64_t *weight; /* in units; those that are not finite remove their edges */
} ratio_problem;

/* Tests the arguments. The units of NULL weights lie in the run's `witness` arena. */
berge_status berge_ratio_vet(berge_run *run, ratio_problem *p);

static inline bool ratio_is_exact(const ratio_problem *p)
{
  return (!p->weights || p->weights->exact) && (!p->times || p->times->exact);
}

/* The driver's check of a result, on the grid or unrounded. `problem` has been vetted. */
berge_status berge_ratio_check_result(berge_run *run, void *problem);

#endif
