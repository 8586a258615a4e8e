/* Specification: arborescences of least or greatest weight. An undirected edge is an arc each way.
 *
 * proofs/corollaries/Audit.v has the theorems: what these witnesses imply of every rival. */
#ifndef BERGE_CHECK_SPEC_ARBORESCENCE_H
#define BERGE_CHECK_SPEC_ARBORESCENCE_H

#include "edge_table.h"
#include "steps.h"
#include "weights.h"

/* As the root that is asked for: any node may be the root. As the root's parent: it has none. */
#define ANY_ROOT 0xFFFFFFFF
#define NO_ARC 0xFFFFFFFF

/* The claim. Each node but the root has one arc into it, parent[v], from a node of lower depth. So
 * the arcs lead from the root to every node. */

/*@
  predicate is_arc{L}(berge_edge_table g, integer e, integer u, integer v) =
    leads(g.n, g.m, g.source, g.target, g.directed, e, u, v);

  logic integer node_above{L}(berge_edge_table g, uint32_t *parent, integer v) =
    other_end(g.source, g.target, parent[v], v);

  predicate hangs{L}(berge_edge_table g, uint32_t *parent, uint32_t *depth, integer v) =
    is_arc(g, parent[v], node_above(g, parent, v), v) && depth[node_above(g, parent, v)] < depth[v];

  predicate all_hang{L}(berge_edge_table g, integer root, uint32_t *parent, uint32_t *depth,
                        integer k) =
    \forall integer v; 0 <= v < k && v != root ==> hangs(g, parent, depth, v);

  predicate is_arborescence{L}(berge_edge_table g, integer asked, integer root, uint32_t *parent,
                               uint32_t *depth) =
    0 <= root < g.n && (asked == ANY_ROOT || root == asked) && parent[root] == NO_ARC &&
    all_hang(g, root, parent, depth, g.n);

  // The weight of the arcs into the first k nodes.
  logic integer tree_weight{L}(berge_edge_table g, integer root, uint32_t *parent, integer k) =
    k <= 0 ? 0 : tree_weight(g, root, parent, k - 1) + (k - 1 == root ? 0 : g.weight[parent[k - 1]]);

  // What is to be least.
  logic integer cost_of(integer maximize, integer weight) = maximize == 0 ? weight : -weight;
*/

/* The witness: a dual value on each node, and on each of a nested family of sets. Every
 * arborescence enters each of those that lacks its root, and an arc costs at least the duals of all
 * that it enters.
 *
 * The sets are numbered in preorder, so set s holds the sets s .. end[s] - 1. Set 0 holds all. The
 * dual of a set or node is its total or height, less the total of the next set that holds it. */
typedef struct {
  uint32_t count;
  const uint32_t *parent, *end; /* by set */
  const uint32_t *member;       /* by set: one of its nodes */
  const int64_t *total;
  const uint32_t *node_set; /* by node: the smallest set that holds it */
  const int64_t *height;
  const uint32_t *edge_set; /* by edge: a set that holds both ends */
} berge_dual_sets;

/* clang-format off */
#define READABLE_SETS(S) \
  (READABLE((S).parent, (S).count) && READABLE((S).end, (S).count) && READABLE((S).total, (S).count))
/* clang-format on */

