/* Stable matching: each of two sides ranks its possible partners, and no two that are left apart
 * would both rather be together.
 *
 * Each edge is a possible pair. The sources of the edges are one side and the targets the other,
 * whether or not the graph is directed. An edge has two ranks, one from each end, and the lower
 * rank is the better. Of two edges with the same rank at a node, the one with the lower id is
 * preferred. An infinite or absent rank makes an edge unacceptable.
 *
 * An edge blocks a matching if it is acceptable and left out, and each end has room for it or has
 * an edge that it likes less. A matching is stable if no edge blocks it. There always is one. The
 * nodes of one side are called the proposers, and the others the receivers; one stable matching is
 * best for all proposers at once.
 *
 * The witness is a run of deferred acceptance (Gale and Shapley, 1962). A proposer with room
 * proposes the next edge on its list, and a receiver with one edge too many rejects its worst. No
 * stable matching has an edge that is so rejected, by induction on the order of the rejections. See
 * docs/stable-matching.md. */
#ifndef BERGE_STABLE_MATCHING_H
#define BERGE_STABLE_MATCHING_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* Flags for berge_stable_matching. With none, the sources of the edges propose. */
enum {
  BERGE_TARGETS_PROPOSE = 1 /* find the matching that is best for the targets */
};

/* The stable matching that is best for the proposers, with the run of deferred acceptance that
 * proves it. */
typedef struct berge_stable_matching_result {
  uint32_t size;              /* the number of matched edges */
  const berge_edge *edges;    /* those edges, ascending */
  uint32_t steps;             /* the number of proposals */
  const berge_edge *proposal; /* for each step, the edge that is proposed */
  /* For each step, the edge that is then rejected, which may be the one just proposed; or
   * BERGE_NONE. */
  const berge_edge *rejection;
} berge_stable_matching_result;

/* Finds the stable matching that is best for the proposers, and checks it. Free `*result` with
 * berge_free.
 *
 * `source_ranks` has for each edge the rank that its source gives it, and `target_ranks` that of
 * its target. Ranks are compared exactly as they were given, and NULL ranks all edges alike. Node
 * v, on either side, may have up to capacity[v] edges: BERGE_NONE is no limit, and NULL gives each
 * node 1. `flags` is 0 or BERGE_TARGETS_PROPOSE.
 *
 * BERGE_INVALID if a node is on both sides: the source of one acceptable edge and the target of
 * another, as that of a loop is. O(n + m log d) time for degrees up to d, and O(n + m) space. */
BERGE_API berge_status berge_stable_matching(
    const berge_graph *graph, const berge_numbers *source_ranks, const berge_numbers *target_ranks,
    const uint32_t *capacity, unsigned flags, const berge_options *options,
    berge_stable_matching_result **result, berge_error *error);

/* Checks a stable matching from any solver. The problem is given as to berge_stable_matching.
 * `proposal` and `rejection` have `steps` entries, as in its result.
 *
 * BERGE_OK if the steps are a run of deferred acceptance that ends with edges[0..size-1], in any
 * order; otherwise BERGE_REJECTED, which names an edge that blocks if there is one. The arrays may
 * hold any values. O(n + m) time, unless the ranks have so many digits that they must be sorted
 * first. */
BERGE_API berge_status berge_check_stable_matching(
    const berge_graph *graph, const berge_numbers *source_ranks, const berge_numbers *target_ranks,
    const uint32_t *capacity, unsigned flags, const berge_edge *edges, size_t size,
    const berge_edge *proposal, const berge_edge *rejection, size_t steps,
    const berge_options *options, berge_error *error);

#endif
