/* Bipartite graphs: recognising them, and their maximum matchings. Direction is ignored.
 *
 * A graph is bipartite if its nodes can be put on the sides 0 and 1 so that every edge joins the
 * two. The sides alternate along a cycle, so an odd cycle (a loop is one) shows that they cannot. */
#ifndef BERGE_BIPARTITE_H
#define BERGE_BIPARTITE_H

#include <berge/graph.h>

typedef struct berge_bipartite_result {
  bool bipartite;
  const uint8_t *side; /* if bipartite, for each node; a component's least node is on side 0 */
  /* Otherwise an odd cycle: edge i joins node i to the next node, the last to the first. */
  uint32_t cycle_length;
  const berge_node *cycle_nodes;
  BERGE_TWO_NAMES_(const berge_edge *, cycle, cycle_edges);
} berge_bipartite_result;

/* Finds the sides or an odd cycle, and checks them. O(n + m) time. */
BERGE_API berge_status berge_bipartite(const berge_graph *graph, const berge_options *options,
                                       berge_bipartite_result **result, berge_error *error);

/* BERGE_OK if each node has the side 0 or 1 and every edge joins the two; otherwise
 * BERGE_REJECTED. O(n + m) time. */
BERGE_API berge_status berge_check_bipartite(const berge_graph *graph, const uint8_t *side,
                                             const berge_options *options, berge_error *error);

/* BERGE_OK if the nodes are distinct, odd in number, and joined in a cycle by the edges; otherwise
 * BERGE_REJECTED. The arrays may hold any values. O(n) time. */
BERGE_API berge_status berge_check_odd_cycle(const berge_graph *graph, const berge_node *nodes,
                                             const berge_edge *edges, size_t length,
                                             const berge_options *options, berge_error *error);

/* The witness of a maximum matching is a vertex cover, a set of nodes that meets every edge. Each
 * edge of a matching needs a node of its own in it, so a matching as large as a cover is maximum.
 *
 * The cover also shows why a side cannot be matched in full. The nodes of that side outside the
 * cover are a Hall violator: their neighbours all lie in the cover, and are too few by exactly the
 * number of nodes that the side has unmatched. */
typedef struct berge_bipartite_matching_result {
  uint32_t size;           /* the number of matched edges */
  const berge_edge *edges; /* those edges, ascending */
  const berge_node *mate;  /* for each node, its partner or BERGE_NONE */
  const uint8_t *side;     /* for each node */
  const uint32_t *cover;   /* for each node, 1 if it is among the `size` nodes of the cover, or 0 */
  uint32_t side_size[2];
  /* For each side its Hall violator, ascending; empty if the side is matched in full. That of the
   * smaller side (0 if equal) holds just the nodes that some maximum matching misses; that one
   * fact is NOT CHECKED. */
  uint32_t violator_size[2];
  const berge_node *violator[2];
} berge_bipartite_matching_result;

/* Finds a maximum matching, and checks it. `side` gives each node's side, or is NULL for those of
 * berge_bipartite. BERGE_INVALID, with an edge at fault, if the graph is not bipartite or `side` is
 * wrong. O(n (n + m)) time at worst, near-linear on most graphs; O(n + m) space. */
BERGE_API berge_status berge_bipartite_matching(const berge_graph *graph, const uint8_t *side,
                                                const berge_options *options,
                                                berge_bipartite_matching_result **result,
                                                berge_error *error);

/* BERGE_OK if every edge joins the two sides, edges[0..size-1] are a matching, and `cover` marks a
 * vertex cover of `size` nodes; otherwise BERGE_REJECTED. The arrays may hold any values.
 * O(n + m) time. */
BERGE_API berge_status berge_check_bipartite_matching(const berge_graph *graph, const uint8_t *side,
                                                      const berge_edge *edges, size_t size,
                                                      const uint32_t *cover,
                                                      const berge_options *options,
                                                      berge_error *error);

#endif
