/* A graph large enough for the labelling and the check to use threads. */
#include "support/support.h"

enum {
  NODES = 140000,
  EDGES = 150000
};

static void the_thread_count_changes_nothing(void **state)
{
  (void)state;
  random_source random = {1};
  berge_graph *graph = random_multigraph(BERGE_UNDIRECTED, NODES, EDGES, &random);
  berge_options alone = on_threads(1), together = on_threads(2);
  berge_blocks_result *one = NULL, *two = NULL;
  assert_ok(berge_blocks(graph, &alone, &one, NULL));
  assert_ok(berge_blocks(graph, &together, &two, NULL));
  assert_memory_equal(one->block, two->block, EDGES * sizeof(uint32_t));
  assert_memory_equal(one->part, two->part, NODES * sizeof(uint32_t));
  assert_memory_equal(one->chains.escape, two->chains.escape, NODES * sizeof(berge_edge));

  /* Each of the two halves of the check reads one of these. */
  uint8_t *const bytes[] = {(uint8_t *)two->is_cut_node, (uint8_t *)two->chains.low};
  for (size_t i = 0; i < COUNT(bytes); i++) {
    *bytes[i] ^= 1;
    assert_int_equal(berge_check_blocks(graph, two->block, two->count, two->is_bridge,
                                        two->is_cut_node, two->part, two->part_count, &two->tree,
                                        &two->chains, &together, NULL),
                     BERGE_REJECTED);
    *bytes[i] ^= 1;
  }
  berge_free(one);
  berge_free(two);
  berge_free(graph);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(the_thread_count_changes_nothing)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
