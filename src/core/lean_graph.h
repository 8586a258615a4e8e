/* A graph for one problem that reads less than all of it. The command and Python make these, to save
 * the time and memory of slots that nobody looks at. */
#ifndef BERGE_CORE_LEAN_GRAPH_H
#define BERGE_CORE_LEAN_GRAPH_H

#include <berge/graph.h>

typedef enum graph_parts {
  GRAPH_IN_FULL,
  GRAPH_NEIGHBORS, /* `first` and `neighbor`, but neither `first_in` nor `edge` */
  GRAPH_EDGE_LIST  /* no slots */
} graph_parts;

/* As berge_graph_from_edges, but the graph borrows the two arrays, which must outlast it unchanged,
 * and the parts that are not asked for may be NULL until berge_graph_complete. */
berge_status berge_graph_over_edges(berge_direction direction, size_t nodes, size_t edges,
                                    const berge_node *source, const berge_node *target,
                                    graph_parts parts, const berge_options *options,
                                    berge_graph **graph, berge_error *error);

/* Builds the parts that a graph lacks. It cannot fail, as their memory is set aside, untouched, from
 * the start. The public accessors call it, and so must all code that reads more than its problem's
 * descriptor says. Threads may call it at once, but not while one reads slots without having done so. */
void berge_graph_complete(const berge_graph *graph);

#endif
