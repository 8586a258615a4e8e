/* Minimum cuts on a wide set. The cut from the grid is an upper bound, and the sweep runs again
 * with numbers that are just long enough for that. So a huge weight costs nothing unless it is in
 * the cut. */
#include "solvers/wide/min_cut.h"

#include "solvers/wide/call.h"
#include "solvers/wide/signs.h"
#include "solvers/wide/tally.h"

berge_status berge_list_cut_weights(berge_run *run, const cut_question *q, berge_long **weight)
{
  static const uint32_t one = 1;
  const berge_long endless = {.limb = &one, .low = MOST_PLACES / LIMB_DIGITS + 3, .count = 1};
  const uint32_t m = q->graph->m;
  berge_status status = berge_list_input(run, q->weights, m, 1, weight);
  for (berge_edge e = 0; status == BERGE_OK && q->weights && e < m; e++)
    if (q->weights->units[e] == BERGE_INFINITY) (*weight)[e] = endless;
  return status;
}

sweep_task berge_wide_sweep_task(berge_run *run, const cut_question *q, berge_edge_table g,
                                 const berge_long *weight, berge_long bound,
                                 int64_t word[MOST_WORDS])
{
  sweep_task task = berge_sweep_task(run, q, g);
  task.uniform = false;
  task.weights = berge_source_of(weight, g.m, &bound);
  words_of_long(bound, task.weights.low, task.weights.width, word);
  task.bound = word;
  return task;
}

berge_status berge_wide_sweep(sweep_task *task)
{
  if (task->weights.width == FEW_WORDS) return berge_sweep_few_words(task);
  return task->weights.width == MORE_WORDS ? berge_sweep_more_words(task)
                                           : berge_sweep_most_words(task);
}

typedef struct {
  const cut_question *q;
  const berge_min_cut_result *on_grid;
  berge_edge_table g;
} job;

static bool amount_of_push(const void *context, uint32_t t, long_sum *sum)
{
  const sweep_task *task = context;
  berge_sum_add_words(sum, &task->weights, task->pushes.amount + (size_t)t * task->weights.width);
  return true;
}

static berge_status solve_unrounded(berge_run *run, void *context)
{
  job *j = context;
  berge_long *weight = NULL;
  berge_status status = berge_cut_table(run, j->q, &j->g);
  if (status == BERGE_OK) status = berge_list_cut_weights(run, j->q, &weight);
  if (status != BERGE_OK) return status;
  long_sum sum = {0};
  for (uint32_t i = 0; i < j->on_grid->size; i++) berge_sum_add(&sum, weight[j->on_grid->edges[i]]);

  int64_t bound[MOST_WORDS];
  sweep_task task = berge_wide_sweep_task(run, j->q, j->g, weight, berge_sum_take(&sum), bound);
  berge_unrounded *witness = berge_new_unrounded(run);
  task.arena = berge_object_arena(run->result);
  task.order = RESULT_ARRAY(run, berge_node, j->g.n);
  task.side = KEEP_ARRAY(run, j->on_grid->side, j->g.n);
  if (!witness || !task.order || !task.side) return BERGE_NO_MEMORY;
  status = berge_wide_sweep(&task);
  if (status == BERGE_OK)
    status = berge_keep_numbers(run, task.pushes.count, amount_of_push, &task, &witness->flow);
  if (status != BERGE_OK) return status;
  berge_arena_release(task.arena, task.pushes.amount);
  task.pushes.amount = NULL;
  task.found = true; /* if only by the grid */
  return berge_keep_cut(run, j->g, &task);
}

static berge_status check_result(berge_run *run, void *context)
{
  const job *j = context;
  berge_min_cut_result *r = run->result;
  r->feasible = true;
  if (!HOLDS(run, berge_unrounded_of(r), 1) || !berge_holds_cut(run, j->g.n))
    return FAIL_MISSING_ARRAY(run);
  const berge_numbers *amounts = berge_unrounded_of(r)->flow;
  berge_proved_value proved = {0};
  berge_status status = berge_check_wide_cut(run, j->q, j->g, r, amounts, &proved);
  if (status != BERGE_OK) return status;
  r->value = proved.value;
  r->error_bound = proved.error_bound;
  r->exact = proved.exact;
  r->exponent = amounts->exponent;
  r->witness.push_amount = amounts->units;
  return BERGE_OK;
}

static berge_status solve(berge_run *run, const cut_question *q, berge_min_cut_result **result)
{
  static const berge_method unrounded = {"unrounded_min_cut", sizeof **result, solve_unrounded,
                                         check_result};
  berge_status status = berge_min_cut_on_grid(q, &run->options, result, run->error);
  berge_min_cut_result *r = *result, *best = NULL;
  if (status != BERGE_OK || !r->feasible || grid_suffices(q->weights, r->value, r->error_bound))
    return status;
  job j = {.q = q, .on_grid = r};
  status = berge_drive_unrounded(&unrounded, &j, !set_of(q->weights)->rounds_integers, run, &best);
  return berge_prefer(status, best, result);
}

berge_status berge_wide_min_cut(const cut_question *q, const berge_options *options,
                                berge_min_cut_result **result, berge_error *error)
{
  if (!result) return FAIL_NULL(error);
  *result = NULL;
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = solve(&run, q, result);
  berge_run_end(&run, status);
  return status;
}
