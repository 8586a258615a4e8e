/* Specification: assignments with a least and a greatest number of partners for each node.
 *
 * The answer takes edge e if chosen[e] != 0. A rival is a mathematical list X, and takes edge e if
 * its item e is not 0. Nothing here needs the graph to be bipartite. */
#ifndef BERGE_CHECK_SPEC_CAPACITATED_ASSIGNMENT_H
#define BERGE_CHECK_SPEC_CAPACITATED_ASSIGNMENT_H

#include "graph.h"
#include "present.h"
#include "weights.h"

/* The claims. */

/*@
  // How many of the first j edges are taken at node v.
  logic integer partners{L}(uint32_t *source, uint32_t *target, uint8_t *chosen, integer v,
                            integer j) =
    j <= 0 ? 0 : partners(source, target, chosen, v, j - 1)
      + (chosen[j - 1] != 0 && (source[j - 1] == v || target[j - 1] == v) ? 1 : 0);

  logic integer rival_partners{L}(uint32_t *source, uint32_t *target, \list<integer> X, integer v,
                                  integer j) =
    j <= 0 ? 0 : rival_partners(source, target, X, v, j - 1)
      + (\nth(X, j - 1) != 0 && (source[j - 1] == v || target[j - 1] == v) ? 1 : 0);

  predicate meets_bounds{L}(integer n, integer m, uint32_t *source, uint32_t *target,
                            uint32_t *least, uint32_t *greatest, int64_t *weight, uint8_t *chosen) =
    (\forall integer e; 0 <= e < m && chosen[e] != 0 ==> is_present(weight[e])) &&
    (\forall integer v; 0 <= v < n ==>
       least[v] <= partners(source, target, chosen, v, m) <= greatest[v]);

  predicate rival_meets_bounds{L}(integer n, integer m, uint32_t *source, uint32_t *target,
                                  uint32_t *least, uint32_t *greatest, int64_t *weight,
                                  \list<integer> X) =
    (\forall integer e; 0 <= e < m && \nth(X, e) != 0 ==> is_present(weight[e])) &&
    (\forall integer v; 0 <= v < n ==>
       least[v] <= rival_partners(source, target, X, v, m) <= greatest[v]);

  // What the rival takes of the first j edges weighs this much more than what the answer takes.
  logic integer extra_weight{L}(int64_t *weight, uint8_t *chosen, \list<integer> X, integer j) =
    j <= 0 ? 0 : extra_weight(weight, chosen, X, j - 1)
      + (\nth(X, j - 1) != 0 ? weight[j - 1] : 0) - (chosen[j - 1] != 0 ? weight[j - 1] : 0);

  predicate no_choice_better{L}(integer n, integer m, uint32_t *source, uint32_t *target,
                                uint32_t *least, uint32_t *greatest, int64_t *weight,
                                integer minimize, uint8_t *chosen) =
    \forall \list<integer> X;
      rival_meets_bounds(n, m, source, target, least, greatest, weight, X) ==>
        merit(minimize, extra_weight(weight, chosen, X, m)) <= 0;

  predicate no_choice{L}(integer n, integer m, uint32_t *source, uint32_t *target, uint32_t *least,
                         uint32_t *greatest, int64_t *weight) =
    \forall \list<integer> X; !rival_meets_bounds(n, m, source, target, least, greatest, weight, X);
*/

/* The witness of optimality: a potential y for each node. An edge's reduced weight is its weight
 * less the potentials of its ends. Only the signs of those two kinds of number matter. */

