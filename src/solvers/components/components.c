/* Connected components. In a small graph, a search grows a tree from each node that no earlier tree
 * reached, which keeps the trees shallow for drawings. A large graph is solved from its edge list. */
#include "core/driver.h"
#include "core/tree_search.h"
#include "solvers/components/check.h"
#include "solvers/components/grafting.h"

#include <berge/components.h>

typedef struct {
  const berge_graph *graph;
} job;

static berge_status search_components(berge_run *run, const berge_graph *graph, component_forest *f)
{
  berge_graph_complete(graph);
  search s;
  if (!berge_search_init(&s, run, graph)) return BERGE_NO_MEMORY;
  s.label = f->component;
  s.parent = f->parent;
  s.depth = f->depth;
  s.may_sweep = true;
  for (berge_node v = 0; v < graph->n; v++) {
    if (s.state[v] != s.open) continue;
    if (!berge_search_grow(&s, v, f->count)) return BERGE_CANCELLED;
    f->root[f->count++] = v;
  }
  berge_search_finish(&s);
  return BERGE_OK;
}

static berge_status solve(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  if (!graph) return FAIL_NULL(run->error);
  component_forest f = {.root = RESULT_ARRAY(run, berge_node, graph->n)};
  f.component = RESULT_ARRAY(run, uint32_t, graph->n);
  f.parent = RESULT_ARRAY(run, berge_edge, graph->n);
  f.depth = RESULT_ARRAY(run, uint32_t, graph->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  berge_status status = graph->m < LARGE_EDGE_LIST ? search_components(run, graph, &f)
                                                   : berge_graft_components(run, graph, &f);
  berge_components_result *result = run->result;
  *result = (berge_components_result){f.count, f.component, f.root, {f.parent, f.depth}};
  return status;
}

static berge_status check(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  const berge_components_result *r = run->result;
  berge_status status =
      berge_confirm_roots(run, graph->n, r->component, r->count, r->root, r->forest);
  if (status != BERGE_OK) return status;
  return berge_check_components(graph, r->component, r->count, r->root, r->forest, &run->options,
                                run->error);
}

berge_status berge_components(const berge_graph *graph, const berge_options *options,
                              berge_components_result **result, berge_error *error)
{
  static const berge_method method = {"components", sizeof **result, solve, check};
  job j = {graph};
  return berge_drive(&method, &j, options, result, error);
}
