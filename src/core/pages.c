#include "core/pages.h"

#include <stdint.h>
#include <sys/mman.h>
#include <unistd.h>

#define HUGE_PAGE ((size_t)2 << 20)

bool berge_pages_suit(size_t bytes)
{
#if defined(MADV_HUGEPAGE) && !defined(__SANITIZE_ADDRESS__)
  return bytes >= HUGE_PAGE / 2;
#else /* no huge pages, or a sanitizer that can guard only what malloc gives */
  (void)bytes;
  return false;
#endif
}

static size_t round_up(size_t x, size_t unit)
{
  return (x + unit - 1) / unit * unit;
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
#ifdef MADV_HUGEPAGE
  madvise(area + lead, kept, MADV_HUGEPAGE); /* only advice: failure changes nothing */
#endif
  *length = kept;
  return area + lead;
}

void berge_pages_unmap(void *start, size_t length)
{
  munmap(start, length);
}

/* A call holds a lock that mapping needs too, so each is for one huge page. */
void berge_pages_populate(const void *array, size_t bytes)
{
#ifdef MADV_POPULATE_WRITE
  for (size_t at = round_up((uintptr_t)array, HUGE_PAGE) - (uintptr_t)array;
       at + HUGE_PAGE <= bytes; at += HUGE_PAGE)
    madvise((char *)array + at, HUGE_PAGE, MADV_POPULATE_WRITE);
#else
  (void)array, (void)bytes;
#endif
}
