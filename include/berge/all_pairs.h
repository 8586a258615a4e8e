/* Shortest paths from all nodes, or from listed ones, with weights of any sign.
 *
 * The answer is a tree of paths for each source, as in berge/shortest_paths.h, and each tree is its
 * own witness. See docs/all-pairs.md. Together the trees are as large as a matrix, so they come one
 * at a time, and memory stays linear:
 *
 *   berge_all_pairs_search `*search`;
 *   berge_status status = berge_all_pairs(graph, weights, NULL, 0, NULL, &search, &error);
 *   berge_node source;
 *   const berge_shortest_paths_result `*tree`;
 *   while (status == BERGE_OK) {
 *     status = berge_all_pairs_next(search, NULL, &source, &tree, &error);
 *     if (status != BERGE_OK || !tree) break;
 *     use(source, tree);
 *   }
 *   berge_free(search);
 */
#ifndef BERGE_ALL_PAIRS_H
#define BERGE_ALL_PAIRS_H

#include <berge/shortest_paths.h>

/* A search that is under way. It serves one thread at a time. Later releases may add fields. */
typedef struct berge_all_pairs_search {
  uint32_t sources; /* the number of sources */
  /* The trees have their distances in units of 10^exponent, unless they are unrounded. If the
   * weights were rounded, that unit may be finer than their own: see docs/all-pairs.md. */
  int32_t exponent;
  bool exact; /* whether every weight is a whole number of units */
  /* NOT CHECKED: how far rounding to those units can move any distance. */
  berge_decimal error_bound;
} berge_all_pairs_search;

/* Begins a search from sources[0..count-1], or from all nodes if `sources` is NULL. It only tests
 * the arguments; berge_all_pairs_next does the work. `weights` has a number for each edge, or is
 * NULL for all 1.
 *
 * The list is copied. The graph and the weights are not, and must last until `*search` is freed
 * with berge_free. All its memory comes from this call's allocator. BERGE_INVALID if a source is no
 * node. */
BERGE_API berge_status berge_all_pairs(const berge_graph *graph, const berge_numbers *weights,
                                       const berge_node *sources, size_t count,
                                       const berge_options *options,
                                       berge_all_pairs_search **search, berge_error *error);

/* Sets `*source` to the next source and `*tree` to its checked shortest paths, or sets `*tree` to
 * NULL after the last. The tree belongs to the search: do not free it, or use it after the next
 * call. berge_unrounded_of and berge_outcome_of apply to it.
 *
 * If some source reaches a negative cycle, the first result is one such source with that outcome,
 * and there is no other. After a failure, the search can only be freed.
 *
 * Trees are found several at a time, on up to options->threads threads, and do not depend on their
 * number. Each takes O((n + m) log W) time for weights up to W units; negative weights cost one run
 * of berge_shortest_paths besides. Space is O(n + m) for each thread. */
BERGE_API berge_status berge_all_pairs_next(berge_all_pairs_search *search,
                                            const berge_options *options, berge_node *source,
                                            const berge_shortest_paths_result **tree,
                                            berge_error *error);

/* Checks one tree from any solver, as berge_check_shortest_paths does, for the graph and weights of
 * `search` and with distances in its units. The source need not be listed. BERGE_OK or
 * BERGE_REJECTED, in O(n + m) time.
 *
 * For an unrounded tree use berge_check_unrounded_shortest_paths, and for a negative cycle
 * berge_check_negative_cycle. */
BERGE_API berge_status berge_check_all_pairs(const berge_all_pairs_search *search,
                                             berge_node source, const int64_t *distance,
                                             const berge_edge *parent, const berge_options *options,
                                             berge_error *error);

#endif
