/* Planarity: can the graph be drawn in the plane with no two edges crossing? Direction is ignored.
 *
 * The witness for "yes" is an embedding, which describes a drawing without coordinates. Each edge
 * is two darts, one each way, and a node's rotation lists the darts that leave it in
 * counterclockwise order. A face, or region of the drawing, is a cycle of darts, in which the dart
 * after d is the one that follows the reverse of d in its rotation; so a face lies to the right of
 * its darts. By Euler's theorem, the rotations are those of a drawing without crossings exactly if
 * nodes - edges + faces = 2 in each component that has an edge.
 *
 * The witness for "no" is a subdivision of K5 or K3,3. That is five nodes with a path between each
 * two, or six with a path from each of three to each of the others. Those are the branch nodes, and
 * the paths meet only at them. By Kuratowski's theorem, a graph has one exactly if it is not
 * planar. See docs/planarity.md. */
#ifndef BERGE_PLANARITY_H
#define BERGE_PLANARITY_H

#include <berge/graph.h>

/* An edge taken in one direction. Dart 2e runs along edge e from its source to its target, and dart
 * 2e + 1 back. So the edge of dart d is d / 2, and its reverse is d ^ 1. */
typedef uint32_t berge_dart;

/* The node that dart d leaves. The node that it enters is the tail of d ^ 1. Constant time. */
BERGE_API berge_node berge_dart_tail(const berge_graph *graph, berge_dart d);

/* An embedding, or a subdivision that rules one out. The fields of the witness that does not apply
 * are 0 and NULL.
 *
 * Lists of darts lie end to end in one array, and a second array says where each begins: list i is
 * darts[first[i] .. first[i + 1] - 1]. */
typedef struct berge_planarity_result {
  bool planar; /* whether the graph is planar */
  /* If planar: where each node's rotation begins; n + 1 entries. */
  const uint32_t *rotation_first;
  const berge_dart *rotation_darts; /* the 2m darts of the rotations */
  /* The number of faces. Each component has its own outer face, and a node without edges has
   * none. */
  uint32_t face_count;
  const uint32_t *face_first;   /* where each face begins; face_count + 1 entries */
  const berge_dart *face_darts; /* the darts round the faces */
  uint32_t branch_count;        /* if not planar: 5 for K5, or 6 for K3,3 */
  const berge_node *branch;     /* the branch nodes */
  uint32_t path_count;          /* the number of paths: 10 for K5, or 9 for K3,3 */
  const uint32_t *path_first;   /* where each path begins; path_count + 1 entries */
  /* The darts of the paths. Those of K5 lead from branch[i] to branch[j] for ij = 01, 02, 03, 04,
   * 12, 13, 14, 23, 24, 34; those of K3,3 for ij = 03, 04, 05, 13, 14, 15, 23, 24, 25. */
  const berge_dart *path_darts;
} berge_planarity_result;

/* Decides whether the graph is planar: finds an embedding or a subdivision, and checks it. Free
 * `*result` with berge_free.
 *
 * BERGE_LIMIT from 2^30 edges on. O(n + m) time for either answer; at most 150 bytes an edge, and
 * 30 for each node without one. */
BERGE_API berge_status berge_planarity(const berge_graph *graph, const berge_options *options,
                                       berge_planarity_result **result, berge_error *error);

/* Checks that a graph is planar, from rotations as in a berge_planarity_result.
 *
 * BERGE_OK if rotation_first[0..n] and rotation_darts[0..2m-1] are the rotations of a planar
 * embedding; otherwise BERGE_REJECTED. The arrays may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_embedding(const berge_graph *graph,
                                             const uint32_t *rotation_first,
                                             const berge_dart *rotation_darts,
                                             const berge_options *options, berge_error *error);

/* Checks that a graph is not planar, from a subdivision as in a berge_planarity_result. For K5,
 * `branch_count` is 5 and `path_first` has 11 entries; for K3,3 those are 6 and 10.
 *
 * BERGE_OK if the arrays are such a subdivision, whose paths are all of
 * path_darts[0..dart_count-1]; otherwise BERGE_REJECTED. The arrays may hold any values.
 * O(n + m + dart_count) time. */
BERGE_API berge_status berge_check_kuratowski(const berge_graph *graph, const berge_node *branch,
                                              size_t branch_count, const uint32_t *path_first,
                                              const berge_dart *path_darts, size_t dart_count,
                                              const berge_options *options, berge_error *error);

/* A place for each node, such that straight edges do not cross. */
typedef struct berge_planar_layout_result {
  /* For each node, its coordinates. y grows upward, and the least of each is 0. */
  const uint32_t *x, *y;
  uint32_t width, height; /* the greatest x and y, both below 2^31 */
} berge_planar_layout_result;

/* Turns a planar embedding, such as that of berge_planarity, into a drawing. It places the nodes on
 * integer points so that straight edges have the given rotations: no two nodes coincide, no node
 * lies inside an edge, and no two edges cross. Loops have no straight line, and parallel edges
 * share one. The scale is arbitrary, and the points are NOT CHECKED. Free `*result` with
 * berge_free.
 *
 * BERGE_INVALID if berge_check_embedding rejects the rotations, and BERGE_LIMIT above 2^28 nodes.
 * O(n + m) time. */
BERGE_API berge_status berge_planar_layout(const berge_graph *graph, const uint32_t *rotation_first,
                                           const berge_dart *rotation_darts,
                                           const berge_options *options,
                                           berge_planar_layout_result **result, berge_error *error);

#endif
