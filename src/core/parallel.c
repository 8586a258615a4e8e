#include "core/parallel.h"

#include "core/pages.h"
#include "core/system/processors.h"

#include <stdatomic.h>

enum {
  MAX_THREADS = 16
};

typedef struct {
  void (*task)(void *context, uint32_t i);
  void *context;
  uint32_t tasks;
  atomic_uint_fast64_t next;
} task_list;

static void *work_through(void *argument)
{
  task_list *list = argument;
  for (uint64_t i; (i = atomic_fetch_add(&list->next, 1)) < list->tasks;)
    list->task(list->context, (uint32_t)i);
  return NULL;
}

size_t berge_thread_count(const berge_run *run)
{
  if (run->options.threads) return run->options.threads;
  if (run->processors == 0) ((berge_run *)run)->processors = berge_processors();
  return run->processors;
}

/* Counts the calling thread, and none that is busy with a task aside. */
static size_t threads_for(const berge_run *run, bool large)
{
  return large ? berge_thread_count(run) - run->asides : 1;
}

void berge_parallel(const berge_run *run, bool large, uint32_t tasks,
                    void (*task)(void *context, uint32_t i), void *context)
{
  size_t threads = threads_for(run, large && tasks > 1);
  if (threads > tasks) threads = tasks;
  if (threads > MAX_THREADS) threads = MAX_THREADS;

  task_list list = {.task = task, .context = context, .tasks = tasks};
  berge_thread helper[MAX_THREADS];
  size_t helpers = 0;
  while (helpers + 1 < threads && THREAD_START(&helper[helpers], work_through, &list)) helpers++;
  work_through(&list);
  while (helpers > 0) THREAD_JOIN(helper[--helpers]);
}

static void *work_aside(void *argument)
{
  const berge_aside *aside = argument;
  aside->task(aside->context);
  return NULL;
}

void berge_aside_begin(berge_aside *aside, berge_run *run, bool large, void (*task)(void *context),
                       void *context)
{
  *aside = (berge_aside){.task = task, .context = context, .run = run};
  aside->started = threads_for(run, large) > 1 && THREAD_START(&aside->thread, work_aside, aside);
  run->asides += aside->started;
}

void berge_aside_end(berge_aside *aside, bool needed)
{
  if (aside->started) {
    THREAD_JOIN(aside->thread);
    aside->run->asides--;
  } else if (needed) {
    aside->task(aside->context);
  }
}

void berge_populate(void *extents)
{
  for (const berge_extent *e = extents; e->array; e++) berge_pages_populate(e->array, e->bytes);
}
