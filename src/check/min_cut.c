/* Checks a cut, and replays the pushes of a sweep. */
#include "min_cut.h"
#include "shared/fill.h"

/* The first edge that is not sound; m if there is none. */
/*@ requires READABLE_TABLE(g);
    terminates \true; assigns \nothing;
    ensures \result == g.m <==> is_cut_graph(g); */
static uint32_t first_unsound_edge(berge_edge_table g)
{
  /*@ loop invariant 0 <= e <= g.m;
      loop invariant \forall integer f; 0 <= f < e ==>
        g.source[f] < g.n && g.target[f] < g.n && g.weight[f] >= 0;
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++)
    if (g.source[e] >= g.n || g.target[e] >= g.n || g.weight[e] < 0) return e;
  return g.m;
}

/*@ requires READABLE(side, n);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_cut(n, side); */
static int has_two_sides(uint32_t n, const uint8_t *side)
{
  int differs = 0;
  /*@ loop invariant 0 <= v <= n && \forall integer u; 0 <= u < v ==> side[u] <= 1;
      loop invariant differs == 0 <==> \forall integer u; 0 <= u < v ==> side[u] == side[0];
      loop assigns v, differs; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++) {
    if (side[v] > 1) return 0;
    if (side[v] != side[0]) differs = 1;
  }
  return differs;
}

/* The rule that the edges or the weight of a cut break. */
/*@ requires READABLE_TABLE(g) && READABLE(side, g.n) && READABLE(edges, size) && is_cut_graph(g);
    terminates \true; assigns \nothing;
    ensures \result == BERGE_ACCEPTED <==>
      lists_cut(g, side, edges, size, g.m) && cut_size(g, side, g.m) == size &&
      stays_within(g, side, weight, g.m) && cut_weight(g, side, g.m) == weight; */
static int check_border(berge_edge_table g, const uint8_t *side, const uint32_t *edges,
                        uint32_t size, int64_t weight)
{
  uint32_t listed = 0;
  int64_t left = weight;
  //@ assert cut_weight(g, side, 0) == 0;
  if (left < 0) return BERGE_CUT_WEIGHT;
  /*@ loop invariant 0 <= e <= g.m && listed == cut_size(g, side, e) && listed <= size;
      loop invariant left == weight - cut_weight(g, side, e) && left >= 0;
      loop invariant lists_cut(g, side, edges, size, e) && stays_within(g, side, weight, e);
      loop assigns e, listed, left; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    /*@ assert cut_weight(g, side, e + 1) ==
          weight - left + (side[g.source[e]] != side[g.target[e]] ? g.weight[e] : 0); */
    if (side[g.source[e]] == side[g.target[e]]) continue;
    if (listed == size || edges[listed] != e) return BERGE_CUT_EDGES;
    if (g.weight[e] > left) return BERGE_CUT_WEIGHT;
    listed++;
    left -= g.weight[e];
  }
  if (listed != size) return BERGE_CUT_EDGES;
  return left == 0 ? BERGE_ACCEPTED : BERGE_CUT_WEIGHT;
}

berge_verdict berge_verify_cut(berge_edge_table g, const uint8_t *side, const uint32_t *edges,
                               uint32_t size, int64_t weight)
{
  uint32_t e = first_unsound_edge(g);
  if (e != g.m) return verdict(BERGE_CUT_UNSOUND_EDGE, e);
  if (!has_two_sides(g.n, side)) return verdict(BERGE_CUT_SIDES, 0);
  int rule = check_border(g, side, edges, size, weight);
  return verdict(rule, 0);
}

/* Scratch has a type that no input has. A cell that is to hold a number x of either sign holds
 * TOTAL_BOUND + x, and one for a sum of weights stops at FULL. */
#define FULL 0x7FFFFFFFFFFFFFFF

/*@
  predicate stores(integer cell, integer x) = cell == TOTAL_BOUND + x && within(x, TOTAL_BOUND);

  predicate counts(integer cell, integer x) = 0 <= x && cell == (x < FULL ? x : FULL);

  predicate can_push{L}(berge_edge_table g, berge_sweep s) =
    is_cut_graph(g) && sound_pushes(g, s, s.count) && small_amounts(s, s.count);

  // All that there is to know of one push.
  predicate usable_push{L}(berge_edge_table g, berge_sweep s, integer t) =
    sound_push(g, s, t) && s.amount[t] < TOTAL_BOUND && 0 <= s.dart[t] / 2 &&
    0 <= giver(g, s, t) < g.n && 0 <= taker(g, s, t) < g.n;
*/

/*@ requires WRITABLE(cell, count) && WRITTEN(cell, count) && i < count;
    terminates \true; assigns cell[i];
    ensures WRITTEN(cell, count) && STILL_WRITTEN;
    ensures cell[i] == value; */
static inline void put(uint64_t *cell, uint32_t i, uint64_t value) /*@ ghost (uint32_t count) */
{
  cell[i] = value;
}

/*@ requires cell <= 2 * TOTAL_BOUND;
    terminates \true; assigns \nothing;
    ensures \result == cell - TOTAL_BOUND; */
static inline int64_t number_in(uint64_t cell)
{
  return cell < TOTAL_BOUND ? -(int64_t)(TOTAL_BOUND - cell) : (int64_t)(cell - TOTAL_BOUND);
}

/*@ requires within(x, TOTAL_BOUND);
    terminates \true; assigns \nothing;
    ensures \result == TOTAL_BOUND + x; */
static inline uint64_t cell_for(int64_t x)
{
  return x < 0 ? (uint64_t)(TOTAL_BOUND + x) : TOTAL_BOUND + (uint64_t)x;
}

/*@ requires bound >= 0;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> within(x, bound); */
static inline int is_within(int64_t x, int64_t bound)
{
  return -bound <= x && x <= bound;
}

/* The first node that is not at its position; n if there is none. */
/*@ requires READABLE(s.position, n) && READABLE(s.order, n);
    terminates \true; assigns \nothing;
    ensures \result == n <==> in_order(s, n, n); */
static uint32_t first_out_of_order(berge_sweep s, uint32_t n)
{
  /*@ loop invariant 0 <= v <= n && in_order(s, n, v);
      loop assigns v; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++)
    if (s.position[v] >= n || s.order[s.position[v]] != v) return v;
  return n;
}

/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m) && READABLE_PUSHES(s) && t < s.count;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> sound_push(g, s, t) && s.amount[t] < TOTAL_BOUND; */
static inline int is_sound_push(berge_edge_table g, berge_sweep s, uint32_t t)
{
  uint32_t e = s.dart[t] / 2;
  if (s.node[t] >= g.n || e >= g.m || g.source[e] == g.target[e]) return 0;
  return s.amount[t] >= 0 && s.amount[t] < TOTAL_BOUND;
}

/*@ requires READABLE(s.position, n) && READABLE(s.node, s.count) && t < s.count && s.node[t] < n;
    terminates \true; assigns \nothing;
    ensures \result == turn(s, t); */
static inline uint32_t turn_of(berge_sweep s, uint32_t t) /*@ ghost (uint32_t n) */
{
  return s.position[s.node[t]];
}

/* The first push that is not sound, or comes out of turn; s.count if there is none. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s);
    terminates \true; assigns \nothing;
    ensures \result == s.count <==> sound_pushes(g, s, s.count) && small_amounts(s, s.count); */
static uint32_t first_unsound_push(berge_edge_table g, berge_sweep s)
{
  uint32_t now = 0;
  /*@ loop invariant 0 <= t <= s.count && sound_pushes(g, s, t) && small_amounts(s, t);
      loop invariant now == (t == 0 ? 0 : turn(s, t - 1));
      loop assigns t, now; loop variant s.count - t; */
  for (uint32_t t = 0; t < s.count; t++) {
    if (!is_sound_push(g, s, t)) return t;
    uint32_t next = turn_of(s, t) /*@ ghost (g.n) */;
    if (next < now) return t;
    now = next;
  }
  return s.count;
}

typedef struct {
  uint32_t turn, giver, taker;
  uint32_t giver_at, taker_at; /* their positions */
  int64_t amount;
} push;

/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s) && t < s.count;
    terminates \true; assigns \nothing;
    ensures usable_push(g, s, t) && \result.turn == turn(s, t) && \result.amount == s.amount[t];
    ensures \result.giver == giver(g, s, t) && \result.giver_at == s.position[giver(g, s, t)];
    ensures \result.taker == taker(g, s, t) && \result.taker_at == s.position[taker(g, s, t)]; */
static inline push push_at(berge_edge_table g, berge_sweep s, uint32_t t)
{
  //@ assert sound_push(g, s, t);
  uint32_t e = s.dart[t] / 2, u = g.source[e], v = g.target[e];
  //@ assert u < g.n && v < g.n;
  uint32_t giver = s.dart[t] % 2 == 0 ? u : v, taker = s.dart[t] % 2 == 0 ? v : u;
  uint32_t now = turn_of(s, t) /*@ ghost (g.n) */;
  push p = {now, giver, taker, s.position[giver], s.position[taker], s.amount[t]};
  return p;
}

/*@ predicate stores_flows{L}(uint64_t *flow, berge_sweep s, integer m, integer k) =
      \forall integer e; 0 <= e < m ==> stores(flow[e], pushed(s, e, k)); */

/* The first push that overfills its edge; s.count if there is none. */
/*@ requires READABLE(g.weight, g.m) && READABLE(s.dart, s.count) && READABLE(s.amount, s.count);
    requires can_push(g, s) && WRITABLE(flow, g.m);
    terminates \true; assigns flow[0 .. g.m - 1];
    ensures STILL_WRITTEN;
    ensures \result == s.count <==> all_fit(g, s, s.count) && small_flows(s, s.count); */
static uint32_t first_overfilling(berge_edge_table g, berge_sweep s, uint64_t *flow)
{
  if (s.count == 0) return 0;
  fill(flow, g.m, TOTAL_BOUND);
  /*@ loop invariant 0 <= t <= s.count && STILL_WRITTEN && WRITTEN(flow, g.m);
      loop invariant flows: stores_flows(flow, s, g.m, t);
      loop invariant fit: all_fit(g, s, t) && small_flows(s, t);
      loop assigns t, flow[0 .. g.m - 1]; loop variant s.count - t; */
  for (uint32_t t = 0; t < s.count; t++) {
    //@ assert sound_push(g, s, t) && s.amount[t] < TOTAL_BOUND;
    uint32_t e = s.dart[t] / 2;
    //@ assert e == s.dart[t] / 2 && stores(flow[e], pushed(s, e, t));
    int64_t x = number_in(flow[e]) + (s.dart[t] % 2 == 0 ? s.amount[t] : -s.amount[t]);
    //@ assert \forall integer f; pushed(s, f, t + 1) == (f == e ? x : pushed(s, f, t));
    int fits = is_within(x, g.weight[e]) && is_within(x, TOTAL_BOUND);
    //@ assert fits != 0 <==> fits_edge(g, s, t) && small_flow(s, t);
    if (!fits) return t;
    put(flow, e, cell_for(x)) /*@ ghost (g.m) */;
  }
  return s.count;
}

/*@ predicate stores_holdings{L}(uint64_t *cell, berge_edge_table g, berge_sweep s, integer k) =
      \forall integer v; 0 <= v < g.n ==> stores(cell[v], held(g, s, v, k)); */

/* Applies push t to what the nodes hold, unless that leaves the range. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s) && t < s.count;
    requires WRITABLE(cell, g.n) && WRITTEN(cell, g.n) && stores_holdings(cell, g, s, t);
    terminates \true; assigns cell[0 .. g.n - 1];
    ensures STILL_WRITTEN && WRITTEN(cell, g.n);
    ensures \result != 0 <==> small_holding(g, s, t);
    ensures \result != 0 ==> stores_holdings(cell, g, s, t + 1); */
static inline int hand_over(berge_edge_table g, berge_sweep s, uint32_t t, uint64_t *cell)
{
  push p = push_at(g, s, t);
  //@ assert stores(cell[p.giver], held(g, s, p.giver, t));
  //@ assert stores(cell[p.taker], held(g, s, p.taker, t));
  int64_t given = number_in(cell[p.giver]) - (p.turn < p.giver_at ? p.amount : 0);
  int64_t taken = number_in(cell[p.taker]) + (p.turn < p.taker_at ? p.amount : 0);
  /*@ assert \forall integer v;
        held(g, s, v, t + 1) == (v == p.giver ? given : v == p.taker ? taken : held(g, s, v, t)); */
  if (!is_within(given, TOTAL_BOUND) || !is_within(taken, TOTAL_BOUND)) return 0;
  put(cell, p.giver, cell_for(given)) /*@ ghost (g.n) */;
  put(cell, p.taker, cell_for(taken)) /*@ ghost (g.n) */;
  return 1;
}

/* Looks back from push t to the start of its turn. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s) && t < s.count;
    requires READABLE(cell, g.n) && stores_holdings(cell, g, s, t + 1) && now == turn(s, t);
    terminates \true; assigns \nothing;
    ensures \result != 0 ==> solvent(g, s, t);
    ensures \result == 0 ==> !solvent(g, s, t); */
static inline int is_solvent(berge_edge_table g, berge_sweep s, uint32_t t, uint32_t now,
                             const uint64_t *cell)
{
  /*@ loop invariant 0 <= k <= t;
      loop invariant \forall integer u; k < u <= t ==> held(g, s, giver(g, s, u), t + 1) >= 0;
      loop assigns k; loop variant k; */
  for (uint32_t k = t;; k--) {
    push p = push_at(g, s, k);
    //@ assert p.turn <= now && \forall integer u; 0 <= u <= k ==> turn(s, u) <= p.turn;
    if (p.turn != now) return 1;
    //@ assert stores(cell[p.giver], held(g, s, p.giver, t + 1));
    //@ assert cell[p.giver] < TOTAL_BOUND ==> !solvent(g, s, t);
    if (cell[p.giver] < TOTAL_BOUND) return 0;
    if (k == 0) return 1;
  }
}

/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s) && t < s.count;
    requires READABLE(cell, g.n) && stores_holdings(cell, g, s, t + 1);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> (ends_turn(s, t) ==> solvent(g, s, t)); */
