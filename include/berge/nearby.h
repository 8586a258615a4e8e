/* Many searches on one graph, each of which stays near its source: a path to a target, or all nodes
 * within a cutoff. A search and its check take time only for the nodes that it reaches and for the
 * edges that leave them. Weights may not be negative, and are never rounded.
 *
 * The witness is the list of the nodes that were reached, with a tree of paths to them. No edge that
 * leaves one of them shortens a distance, or leads to another node that should be listed. To find
 * those edges the checker reads adjacency lists, which a checker has accepted once, as the searcher
 * was made. */
#ifndef BERGE_NEARBY_H
#define BERGE_NEARBY_H

#include <berge/shortest_paths.h>

/* A graph and its weights, prepared for searches. Threads may share one. */
typedef struct berge_searcher berge_searcher;

/* The graph must outlive the searcher; the weights need not. NULL for `weights` gives every edge the
 * weight 1. BERGE_INVALID if a weight is negative. BERGE_LIMIT if one has over 38 digits, or if the
 * set was rounded and is not wide.
 *
 * O(n + m) time; 16 bytes an edge, and 4 bytes a node for each search that runs at the same time.
 * Those come from the allocator given here, which a search may therefore call on its own thread. */
BERGE_API berge_status berge_searcher_new(const berge_graph *graph, const berge_numbers *weights,
                                          const berge_options *options, berge_searcher **searcher,
                                          berge_error *error);

typedef struct berge_nearby_result {
  /* BERGE_PATHS_UNREACHABLE if there is a target, and no path within the cutoff leads to it. */
  berge_paths_outcome outcome;
  berge_decimal value; /* the distance to the target; else zero */

  /* The nodes that were reached, nearest first, from the source on. If the target is among them it is
   * the last, and they include all that are nearer. Otherwise they are all those within the cutoff. */
  uint32_t count;
  const berge_node *nodes;

  /* These go by position in that list. The source has no parent or predecessor: BERGE_NONE. */
  const berge_decimal *distance; /* all have the same exponent */
  const berge_edge *parent;      /* the last edge of a shortest path */
  const uint32_t *predecessor;   /* the position of the node that it comes from */

  const berge_edge *path; /* the edges, in order, from the source to the target */
  uint32_t path_length;
} berge_nearby_result;

/* Searches from `source` until it has a shortest path to `target`, or has found all nodes whose
 * distance is at most `*cutoff`. Then checks the answer. BERGE_NONE is no target, and NULL no cutoff.
 * BERGE_INVALID if the cutoff is negative. BERGE_LIMIT if the search meets a distance of 2^124 units
 * (about 2e37) of the last decimal place that any weight has: berge_shortest_paths has no such limit.
 *
 * O(k log k) time and O(k) space, for k edges that leave the nodes reached. */
BERGE_API berge_status berge_nearby(const berge_searcher *searcher, berge_node source,
                                    berge_node target, const berge_decimal *cutoff,
                                    const berge_options *options, berge_nearby_result **result,
                                    berge_error *error);

#endif
