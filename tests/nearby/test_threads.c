/* Threads that share a searcher. */
#include "support/weights.h"

#include <pthread.h>

enum {
  NODES = 300,
  THREADS = 4
};

typedef struct {
  const berge_searcher *searcher;
  uint32_t count[NODES]; /* by source; 0 for a failure */
} tally;

static void *search_from_each(void *context)
{
  tally *t = context;
  const berge_decimal cutoff = berge_decimal_make(3, 0);
  for (berge_node v = 0; v < NODES; v++) {
    berge_nearby_result *r = NULL;
    if (berge_nearby(t->searcher, v, BERGE_NONE, &cutoff, NULL, &r, NULL) == BERGE_OK)
      t->count[v] = r->count;
    berge_free(r);
  }
  return NULL;
}

static void all_get_the_same_answers(void **state)
{
  (void)state;
  random_source random = {1};
  berge_graph *graph = random_multigraph(BERGE_UNDIRECTED, NODES, 2 * NODES, &random);
  berge_searcher *searcher = NULL;
  assert_ok(berge_searcher_new(graph, NULL, NULL, &searcher, NULL));
  tally alone = {searcher, {0}}, shared[THREADS];
  search_from_each(&alone);
  for (berge_node v = 0; v < NODES; v++) assert_true(alone.count[v] > 0);
  pthread_t thread[THREADS];
  for (size_t i = 0; i < THREADS; i++) {
    shared[i] = (tally){searcher, {0}};
    require(pthread_create(&thread[i], NULL, search_from_each, &shared[i]) == 0);
  }
  for (size_t i = 0; i < THREADS; i++) require(pthread_join(thread[i], NULL) == 0);
  for (size_t i = 0; i < THREADS; i++)
    assert_memory_equal(shared[i].count, alone.count, sizeof alone.count);
  berge_free(searcher);
  berge_free(graph);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(all_get_the_same_answers)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
