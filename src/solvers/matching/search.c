/* In a small world, a greedy start leaves few exposed nodes, and trees grown from all of them meet
 * after a few steps. In a mesh they would have to cross it, so there a sweep in reverse
 * breadth-first order comes first: the nodes still to be swept stay connected, which keeps an
 * exposed one near. No step uncovers a node or changes a matching without enlarging it. */
#include "solvers/matching/search.h"

#include "core/parallel.h"
#include "solvers/matching/greedy.h"
#include "solvers/matching/numbering.h"
#include "solvers/matching/parity.h"

static berge_extent nodes_of(const forest *f)
{
  return (berge_extent){f->node, f->graph.n * sizeof *f->node};
}

typedef struct {
  adjacency graph;
  const berge_node *original;
  berge_node *queue;
  uint8_t *parity, *side; /* by the nodes of this graph, and by the original ones */
} side_search;

static void find_sides(void *context)
{
  const side_search s = *(const side_search *)context;
  berge_find_parities(s.graph, s.queue, s.parity);
  for (berge_node v = 0; s.original && v < s.graph.n; v++) s.side[s.original[v]] = s.parity[v];
}

static berge_status renumber(berge_run *run, adjacency *graph, matching_search *s)
{
  berge_status status =
      berge_renumber(run, graph, s->kind == LAYOUT_THIN, nodes_of(&s->forest), &s->original);
  s->forest.graph = *graph;
  if (status != BERGE_OK || !s->warm) return status;
  return berge_renumber_mates(run, graph->n, s->original, s->mate);
}

/* Begins the task `beside` at a point after which nothing here forks. */
static berge_status start_and_sweep(berge_run *run, adjacency graph, matching_search *s,
                                    berge_aside *beside)
{
  uint32_t unswept = 0;
  if (s->kind == LAYOUT_SMALL_WORLD) {
    const berge_status status = match_greedily(run, graph, s->mate, beside);
    if (status != BERGE_OK) return status;
  } else {
    begin_beside(run, beside);
    unswept = s->original ? graph.n : berge_sweep_while_easy(graph, s->mate);
  }
  uint32_t covered = 0;
  for (size_t v = 0; v < graph.n; v++) covered += s->mate[v] != BERGE_NONE;
  s->size = covered / 2;
  s->in_forest = covered < graph.n || s->original;
  if (!s->in_forest) return BERGE_OK;
  berge_forest_enter(&s->forest, s->mate, s->size);
  return berge_forest_sweep(&s->forest, unswept) ? BERGE_OK : BERGE_CANCELLED;
}

/* A second thread meanwhile finds the sides, or else has the forest's pages supplied. */
static berge_status match(berge_run *run, adjacency graph, matching_search *s)
{
  berge_extent extents[] = {nodes_of(&s->forest), {0}};
  side_search sides = {graph, s->original, NULL, s->side, s->side};
  berge_aside beside = {0};
  if (s->side) {
    sides.queue = SCRATCH_ARRAY(run, berge_node, graph.n);
    if (s->original) sides.parity = SCRATCH_ARRAY(run, uint8_t, graph.n);
    if (berge_run_failed(run)) return BERGE_NO_MEMORY;
    if (graph.first[graph.n] < LARGE_EDGE_LIST)
      find_sides(&sides);
    else
      beside = (berge_aside){.task = find_sides, .context = &sides};
  } else if (s->kind == LAYOUT_SMALL_WORLD && extents->bytes >= WORTH_POPULATING) {
    beside = (berge_aside){.task = berge_populate, .context = extents};
  }
  const berge_status status = start_and_sweep(run, graph, s, &beside);
  berge_aside_end(&beside, status == BERGE_OK && beside.task == find_sides);
  if (status != BERGE_OK || !s->in_forest) return status;
  if (!berge_forest_complete(&s->forest)) return BERGE_CANCELLED;
  s->size = s->forest.matched;
  return BERGE_OK;
}

berge_status berge_search_matching(berge_run *run, const berge_graph *graph, matching_search *s)
{
  adjacency neighbors = adjacency_of(graph);
  if (!berge_forest_init(&s->forest, run, neighbors)) return BERGE_NO_MEMORY;
  s->forest.far_flung = s->kind == LAYOUT_SMALL_WORLD;
  berge_status status = BERGE_OK;
  if (s->kind == LAYOUT_SCATTERED || s->kind == LAYOUT_THIN) status = renumber(run, &neighbors, s);
  if (status == BERGE_OK) status = match(run, neighbors, s);
  if (s->original) RELEASE(run, neighbors.first, neighbors.neighbor); /* the answer needs room */
  return status;
}

static void write_mates(const matching_search *s)
{
  const forest_node *node = s->forest.node;
  for (berge_node v = 0; s->in_forest && v < s->forest.graph.n; v++)
    s->mate[original_of(s, v)] = original_of(s, node[v].mate);
}

void berge_read_off_forest(berge_run *run, matching_search *s, void (*write_witness)(void *context),
                           void *context)
{
  berge_aside aside;
  berge_aside_begin(&aside, run, s->in_forest && s->forest.graph.n >= PARALLEL_NODES, write_witness,
                    context);
  write_mates(s);
  berge_aside_end(&aside, true);
}
