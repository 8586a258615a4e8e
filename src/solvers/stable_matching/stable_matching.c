/* The entry points for stable matchings. */
#include "core/driver.h"
#include "solvers/stable_matching/market.h"

typedef struct {
  preferences given;
  berge_market market;
} job;

static berge_status solve(berge_run *run, void *context)
{
  job *j = context;
  berge_status status = berge_open_market(run, &j->given, &j->market);
  if (status != BERGE_OK) return status;
  if (!berge_run_report(run, 0, 0)) return BERGE_CANCELLED;
  return berge_defer_acceptance(run, &j->market);
}

static berge_status check(berge_run *run, void *context)
{
  const berge_stable_matching_result *r = run->result;
  if (!HOLDS(run, r->edges, r->size) || !HOLDS(run, r->proposal, r->steps) ||
      !HOLDS(run, r->rejection, r->steps))
    return FAIL_MISSING_ARRAY(run);
  return berge_check_courtship(run, &((const job *)context)->market, r, true);
}

berge_status berge_stable_matching(const berge_graph *graph, const berge_numbers *source_ranks,
                                   const berge_numbers *target_ranks, const uint32_t *capacity,
                                   unsigned flags, const berge_options *options,
                                   berge_stable_matching_result **result, berge_error *error)
{
  static const berge_method method = {"stable_matching", sizeof **result, solve, check};
  job j = {.given = {graph, source_ranks, target_ranks, capacity, flags}};
  return berge_drive(&method, &j, options, result, error);
}

static berge_status check_outside(berge_run *run, const preferences *given,
                                  berge_stable_matching_result claim, size_t size, size_t steps)
{
  if ((!claim.edges && size > 0) || ((!claim.proposal || !claim.rejection) && steps > 0))
    return FAIL_NULL(run->error);
  if (!berge_run_begin_check(run)) return BERGE_CANCELLED;
  berge_market market;
  berge_status status = berge_open_market(run, given, &market);
  if (status != BERGE_OK) return status;
  if (size > market.m || steps > 2 * (size_t)market.m)
    return FAIL(run->error, BERGE_REJECTED, "there are more %s than this graph can have",
                size > market.m ? "matched edges" : "steps");
  claim.size = (uint32_t)size;
  claim.steps = (uint32_t)steps;
  return berge_check_courtship(run, &market, &claim, false);
}

berge_status
berge_check_stable_matching(const berge_graph *graph, const berge_numbers *source_ranks,
                            const berge_numbers *target_ranks, const uint32_t *capacity,
                            unsigned flags, const berge_edge *edges, size_t size,
                            const berge_edge *proposal, const berge_edge *rejection, size_t steps,
                            const berge_options *options, berge_error *error)
{
  const preferences given = {graph, source_ranks, target_ranks, capacity, flags};
  const berge_stable_matching_result claim = {0, edges, 0, proposal, rejection};
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = check_outside(&run, &given, claim, size, steps);
  berge_run_end(&run, status);
  return status;
}
