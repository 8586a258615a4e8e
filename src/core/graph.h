/* The graph as solvers see it: the caller's edge list, and one adjacency array.
 *
 * Each edge has two slots, one at each end (a loop has both at its node). The slots of node v are
 * first[v] .. first[v + 1] - 1: up to first_in[v] those of the edges whose source is v, then those
 * whose target is v, each group by ascending edge id. */
#ifndef BERGE_CORE_GRAPH_H
#define BERGE_CORE_GRAPH_H

#include "core/lean_graph.h"
#include "core/run.h"

#include <berge/graph.h>

enum {
  LARGE_EDGE_LIST = 1 << 17 /* from so many edges, building leaves the cache, and threads pay */
};

struct berge_graph {
  uint32_t n, m;
  bool directed;
  berge_node *source, *target;       /* by edge */
  uint32_t *first;                   /* by node, and first[n] = 2m */
  uint32_t *first_in;                /* by node */
  berge_node *neighbor;              /* by slot: the far end */
  berge_edge *edge;                  /* by slot */
  struct graph_remainder *remainder; /* NULL but in a lean graph */
};

/* The edges that leave v are in the slots first[v] .. graph_out_end(v) - 1. */
static inline uint32_t graph_out_end(const berge_graph *graph, berge_node v)
{
  return graph->directed ? graph->first_in[v] : graph->first[v + 1];
}

/* The edges that enter v are in the slots graph_in_begin(v) .. first[v + 1] - 1. */
static inline uint32_t graph_in_begin(const berge_graph *graph, berge_node v)
{
  return graph->directed ? graph->first_in[v] : graph->first[v];
}

static inline uint32_t graph_degree(const berge_graph *graph, berge_node v)
{
  return graph->first[v + 1] - graph->first[v];
}

/* Building takes three steps: allocate, fill source and target, link. Both calls return false if out
 * of memory. */
bool berge_graph_allocate(berge_graph *graph, berge_arena *arena, bool directed, uint32_t n,
                          uint32_t m);
bool berge_graph_link(berge_run *run, berge_graph *graph);

/* The first step, for a graph that has its edge list already. */
bool berge_graph_allocate_slots(berge_graph *graph, berge_arena *arena);

/* Links a graph that is the run's result, but leaves out what `parts` does not ask for. */
bool berge_graph_link_parts(berge_run *run, berge_graph *graph, graph_parts parts);

/* Links without scratch memory, which for a large edge list takes several times as long. */
void berge_graph_link_in_place(berge_graph *graph);

#endif
