#include "solvers/wide/call.h"

#include "core/numbers/long.h"

#include <string.h>

berge_status berge_require_avoidable(const berge_numbers *weights, uint32_t count, bool maximize,
                                     berge_error *error)
{
  if (!weights) return BERGE_OK;
  if (!removes_edges(weights) || weights->count != count) {
    const number_set view = grid_view(weights);
    return berge_numbers_require(&view.numbers, count, false, "weight", error);
  }
  for (berge_edge e = 0; e < count; e++)
    if (weights->units[e] == (maximize ? BERGE_INFINITY : -BERGE_INFINITY))
      return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, e, "%s",
                     maximize ? "inf has no meaning when maximising; -inf removes an edge"
                              : "-inf has no meaning when minimising; inf removes an edge");
  return BERGE_OK;
}

const int64_t *berge_units_or_ones(berge_run *run, const berge_numbers *numbers, uint32_t count)
{
  if (numbers) return numbers->units;
  int64_t *ones = ARENA_ARRAY(&run->witness, int64_t, count);
  for (uint32_t i = 0; ones && i < count; i++) ones[i] = 1;
  return ones;
}

berge_status berge_require_present(const berge_numbers *weights, const berge_edge *edges,
                                   size_t size, berge_error *error)
{
  if (!edges && size > 0) return FAIL_NULL(error);
  for (size_t i = 0; removes_edges(weights) && i < size; i++)
    if (edges[i] < weights->count && !is_finite_units(weights->units[edges[i]]))
      return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, edges[i],
                     "the answer uses an edge that is infinite or absent");
  return BERGE_OK;
}

const berge_numbers *berge_pick_numbers(berge_run *run, const berge_numbers *from,
                                        const uint32_t *index, uint32_t count,
                                        const berge_numbers *removing)
{
  const bool rounded = from && !from->exact;
  const uint32_t *earlier = from ? set_of(from)->given.index : NULL;
  number_set *set = ARENA_ZEROED(&run->witness, number_set, 1);
  int64_t *units = ARENA_ARRAY(&run->witness, int64_t, count);
  int8_t *side = ARENA_ARRAY(&run->witness, int8_t, rounded ? count : 0);
  uint32_t *given_at = ARENA_ARRAY(&run->witness, uint32_t, index ? count : 0);
  if (!set || !units || !side || !given_at) return NULL;
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t at = index ? index[i] : i;
    const bool removed = removing && !is_finite_units(removing->units[at]);
    units[i] = removed ? 0 : from ? from->units[at] : BERGE_INFINITY;
    if (rounded) side[i] = (int8_t)(removed ? 0 : berge_numbers_side(from, at));
    if (index) given_at[i] = earlier ? earlier[at] : at;
  }
  if (from) *set = *set_of(from);
  set->numbers.count = count;
  set->numbers.units = units;
  set->side = rounded ? side : NULL;
  if (index) set->given.index = given_at;
  berge_numbers_summarise(set);
  return &set->numbers;
}

static berge_status make_loops(wide_call *call)
{
  berge_run *run = &call->run;
  const berge_graph *graph = call->graph;
  berge_node *target = SCRATCH_ARRAY(run, berge_node, graph->m);
  call->weights = berge_pick_numbers(run, call->original, NULL, graph->m, call->original);
  if (!target || !call->weights) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < graph->m; e++)
    target[e] = is_finite_units(call->original->units[e]) ? graph->target[e] : graph->source[e];
  berge_status status = berge_graph_from_edges(graph->directed ? BERGE_DIRECTED : BERGE_UNDIRECTED,
                                               graph->n, graph->m, graph->source, target,
                                               &run->options, &call->own_graph, run->error);
  call->graph = call->own_graph;
  RELEASE(run, target);
  return status;
}

berge_status berge_wide_begin(wide_call *call, const berge_graph *graph,
                              const berge_numbers *weights, bool maximize,
                              const berge_options *options, berge_error *error)
{
  call->graph = graph;
  call->weights = call->original = weights;
  call->own_graph = NULL;
  berge_status status = berge_run_begin(&call->run, options, error);
  if (status != BERGE_OK) return status;
  if (!graph) return FAIL_NULL(error);
  status = berge_require_avoidable(weights, graph->m, maximize, error);
  return status == BERGE_OK && removes_edges(weights) ? make_loops(call) : status;
}

