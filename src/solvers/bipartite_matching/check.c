/* Hands bipartite matchings to the verified checker, and words its verdict. */
#include "solvers/bipartite_matching/check.h"

#include "check/bipartite.h"
#include "check/members.h"
#include "core/driver.h"
#include "core/parallel.h"
#include "core/two_parts.h"
#include "solvers/bipartite/sides.h"
#include "solvers/matching/check.h"

#include <berge/bipartite.h>
#include <inttypes.h>
#include <string.h>

static berge_status word_matching(berge_verdict v, const berge_edge *edges, size_t size,
                                  berge_error *error)
{
  switch (v.rule) {
  case BERGE_BIPARTITE_COVER_RANGE:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "a node's entry in the cover is neither 0 nor 1");
  case BERGE_MATCHING_NO_SUCH_EDGE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, size > 0 ? edges[v.at] : BERGE_NONE,
                   "a matched edge is not in the graph");
  case BERGE_MATCHING_SHARED_NODE:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE, "two matched edges share a node");
  case BERGE_MATCHING_UNCOVERED_EDGE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at, "the vertex cover misses an edge");
  case BERGE_MATCHING_WEIGHT:
    return FAIL(error, BERGE_REJECTED,
                "the vertex cover has size %" PRIu32 ", but the matching has size %zu", v.at, size);
  default:
    return berge_word_sides(v, error); /* the sides leave no loop, and the cover no other label */
  }
}

typedef struct {
  const berge_graph *graph;
  const uint8_t *side;
  const berge_edge *edges;
  uint32_t size;
  const uint32_t *cover;
  uint8_t *scratch;
} matching_claim;

static berge_verdict verify_part(const void *context, uint32_t part)
{
  const matching_claim *c = context;
  const berge_graph *g = c->graph;
  if (part == 0)
    return berge_verify_sides_and_marks(g->n, g->m, g->source, g->target, c->side, c->cover);
  return berge_verify_matching(g->n, g->m, g->source, g->target, c->edges, c->size, c->cover,
                               c->scratch);
}

static berge_status check_matching(berge_run *run, const berge_graph *graph, const uint8_t *side,
                                   const berge_edge *edges, size_t size, const uint32_t *cover)
{
  if (!graph || (!edges && size > 0) || ((!side || !cover) && graph->n > 0))
    return FAIL_NULL(run->error);
  if (size > UINT32_MAX)
    return FAIL(run->error, BERGE_REJECTED, "the matching has more edges than the graph");
  uint8_t *scratch = SCRATCH_ARRAY(run, uint8_t, graph->n);
  if (!scratch) return BERGE_NO_MEMORY;
  const matching_claim claim = {graph, side, edges, (uint32_t)size, cover, scratch};
  berge_verdict v =
      graph->m < TWO_PART_EDGES
          ? berge_verify_bipartite_matching(graph->n, graph->m, graph->source, graph->target, side,
                                            edges, claim.size, cover, scratch)
          : berge_verify_two_parts(run, verify_part, &claim);
  return word_matching(v, edges, size, run->error);
}

berge_status berge_check_bipartite_matching(const berge_graph *graph, const uint8_t *side,
                                            const berge_edge *edges, size_t size,
                                            const uint32_t *cover, const berge_options *options,
                                            berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check_matching(&run, graph, side, edges, size, cover);
  berge_run_end(&run, status);
  return status;
}

/* The solver's own answer, whose three parts are checked side by side. */
typedef struct {
  matching_claim claim;
  const berge_bipartite_matching_result *result;
  uint8_t *scratch;
  berge_verdict of_part[2];
  berge_status of_lists;
  berge_error error;
} own_answer;

static berge_status test_lists(own_answer *a)
{
  const berge_bipartite_matching_result *r = a->result;
  const berge_graph *graph = a->claim.graph;
  berge_status status = berge_test_mates(graph, r->edges, r->size, r->mate, a->scratch, &a->error);
  for (uint8_t s = 0; status == BERGE_OK && s < 2; s++) {
    berge_verdict v = berge_verify_violator(graph->n, r->side, r->cover, r->size, s,
                                            r->side_size[s], r->violator[s], r->violator_size[s]);
    if (v.rule != BERGE_ACCEPTED)
      status = FAIL(&a->error, BERGE_REJECTED,
                    "the sides' sizes or Hall violators do not fit the cover");
  }
  return status;
}

/* The longest goes first. */
static void test_part(void *context, uint32_t task)
{
  own_answer *a = context;
  if (task == 1)
    a->of_lists = test_lists(a);
  else
    a->of_part[task == 0] = verify_part(&a->claim, task == 0);
}

berge_status berge_bipartite_matching_check_result(berge_run *run, const berge_graph *graph,
                                                   const uint8_t *given)
{
  const berge_bipartite_matching_result *r = run->result;
  const uint32_t n = graph->n;
  if (!HOLDS(run, r->side, n) || !HOLDS(run, r->edges, r->size) || !HOLDS(run, r->cover, n) ||
      !HOLDS(run, r->mate, n) || !HOLDS(run, r->violator[0], r->violator_size[0]) ||
      !HOLDS(run, r->violator[1], r->violator_size[1]))
    return FAIL_MISSING_ARRAY(run);
  if (given && memcmp(given, r->side, n) != 0)
    return FAIL(run->error, BERGE_REJECTED, "the sides are not those that were given");
  const berge_verdict unheard = verdict(BERGE_ACCEPTED + 1, 0);
  own_answer a = {{graph, r->side, r->edges, r->size, r->cover, SCRATCH_ARRAY(run, uint8_t, n)},
                  r,
                  SCRATCH_ARRAY(run, uint8_t, n),
                  {unheard, unheard},
                  BERGE_REJECTED,
                  {0}};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_parallel(run, graph->m >= TWO_PART_EDGES, 3, test_part, &a);
  const berge_verdict v = a.of_part[a.of_part[0].rule == BERGE_ACCEPTED];
  if (v.rule != BERGE_ACCEPTED) return word_matching(v, r->edges, r->size, run->error);
  if (a.of_lists != BERGE_OK && run->error) *run->error = a.error;
  return a.of_lists;
}
