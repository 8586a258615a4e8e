/* The state of a sweep, and its record of pushes. Compiled once for each type of amount.
 *
 * Invariant: think of every edge that leaves the source set as full. Then each node outside has an
 * excess of inflow over outflow, which is never negative. The record is more sparing: an edge from
 * the source set is filled only once its far end has passed on more than was really pushed to
 * it. */
#ifndef BERGE_SOLVERS_MIN_CUT_PREFLOW_H
#define BERGE_SOLVERS_MIN_CUT_PREFLOW_H

#include "core/numbers/amount.h"
#include "core/prefetch.h"
#include "solvers/min_cut/sweep.h"

#include <string.h>

/* The mark of a node that has its place in the order. */
#define PLACED UINT32_MAX

typedef struct {
  amount excess;
  amount shortfall; /* the weight of its edges, less twice that of those from the source set */
  uint32_t supply;  /* its newest supply line; 0 for none */
  uint32_t mark;    /* PLACED; or during a search, its place in that; or 0 */
} sweep_node;

/* An edge from the source set that the record has not filled, in the list of its far end. */
typedef struct {
  uint32_t dart, next;
} supply_line;

typedef struct {
  amount flow;   /* from source to target */
  uint32_t push; /* the last in the record that may be on this edge */
} edge_flow;

typedef struct {
  sweep_task *task;
  const berge_graph *graph;
  berge_arena memory;
  berge_pace pace;
  amount bound;
  amount ceiling; /* a heavier edge counts as this heavy: it is in no cut below the bound anyway */
  amount common;  /* the weight of each edge, if they are uniform */

  sweep_node *node;
  bool *carries;   /* by node: whether any push has touched it */
  amount *balance; /* by node outside: what the record has pushed to it, less what it passed on */
  edge_flow *edge; /* by edge */
  supply_line *lines; /* entry 0 is not used */
  uint32_t line_count;

  push_list record;
  size_t capacity;
  uint32_t turn_start; /* where this turn's pushes begin */
} preflow;

static inline amount weight_of(const preflow *p, berge_edge e)
{
  return p->task->uniform ? p->common : least_of(amount_at(&p->task->weights, e), p->ceiling);
}

static inline amount room_on(const preflow *p, uint32_t dart)
{
  const amount weight = weight_of(p, dart / 2), flow = p->edge[dart / 2].flow;
  return dart % 2 ? plus(weight, flow) : minus(weight, flow);
}

/* The dart that leaves v by one of its slots. */
static inline uint32_t dart_from(const berge_graph *graph, berge_node v, uint32_t slot)
{
  return 2 * graph->edge[slot] + (slot >= graph->first_in[v]);
}

enum {
  LOOK_AHEAD = 12 /* edges or slots */
};

/* Fetches what a scan reads for one slot. */
PREFETCHER prefetch_slot(const preflow *p, uint32_t slot, bool carries)
{
  const berge_edge e = p->graph->edge[slot];
  __builtin_prefetch(&p->node[p->graph->neighbor[slot]]);
  if (!p->task->uniform && p->task->weights.units) __builtin_prefetch(&p->task->weights.units[e]);
  if (carries) __builtin_prefetch(&p->edge[e]);
}

/* Fetches for the scans of two nodes: the first slots of one that is near, and the places of those
 * for one that is further off. */
PREFETCHER prefetch_scans(const preflow *p, berge_node near, berge_node far)
{
  const berge_graph *graph = p->graph;
  __builtin_prefetch(&graph->neighbor[graph->first[far]]);
  __builtin_prefetch(&graph->edge[graph->first[far]]);
  __builtin_prefetch(&graph->first_in[far]);
  const uint32_t begin = graph->first[near], end = graph->first[near + 1];
  for (uint32_t slot = begin; slot < end && slot < begin + LOOK_AHEAD; slot++)
    prefetch_slot(p, slot, p->carries[near]);
}

static inline amount *recorded_amounts(const preflow *p)
{
  return (amount *)(void *)p->record.amount;
}

/* Gives the record room for `capacity` pushes, in the given arena. */
static bool move_record(preflow *p, berge_arena *arena, size_t capacity)
{
  const push_list old = p->record;
  const push_list moved = {old.count, ARENA_ARRAY(arena, berge_node, capacity),
                           ARENA_ARRAY(arena, uint32_t, capacity),
                           berge_arena_array(arena, capacity, sizeof(amount), false)};
  if (!moved.node || !moved.dart || !moved.amount) return false;
  if (old.count > 0) {
    memcpy(moved.node, old.node, old.count * sizeof *old.node);
    memcpy(moved.dart, old.dart, old.count * sizeof *old.dart);
    memcpy(moved.amount, old.amount, old.count * sizeof(amount));
  }
  berge_arena_release(&p->memory, old.node);
  berge_arena_release(&p->memory, old.dart);
  berge_arena_release(&p->memory, old.amount);
  p->record = moved;
  p->capacity = capacity;
  return true;
}

/* Sends flow along a dart. Within a turn, the record has one entry for an edge, with the net flow
 * from source to target. So a turn takes m entries at most. Returns false if memory ran out. */
static inline bool push_along(preflow *p, uint32_t dart, amount x)
{
  edge_flow *edge = &p->edge[dart / 2];
  if (dart % 2) x = minus(NOTHING, x);
  edge->flow = plus(edge->flow, x);
  const uint32_t last = edge->push;
  if (last >= p->turn_start && last < p->record.count && p->record.dart[last] == (dart & ~1U)) {
    recorded_amounts(p)[last] = plus(recorded_amounts(p)[last], x);
    return true;
  }
  if (p->record.count == p->capacity && !move_record(p, &p->memory, 2 * p->capacity + 256))
    return false;
  edge->push = p->record.count++;
  p->record.dart[edge->push] = dart & ~1U;
  recorded_amounts(p)[edge->push] = x;
  return true;
}

/* Takes from the excess of v, and fills its supply lines until they cover that. */
static inline bool draw_on(preflow *p, berge_node v, amount x)
{
  sweep_node *node = &p->node[v];
  node->excess = minus(node->excess, x);
  amount balance = minus(p->balance[v], x);
  for (; less(balance, NOTHING); node->supply = p->lines[node->supply].next) {
    const uint32_t dart = p->lines[node->supply].dart;
    const amount room = room_on(p, dart);
    if (!push_along(p, dart, room)) return false;
    balance = plus(balance, room);
  }
  p->balance[v] = balance;
  return true;
}

/* Gives the pushes of v's turn their final form, in which all amounts are positive. */
static void close_turn(preflow *p, berge_node v)
{
  amount *amounts = recorded_amounts(p);
  uint32_t kept = p->turn_start;
  for (uint32_t t = p->turn_start; t < p->record.count; t++) {
    const bool against = less(amounts[t], NOTHING);
    p->record.node[kept] = v;
    p->record.dart[kept] = p->record.dart[t] + against;
    amounts[kept] = against ? minus(NOTHING, amounts[t]) : amounts[t];
    kept += is_positive(amounts[kept]);
  }
  p->turn_start = p->record.count = kept;
}

#endif
