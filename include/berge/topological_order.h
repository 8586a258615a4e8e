/* Topological order: a list of the nodes in which every edge leads forwards, such as an order for
 * tasks that wait for each other.
 *
 * The order is its own witness. A cycle (a loop is one) shows that there is none. See
 * docs/connectivity.md. */
#ifndef BERGE_TOPOLOGICAL_ORDER_H
#define BERGE_TOPOLOGICAL_ORDER_H

#include <berge/graph.h>

/* An order, or a cycle that rules one out. */
typedef struct berge_topological_order_result {
  bool acyclic;                  /* whether there is an order */
  const berge_node *order;       /* if there is: the n nodes, in order */
  const uint32_t *position;      /* if there is: for each node, its index in `order` */
  uint32_t cycle_length;         /* if there is not: the length of a cycle */
  const berge_node *cycle_nodes; /* the nodes of that cycle, in order */
  /* Its edges: cycle[i] leads from cycle_nodes[i] to the next node, and the last to the first.
   * `cycle_edges` is an older name. */
  BERGE_TWO_NAMES_(const berge_edge *, cycle, cycle_edges);
} berge_topological_order_result;

/* Finds a topological order or else a cycle, and checks the answer. An edge of an undirected graph
 * leads both ways, so it is a cycle of length two. Free `*result` with berge_free. O(n + m)
 * time. */
BERGE_API berge_status berge_topological_order(const berge_graph *graph,
                                               const berge_options *options,
                                               berge_topological_order_result **result,
                                               berge_error *error);

/* Checks an order from any solver. BERGE_OK if order[0..n-1] lists each node once and every edge
 * leads forwards; otherwise BERGE_REJECTED. The array may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_topological_order(const berge_graph *graph,
                                                     const berge_node *order,
                                                     const berge_options *options,
                                                     berge_error *error);

/* Checks that a graph has a cycle, and so no topological order. Both arrays have `length` entries.
 *
 * BERGE_OK if there is at least one node, no node is repeated, and edges[i] leads from nodes[i] to
 * the next node, the last to the first; otherwise BERGE_REJECTED. The arrays may hold any values.
 * O(n) time. */
BERGE_API berge_status berge_check_cycle(const berge_graph *graph, const berge_node *nodes,
                                         const berge_edge *edges, size_t length,
                                         const berge_options *options, berge_error *error);

#endif
