#include "solvers/min_ratio_cycle/search.h"

#include <string.h>

enum {
  PREFETCH_EDGES = 1 << 16 /* a smaller graph stays in the cache */
};

bool berge_cycle_search_start(berge_run *run, cycle_search *s, const ratio_problem *p,
                              const uint32_t *level)
{
  const uint32_t n = p->graph->n;
  *s = (cycle_search){.problem = p,
                      .level = level,
                      .node = SCRATCH_ARRAY(run, search_node, (size_t)n + 1),
                      .placed = SCRATCH_ARRAY(run, bool, n),
                      .cycle = SCRATCH_ARRAY(run, berge_edge, n),
                      .traced = SCRATCH_ARRAY(run, berge_edge, n)};
  if (berge_run_failed(run)) return false;
  for (berge_node v = 0; v < n; v++) s->node[v].via = BERGE_NONE;
  s->tree = tree_new(run, n + 1, &s->node->link, sizeof *s->node, n);
  return !berge_run_failed(run);
}

void berge_offer_cycle(cycle_search *s, uint32_t length, berge_node end)
{
  s->pace.steps += length;
  const cycle_verdict verdict =
      s->timeless_gain ? NO_BETTER : s->arithmetic->judge(s, s->traced, length);
  if (verdict == NO_BETTER) return;
  berge_edge *spare = s->cycle;
  s->cycle = s->traced;
  s->traced = spare;
  s->length = length;
  s->end = end;
  s->improved = true;
  s->timeless_gain = verdict == TIMELESS_GAIN;
}

/* Hangs v from the root if it may start anything. */
static void restart(cycle_search *s, berge_node v)
{
  s->node[v].via = BERGE_NONE;
  if (s->length == 0 || s->arithmetic->may_start(s, v))
    tree_attach(&s->tree, v, s->problem->graph->n);
}

/* Builds the tree again from the edges that last improved each node, as far as those still give
 * negative distances. Each node is placed after the chain of its ancestors; where that chain runs
 * into itself, it is cut. */
static void plant(cycle_search *s)
{
  const berge_graph *graph = s->problem->graph;
  const berge_node root = graph->n;
  memset(s->tree.state, 0, root);
  memset(s->placed, 0, root);
  s->tree.queue.front = s->tree.queue.back = 0;
  s->node[root].link = (tree_link){root, root, 0};
  berge_node *chain = s->traced;
  for (berge_node first = 0; first < root; first++) {
    uint32_t height = 0;
    for (berge_node v = first; !s->placed[v];) {
      s->placed[v] = true;
      chain[height++] = v;
      if (s->node[v].via != BERGE_NONE) v = berge_opposite(graph, v, s->node[v].via);
    }
    while (height > 0) {
      const berge_node v = chain[--height];
      const berge_edge e = s->node[v].via;
      const berge_node u = e == BERGE_NONE ? v : berge_opposite(graph, v, e);
      if (in_tree(&s->tree, u) && s->arithmetic->descend(s, u, e, v))
        tree_attach(&s->tree, v, u);
      else
        restart(s, v);
    }
  }
}

/* Fetches what the scans to come will read, each step of the way in its turn. */
static inline void look_ahead(const cycle_search *s)
{
  const berge_graph *graph = s->problem->graph;
  if (graph->m < PREFETCH_EDGES || queue_size(&s->tree.queue) <= 8) return;
  const berge_node far = queue_peek(&s->tree.queue, 8), near = queue_peek(&s->tree.queue, 2);
  const uint32_t slots = graph->first[queue_peek(&s->tree.queue, 5)];
  __builtin_prefetch(&graph->first[far]);
  __builtin_prefetch(&graph->first_in[far]);
  __builtin_prefetch(&s->node[far]);
  __builtin_prefetch(&graph->edge[slots]);
  __builtin_prefetch(&graph->neighbor[slots]);
  const uint32_t first = graph->first[near], past = graph_out_end(graph, near);
  for (uint32_t slot = first; slot < past && slot - first < 8; slot++) {
    __builtin_prefetch(&s->problem->weight[graph->edge[slot]]);
    __builtin_prefetch(&s->node[graph->neighbor[slot]]);
  }
}

berge_status berge_search_cycles(berge_run *run, cycle_search *s)
{
  const berge_graph *graph = s->problem->graph;
  for (s->improved = true; s->improved && !s->timeless_gain;) {
    s->improved = false;
    s->arithmetic->begin_round(s);
    plant(s);
    /* The first better cycle is seldom the best in reach. So a round goes on for as long again as
     * that took, and for as long as the next would take to begin. */
    const uint64_t began = s->pace.steps;
    uint64_t deadline = UINT64_MAX;
    while (!queue_is_empty(&s->tree.queue) && s->pace.steps < deadline) {
      const berge_node u = tree_dequeue(&s->tree);
      look_ahead(s);
      if (!in_tree(&s->tree, u)) continue;
      if (!pace_steps(run, &s->pace, 1 + graph_out_end(graph, u) - graph->first[u]))
        return BERGE_CANCELLED;
      s->arithmetic->scan(s, u);
      if (s->improved && deadline == UINT64_MAX) deadline = 2 * s->pace.steps - began + graph->n;
    }
  }
  return BERGE_OK;
}
