/* The shortest decimal of a double or a float, in exact integer arithmetic.
 *
 * The reals that read back as x form an interval. Scale it by a power of ten so that it holds a few
 * integers, then drop digits for as long as it still holds one. */
#include "core/numbers/numeral.h"

#include <float.h>
#include <string.h>

enum {
  LIMBS = 14,      /* 2^56 * 5^324 has 809 bits */
  WORD_FIVES = 27, /* the greatest power of five in 64 bits */
  STEP = 19        /* powers of five are applied this many at a time */
};

static uint64_t power_of_five(int k)
{
  return berge_power_of_ten[k] >> k;
}

/* The integer part of a positive real, and whether that is all of it. */
typedef struct {
  uint64_t floor;
  bool exact;
} scaled;

/* w * 5^fives / 2^halvings. */
static scaled scale_up(uint64_t w, int fives, int halvings)
{
  uint64_t limb[LIMBS];
  int used = 1;
  limb[0] = w;
  for (; fives > 0; fives -= STEP) {
    uint64_t factor = power_of_five(fives < STEP ? fives : STEP), carry = 0;
    for (int i = 0; i < used; i++) {
      berge_unsigned_wide product = (berge_unsigned_wide)limb[i] * factor + carry;
      limb[i] = (uint64_t)product;
      carry = (uint64_t)(product >> 64);
    }
    if (carry) limb[used++] = carry;
  }
  int at = halvings / 64;
  berge_unsigned_wide top = at + 1 < used ? limb[at + 1] : 0;
  top = top << 64 | (at < used ? limb[at] : 0);
  return (scaled){(uint64_t)(top >> halvings % 64), __builtin_ctzll(w) >= halvings};
}

/* w * 2^doublings / 5^fives. */
static scaled scale_down(uint64_t w, int doublings, int fives)
{
  uint64_t limb[LIMBS] = {0};
  int top = doublings / 64 + 1;
  berge_unsigned_wide shifted = (berge_unsigned_wide)w << doublings % 64;
  limb[top] = (uint64_t)(shifted >> 64);
  limb[top - 1] = (uint64_t)shifted;
  bool exact = true;
  for (; fives > 0; fives -= STEP) {
    uint64_t divisor = power_of_five(fives < STEP ? fives : STEP), remainder = 0;
    for (int i = top; i >= 0; i--) {
      berge_unsigned_wide dividend = (berge_unsigned_wide)remainder << 64 | limb[i];
      limb[i] = (uint64_t)(dividend / divisor);
      remainder = (uint64_t)dividend - limb[i] * divisor;
    }
    exact = exact && remainder == 0;
  }
  return (scaled){limb[0], exact};
}

/* w * 2^binary * 10^decimal, which must be below 2^64; if decimal < 0, binary >= -decimal. */
static inline scaled scale(uint64_t w, int binary, int decimal)
{
  int twos = binary + decimal;
  if (decimal >= 0 && decimal <= WORD_FIVES && twos < 0) { /* numbers of everyday size */
    uint64_t factor = power_of_five(decimal / 2) * power_of_five(decimal - decimal / 2);
    return (scaled){(uint64_t)((berge_unsigned_wide)w * factor >> -twos),
                    __builtin_ctzll(w) >= -twos};
  }
  if (decimal < 0) return scale_down(w, twos, -decimal);
  return twos < 0 ? scale_up(w, decimal, -twos) : scale_up(w << twos, decimal, 0);
}

/* floor(e * log10(2)), for |e| <= 1650. */
static int decimal_places(int e)
{
  return e >= 0 ? e * 78913 / 262144 : -(-e * 78913 / 262144) - 1;
}

/* The integers low..high, which are those of the scaled interval over 10^dropped. */
typedef struct {
  uint64_t low, high;
  int dropped;
} candidates;

static inline void drop_digits(candidates *c, int digits, uint64_t power)
{
  uint64_t low = (c->low + power - 1) / power, high = c->high / power;
  if (low <= high) *c = (candidates){low, high, c->dropped + digits};
}

