#include "solvers/min_cut/check.h"

#include "core/arguments.h"
#include "core/numbers/edge_table.h"
#include "core/numbers/set.h"

#include <inttypes.h>

enum {
  PUSHES_PER_ITEM = 4 /* for each node and edge; a certificate holds no longer list */
};

static berge_status require_cut_weights(berge_run *run, const berge_numbers *weights, uint32_t m,
                                        bool *some_absent)
{
  if (weights->count != m) return berge_numbers_require(weights, m, true, "weight", run->error);
  const bool plain = weights->infinities == 0 && weights->least >= !weights->exact;
  for (berge_edge e = 0; !plain && e < m; e++) {
    const int64_t units = weights->units[e];
    if (units == BERGE_ABSENT)
      *some_absent = true;
    else if (units < 0 || (units == 0 && berge_numbers_side(weights, e) < 0))
      return FAIL_AT(run->error, BERGE_INVALID, BERGE_NONE, e,
                     "a weight is negative, and a minimum cut needs weights of 0 or more");
  }
  return BERGE_OK;
}

berge_status berge_cut_table(berge_run *run, const cut_question *q, berge_edge_table *g)
{
  const berge_graph *graph = q->graph;
  if (!graph) return FAIL_NULL(run->error);
  bool some_absent = false;
  if (q->weights) {
    berge_status status = require_cut_weights(run, q->weights, graph->m, &some_absent);
    *g = edge_table_of(graph, q->weights);
    if (status != BERGE_OK || !some_absent) return status;
  }
  int64_t *weight = ARENA_ARRAY(&run->witness, int64_t, graph->m);
  berge_node *target =
      some_absent ? ARENA_ARRAY(&run->witness, berge_node, graph->m) : graph->target;
  if (!weight || (some_absent && !target)) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; !some_absent && e < graph->m; e++) weight[e] = 1;
  for (berge_edge e = 0; some_absent && e < graph->m; e++) {
    const bool absent = q->weights->units[e] == BERGE_ABSENT;
    weight[e] = absent ? 0 : q->weights->units[e];
    target[e] = absent ? graph->source[e] : graph->target[e];
  }
  *g = (berge_edge_table){graph->n, graph->m, 0, graph->source, target, weight};
  return BERGE_OK;
}

sweep_task berge_sweep_task(berge_run *run, const cut_question *q, berge_edge_table g)
{
  const berge_numbers *w = q->weights;
  const uint64_t usual = PUSHES_PER_ITEM * ((uint64_t)g.n + g.m);
  return (sweep_task){.run = run,
                      .graph = q->graph,
                      .weights = {.units = g.weight, .width = 1},
                      .uniform = g.m > 0 && (!w || (w->infinities == 0 && w->least == w->greatest)),
                      .most_pushes = q->most_pushes      ? q->most_pushes
                                     : usual < INT32_MAX ? (uint32_t)usual
                                                         : INT32_MAX};
}

bool berge_list_cut(berge_edge_table g, const uint8_t *side, berge_arena *arena,
                    const berge_edge **edges, uint32_t *size)
{
  uint32_t capacity = 0;
  berge_edge *list = NULL;
  *size = 0;
  for (berge_edge e = 0; e < g.m; e++) {
    if (side[g.source[e]] == side[g.target[e]]) continue;
    if (*size == capacity) {
      capacity = capacity < g.m / 2 ? 2 * capacity + 16 : g.m;
      list = berge_arena_resize(arena, list, capacity, sizeof *list);
      if (!list) return false;
    }
    list[(*size)++] = e;
  }
  *edges = list ? list : ARENA_ARRAY(arena, berge_edge, 0);
  return *edges != NULL;
}

berge_status berge_require_finite_cut(berge_run *run, berge_edge_table g, const berge_edge *edges,
                                      uint32_t size)
{
  for (uint32_t i = 0; i < size; i++)
    if (g.weight[edges[i]] == BERGE_INFINITY)
      return FAIL_AT(run->error, BERGE_REJECTED, BERGE_NONE, edges[i],
                     "the cut has an edge of infinite weight");
  return BERGE_OK;
}

berge_status berge_confirm_cut(berge_run *run, berge_edge_table g, const uint8_t *side,
                               const berge_edge *edges, uint32_t size, int64_t weight)
{
  switch (berge_verify_cut(g, side, edges, size, weight).rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_CUT_SIDES:
    return FAIL(run->error, BERGE_REJECTED,
                "a cut needs nodes on side 0 and on side 1, and no others");
  case BERGE_CUT_EDGES:
    return FAIL(run->error, BERGE_REJECTED, "the edges are not those between the sides");
  default: return FAIL(run->error, BERGE_REJECTED, "the value is not the weight of the cut");
  }
}

berge_status berge_reject_sweep(berge_run *run, berge_sweep s, berge_verdict v)
{
  berge_error *error = run->error;
  switch (v.rule) {
  case BERGE_SWEEP_ORDER:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE, "a node is not in the order");
  case BERGE_SWEEP_UNSOUND_PUSH:
    return FAIL(error, BERGE_REJECTED,
                "push %" PRIu32
                " is out of turn or range, is negative, or is not on an edge between two "
                "nodes",
                v.at + 1);
  case BERGE_SWEEP_OVERFULL:
    return FAIL_AT(error, BERGE_REJECTED, s.node[v.at], s.dart[v.at] / 2,
                   "in a node's turn, an edge carries more than its weight");
  case BERGE_SWEEP_DEBT:
    return FAIL_AT(error, BERGE_REJECTED, s.node[v.at], BERGE_NONE,
                   "in a node's turn, a later node passes on more than it has received");
  case BERGE_SWEEP_RANGE:
    return FAIL(error, BERGE_REJECTED, "push %" PRIu32 " takes a sum past 2^62 units", v.at + 1);
  case BERGE_SWEEP_UNTIED:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "a lighter cut may part a node from those before it in the order: neither its "
                   "edges nor the pushes tie it to them by the cut's weight");
  default: return FAIL(error, BERGE_REJECTED, "the weight of the cut is out of range");
  }
}

