/* Checks an arborescence against a solution of the dual linear program. */
#include "arborescence.h"

#include "shared/arrays.h"
#include "shared/weights.h"

/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(parent, g.n) && READABLE(depth, g.n) && v < g.n;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> hangs(g, parent, depth, v); */
static inline int is_hung(berge_edge_table g, const uint32_t *parent, const uint32_t *depth,
                          uint32_t v)
{
  uint32_t e = parent[v];
  if (e >= g.m) return 0;
  uint32_t from = g.source[e], to = g.target[e];
  if (to != v && (g.directed != 0 || from != v)) return 0;
  uint32_t above = to == v ? from : to;
  return above < g.n && depth[above] < depth[v];
}

/* The first node but the root that does not hang from a higher one; n if there is none. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(parent, g.n) && READABLE(depth, g.n);
    terminates \true; assigns \nothing;
    ensures \result == g.n <==> all_hang(g, root, parent, depth, g.n); */
static uint32_t first_loose(berge_edge_table g, uint32_t root, const uint32_t *parent,
                            const uint32_t *depth)
{
  /*@ loop invariant 0 <= v <= g.n && all_hang(g, root, parent, depth, v);
      loop assigns v; loop variant g.n - v; */
  for (uint32_t v = 0; v < g.n; v++)
    if (v != root && !is_hung(g, parent, depth, v)) return v;
  return g.n;
}

/*@ requires READABLE(g.weight, g.m) && READABLE(parent, g.n);
    requires all_hang(g, root, parent, depth, g.n);
    terminates \true; assigns \nothing;
    ensures wide_value(\result) == tree_weight(g, root, parent, g.n); */
static wide weigh_tree(berge_edge_table g, uint32_t root, const uint32_t *parent)
/*@ ghost (const uint32_t *depth) */
{
  wide sum = wide_of(0);
  /*@ loop invariant 0 <= v <= g.n && sum_of(v, wide_value(sum));
      loop invariant wide_value(sum) == tree_weight(g, root, parent, v);
      loop assigns v, sum; loop variant g.n - v; */
  for (uint32_t v = 0; v < g.n; v++) {
    //@ assert v != root ==> hangs(g, parent, depth, v);
    if (v != root) sum = wide_add(sum, wide_of(g.weight[parent[v]]));
  }
  return sum;
}

