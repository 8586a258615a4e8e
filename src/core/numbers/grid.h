/* From numerals and doubles to a set on one grid. */
#ifndef BERGE_CORE_NUMBERS_GRID_H
#define BERGE_CORE_NUMBERS_GRID_H

#include "core/numbers/set.h"

/* Indices stay below BERGE_NONE. */
#define MOST_NUMBERS ((size_t)UINT32_MAX)

/* `count` numerals, of which those from `stored` on are zero. */
typedef struct {
  uint32_t count, stored;
  unsigned flags;
  const int64_t *digits;
  const numeral_scale *scale; /* or NULL: all have `exponent` */
  int32_t exponent;
  const int8_t *side; /* or NULL; for the units of a rounded set, as berge_numbers_side */
} numeral_list;

/* Fills a zeroed set with these numerals, in arrays of the run's result. */
berge_status berge_numerals_on_grid(berge_run *run, const numeral_list *list, number_set *set);

/* The same for doubles, many times faster, but for the rare arrays that it leaves to the numerals:
 * then set->numbers.units stays NULL. */
berge_status berge_doubles_on_grid(berge_run *run, const double *values, uint32_t count,
                                   unsigned flags, number_set *set);

typedef struct {
  int64_t units;
  int8_t side; /* as berge_numbers_side */
} grid_point;

/* The nearest point to a finite x that has at most UNIT_DIGITS digits on the grid. */
grid_point berge_nearest_point(numeral x, int32_t grid);

/* Rounds doubles to a grid on which they have at most UNIT_DIGITS digits. */
void berge_round_doubles(const double *values, uint32_t count, int32_t grid, int64_t *units);

/* The same for the finite numbers of a rounded set that knows them as given, and a finer grid. */
void berge_given_on_grid(const berge_numbers *numbers, int32_t grid, int64_t *units);

/* Whether a set with these flags may hold an infinity of that sign. */
static inline bool allows_infinity(unsigned flags, bool negative)
{
  if (flags & BERGE_NUMBERS_CAPACITIES) return !negative;
  return (flags & BERGE_NUMBERS_WIDE) && !(flags & BERGE_NUMBERS_OF_NODES);
}

/* A failure at number `index` of a set with these flags. */
#define FAIL_AT_NUMBER(error, code, flags, index, ...)                                             \
  FAIL_AT(error, code, (flags)&BERGE_NUMBERS_OF_NODES ? (uint32_t)(index) : BERGE_NONE,            \
          (flags)&BERGE_NUMBERS_OF_NODES ? BERGE_NONE : (uint32_t)(index), __VA_ARGS__)

#endif
