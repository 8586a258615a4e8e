#ifndef BERGE_SOLVERS_EULER_TOUR_HIERHOLZER_H
#define BERGE_SOLVERS_EULER_TOUR_HIERHOLZER_H

#include "core/graph.h"

/* Finds a trail through all edges that are connected to nodes[0], which the caller sets; the
 * degrees must allow one from there. *missed becomes the number of other edges. The trail is the
 * edges from edges[*missed] to edges[m - 1], and edges[i] leads to nodes[i + 1]. */
berge_status berge_hierholzer(berge_run *run, const berge_graph *graph, berge_node *nodes,
                              berge_edge *edges, uint32_t *missed);

#endif