static inline int is_settled(berge_edge_table g, berge_sweep s, uint32_t t, const uint64_t *cell)
{
  //@ assert sound_push(g, s, t) && (t + 1 < s.count ==> sound_push(g, s, t + 1));
  uint32_t now = turn_of(s, t) /*@ ghost (g.n) */;
  if (t + 1 < s.count && turn_of(s, t + 1) /*@ ghost (g.n) */ == now) return 1;
  //@ assert ends_turn(s, t);
  return is_solvent(g, s, t, now, cell);
}

/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s);
    requires WRITABLE(cell, g.n);
    terminates \true; assigns cell[0 .. g.n - 1];
    ensures STILL_WRITTEN;
    ensures \result.rule == BERGE_ACCEPTED <==>
      all_solvent(g, s, s.count) && small_holdings(g, s, s.count); */
static berge_verdict check_holdings(berge_edge_table g, berge_sweep s, uint64_t *cell)
{
  fill(cell, g.n, TOTAL_BOUND);
  /*@ loop invariant 0 <= t <= s.count && STILL_WRITTEN && WRITTEN(cell, g.n);
      loop invariant cells: stores_holdings(cell, g, s, t);
      loop invariant solvent: all_solvent(g, s, t) && small_holdings(g, s, t);
      loop assigns t, cell[0 .. g.n - 1]; loop variant s.count - t; */
  for (uint32_t t = 0; t < s.count; t++) {
    if (!hand_over(g, s, t, cell)) return verdict(BERGE_SWEEP_RANGE, t);
    if (!is_settled(g, s, t, cell)) return verdict(BERGE_SWEEP_DEBT, t);
  }
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ predicate stores_loans{L}(uint64_t *loan, berge_edge_table g, berge_sweep s, integer k) =
      \forall integer v; 0 <= v < g.n ==> stores(loan[v], borrowed(g, s, v, k)); */

/* Applies push t to what its earlier end has borrowed, unless that leaves the range. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s) && t < s.count;
    requires WRITABLE(loan, g.n) && WRITTEN(loan, g.n) && stores_loans(loan, g, s, t);
    terminates \true; assigns loan[0 .. g.n - 1];
    ensures STILL_WRITTEN && WRITTEN(loan, g.n);
    ensures \result != 0 <==> small_loan(g, s, t);
    ensures \result != 0 ==> stores_loans(loan, g, s, t + 1); */
static inline int lend(berge_edge_table g, berge_sweep s, uint32_t t, uint64_t *loan)
{
  push p = push_at(g, s, t);
  int gives = p.giver_at < p.taker_at;
  uint32_t elder = gives ? p.giver : p.taker, elder_at = gives ? p.giver_at : p.taker_at;
  //@ assert elder == elder(g, s, t) && stores(loan[elder], borrowed(g, s, elder, t));
  int64_t x = number_in(loan[elder]) + (p.turn > elder_at ? 0 : gives ? -p.amount : p.amount);
  //@ assert \forall integer v; borrowed(g, s, v, t + 1) == (v == elder ? x : borrowed(g, s, v, t));
  if (!is_within(x, TOTAL_BOUND)) return 0;
  put(loan, elder, cell_for(x)) /*@ ghost (g.n) */;
  return 1;
}

/* Sums the loans. Returns the first push that takes one out of range; s.count if there is none. */
/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m);
    requires READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s);
    requires WRITABLE(loan, g.n);
    terminates \true; assigns loan[0 .. g.n - 1];
    ensures STILL_WRITTEN && WRITTEN(loan, g.n);
    ensures \result == s.count <==> small_loans(g, s, s.count);
    ensures \result == s.count ==> stores_loans(loan, g, s, s.count); */
