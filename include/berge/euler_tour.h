/* Euler tours and trails. An Euler trail takes every edge exactly once, in its direction if the
 * graph is directed. It is a tour if it ends where it began. Nodes without edges do not matter.
 *
 * A node is unbalanced if its degree is odd or, in a directed graph, if it has not as many edges
 * out as in. A trail must begin or end at each such node, so the witness that there is none is that
 * there are too many of them, or else that the edges lie on two sides that nothing joins. */
#ifndef BERGE_EULER_TOUR_H
#define BERGE_EULER_TOUR_H

#include <berge/graph.h>

typedef struct berge_euler_tour_result {
  bool exists; /* whether there is a trail; the outcome is BERGE_OUTCOME_INFEASIBLE if not */
  bool closed; /* whether it is a tour; if it is not, there is no tour from any node */

  /* If there is a trail: path[i] leads from path_nodes[i] to path_nodes[i + 1]. Without edges, the
   * empty tour is the one node `start`, even if that is BERGE_NONE. */
  uint32_t path_length; /* the number of edges of the graph */
  const berge_edge *path;
  const berge_node *path_nodes;

  /* If there is none, for each node: */
  const bool *is_unbalanced;
  const uint8_t *side; /* 0 or 1; all 0 if the degrees are the reason */
} berge_euler_tour_result;

/* Finds a trail from the node `start`, or from any node if that is BERGE_NONE, or proves that there
 * is none; and checks the answer. O(n + m) time and space. */
BERGE_API berge_status berge_euler_tour(const berge_graph *graph, berge_node start,
                                        const berge_options *options,
                                        berge_euler_tour_result **result, berge_error *error);

/* BERGE_OK if the `length` edges and the length + 1 nodes are an Euler trail from `start`, as in
 * the result, and `closed` tells whether it is a tour; otherwise BERGE_REJECTED. The arrays may
 * hold any values. O(m) time. */
BERGE_API berge_status berge_check_euler_tour(const berge_graph *graph, berge_node start,
                                              bool closed, const berge_node *path_nodes,
                                              const berge_edge *path, size_t length,
                                              const berge_options *options, berge_error *error);

/* BERGE_OK if just the unbalanced nodes are marked, and there is no Euler trail from `start` for
 * one of two reasons; otherwise BERGE_REJECTED. Either all nodes are on side 0, and the degrees
 * rule one out. Or no edge joins the sides, side 1 has an edge, and side 0 an edge or `start`. O(n
 * + m) time. */
BERGE_API berge_status berge_check_no_euler_tour(const berge_graph *graph, berge_node start,
                                                 const bool *is_unbalanced, const uint8_t *side,
                                                 const berge_options *options, berge_error *error);

#endif
