/* Lemmas: what holds of each edge holds of each walk, and round a closed one the levels and the
 * potentials cancel. The recursive calls are the induction hypotheses. */
#ifndef BERGE_CHECK_LEMMAS_RATIO_CYCLE_H
#define BERGE_CHECK_LEMMAS_RATIO_CYCLE_H

#include "../spec/ratio_cycle.h"

/*@
  predicate walk_gains_nothing{L}(berge_edge_table g, int64_t *times, integer minimize,
                                  integer weight, integer time, uint32_t *level, int64_t *a,
                                  int64_t *b, \list<integer> N, \list<integer> E, integer k) =
    gains_nothing(minimize, weight, time, level, a, b, \nth(N, 0), \nth(N, k),
                  list_weight(g.weight, E, k), list_weight(times, E, k));
*/

/*@ ghost
  /@ terminates \true; assigns \nothing;
     ensures staying: \forall integer v;
       gains_nothing(minimize, weight, time, level, a, b, v, v, 0, 0);
     ensures joining: \forall integer s, u, v, w1, t1, w2, t2;
       gains_nothing(minimize, weight, time, level, a, b, s, u, w1, t1) &&
       gains_nothing(minimize, weight, time, level, a, b, u, v, w2, t2) ==>
         gains_nothing(minimize, weight, time, level, a, b, s, v, w1 + w2, t1 + t2); @/
  void lemma_joined(int minimize, int64_t weight, int64_t time, const uint32_t *level,
                    const int64_t *a, const int64_t *b)
  {
  }

  /@ requires all_bounded(g, times, minimize, weight, time, level, a, b, g.m);
     terminates \true; assigns \nothing;
     ensures \forall integer e, u, v; steps(g, e, u, v) ==>
       gains_nothing(minimize, weight, time, level, a, b, u, v, g.weight[e], times[e]); @/
  void lemma_bounded_step(berge_edge_table g, const int64_t *times, int minimize, int64_t weight,
                          int64_t time, const uint32_t *level, const int64_t *a, const int64_t *b)
  {
    /@ assert \forall integer e, u, v; steps(g, e, u, v) ==>
         edge_is_bounded(g, times, minimize, weight, time, level, a, b, e); @/
  }

  /@ requires all_bounded(g, times, minimize, weight, time, level, a, b, g.m);
     terminates \true; decreases k; assigns \nothing;
     ensures walks: \forall \list<integer> N, E; is_present_walk(g, N, E, k) ==>
       walk_gains_nothing(g, times, minimize, weight, time, level, a, b, N, E, k);
     ensures cycles: no_cycle_better(g, times, minimize, weight, time, k); @/
  void lemma_no_cycle_better(berge_edge_table g, const int64_t *times, int minimize, int64_t weight,
                             int64_t time, const uint32_t *level, const int64_t *a, const int64_t *b,
                             uint64_t k)
  {
    lemma_joined(minimize, weight, time, level, a, b);
    if (k == 0) {
      /@ assert start: \forall \list<integer> N, E;
           walk_gains_nothing(g, times, minimize, weight, time, level, a, b, N, E, k); @/
      /@ assert empty: is_no_better(minimize, weight, time, 0, 0); @/
      /@ assert none: no_cycle_better(g, times, minimize, weight, time, k); @/
      return;
    }
    lemma_no_cycle_better(g, times, minimize, weight, time, level, a, b, k - 1);
    lemma_bounded_step(g, times, minimize, weight, time, level, a, b);
    /@ assert last: \forall \list<integer> N, E; is_present_walk(g, N, E, k) ==>
         is_present_walk(g, N, E, k - 1) && steps(g, \nth(E, k - 1), \nth(N, k - 1), \nth(N, k)); @/
    /@ assert joined: \forall \list<integer> N, E; is_present_walk(g, N, E, k) ==>
         gains_nothing(minimize, weight, time, level, a, b, \nth(N, 0), \nth(N, k),
                       list_weight(g.weight, E, k - 1) + g.weight[\nth(E, k - 1)],
                       list_weight(times, E, k - 1) + times[\nth(E, k - 1)]); @/
    /@ assert walks: \forall \list<integer> N, E; is_present_walk(g, N, E, k) ==>
         walk_gains_nothing(g, times, minimize, weight, time, level, a, b, N, E, k); @/
    /@ assert closed: \forall \list<integer> N, E;
         is_present_walk(g, N, E, k) && \nth(N, 0) == \nth(N, k) ==> is_no_better(
           minimize, weight, time, list_weight(g.weight, E, k), list_weight(times, E, k)); @/
  }

  /@ requires all_climb(g, level, g.m);
     terminates \true; decreases k; assigns \nothing;
     ensures walks: \forall \list<integer> N, E; is_present_walk(g, N, E, k) ==>
       level[\nth(N, 0)] + k <= level[\nth(N, k)];
     ensures cycles: no_closed_walk(g, k); @/
  void lemma_no_closed_walk(berge_edge_table g, const uint32_t *level, uint64_t k)
  {
    if (k == 0) return;
    lemma_no_closed_walk(g, level, k - 1);
    /@ assert last: \forall \list<integer> N, E; is_present_walk(g, N, E, k) ==>
         is_present_walk(g, N, E, k - 1) && steps(g, \nth(E, k - 1), \nth(N, k - 1), \nth(N, k)); @/
    /@ assert walks: \forall \list<integer> N, E; is_present_walk(g, N, E, k) ==>
         level[\nth(N, 0)] + k <= level[\nth(N, k)]; @/
  }
*/

#endif
