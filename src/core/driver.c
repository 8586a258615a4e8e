#include "core/driver.h"

#include <string.h>

void berge_offer_to_test_hook(const char *method, void *result)
{
#ifdef BERGE_TEST_HOOK
  berge_test_hook(method, result);
#else
  (void)method;
  (void)result;
#endif
}

static berge_status solve_and_check(berge_run *run, const berge_method *method, void *job)
{
  if (!berge_run_result(run, method->result_size)) return BERGE_NO_MEMORY;
  berge_status status = method->solve(run, job);
  if (status != BERGE_OK) return status;
  berge_offer_to_test_hook(method->name, run->result);
  if (!berge_run_begin_check(run)) return BERGE_CANCELLED;
  status = berge_run_own_verdict(run, method->check(run, job));
  *berge_object_outcome(run->result) = run->outcome;
  return status;
}

berge_status berge_drive(const berge_method *method, void *job, const berge_options *options,
                         void *result, berge_error *error)
{
  if (!result) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = solve_and_check(&run, method, job);
  void *accepted = berge_run_end(&run, status);
  memcpy(result, &accepted, sizeof accepted);
  return status;
}

berge_outcome berge_outcome_of(const void *result)
{
  return *berge_object_outcome(result);
}

bool berge_result_holds(const berge_run *run, const void *array, size_t count, size_t size)
{
  return count == 0 || count <= berge_arena_room(berge_object_arena(run->result), array) / size;
}

static bool report_as_solving(void *context, const berge_progress *progress)
{
  return berge_run_report(context, progress->done, 0);
}

berge_options berge_inner_options(berge_run *run)
{
  berge_options options = run->options;
  options.progress = report_as_solving;
  options.progress_context = run;
  return options;
}
