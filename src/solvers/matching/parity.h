/* The sides of a graph, should it be bipartite. */
#ifndef BERGE_SOLVERS_MATCHING_PARITY_H
#define BERGE_SOLVERS_MATCHING_PARITY_H

#include "solvers/matching/adjacency.h"

/* Sets each node's entry in `parity` to that of some path to it from the least node of its component.
 * `queue` has room for all nodes. No edge is tested, and the search ends once all nodes are reached. */
void berge_find_parities(adjacency graph, berge_node *queue, uint8_t *parity);

#endif
