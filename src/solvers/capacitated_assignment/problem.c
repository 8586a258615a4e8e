#include "solvers/capacitated_assignment/problem.h"

#include "core/goal.h"
#include "solvers/wide/call.h"

static const uint32_t *all_of(berge_run *run, uint32_t n, uint32_t value)
{
  uint32_t *all = ARENA_ARRAY(&run->witness, uint32_t, n);
  for (berge_node v = 0; all && v < n; v++) all[v] = value;
  return all;
}

berge_status berge_capacitated_vet(berge_run *run, capacitated_problem *p)
{
  if (!p->graph) return FAIL_NULL(run->error);
  const uint32_t n = p->graph->n, m = p->graph->m;
  berge_status status = read_goal(p->flags, false, 0, 0, &p->maximize, run->error);
  if (status == BERGE_OK) status = berge_require_avoidable(p->weights, m, p->maximize, run->error);
  if (status != BERGE_OK) return status;
  if (!p->least) p->least = all_of(run, n, 0);
  if (!p->greatest) p->greatest = all_of(run, n, 1);
  p->units = berge_units_or_ones(run, p->weights, m);
  if (!p->least || !p->greatest || !p->units) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < n; v++)
    if (p->least[v] > p->greatest[v])
      return FAIL_AT(run->error, BERGE_INVALID, v, BERGE_NONE,
                     "a node's least number of partners is above its greatest");
  return BERGE_OK;
}

static uint64_t smaller(uint64_t a, uint64_t b)
{
  return a < b ? a : b;
}

/* The edges of a set can be counted at their sources, at their targets, or twice at both. */
berge_status berge_capacitated_error_bound(berge_run *run, const capacitated_problem *p,
                                           berge_decimal *bound)
{
  *bound = (berge_decimal){0};
  if (!p->weights || p->weights->exact) return BERGE_OK;
  const berge_graph *graph = p->graph;
  uint32_t *out = SCRATCH_ZEROED(run, uint32_t, graph->n);
  uint32_t *in = SCRATCH_ZEROED(run, uint32_t, graph->n);
  if (!out || !in) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < graph->m; e++) {
    out[graph->source[e]]++;
    in[graph->target[e]]++;
  }
  uint64_t sources = 0, targets = 0, ends = 0;
  for (berge_node v = 0; v < graph->n; v++) {
    sources += smaller(out[v], p->greatest[v]);
    targets += smaller(in[v], p->greatest[v]);
    ends += smaller((uint64_t)out[v] + in[v], p->greatest[v]);
  }
  *bound = berge_numbers_error_bound(p->weights, smaller(smaller(sources, targets), ends / 2));
  RELEASE(run, out, in);
  return BERGE_OK;
}
