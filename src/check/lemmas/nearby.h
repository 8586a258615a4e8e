/* Lemmas: no walk leaves a ball while the ball covers it, and the tree attains the distances. */
#ifndef BERGE_CHECK_LEMMAS_NEARBY_H
#define BERGE_CHECK_LEMMAS_NEARBY_H

#include "../spec/nearby.h"

/*@
  // What accounts for a way to u accounts for it with one more edge.
  predicate steps_accounted{L}(berge_edge_table g, berge_edge_lists a, berge_ball b,
                               integer radius) =
    \forall integer e, u, v, weight;
      passes(g, a, e, u, v) && accounts_for(b, radius, u, weight) ==>
        accounts_for(b, radius, v, weight + number(a.weight, e));
*/

/*@ ghost
  /@ requires all_in_range(g, a, wide_value(least)) && lists_every_edge(g, a);
     requires all_scanned(g, a, wide_value(least), b, wide_value(radius), b.count);
     terminates \true; assigns \nothing;
     ensures steps_accounted(g, a, b, wide_value(radius)); @/
  void lemma_steps(berge_edge_table g, berge_edge_lists a, wide least, berge_ball b, wide radius)
  {
    /@ assert heavy: \forall integer e, u, v; leads(g, e, u, v) ==>
         0 <= wide_value(least) <= number(a.weight, e) && other_end(g, e, u) == v; @/
    /@ assert scanned: \forall integer u; is_listed(b, u) ==>
         is_scanned(g, a, wide_value(least), b, wide_value(radius), b.place[u]); @/
    /@ assert in_slot: \forall integer e, u, slot; is_listed(b, u) && holds_at(a, u, e, slot) &&
         covers(b.extent, wide_value(radius), number(b.distance, b.place[u]) + wide_value(least)) ==>
           edge_accounted(g, a, b, wide_value(radius), b.place[u], e); @/
    /@ assert in_list: \forall integer e, u, v; is_listed(b, u) && leads(g, e, u, v) &&
         covers(b.extent, wide_value(radius), number(b.distance, b.place[u]) + wide_value(least)) ==>
           edge_accounted(g, a, b, wide_value(radius), b.place[u], e); @/
    /@ assert from_listed: \forall integer e, u, v; is_listed(b, u) && passes(g, a, e, u, v) ==>
         accounts_for(b, wide_value(radius), v,
                      number(b.distance, b.place[u]) + number(a.weight, e)); @/
  }

  /@ requires accounts_for(b, wide_value(radius), start, 0);
     requires steps_accounted(g, a, b, wide_value(radius));
     terminates \true; decreases k; assigns \nothing;
     ensures no_walk_missed(g, a, start, b, wide_value(radius), k); @/
  void lemma_no_walk_missed(berge_edge_table g, berge_edge_lists a, uint32_t start, berge_ball b,
                            wide radius, uint64_t k)
  {
    if (k == 0) return;
    lemma_no_walk_missed(g, a, start, b, radius, k - 1);
    /@ assert last: \forall \list<integer> N, E; is_passage(g, a, N, E, k) ==>
         is_passage(g, a, N, E, k - 1) &&
         passes(g, a, \nth(E, k - 1), \nth(N, k - 1), \nth(N, k)); @/
    /@ assert shorter: \forall \list<integer> N, E;
         \nth(N, 0) == start && is_passage(g, a, N, E, k) ==>
           accounts_for(b, wide_value(radius), \nth(N, k - 1), passage_weight(a, E, k - 1)); @/
    /@ assert longer: \forall \list<integer> N, E;
         \nth(N, 0) == start && is_passage(g, a, N, E, k) ==>
           accounts_for(b, wide_value(radius), \nth(N, k), passage_weight(a, E, k)); @/
  }

  /@ requires starts_at(b, start) && all_branches(g, a, b, b.count) && k < b.count;
     terminates \true; decreases k; assigns \nothing;
     ensures ball_attained(g, a, start, b, k + 1); @/
  void lemma_attained(berge_edge_table g, berge_edge_lists a, uint32_t start, berge_ball b,
                      uint32_t k)
  {
    if (k == 0) {
      /@ assert root: climbs(g, a, start, b, 0, b.depth[0], number(b.distance, 0)); @/
      return;
    }
    lemma_attained(g, a, start, b, k - 1);
    /@ assert branch: is_branch(g, a, b, k); @/
    /@ assert above: climbs(g, a, start, b, b.before[k], b.depth[b.before[k]],
                            number(b.distance, b.before[k])); @/
    /@ assert here: climbs(g, a, start, b, k, b.depth[k], number(b.distance, k)); @/
  }
*/

#endif
