#include "core/pages.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

#define HUGE_PAGE ((size_t)2 << 20)

static size_t round_up(size_t x, size_t unit)
{
  return (x + unit - 1) / unit * unit;
}

#ifdef MADV_HUGEPAGE

bool berge_pages_suit(size_t bytes)
{
#ifdef __SANITIZE_ADDRESS__ /* it can guard only what malloc gives */
  (void)bytes;
  return false;
#else
  return bytes >= HUGE_PAGE / 2;
#endif
}

void *berge_pages_map(size_t *length)
{
  /* The tail stays on small pages, unless filling its huge page adds little to the whole. */
  size_t kept = round_up(*length, HUGE_PAGE);
  if (kept - *length > *length / 8) kept = round_up(*length, (size_t)sysconf(_SC_PAGESIZE));
  char *area =
      mmap(NULL, kept + HUGE_PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (area == MAP_FAILED) return NULL;

  size_t lead = round_up((uintptr_t)area, HUGE_PAGE) - (uintptr_t)area;
  if (lead > 0) munmap(area, lead);
  munmap(area + lead + kept, HUGE_PAGE - lead);
  madvise(area + lead, kept, MADV_HUGEPAGE); /* only advice: failure changes nothing */
  *length = kept;
  return area + lead;
}

void berge_pages_unmap(void *start, size_t length)
{
  munmap(start, length);
}

#else /* without huge pages, malloc does as well */

bool berge_pages_suit(size_t bytes)
{
  (void)bytes;
  return false;
}

void *berge_pages_map(size_t *length)
{
  return calloc(1, *length);
}

void berge_pages_unmap(void *start, size_t length)
{
  (void)length;
  free(start);
}

#endif

#ifdef MADV_POPULATE_WRITE

bool berge_pages_can_be_supplied(void)
{
  return true;
}

void berge_pages_supply(const void *start, size_t bytes)
{
  size_t lead = (uintptr_t)start % (size_t)sysconf(_SC_PAGESIZE);
  madvise((char *)start - lead, lead + bytes, MADV_POPULATE_WRITE);
}

#else

bool berge_pages_can_be_supplied(void)
{
  return false;
}

void berge_pages_supply(const void *start, size_t bytes)
{
  (void)start, (void)bytes;
}

#endif

/* A request holds a lock that mapping needs too, so each is for one huge page. */
void berge_pages_populate(const void *array, size_t bytes)
{
  for (size_t at = round_up((uintptr_t)array, HUGE_PAGE) - (uintptr_t)array;
       at + HUGE_PAGE <= bytes; at += HUGE_PAGE)
    berge_pages_supply((const char *)array + at, HUGE_PAGE);
}
