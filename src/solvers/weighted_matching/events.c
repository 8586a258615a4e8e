/* The passing of time. As the duals move, edges become tight (see forest.h). Each node has an alarm: an
 * entry in the agenda, for the earliest time at which an edge that it watches can become tight. When
 * that time comes the node wakes, looks at its edges, and sets its next alarm. */
#include "core/prefetch.h"
#include "solvers/weighted_matching/forest.h"

enum {
  /* A node with more arcs has its much smaller neighbours watch the edges to them. Otherwise it
   * would scan all its arcs again for each that becomes tight. */
  HUB_DEGREE = 64,
  HUB_RATIO = 4,
  LOOKAHEAD = 4
};

/* When an arc of u becomes tight, if no label changes. */
static inline uint64_t tight_time(const vertex *u, const vertex *v, uint64_t weight)
{
  int rate = u->label + v->label;
  uint64_t idle = (rate <= 0) | (u->top == v->top);
  return (u->y + v->y - weight) >> (rate == 2) | -idle;
}

static inline uint64_t least(uint64_t a, uint64_t b)
{
  return a < b ? a : b;
}

static inline uint64_t greatest(uint64_t a, uint64_t b)
{
  return a > b ? a : b;
}

/* Has v watch one more edge, which becomes tight at the given time. */
static void delegate(forest *f, berge_node v, uint64_t time)
{
  vertex *node = &f->nodes[v];
  node->watches_trees = true;
  node->second = least(node->second, time);
  if (time > node->wake) return;
  node->best = BERGE_NONE;
  if (time < node->wake) wake_at(f, v, time);
}

/* Lists the tight edges of u that its label can use, returns their number, and sets the alarm for
 * the rest. The time at which an even node's y reaches 0 is its stored y. */
static inline uint32_t scan(forest *f, berge_node u, bool hub)
{
  const vertex *nodes = f->nodes, self = nodes[u];
  const arc *arcs = f->arcs;
  berge_node *tight = f->tight;
  uint64_t now = now_of(f), earliest = self.label == EVEN ? self.y : NEVER, second = NEVER;
  uint32_t best = BERGE_NONE, count = 0, end = nodes[u + 1].first;
  bool watches_trees = false;
  for (uint32_t a = self.first; a < end; a++) {
    const vertex *v = &nodes[arcs[a].to];
    uint64_t time = tight_time(&self, v, arcs[a].weight);
    if (hub && time != NEVER && degree_of(v) < (end - self.first) / HUB_RATIO) {
      delegate(f, arcs[a].to, time);
      continue;
    }
    watches_trees |= (v->label == EVEN) & (v->tree != self.tree);
    tight[count] = arcs[a].to;
    count += time == now;
    time |= -(uint64_t)(time == now);
    second = least(second, greatest(earliest, time));
    best = time < earliest ? a : best;
    earliest = least(earliest, time);
  }
  f->nodes[u].best = best;
  f->nodes[u].second = second;
  f->nodes[u].watches_trees = watches_trees;
  wake_at(f, u, earliest);
  return count;
}

/* Most alarms are for one arc, and need no scan. */
static void look_at_best_arc(forest *f, berge_node u)
{
  vertex *node = &f->nodes[u];
  arc a = f->arcs[node->best];
  uint64_t time = tight_time(node, &f->nodes[a.to], a.weight);
  if (time > now_of(f) && time < node->second) {
    wake_at(f, u, time);
    return;
  }
  node->best = BERGE_NONE;
  wake_at(f, u, node->second);
  if (time == now_of(f)) berge_tree_use_edge(f, u, a.to);
}

static void wake(forest *f, berge_node u)
{
  vertex *node = &f->nodes[u];
  if (node->label == ODD) {
    node->wake = NEVER;
    berge_tree_expand(f, node->top);
  } else if (node->label == EVEN && node->y == now_of(f)) {
    f->infeasible = f->cover_all;
    node->best = BERGE_NONE;
    wake_now(f, u); /* it may still be watching edges to other trees */
    berge_tree_retire(f, u);
  } else if (node->best != BERGE_NONE) {
    look_at_best_arc(f, u);
  } else {
    f->pace.steps += degree_of(node);
    bool hub = degree_of(node) > HUB_DEGREE && !f->alone;
    uint32_t count = hub ? scan(f, u, true) : scan(f, u, false);
    for (uint32_t i = 0; i < count; i++) berge_tree_use_edge(f, u, f->tight[i]);
  }
}

/* Moves on to the next alarm, and queues the nodes that wake then. */
static void advance(forest *f)
{
  agenda *a = &f->agenda;
  for (radix_page *p = agenda_advance(a); p; p = agenda_retire_page(a, p)) {
    const alarms *page = alarms_of(p);
    for (uint32_t i = 0; i < p->count; i++) {
      berge_node v = page->node[i];
      if (f->nodes[v].wake != page->time[i]) continue;
      if (page->time[i] > now_of(f))
        agenda_add(a, page->time[i], v);
      else
        wake_now(f, v);
    }
  }
}

void berge_weighted_renew_agenda(forest *f)
{
  agenda_clear(&f->agenda);
  for (berge_node v = 0; v < f->n; v++) {
    uint64_t time = f->nodes[v].wake;
    if (time > now_of(f) && time != NEVER) agenda_add(&f->agenda, time, v);
  }
}

/* Fetches, in three steps, what the nodes further down the queue will read. */
PREFETCHER look_ahead(const forest *f)
{
  if (queue_size(&f->due) <= 3 * LOOKAHEAD) return;
  __builtin_prefetch(&f->nodes[queue_peek(&f->due, 3 * LOOKAHEAD)]);
  const vertex *soon = &f->nodes[queue_peek(&f->due, 2 * LOOKAHEAD)];
  __builtin_prefetch(&f->arcs[soon->first]);
  __builtin_prefetch(&f->arcs[soon->first] + 5);
  const vertex *next = &f->nodes[queue_peek(&f->due, LOOKAHEAD)];
  if (next->wake != now_of(f)) return;
  for (uint32_t a = next->first; a < next[1].first; a++)
    __builtin_prefetch(&f->nodes[f->arcs[a].to]);
}

void berge_weighted_search(forest *f, uint64_t work_limit)
{
  while (f->trees > 0 && !f->infeasible) {
    while (queue_is_empty(&f->due)) advance(f);
    berge_node u = f->due.items[f->due.front];
    vertex *node = &f->nodes[u];
    if (f->pace.steps + degree_of(node) >= work_limit) return;
    if (!f->alone) look_ahead(f);
    queue_pop(&f->due);
    f->pace.steps++;
    node->due = false;
    if (node->wake == now_of(f)) wake(f, u);
  }
}
