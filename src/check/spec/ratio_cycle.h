/* Specification: the cycle of least or greatest weight over time.
 *
 * Each edge has a weight and a time. A rival is a closed walk, given as mathematical lists of its nodes
 * and its edges. Ratios are compared by multiplying out, so nothing is divided. */
#ifndef BERGE_CHECK_SPEC_RATIO_CYCLE_H
#define BERGE_CHECK_SPEC_RATIO_CYCLE_H

#include "cycles.h"
#include "edge_table.h"
#include "present.h"
#include "weights.h"

/* 2^61: three numbers of this size can be added safely. */
#define RATIO_BOUND 0x2000000000000000

/* The claims. */

/*@
  predicate steps{L}(berge_edge_table g, integer e, integer u, integer v) =
    leads(g.n, g.m, g.source, g.target, g.directed, e, u, v) && is_present(g.weight[e]);

  // The first k edges of the list E lead from node to node of the list N.
  predicate is_present_walk{L}(berge_edge_table g, \list<integer> N, \list<integer> E, integer k) =
    \forall integer i; 0 <= i < k ==> steps(g, \nth(E, i), \nth(N, i), \nth(N, i + 1));

  // For positive times, this says that w / t is no better than weight / time.
  predicate is_no_better(integer minimize, integer weight, integer time, integer w, integer t) =
    merit(minimize, time * w - weight * t) <= 0;

  // A cycle has under 2^32 edges; this speaks of all closed walks of up to `longest`.
  predicate no_cycle_better{L}(berge_edge_table g, int64_t *times, integer minimize, integer weight,
                               integer time, integer longest) =
    \forall \list<integer> N, E, integer k;
      0 <= k <= longest && is_present_walk(g, N, E, k) && \nth(N, 0) == \nth(N, k) ==>
        is_no_better(minimize, weight, time, list_weight(g.weight, E, k), list_weight(times, E, k));

  predicate all_present{L}(int64_t *weight, integer m, uint32_t *edges, integer length) =
    \forall integer i; 0 <= i < length ==> edges[i] < m && is_present(weight[edges[i]]);

  predicate is_timed_cycle{L}(berge_edge_table g, int64_t *times, uint32_t *nodes, uint32_t *edges,
                              integer length, integer weight, integer time) =
    is_cycle(g.n, g.m, g.source, g.target, g.directed, nodes, edges, length) &&
    all_present(g.weight, g.m, edges, length) && time > 0 &&
    array_weight(g.weight, edges, length) == weight && array_weight(times, edges, length) == time;

  predicate no_closed_walk{L}(berge_edge_table g, integer longest) =
    \forall \list<integer> N, E, integer k;
      0 < k <= longest && is_present_walk(g, N, E, k) ==> \nth(N, 0) != \nth(N, k);
*/

/* The witnesses. Levels never fall along an edge, so a cycle stays on one level. There, node v has the
 * potential a[v] - b[v] * weight / time, and no edge gains more than the potentials allow. Without a
 * cycle, the level rises along every edge. */

/*@
  predicate are_small{L}(int64_t *a, int64_t *b, integer u, integer v, integer w, integer t) =
    within(a[u], RATIO_BOUND) && within(a[v], RATIO_BOUND) && within(w, RATIO_BOUND) &&
    within(b[u], RATIO_BOUND) && within(b[v], RATIO_BOUND) && within(t, RATIO_BOUND);

  // Of going from u to v with the weight w in the time t.
  predicate gains_nothing{L}(integer minimize, integer weight, integer time, uint32_t *level,
                             int64_t *a, int64_t *b, integer u, integer v, integer w, integer t) =
    level[u] < level[v] || (level[u] == level[v] &&
      is_no_better(minimize, weight, time, w + a[u] - a[v], t + b[u] - b[v]));

  predicate arc_is_bounded{L}(integer minimize, integer weight, integer time, uint32_t *level,
                              int64_t *a, int64_t *b, integer u, integer v, integer w, integer t) =
    gains_nothing(minimize, weight, time, level, a, b, u, v, w, t) &&
    (level[u] == level[v] ==> are_small(a, b, u, v, w, t));

  predicate edge_is_bounded{L}(berge_edge_table g, int64_t *times, integer minimize, integer weight,
                               integer time, uint32_t *level, int64_t *a, int64_t *b, integer e) =
    g.source[e] < g.n && g.target[e] < g.n && is_present(g.weight[e]) ==>
      arc_is_bounded(minimize, weight, time, level, a, b, g.source[e], g.target[e], g.weight[e],
                     times[e]) &&
      (g.directed == 0 ==> arc_is_bounded(minimize, weight, time, level, a, b, g.target[e],
                                          g.source[e], g.weight[e], times[e]));

  predicate all_bounded{L}(berge_edge_table g, int64_t *times, integer minimize, integer weight,
                           integer time, uint32_t *level, int64_t *a, int64_t *b, integer m) =
    \forall integer e; 0 <= e < m ==>
      edge_is_bounded(g, times, minimize, weight, time, level, a, b, e);

  predicate all_climb{L}(berge_edge_table g, uint32_t *level, integer m) =
    \forall integer e;
      0 <= e < m && g.source[e] < g.n && g.target[e] < g.n && is_present(g.weight[e]) ==>
        g.directed != 0 && level[g.source[e]] < level[g.target[e]];
*/

#endif
