/* Hands answers to the verified checkers, and words their verdicts. */
#include "solvers/matching/check.h"
#include "check/capacitated_assignment.h"
#include "core/driver.h"
#include "core/numbers/edge_table.h"
#include "solvers/capacitated_assignment/problem.h"
#include "solvers/wide/signs.h"

#include <inttypes.h>

#define REJECT_NODE(run, v, ...) FAIL_AT((run)->error, BERGE_REJECTED, v, BERGE_NONE, __VA_ARGS__)
#define REJECT_EDGE(run, e, cause) FAIL_AT((run)->error, BERGE_REJECTED, BERGE_NONE, e, cause)
#define FAIL_LOOP(run, e)                                                                          \
  FAIL_AT((run)->error, BERGE_INVALID, BERGE_NONE, e, "the graph is not bipartite: it has a loop")

typedef struct {
  const berge_edge *edges;
  size_t size;
  const int64_t *potential;       /* on the grid; or else */
  const berge_numbers *unrounded; /* for the weights as given */

  /* Set if it is accepted. */
  const uint64_t *partners;
  berge_proved_value proved;
} claim;

static berge_status word_node(berge_run *run, const capacitated_problem *p, berge_node v,
                              uint64_t partners)
{
  if (partners < p->least[v])
    return REJECT_NODE(run, v,
                       "a node's number of partners is %" PRIu64 ", below its least, %" PRIu32,
                       partners, p->least[v]);
  if (partners > p->greatest[v])
    return REJECT_NODE(run, v,
                       "a node's number of partners is %" PRIu64 ", above its greatest, %" PRIu32,
                       partners, p->greatest[v]);
  return REJECT_NODE(run, v, "a node's potential asks for a bound that it does not reach");
}

static berge_status verify(berge_run *run, const capacitated_problem *p, const int64_t *weight,
                           const int64_t *potential, claim *c)
{
  const berge_graph *graph = p->graph;
  uint8_t *chosen = SCRATCH_ZEROED(run, uint8_t, graph->m);
  uint64_t *partners = SCRATCH_ARRAY(run, uint64_t, graph->n);
  if (!chosen || !partners) return BERGE_NO_MEMORY;
  for (size_t i = 0; i < c->size; i++) {
    const berge_edge e = c->edges[i];
    if (e >= graph->m) return REJECT_EDGE(run, e, "a matched edge is not in the graph");
    if (chosen[e]) return REJECT_EDGE(run, e, "an edge is matched twice");
    chosen[e] = 1;
  }
  const berge_verdict verdict =
      berge_verify_bounded_choice(graph->n, graph->m, graph->source, graph->target, p->least,
                                  p->greatest, weight, !p->maximize, chosen, potential, partners);
  c->partners = partners;
  const uint32_t at = verdict.at;
  switch (verdict.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_CHOICE_BAD_ENDS: return FAIL_LOOP(run, at);
  case BERGE_CHOICE_NODE: return word_node(run, p, at, partners[at]);
  default:
    if (!is_finite_units(weight[at]))
      return REJECT_EDGE(run, at, "the answer uses an edge that is infinite or absent");
    if (chosen[at])
      return REJECT_EDGE(run, at, "a matched edge is worse than its ends' potentials");
    return REJECT_EDGE(run, at, "an unmatched edge is better than its ends' potentials");
  }
}

static berge_status judge_on_grid(berge_run *run, const capacitated_problem *p, claim *c)
{
  if (!c->potential && p->graph->n > 0) return FAIL_NULL(run->error);
  berge_status status = p->weights ? berge_numbers_require_whole(p->weights, run->error) : BERGE_OK;
  if (status == BERGE_OK) status = verify(run, p, p->units, c->potential, c);
  if (status != BERGE_OK) return status;
  const berge_edge_table table = {.m = p->graph->m, .weight = p->units};
  c->proved.value = berge_decimal_make(claimed_weight(table, c->edges, c->size),
                                       p->weights ? p->weights->exponent : 0);
  c->proved.exact = !p->weights || p->weights->exact;
  status = berge_confirm_weight(run, p->weights, c->edges, (uint32_t)c->size, c->proved.value);
  return status == BERGE_OK ? berge_capacitated_error_bound(run, p, &c->proved.error_bound)
                            : status;
}

