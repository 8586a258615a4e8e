/* Negative weights: a cycle within reach of the sources, or else potentials that make Dijkstra's
 * algorithm serve (Johnson, 1977). All of it is left to berge_shortest_paths. */
#include "core/bits.h"
#include "solvers/all_pairs/search.h"

#include <string.h>

/* The options of a call that this search makes, whose result outlasts the run. */
static berge_options inner_options(berge_run *run, const all_pairs *s)
{
  const berge_allocator *allocator = &s->call.run.witness.allocator;
  berge_options options = berge_inner_options(run);
  options.allocator = allocator->allocate ? allocator : NULL;
  return options;
}

static berge_status solve_one(berge_run *run, all_pairs *s, const berge_numbers *weights,
                              berge_node source)
{
  const berge_options options = inner_options(run, s);
  berge_free(s->lone);
  return berge_shortest_paths(s->graph, weights, source, BERGE_NONE, &options, &s->lone,
                              run->error);
}

berge_status berge_solve_unrounded_tree(berge_run *run, all_pairs *s, berge_node source)
{
  number_set coarse = *set_of(s->call.weights);
  coarse.spread = true; /* which makes the solver leave the grid */
  return solve_one(run, s, &coarse.numbers, source);
}

/* Solves for each source that no earlier one reaches, until one has a negative cycle. */
static berge_status look_for_cycle(berge_run *run, all_pairs *s, berge_node *source)
{
  const uint32_t n = s->graph->n;
  uint64_t *reached = bits_new(run, n);
  if (!reached) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < s->facts.sources; i++) {
    *source = source_at(s, i);
    if (bits_has(reached, *source)) continue;
    const berge_status status = s->state == UNROUNDED ? berge_solve_unrounded_tree(run, s, *source)
                                                      : solve_one(run, s, s->call.weights, *source);
    if (status != BERGE_OK || s->lone->outcome == BERGE_PATHS_NEGATIVE_CYCLE) return status;
    for (berge_node v = 0; v < n; v++)
      if (s->lone->distance[v] != BERGE_INFINITY) bits_add(reached, v);
  }
  berge_free(s->lone);
  s->lone = NULL;
  return BERGE_OK;
}

/* Solves from a new node n, which has an arc of weight zero to each source. */
static berge_status solve_from_all(berge_run *run, const all_pairs *s,
                                   berge_shortest_paths_result **result)
{
  const berge_graph *graph = s->graph;
  const size_t m = graph->m, count = m + s->facts.sources;
  berge_node *tail = SCRATCH_ARRAY(run, berge_node, count),
             *head = SCRATCH_ARRAY(run, berge_node, count);
  int64_t *units = SCRATCH_ZEROED(run, int64_t, count);
  if (!tail || !head || !units) return BERGE_NO_MEMORY;
  memcpy(tail, graph->source, m * sizeof *tail);
  memcpy(head, graph->target, m * sizeof *head);
  memcpy(units, s->weights.numbers.units, m * sizeof *units);
  for (uint32_t i = 0; i < s->facts.sources; i++) {
    tail[m + i] = graph->n;
    head[m + i] = source_at(s, i);
  }
  const berge_options options = inner_options(run, s);
  berge_graph *joined = NULL;
  berge_status status = berge_graph_from_edges(BERGE_DIRECTED, (size_t)graph->n + 1, count, tail,
                                               head, &options, &joined, run->error);
  if (status != BERGE_OK) return status;
  const number_set weights = berge_numbers_view(units, NULL, (uint32_t)count, 0);
  status = berge_shortest_paths(joined, &weights.numbers, graph->n, BERGE_NONE, &options, result,
                                run->error);
  berge_free(joined);
  return status;
}

/* The nodes without a distance are out of reach of every source. */
static berge_status reduce(all_pairs *s, const int64_t *distance)
{
  const berge_graph *graph = s->graph;
  int64_t *potential = LASTING_ARRAY(s, int64_t, graph->n);
  int64_t *reduced = LASTING_ARRAY(s, int64_t, graph->m);
  if (!potential || !reduced) return BERGE_NO_MEMORY;
  memcpy(potential, distance, graph->n * sizeof *potential);
  for (berge_edge e = 0; e < graph->m; e++) {
    const int64_t from = potential[graph->source[e]], to = potential[graph->target[e]];
    reduced[e] = from == BERGE_INFINITY ? 0 : s->weights.numbers.units[e] + from - to;
  }
  s->arcs.potential = potential;
  s->reduced = reduced;
  return BERGE_OK;
}

static berge_status find_potentials(berge_run *run, all_pairs *s, berge_node *source)
{
  berge_shortest_paths_result *r = NULL;
  berge_status status = solve_from_all(run, s, &r);
  if (status != BERGE_OK) return status;
  const bool cyclic = r->outcome == BERGE_PATHS_NEGATIVE_CYCLE;
  if (cyclic) *source = source_at(s, r->path[0] - s->graph->m);
  status = cyclic ? solve_one(run, s, s->call.weights, *source) : reduce(s, r->distance);
  berge_free(r);
  if (status != BERGE_OK || !cyclic || s->lone->outcome == BERGE_PATHS_NEGATIVE_CYCLE)
    return status;
  s->state = UNROUNDED; /* rounding had made that cycle negative */
  return look_for_cycle(run, s, source);
}

/* In an undirected graph, a negative edge is a negative cycle unless it is out of reach. */
static berge_status pass_over_negative_edges(berge_run *run, all_pairs *s, berge_node *source)
{
  const int64_t *units = s->weights.numbers.units;
  int64_t *reduced = LASTING_ARRAY(s, int64_t, s->graph->m);
  if (!reduced) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < s->graph->m; e++) reduced[e] = units[e] < 0 ? 0 : units[e];
  s->reduced = reduced;
  return look_for_cycle(run, s, source);
}

berge_status berge_settle_signs(berge_run *run, all_pairs *s, berge_node *source)
{
  const berge_numbers *given = s->call.weights;
  s->reduced = s->weights.numbers.units;
  s->state = is_wide(given) && grid_is_coarse(given) ? UNROUNDED : ON_GRID;
  if (s->state == UNROUNDED) return given->least > 0 ? BERGE_OK : look_for_cycle(run, s, source);
  if (s->weights.numbers.least >= 0) return BERGE_OK;
  return (s->graph->directed ? find_potentials : pass_over_negative_edges)(run, s, source);
}
