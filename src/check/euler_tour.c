/* Follows a trail; or counts degrees, and looks for an edge between two sides. */
#include "euler_tour.h"

#include "lemmas/euler_tour.h"
#include "shared/arrays.h"

/* The first position whose edge does not lead on; m if there is none. */
/*@ requires READABLE_LIST(g) && g.m < UINT32_MAX;
    requires READABLE(nodes, g.m + 1) && READABLE(edges, g.m);
    terminates \true; assigns \nothing;
    ensures \result == g.m <==> is_walk(g, directed, nodes, edges, g.m);
    ensures \result == g.m ==> all_below(edges, g.m, g.m); */
static uint32_t first_bad_step(berge_edge_list g, int directed, const uint32_t *nodes,
                               const uint32_t *edges)
{
  /*@ loop invariant 0 <= i <= g.m && is_walk(g, directed, nodes, edges, i);
      loop invariant all_below(edges, i, g.m);
      loop assigns i; loop variant g.m - i; */
  for (uint32_t i = 0; i < g.m; i++) {
    uint32_t e = edges[i], u = nodes[i], v = nodes[i + 1];
    if (e >= g.m) return i;
    uint32_t s = g.source[e], t = g.target[e];
    /* Which end comes first cannot be predicted, so sums take the place of branches. */
    if ((uint64_t)s + t != (uint64_t)u + v || (s == u) + (t == (directed ? v : u)) == 0) return i;
  }
  return g.m;
}

/* The first edge that is not listed exactly once; m if there is none. */
/*@ requires READABLE(edges, m) && all_below(edges, m, m) && WRITABLE(taken, m);
    terminates \true; assigns taken[0 .. m - 1];
    ensures STILL_WRITTEN;
    ensures \result == m <==> takes_each_once(edges, m); */
