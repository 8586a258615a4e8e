/* Each assertion of the stand-in, made untrue. run.py requires that every one of these tests fails. */
#include "cmocka.h"

#define UNTRUE(name, assertion)                                                                    \
  static void name(void **state)                                                                   \
  {                                                                                                \
    (void)state;                                                                                   \
    assertion;                                                                                     \
  }

UNTRUE(truth, assert_true(0))
UNTRUE(falsity, assert_false(UINT64_C(0x100000000)))
UNTRUE(null, assert_null(state))
UNTRUE(non_null, assert_non_null(*state))
UNTRUE(pointers, assert_ptr_equal(state, NULL))
UNTRUE(integers, assert_int_equal(UINT64_C(1) << 32, 0))
UNTRUE(below, assert_in_range(1, 2, 3))
UNTRUE(above, assert_in_range(4, 2, 3))
UNTRUE(strings, assert_string_equal("a", "ab"))
UNTRUE(memory, assert_memory_equal("a\0b", "a\0c", 3))
UNTRUE(message, fail_msg("%s", "on purpose"))

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(truth),    cmocka_unit_test(falsity),  cmocka_unit_test(null),
      cmocka_unit_test(non_null), cmocka_unit_test(pointers), cmocka_unit_test(integers),
      cmocka_unit_test(below),    cmocka_unit_test(above),    cmocka_unit_test(strings),
      cmocka_unit_test(memory),   cmocka_unit_test(message)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
