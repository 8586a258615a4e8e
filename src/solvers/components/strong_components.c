/* Strongly connected components.
 *
 * Most graphs have one giant component. Two searches from a pivot find it: one backwards and one
 * forwards, side by side. The other nodes that reach the pivot come before it in the order, and all
 * the rest after. Both sets go to Tarjan's algorithm, whose depth-first search is the slower, as it
 * cannot fetch ahead. Components are found from the last to the first. */
#include "core/driver.h"
#include "core/parallel.h"
#include "core/prefetch.h"
#include "core/tree_search.h"
#include "solvers/components/check.h"
#include "solvers/components/pivot.h"

#include <berge/components.h>

/* The states of a node. Each search raises the state that it finds by one. */
enum {
  UNSEEN,
  REACHES_PIVOT,
  WITH_PIVOT,
  MEMBER /* of another component of two or more nodes */
};

enum {
  LARGE_GRAPH = 1 << 15, /* nodes, from which a second thread pays */
  STARTS_AHEAD = 16
};

/* A node on the depth-first path. */
typedef struct {
  berge_node node;
  uint32_t slot, end; /* the edges that it has yet to follow */
  uint32_t low;       /* the least rank that an edge from its subtree leads to */
} frame;

typedef struct {
  search search[2]; /* for the in-trees and the out-trees; they agree on the states between tasks */
  berge_node pivot;
  berge_edge *out_parent, *in_parent;
  uint32_t *out_depth, *in_depth;
  berge_node *root;
  uint32_t count;

  /* 0 until the depth-first search finds the node; then its place in `pending`, from 1; and once it
   * is in component k, counted from the last, UINT32_MAX - k, which lowers no `low`. */
  uint32_t *rank;
  berge_node *pending;
  berge_node *members; /* of the components that lack their trees, each with its root first */
  uint32_t member_count;
  frame *path;
} solver;

/* A copy of the search for the out-trees, or else for the in-trees. */
static search aimed(const solver *z, bool outwards, uint8_t open)
{
  search s = z->search[outwards];
  s.ahead = outwards ? out_slots(s.graph) : in_slots(s.graph);
  s.behind = outwards ? in_slots(s.graph) : out_slots(s.graph);
  s.parent = outwards ? z->out_parent : z->in_parent;
  s.depth = outwards ? z->out_depth : z->in_depth;
  s.open = open;
  return s;
}

/* Does a task for the in-trees and for the out-trees. False if cancelled. */
static bool both_ways(solver *z, void (*task)(void *solver, uint32_t outwards))
{
  berge_run *run = z->search->run;
  berge_parallel(run, z->search->graph->n >= LARGE_GRAPH, 2, task, z);
  return !run->cancelled;
}

static void search_from_pivot(void *context, uint32_t outwards)
{
  const solver *z = context;
  search s = aimed(z, outwards, UNSEEN);
  s.may_sweep = true;
  (void)berge_search_grow(&s, z->pivot, 0);
}

/* Makes a component of the nodes, of which the first is the root. */
static inline void add_component(solver *z, const berge_node *nodes, uint32_t size)
{
  for (uint32_t i = 0; i < size; i++) z->rank[nodes[i]] = UINT32_MAX - z->count;
  z->root[z->count++] = nodes[0];
  for (uint32_t i = 0; size > 1 && i < size; i++) z->members[z->member_count++] = nodes[i];
}

PREFETCHER prefetch_node(const solver *z, berge_node w)
{
  __builtin_prefetch(&z->rank[w]);
  __builtin_prefetch(&z->search->graph->first[w]);
  __builtin_prefetch(&z->search->graph->first_in[w]);
}

/* The search will soon look at each, and their cache misses can overlap. */
PREFETCHER prefetch_successors(const solver *z, frame f)
{
  for (uint32_t slot = f.slot; slot < f.end; slot++)
    prefetch_node(z, z->search->graph->neighbor[slot]);
}

/* Adds the components that `start` reaches. A node whose subtree leads to no smaller rank is the
 * first of a component, and the nodes pending after it are the others. False if cancelled. */
static bool search_deep(solver *z, berge_node start)
{
  const slot_range out = out_slots(z->search->graph);
  const berge_node *neighbor = z->search->graph->neighbor;
  uint32_t *rank = z->rank, height = 0, pending = 0;
  frame top = {start, out.begin[start], out.end[start], 1};
  z->pending[pending++] = start;
  rank[start] = pending;
  prefetch_successors(z, top);
  for (;;) {
    while (top.slot < top.end) {
      berge_node w = neighbor[top.slot++];
      if (rank[w] != 0) {
        top.low = rank[w] < top.low ? rank[w] : top.low;
        continue;
      }
      z->path[height++] = top;
      z->pending[pending++] = w;
      rank[w] = pending;
      top = (frame){w, out.begin[w], out.end[w], pending};
      prefetch_successors(z, top);
    }
    uint32_t low = top.low;
    if (low == rank[top.node]) {
      add_component(z, &z->pending[low - 1], pending - (low - 1));
      pending = low - 1;
    }
    if (!pace_steps(z->search->run, &z->search->pace, 1)) return false;
    if (height == 0) return true;
    top = z->path[--height];
    top.low = low < top.low ? low : top.low;
  }
}

