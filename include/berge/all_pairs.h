/* Shortest paths from all nodes, or from listed ones, with weights of any sign.
 *
 * The answer is a tree for each source, as in berge/shortest_paths.h, and each tree is its own witness.
 * Together they are as large as a matrix, so they come one at a time, and memory stays linear:
 *
 *   berge_all_pairs_search *search;
 *   berge_status status = berge_all_pairs(graph, weights, NULL, 0, NULL, &search, &error);
 *   berge_node source;
 *   const berge_shortest_paths_result *tree;
 *   while (status == BERGE_OK &&
 *          (status = berge_all_pairs_next(search, NULL, &source, &tree, &error)) == BERGE_OK && tree)
 *     use(source, tree);
 *   berge_free(search);
 */
#ifndef BERGE_ALL_PAIRS_H
#define BERGE_ALL_PAIRS_H

#include <berge/shortest_paths.h>

/* A search that is under way. It serves one thread at a time. Later releases may add fields. */
typedef struct berge_all_pairs_search {
  uint32_t sources; /* how many there are */
  /* The trees that are not unrounded have their distances in units of 10^exponent. For rounded
   * weights that may be finer than their own grid: see docs/all-pairs.md. */
  int32_t exponent;
  bool exact;                /* whether the weights are exact on that grid */
  berge_decimal error_bound; /* NOT CHECKED: how far rounding to it can move any distance */
} berge_all_pairs_search;

/* Begins a search from sources[0..count-1], or from all nodes if `sources` is NULL. This tests the
 * arguments, and runs no solver. The list is copied. The graph and the weights are not, and must last
 * until the search is freed. All its memory comes from this call's allocator. */
BERGE_API berge_status berge_all_pairs(const berge_graph *graph, const berge_numbers *weights,
                                       const berge_node *sources, size_t count,
                                       const berge_options *options,
                                       berge_all_pairs_search **search, berge_error *error);

/* Gives the next source with its checked tree, or sets *tree to NULL after the last. The tree belongs
 * to the search, and lasts until the next call. berge_unrounded_of and berge_outcome_of apply to it.
 * If some source reaches a negative cycle, the first result is one such source with that outcome,
 * and there is no other. After a failure, the search can only be freed.
 *
 * Trees are found several at a time, on up to options->threads threads, and do not depend on their
 * number. Each takes O((n + m) log W) time for weights up to W units; negative weights cost one run of
 * berge_shortest_paths besides. Space is O(n + m) for each thread. */
BERGE_API berge_status berge_all_pairs_next(berge_all_pairs_search *search,
                                            const berge_options *options, berge_node *source,
                                            const berge_shortest_paths_result **tree,
                                            berge_error *error);

/* As berge_check_shortest_paths, for a tree from anywhere whose distances are in the search's units.
 * The source need not be listed. An unrounded tree and a negative cycle have their usual checks. */
BERGE_API berge_status berge_check_all_pairs(const berge_all_pairs_search *search,
                                             berge_node source, const int64_t *distance,
                                             const berge_edge *parent, const berge_options *options,
                                             berge_error *error);

#endif
