/* Lemmas: whichever node x is removed, the rest of a block stays connected. Each of its nodes is
 * tied to one of them, the anchor: the head, or if that is x, the other end of the entry.
 *
 * Each ghost function is a lemma, and its recursive call is the induction hypothesis. */
#ifndef BERGE_CHECK_LEMMAS_BLOCK_CHAINS_H
#define BERGE_CHECK_LEMMAS_BLOCK_CHAINS_H

#include "../spec/blocks.h"

#define ORDERS 0x100000000 /* every order is less */

/*@
  logic integer anchor{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w, integer b,
                          integer x) =
    x == a.head[b] ? far_end(g, w.entry[b], x) : a.head[b];

  predicate tied{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w, integer b,
                    integer x, integer v) =
    !separated(g, x, -1, v, anchor(g, a, w, b, x));

  // A node of block b whose tie is in question.
  predicate inner{L}(berge_edge_list g, berge_block_answer a, integer b, integer x, integer v) =
    0 <= b < a.blocks && 0 <= v < g.n && a.home[v] == b && v != x;

  // Unless u is removed, a tie of u is one of v, and u is tied or in question.
  predicate leans_on{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w, integer b,
                        integer x, integer v, integer u) =
    u != x ==> tied(g, a, w, b, x, v) || (inner(g, a, b, x, u) && !tied(g, a, w, b, x, u));

  predicate all_have_parents{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer b, x, v; inner(g, a, b, x, v) ==> has_parent(g, a, w, v);

  predicate all_have_escapes{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer b, x, v; inner(g, a, b, x, v) && w.low[v] < w.order[v] ==>
      has_escape(g, a, w, v);

  predicate can_climb{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer b, x, v; inner(g, a, b, x, v) && !tied(g, a, w, b, x, v) ==>
      \exists integer p; w.order[p] < w.order[v] &&
        (p == x ? w.low[v] < w.order[x] : inner(g, a, b, x, p) && !tied(g, a, w, b, x, p));

  predicate can_escape{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer b, x, v; inner(g, a, b, x, v) && !tied(g, a, w, b, x, v) &&
      w.low[v] < w.order[x] < w.order[v] ==>
        \exists integer q; inner(g, a, b, x, q) && !tied(g, a, w, b, x, q) &&
          (w.order[q] < w.order[x] || (w.order[q] > w.order[v] && w.low[q] == w.low[v]));

  predicate early_tied{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                          integer k) =
    \forall integer b, x, v; inner(g, a, b, x, v) && w.order[v] < w.order[x] && w.order[v] < k ==>
      tied(g, a, w, b, x, v);

  predicate chains_tied{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                           integer k) =
    \forall integer b, x, v; inner(g, a, b, x, v) && w.low[v] < w.order[x] < w.order[v] &&
      w.order[v] >= k ==> tied(g, a, w, b, x, v);

  predicate all_tied{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w, integer k) =
    \forall integer b, x, v; inner(g, a, b, x, v) && w.order[v] < k ==> tied(g, a, w, b, x, v);

  predicate ends_in_blocks{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer e; 0 <= e < g.m ==>
      (is_link(g, e)
         ? in_block(g, a, a.block[e], g.source[e]) && in_block(g, a, a.block[e], g.target[e])
         : a.block[e] == ABSENT);

  predicate edges_lean{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer b, x, v, e; inner(g, a, b, x, v) && leaves(g, a, b, v, e) ==>
      leans_on(g, a, w, b, x, v, far_end(g, e, v));

  predicate torn{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w, integer b,
                    integer x) =
    \exists integer v; in_block(g, a, b, v) && v != x && !tied(g, a, w, b, x, v);

  predicate blocks_hold{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer x, e, f; is_link(g, e) && is_link(g, f) && a.block[e] == a.block[f] ==>
      !parted_at(g, x, e, f);
*/

