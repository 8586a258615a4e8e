/* Boykov and Kolmogorov's method: one forest grows from the excesses and one from the deficits,
 * along residual arcs. Where they touch, flow goes from root to root. A node whose arc to its parent
 * fills up, or a root that is used up, is an orphan: it finds a new parent or leaves its forest.
 *
 * A large network is first cut into regions of consecutive nodes, which are worked on side by side
 * (Liu and Sun, 2010). Their forests are the start for larger regions, and at last for the whole.
 *
 * Invariant: a node of a forest that could grow or touch the other forest within its region is
 * active. One that is not, and has a neighbour in another region, is marked as at the border. */
#include "core/parallel.h"
#include "solvers/max_flow/residual.h"

/* The values of `side`. */
enum {
  RECEIVING = -1,
  FREE = 0,
  SENDING = 1
};

/* The bits of `status`. */
enum {
  ACTIVE = 1,
  AT_BORDER = 2
};

enum {
  STEPS_PER_ARC = 4, /* the budget of a stage, for each arc and each node */
  TRIALS = 2,
  MERGED = 4 /* regions become one in the next stage */
};

#define ROOT BERGE_NONE
#define ORPHAN (BERGE_NONE - 1)

typedef struct {
  berge_node parent; /* or ROOT or ORPHAN */
  uint32_t arc;      /* between it and the parent, in the direction of the flow */
  uint32_t depth;    /* as it was at the time `seen` */
  uint32_t seen;     /* the augmentation after which it last had a path to a root */
} forest_node;

typedef struct {
  residual_network network;
  int8_t *side;
  forest_node *node;
  uint8_t *status;
  berge_node begin, end; /* the region; no other node, and no edge that leaves it, is touched */
  node_queue active, orphans;
  uint32_t time;
  berge_pace pace;
} forests;

static inline bool in_region(const forests *f, berge_node v)
{
  return v - f->begin < f->end - f->begin;
}

static inline bool is_on(const forests *f, berge_node v, int8_t side)
{
  return in_region(f, v) && f->side[v] == side;
}

static inline void activate(forests *f, berge_node v)
{
  if (f->status[v] & ACTIVE) return;
  f->status[v] |= ACTIVE;
  queue_push(&f->active, v);
}

static inline void make_orphan(forests *f, berge_node v)
{
  f->node[v].parent = ORPHAN;
  queue_push(&f->orphans, v);
}

static inline int8_t opposite(int8_t side)
{
  return (int8_t)-side;
}

/* The arc by which flow would pass if the head of arc a were a child of its tail. */
static inline uint32_t arc_to_child(const forests *f, uint32_t a, int8_t side)
{
  return side == SENDING ? a : f->network.arc[a].reverse;
}

/* Whether that arc is open. With the opposite side: whether the head could be a parent. */
static inline bool could_be_child(const residual_arc *arc, int8_t side)
{
  return arc->word & (side == SENDING ? ~UINT64_C(1) : 1);
}

/* The least of `amount`, the residuals between v and its root, and what the root has or needs. */
static inline int64_t bottleneck(forests *f, berge_node v, int64_t amount)
{
  for (; f->node[v].parent != ROOT; v = f->node[v].parent, f->pace.steps++)
    amount = least(amount, room_of(&f->network.arc[f->node[v].arc]));
  return least(amount, f->side[v] * f->network.excess[v]);
}

static inline void push_to_root(forests *f, berge_node v, int64_t amount)
{
  for (berge_node parent; (parent = f->node[v].parent) != ROOT; v = parent) {
    arc_push(&f->network, f->node[v].arc, amount);
    if (room_of(&f->network.arc[f->node[v].arc]) == 0) make_orphan(f, v);
  }
  f->network.excess[v] -= f->side[v] * amount;
  if (f->network.excess[v] == 0) make_orphan(f, v);
}

/* The depth of v, or BERGE_NONE if an orphan is above it. It is noted along the way. */
static inline uint32_t depth_of(forests *f, berge_node v)
{
  forest_node *node = f->node;
  uint32_t depth = 0;
  berge_node top = v;
  for (; node[top].parent < ORPHAN && node[top].seen != f->time; top = node[top].parent) depth++;
  f->pace.steps += depth;
  if (node[top].parent == ORPHAN) return BERGE_NONE;
  depth += node[top].parent == ROOT ? 0 : node[top].depth;
  for (uint32_t d = depth; v != top; v = node[v].parent, d--) {
    node[v].depth = d;
    node[v].seen = f->time;
  }
  return depth;
}

