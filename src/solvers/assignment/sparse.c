/* Assignment in a graph is weighted matching in which no blossom forms. */
#include "core/driver.h"
#include "core/numbers/numbers.h"
#include "solvers/assignment/problem.h"
#include "solvers/matching/check.h"
#include "solvers/weighted_matching/primal_dual.h"
#include "solvers/wide/wide.h"

#include <berge/matching.h>
#include <string.h>

/* Halves the duals, rounding up on one side and down on the other: as gains are even, every edge
 * stays paid for. Then moves value between the sides until the least that is not required is zero;
 * unless the sides are equal, it is zero already. */
static void set_potentials(uint32_t n, const int8_t *required, const int64_t *y, int64_t sign,
                           int64_t *potential)
{
  int64_t least = INT64_MAX;
  for (berge_node v = 0; v < n; v++) {
    int64_t odd = y[v] % 2 != 0;
    potential[v] = (required[v] ? y[v] + odd : y[v] - odd) / 2;
    if (!required[v] && potential[v] < least) least = potential[v];
  }
  for (berge_node v = 0; v < n; v++)
    potential[v] = sign * (required[v] ? potential[v] + least : potential[v] - least);
}

static berge_status keep_solution(berge_run *run, const weighted_problem *problem,
                                  const int8_t *required, const weighted_solution *solution)
{
  uint32_t n = problem->graph->n;
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, solution->size);
  berge_node *mate = RESULT_ARRAY(run, berge_node, n);
  int64_t *potential = RESULT_ARRAY(run, int64_t, n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  memcpy(edges, solution->edges, solution->size * sizeof *edges);
  memcpy(mate, solution->mate, n * sizeof *mate);
  set_potentials(n, required, solution->duals.node_dual, problem->sign, potential);

  berge_assignment_result *result = run->result;
  result->mate = mate;
  result->potential = potential;
  berge_assignment_set_edges(result, problem->weights, edges, solution->size);
  return BERGE_OK;
}

/* The required nodes that some maximum matching misses have too few neighbours. */
static berge_status find_violator(berge_run *run, const berge_graph *graph, const uint8_t *side)
{
  berge_arena_clear(&run->scratch);
  int8_t *required = NULL;
  berge_matching_result *largest = NULL;
  berge_options options = berge_inner_options(run);
  berge_status status = berge_assignment_required(run, graph, side, &required);
  if (status == BERGE_OK) status = berge_matching(graph, &options, &largest, run->error);
  if (status != BERGE_OK) return status;
  berge_assignment_result *result = run->result;
  berge_node *violator = RESULT_ARRAY(run, berge_node, graph->n / 2);
  for (berge_node v = 0; violator && v < graph->n; v++)
    if (required[v] && largest->gallai_edmonds[v] == BERGE_GALLAI_EDMONDS_D)
      violator[result->violator_size++] = v;
  result->violator = violator;
  berge_free(largest);
  return violator ? BERGE_OK : BERGE_NO_MEMORY;
}

typedef struct {
  const berge_graph *graph;
  const uint8_t *side; /* if NULL, the solver sets it, for the check too */
  const berge_numbers *weights;
  unsigned flags;
} job;

static berge_status solve(berge_run *run, void *context)
{
  job *j = context;
  const berge_graph *graph = j->graph;
  unsigned flags = j->flags;
  int8_t *required = NULL;
  berge_numbers view;
  berge_status status = berge_assignment_read_flags(&flags, run->error);
  if (status == BERGE_OK) status = berge_assignment_sides(run, graph, &j->side);
  if (status == BERGE_OK) status = berge_assignment_required(run, graph, j->side, &required);
  if (status == BERGE_OK) status = berge_run_weights(run, j->weights, graph->m, &view);
  if (status != BERGE_OK) return status;

  /* Equal sides are both covered, and trees from both meet sooner than trees from one. */
  uint32_t smaller = 0;
  for (berge_node v = 0; v < graph->n; v++) smaller += required[v] != 0;
  weighted_problem problem = {.graph = graph,
                              .weights = &view,
                              .sign = assignment_sign(flags),
                              .cover = COVER_ALL,
                              .required = 2 * smaller == graph->n ? NULL : required};
  weighted_solution solution;
  status = berge_weighted_solve(run, &problem, &solution);
  if (status != BERGE_OK) return status;
  return solution.feasible ? keep_solution(run, &problem, required, &solution)
                           : find_violator(run, graph, j->side);
}

static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  const berge_assignment_result *r = run->result;
  berge_status status = berge_assignment_admit_result(run, j->graph->n, j->weights);
  if (status != BERGE_OK) return status;
  if (!r->feasible) {
    if (!ascends(r->violator, r->violator_size))
      return FAIL(run->error, BERGE_REJECTED, "the nodes of the Hall violator do not ascend");
    return berge_check_no_assignment(j->graph, j->side, r->violator, r->violator_size,
                                     &run->options, run->error);
  }
  status = berge_check_assignment(j->graph, j->side, j->weights, j->flags, r->edges, r->size,
                                  r->potential, &run->options, run->error);
  if (status == BERGE_OK) status = berge_confirm_mates(run, j->graph, r->edges, r->size, r->mate);
  if (status == BERGE_OK)
    status = berge_confirm_weight(run, j->weights, r->edges, r->size, r->value);
  return status;
}

berge_status berge_assignment(const berge_graph *graph, const uint8_t *side,
                              const berge_numbers *weights, unsigned flags,
                              const berge_options *options, berge_assignment_result **result,
                              berge_error *error)
{
  if (graph && needs_wide_solver(weights))
    return berge_wide_assignment((two_sides){.graph = graph, .side = side}, weights, flags, options,
                                 result, error);
  static const berge_method method = {"assignment", sizeof **result, solve, check};
  job j = {graph, side, weights, flags};
  return berge_drive(&method, &j, options, result, error);
}
