/* Searches near a source, against the search of the whole graph. */
#include "support/weights.h"

#include <math.h>
#include <stdlib.h>

static berge_searcher *searcher_of(const berge_graph *graph, const berge_numbers *weights)
{
  berge_searcher *searcher = NULL;
  assert_ok(berge_searcher_new(graph, weights, NULL, &searcher, NULL));
  return searcher;
}

static int64_t integer_of(berge_decimal x)
{
  int64_t units = 0;
  require(berge_decimal_to_units(x, 0, &units));
  return units;
}

/* `cutoff` is negative for none. */
static void assert_agrees(const berge_searcher *searcher, uint32_t n, const int64_t *distance,
                          berge_node source, berge_node target, int64_t cutoff)
{
  const berge_decimal given = berge_decimal_make(10 * cutoff + 9, -1);
  berge_nearby_result *r = NULL;
  assert_ok(berge_nearby(searcher, source, target, cutoff < 0 ? NULL : &given, NULL, &r, NULL));
  int64_t most = cutoff < 0 ? BERGE_INFINITY - 1 : cutoff;
  const bool reached = target != BERGE_NONE && distance[target] <= most;
  const bool missed = target != BERGE_NONE && !reached;
  assert_int_equal(r->outcome, missed ? BERGE_PATHS_UNREACHABLE : BERGE_PATHS_OPTIMAL);
  assert_int_equal(berge_outcome_of(r), missed ? BERGE_OUTCOME_INFEASIBLE : BERGE_OUTCOME_SOLVED);
  assert_int_equal(integer_of(r->value), reached ? distance[target] : 0);
  if (reached) most = distance[target] - 1;
  uint32_t expected = 0, found = 0;
  for (berge_node v = 0; v < n; v++) expected += distance[v] <= most;
  for (uint32_t i = 0; i < r->count; i++) found += distance[r->nodes[i]] <= most;
  assert_int_equal(found, expected);
  assert_true(reached ? r->nodes[r->count - 1] == target : r->count == found);
  for (uint32_t i = 0; i < r->count; i++)
    assert_int_equal(integer_of(r->distance[i]), distance[r->nodes[i]]);
  berge_free(r);
}

static void random_graphs(void **state)
{
  (void)state;
  random_source random = {1};
  for (uint32_t round = 0; round < 400; round++) {
    const uint32_t n = (uint32_t)random_between(&random, 1, round % 20 ? 9 : 300);
    const uint32_t m = (uint32_t)random_between(&random, 0, 3 * (int64_t)n);
    berge_graph *graph = random_multigraph(round % 2, n, m, &random);
    static double weight[900];
    const int64_t least = random_between(&random, 0, 2), range = random_between(&random, 0, 6);
    for (berge_edge e = 0; e < m; e++)
      weight[e] = random_bits(&random) % 9 == 0
                      ? (double)INFINITY
                      : (double)random_between(&random, least, least + range);
    berge_numbers *weights = NULL;
    if (round % 5 != 0)
      assert_ok(berge_numbers_from_double(weight, m, BERGE_NUMBERS_WIDE, NULL, &weights, NULL));
    berge_searcher *searcher = searcher_of(graph, weights);
    for (berge_node source = 0; source < n && source < 3; source++) {
      berge_shortest_paths_result *whole = NULL;
      assert_ok(berge_shortest_paths(graph, weights, source, BERGE_NONE, NULL, &whole, NULL));
      for (int64_t cutoff = -1; cutoff < 9; cutoff += 1 + cutoff / 2 + (cutoff < 0)) {
        const berge_node target = (berge_node)random_between(&random, 0, n - 1);
        assert_agrees(searcher, n, whole->distance, source, target, cutoff);
        assert_agrees(searcher, n, whole->distance, source, BERGE_NONE, cutoff);
      }
      berge_free(whole);
    }
    berge_free(searcher);
    berge_free(weights);
    berge_free(graph);
  }
}

/* On the path 0-1-2-3: the distance of the target, or "none", or the error's message. */
static void assert_along_path(const char *numbers, berge_node target, const char *cutoff,
                              const char *expected)
{
  berge_graph *graph = graph_of(BERGE_DIRECTED, 4, "0-1 1-2 2-3");
  berge_numbers *weights = NULL;
  assert_ok(try_numbers(numbers, BERGE_NUMBERS_WIDE, &weights, NULL));
  berge_decimal most = {0};
  if (cutoff) assert_ok(berge_decimal_parse(cutoff, strlen(cutoff), &most, NULL));
  berge_searcher *searcher = NULL;
  berge_nearby_result *r = NULL;
  berge_error error = {0};
  berge_status status = berge_searcher_new(graph, weights, NULL, &searcher, &error);
  berge_free(weights);
  if (status == BERGE_OK)
    status = berge_nearby(searcher, 0, target, cutoff ? &most : NULL, NULL, &r, &error);
  if (status != BERGE_OK)
    require(*expected > '9' && strstr(error.message, expected));
  else if (r->outcome == BERGE_PATHS_UNREACHABLE)
    assert_string_equal("none", expected);
  else
    assert_decimal(r->value, expected);
  berge_free(r);
  berge_free(searcher);
  berge_free(graph);
}

