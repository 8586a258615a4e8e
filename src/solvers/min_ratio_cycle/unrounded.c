/* The search on the numbers as given, in arithmetic of any length. */
#include "solvers/min_ratio_cycle/search.h"
#include "solvers/wide/call.h"
#include "solvers/wide/signs.h"
#include "solvers/wide/tally.h"

#include <string.h>

enum {
  CARRY_LIMBS = 4 /* for a product of two sums of under 2^32 terms each */
};

typedef struct {
  berge_long weight, time;
  uint32_t limb[2][GIVEN_LIMBS + CARRY_LIMBS];
} totals;

typedef struct {
  berge_long *weight, *time; /* by edge; the weights are negated when maximising */
  berge_long *of_node;       /* distances, and in the end potentials */
  uint32_t *limbs;           /* of those, `room` for each node */
  size_t room;
  totals round, best, found;
  long_sum sum;
} long_numbers;

static berge_long copy_to(berge_long x, uint32_t *limb)
{
  if (x.count > 0) x.limb = memcpy(limb, x.limb, x.count * sizeof *limb);
  return x;
}

static void set_totals(totals *t, berge_long weight, berge_long time)
{
  t->weight = copy_to(weight, t->limb[0]);
  t->time = copy_to(time, t->limb[1]);
}

/* Adds the length that a weight and a time have against a ratio. */
static void add_length(long_numbers *l, const totals *against, berge_long weight, berge_long time)
{
  berge_sum_add_product(&l->sum, against->time, weight);
  berge_sum_add_product(&l->sum, long_negated(against->weight), time);
}

static void begin_round(cycle_search *s)
{
  long_numbers *l = s->numbers;
  set_totals(&l->round, l->best.weight, l->best.time);
  memset(l->of_node, 0, s->problem->graph->n * sizeof *l->of_node);
}

static bool takes_part(const cycle_search *s, berge_node u, uint32_t slot)
{
  const berge_graph *graph = s->problem->graph;
  return is_finite_units(s->problem->weight[graph->edge[slot]]) &&
         is_within_level(s, u, graph->neighbor[slot]);
}

static bool may_start(cycle_search *s, berge_node v)
{
  long_numbers *l = s->numbers;
  const berge_graph *graph = s->problem->graph;
  for (uint32_t slot = graph->first[v]; slot < graph_out_end(graph, v); slot++) {
    if (!takes_part(s, v, slot)) continue;
    add_length(l, &l->round, l->weight[graph->edge[slot]], l->time[graph->edge[slot]]);
    if (long_sign(berge_sum_take(&l->sum)) < 0) return true;
  }
  return false;
}

static bool descend(cycle_search *s, berge_node u, berge_edge e, berge_node v)
{
  long_numbers *l = s->numbers;
  add_length(l, &l->round, l->weight[e], l->time[e]);
  berge_sum_add(&l->sum, l->of_node[u]);
  const berge_long through = berge_sum_take(&l->sum);
  if (long_sign(through) < 0) l->of_node[v] = copy_to(through, l->limbs + v * l->room);
  return long_sign(through) < 0;
}

static void scan(cycle_search *s, berge_node u)
{
  long_numbers *l = s->numbers;
  const berge_graph *graph = s->problem->graph;
  for (uint32_t slot = graph->first[u]; slot < graph_out_end(graph, u); slot++) {
    if (!takes_part(s, u, slot)) continue;
    const berge_edge e = graph->edge[slot];
    const berge_node v = graph->neighbor[slot];
    add_length(l, &l->round, l->weight[e], l->time[e]);
    berge_sum_add(&l->sum, l->of_node[u]);
    berge_sum_add(&l->sum, long_negated(l->of_node[v]));
    const berge_long change = berge_sum_take(&l->sum);
    if (long_sign(change) >= 0) continue;
    berge_sum_add(&l->sum, change);
    berge_sum_add(&l->sum, l->of_node[v]);
    const berge_long through = berge_sum_take(&l->sum);
    if (!search_improve(s, u, e, v)) return; /* which alone may use the sum again */
    l->of_node[v] = copy_to(through, l->limbs + v * l->room);
  }
}

