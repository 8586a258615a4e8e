/* Minimum-cost flow: which outcome holds, by which method, and with what witness. */
#include "core/bits.h"
#include "core/driver.h"
#include "solvers/max_flow/routing.h"
#include "solvers/min_cost_flow/check.h"
#include "solvers/min_cost_flow/error_bound.h"
#include "solvers/min_cost_flow/standard_form.h"
#include "solvers/wide/wide.h"

#include <berge/min_cost_flow.h>
#include <string.h>

static void report_infeasible(berge_run *run, const uint8_t *in_set)
{
  berge_min_cost_flow_result *result = run->result;
  result->outcome = BERGE_FLOW_INFEASIBLE;
  result->in_set = in_set;
}

static berge_status test_balance(berge_run *run, const cost_network *network)
{
  int64_t low = 0, high = 0;
  for (berge_node v = 0; v < network->n; v++) {
    low += network->supply_low[v];
    high += network->supply_high[v];
  }
  if (low <= 0 && high >= 0) return BERGE_OK;
  uint8_t *in_set = RESULT_ARRAY(run, uint8_t, network->n);
  if (!in_set) return BERGE_NO_MEMORY;
  report_infeasible(run, memset(in_set, 1, network->n));
  return BERGE_OK;
}

/* Leaves a feasible flow in the form, or reports that there is none. Either side of the cut that
 * blocks the supplies proves that: the one without the hub is reported, or else the smaller. */
