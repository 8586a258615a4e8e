/* The question of a stable matching, in the form that the solver and the checker take. */
#ifndef BERGE_SOLVERS_STABLE_MATCHING_MARKET_H
#define BERGE_SOLVERS_STABLE_MATCHING_MARKET_H

#include "check/spec/stable_matching.h"
#include "core/graph.h"
#include "core/numbers/set.h"

#include <berge/stable_matching.h>

/* The caller's arguments. */
typedef struct {
  const berge_graph *graph;
  const berge_numbers *source_ranks, *target_ranks;
  const uint32_t *capacity;
  unsigned flags;
} preferences;

/* Tests the arguments. Any arrays that the market needs of its own lie in the `witness` arena. */
berge_status berge_open_market(berge_run *run, const preferences *given, berge_market *market);

static inline bool edge_is_acceptable(const berge_market *g, berge_edge e)
{
  return is_finite_units(g->proposer_rank[e]) && is_finite_units(g->receiver_rank[e]);
}

static inline bool is_preferred(const int64_t *rank, berge_edge e, berge_edge f)
{
  return rank[e] < rank[f] || (rank[e] == rank[f] && e < f);
}

/* Fills in the run's result. */
berge_status berge_defer_acceptance(berge_run *run, const berge_market *g);

/* BERGE_OK or BERGE_REJECTED, as the verified checker decides. The arrays of `claim` must exist. Its
 * edges must ascend if `sorted` is set. */
berge_status berge_check_courtship(berge_run *run, const berge_market *g,
                                   const berge_stable_matching_result *claim, bool sorted);

#endif
