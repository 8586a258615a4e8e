/* Numbers for tests. */
#ifndef BERGE_TESTS_WEIGHTS_H
#define BERGE_TESTS_WEIGHTS_H

#include "support/support.h"

#include <string.h>

/* Builds the set of the numbers in `text`, such as "0.5 -2 1e3". */
static inline berge_status try_numbers(const char *text, unsigned flags, berge_numbers **numbers,
                                       berge_error *error)
{
  berge_numbers_builder *builder;
  assert_ok(berge_numbers_builder_new(flags, NULL, &builder, NULL));
  berge_status status = BERGE_OK;
  size_t count = 0;
  for (; *text && status == BERGE_OK; text += strspn(text, " ")) {
    size_t length = strcspn(text, " ");
    status = berge_numbers_put_text(builder, count++, text, length, error);
    text += length;
  }
  *numbers = NULL;
  if (status == BERGE_OK) status = berge_numbers_build(builder, count, numbers, error);
  berge_free(builder);
  return status;
}

static inline berge_numbers *numbers_of(const char *text)
{
  berge_numbers *numbers;
  assert_ok(try_numbers(text, 0, &numbers, NULL));
  return numbers;
}

static inline berge_numbers *numbers_of_integers(const int64_t *values, size_t count)
{
  berge_numbers *numbers;
  assert_ok(berge_numbers_from_int64(values, count, 0, NULL, &numbers, NULL));
  return numbers;
}

/* A wide set, in which BERGE_INFINITY, its negative and BERGE_ABSENT stand for those. */
static inline berge_numbers *wide_numbers(const int64_t *values, size_t count)
{
  berge_numbers_builder *builder;
  berge_numbers *numbers;
  assert_ok(berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, NULL));
  for (size_t i = 0; i < count; i++) {
    const char *infinity = values[i] < 0 ? "-inf" : "inf";
    if (values[i] == BERGE_ABSENT)
      assert_ok(berge_numbers_put_absent(builder, i, NULL));
    else if (values[i] == BERGE_INFINITY || values[i] == -BERGE_INFINITY)
      assert_ok(berge_numbers_put_text(builder, i, infinity, strlen(infinity), NULL));
    else
      assert_ok(berge_numbers_put_int64(builder, i, values[i], NULL));
  }
  assert_ok(berge_numbers_build(builder, count, &numbers, NULL));
  berge_free(builder);
  return numbers;
}

/* From least to greatest, both included. */
static inline int64_t random_between(random_source *random, int64_t least, int64_t greatest)
{
  return least + (int64_t)(random_bits(random) % (uint64_t)(greatest - least + 1));
}

static inline void assert_decimal(berge_decimal value, const char *expected)
{
  char text[BERGE_DECIMAL_TEXT_SIZE];
  size_t length = berge_decimal_format(value, text);
  assert_string_equal(text, expected);
  assert_int_equal(length, strlen(expected));
}

#endif