static bool search_from_each(solver *z, uint8_t state)
{
  const berge_graph *graph = z->search->graph;
  const slot_range out = out_slots(graph);
  const uint8_t *state_of = z->search->state;
  berge_node fetched = 0; /* the first successors of the nodes before it have been asked for */
  for (berge_node v = 0; v < graph->n; v++) {
    if (!((state_of[v] == state) & (z->rank[v] == 0))) continue;
    /* Where components are small, most searches end at the first successors. */
    const berge_node later = graph->n - v > STARTS_AHEAD ? v + STARTS_AHEAD : v;
    for (berge_node u = fetched > v ? fetched : v; u < later; u++)
      if (out.begin[u] < graph->first[graph->n]) prefetch_node(z, graph->neighbor[out.begin[u]]);
    fetched = later;
    if (!search_deep(z, v)) return false;
  }
  return true;
}

/* A node with no edge out is a component. Taking these first spares the search a visit to each. */
static void add_sinks(solver *z)
{
  const slot_range out = out_slots(z->search->graph);
  uint32_t count = 0;
  for (berge_node v = 0; v < z->search->graph->n; v++) {
    uint32_t is_sink = (out.begin[v] == out.end[v]) & (z->search->state[v] == UNSEEN);
    z->rank[v] = is_sink * (UINT32_MAX - count);
    z->root[count] = v;
    count += is_sink;
  }
  z->count = count;
}

/* Grows a tree through the members of each component in turn. False if cancelled. */
static bool span_members(const solver *z, search *s)
{
  for (uint32_t i = 0; i < z->member_count;) {
    const berge_node root = z->members[i];
    for (; i < z->member_count && z->rank[z->members[i]] == z->rank[root]; i++)
      s->state[z->members[i]] = MEMBER;
    if (!berge_search_grow(s, root, 0)) return false;
  }
  return true;
}

/* Gives every component but the pivot's its tree, and completes them all. */
static void finish_trees(void *context, uint32_t outwards)
{
  const solver *z = context;
  search s = aimed(z, outwards, MEMBER);
  if (!span_members(z, &s)) return;
  for (berge_node v = 0; v < s.graph->n; v++) {
    bool single = s.state[v] < WITH_PIVOT;
    s.parent[v] = single ? BERGE_NONE : s.parent[v];
    s.depth[v] = single ? 0 : s.depth[v];
  }
  berge_search_finish(&s);
}

/* Turns the ranks into labels counted from the first. */
static void number_forwards(solver *z)
{
  for (uint32_t i = 0, j = z->count - 1; i < j; i++, j--) {
    berge_node swapped = z->root[i];
    z->root[i] = z->root[j];
    z->root[j] = swapped;
  }
  const uint32_t n = z->search->graph->n, first = UINT32_MAX - (z->count - 1);
  for (berge_node v = 0; v < n; v++) z->rank[v] -= first;
}

static bool label_all(solver *z)
{
  const uint32_t n = z->search->graph->n;
  uint8_t *state = z->search[false].state, *is_reached = z->search[true].state;
  z->pivot = berge_choose_pivot(z->search);
  if (!both_ways(z, search_from_pivot)) return false;
  for (berge_node v = 0; v < n; v++)
    is_reached[v] = state[v] = (uint8_t)(state[v] + (state[v] & is_reached[v]));

  add_sinks(z);
  if (!search_from_each(z, UNSEEN)) return false;
  const uint32_t pivot_rank = UINT32_MAX - z->count;
  for (berge_node v = 0; v < n; v++) z->rank[v] = state[v] == WITH_PIVOT ? pivot_rank : z->rank[v];
  z->root[z->count++] = z->pivot;
  if (!search_from_each(z, REACHES_PIVOT)) return false;
  number_forwards(z);
  return both_ways(z, finish_trees);
}

typedef struct {
  const berge_graph *graph;
} job;

static berge_status solve(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  if (!graph) return FAIL_NULL(run->error);
  berge_graph_complete(graph);
  berge_strong_components_result *result = run->result;
  solver z = {0};
  for (int i = 0; i < 2; i++)
    if (!berge_search_init(&z.search[i], run, graph)) return BERGE_NO_MEMORY;
  z.members = SCRATCH_ARRAY(run, berge_node, graph->n);
  z.path = SCRATCH_ARRAY(run, frame, graph->n);
  z.pending = SCRATCH_ARRAY(run, berge_node, graph->n);
  result->root = z.root = RESULT_ARRAY(run, berge_node, graph->n);
  result->component = z.rank = RESULT_ARRAY(run, uint32_t, graph->n);
  result->out_forest.parent = z.out_parent = RESULT_ARRAY(run, berge_edge, graph->n);
  result->out_forest.depth = z.out_depth = RESULT_ARRAY(run, uint32_t, graph->n);
  result->in_forest.parent = z.in_parent = RESULT_ARRAY(run, berge_edge, graph->n);
  result->in_forest.depth = z.in_depth = RESULT_ARRAY(run, uint32_t, graph->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, 0) || (graph->n > 0 && !label_all(&z))) return BERGE_CANCELLED;
  result->count = z.count;
  return BERGE_OK;
}

static berge_status check(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  const berge_strong_components_result *r = run->result;
  berge_status status =
      berge_confirm_roots(run, graph->n, r->component, r->count, r->root, r->out_forest);
  if (status == BERGE_OK)
    status = berge_confirm_roots(run, graph->n, r->component, r->count, r->root, r->in_forest);
  if (status != BERGE_OK) return status;
  return berge_check_strong_components(graph, r->component, r->count, r->root, r->out_forest,
                                       r->in_forest, &run->options, run->error);
}

berge_status berge_strong_components(const berge_graph *graph, const berge_options *options,
                                     berge_strong_components_result **result, berge_error *error)
{
  static const berge_method method = {"strong_components", sizeof **result, solve, check};
  job j = {graph};
  return berge_drive(&method, &j, options, result, error);
}
