/* Specification: the nodes near a start, found without a look at the rest of the graph.
 *
 * The graph is an edge table whose own weights are not read. Its weights here are numbers of two
 * words. */
#ifndef BERGE_CHECK_SPEC_NEARBY_H
#define BERGE_CHECK_SPEC_NEARBY_H

#include "../shared/wide.h"
#include "shortest_paths.h"

/* 2^124, as a number and as its high word. A weight above it stands for an edge that is not there. */
#define HEAVIEST 0x10000000000000000000000000000000
#define HEAVIEST_HIGH 0x1000000000000000

/* The list of node v is edge[begin[v]] up to edge[end[v] - 1]. Weights are by edge. */
typedef struct {
  uint32_t slots;
  const uint32_t *begin, *end, *edge;
  const wide *weight;
} berge_edge_lists;

/* Which walks from the start a ball answers for. */
enum {
  BERGE_BALL_OPEN,   /* those lighter than its radius */
  BERGE_BALL_CLOSED, /* those no heavier than its radius */
  BERGE_BALL_WHOLE   /* all */
};

/* A ball is a list of `count` nodes. All arrays go by position in that list, except for `place`,
 * which goes by node: it has the position of a listed node, and anything for the others. The path
 * to position i has depth[i] edges. The last is parent[i], and comes from position before[i]. */
typedef struct {
  uint32_t count;
  int extent;
  const uint32_t *node, *place, *parent, *before, *depth;
  const wide *distance;
} berge_ball;

/* clang-format off */
#define READABLE_LISTS(g, a) \
  (READABLE((g).source, (g).m) && READABLE((g).target, (g).m) && READABLE((a).weight, (g).m) && \
   READABLE((a).begin, (g).n) && READABLE((a).end, (g).n) && READABLE((a).edge, (a).slots))
#define READABLE_NODES(g, b) \
  (READABLE((b).node, (b).count) && READABLE((b).place, (g).n) && READABLE((b).distance, (b).count))
#define READABLE_TREE(b) \
  (READABLE((b).parent, (b).count) && READABLE((b).before, (b).count) && READABLE((b).depth, (b).count))
/* clang-format on */

/* What is checked once: each edge is in the list of each node that it leaves, and no weight is
 * below `least`, which is not negative. */

/*@
  logic integer number{L}(wide *x, integer i) = x[i].high * 0x10000000000000000 + x[i].low;

  predicate holds_at{L}(berge_edge_lists a, integer v, integer e, integer slot) =
    a.begin[v] <= slot < a.end[v] && a.edge[slot] == e;

  predicate holds{L}(berge_edge_lists a, integer v, integer e) =
    \exists integer slot; holds_at(a, v, e, slot);

  predicate lists_in_range{L}(berge_edge_table g, berge_edge_lists a) =
    all_below(a.end, g.n, a.slots + 1) && all_below(a.edge, a.slots, g.m);

  predicate edge_in_range{L}(berge_edge_table g, berge_edge_lists a, integer least, integer e) =
    g.source[e] < g.n && g.target[e] < g.n && least <= number(a.weight, e);

  predicate all_in_range{L}(berge_edge_table g, berge_edge_lists a, integer least) =
    0 <= least <= HEAVIEST && lists_in_range(g, a) &&
    \forall integer e; 0 <= e < g.m ==> edge_in_range(g, a, least, e);

  predicate lists_every_edge{L}(berge_edge_table g, berge_edge_lists a) =
    \forall integer e, u, v; leads(g, e, u, v) ==> holds(a, u, e);

  // The witness: the slot of each edge at its source and, unless it is directed, at its target.
  predicate is_located{L}(berge_edge_table g, berge_edge_lists a, integer least, uint32_t *forth,
                          uint32_t *back, integer e) =
    edge_in_range(g, a, least, e) && holds_at(a, g.source[e], e, forth[e]) &&
    (g.directed == 0 ==> holds_at(a, g.target[e], e, back[e]));

  predicate all_located{L}(berge_edge_table g, berge_edge_lists a, integer least, uint32_t *forth,
                           uint32_t *back, integer m) =
    \forall integer e; 0 <= e < m ==> is_located(g, a, least, forth, back, e);
*/

/* The claim about a ball. */

