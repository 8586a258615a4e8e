/* Euler tours and trails. An Euler trail takes every edge exactly once, in its direction if the
 * graph is directed. It is a tour if it ends where it began. Nodes without edges do not matter.
 *
 * A node is unbalanced if its degree is odd or, in a directed graph, if it has not as many edges
 * out as in. A trail must begin or end at each such node, so the witness that there is none is that
 * there are too many of them, or else that the edges lie on two sides that nothing joins. */
#ifndef BERGE_EULER_TOUR_H
#define BERGE_EULER_TOUR_H

#include <berge/graph.h>

/* An Euler trail, or the reason that there is none. */
typedef struct berge_euler_tour_result {
  /* Whether there is a trail. If not, the outcome is BERGE_OUTCOME_INFEASIBLE. */
  bool exists;
  /* Whether the trail is a tour. If it is not, there is no tour from any node. */
  bool closed;
  /* If there is a trail: the number of its edges, which are all those of the graph. */
  uint32_t path_length;
  /* Its edges, in order: path[i] leads from path_nodes[i] to path_nodes[i + 1]. */
  const berge_edge *path;
  /* Its path_length + 1 nodes. In a graph without edges that is the one node `start`, even if it is
   * BERGE_NONE. */
  const berge_node *path_nodes;
  /* If there is no trail: for each node, whether it is unbalanced. */
  const bool *is_unbalanced;
  /* If there is no trail: for each node, which of two unconnected sides it is on, 0 or 1; all 0 if
   * the degrees are the reason. */
  const uint8_t *side;
} berge_euler_tour_result;

/* Finds an Euler trail, or proves that there is none, and checks the answer. The trail begins at
 * the node `start`, or at any node if that is BERGE_NONE. Free `*result` with berge_free.
 *
 * BERGE_INVALID if `start` is no node of the graph. O(n + m) time and space. */
BERGE_API berge_status berge_euler_tour(const berge_graph *graph, berge_node start,
                                        const berge_options *options,
                                        berge_euler_tour_result **result, berge_error *error);

/* Checks an Euler trail from any solver. `path` has `length` edges and `path_nodes` one node more,
 * as in a berge_euler_tour_result.
 *
 * BERGE_OK if they take every edge once, begin at `start` unless that is BERGE_NONE, and `closed`
 * tells whether they are a tour; otherwise BERGE_REJECTED. The arrays may hold any values. O(m)
 * time. */
BERGE_API berge_status berge_check_euler_tour(const berge_graph *graph, berge_node start,
                                              bool closed, const berge_node *path_nodes,
                                              const berge_edge *path, size_t length,
                                              const berge_options *options, berge_error *error);

/* Checks that no Euler trail begins at `start`, or anywhere if that is BERGE_NONE. Both arrays have
 * an entry for each node.
 *
 * BERGE_OK if just the unbalanced nodes are marked, and one of two reasons holds; otherwise
 * BERGE_REJECTED. Either all nodes are on side 0, and the degrees rule a trail out. Or no edge
 * joins the sides, side 1 has an edge, and side 0 has an edge or `start`. O(n + m) time. */
BERGE_API berge_status berge_check_no_euler_tour(const berge_graph *graph, berge_node start,
                                                 const bool *is_unbalanced, const uint8_t *side,
                                                 const berge_options *options, berge_error *error);

#endif
