/* All that the matching solver needs of a graph: the neighbours of each node. */
#ifndef BERGE_SOLVERS_MATCHING_ADJACENCY_H
#define BERGE_SOLVERS_MATCHING_ADJACENCY_H

#include "core/prefetch.h"

#include <berge/base.h>

enum {
  FEW_NEIGHBORS = 16,      /* of a node are worth prefetching for */
  LANES = 4,               /* slots that a loop reads without a branch */
  PARALLEL_NODES = 1 << 15 /* from so many, a second thread pays */
};

/* The neighbours of v are neighbor[first[v] .. first[v + 1] - 1], with repeats and maybe v. */
typedef struct {
  uint32_t n;
  const uint32_t *first;
  const berge_node *neighbor;
} adjacency;

static inline uint32_t degree_of(const adjacency *graph, berge_node v)
{
  return graph->first[v + 1] - graph->first[v];
}

/* For a loop about to read the neighbours of nodes[i], then those of the rest in turn. Finding them
 * takes two dependent loads, each issued some entries ahead. */
PREFETCHER prefetch_neighbors(const adjacency *graph, const berge_node *nodes, size_t i,
                              size_t count)
{
  const size_t ahead = 8;
  if (i + 2 * ahead < count) __builtin_prefetch(&graph->first[nodes[i + 2 * ahead]]);
  if (i + ahead < count) __builtin_prefetch(&graph->neighbor[graph->first[nodes[i + ahead]]]);
}

/* Prefetches array[w] for the first few neighbours w of v; `size` is that of an element. */
PREFETCHER prefetch_by_neighbor(const adjacency *graph, berge_node v, const void *array,
                                size_t size)
{
  uint32_t slot = graph->first[v], end = graph->first[v + 1];
  if (end - slot > FEW_NEIGHBORS) end = slot + FEW_NEIGHBORS;
  for (; slot < end; slot++) __builtin_prefetch((const char *)array + size * graph->neighbor[slot]);
}

#endif
