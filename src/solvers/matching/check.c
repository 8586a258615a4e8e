/* Hands the graph's own edge list to the verified checker, and words its verdict. */
#include "solvers/matching/check.h"

#include "check/gallai_edmonds.h"
#include "check/matched.h"
#include "check/matching.h"
#include "core/driver.h"
#include "core/parallel.h"
#include "solvers/matching/ears.h"

#include <berge/matching.h>
#include <inttypes.h>

_Static_assert(NO_MATE == BERGE_NONE && CLASS_D == BERGE_GALLAI_EDMONDS_D &&
                   CLASS_A == BERGE_GALLAI_EDMONDS_A && CLASS_C == BERGE_GALLAI_EDMONDS_C,
               "the checkers and the library agree");

static berge_status word(berge_verdict verdict, const berge_edge *edges, size_t size,
                         berge_error *error)
{
  uint32_t at = verdict.at;
  switch (verdict.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_MATCHING_NO_SUCH_EDGE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, at < size ? edges[at] : BERGE_NONE,
                   "a matched edge is not in the graph");
  case BERGE_MATCHING_LOOP:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, at, "a matched edge is a loop");
  case BERGE_MATCHING_SHARED_NODE:
    return FAIL_AT(error, BERGE_REJECTED, at, BERGE_NONE, "two matched edges share a node");
  case BERGE_MATCHING_LABEL_RANGE:
    return FAIL_AT(error, BERGE_REJECTED, at, BERGE_NONE,
                   "a label is not below the number of nodes");
  case BERGE_MATCHING_UNCOVERED_EDGE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, at, "the odd-set cover misses an edge");
  default:
    return FAIL(error, BERGE_REJECTED,
                "the odd-set cover has weight %" PRIu32 ", but the matching has size %zu", at,
                size);
  }
}

static berge_status check(berge_run *run, const berge_graph *graph, const berge_edge *edges,
                          size_t size, const uint32_t *cover)
{
  if (!graph || (!edges && size > 0) || (!cover && graph->n > 0)) return FAIL_NULL(run->error);
  if (size > UINT32_MAX)
    return FAIL(run->error, BERGE_REJECTED, "the matching has more edges than the graph");
  uint8_t *scratch = SCRATCH_ARRAY(run, uint8_t, graph->n);
  if (!scratch) return BERGE_NO_MEMORY;
  berge_verdict verdict = berge_verify_matching(graph->n, graph->m, graph->source, graph->target,
                                                edges, (uint32_t)size, cover, scratch);
  return word(verdict, edges, size, run->error);
}

berge_status berge_check_matching(const berge_graph *graph, const berge_edge *edges, size_t size,
                                  const uint32_t *cover, const berge_options *options,
                                  berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check(&run, graph, edges, size, cover);
  berge_run_end(&run, status);
  return status;
}

static berge_status check_classes(berge_run *run, const berge_graph *graph, const berge_edge *edges,
                                  size_t size, const uint8_t *classes)
{
  if (!graph || (!edges && size > 0) || (!classes && graph->n > 0)) return FAIL_NULL(run->error);
  if (!berge_run_begin_check(run)) return BERGE_CANCELLED;
  berge_graph_complete(graph);
  berge_class_witness witness;
  berge_status status = berge_find_class_witness(run, graph, edges, size, &witness);
  if (status != BERGE_OK) return status;
  uint8_t *scratch = SCRATCH_ARRAY(run, uint8_t, graph->n);
  if (!scratch) return BERGE_NO_MEMORY;
  berge_verdict v =
      berge_verify_gallai_edmonds(graph->n, graph->m, graph->source, graph->target, edges,
                                  (uint32_t)size, (const int8_t *)classes, witness, scratch);
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_CLASSES_MISFIT:
    return FAIL_AT(run->error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "the Gallai-Edmonds class of a node, or of one near it, is wrong");
  case BERGE_CLASSES_C_BESIDE_D:
    return FAIL_AT(run->error, BERGE_REJECTED, BERGE_NONE, v.at,
                   "an edge joins the Gallai-Edmonds classes C and D");
  default: /* the other rules concern only the matching, which the search has found maximum */
    return FAIL(run->error, BERGE_INTERNAL,
                "a fault in Berge: its witness of the classes breaks the checker's rule %d",
                v.rule);
  }
}

berge_status berge_check_gallai_edmonds(const berge_graph *graph, const berge_edge *edges,
                                        size_t size, const uint8_t *classes,
                                        const berge_options *options, berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check_classes(&run, graph, edges, size, classes);
  berge_run_end(&run, status);
  return status;
}

berge_status berge_test_mates(const berge_graph *graph, const berge_edge *edges, uint32_t size,
                              const berge_node *mate, uint8_t *scratch, berge_error *error)
{
  if (!ascends(edges, size)) return FAIL(error, BERGE_REJECTED, "the matched edges do not ascend");
  berge_verdict verdict = berge_verify_mates(graph->n, graph->m, graph->source, graph->target,
                                             edges, size, mate, scratch);
  if (verdict.rule == BERGE_ACCEPTED) return BERGE_OK;
  return FAIL(error, BERGE_REJECTED, "the mates do not fit the matched edges");
}

berge_status berge_confirm_mates(berge_run *run, const berge_graph *graph, const berge_edge *edges,
                                 uint32_t size, const berge_node *mate)
{
  if (!HOLDS(run, mate, graph->n)) return FAIL_MISSING_ARRAY(run);
  uint8_t *scratch = SCRATCH_ARRAY(run, uint8_t, graph->n);
  return scratch ? berge_test_mates(graph, edges, size, mate, scratch, run->error)
                 : BERGE_NO_MEMORY;
}

typedef struct {
  const berge_graph *graph;
  const berge_matching_result *result;
  uint8_t *scratch;
  berge_status status;
  berge_error error;
} mate_test;

static void test_mates(void *context)
{
  mate_test *t = context;
  const berge_matching_result *r = t->result;
  t->status = berge_test_mates(t->graph, r->edges, r->size, r->mate, t->scratch, &t->error);
}

berge_status berge_check_matching_and_mates(berge_run *run, const berge_graph *graph,
                                            const berge_matching_result *r)
{
  if (!HOLDS(run, r->mate, graph->n)) return FAIL_MISSING_ARRAY(run);
  mate_test mates = {.graph = graph,
                     .result = r,
                     .scratch = SCRATCH_ARRAY(run, uint8_t, graph->n),
                     .status = BERGE_REJECTED};
  if (!mates.scratch) return BERGE_NO_MEMORY;
  berge_aside aside;
  berge_aside_begin(&aside, run, graph->m >= LARGE_EDGE_LIST, test_mates, &mates);
  const berge_status status = check(run, graph, r->edges, r->size, r->cover);
  berge_aside_end(&aside, status == BERGE_OK);
  if (status != BERGE_OK) return status;
  if (mates.status != BERGE_OK && run->error) *run->error = mates.error;
  return mates.status;
}

berge_status berge_confirm_weight(berge_run *run, const berge_numbers *weights,
                                  const berge_edge *edges, uint32_t size, berge_decimal value)
{
  int64_t units = 0;
  bool fits = berge_decimal_to_units(value, weights ? weights->exponent : 0, &units);
  if (fits && !weights) fits = units == size;
  if (fits && weights)
    fits =
        berge_verify_weight((uint32_t)weights->count, weights->units, edges, size, wide_of(units))
            .rule == BERGE_ACCEPTED;
  if (fits) return BERGE_OK;
  return FAIL(run->error, BERGE_REJECTED, "the value is not the weight of the matched edges");
}
