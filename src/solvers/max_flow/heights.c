/* Global relabelling that keeps what still holds. A node whose path to a goal is still open keeps
 * its height. Only the others are searched, so a round costs little where nothing has moved. */
#include "solvers/max_flow/sides.h"

static inline void lose(const region *r, uint32_t s, berge_node v)
{
  set_height(r, s, v, UNKNOWN);
  include_if(r->side[s].lost, v, true);
}

/* Keeps the steps whose paths are whole. The other nodes are lost. */
FOR_EACH_SIDE void find_lost(region *r, uint32_t s)
{
  side *own = &r->side[s];
  berge_node batch[BATCH_ROOM];
  for (berge_node next = r->begin; next < r->end;)
    for (uint32_t i = next_batch(r, own->lost, &next, batch); i-- > 0;)
      set_height(r, s, batch[i], UNKNOWN);
  uint32_t kept = 0;
  for (uint32_t i = 0; i < own->steps; i++) {
    const path_step step = own->step[i];
    if (height_of(r, s, step.node) != UNKNOWN && height_of(r, s, step.parent) != UNKNOWN &&
        (!is_member(r->shaken, step.node) || lets_pass(&r->network.arc[step.arc], s))) {
      own->step[kept++] = step;
      exclude(r->shaken, step.node);
    } else {
      lose(r, s, step.node);
    }
  }
  r->pace.steps += own->steps / 2 + (r->end - r->begin) / 32;
  own->steps = kept;
}

/* Writes after the kept steps the best step of each lost node to one of known height, with that
 * height in place of the parent. Returns how many have one. */
FOR_EACH_SIDE uint32_t find_steps(region *r, uint32_t s)
{
  path_step *step = r->side[s].step + r->side[s].steps;
  uint32_t found = 0;
  berge_node batch[BATCH_ROOM];
  descent best[BATCH_ROOM];
  for (berge_node next = r->begin; next < r->end;) {
    const uint32_t size = next_batch(r, r->side[s].lost, &next, batch);
    fetch_batch(r, batch, size);
    for (uint32_t i = 0; i < size; i++) best[i] = steepest_descent(r, s, batch[i]);
    for (uint32_t i = 0; i < size; i++) {
      step[found] = (path_step){batch[i], best[i].height, best[i].arc};
      found += best[i].height < UNKNOWN;
    }
  }
  return found;
}

/* Sorts those steps by height into `sorted`. */
static inline void sort_steps(const path_step *step, uint32_t found, path_step *sorted,
                              uint32_t *at_height)
{
  uint32_t heights = 0;
  for (uint32_t i = 0; i < found; i++) {
    while (heights <= step[i].parent) at_height[heights++] = 0;
    at_height[step[i].parent]++;
  }
  for (uint32_t height = 0, place = 0; height < heights; height++) {
    place += at_height[height];
    at_height[height] = place - at_height[height];
  }
  for (uint32_t i = 0; i < found; i++) sorted[at_height[step[i].parent]++] = step[i];
}

FOR_EACH_SIDE void reach(region *r, uint32_t s, path_step step, uint32_t height)
{
  set_height(r, s, step.node, height);
  r->side[s].step[r->side[s].steps++] = step;
}

/* Reaches the lost neighbours of v. */
FOR_EACH_SIDE void scan(region *r, uint32_t s, berge_node v, uint32_t height)
{
  for (uint32_t a = r->network.first[v], end = r->network.first[v + 1]; a < end; a++) {
    const residual_arc *arc = &r->network.arc[a];
    const bool passes = lets_pass(arc, !s);
    if (in_region(r, arc->head) && (passes & (height_of(r, s, arc->head) == UNKNOWN)))
      reach(r, s, (path_step){arc->head, v, arc->reverse}, height);
  }
}

/* Fetches what the scans after that of step i will read. */
PREFETCHER fetch_scans(const region *r, const side *own, uint32_t i)
{
  if (i + 4 * LOOK_AHEAD >= own->steps) return;
  __builtin_prefetch(&r->network.first[own->step[i + 4 * LOOK_AHEAD].node]);
  const uint32_t *first = &r->network.first[own->step[i + 2 * LOOK_AHEAD].node];
  __builtin_prefetch(&r->network.arc[first[0]]);
  __builtin_prefetch(&r->network.arc[first[0] + (first[1] - first[0]) / 2]);
  __builtin_prefetch(&r->network.arc[first[1]]);
  if (is_scattered(&r->network)) fetch_labels(r, own->step[i + LOOK_AHEAD].node);
}