/*@
  predicate passes{L}(berge_edge_table g, berge_edge_lists a, integer e, integer u, integer v) =
    leads(g, e, u, v) && number(a.weight, e) <= HEAVIEST;

  // The first k edges of the list E are there, and lead from node to node of the list N.
  predicate is_passage{L}(berge_edge_table g, berge_edge_lists a, \list<integer> N,
                          \list<integer> E, integer k) =
    \forall integer i; 0 <= i < k ==> passes(g, a, \nth(E, i), \nth(N, i), \nth(N, i + 1));

  logic integer passage_weight{L}(berge_edge_lists a, \list<integer> E, integer k) =
    k <= 0 ? 0 : passage_weight(a, E, k - 1) + number(a.weight, \nth(E, k - 1));

  predicate covers(integer extent, integer radius, integer weight) =
    weight < radius || (extent == BERGE_BALL_CLOSED && weight == radius) ||
    extent == BERGE_BALL_WHOLE;

  predicate is_listed{L}(berge_ball b, integer v) =
    b.place[v] < b.count && b.node[b.place[v]] == v;

  // A way of this weight to v: if the ball covers it, v is listed, and is no farther.
  predicate accounts_for{L}(berge_ball b, integer radius, integer v, integer weight) =
    covers(b.extent, radius, weight) ==>
      is_listed(b, v) && number(b.distance, b.place[v]) <= weight;

  // That holds of every walk from the start, of up to `longest` edges. A walk that is not covered
  // weighs at least the radius, and so is no shorter than any listed distance either.
  predicate no_walk_missed{L}(berge_edge_table g, berge_edge_lists a, integer start, berge_ball b,
                              integer radius, integer longest) =
    \forall \list<integer> N, E, integer k;
      0 <= k <= longest && \nth(N, 0) == start && is_passage(g, a, N, E, k) ==>
        accounts_for(b, radius, \nth(N, k), passage_weight(a, E, k));

  // Taking k parent edges back from position i traces a walk of this weight from the start.
  predicate climbs{L}(berge_edge_table g, berge_edge_lists a, integer start, berge_ball b,
                      integer i, integer k, integer weight) =
    k <= 0 ? b.node[i] == start && weight == 0
           : passes(g, a, b.parent[i], b.node[b.before[i]], b.node[i]) &&
             climbs(g, a, start, b, b.before[i], k - 1, weight - number(a.weight, b.parent[i]));

  predicate ball_attained{L}(berge_edge_table g, berge_edge_lists a, integer start, berge_ball b,
                             integer count) =
    \forall integer i; 0 <= i < count ==>
      climbs(g, a, start, b, i, b.depth[i], number(b.distance, i));

  // Position i has a node that no other has, within the radius, and no nearer than the one before.
  predicate is_entry{L}(berge_edge_table g, berge_ball b, integer radius, integer i) =
    b.node[i] < g.n && b.place[b.node[i]] == i && 0 <= number(b.distance, i) <= radius &&
    (i > 0 ==> number(b.distance, i - 1) <= number(b.distance, i));

  predicate all_entries{L}(berge_edge_table g, berge_ball b, integer radius, integer count) =
    \forall integer i; 0 <= i < count ==> is_entry(g, b, radius, i);
*/

/* The witness: a tree on the listed nodes, and no edge in their lists that leads anywhere else within
 * the radius, or that shortens a distance. A list is passed over if even the least weight would
 * lead beyond. */

/*@
  predicate starts_at{L}(berge_ball b, integer start) =
    b.count > 0 && b.node[0] == start && number(b.distance, 0) == 0 && b.depth[0] == 0 &&
    b.parent[0] == NO_PARENT && b.before[0] == NO_PARENT;

  predicate is_branch{L}(berge_edge_table g, berge_edge_lists a, berge_ball b, integer i) =
    b.before[i] < i && passes(g, a, b.parent[i], b.node[b.before[i]], b.node[i]) &&
    number(b.distance, i) == number(b.distance, b.before[i]) + number(a.weight, b.parent[i]) &&
    b.depth[i] == b.depth[b.before[i]] + 1;

  predicate all_branches{L}(berge_edge_table g, berge_edge_lists a, berge_ball b, integer count) =
    \forall integer i; 0 < i < count ==> is_branch(g, a, b, i);

  predicate edge_accounted{L}(berge_edge_table g, berge_edge_lists a, berge_ball b, integer radius,
                              integer i, integer e) =
    number(a.weight, e) <= HEAVIEST ==>
      accounts_for(b, radius, other_end(g, e, b.node[i]),
                   number(b.distance, i) + number(a.weight, e));

  predicate list_accounted{L}(berge_edge_table g, berge_edge_lists a, berge_ball b, integer radius,
                              integer i, integer end) =
    \forall integer slot; a.begin[b.node[i]] <= slot < end ==>
      edge_accounted(g, a, b, radius, i, a.edge[slot]);

  predicate is_scanned{L}(berge_edge_table g, berge_edge_lists a, integer least, berge_ball b,
                          integer radius, integer i) =
    covers(b.extent, radius, number(b.distance, i) + least) ==>
      list_accounted(g, a, b, radius, i, a.end[b.node[i]]);

  predicate all_scanned{L}(berge_edge_table g, berge_edge_lists a, integer least, berge_ball b,
                           integer radius, integer count) =
    \forall integer i; 0 <= i < count ==> is_scanned(g, a, least, b, radius, i);

  predicate ball_witness{L}(berge_edge_table g, berge_edge_lists a, integer least, integer start,
                            berge_ball b, integer radius) =
    radius < HEAVIEST && starts_at(b, start) && all_entries(g, b, radius, b.count) &&
    all_branches(g, a, b, b.count) && all_scanned(g, a, least, b, radius, b.count);
*/

/* The answer for a target. A path is its own witness. */

/*@
  logic integer path_weight{L}(berge_edge_lists a, uint32_t *path, integer k) =
    k <= 0 ? 0 : path_weight(a, path, k - 1) + number(a.weight, path[k - 1]);

  predicate path_step{L}(berge_edge_table g, berge_edge_lists a, integer start, uint32_t *path,
                         integer i) =
    passes(g, a, path[i], route_end(g, start, path, i), route_end(g, start, path, i + 1)) &&
    0 <= number(a.weight, path[i]) && path_weight(a, path, i + 1) <= HEAVIEST;

  predicate is_path{L}(berge_edge_table g, berge_edge_lists a, integer start, uint32_t *path,
                       integer k) =
    \forall integer i; 0 <= i < k ==> path_step(g, a, start, path, i);

  predicate path_between{L}(berge_edge_table g, berge_edge_lists a, integer start, integer target,
                            uint32_t *path, integer k, integer weight) =
    is_path(g, a, start, path, k) && route_end(g, start, path, k) == target &&
    path_weight(a, path, k) == weight;

  // The target is the last listed node, and its distance is the radius, which is within the cutoff.
  predicate ends_at{L}(berge_ball b, integer radius, integer cutoff, integer target) =
    b.count > 0 && b.node[b.count - 1] == target && number(b.distance, b.count - 1) == radius &&
    radius <= cutoff;
*/

#endif
