/* Successive shortest paths, each found by Dijkstra's algorithm from one node that is short.
 *
 * Costs are minimised. An edge's reduced cost is its cost less the potentials of its ends. A node is
 * short if it has fewer partners than its least, or than its greatest while its potential is negative.
 *
 * Invariant: taken edges have no positive reduced cost, and the others no negative one. No node has
 * more than its greatest number of partners, or more than its least with a positive potential. So
 * the choice is optimal once no node is short.
 *
 * A search calls the nodes of its root's side takers, and the others givers. Its path leaves a taker
 * by an edge that is to be taken, and a giver by one that is to be dropped. It ends at a giver that
 * can have a partner more, or a taker that can do with one less, at the further cost of bringing that
 * node's potential to zero. No search makes a node short, so each side is gone through once. */
#include "solvers/capacitated_assignment/augmenting_paths.h"

#include "core/numbers/set.h"

/* Beyond any distance: a potential is the cost of a path, and so below BERGE_NUMBERS_LIMIT. */
#define FAR (INT64_C(1) << 62)
#define REMOVED (FAR + (INT64_C(1) << 61)) /* as a cost */

enum {
  STEPS_PER_LABEL = 12, /* what reaching a node costs, against scanning an edge */
  STEPS_OF_FLOW = 200,  /* what a flow method takes for each node and edge */
  MOST_FLOWS = 3,       /* the searches stop at so many times that, whatever the forecast */
  FREE_STEPS = 1 << 16
};

typedef struct {
  int64_t potential, distance;
} label;

typedef struct {
  uint32_t count, least, greatest;
  uint32_t first; /* its partners are partner[first .. first + count - 1] */
  berge_node parent;
  uint32_t via; /* the parent's slot that leads here if this is a giver, and else its partner */
} standing;

typedef struct {
  int64_t cost;
  berge_node node;
  berge_edge edge;
} partner;

typedef struct {
  int64_t distance;
  berge_node node;
} entry;

typedef struct {
  const berge_graph *graph;
  const uint8_t *side;
  uint8_t *taken;
  int64_t *cost; /* by slot, for the takers */
  label *label;
  standing *node;
  partner *partner;

  /* Nodes at the distance being scanned wait in `near`, and the others in a binary heap, where
   * entries that are out of date stay until they come up. */
  berge_node *reached, *near;
  entry *heap;
  uint32_t reached_count, near_count, heap_size;
  int64_t shortest; /* path so far, which ends at */
  berge_node end;
  berge_pace pace;
} searcher;

static inline void heap_push(searcher *s, entry x)
{
  uint32_t i = s->heap_size++;
  for (; i > 0 && x.distance < s->heap[(i - 1) / 2].distance; i = (i - 1) / 2)
    s->heap[i] = s->heap[(i - 1) / 2];
  s->heap[i] = x;
}

static inline entry heap_pop(searcher *s)
{
  entry *heap = s->heap;
  const entry top = heap[0], last = heap[--s->heap_size];
  size_t i = 0;
  for (size_t child = 1; child < s->heap_size; i = child, child = 2 * i + 1) {
    child += heap[child + 1].distance < heap[child].distance;
    if (heap[child].distance >= last.distance) break;
    heap[i] = heap[child];
  }
  heap[i] = last;
  return top;
}

/* Gives v a shorter distance, coming from a node at the distance `now`. */
static inline void reach(searcher *s, berge_node v, bool giver, int64_t distance, int64_t now)
{
  label *at = &s->label[v];
  const standing *node = &s->node[v];
  if (at->distance == FAR) s->reached[s->reached_count++] = v;
  at->distance = distance;
  s->pace.steps += STEPS_PER_LABEL;
  if (giver ? node->count < node->greatest : node->count > node->least) {
    const int64_t whole = giver ? distance + at->potential : distance - at->potential;
    if (whole < s->shortest) {
      s->shortest = whole;
      s->end = v;
    }
  }
  if (distance == now)
    s->near[s->near_count++] = v;
  else if (distance < s->shortest)
    heap_push(s, (entry){distance, v});
}

