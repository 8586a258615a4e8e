/* The verified checkers for an Euler trail, and for the claim that there is none. The arrays may
 * hold any values. Each takes O(n + m) time. */
#ifndef BERGE_CHECK_EULER_TOUR_H
#define BERGE_CHECK_EULER_TOUR_H

#include "shared/verdict.h"
#include "spec/euler_tour.h"

/* The rules, in the order they are tested, and what a verdict's `at` holds for each. */
enum {
  BERGE_EULER_STEP = 1, /* a position: its edge does not lead from its node to the next */
  BERGE_EULER_ONCE,     /* an edge: it is not taken exactly once */
  BERGE_EULER_START,    /* nothing: the trail begins elsewhere */
  BERGE_EULER_CLOSED,   /* nothing: a tour is open, or a trail that is said to be open is not */
  BERGE_EULER_NO_NODE,  /* an edge: an end of it is no node */
  BERGE_EULER_MARK,     /* a node: it is marked but balanced, or the reverse */
  BERGE_EULER_DEGREES,  /* nothing: no node is on side 1, and the degrees allow a trail */
  BERGE_EULER_SIDE,     /* a node: its side is neither 0 nor 1 */
  BERGE_EULER_CROSSING, /* an edge: it joins the two sides */
  BERGE_EULER_ONE_SIDE  /* nothing: side 1 has no edge, or side 0 neither an edge nor the start */
};

/* Accepts if the m edges, between the m + 1 nodes, are an Euler trail from `start`; and a tour
 * exactly if `closed`. */
/*@ requires READABLE_LIST(g) && g.m < UINT32_MAX && READABLE(nodes, g.m + 1);
    requires READABLE(edges, g.m) && WRITABLE(taken, g.m);
    terminates \true; assigns taken[0 .. g.m - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==> is_walk(g, directed, nodes, edges, g.m) &&
      takes_each_once(edges, g.m) && ends_fit(g, directed, start, closed, nodes);
    ensures open: \result.rule == BERGE_ACCEPTED && closed == 0 ==> no_euler_tour(g, directed); */
berge_verdict berge_verify_euler_trail(berge_edge_list g, int directed, uint32_t start, int closed,
                                       const uint32_t *nodes, const uint32_t *edges,
                                       uint8_t *taken);

/* Accepts if `mark` holds just the unbalanced nodes, and they or the sides rule out a trail. */
/*@ requires READABLE_LIST(g) && READABLE(mark, g.n) && READABLE(side, g.n);
    requires WRITABLE(tally, g.n);
    terminates \true; assigns tally[0 .. g.n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==> obstacle(g, directed, start, mark, side);
    ensures none: \result.rule == BERGE_ACCEPTED ==> no_euler_trail(g, directed, start); */
berge_verdict berge_verify_no_euler_trail(berge_edge_list g, int directed, uint32_t start,
                                          const uint8_t *mark, const uint8_t *side, int64_t *tally);

#endif