berge_status berge_wide_end(wide_call *call, berge_status status)
{
  berge_free(call->own_graph);
  berge_run_end(&call->run, status);
  return status;
}

berge_status berge_both_ways(berge_run *run, const berge_graph *graph, berge_graph **arcs)
{
  /* Sources, targets and sources again: the tails are the first two parts, the heads the last. */
  const size_t m = graph->m;
  berge_node *ends = SCRATCH_ARRAY(run, berge_node, 3 * m);
  *arcs = NULL;
  if (!ends) return BERGE_NO_MEMORY;
  for (size_t part = 0; part < 3; part++)
    memcpy(ends + part * m, part == 1 ? graph->target : graph->source, m * sizeof *ends);
  berge_status status = berge_graph_from_edges(BERGE_DIRECTED, graph->n, 2 * m, ends, ends + m,
                                               &run->options, arcs, run->error);
  RELEASE(run, ends);
  return status;
}

berge_status berge_blame_edge(berge_error *error, berge_status status, berge_edge edge)
{
  const berge_error said = *error;
  return FAIL_AT(error, status, said.node, edge, "%s", said.cause);
}

bool berge_has_nine_digits(berge_decimal value, berge_decimal error_bound)
{
  if (decimal_coefficient(error_bound) == 0) return true;
  const berge_wide digits = decimal_coefficient(value);
  const berge_decimal billionth =
      decimal_from_wide(digits < 0 ? -digits : digits, value.exponent - 9);
  return berge_decimal_compare(error_bound, billionth) <= 0;
}

bool berge_is_as_good(const berge_numbers *weights, const berge_edge *edges, uint32_t size,
                      berge_decimal value, berge_decimal error_bound, const berge_edge *best,
                      uint32_t best_size)
{
  if (set_of(weights)->rounds_integers || !berge_has_nine_digits(value, error_bound)) return false;
  long_sum difference = {0};
  uint32_t limb[GIVEN_LIMBS];
  for (uint32_t i = 0; i < size; i++)
    berge_sum_add(&difference, berge_given(weights, edges[i], limb));
  for (uint32_t i = 0; i < best_size; i++)
    berge_sum_add(&difference, long_negated(berge_given(weights, best[i], limb)));
  return long_sign(berge_sum_take(&difference)) == 0;
}

berge_unrounded *berge_new_unrounded(berge_run *run)
{
  return *berge_object_unrounded(run->result) = RESULT_ZEROED(run, berge_unrounded, 1);
}

const berge_unrounded *berge_unrounded_of(const void *result)
{
  return *berge_object_unrounded(result);
}

berge_status berge_drive_unrounded(const berge_method *method, void *job, bool optional,
                                   berge_run *outer, void *result)
{
  berge_error error;
  berge_status status = berge_drive(method, job, &outer->options, result, &error);
  if (status == BERGE_OK || (status == BERGE_LIMIT && optional)) return BERGE_OK;
  if (outer->error) *outer->error = error;
  return status;
}

berge_status berge_prefer(berge_status status, void *better, void *result)
{
  if (status == BERGE_OK && !better) return BERGE_OK;
  void *worse;
  memcpy(&worse, result, sizeof worse);
  berge_free(worse);
  if (status != BERGE_OK) {
    berge_free(better);
    better = NULL;
  }
  memcpy(result, &better, sizeof better);
  return status;
}

berge_status berge_refuse_long_integer(const berge_numbers *numbers, berge_edge e,
                                       berge_error *error)
{
  if (e == BERGE_NONE || !berge_is_long_integer(numbers, e)) return BERGE_OK;
  char text[BERGE_NUMBER_TEXT_SIZE];
  size_t length = berge_numbers_format(numbers, e, text);
  return FAIL_AT(error, BERGE_LIMIT, BERGE_NONE, e,
                 "the integer %s is past the limit of 2^59, and the answer depends on it",
                 berge_quote_number(text, length).text);
}
