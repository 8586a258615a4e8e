#include "solvers/max_flow/residual.h"

#include <berge/numbers.h>
#include <string.h>

/* Whether most arcs join a supply to a demand, as in a bipartite network. */
static bool is_transport(const residual_network *network)
{
  const uint32_t arcs = network->first[network->n], samples = (uint32_t)least(arcs / 4, SAMPLES);
  uint32_t opposed = 0;
  for (uint32_t i = 0; i < samples; i++) {
    const residual_arc *arc = &network->arc[sample_below(arcs, i)];
    opposed +=
        (network->excess[arc->head] > 0) != (network->excess[network->arc[arc->reverse].head] > 0);
  }
  return opposed > 3 * samples / 4;
}

/* Where many nodes have a supply or a demand, most paths are short. Two forests find the shortest
 * soonest, as in most images; pushes do better where small amounts must be gathered. */
static berge_status route_short_paths(berge_run *run, const residual_network *network,
                                      uint8_t *cut_off, bool *done)
{
  const bool transport = is_transport(network);
  berge_status status = transport ? BERGE_OK : berge_grow_forests(run, network, cut_off, done);
  if (status != BERGE_OK || *done) return status;
  return berge_push_on_two_sides(run, network, !transport, cut_off, done);
}

/* Long paths are left to pseudoflow, after the part that is easy. */
static berge_status start_long_paths(berge_run *run, const residual_network *network)
{
  bool routed = false;
  berge_status status = berge_route_by_groups(run, network, &routed);
  return status != BERGE_OK || routed ? status : berge_send_wave(run, network);
}

static berge_status find_cut(berge_run *run, const residual_network *network, uint8_t *cut_off)
{
  bool done = false;
  berge_status status = network->supplied > network->n / 4
                            ? route_short_paths(run, network, cut_off, &done)
                            : start_long_paths(run, network);
  return status != BERGE_OK || done ? status : berge_pseudoflow(run, network, cut_off);
}

berge_status berge_route(berge_run *run, const routing_problem *problem, int64_t *flow,
                         uint8_t *cut_off)
{
  residual_network network;
  if (!berge_residual_build(run, problem, flow, &network)) return BERGE_NO_MEMORY;
  berge_status status = find_cut(run, &network, cut_off);
  if (status == BERGE_OK) status = berge_return_excess(run, &network);
  if (status == BERGE_OK) berge_residual_finish(run, &network);
  return status;
}

/* Searches breadth first and backwards, so that the path can be read off forwards. */
berge_status berge_infinite_path(berge_run *run, const berge_graph *graph, const int64_t *capacity,
                                 berge_node from, berge_node to, berge_edge *path, uint32_t *length)
{
  berge_node *queue = SCRATCH_ARRAY(run, berge_node, graph->n);
  berge_edge *onward = SCRATCH_ARRAY(run, berge_edge, graph->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  memset(onward, 0xFF, graph->n * sizeof *onward);

  uint32_t queued = 0;
  queue[queued++] = to;
  for (uint32_t i = 0; i < queued; i++) {
    berge_node v = queue[i];
    for (uint32_t slot = graph_in_begin(graph, v); slot < graph->first[v + 1]; slot++) {
      berge_node u = graph->neighbor[slot];
      if (capacity[graph->edge[slot]] != BERGE_INFINITY || u == to || onward[u] != BERGE_NONE)
        continue;
      onward[u] = graph->edge[slot];
      queue[queued++] = u;
    }
  }
  *length = from == to || onward[from] != BERGE_NONE ? 0 : BERGE_NONE;
  for (berge_node v = from; onward[v] != BERGE_NONE; v = berge_opposite(graph, v, onward[v]))
    path[(*length)++] = onward[v];
  RELEASE(run, queue, onward);
  return BERGE_OK;
}
