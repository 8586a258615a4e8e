/* Numbers of a fixed length, for solvers that only add, subtract and compare. See amount.h.
 *
 * A number is `width` words of 18 digits, the lowest first. The last word carries the sign, and the
 * others are never negative. Its unit is the place `low` of a berge_long. */
#ifndef BERGE_CORE_NUMBERS_LIMBS_H
#define BERGE_CORE_NUMBERS_LIMBS_H

#include "core/numbers/long.h"

#define WORD_BASE INT64_C(1000000000000000000)

/* The widths for which the solvers are compiled. The last holds any numbers that a set keeps. */
#define FEW_WORDS 4
#define MORE_WORDS 24
#define MOST_WORDS 176

/* Where a solver finds its weights: on the grid in `units`, or else in `given`. */
typedef struct {
  const int64_t *units;
  const berge_long *given;
  int32_t low;
  uint32_t width; /* 1 on the grid */
} weight_source;

/* The source for `count` numbers, with a width that holds any sum of them. If there is a ceiling,
 * which is such a sum, the width need only hold sums of numbers up to that; larger ones may become
 * ample. */
weight_source berge_source_of(const berge_long *given, uint32_t count, const berge_long *ceiling);

static inline void negate_words(uint32_t width, int64_t *word)
{
  for (uint32_t k = 0, borrow = 0; k < width; k++) {
    word[k] = -word[k] - borrow;
    borrow = word[k] < 0 && k + 1 < width;
    if (borrow) word[k] += WORD_BASE;
  }
}

/* Writes x, which has no limb below `low`. If it needs the last word, it becomes an ample number,
 * which is above every sum of those that do not. */
static inline void words_of_long(berge_long x, int32_t low, uint32_t width, int64_t *word)
{
  for (uint32_t k = 0; k < width; k++) word[k] = 0;
  if (x.count > 0 && x.low + x.count - low > 2 * ((int32_t)width - 1)) {
    word[width - 1] = WORD_BASE;
    return;
  }
  for (int32_t i = 0, at = x.low - low; i < x.count; i++, at++)
    word[at / 2] += (int64_t)x.limb[i] * (at % 2 ? BERGE_LIMB_BASE : 1);
  if (x.negative) negate_words(width, word);
}

/* Adds a number to a running sum. */
void berge_sum_add_words(long_sum *sum, const weight_source *source, const int64_t *word);

#endif
