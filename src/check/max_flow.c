/* Checks a flow against a cut, and a path of infinite capacity. */
#include "max_flow.h"

#include "lemmas/max_flow.h"
#include "shared/outflow.h"

/* The first edge that cannot carry its flow; m if there is none. */
/*@ requires READABLE(capacity, m) && READABLE(flow, m);
    terminates \true; assigns \nothing;
    ensures \result == m <==>
      (\forall integer e; 0 <= e < m ==> carries(directed, capacity[e], flow[e])); */
static uint32_t first_overloaded(uint32_t m, int directed, const int64_t *capacity,
                                 const int64_t *flow)
{
  /*@ loop invariant 0 <= e <= m;
      loop invariant \forall integer f; 0 <= f < e ==> carries(directed, capacity[f], flow[f]);
      loop assigns e; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++) {
    int64_t limit = capacity[e], amount = flow[e];
    if (directed && amount < 0) return e;
    if (limit != NO_LIMIT && (limit < 0 || amount > limit || amount < -limit)) return e;
  }
  return m;
}

/* The first node but s and t whose tally is not zero; n if there is none. */
/*@ requires READABLE(tally, 2 * n);
    requires \forall integer v; 0 <= v < n ==> sum_of(0x200000000, tallied(tally, n, v));
    terminates \true; assigns \nothing;
    ensures \result == n <==>
      (\forall integer v; 0 <= v < n && v != s && v != t ==> tallied(tally, n, v) == 0); */
static uint32_t first_leak(uint32_t n, uint32_t s, uint32_t t, const uint64_t *tally)
{
  /*@ loop invariant 0 <= v <= n;
      loop invariant \forall integer u; 0 <= u < v && u != s && u != t ==>
        tallied(tally, n, u) == 0;
      loop assigns v; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++)
    if (v != s && v != t && !wide_equal(tally_of(tally, n, v), wide_of(0))) return v;
  return n;
}

berge_verdict berge_verify_balance(uint32_t n, uint32_t m, const uint32_t *source,
                                   const uint32_t *target, uint32_t s, uint32_t t, wide value,
                                   const int64_t *flow, uint64_t *tally)
{
  if (s >= n || first_stray_edge(n, m, source, target) != m)
    return verdict(BERGE_MAX_FLOW_NOT_A_NETWORK, 0);
  tally_outflows(n, m, source, target, flow, tally);
  uint32_t v = first_leak(n, s, t, tally);
  if (v != n) return verdict(BERGE_MAX_FLOW_NOT_CONSERVED, v);
  if (!wide_equal(tally_of(tally, n, s), value)) return verdict(BERGE_MAX_FLOW_VALUE, s);
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(capacity, m);
    requires READABLE(side, n) && is_graph(n, m, source, target);
    terminates \true; assigns \nothing;
    ensures \result.rule == BERGE_ACCEPTED <==>
      is_finite_cut(m, source, target, directed, capacity, side) &&
      cut_capacity(source, target, directed, capacity, side, m) == wide_value(value); */
static berge_verdict check_cut(uint32_t m, const uint32_t *source, const uint32_t *target,
                               int directed, const int64_t *capacity, wide value,
                               const uint8_t *side) /*@ ghost (uint32_t n) */
{
  wide total = wide_of(0);
  /*@ loop invariant 0 <= e <= m && sum_of(e, wide_value(total));
      loop invariant finite: is_finite_cut(e, source, target, directed, capacity, side);
      loop invariant total:
        wide_value(total) == cut_capacity(source, target, directed, capacity, side, e);
      loop assigns e, total; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++) {
    int from_inside = side[source[e]] != 0, to_inside = side[target[e]] != 0;
    if (from_inside == to_inside || (directed && to_inside)) continue;
    if (capacity[e] == NO_LIMIT) return verdict(BERGE_MAX_FLOW_INFINITE_CUT, e);
    total = wide_add(total, wide_of(capacity[e]));
  }
  return verdict(wide_equal(total, value) ? BERGE_ACCEPTED : BERGE_MAX_FLOW_CUT_CAPACITY, 0);
}

berge_verdict berge_verify_capacities(uint32_t n, uint32_t m, const uint32_t *source,
                                      const uint32_t *target, int directed, const int64_t *capacity,
                                      uint32_t s, uint32_t t, wide value, const int64_t *flow,
                                      const uint8_t *side)
{
  if (s >= n || t >= n || first_stray_edge(n, m, source, target) != m)
    return verdict(BERGE_MAX_FLOW_NOT_A_NETWORK, 0);
  if (side[s] == 0) return verdict(BERGE_MAX_FLOW_WRONG_SIDE, s);
  if (side[t] != 0) return verdict(BERGE_MAX_FLOW_WRONG_SIDE, t);
  uint32_t e = first_overloaded(m, directed, capacity, flow);
  if (e != m) return verdict(BERGE_MAX_FLOW_OVER_CAPACITY, e);
  return check_cut(m, source, target, directed, capacity, value, side) /*@ ghost (n) */;
}

berge_verdict berge_verify_max_flow(uint32_t n, uint32_t m, const uint32_t *source,
                                    const uint32_t *target, int directed, const int64_t *capacity,
                                    uint32_t s, uint32_t t, wide value, const int64_t *flow,
                                    const uint8_t *side, uint64_t *scratch)
{
  berge_verdict of_capacities =
      berge_verify_capacities(n, m, source, target, directed, capacity, s, t, value, flow, side);
  /*@ ghost if (of_capacities.rule == BERGE_ACCEPTED)
        lemma_cut_bounds_flows(n, m, source, target, directed, capacity, s, t, side); */
  berge_verdict of_balance = berge_verify_balance(n, m, source, target, s, t, value, flow, scratch);
  if (of_balance.rule == BERGE_ACCEPTED) return of_capacities;
  /* A fault of the flow is named before one of the cut's capacity. */
  if (of_capacities.rule == BERGE_ACCEPTED || of_capacities.rule == BERGE_MAX_FLOW_INFINITE_CUT ||
      of_capacities.rule == BERGE_MAX_FLOW_CUT_CAPACITY)
    return of_balance;
  return of_capacities;
}

berge_verdict berge_verify_infinite_path(uint32_t m, const uint32_t *source, const uint32_t *target,
                                         int directed, const int64_t *capacity, uint32_t s,
                                         uint32_t t, const uint32_t *path, uint32_t length)
{
  uint32_t v = s;
  /*@ loop invariant 0 <= i <= length && v == walked_to(source, target, s, path, i);
      loop invariant is_infinite_walk(m, source, target, directed, capacity, s, path, i);
      loop assigns i, v; loop variant length - i; */
  for (uint32_t i = 0; i < length; i++) {
    uint32_t e = path[i];
    if (e >= m) return verdict(BERGE_MAX_FLOW_NO_SUCH_EDGE, i);
    if (capacity[e] != NO_LIMIT) return verdict(BERGE_MAX_FLOW_FINITE_EDGE, e);
    if (source[e] != v && (directed || target[e] != v))
      return verdict(BERGE_MAX_FLOW_BROKEN_PATH, e);
    v = source[e] == v ? target[e] : source[e];
  }
  return verdict(v == t ? BERGE_ACCEPTED : BERGE_MAX_FLOW_WRONG_END, v);
}
