#include "core/run.h"

#include "core/arguments.h"

berge_status berge_run_begin(berge_run *run, const berge_options *options, berge_error *error)
{
  *run = (berge_run){.error = error, .caller = THIS_THREAD()};
  const berge_status status = berge_copy_options(options, &run->options, error);
  if (status == BERGE_OK) run->scratch = run->witness = berge_arena_make(run->options.allocator);
  return status;
}

void *berge_run_end(berge_run *run, berge_status status)
{
  berge_arena_clear(&run->scratch);
  berge_arena_clear(&run->witness);
  if (status == BERGE_OK) return run->result;
  berge_free(run->result);
  if (status == BERGE_NO_MEMORY) (void)FAIL_NO_MEMORY(run->error);
  if (status == BERGE_CANCELLED) (void)FAIL(run->error, status, "cancelled");
  return NULL;
}

void *berge_run_result(berge_run *run, size_t size)
{
  run->result = berge_object_new(&run->scratch.allocator, size);
  return run->result;
}

bool berge_run_failed(const berge_run *run)
{
  return run->scratch.failed || run->witness.failed ||
         (run->result && berge_object_arena(run->result)->failed);
}

bool berge_run_report(berge_run *run, uint64_t done, uint64_t total)
{
  if (!run->options.progress) return true;
  berge_progress progress = {.stage = run->stage, .done = done, .total = total};
  if (!run->cancelled && IS_THIS_THREAD(run->caller))
    run->cancelled = !run->options.progress(run->options.progress_context, &progress);
  return !run->cancelled;
}

bool berge_run_begin_check(berge_run *run)
{
  berge_arena_clear(&run->scratch);
  run->stage = BERGE_STAGE_CHECK;
  return berge_run_report(run, 0, 0);
}

berge_status berge_run_own_verdict(berge_run *run, berge_status verdict)
{
  if (verdict != BERGE_REJECTED) return verdict;
  berge_error *error = run->error;
  if (!error) return BERGE_INTERNAL;
  return FAIL_AT(error, BERGE_INTERNAL, error->node, error->edge,
                 "a fault in Berge: the checker rejected the solver's answer: %s", error->cause);
}
