/* Euler trails. The degrees tell where one must begin, or that there is none. If they allow one, it
 * takes in all edges that are connected to its beginning, and any others show that there is
 * none. */
#include "core/driver.h"
#include "solvers/euler_tour/check.h"
#include "solvers/euler_tour/hierholzer.h"

typedef struct {
  const berge_graph *graph;
  berge_node start;
} job;

/* The edges out of v less those into it; in an undirected graph, 1 if its degree is odd and else
 * 0. */
static int64_t surplus(const berge_graph *graph, berge_node v)
{
  const uint32_t degree = graph_degree(graph, v);
  if (!graph->directed) return degree % 2;
  return 2 * (int64_t)(graph->first_in[v] - graph->first[v]) - degree;
}

/* Sets *first to a node from which the degrees allow a trail. Returns false if there is none. */
static bool choose_beginning(const berge_graph *graph, berge_node start, berge_node *first)
{
  const int64_t most = graph->directed ? 1 : 2;
  int64_t ends = 0;
  berge_node forced = BERGE_NONE;
  for (berge_node v = 0; v < graph->n && ends <= most; v++) {
    const int64_t more = surplus(graph, v);
    if (more <= 0) continue;
    if (ends == 0 || v == start) forced = v;
    ends += more;
  }
  if (forced != BERGE_NONE)
    *first = forced;
  else
    *first = start == BERGE_NONE && graph->m > 0 ? graph->source[0] : start;
  return ends <= most && (start == BERGE_NONE || start == *first);
}

/* Begins the answer "none", with all nodes on side 0. Returns the sides, or NULL. */
static uint8_t *answer_none(berge_run *run, const berge_graph *graph)
{
  bool *is_unbalanced = RESULT_ARRAY(run, bool, graph->n);
  uint8_t *side = RESULT_ZEROED(run, uint8_t, graph->n);
  if (!is_unbalanced || !side) return NULL;
  for (berge_node v = 0; v < graph->n; v++) is_unbalanced[v] = surplus(graph, v) != 0;
  *(berge_euler_tour_result *)run->result =
      (berge_euler_tour_result){.is_unbalanced = is_unbalanced, .side = side};
  return side;
}

static berge_status solve(berge_run *run, void *context)
{
  const job *j = context;
  const berge_graph *graph = j->graph;
  berge_status status = berge_require_start(graph, j->start, run->error);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, graph->m)) return BERGE_CANCELLED;
  berge_node first = BERGE_NONE;
  if (!choose_beginning(graph, j->start, &first))
    return answer_none(run, graph) ? BERGE_OK : BERGE_NO_MEMORY;

  berge_node *nodes = RESULT_ARRAY(run, berge_node, (size_t)graph->m + 1);
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, graph->m);
  if (!nodes || !edges) return BERGE_NO_MEMORY;
  nodes[0] = first;
  uint32_t missed = 0;
  status = berge_hierholzer(run, graph, nodes, edges, &missed);
  if (status != BERGE_OK) return status;
  if (missed == 0) {
    *(berge_euler_tour_result *)run->result =
        (berge_euler_tour_result){.exists = true,
                                  .closed = nodes[graph->m] == first,
                                  .path_length = graph->m,
                                  .path = edges,
                                  .path_nodes = nodes};
    return BERGE_OK;
  }

  uint8_t *side = answer_none(run, graph);
  if (!side) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < graph->n; v++) side[v] = v != first && graph_degree(graph, v) > 0;
  for (uint32_t i = missed; i < graph->m; i++) side[nodes[i + 1]] = 0;
  berge_arena_release(berge_object_arena(run->result), nodes);
  berge_arena_release(berge_object_arena(run->result), edges);
  return BERGE_OK;
}

static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  const berge_graph *graph = j->graph;
  berge_euler_tour_result *r = run->result;
  if (r->exists) {
    r->is_unbalanced = NULL;
    r->side = NULL;
    if (!HOLDS(run, r->path_nodes, (size_t)graph->m + 1) || !HOLDS(run, r->path, graph->m))
      return FAIL_MISSING_ARRAY(run);
    return berge_check_euler_tour(graph, j->start, r->closed, r->path_nodes, r->path,
                                  r->path_length, &run->options, run->error);
  }
  run->outcome = BERGE_OUTCOME_INFEASIBLE;
  *r = (berge_euler_tour_result){.is_unbalanced = r->is_unbalanced, .side = r->side};
  if (!HOLDS(run, r->is_unbalanced, graph->n) || !HOLDS(run, r->side, graph->n))
    return FAIL_MISSING_ARRAY(run);
  return berge_check_no_euler_tour(graph, j->start, r->is_unbalanced, r->side, &run->options,
                                   run->error);
}

berge_status berge_euler_tour(const berge_graph *graph, berge_node start,
                              const berge_options *options, berge_euler_tour_result **result,
                              berge_error *error)
{
  static const berge_method method = {"euler_tour", sizeof **result, solve, check};
  job j = {graph, start};
  return berge_drive(&method, &j, options, result, error);
}
