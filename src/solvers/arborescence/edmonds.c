#include "solvers/arborescence/contraction.h"

berge_status berge_edmonds_on_grid(const arborescence_task *task)
{
  return run_edmonds(task);
}
