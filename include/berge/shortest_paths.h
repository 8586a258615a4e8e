/* Shortest paths from one node, the source, with weights of any sign.
 *
 * A node's distance is the weight of a lightest path to it. If the source reaches a negative cycle,
 * one whose weights sum to less than zero, that is the answer instead. An edge of an undirected
 * graph leads both ways, so a negative one is such a cycle: there and back.
 *
 * The witness is a tree of paths from the source, whose weights are the distances, such that no
 * edge from u to v has distance[u] + weight < distance[v]. Summing along any walk from the source
 * shows that it is no shorter than the distance of its end. The witness of a negative cycle is the
 * cycle, and a path to it from the source. See docs/shortest-paths.md. */
#ifndef BERGE_SHORTEST_PATHS_H
#define BERGE_SHORTEST_PATHS_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* Which kind of answer a search for paths has found. */
typedef enum berge_paths_outcome {
  /* The distances, and a path to the target if there is a target. */
  BERGE_PATHS_OPTIMAL = 0,
  /* No path leads to the target; the distances are still given. */
  BERGE_PATHS_UNREACHABLE = 1,
  /* The source reaches a negative cycle, whether or not that leads to the target. */
  BERGE_PATHS_NEGATIVE_CYCLE = 2
} berge_paths_outcome;

/* The shortest paths from one source, or a negative cycle. */
typedef struct berge_shortest_paths_result {
  berge_paths_outcome outcome; /* which of those it is */
  /* The distance to the target, or the cycle's weight; else zero. */
  berge_decimal value;
  /* NOT CHECKED: how far rounding the weights can have moved any distance. */
  berge_decimal error_bound;
  bool exact;       /* whether no weight was rounded */
  int32_t exponent; /* distances are in units of 10^exponent */
  /* For each node, its distance, or BERGE_INFINITY if it is out of reach. NULL if there is a
   * negative cycle. */
  const int64_t *distance;
  /* For each node, the last edge of a shortest path to it; BERGE_NONE for the source, and for a
   * node out of reach. NULL if there is a negative cycle. */
  const berge_edge *parent;
  /* The edges, in order, from the source to the target, or to where the cycle begins and ends. */
  const berge_edge *path;
  const berge_edge *cycle; /* the edges of the negative cycle, in order */
  /* The number of edges in `path`. `path_size` is an older name. */
  BERGE_TWO_NAMES_(uint32_t, path_length, path_size);
  /* The number of edges in `cycle`. `cycle_size` is an older name. */
  BERGE_TWO_NAMES_(uint32_t, cycle_length, cycle_size);
} berge_shortest_paths_result;

/* Finds the distances from `source` to all nodes and, unless `target` is BERGE_NONE, a shortest
 * path to it; or finds a negative cycle. Then checks the answer. `weights` has a number for each
 * edge, or is NULL for all 1. Free `*result` with berge_free.
 *
 * BERGE_INVALID if the source or the target is no node. O(n + m) space. Time is O((n + m) log W)
 * for weights up to W units; if a directed graph has both a cycle and a negative weight, it is
 * O(n m) at worst. */
BERGE_API berge_status berge_shortest_paths(const berge_graph *graph, const berge_numbers *weights,
                                            berge_node source, berge_node target,
                                            const berge_options *options,
                                            berge_shortest_paths_result **result,
                                            berge_error *error);

/* Checks distances from any solver. `distance`, in the units of the weights, and `parent` have an
 * entry for each node, as in a berge_shortest_paths_result.
 *
 * BERGE_OK if the parents are a tree of paths from `source` with those weights, which no edge
 * shortens; otherwise BERGE_REJECTED. The arrays may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_shortest_paths(const berge_graph *graph,
                                                  const berge_numbers *weights, berge_node source,
                                                  const int64_t *distance, const berge_edge *parent,
                                                  const berge_options *options, berge_error *error);

/* Checks that `source` reaches a negative cycle. `weight`, unless NULL, receives the cycle's
 * weight.
 *
 * BERGE_OK if the `path_size` edges of `path` are a walk from `source` to some node, and the
 * `cycle_size` edges of `cycle` a walk of negative weight from that node back to it; otherwise
 * BERGE_REJECTED. The arrays may hold any values. Time is linear in the two sizes. */
BERGE_API berge_status berge_check_negative_cycle(const berge_graph *graph,
                                                  const berge_numbers *weights, berge_node source,
                                                  const berge_edge *path, size_t path_size,
                                                  const berge_edge *cycle, size_t cycle_size,
                                                  const berge_options *options,
                                                  berge_decimal *weight, berge_error *error);

#endif
