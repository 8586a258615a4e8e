/* The solvers that are written for any type of amount, compiled for one width. */
#define WORDS MOST_WORDS

#include "solvers/arborescence/contraction.h"
#include "solvers/min_cut/turns.h"

berge_status berge_sweep_most_words(sweep_task *task)
{
  return run_sweep(task);
}

berge_status berge_edmonds_most_words(const arborescence_task *task)
{
  return run_edmonds(task);
}
