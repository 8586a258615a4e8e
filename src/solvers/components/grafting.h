/* Connected components from the edge list alone. */
#ifndef BERGE_SOLVERS_COMPONENTS_GRAFTING_H
#define BERGE_SOLVERS_COMPONENTS_GRAFTING_H

#include "core/graph.h"

/* The arrays of a berge_components_result, to be filled. Each has room for n entries. */
typedef struct {
  uint32_t count;
  uint32_t *component, *depth;
  berge_node *root;
  berge_edge *parent;
} component_forest;

berge_status berge_graft_components(berge_run *run, const berge_graph *graph,
                                    component_forest *forest);

#endif
