/* The pushes of push-relabel, in sweeps over the loaded nodes of a side. */
#include "solvers/max_flow/sides.h"

/* Moves what it can of v's load along one of its arcs, and returns the rest. */
FOR_EACH_SIDE int64_t push(const region *r, uint32_t s, berge_node v, uint32_t a)
{
  residual_arc *arc = &r->network.arc[a], *reverse = &r->network.arc[arc->reverse];
  const berge_node w = arc->head;
  const int64_t load = load_of(r, s, v), before = load_of(r, s, w);
  const int64_t amount = s ? push_along(reverse, arc, load) : push_along(arc, reverse, load);
  r->network.excess[v] = mirrored(s, load - amount);
  r->network.excess[w] = mirrored(s, before + amount);
  const bool filled = (before < 0) & (before + amount >= 0);
  r->label[w] ^= filled; /* from height 0 to 1 */
  include_if(r->side[s].lost, w, filled);
  include_if(r->side[s].loaded, w, before + amount > 0);
  include_if(r->shaken, v, !lets_pass(arc, s));
  return load - amount;
}

/* A node that is pushing, and the arc that it will use next. */
typedef struct {
  berge_node node;
  descent next;
} pusher;

/* Raises each node to one above its lowest neighbour. Lists those that have one. */
FOR_EACH_SIDE uint32_t relabel(region *r, uint32_t s, const berge_node *batch, uint32_t size,
                               pusher *list)
{
  fetch_batch(r, batch, size);
  uint32_t count = 0;
  for (uint32_t i = 0; i < size; i++) {
    const berge_node v = batch[i];
    const descent best = steepest_descent(r, s, v);
    r->pace.steps += r->network.first[v + 1] - r->network.first[v] + 1;
    if (best.height < HIGHEST) {
      set_height(r, s, v, best.height + 1);
      list[count++] = (pusher){v, best};
    } else {
      set_height(r, s, v, UNKNOWN);
      exclude(r->side[s].loaded, v);
    }
  }
  return count;
}

/* Moves on to the node's next arc that leads to the same height. False if there is none. */
FOR_EACH_SIDE bool advance(const region *r, uint32_t s, pusher *p)
{
  for (const uint32_t end = r->network.first[p->node + 1]; ++p->next.arc < end;) {
    const residual_arc *arc = &r->network.arc[p->next.arc];
    const bool passes = lets_pass(arc, s);
    if (in_region(r, arc->head) && (passes & (height_of(r, s, arc->head) == p->next.height)))
      return true;
  }
  return false;
}

/* The nodes push along one arc each at a time, so that their memory is fetched side by side. */
FOR_EACH_SIDE void push_batch(region *r, uint32_t s, const berge_node *batch, uint32_t size)
{
  const residual_arc *arc = r->network.arc;
  pusher list[BATCH_ROOM];
  for (uint32_t count = relabel(r, s, batch, size, list), kept; count > 0; count = kept) {
    for (uint32_t i = 0; i < count; i++) {
      __builtin_prefetch(&arc[arc[list[i].next.arc].reverse]);
      __builtin_prefetch(&r->network.excess[arc[list[i].next.arc].head]);
    }
    kept = 0;
    for (uint32_t i = 0; i < count; i++)
      if (push(r, s, list[i].node, list[i].next.arc) == 0)
        exclude(r->side[s].loaded, list[i].node);
      else if (advance(r, s, &list[i]))
        list[kept++] = list[i];
  }
}

FOR_EACH_SIDE void sweep_until(region *shared, uint32_t s, uint64_t end)
{
  region r = *shared; /* a copy can stay in registers */
  berge_node batch[BATCH_ROOM];
  for (bool busy = true; busy && r.pace.steps < end;) {
    busy = false;
    r.pace.steps += (r.end - r.begin) / 256 + 1;
    for (berge_node next = r.begin; next < r.end && pace_steps(r.run, &r.pace, 0);) {
      const uint32_t size = next_batch(&r, r.side[s].loaded, &next, batch);
      push_batch(&r, s, batch, size);
      busy |= size > 0;
    }
    busy &= !r.run->cancelled;
  }
  shared->pace = r.pace;
}

void berge_push_loads(region *r, uint32_t s, uint64_t steps)
{
  if (s == SINK_SIDE)
    sweep_until(r, SINK_SIDE, r->pace.steps + steps);
  else
    sweep_until(r, SOURCE_SIDE, r->pace.steps + steps);
}
