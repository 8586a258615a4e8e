/* Weighted matching on a wide set.
 *
 * A matching loses by the slack of each edge that it takes, by the dual of each node that it misses,
 * and by the dual of each set that it does not fill. So all three are lifted from round to round.
 * What the ceiling cuts off the duals of the sets stays behind as a layer of the witness. */
#include "solvers/wide/matching.h"

#include "solvers/weighted_matching/nesting.h"
#include "solvers/wide/digit_feed.h"
#include "solvers/wide/signs.h"
#include "solvers/wide/tally.h"

#include <string.h>

typedef struct layer {
  struct layer *earlier;
  const uint32_t *node_set, *parent;
  tally z;
} layer;

typedef struct {
  berge_run *run;
  const wide_matching *problem;
  int64_t sign; /* that makes more weight better */
  digit_feed feed;
  tally y;
  layer *layers;

  /* Of the last round: */
  berge_weighted_matching_result *found;
  const uint32_t *edge_set;
  uint32_t depth; /* the most sets with a positive dual that hold one node */
} rounds;

static void *scratch_copy(berge_run *run, const void *array, size_t count, size_t size)
{
  void *copy = berge_arena_array(&run->scratch, count, size, false);
  return copy && count > 0 ? memcpy(copy, array, count * size) : copy;
}

/* Adds the duals of the round to the witness. */
static berge_status record_duals(rounds *r)
{
  berge_run *run = r->run;
  const berge_matching_duals *duals = &r->found->duals;
  layer *l = SCRATCH_ARRAY(run, layer, 1);
  if (!l) return BERGE_NO_MEMORY;
  *l = (layer){r->layers,
               scratch_copy(run, duals->node_set, r->y.count, sizeof *duals->node_set),
               scratch_copy(run, duals->set_parent, duals->sets, sizeof *duals->set_parent),
               {.count = duals->sets}};
  r->layers = l;
  int64_t *y = berge_tally_add(run, &r->y, r->feed.place, true);
  int64_t *z = berge_tally_add(run, &l->z, r->feed.place, true);
  uint32_t *depth = SCRATCH_ARRAY(run, uint32_t, duals->sets);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < r->y.count; v++) y[v] = duals->node_dual[v];
  r->depth = 0;
  for (uint32_t s = 0; s < duals->sets; s++) {
    z[s] = duals->set_dual[s];
    depth[s] = (z[s] > 0) + (l->parent[s] == BERGE_NONE ? 0 : depth[l->parent[s]]);
    r->depth = depth[s] > r->depth ? depth[s] : r->depth;
  }
  return BERGE_OK;
}

/* Solves for the heads, and leaves in them the weights less what the duals pay, in halves. */
static berge_status play_round(rounds *r)
{
  const berge_graph *graph = r->problem->call.graph;
  const berge_options options = berge_inner_options(r->run);
  const number_set heads = berge_numbers_view(r->feed.head, NULL, graph->m, 0);
  berge_free(r->found);
  berge_status status = berge_weighted_matching(graph, &heads.numbers, r->problem->flags, &options,
                                                &r->found, r->run->error);
  nesting nest;
  if (status == BERGE_OK) status = berge_nesting_of(r->run, graph, &r->found->duals, &nest);
  if (status != BERGE_OK) return status;
  berge_arena_release(&r->run->scratch, r->edge_set);
  r->edge_set = nest.edge_set;

  const int64_t *y = r->found->duals.node_dual;
  for (berge_edge e = 0; e < graph->m; e++) {
    const berge_node u = graph->source[e], v = graph->target[e];
    const uint32_t s = nest.edge_set[e];
    const berge_wide paid = (berge_wide)y[u] + y[v] + (s == BERGE_NONE ? 0 : nest.sets.z_total[s]);
    feed_leave(&r->feed, e, u == v ? 0 : 2 * (berge_wide)r->feed.head[e] - r->sign * paid);
  }
  RELEASE(r->run, nest.sets.position, nest.sets.node_at, nest.sets.z_total);
  return record_duals(r);
}