static uint32_t sum_loans(berge_edge_table g, berge_sweep s, uint64_t *loan)
{
  fill(loan, g.n, TOTAL_BOUND);
  /*@ loop invariant 0 <= t <= s.count && STILL_WRITTEN && WRITTEN(loan, g.n);
      loop invariant loans: stores_loans(loan, g, s, t) && small_loans(g, s, t);
      loop assigns t, loan[0 .. g.n - 1]; loop variant s.count - t; */
  for (uint32_t t = 0; t < s.count; t++)
    if (!lend(g, s, t, loan)) return t;
  return s.count;
}

/*@ requires cell <= FULL && weight >= 0;
    terminates \true; assigns \nothing;
    ensures \result == (cell + weight < FULL ? cell + weight : FULL); */
static inline uint64_t count_in(uint64_t cell, int64_t weight)
{
  uint64_t sum = cell + (uint64_t)weight;
  return sum < FULL ? sum : FULL;
}

/*@
  predicate counts_behind{L}(uint64_t *back, berge_edge_table g, berge_sweep s, integer k) =
    \forall integer v; 0 <= v < g.n ==> counts(back[v], behind(g, s, v, k));

  predicate counts_ahead{L}(uint64_t *on, berge_edge_table g, berge_sweep s, integer k) =
    \forall integer v; 0 <= v < g.n ==> counts(on[v], ahead(g, s, v, k));
*/

