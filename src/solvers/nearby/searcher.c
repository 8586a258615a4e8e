/* The entry points, and the maps that a searcher lends to its searches. */
#include "solvers/nearby/searcher.h"

#include "core/driver.h"
#include "solvers/shortest_paths/check.h"

uint32_t *berge_take_map(const berge_searcher *searcher)
{
  for (size_t i = 0; i < MOST_IDLE_MAPS; i++) {
    uint32_t *map = atomic_exchange(&searcher->idle_maps[i], NULL);
    if (map) return map;
  }
  return berge_object_new(&berge_object_arena(searcher)->allocator,
                          (size_t)searcher->graph->n * sizeof(uint32_t));
}

void berge_return_map(const berge_searcher *searcher, uint32_t *map)
{
  for (size_t i = 0; map && i < MOST_IDLE_MAPS; i++)
    map = atomic_exchange(&searcher->idle_maps[i], map);
  berge_free(map);
}

static void free_maps(void *object)
{
  const berge_searcher *searcher = object;
  for (size_t i = 0; searcher->idle_maps && i < MOST_IDLE_MAPS; i++)
    berge_free(searcher->idle_maps[i]);
}

static berge_status prepare(berge_run *run, const berge_graph *graph, const berge_numbers *weights)
{
  berge_searcher *s = run->result;
  berge_graph_complete(graph);
  s->graph = graph;
  s->table =
      (berge_edge_table){graph->n, graph->m, graph->directed, graph->source, graph->target, NULL};
  s->lists = (berge_edge_lists){.slots = 2 * graph->m,
                                .begin = graph->first,
                                .end = graph->directed ? graph->first_in : graph->first + 1,
                                .edge = graph->edge};
  s->idle_maps = RESULT_ZEROED(run, _Atomic(uint32_t *), MOST_IDLE_MAPS);
  if (!s->idle_maps) return BERGE_NO_MEMORY;
  s->idle_maps[0] = berge_take_map(s);
  if (!s->idle_maps[0]) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  berge_status status = berge_unround_weights(run, weights);
  if (status != BERGE_OK) return status;
  if (!berge_run_begin_check(run)) return BERGE_CANCELLED;
  return berge_run_own_verdict(run, berge_check_searcher(run, s));
}

berge_status berge_searcher_new(const berge_graph *graph, const berge_numbers *weights,
                                const berge_options *options, berge_searcher **searcher,
                                berge_error *error)
{
  if (searcher) *searcher = NULL;
  if (!searcher || !graph) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK)
    status = berge_object_create(sizeof **searcher, free_maps, options, &run.result, error);
  if (status == BERGE_OK) status = prepare(&run, graph, weights);
  *searcher = berge_run_end(&run, status);
  return status;
}

static berge_status solve(berge_run *run, void *context)
{
  nearby_job *j = context;
  const berge_searcher *s = j->searcher;
  if (!s) return FAIL_NULL(run->error);
  berge_status status = berge_paths_require_node(run, s->graph, j->source, "source");
  if (status == BERGE_OK && j->target != BERGE_NONE)
    status = berge_paths_require_node(run, s->graph, j->target, "target");
  if (status != BERGE_OK) return status;
  if (j->given_cutoff && j->given_cutoff->high < 0)
    return FAIL(run->error, BERGE_INVALID, "the cutoff is negative");
  j->cutoff = j->given_cutoff ? berge_length_in_units(*j->given_cutoff, s->exponent) : TOO_LONG;
  if (j->cutoff == TOO_LONG) j->cutoff = ENDLESS;
  j->place = berge_take_map(s);
  return j->place ? berge_grow_ball(run, j) : BERGE_NO_MEMORY;
}

berge_status berge_nearby(const berge_searcher *searcher, berge_node source, berge_node target,
                          const berge_decimal *cutoff, const berge_options *options,
                          berge_nearby_result **result, berge_error *error)
{
  static const berge_method method = {"nearby", sizeof **result, solve, berge_check_nearby_result};
  nearby_job j = {.searcher = searcher, .source = source, .target = target, .given_cutoff = cutoff};
  berge_status status = berge_drive(&method, &j, options, result, error);
  berge_return_map(searcher, j.place);
  return status;
}
