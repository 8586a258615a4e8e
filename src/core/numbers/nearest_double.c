/* 10^e is 5^e * 2^e. The digits are multiplied or divided by the fives as a long integer, which
 * yields the first 64 bits of the value and whether any bit follows them. That decides the rounding. */
#include "core/numbers/nearest_double.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
  LEAST_EXPONENT = -363, /* below it, even 39 digits make less than half of the least double */
  WORD_FIVES = 27,       /* 5^27 < 2^63 */
  MOST_WORDS = -LEAST_EXPONENT / WORD_FIVES + 4,
  LEAST_TWOS = DBL_MIN_EXP - DBL_MANT_DIG, /* the least double is 2^LEAST_TWOS */
  MOST_TWOS = DBL_MAX_EXP - DBL_MANT_DIG
};

typedef struct {
  uint64_t word[MOST_WORDS]; /* the lowest first */
  int count;
  bool cut; /* a fraction has been dropped */
} natural;

static void multiply(natural *x, uint64_t factor)
{
  berge_unsigned_wide carry = 0;
  for (int i = 0; i < x->count; i++, carry >>= 64) {
    carry += (berge_unsigned_wide)x->word[i] * factor;
    x->word[i] = (uint64_t)carry;
  }
  x->word[x->count++] = (uint64_t)carry;
}

static void divide(natural *x, uint64_t divisor)
{
  uint64_t rest = 0;
  for (int i = x->count; i-- > 0;) {
    const berge_unsigned_wide part = (berge_unsigned_wide)rest << 64 | x->word[i];
    x->word[i] = (uint64_t)(part / divisor);
    rest = (uint64_t)part - x->word[i] * divisor;
  }
  x->cut |= rest != 0;
}

/* Rounds head * 2^twos, plus a little if `more`. The top bit of `head` is set. */
static double round_bits(uint64_t head, int twos, bool more)
{
  const int spare = 64 - DBL_MANT_DIG;
  const int dropped = twos + spare < LEAST_TWOS ? LEAST_TWOS - twos : spare;
  if (dropped > 64) return 0;
  if (twos + dropped > MOST_TWOS) return INFINITY;
  const uint64_t half = UINT64_C(1) << (dropped - 1), kept = head >> (dropped - 1) >> 1;
  const bool up = head & half && (more || head & (half - 1) || kept % 2 == 1);
  /* The leading bit of `kept`, and any carry, add to the field of the exponent, as they should. */
  const uint64_t bits = ((uint64_t)(twos + dropped - LEAST_TWOS) << (DBL_MANT_DIG - 1)) + kept + up;
  double rounded;
  memcpy(&rounded, &bits, sizeof rounded);
  return rounded;
}

double berge_nearest_double(berge_unsigned_wide digits, int32_t exponent)
{
  if (exponent < LEAST_EXPONENT) return 0;
  if (exponent > DBL_MAX_10_EXP) return INFINITY;
  /* There are so many words after the point that two words are left after all the divisions. */
  const int after_point = exponent < 0 ? -exponent / WORD_FIVES + 2 : 1;
  natural x = {.count = after_point + 2};
  x.word[after_point] = (uint64_t)digits;
  x.word[after_point + 1] = (uint64_t)(digits >> 64);
  for (int fives = exponent < 0 ? -exponent : exponent; fives > 0; fives -= WORD_FIVES) {
    uint64_t power = 1;
    for (int i = 0; i < fives && i < WORD_FIVES; i++) power *= 5;
    (exponent < 0 ? divide : multiply)(&x, power);
  }

  int top = x.count - 1;
  while (top > 1 && x.word[top] == 0) top--;
  const int zeros = __builtin_clzll(x.word[top]);
  const berge_unsigned_wide first = ((berge_unsigned_wide)x.word[top] << 64 | x.word[top - 1])
                                    << zeros;
  bool more = x.cut || (uint64_t)first != 0;
  for (int i = 0; i < top - 1; i++) more |= x.word[i] != 0;
  return round_bits((uint64_t)(first >> 64), 64 * (top - after_point) - zeros + exponent, more);
}
