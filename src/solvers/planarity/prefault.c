#include "solvers/planarity/prefault.h"

#include "core/pages.h"
#include "core/parallel.h"

enum {
  LEAST_BYTES = 8 << 20,
  PARTS = 32
};

bool berge_prefault_suits(const berge_run *run, size_t bytes)
{
  return berge_pages_can_be_supplied() && bytes >= LEAST_BYTES && !run->options.allocator &&
         berge_thread_count(run) > 1;
}

static void populate(const memory_region *r, size_t part)
{
  size_t length = r->bytes / PARTS;
  if (length == 0) return;
  const char *start = (const char *)r->start + (r->downward ? PARTS - 1 - part : part) * length;
  berge_pages_supply(start, length);
}

static void *populate_all(void *argument)
{
  prefaulter *p = argument;
  for (size_t part = 0; part < PARTS && !p->stop; part++)
    for (size_t i = 0; i < p->together; i++) populate(&p->region[i], part);
  for (size_t i = p->together; i < MOST_REGIONS; i++)
    for (size_t part = 0; part < PARTS && !p->stop; part++) populate(&p->region[i], part);
  return NULL;
}

void berge_prefault_start(prefaulter *p)
{
  p->stop = false;
  p->running = THREAD_START(&p->thread, populate_all, p);
}

void berge_prefault_stop(prefaulter *p)
{
  if (!p->running) return;
  p->stop = true;
  THREAD_JOIN(p->thread);
  p->running = false;
}
