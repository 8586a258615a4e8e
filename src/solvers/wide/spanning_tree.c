/* Spanning trees on a wide set. They depend on the order of the weights alone, so ranks stand in. */
#include "core/goal.h"
#include "solvers/wide/call.h"
#include "solvers/wide/ranks.h"
#include "solvers/wide/tally.h"

static berge_status begin(wide_call *call, const berge_graph *graph, const berge_numbers *weights,
                          berge_goal goal, const berge_options *options, berge_error *error)
{
  bool maximize = false;
  berge_status status = read_goal(goal, false, BERGE_SPANNING_MAXIMUM, 0, &maximize, error);
  if (status == BERGE_OK) return berge_wide_begin(call, graph, weights, maximize, options, error);
  *call = (wide_call){0};
  return status;
}

typedef struct {
  wide_call call;
  berge_goal goal;
  const berge_edge *order; /* all edges, by weight */
} job;

/* Sets j->order, in the run's `witness` arena. */
static berge_status sort_edges(berge_run *run, job *j)
{
  j->order = berge_order_given(run, j->call.weights, j->call.graph->m);
  return j->order ? BERGE_OK : BERGE_NO_MEMORY;
}

/* Ranks the edges by the signs that the checker finds along j->order. */
static berge_status rank_edges(berge_run *run, const job *j, berge_long **weight, number_set *ranks)
{
  const uint32_t m = j->call.graph->m;
  berge_status status = berge_require_few_terms(m, run->error);
  if (status == BERGE_OK) status = berge_list_input(run, j->call.weights, m, 1, weight);
  if (status != BERGE_OK) return status;
  int64_t *rank = SCRATCH_ZEROED(run, int64_t, m);
  status = rank ? berge_rank_in_order(run, *weight, j->order, m, rank) : BERGE_NO_MEMORY;
  if (status == BERGE_OK) *ranks = berge_numbers_view(rank, NULL, m, 0);
  return status;
}

static berge_status check_unrounded(berge_run *run, const job *j, const berge_edge *edges,
                                    size_t size, berge_proved_value *proved)
{
  berge_long *weight = NULL;
  number_set ranks;
  berge_status status = rank_edges(run, j, &weight, &ranks);
  if (status == BERGE_OK)
    status = berge_check_spanning_tree(j->call.graph, &ranks.numbers, j->goal, edges, size,
                                       &run->options, NULL, run->error);
  return status == BERGE_OK ? berge_prove_weight(run, weight, edges, size, proved, NULL) : status;
}

static berge_status solve_unrounded(berge_run *run, void *context)
{
  job *j = context;
  const berge_options options = berge_inner_options(run);
  berge_spanning_tree_result *found = NULL, *result = run->result;
  berge_long *weight = NULL;
  number_set ranks;
  berge_status status = sort_edges(run, j);
  if (status == BERGE_OK) status = rank_edges(run, j, &weight, &ranks);
  if (status == BERGE_OK)
    status =
        berge_spanning_tree(j->call.graph, &ranks.numbers, j->goal, &options, &found, run->error);
  if (status != BERGE_OK) return status;
  result->size = found->size;
  result->edges = KEEP_ARRAY(run, found->edges, found->size);
  berge_free(found);
  return result->edges ? BERGE_OK : BERGE_NO_MEMORY;
}

static berge_status check_result(berge_run *run, void *context)
{
  berge_spanning_tree_result *r = run->result;
  if (!HOLDS(run, r->edges, r->size)) return FAIL_MISSING_ARRAY(run);
  berge_proved_value proved;
  berge_status status = check_unrounded(run, context, r->edges, r->size, &proved);
  if (status != BERGE_OK) return status;
  r->value = proved.value;
  r->error_bound = proved.error_bound;
  r->exact = proved.exact;
  return berge_new_unrounded(run) ? BERGE_OK : BERGE_NO_MEMORY;
}

/* The solver on the grid breaks ties by the numbers as given, so its forest is exact. But where the
 * grid is coarse, its checker would vouch for little of that. Then the ties are left to the ranks. */
static berge_status solve(job *j, berge_spanning_tree_result **result)
{
  static const berge_method unrounded = {"unrounded_spanning_tree", sizeof **result,
                                         solve_unrounded, check_result};
  berge_run *run = &j->call.run;
  const berge_numbers *weights = j->call.weights;
  number_set grid = grid_view(weights);
  if (grid_is_coarse(weights)) grid.given = (given_numbers){0};
  berge_status status =
      berge_spanning_tree(j->call.graph, &grid.numbers, j->goal, &run->options, result, run->error);
  berge_spanning_tree_result *r = *result, *best = NULL;
  if (status != BERGE_OK || grid_suffices(weights, r->value, r->error_bound)) return status;
  status = berge_drive_unrounded(&unrounded, j, !set_of(weights)->rounds_integers, run, &best);
  if (!best || !berge_is_as_good(weights, r->edges, r->size, r->value, r->error_bound, best->edges,
                                 best->size))
    return berge_prefer(status, best, result);
  berge_free(best);
  return BERGE_OK;
}

berge_status berge_wide_spanning_tree(const berge_graph *graph, const berge_numbers *weights,
                                      berge_goal goal, const berge_options *options,
                                      berge_spanning_tree_result **result, berge_error *error)
{
  if (!result) return FAIL_NULL(error);
  *result = NULL;
  job j = {.goal = goal};
  berge_status status = begin(&j.call, graph, weights, goal, options, error);
  if (status == BERGE_OK) status = solve(&j, result);
  return berge_wide_end(&j.call, status);
}

berge_status berge_check_unrounded_spanning_tree(const berge_graph *graph,
                                                 const berge_numbers *weights, berge_goal goal,
                                                 const berge_edge *edges, size_t size,
                                                 const berge_options *options,
                                                 berge_proved_value *proved, berge_error *error)
{
  job j = {.goal = goal};
  berge_status status = begin(&j.call, graph, weights, goal, options, error);
  if (status == BERGE_OK) status = berge_require_present(weights, edges, size, error);
  if (status == BERGE_OK) status = sort_edges(&j.call.run, &j);
  if (status == BERGE_OK) status = check_unrounded(&j.call.run, &j, edges, size, proved);
  return berge_wide_end(&j.call, status);
}

berge_status berge_wide_check_spanning_tree(const berge_graph *graph, const berge_numbers *weights,
                                            berge_goal goal, const berge_edge *edges, size_t size,
                                            const berge_options *options, berge_decimal *weight,
                                            berge_error *error)
{
  wide_call call;
  berge_status status = begin(&call, graph, weights, goal, options, error);
  if (status == BERGE_OK) status = berge_require_present(weights, edges, size, error);
  if (status == BERGE_OK)
    status = berge_check_spanning_tree(call.graph, call.weights, goal, edges, size, options, weight,
                                       error);
  return berge_wide_end(&call, status);
}
