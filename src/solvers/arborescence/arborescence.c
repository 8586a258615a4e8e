/* Solving arborescences on the grid. */
#include "core/numbers/edge_table.h"
#include "solvers/arborescence/check.h"
#include "solvers/arborescence/edmonds.h"

/* The weights on the grid, even if that has rounded an integer: another solve then follows. */
static berge_status view_weights(berge_run *run, const arborescence_question *q,
                                 berge_numbers *view)
{
  if (!q->call.weights) return berge_run_weights(run, NULL, q->call.graph->m, view);
  *view = *q->call.weights;
  return BERGE_OK;
}

static berge_status solve(berge_run *run, void *context)
{
  const arborescence_question *q = context;
  const berge_graph *graph = q->call.graph;
  berge_arborescence_result *result = run->result;
  berge_numbers weights;
  berge_status status = view_weights(run, q, &weights);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, graph->n)) return BERGE_CANCELLED;
  if (graph->n == 0) return BERGE_OK;
  status = berge_edmonds_on_grid(&(arborescence_task){
      run, graph, weights.units, {.units = weights.units, .width = 1}, q->root, q->maximize});
  if (status != BERGE_OK || !result->feasible) return status;
  const int64_t total = claimed_weight(edge_table_of(graph, &weights), result->parent, graph->n);
  result->value = berge_decimal_make(total, weights.exponent);
  return BERGE_OK;
}

bool berge_holds_arborescence(berge_run *run, uint32_t n)
{
  const berge_arborescence_result *r = run->result;
  return HOLDS(run, r->parent, n) && HOLDS(run, r->duals.node_set, n) &&
         HOLDS(run, r->duals.set_parent, r->duals.sets);
}

static berge_status check(berge_run *run, void *context)
{
  const arborescence_question *q = context;
  const uint32_t n = q->call.graph->n;
  berge_arborescence_result *r = run->result;
  berge_numbers weights;
  berge_status status = view_weights(run, q, &weights);
  if (status != BERGE_OK) return status;
  const berge_arborescence_result bare = {
      .feasible = n == 0, .exact = weights.exact, .exponent = weights.exponent, .root = BERGE_NONE};
  if (n == 0 || !r->feasible) {
    const uint8_t *closed = r->closed;
    *r = bare;
    if (n == 0) return BERGE_OK;
    r->closed = closed;
    run->outcome = BERGE_OUTCOME_INFEASIBLE;
    return HOLDS(run, closed, n) ? berge_confirm_closed_sets(run, q, closed)
                                 : FAIL_MISSING_ARRAY(run);
  }
  r->exact = bare.exact;
  r->exponent = bare.exponent;
  r->error_bound = berge_numbers_error_bound(&weights, n - 1);
  r->closed = NULL;
  int64_t value = 0;
  if (!berge_holds_arborescence(run, n) || !HOLDS(run, r->duals.node_dual, n) ||
      !HOLDS(run, r->duals.set_dual, r->duals.sets))
    return FAIL_MISSING_ARRAY(run);
  if (!berge_decimal_to_units(r->value, weights.exponent, &value))
    return FAIL(run->error, BERGE_REJECTED, "the value is not the weight of the arcs");
  return berge_check_arborescence_on_grid(run, q, edge_table_of(q->call.graph, &weights), r, value);
}

static berge_status solve_well_enough(arborescence_question *q, berge_arborescence_result **result)
{
  static const berge_method method = {"arborescence", sizeof **result, solve, check};
  const berge_numbers *weights = q->call.weights;
  berge_status status = berge_drive(&method, q, &q->call.run.options, result, q->call.run.error);
  berge_arborescence_result *r = *result, *best = NULL;
  if (status != BERGE_OK || !r->feasible || r->exact || !is_wide(weights) ||
      grid_suffices(weights, r->value, r->error_bound))
    return status;
  status = berge_unrounded_arborescence(q, &best);
  return berge_prefer(status, best, result);
}

berge_status berge_arborescence(const berge_graph *graph, const berge_numbers *weights,
                                berge_node root, berge_goal goal, const berge_options *options,
                                berge_arborescence_result **result, berge_error *error)
{
  if (!result) return FAIL_NULL(error);
  *result = NULL;
  arborescence_question q;
  berge_status status = berge_pose_arborescence(&q, graph, weights, root, goal, options, error);
  if (status == BERGE_OK) status = solve_well_enough(&q, result);
  return berge_wide_end(&q.call, status);
}
