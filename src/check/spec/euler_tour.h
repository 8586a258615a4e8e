/* Specification: Euler trails, in a graph that is directed (not 0) or not (0). An Euler trail takes
 * each edge once, and it is a tour if it ends where it began. `start` is the node at which it must
 * begin, or ABSENT. */
#ifndef BERGE_CHECK_SPEC_EULER_TOUR_H
#define BERGE_CHECK_SPEC_EULER_TOUR_H

#include "edge_list.h"

/* The claims. A trail is m edges and the m + 1 nodes round them: in arrays, or in any lists. */

/*@
  predicate takes{L}(berge_edge_list g, integer directed, integer e, integer u, integer v) =
    0 <= e < g.m && ((g.source[e] == u && g.target[e] == v) ||
                     (directed == 0 && g.source[e] == v && g.target[e] == u));

  predicate is_walk{L}(berge_edge_list g, integer directed, uint32_t *nodes, uint32_t *edges,
                       integer count) =
    \forall integer i; 0 <= i < count ==> takes(g, directed, edges[i], nodes[i], nodes[i + 1]);

  // How often e occurs among the first k.
  logic integer uses{L}(uint32_t *edges, integer e, integer k) =
    k <= 0 ? 0 : uses(edges, e, k - 1) + (edges[k - 1] == e ? 1 : 0);

  predicate takes_each_once{L}(uint32_t *edges, integer m) =
    all_below(edges, m, m) && \forall integer e; 0 <= e < m ==> uses(edges, e, m) == 1;

  logic integer times(\list<integer> E, integer e, integer k) =
    k <= 0 ? 0 : times(E, e, k - 1) + (\nth(E, k - 1) == e ? 1 : 0);

  predicate is_euler_trail{L}(berge_edge_list g, integer directed, \list<integer> N,
                              \list<integer> E) =
    (\forall integer i; 0 <= i < g.m ==>
       takes(g, directed, \nth(E, i), \nth(N, i), \nth(N, i + 1))) &&
    \forall integer e; 0 <= e < g.m ==> times(E, e, g.m) == 1;

  predicate no_euler_tour{L}(berge_edge_list g, integer directed) =
    \forall \list<integer> N, E; is_euler_trail(g, directed, N, E) ==> \nth(N, 0) != \nth(N, g.m);

  predicate no_euler_trail{L}(berge_edge_list g, integer directed, integer start) =
    \forall \list<integer> N, E; is_euler_trail(g, directed, N, E) ==>
      start != ABSENT && \nth(N, 0) != start;

  // Of the first j edges, those that leave v less those that enter it. A loop counts for nothing,
  // so this is odd exactly if the degree is.
  logic integer surplus{L}(berge_edge_list g, integer v, integer j) =
    j <= 0 ? 0 : surplus(g, v, j - 1) + (g.source[j - 1] == v ? 1 : 0) -
                                        (g.target[j - 1] == v ? 1 : 0);

  predicate unbalanced(integer directed, integer surplus) =
    directed != 0 ? surplus != 0 : surplus % 2 != 0;

  predicate marks_unbalanced{L}(berge_edge_list g, integer directed, uint8_t *mark, integer count) =
    \forall integer v; 0 <= v < count ==>
      (unbalanced(directed, surplus(g, v, g.m)) ? mark[v] == 1 : mark[v] == 0);
*/

/* The witnesses. A trail is its own. That there is none follows from the degrees, or from two sides
 * that no edge joins and that a trail would both have to visit. */

/*@
  // The empty trail is at `start`. An open one begins at a node that no tour could balance.
  predicate ends_fit{L}(berge_edge_list g, integer directed, integer start, integer closed,
                        uint32_t *nodes) =
    (nodes[0] == start || (start == ABSENT && g.m > 0)) &&
    (closed != 0 ? nodes[0] == nodes[g.m]
                 : nodes[0] != nodes[g.m] && unbalanced(directed, surplus(g, nodes[0], g.m)));

  // How often a trail must begin at a node or, if undirected, begin or end there.
  logic integer demand(integer directed, integer start, integer v, integer surplus) =
    directed != 0 && surplus > 1 ? surplus :
    v == start || (directed != 0 ? surplus == 1 : surplus % 2 != 0) ? 1 : 0;

  logic integer demands{L}(berge_edge_list g, integer directed, integer start, integer k) =
    k <= 0 ? 0 : demands(g, directed, start, k - 1) +
                 demand(directed, start, k - 1, surplus(g, k - 1, g.m));

  predicate too_many_ends{L}(berge_edge_list g, integer directed, integer start) =
    demands(g, directed, start, g.n) > (directed != 0 ? 1 : 2);

  predicate ends_exist{L}(berge_edge_list g, integer count) =
    \forall integer e; 0 <= e < count ==> g.source[e] < g.n && g.target[e] < g.n;

  predicate none_crosses{L}(berge_edge_list g, uint8_t *side, integer count) =
    \forall integer e; 0 <= e < count ==> side[g.source[e]] == side[g.target[e]];

  predicate has_edge_on{L}(berge_edge_list g, uint8_t *side, integer s, integer count) =
    \exists integer e; 0 <= e < count && side[g.source[e]] == s;

  predicate two_sides{L}(berge_edge_list g, integer start, uint8_t *side) =
    none_crosses(g, side, g.m) && has_edge_on(g, side, 1, g.m) &&
    (has_edge_on(g, side, 0, g.m) || (start < g.n && side[start] == 0));

  predicate all_at_most{L}(uint8_t *side, integer count, integer most) =
    \forall integer v; 0 <= v < count ==> side[v] <= most;

  // If all nodes are on side 0, the degrees must be the reason.
  predicate obstacle{L}(berge_edge_list g, integer directed, integer start, uint8_t *mark,
                        uint8_t *side) =
    ends_exist(g, g.m) && marks_unbalanced(g, directed, mark, g.n) &&
    (all_at_most(side, g.n, 0) ? too_many_ends(g, directed, start)
                               : all_at_most(side, g.n, 1) && two_sides(g, start, side));
*/

#endif
