/* Hands maximum flows to the verified checkers, and words their verdicts. */
#include "check/max_flow.h"
#include "core/two_parts.h"
#include "solvers/max_flow/input.h"
#include "solvers/max_flow/verdicts.h"
#include "solvers/wide/wide.h"

#include <berge/max_flow.h>

static const wording max_flow_wording[] = {
    [BERGE_MAX_FLOW_NOT_A_NETWORK] = {NOTHING, "the network names a node that does not exist"},
    [BERGE_MAX_FLOW_OVER_CAPACITY] =
        {ARC,
         "an edge cannot carry its flow, which is above its capacity or against its direction"},
    [BERGE_MAX_FLOW_NOT_CONSERVED] = {NODE, "a node's inflow and outflow differ"},
    [BERGE_MAX_FLOW_VALUE] = {NODE, "the flow out of the source is not the stated value"},
    [BERGE_MAX_FLOW_WRONG_SIDE] = {NODE, "the cut must hold the source and not the sink"},
    [BERGE_MAX_FLOW_INFINITE_CUT] = {ARC, "an edge of infinite capacity crosses the cut"},
    [BERGE_MAX_FLOW_CUT_CAPACITY] = {NOTHING, "the cut's capacity is more than the flow's value, "
                                              "so it does not show that the flow is maximum"},
    [BERGE_MAX_FLOW_NO_SUCH_EDGE] = {POSITION, "of the path is not an edge"},
    [BERGE_MAX_FLOW_FINITE_EDGE] = {ARC, "an edge of the path has a finite capacity"},
    [BERGE_MAX_FLOW_BROKEN_PATH] = {ARC, "an edge does not start where the path has arrived"},
    [BERGE_MAX_FLOW_WRONG_END] = {NODE, "the path does not end at the sink"},
};

typedef struct {
  const berge_graph *graph;
  const int64_t *capacity;
  berge_node source, sink;
  wide value;
  const int64_t *flow;
  const uint8_t *side;
  uint64_t *scratch;
} flow_claim;

static berge_verdict verify_part(const void *context, uint32_t part)
{
  const flow_claim *c = context;
  const berge_graph *g = c->graph;
  if (part == 0)
    return berge_verify_balance(g->n, g->m, g->source, g->target, c->source, c->sink, c->value,
                                c->flow, c->scratch);
  return berge_verify_capacities(g->n, g->m, g->source, g->target, g->directed, c->capacity,
                                 c->source, c->sink, c->value, c->flow, c->side);
}

/* If a part rejects, the whole checker says why, so that the reason does not depend on the size. */
static berge_verdict verify_flow(const berge_run *run, const flow_claim *c)
{
  const berge_graph *g = c->graph;
  if (g->m >= TWO_PART_EDGES) {
    const berge_verdict found = berge_verify_two_parts(run, verify_part, c);
    if (found.rule == BERGE_ACCEPTED) return found;
  }
  return berge_verify_max_flow(g->n, g->m, g->source, g->target, g->directed, c->capacity,
                               c->source, c->sink, c->value, c->flow, c->side, c->scratch);
}

berge_status berge_check_max_flow(const berge_graph *graph, const berge_numbers *capacities,
                                  berge_node source, berge_node sink, berge_decimal value,
                                  const int64_t *flow, const uint8_t *source_side,
                                  const berge_options *options, berge_error *error)
{
  berge_run run;
  berge_numbers view;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK)
    status = berge_max_flow_input(&run, graph, capacities, source, sink, &view);
  if (status != BERGE_OK) return finish(&run, status);
  if ((!flow && graph->m > 0) || !source_side) return finish(&run, FAIL_NULL(error));
  uint64_t *scratch = SCRATCH_ARRAY(&run, uint64_t, 2 * (size_t)graph->n);
  if (!scratch) return finish(&run, BERGE_NO_MEMORY);

  const flow_claim claim = {graph, view.units,  source, sink, in_units(value, view.exponent),
                            flow,  source_side, scratch};
  return finish(&run, judge(&run, graph, max_flow_wording, verify_flow(&run, &claim)));
}

berge_status berge_check_max_flow_unbounded(const berge_graph *graph,
                                            const berge_numbers *capacities, berge_node source,
                                            berge_node sink, const berge_edge *path, size_t length,
                                            const berge_options *options, berge_error *error)
{
  /* Only the infinite capacities matter, so the others may be rounded in any way. */
  const number_set grid = capacities ? grid_view(capacities) : (number_set){0};
  if (capacities) capacities = &grid.numbers;
  berge_run run;
  berge_numbers view;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK)
    status = berge_max_flow_input(&run, graph, capacities, source, sink, &view);
  if (status == BERGE_OK) status = require_walk(&run, path, length);
  if (status != BERGE_OK) return finish(&run, status);

  berge_verdict found =
      berge_verify_infinite_path(graph->m, graph->source, graph->target, graph->directed,
                                 view.units, source, sink, path, (uint32_t)length);
  return finish(&run, judge(&run, graph, max_flow_wording, found));
}
