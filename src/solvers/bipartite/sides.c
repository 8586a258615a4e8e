/* The sides of a bipartite graph, or an odd cycle. */
#include "solvers/bipartite/sides.h"

#include "core/driver.h"
#include "core/tree_search.h"
#include "solvers/topological_order/check.h"

#include <berge/bipartite.h>

static bool begin_search(search *s, berge_run *run, const berge_graph *graph)
{
  berge_graph_complete(graph);
  if (!berge_search_init(s, run, graph)) return false;
  s->depth = SCRATCH_ARRAY(run, uint32_t, graph->n);
  return !berge_run_failed(run);
}

/* Gives each node the parity of its depth in a spanning forest. Sets *conflict to an edge with both
 * ends on one side, which lies on an odd cycle, or to BERGE_NONE. Frees all scratch memory. */
static berge_status choose_sides(berge_run *run, const berge_graph *graph, uint8_t *side,
                                 berge_edge *conflict)
{
  search s;
  if (!begin_search(&s, run, graph)) return BERGE_NO_MEMORY;
  s.may_sweep = true;
  for (berge_node v = 0; v < graph->n; v++) {
    if (s.state[v] == s.open && !berge_search_grow(&s, v, 0)) return BERGE_CANCELLED;
    side[v] = s.depth[v] & 1;
  }
  berge_arena_clear(&run->scratch);

  berge_edge e = 0;
  while (e < graph->m && side[graph->source[e]] != side[graph->target[e]]) e++;
  *conflict = e < graph->m ? e : BERGE_NONE;
  return BERGE_OK;
}

berge_status berge_require_sides(berge_run *run, const berge_graph *graph, uint8_t *side)
{
  berge_edge conflict = BERGE_NONE;
  berge_status status = choose_sides(run, graph, side, &conflict);
  if (status != BERGE_OK || conflict == BERGE_NONE) return status;
  return FAIL_AT(run->error, BERGE_INVALID, BERGE_NONE, conflict,
                 "the graph is not bipartite: an edge lies on an odd cycle");
}

/* The shallowest edge within a level of a breadth-first tree, which must have one. */
static berge_edge first_level_edge(const search *s)
{
  const berge_graph *graph = s->graph;
  for (const arrival *at = s->queue;; at++)
    for (uint32_t slot = graph->first[at->node]; slot < graph->first[at->node + 1]; slot++)
      if (s->depth[graph->neighbor[slot]] == s->depth[at->node]) return graph->edge[slot];
}

/* The slot of an edge from v up to the level before. */
static uint32_t slot_up(const search *s, berge_node v)
{
  uint32_t slot = s->graph->first[v];
  while (s->depth[s->graph->neighbor[slot]] >= s->depth[v]) slot++;
  return slot;
}

/* Finds a short odd cycle in the component of `start`: from the ends of an edge within a level, the
 * two paths up a breadth-first tree until they meet. */
static berge_status find_odd_cycle(berge_run *run, const berge_graph *graph, berge_node start)
{
  search s;
  if (!begin_search(&s, run, graph)) return BERGE_NO_MEMORY;
  if (!berge_search_grow(&s, start, 0)) return BERGE_CANCELLED;
  berge_edge e = first_level_edge(&s);
  uint32_t half = 0;
  for (berge_node u = graph->source[e], v = graph->target[e]; u != v; half++) {
    u = graph->neighbor[slot_up(&s, u)];
    v = graph->neighbor[slot_up(&s, v)];
  }

  uint32_t length = 2 * half + 1;
  berge_node *nodes = RESULT_ARRAY(run, berge_node, length);
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, length);
  if (!nodes || !edges) return BERGE_NO_MEMORY;
  nodes[0] = graph->target[e];
  nodes[length - 1] = graph->source[e];
  edges[length - 1] = e;
  for (uint32_t i = 0, j = length - 1; i < j; i++, j--) {
    uint32_t front = slot_up(&s, nodes[i]), back = slot_up(&s, nodes[j]);
    edges[i] = graph->edge[front];
    edges[j - 1] = graph->edge[back];
    nodes[i + 1] = graph->neighbor[front];
    nodes[j - 1] = graph->neighbor[back];
  }
  *(berge_bipartite_result *)run->result =
      (berge_bipartite_result){.cycle_length = length, .cycle_nodes = nodes, .cycle = edges};
  return BERGE_OK;
}

typedef struct {
  const berge_graph *graph;
} job;

static berge_status solve(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  if (!graph) return FAIL_NULL(run->error);
  berge_bipartite_result *result = run->result;
  uint8_t *side = RESULT_ARRAY(run, uint8_t, graph->n);
  if (!side) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  berge_edge conflict = BERGE_NONE;
  berge_status status = choose_sides(run, graph, side, &conflict);
  if (status != BERGE_OK) return status;
  if (conflict != BERGE_NONE) return find_odd_cycle(run, graph, graph->source[conflict]);
  *result = (berge_bipartite_result){.bipartite = true, .side = side};
  return BERGE_OK;
}

static berge_status check(berge_run *run, void *context)
{
  const berge_graph *graph = ((const job *)context)->graph;
  berge_bipartite_result *r = run->result;
  if (r->bipartite) {
    *r = (berge_bipartite_result){.bipartite = true, .side = r->side};
    if (!HOLDS(run, r->side, graph->n)) return FAIL_MISSING_ARRAY(run);
    return berge_check_bipartite(graph, r->side, &run->options, run->error);
  }
  *r = (berge_bipartite_result){
      .cycle_length = r->cycle_length, .cycle_nodes = r->cycle_nodes, .cycle = r->cycle};
  return berge_confirm_cycle(run, graph, r->cycle_nodes, r->cycle, r->cycle_length, true);
}

berge_status berge_bipartite(const berge_graph *graph, const berge_options *options,
                             berge_bipartite_result **result, berge_error *error)
{
  static const berge_method method = {"bipartite", sizeof **result, solve, check};
  job j = {graph};
  return berge_drive(&method, &j, options, result, error);
}
