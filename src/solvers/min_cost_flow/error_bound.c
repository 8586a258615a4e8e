#include "solvers/min_cost_flow/error_bound.h"

#include <berge/min_cost_flow.h>
#include <stdlib.h>

/* In tenths of a unit of cost times a unit of flow. docs/min-cost-flow.md derives it. */
static berge_wide rounding_error(const min_cost_input *input, const cost_network *network,
                                 flow_extent extent)
{
  const bool exact_costs = !input->costs || input->costs->exact;
  berge_wide longest = (berge_wide)extent.longest_path + (exact_costs ? 0 : network->n);
  berge_wide error = 10 * longest * (berge_wide)network->rounded_amounts;
  if (exact_costs) return error;

  /* The ceiling holds for the unrounded costs too, unless a negative one was rounded to zero. */
  berge_wide ceiling = extent.ceiling, finite = 0;
  bool hidden_negative = false;
  for (uint32_t a = 0; a < network->arcs; a++) {
    if (network->capacity[a] != BERGE_INFINITY) finite += network->capacity[a] - network->lower[a];
    hidden_negative |=
        network->cost[a] == 0 && berge_numbers_side(input->costs, a % input->graph->m) < 0;
  }
  if (hidden_negative) ceiling += finite;
  for (uint32_t a = 0; a < network->arcs; a++) {
    if (berge_numbers_side(input->costs, a % input->graph->m) == 0) continue;
    berge_wide room = (berge_wide)network->capacity[a] - network->lower[a];
    error += 5 * (llabs(network->lower[a]) + (room < ceiling ? room : ceiling));
  }
  return error;
}

berge_decimal berge_min_cost_error_bound(const min_cost_input *input, const cost_network *network,
                                         flow_extent extent)
{
  return decimal_from_wide(rounding_error(input, network, extent),
                           network->flow_exponent + network->cost_exponent - 1);
}

berge_status
berge_min_cost_flow_error_bound(const berge_graph *graph, const berge_numbers *supplies,
                                const berge_numbers *costs, const berge_numbers *capacities,
                                const berge_numbers *lower_bounds, const berge_options *options,
                                berge_decimal *bound, berge_error *error)
{
  if (!bound) return FAIL_NULL(error);
  *bound = (berge_decimal){0};
  const min_cost_input input = {graph, supplies, costs, capacities, lower_bounds};
  berge_run run;
  cost_network network;
  berge_status status = berge_min_cost_begin(&run, &input, options, error, &network);
  if (status == BERGE_OK && (network.rounded_amounts > 0 || (costs && !costs->exact))) {
    standard_form form;
    status = berge_standard_form(&run, graph, &network, &form);
    if (status == BERGE_OK) *bound = berge_min_cost_error_bound(&input, &network, extent_of(&form));
  }
  berge_run_end(&run, status);
  return status;
}
