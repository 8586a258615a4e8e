/* Arrays of doubles and floats reach the same grid, with the same units, as their shortest decimals
 * do one by one. */
#include "core/numbers/long.h"
#include "support/weights.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum {
  MOST = 3000
};

static void assert_same_sets(const berge_numbers *a, const berge_numbers *b)
{
  assert_int_equal(a->exponent, b->exponent);
  assert_int_equal(a->exact, b->exact);
  assert_memory_equal(a->units, b->units, a->count * sizeof *a->units);
  assert_true(a->least == b->least && a->greatest == b->greatest && a->magnitude == b->magnitude);
  assert_int_equal(a->infinities, b->infinities);
  assert_int_equal(set_of(a)->rounds_integers, set_of(b)->rounds_integers);
  assert_int_equal(set_of(a)->spread, set_of(b)->spread);
  for (uint32_t i = 0; i < a->count; i++)
    require(berge_numbers_side(a, i) == berge_numbers_side(b, i));
}

/* Returns whether the array took the fast way, and was rounded. */
static bool compare_with_builder(const double *values, uint32_t count)
{
  berge_numbers_builder *builder;
  berge_numbers *fast, *slow;
  assert_ok(berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, NULL));
  for (uint32_t i = 0; i < count; i++)
    assert_ok(berge_numbers_put_double(builder, i, values[i], NULL));
  assert_ok(berge_numbers_build(builder, count, &slow, NULL));
  assert_ok(berge_numbers_from_double(values, count, 0, NULL, &fast, NULL));
  assert_same_sets(fast, slow);
  const bool was_fast = set_of(fast)->given.doubles != NULL;
  berge_free(builder);
  berge_free(fast);
  berge_free(slow);
  return was_fast;
}

static double decimal_double(int64_t digits, int32_t exponent)
{
  return berge_decimal_to_double(berge_decimal_make(digits, exponent));
}

static double next_to(double x, int steps)
{
  int64_t bits;
  memcpy(&bits, &x, sizeof bits);
  bits += x == 0 ? 0 : steps;
  return *(double *)memcpy(&x, &bits, sizeof x);
}

/* Kinds 2 and 3 fall on and beside the halves between the points of a likely grid. */
static double random_double(random_source *random, uint32_t kind, int32_t exponent)
{
  static const double odd_ones[] = {0, -0.0, INFINITY, -INFINITY, 5e-324, DBL_MIN, 1, 1e18};
  const int32_t places = 10 + (int32_t)random_below(random, 7);
  const int64_t half = random_between(random, 0, (int64_t)berge_power_of_ten[places - 1]) * 10 + 5;
  switch (kind) {
  case 0: return (double)(random_bits(random) >> 11) * 0x1p-53 * decimal_double(1, exponent);
  case 1: return decimal_double(random_between(random, -99999, 99999), exponent - 5);
  case 2: return decimal_double(half, exponent - places);
  case 3: return -next_to(decimal_double(half, exponent - places), half % 3 ? 1 : -1);
  case 4: return decimal_double(half, exponent - (int32_t)random_below(random, 40));
  case 5: return (double)random_between(random, -1000, 1000);
  default: return odd_ones[random_below(random, COUNT(odd_ones))];
  }
}

static void arrays_agree_with_their_decimals(void **state)
{
  (void)state;
  static double values[MOST];
  random_source random = {1};
  uint32_t fast = 0, trials = 3000;
  for (uint32_t trial = 0; trial < trials; trial++) {
    const uint32_t count = random_below(&random, trial % 50 == 0 ? MOST : trial % 2 ? 300 : 60);
    const uint32_t usual = random_below(&random, 6), rare = random_below(&random, 7);
    const int32_t exponent =
        (int32_t)(trial % 4 ? random_between(&random, -8, 20) : random_between(&random, -310, 305));
    for (uint32_t i = 0; i < count; i++)
      values[i] = random_double(&random, random_below(&random, 8) ? usual : rare, exponent);
    fast += compare_with_builder(values, count);
  }
  assert_true(fast > trials / 3);
}

static void padded_numerals_are_the_shortest(void **state)
{
  (void)state;
  random_source random = {3};
  for (uint32_t trial = 0; trial < 200000; trial++) {
    const int32_t exponent = (int32_t)random_between(&random, -14, 18);
    double x = random_double(&random, trial % 6, exponent);
    if (trial % 7 == 0) x = ldexp((double)(random_bits(&random) >> trial % 64), -exponent - 40);
    const numeral quick = numeral_stripped(berge_padded_numeral(x), false);
    const numeral sure = numeral_stripped(berge_shortest_numeral(x), false);
    require(quick.digits == sure.digits && quick.exponent == sure.exponent);
  }
}

static void sums_at_the_limit_get_the_same_grid(void **state)
{
  (void)state;
  for (int steps = -3; steps <= 3; steps++)
    for (int32_t exponent = -20; exponent < 3; exponent++) {
      const double half = next_to(decimal_double(BERGE_NUMBERS_LIMIT / 2, exponent), steps);
      compare_with_builder((double[]){half, half, decimal_double(1, exponent - 1)}, 3);
    }
  compare_with_builder((double[]){DBL_MAX, DBL_MAX, 0.5}, 3);
}

static void floats_mean_their_own_shortest_decimals(void **state)
{
  (void)state;
  berge_numbers *set;
  assert_ok(berge_numbers_from_float((float[]){0.1F, 0.2F, -0.3F}, 3, 0, NULL, &set, NULL));
  assert_true(set->exact && set->exponent == -1 && set->units[0] + set->units[1] == -set->units[2]);
  berge_free(set);
  assert_int_equal(berge_numbers_from_float((float[]){NAN}, 1, 0, NULL, &set, NULL), BERGE_INVALID);

  random_source random = {2};
  for (int trial = 0; trial < 5000; trial++) {
    const uint32_t bits = trial < 255 ? (uint32_t)trial << 23 : random_below(&random, 0x7F800000);
    float x;
    memcpy(&x, &bits, sizeof x);
    assert_ok(berge_numbers_from_float(&x, 1, 0, NULL, &set, NULL));
    char text[BERGE_NUMBER_TEXT_SIZE];
    berge_numbers_format(set, 0, text);
    require(strtof(text, NULL) == x);
    const numeral found = numeral_stripped((numeral){set->units[0], set->exponent, false}, false);
    if (found.digits >= 10) {
      snprintf(text, sizeof text, "%.*e", digit_count((uint64_t)found.digits) - 2, (double)x);
      require(strtof(text, NULL) != x);
    }
    berge_free(set);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(arrays_agree_with_their_decimals),
      cmocka_unit_test(padded_numerals_are_the_shortest),
      cmocka_unit_test(sums_at_the_limit_get_the_same_grid),
      cmocka_unit_test(floats_mean_their_own_shortest_decimals),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
