/* Wide exact decimals. */
#include "core/numbers/nearest_double.h"
#include "core/numbers/numeral.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum {
  PARSED_DIGITS = 38,
  PARSED_PLACES = 9999,
  MOST_DIGITS = 39,
  MOST_PADDING = 40
};

const uint64_t berge_power_of_ten[GREATEST_POWER + 1] = {
    1U,
    10U,
    100U,
    1000U,
    10000U,
    100000U,
    1000000U,
    10000000U,
    100000000U,
    1000000000U,
    10000000000U,
    100000000000U,
    1000000000000U,
    10000000000000U,
    100000000000000U,
    1000000000000000U,
    10000000000000000U,
    100000000000000000U,
    1000000000000000000U,
    10000000000000000000U,
};

/* The one form of a value: its digits, without zeros at either end, times 10^exponent. */
typedef struct {
  int sign;
  int first, count; /* the digits are buffer[first .. first + count - 1], then a terminator */
  int64_t exponent;
  char buffer[MOST_DIGITS + 1];
} spelling;

static spelling spell(berge_decimal value)
{
  berge_wide coefficient = decimal_coefficient(value);
  spelling s = {.sign = (coefficient > 0) - (coefficient < 0), .first = MOST_DIGITS};
  if (s.sign == 0) return s;
  berge_unsigned_wide rest = (berge_unsigned_wide)coefficient;
  if (s.sign < 0) rest = -rest;
  for (; rest > UINT64_MAX; rest /= 10) s.buffer[--s.first] = (char)('0' + (int)(rest % 10));
  for (uint64_t r = (uint64_t)rest; r > 0; r /= 10) s.buffer[--s.first] = (char)('0' + r % 10);

  s.count = MOST_DIGITS - s.first;
  for (s.exponent = value.exponent; s.buffer[s.first + s.count - 1] == '0'; s.exponent++) s.count--;
  s.buffer[s.first + s.count] = '\0';
  return s;
}

static size_t write_with_exponent(const spelling *s, char *text)
{
  return (size_t)snprintf(text, BERGE_DECIMAL_TEXT_SIZE, "%s%se%" PRId64, s->sign < 0 ? "-" : "",
                          s->buffer + s->first, s->exponent);
}

berge_decimal berge_decimal_make(int64_t units, int32_t exponent)
{
  return decimal_from_wide(units, exponent);
}

bool berge_decimal_to_units(berge_decimal value, int32_t exponent, int64_t *units)
{
  berge_wide x = decimal_coefficient(value);
  int64_t shift = x == 0 ? 0 : (int64_t)value.exponent - exponent;
  for (; shift < 0 && x % 10 == 0; shift++) x /= 10;
  for (; shift > 0 && x >= INT64_MIN && x <= INT64_MAX; shift--) x *= 10;
  if (shift != 0 || x < INT64_MIN || x > INT64_MAX) return false;
  *units = (int64_t)x;
  return true;
}

double berge_decimal_to_double(berge_decimal value)
{
  const berge_wide safe = (berge_wide)1 << 53;
  berge_wide x = decimal_coefficient(value);
  if (x == 0) return 0;
  if (-safe <= x && x <= safe && value.exponent >= -GREATEST_POWER && value.exponent <= 0)
    return (double)(int64_t)x / (double)berge_power_of_ten[-value.exponent]; /* one rounding */
  return x < 0 ? -berge_nearest_double(-(berge_unsigned_wide)x, value.exponent)
               : berge_nearest_double((berge_unsigned_wide)x, value.exponent);
}

int berge_decimal_compare(berge_decimal a, berge_decimal b)
{
  spelling x = spell(a), y = spell(b);
  if (x.sign != y.sign) return x.sign < y.sign ? -1 : 1;
  int64_t order = (x.count + x.exponent) - (y.count + y.exponent);
  if (order == 0) order = strcmp(x.buffer + x.first, y.buffer + y.first);
  return x.sign * ((order > 0) - (order < 0));
}

size_t berge_decimal_format(berge_decimal value, char text[BERGE_DECIMAL_TEXT_SIZE])
{
  spelling s = spell(value);
  int64_t places = s.count + s.exponent; /* before the point */
  if (s.exponent > MOST_PADDING || -places > MOST_PADDING) return write_with_exponent(&s, text);

  char *at = text;
  if (s.sign < 0) *at++ = '-';
  if (places <= 0) *at++ = '0';
  for (int64_t i = places < 0 ? places : 0; i < s.count || i < places; i++) {
    if (i == places) *at++ = '.';
    *at++ = (char)(i >= 0 && i < s.count ? s.buffer[s.first + i] : '0');
  }
  *at = '\0';
  return (size_t)(at - text);
}

berge_status berge_decimal_parse(const char *text, size_t length, berge_decimal *value,
                                 berge_error *error)
{
  if (!text || !value) return FAIL_NULL(error);
  written_number number;
  if (!berge_scan_number(text, length, &number) || number.infinite)
    return FAIL(error, BERGE_INVALID, "%s is not a finite number",
                berge_quote_number(text, length).text);
  if (number.significant > PARSED_DIGITS || !written_within(&number, PARSED_PLACES))
    return FAIL(error, BERGE_LIMIT, "%s is past the limits of %d digits and sizes 1e-%d to 1e%d",
                berge_quote_number(text, length).text, PARSED_DIGITS, PARSED_PLACES, PARSED_PLACES);
  berge_wide digits = (berge_wide)berge_leading_digits(&number, number.significant);
  *value = decimal_from_wide(number.negative ? -digits : digits, (int32_t)number.exponent);
  return BERGE_OK;
}
