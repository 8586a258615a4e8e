/* Threads share a graph, and the thread count never changes an answer. */
#include "support/support.h"

#include <pthread.h>
#include <string.h>

typedef struct {
  const berge_graph *graph;
  size_t threads;
  berge_matching_result *result;
} job;

static void *solve(void *argument)
{
  job *j = argument;
  berge_options options = on_threads(j->threads);
  berge_matching(j->graph, &options, &j->result, NULL);
  return NULL;
}

static void same_answer_on_any_threads(void **state)
{
  (void)state;
  const struct {
    const char *name;
    double degree; /* at 24, the odd number of nodes makes one blossom of them all */
  } families[] = {
      {"random", 0}, {"random", 24}, {"lattice", 0}, {"preferential", 0}, {"triangle-chain", 0}};
  for (size_t f = 0; f < COUNT(families); f++) {
    berge_graph *graph =
        generated_graph(BERGE_UNDIRECTED, families[f].name, 70227, families[f].degree, 1, true);
    job jobs[] = {{graph, 1, NULL}, {graph, 2, NULL}, {graph, 5, NULL}};
    pthread_t thread[COUNT(jobs)];
    for (size_t i = 0; i < COUNT(jobs); i++)
      require(pthread_create(&thread[i], NULL, solve, &jobs[i]) == 0);
    for (size_t i = 0; i < COUNT(jobs); i++) pthread_join(thread[i], NULL);

    const berge_matching_result *one = jobs[0].result;
    for (size_t i = 1; i < COUNT(jobs); i++) {
      const berge_matching_result *other = jobs[i].result;
      require(one && other && one->size == other->size);
      require(memcmp(one->edges, other->edges, one->size * sizeof *one->edges) == 0);
      require(memcmp(one->cover, other->cover, berge_node_count(graph) * sizeof *one->cover) == 0);
    }
    for (size_t i = 0; i < COUNT(jobs); i++) berge_free(jobs[i].result);
    berge_free(graph);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(same_answer_on_any_threads)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
