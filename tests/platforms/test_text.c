/* The conversions that Berge does itself so that they are the same everywhere: on fixed cases, and
 * against the C library where that is glibc on x86-64. */
#include "files/text/encodings.h"
#include "files/text/hex_float.h"
#include "support/support.h"

#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

static const char *decimal_of(const char *hex)
{
  static char text[HEX_FLOAT_TEXT_SIZE + 1];
  char decimal[HEX_FLOAT_TEXT_SIZE];
  const span made = hex_float_as_decimal(span_of(hex), decimal);
  snprintf(text, sizeof text, "%.*s", (int)made.length, made.text);
  return text;
}

static void hexadecimal_floats_do_not_depend_on_long_double(void **state)
{
  (void)state;
  static const char *const cases[][2] = {{"0x1.999999999999ap-4", "0.1"},
                                         {"0xc.ccccccccccccccdp-7", "0.1"},
                                         {"-0xa.aaaaaaaaaaaaaabp-5", "-0.33333333333333333334"},
                                         {"0xffffffffffffffffp0", "18446744073709551615"},
                                         {"0x1p-1074", "5e-324"},
                                         {"0x1.fffffffffffffp+1023", "1.7976931348623157e+308"},
                                         {"0x1.52d02c7e14af6p+76", "1e+23"},
                                         {"0x3e8p0", "1000"},
                                         {"-0x0p+0", "-0"}};
  for (size_t i = 0; i < COUNT(cases); i++)
    assert_string_equal(decimal_of(cases[i][0]), cases[i][1]);
}

static double double_of(const char *text)
{
  berge_decimal value;
  assert_ok(berge_decimal_parse(text, strlen(text), &value, NULL));
  return berge_decimal_to_double(value);
}

/* The compiler rounds the same digits. The strtod of mingw-w64 10 gets the first two wrong. */
#define assert_nearest(x) assert_true(double_of(#x) == x)

static void a_decimal_becomes_the_nearest_double(void **state)
{
  (void)state;
  assert_nearest(3.839223843572815e-239);
  assert_nearest(-8.442542515286354e-227);
  assert_nearest(9007199254740993.0);
  assert_nearest(9007199254740993.0000000000000000000001);
  assert_nearest(9007199254740995.0);
  assert_nearest(1e23);
  assert_nearest(1.7976931348623158e308);
  assert_nearest(2.2250738585072011e-308);
  assert_nearest(2.4703282292062328e-324);
  assert_true(double_of("2.4703282292062327e-324") == 0 && double_of("1e-999") == 0);
  assert_true(double_of("1.7976931348623159e308") > DBL_MAX && double_of("-1e999") < -DBL_MAX);
}

/* The text, then "!" if it stops at a fault, and a dot for each byte that is left. */
static const char *converted(const converter *with, const char *bytes, size_t size)
{
  static char text[64];
  conversion c = {(char *)bytes, text, size, sizeof text / 2};
  if (!with->convert(with->context, &c)) *c.to++ = '!';
  memset(c.to, '.', c.left);
  c.to[c.left] = '\0';
  return text;
}

static converter built_in(const char *encoding)
{
  converter made;
  read_error error;
  assert_ok(converter_open(encoding, "in", &made, &error));
  assert_null(made.close);
  return made;
}

#define assert_converts(encoding, bytes, text)                                                     \
  assert_string_equal(converted((converter[]){built_in(encoding)}, bytes, sizeof(bytes) - 1), text)

static void the_usual_encodings_are_built_in(void **state)
{
  (void)state;
  assert_converts("UTF-16LE", "a\0\xAC\x20\x3D\xD8\0\xDE", "a€😀");
  assert_converts("utf-16be", "\0a\xD8\x3D\xDE", "a...");
  assert_converts("utf-16", "a\0\x3D\xD8z\0", "a!....");
  assert_converts("utf-16", "\0\xDE", "!..");
  assert_converts("UTF-32BE", "\0\1\xF6\0\0\x11\0\0", "😀!....");
  assert_converts("Windows-1252", "\x80\xE9\x9F\x81", "€éŸ!.");
  assert_converts("latin-1", "\x80\xE9", "\xC2\x80é");
}

#if defined __GLIBC__ && defined __x86_64__

static void hexadecimal_floats_agree_with_printf(void **state)
{
  (void)state;
  random_source random = {1};
  for (int i = 0; i < 6000; i++) {
    const uint64_t bits = random_below(&random, UINT32_MAX),
                   low = random_below(&random, UINT32_MAX);
    const int reach = i % 4 ? 80 : 1130,
              exponent = (int)random_below(&random, 2 * (uint32_t)reach + 1) - reach;
    char hex[48], expected[HEX_FLOAT_TEXT_SIZE];
    snprintf(hex, sizeof hex, "0x0%" PRIx64 "p%d",
             i % 7 ? (bits << 32 | low) >> random_below(&random, 20) : 1, exponent);
    const long double x = strtold(hex, NULL);
    const bool is_double = x <= DBL_MAX && (double)x == x;
    for (int digits = is_double && x < DBL_MIN ? 1 : DBL_DIG;; digits++) {
      snprintf(expected, sizeof expected, "%.*Lg", digits, x);
      if ((is_double ? strtod(expected, NULL) : strtold(expected, NULL)) == x) break;
    }
    assert_string_equal(decimal_of(hex), expected);
  }
}

static void doubles_agree_with_strtod(void **state)
{
  (void)state;
  random_source random = {1};
  for (int i = 0; i < 20000; i++) {
    char text[64];
    const uint64_t bits = random_bits(&random);
    snprintf(text, sizeof text, "%" PRIu64 "%.0" PRIu64 "e%d", bits >> i % 64,
             i % 3 ? 0 : bits % 999999999999999999, (int)random_below(&random, 700) - 380);
    assert_true(double_of(text) == strtod(text, NULL));
    /* As near to the midpoint of two doubles as so many digits come. */
    const long double midpoint = ldexpl((long double)(bits >> 10 | 1), i % 2200 - 1150);
    snprintf(text, sizeof text, "%.*Le", 16 + i % 22, midpoint);
    assert_true(double_of(text) == strtod(text, NULL));
  }
}

static void encodings_agree_with_iconv(void **state)
{
  (void)state;
  static const char *const names[] = {"ISO-8859-1", "CP1252", "UTF-16LE", "UTF-16BE"};
  for (size_t i = 0; i < COUNT(names); i++) {
    converter ours = built_in(names[i]), theirs;
    read_error error;
    assert_ok(open_iconv(names[i], "in", &theirs, &error));
    for (uint32_t unit = 0; unit <= UINT16_MAX; unit++) {
      const char bytes[] = {(char)(unit >> 8), (char)unit, '\xDD', '\xDD'};
      char expected[64];
      snprintf(expected, sizeof expected, "%s", converted(&theirs, bytes, sizeof bytes));
      assert_string_equal(converted(&ours, bytes, sizeof bytes), expected);
    }
    theirs.close(theirs.context);
  }
}

#endif

int main(void)
{
  const struct CMUnitTest tests[] = {
    cmocka_unit_test(hexadecimal_floats_do_not_depend_on_long_double),
    cmocka_unit_test(a_decimal_becomes_the_nearest_double),
    cmocka_unit_test(the_usual_encodings_are_built_in),
#if defined __GLIBC__ && defined __x86_64__
    cmocka_unit_test(hexadecimal_floats_agree_with_printf),
    cmocka_unit_test(doubles_agree_with_strtod),
    cmocka_unit_test(encodings_agree_with_iconv),
#endif
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
