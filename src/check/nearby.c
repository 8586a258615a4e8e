/* Checks adjacency lists against the edges, and balls against those lists. */
#include "nearby.h"

#include "lemmas/nearby.h"
#include "shared/arrays.h"

/*@ requires \valid_read(x + i) && \initialized(x + i);
    terminates \true; assigns \nothing;
    ensures wide_value(\result) == number(x, i); */
static wide number_at(const wide *x, uint32_t i)
{
  wide value = {x[i].high, x[i].low};
  return value;
}

/*@ terminates \true; assigns \nothing;
    ensures wide_value(\result) == HEAVIEST; */
static wide heaviest(void)
{
  wide value = {HEAVIEST_HIGH, 0};
  return value;
}

/*@ requires READABLE(a.begin, n) && READABLE(a.end, n) && READABLE(a.edge, a.slots);
    requires v < n && a.end[v] <= a.slots;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> holds_at(a, v, e, slot); */
static int is_in_slot(berge_edge_lists a, uint32_t v, uint32_t e, uint32_t slot)
/*@ ghost (uint32_t n) */
{
  return a.begin[v] <= slot && slot < a.end[v] && a.edge[slot] == e;
}

/*@ requires READABLE_LISTS(g, a) && READABLE(forth, g.m) && READABLE(back, g.m);
    requires lists_in_range(g, a) && e < g.m;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_located(g, a, wide_value(least), forth, back, e); */
static int check_edge(berge_edge_table g, berge_edge_lists a, wide least, const uint32_t *forth,
                      const uint32_t *back, uint32_t e)
{
  uint32_t u = g.source[e], v = g.target[e];
  if (u >= g.n || v >= g.n || wide_less(number_at(a.weight, e), least)) return 0;
  if (!is_in_slot(a, u, e, forth[e]) /*@ ghost (g.n) */) return 0;
  return g.directed || is_in_slot(a, v, e, back[e]) /*@ ghost (g.n) */;
}

berge_verdict berge_verify_edge_lists(berge_edge_table g, berge_edge_lists a, wide least,
                                      const uint32_t *forth, const uint32_t *back)
{
  if (wide_less(least, wide_of(0)) || wide_less(heaviest(), least))
    return verdict(BERGE_LISTS_RANGE, 0);
  if (first_not_below(a.end, g.n, a.slots + 1) != g.n) return verdict(BERGE_LISTS_RANGE, 0);
  if (first_not_below(a.edge, a.slots, g.m) != a.slots) return verdict(BERGE_LISTS_RANGE, 0);
  /*@ loop invariant 0 <= e <= g.m && all_located(g, a, wide_value(least), forth, back, e);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++)
    if (!check_edge(g, a, least, forth, back, e)) return verdict(BERGE_LISTS_EDGE, e);
  /*@ assert each: \forall integer e, u, v; leads(g, e, u, v) ==>
        is_located(g, a, wide_value(least), forth, back, e); */
  /*@ assert found: \forall integer e, u, v; leads(g, e, u, v) ==>
        holds_at(a, u, e, forth[e]) || holds_at(a, u, e, back[e]); */
  /*@ assert sound: \forall integer e; 0 <= e < g.m &&
        is_located(g, a, wide_value(least), forth, back, e) ==>
          edge_in_range(g, a, wide_value(least), e); */
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ requires READABLE_NODES(g, b) && i < b.count;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_entry(g, b, wide_value(radius), i); */
static int check_entry(berge_edge_table g, berge_ball b, wide radius, uint32_t i)
{
  uint32_t v = b.node[i];
  wide d = number_at(b.distance, i);
  if (v >= g.n || b.place[v] != i) return 0;
  if (wide_less(d, wide_of(0)) || wide_less(radius, d)) return 0;
  return i == 0 || !wide_less(d, number_at(b.distance, i - 1));
}

/* The first position that is no proper entry; b.count if there is none. */
/*@ requires READABLE_NODES(g, b);
    terminates \true; assigns \nothing;
    ensures \result == b.count <==> all_entries(g, b, wide_value(radius), b.count); */
static uint32_t first_bad_entry(berge_edge_table g, berge_ball b, wide radius)
{
  /*@ loop invariant 0 <= i <= b.count && all_entries(g, b, wide_value(radius), i);
      loop assigns i; loop variant b.count - i; */
  for (uint32_t i = 0; i < b.count; i++)
    if (!check_entry(g, b, radius, i)) return i;
  return b.count;
}

/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m) && READABLE(a.weight, g.m);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> passes(g, a, e, u, v); */
static int can_pass(berge_edge_table g, berge_edge_lists a, uint32_t e, uint32_t u, uint32_t v)
{
  if (e >= g.m || wide_less(heaviest(), number_at(a.weight, e))) return 0;
  uint32_t from = g.source[e], to = g.target[e];
  return (from == u && to == v) || (!g.directed && from == v && to == u);
}

/*@ requires READABLE_LISTS(g, a) && READABLE_NODES(g, b) && READABLE_TREE(b);
    requires all_in_range(g, a, wide_value(least)) && i < b.count;
    requires wide_value(radius) < HEAVIEST && all_entries(g, b, wide_value(radius), b.count);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_branch(g, a, b, i); */