static inline void scan_taker(searcher *s, berge_node u)
{
  const berge_graph *graph = s->graph;
  const berge_node *neighbor = graph->neighbor;
  const label *labels = s->label;
  const int64_t *cost = s->cost, now = labels[u].distance, base = now - labels[u].potential;
  const uint32_t past = graph->first[u + 1];
  int64_t shortest = s->shortest;
  s->pace.steps += past - graph->first[u];
  for (uint32_t slot = graph->first[u]; slot < past; slot++) {
    const berge_node v = neighbor[slot];
    const int64_t through = base + cost[slot] - labels[v].potential;
    if (through >= shortest || through >= labels[v].distance || through < now) continue;
    if (through == now && s->taken[graph->edge[slot]]) continue;
    s->node[v].parent = u;
    s->node[v].via = slot;
    reach(s, v, true, through, now);
    shortest = s->shortest;
    if (shortest == now) return;
  }
}

static inline void scan_giver(searcher *s, berge_node v)
{
  const int64_t now = s->label[v].distance, base = now + s->label[v].potential;
  const uint32_t first = s->node[v].first, past = first + s->node[v].count;
  s->pace.steps += past - first;
  for (uint32_t i = first; i < past; i++) {
    const berge_node u = s->partner[i].node;
    const int64_t through = base - s->partner[i].cost + s->label[u].potential;
    if (through >= s->shortest || through >= s->label[u].distance) continue;
    __builtin_prefetch(&s->graph->first[u]);
    s->node[u].parent = v;
    s->node[u].via = i;
    reach(s, u, false, through, now);
  }
}

/* Leaves `end` BERGE_NONE if there is no path. */
static void find_path(searcher *s, berge_node root)
{
  s->reached_count = s->near_count = s->heap_size = 0;
  s->shortest = FAR;
  s->end = BERGE_NONE;
  reach(s, root, false, 0, 0);
  if (s->node[root].count == s->node[root].least) {
    s->shortest = -s->label[root].potential;
    s->end = root;
  }
  for (uint32_t next = 0;;) {
    berge_node v;
    if (next < s->near_count) {
      v = s->near[next++];
    } else {
      if (s->heap_size == 0 || s->heap[0].distance >= s->shortest) return;
      const entry top = heap_pop(s);
      if (top.distance > s->label[top.node].distance) continue;
      v = top.node;
    }
    if (s->label[v].distance >= s->shortest) return;
    if (s->side[v] == s->side[root])
      scan_taker(s, v);
    else
      scan_giver(s, v);
  }
}

static void move_potentials(searcher *s, berge_node root)
{
  for (uint32_t i = 0; i < s->reached_count; i++) {
    const berge_node v = s->reached[i];
    const int64_t rise = s->shortest - s->label[v].distance;
    if (rise > 0) s->label[v].potential += s->side[v] == s->side[root] ? rise : -rise;
    s->label[v].distance = FAR;
  }
}

static void drop_partner(searcher *s, berge_node v, berge_edge e)
{
  partner *list = &s->partner[s->node[v].first];
  const partner *last = &list[--s->node[v].count];
  while (list->edge != e) list++;
  *list = *last;
}

/* Walks back from the end. So a taker has one partner too many for a moment. */
static void augment(searcher *s, berge_node root)
{
  for (berge_node v = s->end; v != root; v = s->node[v].parent) {
    standing *own = &s->node[v], *above = &s->node[own->parent];
    if (s->side[v] == s->side[root]) {
      const berge_edge e = s->partner[own->via].edge;
      s->taken[e] = 0;
      s->partner[own->via] = s->partner[above->first + --above->count];
      drop_partner(s, v, e);
    } else {
      const berge_edge e = s->graph->edge[own->via];
      s->taken[e] = 1;
      s->partner[own->first + own->count++] = (partner){s->cost[own->via], own->parent, e};
      s->partner[above->first + above->count++] = (partner){s->cost[own->via], v, e};
    }
  }
}

