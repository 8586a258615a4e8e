#include "solvers/min_cost_flow/input.h"

#include "solvers/wide/wide.h"

#include "solvers/max_flow/input.h"

#include <string.h>

berge_status berge_min_cost_require_sets(const min_cost_input *in, berge_error *error)
{
  if (!in->graph) return FAIL_NULL(error);
  const uint32_t n = in->graph->n, m = in->graph->m;
  berge_status status = BERGE_OK;
  if (in->supplies) status = berge_numbers_require(in->supplies, n, false, "supply", error);
  if (status == BERGE_OK && in->costs)
    status = berge_numbers_require(in->costs, m, false, "cost", error);
  if (status == BERGE_OK && in->capacities)
    status = berge_require_capacities(in->capacities, m, error);
  if (status == BERGE_OK && in->lower_bounds)
    status = berge_numbers_require(in->lower_bounds, m, false, "lower bound", error);
  return status;
}

/* How a set of numbers becomes an array. */
typedef struct {
  const berge_numbers *set;
  int64_t absent; /* each number, if there is no set */
  int toward;     /* round up (1), down (-1) or to the nearest (0) */
  int32_t exponent;
  uint32_t count, copies; /* the array holds the set once or twice over */
} conversion;

/* Sets *array, and adds to *rounded the number of its entries that are not as given. */
static berge_status convert(berge_run *run, conversion c, const int64_t **array, uint64_t *rounded)
{
  if (c.set && c.set->exact && c.set->exponent == c.exponent && c.copies == 1) {
    *array = c.set->units;
    return BERGE_OK;
  }
  int64_t *units = SCRATCH_ARRAY(run, int64_t, (size_t)c.count * c.copies);
  if (!units) return BERGE_NO_MEMORY;
  berge_numbers *rescaled = NULL;
  if (c.set && c.set->exponent != c.exponent) {
    berge_status status =
        berge_numbers_rescale(c.set, c.exponent, &run->options, &rescaled, run->error);
    if (status != BERGE_OK) return status;
    c.set = rescaled;
  }
  for (uint32_t i = 0; i < c.count; i++) {
    int side = c.set ? berge_numbers_side(c.set, i) : 0;
    units[i] = (c.set ? c.set->units[i] : c.absent) + (side == c.toward ? side : 0);
    if (side != 0) *rounded += c.copies;
  }
  if (c.copies == 2) memcpy(units + c.count, units, c.count * sizeof *units);
  berge_free(rescaled);
  *array = units;
  return BERGE_OK;
}

static berge_status convert_sets(berge_run *run, const min_cost_input *in, cost_network *network)
{
  const uint32_t n = in->graph->n, m = in->graph->m, copies = in->graph->directed ? 1 : 2;
  const int32_t grid = network->flow_exponent;
  uint64_t *rounded = &network->rounded_amounts, ignored = 0;
  const struct {
    conversion how;
    const int64_t **array;
    uint64_t *rounded;
  } jobs[] = {
      {{in->costs, 1, 0, network->cost_exponent, m, copies}, &network->cost, &ignored},
      {{in->capacities, BERGE_INFINITY, 1, grid, m, copies}, &network->capacity, rounded},
      {{in->lower_bounds, 0, -1, grid, m, copies}, &network->lower, rounded},
      {{in->supplies, 0, -1, grid, n, 1}, &network->supply_low, rounded},
      {{in->supplies, 0, 1, grid, n, 1}, &network->supply_high, &ignored},
  };
  berge_status status = BERGE_OK;
  for (size_t i = 0; status == BERGE_OK && i < sizeof jobs / sizeof *jobs; i++)
    status = convert(run, jobs[i].how, jobs[i].array, jobs[i].rounded);
  return status;
}

static berge_status list_arcs(berge_run *run, const berge_graph *graph, cost_network *network)
{
  network->arcs = graph->m;
  network->tail = graph->source;
  network->head = graph->target;
  if (graph->directed) return BERGE_OK;

  /* Sources, targets and sources again: the tails are the first two parts, the heads the last. */
  const size_t m = graph->m;
  berge_node *ends = SCRATCH_ARRAY(run, berge_node, 3 * m);
  if (!ends) return BERGE_NO_MEMORY;
  for (size_t part = 0; part < 3; part++)
    memcpy(ends + part * m, part == 1 ? graph->target : graph->source, m * sizeof *ends);
  network->arcs = 2 * graph->m;
  network->tail = ends;
  network->head = ends + m;
  return BERGE_OK;
}

berge_status berge_min_cost_input(berge_run *run, const min_cost_input *input,
                                  cost_network *network)
{
  min_cost_input open = *input;
  if (!open.graph) return FAIL_NULL(run->error);
  berge_status status =
      berge_close_removed_arcs(run, open.graph, &open.costs, &open.capacities, open.lower_bounds);
  input = &open;
  if (status == BERGE_OK) status = berge_min_cost_require_sets(input, run->error);
  if (status != BERGE_OK) return status;
  const berge_numbers *amounts[] = {input->supplies, input->capacities, input->lower_bounds};
  *network = (cost_network){.n = input->graph->n,
                            .flow_exponent = berge_numbers_common_exponent(amounts, 3),
                            .cost_exponent = input->costs ? input->costs->exponent : 0};
  status = list_arcs(run, input->graph, network);
  if (status == BERGE_OK) status = convert_sets(run, input, network);

  for (berge_edge e = 0; status == BERGE_OK && input->lower_bounds && e < input->graph->m; e++) {
    number_text lower, capacity;
    if (network->lower[e] <= network->capacity[e]) continue;
    status = FAIL_AT(run->error, BERGE_INVALID, BERGE_NONE, e,
                     "the lower bound %s is above the capacity %s",
                     format_units(&lower, network->lower[e], network->flow_exponent),
                     format_units(&capacity, network->capacity[e], network->flow_exponent));
  }
  return status;
}

set_balance berge_set_balance(const cost_network *network, const uint8_t *in_set)
{
  const berge_wide unlimited = (berge_wide)1 << 101;
  set_balance balance = {0};
  bool open_out = false, open_in = false;
  for (berge_node v = 0; v < network->n; v++) {
    if (!in_set[v]) continue;
    balance.supply_low += network->supply_low[v];
    balance.supply_high += network->supply_high[v];
  }
  for (uint32_t a = 0; a < network->arcs; a++) {
    bool leaves = in_set[network->tail[a]] != 0, enters = in_set[network->head[a]] != 0;
    if (leaves == enters) continue;
    balance.most_out += leaves ? network->capacity[a] : -network->lower[a];
    balance.least_out += leaves ? network->lower[a] : -network->capacity[a];
    *(leaves ? &open_out : &open_in) |= network->capacity[a] == BERGE_INFINITY;
  }
  if (open_out) balance.most_out = unlimited;
  if (open_in) balance.least_out = -unlimited;
  return balance;
}

berge_status berge_min_cost_begin(berge_run *run, const min_cost_input *input,
                                  const berge_options *options, berge_error *error,
                                  cost_network *network)
{
  const berge_status status = berge_run_begin(run, options, error);
  return status == BERGE_OK ? berge_min_cost_input(run, input, network) : status;
}