/* Moves the duals of the last round from the witness back into the heads, as far as the ceiling. */
static berge_status lift_duals(rounds *r)
{
  const berge_graph *graph = r->problem->call.graph;
  const berge_matching_duals *duals = &r->found->duals;
  int64_t *y = berge_tally_add(r->run, &r->y, r->feed.place, false);
  int64_t *z = berge_tally_add(r->run, &r->layers->z, r->feed.place, false);
  int64_t *z_total = SCRATCH_ARRAY(r->run, int64_t, duals->sets);
  if (berge_run_failed(r->run)) return BERGE_NO_MEMORY;

  /* An unmatched node has the least dual that any may have, and only what lies above is a loss. */
  const unsigned sized = BERGE_MATCHING_PERFECT | BERGE_MATCHING_MAX_CARDINALITY;
  berge_node unmatched = 0;
  while (unmatched < graph->n && r->found->mate[unmatched] != BERGE_NONE) unmatched++;
  const int64_t least = unmatched < graph->n ? duals->node_dual[unmatched] : 0;
  for (berge_node v = 0; v < graph->n && (unmatched < graph->n || !(r->problem->flags & sized));
       v++)
    y[v] = -feed_lift(&r->feed, duals->node_dual[v] - least);
  for (uint32_t s = 0; s < duals->sets; s++) {
    z[s] = -feed_lift(&r->feed, duals->set_dual[s]);
    z_total[s] = z[s] + (duals->set_parent[s] == BERGE_NONE ? 0 : z_total[duals->set_parent[s]]);
  }
  for (berge_edge e = 0; e < graph->m; e++) {
    const uint32_t s = r->edge_set[e];
    r->feed.head[e] -=
        r->sign * (y[graph->source[e]] + y[graph->target[e]] + (s == BERGE_NONE ? 0 : z_total[s]));
  }
  return BERGE_OK;
}

/* The sets of all layers whose duals are not zero, numbered in one run. */
typedef struct {
  uint32_t count, layers;
  const tally **z;   /* by set: the duals of its layer */
  uint32_t *z_index; /* by set: its place among those */
  uint32_t *parent, *node_set;
} kept_sets;

/* `nearest` has room for a number a set of the layer. */
static void keep_layer(const layer *l, size_t n, uint32_t *nearest, kept_sets *kept)
{
  const uint32_t before = kept->count;
  long_sum sum = {0};
  for (uint32_t s = 0; s < l->z.count; s++) {
    nearest[s] = l->parent[s] == BERGE_NONE ? BERGE_NONE : nearest[l->parent[s]];
    berge_tally_into(&l->z, s, false, &sum);
    if (long_sign(berge_sum_take(&sum)) == 0) continue;
    kept->z[kept->count] = &l->z;
    kept->z_index[kept->count] = s;
    kept->parent[kept->count] = nearest[s];
    nearest[s] = kept->count++;
  }
  uint32_t *node_set = kept->node_set + kept->layers * n;
  for (size_t v = 0; v < n; v++)
    node_set[v] = l->node_set[v] == BERGE_NONE ? BERGE_NONE : nearest[l->node_set[v]];
  kept->layers += kept->count > before;
}

static bool dual_of_set(const void *context, uint32_t s, long_sum *sum)
{
  const kept_sets *kept = context;
  berge_tally_into(kept->z[s], kept->z_index[s], false, sum);
  return true;
}