static bool is_short(const searcher *s, berge_node v)
{
  return s->node[v].count < (s->label[v].potential < 0 ? s->node[v].greatest : s->node[v].least);
}

/* Copies the costs of one side's edges to its slots. At the start, it also lowers that side's
 * potentials until no reduced cost is negative. */
static void list_costs(searcher *s, const capacitated_problem *p, uint8_t side, bool at_start)
{
  const berge_graph *graph = s->graph;
  for (berge_node u = 0; u < graph->n; u++) {
    if (s->side[u] != side) continue;
    int64_t lowest = 0;
    for (uint32_t slot = graph->first[u]; slot < graph->first[u + 1]; slot++) {
      const int64_t units = p->units[graph->edge[slot]];
      const int64_t cost = !is_finite_units(units) ? REMOVED : p->maximize ? -units : units;
      s->cost[slot] = cost;
      lowest = cost < lowest ? cost : lowest;
    }
    if (at_start) s->label[u].potential = lowest;
  }
}

/* After a search without a path, the givers that it reached are full of the takers that it reached,
 * which have taken all their other edges, have no partner to spare, and are still short. */
static berge_status report_violator(berge_run *run, const searcher *s, berge_node root)
{
  berge_capacitated_assignment_result *result = run->result;
  berge_node *violator = RESULT_ARRAY(run, berge_node, s->reached_count);
  if (!violator) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < s->graph->n; v++)
    if (s->side[v] == s->side[root] && s->label[v].distance < FAR && s->node[v].least > 0)
      violator[result->violator_size++] = v;
  result->violator = violator;
  return BERGE_OK;
}

static berge_status report_potentials(berge_run *run, const searcher *s, bool maximize)
{
  berge_capacitated_assignment_result *result = run->result;
  int64_t *potential = RESULT_ARRAY(run, int64_t, s->graph->n);
  if (!potential) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < s->graph->n; v++)
    potential[v] = maximize ? -s->label[v].potential : s->label[v].potential;
  result->feasible = true;
  result->potential = potential;
  return BERGE_OK;
}

/* Makes room for each node's partners. Returns the side to begin with: that with less room, whose
 * searches end sooner, or else that with more nodes, which have fewer edges to scan. */
static uint8_t place_nodes(searcher *s, const capacitated_problem *p, uint32_t *places)
{
  uint32_t room[2] = {0}, nodes[2] = {0};
  for (berge_node v = 0; v < s->graph->n; v++) {
    const uint32_t degree = graph_degree(s->graph, v);
    s->label[v] = (label){0, FAR};
    s->node[v] = (standing){.least = p->least[v], .greatest = p->greatest[v], .first = *places};
    *places += degree <= p->greatest[v] ? degree : p->greatest[v] + 1;
    room[s->side[v]] += degree < p->greatest[v] ? degree : p->greatest[v];
    nodes[s->side[v]]++;
  }
  return room[0] != room[1] ? room[1] < room[0] : nodes[1] > nodes[0];
}

/* The searches of one side, and what they are likely to cost still. */
typedef struct {
  uint64_t left;                  /* searches, at most */
  uint64_t spare;                 /* places that the givers have beyond the takers' least numbers */
  uint64_t steps_then, left_then; /* at the last forecast */
} outlook;

static uint64_t within_degree(const searcher *s, berge_node v, uint32_t partners)
{
  return partners < graph_degree(s->graph, v) ? partners : graph_degree(s->graph, v);
}

/* A node may need a search for each partner that it lacks, and one that finds no more. */
static uint64_t searches_for(const searcher *s, berge_node v)
{
  if (!is_short(s, v)) return 0;
  const standing *node = &s->node[v];
  const uint32_t wanted = s->label[v].potential < 0 ? node->greatest : node->least;
  return within_degree(s, v, wanted) - node->count + (wanted > graph_degree(s->graph, v));
}