/* Gives an orphan the shallowest parent that it can have, or returns false. */
static inline bool find_parent(forests *f, berge_node v)
{
  const residual_network *network = &f->network;
  const int8_t side = f->side[v];
  forest_node best = {.depth = BERGE_NONE, .seen = f->time};
  for (uint32_t a = network->first[v], end = network->first[v + 1]; a < end; a++) {
    berge_node w = network->arc[a].head;
    if (!could_be_child(&network->arc[a], opposite(side))) continue;
    if (!is_on(f, w, side) || f->node[w].parent == v || f->node[w].parent == ORPHAN) continue;
    uint32_t depth = depth_of(f, w);
    if (depth < best.depth - 1)
      best = (forest_node){w, arc_to_child(f, a, opposite(side)), depth + 1, f->time};
    if (depth == 0) break;
  }
  f->pace.steps += network->first[v + 1] - network->first[v];
  if (best.depth != BERGE_NONE) f->node[v] = best;
  return best.depth != BERGE_NONE;
}

static inline void leave_forest(forests *f, berge_node v)
{
  const residual_network *network = &f->network;
  const int8_t side = f->side[v];
  f->side[v] = FREE;
  for (uint32_t a = network->first[v], end = network->first[v + 1]; a < end; a++) {
    berge_node w = network->arc[a].head;
    if (!is_on(f, w, side)) continue;
    if (f->node[w].parent == v) make_orphan(f, w);
    if (f->status[w] & ACTIVE) continue;
    if (could_be_child(&network->arc[a], opposite(side))) activate(f, w);
  }
}

/* Augments along the arc between u and v, which are in different forests. */
static void augment(forests *f, berge_node u, berge_node v, uint32_t arc)
{
  int64_t amount = bottleneck(f, u, bottleneck(f, v, room_of(&f->network.arc[arc])));
  arc_push(&f->network, arc, amount);
  push_to_root(f, u, amount);
  push_to_root(f, v, amount);
  f->time++;
  while (!queue_is_empty(&f->orphans)) {
    berge_node orphan = queue_pop(&f->orphans);
    if (!find_parent(f, orphan)) leave_forest(f, orphan);
  }
}

/* Scans an active node, unless the steps run out first. */
static inline void grow(forests *f, berge_node v, uint64_t budget)
{
  const residual_network *network = &f->network;
  const int8_t side = f->side[v];
  if (side == FREE) return;
  f->pace.steps += network->first[v + 1] - network->first[v];
  for (uint32_t a = network->first[v], end = network->first[v + 1]; a < end; a++) {
    berge_node w = network->arc[a].head;
    if (!in_region(f, w)) {
      f->status[v] |= AT_BORDER;
      continue;
    }
    while (f->side[w] != side) {
      if (!could_be_child(&network->arc[a], side)) break;
      uint32_t arc = arc_to_child(f, a, side);
      if (f->side[w] == FREE) {
        f->side[w] = side;
        f->node[w] = (forest_node){.parent = v, .arc = arc};
        activate(f, w);
        break;
      }
      augment(f, v, w, arc);
      if (f->side[v] == FREE) return;
      if (f->pace.steps < budget) continue;
      activate(f, v);
      return;
    }
  }
}

/* Scans active nodes until none is left, the steps run out, or the caller cancels. */
static void grow_all(forests *f, berge_run *run, uint64_t budget)
{
  while (!queue_is_empty(&f->active) && f->pace.steps < budget && pace_steps(run, &f->pace, 0)) {
    berge_node v = queue_pop(&f->active);
    f->status[v] &= AT_BORDER;
    grow(f, v, budget);
  }
}

/* Each augmentation takes a step at least, so within this budget `time` does not wrap. */
static uint64_t budget_of(const forests *f)
{
  const uint32_t *first = f->network.first;
  int64_t size = (int64_t)(f->end - f->begin) + (first[f->end] - first[f->begin]);
  return (uint64_t)least(STEPS_PER_ARC * size, UINT32_MAX - f->time);
}

/* Hangs a free node from a neighbour that is a root, if one can have it. */
static inline void hang_from_root(forests *f, berge_node v)
{
  const residual_network *network = &f->network;
  uint32_t chosen = BERGE_NONE;
  for (uint32_t a = network->first[v], end = network->first[v + 1]; a < end; a++) {
    const residual_arc *arc = &network->arc[a];
    if (!in_region(f, arc->head)) continue;
    const int64_t excess = network->excess[arc->head];
    const uint32_t from = (excess > 0) & is_open_back(arc), to = (excess < 0) & is_open(arc);
    chosen ^= (chosen ^ a) & -(from | to);
  }
  if (chosen == BERGE_NONE) return;
  const berge_node root = network->arc[chosen].head;
  f->side[v] = f->side[root];
  f->node[v] = (forest_node){.parent = root, .arc = arc_to_child(f, chosen, opposite(f->side[v]))};
}

/* The status that the invariant asks of a node. */
static inline uint8_t status_of(const forests *f, berge_node v)
{
  const residual_network *network = &f->network;
  const int8_t side = f->side[v];
  bool can_grow = false, at_border = false;
  for (uint32_t a = network->first[v], end = network->first[v + 1]; a < end; a++) {
    const residual_arc *arc = &network->arc[a];
    if (in_region(f, arc->head))
      can_grow |= (f->side[arc->head] != side) & could_be_child(arc, side);
    else
      at_border = true;
  }
  return (uint8_t)((side != FREE) * (can_grow * ACTIVE | at_border * AT_BORDER));
}

