/* Bipartite graphs: recognising them, and their maximum matchings. Direction is ignored.
 *
 * A graph is bipartite if its nodes can be put on the sides 0 and 1 so that every edge joins the
 * two. The sides must alternate along a cycle, so a cycle of odd length (a loop is one) is the
 * witness that they cannot.
 *
 * A matching is a set of edges of which no two share an end. The witness that it is maximum is a
 * vertex cover, a set of nodes that touches every edge. Each edge of a matching needs a node of its
 * own in the cover, so a matching as large as a cover is maximum. See docs/bipartite.md. */
#ifndef BERGE_BIPARTITE_H
#define BERGE_BIPARTITE_H

#include <berge/graph.h>

/* The two sides of a graph, or an odd cycle that rules them out. */
typedef struct berge_bipartite_result {
  bool bipartite; /* whether the graph has two sides */
  /* If it has: for each node, 0 or 1. The least node of each connected component is on side 0. */
  const uint8_t *side;
  uint32_t cycle_length;         /* if it has not: the length of an odd cycle */
  const berge_node *cycle_nodes; /* the nodes of that cycle, in order */
  /* Its edges: cycle[i] joins cycle_nodes[i] to the next node, and the last to the first.
   * `cycle_edges` is an older name. */
  BERGE_TWO_NAMES_(const berge_edge *, cycle, cycle_edges);
} berge_bipartite_result;

/* Finds two sides that every edge joins, or else an odd cycle, and checks the answer. Free
 * `*result` with berge_free. O(n + m) time. */
BERGE_API berge_status berge_bipartite(const berge_graph *graph, const berge_options *options,
                                       berge_bipartite_result **result, berge_error *error);

/* Checks the sides of a graph. BERGE_OK if side[v] is 0 or 1 for each node, and every edge joins
 * the two; otherwise BERGE_REJECTED. O(n + m) time. */
BERGE_API berge_status berge_check_bipartite(const berge_graph *graph, const uint8_t *side,
                                             const berge_options *options, berge_error *error);

/* Checks that a graph is not bipartite. Both arrays have `length` entries.
 *
 * BERGE_OK if the nodes are distinct and odd in number, and edges[i] joins nodes[i] to the next
 * node, the last to the first; otherwise BERGE_REJECTED. The arrays may hold any values. O(n)
 * time. */
BERGE_API berge_status berge_check_odd_cycle(const berge_graph *graph, const berge_node *nodes,
                                             const berge_edge *edges, size_t length,
                                             const berge_options *options, berge_error *error);

/* A maximum matching of a bipartite graph, with its witness.
 *
 * The cover also shows why a side cannot be matched in full. The nodes of that side outside the
 * cover are a Hall violator, a set with fewer neighbours than members. Their neighbours all lie in
 * the cover, and are too few by exactly the number of nodes that the side has unmatched. */
typedef struct berge_bipartite_matching_result {
  uint32_t size;           /* the number of matched edges */
  const berge_edge *edges; /* those edges, ascending */
  const berge_node *mate;  /* for each node, its partner or BERGE_NONE */
  const uint8_t *side;     /* for each node, 0 or 1 */
  /* For each node, 1 if it is among the `size` nodes of the vertex cover, and else 0. */
  const uint32_t *cover;
  uint32_t side_size[2]; /* the number of nodes on each side */
  /* The number of nodes in each side's Hall violator; 0 if the side is matched in full. */
  uint32_t violator_size[2];
  /* For each side, the nodes of its Hall violator, ascending. That of the smaller side (side 0, if
   * they are equal) holds just the nodes that some maximum matching leaves out; that one fact is
   * NOT CHECKED. */
  const berge_node *violator[2];
} berge_bipartite_matching_result;

/* Finds a maximum matching in a bipartite graph, and checks it. `side` gives each node's side, 0 or
 * 1, or is NULL for those of berge_bipartite. Free `*result` with berge_free.
 *
 * BERGE_INVALID, with an edge at fault, if the graph is not bipartite or `side` is wrong.
 * O(n (n + m)) time at worst, and near-linear on most graphs; O(n + m) space. */
BERGE_API berge_status berge_bipartite_matching(const berge_graph *graph, const uint8_t *side,
                                                const berge_options *options,
                                                berge_bipartite_matching_result **result,
                                                berge_error *error);

/* Checks a maximum bipartite matching from any solver. `side` and `cover` have a 0 or 1 for each
 * node.
 *
 * BERGE_OK if every edge joins the two sides, edges[0..size-1] are a matching, and the nodes with a
 * 1 in `cover` are a vertex cover of `size` nodes; otherwise BERGE_REJECTED. The arrays may hold
 * any values. O(n + m) time. */
BERGE_API berge_status berge_check_bipartite_matching(const berge_graph *graph, const uint8_t *side,
                                                      const berge_edge *edges, size_t size,
                                                      const uint32_t *cover,
                                                      const berge_options *options,
                                                      berge_error *error);

#endif
