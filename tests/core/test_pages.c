/* Mapped memory, which the sanitized builds otherwise never use. */
#include "core/pages.h"
#include "support/support.h"

static void mappings_are_zeroed_and_writable_to_the_end(void **state)
{
  (void)state;
  const size_t huge = (size_t)2 << 20,
               wanted[] = {huge / 2, huge - 1, huge, huge + 1, 3 * huge / 2};
  for (size_t i = 0; i < COUNT(wanted); i++) {
    size_t length = wanted[i];
    char *start = berge_pages_map(&length);
    require(start);
#ifdef __linux__ /* other systems have no huge pages to align to */
    require((uintptr_t)start % huge == 0);
#endif
    assert_in_range(length, wanted[i], wanted[i] + huge - 1);
    assert_int_equal(start[0]++ + start[length - 1]++, 0);
    berge_pages_unmap(start, length);
  }
  size_t absurd = SIZE_MAX / 2;
  assert_null(berge_pages_map(&absurd));
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(mappings_are_zeroed_and_writable_to_the_end)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
