/* A run never has more threads than its options allow. */
#include "core/parallel.h"
#include "support/support.h"

#include <sched.h>

enum {
  TASKS = 2000
};

typedef struct {
  berge_thread caller;
  atomic_uint done, elsewhere;
} tally;

static void count_aside(void *context)
{
  tally *t = context;
  t->done++;
  t->elsewhere += !IS_THIS_THREAD(t->caller);
}

static void count_task(void *context, uint32_t i)
{
  (void)i;
  count_aside(context);
  sched_yield(); /* lets another thread in, if there is one */
}

static void a_task_aside_counts_as_a_thread(void **state)
{
  (void)state;
  const berge_options options = on_threads(2);
  berge_run run;
  assert_ok(berge_run_begin(&run, &options, NULL));
  tally first = {.caller = THIS_THREAD()}, second = {.caller = THIS_THREAD()},
        forked = {.caller = THIS_THREAD()};
  berge_aside aside, another;
  berge_aside_begin(&aside, &run, true, count_aside, &first);
  berge_aside_begin(&another, &run, true, count_aside, &second);
  berge_parallel(&run, true, TASKS, count_task, &forked);
  berge_aside_end(&another, true);
  berge_aside_end(&aside, true);
  require(first.done == 1 && first.elsewhere == 1);
  require(second.done == 1 && second.elsewhere == 0);
  require(forked.done == TASKS && forked.elsewhere == 0);

  berge_aside_begin(&aside, &run, true, count_aside, &second); /* the thread is free again */
  berge_aside_end(&aside, true);
  require(second.done == 2 && second.elsewhere == 1);
  berge_run_end(&run, BERGE_OK);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(a_task_aside_counts_as_a_thread)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
