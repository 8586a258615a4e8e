/* The entry points for maximum matching: a solver, then the check. Should that reject the tuned
 * solver's answer, the verified solver takes over. */
#include "core/driver.h"
#include "solvers/matching/check.h"
#include "solvers/matching/gallai_edmonds.h"
#include "solvers/matching/tuned.h"
#include "solvers/matching/verified.h"

#include <berge/matching.h>
#include <string.h>

typedef struct {
  const berge_graph *graph;
  edge_set start;
  const char *fault; /* why the tuned solver's answer was rejected, or NULL */
} job;

/* Enters the caller's edges into `mate`, if they are a matching. */
static berge_status adopt(berge_error *error, const berge_graph *graph, edge_set start,
                          berge_node *mate)
{
  memset(mate, 0xFF, graph->n * sizeof *mate);
  for (size_t i = 0; i < start.size; i++) {
    berge_edge e = start.edges[i];
    if (e >= graph->m)
      return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, e,
                     "the starting matching has an edge that is not in the graph");
    berge_node u = graph->source[e], v = graph->target[e];
    if (u == v) return FAIL_AT(error, BERGE_INVALID, u, e, "the starting matching has a loop");
    if (mate[u] != BERGE_NONE || mate[v] != BERGE_NONE)
      return FAIL_AT(error, BERGE_INVALID, mate[u] != BERGE_NONE ? u : v, e,
                     "two edges of the starting matching share a node");
    mate[u] = v;
    mate[v] = u;
  }
  return BERGE_OK;
}

/* Tests the arguments, and makes `mate`, an array of the result, the starting matching. */
static berge_status begin(berge_run *run, const berge_graph *graph, edge_set start,
                          berge_node **mate)
{
  if (!graph || (!start.edges && start.size > 0)) return FAIL_NULL(run->error);
  *mate = RESULT_ARRAY(run, berge_node, graph->n);
  if (!*mate) return BERGE_NO_MEMORY;
  if (!berge_run_report(run, 0, graph->n / 2)) return BERGE_CANCELLED;
  return adopt(run->error, graph, start, *mate);
}

static berge_status solve_verified(berge_run *run, void *context)
{
  const job *j = context;
  berge_node *mate = NULL;
  berge_status status = begin(run, j->graph, j->start, &mate);
  return status == BERGE_OK ? berge_match_verified(run, j->graph, j->start, mate) : status;
}

berge_status berge_match_tuned(berge_run *run, const berge_graph *graph, edge_set start,
                               berge_matching_result *found)
{
  matching_search s = {.warm = start.size > 0};
  berge_status status = begin(run, graph, start, &s.mate);
  if (status == BERGE_OK) status = berge_probe_layout(run, adjacency_of(graph), &s.kind);
  if (status == BERGE_OK) status = berge_search_matching(run, graph, &s);
  if (status != BERGE_OK) return status;

  uint32_t *cover = RESULT_ARRAY(run, uint32_t, graph->n);
  uint8_t *classes = RESULT_ARRAY(run, uint8_t, graph->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_write_cover_and_classes(run, &s, cover, classes);
  berge_arena_clear(&run->scratch);
  const berge_edge *edges = berge_list_matched_edges(run, graph, s.mate, s.size, start);
  *found = (berge_matching_result){s.size, edges, s.mate, cover, classes, NULL};
  return edges ? BERGE_OK : BERGE_NO_MEMORY;
}

static berge_status solve_tuned(berge_run *run, void *context)
{
  const job *j = context;
  return berge_match_tuned(run, j->graph, j->start, run->result);
}

static berge_status check(berge_run *run, void *context)
{
  const job *j = context;
  const berge_graph *graph = j->graph;
  berge_matching_result *r = run->result;
  r->fault = NULL;
  if (j->fault) {
    const size_t bytes = strlen(j->fault) + 1;
    char *copy = RESULT_ARRAY(run, char, bytes);
    if (!copy) return BERGE_NO_MEMORY;
    r->fault = memcpy(copy, j->fault, bytes);
  }
  if (!HOLDS(run, r->edges, r->size) || !HOLDS(run, r->cover, graph->n) ||
      !HOLDS(run, r->gallai_edmonds, graph->n))
    return FAIL_MISSING_ARRAY(run);
  return berge_check_matching_and_mates(run, graph, r);
}

berge_status berge_matching_by(const berge_graph *graph, berge_matching_solver solver,
                               const berge_edge *start, size_t size, const berge_options *options,
                               berge_matching_result **result, berge_error *error)
{
  static const berge_method tuned = {"matching", sizeof **result, solve_tuned, check};
  static const berge_method verified = {"verified_matching", sizeof **result, solve_verified,
                                        check};
  job j = {graph, {start, size}, NULL};
  berge_error failure;
  if (solver == BERGE_MATCHING_TUNED) {
    const berge_status status = berge_drive(&tuned, &j, options, result, &failure);
    if (status != BERGE_INTERNAL) {
      if (status != BERGE_OK && error) *error = failure;
      return status;
    }
    j.fault = failure.message;
    berge_offer_to_test_hook("fallback", failure.message);
  } else if (solver != BERGE_MATCHING_VERIFIED) {
    if (result) *result = NULL;
    return FAIL(error, BERGE_INVALID, "there is no matching solver %d", (int)solver);
  }
  return berge_drive(&verified, &j, options, result, error);
}

berge_status berge_matching_from(const berge_graph *graph, const berge_edge *start, size_t size,
                                 const berge_options *options, berge_matching_result **result,
                                 berge_error *error)
{
  return berge_matching_by(graph, BERGE_MATCHING_TUNED, start, size, options, result, error);
}

berge_status berge_matching(const berge_graph *graph, const berge_options *options,
                            berge_matching_result **result, berge_error *error)
{
  return berge_matching_from(graph, NULL, 0, options, result, error);
}
