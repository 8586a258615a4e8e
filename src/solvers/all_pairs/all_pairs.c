/* The entry points for all pairs: the grid of the trees, and handing them out in order. */
#include "core/numbers/grid.h"
#include "solvers/all_pairs/search.h"
#include "solvers/shortest_paths/check.h"

#include <string.h>

enum {
  FEW_SOURCES = 3, /* for so few, the arcs are not laid out anew */
  MOST_DIGITS = 15 /* of the greatest weight, on a finer grid */
};

static void finish_search(void *object)
{
  all_pairs *s = object;
  for (uint32_t i = 0; i < s->slot_count; i++) berge_free(s->slots[i].tree);
  berge_free(s->lone);
  berge_wide_end(&s->call, BERGE_OK);
}

/* The grid of a set leaves room for the sum of all its numbers, but a path has under n of them. In a
 * dense graph that makes several more digits. Certificates depend on this rule. */
static int32_t path_grid(const berge_numbers *weights, uint32_t n)
{
  int32_t grid = weights->exponent;
  if (weights->exact || weights->least < 0 || !knows_given(weights) || grid_is_coarse(weights))
    return grid;
  for (uint64_t top = 10 * ((uint64_t)weights->greatest + 1);
       top <= berge_power_of_ten[MOST_DIGITS] && top < (uint64_t)BERGE_NUMBERS_LIMIT / n; top *= 10)
    grid--;
  return grid;
}

static berge_status place_weights(all_pairs *s)
{
  const berge_numbers *given = s->call.weights;
  const uint32_t n = s->graph->n, m = s->graph->m;
  berge_numbers *placed = &s->weights.numbers;
  *placed = given ? *given : (berge_numbers){.count = m, .least = 1, .greatest = 1, .exact = true};
  if (given && m > 0) placed->exponent = path_grid(given, n);
  if (!given || placed->exponent != given->exponent) {
    int64_t *units = LASTING_ARRAY(s, int64_t, m);
    if (!units) return BERGE_NO_MEMORY;
    for (berge_edge e = 0; !given && e < m; e++) units[e] = 1;
    if (given) berge_given_on_grid(given, placed->exponent, units);
    placed->units = units;
  }
  s->facts.exponent = placed->exponent;
  s->facts.exact = placed->exact;
  s->facts.error_bound = berge_numbers_error_bound(placed, m < n ? m : n - 1);
  return BERGE_OK;
}

static berge_status begin(all_pairs *s, const berge_node *sources, size_t count)
{
  berge_run *run = &s->call.run;
  s->graph = s->call.graph;
  if (count > BERGE_MAX_NODES && sources)
    return FAIL(run->error, BERGE_LIMIT, "there may be at most 2^31 - 1 sources");
  s->facts.sources = sources ? (uint32_t)count : s->graph->n;
  berge_node *copy = sources ? LASTING_ARRAY(s, berge_node, count) : NULL;
  if (sources && !copy) return BERGE_NO_MEMORY;
  for (size_t i = 0; sources && i < count; i++) {
    const berge_status status = berge_paths_require_node(run, s->graph, sources[i], "source");
    if (status != BERGE_OK) return status;
    copy[i] = sources[i];
  }
  s->sources = copy;
  return place_weights(s);
}

berge_status berge_all_pairs(const berge_graph *graph, const berge_numbers *weights,
                             const berge_node *sources, size_t count, const berge_options *options,
                             berge_all_pairs_search **search, berge_error *error)
{
  if (!search) return FAIL_NULL(error);
  *search = NULL;
  void *object = NULL;
  berge_status status =
      berge_object_create(sizeof(all_pairs), finish_search, options, &object, error);
  if (status != BERGE_OK) return status;
  all_pairs *s = object;
  status = berge_wide_begin(&s->call, graph, weights, false, options, error);
  if (status == BERGE_OK) status = begin(s, sources, count);
  s->call.run.error = NULL;
  if (status == BERGE_OK) *search = &s->facts;
  if (status != BERGE_OK) berge_free(s);
  return status == BERGE_NO_MEMORY ? FAIL_NO_MEMORY(error) : status;
}

