/* The verified checkers for maximum flows. */
#ifndef BERGE_CHECK_MAX_FLOW_H
#define BERGE_CHECK_MAX_FLOW_H

#include "shared/verdict.h"
#include "shared/wide.h"
#include "spec/max_flow.h"

/* The rules, and what a verdict's `at` holds for each. */
enum {
  BERGE_MAX_FLOW_NOT_A_NETWORK = 1, /* nothing: s, t or an end of an edge is no node */
  BERGE_MAX_FLOW_OVER_CAPACITY,     /* an edge: it cannot carry its flow */
  BERGE_MAX_FLOW_NOT_CONSERVED,     /* a node: its inflow and outflow differ */
  BERGE_MAX_FLOW_VALUE,             /* s: its outflow is not the value */
  BERGE_MAX_FLOW_WRONG_SIDE,        /* s or t: it is on the wrong side of the cut */
  BERGE_MAX_FLOW_INFINITE_CUT,      /* an edge: it crosses the cut, and has no limit */
  BERGE_MAX_FLOW_CUT_CAPACITY,      /* nothing: the cut's capacity is not the value */
  BERGE_MAX_FLOW_NO_SUCH_EDGE,      /* a position in path: it names no edge */
  BERGE_MAX_FLOW_FINITE_EDGE,       /* an edge of the path: it has a limit */
  BERGE_MAX_FLOW_BROKEN_PATH,       /* an edge of the path: it does not leave the node reached */
  BERGE_MAX_FLOW_WRONG_END          /* a node: the path ends there, and not at t */
};

/* Accepts if each edge can carry its flow, and `side` is a cut whose capacity is the value.
 * berge_verify_max_flow accepts exactly when this and the next do, so two threads may run one each. */
/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(capacity, m);
    requires READABLE(flow, m) && READABLE(side, n);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      is_graph(n, m, source, target) && s < n && t < n && parts(side, s, t) &&
      (\forall integer e; 0 <= e < m ==> carries(directed, capacity[e], flow[e])) &&
      is_finite_cut(m, source, target, directed, capacity, side) &&
      cut_capacity(source, target, directed, capacity, side, m) == wide_value(value); */
berge_verdict berge_verify_capacities(uint32_t n, uint32_t m, const uint32_t *source,
                                      const uint32_t *target, int directed, const int64_t *capacity,
                                      uint32_t s, uint32_t t, wide value, const int64_t *flow,
                                      const uint8_t *side);

/* Accepts if the value leaves s, and as much enters as leaves each other node but t. */
/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(flow, m);
    requires WRITABLE(tally, 2 * n);
    requires \separated(SPAN(tally, 2 * n), \union(SPAN(source, m), SPAN(target, m)));
    requires \separated(SPAN(tally, 2 * n), SPAN(flow, m));
    terminates \true; assigns tally[0 .. 2 * n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      is_graph(n, m, source, target) && s < n &&
      (\forall integer v; 0 <= v < n && v != s && v != t ==>
         outflow(source, target, flow, v, m) == 0) &&
      outflow(source, target, flow, s, m) == wide_value(value); */
berge_verdict berge_verify_balance(uint32_t n, uint32_t m, const uint32_t *source,
                                   const uint32_t *target, uint32_t s, uint32_t t, wide value,
                                   const int64_t *flow, uint64_t *tally);

/* Accepts if the cut `side` proves that `flow` is a maximum flow from s to t, of the given value.
 * The arrays may hold any values. Takes O(n + m) time and 2n words of scratch. */
/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(capacity, m);
    requires READABLE(flow, m) && READABLE(side, n) && WRITABLE(scratch, 2 * n);
    requires \separated(SPAN(scratch, 2 * n), \union(SPAN(source, m), SPAN(target, m)));
    requires \separated(SPAN(scratch, 2 * n), \union(SPAN(capacity, m), SPAN(flow, m)));
    requires \separated(SPAN(scratch, 2 * n), SPAN(side, n));
    terminates \true; assigns scratch[0 .. 2 * n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==> max_flow_witness(
      n, m, source, target, directed, capacity, s, t, wide_value(value), flow, side);
    ensures maximum: \result.rule == BERGE_ACCEPTED ==>
      is_st_flow(n, m, source, target, directed, capacity, s, t, flow) &&
      outflow(source, target, flow, s, m) == wide_value(value) &&
      no_flow_larger(n, m, source, target, directed, capacity, s, t, wide_value(value)); */
berge_verdict berge_verify_max_flow(uint32_t n, uint32_t m, const uint32_t *source,
                                    const uint32_t *target, int directed, const int64_t *capacity,
                                    uint32_t s, uint32_t t, wide value, const int64_t *flow,
                                    const uint8_t *side, uint64_t *scratch);

/* Accepts if path[0..length-1] are edges of infinite capacity that lead from s to t. */
/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(capacity, m);
    requires READABLE(path, length);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      is_infinite_walk(m, source, target, directed, capacity, s, path, length) &&
      walked_to(source, target, s, path, length) == t; */
berge_verdict berge_verify_infinite_path(uint32_t m, const uint32_t *source, const uint32_t *target,
                                         int directed, const int64_t *capacity, uint32_t s,
                                         uint32_t t, const uint32_t *path, uint32_t length);

#endif
