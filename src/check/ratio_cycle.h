/* The verified checkers for the cycle of best ratio. The arrays may hold any values. */
#ifndef BERGE_CHECK_RATIO_CYCLE_H
#define BERGE_CHECK_RATIO_CYCLE_H

#include "cycles.h"
#include "spec/ratio_cycle.h"

/* The rules, and what a verdict's `at` holds for each. Before them come those of cycles.h. */
enum {
  BERGE_RATIO_ABSENT_EDGE = 8, /* a position in the cycle: it names no edge, or a removed one */
  BERGE_RATIO_TOTALS,          /* nothing: the weight or the time is not the cycle's */
  BERGE_RATIO_NO_TIME,         /* nothing: the time is not positive */
  BERGE_RATIO_GAIN,            /* an edge: the levels and potentials do not bound it */
  BERGE_RATIO_NO_CLIMB         /* an edge: the level does not rise along it */
};

/* Accepts if the nodes and edges are a cycle with this weight and time, and the levels and the
 * potentials prove that no cycle has a better ratio. Takes O(n + m) time and n bytes of scratch. */
/*@ requires READABLE_TABLE(g) && READABLE(times, g.m);
    requires READABLE(nodes, length) && READABLE(edges, length);
    requires READABLE(level, g.n) && READABLE(a, g.n) && READABLE(b, g.n) && WRITABLE(scratch, g.n);
    requires \separated(SPAN(scratch, g.n), \union(SPAN(g.source, g.m), SPAN(g.target, g.m),
                                                   SPAN(nodes, length), SPAN(edges, length)));
    requires \separated(SPAN(scratch, g.n), SPAN(level, g.n));
    requires \separated(SPAN(scratch, g.n), \union(SPAN(g.weight, g.m), SPAN(times, g.m),
                                                   SPAN(a, g.n), SPAN(b, g.n)));
    terminates \true; assigns scratch[0 .. g.n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      is_timed_cycle(g, times, nodes, edges, length, weight, time) &&
      all_bounded(g, times, minimize, weight, time, level, a, b, g.m);
    ensures best: \result.rule == BERGE_ACCEPTED ==>
      is_timed_cycle(g, times, nodes, edges, length, weight, time) &&
      no_cycle_better(g, times, minimize, weight, time, UINT64_MAX); */
berge_verdict berge_verify_ratio_cycle(berge_edge_table g, const int64_t *times, int minimize,
                                       const uint32_t *nodes, const uint32_t *edges,
                                       uint32_t length, int64_t weight, int64_t time,
                                       const uint32_t *level, const int64_t *a, const int64_t *b,
                                       uint8_t *scratch);

/* Accepts if the levels prove that the edges that are not removed form no cycle. Takes O(m) time. */
/*@ requires READABLE_TABLE(g) && READABLE(level, g.n);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==> all_climb(g, level, g.m);
    ensures none: \result.rule == BERGE_ACCEPTED ==> no_closed_walk(g, UINT64_MAX); */
berge_verdict berge_verify_no_cycle(berge_edge_table g, const uint32_t *level);

#endif
