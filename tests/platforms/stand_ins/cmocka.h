/* The part of cmocka's interface that the tests use, for platforms that Debian has no cmocka for.
 * A failed assertion ends its test. The words in the variable SKIP_TESTS name tests to leave out. */
#ifndef BERGE_TESTS_STAND_INS_CMOCKA_H
#define BERGE_TESTS_STAND_INS_CMOCKA_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

typedef int (*test_fixture)(void **state);

struct CMUnitTest {
  const char *name;
  void (*run)(void **state);
  test_fixture teardown;
};

/* clang-format off */
#define cmocka_unit_test(test) {#test, test, NULL}
#define cmocka_unit_test_teardown(test, teardown) {#test, test, teardown}
/* clang-format on */

/* Returns the number of failures. */
#define cmocka_run_group_tests(tests, setup, teardown)                                             \
  run_tests(tests, sizeof(tests) / sizeof *(tests), setup, teardown)
#define cmocka_set_skip_filter(pattern) (void)(pattern)

#define print_message(...) printf(__VA_ARGS__)
#define print_error(...) printf(__VA_ARGS__)
#define test_malloc malloc
#define test_free free

#define skip() skip_test()
#define fail() _fail(__FILE__, __LINE__)
#define fail_msg(...) (printf(__VA_ARGS__), printf("\n"), fail())

#define assert_true(x) _assert_true((x) != 0, #x, __FILE__, __LINE__)
#define assert_false(x) _assert_true(!(x), "not " #x, __FILE__, __LINE__)
#define assert_non_null(x) assert_true(x)
#define assert_null(x) assert_false(x)
#define assert_int_equal(a, b) _assert_int_equal((uintmax_t)(a), (uintmax_t)(b), __FILE__, __LINE__)
#define assert_ptr_equal(a, b) assert_true((const void *)(a) == (const void *)(b))
#define assert_in_range(x, least, most)                                                            \
  _assert_in_range((uintmax_t)(x), (uintmax_t)(least), (uintmax_t)(most), __FILE__, __LINE__)
#define assert_string_equal(a, b) _assert_string_equal(a, b, __FILE__, __LINE__)
#define assert_memory_equal(a, b, size) _assert_memory_equal(a, b, size, __FILE__, __LINE__)

int run_tests(const struct CMUnitTest *tests, size_t count, test_fixture setup,
              test_fixture teardown);
void skip_test(void);

/* NOLINTBEGIN(bugprone-reserved-identifier): some tests call these by cmocka's names */
void _fail(const char *file, int line);
void _assert_true(uintmax_t holds, const char *claim, const char *file, int line);
void _assert_int_equal(uintmax_t a, uintmax_t b, const char *file, int line);
void _assert_in_range(uintmax_t x, uintmax_t least, uintmax_t most, const char *file, int line);
void _assert_string_equal(const char *a, const char *b, const char *file, int line);
void _assert_memory_equal(const void *a, const void *b, size_t size, const char *file, int line);
/* NOLINTEND(bugprone-reserved-identifier) */

#endif