/*@ ghost
  /@ requires ends_in_blocks(g, a);
     terminates \true; assigns \nothing;
     ensures edges_lean(g, a, w); @/
  void lemma_lean(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert far: \forall integer b, v, e; leaves(g, a, b, v, e) ==>
         b < a.blocks ==> in_block(g, a, b, far_end(g, e, v)); @/
    /@ assert across: \forall integer b, x, v, e, t; leaves(g, a, b, v, e) && v != x &&
         far_end(g, e, v) != x && separated(g, x, -1, v, t) ==>
           separated(g, x, -1, far_end(g, e, v), t); @/
  }

  /@ requires edges_lean(g, a, w) && all_have_parents(g, a, w);
     terminates \true; assigns \nothing;
     ensures can_climb(g, a, w); @/
  void lemma_climb(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert lean: \forall integer b, x, v; inner(g, a, b, x, v) ==>
         leans_on(g, a, w, b, x, v, far_end(g, w.parent[v], v)); @/
    /@ assert entry: \forall integer b, x, v; inner(g, a, b, x, v) && x == a.head[b] &&
         far_end(g, w.parent[v], v) == x ==> v == anchor(g, a, w, b, x); @/
  }

  /@ requires edges_lean(g, a, w) && all_have_escapes(g, a, w);
     terminates \true; assigns \nothing;
     ensures can_escape(g, a, w); @/
  void lemma_escape(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert lean: \forall integer b, x, v; inner(g, a, b, x, v) && w.low[v] < w.order[v] ==>
         leans_on(g, a, w, b, x, v, far_end(g, w.escape[v], v)); @/
  }

  // Parent edges lead from the nodes before x to the anchor.
  /@ requires can_climb(g, a, w);
     terminates \true; decreases k; assigns \nothing;
     ensures early_tied(g, a, w, k); @/
  void lemma_early(berge_edge_list g, berge_block_answer a, berge_block_witness w, uint64_t k)
  {
    if (k > 0) lemma_early(g, a, w, k - 1);
  }

  // A chain that passes over x ends at one of those.
  /@ requires can_escape(g, a, w) && early_tied(g, a, w, ORDERS);
     terminates \true; decreases ORDERS - k; assigns \nothing;
     ensures chains_tied(g, a, w, k); @/
  void lemma_chains(berge_edge_list g, berge_block_answer a, berge_block_witness w, uint64_t k)
  {
    if (k < ORDERS) lemma_chains(g, a, w, k + 1);
  }

  // The children of x have such chains.
  /@ requires can_climb(g, a, w) && chains_tied(g, a, w, 0);
     terminates \true; decreases k; assigns \nothing;
     ensures all_tied(g, a, w, k); @/
  void lemma_all_tied(berge_edge_list g, berge_block_answer a, berge_block_witness w, uint64_t k)
  {
    if (k > 0) lemma_all_tied(g, a, w, k - 1);
  }

  /@ requires ends_in_blocks(g, a) && all_tied(g, a, w, ORDERS);
     terminates \true; assigns \nothing;
     ensures blocks_hold(g, a); @/
  void lemma_through_anchor(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert torn: \forall integer x, e, f; is_link(g, e) && is_link(g, f) &&
         a.block[e] == a.block[f] && parted_at(g, x, e, f) ==> torn(g, a, w, a.block[e], x); @/
    /@ assert members: \forall integer b, x, v; in_block(g, a, b, v) && v != x &&
         !tied(g, a, w, b, x, v) ==> inner(g, a, b, x, v); @/
  }

  /@ requires nodes_fit(g, a, w, g.n);
     terminates \true; assigns \nothing;
     ensures all_have_parents(g, a, w);
     ensures all_have_escapes(g, a, w); @/
  void lemma_read_chains(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert \forall integer b, x, v; inner(g, a, b, x, v) ==> node_fits(g, a, w, v); @/
  }

  /@ requires ends_in_blocks(g, a) && nodes_fit(g, a, w, g.n);
     terminates \true; assigns \nothing;
     ensures blocks_hold(g, a); @/
  void lemma_blocks_hold(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    lemma_read_chains(g, a, w);
    lemma_lean(g, a, w);
    lemma_climb(g, a, w);
    lemma_escape(g, a, w);
    lemma_early(g, a, w, ORDERS);
    lemma_chains(g, a, w, 0);
    lemma_all_tied(g, a, w, ORDERS);
    lemma_through_anchor(g, a, w);
  }
*/

#endif
