#include "solvers/min_cut/turns.h"

berge_status berge_sweep_on_grid(sweep_task *task)
{
  return run_sweep(task);
}
