#include "solvers/stable_matching/market.h"

#include "solvers/wide/ranks.h"

#include <inttypes.h>

/* Whole numbers in the order of the given ranks, with the same infinite ones. */
static berge_status order_exactly(berge_run *run, const berge_numbers *given, const int64_t **rank)
{
  const uint32_t m = given->count;
  int64_t *place = ARENA_ZEROED(&run->witness, int64_t, m);
  berge_long *number = NULL;
  berge_status status = place ? berge_list_input(run, given, m, 0, &number) : BERGE_NO_MEMORY;
  if (status != BERGE_OK) return status;
  uint32_t *order = berge_order_given(run, given, m), finite = 0;
  if (!order) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < m; i++) {
    if (is_finite_units(given->units[order[i]]))
      order[finite++] = order[i];
    else
      place[order[i]] = BERGE_INFINITY;
  }
  status = berge_rank_in_order(run, number, order, finite, place);
  for (berge_edge e = 0; status == BERGE_OK && e < m; e++)
    if (place[e] == 0 || is_finite_units(place[e]) != is_finite_units(given->units[e]))
      status = FAIL(run->error, BERGE_INTERNAL, "a fault in Berge: a rank was left out");
  berge_arena_release(&run->witness, order);
  berge_arena_clear(&run->scratch);
  *rank = place;
  return status;
}

static berge_status take_ranks(berge_run *run, const berge_numbers *given, uint32_t m,
                               const int64_t **rank)
{
  if (!given) {
    *rank = ARENA_ZEROED(&run->witness, int64_t, m);
    return *rank ? BERGE_OK : BERGE_NO_MEMORY;
  }
  if (given->count != m)
    return FAIL(run->error, BERGE_INVALID, "there are %" PRIu32 " ranks for %" PRIu32 " edges",
                given->count, m);
  for (berge_edge e = 0; given->infinities > 0 && e < m; e++)
    if (given->units[e] == -BERGE_INFINITY)
      return FAIL_AT(run->error, BERGE_INVALID, BERGE_NONE, e,
                     "a rank is -inf; the lower rank is the better, and inf refuses a pair");
  *rank = given->units;
  return given->exact ? BERGE_OK : order_exactly(run, given, rank);
}

static berge_status require_two_sides(berge_run *run, const berge_market *g)
{
  bool *proposes = SCRATCH_ZEROED(run, bool, g->n);
  if (!proposes) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < g->m; e++)
    if (edge_is_acceptable(g, e)) proposes[g->proposer[e]] = true;
  for (berge_edge e = 0; e < g->m; e++)
    if (proposes[g->receiver[e]] && edge_is_acceptable(g, e))
      return FAIL_AT(run->error, BERGE_INVALID, g->receiver[e], e,
                     "a node is both a source and a target, but a stable matching needs two sides");
  RELEASE(run, proposes);
  return BERGE_OK;
}

berge_status berge_open_market(berge_run *run, const preferences *given, berge_market *market)
{
  const berge_graph *graph = given->graph;
  if (!graph) return FAIL_NULL(run->error);
  if (given->flags & ~(unsigned)BERGE_TARGETS_PROPOSE)
    return FAIL(run->error, BERGE_INVALID, "the only flag is BERGE_TARGETS_PROPOSE");
  const berge_node *end[2] = {graph->source, graph->target};
  const int64_t *rank[2] = {NULL, NULL};
  berge_status status = take_ranks(run, given->source_ranks, graph->m, &rank[0]);
  if (status == BERGE_OK) status = take_ranks(run, given->target_ranks, graph->m, &rank[1]);
  if (status != BERGE_OK) return status;

  const bool turned = given->flags & BERGE_TARGETS_PROPOSE;
  *market = (berge_market){graph->n,     graph->m,      end[turned],    end[!turned],
                           rank[turned], rank[!turned], given->capacity};
  if (!given->capacity) {
    uint32_t *ones = ARENA_ARRAY(&run->witness, uint32_t, graph->n);
    if (!ones) return BERGE_NO_MEMORY;
    for (berge_node v = 0; v < graph->n; v++) ones[v] = 1;
    market->capacity = ones;
  }
  return require_two_sides(run, market);
}
