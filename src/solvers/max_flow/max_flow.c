/* Maximum flow: the edges at the source become supplies, those at the sink demands, and routing
 * does the rest. */
#include "core/bits.h"
#include "core/driver.h"
#include "core/lean_graph.h"
#include "solvers/max_flow/input.h"
#include "solvers/max_flow/routing.h"
#include "solvers/wide/wide.h"

#include <berge/max_flow.h>

/* Whether an edge of infinite capacity leaves the source, and whether one enters the sink. */
typedef struct {
  bool source, sink;
} unlimited_ends;

static unlimited_ends find_unlimited_ends(const berge_graph *graph, const berge_numbers *capacities,
                                          berge_node source, berge_node sink)
{
  unlimited_ends found = {false, false};
  for (berge_edge e = 0; capacities->infinities > 0 && e < graph->m; e++) {
    if (capacities->units[e] != BERGE_INFINITY) continue;
    const berge_node u = graph->source[e], v = graph->target[e];
    found.source |= u == source || (v == source && !graph->directed);
    found.sink |= v == sink || (u == sink && !graph->directed);
  }
  return found;
}

/* An unlimited end is routed as an ordinary node, with more supply or demand than any finite cut
 * can carry. */
static berge_status find_flow(berge_run *run, const berge_graph *graph,
                              const berge_numbers *capacities, berge_node source, berge_node sink,
                              unlimited_ends unlimited)
{
  const routing_problem problem = {
      .graph = graph,
      .capacity = capacities->units,
      .ceiling = capacities->magnitude + 1,
      .terminal = {unlimited.source ? BERGE_NONE : source, unlimited.sink ? BERGE_NONE : sink},
      .supply = SCRATCH_ZEROED(run, int64_t, graph->n)};
  int64_t *flow = RESULT_ZEROED(run, int64_t, graph->m);
  uint8_t *source_side = RESULT_ARRAY(run, uint8_t, graph->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;

  const int64_t offered = unlimited.source ? problem.ceiling : 0;
  problem.supply[source] = offered;
  problem.supply[sink] = unlimited.sink ? -problem.ceiling : 0;
  berge_status status = berge_route(run, &problem, flow, source_side);
  if (status != BERGE_OK) return status;
  source_side[sink] = 0;

  berge_max_flow_result *result = run->result;
  result->flow = flow;
  result->source_side = source_side;
  result->value = decimal_from_wide(offered - problem.supply[source], capacities->exponent);
  return BERGE_OK;
}

static berge_status find_infinite_path(berge_run *run, const berge_graph *graph,
                                       const int64_t *capacity, berge_node source, berge_node sink)
{
  berge_max_flow_result *result = run->result;
  berge_edge *path = RESULT_ARRAY(run, berge_edge, graph->n);
  if (!path) return BERGE_NO_MEMORY;
  uint32_t length = 0;
  berge_graph_complete(graph);
  berge_status status = berge_infinite_path(run, graph, capacity, source, sink, path, &length);
  if (status != BERGE_OK || length == BERGE_NONE) {
    berge_arena_release(berge_object_arena(result), path);
    return status;
  }
  result->outcome = BERGE_FLOW_UNBOUNDED;
  result->path = path;
  result->path_length = length;
  return BERGE_OK;
}

typedef struct {
  const berge_graph *graph;
  const berge_numbers *capacities;
  berge_node source, sink;
} job;

static berge_status solve(berge_run *run, void *context)
{
  const job *j = context;
  berge_numbers capacities;
  berge_status status =
      berge_max_flow_input(run, j->graph, j->capacities, j->source, j->sink, &capacities);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  const berge_max_flow_result *result = run->result;
  const unlimited_ends unlimited = find_unlimited_ends(j->graph, &capacities, j->source, j->sink);
  if (unlimited.source && unlimited.sink)
    status = find_infinite_path(run, j->graph, capacities.units, j->source, j->sink);
  if (status != BERGE_OK || result->outcome == BERGE_FLOW_UNBOUNDED) return status;
  return find_flow(run, j->graph, &capacities, j->source, j->sink, unlimited);
}

static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  const berge_graph *graph = j->graph;
  const berge_numbers *capacities = j->capacities;
  berge_max_flow_result *r = run->result;
  const berge_max_flow_result claim = *r;
  *r = (berge_max_flow_result){.exact = !capacities || capacities->exact,
                               .exponent = capacities ? capacities->exponent : 0};
  if (claim.outcome == BERGE_FLOW_UNBOUNDED) {
    run->outcome = BERGE_OUTCOME_UNBOUNDED;
    r->outcome = BERGE_FLOW_UNBOUNDED;
    r->path = claim.path;
    r->path_length = claim.path_length;
    if (!HOLDS(run, r->path, r->path_length)) return FAIL_MISSING_ARRAY(run);
    return berge_check_max_flow_unbounded(graph, capacities, j->source, j->sink, r->path,
                                          r->path_length, &run->options, run->error);
  }
  r->value = claim.value;
  r->flow = claim.flow;
  r->source_side = claim.source_side;
  /* Rounding moves the capacity of every finite cut, and so the least of them, by no more. */
  r->error_bound =
      berge_numbers_error_bound(capacities, capacities ? graph->m - capacities->infinities : 0);
  if (!HOLDS(run, r->flow, graph->m) || !HOLDS(run, r->source_side, graph->n))
    return FAIL_MISSING_ARRAY(run);
  if (!are_flags(r->source_side, graph->n))
    return FAIL(run->error, BERGE_REJECTED, "a node's side is neither 0 nor 1");
  return berge_check_max_flow(graph, capacities, j->source, j->sink, r->value, r->flow,
                              r->source_side, &run->options, run->error);
}

berge_status berge_max_flow(const berge_graph *graph, const berge_numbers *capacities,
                            berge_node source, berge_node sink, const berge_options *options,
                            berge_max_flow_result **result, berge_error *error)
{
  if (is_wide(capacities) && !capacities->exact)
    return berge_wide_max_flow(graph, capacities, source, sink, options, result, error);
  static const berge_method method = {"max_flow", sizeof **result, solve, check};
  job j = {graph, capacities, source, sink};
  return berge_drive(&method, &j, options, result, error);
}
