#include "solvers/min_cost_flow/standard_form.h"

#include <stdlib.h>
#include <string.h>

static berge_status build_graph(berge_run *run, const cost_network *network, uint32_t hub_arcs,
                                standard_form *form)
{
  berge_graph *graph = &form->own_graph;
  if ((uint64_t)network->arcs + hub_arcs > BERGE_MAX_EDGES || network->n == BERGE_MAX_NODES)
    return FAIL(run->error, BERGE_LIMIT,
                "the limit is 2^31 - 1 arcs, counting two for each undirected edge and one for "
                "each rounded supply, and 2^31 - 2 nodes");
  if (!berge_graph_allocate(graph, &run->scratch, true, network->n + (hub_arcs > 0),
                            network->arcs + hub_arcs))
    return BERGE_NO_MEMORY;
  memcpy(graph->source, network->tail, network->arcs * sizeof(berge_node));
  memcpy(graph->target, network->head, network->arcs * sizeof(berge_node));
  uint32_t a = network->arcs;
  for (berge_node v = 0; v < network->n; v++) {
    if (network->supply_low[v] == network->supply_high[v]) continue;
    graph->source[a] = form->hub;
    graph->target[a++] = v;
  }
  if (!berge_graph_link(run, graph)) return BERGE_NO_MEMORY;
  form->problem.graph = graph;
  return BERGE_OK;
}

/* A flow splits into paths, which carry the supplies, and cycles. Only cycles of negative cost are
 * of use. Each has an arc of negative cost, and one of finite capacity unless there is no optimum. */
static int64_t find_ceiling(const transshipment *p)
{
  int64_t supplies = 0, finite = 0, negative = 0;
  bool negative_infinite = false;
  for (berge_node v = 0; v < p->graph->n; v++) supplies += greatest(p->supply[v], 0);
  for (uint32_t a = 0; a < p->graph->m; a++) {
    bool infinite = p->capacity[a] == BERGE_INFINITY;
    negative_infinite |= infinite && p->cost[a] < 0;
    finite += infinite ? 0 : p->capacity[a];
    negative += infinite || p->cost[a] >= 0 ? 0 : p->capacity[a];
  }
  return 1 + supplies + (negative_infinite ? finite : negative);
}

int64_t berge_longest_path_bound(const transshipment *p)
{
  int64_t total = 0, dearest = 0;
  for (uint32_t a = 0; a < p->graph->m; a++) {
    total += llabs(p->cost[a]);
    dearest = greatest(dearest, llabs(p->cost[a]));
  }
  return (berge_wide)dearest * p->graph->n < total ? dearest * p->graph->n : total;
}

berge_status berge_standard_form(berge_run *run, const berge_graph *graph,
                                 const cost_network *network, standard_form *form)
{
  uint32_t hub_arcs = 0;
  for (berge_node v = 0; v < network->n; v++)
    hub_arcs += network->supply_low[v] != network->supply_high[v];
  *form = (standard_form){.problem.graph = graph, .hub = hub_arcs > 0 ? network->n : BERGE_NONE};
  if (hub_arcs > 0 || !graph->directed) {
    berge_status status = build_graph(run, network, hub_arcs, form);
    if (status != BERGE_OK) return status;
  }

  transshipment *p = &form->problem;
  int64_t *supply = SCRATCH_ZEROED(run, int64_t, p->graph->n);
  int64_t *capacity = SCRATCH_ARRAY(run, int64_t, p->graph->m);
  int64_t *cost = hub_arcs > 0 ? SCRATCH_ZEROED(run, int64_t, p->graph->m) : NULL;
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  p->supply = supply;
  p->capacity = capacity;
  p->cost = cost ? memcpy(cost, network->cost, network->arcs * sizeof *cost) : network->cost;

  for (berge_node v = 0; v < network->n; v++) {
    supply[v] = network->supply_low[v];
    if (hub_arcs > 0) supply[form->hub] -= supply[v];
  }
  for (uint32_t a = 0; a < network->arcs; a++) {
    int64_t lower = network->lower[a];
    capacity[a] = network->capacity[a] - (network->capacity[a] == BERGE_INFINITY ? 0 : lower);
    if (lower == 0) continue;
    supply[network->tail[a]] -= lower;
    supply[network->head[a]] += lower;
  }
  for (uint32_t a = network->arcs; a < p->graph->m; a++) capacity[a] = 1;

  form->ceiling = find_ceiling(p);
  for (uint32_t a = 0; a < p->graph->m; a++) capacity[a] = least(capacity[a], form->ceiling);
  p->longest_path = berge_longest_path_bound(p);
  return BERGE_OK;
}
