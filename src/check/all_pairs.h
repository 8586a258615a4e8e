/* The verified checkers for many trees of shortest paths in one dense graph. The first accepts sorted
 * lists of its arcs, once. With those, the second can pass over the arcs that are too heavy to shorten
 * any path. The arrays may hold any values, and neither takes scratch. */
#ifndef BERGE_CHECK_ALL_PAIRS_H
#define BERGE_CHECK_ALL_PAIRS_H

#include "shortest_paths.h"
#include "spec/all_pairs.h"

/* Accepts if the lists are those of the graph. Edge e is to be the arc forth[e] and, in an undirected
 * graph, the arc back[e] too. Takes O(n + m + count) time. */
/*@ requires READABLE_TABLE(g) && READABLE_LISTS(l, g.n) && g.n < UINT32_MAX &&
      READABLE(forth, g.m) && READABLE(back, g.m);
    terminates \true; assigns \nothing;
    ensures listed: \result != 0 ==> lists_graph(g, l); */
int berge_verify_arc_lists(berge_edge_table g, berge_arc_lists l, const uint32_t *forth,
                           const uint32_t *back);

/* Proves what berge_verify_distances does, given lists that were accepted. Its rules are the same,
 * but BERGE_DISTANCE_SHORTCUT is at the node that the arc leaves. */
/*@ requires READABLE_TABLE(g) && READABLE_LISTS(l, g.n) && g.n < UINT32_MAX &&
      READABLE(distance, g.n) && READABLE(parent, g.n) && READABLE(depth, g.n);
    requires lists_graph(g, l);
    terminates \true; assigns \nothing;
    ensures witness: \result.rule == BERGE_ACCEPTED ==>
      distance_witness(g, start, distance, parent, depth);
    ensures shortest: \result.rule == BERGE_ACCEPTED ==>
      distances_attained(g, start, distance, parent, depth) &&
      no_walk_shorter(g, start, distance, UINT64_MAX); */
berge_verdict berge_verify_tree_by_lists(berge_edge_table g, berge_arc_lists l, uint32_t start,
                                         const int64_t *distance, const uint32_t *parent,
                                         const uint32_t *depth);

#endif
