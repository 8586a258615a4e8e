/* The turns of a sweep. Compiled once for each type of amount.
 *
 * Most nodes need no search. A node is ready if its excess has reached the bound, or if half of its
 * weight leads to the source set: moving it to that side of a cut makes the cut no heavier, as
 * Padberg and Rinaldi observed. Only when none is ready does a node gather. That is one beside the
 * latest to join, where the last flow has left its excess. */
#ifndef BERGE_SOLVERS_MIN_CUT_TURNS_H
#define BERGE_SOLVERS_MIN_CUT_TURNS_H

#include "solvers/min_cut/gather.h"

typedef struct {
  preflow p;
  search search;
  /* When solving: order[0..placed-1] have joined or are ready. The frontier is a stack of
   * neighbours of the source set, and those from `fresh` on were met since the last gathering. */
  uint32_t placed;
  berge_node *frontier;
  uint32_t frontier_size, fresh;
  amount border; /* the weight of the edges that leave those nodes, once all have joined */
  const berge_node
      *best; /* one side of the lightest cut so far: the start of the order, or `kept` */
  berge_node *kept;
  uint32_t best_size;
} sweep;

static inline bool is_ready(const preflow *p, const sweep_node *node)
{
  return !less(node->excess, p->bound) || !is_positive(node->shortfall);
}

/* Sets each node's shortfall to its weight. */
static void weigh_nodes(preflow *p)
{
  const berge_graph *graph = p->graph;
#ifndef WORDS
  if (p->task->uniform) {
    for (berge_node v = 0; v < graph->n; v++)
      p->node[v].shortfall = graph_degree(graph, v) * p->common;
    for (berge_edge e = 0; e < graph->m; e++)
      if (graph->source[e] == graph->target[e])
        p->node[graph->source[e]].shortfall -= 2 * p->common;
    return;
  }
#endif
  for (berge_edge e = 0; e < graph->m; e++) {
    if (e + LOOK_AHEAD < graph->m) {
      __builtin_prefetch(&p->node[graph->source[e + LOOK_AHEAD]]);
      __builtin_prefetch(&p->node[graph->target[e + LOOK_AHEAD]]);
    }
    sweep_node *u = &p->node[graph->source[e]], *v = &p->node[graph->target[e]];
    if (u == v) continue;
    const amount weight = weight_of(p, e);
    u->shortfall = least_of(plus(u->shortfall, weight), AMPLE);
    v->shortfall = least_of(plus(v->shortfall, weight), AMPLE);
  }
}

static inline void place(sweep *s, berge_node v)
{
  s->p.node[v].mark = PLACED;
  s->p.task->order[s->placed++] = v;
  s->border = minus(s->border, s->p.node[v].excess);
}

/* Adds u to the source set, and counts its edges to the outside as full. */
static inline void join(sweep *s, berge_node u)
{
  preflow *p = &s->p;
  const berge_graph *graph = p->graph;
  const uint32_t begin = graph->first[u], end = graph->first[u + 1];
  const bool carries = p->carries[u], solving = p->task->order != NULL;
  p->pace.steps += end - begin + 1;
  for (uint32_t slot = begin; slot < end; slot++) {
    if (slot + LOOK_AHEAD < end) prefetch_slot(p, slot + LOOK_AHEAD, carries);
    const berge_node x = graph->neighbor[slot];
    sweep_node *node = &p->node[x];
    if (node->mark == PLACED) continue;
    const uint32_t dart = dart_from(graph, u, slot);
    const amount weight = weight_of(p, dart / 2);
    if (!is_positive(weight)) continue;
    const amount room = carries && p->carries[x] ? room_on(p, dart) : weight;
    node->excess = least_of(plus(node->excess, room), AMPLE);
    if (is_positive(node->shortfall))
      node->shortfall = minus(node->shortfall, plus(weight, weight));
    if (solving) s->border = plus(s->border, room);
    if (solving && is_ready(p, node)) {
      place(s, x);
      __builtin_prefetch(&graph->first[x]);
      continue;
    }
    if (solving) s->frontier[s->frontier_size++] = x;
    p->lines[++p->line_count] = (supply_line){dart, node->supply};
    node->supply = p->line_count;
  }
}

/* The fresh neighbour with the greatest excess, or else the latest older one. There is one. */
static berge_node choose_gatherer(sweep *s)
{
  const sweep_node *node = s->p.node;
  berge_node chosen = BERGE_NONE;
  uint32_t kept = s->fresh;
  for (uint32_t i = s->fresh; i < s->frontier_size; i++) {
    const berge_node x = s->frontier[i];
    if (node[x].mark == PLACED) continue;
    s->frontier[kept++] = x;
    if (chosen == BERGE_NONE || !less(node[x].excess, node[chosen].excess)) chosen = x;
  }
  for (; chosen == BERGE_NONE && kept > 0; kept--)
    if (node[s->frontier[kept - 1]].mark != PLACED) chosen = s->frontier[kept - 1];
  s->fresh = s->frontier_size = kept;
  return chosen;
}