/* Poses the problem whose potentials and reduced weights are the signs of the true ones. */
static berge_status judge_unrounded(berge_run *run, const capacitated_problem *p, claim *c)
{
  const berge_graph *graph = p->graph;
  berge_long *weight = NULL, *potential = NULL;
  berge_status status = berge_list_input(run, p->weights, graph->m, 1, &weight);
  if (status == BERGE_OK)
    status = berge_list_witness(run, c->unrounded, graph->n, false, "potential", &potential);
  if (status != BERGE_OK) return status;
  int64_t *y = SCRATCH_ARRAY(run, int64_t, graph->n), *w = SCRATCH_ARRAY(run, int64_t, graph->m);
  if (!y || !w) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < graph->n; v++) y[v] = SIGN_OF_SUM(potential[v]);
  for (berge_edge e = 0; e < graph->m; e++) {
    const berge_node u = graph->source[e], v = graph->target[e];
    w[e] = !is_finite_units(p->units[e])
               ? BERGE_ABSENT
               : y[u] + y[v] +
                     SIGN_OF_SUM(weight[e], long_negated(potential[u]), long_negated(potential[v]));
  }
  status = verify(run, p, w, y, c);
  return status == BERGE_OK ? berge_prove_weight(run, weight, c->edges, c->size, &c->proved, NULL)
                            : status;
}

static berge_status judge(berge_run *run, const capacitated_problem *p, claim *c)
{
  if (!c->edges && c->size > 0) return FAIL_NULL(run->error);
  return c->unrounded ? judge_unrounded(run, p, c) : judge_on_grid(run, p, c);
}

/* The checker wants the scarce nodes too: those whose greatest number is what limits their service. */
static berge_status judge_violator(berge_run *run, const capacitated_problem *p,
                                   const berge_node *violator, size_t size)
{
  const berge_graph *graph = p->graph;
  if (!violator && size > 0) return FAIL_NULL(run->error);
  int8_t *role = SCRATCH_ZEROED(run, int8_t, graph->n);
  uint32_t *asked = SCRATCH_ZEROED(run, uint32_t, graph->n);
  if (!role || !asked) return BERGE_NO_MEMORY;
  for (size_t i = 0; i < size; i++) {
    if (violator[i] >= graph->n)
      return REJECT_NODE(run, violator[i], "a node of the violator is not in the graph");
    role[violator[i]] = 1;
  }
  for (berge_edge e = 0; e < graph->m; e++) {
    if (!is_finite_units(p->units[e])) continue;
    asked[graph->source[e]] += role[graph->target[e]] > 0;
    asked[graph->target[e]] += role[graph->source[e]] > 0;
  }
  for (berge_node v = 0; v < graph->n; v++)
    if (role[v] == 0 && asked[v] > p->greatest[v]) role[v] = -1;
  const berge_verdict verdict = berge_verify_shortage(
      graph->n, graph->m, graph->source, graph->target, p->least, p->greatest, p->units, role);
  if (verdict.rule == BERGE_ACCEPTED) return BERGE_OK;
  if (verdict.rule == BERGE_CHOICE_BAD_ENDS) return FAIL_LOOP(run, verdict.at);
  return FAIL(run->error, BERGE_REJECTED,
              "the other nodes can serve the violator with all the partners that it needs, so it "
              "does not show that there is no assignment");
}

static berge_status check_infeasible(berge_run *run, const capacitated_problem *p)
{
  berge_capacitated_assignment_result *r = run->result;
  run->outcome = BERGE_OUTCOME_INFEASIBLE;
  *berge_object_unrounded(r) = NULL;
  *r = (berge_capacitated_assignment_result){.exact = !p->weights || p->weights->exact,
                                             .exponent = p->weights ? p->weights->exponent : 0,
                                             .violator_size = r->violator_size,
                                             .violator = r->violator};
  if (!HOLDS(run, r->violator, r->violator_size)) return FAIL_MISSING_ARRAY(run);
  if (!ascends(r->violator, r->violator_size))
    return FAIL(run->error, BERGE_REJECTED, "the nodes of the violator do not ascend");
  return judge_violator(run, p, r->violator, r->violator_size);
}

