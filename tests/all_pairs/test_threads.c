/* The trees and their order do not depend on the number of threads. */
#include "streams.h"

static void any_number_of_threads_gives_the_same_trees(void **state)
{
  (void)state;
  stream streams[] = {random_stream(300, 1200, 3, 1, 0), random_stream(80, 3000, 2, 1, 5)};
  for (size_t i = 0; i < COUNT(streams); i++) {
    uint64_t digest = 0;
    for (size_t threads = 1; threads <= 5; threads += threads > 1 ? 3 : 1) {
      const berge_options options = on_threads(threads);
      assert_ok(run_stream(&streams[i], &options, NULL));
      if (threads == 1) digest = streams[i].digest;
      assert_int_equal(streams[i].digest, digest);
    }
    free_stream(&streams[i]);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(any_number_of_threads_gives_the_same_trees)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
