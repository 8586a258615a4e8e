/* The verified checkers for minimum cuts: one for a cut and its weight, and one for a lower bound
 * on all cuts. That an accepted sweep leaves no lighter cut is `no_cut_is_lighter` in
 * proofs/corollaries/Audit.v, which takes these contracts as its hypotheses. */
#ifndef BERGE_CHECK_MIN_CUT_H
#define BERGE_CHECK_MIN_CUT_H

#include "shared/verdict.h"
#include "spec/min_cut.h"

/* The rules, and what a verdict's `at` holds for each. */
enum {
  BERGE_CUT_UNSOUND_EDGE = 1, /* an edge: an end is no node, or its weight is negative */
  BERGE_CUT_SIDES,            /* nothing: a side is empty, or is neither 0 nor 1 */
  BERGE_CUT_EDGES,            /* nothing: the list is not that of the edges between the sides */
  BERGE_CUT_WEIGHT,           /* nothing: the weight is not the one claimed */
  BERGE_SWEEP_BOUND,          /* nothing: the bound is negative, or not below 2^62 */
  BERGE_SWEEP_ORDER,          /* a node: it is not at its position */
  BERGE_SWEEP_UNSOUND_PUSH,   /* a push: it is out of range, on a loop, or out of turn */
  BERGE_SWEEP_OVERFULL,       /* a push: it leaves more flow on its edge than the weight */
  BERGE_SWEEP_DEBT,           /* a push: its turn ends with a node that gave more than it had */
  BERGE_SWEEP_RANGE,          /* a push: it takes a sum past 2^62 */
  BERGE_SWEEP_UNTIED          /* a node: it is not tied to the earlier ones */
};

/* Accepts if `side` is a cut of this weight, and edges[0..size-1] are the edges between its sides.
 * The arrays may hold any values. Takes O(n + m) time. */
/*@ requires READABLE_TABLE(g) && READABLE(side, g.n) && READABLE(edges, size);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==> cut_witness(g, side, edges, size, weight); */
berge_verdict berge_verify_cut(berge_edge_table g, const uint8_t *side, const uint32_t *edges,
                               uint32_t size, int64_t weight);

/* Accepts if the sweep ties each node at the positions from .. to - 1 to the earlier ones. If
 * sweeps in one order do so for all positions from 1 on, no cut is lighter than `bound`. The arrays
 * may hold any values. Takes O(n + m + s.count) time, and scratch for m numbers in `by_edge` and
 * for n in each of the others. */
/*@ requires READABLE_TABLE(g) && READABLE(s.position, g.n) && READABLE(s.order, g.n);
    requires READABLE_PUSHES(s);
    requires WRITABLE(by_edge, g.m) && WRITABLE(loan, g.n) && WRITABLE(back, g.n);
    requires WRITABLE(on, g.n) && \separated(SPAN(loan, g.n), SPAN(back, g.n), SPAN(on, g.n));
    terminates \true;
    assigns by_edge[0 .. g.m - 1], loan[0 .. g.n - 1], back[0 .. g.n - 1], on[0 .. g.n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      sweep_witness(g, s, bound, from, to) && sweep_in_range(g, s, bound); */
berge_verdict berge_verify_sweep(berge_edge_table g, berge_sweep s, int64_t bound, uint32_t from,
                                 uint32_t to, uint64_t *by_edge, uint64_t *loan, uint64_t *back,
                                 uint64_t *on);

#endif
