/* One number, before it is put on a grid. */
#ifndef BERGE_CORE_NUMBERS_NUMERAL_H
#define BERGE_CORE_NUMBERS_NUMERAL_H

#include "core/numbers/numbers.h"

enum {
  UNIT_DIGITS = 18,   /* BERGE_NUMBERS_LIMIT has this many, so no unit has more */
  GREATEST_POWER = 19 /* of ten in a uint64_t */
};

extern const uint64_t berge_power_of_ten[GREATEST_POWER + 1];

/* digits * 10^exponent, unless `digits` is an infinity or BERGE_ABSENT.
 *
 * A truncated numeral stands for a number that has more digits. It is at least one digit finer than
 * any grid that it fits, and as halves round away from zero, the missing digits never change how it
 * rounds. */
typedef struct {
  int64_t digits;
  int32_t exponent;
  bool truncated;
} numeral;

static inline uint64_t absolute(int64_t x)
{
  return x < 0 ? -(uint64_t)x : (uint64_t)x;
}

static inline int32_t digit_count(uint64_t positive)
{
  int32_t guess = (64 - __builtin_clzll(positive)) * 1233 >> 12; /* 1233 / 2^12 is near log10(2) */
  return guess + (positive >= berge_power_of_ten[guess]);
}

/* The same number without trailing zeros, save those before the point if `only_decimals`. */
static inline numeral numeral_stripped(numeral x, bool only_decimals)
{
  if (x.digits == 0) return (numeral){0};
  for (; x.digits % 10 == 0 && (x.exponent < 0 || !only_decimals); x.digits /= 10) x.exponent++;
  return x;
}

/* The shortest decimal that reads back as the finite x; of several, the nearest to x. */
numeral berge_shortest_numeral(double x);
numeral berge_shortest_float_numeral(float x);

/* The first of those in half the time, but perhaps with zeros at the end of its digits. */
numeral berge_padded_numeral(double x);

/* A number in text: `significant` digits from `first` on, perhaps with a point among them, times
 * 10^exponent. The first and the last of those digits are not zero; zero has none. */
typedef struct {
  const char *first;
  int64_t significant, exponent;
  bool negative, infinite;
} written_number;

/* False if the text is not a number. */
bool berge_scan_number(const char *text, size_t length, written_number *number);

/* The integer of the first `count` significant digits; at most 38. */
berge_unsigned_wide berge_leading_digits(const written_number *number, int64_t count);

/* Whether a number is zero, or at least 10^-bound and below 10^bound in size. */
static inline bool written_within(const written_number *number, int64_t bound)
{
  int64_t places = number->exponent + number->significant;
  return number->significant == 0 || (-bound < places && places <= bound);
}

/* Text made fit for a message: in quotes, cut short, and without control characters. */
typedef struct {
  char text[48];
} quotation;

quotation berge_quote_number(const char *text, size_t length);

#endif
