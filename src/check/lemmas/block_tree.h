/* Lemmas: what hangs beneath a block falls off when the block's head is removed, or its bridge; and
 * what hangs beneath one root is not connected to another. */
#ifndef BERGE_CHECK_LEMMAS_BLOCK_TREE_H
#define BERGE_CHECK_LEMMAS_BLOCK_TREE_H

#include "block_chains.h"

/*@
  // Where a climb from node to head ends, if it may pass the blocks below k other than c.
  logic integer top{L}(berge_block_answer a, integer c, integer v, integer k) =
    k <= 0 ? v : top(a, c, a.home[v] == k - 1 && c != k - 1 ? a.head[k - 1] : v, k - 1);

  // 1 if v hangs beneath block c or, for c = -1, beneath the root r; else 0.
  logic integer beneath{L}(berge_block_answer a, integer c, integer r, integer v) =
    \let t = top(a, c, v, a.blocks); (c < 0 ? t == r : a.home[t] == c) ? 1 : 0;

  predicate is_before{L}(berge_block_answer a, integer c, integer v) =
    a.home[v] < c || a.home[v] == ABSENT;

  predicate all_hang{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer b; 0 <= b < a.blocks ==> a.head[b] < g.n && is_before(a, b, a.head[b]);

  predicate lists_beneath{L}(berge_block_answer a, integer c, integer r, \list<integer> S,
                             integer from, integer j) =
    \forall integer i; 0 <= i < j ==> \nth(S, i) == beneath(a, c, r, from + i);

  predicate can_list{L}(berge_block_answer a, integer c, integer r, integer from, integer j) =
    \exists \list<integer> S; lists_beneath(a, c, r, S, from, j);

  // As `splits`, for the nodes beneath and the others.
  predicate falls_off{L}(berge_edge_list g, berge_block_answer a, integer c, integer r, integer x,
                         integer f) =
    \forall integer e; is_link(g, e) && e != f && g.source[e] != x && g.target[e] != x ==>
      beneath(a, c, r, g.source[e]) == beneath(a, c, r, g.target[e]);

  predicate parts_beneath{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer c, r, x, f, u, v; falls_off(g, a, c, r, x, f) && 0 <= u < g.n && 0 <= v < g.n &&
      beneath(a, c, r, u) != beneath(a, c, r, v) ==> separated(g, x, f, u, v);

  predicate blocks_are_level{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer c, r, b, u, v; in_block(g, a, b, u) && in_block(g, a, b, v) &&
      (b != c || (u != a.head[b] && v != a.head[b])) ==> beneath(a, c, r, u) == beneath(a, c, r, v);

  // Block c is the home of u, and lies after that of v.
  predicate across{L}(berge_edge_list g, berge_block_answer a, integer c, integer u, integer v) =
    0 <= c < a.blocks && 0 <= u < g.n && 0 <= v < g.n && a.home[u] == c && is_before(a, c, v);

  predicate two_roots{L}(berge_edge_list g, berge_block_answer a, integer u, integer v) =
    0 <= u < g.n && 0 <= v < g.n && u != v && a.home[u] == ABSENT && a.home[v] == ABSENT;

  predicate is_alone{L}(berge_edge_list g, berge_block_answer a, integer c, integer f) =
    \forall integer e; 0 <= e < g.m && a.block[e] == c ==> e == f;

  predicate heads_separate{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer c, u, v; across(g, a, c, u, v) ==> separated(g, a.head[c], -1, u, v);

  predicate lone_edges_separate{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer c, f, u, v; across(g, a, c, u, v) && is_alone(g, a, c, f) ==>
      separated(g, -1, f, u, v);

  predicate roots_are_apart{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer u, v; two_roots(g, a, u, v) ==> separated(g, -1, -1, u, v);
*/