/* A breadth-first search among the lost nodes, from the steps at `front` and after, which have the
 * height 1. Each sorted step joins it at its own height. It stops early, and returns false, where
 * its front is larger than what is left of the side: that is better searched from the other end. */
FOR_EACH_SIDE bool search(region *r, uint32_t s, uint32_t front, uint32_t found, uint32_t total)
{
  const path_step *joining = r->sorted, *last = joining + found;
  const side *own = &r->side[s];
  for (uint32_t height = 1; front < own->steps || joining < last;) {
    if (own->steps - front > total - own->steps) return false;
    if (front == own->steps) height = joining->parent;
    const uint32_t above = height + (height < HIGHEST);
    for (const uint32_t end = own->steps; front < end; front++) {
      fetch_scans(r, own, front);
      scan(r, s, own->step[front].node, above);
    }
    for (; joining < last && joining->parent <= height; joining++) {
      if (last - joining > BATCH) __builtin_prefetch(&r->network.arc[joining[BATCH].arc]);
      if (height_of(r, s, joining->node) != UNKNOWN) continue;
      const berge_node parent = r->network.arc[joining->arc].head;
      reach(r, s, (path_step){joining->node, parent, joining->arc}, above);
    }
    height = above;
  }
  return true;
}

/* Takes the nodes that were reached out of the lost ones, and notes which of them are loaded. */
FOR_EACH_SIDE void sort_out_lost(region *r, uint32_t s)
{
  const side *own = &r->side[s];
  for (berge_node base = r->begin; base < r->end; base += 64) {
    uint64_t lost = 0, loaded = 0;
    const uint64_t searched = own->lost[base / 64];
    for (uint64_t bits = searched; bits != 0; bits &= bits - 1) {
      const uint32_t bit = (uint32_t)__builtin_ctzll(bits);
      lost |= (uint64_t)(height_of(r, s, base + bit) == UNKNOWN) << bit;
      loaded |= (uint64_t)(load_of(r, s, base + bit) > 0) << bit;
    }
    own->lost[base / 64] = lost;
    own->loaded[base / 64] = (own->loaded[base / 64] | loaded) & ~lost;
    r->shaken[base / 64] &= ~searched;
  }
}

static inline uint32_t count_goals(const region *r, uint32_t s)
{
  uint32_t goals = 0;
  for (berge_node v = r->begin; v < r->end; v++) goals += height_of(r, s, v) == 0;
  return goals;
}

/* Loses all steps, and reaches the neighbours of the goals. */
FOR_EACH_SIDE void start_from_goals(region *r, uint32_t s)
{
  side *own = &r->side[s];
  while (own->steps > 0) lose(r, s, own->step[--own->steps].node);
  for (berge_node v = r->begin; v < r->end; v++)
    if (height_of(r, s, v) == 0) scan(r, s, v, 1);
}

FOR_EACH_SIDE void measure(region *shared, uint32_t s)
{
  region r = *shared; /* a copy can stay in registers */
  const side *own = &r.side[s];
  find_lost(&r, s);
  const uint32_t lost = count_members(&r, own->lost), total = own->steps + lost;
  r.pace.steps += 2 * (uint64_t)lost * (size_of(&r) / (r.end - r.begin));
  bool complete = false;
  if (lost > (r.end - r.begin) / 8 && own->steps + count_goals(&r, s) < lost / 2) {
    start_from_goals(&r, s);
    complete = search(&r, s, 0, 0, total);
    sort_out_lost(&r, s);
  }
  while (!complete) {
    const uint32_t found = find_steps(&r, s);
    sort_steps(own->step + own->steps, found, r.sorted, r.at_height);
    complete = search(&r, s, own->steps, found, total);
    sort_out_lost(&r, s);
  }
  shared->side[s].steps = own->steps;
  shared->pace = r.pace;
}

void berge_measure_side(region *r, uint32_t s)
{
  if (s == SINK_SIDE)
    measure(r, SINK_SIDE);
  else
    measure(r, SOURCE_SIDE);
}
