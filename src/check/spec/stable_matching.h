/* Specification: stable matchings, and the one that is best for the proposers. */
#ifndef BERGE_CHECK_SPEC_STABLE_MATCHING_H
#define BERGE_CHECK_SPEC_STABLE_MATCHING_H

#include "arrays.h"

/* Edge e, for 0 <= e < m, joins proposer[e] to receiver[e]. Each of the two gives it a rank, and the
 * lower is the better. Node v may have up to capacity[v] edges. */
typedef struct {
  uint32_t n, m;
  const uint32_t *proposer, *receiver;
  const int64_t *proposer_rank, *receiver_rank;
  const uint32_t *capacity;
} berge_market;

/* No edge, or no step. */
#define NEVER UINT32_MAX

/* The witness: a run of deferred acceptance. In step t, edge proposal[t] is proposed, and then edge
 * rejection[t] is rejected, unless that is NEVER. For each edge, `made` and `ended` hold the steps
 * of its proposal and its rejection, or NEVER. */
typedef struct {
  uint32_t steps;
  const uint32_t *proposal, *rejection;
  const uint32_t *made, *ended;
} berge_courtship;

/* clang-format off */
#define READABLE_MARKET(g) \
  (READABLE((g).proposer, (g).m) && READABLE((g).receiver, (g).m) && \
   READABLE((g).proposer_rank, (g).m) && READABLE((g).receiver_rank, (g).m) && \
   READABLE((g).capacity, (g).n))
#define READABLE_COURTSHIP(c, m) \
  (READABLE((c).proposal, (c).steps) && READABLE((c).rejection, (c).steps) && \
   READABLE((c).made, m) && READABLE((c).ended, m))
/* clang-format on */

