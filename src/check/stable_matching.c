/* Checks a run of deferred acceptance, in a few sweeps over its steps. The sweeps serve both sides:
 * `end` holds the proposers, or the receivers if `receiving` is set. */
#include "stable_matching.h"

#include "lemmas/stable_matching.h"
#include "shared/fill.h"

/*@ requires READABLE(edge, steps) && READABLE(time, m);
    terminates \true; assigns \nothing;
    ensures \result != 0 ==> \forall integer t; 0 <= t < steps ==>
      edge[t] == NEVER || (edge[t] < m && time[edge[t]] == t); */
static int steps_have_their_times(uint32_t m, uint32_t steps, const uint32_t *edge,
                                  const uint32_t *time)
{
  /*@ loop invariant 0 <= t <= steps;
      loop invariant \forall integer s; 0 <= s < t ==>
        edge[s] == NEVER || (edge[s] < m && time[edge[s]] == s);
      loop assigns t; loop variant steps - t; */
  for (uint32_t t = 0; t < steps; t++) {
    uint32_t e = edge[t];
    if (e != NEVER && (e >= m || time[e] != t)) return 0;
  }
  return 1;
}

/*@ requires READABLE(edge, steps) && READABLE(time, m);
    terminates \true; assigns \nothing;
    ensures \result != 0 ==> are_timed(m, steps, edge, time); */
