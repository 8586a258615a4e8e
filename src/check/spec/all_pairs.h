/* Specification: a graph's arcs in lists by tail, each from the lightest to the heaviest. The claim
 * about a tree is that of shortest_paths.h. */
#ifndef BERGE_CHECK_SPEC_ALL_PAIRS_H
#define BERGE_CHECK_SPEC_ALL_PAIRS_H

#include "shortest_paths.h"

/* The arcs that leave u are first[u] .. first[u + 1] - 1, of `count` in all. */
typedef struct {
  uint32_t count;
  const uint32_t *first, *head;
  const int64_t *weight;
} berge_arc_lists;

/* clang-format off */
#define READABLE_LISTS(l, n) \
  (READABLE((l).first, (n) + 1) && READABLE((l).head, (l).count) && READABLE((l).weight, (l).count))
/* clang-format on */

/*@
  predicate ascends{L}(berge_arc_lists l, integer n, integer from, integer to) =
    from <= to <= l.count &&
    (\forall integer a; from <= a < to ==> l.head[a] < n && within(l.weight[a], WEIGHT_BOUND)) &&
    \forall integer a, b; from <= a <= b < to ==> l.weight[a] <= l.weight[b];

  predicate is_sorted_list{L}(berge_arc_lists l, integer n, integer u) =
    ascends(l, n, l.first[u], l.first[u + 1]);

  predicate is_arc{L}(berge_arc_lists l, integer a, integer u, integer v, integer weight) =
    l.first[u] <= a < l.first[u + 1] && l.head[a] == v && l.weight[a] == weight;

  predicate has_arc{L}(berge_arc_lists l, integer u, integer v, integer weight) =
    \exists integer a; is_arc(l, a, u, v, weight);

  predicate is_listed{L}(berge_edge_table g, berge_arc_lists l, integer e) =
    sound_edge(g, e) && has_arc(l, g.source[e], g.target[e], g.weight[e]) &&
    (g.directed == 0 ==> has_arc(l, g.target[e], g.source[e], g.weight[e]));

  // The lists are sorted, and have every way along every edge.
  predicate lists_graph{L}(berge_edge_table g, berge_arc_lists l) =
    (\forall integer u; 0 <= u < g.n ==> is_sorted_list(l, g.n, u)) &&
    \forall integer e; 0 <= e < g.m ==> is_listed(g, l, e);
*/

#endif
