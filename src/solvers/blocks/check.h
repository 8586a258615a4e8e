#ifndef BERGE_SOLVERS_BLOCKS_CHECK_H
#define BERGE_SOLVERS_BLOCKS_CHECK_H

#include "core/run.h"

#include <berge/blocks.h>

/* Checks all of the run's result, which is a berge_blocks_result. */
berge_status berge_confirm_blocks(berge_run *run, const berge_graph *graph);

#endif