/*@
  // The claim. A set of edges is a list with an item for each edge, which is 0 if it is left out.
  predicate has(\list<integer> N, integer e) = \nth(N, e) != 0;

  predicate is_marked_by{L}(\list<integer> M, uint8_t *chosen, integer from, integer count) =
    \length(M) == count && \forall integer i; 0 <= i < count ==> \nth(M, i) == chosen[from + i];

  predicate is_among{L}(uint32_t *edges, integer size, integer e) =
    \exists integer i; 0 <= i < size && edges[i] == e;

  // An edge is acceptable unless one of its ends gives it an infinite rank, or none.
  predicate is_acceptable{L}(berge_market g, integer e) =
    INT64_MIN < g.proposer_rank[e] < INT64_MAX && INT64_MIN < g.receiver_rank[e] < INT64_MAX;

  // Of two edges with one rank, the earlier is preferred.
  predicate prefers{L}(int64_t *rank, integer e, integer f) =
    rank[e] < rank[f] || (rank[e] == rank[f] && e < f);

  // How many edges of N below j have the node v at that end.
  logic integer partners{L}(uint32_t *end, \list<integer> N, integer v, integer j) =
    j <= 0 ? 0 : partners(end, N, v, j - 1) + (end[j - 1] == v && \nth(N, j - 1) != 0 ? 1 : 0);

  predicate keeps_capacities{L}(berge_market g, uint32_t *end, \list<integer> N) =
    \forall integer v; 0 <= v < g.n ==> partners(end, N, v, g.m) <= g.capacity[v];

  // That end of e would take e: it has room in N, or has an edge there that it likes less.
  predicate wants{L}(berge_market g, uint32_t *end, int64_t *rank, \list<integer> N, integer e) =
    partners(end, N, end[e], g.m) < g.capacity[end[e]] ||
    \exists integer f; 0 <= f < g.m && has(N, f) && end[f] == end[e] && prefers(rank, e, f);

  predicate blocks{L}(berge_market g, \list<integer> N, integer e) =
    0 <= e < g.m && is_acceptable(g, e) && !has(N, e) &&
    wants(g, g.proposer, g.proposer_rank, N, e) && wants(g, g.receiver, g.receiver_rank, N, e);

  predicate is_stable{L}(berge_market g, \list<integer> N) =
    (\forall integer e; 0 <= e < g.m && has(N, e) ==> is_acceptable(g, e)) &&
    keeps_capacities(g, g.proposer, N) && keeps_capacities(g, g.receiver, N) &&
    \forall integer e; !blocks(g, N, e);

  // No stable matching has an edge outside M that its proposer would take: that proposer is full
  // in M, and prefers each edge that it has there.
  predicate is_best_for_proposers{L}(berge_market g, \list<integer> M) =
    \forall \list<integer> N, integer e; is_stable(g, N) && 0 <= e < g.m && has(N, e) &&
      !has(M, e) ==> !wants(g, g.proposer, g.proposer_rank, M, e);

  // The witness. An edge is held after t steps if it has been proposed, and not rejected.
  predicate is_held{L}(berge_courtship c, integer e, integer t) = c.made[e] < t <= c.ended[e];

  logic integer held{L}(uint32_t *end, berge_courtship c, integer v, integer t, integer j) =
    j <= 0 ? 0 : held(end, c, v, t, j - 1) +
      (end[j - 1] == v && c.made[j - 1] < t && t <= c.ended[j - 1] ? 1 : 0);

  // The edge of step t, if it has one, is the only one with the time t.
  predicate is_timed{L}(integer m, uint32_t *edge, uint32_t *time, integer t) =
    (edge[t] < m || edge[t] == NEVER) &&
    \forall integer e; 0 <= e < m ==> (time[e] == t <==> e == edge[t]);

  predicate are_timed{L}(integer m, integer steps, uint32_t *edge, uint32_t *time) =
    \forall integer t; 0 <= t < steps ==> is_timed(m, edge, time, t);

  // Only an acceptable edge is proposed, and only a proposed one rejected. The rest are chosen.
  predicate has_history{L}(berge_market g, berge_courtship c, uint8_t *chosen, integer e) =
    g.proposer[e] < g.n && g.receiver[e] < g.n && c.made[e] <= c.ended[e] &&
    (c.made[e] != NEVER ==> is_acceptable(g, e) && c.made[e] < c.steps) &&
    (c.ended[e] != NEVER ==> c.ended[e] < c.steps) &&
    (chosen[e] != 0 <==> c.made[e] != NEVER && c.ended[e] == NEVER);

  predicate have_histories{L}(berge_market g, berge_courtship c, uint8_t *chosen) =
    \forall integer e; 0 <= e < g.m ==> has_history(g, c, chosen, e);

  // Each proposer goes down its list, and leaves no acceptable edge out.
  predicate follows_proposals{L}(berge_market g, berge_courtship c, integer e) =
    \forall integer f; 0 <= f < g.m && g.proposer[f] == g.proposer[e] && c.made[f] < c.made[e] ==>
      prefers(g.proposer_rank, f, e);

  predicate proposes_in_order{L}(berge_market g, berge_courtship c) =
    \forall integer e; 0 <= e < g.m && is_acceptable(g, e) ==> follows_proposals(g, c, e);

  // A receiver prefers an edge that it holds for a while to all that it rejects before that one.
  predicate beats_rejections{L}(berge_market g, berge_courtship c, integer f) =
    \forall integer e; 0 <= e < g.m && g.receiver[e] == g.receiver[f] && c.ended[e] < c.ended[f] ==>
      prefers(g.receiver_rank, f, e);

  predicate rejects_the_worst{L}(berge_market g, berge_courtship c) =
    \forall integer f; 0 <= f < g.m && c.made[f] < c.ended[f] ==> beats_rejections(g, c, f);

  // The proposer of e had room for it. The receiver of e is full without it.
  predicate had_room{L}(berge_market g, berge_courtship c, integer e) =
    held(g.proposer, c, g.proposer[e], c.made[e], g.m) < g.capacity[g.proposer[e]];

  predicate is_full{L}(berge_market g, berge_courtship c, uint32_t *end, integer e, integer t) =
    held(end, c, end[e], t, g.m) >= g.capacity[end[e]];

  predicate ends_within_capacities{L}(berge_market g, berge_courtship c, uint32_t *end) =
    \forall integer v; 0 <= v < g.n ==> held(end, c, v, c.steps, g.m) <= g.capacity[v];

  predicate proposers_keep_count{L}(berge_market g, berge_courtship c) =
    ends_within_capacities(g, c, g.proposer) &&
    (\forall integer e; 0 <= e < g.m && c.made[e] != NEVER ==> had_room(g, c, e)) &&
    \forall integer e; 0 <= e < g.m && c.made[e] == NEVER && is_acceptable(g, e) ==>
      is_full(g, c, g.proposer, e, c.steps);

  predicate receivers_keep_count{L}(berge_market g, berge_courtship c) =
    ends_within_capacities(g, c, g.receiver) &&
    (\forall integer e; 0 <= e < g.m && c.ended[e] != NEVER ==>
       is_full(g, c, g.receiver, e, c.ended[e] + 1)) &&
    \forall integer e; 0 <= e < g.m && c.ended[e] != NEVER ==>
      is_full(g, c, g.receiver, e, c.steps);

  predicate courtship_witness{L}(berge_market g, berge_courtship c, uint8_t *chosen) =
    are_timed(g.m, c.steps, c.proposal, c.made) && are_timed(g.m, c.steps, c.rejection, c.ended) &&
    have_histories(g, c, chosen) && proposes_in_order(g, c) && rejects_the_worst(g, c) &&
    proposers_keep_count(g, c) && receivers_keep_count(g, c);
*/

#endif