static berge_status keep_answer(const rounds *r)
{
  berge_run *run = r->run;
  berge_weighted_matching_result *result = run->result;
  const size_t n = r->y.count;
  size_t sets = 0, layers = 0;
  for (const layer *l = r->layers; l; l = l->earlier, layers++) sets += l->z.count;
  if (sets >= BERGE_NONE) return FAIL(run->error, BERGE_LIMIT, "the witness has too many sets");
  kept_sets kept = {.z = SCRATCH_ARRAY(run, const tally *, sets),
                    .z_index = SCRATCH_ARRAY(run, uint32_t, sets),
                    .parent = RESULT_ARRAY(run, uint32_t, sets),
                    .node_set = berge_arena_array(berge_object_arena(result), layers,
                                                  n * sizeof(uint32_t), false)};
  uint32_t *nearest = SCRATCH_ARRAY(run, uint32_t, sets);
  berge_unrounded *witness = berge_new_unrounded(run);
  result->size = r->found->size;
  result->edges = KEEP_ARRAY(run, r->found->edges, r->found->size);
  result->cover = r->found->cover ? KEEP_ARRAY(run, r->found->cover, n) : NULL;
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;

  for (const layer *l = r->layers; l; l = l->earlier) keep_layer(l, n, nearest, &kept);
  witness->node_set = kept.node_set;
  witness->layers = kept.layers > 0 ? kept.layers : 1;
  result->duals.set_parent = kept.parent;
  berge_status status = berge_keep_tally(run, &r->y, &witness->by_node);
  if (status != BERGE_OK) return status;
  return berge_keep_numbers(run, kept.count, dual_of_set, &kept, &witness->by_set);
}

/* For a problem that has a matching of the kind asked for. */
static berge_status solve_unrounded(berge_run *run, void *job)
{
  const wide_matching *p = job;
  const berge_graph *graph = p->call.graph;
  berge_long *weight = NULL;
  berge_status status = berge_list_input(run, p->call.weights, graph->m, 1, &weight);
  if (status != BERGE_OK) return status;
  for (berge_edge e = 0; e < graph->m; e++)
    if (graph->source[e] == graph->target[e]) weight[e] = (berge_long){0};
  rounds r = {.run = run,
              .problem = p,
              .sign = p->flags & BERGE_MATCHING_MINIMIZE ? -1 : 1,
              .feed = {.given = weight, .count = graph->m, .reach = graph->n / 2},
              .y = {.count = graph->n}};
  if (!berge_feed_start(run, &r.feed)) return BERGE_NO_MEMORY;

  for (bool more = true; status == BERGE_OK && more;) {
    status = berge_feed_next(run, &r.feed, true, 2 + r.depth, &more);
    if (status == BERGE_OK && more && r.found) status = lift_duals(&r);
    if (status == BERGE_OK && more) status = play_round(&r);
  }
  if (status == BERGE_OK) status = keep_answer(&r);
  berge_free(r.found);
  return status;
}

static berge_status solve(wide_matching *p, berge_weighted_matching_result **result)
{
  static const berge_method unrounded = {"unrounded_weighted_matching", sizeof **result,
                                         solve_unrounded, berge_check_unrounded_matching_result};
  berge_run *run = &p->call.run;
  const berge_numbers *weights = p->call.weights;
  const number_set grid = grid_view(weights);
  berge_status status = berge_weighted_matching(p->call.graph, &grid.numbers, p->flags,
                                                &run->options, result, run->error);
  berge_weighted_matching_result *r = *result, *best = NULL;
  if (status != BERGE_OK || !r->feasible || grid_suffices(weights, r->value, r->error_bound))
    return status;
  status = berge_drive_unrounded(&unrounded, p, !set_of(weights)->rounds_integers, run, &best);
  if (!best || !berge_is_as_good(weights, r->edges, r->size, r->value, r->error_bound, best->edges,
                                 best->size))
    return berge_prefer(status, best, result);
  berge_free(best);
  return BERGE_OK;
}

berge_status berge_wide_weighted_matching(const berge_graph *graph, const berge_numbers *weights,
                                          unsigned flags, const berge_options *options,
                                          berge_weighted_matching_result **result,
                                          berge_error *error)
{
  if (!result) return FAIL_NULL(error);
  *result = NULL;
  wide_matching p;
  berge_status status = berge_wide_matching_begin(&p, graph, weights, flags, options, error);
  if (status == BERGE_OK) status = solve(&p, result);
  return berge_wide_end(&p.call, status);
}
