/* The entry point for weighted matching. */
#include "check/matched.h"
#include "core/driver.h"
#include "core/numbers/numbers.h"
#include "solvers/matching/check.h"
#include "solvers/matching/tuned.h"
#include "solvers/weighted_matching/check.h"
#include "solvers/weighted_matching/primal_dual.h"
#include "solvers/wide/wide.h"

#include <berge/matching.h>
#include <string.h>

typedef berge_weighted_matching_result answer;

/* A copy that belongs to the result, or NULL with the failure noted in the run. */
static void *keep(berge_run *run, const void *array, size_t count, size_t size)
{
  void *copy = berge_arena_array(berge_object_arena(run->result), count, size, false);
  return copy ? memcpy(copy, array, count * size) : NULL;
}

#define KEEP(run, array, count) keep(run, array, count, sizeof *(array))

static berge_status keep_solution(berge_run *run, const weighted_problem *problem,
                                  const weighted_solution *solution, answer *result)
{
  const berge_graph *graph = problem->graph;
  const berge_matching_duals *duals = &solution->duals;
  result->edges = KEEP(run, solution->edges, solution->size);
  result->mate = KEEP(run, solution->mate, graph->n);
  result->duals = (berge_matching_duals){.node_dual = KEEP(run, duals->node_dual, graph->n),
                                         .node_set = KEEP(run, duals->node_set, graph->n),
                                         .sets = duals->sets,
                                         .set_dual = KEEP(run, duals->set_dual, duals->sets),
                                         .set_parent = KEEP(run, duals->set_parent, duals->sets)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;

  int64_t total = 0;
  for (uint32_t i = 0; i < solution->size; i++)
    total += problem->weights->units[solution->edges[i]];
  result->feasible = true;
  result->size = solution->size;
  result->value = berge_decimal_make(total, problem->weights->exponent);
  return BERGE_OK;
}

/* Adds the odd-set cover of a largest matching; and that matching, if there is no other answer. */
static berge_status add_cover(berge_run *run, const berge_graph *graph, answer *result)
{
  const edge_set start = {result->edges, result->size};
  berge_matching_result largest;
  const berge_status status = berge_match_tuned(run, graph, start, &largest);
  if (status == BERGE_INVALID) return berge_run_own_verdict(run, BERGE_REJECTED);
  if (status != BERGE_OK) return status;
  berge_arena *kept = berge_object_arena(result);
  berge_arena_release(kept, largest.gallai_edmonds);
  result->cover = largest.cover;
  if (result->feasible) {
    berge_arena_release(kept, largest.edges);
    berge_arena_release(kept, largest.mate);
  } else {
    result->size = largest.size;
    result->edges = largest.edges;
    result->mate = largest.mate;
  }
  return BERGE_OK;
}

typedef struct {
  const berge_graph *graph;
  const berge_numbers *weights;
  unsigned flags;
} job;

static berge_status solve(berge_run *run, void *context)
{
  job *j = context;
  const berge_graph *graph = j->graph;
  if (!graph) return FAIL_NULL(run->error);
  berge_numbers view;
  berge_status status = berge_weighted_read_flags(&j->flags, run->error);
  if (status == BERGE_OK) status = berge_run_weights(run, j->weights, graph->m, &view);
  if (status != BERGE_OK) return status;

  answer *result = run->result;
  const unsigned flags = j->flags;
  weighted_problem problem = {.graph = graph,
                              .weights = &view,
                              .sign = flags & BERGE_MATCHING_MINIMIZE ? -1 : 1,
                              .cover = flags & BERGE_MATCHING_PERFECT           ? COVER_ALL
                                       : flags & BERGE_MATCHING_MAX_CARDINALITY ? COVER_MOST
                                                                                : COVER_FREELY};
  weighted_solution solution = {.feasible = false};
  if (problem.cover != COVER_ALL || graph->n % 2 == 0)
    status = berge_weighted_solve(run, &problem, &solution);
  if (status == BERGE_OK && solution.feasible)
    status = keep_solution(run, &problem, &solution, result);
  if (status != BERGE_OK || (result->feasible && problem.cover != COVER_MOST)) return status;
  berge_arena_clear(&run->scratch);
  return add_cover(run, graph, result);
}

/* A largest matching that misses a node shows that none is perfect. */
static berge_status check_infeasible(berge_run *run, const job *j)
{
  answer *r = run->result;
  run->outcome = BERGE_OUTCOME_INFEASIBLE;
  *r = (answer){.size = r->size, .edges = r->edges, .mate = r->mate, .cover = r->cover};
  if (!(j->flags & BERGE_MATCHING_PERFECT))
    return FAIL(run->error, BERGE_REJECTED, "only a perfect matching can be infeasible");
  if (berge_verify_not_perfect(j->graph->n, r->size).rule != BERGE_ACCEPTED)
    return FAIL(run->error, BERGE_REJECTED, "a perfect matching was missed");
  if (!HOLDS(run, r->cover, j->graph->n)) return FAIL_MISSING_ARRAY(run);
  return berge_check_matching(j->graph, r->edges, r->size, r->cover, &run->options, run->error);
}

static berge_status check_optimum(berge_run *run, const job *j)
{
  answer *r = run->result;
  const berge_matching_duals *duals = &r->duals;
  const uint32_t n = j->graph->n;
  const bool largest = j->flags & BERGE_MATCHING_MAX_CARDINALITY;
  if (!largest) r->cover = NULL;
  r->error_bound = berge_numbers_error_bound(j->weights, n / 2);
  if (!HOLDS(run, duals->node_dual, n) || !HOLDS(run, duals->node_set, n) ||
      !HOLDS(run, duals->set_dual, duals->sets) || !HOLDS(run, duals->set_parent, duals->sets) ||
      !HOLDS(run, r->cover, largest ? n : 0))
    return FAIL_MISSING_ARRAY(run);
  berge_status status =
      berge_weighted_check(run, j->graph, j->weights, j->flags, r->edges, r->size, duals, r->cover);
  if (status != BERGE_OK) return status;
  return berge_confirm_weight(run, j->weights, r->edges, r->size, r->value);
}

static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  answer *r = run->result;
  if (!HOLDS(run, r->edges, r->size)) return FAIL_MISSING_ARRAY(run);
  berge_status status = r->feasible ? check_optimum(run, j) : check_infeasible(run, j);
  if (status != BERGE_OK) return status;
  r->exact = !j->weights || j->weights->exact;
  r->exponent = j->weights ? j->weights->exponent : 0;
  return berge_confirm_mates(run, j->graph, r->edges, r->size, r->mate);
}

berge_status berge_weighted_matching(const berge_graph *graph, const berge_numbers *weights,
                                     unsigned flags, const berge_options *options,
                                     berge_weighted_matching_result **result, berge_error *error)
{
  if (needs_wide_solver(weights))
    return berge_wide_weighted_matching(graph, weights, flags, options, result, error);
  static const berge_method method = {"weighted_matching", sizeof **result, solve, check};
  job j = {graph, weights, flags};
  return berge_drive(&method, &j, options, result, error);
}