berge_verdict berge_verify_arborescence(berge_edge_table g, uint32_t asked, uint32_t root,
                                        const uint32_t *parent, const uint32_t *depth,
                                        int64_t weight)
{
  if (root >= g.n || (asked != ANY_ROOT && root != asked) || parent[root] != NO_ARC)
    return verdict(BERGE_ARBOR_ROOT, 0);
  uint32_t v = first_loose(g, root, parent, depth);
  if (v != g.n) return verdict(BERGE_ARBOR_LOOSE, v);
  wide total = weigh_tree(g, root, parent) /*@ ghost (depth) */;
  if (!wide_equal(total, wide_of(weight))) return verdict(BERGE_ARBOR_WEIGHT, 0);
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ requires READABLE(x, count) && bound >= 0;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> \forall integer i; 0 <= i < count ==> within(x[i], bound); */
static int are_within(const int64_t *x, uint32_t count, int64_t bound)
{
  /*@ loop invariant 0 <= k <= count && \forall integer i; 0 <= i < k ==> within(x[i], bound);
      loop assigns k; loop variant count - k; */
  for (uint32_t k = 0; k < count; k++)
    if (x[k] < -bound || x[k] > bound) return 0;
  return 1;
}

/* The sets that s skips have ended before it, and so need no test. */
/*@ requires READABLE(S.parent, S.count) && READABLE(S.end, S.count);
    requires 0 < t < S.count && all_nest(S, t);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> nests(S, t); */
static int is_nested(berge_dual_sets S, uint32_t t)
{
  uint32_t p = S.parent[t];
  if (p >= t || S.end[t] <= t || S.end[t] > S.end[p]) return 0;
  /*@ loop invariant 0 <= s < t && \forall integer q; s < q < t && p < q ==> S.end[q] <= t;
      loop assigns s; loop variant s; */
  for (uint32_t s = t - 1; s > p; s = S.parent[s]) {
    //@ assert nests(S, s);
    if (S.end[s] > t) return 0;
  }
  return 1;
}

/* The first set that does not nest; 0 if there is none. */
/*@ requires READABLE(S.parent, S.count) && READABLE(S.end, S.count);
    terminates \true; assigns \nothing;
    ensures \result == 0 <==> all_nest(S, S.count);
    ensures \result == 0 ==> \forall integer s; 0 < s < S.count ==> S.parent[s] < s; */
static uint32_t first_not_nested(berge_dual_sets S)
{
  /*@ loop invariant 1 <= t && all_nest(S, t) && \forall integer s; 0 < s < t ==> S.parent[s] < s;
      loop assigns t; loop variant S.count - t; */
  for (uint32_t t = 1; t < S.count; t++)
    if (!is_nested(S, t)) return t;
  return 0;
}

/*@ requires READABLE(S.end, S.count) && READABLE(S.node_set, n) && s < S.count && v < n;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> encloses(S, s, v); */
static inline int is_enclosed(berge_dual_sets S, uint32_t s, uint32_t v) /*@ ghost (uint32_t n) */
{
  uint32_t t = S.node_set[v];
  return s <= t && t < S.end[s];
}

/* The first set that may not have its dual; 0 if there is none. */
/*@ requires READABLE_SETS(S) && READABLE(S.member, S.count) && READABLE(S.node_set, n);
    requires all_nest(S, S.count);
    terminates \true; assigns \nothing;
    ensures \result == 0 <==> all_charge(S, n, S.count); */
static uint32_t first_overcharging(berge_dual_sets S, uint32_t n)
{
  /*@ loop invariant 1 <= t && all_charge(S, n, t);
      loop assigns t; loop variant S.count - t; */
  for (uint32_t t = 1; t < S.count; t++) {
    //@ assert nests(S, t);
    uint32_t v = S.member[t];
    int fair = S.total[S.parent[t]] <= S.total[t] && v < n && is_enclosed(S, t, v) /*@ ghost (n) */;
    //@ assert fair != 0 <==> may_charge(S, n, t);
    if (!fair) return t;
  }
  return 0;
}

/*@ requires READABLE_SETS(S) && READABLE(S.member, S.count) && READABLE(S.node_set, n);
    terminates \true; assigns \nothing;
    ensures \result.rule == BERGE_ACCEPTED <==> is_family(S, n);
    ensures \result.rule == BERGE_ACCEPTED ==> all_below(S.parent, S.count, S.count); */
static berge_verdict check_family(berge_dual_sets S, uint32_t n)
{
  if (S.count == 0 || S.parent[0] != 0 || S.end[0] != S.count || S.total[0] != 0)
    return verdict(BERGE_ARBOR_NESTING, 0);
  uint32_t t = first_not_nested(S);
  if (t != 0) return verdict(BERGE_ARBOR_NESTING, t);
  t = first_overcharging(S, n);
  if (t != 0) return verdict(BERGE_ARBOR_CHARGE, t);
  uint32_t v = first_not_below(S.node_set, n, S.count);
  return v == n ? verdict(BERGE_ACCEPTED, 0) : verdict(BERGE_ARBOR_NO_SET, v);
}

/*@ requires READABLE_TABLE(g) && READABLE(S.end, S.count) && READABLE(S.total, S.count);
    requires READABLE(S.node_set, g.n) && READABLE(S.height, g.n) && READABLE(S.edge_set, g.m);
    requires duals_in_range(g, S) && e < g.m;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> edge_affords(g, maximize, asked, S, e); */
static inline int is_afforded(berge_edge_table g, int maximize, uint32_t asked, berge_dual_sets S,
                              uint32_t e)
{
  uint32_t u = g.source[e], v = g.target[e], s = S.edge_set[e];
  if (u >= g.n || v >= g.n) return 0;
  if (u == v) return 1;
  if (s >= S.count) return 0;
  if (s != 0 && !is_enclosed(S, s, u) /*@ ghost (g.n) */) return 0;
  if (s != 0 && !is_enclosed(S, s, v) /*@ ghost (g.n) */) return 0;
  //@ assert within(g.weight[e], WEIGHT_BOUND) && within(S.total[s], TOTAL_BOUND);
  int64_t w = g.weight[e], most = S.total[s] + (maximize ? -w : w);
  if (v != asked && S.height[v] > most) return 0;
  return g.directed != 0 || u == asked || S.height[u] <= most;
}

/* The first edge that costs too little; m if there is none. */
/*@ requires READABLE_TABLE(g) && READABLE(S.end, S.count) && READABLE(S.total, S.count);
    requires READABLE(S.node_set, g.n) && READABLE(S.height, g.n) && READABLE(S.edge_set, g.m);
    requires duals_in_range(g, S);
    terminates \true; assigns \nothing;
    ensures \result == g.m <==> all_afford(g, maximize, asked, S, g.m); */
static uint32_t first_cheap(berge_edge_table g, int maximize, uint32_t asked, berge_dual_sets S)
{
  /*@ loop invariant 0 <= e <= g.m && all_afford(g, maximize, asked, S, e);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++)
    if (!is_afforded(g, maximize, asked, S, e)) return e;
  return g.m;
}

/* The first node that is higher than the root; n if there is none. */
/*@ requires READABLE(S.height, n) && root < n;
    terminates \true; assigns \nothing;
    ensures \result == n <==> is_highest(S, root, n); */
static uint32_t first_higher(berge_dual_sets S, uint32_t root, uint32_t n)
{
  /*@ loop invariant 0 <= v <= n && is_highest(S, root, v);
      loop assigns v; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++)
    if (S.height[v] > S.height[root]) return v;
  return n;
}

/*@ requires READABLE(S.parent, S.count) && READABLE(S.total, S.count) && READABLE(S.node_set, n);
    requires READABLE(S.height, n) && root < n;
    requires all_below(S.node_set, n, S.count) && all_below(S.parent, S.count, S.count);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> cost_of(maximize, weight) == dual_bound(S, n, root); */
static int attains_dual_bound(berge_dual_sets S, uint32_t n, uint32_t root, int maximize,
                              int64_t weight)
{
  wide under_nodes = weigh_edges(S.total, S.node_set, n) /*@ ghost (S.count) */;
  wide under_sets = weigh_edges(S.total, S.parent, S.count) /*@ ghost (S.count) */;
  wide of_nodes = wide_subtract(sum_above(S.height, 0, n), under_nodes);
  wide of_sets = wide_subtract(sum_above(S.total, 0, S.count), under_sets);
  wide owed = wide_add(merit_of(maximize, wide_of(weight)), wide_of(S.height[root]));
  return wide_equal(wide_add(of_nodes, of_sets), owed);
}

berge_verdict berge_verify_arborescence_duals(berge_edge_table g, int maximize, uint32_t asked,
                                              uint32_t root, berge_dual_sets S, int64_t weight)
{
  if (!are_within(g.weight, g.m, WEIGHT_BOUND) || !are_within(S.total, S.count, TOTAL_BOUND))
    return verdict(BERGE_ARBOR_RANGE, 0);
  berge_verdict family = check_family(S, g.n);
  if (family.rule != BERGE_ACCEPTED) return family;
  uint32_t e = first_cheap(g, maximize, asked, S);
  if (e != g.m) return verdict(BERGE_ARBOR_CHEAP, e);
  uint32_t v = asked == ANY_ROOT ? first_higher(S, root, g.n) : g.n;
  if (v != g.n) return verdict(BERGE_ARBOR_HIGHER, v);
  if (!attains_dual_bound(S, g.n, root, maximize, weight)) return verdict(BERGE_ARBOR_GAP, 0);
  return verdict(BERGE_ACCEPTED, 0);
}

/* The first edge that enters a marked set; m if there is none. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m) && READABLE(mark, g.n);
    terminates \true; assigns \nothing;
    ensures \result == g.m <==> none_enters(g, mark, g.m); */
static uint32_t first_entering(berge_edge_table g, const uint8_t *mark)
{
  /*@ loop invariant 0 <= e <= g.m && none_enters(g, mark, e);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    uint32_t u = g.source[e], v = g.target[e];
    if (u >= g.n || v >= g.n) return e;
    if (mark[u] != mark[v] && (mark[v] != 0 || g.directed == 0)) return e;
  }
  return g.m;
}

/*@ requires READABLE(mark, n);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> (\forall integer v; 0 <= v < n ==> mark[v] <= 2) &&
      has_mark(n, mark, 1) && (asked == ANY_ROOT ==> has_mark(n, mark, 2)) &&
      (asked != ANY_ROOT ==> asked < n && mark[asked] != 1); */
static int has_rootless_set(uint32_t n, uint32_t asked, const uint8_t *mark)
{
  int has_one = 0, has_two = 0;
  /*@ loop invariant 0 <= v <= n && \forall integer u; 0 <= u < v ==> mark[u] <= 2;
      loop invariant (has_one != 0 <==> has_mark(v, mark, 1)) &&
        (has_two != 0 <==> has_mark(v, mark, 2));
      loop assigns v, has_one, has_two; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++) {
    if (mark[v] > 2) return 0;
    if (mark[v] == 1) has_one = 1;
    if (mark[v] == 2) has_two = 1;
  }
  return has_one && (asked == ANY_ROOT ? has_two : asked < n && mark[asked] != 1);
}

berge_verdict berge_verify_closed_sets(berge_edge_table g, uint32_t asked, const uint8_t *mark)
{
  if (!has_rootless_set(g.n, asked, mark)) return verdict(BERGE_ARBOR_MARKS, 0);
  uint32_t e = first_entering(g, mark);
  return e == g.m ? verdict(BERGE_ACCEPTED, 0) : verdict(BERGE_ARBOR_ENTERED, e);
}
