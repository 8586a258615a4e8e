/* Hands orders and cycles to the verified checkers, and words their verdicts. */
#include "solvers/topological_order/check.h"

#include "check/cycles.h"
#include "check/topological_order.h"
#include "core/driver.h"
#include "core/graph.h"

#include <berge/bipartite.h>
#include <berge/topological_order.h>

berge_status berge_check_order_and_inverse(const berge_graph *graph, const berge_node *order,
                                           const uint32_t *position, berge_error *error)
{
  berge_verdict v = berge_verify_topological_order(graph->n, graph->m, graph->source, graph->target,
                                                   graph->directed, order, position);
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_ORDER_BAD_ENTRY:
    return FAIL_AT(error, BERGE_REJECTED, order[v.at], BERGE_NONE, "the order lists a node %s",
                   order[v.at] < graph->n ? "twice" : "that is not in the graph");
  case BERGE_ORDER_MISSING_NODE:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE, "the order lacks a node");
  default:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at, "an edge leads backwards in the order");
  }
}

static berge_status check_order(berge_run *run, const berge_graph *graph, const berge_node *order)
{
  if (!graph || (!order && graph->n > 0)) return FAIL_NULL(run->error);
  if (graph->n == 0) return BERGE_OK;
  uint32_t *position = SCRATCH_ZEROED(run, uint32_t, graph->n);
  if (!position) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < graph->n; i++)
    if (order[i] < graph->n) position[order[i]] = i;
  return berge_check_order_and_inverse(graph, order, position, run->error);
}

berge_status berge_check_topological_order(const berge_graph *graph, const berge_node *order,
                                           const berge_options *options, berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check_order(&run, graph, order);
  berge_run_end(&run, status);
  return status;
}

static berge_status word_cycle(berge_verdict v, const berge_node *nodes, const berge_edge *edges,
                               berge_error *error)
{
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_CYCLE_EMPTY: return FAIL(error, BERGE_REJECTED, "the cycle is empty");
  case BERGE_CYCLE_BROKEN:
    return FAIL_AT(error, BERGE_REJECTED, nodes[v.at], edges[v.at],
                   "an edge of the cycle does not lead from its node to the next");
  case BERGE_CYCLE_REPEATED_NODE:
    return FAIL_AT(error, BERGE_REJECTED, nodes[v.at], BERGE_NONE, "the cycle repeats a node");
  default: return FAIL(error, BERGE_REJECTED, "the cycle is of even length");
  }
}

static berge_status check_cycle(berge_run *run, const berge_graph *graph, const berge_node *nodes,
                                const berge_edge *edges, size_t length, bool odd)
{
  if (!graph || ((!nodes || !edges) && length > 0)) return FAIL_NULL(run->error);
  if (length == 0) return word_cycle(verdict(BERGE_CYCLE_EMPTY, 0), nodes, edges, run->error);
  if (length > UINT32_MAX)
    return FAIL(run->error, BERGE_REJECTED, "the cycle has more nodes than the graph");
  uint8_t *scratch = SCRATCH_ARRAY(run, uint8_t, graph->n);
  if (!scratch) return BERGE_NO_MEMORY;
  berge_verdict v =
      odd ? berge_verify_odd_cycle(graph->n, graph->m, graph->source, graph->target, nodes, edges,
                                   (uint32_t)length, scratch)
          : berge_verify_cycle(graph->n, graph->m, graph->source, graph->target, graph->directed,
                               nodes, edges, (uint32_t)length, scratch);
  return word_cycle(v, nodes, edges, run->error);
}

berge_status berge_confirm_cycle(berge_run *run, const berge_graph *graph, const berge_node *nodes,
                                 const berge_edge *edges, uint32_t length, bool odd)
{
  run->outcome = BERGE_OUTCOME_INFEASIBLE;
  if (!HOLDS(run, nodes, length) || !HOLDS(run, edges, length)) return FAIL_MISSING_ARRAY(run);
  return check_cycle(run, graph, nodes, edges, length, odd);
}

berge_status berge_check_cycle(const berge_graph *graph, const berge_node *nodes,
                               const berge_edge *edges, size_t length, const berge_options *options,
                               berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check_cycle(&run, graph, nodes, edges, length, false);
  berge_run_end(&run, status);
  return status;
}

berge_status berge_check_odd_cycle(const berge_graph *graph, const berge_node *nodes,
                                   const berge_edge *edges, size_t length,
                                   const berge_options *options, berge_error *error)
{
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check_cycle(&run, graph, nodes, edges, length, true);
  berge_run_end(&run, status);
  return status;
}
