#include "files/generate/networks.h"

#include <berge/numbers.h>
#include <stdlib.h>

enum {
  DEAREST = 10000,
  WIDEST = 1000,
  DISCS = 40
};

static generated_network start_network(uint32_t n, size_t most_arcs)
{
  generated_network network = {.arcs.n = n,
                               .capacity = calloc(most_arcs + 1, sizeof(int64_t)),
                               .cost = calloc(most_arcs + 1, sizeof(int64_t)),
                               .supply = calloc((size_t)n + 1, sizeof(int64_t)),
                               .sink = n - 1};
  if (!network.capacity || !network.cost || !network.supply) network.arcs.status = BERGE_NO_MEMORY;
  return network;
}

static void add_arc(generated_network *network, berge_node u, berge_node v, int64_t capacity,
                    int64_t cost)
{
  if (network->arcs.status != BERGE_OK) return;
  network->capacity[network->arcs.m] = capacity;
  network->cost[network->arcs.m] = cost;
  edge_list_add(&network->arcs, u, v);
}

static void add_pair(generated_network *network, berge_node u, berge_node v, int64_t capacity)
{
  add_arc(network, u, v, capacity, 0);
  add_arc(network, v, u, capacity, 0);
}

generated_network network_of_frames(uint32_t side, uint32_t frames, uint64_t seed)
{
  const uint32_t area = side * side, narrow = 10000;
  random_source random = {seed};
  generated_network network = start_network(area * frames, 5 * (size_t)area * frames);
  uint32_t *onward = calloc(area, sizeof *onward);
  if (!onward) network.arcs.status = BERGE_NO_MEMORY;
  for (uint32_t frame = 0; onward && frame < frames; frame++) {
    for (uint32_t i = 0; i < area; i++) onward[i] = (frame + 1) * area + i;
    shuffle_items(onward, area, &random);
    for (uint32_t i = 0, v = frame * area, next_column = 0; i < area; i++, v++) {
      next_column = next_column + 1 < side ? next_column + 1 : 0;
      if (next_column > 0) add_pair(&network, v, v + 1, (int64_t)narrow * area);
      if (i + side < area) add_pair(&network, v, v + side, (int64_t)narrow * area);
      if (frame + 1 < frames) add_arc(&network, v, onward[i], 1 + random_below(&random, narrow), 0);
    }
  }
  free(onward);
  return network;
}

/* Shades around 0: light inside the discs, dark outside. */
static void paint(int *shade, uint32_t side, uint32_t depth, uint32_t noise, random_source *random)
{
  double disc[DISCS][4];
  for (int d = 0; d < DISCS; d++) {
    for (int axis = 0; axis < 3; axis++)
      disc[d][axis] = random_unit(random) * (axis < 2 ? side : depth);
    disc[d][3] = (0.02 + 0.1 * random_unit(random)) * side * (depth > 1 ? 2 : 1);
  }
  for (uint32_t v = 0; v < side * side * depth; v++) {
    uint32_t column = v % side, row = v / side % side, layer = v / side / side;
    bool inside = false;
    for (int d = 0; d < DISCS && !inside; d++) {
      double x = column - disc[d][0], y = row - disc[d][1], z = layer - disc[d][2];
      inside = x * x + y * y + z * z < disc[d][3] * disc[d][3];
    }
    shade[v] = (inside ? 20 : -20) + (int)random_below(random, 2 * noise + 1) - (int)noise;
  }
}

generated_network network_of_image(uint32_t side, uint32_t depth, uint32_t noise,
                                   uint32_t smoothness, uint64_t seed)
{
  const uint32_t pixels = side * side * depth;
  const uint32_t stride[] = {1, side, side * side}, extent[] = {side, side, depth};
  random_source random = {seed};
  generated_network network = start_network(pixels + 2, 7 * (size_t)pixels);
  network.source = pixels;
  int *shade = calloc(pixels, sizeof *shade);
  if (!shade) network.arcs.status = BERGE_NO_MEMORY;
  if (shade) paint(shade, side, depth, noise, &random);
  for (berge_node v = 0; shade && v < pixels; v++) {
    if (shade[v] > 0) add_arc(&network, network.source, v, shade[v], 0);
    if (shade[v] < 0) add_arc(&network, v, network.sink, -shade[v], 0);
    for (int axis = 0; axis < 3; axis++) {
      if (v / stride[axis] % extent[axis] + 1 == extent[axis]) continue;
      int64_t step = shade[v] - shade[v + stride[axis]], spread = 400 + (int64_t)noise * noise;
      add_pair(&network, v, v + stride[axis], 1 + smoothness * spread / (spread + step * step));
    }
  }
  free(shade);
  return network;
}

