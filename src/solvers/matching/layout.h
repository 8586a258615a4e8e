/* What kind of graph this is, as far as the choice of a start goes. */
#ifndef BERGE_SOLVERS_MATCHING_LAYOUT_H
#define BERGE_SOLVERS_MATCHING_LAYOUT_H

#include "core/run.h"
#include "solvers/matching/adjacency.h"

typedef enum {
  LAYOUT_SMALL_WORLD, /* balls grow exponentially, as in random, social and dense graphs */
  LAYOUT_SCATTERED,   /* balls grow slowly, as in meshes and maps, but the numbers do not show it */
  LAYOUT_THIN,        /* the same, and they hardly widen, as in chains */
  LAYOUT_BANDED       /* neighbours have near numbers, or the whole graph fits in the cache */
} layout;

/* Judges by a few small balls. The verdict affects speed only. */
berge_status berge_probe_layout(berge_run *run, adjacency graph, layout *verdict);

#endif
