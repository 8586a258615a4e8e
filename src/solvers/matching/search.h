/* The tuned search for a maximum matching, which general and bipartite graphs share. */
#ifndef BERGE_SOLVERS_MATCHING_SEARCH_H
#define BERGE_SOLVERS_MATCHING_SEARCH_H

#include "core/graph.h"
#include "solvers/matching/edmonds.h"
#include "solvers/matching/layout.h"

typedef struct {
  /* The question. `mate` is by the graph's nodes, and holds a matching; none unless `warm`. */
  layout kind;
  berge_node *mate;
  bool warm;
  uint8_t *side; /* unless NULL, is to receive the sides that the graph has if it is bipartite */

  /* The answer. The forest is Hungarian, and its node v is the graph's original[v], or v if that is
   * NULL. If the matching is perfect, `mate` may have it already, and then the forest is unused. */
  uint32_t size;
  bool in_forest;
  forest forest;
  const berge_node *original;
} matching_search;

static inline adjacency adjacency_of(const berge_graph *graph)
{
  return (adjacency){graph->n, graph->first, graph->neighbor};
}

static inline berge_node original_of(const matching_search *s, berge_node v)
{
  return s->original && v != BERGE_NONE ? s->original[v] : v;
}

berge_status berge_search_matching(berge_run *run, const berge_graph *graph, matching_search *s);

/* Brings `mate` up to date, and meanwhile calls write_witness(context), which may use up the forest
 * but for its mates. */
void berge_read_off_forest(berge_run *run, matching_search *s, void (*write_witness)(void *context),
                           void *context);

#endif
