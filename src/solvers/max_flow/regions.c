/* Regions of consecutive nodes, and the first step in each. */
#include "solvers/max_flow/residual.h"

enum {
  LEAST_REGION = 1 << 13, /* nodes: so many, with their arcs, fit a core's own cache */
  LEAST_THICKNESS = 8     /* in edges of the longest common length */
};

uint32_t berge_count_regions(const residual_network *network)
{
  if (network->n < 2 * LEAST_REGION || is_scattered(network)) return 1;
  const int64_t size = greatest(LEAST_REGION, (int64_t)LEAST_THICKNESS * network->reach);
  uint32_t regions = 2;
  while (network->n / regions >= 2 * size) regions *= 2;
  return regions;
}

/* Fetches the neighbours' excesses of one later node, and the reverse arcs of a nearer one. */
PREFETCHER fetch_neighbors(const residual_network *network, berge_node v)
{
  const berge_node far = v + 2 * LOOK_AHEAD, near = v + LOOK_AHEAD;
  if (network->excess[far] > 0)
    for (uint32_t a = network->first[far]; a < network->first[far + 1]; a++)
      __builtin_prefetch(&network->excess[network->arc[a].head]);
  if (network->excess[near] > 0)
    for (uint32_t a = network->first[near]; a < network->first[near + 1]; a++)
      __builtin_prefetch(&network->arc[network->arc[a].reverse]);
}

void berge_feed_neighbors(const residual_network *network, berge_node begin, berge_node end)
{
  const residual_network copy = *network; /* it can stay in registers */
  const int64_t *excess = copy.excess;
  const bool scattered = is_scattered(network);
  for (berge_node v = begin; v < end; v++) {
    if (scattered && end - v > 2 * LOOK_AHEAD) fetch_neighbors(&copy, v);
    for (uint32_t a = copy.first[v]; excess[v] > 0 && a < copy.first[v + 1]; a++) {
      const berge_node w = copy.arc[a].head;
      if (w - begin < end - begin && excess[w] < 0)
        move_excess(&copy, v, a, least(excess[v], -excess[w]));
    }
  }
}