/* For f * 2^e, whose neighbours are 2^e away, or the lower one half that if `narrow`. */
static numeral shortest(uint64_t f, int e, bool narrow)
{
  int decimal = -decimal_places(e - 1); /* 2 <= 2^e * 10^decimal < 20 */
  bool closed = f % 2 == 0;             /* a tie reads back as the even neighbour */
  scaled low = scale(4 * f - (narrow ? 1 : 2), e - 2, decimal);
  scaled high = scale(4 * f + 2, e - 2, decimal);
  scaled twice = scale(8 * f, e - 2, decimal);
  candidates c = {low.floor + !(low.exact && closed), high.floor - (high.exact && !closed), 0};
  if (c.high / 100 * 100 >= c.low) { /* a computed number can seldom drop two */
    drop_digits(&c, 16, UINT64_C(10000000000000000));
    drop_digits(&c, 8, 100000000);
    drop_digits(&c, 4, 10000);
    drop_digits(&c, 2, 100);
  }
  drop_digits(&c, 1, 10);

  /* The candidate nearest to the number. No branch here depends on the digits, which are as good as
   * random. There are several candidates only if at most one digit was dropped. */
  const uint64_t power = c.dropped == 0 ? 1 : 10, raised = twice.floor + power;
  uint64_t digits = c.dropped == 0 ? raised / 2 : raised / 20;
  digits -= digits & twice.exact & (digits * 2 * power == raised);
  digits = digits < c.low ? c.low : digits;
  digits = digits > c.high ? c.high : digits;
  return (numeral){(int64_t)digits, c.dropped - decimal, false};
}

/* For the bits of a binary format, without the sign. */
static inline numeral shortest_of_bits(uint64_t bits, int fraction_bits, int least_exponent,
                                       bool negative)
{
  const uint64_t one = UINT64_C(1) << fraction_bits, fraction = bits % one;
  const int biased = (int)(bits >> fraction_bits);
  numeral result = biased == 0 ? shortest(fraction, least_exponent, false)
                               : shortest(one + fraction, least_exponent + biased - 1,
                                          fraction == 0 && biased > 1);
  if (negative) result.digits = -result.digits;
  return result;
}

numeral berge_shortest_numeral(double x)
{
  if (x > -0x1p53 && x < 0x1p53 && x == (double)(int64_t)x) return (numeral){(int64_t)x, 0, false};
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  return shortest_of_bits(bits & INT64_MAX, DBL_MANT_DIG - 1, DBL_MIN_EXP - DBL_MANT_DIG, x < 0);
}

/* As `shortest`, for numbers of everyday size whose interval has no integer at an end, nor a tie at
 * its middle. It is under 20 wide, so it holds at most one multiple of 100. */
numeral berge_padded_numeral(double x)
{
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  const uint64_t one = UINT64_C(1) << (DBL_MANT_DIG - 1), f = one + bits % one;
  const int e = (int)((bits & INT64_MAX) / one) + DBL_MIN_EXP - DBL_MANT_DIG - 1;
  const int decimal = -decimal_places(e - 1), halvings = -e - decimal;
  if (decimal < 0 || decimal > WORD_FIVES || f == one || __builtin_ctzll(f) + 1 >= halvings)
    return berge_shortest_numeral(x);

  const uint64_t factor = power_of_five(decimal / 2) * power_of_five(decimal - decimal / 2);
  const berge_unsigned_wide middle = (berge_unsigned_wide)(2 * f) * factor;
  const uint64_t below = (uint64_t)((middle - factor) >> (halvings + 1));
  const uint64_t high = (uint64_t)((middle + factor) >> (halvings + 1));
  const uint64_t twice = (uint64_t)(middle >> halvings);
  /* The interval is symmetric, so if it holds a multiple of 10, it holds the nearest. */
  const uint64_t hundreds = high / 100 * 100, tens = (twice + 10) / 20 * 10, ones = (twice + 1) / 2;
  const uint64_t has_hundreds = -(uint64_t)(hundreds > below);
  const uint64_t has_tens = -(uint64_t)(high / 10 * 10 > below);
  const uint64_t digits =
      (hundreds & has_hundreds) | (((tens & has_tens) | (ones & ~has_tens)) & ~has_hundreds);
  return (numeral){x < 0 ? -(int64_t)digits : (int64_t)digits, -decimal, false};
}

numeral berge_shortest_float_numeral(float x)
{
  if (x > -0x1p24F && x < 0x1p24F && x == (float)(int32_t)x) return (numeral){(int32_t)x, 0, false};
  uint32_t bits;
  memcpy(&bits, &x, sizeof bits);
  return shortest_of_bits(bits & INT32_MAX, FLT_MANT_DIG - 1, FLT_MIN_EXP - FLT_MANT_DIG, x < 0);
}
