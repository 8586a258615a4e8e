/* Checks a choice of edges against bounds and potentials on the nodes, or that there is none. */
#include "capacitated_assignment.h"

#include "lemmas/capacitated_assignment.h"
#include "shared/fill.h"
#include "shared/present.h"
#include "shared/wide.h"

/* The first loop, or pair with an end that is no node; m if there is none. */
/*@ requires READABLE(source, m) && READABLE(target, m);
    terminates \true; assigns \nothing;
    ensures \result == m <==> has_proper_ends(n, m, source, target); */
static uint32_t first_bad_ends(uint32_t n, uint32_t m, const uint32_t *source,
                               const uint32_t *target)
{
  /*@ loop invariant 0 <= e <= m && has_proper_ends(n, e, source, target);
      loop assigns e; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++)
    if (source[e] >= n || target[e] >= n || source[e] == target[e]) return e;
  return m;
}

/*@ terminates \true; assigns \nothing;
    ensures \result != 0 <==> (is_present(weight) ?
      follows_merit(merit(minimize, weight - a - b), taken != 0 ? 1 : 0, 0, 1) : taken == 0); */
static int suits_edge(int64_t weight, int64_t a, int64_t b, int minimize, uint8_t taken)
{
  if (!weight_is_present(weight)) return taken == 0;
  wide own = wide_of(weight), ends = wide_add(wide_of(a), wide_of(b));
  if ((taken != 0) == (minimize != 0)) return !wide_less(ends, own);
  return !wide_less(own, ends);
}

/* The first edge that is not settled; m if there is none. */
/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(weight, m);
    requires READABLE(chosen, m) && READABLE(y, n) && has_proper_ends(n, m, source, target);
    terminates \true; assigns \nothing;
    ensures \result == m <==> (\forall integer e; 0 <= e < m ==>
      edge_is_settled(source, target, weight, minimize, chosen, y, e)); */
static uint32_t first_unsettled_edge(uint32_t m, const uint32_t *source, const uint32_t *target,
                                     const int64_t *weight, int minimize, const uint8_t *chosen,
                                     const int64_t *y)
/*@ ghost (uint32_t n) */
{
  /*@ loop invariant 0 <= e <= m;
      loop invariant \forall integer f; 0 <= f < e ==>
        edge_is_settled(source, target, weight, minimize, chosen, y, f);
      loop assigns e; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++) {
    int suits = suits_edge(weight[e], y[source[e]], y[target[e]], minimize, chosen[e]);
    //@ assert suits != 0 <==> edge_is_settled(source, target, weight, minimize, chosen, y, e);
    if (!suits) return e;
  }
  return m;
}

/*@ requires u < n && v < n && u != v && WRITABLE(count, n) && WRITTEN(count, n);
    requires count[u] <= UINT32_MAX && count[v] <= UINT32_MAX;
    terminates \true; assigns count[0 .. n - 1];
    ensures STILL_WRITTEN;
    ensures \forall integer w; 0 <= w < n ==>
      count[w] == \old(count[w]) + (w == u || w == v ? 1 : 0); */
static void count_edge(uint64_t *count, uint32_t u, uint32_t v)
/*@ ghost (uint32_t n) */
{
  count[u]++;
  count[v]++;
}

/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(chosen, m);
    requires WRITABLE(count, n) && has_proper_ends(n, m, source, target);
    terminates \true; assigns count[0 .. n - 1];
    ensures WRITTEN(count, n) && STILL_WRITTEN;
    ensures \forall integer v; 0 <= v < n ==> count[v] == partners(source, target, chosen, v, m); */
static void count_partners(uint32_t n, uint32_t m, const uint32_t *source, const uint32_t *target,
                           const uint8_t *chosen, uint64_t *count)
{
  fill(count, n, 0);
  /*@ loop invariant 0 <= e <= m && WRITTEN(count, n) && STILL_WRITTEN;
      loop invariant small: \forall integer v; 0 <= v < n ==> count[v] <= e;
      loop invariant exact: \forall integer v; 0 <= v < n ==>
        count[v] == partners(source, target, chosen, v, e);
      loop assigns e, count[0 .. n - 1]; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++)
    if (chosen[e] != 0) count_edge(count, source[e], target[e]) /*@ ghost (n) */;
}

/*@ terminates \true; assigns \nothing;
    ensures \result != 0 <==> node_is_settled(least, greatest, merit(minimize, y), count); */
static int suits_node(uint32_t least, uint32_t greatest, int minimize, int64_t y, uint64_t count)
{
  if (count < least || count > greatest) return 0;
  return y == 0 || count == ((y > 0) == (minimize != 0) ? least : greatest);
}

/* The first node that is not settled; n if there is none. */
/*@ requires READABLE(least, n) && READABLE(greatest, n) && READABLE(y, n) && READABLE(count, n);
    terminates \true; assigns \nothing;
    ensures \result == n <==> (\forall integer v; 0 <= v < n ==>
      node_is_settled(least[v], greatest[v], merit(minimize, y[v]), count[v])); */
static uint32_t first_unsettled_node(uint32_t n, const uint32_t *least, const uint32_t *greatest,
                                     int minimize, const int64_t *y, const uint64_t *count)
{
  /*@ loop invariant 0 <= v <= n;
      loop invariant \forall integer u; 0 <= u < v ==>
        node_is_settled(least[u], greatest[u], merit(minimize, y[u]), count[u]);
      loop assigns v; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++)
    if (!suits_node(least[v], greatest[v], minimize, y[v], count[v])) return v;
  return n;
}

berge_verdict berge_verify_bounded_choice(uint32_t n, uint32_t m, const uint32_t *source,
                                          const uint32_t *target, const uint32_t *least,
                                          const uint32_t *greatest, const int64_t *weight,
                                          int minimize, const uint8_t *chosen, const int64_t *y,
                                          uint64_t *count)
{
  uint32_t bad = first_bad_ends(n, m, source, target);
  if (bad != m) return verdict(BERGE_CHOICE_BAD_ENDS, bad);
  uint32_t e =
      first_unsettled_edge(m, source, target, weight, minimize, chosen, y) /*@ ghost (n) */;
  count_partners(n, m, source, target, chosen, count);
  uint32_t v = first_unsettled_node(n, least, greatest, minimize, y, count);
  if (v != n) return verdict(BERGE_CHOICE_NODE, v);
  if (e != m) return verdict(BERGE_CHOICE_EDGE, e);

  //@ ghost lemma_best_choice(n, m, source, target, least, greatest, weight, minimize, chosen, y);
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ requires READABLE(source, m) && READABLE(target, m) && READABLE(weight, m) && READABLE(role, n);
    requires has_proper_ends(n, m, source, target);
    terminates \true; assigns \nothing;
    ensures \result == total_free(source, target, weight, role, m) && \result <= 2 * m; */
static uint64_t count_free_ends(uint32_t m, const uint32_t *source, const uint32_t *target,
                                const int64_t *weight, const int8_t *role)
/*@ ghost (uint32_t n) */
{
  uint64_t total = 0;
  /*@ loop invariant 0 <= e <= m && total <= 2 * e;
      loop invariant total == total_free(source, target, weight, role, e);
      loop assigns e, total; loop variant m - e; */
  for (uint32_t e = 0; e < m; e++) {
    int8_t a = role[source[e]], b = role[target[e]];
    if (!weight_is_present(weight[e]) || a < 0 || b < 0) continue;
    if (a > 0) total++;
    if (b > 0) total++;
  }
  return total;
}

/*@ requires READABLE(least, n) && READABLE(greatest, n) && READABLE(role, n);
    requires beyond <= 2 * UINT32_MAX;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> total_room(greatest, role, n) + beyond < total_need(least, role, n); */
static int falls_short(uint32_t n, const uint32_t *least, const uint32_t *greatest,
                       const int8_t *role, uint64_t beyond)
{
  uint64_t need = 0, room = 0;
  /*@ loop invariant 0 <= v <= n && need <= v * UINT32_MAX && room <= v * UINT32_MAX;
      loop invariant need == total_need(least, role, v) && room == total_room(greatest, role, v);
      loop assigns v, need, room; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++) {
    if (role[v] > 0) need += least[v];
    if (role[v] < 0) room += greatest[v];
  }
  return room + beyond < need;
}

berge_verdict berge_verify_shortage(uint32_t n, uint32_t m, const uint32_t *source,
                                    const uint32_t *target, const uint32_t *least,
                                    const uint32_t *greatest, const int64_t *weight,
                                    const int8_t *role)
{
  uint32_t bad = first_bad_ends(n, m, source, target);
  if (bad != m) return verdict(BERGE_CHOICE_BAD_ENDS, bad);
  uint64_t beyond = count_free_ends(m, source, target, weight, role) /*@ ghost (n) */;
  if (!falls_short(n, least, greatest, role, beyond)) return verdict(BERGE_CHOICE_ENOUGH_ROOM, 0);

  //@ ghost lemma_no_choice(n, m, source, target, least, greatest, weight, role);
  return verdict(BERGE_ACCEPTED, 0);
}
