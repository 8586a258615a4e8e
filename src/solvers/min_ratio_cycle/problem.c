#include "solvers/min_ratio_cycle/problem.h"

#include "core/goal.h"
#include "solvers/wide/call.h"

#include <inttypes.h>

static berge_status vet_times(const berge_numbers *times, uint32_t m, berge_error *error)
{
  if (times->count != m)
    return FAIL(error, BERGE_INVALID, "there are %" PRIu32 " times for %" PRIu32 " edges",
                times->count, m);
  if (times->infinities == 0 && times->least >= (times->exact ? 0 : 1)) return BERGE_OK;
  for (berge_edge e = 0; e < m; e++) {
    const int64_t units = times->units[e];
    if (!is_finite_units(units))
      return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, e,
                     "a time is infinite or absent; only a weight can remove its edge");
    if (units < 0 || (units == 0 && berge_numbers_side(times, e) < 0))
      return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, e, "a time is negative");
  }
  return BERGE_OK;
}

berge_status berge_ratio_vet(berge_run *run, ratio_problem *p)
{
  if (!p->graph) return FAIL_NULL(run->error);
  const uint32_t m = p->graph->m;
  berge_status status = read_goal(p->flags, false, 0, 0, &p->maximize, run->error);
  if (status == BERGE_OK) status = berge_require_avoidable(p->weights, m, p->maximize, run->error);
  if (status == BERGE_OK && p->times) status = vet_times(p->times, m, run->error);
  if (status != BERGE_OK) return status;
  p->weight = berge_units_or_ones(run, p->weights, m);
  return p->weight ? BERGE_OK : BERGE_NO_MEMORY;
}
