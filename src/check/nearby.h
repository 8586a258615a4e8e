/* The verified checkers for searches that stay near their start. One accepts a graph's adjacency
 * lists and weights, once. The others rely on that, and read only the lists of the nodes that an
 * answer names. An answer's arrays may hold any values. None needs scratch. */
#ifndef BERGE_CHECK_NEARBY_H
#define BERGE_CHECK_NEARBY_H

#include "shared/verdict.h"
#include "spec/nearby.h"

/* The rules, and what a verdict's `at` holds for each. */
enum {
  BERGE_LISTS_RANGE = 1, /* nothing: the least weight, a list's end or an entry is out of range */
  BERGE_LISTS_EDGE,      /* an edge: it is too light, or is not in the list of an end */
  BERGE_BALL_START,      /* the start: it is not first, at distance 0; or the radius is too large */
  BERGE_BALL_ENTRY,      /* a position: its node or its distance is out of range or out of place */
  BERGE_BALL_BRANCH,     /* a position: its parent does not lead there from an earlier one */
  BERGE_BALL_MISSED,     /* an edge: it leads to an unlisted node, or gives a shorter way */
  BERGE_BALL_TARGET,     /* the target: the ball does not show what is said of it */
  BERGE_BALL_PATH        /* a position in the path: it does not lead on, or ends wrongly there */
};

/* Accepts if every edge is in the list of each node that it leaves, and weighs at least `least`,
 * which is not negative. The arrays may hold any values. Takes O(n + m + slots) time. */
/*@ requires READABLE_LISTS(g, a) && READABLE(forth, g.m) && READABLE(back, g.m);
    requires a.slots < UINT32_MAX;
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      0 <= wide_value(least) <= HEAVIEST && lists_in_range(g, a) &&
      all_located(g, a, wide_value(least), forth, back, g.m);
    ensures prepared: \result.rule == BERGE_ACCEPTED ==>
      all_in_range(g, a, wide_value(least)) && lists_every_edge(g, a); */
berge_verdict berge_verify_edge_lists(berge_edge_table g, berge_edge_lists a, wide least,
                                      const uint32_t *forth, const uint32_t *back);

/* Accepts if the ball lists, nearest first and each once, nodes within the radius with their
 * distances from the start, and misses none that it covers. Takes time linear in its nodes and in
 * their lists. */
/*@ requires READABLE_LISTS(g, a) && READABLE_NODES(g, b) && READABLE_TREE(b);
    requires prepared: all_in_range(g, a, wide_value(least)) && lists_every_edge(g, a);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      ball_witness(g, a, wide_value(least), start, b, wide_value(radius));
    ensures shortest: \result.rule == BERGE_ACCEPTED ==>
      all_entries(g, b, wide_value(radius), b.count) && ball_attained(g, a, start, b, b.count) &&
      no_walk_missed(g, a, start, b, wide_value(radius), UINT64_MAX); */
berge_verdict berge_verify_ball(berge_edge_table g, berge_edge_lists a, wide least, uint32_t start,
                                berge_ball b, wide radius);

/* Accepts if the ball ends at the target, within the cutoff, and the path leads there with that
 * distance for its weight. Takes time linear in the path. */
/*@ requires READABLE_LISTS(g, a) && READABLE_NODES(g, b) && READABLE(path, size);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      ends_at(b, wide_value(radius), wide_value(cutoff), target) &&
      path_between(g, a, start, target, path, size, wide_value(radius)); */
berge_verdict berge_verify_target_reached(berge_edge_table g, berge_edge_lists a, uint32_t start,
                                          berge_ball b, wide radius, wide cutoff, uint32_t target,
                                          const uint32_t *path, uint32_t size);

/* Accepts if the target is not listed. Then no walk that the ball covers leads there. */
/*@ requires READABLE_NODES(g, b);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==> target < g.n && !is_listed(b, target); */
berge_verdict berge_verify_target_missed(berge_edge_table g, berge_ball b, uint32_t target);

#endif