generated_network network_of_two_layers(uint32_t side, uint32_t degree, uint32_t outer,
                                        uint32_t inner, uint64_t seed)
{
  random_source random = {seed};
  generated_network network = start_network(2 * side + 2, (size_t)side * (degree + 2));
  network.source = 2 * side;
  for (berge_node u = 0; u < side; u++) {
    add_arc(&network, network.source, u, 1 + random_below(&random, outer), 0);
    for (uint32_t i = 0; i < degree; i++) {
      const berge_node v = side + random_below(&random, side);
      add_arc(&network, u, v, 1 + random_below(&random, inner), 0);
    }
    add_arc(&network, side + u, network.sink, 1 + random_below(&random, outer), 0);
  }
  return network;
}

static void add_random_arc(generated_network *network, berge_node u, berge_node v,
                           random_source *random)
{
  int64_t capacity = 1 + random_below(random, WIDEST);
  add_arc(network, u, v, capacity, 1 + random_below(random, DEAREST));
}

/* Returns the total supply. */
static int64_t scatter_supplies(generated_network *network, random_source *random)
{
  const uint32_t n = network->arcs.n;
  int64_t total = 0;
  for (uint64_t i = 0; network->supply && i * i < n; i++) {
    int64_t amount = 1 + random_below(random, 2 * WIDEST);
    network->supply[random_below(random, n)] += amount;
    network->supply[random_below(random, n)] -= amount;
    total += amount;
  }
  return total;
}

generated_network network_at_random(uint32_t n, uint32_t arcs_per_node, uint64_t seed)
{
  random_source random = {seed};
  generated_network network = start_network(n, (size_t)n * arcs_per_node);
  int64_t total = scatter_supplies(&network, &random);
  for (berge_node v = 0; v < n; v++) add_arc(&network, v, (v + 1) % n, total, DEAREST);
  for (size_t i = n; i < (size_t)n * arcs_per_node; i++) {
    berge_node u = random_below(&random, n), v = random_below(&random, n);
    add_random_arc(&network, u, v, &random);
  }
  return network;
}

generated_network network_of_grid(uint32_t side, uint64_t seed)
{
  const uint32_t n = side * side;
  random_source random = {seed};
  generated_network network = start_network(n, 5 * (size_t)n);
  int64_t total = scatter_supplies(&network, &random);
  for (berge_node v = 0; v < n; v++) {
    add_arc(&network, v, (v + 1) % n, total, (v + 1) % side ? DEAREST : (int64_t)DEAREST * side);
    for (uint32_t axis = 0, w = v + 1; axis < 2; axis++, w = v + side) {
      if (axis == 0 ? w % side == 0 : w >= n) continue;
      add_random_arc(&network, v, w, &random);
      add_random_arc(&network, w, v, &random);
    }
  }
  return network;
}

generated_network network_of_transport(uint32_t side, uint64_t seed)
{
  random_source random = {seed};
  generated_network network = start_network(2 * side, (size_t)side * side);
  for (berge_node u = 0; network.supply && u < side; u++) {
    network.supply[u] = 1 + random_below(&random, WIDEST);
    network.supply[side + random_below(&random, side)] -= network.supply[u];
    for (berge_node v = side; v < 2 * side; v++)
      add_arc(&network, u, v, BERGE_INFINITY, 1 + random_below(&random, DEAREST));
  }
  return network;
}

void generated_network_free(generated_network *network)
{
  edge_list_free(&network->arcs);
  free(network->capacity);
  free(network->cost);
  free(network->supply);
}
