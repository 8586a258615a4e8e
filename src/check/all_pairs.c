/* An arc that offers its head the greatest distance of all, or more, is no shortcut. Nor is any that
 * follows it in a sorted list. */
#include "all_pairs.h"

#include "lemmas/shortest_paths.h"

/*@ requires READABLE(l.head, l.count) && READABLE(l.weight, l.count);
    terminates \true; assigns \nothing;
    ensures \result != 0 ==> ascends(l, n, from, to); */
static int check_list(berge_arc_lists l, uint32_t n, uint32_t from, uint32_t to)
{
  if (from > to || to > l.count) return 0;
  int64_t last = -WEIGHT_BOUND;
  /*@ loop invariant from <= a <= to && ascends(l, n, from, a) && -WEIGHT_BOUND <= last;
      loop invariant \forall integer b; from <= b < a ==> l.weight[b] <= last;
      loop assigns a, last; loop variant to - a; */
  for (uint32_t a = from; a < to; a++) {
    if (l.head[a] >= n || l.weight[a] < last || l.weight[a] > WEIGHT_BOUND) return 0;
    last = l.weight[a];
  }
  return 1;
}

/*@ requires READABLE_LISTS(l, n) && n < UINT32_MAX;
    terminates \true; assigns \nothing;
    ensures \result != 0 ==> \forall integer u; 0 <= u < n ==> is_sorted_list(l, n, u); */
static int check_lists(berge_arc_lists l, uint32_t n)
{
  /*@ loop invariant 0 <= u <= n && \forall integer v; 0 <= v < u ==> is_sorted_list(l, n, v);
      loop assigns u; loop variant n - u; */
  for (uint32_t u = 0; u < n; u++)
    if (!check_list(l, n, l.first[u], l.first[u + 1])) return 0;
  return 1;
}

/*@ requires u < UINT32_MAX && READABLE_LISTS(l, u + 1);
    terminates \true; assigns \nothing;
    ensures \result != 0 ==> has_arc(l, u, v, weight); */
static inline int check_arc(berge_arc_lists l, uint32_t a, uint32_t u, uint32_t v, int64_t weight)
{
  if (a >= l.count || a < l.first[u] || a >= l.first[u + 1]) return 0;
  if (l.head[a] != v || l.weight[a] != weight) return 0;
  //@ assert is_arc(l, a, u, v, weight);
  return 1;
}

