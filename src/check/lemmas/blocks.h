/* Lemmas: blocks hold together (block_chains.h) and fall apart from each other (block_tree.h). From
 * those two follow the claims about blocks, cut nodes, bridges and parts, in that order. */
#ifndef BERGE_CHECK_LEMMAS_BLOCKS_H
#define BERGE_CHECK_LEMMAS_BLOCKS_H

#include "block_tree.h"

/*@
  // Edge f lies in a later block than edge e, and x is its head.
  predicate later{L}(berge_edge_list g, berge_block_answer a, integer x, integer e, integer f) =
    is_link(g, e) && is_link(g, f) && a.block[e] < a.block[f] && x == a.head[a.block[f]];

  predicate later_head_parts{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer x, e, f; later(g, a, x, e, f) ==> parted_at(g, x, f, e);

  // Node x lies in block b, and is the head of a later one, c.
  predicate hinge{L}(berge_edge_list g, berge_block_answer a, integer x, integer b, integer c) =
    in_block(g, a, b, x) && in_block(g, a, c, x) && b < c && a.head[c] == x;

  predicate hinges_at{L}(berge_edge_list g, berge_block_answer a, integer c) =
    \forall integer b; 0 <= b < c && a.head[b] == a.head[c] ==> hinge(g, a, a.head[c], b, c);

  predicate bridges_are_alone{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer e; 0 <= e < g.m && a.is_bridge[e] != 0 ==>
      is_link(g, e) && is_alone(g, a, a.block[e], e) && has_end(g, e, a.head[a.block[e]]);

  predicate twins{L}(berge_edge_list g, berge_block_answer a, integer e, integer f) =
    is_link(g, e) && is_link(g, f) && e != f && a.block[e] == a.block[f];

  predicate others_have_twins{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer e; is_link(g, e) && a.is_bridge[e] == 0 ==>
      \exists integer f; twins(g, a, e, f);

  predicate is_first{L}(berge_edge_list g, berge_block_witness w, integer v) =
    0 <= v < g.n && w.escape[v] == ABSENT;

  predicate with_root{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                         integer v) =
    is_first(g, w, w.part_root[a.part[v]]) && inseparable(g, v, w.part_root[a.part[v]]);

  predicate firsts_are_roots{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    (\forall integer v; is_first(g, w, v) ==> w.part_root[a.part[v]] == v) &&
    all_below(a.part, g.n, a.parts);

  predicate firsts_hang_alone{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer v; is_first(g, w, v) && a.home[v] != ABSENT ==> a.home[v] < a.blocks &&
      is_alone(g, a, a.home[v], w.parent[v]) && far_end(g, w.parent[v], a.head[a.home[v]]) == v &&
      leaves(g, a, a.home[v], v, w.parent[v]);

  predicate parents_share_parts{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer v; 0 <= v < g.n && !is_first(g, w, v) ==> \let p = far_end(g, w.parent[v], v);
      has_end(g, w.parent[v], v) && a.is_bridge[w.parent[v]] == 0 && p < g.n &&
      w.order[p] < w.order[v] && a.part[p] == a.part[v];

  predicate parents_stay{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer v; 0 <= v < g.n && !is_first(g, w, v) ==> \exists integer p; 0 <= p < g.n &&
      w.order[p] < w.order[v] && a.part[p] == a.part[v] && inseparable(g, v, p);

  predicate parts_climb{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    \forall integer v; 0 <= v < g.n && !with_root(g, a, w, v) ==>
      \exists integer p; 0 <= p < g.n && w.order[p] < w.order[v] && !with_root(g, a, w, p);

  predicate all_with_roots{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                              integer k) =
    \forall integer v; 0 <= v < g.n && w.order[v] < k ==> with_root(g, a, w, v);

  predicate one_root{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w, integer u,
                        integer v) =
    inseparable(g, w.part_root[a.part[u]], w.part_root[a.part[v]]);

  predicate firsts_are_apart{L}(berge_edge_list g, berge_block_witness w) =
    \forall integer u, v; is_first(g, w, u) && is_first(g, w, v) && u != v ==>
      !inseparable(g, u, v);
*/

