/* The verified checkers for arborescences. That no rival is better than an accepted one, and that
 * closed sets leave none, are `no_arborescence_is_better` and `no_arborescence_exists` in
 * proofs/corollaries/Audit.v, which take these contracts as their hypotheses.
 *
 * `asked` is the root that the question names, or ANY_ROOT. The arrays may hold any values. */
#ifndef BERGE_CHECK_ARBORESCENCE_H
#define BERGE_CHECK_ARBORESCENCE_H

#include "shared/verdict.h"
#include "spec/arborescence.h"

/* The rules, and what a verdict's `at` holds for each. */
enum {
  BERGE_ARBOR_ROOT =
      1,               /* nothing: the root is no node, is not the one asked for, or has a parent */
  BERGE_ARBOR_LOOSE,   /* a node: its parent is no arc into it from a node of lower depth */
  BERGE_ARBOR_WEIGHT,  /* nothing: the weight is not the one claimed */
  BERGE_ARBOR_RANGE,   /* nothing: a weight is past 2^59, or a total past 2^62 */
  BERGE_ARBOR_NESTING, /* a set: it is not in preorder */
  BERGE_ARBOR_CHARGE,  /* a set: its dual is negative, or it does not hold its member */
  BERGE_ARBOR_NO_SET,  /* a node: its set does not exist */
  BERGE_ARBOR_CHEAP,   /* an edge: it costs less than the duals of what it enters */
  BERGE_ARBOR_HIGHER,  /* a node: as a root, it would have a lower bound */
  BERGE_ARBOR_GAP,     /* nothing: the bound is not the weight */
  BERGE_ARBOR_MARKS,   /* nothing: a set is empty or holds the root, or a mark is over 2 */
  BERGE_ARBOR_ENTERED  /* an edge: it enters a marked set */
};

/* Accepts if `parent` is an arborescence of this weight. Takes O(n) time. */
/*@ requires READABLE_TABLE(g) && READABLE(parent, g.n) && READABLE(depth, g.n);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      is_arborescence(g, asked, root, parent, depth) &&
      tree_weight(g, root, parent, g.n) == weight; */
berge_verdict berge_verify_arborescence(berge_edge_table g, uint32_t asked, uint32_t root,
                                        const uint32_t *parent, const uint32_t *depth,
                                        int64_t weight);

/* Accepts if the duals prove that no arborescence is better than one of this root and weight.
 * Takes O(n + m + S.count) time. */
/*@ requires READABLE_TABLE(g) && READABLE_SETS(S) && READABLE(S.member, S.count) && root < g.n;
    requires READABLE(S.node_set, g.n) && READABLE(S.height, g.n) && READABLE(S.edge_set, g.m);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      duals_witness(g, maximize, asked, root, S, weight) && duals_in_range(g, S); */
berge_verdict berge_verify_arborescence_duals(berge_edge_table g, int maximize, uint32_t asked,
                                              uint32_t root, berge_dual_sets S, int64_t weight);

/* Accepts if the marks prove that there is no arborescence. Takes O(n + m) time. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m) && READABLE(mark, g.n);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==> closed_witness(g, asked, mark); */
berge_verdict berge_verify_closed_sets(berge_edge_table g, uint32_t asked, const uint8_t *mark);

#endif
