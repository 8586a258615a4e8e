/* Connected and strongly connected components.
 *
 * The witness is a tree for each component, which shows that its nodes are joined, and the labels
 * themselves, which show that no others are: no edge joins two connected components, and no edge
 * leads from a strong component to one of a smaller number. */
#ifndef BERGE_COMPONENTS_H
#define BERGE_COMPONENTS_H

#include <berge/graph.h>

/* One tree for each component. A node that is no root has a parent edge, whose other end lies in
 * the same component at a smaller depth. Depths are below n. */
typedef struct berge_forest {
  const berge_edge *parent; /* for each node; BERGE_NONE at a root */
  const uint32_t *depth;    /* for each node; 0 at a root */
} berge_forest;

typedef struct berge_components_result {
  uint32_t count;
  const uint32_t *component; /* for each node, a number below `count` */
  const berge_node *root;    /* for each component: its least node, ascending */
  berge_forest forest;
} berge_components_result;

/* Finds the connected components, and checks them. Direction is ignored. O(n + m a(n)) time,
 * where a is the inverse of Ackermann's function. */
BERGE_API berge_status berge_components(const berge_graph *graph, const berge_options *options,
                                        berge_components_result **result, berge_error *error);

/* BERGE_OK if the forest proves that `component` numbers the connected components; otherwise
 * BERGE_REJECTED. The arrays may hold any values. Any node of a component may be its root, and a
 * root's parent and depth are ignored. O(n + m) time. */
BERGE_API berge_status berge_check_components(const berge_graph *graph, const uint32_t *component,
                                              size_t count, const berge_node *root,
                                              berge_forest forest, const berge_options *options,
                                              berge_error *error);

typedef struct berge_strong_components_result {
  uint32_t count;
  const uint32_t *component; /* for each node, a number below `count`; it never falls on an edge */
  const berge_node *root;    /* for each component, one of its nodes */
  berge_forest out_forest;   /* its edges lead away from the roots */
  berge_forest in_forest;    /* its edges lead towards them */
} berge_strong_components_result;

/* Finds the strongly connected components, numbered in a topological order, and checks them. In an
 * undirected graph they are the connected components. O(n + m) time. */
BERGE_API berge_status berge_strong_components(const berge_graph *graph,
                                               const berge_options *options,
                                               berge_strong_components_result **result,
                                               berge_error *error);

/* As berge_check_components, for strong components in a topological order. */
BERGE_API berge_status berge_check_strong_components(
    const berge_graph *graph, const uint32_t *component, size_t count, const berge_node *root,
    berge_forest out_forest, berge_forest in_forest, const berge_options *options,
    berge_error *error);

#endif
