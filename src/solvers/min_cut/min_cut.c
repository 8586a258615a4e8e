/* Solving minimum cuts on the grid. */
#include "core/driver.h"
#include "core/numbers/edge_table.h"
#include "solvers/min_cut/check.h"
#include "solvers/wide/wide.h"

typedef struct {
  const cut_question *q;
  berge_edge_table g;
} job;

berge_status berge_keep_cut(berge_run *run, berge_edge_table g, const sweep_task *task)
{
  berge_min_cut_result *result = run->result;
  const push_list pushes = task->pushes;
  result->witness = (berge_cut_witness){.order = task->order,
                                        .omitted = g.n - task->to,
                                        .pushes = pushes.count,
                                        .push_node = pushes.node,
                                        .push_dart = pushes.dart,
                                        .push_amount = pushes.amount};
  result->feasible = task->found;
  if (!task->found) return BERGE_OK;
  uint8_t *side = task->side;
  uint64_t ones = 0;
  for (berge_node v = 0; v < g.n; v++) ones += side[v];
  if (2 * ones + side[0] > g.n)
    for (berge_node v = 0; v < g.n; v++) side[v] ^= 1;
  result->side = side;
  return berge_list_cut(g, side, berge_object_arena(result), &result->edges, &result->size)
             ? BERGE_OK
             : BERGE_NO_MEMORY;
}

static berge_status solve(berge_run *run, void *context)
{
  static const int64_t no_cut = BERGE_NUMBERS_LIMIT;
  job *j = context;
  berge_min_cut_result *result = run->result;
  berge_status status = berge_cut_table(run, j->q, &j->g);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, j->g.n)) return BERGE_CANCELLED;
  sweep_task task = berge_sweep_task(run, j->q, j->g);
  task.bound = &no_cut;
  task.arena = berge_object_arena(result);
  task.order = RESULT_ZEROED(run, berge_node, j->g.n);
  task.side = RESULT_ARRAY(run, uint8_t, j->g.n);
  task.to = j->g.n;
  if (!task.order || !task.side) return BERGE_NO_MEMORY;
  if (j->g.n >= 2) status = berge_sweep_on_grid(&task);
  if (status == BERGE_OK) status = berge_keep_cut(run, j->g, &task);
  result->value = berge_decimal_make(claimed_weight(j->g, result->edges, result->size),
                                     j->q->weights ? j->q->weights->exponent : 0);
  return status;
}

/* The most edges of positive weight that a cut of this weight can have. It counts each edge as the
 * power of two below it, and takes the lightest first. */
static uint64_t most_edges_within(berge_edge_table g, int64_t weight)
{
  uint64_t count[64] = {0}, left = (uint64_t)weight, edges = 0;
  for (berge_edge e = 0; e < g.m; e++)
    if (g.weight[e] > 0) count[63 - __builtin_clzll((uint64_t)g.weight[e])]++;
  for (int power = 0; power < 63; power++) {
    const uint64_t taken = count[power] < left >> power ? count[power] : left >> power;
    edges += taken;
    left -= taken << power;
  }
  return edges;
}

/* Rounding has moved this cut by half a unit an edge. A rival has gained that much only from edges
 * of positive weight, and those beyond the count above cost it more than they gain. */
berge_decimal berge_cut_error_bound(const berge_numbers *weights, berge_edge_table g,
                                    int64_t weight, uint32_t size)
{
  if (!weights || weights->exact) return (berge_decimal){0};
  const uint64_t rival = most_edges_within(g, weight);
  return berge_numbers_error_bound(weights, rival > size ? rival : size > 0 ? size : 1);
}

bool berge_holds_cut(berge_run *run, uint32_t n)
{
  const berge_min_cut_result *r = run->result;
  const berge_cut_witness *w = &r->witness;
  return HOLDS(run, w->order, n) && HOLDS(run, w->push_node, w->pushes) &&
         HOLDS(run, w->push_dart, w->pushes) &&
         (!r->feasible || (HOLDS(run, r->side, n) && HOLDS(run, r->edges, r->size)));
}

static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  const berge_numbers *weights = j->q->weights;
  berge_min_cut_result *r = run->result;
  if (!berge_holds_cut(run, j->g.n) || !HOLDS(run, r->witness.push_amount, r->witness.pushes))
    return FAIL_MISSING_ARRAY(run);
  r->exact = !weights || weights->exact;
  r->exponent = weights ? weights->exponent : 0;
  if (!r->feasible) {
    *r = (berge_min_cut_result){.exact = r->exact, .exponent = r->exponent, .witness = r->witness};
    run->outcome = BERGE_OUTCOME_INFEASIBLE;
    return berge_check_cut_bound(run, j->q, j->g, &r->witness, BERGE_NUMBERS_LIMIT);
  }
  int64_t value = 0;
  if (!berge_decimal_to_units(r->value, r->exponent, &value))
    return FAIL(run->error, BERGE_REJECTED, "the value is not the weight of the cut");
  berge_status status = berge_confirm_cut(run, j->g, r->side, r->edges, r->size, value);
  if (status != BERGE_OK) return status;
  r->error_bound = berge_cut_error_bound(weights, j->g, value, r->size);
  return berge_check_cut_bound(run, j->q, j->g, &r->witness, value);
}

berge_status berge_min_cut_on_grid(const cut_question *q, const berge_options *options,
                                   berge_min_cut_result **result, berge_error *error)
{
  static const berge_method method = {"min_cut", sizeof **result, solve, check};
  job j = {.q = q};
  return berge_drive(&method, &j, options, result, error);
}

berge_status berge_min_cut(const berge_graph *graph, const berge_numbers *weights,
                           const berge_options *options, berge_min_cut_result **result,
                           berge_error *error)
{
  const cut_question q = {.graph = graph, .weights = weights};
  return is_wide(weights) && !weights->exact ? berge_wide_min_cut(&q, options, result, error)
                                             : berge_min_cut_on_grid(&q, options, result, error);
}
