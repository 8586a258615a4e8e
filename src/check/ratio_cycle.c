/* Checks a cycle against levels and potentials on the nodes, or that there is none. */
#include "ratio_cycle.h"

#include "lemmas/ratio_cycle.h"
#include "shared/present.h"
#include "shared/weights.h"

/* The first position that names no edge, or a removed one; length if there is none. */
/*@ requires READABLE(weight, m) && READABLE(edges, length);
    terminates \true; assigns \nothing;
    ensures \result == length <==> all_present(weight, m, edges, length); */
static uint32_t first_absent(const int64_t *weight, uint32_t m, const uint32_t *edges,
                             uint32_t length)
{
  /*@ loop invariant 0 <= i <= length && all_present(weight, m, edges, i);
      loop assigns i; loop variant length - i; */
  for (uint32_t i = 0; i < length; i++)
    if (edges[i] >= m || !weight_is_present(weight[edges[i]])) return i;
  return length;
}

/*@ terminates \true; assigns \nothing;
    ensures \result != 0 <==> within(x, RATIO_BOUND); */
static int is_small(int64_t x)
{
  return x >= -RATIO_BOUND && x <= RATIO_BOUND;
}

/*@ terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_no_better(minimize, weight, time, w, t); */
static int ratio_is_no_better(int minimize, int64_t weight, int64_t time, int64_t w, int64_t t)
{
  wide own = wide_product(time, w), best = wide_product(weight, t);
  return minimize ? !wide_less(own, best) : !wide_less(best, own);
}

/*@ requires READABLE(level, n) && READABLE(a, n) && READABLE(b, n) && u < n && v < n;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> arc_is_bounded(minimize, weight, time, level, a, b, u, v, w, t); */
static inline int bounds_arc(int minimize, int64_t weight, int64_t time, const uint32_t *level,
                             const int64_t *a, const int64_t *b, uint32_t u, uint32_t v, int64_t w,
                             int64_t t)
/*@ ghost (uint32_t n) */
{
  if (level[u] != level[v]) return level[u] < level[v];
  int64_t a_u = a[u], a_v = a[v], b_u = b[u], b_v = b[v];
  if (!is_small(a_u) || !is_small(a_v) || !is_small(w)) return 0;
  if (!is_small(b_u) || !is_small(b_v) || !is_small(t)) return 0;
  return ratio_is_no_better(minimize, weight, time, w + a_u - a_v, t + b_u - b_v);
}

/*@ requires READABLE_TABLE(g) && READABLE(times, g.m) && e < g.m;
    requires READABLE(level, g.n) && READABLE(a, g.n) && READABLE(b, g.n);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> edge_is_bounded(g, times, minimize, weight, time, level, a, b, e); */
static int bounds_edge(berge_edge_table g, const int64_t *times, int minimize, int64_t weight,
                       int64_t time, const uint32_t *level, const int64_t *a, const int64_t *b,
                       uint32_t e)
{
  uint32_t u = g.source[e], v = g.target[e];
  int64_t w = g.weight[e], t = times[e];
  if (u >= g.n || v >= g.n || !weight_is_present(w)) return 1;
  if (!bounds_arc(minimize, weight, time, level, a, b, u, v, w, t) /*@ ghost (g.n) */) return 0;
  if (g.directed != 0) return 1;
  return bounds_arc(minimize, weight, time, level, a, b, v, u, w, t) /*@ ghost (g.n) */;
}

/* The first edge that is not bounded; m if there is none. */
/*@ requires READABLE_TABLE(g) && READABLE(times, g.m);
    requires READABLE(level, g.n) && READABLE(a, g.n) && READABLE(b, g.n);
    terminates \true; assigns \nothing;
    ensures \result == g.m <==> all_bounded(g, times, minimize, weight, time, level, a, b, g.m); */
static uint32_t first_gain(berge_edge_table g, const int64_t *times, int minimize, int64_t weight,
                           int64_t time, const uint32_t *level, const int64_t *a, const int64_t *b)
{
  /*@ loop invariant 0 <= e <= g.m && all_bounded(g, times, minimize, weight, time, level, a, b, e);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++)
    if (!bounds_edge(g, times, minimize, weight, time, level, a, b, e)) return e;
  return g.m;
}

/*@ requires READABLE(numbers, m) && READABLE(edges, length) && all_below(edges, length, m);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> array_weight(numbers, edges, length) == total; */
static int sums_to(const int64_t *numbers, const uint32_t *edges, uint32_t length, int64_t total)
/*@ ghost (uint32_t m) */
{
  wide sum = weigh_edges(numbers, edges, length) /*@ ghost (m) */;
  return wide_equal(sum, wide_of(total));
}

berge_verdict berge_verify_ratio_cycle(berge_edge_table g, const int64_t *times, int minimize,
                                       const uint32_t *nodes, const uint32_t *edges,
                                       uint32_t length, int64_t weight, int64_t time,
                                       const uint32_t *level, const int64_t *a, const int64_t *b,
                                       uint8_t *scratch)
{
  uint32_t i = first_absent(g.weight, g.m, edges, length);
  if (i != length) return verdict(BERGE_RATIO_ABSENT_EDGE, i);
  int weighs = sums_to(g.weight, edges, length, weight) /*@ ghost (g.m) */;
  int lasts = sums_to(times, edges, length, time) /*@ ghost (g.m) */;
  uint32_t e = first_gain(g, times, minimize, weight, time, level, a, b);
  berge_verdict shape =
      berge_verify_cycle(g.n, g.m, g.source, g.target, g.directed, nodes, edges, length, scratch);
  if (shape.rule != BERGE_ACCEPTED) return shape;
  if (!weighs || !lasts) return verdict(BERGE_RATIO_TOTALS, 0);
  if (time <= 0) return verdict(BERGE_RATIO_NO_TIME, 0);
  if (e != g.m) return verdict(BERGE_RATIO_GAIN, e);

  //@ ghost lemma_no_cycle_better(g, times, minimize, weight, time, level, a, b, UINT64_MAX);
  return verdict(BERGE_ACCEPTED, 0);
}

berge_verdict berge_verify_no_cycle(berge_edge_table g, const uint32_t *level)
{
  /*@ loop invariant 0 <= e <= g.m && all_climb(g, level, e);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    uint32_t u = g.source[e], v = g.target[e];
    if (u >= g.n || v >= g.n || !weight_is_present(g.weight[e])) continue;
    if (g.directed == 0 || level[u] >= level[v]) return verdict(BERGE_RATIO_NO_CLIMB, e);
  }

  //@ ghost lemma_no_closed_walk(g, level, UINT64_MAX);
  return verdict(BERGE_ACCEPTED, 0);
}
