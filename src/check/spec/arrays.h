/* Specification: arrays. */
#ifndef BERGE_CHECK_SPEC_ARRAYS_H
#define BERGE_CHECK_SPEC_ARRAYS_H

#include <stdint.h>

/* For contracts only. An input is READABLE: it exists and has been written, with any values.
 * Scratch is WRITABLE: it exists, and may be uninitialised. */
/* clang-format off */
#define SPAN(a, count) ((a) + (0 .. (count) - 1))
#define WRITTEN(a, count) (\forall integer i_; 0 <= i_ < (count) ==> \initialized((a) + i_))
#define READABLE(a, count) (\valid_read(SPAN(a, count)) && WRITTEN(a, count))
#define WRITABLE(a, count) \valid(SPAN(a, count))

/* All that was initialised on entry still is. WP forgets this across a loop or a call that
 * writes to an array, so such loops and functions state it. The sign of the bytes is spelt out
 * so that the formula is the same on every platform. */
#define STILL_WRITTEN \
  (\forall signed char *p_; \at(\initialized(p_), Pre) ==> \initialized(p_))
/* clang-format on */

/*@ predicate all_below{L}(uint32_t *a, integer count, integer limit) =
      \forall integer i; 0 <= i < count ==> a[i] < limit; */

#endif
