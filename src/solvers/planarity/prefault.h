/* On a large graph a quarter of the time goes to the system clearing fresh pages. A second thread
 * can ask for them ahead of the search. It reads and writes nothing, so it changes no answer. */
#ifndef BERGE_SOLVERS_PLANARITY_PREFAULT_H
#define BERGE_SOLVERS_PLANARITY_PREFAULT_H

#include "core/run.h"

#include <stdatomic.h>

enum {
  MOST_REGIONS = 8
};

typedef struct {
  const void *start;
  size_t bytes;
  bool downward; /* it is used from its end */
} memory_region;

typedef struct {
  /* The first `together` regions are filled side by side, and the others after them. */
  memory_region region[MOST_REGIONS];
  size_t together;
  bool running;
  atomic_bool stop;
  berge_thread thread;
} prefaulter;

/* Whether the system, the options and the size of the work make it worthwhile. */
bool berge_prefault_suits(const berge_run *run, size_t bytes);

/* Starts the thread, if the system grants one. */
void berge_prefault_start(prefaulter *p);

/* Ends it, if it runs. The regions must stay allocated until then. */
void berge_prefault_stop(prefaulter *p);

#endif
