/* The cycle of best ratio: the levels, whether the grid suffices, and what has no answer. */
#include "core/driver.h"
#include "solvers/min_ratio_cycle/search.h"
#include "solvers/wide/call.h"
#include "solvers/wide/tally.h"

#include <berge/components.h>

/* The levels are the strong components of the edges that are not removed. Sets *several to whether
 * they differ. */
static berge_status find_levels(berge_run *run, const ratio_problem *p, bool *several)
{
  berge_min_ratio_cycle_result *result = run->result;
  *several = false;
  if (!p->graph->directed) {
    result->level = RESULT_ZEROED(run, uint32_t, p->graph->n);
    return result->level ? BERGE_OK : BERGE_NO_MEMORY;
  }
  const berge_options options = berge_inner_options(run);
  wide_call call;
  berge_strong_components_result *strong = NULL;
  berge_status status =
      berge_wide_begin(&call, p->graph, p->weights, p->maximize, &options, run->error);
  if (status == BERGE_OK)
    status = berge_strong_components(call.graph, &options, &strong, run->error);
  if (berge_wide_end(&call, status) != BERGE_OK || !strong) return status;
  result->level = KEEP_ARRAY(run, strong->component, p->graph->n);
  *several = strong->count > 1;
  berge_free(strong);
  return result->level ? BERGE_OK : BERGE_NO_MEMORY;
}

/* An edge on a cycle, or BERGE_NONE. */
static berge_edge find_cyclic_edge(const ratio_problem *p, const uint32_t *level)
{
  const berge_graph *graph = p->graph;
  for (berge_edge e = 0; e < graph->m; e++)
    if (is_finite_units(p->weight[e]) && level[graph->source[e]] == level[graph->target[e]])
      return e;
  return BERGE_NONE;
}

/* Rounding moves the length of an edge by at most half a unit of weight and half of time. So it moves
 * the ratio of any cycle by no more than that over the least time of an edge, which must be under a
 * billionth of the ratio found. */
static bool keeps_nine_digits(const cycle_search *s)
{
  const ratio_problem *p = s->problem;
  int64_t weight = 0, time = 0;
  for (uint32_t i = 0; i < s->length; i++) {
    weight += p->weight[s->cycle[i]];
    time += p->times ? p->times->units[s->cycle[i]] : 1;
  }
  const double ratio = (double)absolute(weight) / (double)time;
  const double moved =
      (p->weights && !p->weights->exact ? 0.5 : 0) + (p->times && !p->times->exact ? ratio / 2 : 0);
  return moved * 1e9 < ratio * (p->times ? (double)p->times->least : 1);
}

static bool has_best(const cycle_search *s)
{
  return s->length > 0 && !s->timeless_gain;
}

static bool needs_all_digits(const cycle_search *s)
{
  const berge_numbers *weights = s->problem->weights, *times = s->problem->times;
  if (ratio_is_exact(s->problem) || (!is_wide(weights) && !is_wide(times))) return false;
  if (!has_best(s) || grid_is_coarse(weights) || grid_is_coarse(times)) return true;
  return (wants_nine_digits(weights) || wants_nine_digits(times)) && !keeps_nine_digits(s);
}

/* Turns the cycle forwards, from its least node. */
static berge_status keep_cycle(berge_run *run, const cycle_search *s)
{
  const berge_graph *graph = s->problem->graph;
  const uint32_t length = s->length;
  berge_node *nodes = RESULT_ARRAY(run, berge_node, length);
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, length);
  if (!nodes || !edges) return BERGE_NO_MEMORY;
  berge_node v = s->end, least = s->end;
  uint32_t before = 0; /* how many edges lead from the least node to the end */
  for (uint32_t i = 0; i < length; v = berge_opposite(graph, v, s->cycle[i++])) {
    if (v >= least) continue;
    least = v;
    before = i;
  }
  for (uint32_t i = 0; i < length; i++) {
    nodes[i] = i == 0 ? least : berge_opposite(graph, nodes[i - 1], edges[i - 1]);
    edges[i] = s->cycle[(before + length - 1 - i) % length];
  }
  berge_min_ratio_cycle_result *result = run->result;
  result->cycle_length = length;
  result->cycle_nodes = nodes;
  result->cycle = edges;
  return BERGE_OK;
}

/* Past the limits of the unrounded search the rounded answer must do, if there is one. */
static berge_status search(berge_run *run, cycle_search *s)
{
  berge_status status = berge_cycles_on_grid(run, s);
  if (status == BERGE_OK && has_best(s)) status = keep_cycle(run, s);
  if (status != BERGE_OK || !needs_all_digits(s)) return status;
  const bool had_best = has_best(s);
  status = berge_cycles_unrounded(run, s);
  if (status == BERGE_OK && has_best(s)) return keep_cycle(run, s);
  return status == BERGE_LIMIT && had_best ? BERGE_OK : status;
}

static berge_status solve(berge_run *run, void *problem)
{
  ratio_problem *p = problem;
  berge_min_ratio_cycle_result *result = run->result;
  bool several = false;
  berge_status status = berge_ratio_vet(run, p);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  if ((status = find_levels(run, p, &several)) != BERGE_OK) return status;
  const berge_edge cyclic = find_cyclic_edge(p, result->level);
  result->acyclic = cyclic == BERGE_NONE;
  if (result->acyclic) return BERGE_OK;

  cycle_search s;
  if (!berge_cycle_search_start(run, &s, p, several ? result->level : NULL)) return BERGE_NO_MEMORY;
  status = search(run, &s);
  if (status != BERGE_OK || has_best(&s)) return status;
  if (s.timeless_gain)
    return FAIL_AT(run->error, BERGE_INVALID, BERGE_NONE, s.cycle[0],
                   "a cycle takes no time and has a %s weight, so no ratio is %s",
                   p->maximize ? "positive" : "negative", p->maximize ? "greatest" : "least");
  return FAIL_AT(run->error, BERGE_INVALID, BERGE_NONE, cyclic,
                 "no cycle takes any time, so none has a ratio");
}

berge_status berge_min_ratio_cycle(const berge_graph *graph, const berge_numbers *weights,
                                   const berge_numbers *times, unsigned flags,
                                   const berge_options *options,
                                   berge_min_ratio_cycle_result **result, berge_error *error)
{
  static const berge_method method = {"min_ratio_cycle", sizeof **result, solve,
                                      berge_ratio_check_result};
  ratio_problem p = {graph, weights, times, .flags = flags};
  return berge_drive(&method, &p, options, result, error);
}
