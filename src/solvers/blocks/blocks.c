/* Blocks, read off a depth-first search. A node whose subtree reaches nothing before its parent
 * begins a block, with that parent for head. If it does not even reach the parent by a second edge,
 * the block is a bridge, and the node begins a part. Every other node takes both from its
 * parent. */
#include "core/driver.h"
#include "core/parallel.h"
#include "solvers/blocks/check.h"
#include "solvers/blocks/depth_first.h"

enum {
  LARGE_GRAPH = 1 << 17, /* from so many edges, threads pay */
  TASKS = 8,
  LOOKAHEAD = 16 /* nodes whose visits are being fetched */
};

typedef struct {
  const berge_graph *graph;
} job;

typedef struct {
  uint32_t home, part;
} membership;

/* The arrays of the result while they are written, and the scratch by visit that they come from. */
typedef struct {
  const berge_graph *graph;
  visit *visits;
  membership *member;
  uint32_t *block, *part, *home, *order, *low;
  bool *is_bridge, *is_cut_node;
  berge_node *head, *part_root;
  berge_edge *parent, *escape, *entry;
} labelling;

static labelling allocate(berge_run *run, const berge_graph *graph, berge_blocks_result *r)
{
  const uint32_t n = graph->n;
  labelling l = {graph, .visits = SCRATCH_ARRAY(run, visit, n)};
  l.member = SCRATCH_ARRAY(run, membership, n);
  r->block = l.block = RESULT_ARRAY(run, uint32_t, graph->m);
  r->is_bridge = l.is_bridge = RESULT_ZEROED(run, bool, graph->m);
  r->is_cut_node = l.is_cut_node = RESULT_ZEROED(run, bool, n);
  r->part = l.part = RESULT_ARRAY(run, uint32_t, n);
  r->tree.head = l.head = RESULT_ARRAY(run, berge_node, n);
  r->tree.home = l.home = RESULT_ARRAY(run, uint32_t, n);
  r->chains.order = l.order = RESULT_ARRAY(run, uint32_t, n);
  r->chains.parent = l.parent = RESULT_ARRAY(run, berge_edge, n);
  r->chains.low = l.low = RESULT_ARRAY(run, uint32_t, n);
  r->chains.escape = l.escape = RESULT_ARRAY(run, berge_edge, n);
  r->chains.entry = l.entry = RESULT_ARRAY(run, berge_edge, n);
  r->chains.part_root = l.part_root = RESULT_ARRAY(run, berge_node, n);
  return l;
}

/* Numbers the blocks and parts as the search met them. */
static void number_blocks(labelling l, berge_blocks_result *r)
{
  uint32_t blocks = 0, parts = 0;
  for (uint32_t i = 0, n = l.graph->n; i < n; i++) {
    const visit v = l.visits[i], *parent = &l.visits[v.parent];
    const bool is_root = v.parent == i;
    membership member = is_root ? (membership){BERGE_NONE, 0} : l.member[v.parent];
    if (!is_root && v.low >= v.parent) {
      /* A root is no cut node for its first child alone. */
      l.is_cut_node[parent->node] = member.home != BERGE_NONE || i > v.parent + 1;
      l.is_bridge[v.parent_edge] = v.low == i;
      l.head[blocks] = parent->node;
      l.entry[blocks] = v.parent_edge;
      member.home = blocks++;
    }
    if (v.low == i) {
      l.part_root[parts] = v.node;
      member.part = parts++;
    }
    l.member[i] = member;
  }
  r->count = blocks;
  r->part_count = parts;
}

static uint32_t share(uint32_t count, uint32_t task)
{
  return (uint32_t)((uint64_t)count * task / TASKS);
}

static void label_nodes(void *context, uint32_t task)
{
  const labelling l = *(const labelling *)context;
  for (berge_node v = share(l.graph->n, task), end = share(l.graph->n, task + 1); v < end; v++) {
    if (v + LOOKAHEAD < end) {
      __builtin_prefetch(&l.visits[l.order[v + LOOKAHEAD]].low);
      __builtin_prefetch(&l.member[l.order[v + LOOKAHEAD]]);
    }
    const visit found = l.visits[l.order[v]];
    const membership member = l.member[l.order[v]];
    l.parent[v] = found.parent_edge;
    l.low[v] = found.low;
    l.escape[v] = found.escape;
    l.home[v] = member.home;
    l.part[v] = member.part;
  }
}

/* An edge lies in the later of its ends' homes. Adding one puts BERGE_NONE first. */
static void label_edges(void *context, uint32_t task)
{
  const labelling l = *(const labelling *)context;
  const berge_node *source = l.graph->source, *target = l.graph->target;
  for (berge_edge e = share(l.graph->m, task), end = share(l.graph->m, task + 1); e < end; e++) {
    const uint32_t a = l.home[source[e]] + 1, b = l.home[target[e]] + 1;
    l.block[e] = source[e] == target[e] ? BERGE_NONE : (a > b ? a : b) - 1;
  }
}

static berge_status solve(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  if (!graph) return FAIL_NULL(run->error);
  labelling l = allocate(run, graph, run->result);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, graph->n)) return BERGE_CANCELLED;
  const berge_status status = berge_search_depth_first(run, graph, l.visits, l.order);
  if (status != BERGE_OK) return status;
  number_blocks(l, run->result);
  berge_parallel(run, graph->n >= LARGE_GRAPH, TASKS, label_nodes, &l);
  berge_parallel(run, graph->m >= LARGE_GRAPH, TASKS, label_edges, &l);
  return BERGE_OK;
}

static berge_status check(berge_run *run, void *context)
{
  return berge_confirm_blocks(run, ((const job *)context)->graph);
}

berge_status berge_blocks(const berge_graph *graph, const berge_options *options,
                          berge_blocks_result **result, berge_error *error)
{
  static const berge_method method = {"blocks", sizeof **result, solve, check};
  job j = {graph};
  return berge_drive(&method, &j, options, result, error);
}