berge_status berge_confirm_sweep(berge_run *run, berge_edge_table g, berge_sweep s, int64_t bound,
                                 uint32_t from, uint32_t to)
{
  const size_t n = g.n;
  uint64_t *by_edge = SCRATCH_ARRAY(run, uint64_t, g.m),
           *by_node = SCRATCH_ARRAY(run, uint64_t, 3 * n);
  if (!by_edge || !by_node) return BERGE_NO_MEMORY;
  const berge_verdict v =
      berge_verify_sweep(g, s, bound, from, to, by_edge, by_node, by_node + n, by_node + 2 * n);
  RELEASE(run, by_edge, by_node);
  return v.rule == BERGE_ACCEPTED ? BERGE_OK : berge_reject_sweep(run, s, v);
}

berge_status berge_sweep_of(berge_run *run, uint32_t n, const berge_cut_witness *witness,
                            berge_sweep *s)
{
  if (!witness || (n > 0 && !witness->order) ||
      (witness->pushes > 0 && (!witness->push_node || !witness->push_dart)))
    return FAIL_NULL(run->error);
  uint32_t *position = SCRATCH_ZEROED(run, uint32_t, n);
  if (!position) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < n; i++)
    if (witness->order[i] < n) position[witness->order[i]] = i;
  *s = (berge_sweep){position,           witness->order,     witness->pushes,
                     witness->push_node, witness->push_dart, witness->push_amount};
  return BERGE_OK;
}

berge_status berge_check_omitted_turns(sweep_task task, berge_sweep s, turn_checker checker)
{
  berge_run *run = task.run;
  task.given_order = s.order;
  task.arena = &run->scratch;
  for (; task.from < task.graph->n; task.from = task.to) {
    berge_status status = checker.sweep(&task);
    if (status != BERGE_OK) return status;
    if (task.found)
      return FAIL_AT(run->error, BERGE_REJECTED, s.order[task.to], BERGE_NONE,
                     "a lighter cut parts a node from those before it in the order");
    const push_list pushes = task.pushes;
    status = checker.confirm(
        checker.context, &task,
        (berge_sweep){s.position, s.order, pushes.count, pushes.node, pushes.dart, pushes.amount});
    if (status != BERGE_OK) return status;
    RELEASE(run, pushes.node, pushes.dart, pushes.amount);
  }
  return BERGE_OK;
}

static berge_status confirm_on_grid(const void *table, const sweep_task *task, berge_sweep s)
{
  const berge_edge_table *g = table;
  return berge_confirm_sweep(task->run, *g, s, *task->bound, task->from, task->to);
}

berge_status berge_check_cut_bound(berge_run *run, const cut_question *q, berge_edge_table g,
                                   const berge_cut_witness *witness, int64_t bound)
{
  berge_sweep s;
  berge_status status = berge_sweep_of(run, g.n, witness, &s);
  if (status != BERGE_OK) return status;
  if (s.count > 0 && !s.amount) return FAIL_NULL(run->error);
  sweep_task task = berge_sweep_task(run, q, g);
  task.bound = &bound;
  task.from = first_omitted(witness, g.n);
  status = berge_confirm_sweep(run, g, s, bound, 1, task.from);
  if (status != BERGE_OK) return status;
  return berge_check_omitted_turns(task, s,
                                   (turn_checker){berge_sweep_on_grid, confirm_on_grid, &g});
}

static berge_status check_outside(berge_run *run, const cut_question *q, const uint8_t *side,
                                  const berge_cut_witness *witness, berge_proved_value *proved)
{
  if (!berge_run_begin_check(run)) return BERGE_CANCELLED;
  berge_edge_table g;
  berge_status status = berge_cut_table(run, q, &g);
  if (status == BERGE_OK && side && q->weights)
    status = berge_numbers_require_whole(q->weights, run->error);
  if (status != BERGE_OK) return status;
  int64_t total = 0;
  uint32_t size = 0;
  if (side) {
    const berge_edge *edges;
    if (!berge_list_cut(g, side, &run->scratch, &edges, &size)) return BERGE_NO_MEMORY;
    total = claimed_weight(g, edges, size);
    status = berge_require_finite_cut(run, g, edges, size);
    if (status == BERGE_OK) status = berge_confirm_cut(run, g, side, edges, size, total);
  }
  if (status == BERGE_OK)
    status = berge_check_cut_bound(run, q, g, witness, side ? total : BERGE_NUMBERS_LIMIT);
  if (status != BERGE_OK || !proved) return status;
  *proved = (berge_proved_value){.exact = !q->weights || q->weights->exact};
  if (side) {
    proved->value = berge_decimal_make(total, q->weights ? q->weights->exponent : 0);
    proved->error_bound = berge_cut_error_bound(q->weights, g, total, size);
  }
  return BERGE_OK;
}

berge_status berge_check_min_cut(const berge_graph *graph, const berge_numbers *weights,
                                 const uint8_t *side, const berge_cut_witness *witness,
                                 const berge_options *options, berge_proved_value *proved,
                                 berge_error *error)
{
  const cut_question q = {.graph = graph, .weights = weights};
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK && witness) status = REQUIRE_UNUSED(witness, error);
  if (status == BERGE_OK) status = check_outside(&run, &q, side, witness, proved);
  berge_run_end(&run, status);
  return status;
}