static int check_branch(berge_edge_table g, berge_edge_lists a, berge_ball b, uint32_t i)
/*@ ghost (wide least, wide radius) */
{
  uint32_t j = b.before[i], e = b.parent[i];
  if (j >= i || !can_pass(g, a, e, b.node[j], b.node[i])) return 0;
  //@ assert is_entry(g, b, wide_value(radius), j) && edge_in_range(g, a, wide_value(least), e);
  wide through = wide_add(number_at(b.distance, j), number_at(a.weight, e));
  return wide_equal(through, number_at(b.distance, i)) && b.depth[i] == (uint64_t)b.depth[j] + 1;
}

/* The first position after the start that does not hang in the tree; b.count if there is none. */
/*@ requires READABLE_LISTS(g, a) && READABLE_NODES(g, b) && READABLE_TREE(b);
    requires all_in_range(g, a, wide_value(least)) && b.count > 0;
    requires wide_value(radius) < HEAVIEST && all_entries(g, b, wide_value(radius), b.count);
    terminates \true; assigns \nothing;
    ensures \result == b.count <==> all_branches(g, a, b, b.count); */
static uint32_t first_bad_branch(berge_edge_table g, berge_edge_lists a, berge_ball b)
/*@ ghost (wide least, wide radius) */
{
  /*@ loop invariant 1 <= i <= b.count && all_branches(g, a, b, i);
      loop assigns i; loop variant b.count - i; */
  for (uint32_t i = 1; i < b.count; i++)
    if (!check_branch(g, a, b, i) /*@ ghost (least, radius) */) return i;
  return b.count;
}

/*@ terminates \true; assigns \nothing;
    ensures \result != 0 <==> covers(extent, wide_value(radius), wide_value(weight)); */
static int is_covered(int extent, wide radius, wide weight)
{
  if (extent == BERGE_BALL_WHOLE) return 1;
  return extent == BERGE_BALL_CLOSED ? !wide_less(radius, weight) : wide_less(weight, radius);
}

/*@ requires READABLE_NODES(g, b) && v < g.n;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_listed(b, v); */
static int lists_node(berge_ball b, uint32_t v)
/*@ ghost (berge_edge_table g) */
{
  uint32_t i = b.place[v];
  return i < b.count && b.node[i] == v;
}

/*@ requires READABLE_LISTS(g, a) && READABLE_NODES(g, b);
    requires e < g.m && edge_in_range(g, a, 0, e);
    requires i < b.count && 0 <= number(b.distance, i) <= HEAVIEST;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> edge_accounted(g, a, b, wide_value(radius), i, e); */
static int check_way(berge_edge_table g, berge_edge_lists a, berge_ball b, wide radius, uint32_t i,
                     uint32_t e)
{
  wide w = number_at(a.weight, e);
  if (wide_less(heaviest(), w)) return 1;
  wide through = wide_add(number_at(b.distance, i), w);
  if (!is_covered(b.extent, radius, through)) return 1;
  uint32_t v = g.source[e] == b.node[i] ? g.target[e] : g.source[e];
  if (!lists_node(b, v) /*@ ghost (g) */) return 0;
  return !wide_less(through, number_at(b.distance, b.place[v]));
}

/* The first edge in the list of position i that the ball does not account for; g.m if none. */
/*@ requires READABLE_LISTS(g, a) && READABLE_NODES(g, b) && all_in_range(g, a, wide_value(least));
    requires i < b.count && b.node[i] < g.n && 0 <= number(b.distance, i) <= HEAVIEST;
    terminates \true; assigns \nothing;
    ensures \result == g.m <==> is_scanned(g, a, wide_value(least), b, wide_value(radius), i); */
static uint32_t first_missed(berge_edge_table g, berge_edge_lists a, wide least, berge_ball b,
                             wide radius, uint32_t i)
{
  if (!is_covered(b.extent, radius, wide_add(number_at(b.distance, i), least))) return g.m;
  uint32_t u = b.node[i], end = a.end[u];
  /*@ loop invariant a.begin[u] <= slot && list_accounted(g, a, b, wide_value(radius), i, slot);
      loop assigns slot; loop variant end - slot; */
  for (uint32_t slot = a.begin[u]; slot < end; slot++) {
    uint32_t e = a.edge[slot];
    //@ assert e < g.m && edge_in_range(g, a, wide_value(least), e);
    if (!check_way(g, a, b, radius, i, e)) return e;
  }
  return g.m;
}

/*@ requires READABLE_LISTS(g, a) && READABLE_NODES(g, b) && all_in_range(g, a, wide_value(least));
    requires wide_value(radius) < HEAVIEST && all_entries(g, b, wide_value(radius), b.count);
    terminates \true; assigns \nothing;
    ensures \result.rule == BERGE_ACCEPTED <==>
      all_scanned(g, a, wide_value(least), b, wide_value(radius), b.count); */
