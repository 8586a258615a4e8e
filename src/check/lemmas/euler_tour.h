/* Lemmas: a trail leaves each node as often as it enters it, but for its two ends; and it never
 * changes sides.
 *
 * Each ghost function is a lemma, and its recursive call is the induction hypothesis. */
#ifndef BERGE_CHECK_LEMMAS_EULER_TOUR_H
#define BERGE_CHECK_LEMMAS_EULER_TOUR_H

#include "../spec/euler_tour.h"

/*@
  // As `surplus`, with each edge counted as often as it occurs among the first k of E.
  logic integer taken_surplus{L}(berge_edge_list g, \list<integer> E, integer k, integer v,
                                 integer j) =
    j <= 0 ? 0 : taken_surplus(g, E, k, v, j - 1) +
      (g.source[j - 1] == v ? times(E, j - 1, k) : 0) -
      (g.target[j - 1] == v ? times(E, j - 1, k) : 0);

  logic integer gain{L}(berge_edge_list g, integer e, integer v) =
    (g.source[e] == v ? 1 : 0) - (g.target[e] == v ? 1 : 0);

  // The surplus that a walk from s to t gives v. An edge taken backwards changes it by 2.
  predicate is_walk_surplus(integer directed, integer s, integer t, integer v, integer x) =
    \let rest = x - (s == v ? 1 : 0) + (t == v ? 1 : 0); directed != 0 ? rest == 0 : rest % 2 == 0;

  // The first k steps have the surplus of a walk.
  predicate walked{L}(berge_edge_list g, integer directed, \list<integer> N, \list<integer> E,
                      integer v, integer k) =
    is_euler_trail(g, directed, N, E) ==>
      is_walk_surplus(directed, \nth(N, 0), \nth(N, k), v, taken_surplus(g, E, k, v, g.m));

  predicate balances{L}(berge_edge_list g, integer directed) =
    \forall \list<integer> N, E, integer v; is_euler_trail(g, directed, N, E) ==>
      is_walk_surplus(directed, \nth(N, 0), \nth(N, g.m), v, surplus(g, v, g.m));
*/

/*@ ghost
  /@ terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> E, integer v; taken_surplus(g, E, 0, v, j) == 0; @/
  void lemma_none_taken(berge_edge_list g, uint32_t j)
  {
    if (j > 0) lemma_none_taken(g, j - 1);
  }

  /@ requires next == k + 1;
     terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> E, integer v; taken_surplus(g, E, next, v, j) ==
       taken_surplus(g, E, k, v, j) + (0 <= \nth(E, k) < j ? gain(g, \nth(E, k), v) : 0); @/
  void lemma_one_more(berge_edge_list g, uint32_t k, uint32_t next, uint32_t j)
  {
    if (j > 0) lemma_one_more(g, k, next, j - 1);
  }

  /@ requires j <= g.m;
     terminates \true; decreases j; assigns \nothing;
     ensures \forall \list<integer> N, E, integer v; is_euler_trail(g, directed, N, E) ==>
       taken_surplus(g, E, g.m, v, j) == surplus(g, v, j); @/
  void lemma_all_taken(berge_edge_list g, int directed, uint32_t j)
  {
    if (j > 0) lemma_all_taken(g, directed, j - 1);
  }

  /@ requires k < g.m && next == k + 1;
     terminates \true; assigns \nothing;
     ensures \forall \list<integer> N, E, integer v; walked(g, directed, N, E, v, k) ==>
       walked(g, directed, N, E, v, next); @/
  void lemma_step(berge_edge_list g, int directed, uint32_t k, uint32_t next)
  {
    lemma_one_more(g, k, next, g.m);
    /@ assert step: \forall \list<integer> N, E; is_euler_trail(g, directed, N, E) ==>
         takes(g, directed, \nth(E, k), \nth(N, k), \nth(N, next)); @/
  }

  /@ requires k <= g.m;
     terminates \true; decreases k; assigns \nothing;
     ensures \forall \list<integer> N, E, integer v; walked(g, directed, N, E, v, k); @/
  void lemma_walk(berge_edge_list g, int directed, uint32_t k)
  {
    if (k == 0) {
      lemma_none_taken(g, g.m);
      return;
    }
    lemma_walk(g, directed, k - 1);
    lemma_step(g, directed, k - 1, k);
  }

  /@ terminates \true; assigns \nothing;
     ensures balances(g, directed); @/
  void lemma_balance(berge_edge_list g, int directed)
  {
    lemma_walk(g, directed, g.m);
    lemma_all_taken(g, directed, g.m);
    /@ assert \forall \list<integer> N, E, integer v; is_euler_trail(g, directed, N, E) &&
         walked(g, directed, N, E, v, g.m) ==>
           is_walk_surplus(directed, \nth(N, 0), \nth(N, g.m), v, surplus(g, v, g.m)); @/
  }

  /@ requires balances(g, directed);
     terminates \true; decreases k; assigns \nothing;
     ensures \forall \list<integer> N, E; is_euler_trail(g, directed, N, E) &&
       (start == ABSENT || \nth(N, 0) == start) ==> demands(g, directed, start, k) <=
         (0 <= \nth(N, 0) < k ? 1 : 0) + (directed == 0 && 0 <= \nth(N, g.m) < k ? 1 : 0); @/
  void lemma_demands(berge_edge_list g, int directed, uint32_t start, uint32_t k)
  {
    if (k > 0) lemma_demands(g, directed, start, k - 1);
  }

  /@ requires too_many_ends(g, directed, start);
     terminates \true; assigns \nothing;
     ensures no_euler_trail(g, directed, start); @/
  void lemma_too_many_ends(berge_edge_list g, int directed, uint32_t start)
  {
    lemma_balance(g, directed);
    lemma_demands(g, directed, start, g.n);
  }

  /@ requires none_crosses(g, side, g.m) && k <= g.m;
     terminates \true; decreases k; assigns \nothing;
     ensures node: \forall \list<integer> N, E; is_euler_trail(g, directed, N, E) ==>
       side[\nth(N, k)] == side[\nth(N, 0)];
     ensures edge: \forall \list<integer> N, E, integer e; is_euler_trail(g, directed, N, E) &&
       side[g.source[e]] != side[\nth(N, 0)] ==> times(E, e, k) == 0; @/
  void lemma_stays(berge_edge_list g, int directed, const uint8_t *side, uint32_t k)
  {
    if (k > 0) lemma_stays(g, directed, side, k - 1);
  }

  /@ requires two_sides(g, start, side);
     terminates \true; assigns \nothing;
     ensures no_euler_trail(g, directed, start); @/
  void lemma_two_sides(berge_edge_list g, int directed, uint32_t start, const uint8_t *side)
  {
    lemma_stays(g, directed, side, g.m);
  }
*/

#endif
