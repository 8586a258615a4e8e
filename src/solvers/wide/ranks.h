/* Small whole numbers in place of a wide set, for problems that depend on its order alone. */
#ifndef BERGE_SOLVERS_WIDE_RANKS_H
#define BERGE_SOLVERS_WIDE_RANKS_H

#include "solvers/wide/signs.h"

/* The indices 0..count-1 by their numbers as given, in the run's `witness` arena; or NULL if memory
 * ran out. A NULL set leaves them in order. */
uint32_t *berge_order_given(berge_run *run, const berge_numbers *numbers, uint32_t count);

/* Ranks the numbers from 1, by the signs that the verified checker finds along `order`. Equal numbers
 * get equal ranks. `rank` starts out zeroed. */
berge_status berge_rank_in_order(berge_run *run, const berge_long *number, const uint32_t *order,
                                 uint32_t count, int64_t *rank);

#endif
