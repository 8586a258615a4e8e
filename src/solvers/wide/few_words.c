/* The solvers that are written for any type of amount, compiled for one width. */
#define WORDS FEW_WORDS

#include "solvers/arborescence/contraction.h"
#include "solvers/min_cut/turns.h"

berge_status berge_sweep_few_words(sweep_task *task)
{
  return run_sweep(task);
}

berge_status berge_edmonds_few_words(const arborescence_task *task)
{
  return run_edmonds(task);
}
