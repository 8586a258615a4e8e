/* All of this is done in integers, because `long double` is another type on each kind of machine. */
#include "files/text/hex_float.h"

#include <float.h>
#include <stdio.h>

enum {
  EXTENDED_BITS = 64, /* the significant bits of x86's long double */
  MOST_TEXT = 40,
  MOST_POWER = DBL_MAX_EXP + 2 * DBL_MANT_DIG,
  LEAST_DOUBLE_EXPONENT = DBL_MIN_EXP - DBL_MANT_DIG,
  /* The exponent is within MOST_POWER + 4 * MOST_TEXT + EXTENDED_BITS + 2 of zero. Each factor of 2 or
   * 5 adds less than a digit to the 21 that four times a significand can have. */
  MOST_DIGITS = MOST_POWER + 4 * MOST_TEXT + EXTENDED_BITS + 32
};

/* The number ±significand * 2^exponent. */
typedef struct binary {
  bool negative;
  uint64_t significand;
  int exponent;
} binary;

static bool drop_minus(span *text)
{
  bool negative = span_starts(*text, "-");
  if (negative || span_starts(*text, "+")) *text = span_after(*text, 1);
  return negative;
}

/* Reads a float of up to 64 significant bits. */
static bool parse(span text, binary *value)
{
  bool negative = drop_minus(&text), after_point = false;
  if (text.length < 5 || text.length > MOST_TEXT || !span_starts(text, "0x")) return false;
  uint64_t significand = 0, power;
  int places = 0, digits = 0;
  size_t i = 2;
  for (; i < text.length && lower_case(text.text[i]) != 'p'; i++) {
    char c = lower_case(text.text[i]);
    if (c == '.' && !after_point) {
      after_point = true;
      continue;
    }
    if ((!is_digit(c) && (c < 'a' || c > 'f')) || significand >> 60 != 0) return false;
    significand = 16 * significand + (uint64_t)(is_digit(c) ? c - '0' : c - 'a' + 10);
    places += after_point;
    digits++;
  }
  if (digits == 0 || i == text.length) return false;
  text = span_after(text, i + 1);
  bool shrinks = drop_minus(&text);
  if (!span_to_count(text, &power) || power > MOST_POWER) return false;
  *value = (binary){negative, significand, (shrinks ? -(int)power : (int)power) - 4 * places};
  return true;
}

bool is_hex_float(span text)
{
  binary value;
  return parse(text, &value);
}

/* Scales a number that is not zero so that its neighbours have the significands one less and one
 * more: as a double if one holds it, else as an extended float. Returns that type's precision. */
static int normalize(binary *x)
{
  const int zeros = __builtin_ctzll(x->significand);
  x->significand >>= zeros;
  x->exponent += zeros;
  const int bits = 64 - __builtin_clzll(x->significand),
            above = x->exponent - LEAST_DOUBLE_EXPONENT;
  const bool is_double = bits <= DBL_MANT_DIG && above >= 0 && x->exponent + bits <= DBL_MAX_EXP;
  const int precision = is_double ? DBL_MANT_DIG : EXTENDED_BITS;
  const int shift = is_double && above < precision - bits ? above : precision - bits;
  x->significand <<= shift;
  x->exponent -= shift;
  return precision;
}

/* A natural number in decimal digits, the least significant first. */
typedef struct natural {
  int length;
  unsigned char digit[MOST_DIGITS];
} natural;

/* Makes x * factor + addend. Both are below 2^59. */
static void multiply_add(natural *x, uint64_t factor, uint64_t addend)
{
  int i = 0;
  for (; i < x->length || addend > 0; i++, addend /= 10) {
    if (i < x->length) addend += factor * x->digit[i];
    x->digit[i] = (unsigned char)(addend % 10);
  }
  x->length = i;
}

/* Makes (4 * whole + quarters) * 2^twos if twos >= 0, and else that times 10^-twos. */
static void expand(natural *x, uint64_t whole, uint64_t quarters, int twos)
{
  x->length = 0;
  multiply_add(x, 0, whole >> 32);
  multiply_add(x, UINT64_C(1) << 34, 4 * (whole & UINT32_MAX) + quarters);
  for (int left = twos < 0 ? -twos : twos; left > 0;) {
    uint64_t factor = 1;
    for (; left > 0 && factor < UINT64_C(1) << 56; left--) factor *= twos < 0 ? 5 : 2;
    multiply_add(x, factor, 0);
  }
}

static int compare(const natural *a, const natural *b)
{
  if (a->length != b->length) return a->length - b->length;
  for (int i = a->length - 1; i >= 0; i--)
    if (a->digit[i] != b->digit[i]) return a->digit[i] - b->digit[i];
  return 0;
}

/* Rounds to `kept` significant digits, with ties to even; the others become zeros. */
static void round_to(const natural *x, int kept, natural *rounded)
{
  const int dropped = x->length - kept;
  rounded->length = x->length;
  memcpy(rounded->digit, x->digit, (size_t)x->length);
  if (dropped <= 0) return;
  bool tips = x->digit[dropped] % 2 == 1;
  for (int i = 0; i < dropped - 1; i++) tips |= x->digit[i] != 0;
  const bool up = x->digit[dropped - 1] + tips > 5;
  memset(rounded->digit, up ? 9 : 0, (size_t)dropped);
  if (up) multiply_add(rounded, 1, 1);
}

/* Writes x * 10^exponent as printf's %g does with that precision. */
static size_t spell(const natural *x, int exponent, int precision, char *text)
{
  int last = 0;
  while (last < x->length - 1 && x->digit[last] == 0) last++;
  const int magnitude = x->length - 1 + exponent;
  const bool plain = magnitude >= -4 && magnitude < precision;
  const int units = plain ? -exponent : x->length - 1; /* the place of the digit before the point */
  char *to = text;
  for (int i = units >= x->length ? units : x->length - 1; i >= last || i >= units; i--) {
    if (i == units - 1) *to++ = '.';
    *to++ = (char)('0' + (i >= 0 && i < x->length ? x->digit[i] : 0));
  }
  if (!plain) to += snprintf(to, sizeof "e-2147483648", "e%+03d", magnitude);
  return (size_t)(to - text);
}

span hex_float_as_decimal(span text, char decimal[HEX_FLOAT_TEXT_SIZE])
{
  binary x;
  if (!parse(text, &x)) return text;
  if (x.significand == 0) return span_of(x.negative ? "-0" : "0");
  const uint64_t least_normal = UINT64_C(1) << (normalize(&x) - 1);

  /* A decimal reads back as x if it lies between the midpoints to the neighbours of x. Below a power
   * of two the neighbour is half as far. A midpoint itself reads as the even one of its two. */
  const bool nearer_below = x.significand == least_normal && x.exponent != LEAST_DOUBLE_EXPONENT;
  const int twos = x.exponent - 2, margin = x.significand % 2 == 1;
  natural low, value, high, rounded;
  expand(&low, x.significand - 1, nearer_below ? 3 : 2, twos);
  expand(&value, x.significand, 0, twos);
  expand(&high, x.significand, 2, twos);

  /* A normal float that has a decimal of fewer than DBL_DIG digits is rounded to that decimal. */
  int digits = x.significand < least_normal ? 0 : DBL_DIG - 1;
  do round_to(&value, ++digits, &rounded);
  while (compare(&rounded, &low) < margin || compare(&high, &rounded) < margin);

  decimal[0] = '-';
  return (span){decimal,
                x.negative + spell(&rounded, twos < 0 ? twos : 0, digits, decimal + x.negative)};
}