static void no_digit_is_lost(void **state)
{
  (void)state;
  assert_along_path("0.1 0.2 5", 2, "0.3", "0.3");
  assert_along_path("0.1 0.2 5", 2, "0.29999999999999999999999", "none");
  assert_along_path("1e-20 1e15 0.5", 3, NULL, "1000000000000000.50000000000000000001");
  assert_along_path("1e-20 1e15 0.5", 2, "1e15", "none");
  assert_along_path("0.1234567890123456789012345 1 2", 3, "1e9000", "3.1234567890123456789012345");
  assert_along_path("9223372036854775807 1 0", 3, NULL, "9223372036854775808");
  assert_along_path("1e-30 1 1e300", 2, NULL, "1.000000000000000000000000000001");
  assert_along_path("1e-30 1 1e300", 3, "1e6", "none");
  assert_along_path("1 inf 1", 2, NULL, "none");
  assert_along_path("0 0 1", 2, "1e-9000", "0");
}

static void refusals(void **state)
{
  (void)state;
  assert_along_path("1e-30 1 1e300", 3, NULL, "a distance has over 37 digits");
  assert_along_path("1e-30 1 1e300", 3, "1e301", "a distance has over 37 digits");
  assert_along_path("1 0.123456789012345678901234567890123456789 1", 1, NULL, "over 38 digits");
  assert_along_path("1 1 -1", 1, NULL, "a weight is negative, so a search cannot stop early");
  assert_along_path("1 1 -1e-40", 1, NULL, "a weight is negative");
  assert_along_path("1 1 -inf", 1, NULL, "inf has no meaning");
  assert_along_path("1 1 1", 1, "-1", "the cutoff is negative");
  assert_along_path("1 1 1", 4, NULL, "the target 4 is not one of");

  berge_graph *graph = graph_of(BERGE_DIRECTED, 2, "0-1 1-0");
  berge_numbers *rounded = numbers_of("1 1e-30"), *few = numbers_of("1");
  berge_searcher *searcher = NULL;
  berge_nearby_result *r = NULL;
  assert_int_equal(berge_searcher_new(graph, rounded, NULL, &searcher, NULL), BERGE_LIMIT);
  assert_int_equal(berge_searcher_new(graph, few, NULL, &searcher, NULL), BERGE_INVALID);
  assert_int_equal(berge_searcher_new(NULL, NULL, NULL, &searcher, NULL), BERGE_INVALID);
  assert_int_equal(berge_searcher_new(graph, NULL, NULL, NULL, NULL), BERGE_INVALID);
  assert_int_equal(berge_nearby(NULL, 0, 1, NULL, NULL, &r, NULL), BERGE_INVALID);
  berge_free(rounded);
  berge_free(few);
  berge_free(graph);
}

typedef struct {
  berge_graph *graph;
  berge_numbers *weights;
  berge_searcher *searcher;
} prepared;

static prepared prepared_path(uint32_t n)
{
  berge_node *nodes = calloc(n, sizeof *nodes);
  double *weight = calloc(n, sizeof *weight);
  require(nodes && weight);
  for (berge_node v = 0; v < n; v++) weight[nodes[v] = v] = 1 + 1 / (3.0 + v);
  prepared p = {0};
  assert_ok(
      berge_graph_from_edges(BERGE_UNDIRECTED, n, n - 1, nodes, nodes + 1, NULL, &p.graph, NULL));
  assert_ok(berge_numbers_from_double(weight, n - 1, 0, NULL, &p.weights, NULL));
  p.searcher = searcher_of(p.graph, p.weights);
  free(nodes);
  free(weight);
  return p;
}

static void free_prepared(prepared p)
{
  berge_free(p.searcher);
  berge_free(p.weights);
  berge_free(p.graph);
}

static berge_status search_near(void *context, const berge_options *options, berge_error *error)
{
  berge_nearby_result *r = NULL;
  berge_status status =
      berge_nearby(((prepared *)context)->searcher, 60, 100, NULL, options, &r, error);
  berge_free(r);
  return status;
}

static berge_status prepare_and_search(void *context, const berge_options *options,
                                       berge_error *error)
{
  prepared p = *(prepared *)context;
  berge_status status = berge_searcher_new(p.graph, p.weights, options, &p.searcher, error);
  if (status == BERGE_OK) status = search_near(&p, options, error);
  berge_free(p.searcher);
  return status;
}

static void memory_does_not_grow_with_the_graph(void **state)
{
  (void)state;
  prepared small = prepared_path(1000), large = prepared_path(50000);
  assert_int_equal(peak_bytes(search_near, &small), peak_bytes(search_near, &large));
  free_prepared(small);
  free_prepared(large);
}

static void harsh_conditions(void **state)
{
  (void)state;
  prepared p = prepared_path(200);
  assert_survives_each_failed_allocation(prepare_and_search, &p);
  assert_cancels_at_each_report(prepare_and_search, &p);
  assert_succeeds_on_small_stack(prepare_and_search, &p);
  free_prepared(p);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(random_graphs),
                                     cmocka_unit_test(no_digit_is_lost), cmocka_unit_test(refusals),
                                     cmocka_unit_test(memory_does_not_grow_with_the_graph),
                                     cmocka_unit_test(harsh_conditions)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