static outlook look_ahead(const searcher *s, uint8_t takers)
{
  uint64_t left = 0, room = 0, need = 0;
  for (berge_node v = 0; v < s->graph->n; v++) {
    if (s->side[v] != takers) {
      room += within_degree(s, v, s->node[v].greatest);
    } else {
      need += s->node[v].least;
      left += searches_for(s, v);
    }
  }
  return (outlook){left, room > need ? room - need : 0, s->pace.steps, left};
}

/* Whether the searches that are left will take longer than a flow would. They are taken to cost as
 * much as the last ones did, and more as the free places run out: twice as much with half as many. */
static bool looks_too_long(const searcher *s, outlook *o)
{
  const uint64_t size = (uint64_t)s->graph->n + s->graph->m, lately = s->pace.steps - o->steps_then;
  if (lately < 2 * size + FREE_STEPS) return false;
  const double each = (double)lately / (double)(o->left_then - o->left + 1);
  const int halvings = 63 - __builtin_clzll(o->left / (o->spare + 1) + 1);
  o->steps_then = s->pace.steps;
  o->left_then = o->left;
  return each * (double)o->left * (1 + halvings) > (double)(STEPS_OF_FLOW * size) ||
         s->pace.steps > MOST_FLOWS * (STEPS_OF_FLOW * size) + FREE_STEPS;
}

typedef enum {
  SERVED,
  STUCK,
  TOO_LONG,
  CANCELLED
} ending;

static ending serve_side(berge_run *run, searcher *s, uint8_t takers, outlook o)
{
  for (berge_node v = 0; v < s->graph->n; v++) {
    if (s->side[v] != takers) continue;
    const uint64_t left_after = o.left - searches_for(s, v);
    while (is_short(s, v)) {
      if (!pace_steps(run, &s->pace, 1)) return CANCELLED;
      if (looks_too_long(s, &o)) return TOO_LONG;
      find_path(s, v);
      if (s->end == BERGE_NONE) return STUCK;
      move_potentials(s, v);
      augment(s, v);
      o.left -= o.left > left_after;
    }
    o.left = left_after;
  }
  return SERVED;
}

berge_status berge_augment_partners(berge_run *run, const capacitated_problem *p,
                                    const uint8_t *side, uint8_t *taken, bool *solved)
{
  const uint32_t n = p->graph->n, m = p->graph->m;
  searcher s = {.graph = p->graph,
                .side = side,
                .taken = taken,
                .cost = SCRATCH_ARRAY(run, int64_t, 2 * (size_t)m),
                .label = SCRATCH_ARRAY(run, label, n),
                .node = SCRATCH_ARRAY(run, standing, n),
                .reached = SCRATCH_ARRAY(run, berge_node, n),
                .near = SCRATCH_ARRAY(run, berge_node, n),
                .heap = SCRATCH_ARRAY(run, entry, (size_t)m + 1)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  uint32_t places = 0;
  const uint8_t first = place_nodes(&s, p, &places);
  s.partner = SCRATCH_ARRAY(run, partner, places);
  if (!s.partner) return BERGE_NO_MEMORY;

  list_costs(&s, p, first, true);
  ending end = serve_side(run, &s, first, look_ahead(&s, first));
  const outlook second = end == SERVED ? look_ahead(&s, !first) : (outlook){0};
  if (second.left > 0) {
    list_costs(&s, p, !first, false);
    end = serve_side(run, &s, !first, second);
  }
  *solved = end != TOO_LONG;
  switch (end) {
  case SERVED: return report_potentials(run, &s, p->maximize);
  case STUCK: return report_violator(run, &s, s.reached[0]);
  default: return end == CANCELLED ? BERGE_CANCELLED : BERGE_OK;
  }
}