/*@
  predicate encloses{L}(berge_dual_sets S, integer s, integer v) = s <= S.node_set[v] < S.end[s];

  // No set between set t and its parent holds it.
  predicate nests{L}(berge_dual_sets S, integer t) =
    S.parent[t] < t < S.end[t] <= S.end[S.parent[t]] &&
    \forall integer s; S.parent[t] < s < t ==> S.end[s] <= t;

  predicate all_nest{L}(berge_dual_sets S, integer k) = \forall integer t; 0 < t < k ==> nests(S, t);

  predicate may_charge{L}(berge_dual_sets S, integer n, integer t) =
    S.total[S.parent[t]] <= S.total[t] && S.member[t] < n && encloses(S, t, S.member[t]);

  predicate all_charge{L}(berge_dual_sets S, integer n, integer k) =
    \forall integer t; 0 < t < k ==> may_charge(S, n, t);

  predicate is_family{L}(berge_dual_sets S, integer n) =
    0 < S.count && S.parent[0] == 0 && S.end[0] == S.count && S.total[0] == 0 &&
    all_nest(S, S.count) && all_charge(S, n, S.count) && all_below(S.node_set, n, S.count);

  // An arc into v costs at least the duals of v and of the sets that hold v, but for s and above.
  predicate affords{L}(berge_dual_sets S, integer asked, integer s, integer v, integer cost) =
    v == asked || S.height[v] <= S.total[s] + cost;

  predicate edge_affords{L}(berge_edge_table g, integer maximize, integer asked, berge_dual_sets S,
                            integer e) =
    \let u = g.source[e]; \let v = g.target[e]; \let s = S.edge_set[e];
    u < g.n && v < g.n &&
    (u == v ||
     (s < S.count && (s == 0 || (encloses(S, s, u) && encloses(S, s, v))) &&
      affords(S, asked, s, v, cost_of(maximize, g.weight[e])) &&
      (g.directed != 0 || affords(S, asked, s, u, cost_of(maximize, g.weight[e])))));

  predicate all_afford{L}(berge_edge_table g, integer maximize, integer asked, berge_dual_sets S,
                          integer k) =
    \forall integer e; 0 <= e < k ==> edge_affords(g, maximize, asked, S, e);

  // The sum of all duals, less those of the root and of the sets that hold it.
  logic integer dual_bound{L}(berge_dual_sets S, integer n, integer root) =
    total_above(S.height, 0, n) - array_weight(S.total, S.node_set, n) +
    total_above(S.total, 0, S.count) - array_weight(S.total, S.parent, S.count) - S.height[root];

  predicate is_highest{L}(berge_dual_sets S, integer root, integer k) =
    \forall integer v; 0 <= v < k ==> S.height[v] <= S.height[root];

  predicate duals_witness{L}(berge_edge_table g, integer maximize, integer asked, integer root,
                             berge_dual_sets S, integer weight) =
    is_family(S, g.n) && all_afford(g, maximize, asked, S, g.m) &&
    (asked == ANY_ROOT ==> is_highest(S, root, g.n)) &&
    cost_of(maximize, weight) == dual_bound(S, g.n, root);

  // The checker computes in 64 bits, so it also asks this.
  predicate duals_in_range{L}(berge_edge_table g, berge_dual_sets S) =
    (\forall integer e; 0 <= e < g.m ==> within(g.weight[e], WEIGHT_BOUND)) &&
    (\forall integer s; 0 <= s < S.count ==> within(S.total[s], TOTAL_BOUND));
*/

/* The witness that there is none: sets of nodes, marked 1 and 2, that no arc enters. Each would
 * have to hold the root. */

/*@
  predicate stays_out{L}(uint8_t *mark, integer u, integer v) = mark[v] == 0 || mark[u] == mark[v];

  predicate none_enters{L}(berge_edge_table g, uint8_t *mark, integer k) =
    \forall integer e; 0 <= e < k ==> g.source[e] < g.n && g.target[e] < g.n &&
      stays_out(mark, g.source[e], g.target[e]) &&
      (g.directed != 0 || stays_out(mark, g.target[e], g.source[e]));

  predicate has_mark{L}(integer n, uint8_t *mark, integer x) =
    \exists integer v; 0 <= v < n && mark[v] == x;

  predicate closed_witness{L}(berge_edge_table g, integer asked, uint8_t *mark) =
    (\forall integer v; 0 <= v < g.n ==> mark[v] <= 2) && none_enters(g, mark, g.m) &&
    has_mark(g.n, mark, 1) && (asked == ANY_ROOT ==> has_mark(g.n, mark, 2)) &&
    (asked != ANY_ROOT ==> asked < g.n && mark[asked] != 1);
*/

#endif
