/* Hands answers to the verified checkers, and words their verdicts. */
#include "check/ratio_cycle.h"
#include "core/driver.h"
#include "core/numbers/edge_table.h"
#include "solvers/min_ratio_cycle/problem.h"
#include "solvers/wide/call.h"
#include "solvers/wide/signs.h"

#include <string.h>

#define REJECT_EDGE(run, e, cause) FAIL_AT((run)->error, BERGE_REJECTED, BERGE_NONE, e, cause)
#define NO_TIME "the cycle takes no time"

typedef struct {
  const berge_node *nodes;
  const berge_edge *edges;
  size_t length;
  const uint32_t *level;
  const int64_t *on_grid[2];         /* the potentials' weights and times; or else */
  const berge_numbers *unrounded[2]; /* the same for the numbers as given */

  berge_proved_value weight, time; /* set if it is accepted */
} claim;

static berge_edge_table table_of(const berge_graph *graph, const int64_t *units)
{
  return edge_table_of(graph, &(berge_numbers){.units = units});
}

static berge_status word(berge_run *run, const ratio_problem *p, const claim *c, berge_verdict v)
{
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_CYCLE_EMPTY: return FAIL(run->error, BERGE_REJECTED, "the cycle has no edge");
  case BERGE_CYCLE_BROKEN:
    return REJECT_EDGE(run, c->edges[v.at], "an edge of the cycle does not lead to the next");
  case BERGE_CYCLE_REPEATED_NODE:
    return FAIL_AT(run->error, BERGE_REJECTED, c->nodes[v.at], BERGE_NONE,
                   "the cycle passes a node twice");
  case BERGE_RATIO_ABSENT_EDGE:
    return REJECT_EDGE(run, c->edges[v.at], "an edge of the cycle is removed, or not in the graph");
  case BERGE_RATIO_NO_TIME: return FAIL(run->error, BERGE_REJECTED, NO_TIME);
  case BERGE_RATIO_GAIN:
    if (c->level[p->graph->source[v.at]] != c->level[p->graph->target[v.at]])
      return REJECT_EDGE(run, v.at, "the level falls along an edge");
    return REJECT_EDGE(run, v.at, "the potentials do not bound an edge, or are too large");
  default: return FAIL(run->error, BERGE_REJECTED, "the potentials do not fit the cycle's totals");
  }
}

static berge_status verify(berge_run *run, const ratio_problem *p, const claim *c,
                           const int64_t *const units[2], const int64_t total[2],
                           const int64_t *const potential[2])
{
  uint8_t *scratch = SCRATCH_ARRAY(run, uint8_t, p->graph->n);
  if (!scratch) return BERGE_NO_MEMORY;
  return word(run, p, c,
              berge_verify_ratio_cycle(table_of(p->graph, units[0]), units[1], !p->maximize,
                                       c->nodes, c->edges, (uint32_t)c->length, total[0], total[1],
                                       c->level, potential[0], potential[1], scratch));
}

static berge_status judge_on_grid(berge_run *run, const ratio_problem *p, claim *c)
{
  if ((!c->on_grid[0] || !c->on_grid[1]) && p->graph->n > 0) return FAIL_NULL(run->error);
  const berge_numbers *sets[] = {p->weights, p->times};
  const int64_t *const units[] = {p->weight, berge_units_or_ones(run, p->times, p->graph->m)};
  if (!units[1]) return BERGE_NO_MEMORY;
  berge_proved_value *proved[] = {&c->weight, &c->time};
  int64_t total[2];
  for (int i = 0; i < 2; i++) {
    berge_status status = sets[i] ? berge_numbers_require_whole(sets[i], run->error) : BERGE_OK;
    if (status != BERGE_OK) return status;
    total[i] = claimed_weight(table_of(p->graph, units[i]), c->edges, c->length);
    *proved[i] =
        (berge_proved_value){.value = berge_decimal_make(total[i], sets[i] ? sets[i]->exponent : 0),
                             .error_bound = berge_numbers_error_bound(sets[i], c->length),
                             .exact = ratio_is_exact(p)};
  }
  return verify(run, p, c, units, total, c->on_grid);
}

/* Long multiplication, written apart from the solver's. `limb` has room for both factors' limbs. */
static berge_long product(berge_long x, berge_long y, uint32_t *limb)
{
  if (x.count == 0 || y.count == 0) return (berge_long){0};
  memset(limb, 0, y.count * sizeof *limb);
  for (uint32_t i = 0; i < x.count; i++) {
    uint64_t carry = 0;
    for (uint32_t j = 0; j < y.count; j++) {
      carry += (uint64_t)x.limb[i] * y.limb[j] + limb[i + j];
      limb[i + j] = (uint32_t)(carry % BERGE_LIMB_BASE);
      carry /= BERGE_LIMB_BASE;
    }
    limb[i + y.count] = (uint32_t)carry;
  }
  return (berge_long){limb, (int16_t)(x.low + y.low), (uint16_t)(x.count + y.count),
                      (x.negative != 0) != (y.negative != 0)};
}