/* Makes roots of the nodes that have an excess or a deficit once neighbours have served each other,
 * and gives them their children. In an image that leaves few nodes active, and these plain passes
 * cost far less than to grow from every root. */
static void plant(forests *shared)
{
  forests copy = *shared, *f = &copy; /* it can stay in registers */
  const int64_t *excess = f->network.excess;
  berge_feed_neighbors(&shared->network, f->begin, f->end);
  berge_node *free_nodes = f->active.items;
  uint32_t count = 0;
  for (berge_node v = f->begin; v < f->end; v++) {
    f->side[v] = (int8_t)((excess[v] > 0) - (excess[v] < 0));
    f->node[v] = (forest_node){.parent = ROOT};
    free_nodes[count] = v;
    count += excess[v] == 0;
  }
  for (uint32_t i = 0; i < count; i++) hang_from_root(f, free_nodes[i]);
  for (berge_node v = f->begin; v < f->end; v++) f->status[v] = status_of(f, v);
}

/* Queues the nodes whose status has one of the given bits, and makes them active. */
static void queue_nodes(forests *f, uint8_t bits)
{
  uint8_t *status = f->status;
  berge_node *items = f->active.items;
  uint32_t count = 0;
  for (berge_node v = f->begin, end = f->end; v < end; v++) {
    const bool active = status[v] & bits;
    status[v] = (uint8_t)(status[v] & ~bits) | active * ACTIVE;
    items[count] = v;
    count += active;
  }
  f->active.back = count;
}

/* One pass over some of the regions of a division. */
typedef struct {
  berge_run *run;
  forests *whole;
  uint32_t regions;
  bool first; /* nothing is planted yet, except by the trial */
  bool tried;
  uint32_t offset, stride; /* task i works on region offset + i * stride */
  atomic_uint_fast64_t augmentations;
  atomic_uint unfinished;
} pass;

static uint32_t trial_offset(uint32_t regions)
{
  return regions / TRIALS / 2;
}

/* A region borrows a part of each of the whole's queues. */
static void work_on_region(void *context, uint32_t task)
{
  pass *p = context;
  const uint32_t i = p->offset + task * p->stride;
  forests f = *p->whole;
  f.begin = region_begin(&f.network, p->regions, i);
  f.end = region_begin(&f.network, p->regions, i + 1);
  f.active = (node_queue){.items = f.active.items + f.begin + i, .last = f.end - f.begin};
  f.orphans = (node_queue){.items = f.orphans.items + f.begin + i, .last = f.end - f.begin};
  if (p->first && !(p->tried && i % (p->regions / TRIALS) == trial_offset(p->regions))) plant(&f);
  queue_nodes(&f, p->first ? ACTIVE : ACTIVE | AT_BORDER);
  grow_all(&f, p->run, budget_of(&f));
  p->augmentations += f.time - p->whole->time;
  p->unfinished += !queue_is_empty(&f.active);
}

/* Returns how many regions ran out of steps. */
static uint32_t run_pass(pass p, uint32_t tasks)
{
  berge_parallel(p.run, true, tasks, work_on_region, &p);
  /* No earlier than any region's time. */
  p.whole->time = (uint32_t)least(p.whole->time + (int64_t)p.augmentations, UINT32_MAX);
  return p.unfinished;
}

/* Returns whether no path is left. Two sample regions go first, so that little is spent on a
 * network that is too hard. */
static bool grow_in_stages(berge_run *run, forests *whole, uint32_t regions)
{
  pass p = {.run = run, .whole = whole, .regions = regions, .first = true};
  if (regions > TRIALS) {
    p.offset = trial_offset(regions);
    p.stride = regions / TRIALS;
    if (run_pass(p, TRIALS) > 0) return false;
    p.tried = true;
  }
  for (p.offset = 0, p.stride = 1;;
       p.first = false, p.regions = (p.regions + MERGED - 1) / MERGED) {
    const uint32_t unfinished = run_pass(p, p.regions);
    if (p.regions == 1 || 2 * unfinished >= p.regions) return unfinished == 0;
  }
}

berge_status berge_grow_forests(berge_run *run, const residual_network *network, uint8_t *cut_off,
                                bool *done)
{
  const uint32_t n = network->n, regions = berge_count_regions(network);
  forests f = {.network = *network,
               .side = (int8_t *)cut_off,
               .node = SCRATCH_ARRAY(run, forest_node, n),
               .status = SCRATCH_ARRAY(run, uint8_t, n),
               .active = queue_new(run, n + regions),
               .orphans = queue_new(run, n + regions)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  *done = grow_in_stages(run, &f, regions);
  if (run->cancelled) return BERGE_CANCELLED;
  if (*done)
    for (berge_node v = 0; v < n; v++) cut_off[v] = (int8_t)cut_off[v] != RECEIVING;
  RELEASE(run, f.node, f.status, f.active.items, f.orphans.items);
  return BERGE_OK;
}
