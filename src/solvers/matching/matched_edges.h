/* From mates to edges, by one pass over the edge list. So no solver of matchings needs edge ids. */
#ifndef BERGE_SOLVERS_MATCHING_MATCHED_EDGES_H
#define BERGE_SOLVERS_MATCHING_MATCHED_EDGES_H

#include "core/graph.h"

typedef struct {
  const berge_edge *edges;
  size_t size;
} edge_set;

/* An edge for each of the `pairs` pairs of mates, ascending, in an array of the run's result; or NULL
 * if out of memory. Of parallel edges it takes that in `preferred`, or else the first. */
const berge_edge *berge_list_matched_edges(berge_run *run, const berge_graph *graph,
                                           const berge_node *mate, uint32_t pairs,
                                           edge_set preferred);

#endif
