/* Fork and join. Answers must not depend on the thread count, so split work into tasks by the
 * input alone, and let no task read what another writes. */
#ifndef BERGE_CORE_PARALLEL_H
#define BERGE_CORE_PARALLEL_H

#include "core/run.h"

/* The most threads that the run allows. Unless the options name a number, the first call in a run
 * asks the system, so small work should not call it. */
size_t berge_thread_count(const berge_run *run);

/* Calls task(context, i) for each i below `tasks`, on as many threads as the run allows and the
 * system grants, and returns when all are done. Tasks may report progress, but not allocate.
 * A fork costs about a tenth of a millisecond, so the calling thread does them all unless the
 * work is `large`. */
void berge_parallel(const berge_run *run, bool large, uint32_t tasks,
                    void (*task)(void *context, uint32_t i), void *context);

/* One task beside the calling thread, which meanwhile may allocate and report. Its forks get
 * one thread less. */
typedef struct berge_aside {
  void (*task)(void *context);
  void *context;
  berge_run *run;
  berge_thread thread;
  bool started;
} berge_aside;

/* Starts the task on a second thread, if the work is `large` and the run allows one. */
void berge_aside_begin(berge_aside *aside, berge_run *run, bool large, void (*task)(void *context),
                       void *context);

/* Waits for the task. If no thread took it, runs it now, provided that it is `needed`. */
void berge_aside_end(berge_aside *aside, bool needed);

enum {
  WORTH_POPULATING = 4 << 20 /* bytes */
};

typedef struct berge_extent {
  const void *array;
  size_t bytes;
} berge_extent;

/* A task that is never needed: has the pages of some arrays supplied, which takes a good part of the
 * time of filling them. Its context is a list of berge_extent that ends with one of no array. */
void berge_populate(void *extents);

#endif