/* Counts edge e behind its later end, and ahead of its earlier one. */
/*@ requires READABLE_TABLE(g) && READABLE(s.position, g.n) && is_cut_graph(g) && e < g.m;
    requires WRITABLE(back, g.n) && WRITTEN(back, g.n) && counts_behind(back, g, s, e);
    requires WRITABLE(on, g.n) && WRITTEN(on, g.n) && counts_ahead(on, g, s, e);
    requires \separated(SPAN(back, g.n), SPAN(on, g.n));
    terminates \true; assigns back[0 .. g.n - 1], on[0 .. g.n - 1];
    ensures STILL_WRITTEN;
    ensures behind: counts_behind(back, g, s, e + 1);
    ensures ahead: counts_ahead(on, g, s, e + 1); */
static inline void count_edge(berge_edge_table g, berge_sweep s, uint32_t e, uint64_t *back,
                              uint64_t *on)
{
  uint32_t u = g.source[e], v = g.target[e];
  //@ assert u < g.n && v < g.n && g.weight[e] >= 0;
  uint32_t p = s.position[u], q = s.position[v];
  uint32_t early = p < q ? u : v, late = p < q ? v : u;
  int64_t w = p == q ? 0 : g.weight[e];
  //@ assert \forall integer x; behind(g, s, x, e + 1) == behind(g, s, x, e) + (x == late ? w : 0);
  //@ assert \forall integer x; ahead(g, s, x, e + 1) == ahead(g, s, x, e) + (x == early ? w : 0);
  //@ assert counts(back[late], behind(g, s, late, e)) && counts(on[early], ahead(g, s, early, e));
  uint64_t more_back = count_in(back[late], w), more_on = count_in(on[early], w);
  back[late] = more_back;
  on[early] = more_on;
}