/*@
  predicate has_proper_ends{L}(integer n, integer m, uint32_t *source, uint32_t *target) =
    \forall integer e; 0 <= e < m ==> source[e] < n && target[e] < n && source[e] != target[e];

  // What has merit is taken as often as allowed, and what has the opposite as seldom.
  predicate follows_merit(integer worth, integer taken, integer fewest, integer most) =
    (worth > 0 ==> taken == most) && (worth < 0 ==> taken == fewest);

  predicate edge_is_settled{L}(uint32_t *source, uint32_t *target, int64_t *weight,
                               integer minimize, uint8_t *chosen, int64_t *y, integer e) =
    is_present(weight[e]) ?
      follows_merit(merit(minimize, weight[e] - y[source[e]] - y[target[e]]),
                    chosen[e] != 0 ? 1 : 0, 0, 1) : chosen[e] == 0;

  predicate node_is_settled(integer least, integer greatest, integer worth, integer count) =
    least <= count <= greatest && follows_merit(worth, count, least, greatest);

  predicate choice_witness{L}(integer n, integer m, uint32_t *source, uint32_t *target,
                              uint32_t *least, uint32_t *greatest, int64_t *weight,
                              integer minimize, uint8_t *chosen, int64_t *y) =
    has_proper_ends(n, m, source, target) &&
    (\forall integer e; 0 <= e < m ==>
       edge_is_settled(source, target, weight, minimize, chosen, y, e)) &&
    (\forall integer v; 0 <= v < n ==> node_is_settled(
       least[v], greatest[v], merit(minimize, y[v]), partners(source, target, chosen, v, m)));
*/

/* The claim for numbers of any length: the answer is also best for all weights W that have
 * potentials P with the same signs. Decimals are such integers, in a unit that is fine enough. */

/*@
  predicate same_sign(integer a, integer b) = (a > 0 <==> b > 0) && (a < 0 <==> b < 0);

  predicate has_same_signs{L}(integer n, integer m, uint32_t *source, uint32_t *target,
                              int64_t *weight, int64_t *y, \list<integer> W, \list<integer> P) =
    (\forall integer v; 0 <= v < n ==> same_sign(y[v], \nth(P, v))) &&
    (\forall integer e; 0 <= e < m && is_present(weight[e]) ==>
       same_sign(weight[e] - y[source[e]] - y[target[e]],
                 \nth(W, e) - \nth(P, source[e]) - \nth(P, target[e])));

  logic integer extra_long_weight{L}(\list<integer> W, uint8_t *chosen, \list<integer> X,
                                     integer j) =
    j <= 0 ? 0 : extra_long_weight(W, chosen, X, j - 1)
      + (\nth(X, j - 1) != 0 ? \nth(W, j - 1) : 0) - (chosen[j - 1] != 0 ? \nth(W, j - 1) : 0);

  predicate best_for_same_signs{L}(integer n, integer m, uint32_t *source, uint32_t *target,
                                   uint32_t *least, uint32_t *greatest, int64_t *weight,
                                   integer minimize, uint8_t *chosen, int64_t *y) =
    \forall \list<integer> W, P, X; has_same_signs(n, m, source, target, weight, y, W, P) &&
      rival_meets_bounds(n, m, source, target, least, greatest, weight, X) ==>
        merit(minimize, extra_long_weight(W, chosen, X, m)) <= 0;
*/

/* The witness that the bounds cannot be met: needy nodes, with role > 0, and scarce ones, with
 * role < 0. The needy must have more partners than the scarce can have, even with all their edges to
 * other nodes. */

/*@
  logic integer total_need{L}(uint32_t *least, int8_t *role, integer n) =
    n <= 0 ? 0 : total_need(least, role, n - 1) + (role[n - 1] > 0 ? least[n - 1] : 0);

  logic integer total_room{L}(uint32_t *greatest, int8_t *role, integer n) =
    n <= 0 ? 0 : total_room(greatest, role, n - 1) + (role[n - 1] < 0 ? greatest[n - 1] : 0);

  // The needy ends of an edge that has no scarce end.
  logic integer free_ends(integer a, integer b) =
    a < 0 || b < 0 ? 0 : (a > 0 ? 1 : 0) + (b > 0 ? 1 : 0);

  logic integer total_free{L}(uint32_t *source, uint32_t *target, int64_t *weight, int8_t *role,
                              integer j) =
    j <= 0 ? 0 : total_free(source, target, weight, role, j - 1)
      + (is_present(weight[j - 1]) ? free_ends(role[source[j - 1]], role[target[j - 1]]) : 0);

  predicate shortage_witness{L}(integer n, integer m, uint32_t *source, uint32_t *target,
                                uint32_t *least, uint32_t *greatest, int64_t *weight, int8_t *role) =
    has_proper_ends(n, m, source, target) &&
    total_room(greatest, role, n) + total_free(source, target, weight, role, m) <
      total_need(least, role, n);
*/

#endif
