/* The searches behind berge_shortest_paths. */
#ifndef BERGE_SOLVERS_SHORTEST_PATHS_SEARCH_H
#define BERGE_SOLVERS_SHORTEST_PATHS_SEARCH_H

#include "core/graph.h"
#include "core/numbers/numbers.h"

/* A search fills the three arrays, for every node: BERGE_INFINITY, BERGE_NONE and any depth for
 * those out of reach. Or it sets `closing`, and then the arrays are right on the tree path to
 * `closing_from`, from where that edge leads back to an ancestor and closes a negative cycle. */
typedef struct {
  berge_run *run;
  const berge_graph *graph;
  const int64_t *weight;
  berge_node source;
  int64_t *distance;
  berge_edge *parent;
  uint32_t *depth;
  berge_edge closing; /* BERGE_NONE at first */
  berge_node closing_from;
  /* Unless NULL, the edges that leave v are first_edge[v] .. first_edge[v + 1] - 1. Delta-stepping
   * then reads no slots, and fetches less memory. */
  const berge_edge *first_edge;
} path_search;

/* Puts the source at distance 0, and all other nodes out of reach. */
static inline void search_reset(const path_search *s)
{
  for (berge_node v = 0; v < s->graph->n; v++) s->distance[v] = BERGE_INFINITY;
  for (berge_node v = 0; v < s->graph->n; v++) s->parent[v] = BERGE_NONE;
  s->distance[s->source] = 0;
  s->depth[s->source] = 0;
}

/* For weights that are not negative. */
berge_status berge_delta_stepping(path_search *s);

/* For a directed graph. Sets *acyclic, and if that is false, has searched in vain. */
berge_status berge_search_acyclic(path_search *s, bool *acyclic);

/* For a directed graph with any weights. */
berge_status berge_search_bellman_ford(path_search *s);

#endif