/*@ requires READABLE_TABLE(g) && READABLE(s.position, g.n) && is_cut_graph(g);
    requires WRITABLE(back, g.n) && WRITABLE(on, g.n) && \separated(SPAN(back, g.n), SPAN(on, g.n));
    terminates \true; assigns back[0 .. g.n - 1], on[0 .. g.n - 1];
    ensures STILL_WRITTEN && WRITTEN(back, g.n) && WRITTEN(on, g.n);
    ensures counts_behind(back, g, s, g.m) && counts_ahead(on, g, s, g.m); */
static void count_edges(berge_edge_table g, berge_sweep s, uint64_t *back, uint64_t *on)
{
  fill(back, g.n, 0);
  fill(on, g.n, 0);
  /*@ loop invariant 0 <= e <= g.m && STILL_WRITTEN && WRITTEN(back, g.n) && WRITTEN(on, g.n);
      loop invariant behind: counts_behind(back, g, s, e);
      loop invariant ahead: counts_ahead(on, g, s, e);
      loop assigns e, back[0 .. g.n - 1], on[0 .. g.n - 1]; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) count_edge(g, s, e, back, on);
}

/* A sum that has stopped at FULL gives the same verdict as the true one. */
/*@ requires back <= FULL && on <= FULL && loan <= 2 * TOTAL_BOUND && bound < TOTAL_BOUND;
    terminates \true; assigns \nothing;
    ensures \forall integer b, a; counts(back, b) && counts(on, a) ==>
      (\result != 0 <==> is_tied(b, a, loan - TOTAL_BOUND, bound)); */
static inline int holds_fast(uint64_t back, uint64_t on, uint64_t loan, uint64_t bound)
{
  return back >= bound || back + loan >= bound + TOTAL_BOUND || (back >= on && back + on >= bound);
}

/* The first node of those positions that is not tied; n if there is none. */
/*@ requires READABLE(s.position, g.n) && READABLE(loan, g.n) && READABLE(back, g.n);
    requires READABLE(on, g.n) && stores_loans(loan, g, s, s.count) && bound < TOTAL_BOUND;
    requires counts_behind(back, g, s, g.m) && counts_ahead(on, g, s, g.m);
    terminates \true; assigns \nothing;
    ensures \result == g.n <==> all_tied(g, s, bound, from, to, g.n); */
static uint32_t first_untied(berge_edge_table g, berge_sweep s, uint64_t bound, uint32_t from,
                             uint32_t to, const uint64_t *loan, const uint64_t *back,
                             const uint64_t *on)
{
  /*@ loop invariant 0 <= v <= g.n && all_tied(g, s, bound, from, to, v);
      loop assigns v; loop variant g.n - v; */
  for (uint32_t v = 0; v < g.n; v++) {
    //@ assert counts(back[v], behind(g, s, v, g.m)) && counts(on[v], ahead(g, s, v, g.m));
    //@ assert stores(loan[v], borrowed(g, s, v, s.count));
    if (s.position[v] < from || s.position[v] >= to) continue;
    int tied = holds_fast(back[v], on[v], loan[v], bound);
    /*@ assert tied != 0 <==>
          is_tied(behind(g, s, v, g.m), ahead(g, s, v, g.m), borrowed(g, s, v, s.count), bound); */
    if (!tied) return v;
  }
  return g.n;
}

/*@ requires READABLE_TABLE(g) && READABLE(s.position, g.n) && READABLE_PUSHES(s) && can_push(g, s);
    requires WRITABLE(loan, g.n) && WRITABLE(back, g.n) && WRITABLE(on, g.n) && bound < TOTAL_BOUND;
    requires \separated(SPAN(loan, g.n), SPAN(back, g.n), SPAN(on, g.n));
    terminates \true; assigns loan[0 .. g.n - 1], back[0 .. g.n - 1], on[0 .. g.n - 1];
    ensures \result.rule == BERGE_ACCEPTED <==>
      small_loans(g, s, s.count) && all_tied(g, s, bound, from, to, g.n); */
static berge_verdict check_ties(berge_edge_table g, berge_sweep s, uint64_t bound, uint32_t from,
                                uint32_t to, uint64_t *loan, uint64_t *back, uint64_t *on)
{
  uint32_t t = sum_loans(g, s, loan);
  if (t != s.count) return verdict(BERGE_SWEEP_RANGE, t);
  count_edges(g, s, back, on);
  uint32_t v = first_untied(g, s, bound, from, to, loan, back, on);
  return v == g.n ? verdict(BERGE_ACCEPTED, 0) : verdict(BERGE_SWEEP_UNTIED, v);
}

/*@ requires READABLE_TABLE(g) && READABLE(s.position, g.n) && READABLE(s.order, g.n);
    requires READABLE_PUSHES(s);
    terminates \true; assigns \nothing;
    ensures \result.rule == BERGE_ACCEPTED <==> in_order(s, g.n, g.n) && can_push(g, s); */
static berge_verdict check_form(berge_edge_table g, berge_sweep s)
{
  uint32_t e = first_unsound_edge(g);
  if (e != g.m) return verdict(BERGE_CUT_UNSOUND_EDGE, e);
  uint32_t v = first_out_of_order(s, g.n);
  if (v != g.n) return verdict(BERGE_SWEEP_ORDER, v);
  uint32_t t = first_unsound_push(g, s);
  return t == s.count ? verdict(BERGE_ACCEPTED, 0) : verdict(BERGE_SWEEP_UNSOUND_PUSH, t);
}

berge_verdict berge_verify_sweep(berge_edge_table g, berge_sweep s, int64_t bound, uint32_t from,
                                 uint32_t to, uint64_t *by_edge, uint64_t *loan, uint64_t *back,
                                 uint64_t *on)
{
  if (bound < 0 || bound >= TOTAL_BOUND) return verdict(BERGE_SWEEP_BOUND, 0);
  berge_verdict form = check_form(g, s);
  if (form.rule != BERGE_ACCEPTED) return form;
  uint32_t t = first_overfilling(g, s, by_edge);
  if (t != s.count) return verdict(BERGE_SWEEP_OVERFULL, t);
  berge_verdict holdings = check_holdings(g, s, loan);
  if (holdings.rule != BERGE_ACCEPTED) return holdings;
  return check_ties(g, s, (uint64_t)bound, from, to, loan, back, on);
}
