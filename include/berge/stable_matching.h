/* Stable matching: each of two sides ranks its possible partners, and no two that are left apart
 * would both rather be together.
 *
 * The sources of the edges are one side and the targets the other, whether or not the graph is
 * directed. An edge has two ranks, one from each end, and the lower rank is the better. Of two edges
 * with the same rank at a node, the one with the lower id is preferred. An infinite or absent rank
 * makes an edge unacceptable. An edge *blocks* a matching if it is acceptable and left out, and each
 * end has room for it or has an edge that it likes less. A matching is stable if no edge blocks it.
 * There always is one, and one is best for every node of the proposing side at once.
 *
 * The witness is the run of deferred acceptance (Gale and Shapley, 1962). A proposer with room
 * proposes the next edge on its list, and a receiver with one edge too many rejects its worst. No
 * stable matching has an edge that is so rejected, by induction on the order of the rejections. */
#ifndef BERGE_STABLE_MATCHING_H
#define BERGE_STABLE_MATCHING_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* Flags. Without this one, the sources propose. */
enum {
  BERGE_TARGETS_PROPOSE = 1
};

typedef struct berge_stable_matching_result {
  uint32_t size;
  const berge_edge *edges; /* the `size` edges of the matching, ascending */

  /* In step t, the edge proposal[t] is proposed. Then the edge rejection[t], which may be the same,
   * is rejected, unless that is BERGE_NONE. */
  uint32_t steps;
  const berge_edge *proposal;
  const berge_edge *rejection;
} berge_stable_matching_result;

/* Finds the stable matching that is best for the proposers, and checks it. Ranks are compared
 * exactly as they were given; NULL ranks all edges alike. Node v may have up to capacity[v] edges,
 * on either side: BERGE_NONE is no limit, and NULL gives each node 1. BERGE_INVALID if a node is the
 * source of one acceptable edge and the target of another, as that of a loop is.
 * O(n + m log d) time for degrees up to d, and O(n + m) space. */
BERGE_API berge_status berge_stable_matching(
    const berge_graph *graph, const berge_numbers *source_ranks, const berge_numbers *target_ranks,
    const uint32_t *capacity, unsigned flags, const berge_options *options,
    berge_stable_matching_result **result, berge_error *error);

/* BERGE_OK if the steps are a run of deferred acceptance that ends with edges[0..size-1], in any
 * order; otherwise BERGE_REJECTED, which names an edge that blocks if there is one. The arrays may
 * hold any values. O(n + m) time, unless a set of ranks fits no grid and has to be sorted. */
BERGE_API berge_status berge_check_stable_matching(
    const berge_graph *graph, const berge_numbers *source_ranks, const berge_numbers *target_ranks,
    const uint32_t *capacity, unsigned flags, const berge_edge *edges, size_t size,
    const berge_edge *proposal, const berge_edge *rejection, size_t steps,
    const berge_options *options, berge_error *error);

#endif
