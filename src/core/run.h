/* One call into the library: its options, its scratch memory, its result and its error.
 *
 *   berge_run run;
 *   berge_status status = berge_run_begin(&run, options, error);
 *   if (status == BERGE_OK) status = work(&run, graph);
 *   *result = berge_run_end(&run, status);
 *   return status;
 *
 * Code in between frees nothing on failure, and may return a bare BERGE_NO_MEMORY or
 * BERGE_CANCELLED: berge_run_end cleans up and words those two. Calls that solve a problem go
 * through core/driver.h, which does these steps. */
#ifndef BERGE_CORE_RUN_H
#define BERGE_CORE_RUN_H

#include "core/arena.h"
#include "core/error.h"
#include "core/system/threads.h"

#include <stdatomic.h>

typedef struct berge_run {
  berge_options options; /* the caller's, with defaults for the fields it does not know */
  berge_error *error;    /* may be NULL */
  berge_arena scratch;   /* freed at the end of each stage */
  berge_arena witness;   /* what the solver leaves for the checker, beyond the result */
  void *result;
  berge_outcome outcome;
  berge_stage stage;
  berge_thread caller;
  atomic_bool cancelled;
  _Atomic uint32_t processors; /* 0 until berge_thread_count first needs to know */
  uint32_t asides;             /* tasks that hold a thread of their own: see parallel.h */
} berge_run;

berge_status berge_run_begin(berge_run *run, const berge_options *options, berge_error *error);

/* Frees the scratch memory. Returns the result if `status` is BERGE_OK; else frees it too. */
void *berge_run_end(berge_run *run, berge_status status);

/* Creates the run's result, a zeroed object, or returns NULL. */
void *berge_run_result(berge_run *run, size_t size);

/* Whether any allocation of scratch or result has failed. */
bool berge_run_failed(const berge_run *run);

#define SCRATCH_ARRAY(run, type, count) ARENA_ARRAY(&(run)->scratch, type, count)
#define SCRATCH_ZEROED(run, type, count) ARENA_ZEROED(&(run)->scratch, type, count)
#define RESULT_ARRAY(run, type, count) ARENA_ARRAY(berge_object_arena((run)->result), type, count)
#define RESULT_ZEROED(run, type, count) ARENA_ZEROED(berge_object_arena((run)->result), type, count)

static inline void release_arrays(berge_run *run, const void *const *arrays)
{
  for (; *arrays; arrays++) berge_arena_release(&run->scratch, *arrays);
}

/* Frees scratch arrays that the next step has no use for. */
#define RELEASE(run, ...) release_arrays(run, (const void *const[]){__VA_ARGS__, NULL})

/* Reports progress, if this is the calling thread. Returns false once the caller has cancelled.
 * A solver reports as it begins, and then every few milliseconds of work. */
bool berge_run_report(berge_run *run, uint64_t done, uint64_t total);

/* Spaces out a solver's reports. It adds to `steps` as it works, and calls pace_report often. */
typedef struct berge_pace {
  uint64_t steps, next_report;
} berge_pace;

enum {
  STEPS_PER_REPORT = 1 << 17 /* edges scanned, or the like: about a millisecond of work */
};

/* Reports `done` of `total` if it is time to. Returns false if the caller cancels. */
static inline bool pace_report(berge_run *run, berge_pace *pace, uint64_t done, uint64_t total)
{
  if (pace->steps < pace->next_report) return true;
  pace->next_report = pace->steps + STEPS_PER_REPORT;
  return berge_run_report(run, done, total);
}

/* Counts more steps and reports them, for a solver that has no better measure of its progress. */
static inline bool pace_steps(berge_run *run, berge_pace *pace, uint64_t steps)
{
  pace->steps += steps;
  return pace_report(run, pace, pace->steps, 0);
}

/* Ends the solving stage: frees all scratch memory, and reports that checking begins.
 * Returns false if the caller cancels. */
bool berge_run_begin_check(berge_run *run);

/* The status of a solver whose own answer got `verdict` from the checker: a rejection becomes
 * BERGE_INTERNAL. */
berge_status berge_run_own_verdict(berge_run *run, berge_status verdict);

#endif