static berge_verdict check_lists(berge_edge_table g, berge_edge_lists a, wide least, berge_ball b,
                                 wide radius)
{
  /*@ loop invariant 0 <= i <= b.count;
      loop invariant all_scanned(g, a, wide_value(least), b, wide_value(radius), i);
      loop assigns i; loop variant b.count - i; */
  for (uint32_t i = 0; i < b.count; i++) {
    //@ assert is_entry(g, b, wide_value(radius), i);
    uint32_t e = first_missed(g, a, least, b, radius, i);
    if (e != g.m) return verdict(BERGE_BALL_MISSED, e);
  }
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ requires READABLE(b.node, b.count) && READABLE(b.distance, b.count) && READABLE_TREE(b);
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> starts_at(b, start); */
static int check_start(berge_ball b, uint32_t start)
{
  if (b.count == 0 || b.node[0] != start || b.depth[0] != 0) return 0;
  if (b.parent[0] != NO_PARENT || b.before[0] != NO_PARENT) return 0;
  return wide_equal(number_at(b.distance, 0), wide_of(0));
}

berge_verdict berge_verify_ball(berge_edge_table g, berge_edge_lists a, wide least, uint32_t start,
                                berge_ball b, wide radius)
{
  if (!wide_less(radius, heaviest()) || !check_start(b, start))
    return verdict(BERGE_BALL_START, start);
  uint32_t entry = first_bad_entry(g, b, radius);
  if (entry != b.count) return verdict(BERGE_BALL_ENTRY, entry);
  uint32_t branch = first_bad_branch(g, a, b) /*@ ghost (least, radius) */;
  if (branch != b.count) return verdict(BERGE_BALL_BRANCH, branch);
  berge_verdict lists = check_lists(g, a, least, b, radius);
  if (lists.rule != BERGE_ACCEPTED) return lists;

  //@ assert first: is_entry(g, b, wide_value(radius), 0);
  //@ ghost lemma_steps(g, a, least, b, radius);
  //@ ghost lemma_no_walk_missed(g, a, start, b, radius, UINT64_MAX);
  //@ ghost lemma_attained(g, a, start, b, b.count - 1);
  return verdict(BERGE_ACCEPTED, 0);
}

/*@ requires READABLE(g.source, g.m) && READABLE(g.target, g.m) && READABLE(a.weight, g.m);
    requires READABLE(path, size);
    terminates \true; assigns \nothing;
    ensures \result.rule == BERGE_ACCEPTED <==>
      path_between(g, a, start, target, path, size, wide_value(weight)); */
static berge_verdict check_path(berge_edge_table g, berge_edge_lists a, uint32_t start,
                                uint32_t target, const uint32_t *path, uint32_t size, wide weight)
{
  uint32_t u = start;
  wide total = wide_of(0);
  /*@ loop invariant 0 <= i <= size && is_path(g, a, start, path, i);
      loop invariant u == route_end(g, start, path, i);
      loop invariant wide_value(total) == path_weight(a, path, i);
      loop invariant 0 <= wide_value(total) <= HEAVIEST;
      loop assigns i, u, total; loop variant size - i; */
  for (uint32_t i = 0; i < size; i++) {
    uint32_t e = path[i];
    //@ assert instance: is_path(g, a, start, path, size) ==> path_step(g, a, start, path, i);
    //@ assert end: route_end(g, start, path, i + 1) == other_end(g, e, u);
    //@ assert weight: path_weight(a, path, i + 1) == wide_value(total) + number(a.weight, e);
    if (e >= g.m) return verdict(BERGE_BALL_PATH, i);
    uint32_t v = g.source[e] == u ? g.target[e] : g.source[e];
    wide w = number_at(a.weight, e);
    if (!can_pass(g, a, e, u, v) || wide_less(w, wide_of(0))) return verdict(BERGE_BALL_PATH, i);
    total = wide_add(total, w);
    if (wide_less(heaviest(), total)) return verdict(BERGE_BALL_PATH, i);
    //@ assert path_step(g, a, start, path, i);
    u = v;
  }
  if (u != target || !wide_equal(total, weight)) return verdict(BERGE_BALL_PATH, size);
  return verdict(BERGE_ACCEPTED, 0);
}

berge_verdict berge_verify_target_reached(berge_edge_table g, berge_edge_lists a, uint32_t start,
                                          berge_ball b, wide radius, wide cutoff, uint32_t target,
                                          const uint32_t *path, uint32_t size)
{
  if (b.count == 0 || b.node[b.count - 1] != target) return verdict(BERGE_BALL_TARGET, target);
  if (!wide_equal(number_at(b.distance, b.count - 1), radius) || wide_less(cutoff, radius))
    return verdict(BERGE_BALL_TARGET, target);
  return check_path(g, a, start, target, path, size, radius);
}

berge_verdict berge_verify_target_missed(berge_edge_table g, berge_ball b, uint32_t target)
{
  if (target >= g.n || lists_node(b, target) /*@ ghost (g) */)
    return verdict(BERGE_BALL_TARGET, target);
  return verdict(BERGE_ACCEPTED, 0);
}
