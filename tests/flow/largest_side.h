/* Which minimum cut a maximum flow must come with. */
#ifndef BERGE_TESTS_FLOW_LARGEST_SIDE_H
#define BERGE_TESTS_FLOW_LARGEST_SIDE_H

#include "flow/numbers.h"

/* Exactly the nodes that can send no more to the sink are on the source's side. */
static inline void assert_largest_side(const berge_graph *graph, const int64_t *capacity,
                                       berge_node sink, const berge_max_flow_result *r)
{
  uint32_t n = berge_node_count(graph), count = 0;
  uint8_t *cut_off = malloc(n);
  berge_node *queue = calloc(n, sizeof *queue);
  require(cut_off && queue);
  memset(cut_off, 1, n);
  cut_off[queue[count++] = sink] = 0;
  for (uint32_t i = 0; i < count; i++)
    BERGE_FOR_INCIDENT_EDGES (e, graph, queue[i]) {
      berge_node u = berge_opposite(graph, queue[i], e);
      int64_t least = berge_is_directed(graph) ? 0 : -capacity[e];
      bool open = u == berge_source(graph, e) ? r->flow[e] < capacity[e] : r->flow[e] > least;
      if (open && cut_off[u]) cut_off[queue[count++] = u] = 0;
    }
  assert_memory_equal(r->source_side, cut_off, n);
  free(cut_off);
  free(queue);
}

#endif
