/* Lemmas: what deferred acceptance holds at its end is stable, and best for the proposers.
 *
 * The heart is that no stable matching has a rejected edge. Let e be the first that some stable N
 * has. Its receiver then held as many better edges as it has room for, so N lacks one of them, f.
 * The proposer of f had room for f, and all its better edges that it did not hold had been rejected
 * earlier, and so are not in N. So both ends of f want it, and N is not stable. */
#ifndef BERGE_CHECK_LEMMAS_STABLE_MATCHING_H
#define BERGE_CHECK_LEMMAS_STABLE_MATCHING_H

#include "../spec/stable_matching.h"

/*@
  // Among the edges below j at the node v: all of N are held after t steps; all held are in N.
  predicate is_within_held{L}(uint32_t *end, berge_courtship c, \list<integer> N, integer v,
                              integer t, integer j) =
    \forall integer e; 0 <= e < j && end[e] == v && has(N, e) ==> is_held(c, e, t);

  predicate covers_held{L}(uint32_t *end, berge_courtship c, \list<integer> N, integer v,
                           integer t, integer j) =
    \forall integer e; 0 <= e < j && end[e] == v && is_held(c, e, t) ==> has(N, e);

  predicate avoids_rejections{L}(berge_market g, berge_courtship c, \list<integer> N, integer t) =
    \forall integer e; 0 <= e < g.m && c.ended[e] < t ==> !has(N, e);

  predicate is_rival{L}(berge_market g, berge_courtship c, \list<integer> N, integer t) =
    is_stable(g, N) && avoids_rejections(g, c, N, t);

  predicate is_outcome{L}(berge_market g, berge_courtship c, \list<integer> M) =
    \forall integer e; 0 <= e < g.m ==> (has(M, e) <==> is_held(c, e, c.steps));

  predicate proposes_better_first{L}(berge_market g, berge_courtship c) =
    \forall integer e, f; 0 <= e < g.m && 0 <= f < g.m && g.proposer[e] == g.proposer[f] &&
      is_acceptable(g, e) && c.made[f] != NEVER && prefers(g.proposer_rank, e, f) ==>
        c.made[e] < c.made[f];

  // If a rival lacks an edge that is proposed by step t, then its proposer would take it.
  predicate proposers_want{L}(berge_market g, berge_courtship c, integer t) =
    \forall \list<integer> N, integer f;
      is_rival(g, c, N, t) && 0 <= f < g.m && c.made[f] <= t && !has(N, f) ==>
        wants(g, g.proposer, g.proposer_rank, N, f);
*/

