/* Running a search to its end. */
#ifndef BERGE_TESTS_ALL_PAIRS_STREAMS_H
#define BERGE_TESTS_ALL_PAIRS_STREAMS_H

#include "support/weights.h"

#include <stdlib.h>

typedef struct {
  berge_graph *graph;
  berge_numbers *weights;
  uint32_t count;  /* of the sources, which are the first nodes; 0 for all */
  uint64_t digest; /* of all distances and parents, in their order */
} stream;

static inline berge_status run_stream(void *context, const berge_options *options,
                                      berge_error *error)
{
  stream *s = context;
  static const berge_node first[] = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17};
  berge_all_pairs_search *search;
  berge_status status = berge_all_pairs(s->graph, s->weights, s->count ? first : NULL, s->count,
                                        options, &search, error);
  const berge_shortest_paths_result *tree;
  berge_node source;
  s->digest = 0;
  while (status == BERGE_OK &&
         (status = berge_all_pairs_next(search, options, &source, &tree, error)) == BERGE_OK &&
         tree)
    for (berge_node v = 0; tree->distance && v < berge_node_count(s->graph); v++)
      s->digest = 31 * s->digest + (uint64_t)tree->distance[v] + tree->parent[v] + source;
  berge_free(search);
  return status;
}

/* Weights from 0 to `most`, divided by `divisor`, and changed by heights of the nodes up to `relief`. */
static inline stream random_stream(uint32_t n, uint32_t m, int64_t most, double divisor,
                                   int64_t relief)
{
  random_source random = {n};
  stream s = {.graph = random_multigraph(BERGE_DIRECTED, n, m, &random)};
  double *weight = calloc(m + n, sizeof *weight), *height = weight + m;
  require(weight);
  for (berge_node v = 0; v < n; v++) height[v] = (double)random_between(&random, 0, relief);
  for (berge_edge e = 0; e < m; e++)
    weight[e] = (double)random_between(&random, 0, most) / divisor +
                height[berge_source(s.graph, e)] - height[berge_target(s.graph, e)];
  assert_ok(berge_numbers_from_double(weight, m, BERGE_NUMBERS_WIDE, NULL, &s.weights, NULL));
  free(weight);
  return s;
}

static inline void free_stream(stream *s)
{
  berge_free(s->graph);
  berge_free(s->weights);
}

#endif