berge_status berge_capacitated_check_result(berge_run *run, void *problem)
{
  const capacitated_problem *p = problem;
  const uint32_t n = p->graph->n;
  berge_capacitated_assignment_result *r = run->result;
  if (!r->feasible) return check_infeasible(run, p);
  const berge_unrounded *witness = berge_unrounded_of(r);
  if (!HOLDS(run, r->edges, r->size) || !HOLDS(run, r->partners, n) ||
      !(witness ? HOLDS(run, witness, 1) && witness->by_node : HOLDS(run, r->potential, n)))
    return FAIL_MISSING_ARRAY(run);
  if (!ascends(r->edges, r->size))
    return FAIL(run->error, BERGE_REJECTED, "the matched edges do not ascend");
  claim c = {.edges = r->edges,
             .size = r->size,
             .potential = r->potential,
             .unrounded = witness ? witness->by_node : NULL};
  berge_status status = judge(run, p, &c);
  if (status != BERGE_OK) return status;
  for (berge_node v = 0; v < n; v++)
    if (r->partners[v] != c.partners[v])
      return REJECT_NODE(run, v, "a node's number of partners is not that of its matched edges");
  const berge_numbers *grid = c.unrounded ? c.unrounded : p->weights;
  *r = (berge_capacitated_assignment_result){.feasible = true,
                                             .size = r->size,
                                             .edges = r->edges,
                                             .partners = r->partners,
                                             .value = c.proved.value,
                                             .error_bound = c.proved.error_bound,
                                             .exact = c.proved.exact,
                                             .exponent = grid ? grid->exponent : 0,
                                             .potential =
                                                 c.unrounded ? c.unrounded->units : r->potential};
  return BERGE_OK;
}

static berge_status check_outside(capacitated_problem p, claim c, const berge_options *options,
                                  berge_proved_value *proved, berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = berge_capacitated_vet(&run, &p);
  if (status == BERGE_OK) status = judge(&run, &p, &c);
  if (status == BERGE_OK && proved) *proved = c.proved;
  berge_run_end(&run, status);
  return status;
}

berge_status berge_check_capacitated_assignment(const berge_graph *graph, const uint32_t *least,
                                                const uint32_t *greatest,
                                                const berge_numbers *weights, unsigned flags,
                                                const berge_edge *edges, size_t size,
                                                const int64_t *potential,
                                                const berge_options *options,
                                                berge_proved_value *proved, berge_error *error)
{
  return check_outside((capacitated_problem){graph, least, greatest, weights, .flags = flags},
                       (claim){edges, size, .potential = potential}, options, proved, error);
}

berge_status berge_check_unrounded_capacitated_assignment(
    const berge_graph *graph, const uint32_t *least, const uint32_t *greatest,
    const berge_numbers *weights, unsigned flags, const berge_edge *edges, size_t size,
    const berge_numbers *potential, const berge_options *options, berge_proved_value *proved,
    berge_error *error)
{
  if (!potential) return FAIL_NULL(error);
  return check_outside((capacitated_problem){graph, least, greatest, weights, .flags = flags},
                       (claim){edges, size, .unrounded = potential}, options, proved, error);
}

berge_status berge_check_no_capacitated_assignment(const berge_graph *graph, const uint32_t *least,
                                                   const uint32_t *greatest,
                                                   const berge_numbers *weights, unsigned flags,
                                                   const berge_node *violator, size_t size,
                                                   const berge_options *options, berge_error *error)
{
  berge_run run;
  capacitated_problem p = {graph, least, greatest, weights, .flags = flags};
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = berge_capacitated_vet(&run, &p);
  if (status == BERGE_OK) status = judge_violator(&run, &p, violator, size);
  berge_run_end(&run, status);
  return status;
}
