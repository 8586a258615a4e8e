/* Specification: cuts of least weight. Direction is ignored. The weight of an edge that may not be
 * cut is INT64_MAX, which the checkers take as the number that it is.
 *
 * proofs/corollaries/Audit.v has the theorem: what these witnesses imply of every rival cut. */
#ifndef BERGE_CHECK_SPEC_MIN_CUT_H
#define BERGE_CHECK_SPEC_MIN_CUT_H

#include "darts.h"
#include "edge_table.h"

/* The cut: side[v] is 0 or 1, and both occur. */

/*@
  predicate is_cut_graph{L}(berge_edge_table g) =
    \forall integer e; 0 <= e < g.m ==> g.source[e] < g.n && g.target[e] < g.n && g.weight[e] >= 0;

  predicate has_side{L}(integer n, uint8_t *side, integer s) =
    \exists integer v; 0 <= v < n && side[v] == s;

  predicate is_cut{L}(integer n, uint8_t *side) =
    (\forall integer v; 0 <= v < n ==> side[v] <= 1) && has_side(n, side, 0) && has_side(n, side, 1);

  // The weight and the number of those of the first k edges that join the two sides.
  logic integer cut_weight{L}(berge_edge_table g, uint8_t *side, integer k) =
    k <= 0 ? 0 : cut_weight(g, side, k - 1)
      + (side[g.source[k - 1]] != side[g.target[k - 1]] ? g.weight[k - 1] : 0);

  logic integer cut_size{L}(berge_edge_table g, uint8_t *side, integer k) =
    k <= 0 ? 0 : cut_size(g, side, k - 1) + (side[g.source[k - 1]] != side[g.target[k - 1]] ? 1 : 0);

  // Each of the first k edges that joins the sides has its place in the list, ascending.
  predicate lists_cut{L}(berge_edge_table g, uint8_t *side, uint32_t *edges, integer size,
                         integer k) =
    \forall integer e; 0 <= e < k && side[g.source[e]] != side[g.target[e]] ==>
      cut_size(g, side, e) < size && edges[cut_size(g, side, e)] == e;

  predicate stays_within{L}(berge_edge_table g, uint8_t *side, integer weight, integer k) =
    \forall integer j; 0 <= j <= k ==> cut_weight(g, side, j) <= weight;

  predicate cut_witness{L}(berge_edge_table g, uint8_t *side, uint32_t *edges, integer size,
                           integer weight) =
    is_cut_graph(g) && is_cut(g.n, side) &&
    lists_cut(g, side, edges, size, g.m) && cut_size(g, side, g.m) == size &&
    stays_within(g, side, weight, g.m) && cut_weight(g, side, g.m) == weight;
*/

/* The witness of a lower bound: a sweep. It puts the nodes in an order, and shows of each that a
 * cut which parts it from all earlier nodes weighs at least the bound, or can be lightened by
 * moving it.
 *
 * Push t sends amount[t] along dart[t], in the turn of node[t]. The pushes add up to a flow that
 * changes from turn to turn, and which only the earlier nodes feed. */
typedef struct {
  const uint32_t *position, *order; /* of each node, and at each position */
  uint32_t count;
  const uint32_t *node, *dart; /* by push */
  const int64_t *amount;
} berge_sweep;

/* clang-format off */
#define READABLE_PUSHES(s) \
  (READABLE((s).node, (s).count) && READABLE((s).dart, (s).count) && READABLE((s).amount, (s).count))
/* clang-format on */

