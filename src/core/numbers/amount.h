/* The type `amount`, for a solver that is written once and compiled for several lengths of number.
 * It is an int64_t, unless WORDS is defined as one of the widths in limbs.h before this is
 * included. Either way, its bytes are those of that many int64_t. */
#ifndef BERGE_CORE_NUMBERS_AMOUNT_H
#define BERGE_CORE_NUMBERS_AMOUNT_H

#include "core/numbers/limbs.h"

#ifndef WORDS

typedef int64_t amount;

/* Far above any number of a set; and one of those can still be added to it. */
#define AMPLE (INT64_C(1) << 62)

static inline amount plus(amount a, amount b)
{
  return a + b;
}

static inline amount minus(amount a, amount b)
{
  return a - b;
}

static inline bool less(amount a, amount b)
{
  return a < b;
}

static inline amount amount_at(const weight_source *source, uint32_t i)
{
  return source->units[i];
}

#else

typedef struct {
  int64_t word[WORDS];
} amount;

#define AMPLE ((amount){.word[WORDS - 1] = WORD_BASE})

static inline amount plus(amount a, amount b)
{
  int64_t carry = 0;
  for (int k = 0; k < WORDS; k++) {
    a.word[k] += b.word[k] + carry;
    carry = k + 1 < WORDS && a.word[k] >= WORD_BASE;
    a.word[k] -= carry * WORD_BASE;
  }
  return a;
}

static inline amount minus(amount a, amount b)
{
  int64_t borrow = 0;
  for (int k = 0; k < WORDS; k++) {
    a.word[k] -= b.word[k] + borrow;
    borrow = k + 1 < WORDS && a.word[k] < 0;
    a.word[k] += borrow * WORD_BASE;
  }
  return a;
}

static inline bool less(amount a, amount b)
{
  int k = WORDS - 1;
  while (k > 0 && a.word[k] == b.word[k]) k--;
  return a.word[k] < b.word[k];
}

static inline amount amount_at(const weight_source *source, uint32_t i)
{
  amount a;
  words_of_long(source->given[i], source->low, WORDS, a.word);
  return a;
}

#endif

#define NOTHING ((amount){0})

static inline bool is_positive(amount a)
{
  return less(NOTHING, a);
}

static inline amount least_of(amount a, amount b)
{
  return less(b, a) ? b : a;
}

#endif