static berge_status find_feasible(berge_run *run, const standard_form *form)
{
  const transshipment *p = &form->problem;
  const uint32_t n = p->graph->n;
  routing_problem routing = {.graph = p->graph,
                             .capacity = p->capacity,
                             .ceiling = form->ceiling,
                             .terminal = {BERGE_NONE, BERGE_NONE},
                             .supply = SCRATCH_ARRAY(run, int64_t, n)};
  uint8_t *side = RESULT_ARRAY(run, uint8_t, n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  memcpy(routing.supply, p->supply, n * sizeof(int64_t));
  memset(p->flow, 0, p->graph->m * sizeof(int64_t));
  berge_status status = berge_route(run, &routing, p->flow, side);
  if (status != BERGE_OK) return status;
  RELEASE(run, routing.supply);

  uint32_t cut_off = 0;
  for (berge_node v = 0; v < n; v++) cut_off += side[v];
  if (cut_off == n) {
    berge_arena_release(berge_object_arena(run->result), side);
    return BERGE_OK;
  }
  uint8_t other = form->hub != BERGE_NONE ? side[form->hub] : cut_off > n / 2;
  for (berge_node v = 0; v < n; v++) side[v] ^= other;
  report_infeasible(run, side);
  return BERGE_OK;
}

/* Cost scaling wins on large sparse networks. It fills arcs before it empties them again, so it
 * needs room for the sum of the capacities. */
static bool suits_cost_scaling(const transshipment *p)
{
  const uint64_t n = p->graph->n, m = p->graph->m;
  berge_wide capacities = 0;
  for (uint32_t a = 0; a < m; a++) capacities += p->capacity[a];
  return n >= 40000 && m <= 64 * n && capacities < INT64_C(1) << 62;
}

/* Sets *met to whether the flow meets every supply. The sums may wrap on the way. */
static berge_status test_supplies(berge_run *run, const transshipment *p, bool *met)
{
  uint64_t *outflow = SCRATCH_ZEROED(run, uint64_t, p->graph->n);
  if (!outflow) return BERGE_NO_MEMORY;
  for (uint32_t a = 0; a < p->graph->m; a++) {
    if (p->flow[a] == 0) continue;
    outflow[p->graph->source[a]] += (uint64_t)p->flow[a];
    outflow[p->graph->target[a]] -= (uint64_t)p->flow[a];
  }
  *met = true;
  for (berge_node v = 0; v < p->graph->n; v++) *met &= outflow[v] == (uint64_t)p->supply[v];
  RELEASE(run, outflow);
  return BERGE_OK;
}

/* Leaves an optimal flow in the form, or reports that there is none. Cost scaling starts from a
 * feasible flow. The simplex needs none, so after it routing is needed only to prove infeasibility. */
static berge_status optimise(berge_run *run, const standard_form *form)
{
  const transshipment *p = &form->problem;
  const berge_min_cost_flow_result *result = run->result;
  berge_status status = BERGE_OK;
  bool solved = false;
  if (suits_cost_scaling(p)) {
    status = find_feasible(run, form);
    if (status != BERGE_OK || result->outcome == BERGE_FLOW_INFEASIBLE) return status;
    status = berge_cost_scaling(run, p, &solved);
    if (status != BERGE_OK || solved) return status;
  }
  status = berge_network_simplex(run, p);
  if (status == BERGE_OK) status = test_supplies(run, p, &solved);
  return status != BERGE_OK || solved ? status : find_feasible(run, form);
}

/* An arc of infinite capacity that only the ceiling holds back, or BERGE_NONE. */
static uint32_t find_restrained_arc(const cost_network *network, const transshipment *p)
{
  for (uint32_t a = 0; a < network->arcs; a++)
    if (network->capacity[a] == BERGE_INFINITY &&
        p->cost[a] + p->potential[network->tail[a]] < p->potential[network->head[a]])
      return a;
  return BERGE_NONE;
}

/* The restrained arc carries more than the supplies and the finite arcs can take away, so it lies
 * on a cycle of infinite arcs with flow. Their reduced costs are at most 0, and its own is less. */
static berge_status report_cycle(berge_run *run, const cost_network *network,
                                 const transshipment *p, uint32_t restrained)
{
  berge_min_cost_flow_result *result = run->result;
  int64_t *usable = SCRATCH_ZEROED(run, int64_t, p->graph->m);
  uint32_t *cycle = RESULT_ARRAY(run, uint32_t, p->graph->n), length = 0;
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  for (uint32_t a = 0; a < network->arcs; a++)
    usable[a] = p->flow[a] > 0 ? network->capacity[a] : 0;
  cycle[0] = restrained;
  berge_status status = berge_infinite_path(run, p->graph, usable, network->head[restrained],
                                            network->tail[restrained], cycle + 1, &length);
  result->outcome = BERGE_FLOW_UNBOUNDED;
  result->cycle = cycle;
  result->cycle_length = length == BERGE_NONE ? 0 : length + 1;
  return status;
}

/* An undirected edge that costs nothing may have been given flow both ways. */
static void cancel_opposite_flows(const berge_graph *graph, const transshipment *p)
{
  for (berge_edge e = 0; !graph->directed && e < graph->m; e++) {
    int64_t both = p->cost[e] == 0 ? least(p->flow[e], p->flow[graph->m + e]) : 0;
    p->flow[e] -= both;
    p->flow[graph->m + e] -= both;
  }
}

static void report_optimum(berge_run *run, const cost_network *network, const standard_form *form)
{
  berge_min_cost_flow_result *result = run->result;
  const int32_t exponent = network->flow_exponent + network->cost_exponent;
  berge_wide value = 0;
  for (uint32_t a = 0; a < network->arcs; a++)
    value += (berge_wide)network->cost[a] * result->flow[a];
  result->value = decimal_from_wide(value, exponent);
  result->potential = form->problem.potential;
}

typedef struct {
  min_cost_input input;
  flow_extent extent; /* left by the solver, for the bound on the error of rounding */
} job;

static berge_status solve_balanced(berge_run *run, job *j, const cost_network *network)
{
  const berge_graph *graph = j->input.graph;
  berge_min_cost_flow_result *result = run->result;
  standard_form form;
  transshipment *p = &form.problem;
  berge_status status = berge_standard_form(run, graph, network, &form);
  if (status != BERGE_OK) return status;
  j->extent = extent_of(&form);
  p->flow = RESULT_ARRAY(run, int64_t, p->graph->m);
  p->potential = RESULT_ARRAY(run, int64_t, p->graph->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  status = optimise(run, &form);
  if (status != BERGE_OK || result->outcome == BERGE_FLOW_INFEASIBLE) return status;

  uint32_t restrained = find_restrained_arc(network, p);
  if (restrained != BERGE_NONE) {
    status = report_cycle(run, network, p, restrained);
    if (status == BERGE_OK) status = find_feasible(run, &form); /* a flow of modest size */
    if (status != BERGE_OK) return status;
  }
  cancel_opposite_flows(graph, p);
  for (uint32_t a = 0; a < network->arcs; a++) p->flow[a] += network->lower[a];
  result->flow = p->flow;
  if (restrained == BERGE_NONE) report_optimum(run, network, &form);
  return BERGE_OK;
}

static berge_status solve(berge_run *run, void *context)
{
  job *j = context;
  cost_network network;
  berge_status status = berge_min_cost_input(run, &j->input, &network);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  const berge_min_cost_flow_result *result = run->result;
  status = test_balance(run, &network);
  if (status != BERGE_OK || result->outcome == BERGE_FLOW_INFEASIBLE) return status;
  return solve_balanced(run, j, &network);
}

static berge_status check_infeasible(berge_run *run, const min_cost_input *in,
                                     const cost_network *network, const uint8_t *in_set)
{
  if (!HOLDS(run, in_set, network->n)) return FAIL_MISSING_ARRAY(run);
  if (!are_flags(in_set, network->n))
    return FAIL(run->error, BERGE_REJECTED, "a node's entry in the set is neither 0 nor 1");
  const set_balance balance = berge_set_balance(network, in_set);
  const bool surplus = balance.supply_low > balance.most_out;
  berge_min_cost_flow_result *r = run->result;
  run->outcome = BERGE_OUTCOME_INFEASIBLE;
  report_infeasible(run, in_set);
  r->set_supply =
      decimal_from_wide(surplus ? balance.supply_low : balance.supply_high, network->flow_exponent);
  r->set_outflow =
      decimal_from_wide(surplus ? balance.most_out : balance.least_out, network->flow_exponent);
  return berge_judge_infeasible_set(run, in, network, in_set);
}

static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  const min_cost_input *in = &j->input;
  cost_network network;
  berge_status status = berge_min_cost_input(run, in, &network);
  if (status != BERGE_OK) return status;
  berge_min_cost_flow_result *r = run->result;
  const berge_min_cost_flow_result claim = *r;
  *r = (berge_min_cost_flow_result){.exact = network.rounded_amounts == 0 &&
                                             (!in->costs || in->costs->exact),
                                    .flow_exponent = network.flow_exponent,
                                    .cost_exponent = network.cost_exponent,
                                    .arcs = network.arcs};
  if (claim.outcome == BERGE_FLOW_INFEASIBLE)
    return check_infeasible(run, in, &network, claim.in_set);

  r->flow = claim.flow;
  if (!HOLDS(run, r->flow, network.arcs)) return FAIL_MISSING_ARRAY(run);
  if (claim.outcome == BERGE_FLOW_UNBOUNDED) {
    run->outcome = BERGE_OUTCOME_UNBOUNDED;
    r->outcome = BERGE_FLOW_UNBOUNDED;
    r->cycle = claim.cycle;
    r->cycle_length = claim.cycle_length;
    if (!HOLDS(run, r->cycle, r->cycle_length)) return FAIL_MISSING_ARRAY(run);
    return berge_judge_unbounded_cost(run, in, &network, r->flow, r->cycle, r->cycle_length);
  }
  r->value = claim.value;
  r->potential = claim.potential;
  if (!HOLDS(run, r->potential, network.n)) return FAIL_MISSING_ARRAY(run);
  status = berge_judge_min_cost_flow(run, in, &network, r->value, r->flow, r->potential);
  if (status == BERGE_OK && !r->exact)
    r->error_bound = berge_min_cost_error_bound(in, &network, j->extent);
  return status;
}

berge_status berge_min_cost_flow(const berge_graph *graph, const berge_numbers *supplies,
                                 const berge_numbers *costs, const berge_numbers *capacities,
                                 const berge_numbers *lower_bounds, const berge_options *options,
                                 berge_min_cost_flow_result **result, berge_error *error)
{
  if (is_wide(supplies) || is_wide(costs) || is_wide(capacities) || is_wide(lower_bounds))
    return berge_wide_min_cost_flow(graph, supplies, costs, capacities, lower_bounds, options,
                                    result, error);
  static const berge_method method = {"min_cost_flow", sizeof **result, solve, check};
  job j = {.input = {graph, supplies, costs, capacities, lower_bounds}};
  return berge_drive(&method, &j, options, result, error);
}
