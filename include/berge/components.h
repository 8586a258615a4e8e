/* Connected and strongly connected components: the pieces into which a graph falls.
 *
 * Two nodes share a connected component if a path joins them, whatever the direction of its edges.
 * They share a strong component if each can reach the other along the edges' directions.
 *
 * The witness is a tree for each component, which shows that its nodes are joined. The components'
 * numbers themselves show that no others are: no edge joins two connected components, and no edge
 * leads from a strong component to one of a smaller number. See docs/connectivity.md. */
#ifndef BERGE_COMPONENTS_H
#define BERGE_COMPONENTS_H

#include <berge/graph.h>

/* One tree for each component, which hangs from one of its nodes, the root. Each other node has a
 * parent edge, whose other end lies in the same component at a smaller depth. */
typedef struct berge_forest {
  /* For each node, its parent edge; BERGE_NONE at a root. */
  const berge_edge *parent;
  const uint32_t *depth; /* for each node, a number below n; 0 at a root */
} berge_forest;

/* The connected components, with their witness. */
typedef struct berge_components_result {
  uint32_t count; /* the number of components */
  /* For each node, the number of its component, which is below `count`. */
  const uint32_t *component;
  const berge_node *root; /* for each component, its least node; these ascend */
  berge_forest forest;    /* a tree that spans each component */
} berge_components_result;

/* Finds the connected components, and checks them. Direction is ignored. Free `*result` with
 * berge_free.
 *
 * O(n + m a(n)) time, where a, the inverse of Ackermann's function, is all but constant. */
BERGE_API berge_status berge_components(const berge_graph *graph, const berge_options *options,
                                        berge_components_result **result, berge_error *error);

/* Checks connected components from any solver. `component` has an entry for each node, and `root`
 * one for each of the `count` components. Any node of a component may be its root, and a root's
 * parent and depth are ignored.
 *
 * BERGE_OK if the forest proves that `component` numbers the connected components; otherwise
 * BERGE_REJECTED. The arrays may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_components(const berge_graph *graph, const uint32_t *component,
                                              size_t count, const berge_node *root,
                                              berge_forest forest, const berge_options *options,
                                              berge_error *error);

/* The strongly connected components, with their witness. */
typedef struct berge_strong_components_result {
  uint32_t count; /* the number of components */
  /* For each node, the number of its component, which is below `count`. Along every edge it stays
   * the same or rises. */
  const uint32_t *component;
  const berge_node *root;  /* for each component, one of its nodes */
  berge_forest out_forest; /* trees whose edges lead away from the roots */
  berge_forest in_forest;  /* trees whose edges lead towards the roots */
} berge_strong_components_result;

/* Finds the strongly connected components, and checks them. They are numbered so that no edge leads
 * to a smaller number. In an undirected graph they are the connected components. Free `*result`
 * with berge_free. O(n + m) time. */
BERGE_API berge_status berge_strong_components(const berge_graph *graph,
                                               const berge_options *options,
                                               berge_strong_components_result **result,
                                               berge_error *error);

/* Checks strong components from any solver. The arguments are as in a
 * berge_strong_components_result.
 *
 * BERGE_OK if no edge leads to a component of a smaller number, and the two forests join each node
 * to its root in both directions; otherwise BERGE_REJECTED. The arrays may hold any values.
 * O(n + m) time. */
BERGE_API berge_status berge_check_strong_components(
    const berge_graph *graph, const uint32_t *component, size_t count, const berge_node *root,
    berge_forest out_forest, berge_forest in_forest, const berge_options *options,
    berge_error *error);

#endif
