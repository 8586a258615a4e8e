/* Assignment with capacities: the sides, the method, and whether the grid suffices. */
#include "core/driver.h"
#include "solvers/assignment/problem.h"
#include "solvers/capacitated_assignment/augmenting_paths.h"
#include "solvers/capacitated_assignment/network.h"
#include "solvers/wide/call.h"

enum {
  SAMPLED_EDGES = 32
};

/* Mostly the sources are one side and the targets the other, which takes no search. */
static berge_status find_sides(berge_run *run, const berge_graph *graph, const uint8_t **side)
{
  uint8_t *is_target = ARENA_ZEROED(&run->witness, uint8_t, graph->n), mixed = 0;
  if (!is_target) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < graph->m; e++) is_target[graph->target[e]] = 1;
  for (berge_edge e = 0; e < graph->m; e++) mixed |= is_target[graph->source[e]];
  *side = mixed ? NULL : is_target;
  return berge_assignment_sides(run, graph, side);
}

/* Large amounts added to all edges of a node change no choice, but cost the weights their digits.
 * That shows in a sample of the reduced weights, of which those that are zero say nothing. */
static bool has_little_slack(const capacitated_problem *p, const int64_t *potential)
{
  const berge_graph *graph = p->graph;
  uint32_t telling = 0, little = 0;
  for (uint64_t i = 0; i < SAMPLED_EDGES; i++) {
    const berge_edge e =
        (berge_edge)((uint32_t)(i * UINT32_C(2654435761)) * (uint64_t)graph->m >> 32);
    if (!is_finite_units(p->units[e]) || berge_numbers_side(p->weights, e) == 0) continue;
    const berge_wide slack =
        (berge_wide)p->units[e] - potential[graph->source[e]] - potential[graph->target[e]];
    if (slack == 0 && graph->m / 4 < graph->n) continue;
    telling++;
    little += slack > -FEW_UNITS && slack < FEW_UNITS;
  }
  return 4 * little >= SAMPLED_EDGES && 2 * little > telling;
}

/* Past the limits of the unrounded method the rounded answer must do, unless it rounds integers. */
static berge_status mend_rounding(berge_run *run, const capacitated_problem *p, const uint8_t *side,
                                  uint8_t *taken)
{
  const berge_capacitated_assignment_result *result = run->result;
  if (!result->feasible || !is_wide(p->weights) || p->weights->exact) return BERGE_OK;
  int64_t units = 0;
  for (berge_edge e = 0; e < p->graph->m; e++) units += taken[e] ? p->units[e] : 0;
  berge_decimal bound;
  berge_status status = berge_capacitated_error_bound(run, p, &bound);
  if (status != BERGE_OK ||
      (grid_suffices(p->weights, berge_decimal_make(units, p->weights->exponent), bound) &&
       !has_little_slack(p, result->potential)))
    return status;
  berge_arena_clear(&run->scratch);
  status = berge_unround_partners(run, p, side, taken);
  return status == BERGE_LIMIT && !set_of(p->weights)->rounds_integers ? BERGE_OK : status;
}

static berge_status keep_edges(berge_run *run, const berge_graph *graph, const uint8_t *taken)
{
  berge_capacitated_assignment_result *result = run->result;
  for (berge_edge e = 0; e < graph->m; e++) result->size += taken[e];
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, result->size);
  uint32_t *partners = RESULT_ZEROED(run, uint32_t, graph->n);
  if (!edges || !partners) return BERGE_NO_MEMORY;
  result->edges = edges;
  result->partners = partners;
  for (berge_edge e = 0; e < graph->m; e++) {
    if (!taken[e]) continue;
    *edges++ = e;
    partners[graph->source[e]]++;
    partners[graph->target[e]]++;
  }
  return BERGE_OK;
}

static berge_status solve(berge_run *run, void *problem)
{
  capacitated_problem *p = problem;
  const berge_capacitated_assignment_result *result = run->result;
  berge_status status = berge_capacitated_vet(run, p);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  const uint8_t *side = NULL;
  uint8_t *taken = ARENA_ZEROED(&run->witness, uint8_t, p->graph->m);
  bool solved = false;
  status = taken ? find_sides(run, p->graph, &side) : BERGE_NO_MEMORY;
  if (status == BERGE_OK) status = berge_augment_partners(run, p, side, taken, &solved);
  if (status == BERGE_OK && !solved) {
    berge_arena_clear(&run->scratch);
    status = berge_partners_by_flow(run, p, side, taken);
  }
  if (status == BERGE_OK) status = mend_rounding(run, p, side, taken);
  return status == BERGE_OK && result->feasible ? keep_edges(run, p->graph, taken) : status;
}

berge_status berge_capacitated_assignment(const berge_graph *graph, const uint32_t *least,
                                          const uint32_t *greatest, const berge_numbers *weights,
                                          unsigned flags, const berge_options *options,
                                          berge_capacitated_assignment_result **result,
                                          berge_error *error)
{
  static const berge_method method = {"capacitated_assignment", sizeof **result, solve,
                                      berge_capacitated_check_result};
  capacitated_problem p = {graph, least, greatest, weights, .flags = flags};
  return berge_drive(&method, &p, options, result, error);
}