/*@ ghost
  /@ requires all_hang(g, a) && k <= a.blocks;
     terminates \true; decreases k; assigns \nothing;
     ensures stays: \forall integer c, v; a.home[v] >= k || a.home[v] == c ==> top(a, c, v, k) == v;
     ensures rises: \forall integer c, v; a.home[v] < k && a.home[v] != c ==>
       top(a, c, v, k) == top(a, c, a.head[a.home[v]], k); @/
  void lemma_top(berge_edge_list g, berge_block_answer a, uint32_t k)
  {
    if (k > 0) lemma_top(g, a, k - 1);
  }

  /@ requires all_hang(g, a) && k <= a.blocks;
     terminates \true; decreases k; assigns \nothing;
     ensures \forall integer c, v; is_before(a, c, v) ==> is_before(a, c, top(a, c, v, k)); @/
  void lemma_top_before(berge_edge_list g, berge_block_answer a, uint32_t k)
  {
    if (k == 0) return;
    lemma_top_before(g, a, k - 1);
    /@ assert head: \forall integer c; k - 1 < c ==> is_before(a, c, a.head[k - 1]); @/
  }

  /@ requires from + j <= UINT32_MAX;
     terminates \true; decreases j; assigns \nothing;
     ensures \forall integer c, r; can_list(a, c, r, from, j); @/
  void lemma_list_beneath(berge_block_answer a, uint32_t from, uint32_t j)
  {
    if (j == 0) {
      /@ assert \forall integer c, r; lists_beneath(a, c, r, \Nil, from, j); @/
      /@ assert \forall integer c, r; lists_beneath(a, c, r, \Nil, from, j) ==>
           can_list(a, c, r, from, j); @/
      return;
    }
    lemma_list_beneath(a, from + 1, j - 1);
    /@ assert \forall integer c, r, \list<integer> S; lists_beneath(a, c, r, S, from + 1, j - 1) ==>
         lists_beneath(a, c, r, \Cons(beneath(a, c, r, from), S), from, j); @/
    /@ assert \forall integer c, r; can_list(a, c, r, from + 1, j - 1) ==>
         can_list(a, c, r, from, j); @/
  }

  /@ requires ends_in_blocks(g, a);
     terminates \true; assigns \nothing;
     ensures parts_beneath(g, a); @/
  void lemma_parts_beneath(berge_edge_list g, berge_block_answer a)
  {
    lemma_list_beneath(a, 0, g.n);
    /@ assert split: \forall integer c, r, x, f, \list<integer> S;
         falls_off(g, a, c, r, x, f) && lists_beneath(a, c, r, S, 0, g.n) ==> splits(g, S, x, f); @/
    /@ assert listed: \forall integer c, r, x, f, u, v; falls_off(g, a, c, r, x, f) &&
         can_list(a, c, r, 0, g.n) && 0 <= u < g.n && 0 <= v < g.n &&
         beneath(a, c, r, u) != beneath(a, c, r, v) ==> separated(g, x, f, u, v); @/
  }

  /@ requires all_hang(g, a);
     terminates \true; assigns \nothing;
     ensures level: blocks_are_level(g, a);
     ensures block: \forall integer c, u, v; across(g, a, c, u, v) ==>
       beneath(a, c, -1, u) != beneath(a, c, -1, v);
     ensures root: \forall integer u, v; two_roots(g, a, u, v) ==>
       beneath(a, -1, u, u) != beneath(a, -1, u, v); @/
  void lemma_beneath(berge_edge_list g, berge_block_answer a)
  {
    lemma_top(g, a, a.blocks);
    lemma_top_before(g, a, a.blocks);
  }

  /@ requires ends_in_blocks(g, a) && blocks_are_level(g, a);
     terminates \true; assigns \nothing;
     ensures head: \forall integer c; falls_off(g, a, c, -1, a.head[c], -1);
     ensures edge: \forall integer c, f; is_alone(g, a, c, f) ==> falls_off(g, a, c, -1, -1, f);
     ensures root: \forall integer r; falls_off(g, a, -1, r, -1, -1); @/
  void lemma_falls_off(berge_edge_list g, berge_block_answer a)
  {
  }

  /@ requires ends_in_blocks(g, a) && all_hang(g, a);
     terminates \true; assigns \nothing;
     ensures heads: heads_separate(g, a);
     ensures edges: lone_edges_separate(g, a);
     ensures roots: roots_are_apart(g, a); @/
  void lemma_block_tree(berge_edge_list g, berge_block_answer a)
  {
    lemma_parts_beneath(g, a);
    lemma_beneath(g, a);
    lemma_falls_off(g, a);
  }
*/

#endif
