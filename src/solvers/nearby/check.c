/* Hands a searcher and its answers to the verified checkers, and words their verdicts. */
#include "core/driver.h"
#include "solvers/nearby/searcher.h"

static berge_status word(berge_verdict verdict, berge_error *error)
{
  static const char *const causes[] = {
      [BERGE_LISTS_RANGE] = "an adjacency list or the least weight is out of range",
      [BERGE_LISTS_EDGE] = "an edge is too light, or is missing from an adjacency list",
      [BERGE_BALL_START] = "the nodes reached do not begin with the source",
      [BERGE_BALL_ENTRY] = "a node reached, or its distance, is out of range or out of order",
      [BERGE_BALL_BRANCH] = "a node's distance is not that through its parent",
      [BERGE_BALL_MISSED] = "an edge leads to a node that was missed, or gives a shorter way",
      [BERGE_BALL_TARGET] = "the outcome or the value does not fit the target's distance",
      [BERGE_BALL_PATH] = "the path does not lead to the target with the weight claimed",
  };
  if (verdict.rule == BERGE_ACCEPTED) return BERGE_OK;
  const bool at_edge = verdict.rule == BERGE_LISTS_EDGE || verdict.rule == BERGE_BALL_MISSED;
  return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, at_edge ? verdict.at : BERGE_NONE, "%s",
                 causes[verdict.rule]);
}

berge_status berge_check_searcher(berge_run *run, const berge_searcher *searcher)
{
  const berge_graph *graph = searcher->graph;
  uint32_t *forth = SCRATCH_ZEROED(run, uint32_t, graph->m);
  uint32_t *back = graph->directed ? forth : SCRATCH_ZEROED(run, uint32_t, graph->m);
  if (!forth || !back) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < graph->n; v++)
    for (uint32_t slot = graph->first[v]; slot < graph_out_end(graph, v); slot++)
      (slot < graph->first_in[v] ? forth : back)[graph->edge[slot]] = slot;
  return word(berge_verify_edge_lists(searcher->table, searcher->lists, two_words(searcher->least),
                                      forth, back),
              run->error);
}

static wide coefficient_of(berge_decimal x)
{
  return (wide){x.high, x.low};
}

/* Sets *ball to the result's nodes and tree, but for its extent. */
static berge_status read_ball(berge_run *run, const nearby_job *j, berge_ball *ball)
{
  const berge_nearby_result *r = run->result;
  const uint32_t count = r->count;
  if (count == 0 || !HOLDS(run, r->nodes, count) || !HOLDS(run, r->distance, count) ||
      !HOLDS(run, r->parent, count) || !HOLDS(run, r->predecessor, count) ||
      !HOLDS(run, r->path, r->path_length) ||
      berge_arena_room(&run->witness, j->depth) / sizeof *j->depth < count)
    return FAIL_MISSING_ARRAY(run);
  wide *distance = SCRATCH_ARRAY(run, wide, count);
  if (!distance) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < count; i++) {
    if (r->distance[i].exponent != j->searcher->exponent)
      return word(verdict(BERGE_BALL_ENTRY, i), run->error);
    distance[i] = coefficient_of(r->distance[i]);
  }
  *ball = (berge_ball){.count = count,
                       .node = r->nodes,
                       .place = j->place,
                       .parent = r->parent,
                       .before = r->predecessor,
                       .depth = j->depth,
                       .distance = distance};
  return BERGE_OK;
}

/* No walk to the target is lighter than the value, and the path has that weight. */
static berge_verdict verify_reached(const nearby_job *j, const berge_nearby_result *r,
                                    berge_ball ball)
{
  const berge_searcher *s = j->searcher;
  const wide value = coefficient_of(r->value);
  if (r->value.exponent != s->exponent) return verdict(BERGE_BALL_TARGET, j->target);
  ball.extent = BERGE_BALL_OPEN;
  const berge_verdict nodes =
      berge_verify_ball(s->table, s->lists, two_words(s->least), j->source, ball, value);
  if (nodes.rule != BERGE_ACCEPTED) return nodes;
  return berge_verify_target_reached(s->table, s->lists, j->source, ball, value,
                                     two_words(j->cutoff), j->target, r->path, r->path_length);
}

/* The ball holds all nodes within the cutoff, and no target. */
static berge_verdict verify_exhausted(const nearby_job *j, berge_ball ball)
{
  const berge_searcher *s = j->searcher;
  ball.extent = j->cutoff == ENDLESS ? BERGE_BALL_WHOLE : BERGE_BALL_CLOSED;
  const wide radius = two_words(j->cutoff == ENDLESS ? TOO_LONG - 1 : j->cutoff);
  const berge_verdict nodes =
      berge_verify_ball(s->table, s->lists, two_words(s->least), j->source, ball, radius);
  if (nodes.rule != BERGE_ACCEPTED || j->target == BERGE_NONE) return nodes;
  return berge_verify_target_missed(s->table, ball, j->target);
}

berge_status berge_check_nearby_result(berge_run *run, void *job)
{
  const nearby_job *j = job;
  berge_nearby_result *r = run->result;
  berge_ball ball = {0};
  berge_status status = read_ball(run, j, &ball);
  if (status != BERGE_OK) return status;
  if (j->target != BERGE_NONE && r->outcome == BERGE_PATHS_OPTIMAL)
    return word(verify_reached(j, r, ball), run->error);

  r->outcome = j->target == BERGE_NONE ? BERGE_PATHS_OPTIMAL : BERGE_PATHS_UNREACHABLE;
  r->value = (berge_decimal){0};
  r->path = NULL;
  r->path_length = 0;
  if (j->target != BERGE_NONE) run->outcome = BERGE_OUTCOME_INFEASIBLE;
  return word(verify_exhausted(j, ball), run->error);
}