static berge_status prepare(berge_run *run, all_pairs *s, berge_node *source)
{
  if (!berge_run_report(run, 0, s->facts.sources)) return BERGE_CANCELLED;
  berge_graph_complete(s->graph);
  berge_status status = berge_settle_signs(run, s, source);
  berge_arena_clear(&run->scratch);
  if (status != BERGE_OK || s->lone || s->state != ON_GRID) return status;
  s->has_lists = s->facts.sources > FEW_SOURCES;
  if (s->has_lists) status = berge_list_arcs(run, s);
  return status == BERGE_OK ? berge_make_slots(run, s) : status;
}

static berge_status next_on_grid(berge_run *run, all_pairs *s,
                                 const berge_shortest_paths_result **tree)
{
  berge_status status = s->next == s->batch_end ? berge_fill_slots(run, s) : BERGE_OK;
  if (status != BERGE_OK) return status;
  const tree_slot *slot = &s->slots[s->next - s->batch_begin];
  *tree = slot->tree;
  if (!slot->is_rough) return BERGE_OK;
  /* The tree on the grid stands if the weights as given have a cycle that is barely negative. */
  status = berge_solve_unrounded_tree(run, s, slot->source);
  if (status == BERGE_OK && s->lone->distance && berge_unrounded_of(s->lone)) *tree = s->lone;
  return status;
}

static berge_status advance(berge_run *run, all_pairs *s, berge_node *source,
                            const berge_shortest_paths_result **tree)
{
  if (s->state == FAILED) return FAIL(run->error, BERGE_INVALID, "the search has failed before");
  if (s->state == ENDED || s->next == s->facts.sources) return BERGE_OK;
  if (s->state == NEW) {
    const berge_status status = prepare(run, s, source);
    if (status != BERGE_OK) return status;
    *tree = s->lone;
    if (s->lone) s->state = ENDED;
    if (s->lone) return BERGE_OK;
  }
  *source = source_at(s, s->next);
  const berge_status status = s->state == ON_GRID ? next_on_grid(run, s, tree)
                                                  : berge_solve_unrounded_tree(run, s, *source);
  if (s->state == UNROUNDED) *tree = s->lone;
  s->next++;
  if (status == BERGE_OK && (!*tree || !(*tree)->distance))
    return FAIL(run->error, BERGE_LIMIT, "the weights have too many digits to tell a cycle's sign");
  return status;
}

berge_status berge_all_pairs_next(berge_all_pairs_search *search, const berge_options *options,
                                  berge_node *source, const berge_shortest_paths_result **tree,
                                  berge_error *error)
{
  if (tree) *tree = NULL;
  if (!search || !source || !tree) return FAIL_NULL(error);
  all_pairs *s = (all_pairs *)search;
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  run.scratch = berge_arena_make(&s->call.run.witness.allocator);
  if (status == BERGE_OK) status = advance(&run, s, source, tree);
  berge_run_end(&run, status);
  if (status != BERGE_OK) s->state = FAILED;
  if (status != BERGE_OK) *tree = NULL;
  if (!*tree) *source = BERGE_NONE;
  return status;
}

berge_status berge_check_all_pairs(const berge_all_pairs_search *search, berge_node source,
                                   const int64_t *distance, const berge_edge *parent,
                                   const berge_options *options, berge_error *error)
{
  if (!search) return FAIL_NULL(error);
  const all_pairs *s = (const all_pairs *)search;
  berge_status status = berge_require_present(s->call.original, parent, s->graph->n, error);
  if (status == BERGE_OK && s->call.weights)
    status = berge_numbers_require_whole(s->call.weights, error);
  if (status != BERGE_OK) return status;
  return berge_check_shortest_paths(s->graph, &s->weights.numbers, source, distance, parent,
                                    options, error);
}