static uint32_t first_not_once(uint32_t m, const uint32_t *edges, uint8_t *taken)
{
  clear_bytes(taken, m);
  /*@ loop invariant 0 <= i <= m && WRITTEN(taken, m) && STILL_WRITTEN;
      loop invariant count: \forall integer e; 0 <= e < m ==>
        taken[e] == \min(uses(edges, e, i), 2);
      loop assigns i, taken[0 .. m - 1]; loop variant m - i; */
  for (uint32_t i = 0; i < m; i++) {
    uint8_t *count = &taken[edges[i]];
    *count = *count == 0 ? 1 : 2;
  }
  /*@ loop invariant 0 <= e <= m;
      loop invariant once: \forall integer f; 0 <= f < e ==> uses(edges, f, m) == 1;
      loop assigns e; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++)
    if (taken[e] != 1) return e;
  return m;
}

/*@ terminates \true; assigns \nothing;
    ensures \result == (directed != 0 ? (surplus != 0 ? 1 : 0) : (surplus % 2 != 0 ? 1 : 0)); */
static inline int is_unbalanced(int directed, int64_t surplus)
{
  return directed ? surplus != 0 : surplus % 2 != 0;
}

/*@ requires READABLE_LIST(g);
    terminates \true; assigns \nothing;
    ensures \result == surplus(g, v, g.m); */
static int64_t surplus_of(berge_edge_list g, uint32_t v)
{
  int64_t sum = 0;
  /*@ loop invariant 0 <= e <= g.m && -e <= sum <= e && sum == surplus(g, v, e);
      loop assigns e, sum; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) sum += (g.source[e] == v) - (g.target[e] == v);
  return sum;
}

berge_verdict berge_verify_euler_trail(berge_edge_list g, int directed, uint32_t start, int closed,
                                       const uint32_t *nodes, const uint32_t *edges, uint8_t *taken)
{
  uint32_t i = first_bad_step(g, directed, nodes, edges);
  if (i != g.m) return verdict(BERGE_EULER_STEP, i);
  uint32_t e = first_not_once(g.m, edges, taken);
  if (e != g.m) return verdict(BERGE_EULER_ONCE, e);
  uint32_t first = nodes[0], last = nodes[g.m];
  if (first != start && (start != ABSENT || g.m == 0)) return verdict(BERGE_EULER_START, 0);
  if (closed) return verdict(first == last ? BERGE_ACCEPTED : BERGE_EULER_CLOSED, 0);
  if (first == last || !is_unbalanced(directed, surplus_of(g, first)))
    return verdict(BERGE_EULER_CLOSED, 0);
  //@ ghost lemma_balance(g, directed);
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ predicate tallies{L}(berge_edge_list g, int64_t *tally, integer j) =
      \forall integer v; 0 <= v < g.n ==> tally[v] == surplus(g, v, j) && -j <= tally[v] <= j; */

/* Finds the surplus of every node. Returns the first edge with an end that is no node, or m. */
/*@ requires READABLE_LIST(g) && WRITABLE(tally, g.n);
    terminates \true; assigns tally[0 .. g.n - 1];
    ensures WRITTEN(tally, g.n) && STILL_WRITTEN;
    ensures \result == g.m <==> ends_exist(g, g.m);
    ensures \result == g.m ==> tallies(g, tally, g.m); */
static uint32_t tally_surpluses(berge_edge_list g, int64_t *tally)
{
  /*@ loop invariant 0 <= v <= g.n && WRITTEN(tally, v) && STILL_WRITTEN;
      loop invariant \forall integer u; 0 <= u < v ==> tally[u] == 0;
      loop assigns v, tally[0 .. g.n - 1]; loop variant g.n - v; */
  for (uint32_t v = 0; v < g.n; v++) tally[v] = 0;
  /*@ loop invariant 0 <= e <= g.m && WRITTEN(tally, g.n) && STILL_WRITTEN && ends_exist(g, e);
      loop invariant tally: tallies(g, tally, e);
      loop assigns e, tally[0 .. g.n - 1]; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    uint32_t s = g.source[e], t = g.target[e];
    if (s >= g.n || t >= g.n) return e;
    tally[s]++;
    tally[t]--;
  }
  return g.m;
}

/* The first node whose mark is wrong; n if there is none. */
/*@ requires READABLE(mark, g.n) && READABLE(tally, g.n) && tallies(g, tally, g.m);
    terminates \true; assigns \nothing;
    ensures \result == g.n <==> marks_unbalanced(g, directed, mark, g.n); */
static uint32_t first_wrong_mark(berge_edge_list g, int directed, const uint8_t *mark,
                                 const int64_t *tally)
{
  /*@ loop invariant 0 <= v <= g.n && marks_unbalanced(g, directed, mark, v);
      loop assigns v; loop variant g.n - v; */
  for (uint32_t v = 0; v < g.n; v++)
    if (mark[v] != is_unbalanced(directed, tally[v])) return v;
  return g.n;
}

/* The demands of all nodes, counted up to 3. */
/*@ requires READABLE(tally, g.n) && tallies(g, tally, g.m);
    terminates \true; assigns \nothing;
    ensures \result == \min(demands(g, directed, start, g.n), 3); */
static int64_t count_demands(berge_edge_list g, int directed, uint32_t start, const int64_t *tally)
{
  int64_t sum = 0;
  /*@ loop invariant 0 <= v <= g.n && 0 <= sum == \min(demands(g, directed, start, v), 3);
      loop assigns v, sum; loop variant g.n - v; */
  for (uint32_t v = 0; v < g.n; v++) {
    int64_t surplus = tally[v];
    if (directed && surplus > 0)
      sum += surplus;
    else if (v == start || (!directed && surplus % 2 != 0))
      sum++;
    if (sum > 3) sum = 3;
  }
  return sum;
}

/* The first node whose side is above `most`; n if there is none. */
/*@ requires READABLE(side, n);
    terminates \true; assigns \nothing;
    ensures \result == n <==> all_at_most(side, n, most); */
static uint32_t first_side_above(uint32_t n, const uint8_t *side, uint8_t most)
{
  /*@ loop invariant 0 <= v <= n && all_at_most(side, v, most);
      loop assigns v; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++)
    if (side[v] > most) return v;
  return n;
}

/*@ requires READABLE_LIST(g) && READABLE(side, g.n) && ends_exist(g, g.m);
    terminates \true; assigns \nothing;
    ensures \result.rule == BERGE_ACCEPTED <==> two_sides(g, start, side); */
static berge_verdict check_sides(berge_edge_list g, uint32_t start, const uint8_t *side)
{
  int on_zero = 0, on_one = 0;
  /*@ loop invariant 0 <= e <= g.m && none_crosses(g, side, e);
      loop invariant zero: on_zero != 0 <==> has_edge_on(g, side, 0, e);
      loop invariant one: on_one != 0 <==> has_edge_on(g, side, 1, e);
      loop assigns e, on_zero, on_one; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    uint8_t s = side[g.source[e]];
    if (s != side[g.target[e]]) return verdict(BERGE_EULER_CROSSING, e);
    on_zero = s == 0 ? 1 : on_zero;
    on_one = s == 1 ? 1 : on_one;
  }
  if (start < g.n && side[start] == 0) on_zero = 1;
  return verdict(on_zero && on_one ? BERGE_ACCEPTED : BERGE_EULER_ONE_SIDE, 0);
}

berge_verdict berge_verify_no_euler_trail(berge_edge_list g, int directed, uint32_t start,
                                          const uint8_t *mark, const uint8_t *side, int64_t *tally)
{
  uint32_t e = tally_surpluses(g, tally);
  if (e != g.m) return verdict(BERGE_EULER_NO_NODE, e);
  uint32_t v = first_wrong_mark(g, directed, mark, tally);
  if (v != g.n) return verdict(BERGE_EULER_MARK, v);
  if (first_side_above(g.n, side, 0) == g.n) {
    int64_t ends = count_demands(g, directed, start, tally);
    if (ends <= (directed ? 1 : 2)) return verdict(BERGE_EULER_DEGREES, 0);
    //@ ghost lemma_too_many_ends(g, directed, start);
    return verdict(BERGE_ACCEPTED, 0);
  }
  v = first_side_above(g.n, side, 1);
  if (v != g.n) return verdict(BERGE_EULER_SIDE, v);
  berge_verdict sides = check_sides(g, start, side);
  if (sides.rule != BERGE_ACCEPTED) return sides;
  //@ ghost lemma_two_sides(g, directed, start, side);
  return verdict(BERGE_ACCEPTED, 0);
}
