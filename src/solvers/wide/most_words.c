/* The solvers that are written for any type of amount, compiled for one width. */
#define WORDS MOST_WORDS

#include "solvers/min_cut/turns.h"

berge_status berge_sweep_most_words(sweep_task *task)
{
  return run_sweep(task);
}
