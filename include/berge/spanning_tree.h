/* Minimum and maximum spanning trees: the lightest or heaviest set of edges that connects all nodes
 * without a cycle. If the graph is not connected, the answer is a forest, with a tree for each
 * component. Direction is ignored, and weights may have any sign.
 *
 * The answer is its own witness. The checker confirms that the edges hold no cycle, and that the
 * ends of every edge of the graph are joined by forest edges that are no heavier (for a maximum, no
 * lighter). This is the cycle property: no exchange of one edge for another improves the forest,
 * and so nothing does. See docs/spanning-tree.md. */
#ifndef BERGE_SPANNING_TREE_H
#define BERGE_SPANNING_TREE_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* Older names for the two goals, which are valid only for spanning trees. */
typedef enum berge_spanning_goal {
  BERGE_SPANNING_MINIMUM = 0, /* the same as BERGE_MINIMIZE */
  BERGE_SPANNING_MAXIMUM = 1  /* the same as BERGE_MAXIMIZE */
} berge_spanning_goal;

/* A best spanning forest. */
typedef struct berge_spanning_tree_result {
  berge_decimal value; /* the weight of the forest */
  /* NOT CHECKED: how far rounding the weights can have moved the value. */
  berge_decimal error_bound;
  bool exact; /* whether no weight was rounded */
  /* The number of its edges: n less the number of trees. */
  uint32_t size;
  const berge_edge *edges; /* those edges, ascending */
} berge_spanning_tree_result;

/* Finds a best spanning forest, and checks it. `weights` has a number for each edge, or is NULL for
 * all 1. `goal` is BERGE_MINIMIZE or BERGE_MAXIMIZE. Of edges of equal weight, it prefers those
 * with lower ids, which is NOT CHECKED. Free `*result` with berge_free.
 *
 * O((n + m) log n) time at worst; O(n + m) space. */
BERGE_API berge_status berge_spanning_tree(const berge_graph *graph, const berge_numbers *weights,
                                           berge_goal goal, const berge_options *options,
                                           berge_spanning_tree_result **result, berge_error *error);

/* Checks a spanning forest from any solver, which needs no witness. `weight`, unless NULL, receives
 * the forest's weight.
 *
 * BERGE_OK if edges[0..size-1], in any order, are a best spanning forest for that goal; otherwise
 * BERGE_REJECTED. The array may hold any values. O((n + m) log n) time.
 *
 * To arrange the forest for the checker, this runs the solver's code for Kruskal's algorithm, on
 * the given edges alone. A fault there could reject a right forest, but not pass a wrong one. */
BERGE_API berge_status berge_check_spanning_tree(const berge_graph *graph,
                                                 const berge_numbers *weights, berge_goal goal,
                                                 const berge_edge *edges, size_t size,
                                                 const berge_options *options,
                                                 berge_decimal *weight, berge_error *error);

#endif