/*@ ghost
  /@ requires next == b + 1;
     terminates \true; assigns \nothing;
     ensures one: \forall integer v; heads_one(a, next, v) <==>
       heads_one(a, b, v) || a.head[b] == v;
     ensures two: \forall integer v; heads_two(a, next, v) <==>
       heads_two(a, b, v) || (a.head[b] == v && heads_one(a, b, v)); @/
  void lemma_next_head(berge_block_answer a, uint32_t b, uint32_t next)
  {
  }

  /@ requires edges_fit(g, a, w, g.m) && blocks_hang(g, a, w, a.blocks);
     terminates \true; assigns \nothing;
     ensures ends: ends_in_blocks(g, a);
     ensures hang: all_hang(g, a);
     ensures alone: bridges_are_alone(g, a); @/
  void lemma_read_tree(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert loops: \forall integer e; 0 <= e < g.m && !is_link(g, e) ==> edge_fits(g, a, w, e); @/
    /@ assert links: \forall integer e; is_link(g, e) ==> edge_fits(g, a, w, e); @/
    /@ assert labelled: \forall integer e; 0 <= e < g.m && a.block[e] < a.blocks ==>
         edge_fits(g, a, w, e); @/
  }

  /@ requires ends_in_blocks(g, a) && blocks_hang(g, a, w, a.blocks) && nodes_fit(g, a, w, g.n);
     terminates \true; assigns \nothing;
     ensures is_block_tree(g, a); @/
  void lemma_members(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert home: \forall integer b, v; in_block(g, a, b, v) && a.home[v] == b ==>
         leaves(g, a, b, v, w.parent[v]); @/
    /@ assert touched: \forall integer b, v; in_block(g, a, b, v) ==> touches(g, a, b, v); @/
  }

  /@ requires ends_in_blocks(g, a) && all_hang(g, a) && heads_separate(g, a);
     terminates \true; assigns \nothing;
     ensures later_head_parts(g, a); @/
  void lemma_later_head(berge_edge_list g, berge_block_answer a)
  {
    /@ assert other: \forall integer e, x; is_link(g, e) ==> has_end(g, e, far_end(g, e, x)) &&
         far_end(g, e, x) != x && in_block(g, a, a.block[e], far_end(g, e, x)); @/
    /@ assert across: \forall integer x, e, f; later(g, a, x, e, f) ==>
         across(g, a, a.block[f], far_end(g, f, x), far_end(g, e, x)); @/
  }

  /@ requires ends_in_blocks(g, a) && later_head_parts(g, a) && blocks_hold(g, a);
     terminates \true; assigns \nothing;
     ensures labels_blocks(g, a); @/
  void lemma_labels(berge_edge_list g, berge_block_answer a)
  {
    /@ assert swap: \forall integer x, u, v; separated(g, x, -1, u, v) ==>
         separated(g, x, -1, v, u); @/
    /@ assert turn: \forall integer x, e, f; parted_at(g, x, e, f) ==> parted_at(g, x, f, e); @/
    /@ assert later: \forall integer e, f; is_link(g, e) && is_link(g, f) &&
         a.block[e] < a.block[f] && (biconnected(g, e, f) || biconnected(g, f, e)) ==>
           later(g, a, a.head[a.block[f]], e, f); @/
  }

  /@ requires all_hang(g, a);
     terminates \true; assigns \nothing;
     ensures home: \forall integer c; 0 <= c < a.blocks && a.home[a.head[c]] != ABSENT ==>
       hinge(g, a, a.head[c], a.home[a.head[c]], c);
     ensures root: \forall integer c; 0 <= c < a.blocks && a.head[c] < g.n ==> hinges_at(g, a, c);
     ensures marked: \forall integer x, b, c; in_block(g, a, b, x) && in_block(g, a, c, x) &&
       b != c ==> in_two_blocks(a, x); @/
  void lemma_hinges(berge_edge_list g, berge_block_answer a)
  {
  }

  /@ requires ends_in_blocks(g, a) && is_block_tree(g, a);
     requires later_head_parts(g, a) && blocks_hold(g, a);
     terminates \true; assigns \nothing;
     ensures cut: \forall integer x, b, c; hinge(g, a, x, b, c) ==> cut_node(g, x);
     ensures two: \forall integer x; cut_node(g, x) ==>
       \exists integer b, c; in_block(g, a, b, x) && in_block(g, a, c, x) && b != c; @/
  void lemma_cut_nodes(berge_edge_list g, berge_block_answer a)
  {
    /@ assert links: \forall integer x, e, f; has_end(g, e, x) && has_end(g, f, x) &&
         parted_at(g, x, e, f) ==> is_link(g, e) && is_link(g, f); @/
    /@ assert touch: \forall integer x, b, c; hinge(g, a, x, b, c) ==>
         touches(g, a, b, x) && touches(g, a, c, x); @/
    /@ assert later: \forall integer x, e, f; hinge(g, a, x, a.block[e], a.block[f]) &&
         has_end(g, e, x) && has_end(g, f, x) ==> later(g, a, x, e, f); @/
  }

  /@ requires ends_in_blocks(g, a) && is_block_tree(g, a) && all_hang(g, a) && cuts_fit(a, g.n);
     requires later_head_parts(g, a) && blocks_hold(g, a);
     terminates \true; assigns \nothing;
     ensures marks_cut_nodes(g, a); @/
  void lemma_marks_cut_nodes(berge_edge_list g, berge_block_answer a)
  {
    lemma_hinges(g, a);
    lemma_cut_nodes(g, a);
  }

  /@ requires edges_fit(g, a, w, g.m) && nodes_fit(g, a, w, g.n) && ends_in_blocks(g, a);
     requires blocks_hang(g, a, w, a.blocks);
     terminates \true; assigns \nothing;
     ensures others_have_twins(g, a); @/
  void lemma_twins(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert entry: \forall integer e; is_link(g, e) && e != w.entry[a.block[e]] ==>
         twins(g, a, e, w.entry[a.block[e]]); @/
    /@ assert end: \forall integer e; is_link(g, e) ==>
         \let v = far_end(g, e, a.head[a.block[e]]);
         a.home[v] == a.block[e] && a.block[e] < a.blocks && node_fits(g, a, w, v); @/
    /@ assert node: \forall integer e, v; is_link(g, e) && a.is_bridge[e] == 0 &&
         a.home[v] == a.block[e] && node_fits(g, a, w, v) ==>
           twins(g, a, e, w.parent[v]) || twins(g, a, e, w.escape[v]); @/
  }

  // If sides parted only the ends of e, its twin would lie on both.
  /@ requires blocks_hold(g, a);
     terminates \true; assigns \nothing;
     ensures \forall integer e, f; twins(g, a, e, f) ==>
       !separated(g, -1, e, g.source[e], g.target[e]); @/
  void lemma_no_bridge(berge_edge_list g, berge_block_answer a)
  {
    /@ assert more: \forall \list<integer> S, integer e; splits(g, S, -1, e) ==>
         splits(g, S, g.source[e], -1) && splits(g, S, g.target[e], -1); @/
    /@ assert parted: \forall integer x, e, f; twins(g, a, e, f) &&
         separated(g, x, -1, far_end(g, e, x), far_end(g, f, x)) ==> parted_at(g, x, e, f); @/
    /@ assert one_end: \forall integer e, f; \let s = g.source[e]; \let t = g.target[e];
         twins(g, a, e, f) && separated(g, -1, e, s, t) ==>
           separated(g, s, -1, far_end(g, e, s), far_end(g, f, s)) ||
           separated(g, t, -1, far_end(g, e, t), far_end(g, f, t)); @/
  }

  /@ requires ends_in_blocks(g, a) && all_hang(g, a) && lone_edges_separate(g, a);
     requires bridges_are_alone(g, a);
     terminates \true; assigns \nothing;
     ensures \forall integer e; 0 <= e < g.m && a.is_bridge[e] != 0 ==>
       separated(g, -1, e, g.source[e], g.target[e]); @/
  void lemma_bridge(berge_edge_list g, berge_block_answer a)
  {
    /@ assert swap: \forall integer f, u, v; separated(g, -1, f, u, v) ==>
         separated(g, -1, f, v, u); @/
    /@ assert across: \forall integer e; 0 <= e < g.m && a.is_bridge[e] != 0 ==>
         across(g, a, a.block[e], g.source[e], g.target[e]) ||
         across(g, a, a.block[e], g.target[e], g.source[e]); @/
  }

  /@ requires ends_in_blocks(g, a) && all_hang(g, a) && lone_edges_separate(g, a);
     requires bridges_are_alone(g, a) && others_have_twins(g, a) && blocks_hold(g, a);
     terminates \true; assigns \nothing;
     ensures marks_bridges(g, a); @/
  void lemma_marks_bridges(berge_edge_list g, berge_block_answer a)
  {
    lemma_no_bridge(g, a);
    lemma_bridge(g, a);
  }

  /@ requires ends_in_blocks(g, a) && bridges_are_alone(g, a) && nodes_fit(g, a, w, g.n);
     terminates \true; assigns \nothing;
     ensures parents_share_parts(g, a, w); @/
  void lemma_parent_part(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert rich: \forall integer v, e; node_fits(g, a, w, v) && w.escape[v] != ABSENT &&
         0 <= e < g.m && a.block[e] == a.home[v] ==> a.is_bridge[e] == 0; @/
    /@ assert parent: \forall integer v; node_fits(g, a, w, v) && w.escape[v] != ABSENT ==>
         in_block(g, a, a.home[v], far_end(g, w.parent[v], v)); @/
    /@ assert same: \forall integer v, p; node_fits(g, a, w, v) && w.escape[v] != ABSENT &&
         node_fits(g, a, w, p) && in_block(g, a, a.home[v], p) ==> a.part[p] == a.part[v]; @/
  }

  /@ requires marks_bridges(g, a);
     terminates \true; assigns \nothing;
     ensures \forall integer e, v; has_end(g, e, v) && a.is_bridge[e] == 0 ==>
       inseparable(g, v, far_end(g, e, v)); @/
  void lemma_inseparable_ends(berge_edge_list g, berge_block_answer a)
  {
    /@ assert \forall \list<integer> S, integer e, f; splits(g, S, -1, f) && 0 <= e < g.m &&
         a.is_bridge[e] == 0 ==> same_side(S, g.source[e], g.target[e]); @/
  }

  /@ requires marks_bridges(g, a) && parents_share_parts(g, a, w);
     terminates \true; assigns \nothing;
     ensures parents_stay(g, a, w); @/
  void lemma_parents_stay(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    lemma_inseparable_ends(g, a);
  }

  /@ requires parents_stay(g, a, w) && firsts_are_roots(g, a, w);
     terminates \true; assigns \nothing;
     ensures parts_climb(g, a, w); @/
  void lemma_parts_climb(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert first: \forall integer v; is_first(g, w, v) ==> with_root(g, a, w, v); @/
  }

  /@ requires parts_climb(g, a, w);
     terminates \true; decreases k; assigns \nothing;
     ensures all_with_roots(g, a, w, k); @/
  void lemma_with_root(berge_edge_list g, berge_block_answer a, berge_block_witness w, uint64_t k)
  {
    if (k > 0) lemma_with_root(g, a, w, k - 1);
  }

  /@ requires nodes_fit(g, a, w, g.n) && bridges_are_alone(g, a) && all_hang(g, a);
     requires ends_in_blocks(g, a);
     terminates \true; assigns \nothing;
     ensures roots: firsts_are_roots(g, a, w);
     ensures bridge: firsts_hang_alone(g, a, w); @/
  void lemma_firsts(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert \forall integer v; is_first(g, w, v) ==> node_fits(g, a, w, v); @/
    /@ assert \forall integer v; a.part[v] >= a.parts ==> !node_fits(g, a, w, v); @/
  }

  /@ requires firsts_hang_alone(g, a, w) && lone_edges_separate(g, a) && roots_are_apart(g, a);
     terminates \true; assigns \nothing;
     ensures firsts_are_apart(g, w); @/
  void lemma_firsts_apart(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert cases: \forall integer u, v; is_first(g, w, u) && is_first(g, w, v) && u != v &&
         inseparable(g, u, v) ==> two_roots(g, a, u, v) || across(g, a, a.home[u], u, v) ||
           across(g, a, a.home[v], v, u); @/
    /@ assert bridge: \forall integer c, u, v; is_first(g, w, u) && across(g, a, c, u, v) ==>
         separated(g, -1, w.parent[u], u, v); @/
  }

  /@ requires all_with_roots(g, a, w, ORDERS) && firsts_are_roots(g, a, w);
     requires firsts_are_apart(g, w) && parts_rooted(g, a, w, a.parts);
     terminates \true; assigns \nothing;
     ensures labels: labels_parts(g, a);
     ensures count: counts_parts(g, a); @/
  void lemma_parts(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    /@ assert used: \forall integer p; 0 <= p < a.parts && w.part_root[p] < g.n &&
         a.part[w.part_root[p]] == p ==> part_is_used(g, a, p); @/
    /@ assert rooted: \forall integer v; 0 <= v < g.n && a.part[v] < a.parts ==>
         with_root(g, a, w, v); @/
    /@ assert roots: \forall integer u, v; with_root(g, a, w, u) && with_root(g, a, w, v) &&
         inseparable(g, u, v) ==> one_root(g, a, w, u, v); @/
  }

  /@ requires tree_witness(g, a, w) && chain_witness(g, a, w);
     terminates \true; assigns \nothing;
     ensures labels_blocks(g, a) && is_block_tree(g, a) && marks_cut_nodes(g, a);
     ensures marks_bridges(g, a) && labels_parts(g, a) && counts_parts(g, a); @/
  void lemma_blocks(berge_edge_list g, berge_block_answer a, berge_block_witness w)
  {
    lemma_read_tree(g, a, w);
    lemma_blocks_hold(g, a, w);
    lemma_block_tree(g, a);
    lemma_members(g, a, w);
    lemma_later_head(g, a);
    lemma_labels(g, a);
    lemma_marks_cut_nodes(g, a);
    lemma_twins(g, a, w);
    lemma_marks_bridges(g, a);
    lemma_firsts(g, a, w);
    lemma_firsts_apart(g, a, w);
    lemma_parent_part(g, a, w);
    lemma_parents_stay(g, a, w);
    lemma_parts_climb(g, a, w);
    lemma_with_root(g, a, w, ORDERS);
    lemma_parts(g, a, w);
  }
*/

#endif
