#ifndef BERGE_SOLVERS_CAPACITATED_ASSIGNMENT_AUGMENTING_PATHS_H
#define BERGE_SOLVERS_CAPACITATED_ASSIGNMENT_AUGMENTING_PATHS_H

#include "solvers/capacitated_assignment/problem.h"

/* Fills in the run's result for the weights on the grid, but for its edges: those are marked in
 * `taken`, which must be all zero. Leaves *solved false, and the result as it was, if the searches
 * grow so long that a flow method would be faster. */
berge_status berge_augment_partners(berge_run *run, const capacitated_problem *p,
                                    const uint8_t *side, uint8_t *taken, bool *solved);

#endif
