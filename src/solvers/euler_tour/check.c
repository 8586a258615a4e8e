/* Hands Euler trails and their obstacles to the verified checkers, and words their verdicts. */
#include "solvers/euler_tour/check.h"

#include "check/euler_tour.h"
#include "core/graph.h"

#include <inttypes.h>

static berge_status word(berge_verdict v, berge_error *error)
{
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_EULER_STEP:
    return FAIL(error, BERGE_REJECTED,
                "step %" PRIu32 " of the trail is no edge from its node to the next", v.at + 1);
  case BERGE_EULER_ONCE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at, "an edge is not taken exactly once");
  case BERGE_EULER_START:
    return FAIL(error, BERGE_REJECTED, "the trail does not begin at the start");
  case BERGE_EULER_CLOSED:
    return FAIL(error, BERGE_REJECTED,
                "a tour must end where it began, and an open trail must not");
  case BERGE_EULER_NO_NODE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at, "an end of an edge is no node");
  case BERGE_EULER_MARK:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "a node is marked as unbalanced but is not, or the reverse");
  case BERGE_EULER_DEGREES:
    return FAIL(error, BERGE_REJECTED,
                "the degrees allow a trail, and no node is on side 1 to show that the graph is not "
                "connected");
  case BERGE_EULER_SIDE:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE, "a node's side is neither 0 nor 1");
  case BERGE_EULER_CROSSING:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at, "an edge joins the two sides");
  default:
    return FAIL(error, BERGE_REJECTED,
                "side 1 has no edge, or side 0 has neither an edge nor the start");
  }
}

berge_status berge_require_start(const berge_graph *graph, berge_node start, berge_error *error)
{
  if (!graph) return FAIL_NULL(error);
  if (start == BERGE_NONE || start < graph->n) return BERGE_OK;
  return FAIL(error, BERGE_INVALID, "the start, %" PRIu32 ", is no node", start);
}

static berge_edge_list edges_of(const berge_graph *graph)
{
  return (berge_edge_list){graph->n, graph->m, graph->source, graph->target};
}

static berge_status verify_trail(berge_run *run, const berge_graph *graph, berge_node start,
                                 bool closed, const berge_node *nodes, const berge_edge *edges)
{
  uint8_t *taken = SCRATCH_ARRAY(run, uint8_t, graph->m);
  if (!taken) return BERGE_NO_MEMORY;
  return word(berge_verify_euler_trail(edges_of(graph), graph->directed, start, closed, nodes,
                                       edges, taken),
              run->error);
}

berge_status berge_check_euler_tour(const berge_graph *graph, berge_node start, bool closed,
                                    const berge_node *path_nodes, const berge_edge *path,
                                    size_t length, const berge_options *options, berge_error *error)
{
  berge_status status = berge_require_start(graph, start, error);
  if (status != BERGE_OK) return status;
  if (!path_nodes || (!path && length > 0)) return FAIL_NULL(error);
  berge_run run;
  status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK && length != graph->m)
    status = FAIL(error, BERGE_REJECTED, "the trail has a length of %zu, and not %" PRIu32, length,
                  graph->m);
  if (status == BERGE_OK) status = verify_trail(&run, graph, start, closed, path_nodes, path);
  berge_run_end(&run, status);
  return status;
}

static berge_status verify_obstacle(berge_run *run, const berge_graph *graph, berge_node start,
                                    const bool *is_unbalanced, const uint8_t *side)
{
  int64_t *tally = SCRATCH_ARRAY(run, int64_t, graph->n);
  if (!tally) return BERGE_NO_MEMORY;
  return word(berge_verify_no_euler_trail(edges_of(graph), graph->directed, start,
                                          (const uint8_t *)is_unbalanced, side, tally),
              run->error);
}

berge_status berge_check_no_euler_tour(const berge_graph *graph, berge_node start,
                                       const bool *is_unbalanced, const uint8_t *side,
                                       const berge_options *options, berge_error *error)
{
  berge_status status = berge_require_start(graph, start, error);
  if (status != BERGE_OK) return status;
  if ((!is_unbalanced || !side) && graph->n > 0) return FAIL_NULL(error);
  berge_run run;
  status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = verify_obstacle(&run, graph, start, is_unbalanced, side);
  berge_run_end(&run, status);
  return status;
}
