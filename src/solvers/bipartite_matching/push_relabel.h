#ifndef BERGE_SOLVERS_BIPARTITE_MATCHING_PUSH_RELABEL_H
#define BERGE_SOLVERS_BIPARTITE_MATCHING_PUSH_RELABEL_H

#include "core/graph.h"
#include "core/run.h"

/* A maximum matching between the left side, whose nodes have side[v] == left, and the right. */
typedef struct {
  const uint8_t *side;
  uint8_t left;

  /* The caller allocates these, and berge_push_relabel fills them. */
  berge_node *mate;
  uint32_t *cover; /* 1 for a node of the minimum vertex cover that has the most left nodes */
} bipartite_matching;

/* BERGE_INVALID, without a message, unless every edge has just one left end. */
berge_status berge_push_relabel(berge_run *run, const berge_graph *graph, bipartite_matching m);

#endif
