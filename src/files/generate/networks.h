/* Seeded flow networks, for the tests and the benchmarks. */
#ifndef BERGE_FILES_GENERATE_NETWORKS_H
#define BERGE_FILES_GENERATE_NETWORKS_H

#include "files/generate/edge_list.h"

/* A failure is in arcs.status. */
typedef struct {
  edge_list arcs;
  int64_t *capacity, *cost; /* by arc */
  int64_t *supply;          /* by node; all zero in a network for maximum flow */
  berge_node source, sink;
} generated_network;

/* Goldfarb and Grigoriadis's RMF: a stack of square grids whose arcs are wide. Each grid is joined
 * to the next by a random permutation of arcs with capacities from 1 to 10,000. */
generated_network network_of_frames(uint32_t side, uint32_t frames, uint64_t seed);

/* The segmentation of a picture of discs, with `noise` from 0 to 255 added. Each pixel has an arc
 * from the source or to the sink, and arcs to its 4 neighbours, or 6 if depth > 1, which are up to
 * `smoothness` wide where the shades are alike. */
generated_network network_of_image(uint32_t side, uint32_t depth, uint32_t noise,
                                   uint32_t smoothness, uint64_t seed);

/* Two layers of `side` nodes. The source has an arc to each of the first, which has `degree` arcs to
 * random nodes of the second, which has an arc to the sink. Capacities are random, from 1 up to
 * `outer` at the source and the sink, and up to `inner` between the layers. */
generated_network network_of_two_layers(uint32_t side, uint32_t degree, uint32_t outer,
                                        uint32_t inner, uint64_t seed);

/* Random arcs with costs from 1 to 10,000 and capacities from 1 to 1,000, and about sqrt(n)
 * supplies and as many demands. A ring of dear, wide arcs makes it feasible. */
generated_network network_at_random(uint32_t n, uint32_t arcs_per_node, uint64_t seed);

/* A square grid with arcs both ways; costs, capacities and supplies are as in network_at_random,
 * and the ring winds through the rows. */
generated_network network_of_grid(uint32_t side, uint64_t seed);

/* Every one of `side` suppliers has an arc of unlimited capacity to each of `side` customers. */
generated_network network_of_transport(uint32_t side, uint64_t seed);

void generated_network_free(generated_network *network);

#endif
