/* Maximum flow on a wide set. Each round adds a maximum flow of the residual network, which has an
 * arc e for the room along edge e, and an arc m + e for the room against it. */
#include "solvers/max_flow/input.h"
#include "solvers/wide/call.h"
#include "solvers/wide/digit_feed.h"
#include "solvers/wide/signs.h"
#include "solvers/wide/tally.h"

#include <string.h>

typedef struct {
  const berge_graph *graph;
  const berge_numbers *capacities;
  berge_node source, sink;
  berge_graph *residual;
} job;

static bool is_unlimited(const job *j, uint32_t arc)
{
  const uint32_t m = j->graph->m;
  return j->capacities && (arc < m || !j->graph->directed) &&
         j->capacities->units[arc % m] == BERGE_INFINITY;
}

/* The room on each arc while there is no flow. */
static berge_status list_rooms(berge_run *run, const job *j, berge_long **room)
{
  const uint32_t m = j->graph->m;
  berge_long *capacity = NULL;
  berge_status status = berge_list_input(run, j->capacities, m, 1, &capacity);
  if (status != BERGE_OK) return status;
  *room = SCRATCH_ZEROED(run, berge_long, 2 * (size_t)m);
  if (!*room) return BERGE_NO_MEMORY;
  memcpy(*room, capacity, m * sizeof *capacity);
  if (!j->graph->directed) memcpy(*room + m, capacity, m * sizeof *capacity);
  RELEASE(run, capacity);
  return BERGE_OK;
}

static berge_status play_round(berge_run *run, const job *j, digit_feed *feed, tally *flow,
                               uint8_t *source_side)
{
  const uint32_t m = j->graph->m;
  const berge_options options = berge_inner_options(run);
  const number_set heads = berge_numbers_view(feed->head, NULL, 2 * m, 0);
  berge_max_flow_result *found = NULL;
  berge_status status =
      berge_max_flow(j->residual, &heads.numbers, j->source, j->sink, &options, &found, run->error);
  if (status != BERGE_OK) return status;
  memcpy(source_side, found->source_side, j->graph->n);
  /* A flow of no value could only go round in circles. */
  const bool gains = decimal_coefficient(found->value) > 0;
  int64_t *net = gains ? berge_tally_add(run, flow, feed->place, false) : NULL;
  for (berge_edge e = 0; net && e < m; e++) {
    net[e] = found->flow[e] - found->flow[m + e];
    if (feed->head[e] != BERGE_INFINITY) feed->head[e] -= net[e];
    if (feed->head[m + e] != BERGE_INFINITY) feed->head[m + e] += net[e];
  }
  berge_free(found);
  return gains && !net ? BERGE_NO_MEMORY : BERGE_OK;
}

/* For a network that has a maximum flow. */
static berge_status solve_unrounded(berge_run *run, void *context)
{
  const job *j = context;
  berge_max_flow_result *result = run->result;
  berge_long *room = NULL;
  berge_status status = list_rooms(run, j, &room);
  if (status != BERGE_OK) return status;
  digit_feed feed = {.given = room, .count = j->residual->m, .reach = j->residual->m};
  uint8_t *source_side = RESULT_ARRAY(run, uint8_t, j->graph->n);
  berge_unrounded *witness = berge_new_unrounded(run);
  if (!source_side || !witness || !berge_feed_start(run, &feed)) return BERGE_NO_MEMORY;
  result->source_side = source_side;
  for (uint32_t a = 0; a < feed.count; a++)
    if (is_unlimited(j, a)) feed.head[a] = BERGE_INFINITY;

  tally flow = {.count = j->graph->m};
  for (bool more = true; status == BERGE_OK && more;) {
    status = berge_feed_next(run, &feed, false, 0, &more);
    if (status == BERGE_OK && more) status = play_round(run, j, &feed, &flow, source_side);
  }
  return status == BERGE_OK ? berge_keep_tally(run, &flow, &witness->flow) : status;
}

/* The checker confirms that no arc with room leaves the source's side. */
static berge_status check_cut(berge_run *run, const job *j, const berge_long *flow,
                              const uint8_t *source_side)
{
  const uint32_t m = j->graph->m;
  berge_long *room = NULL;
  berge_status status = list_rooms(run, j, &room);
  if (status != BERGE_OK) return status;
  int64_t *left = SCRATCH_ARRAY(run, int64_t, 2 * (size_t)m);
  int64_t *none = SCRATCH_ZEROED(run, int64_t, 2 * (size_t)m);
  if (!left || !none) return BERGE_NO_MEMORY;
  for (uint32_t a = 0; a < 2 * m; a++) {
    const berge_long returned = a < m ? long_negated(flow[a]) : flow[a - m];
    left[a] = is_unlimited(j, a) ? 1 : SIGN_OF_SUM(room[a], returned);
    if (left[a] < 0)
      return FAIL_AT(
          run->error, BERGE_REJECTED, BERGE_NONE, a < m ? a : a - m,
          "an edge cannot carry its flow, which is above its capacity or against its direction");
  }
  const number_set signs = berge_numbers_view(left, NULL, 2 * m, 0);
  return berge_check_max_flow(j->residual, &signs.numbers, j->source, j->sink, (berge_decimal){0},
                              none, source_side, &run->options, run->error);
}

