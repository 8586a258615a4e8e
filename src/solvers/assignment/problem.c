#include "solvers/assignment/problem.h"

#include "core/driver.h"
#include "core/goal.h"
#include "core/numbers/edge_table.h"
#include "solvers/bipartite/sides.h"

berge_status berge_assignment_read_flags(unsigned *flags, berge_error *error)
{
  bool maximize = false;
  berge_status status = read_goal(*flags, false, BERGE_ASSIGNMENT_MAXIMIZE, 0, &maximize, error);
  *flags = maximize ? BERGE_ASSIGNMENT_MAXIMIZE : 0;
  return status;
}

berge_status berge_assignment_sides(berge_run *run, const berge_graph *graph, const uint8_t **side)
{
  if (!graph) return FAIL_NULL(run->error);
  if (*side) return BERGE_OK;
  uint8_t *found = ARENA_ARRAY(&run->witness, uint8_t, graph->n);
  *side = found;
  return found ? berge_require_sides(run, graph, found) : BERGE_NO_MEMORY;
}

berge_status berge_assignment_required(berge_run *run, const berge_graph *graph,
                                       const uint8_t *side, int8_t **required)
{
  berge_status status = berge_assignment_sides(run, graph, &side);
  if (status != BERGE_OK) return status;
  uint32_t on_side_1 = 0;
  for (berge_node v = 0; v < graph->n; v++) {
    if (side[v] > 1)
      return FAIL_AT(run->error, BERGE_INVALID, v, BERGE_NONE, "a node's side is not 0 or 1");
    on_side_1 += side[v];
  }
  for (berge_edge e = 0; e < graph->m; e++)
    if (side[graph->source[e]] == side[graph->target[e]])
      return FAIL_AT(run->error, BERGE_INVALID, BERGE_NONE, e, "an edge has both ends on one side");

  *required = SCRATCH_ARRAY(run, int8_t, graph->n);
  if (!*required) return BERGE_NO_MEMORY;
  uint8_t smaller = 2 * on_side_1 < graph->n;
  for (berge_node v = 0; v < graph->n; v++) (*required)[v] = (int8_t)(side[v] == smaller);
  return BERGE_OK;
}

berge_status berge_assignment_require_shape(size_t rows, size_t columns, berge_error *error)
{
  if (rows > BERGE_MAX_NODES || columns > BERGE_MAX_NODES - rows ||
      (uint64_t)rows * columns > BERGE_MAX_EDGES)
    return FAIL(error, BERGE_LIMIT,
                "a matrix may have at most 2^31 - 1 entries, and as many rows and columns");
  return BERGE_OK;
}

void berge_assignment_set_edges(berge_assignment_result *result, const berge_numbers *weights,
                                const berge_edge *edges, uint32_t size)
{
  const berge_edge_table table = {.m = weights->count, .weight = weights->units};
  result->feasible = true;
  result->edges = edges;
  result->size = size;
  result->value = berge_decimal_make(claimed_weight(table, edges, size), weights->exponent);
}

berge_status berge_assignment_admit_result(berge_run *run, uint32_t n, const berge_numbers *weights)
{
  berge_assignment_result *r = run->result;
  if (r->feasible) {
    r->error_bound = berge_numbers_error_bound(weights, r->size);
    r->violator = NULL;
    r->violator_size = 0;
  } else {
    run->outcome = BERGE_OUTCOME_INFEASIBLE;
    *r = (berge_assignment_result){.violator = r->violator, .violator_size = r->violator_size};
  }
  r->exact = !weights || weights->exact;
  r->exponent = weights ? weights->exponent : 0;
  const uint32_t nodes = r->feasible ? n : 0;
  if (HOLDS(run, r->edges, r->size) && HOLDS(run, r->mate, nodes) &&
      HOLDS(run, r->potential, nodes) && HOLDS(run, r->violator, r->violator_size))
    return BERGE_OK;
  return FAIL_MISSING_ARRAY(run);
}
