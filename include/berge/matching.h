/* Maximum matching: pairing off as many nodes as possible, in any graph.
 *
 * A matching is a set of edges, none a loop, no two of which share an end. It covers the nodes that
 * its edges touch, and is maximum if no matching has more edges. Direction is ignored.
 *
 * The witness is an odd-set cover, which gives each node a label below max(2, n). A node labelled 1
 * can touch at most one matched edge. The k nodes that share a label of 2 or more form a set, which
 * can hold at most floor(k / 2) matched edges. Every edge but the loops must have an end labelled
 * 1, or both ends in one set. So no matching has more edges than those limits sum to, which is the
 * cover's weight, and a matching of that size is maximum. See docs/matching.md. */
#ifndef BERGE_MATCHING_H
#define BERGE_MATCHING_H

#include <berge/graph.h>

/* A node's class in the Gallai-Edmonds decomposition, which tells whether every maximum matching
 * covers the node. It depends on the graph alone. */
typedef enum berge_gallai_edmonds {
  BERGE_GALLAI_EDMONDS_D = 0, /* some maximum matching leaves the node out */
  BERGE_GALLAI_EDMONDS_A = 1, /* all cover it, and it has a neighbour in D */
  BERGE_GALLAI_EDMONDS_C = 2  /* all cover it, and it has no neighbour in D */
} berge_gallai_edmonds;

/* A maximum matching, with its witness. */
typedef struct berge_matching_result {
  uint32_t size;           /* the number of matched edges */
  const berge_edge *edges; /* those edges, ascending */
  const berge_node *mate;  /* for each node, its partner or BERGE_NONE */
  const uint32_t *cover;   /* for each node, its label in an odd-set cover of weight `size` */
  /* For each node, a berge_gallai_edmonds. This field alone is NOT CHECKED, as that can take as
   * long as the solve. berge_check_gallai_edmonds checks it. */
  const uint8_t *gallai_edmonds;
  /* NULL, unless the checker rejected the tuned solver's answer: then this says why, and the answer
   * here is the verified solver's, which the checker accepted. Please report such a fault. */
  const char *fault;
} berge_matching_result;

/* The solvers that berge_matching_by can run. Later releases may add more. */
typedef enum berge_matching_solver {
  BERGE_MATCHING_TUNED = 0,   /* the fastest, which berge_matching and berge_matching_from run */
  BERGE_MATCHING_VERIFIED = 1 /* proved totally correct: see docs/verified-solver.md */
} berge_matching_solver;

/* Finds a maximum matching, and checks it. Free `*result` with berge_free.
 *
 * O(n m log n) time at worst, and near-linear on most graphs; O(n + m) space. See
 * examples/matching.c. */
BERGE_API berge_status berge_matching(const berge_graph *graph, const berge_options *options,
                                      berge_matching_result **result, berge_error *error);

/* Finds a maximum matching by improving the one whose edges are start[0..size-1], and checks it.
 * That was `result->size - size` edges short of the maximum. If it was maximum, the result holds
 * the same edges and proves so. Free `*result` with berge_free.
 *
 * BERGE_INVALID, with the node or edge at fault, if `start` is not a matching. The cost is that of
 * berge_matching. */
BERGE_API berge_status berge_matching_from(const berge_graph *graph, const berge_edge *start,
                                           size_t size, const berge_options *options,
                                           berge_matching_result **result, berge_error *error);

/* Does as berge_matching_from, with the given solver; `start` may be NULL if `size` is 0. The
 * answer of either solver is checked. Free `*result` with berge_free.
 *
 * The verified solver needs 36 bytes a node and 8 an edge beside its result. It gains no time from
 * a start, and reports no progress, so it cannot be cancelled until the check begins. */
BERGE_API berge_status berge_matching_by(const berge_graph *graph, berge_matching_solver solver,
                                         const berge_edge *start, size_t size,
                                         const berge_options *options,
                                         berge_matching_result **result, berge_error *error);

/* Checks a maximum matching from any solver. `cover` has a label for each node.
 *
 * BERGE_OK if edges[0..size-1] are a matching and `cover` is an odd-set cover of weight `size`;
 * otherwise BERGE_REJECTED. The arrays may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_matching(const berge_graph *graph, const berge_edge *edges,
                                            size_t size, const uint32_t *cover,
                                            const berge_options *options, berge_error *error);

/* Checks the Gallai-Edmonds classes, such as those of a berge_matching_result. It needs no witness:
 * it finds one by a search of its own, which a verified checker must accept.
 *
 * BERGE_OK if edges[0..size-1] are a maximum matching and `classes` holds each node's
 * berge_gallai_edmonds; otherwise BERGE_REJECTED. The arrays may hold any values. O(n^2 + m log n)
 * time at worst, and near-linear on most graphs; O(n) space. */
BERGE_API berge_status berge_check_gallai_edmonds(const berge_graph *graph, const berge_edge *edges,
                                                  size_t size, const uint8_t *classes,
                                                  const berge_options *options, berge_error *error);

#endif