/* The weights or the times: of the edges, of the potentials, and of the cycle. */
typedef struct {
  berge_long *of_edge, *of_node, total;
  long_sum sum;                /* holds the limbs of the total */
  uint32_t limb[3][SUM_LIMBS]; /* for products */
} long_part;

static berge_status list_part(berge_run *run, const berge_graph *graph, const berge_numbers *set,
                              const berge_numbers *potential, const claim *c, long_part *part,
                              berge_proved_value *proved)
{
  berge_status status = berge_list_input(run, set, graph->m, 1, &part->of_edge);
  if (status == BERGE_OK)
    status = berge_list_witness(run, potential, graph->n, false, "potential", &part->of_node);
  /* This confirms the total that the next lines find again by the same additions. */
  if (status == BERGE_OK)
    status = berge_prove_weight(run, part->of_edge, c->edges, c->length, proved, NULL);
  if (status != BERGE_OK) return status;
  for (size_t i = 0; i < c->length; i++) berge_sum_add(&part->sum, part->of_edge[c->edges[i]]);
  part->total = berge_sum_take(&part->sum);
  return BERGE_OK;
}

/* The sign of the reduced length of edge e from u to v: the cycle's time times the reduced weight, less
 * the cycle's weight times the reduced time. */
static int64_t sign_of_length(long_part *part, berge_edge e, berge_node u, berge_node v)
{
  berge_long term[2][3];
  for (int i = 0; i < 2; i++) {
    const berge_long factor = i == 0 ? part[1].total : long_negated(part[0].total);
    term[i][0] = product(factor, part[i].of_edge[e], part[i].limb[0]);
    term[i][1] = product(factor, part[i].of_node[u], part[i].limb[1]);
    term[i][2] = product(factor, long_negated(part[i].of_node[v]), part[i].limb[2]);
  }
  return SIGN_OF_SUM(term[0][0], term[0][1], term[0][2], term[1][0], term[1][1], term[1][2]);
}

/* Poses the problem whose weights are those signs, and whose best mean is then 0. An undirected edge
 * gets the better of its two. */
static berge_status judge_unrounded(berge_run *run, const ratio_problem *p, claim *c)
{
  const berge_graph *graph = p->graph;
  for (size_t i = 0; i < c->length; i++)
    if (c->edges[i] >= graph->m)
      return word(run, p, c, (berge_verdict){BERGE_RATIO_ABSENT_EDGE, (uint32_t)i});
  long_part *part = SCRATCH_ZEROED(run, long_part, 2);
  int64_t *sign = SCRATCH_ZEROED(run, int64_t, graph->m);
  const int64_t *zero = SCRATCH_ZEROED(run, int64_t, graph->n);
  const int64_t *ones = berge_units_or_ones(run, NULL, graph->m);
  if (!part || !sign || !zero || !ones) return BERGE_NO_MEMORY;
  berge_status status = list_part(run, graph, p->weights, c->unrounded[0], c, &part[0], &c->weight);
  if (status == BERGE_OK)
    status = list_part(run, graph, p->times, c->unrounded[1], c, &part[1], &c->time);
  if (status != BERGE_OK) return status;
  if (c->length > 0 && SIGN_OF_SUM(part[1].total) <= 0)
    return FAIL(run->error, BERGE_REJECTED, NO_TIME);
  c->weight.exact = c->time.exact = c->weight.exact && c->time.exact;

  for (berge_edge e = 0; e < graph->m; e++) {
    const berge_node u = graph->source[e], v = graph->target[e];
    if (!is_finite_units(p->weight[e])) {
      sign[e] = BERGE_ABSENT;
    } else if (c->level[u] == c->level[v]) {
      const int64_t along = sign_of_length(part, e, u, v);
      const int64_t back = graph->directed ? along : sign_of_length(part, e, v, u);
      sign[e] = (back > along) == p->maximize ? back : along;
    }
  }
  return verify(run, p, c, (const int64_t *const[]){sign, ones}, (int64_t[]){0, (int64_t)c->length},
                (const int64_t *const[]){zero, zero});
}

static berge_status judge(berge_run *run, const ratio_problem *p, claim *c)
{
  if (((!c->nodes || !c->edges) && c->length > 0) || (!c->level && p->graph->n > 0))
    return FAIL_NULL(run->error);
  if (c->length > p->graph->n)
    return FAIL(run->error, BERGE_REJECTED, "the cycle has more nodes than the graph");
  return c->unrounded[0] ? judge_unrounded(run, p, c) : judge_on_grid(run, p, c);
}

static berge_status judge_acyclic(berge_run *run, const ratio_problem *p, const uint32_t *level)
{
  if (!level && p->graph->n > 0) return FAIL_NULL(run->error);
  const berge_verdict verdict = berge_verify_no_cycle(table_of(p->graph, p->weight), level);
  if (verdict.rule == BERGE_ACCEPTED) return BERGE_OK;
  return REJECT_EDGE(run, verdict.at, "the level does not rise along an edge");
}