int berge_verify_arc_lists(berge_edge_table g, berge_arc_lists l, const uint32_t *forth,
                           const uint32_t *back)
{
  /*@ loop invariant 0 <= e <= g.m && \forall integer f; 0 <= f < e ==> is_listed(g, l, f);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    uint32_t u = g.source[e], v = g.target[e];
    int64_t w = g.weight[e];
    if (u >= g.n || v >= g.n || w < -WEIGHT_BOUND || w > WEIGHT_BOUND) return 0;
    if (!check_arc(l, forth[e], u, v, w)) return 0;
    if (!g.directed && !check_arc(l, back[e], v, u, w)) return 0;
    //@ assert is_listed(g, l, e);
  }
  return check_lists(l, g.n);
}

/*@
  predicate are_at_most{L}(int64_t *distance, integer n, integer top) =
    \forall integer v; 0 <= v < n ==> distance[v] <= top;

  predicate offers_nothing{L}(berge_arc_lists l, int64_t *distance, integer at, integer from,
                              integer to) =
    \forall integer a; from <= a < to ==> distance[l.head[a]] <= at + l.weight[a];

  predicate is_settled{L}(berge_arc_lists l, int64_t *distance, integer u) =
    distance[u] == UNREACHED || offers_nothing(l, distance, distance[u], l.first[u], l.first[u + 1]);
*/

/*@ requires READABLE(distance, n);
    terminates \true; assigns \nothing;
    ensures are_at_most(distance, n, \result); */
static int64_t greatest(const int64_t *distance, uint32_t n)
{
  int64_t top = 0;
  /*@ loop invariant 0 <= v <= n && are_at_most(distance, v, top);
      loop assigns v, top; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++) top = distance[v] > top ? distance[v] : top;
  return top;
}

/* Whether no arc of a list is a shortcut, if its tail lies at the distance `at`. */
/*@ requires READABLE(l.head, l.count) && READABLE(l.weight, l.count) && READABLE(distance, n);
    requires ascends(l, n, from, to) && are_at_most(distance, n, top) && within(at, TOTAL_BOUND);
    terminates \true; assigns \nothing;
    ensures \result != 0 ==> offers_nothing(l, distance, at, from, to); */
static inline int check_offers(berge_arc_lists l, const int64_t *distance, int64_t at, int64_t top,
                               uint32_t from, uint32_t to) /*@ ghost (uint32_t n) */
{
  /*@ loop invariant from <= a <= to && offers_nothing(l, distance, at, from, a);
      loop assigns a; loop variant to - a; */
  for (uint32_t a = from; a < to; a++) {
    int64_t offer = at + l.weight[a];
    if (offer >= top) return 1;
    if (offer < distance[l.head[a]]) return 0;
  }
  return 1;
}

/* The first node that a shortcut leaves; n if there is none. */
/*@ requires READABLE_LISTS(l, n) && READABLE(distance, n) && n < UINT32_MAX;
    requires distances_in_range(distance, n);
    requires \forall integer u; 0 <= u < n ==> is_sorted_list(l, n, u);
    terminates \true; assigns \nothing;
    ensures \result == n ==> \forall integer u; 0 <= u < n ==> is_settled(l, distance, u); */
static uint32_t first_unsettled(berge_arc_lists l, uint32_t n, const int64_t *distance)
{
  int64_t top = greatest(distance, n);
  /*@ loop invariant 0 <= u <= n && \forall integer v; 0 <= v < u ==> is_settled(l, distance, v);
      loop assigns u; loop variant n - u; */
  for (uint32_t u = 0; u < n; u++) {
    //@ assert is_sorted_list(l, n, u);
    if (distance[u] == UNREACHED) continue;
    if (!check_offers(l, distance, distance[u], top, l.first[u], l.first[u + 1]) /*@ ghost (n) */)
      return u;
  }
  return n;
}

/*@ ghost
  /@ requires \forall integer e; 0 <= e < g.m ==> is_listed(g, l, e);
     requires \forall integer u; 0 <= u < g.n ==> is_settled(l, distance, u);
     terminates \true; assigns \nothing;
     ensures all_relaxed(g, distance, g.m); @/
  void lemma_all_relaxed(berge_edge_table g, berge_arc_lists l, const int64_t *distance)
  {
    /@ assert \forall integer u, v, w; is_settled(l, distance, u) && has_arc(l, u, v, w) ==>
         no_shortcut(distance[u], w, distance[v]); @/
    /@ assert \forall integer e; is_listed(g, l, e) ==>
         is_settled(l, distance, g.source[e]) && is_settled(l, distance, g.target[e]); @/
    /@ assert \forall integer e; is_listed(g, l, e) ==> relaxed(g, distance, e); @/
  }
*/

berge_verdict berge_verify_tree_by_lists(berge_edge_table g, berge_arc_lists l, uint32_t start,
                                         const int64_t *distance, const uint32_t *parent,
                                         const uint32_t *depth)
{
  berge_verdict root = berge_verify_first_edges(g, start, distance, depth, 0);
  if (root.rule != BERGE_ACCEPTED) return root;
  uint32_t u = first_unsettled(l, g.n, distance);
  if (u != g.n) return verdict(BERGE_DISTANCE_SHORTCUT, u);
  //@ ghost lemma_all_relaxed(g, l, distance);
  berge_verdict tree = berge_verify_last_edges_and_tree(g, start, distance, parent, depth, g.m);
  if (tree.rule != BERGE_ACCEPTED) return tree;

  //@ ghost lemma_no_walk_shorter(g, start, distance, UINT64_MAX);
  //@ ghost lemma_traces_back(g, start, distance, parent, depth, UINT64_MAX);
  return verdict(BERGE_ACCEPTED, 0);
}