/*@ ghost
  /@ terminates \true; decreases j; assigns \nothing;
     ensures \forall integer v; held(end, c, v, 0, j) == 0;
     ensures \forall integer v, t; 0 <= held(end, c, v, t, j) <= j; @/
  void lemma_held_bounds(const uint32_t *end, berge_courtship c, uint32_t j)
  {
    if (j > 0) lemma_held_bounds(end, c, j - 1);
  }

  /@ requires \forall integer x; 0 <= x < j ==> c.made[x] <= c.ended[x];
     requires \forall integer x; 0 <= x < j ==> (c.made[x] == t <==> x == f);
     requires \forall integer x; 0 <= x < j ==> (c.ended[x] == t <==> x == e);
     terminates \true; decreases j; assigns \nothing;
     ensures \forall integer v; held(end, c, v, t + 1, j) == held(end, c, v, t, j) +
       (f < j && end[f] == v ? 1 : 0) - (e < j && end[e] == v ? 1 : 0); @/
  void lemma_step(const uint32_t *end, berge_courtship c, uint32_t t, uint32_t f, uint32_t e,
                  uint32_t j)
  {
    if (j > 0) lemma_step(end, c, t, f, e, j - 1);
  }

  /@ terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> N, integer v, t; is_within_held(end, c, N, v, t, j) ==>
       partners(end, N, v, j) <= held(end, c, v, t, j); @/
  void lemma_within(const uint32_t *end, berge_courtship c, uint32_t j)
  {
    if (j == 0) return;
    lemma_within(end, c, j - 1);
    /@ assert \forall \list<integer> N, integer v, t; is_within_held(end, c, N, v, t, j) ==>
         is_within_held(end, c, N, v, t, j - 1); @/
  }

  /@ terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> N, integer v; covers_held(end, c, N, v, t, j) ==>
       partners(end, N, v, j) >= held(end, c, v, t, j) +
         (e < j && end[e] == v && \nth(N, e) != 0 && c.ended[e] < t ? 1 : 0); @/
  void lemma_covers(const uint32_t *end, berge_courtship c, uint32_t t, uint32_t e, uint32_t j)
  {
    if (j == 0) return;
    lemma_covers(end, c, t, e, j - 1);
    /@ assert \forall \list<integer> N, integer v; covers_held(end, c, N, v, t, j) ==>
         covers_held(end, c, N, v, t, j - 1); @/
  }

  /@ requires are_timed(g.m, c.steps, c.proposal, c.made) && have_histories(g, c, chosen);
     requires proposes_in_order(g, c);
     terminates \true; assigns \nothing;
     ensures proposes_better_first(g, c); @/
  void lemma_better_first(berge_market g, berge_courtship c, const uint8_t *chosen)
  {
    /@ assert \forall integer f; 0 <= f < g.m && c.made[f] != NEVER ==>
         has_history(g, c, chosen, f) && is_timed(g.m, c.proposal, c.made, c.made[f]); @/
  }

  /@ requires proposes_better_first(g, c) && t < NEVER;
     requires \forall integer e; 0 <= e < g.m && c.made[e] != NEVER ==> had_room(g, c, e);
     terminates \true; assigns \nothing;
     ensures proposers_want(g, c, t); @/
  void lemma_proposers_want(berge_market g, berge_courtship c, uint32_t t)
  {
    /@ assert \forall \list<integer> N, integer f;
         is_rival(g, c, N, t) && 0 <= f < g.m && c.made[f] <= t && !has(N, f) &&
         !wants(g, g.proposer, g.proposer_rank, N, f) ==>
           is_within_held(g.proposer, c, N, g.proposer[f], c.made[f], g.m); @/
    lemma_within(g.proposer, c, g.m);
  }

  /@ requires have_histories(g, c, chosen) && rejects_the_worst(g, c) && proposers_want(g, c, t);
     requires e < g.m && c.ended[e] == t && t < c.steps && is_full(g, c, g.receiver, e, t + 1);
     terminates \true; assigns \nothing;
     ensures \forall \list<integer> N; is_rival(g, c, N, t) ==> !has(N, e); @/
  void lemma_rejection(berge_market g, berge_courtship c, const uint8_t *chosen, uint32_t t,
                       uint32_t e)
  {
    /@ assert has_history(g, c, chosen, e); @/
    /@ assert \forall integer f;
         0 <= f < g.m && g.receiver[f] == g.receiver[e] && is_held(c, f, t + 1) ==>
           has_history(g, c, chosen, f) && prefers(g.receiver_rank, f, e); @/
    /@ assert \forall \list<integer> N, integer f; is_rival(g, c, N, t) && has(N, e) &&
         0 <= f < g.m && g.receiver[f] == g.receiver[e] && is_held(c, f, t + 1) && !has(N, f) ==>
           blocks(g, N, f); @/
    /@ assert \forall \list<integer> N; is_rival(g, c, N, t) && has(N, e) ==>
         covers_held(g.receiver, c, N, g.receiver[e], t + 1, g.m); @/
    lemma_covers(g.receiver, c, t + 1, e, g.m);
  }

  /@ requires have_histories(g, c, chosen) && is_timed(g.m, c.rejection, c.ended, t);
     requires proposes_better_first(g, c) && rejects_the_worst(g, c);
     requires proposers_keep_count(g, c) && receivers_keep_count(g, c) && t < c.steps;
     requires READABLE(c.rejection, c.steps);
     terminates \true; assigns \nothing;
     ensures \forall \list<integer> N; is_rival(g, c, N, t) ==>
       avoids_rejections(g, c, N, t + 1); @/
  void lemma_latest_rejection(berge_market g, berge_courtship c, const uint8_t *chosen, uint32_t t)
  {
    uint32_t rejected = c.rejection[t];
    if (rejected >= g.m) return;
    lemma_proposers_want(g, c, t);
    lemma_rejection(g, c, chosen, t, rejected);
  }

  /@ requires have_histories(g, c, chosen) && are_timed(g.m, c.steps, c.rejection, c.ended);
     requires proposes_better_first(g, c) && rejects_the_worst(g, c);
     requires proposers_keep_count(g, c) && receivers_keep_count(g, c) && t <= c.steps;
     requires READABLE(c.rejection, c.steps);
     terminates \true; decreases t; assigns \nothing;
     ensures \forall \list<integer> N; is_stable(g, N) ==> avoids_rejections(g, c, N, t); @/
  void lemma_rejections(berge_market g, berge_courtship c, const uint8_t *chosen, uint32_t t)
  {
    if (t == 0) return;
    lemma_rejections(g, c, chosen, t - 1);
    lemma_latest_rejection(g, c, chosen, t - 1);
  }

  /@ terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> M, integer v; is_outcome(g, c, M) && j <= g.m ==>
       partners(end, M, v, j) == held(end, c, v, c.steps, j); @/
  void lemma_outcome(berge_market g, berge_courtship c, const uint32_t *end, uint32_t j)
  {
    if (j > 0) lemma_outcome(g, c, end, j - 1);
  }

  /@ requires have_histories(g, c, chosen) && proposes_in_order(g, c) && proposers_keep_count(g, c);
     terminates \true; assigns \nothing;
     ensures \forall \list<integer> M; is_outcome(g, c, M) ==> keeps_capacities(g, g.proposer, M);
     ensures \forall \list<integer> M, integer e;
       is_outcome(g, c, M) && 0 <= e < g.m && is_acceptable(g, e) && c.made[e] == NEVER ==>
         !wants(g, g.proposer, g.proposer_rank, M, e); @/
  void lemma_proposers_content(berge_market g, berge_courtship c, const uint8_t *chosen)
  {
    lemma_outcome(g, c, g.proposer, g.m);
  }

  /@ requires have_histories(g, c, chosen) && rejects_the_worst(g, c) && receivers_keep_count(g, c);
     terminates \true; assigns \nothing;
     ensures \forall \list<integer> M; is_outcome(g, c, M) ==> keeps_capacities(g, g.receiver, M);
     ensures \forall \list<integer> M, integer e;
       is_outcome(g, c, M) && 0 <= e < g.m && c.ended[e] < c.steps ==>
         !wants(g, g.receiver, g.receiver_rank, M, e); @/
  void lemma_receivers_content(berge_market g, berge_courtship c, const uint8_t *chosen)
  {
    lemma_outcome(g, c, g.receiver, g.m);
  }

  /@ requires from + j <= UINT32_MAX;
     terminates \true; decreases j; assigns \nothing;
     ensures \exists \list<integer> M; is_marked_by(M, chosen, from, j); @/
  void lemma_marks(const uint8_t *chosen, uint32_t from, uint32_t j)
  {
    if (j == 0) {
      /@ assert is_marked_by(\Nil, chosen, from, j); @/
      return;
    }
    lemma_marks(chosen, from + 1, j - 1);
    /@ assert \forall \list<integer> M; is_marked_by(M, chosen, from + 1, j - 1) ==>
         is_marked_by(\Cons((integer)chosen[from], M), chosen, from, j); @/
  }

  /@ requires courtship_witness(g, c, chosen) && READABLE(c.rejection, c.steps);
     terminates \true; assigns \nothing;
     ensures \forall \list<integer> M; is_marked_by(M, chosen, 0, g.m) ==> is_stable(g, M);
     ensures \forall \list<integer> M; is_marked_by(M, chosen, 0, g.m) ==>
       is_best_for_proposers(g, M); @/
  void lemma_stable_and_best(berge_market g, berge_courtship c, const uint8_t *chosen)
  {
    /@ assert \forall integer e; 0 <= e < g.m ==> has_history(g, c, chosen, e); @/
    /@ assert \forall \list<integer> M; is_marked_by(M, chosen, 0, g.m) ==> is_outcome(g, c, M); @/
    /@ assert \forall \list<integer> M, integer e; is_outcome(g, c, M) && 0 <= e < g.m ==>
         (has(M, e) ? is_acceptable(g, e) : c.made[e] == NEVER || c.ended[e] < c.steps); @/
    lemma_proposers_content(g, c, chosen);
    lemma_receivers_content(g, c, chosen);
    /@ assert \forall \list<integer> M, integer e; is_outcome(g, c, M) ==> !blocks(g, M, e); @/
    lemma_better_first(g, c, chosen);
    lemma_rejections(g, c, chosen, c.steps);
  }
*/

#endif
