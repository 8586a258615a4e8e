/* Chooses a search, turns what it finds into a result, and has that checked. */
#include "core/driver.h"
#include "core/numbers/edge_table.h"
#include "solvers/shortest_paths/check.h"
#include "solvers/shortest_paths/search.h"
#include "solvers/wide/wide.h"

#include <berge/shortest_paths.h>

/* In an undirected graph, a negative edge within reach is a negative cycle, and one out of reach
 * does not matter. So search with absolute values, and then look for such an edge. */
static berge_status search_undirected(path_search *s)
{
  const berge_graph *graph = s->graph;
  const int64_t *weight = s->weight;
  int64_t *absolute = SCRATCH_ARRAY(s->run, int64_t, graph->m);
  if (!absolute) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < graph->m; e++) absolute[e] = weight[e] < 0 ? -weight[e] : weight[e];
  s->weight = absolute;
  berge_status status = berge_delta_stepping(s);
  s->weight = weight;

  for (berge_edge e = 0; status == BERGE_OK && e < graph->m; e++) {
    berge_node u = graph->source[e], v = graph->target[e];
    if (weight[e] >= 0 || s->distance[u] == BERGE_INFINITY) continue;
    s->closing = e;
    s->closing_from = s->depth[u] <= s->depth[v] ? u : v;
    break;
  }
  return status;
}

/* Files and sparse matrices often list their arcs in this order. */
static bool is_sorted_by_source(const berge_graph *graph)
{
  enum {
    BLOCK = 1024 /* edges in a loop without an exit, which the compiler can vectorise */
  };
  const berge_node *source = graph->source;
  uint32_t descents = 0;
  for (size_t begin = 1; begin < graph->m && descents == 0; begin += BLOCK) {
    const size_t end = graph->m - begin < BLOCK ? graph->m : begin + BLOCK;
    for (size_t e = begin; e < end; e++) descents += source[e] < source[e - 1];
  }
  return descents == 0;
}

static berge_status search_sorted_edges(path_search *s)
{
  const uint32_t n = s->graph->n, m = s->graph->m;
  const berge_node *source = s->graph->source;
  berge_edge *first = SCRATCH_ZEROED(s->run, berge_edge, (size_t)n + 1);
  if (!first) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < m; e++) first[source[e] + 1] = e + 1;
  berge_edge end = 0;
  for (berge_node v = 1; v <= n; v++) first[v] = end = first[v] > end ? first[v] : end;
  s->first_edge = first;
  return berge_delta_stepping(s);
}

static berge_status search(path_search *s, const berge_numbers *weights)
{
  const bool lean = s->graph->remainder != NULL; /* slots that exist already serve as well */
  if (lean && weights->least >= 0 && s->graph->directed && is_sorted_by_source(s->graph))
    return search_sorted_edges(s);
  berge_graph_complete(s->graph);
  if (weights->least >= 0) return berge_delta_stepping(s);
  if (!s->graph->directed) return search_undirected(s);
  bool acyclic = false;
  berge_status status = berge_search_acyclic(s, &acyclic);
  return status != BERGE_OK || acyclic ? status : berge_search_bellman_ford(s);
}

/* The tree path to v, as an array of the result with room for `more` edges; or NULL. */
static berge_edge *tree_path(const path_search *s, berge_node v, uint32_t more)
{
  berge_edge *path = RESULT_ARRAY(s->run, berge_edge, (size_t)s->depth[v] + more);
  for (uint32_t i = s->depth[v]; path && i > 0; i--) {
    path[i - 1] = s->parent[v];
    v = berge_opposite(s->graph, v, s->parent[v]);
  }
  return path;
}

static berge_status report_cycle(const path_search *s, const berge_numbers *weights,
                                 berge_shortest_paths_result *result)
{
  berge_node from = s->closing_from, to = berge_opposite(s->graph, from, s->closing);
  berge_edge *walk = tree_path(s, from, 2);
  if (!walk) return BERGE_NO_MEMORY;
  uint32_t size = s->depth[from];
  result->path_length = s->graph->directed ? s->depth[to] : size;
  walk[size++] = s->closing;
  if (!s->graph->directed && to != from) walk[size++] = s->closing;

  result->outcome = BERGE_PATHS_NEGATIVE_CYCLE;
  result->path = walk;
  result->cycle = walk + result->path_length;
  result->cycle_length = size - result->path_length;
  int64_t total =
      claimed_weight(edge_table_of(s->graph, weights), result->cycle, result->cycle_length);
  result->value = berge_decimal_make(total, weights->exponent);
  berge_arena_release(berge_object_arena(result), s->distance);
  berge_arena_release(berge_object_arena(result), s->parent);
  return BERGE_OK;
}

static berge_status report_distances(const path_search *s, const berge_numbers *weights,
                                     berge_node target, berge_shortest_paths_result *result)
{
  result->distance = s->distance;
  result->parent = s->parent;
  if (target == BERGE_NONE) return BERGE_OK;
  if (s->distance[target] == BERGE_INFINITY) {
    result->outcome = BERGE_PATHS_UNREACHABLE;
    return BERGE_OK;
  }
  result->value = berge_decimal_make(s->distance[target], weights->exponent);
  result->path_length = s->depth[target];
  result->path = tree_path(s, target, 0);
  return result->path ? BERGE_OK : BERGE_NO_MEMORY;
}

static berge_status solve(berge_run *run, void *context)
{
  path_job *j = context;
  const berge_graph *graph = j->graph;
  if (!graph) return FAIL_NULL(run->error);
  berge_numbers weights;
  berge_status status = berge_paths_require_node(run, graph, j->source, "source");
  if (status == BERGE_OK && j->target != BERGE_NONE)
    status = berge_paths_require_node(run, graph, j->target, "target");
  if (status == BERGE_OK) status = berge_run_weights(run, j->weights, graph->m, &weights);
  if (status != BERGE_OK) return status;

  path_search s = {.run = run,
                   .graph = graph,
                   .weight = weights.units,
                   .source = j->source,
                   .closing = BERGE_NONE};
  s.distance = RESULT_ARRAY(run, int64_t, graph->n);
  s.parent = RESULT_ARRAY(run, berge_edge, graph->n);
  j->depth = s.depth = ARENA_ZEROED(&run->witness, uint32_t, graph->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;

  status = search(&s, &weights);
  if (status != BERGE_OK) return status;
  return s.closing != BERGE_NONE ? report_cycle(&s, &weights, run->result)
                                 : report_distances(&s, &weights, j->target, run->result);
}

berge_status berge_shortest_paths(const berge_graph *graph, const berge_numbers *weights,
                                  berge_node source, berge_node target,
                                  const berge_options *options,
                                  berge_shortest_paths_result **result, berge_error *error)
{
  if (needs_wide_solver(weights))
    return berge_wide_shortest_paths(graph, weights, source, target, options, result, error);
  static const berge_method method = {"shortest_paths", sizeof **result, solve,
                                      berge_paths_check_result};
  path_job j = {graph, weights, source, target, NULL};
  return berge_drive(&method, &j, options, result, error);
}