static berge_status check_unrounded(berge_run *run, const job *j, const berge_numbers *flows,
                                    const uint8_t *source_side, berge_proved_value *proved)
{
  berge_long *flow = NULL;
  outflows out;
  berge_status status = berge_list_witness(run, flows, j->graph->m, false, "flow", &flow);
  if (status == BERGE_OK) status = berge_list_outflows(run, j->graph, flow, &out);
  for (berge_node v = 0; status == BERGE_OK && v < j->graph->n; v++) {
    berge_long *term = out.term + out.first[v];
    const size_t count = out.first[v + 1] - out.first[v];
    if (v == j->source)
      status = berge_prove_sum(run, term, count, proved);
    else if (v != j->sink && berge_sign_of_sum(term, count) != 0)
      status =
          FAIL_AT(run->error, BERGE_REJECTED, v, BERGE_NONE, "a node's inflow and outflow differ");
  }
  return status == BERGE_OK ? check_cut(run, j, flow, source_side) : status;
}

static berge_status check_result(berge_run *run, void *context)
{
  const job *j = context;
  berge_max_flow_result *r = run->result;
  if (!HOLDS(run, berge_unrounded_of(r), 1) || !HOLDS(run, r->source_side, j->graph->n))
    return FAIL_MISSING_ARRAY(run);
  const berge_numbers *flow = berge_unrounded_of(r)->flow;
  berge_proved_value proved = {0};
  berge_status status = check_unrounded(run, j, flow, r->source_side, &proved);
  if (status != BERGE_OK) return status;
  *r = (berge_max_flow_result){.exact = proved.exact,
                               .exponent = flow->exponent,
                               .value = proved.value,
                               .error_bound = proved.error_bound,
                               .flow = flow->units,
                               .source_side = r->source_side};
  return BERGE_OK;
}

/* Only full edges count: the cut is made of them, and the others hold the flow however they were
 * rounded. */
static void tighten_bound(const berge_numbers *capacities, berge_max_flow_result *r)
{
  uint64_t full = 0;
  for (berge_edge e = 0; e < capacities->count; e++)
    full += absolute(r->flow[e]) == (uint64_t)capacities->units[e];
  r->error_bound = berge_numbers_error_bound(capacities, full > 0 ? full : 1);
}

/* Flows are 64-bit numbers to most callers, so the cut may not need a longer one. */
static berge_status refuse_long_integers(const job *j, const uint8_t *side, berge_error *error)
{
  berge_status status = BERGE_OK;
  for (berge_edge e = 0; status == BERGE_OK && e < j->graph->m; e++) {
    const uint8_t from = side[j->graph->source[e]], to = side[j->graph->target[e]];
    if (j->graph->directed ? from > to : from != to)
      status = berge_refuse_long_integer(j->capacities, e, error);
  }
  return status;
}

static berge_status solve(berge_run *run, job *j, berge_max_flow_result **result)
{
  static const berge_method unrounded = {"unrounded_max_flow", sizeof **result, solve_unrounded,
                                         check_result};
  const number_set grid = grid_view(j->capacities);
  berge_status status = berge_max_flow(j->graph, &grid.numbers, j->source, j->sink, &run->options,
                                       result, run->error);
  berge_max_flow_result *r = *result, *best = NULL;
  if (status != BERGE_OK || r->outcome == BERGE_FLOW_UNBOUNDED) return status;
  if (!grid_suffices(j->capacities, r->value, r->error_bound)) tighten_bound(j->capacities, r);
  if (grid_suffices(j->capacities, r->value, r->error_bound)) return BERGE_OK;
  status = berge_both_ways(run, j->graph, &j->residual);
  if (status == BERGE_OK)
    status =
        berge_drive_unrounded(&unrounded, j, !set_of(j->capacities)->rounds_integers, run, &best);
  if (best) status = refuse_long_integers(j, best->source_side, run->error);
  return berge_prefer(status, best, result);
}

berge_status berge_wide_max_flow(const berge_graph *graph, const berge_numbers *capacities,
                                 berge_node source, berge_node sink, const berge_options *options,
                                 berge_max_flow_result **result, berge_error *error)
{
  if (!result) return FAIL_NULL(error);
  *result = NULL;
  job j = {graph, capacities, source, sink, NULL};
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = solve(&run, &j, result);
  berge_free(j.residual);
  berge_run_end(&run, status);
  return status;
}

berge_status berge_check_unrounded_max_flow(const berge_graph *graph,
                                            const berge_numbers *capacities, berge_node source,
                                            berge_node sink, const berge_numbers *flow,
                                            const uint8_t *source_side,
                                            const berge_options *options,
                                            berge_proved_value *proved, berge_error *error)
{
  job j = {graph, capacities, source, sink, NULL};
  const number_set grid = capacities ? grid_view(capacities) : (number_set){0};
  berge_numbers view;
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK)
    status =
        berge_max_flow_input(&run, graph, capacities ? &grid.numbers : NULL, source, sink, &view);
  if (status == BERGE_OK) status = berge_both_ways(&run, graph, &j.residual);
  if (status == BERGE_OK) status = check_unrounded(&run, &j, flow, source_side, proved);
  berge_free(j.residual);
  berge_run_end(&run, status);
  return status;
}