/* Takes the lightest node as the first cut, and returns the heaviest. */
static berge_node start_from_nodes(sweep *s)
{
  preflow *p = &s->p;
  berge_node heaviest = 0;
  for (berge_node v = 0; v < p->graph->n; v++) {
    const amount weight = p->node[v].shortfall;
    if (less(p->node[heaviest].shortfall, weight)) heaviest = v;
    if (!less(weight, p->bound)) continue;
    p->bound = p->ceiling = weight;
    s->kept[0] = v;
    s->best_size = 1;
  }
  p->common = least_of(p->common, p->ceiling);
  return heaviest;
}

/* Places a node although none is ready. That may lower the bound. */
static berge_status force_turn(sweep *s)
{
  preflow *p = &s->p;
  sweep_task *task = p->task;
  if (less(s->border, p->bound)) {
    p->bound = s->border;
    s->best = task->order;
    s->best_size = s->placed;
    if (!is_positive(p->bound)) return BERGE_OK;
  }
  const berge_node v = choose_gatherer(s);
  const uint32_t recorded = p->record.count;
  berge_status status = gather(p, &s->search, v, s->placed);
  if (status != BERGE_OK) return status;
  if (less(p->node[v].excess, p->bound)) {
    p->bound = p->node[v].excess;
    s->best = s->kept;
    s->best_size = s->search.visits - ROOT;
    for (uint32_t i = 0; i < s->best_size; i++) s->kept[i] = s->search.visit[ROOT + i].node;
  }
  if (p->record.count > task->most_pushes && s->placed < task->to) task->to = s->placed;
  if (task->to < p->graph->n) p->turn_start = p->record.count = recorded;
  place(s, v);
  return BERGE_OK;
}

static berge_status find_lightest_cut(sweep *s)
{
  preflow *p = &s->p;
  sweep_task *task = p->task;
  const uint32_t n = p->graph->n;
  task->to = n;
  place(s, start_from_nodes(s));
  for (uint32_t position = 0; s->placed < n && is_positive(p->bound); position++) {
    if (position + 6 < s->placed)
      prefetch_scans(p, task->order[position + 2], task->order[position + 6]);
    join(s, task->order[position]);
    if (!pace_report(task->run, &p->pace, position, n)) return BERGE_CANCELLED;
    berge_status status = position + 1 == s->placed ? force_turn(s) : BERGE_OK;
    if (status != BERGE_OK) return status;
  }
  task->found = s->best_size > 0;
  if (task->found) memset(task->side, 0, n);
  for (uint32_t i = 0; i < s->best_size; i++) task->side[s->best[i]] = 1;
  if (!is_positive(p->bound)) { /* no cut is lighter than nothing, in any order */
    for (berge_node v = 0; v < n; v++) task->order[v] = v;
    p->record.count = 0;
    task->to = n;
  }
  return BERGE_OK;
}

static berge_status repeat_turns(sweep *s)
{
  preflow *p = &s->p;
  sweep_task *task = p->task;
  const uint32_t n = p->graph->n;
  for (task->to = 0; task->to < n && p->record.count < task->most_pushes; task->to++) {
    const berge_node v = task->given_order[task->to];
    if (task->to >= task->from && !is_ready(p, &p->node[v])) {
      berge_status status = gather(p, &s->search, v, task->to);
      task->found = less(p->node[v].excess, p->bound);
      if (status != BERGE_OK || task->found) return status;
    }
    p->node[v].mark = PLACED;
    join(s, v);
    if (!pace_report(task->run, &p->pace, task->to, n)) return BERGE_CANCELLED;
  }
  return BERGE_OK;
}

/* Most of these arrays are only touched in part. */
static bool allocate_sweep(sweep *s)
{
  preflow *p = &s->p;
  berge_arena *memory = &p->memory;
  const size_t n = p->graph->n, m = p->graph->m;
  p->node = ARENA_ZEROED(memory, sweep_node, n);
  p->carries = ARENA_ZEROED(memory, bool, n);
  p->balance = ARENA_ZEROED(memory, amount, n);
  p->edge = ARENA_ZEROED(memory, edge_flow, m);
  p->lines = ARENA_ARRAY(memory, supply_line, m + 1);
  s->search.visit = ARENA_ARRAY(memory, visit, n + ROOT);
  s->search.links = ARENA_ARRAY(memory, search_link, m);
  s->frontier = ARENA_ARRAY(memory, berge_node, m);
  s->best = s->kept = ARENA_ARRAY(memory, berge_node, n);
  return !memory->failed;
}

/* For a graph of two nodes or more. */
static berge_status run_sweep(sweep_task *task)
{
  sweep s = {.p = {.task = task, .graph = task->graph}};
  preflow *p = &s.p;
  p->memory = berge_arena_make(task->run->options.allocator);
  memcpy(&p->bound, task->bound, sizeof p->bound);
  p->ceiling = p->bound;
  if (task->uniform) p->common = least_of(amount_at(&task->weights, 0), p->ceiling);
  task->found = false;
  berge_status status = BERGE_NO_MEMORY;
  if (allocate_sweep(&s)) {
    weigh_nodes(p);
    status = task->order ? find_lightest_cut(&s) : repeat_turns(&s);
  }
  if (status == BERGE_OK && !move_record(p, task->arena, p->record.count)) status = BERGE_NO_MEMORY;
  task->pushes = p->record;
  berge_arena_clear(&p->memory);
  return status;
}

#endif
