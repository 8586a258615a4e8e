/* The verified checker for stable matchings. */
#ifndef BERGE_CHECK_STABLE_MATCHING_H
#define BERGE_CHECK_STABLE_MATCHING_H

#include "shared/verdict.h"
#include "spec/stable_matching.h"

/* The rules, and what a verdict's `at` holds for each. */
enum {
  BERGE_STABLE_PROPOSALS = 1, /* nothing: `proposal` and `made` are not inverse */
  BERGE_STABLE_REJECTIONS,    /* nothing: `rejection` and `ended` are not inverse */
  BERGE_STABLE_HISTORY,       /* an edge: it breaks has_history */
  BERGE_STABLE_OUT_OF_ORDER,  /* an edge: its proposer proposes a worse one first */
  BERGE_STABLE_KEEPS_WORSE,   /* an edge: its receiver holds it, having rejected a better one */
  BERGE_STABLE_NO_ROOM,       /* an edge: its proposer is full when it proposes it */
  BERGE_STABLE_NOT_FULL,      /* an edge: its receiver has room when it rejects it */
  BERGE_STABLE_OVERFULL,      /* a node: it ends with more edges than its capacity */
  BERGE_STABLE_UNPROPOSED,    /* an edge: it is never proposed, and its proposer ends with room */
  BERGE_STABLE_REGRETTED      /* an edge: it is rejected, and its receiver ends with room */
};

/* Accepts if the edges that `chosen` marks are a stable matching, and no stable matching is better
 * for any proposer. The arrays may hold any values. Takes O(n + m + steps) time. */
/*@ requires READABLE_MARKET(g) && READABLE_COURTSHIP(c, g.m) && READABLE(chosen, g.m);
    requires WRITABLE(scratch, g.n);
    terminates \true; assigns scratch[0 .. g.n - 1];
    ensures marked: \exists \list<integer> M; is_marked_by(M, chosen, 0, g.m);
    ensures stable: \result.rule == BERGE_ACCEPTED ==>
      \forall \list<integer> M; is_marked_by(M, chosen, 0, g.m) ==> is_stable(g, M);
    ensures best: \result.rule == BERGE_ACCEPTED ==>
      \forall \list<integer> M; is_marked_by(M, chosen, 0, g.m) ==> is_best_for_proposers(g, M); */
berge_verdict berge_verify_stable_matching(berge_market g, berge_courtship c, const uint8_t *chosen,
                                           uint64_t *scratch);

/* Accepts if edges[0..size-1] are the edges that `chosen` marks, ascending. Takes O(m) time. */
/*@ requires READABLE(chosen, m) && READABLE(edges, size);
    terminates \true; assigns \nothing;
    ensures ascending: \result != 0 ==> \forall integer i, j; 0 <= i < j < size ==>
      edges[i] < edges[j];
    ensures chosen: \result != 0 ==> \forall integer i; 0 <= i < size ==>
      edges[i] < m && chosen[edges[i]] != 0;
    ensures complete: \result != 0 ==> \forall integer e; 0 <= e < m && chosen[e] != 0 ==>
      is_among(edges, size, e); */
int berge_verify_chosen_edges(uint32_t m, const uint8_t *chosen, const uint32_t *edges,
                              uint32_t size);

#endif
