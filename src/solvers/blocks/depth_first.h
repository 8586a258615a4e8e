/* A depth-first search of all components, with the low points of Hopcroft and Tarjan. */
#ifndef BERGE_SOLVERS_BLOCKS_DEPTH_FIRST_H
#define BERGE_SOLVERS_BLOCKS_DEPTH_FIRST_H

#include "core/graph.h"

/* What the search found at a node. Visits are numbered from 0, and refer to each other by
 * number. */
typedef struct {
  berge_node node;
  uint32_t parent; /* its own number at a root */
  berge_edge parent_edge;
  /* The earliest visit that the node's subtree reaches by an edge other than its parent edge, and
   * the first edge of the way there; or its own number and BERGE_NONE, if none is earlier. */
  uint32_t low;
  berge_edge escape;
} visit;

/* Fills in the n visits, and for each node its `order`, the number of its visit. */
berge_status berge_search_depth_first(berge_run *run, const berge_graph *graph, visit *visits,
                                      uint32_t *order);

#endif