static int are_inverse(uint32_t m, uint32_t steps, const uint32_t *edge, const uint32_t *time)
{
  /*@ loop invariant 0 <= e <= m;
      loop invariant \forall integer f, t; 0 <= f < e && 0 <= t < steps && time[f] == t ==>
        edge[t] == f;
      loop assigns e; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++)
    if (time[e] < steps && edge[time[e]] != e) return 0;
  return steps_have_their_times(m, steps, edge, time);
}

/*@ requires e < g.m && READABLE(g.proposer_rank, g.m) && READABLE(g.receiver_rank, g.m);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_acceptable(g, e); */
static inline int acceptable(berge_market g, uint32_t e)
{
  int64_t a = g.proposer_rank[e], b = g.receiver_rank[e];
  return a != INT64_MIN && a != INT64_MAX && b != INT64_MIN && b != INT64_MAX;
}

/*@ predicate is_dated{L}(berge_courtship c, integer e) = c.made[e] <= c.ended[e] &&
      (c.made[e] != NEVER ==> c.made[e] < c.steps) && (c.ended[e] != NEVER ==> c.ended[e] < c.steps); */

/* The first edge that breaks has_history; m if there is none. */
/*@ requires READABLE_MARKET(g) && READABLE(c.made, g.m) && READABLE(c.ended, g.m) &&
      READABLE(chosen, g.m);
    terminates \true; assigns \nothing;
    ensures \result == g.m ==> have_histories(g, c, chosen);
    ensures \result == g.m ==> all_below(g.proposer, g.m, g.n) && all_below(g.receiver, g.m, g.n);
    ensures \result == g.m ==> \forall integer e; 0 <= e < g.m ==> is_dated(c, e); */
static uint32_t first_without_history(berge_market g, berge_courtship c, const uint8_t *chosen)
{
  /*@ loop invariant 0 <= e <= g.m;
      loop invariant \forall integer f; 0 <= f < e ==> has_history(g, c, chosen, f);
      loop invariant all_below(g.proposer, e, g.n) && all_below(g.receiver, e, g.n);
      loop invariant \forall integer f; 0 <= f < e ==> is_dated(c, f);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    uint32_t made = c.made[e], ended = c.ended[e];
    if (g.proposer[e] >= g.n || g.receiver[e] >= g.n || made > ended) return e;
    if (made != NEVER && (made >= c.steps || !acceptable(g, e))) return e;
    if (ended != NEVER && ended >= c.steps) return e;
    if ((chosen[e] != 0) != (made != NEVER && ended == NEVER)) return e;
    //@ assert has_history(g, c, chosen, e);
  }
  return g.m;
}

/* One side of the market, with its own half of the steps: the proposals, or the rejections. */
typedef struct {
  int receiving;
  const uint32_t *end;
  const int64_t *rank;
  const uint32_t *edge, *time;
} side;

/* clang-format off */
#define READABLE_SIDE(g, c, s) \
  (READABLE((s).end, (g).m) && READABLE((s).rank, (g).m) && READABLE((s).edge, (c).steps) && \
   READABLE((s).time, (g).m) && all_below((s).end, (g).m, (g).n))
/* clang-format on */

/*@
  // A proposer's edges get worse with time, and the edges that a receiver holds get better.
  predicate is_past{L}(side s, integer f, integer e) =
    s.receiving != 0 ? prefers(s.rank, e, f) : prefers(s.rank, f, e);

  predicate must_pass{L}(berge_market g, berge_courtship c, side s, integer e) =
    s.receiving != 0 ? c.made[e] < c.ended[e] : is_acceptable(g, e);

  predicate passes{L}(berge_market g, side s, integer e) =
    \forall integer f; 0 <= f < g.m && s.end[f] == s.end[e] && s.time[f] < s.time[e] ==>
      is_past(s, f, e);

  // A node's bar is the farthest of its edges in the first t steps.
  predicate are_bars{L}(berge_market g, side s, uint64_t *bar, integer t) =
    \forall integer f; 0 <= f < g.m && s.time[f] < t ==>
      bar[s.end[f]] < g.m && (bar[s.end[f]] == f || is_past(s, f, bar[s.end[f]]));
*/

/*@ requires e < m && READABLE(s.rank, m);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> bar >= m || is_past(s, bar, e); */
static inline int clears(uint32_t m, side s, uint64_t bar, uint32_t e)
{
  if (bar >= m) return 1;
  int64_t before = s.rank[bar], now = s.rank[e];
  if (s.receiving) return now < before || (now == before && e < bar);
  return before < now || (before == now && bar < e);
}

/*@ requires e < g.m && READABLE(g.proposer_rank, g.m) && READABLE(g.receiver_rank, g.m) &&
      READABLE(c.made, g.m) && READABLE(c.ended, g.m);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> must_pass(g, c, s, e); */
static inline int is_bound(berge_market g, berge_courtship c, side s, uint32_t e)
{
  return s.receiving ? c.made[e] < c.ended[e] : acceptable(g, e);
}

/* Moves the bars through all steps. Returns an edge that should clear its bar and does not, or m. */
/*@ requires READABLE_SIDE(g, c, s) && are_timed(g.m, c.steps, s.edge, s.time) &&
      READABLE(g.proposer_rank, g.m) && READABLE(g.receiver_rank, g.m) &&
      READABLE(c.made, g.m) && READABLE(c.ended, g.m) &&
      WRITABLE(bar, g.n) && WRITTEN(bar, g.n);
    terminates \true; assigns bar[0 .. g.n - 1];
    ensures STILL_WRITTEN && WRITTEN(bar, g.n);
    ensures \result == g.m ==> are_bars(g, s, bar, c.steps);
    ensures \result == g.m ==> \forall integer e;
      0 <= e < g.m && s.time[e] < c.steps && must_pass(g, c, s, e) ==> passes(g, s, e); */
static uint32_t move_bars(berge_market g, berge_courtship c, side s, uint64_t *bar)
{
  /*@ loop invariant 0 <= t <= c.steps && STILL_WRITTEN && WRITTEN(bar, g.n);
      loop invariant are_bars(g, s, bar, t);
      loop invariant \forall integer e;
        0 <= e < g.m && s.time[e] < t && must_pass(g, c, s, e) ==> passes(g, s, e);
      loop assigns t, bar[0 .. g.n - 1]; loop variant c.steps - t; */
  for (uint32_t t = 0; t < c.steps; t++) {
    uint32_t e = s.edge[t];
    //@ assert is_timed(g.m, s.edge, s.time, t);
    if (e >= g.m) continue;
    uint32_t v = s.end[e];
    if (clears(g.m, s, bar[v], e)) {
      /*@ assert \forall integer f; 0 <= f < g.m && s.end[f] == v && s.time[f] < t ==>
            is_past(s, f, e); */
      //@ assert passes(g, s, e);
      bar[v] = e;
    } else if (is_bound(g, c, s, e)) {
      return e;
    }
  }
  return g.m;
}

/* The same for the edges that have no step on this side, against the last bars. */
/*@ requires READABLE_SIDE(g, c, s) && READABLE(bar, g.n) && are_bars(g, s, bar, c.steps) &&
      READABLE(g.proposer_rank, g.m) && READABLE(g.receiver_rank, g.m) &&
      READABLE(c.made, g.m) && READABLE(c.ended, g.m);
    requires \forall integer e; 0 <= e < g.m && s.time[e] != NEVER ==> s.time[e] < c.steps;
    terminates \true; assigns \nothing;
    ensures \result == g.m ==> \forall integer e;
      0 <= e < g.m && s.time[e] == NEVER && must_pass(g, c, s, e) ==> passes(g, s, e); */
static uint32_t first_below_bar(berge_market g, berge_courtship c, side s, const uint64_t *bar)
{
  /*@ loop invariant 0 <= e <= g.m;
      loop invariant \forall integer f;
        0 <= f < e && s.time[f] == NEVER && must_pass(g, c, s, f) ==> passes(g, s, f);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    if (s.time[e] != NEVER || !is_bound(g, c, s, e)) continue;
    if (!clears(g.m, s, bar[s.end[e]], e)) return e;
    //@ assert passes(g, s, e);
  }
  return g.m;
}

/*@ requires READABLE_SIDE(g, c, s) && are_timed(g.m, c.steps, s.edge, s.time) &&
      READABLE(g.proposer_rank, g.m) && READABLE(g.receiver_rank, g.m) &&
      READABLE(c.made, g.m) && READABLE(c.ended, g.m) && WRITABLE(bar, g.n);
    requires \forall integer e; 0 <= e < g.m && s.time[e] != NEVER ==> s.time[e] < c.steps;
    terminates \true; assigns bar[0 .. g.n - 1];
    ensures STILL_WRITTEN;
    ensures \result == g.m ==>
      \forall integer e; 0 <= e < g.m && must_pass(g, c, s, e) ==> passes(g, s, e); */
static uint32_t first_out_of_order(berge_market g, berge_courtship c, side s, uint64_t *bar)
{
  fill(bar, g.n, NEVER);
  uint32_t e = move_bars(g, c, s, bar);
  return e != g.m ? e : first_below_bar(g, c, s, bar);
}

/*@
  predicate are_counts{L}(berge_market g, berge_courtship c, uint32_t *end, uint64_t *count,
                          integer t) =
    \forall integer v; 0 <= v < g.n ==> count[v] == held(end, c, v, t, g.m);

  predicate is_in_time{L}(berge_market g, berge_courtship c) =
    are_timed(g.m, c.steps, c.proposal, c.made) && are_timed(g.m, c.steps, c.rejection, c.ended) &&
    \forall integer e; 0 <= e < g.m ==> is_dated(c, e);

  // What the count at the end of e must be at its step, and after all steps if it stays out.
  predicate fits_count{L}(berge_market g, berge_courtship c, side s, integer e) =
    s.receiving != 0 ? held(s.end, c, s.end[e], s.time[e] + 1, g.m) >= g.capacity[s.end[e]]
                     : held(s.end, c, s.end[e], s.time[e], g.m) < g.capacity[s.end[e]];

  predicate is_left_out{L}(berge_market g, side s, integer e) =
    s.receiving != 0 ? s.time[e] != NEVER : s.time[e] == NEVER && is_acceptable(g, e);
*/

/*@ requires READABLE(c.proposal, c.steps) && READABLE(c.rejection, c.steps) && t < c.steps &&
      READABLE(end, g.m) && all_below(end, g.m, g.n) && is_in_time(g, c) &&
      WRITABLE(count, g.n) && WRITTEN(count, g.n) && are_counts(g, c, end, count, t);
    terminates \true; assigns count[0 .. g.n - 1];
    ensures STILL_WRITTEN && WRITTEN(count, g.n) && are_counts(g, c, end, count, t + 1); */
static inline void count_step(berge_market g, berge_courtship c, const uint32_t *end, uint32_t t,
                              uint64_t *count)
{
  uint32_t f = c.proposal[t], e = c.rejection[t];
  //@ assert is_timed(g.m, c.proposal, c.made, t) && is_timed(g.m, c.rejection, c.ended, t);
  //@ ghost lemma_step(end, c, t, f, e, g.m);
  //@ ghost lemma_held_bounds(end, c, g.m);
  if (f < g.m) count[end[f]]++;
  /*@ assert \forall integer v; 0 <= v < g.n ==>
        count[v] == held(end, c, v, t + 1, g.m) + (e < g.m && end[e] == v ? 1 : 0); */
  if (e < g.m) count[end[e]]--;
}

/* Counts the held edges through all steps. Returns an edge that breaks fits_count, or m. */
/*@ requires READABLE_SIDE(g, c, s) && are_timed(g.m, c.steps, s.edge, s.time) &&
      READABLE(c.proposal, c.steps) && READABLE(c.rejection, c.steps) && is_in_time(g, c) &&
      READABLE(g.capacity, g.n) && WRITABLE(count, g.n);
    terminates \true; assigns count[0 .. g.n - 1];
    ensures STILL_WRITTEN && WRITTEN(count, g.n);
    ensures \result == g.m ==> are_counts(g, c, s.end, count, c.steps);
    ensures \result == g.m ==>
      \forall integer e; 0 <= e < g.m && s.time[e] < c.steps ==> fits_count(g, c, s, e); */
static uint32_t count_steps(berge_market g, berge_courtship c, side s, uint64_t *count)
{
  fill(count, g.n, 0);
  //@ ghost lemma_held_bounds(s.end, c, g.m);
  /*@ loop invariant 0 <= t <= c.steps && STILL_WRITTEN && WRITTEN(count, g.n);
      loop invariant are_counts(g, c, s.end, count, t);
      loop invariant \forall integer e; 0 <= e < g.m && s.time[e] < t ==> fits_count(g, c, s, e);
      loop assigns t, count[0 .. g.n - 1]; loop variant c.steps - t; */
  for (uint32_t t = 0; t < c.steps; t++) {
    uint32_t e = s.edge[t];
    //@ assert is_timed(g.m, s.edge, s.time, t);
    if (e < g.m && !s.receiving && count[s.end[e]] >= g.capacity[s.end[e]]) return e;
    count_step(g, c, s.end, t, count);
    if (e < g.m && s.receiving && count[s.end[e]] < g.capacity[s.end[e]]) return e;
    //@ assert e < g.m ==> fits_count(g, c, s, e);
  }
  return g.m;
}

/* The first node with a count above its capacity; n if there is none. */
/*@ requires READABLE(count, n) && READABLE(capacity, n);
    terminates \true; assigns \nothing;
    ensures \result == n ==> \forall integer v; 0 <= v < n ==> count[v] <= capacity[v]; */
static uint32_t first_overfull(uint32_t n, const uint64_t *count, const uint32_t *capacity)
{
  /*@ loop invariant 0 <= v <= n && \forall integer u; 0 <= u < v ==> count[u] <= capacity[u];
      loop assigns v; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++)
    if (count[v] > capacity[v]) return v;
  return n;
}

/* The first edge that this side leaves out although it ends with room; m if there is none. */
/*@ requires READABLE(s.end, g.m) && READABLE(s.time, g.m) && all_below(s.end, g.m, g.n) &&
      READABLE(count, g.n) && READABLE(g.capacity, g.n) &&
      READABLE(g.proposer_rank, g.m) && READABLE(g.receiver_rank, g.m);
    terminates \true; assigns \nothing;
    ensures \result == g.m ==> \forall integer e; 0 <= e < g.m && is_left_out(g, s, e) ==>
      count[s.end[e]] >= g.capacity[s.end[e]]; */
static uint32_t first_with_room(berge_market g, side s, const uint64_t *count)
{
  /*@ loop invariant 0 <= e <= g.m;
      loop invariant \forall integer f; 0 <= f < e && is_left_out(g, s, f) ==>
        count[s.end[f]] >= g.capacity[s.end[f]];
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    int left_out = s.receiving ? s.time[e] != NEVER : s.time[e] == NEVER && acceptable(g, e);
    if (left_out && count[s.end[e]] < g.capacity[s.end[e]]) return e;
  }
  return g.m;
}

/*@
  predicate keeps_rules{L}(berge_market g, berge_courtship c, side s) =
    (\forall integer e; 0 <= e < g.m && must_pass(g, c, s, e) ==> passes(g, s, e)) &&
    (\forall integer e; 0 <= e < g.m && s.time[e] != NEVER ==> fits_count(g, c, s, e)) &&
    ends_within_capacities(g, c, s.end) &&
    \forall integer e; 0 <= e < g.m && is_left_out(g, s, e) ==> is_full(g, c, s.end, e, c.steps);
*/

/*@ requires READABLE_SIDE(g, c, s) && are_timed(g.m, c.steps, s.edge, s.time) &&
      READABLE(g.proposer_rank, g.m) && READABLE(g.receiver_rank, g.m) &&
      READABLE(g.capacity, g.n) && READABLE_COURTSHIP(c, g.m) && is_in_time(g, c) &&
      WRITABLE(scratch, g.n);
    requires \forall integer e; 0 <= e < g.m && s.time[e] != NEVER ==> s.time[e] < c.steps;
    terminates \true; assigns scratch[0 .. g.n - 1];
    ensures STILL_WRITTEN;
    ensures \result.rule == BERGE_ACCEPTED ==> keeps_rules(g, c, s); */
static berge_verdict check_side(berge_market g, berge_courtship c, side s, uint64_t *scratch)
{
  uint32_t e = first_out_of_order(g, c, s, scratch);
  if (e != g.m)
    return verdict(s.receiving ? BERGE_STABLE_KEEPS_WORSE : BERGE_STABLE_OUT_OF_ORDER, e);

  uint32_t f = count_steps(g, c, s, scratch);
  if (f != g.m) return verdict(s.receiving ? BERGE_STABLE_NOT_FULL : BERGE_STABLE_NO_ROOM, f);

  uint32_t v = first_overfull(g.n, scratch, g.capacity);
  if (v != g.n) return verdict(BERGE_STABLE_OVERFULL, v);

  uint32_t x = first_with_room(g, s, scratch);
  if (x != g.m) return verdict(s.receiving ? BERGE_STABLE_REGRETTED : BERGE_STABLE_UNPROPOSED, x);
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ requires READABLE_MARKET(g) && READABLE_COURTSHIP(c, g.m) && WRITABLE(scratch, g.n);
    requires is_in_time(g, c) && all_below(g.proposer, g.m, g.n);
    terminates \true; assigns scratch[0 .. g.n - 1];
    ensures STILL_WRITTEN;
    ensures \result.rule == BERGE_ACCEPTED ==> proposes_in_order(g, c);
    ensures \result.rule == BERGE_ACCEPTED ==> proposers_keep_count(g, c); */
static berge_verdict check_proposers(berge_market g, berge_courtship c, uint64_t *scratch)
{
  side s = {0, g.proposer, g.proposer_rank, c.proposal, c.made};
  //@ assert \forall integer e; must_pass(g, c, s, e) <==> is_acceptable(g, e);
  //@ assert \forall integer e; passes(g, s, e) ==> follows_proposals(g, c, e);
  return check_side(g, c, s, scratch);
}

/*@ requires READABLE_MARKET(g) && READABLE_COURTSHIP(c, g.m) && WRITABLE(scratch, g.n);
    requires is_in_time(g, c) && all_below(g.receiver, g.m, g.n);
    terminates \true; assigns scratch[0 .. g.n - 1];
    ensures STILL_WRITTEN;
    ensures \result.rule == BERGE_ACCEPTED ==> rejects_the_worst(g, c);
    ensures \result.rule == BERGE_ACCEPTED ==> receivers_keep_count(g, c); */
static berge_verdict check_receivers(berge_market g, berge_courtship c, uint64_t *scratch)
{
  side s = {1, g.receiver, g.receiver_rank, c.rejection, c.ended};
  //@ assert \forall integer f; must_pass(g, c, s, f) <==> c.made[f] < c.ended[f];
  //@ assert \forall integer f; passes(g, s, f) ==> beats_rejections(g, c, f);
  return check_side(g, c, s, scratch);
}

berge_verdict berge_verify_stable_matching(berge_market g, berge_courtship c, const uint8_t *chosen,
                                           uint64_t *scratch)
{
  //@ ghost lemma_marks(chosen, 0, g.m);
  if (!are_inverse(g.m, c.steps, c.proposal, c.made)) return verdict(BERGE_STABLE_PROPOSALS, 0);
  if (!are_inverse(g.m, c.steps, c.rejection, c.ended)) return verdict(BERGE_STABLE_REJECTIONS, 0);

  uint32_t e = first_without_history(g, c, chosen);
  if (e != g.m) return verdict(BERGE_STABLE_HISTORY, e);

  berge_verdict proposers = check_proposers(g, c, scratch);
  if (proposers.rule != BERGE_ACCEPTED) return proposers;
  berge_verdict receivers = check_receivers(g, c, scratch);
  if (receivers.rule != BERGE_ACCEPTED) return receivers;

  //@ ghost lemma_stable_and_best(g, c, chosen);
  return verdict(BERGE_ACCEPTED, 0);
}

int berge_verify_chosen_edges(uint32_t m, const uint8_t *chosen, const uint32_t *edges,
                              uint32_t size)
{
  uint32_t count = 0;
  /*@ loop invariant 0 <= e <= m && 0 <= count <= size;
      loop invariant \forall integer i, j; 0 <= i < j < count ==> edges[i] < edges[j];
      loop invariant \forall integer i; 0 <= i < count ==> edges[i] < e && chosen[edges[i]] != 0;
      loop invariant \forall integer f; 0 <= f < e && chosen[f] != 0 ==> is_among(edges, size, f);
      loop assigns e, count; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++) {
    if (!chosen[e]) continue;
    if (count == size || edges[count] != e) return 0;
    //@ assert is_among(edges, size, e);
    count++;
  }
  return count == size;
}