/*@
  predicate in_order{L}(berge_sweep s, integer n, integer k) =
    \forall integer v; 0 <= v < k ==> s.position[v] < n && s.order[s.position[v]] == v;

  logic integer turn{L}(berge_sweep s, integer t) = s.position[s.node[t]];

  logic integer giver{L}(berge_edge_table g, berge_sweep s, integer t) =
    tail(g.source, g.target, s.dart[t]);

  logic integer taker{L}(berge_edge_table g, berge_sweep s, integer t) =
    head(g.source, g.target, s.dart[t]);

  predicate sound_push{L}(berge_edge_table g, berge_sweep s, integer t) =
    s.node[t] < g.n && s.dart[t] / 2 < g.m && giver(g, s, t) != taker(g, s, t) && s.amount[t] >= 0;

  predicate sound_pushes{L}(berge_edge_table g, berge_sweep s, integer k) =
    (\forall integer t; 0 <= t < k ==> sound_push(g, s, t)) &&
    (\forall integer t, u; 0 <= t <= u < k ==> turn(s, t) <= turn(s, u));

  // The flow on edge e, from its source to its target, after k pushes.
  logic integer pushed{L}(berge_sweep s, integer e, integer k) =
    k <= 0 ? 0 : pushed(s, e, k - 1)
      + (s.dart[k - 1] / 2 != e ? 0 : s.dart[k - 1] % 2 == 0 ? s.amount[k - 1] : -s.amount[k - 1]);

  predicate fits_edge{L}(berge_edge_table g, berge_sweep s, integer t) =
    within(pushed(s, s.dart[t] / 2, t + 1), g.weight[s.dart[t] / 2]);

  logic integer brought{L}(berge_edge_table g, berge_sweep s, integer v, integer t) =
    taker(g, s, t) == v ? s.amount[t] : giver(g, s, t) == v ? -s.amount[t] : 0;

  // What node v holds after k pushes, of those before its turn.
  logic integer held{L}(berge_edge_table g, berge_sweep s, integer v, integer k) =
    k <= 0 ? 0 : held(g, s, v, k - 1)
      + (turn(s, k - 1) < s.position[v] ? brought(g, s, v, k - 1) : 0);

  predicate ends_turn{L}(berge_sweep s, integer t) = t + 1 == s.count || turn(s, t + 1) != turn(s, t);

  // After push t, no node that has given in that turn is in debt.
  predicate solvent{L}(berge_edge_table g, berge_sweep s, integer t) =
    \forall integer u; 0 <= u <= t && turn(s, u) == turn(s, t) ==>
      held(g, s, giver(g, s, u), t + 1) >= 0;

  // The earlier end of push t.
  logic integer elder{L}(berge_edge_table g, berge_sweep s, integer t) =
    s.position[giver(g, s, t)] < s.position[taker(g, s, t)] ? giver(g, s, t) : taker(g, s, t);

  // What node v has from later nodes after k pushes, of those up to the end of its turn.
  logic integer borrowed{L}(berge_edge_table g, berge_sweep s, integer v, integer k) =
    k <= 0 ? 0 : borrowed(g, s, v, k - 1)
      + (elder(g, s, k - 1) == v && turn(s, k - 1) <= s.position[v] ? brought(g, s, v, k - 1) : 0);

  // The weight of the edges from v to earlier nodes, and to later ones, among the first k.
  logic integer behind{L}(berge_edge_table g, berge_sweep s, integer v, integer k) =
    k <= 0 ? 0 : behind(g, s, v, k - 1)
      + ((g.source[k - 1] == v && s.position[g.target[k - 1]] < s.position[v]) ||
         (g.target[k - 1] == v && s.position[g.source[k - 1]] < s.position[v]) ? g.weight[k - 1] : 0);

  logic integer ahead{L}(berge_edge_table g, berge_sweep s, integer v, integer k) =
    k <= 0 ? 0 : ahead(g, s, v, k - 1)
      + ((g.source[k - 1] == v && s.position[g.target[k - 1]] > s.position[v]) ||
         (g.target[k - 1] == v && s.position[g.source[k - 1]] > s.position[v]) ? g.weight[k - 1] : 0);

  // The three ways in which a node is tied to the earlier ones: by its edges to them, by a flow from
  // them, or by at least half of a weight that is no lighter than the bound.
  predicate is_tied(integer back, integer on, integer loan, integer bound) =
    back >= bound || back + loan >= bound || (back >= on && back + on >= bound);

  predicate all_tied{L}(berge_edge_table g, berge_sweep s, integer bound, integer from, integer to,
                        integer k) =
    \forall integer v; 0 <= v < k && from <= s.position[v] < to ==>
      is_tied(behind(g, s, v, g.m), ahead(g, s, v, g.m), borrowed(g, s, v, s.count), bound);

  predicate all_fit{L}(berge_edge_table g, berge_sweep s, integer k) =
    \forall integer t; 0 <= t < k ==> fits_edge(g, s, t);

  predicate all_solvent{L}(berge_edge_table g, berge_sweep s, integer k) =
    \forall integer t; 0 <= t < k && ends_turn(s, t) ==> solvent(g, s, t);

  // The sweep proves the bound for the nodes at the positions from .. to - 1.
  predicate sweep_witness{L}(berge_edge_table g, berge_sweep s, integer bound, integer from,
                             integer to) =
    is_cut_graph(g) && in_order(s, g.n, g.n) && sound_pushes(g, s, s.count) &&
    all_fit(g, s, s.count) && all_solvent(g, s, s.count) && all_tied(g, s, bound, from, to, g.n);
*/

/* The checker computes in 64 bits, so it also asks that no number on the way passes 2^62. */

/*@
  predicate small_amounts{L}(berge_sweep s, integer k) =
    \forall integer t; 0 <= t < k ==> s.amount[t] < TOTAL_BOUND;

  predicate small_flow{L}(berge_sweep s, integer t) =
    within(pushed(s, s.dart[t] / 2, t + 1), TOTAL_BOUND);

  predicate small_flows{L}(berge_sweep s, integer k) =
    \forall integer t; 0 <= t < k ==> small_flow(s, t);

  predicate small_holding{L}(berge_edge_table g, berge_sweep s, integer t) =
    within(held(g, s, giver(g, s, t), t + 1), TOTAL_BOUND) &&
    within(held(g, s, taker(g, s, t), t + 1), TOTAL_BOUND);

  predicate small_holdings{L}(berge_edge_table g, berge_sweep s, integer k) =
    \forall integer t; 0 <= t < k ==> small_holding(g, s, t);

  predicate small_loan{L}(berge_edge_table g, berge_sweep s, integer t) =
    within(borrowed(g, s, elder(g, s, t), t + 1), TOTAL_BOUND);

  predicate small_loans{L}(berge_edge_table g, berge_sweep s, integer k) =
    \forall integer t; 0 <= t < k ==> small_loan(g, s, t);

  predicate sweep_in_range{L}(berge_edge_table g, berge_sweep s, integer bound) =
    0 <= bound < TOTAL_BOUND && small_amounts(s, s.count) && small_flows(s, s.count) &&
    small_holdings(g, s, s.count) && small_loans(g, s, s.count);
*/

#endif
