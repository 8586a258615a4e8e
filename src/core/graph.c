#include "core/graph.h"

bool berge_graph_allocate_slots(berge_graph *graph, berge_arena *arena)
{
  graph->first = ARENA_ARRAY(arena, uint32_t, (size_t)graph->n + 1);
  graph->first_in = ARENA_ARRAY(arena, uint32_t, graph->n);
  graph->neighbor = ARENA_ARRAY(arena, berge_node, 2 * (size_t)graph->m);
  graph->edge = ARENA_ARRAY(arena, berge_edge, 2 * (size_t)graph->m);
  return !arena->failed;
}

bool berge_graph_allocate(berge_graph *graph, berge_arena *arena, bool directed, uint32_t n,
                          uint32_t m)
{
  *graph = (berge_graph){.n = n, .m = m, .directed = directed};
  graph->source = ARENA_ARRAY(arena, berge_node, m);
  graph->target = ARENA_ARRAY(arena, berge_node, m);
  return berge_graph_allocate_slots(graph, arena);
}

uint32_t berge_node_count(const berge_graph *graph)
{
  return graph->n;
}

uint32_t berge_edge_count(const berge_graph *graph)
{
  return graph->m;
}

bool berge_is_directed(const berge_graph *graph)
{
  return graph->directed;
}

berge_node berge_source(const berge_graph *graph, berge_edge e)
{
  return graph->source[e];
}

berge_node berge_target(const berge_graph *graph, berge_edge e)
{
  return graph->target[e];
}

void berge_edge_ends(const berge_graph *graph, const berge_node **source, const berge_node **target)
{
  *source = graph->source;
  *target = graph->target;
}

berge_node berge_opposite(const berge_graph *graph, berge_node v, berge_edge e)
{
  return graph->source[e] == v ? graph->target[e] : graph->source[e];
}

static inline void need_slots(const berge_graph *graph)
{
  if (graph->remainder) berge_graph_complete(graph);
}

uint32_t berge_degree(const berge_graph *graph, berge_node v)
{
  need_slots(graph);
  return graph_degree(graph, v);
}

uint32_t berge_out_degree(const berge_graph *graph, berge_node v)
{
  need_slots(graph);
  return graph_out_end(graph, v) - graph->first[v];
}

uint32_t berge_in_degree(const berge_graph *graph, berge_node v)
{
  need_slots(graph);
  return graph->first[v + 1] - graph_in_begin(graph, v);
}

static berge_edge nth_edge(const berge_graph *graph, uint32_t begin, uint32_t end, uint32_t i)
{
  return i < end - begin ? graph->edge[begin + i] : BERGE_NONE;
}

berge_edge berge_incident_edge(const berge_graph *graph, berge_node v, uint32_t i)
{
  need_slots(graph);
  return nth_edge(graph, graph->first[v], graph->first[v + 1], i);
}

berge_edge berge_out_edge(const berge_graph *graph, berge_node v, uint32_t i)
{
  need_slots(graph);
  return nth_edge(graph, graph->first[v], graph_out_end(graph, v), i);
}

berge_edge berge_in_edge(const berge_graph *graph, berge_node v, uint32_t i)
{
  need_slots(graph);
  return nth_edge(graph, graph_in_begin(graph, v), graph->first[v + 1], i);
}

static berge_adjacency slots(const berge_graph *graph, uint32_t begin, uint32_t end)
{
  return (berge_adjacency){end - begin, graph->edge + begin, graph->neighbor + begin};
}

berge_adjacency berge_neighbors(const berge_graph *graph, berge_node v)
{
  need_slots(graph);
  return slots(graph, graph->first[v], graph->first[v + 1]);
}

berge_adjacency berge_out_neighbors(const berge_graph *graph, berge_node v)
{
  need_slots(graph);
  return slots(graph, graph->first[v], graph_out_end(graph, v));
}

berge_adjacency berge_in_neighbors(const berge_graph *graph, berge_node v)
{
  need_slots(graph);
  return slots(graph, graph_in_begin(graph, v), graph->first[v + 1]);
}
