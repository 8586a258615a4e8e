/* Each tree of berge_all_pairs is checked before it is handed out. */
#include "all_pairs/streams.h"

#include <stdio.h>

/* In a sparse graph and in a dense one, for all sources and for few. */
static void spoilt_trees_never_come_out(void **state)
{
  (void)state;
  stream streams[] = {random_stream(6, 40, 999, 1, 0), random_stream(16, 400, 99999, 1, 9)};
  for (size_t i = 0; i < 2 * COUNT(streams); i++) {
    stream *s = &streams[i / 2];
    s->count = i % 2 ? 2 : 0;
    for (uint32_t v = 0; v < 6; v++)
      for (int kind = 0; kind < 6; kind++) {
        char order[64];
        snprintf(order, sizeof order, "all_pairs %s %u %d", kind % 2 ? "parent" : "distance", v,
                 kind < 2   ? 1
                 : kind < 4 ? -1
                            : 1 << 30);
        setenv("BERGE_SPOIL", order, 1);
        const berge_status status = run_stream(s, NULL, NULL);
        unsetenv("BERGE_SPOIL");
        assert_int_equal(status, BERGE_INTERNAL);
      }
  }
  for (size_t i = 0; i < COUNT(streams); i++) free_stream(&streams[i]);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(spoilt_trees_never_come_out)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
