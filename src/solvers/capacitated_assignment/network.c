#include "solvers/capacitated_assignment/network.h"

#include "core/numbers/set.h"
#include "solvers/max_flow/routing.h"

#include <string.h>

enum {
  SCALING_NODES = 2000,
  SCALING_DEGREE = 64,
  PASSES_WHEN_WARM = 32 /* over the network, before the flow is found afresh */
};

berge_status berge_partner_network(berge_run *run, const capacitated_problem *p,
                                   const uint8_t *side, partner_network *network)
{
  const berge_graph *graph = p->graph;
  const uint32_t n = graph->n, m = graph->m;
  if ((uint64_t)m + n > BERGE_MAX_EDGES || n == BERGE_MAX_NODES)
    return FAIL(run->error, BERGE_LIMIT, "the nodes and edges may number 2^31 - 2 together");
  *network = (partner_network){.problem = p, .side = side};
  berge_graph *arcs = &network->arcs;
  int64_t *supply = SCRATCH_ZEROED(run, int64_t, (size_t)n + 1);
  int64_t *capacity = SCRATCH_ARRAY(run, int64_t, m + n),
          *cost = SCRATCH_ZEROED(run, int64_t, m + n);
  network->flow = (transshipment){.graph = arcs,
                                  .supply = supply,
                                  .capacity = capacity,
                                  .cost = cost,
                                  .flow = SCRATCH_ZEROED(run, int64_t, m + n),
                                  .potential = SCRATCH_ZEROED(run, int64_t, (size_t)n + 1)};
  if (!berge_graph_allocate(arcs, &run->scratch, true, n + 1, m + n) || berge_run_failed(run))
    return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < m; e++) {
    const berge_node u = graph->source[e], v = graph->target[e];
    arcs->source[e] = side[u] ? v : u;
    arcs->target[e] = side[u] ? u : v;
    capacity[e] = is_finite_units(p->units[e]);
    if (capacity[e]) cost[e] = p->maximize ? -p->units[e] : p->units[e];
  }
  for (berge_node v = 0; v < n; v++) {
    arcs->source[m + v] = side[v] ? v : n;
    arcs->target[m + v] = side[v] ? n : v;
    /* A tie must not fill below the greatest number, or its potential would claim that. */
    capacity[m + v] = least(p->greatest[v] - p->least[v], (int64_t)graph_degree(graph, v) + 1);
    supply[v] = side[v] ? -(int64_t)p->least[v] : p->least[v];
    supply[n] -= supply[v];
  }
  return berge_graph_link(run, arcs) ? BERGE_OK : BERGE_NO_MEMORY;
}

/* Leaves a feasible flow in the network, or else sets the violator of the result. */
static berge_status route_partners(berge_run *run, partner_network *network)
{
  const transshipment *p = &network->flow;
  const uint32_t n = network->problem->graph->n;
  routing_problem routing = {.graph = p->graph,
                             .capacity = p->capacity,
                             .ceiling = (int64_t)BERGE_MAX_EDGES + 1,
                             .terminal = {BERGE_NONE, BERGE_NONE},
                             .supply = SCRATCH_ARRAY(run, int64_t, (size_t)n + 1)};
  uint8_t *cut_off = SCRATCH_ARRAY(run, uint8_t, (size_t)n + 1);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  memcpy(routing.supply, p->supply, ((size_t)n + 1) * sizeof *p->supply);
  berge_status status = berge_route(run, &routing, p->flow, cut_off);
  if (status != BERGE_OK) return status;
  berge_capacitated_assignment_result *result = run->result;
  result->feasible = !memchr(cut_off, 0, (size_t)n + 1);
  if (!result->feasible) {
    /* The part without the hub cannot send out what its side 0 must, or take in what side 1 must. */
    berge_node *violator = RESULT_ARRAY(run, berge_node, n);
    if (!violator) return BERGE_NO_MEMORY;
    for (berge_node v = 0; v < n; v++)
      if (cut_off[v] != cut_off[n] && network->side[v] == cut_off[n] && p->supply[v] != 0)
        violator[result->violator_size++] = v;
    result->violator = violator;
  }
  RELEASE(run, routing.supply, cut_off);
  return BERGE_OK;
}

/* The network simplex method wins where both sides have many edges to a node, and on small graphs. */
static bool suits_cost_scaling(const partner_network *network)
{
  const berge_graph *graph = network->problem->graph;
  return graph->n >= SCALING_NODES && graph->m / graph->n < SCALING_DEGREE;
}

berge_status berge_optimise_partners(berge_run *run, partner_network *network, bool warm)
{
  transshipment *p = &network->flow;
  const uint64_t size = (uint64_t)p->graph->n + p->graph->m;
  bool solved = false;
  berge_status status =
      warm ? berge_cancel_cycles(run, p, PASSES_WHEN_WARM * size, &solved) : BERGE_OK;
  if (status != BERGE_OK || solved) return status;
  p->longest_path = berge_longest_path_bound(p);
  if (suits_cost_scaling(network)) status = berge_cost_scaling(run, p, &solved);
  return status != BERGE_OK || solved ? status : berge_network_simplex(run, p);
}

berge_status berge_partners_by_flow(berge_run *run, const capacitated_problem *p,
                                    const uint8_t *side, uint8_t *taken)
{
  berge_capacitated_assignment_result *result = run->result;
  partner_network network;
  berge_status status = berge_partner_network(run, p, side, &network);
  if (status == BERGE_OK) status = route_partners(run, &network);
  if (status != BERGE_OK || !result->feasible) return status;
  int64_t *potential = RESULT_ARRAY(run, int64_t, p->graph->n);
  status = potential ? berge_optimise_partners(run, &network, false) : BERGE_NO_MEMORY;
  if (status != BERGE_OK) return status;
  for (berge_node v = 0; v < p->graph->n; v++) potential[v] = partner_potential(&network, v);
  for (berge_edge e = 0; e < p->graph->m; e++) taken[e] = network.flow.flow[e] != 0;
  result->potential = potential;
  return BERGE_OK;
}
