/* Hands minimum-cost flows to the verified checkers, and words their verdicts. */
#include "solvers/min_cost_flow/check.h"
#include "check/min_cost_flow.h"
#include "solvers/max_flow/verdicts.h"

#include <berge/min_cost_flow.h>

static const wording min_cost_wording[] = {
    [BERGE_MIN_COST_NOT_A_GRAPH] = {NOTHING, "the network names a node that does not exist"},
    [BERGE_MIN_COST_OUT_OF_BOUNDS] = {ARC, "an edge's flow is outside its bounds"},
    [BERGE_MIN_COST_NOT_CONSERVED] = {NODE, "a node's net outflow is not its supply"},
    [BERGE_MIN_COST_NOT_COMPLEMENTARY] =
        {ARC, "an edge's reduced cost calls for another flow: cost + potential(from) - "
              "potential(to) is positive above its lower bound, or negative below its capacity"},
    [BERGE_MIN_COST_COST_RANGE] = {NOTHING, "the costs are too large to sum"},
    [BERGE_MIN_COST_VALUE] = {NOTHING, "the flow's cost is not the stated value"},
    [BERGE_MIN_COST_INFINITE_BORDER] = {ARC,
                                        "an edge of infinite capacity serves the set: it can carry "
                                        "any surplus out of it, or any shortage into it"},
    [BERGE_MIN_COST_WIDE_BORDER] =
        {NOTHING, "the edges across the set's border can serve it: they can carry its total supply "
                  "or demand, so it does not show that no flow exists"},
    [BERGE_MIN_COST_NO_SUCH_EDGE] = {POSITION, "of the cycle is not an arc"},
    [BERGE_MIN_COST_FINITE_EDGE] = {ARC, "an edge of the cycle has a finite capacity"},
    [BERGE_MIN_COST_BROKEN_CYCLE] = {ARC, "an edge does not start where the cycle has arrived"},
    [BERGE_MIN_COST_NOT_NEGATIVE] = {NOTHING, "the cycle's cost is not negative"},
};

/* What checking a flow needs beyond the network. */
typedef struct {
  const int64_t *supply;
  uint64_t *scratch;
} flow_check;

/* A rounded supply takes the higher of its two values if the flow has it so, and else the lower. */
static berge_status prepare(berge_run *run, const cost_network *network, const int64_t *flow,
                            flow_check *check)
{
  if (!flow && network->arcs > 0) return FAIL_NULL(run->error);
  check->supply = network->supply_low;
  check->scratch = SCRATCH_ZEROED(run, uint64_t, 2 * (size_t)network->n);
  if (!check->scratch) return BERGE_NO_MEMORY;
  if (network->rounded_amounts == 0) return BERGE_OK;

  uint64_t *outflow = check->scratch; /* modulo 2^64 */
  int64_t *supply = SCRATCH_ARRAY(run, int64_t, network->n);
  if (!supply) return BERGE_NO_MEMORY;
  for (uint32_t a = 0; a < network->arcs; a++) {
    outflow[network->tail[a]] += (uint64_t)flow[a];
    outflow[network->head[a]] -= (uint64_t)flow[a];
  }
  for (berge_node v = 0; v < network->n; v++) {
    int64_t high = network->supply_high[v];
    supply[v] = outflow[v] == (uint64_t)high ? high : network->supply_low[v];
  }
  check->supply = supply;
  return BERGE_OK;
}

berge_status berge_judge_min_cost_flow(berge_run *run, const min_cost_input *input,
                                       const cost_network *net, berge_decimal value,
                                       const int64_t *flow, const int64_t *potential)
{
  flow_check check;
  berge_status status = prepare(run, net, flow, &check);
  if (status != BERGE_OK) return status;
  if (!potential && net->n > 0) return FAIL_NULL(run->error);
  berge_verdict found = berge_verify_min_cost_flow(
      net->n, net->arcs, net->tail, net->head, check.supply, net->lower, net->capacity, net->cost,
      in_units(value, net->flow_exponent + net->cost_exponent), flow, potential, check.scratch);
  return judge(run, input->graph, min_cost_wording, found);
}

/* Rounded supplies take the values that are hardest on the witness. */
berge_status berge_judge_infeasible_set(berge_run *run, const min_cost_input *input,
                                        const cost_network *net, const uint8_t *in_set)
{
  if (!in_set && net->n > 0) return FAIL_NULL(run->error);
  berge_verdict outward =
      berge_verify_infeasible_set(net->n, net->arcs, net->tail, net->head, net->supply_low,
                                  net->lower, net->capacity, in_set, 1);
  if (outward.rule == BERGE_ACCEPTED) return BERGE_OK;
  berge_verdict inward =
      berge_verify_infeasible_set(net->n, net->arcs, net->tail, net->head, net->supply_high,
                                  net->lower, net->capacity, in_set, 0);
  bool has_demand = berge_set_balance(net, in_set).supply_high < 0;
  berge_verdict found = inward.rule == BERGE_ACCEPTED || has_demand ? inward : outward;
  return judge(run, input->graph, min_cost_wording, found);
}

berge_status berge_judge_unbounded_cost(berge_run *run, const min_cost_input *input,
                                        const cost_network *net, const int64_t *flow,
                                        const uint32_t *cycle, size_t length)
{
  flow_check check;
  berge_status status = prepare(run, net, flow, &check);
  if (status == BERGE_OK) status = require_walk(run, cycle, length);
  if (status != BERGE_OK) return status;
  berge_verdict found = berge_verify_unbounded_cost(
      net->n, net->arcs, net->tail, net->head, check.supply, net->lower, net->capacity, net->cost,
      flow, cycle, (uint32_t)length, check.scratch);
  return judge(run, input->graph, min_cost_wording, found);
}

berge_status berge_check_min_cost_flow(const berge_graph *graph, const berge_numbers *supplies,
                                       const berge_numbers *costs, const berge_numbers *capacities,
                                       const berge_numbers *lower_bounds, berge_decimal value,
                                       const int64_t *flow, const int64_t *potential,
                                       const berge_options *options, berge_error *error)
{
  const min_cost_input input = {graph, supplies, costs, capacities, lower_bounds};
  berge_run run;
  cost_network net;
  berge_status status = berge_min_cost_begin(&run, &input, options, error, &net);
  if (status == BERGE_OK)
    status = berge_judge_min_cost_flow(&run, &input, &net, value, flow, potential);
  return finish(&run, status);
}

berge_status berge_check_min_cost_flow_infeasible(const berge_graph *graph,
                                                  const berge_numbers *supplies,
                                                  const berge_numbers *capacities,
                                                  const berge_numbers *lower_bounds,
                                                  const uint8_t *in_set,
                                                  const berge_options *options, berge_error *error)
{
  const min_cost_input input = {graph, supplies, NULL, capacities, lower_bounds};
  berge_run run;
  cost_network net;
  berge_status status = berge_min_cost_begin(&run, &input, options, error, &net);
  if (status == BERGE_OK) status = berge_judge_infeasible_set(&run, &input, &net, in_set);
  return finish(&run, status);
}

berge_status berge_check_min_cost_flow_unbounded(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const int64_t *flow,
    const uint32_t *cycle, size_t length, const berge_options *options, berge_error *error)
{
  const min_cost_input input = {graph, supplies, costs, capacities, lower_bounds};
  berge_run run;
  cost_network net;
  berge_status status = berge_min_cost_begin(&run, &input, options, error, &net);
  if (status == BERGE_OK)
    status = berge_judge_unbounded_cost(&run, &input, &net, flow, cycle, length);
  return finish(&run, status);
}
