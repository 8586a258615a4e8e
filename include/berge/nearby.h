/* Many searches on one graph, each of which stays near its source: a shortest path to a target, or
 * all nodes within a given distance, the cutoff. The graph is prepared once, as a searcher. After
 * that, a search and its check take time only for the nodes that it reaches and for the edges that
 * leave them. Weights may not be negative, and are never rounded.
 *
 * The witness is the list of the nodes that were reached, with a tree of paths to them. No edge
 * that leaves one of them shortens a distance, or leads to another node that should be listed. To
 * find those edges the checker reads lists of each node's edges, which another checker has accepted
 * once, as the searcher was made. See docs/shortest-paths.md. */
#ifndef BERGE_NEARBY_H
#define BERGE_NEARBY_H

#include <berge/shortest_paths.h>

/* A graph and its weights, prepared for berge_nearby. Threads may share one. */
typedef struct berge_searcher berge_searcher;

/* Prepares a graph for searches. `weights` has a number for each edge, or is NULL for all 1. The
 * graph must outlive the searcher; the weights need not. Free `*searcher` with berge_free.
 *
 * BERGE_INVALID if a weight is negative. BERGE_LIMIT if one has over 38 digits, or if the set was
 * rounded and has not kept its digits, as BERGE_NUMBERS_WIDE would have it do.
 *
 * O(n + m) time; 16 bytes an edge, and 4 bytes a node for each search that runs at the same time.
 * Those come from the allocator given here, which a search may therefore call on its own thread. */
BERGE_API berge_status berge_searcher_new(const berge_graph *graph, const berge_numbers *weights,
                                          const berge_options *options, berge_searcher **searcher,
                                          berge_error *error);

/* The nodes that a search has reached, with their distances. Unlike those of other results, its
 * arrays go by position in the list `nodes`, and not by id. */
typedef struct berge_nearby_result {
  /* BERGE_PATHS_UNREACHABLE if there is a target and no path within the cutoff leads to it;
   * otherwise BERGE_PATHS_OPTIMAL. */
  berge_paths_outcome outcome;
  berge_decimal value; /* the distance to the target; else zero */
  uint32_t count;      /* the number of nodes reached */
  /* Those nodes, nearest first, from the source on. If the target is among them it is the last, and
   * they include all that are nearer. Otherwise they are all those within the cutoff. */
  const berge_node *nodes;
  /* Distance[i] is that of nodes[i]; all have the same exponent. */
  const berge_decimal *distance;
  /* Parent[i] is the last edge of a shortest path to nodes[i]; BERGE_NONE for the source. */
  const berge_edge *parent;
  /* Predecessor[i] is the position in `nodes` of the node that parent[i] comes from; BERGE_NONE for
   * the source. */
  const uint32_t *predecessor;
  const berge_edge *path; /* the edges, in order, from the source to the target */
  uint32_t path_length;   /* the number of those edges */
} berge_nearby_result;

/* Searches from `source` until it has a shortest path to `target`, or has found all nodes whose
 * distance is at most `*cutoff`. Then checks the answer. BERGE_NONE is no target, and NULL no
 * cutoff. Free `*result` with berge_free.
 *
 * BERGE_INVALID if the cutoff is negative. BERGE_LIMIT if the search meets a distance of 2^124
 * units (about 2e37), where the unit is the last decimal place that any weight has;
 * berge_shortest_paths has no such limit. O(k log k) time and O(k) space, for the k edges that
 * leave the nodes reached. */
BERGE_API berge_status berge_nearby(const berge_searcher *searcher, berge_node source,
                                    berge_node target, const berge_decimal *cutoff,
                                    const berge_options *options, berge_nearby_result **result,
                                    berge_error *error);

#endif