static cycle_verdict judge(cycle_search *s, const berge_edge *edges, uint32_t length)
{
  long_numbers *l = s->numbers;
  totals *found = &l->found;
  for (uint32_t i = 0; i < length; i++) berge_sum_add(&l->sum, l->weight[edges[i]]);
  found->weight = copy_to(berge_sum_take(&l->sum), found->limb[0]);
  for (uint32_t i = 0; i < length; i++) berge_sum_add(&l->sum, l->time[edges[i]]);
  found->time = copy_to(berge_sum_take(&l->sum), found->limb[1]);
  if (long_sign(found->time) == 0) return long_sign(found->weight) < 0 ? TIMELESS_GAIN : NO_BETTER;
  add_length(l, &l->best, found->weight, found->time);
  if (long_sign(berge_sum_take(&l->sum)) >= 0) return NO_BETTER;
  set_totals(&l->best, found->weight, found->time);
  return BETTER;
}

static const cycle_arithmetic unrounded = {begin_round, may_start, scan, descend, judge};

/* The limbs from the lowest place of any of the numbers to the highest. */
static size_t span_of(const berge_long *x, uint32_t count)
{
  int32_t low = INT16_MAX, top = INT16_MIN;
  for (uint32_t i = 0; i < count; i++) {
    if (x[i].count > 0 && x[i].low < low) low = x[i].low;
    if (x[i].count > 0 && x[i].low + x[i].count > top) top = x[i].low + x[i].count;
  }
  return top > low ? (size_t)(top - low) : 0;
}

static bool number_of_node(const void *numbers, uint32_t v, long_sum *sum)
{
  berge_sum_add(sum, ((const long_numbers *)numbers)->of_node[v]);
  return true;
}

/* Keeps each node's total of a number along its path in the tree. */
static berge_status keep_path_totals(berge_run *run, const cycle_search *s,
                                     const berge_long *of_edge, bool negate,
                                     const berge_numbers **kept)
{
  long_numbers *l = s->numbers;
  const berge_graph *graph = s->problem->graph;
  memset(l->of_node, 0, graph->n * sizeof *l->of_node);
  for (berge_node v = s->node[graph->n].link.after; v != graph->n; v = s->node[v].link.after) {
    const berge_edge e = s->node[v].via;
    if (e == BERGE_NONE) continue;
    berge_sum_add(&l->sum, l->of_node[berge_opposite(graph, v, e)]);
    berge_sum_add(&l->sum, negate ? long_negated(of_edge[e]) : of_edge[e]);
    l->of_node[v] = copy_to(berge_sum_take(&l->sum), l->limbs + v * l->room);
  }
  return berge_keep_numbers(run, graph->n, number_of_node, l, kept);
}

static berge_status keep_potentials(berge_run *run, const cycle_search *s)
{
  const long_numbers *l = s->numbers;
  berge_unrounded parts = {0};
  berge_status status = keep_path_totals(run, s, l->weight, s->problem->maximize, &parts.by_node);
  if (status == BERGE_OK) status = keep_path_totals(run, s, l->time, false, &parts.time_by_node);
  if (status != BERGE_OK) return status;
  berge_unrounded *witness = berge_new_unrounded(run);
  if (!witness) return BERGE_NO_MEMORY;
  *witness = parts;
  return BERGE_OK;
}

berge_status berge_cycles_unrounded(berge_run *run, cycle_search *s)
{
  static const uint32_t one = 1;
  const ratio_problem *p = s->problem;
  const uint32_t n = p->graph->n, m = p->graph->m;
  long_numbers *l = SCRATCH_ZEROED(run, long_numbers, 1);
  berge_status status = l ? berge_list_input(run, p->weights, m, 1, &l->weight) : BERGE_NO_MEMORY;
  if (status == BERGE_OK) status = berge_list_input(run, p->times, m, 1, &l->time);
  if (status != BERGE_OK) return status;
  for (berge_edge e = 0; p->maximize && e < m; e++) l->weight[e] = long_negated(l->weight[e]);
  l->room = span_of(l->weight, m) + span_of(l->time, m) + CARRY_LIMBS;
  l->of_node = SCRATCH_ARRAY(run, berge_long, n);
  l->limbs = berge_arena_array(&run->scratch, n, l->room * sizeof *l->limbs, false);
  if (!l->of_node || !l->limbs) return BERGE_NO_MEMORY;
  l->best.weight = (berge_long){.limb = &one, .count = 1};
  s->arithmetic = &unrounded;
  s->numbers = l;

  const uint32_t length = s->length;
  memcpy(s->traced, s->cycle, length * sizeof *s->cycle);
  s->length = 0;
  s->timeless_gain = false;
  if (length > 0) berge_offer_cycle(s, length, s->end);
  status = berge_search_cycles(run, s);
  return status == BERGE_OK && s->length > 0 && !s->timeless_gain ? keep_potentials(run, s)
                                                                  : status;
}