static bool holds_arrays(berge_run *run, uint32_t n)
{
  const berge_min_ratio_cycle_result *r = run->result;
  const berge_unrounded *witness = berge_unrounded_of(r);
  if (!HOLDS(run, r->level, n)) return false;
  return r->acyclic ||
         (HOLDS(run, r->cycle_nodes, r->cycle_length) && HOLDS(run, r->cycle, r->cycle_length) &&
          (witness ? HOLDS(run, witness, 1) && witness->by_node && witness->time_by_node
                   : HOLDS(run, r->potential_weight, n) && HOLDS(run, r->potential_time, n)));
}

berge_status berge_ratio_check_result(berge_run *run, void *problem)
{
  const ratio_problem *p = problem;
  berge_min_ratio_cycle_result *r = run->result;
  if (!holds_arrays(run, p->graph->n)) return FAIL_MISSING_ARRAY(run);
  const berge_unrounded *witness = r->acyclic ? NULL : berge_unrounded_of(r);
  claim c = {
      r->cycle_nodes,
      r->cycle,
      r->cycle_length,
      r->level,
      .on_grid = {r->potential_weight, r->potential_time},
      .unrounded = {witness ? witness->by_node : NULL, witness ? witness->time_by_node : NULL}};
  const berge_numbers *weights = witness ? c.unrounded[0] : p->weights;
  const berge_numbers *times = witness ? c.unrounded[1] : p->times;
  *r = (berge_min_ratio_cycle_result){.acyclic = r->acyclic,
                                      .exact = ratio_is_exact(p),
                                      .weight_exponent = weights ? weights->exponent : 0,
                                      .time_exponent = times ? times->exponent : 0,
                                      .level = c.level};
  if (r->acyclic) {
    run->outcome = BERGE_OUTCOME_INFEASIBLE;
    return judge_acyclic(run, p, c.level);
  }
  berge_status status = judge(run, p, &c);
  r->cycle_length = (uint32_t)c.length;
  r->cycle_nodes = c.nodes;
  r->cycle = c.edges;
  r->value = c.weight.value;
  r->time = c.time.value;
  r->error_bound = c.weight.error_bound;
  r->exact = c.weight.exact;
  r->potential_weight = c.unrounded[0] ? c.unrounded[0]->units : c.on_grid[0];
  r->potential_time = c.unrounded[1] ? c.unrounded[1]->units : c.on_grid[1];
  return status;
}

static berge_status check_outside(ratio_problem p, claim c, const berge_options *options,
                                  berge_proved_value *weight, berge_proved_value *time,
                                  berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = berge_ratio_vet(&run, &p);
  if (status == BERGE_OK) status = judge(&run, &p, &c);
  if (status == BERGE_OK && weight) *weight = c.weight;
  if (status == BERGE_OK && time) *time = c.time;
  berge_run_end(&run, status);
  return status;
}

berge_status berge_check_min_ratio_cycle(const berge_graph *graph, const berge_numbers *weights,
                                         const berge_numbers *times, unsigned flags,
                                         const berge_node *cycle_nodes, const berge_edge *cycle,
                                         size_t length, const uint32_t *level,
                                         const int64_t *potential_weight,
                                         const int64_t *potential_time,
                                         const berge_options *options, berge_proved_value *weight,
                                         berge_proved_value *time, berge_error *error)
{
  const claim c = {cycle_nodes, cycle, length, level,
                   .on_grid = {potential_weight, potential_time}};
  return check_outside((ratio_problem){graph, weights, times, .flags = flags}, c, options, weight,
                       time, error);
}

berge_status berge_check_unrounded_min_ratio_cycle(
    const berge_graph *graph, const berge_numbers *weights, const berge_numbers *times,
    unsigned flags, const berge_node *cycle_nodes, const berge_edge *cycle, size_t length,
    const uint32_t *level, const berge_numbers *potential_weight,
    const berge_numbers *potential_time, const berge_options *options, berge_proved_value *weight,
    berge_proved_value *time, berge_error *error)
{
  if (!potential_weight || !potential_time) return FAIL_NULL(error);
  const claim c = {cycle_nodes, cycle, length, level,
                   .unrounded = {potential_weight, potential_time}};
  return check_outside((ratio_problem){graph, weights, times, .flags = flags}, c, options, weight,
                       time, error);
}

berge_status berge_check_min_ratio_cycle_acyclic(const berge_graph *graph,
                                                 const berge_numbers *weights, unsigned flags,
                                                 const uint32_t *level,
                                                 const berge_options *options, berge_error *error)
{
  berge_run run;
  ratio_problem p = {graph, weights, .flags = flags};
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = berge_ratio_vet(&run, &p);
  if (status == BERGE_OK) status = judge_acyclic(&run, &p, level);
  berge_run_end(&run, status);
  return status;
}
