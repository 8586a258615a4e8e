/* Topological order by Kahn's algorithm, or a cycle among the nodes that it leaves over. */
#include "core/driver.h"
#include "core/kahn.h"
#include "core/tree_search.h"
#include "solvers/topological_order/check.h"

#include <berge/topological_order.h>

/* Each waiting node has a waiting predecessor, so a walk backwards through them meets itself. */
static berge_status find_cycle(berge_run *run, const berge_graph *graph, const uint32_t *waiting)
{
  const slot_range in = in_slots(graph);
  uint32_t *after = SCRATCH_ZEROED(run, uint32_t, graph->n); /* the slot taken, plus one */
  if (!after) return BERGE_NO_MEMORY;
  berge_node v = 0;
  while (waiting[v] == 0) v++;
  for (; after[v] == 0; v = graph->neighbor[after[v] - 1]) {
    uint32_t slot = in.begin[v];
    while (waiting[graph->neighbor[slot]] == 0) slot++;
    after[v] = slot + 1;
  }

  uint32_t length = 1;
  for (berge_node u = graph->neighbor[after[v] - 1]; u != v; u = graph->neighbor[after[u] - 1])
    length++;
  berge_node *nodes = RESULT_ARRAY(run, berge_node, length);
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, length);
  if (!nodes || !edges) return BERGE_NO_MEMORY;
  for (uint32_t i = length; i-- > 0;) {
    edges[i] = graph->edge[after[v] - 1];
    nodes[i] = v = graph->neighbor[after[v] - 1];
  }
  *(berge_topological_order_result *)run->result = (berge_topological_order_result){
      .cycle_length = length, .cycle_nodes = nodes, .cycle = edges};
  return BERGE_OK;
}

typedef struct {
  const berge_graph *graph;
} job;

static berge_status solve(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  if (!graph) return FAIL_NULL(run->error);
  berge_topological_order_result *result = run->result;
  berge_node *order = RESULT_ARRAY(run, berge_node, graph->n);
  uint32_t *waiting = RESULT_ARRAY(run, uint32_t, graph->n);
  if (!order || !waiting) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, graph->n)) return BERGE_CANCELLED;
  uint32_t listed = berge_kahn_order(run, graph, (kahn_extras){0}, waiting, order);
  if (listed == BERGE_NONE) return BERGE_CANCELLED;
  if (listed < graph->n) return find_cycle(run, graph, waiting);

  uint32_t *position = waiting;
  for (uint32_t i = 0; i < listed; i++) position[order[i]] = i;
  *result = (berge_topological_order_result){.acyclic = true, .order = order, .position = position};
  return BERGE_OK;
}

static berge_status check(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  berge_topological_order_result *r = run->result;
  if (r->acyclic) {
    *r = (berge_topological_order_result){
        .acyclic = true, .order = r->order, .position = r->position};
    if (!HOLDS(run, r->order, graph->n) || !HOLDS(run, r->position, graph->n))
      return FAIL_MISSING_ARRAY(run);
    return berge_check_order_and_inverse(graph, r->order, r->position, run->error);
  }
  *r = (berge_topological_order_result){
      .cycle_length = r->cycle_length, .cycle_nodes = r->cycle_nodes, .cycle = r->cycle};
  return berge_confirm_cycle(run, graph, r->cycle_nodes, r->cycle, r->cycle_length, false);
}

berge_status berge_topological_order(const berge_graph *graph, const berge_options *options,
                                     berge_topological_order_result **result, berge_error *error)
{
  static const berge_method method = {"topological_order", sizeof **result, solve, check};
  job j = {graph};
  return berge_drive(&method, &j, options, result, error);
}
