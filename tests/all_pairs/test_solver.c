/* All pairs against Floyd and Warshall's method, and under harsh conditions. */
#include "streams.h"

#include <stdio.h>

enum {
  MOST_NODES = 24,
  MOST_EDGES = 800
};

#define FAR (INT64_C(1) << 60)

static void floyd_warshall(const berge_graph *graph, const int64_t *weight,
                           int64_t d[MOST_NODES][MOST_NODES])
{
  const uint32_t n = berge_node_count(graph);
  for (berge_node u = 0; u < n; u++)
    for (berge_node v = 0; v < n; v++) d[u][v] = u == v ? 0 : BERGE_INFINITY;
  BERGE_FOR_EDGES (e, graph) {
    const berge_node u = berge_source(graph, e), v = berge_target(graph, e);
    if (weight[e] < d[u][v]) d[u][v] = weight[e];
    if (!berge_is_directed(graph) && weight[e] < d[v][u]) d[v][u] = weight[e];
  }
  for (berge_node k = 0; k < n; k++)
    for (berge_node u = 0; u < n; u++)
      for (berge_node v = 0; v < n; v++)
        if (d[u][k] != BERGE_INFINITY && d[k][v] != BERGE_INFINITY && d[u][k] + d[k][v] < d[u][v])
          d[u][v] = d[u][k] + d[k][v] < -FAR ? -FAR : d[u][k] + d[k][v];
}

static bool reaches_cycle(uint32_t n, int64_t d[MOST_NODES][MOST_NODES], berge_node source)
{
  for (berge_node v = 0; v < n; v++)
    if (d[source][v] != BERGE_INFINITY && d[v][v] < 0) return true;
  return false;
}

/* Returns whether there was a negative cycle. */
static bool compare(const berge_graph *graph, const int64_t *weight, const berge_node *sources,
                    uint32_t count)
{
  const uint32_t n = berge_node_count(graph);
  int64_t d[MOST_NODES][MOST_NODES] = {{0}};
  floyd_warshall(graph, weight, d);
  bool cyclic = false;
  for (uint32_t i = 0; i < count; i++) cyclic |= reaches_cycle(n, d, sources ? sources[i] : i);
  berge_numbers *weights;
  berge_numbers_builder *builder;
  assert_ok(berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, NULL));
  BERGE_FOR_EDGES (e, graph)
    assert_ok(weight[e] == BERGE_INFINITY ? berge_numbers_put_text(builder, e, "inf", 3, NULL)
                                          : berge_numbers_put_int64(builder, e, weight[e], NULL));
  assert_ok(berge_numbers_build(builder, berge_edge_count(graph), &weights, NULL));
  berge_all_pairs_search *search;
  assert_ok(berge_all_pairs(graph, weights, sources, count, NULL, &search, NULL));
  berge_node source;
  const berge_shortest_paths_result *tree;
  for (uint32_t i = 0; i < (cyclic ? 1 : count); i++) {
    assert_ok(berge_all_pairs_next(search, NULL, &source, &tree, NULL));
    require(tree);
    assert_int_equal(berge_outcome_of(tree),
                     cyclic ? BERGE_OUTCOME_UNBOUNDED : BERGE_OUTCOME_SOLVED);
    if (cyclic) {
      assert_ok(berge_check_negative_cycle(graph, weights, source, tree->path, tree->path_length,
                                           tree->cycle, tree->cycle_length, NULL, NULL, NULL));
      continue;
    }
    assert_int_equal(source, sources ? sources[i] : i);
    assert_memory_equal(tree->distance, d[source], n * sizeof(int64_t));
    assert_ok(berge_check_all_pairs(search, source, d[source], tree->parent, NULL, NULL));
    d[source][n - 1]--;
    assert_int_equal(berge_check_all_pairs(search, source, d[source], tree->parent, NULL, NULL),
                     BERGE_REJECTED);
    d[source][n - 1]++;
  }
  assert_ok(berge_all_pairs_next(search, NULL, &source, &tree, NULL));
  assert_null(tree);
  berge_free(search);
  berge_free(weights);
  berge_free(builder);
  return cyclic;
}

/* Sparse and dense; with ties, negative and removed edges, and weights of all sizes at once. */
static void small_graphs_of_every_kind(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t cycles = 0;
  for (int round = 0; round < 1200; round++) {
    const bool dense = round % 7 == 0, directed = round % 3 > 0;
    const uint32_t n = (uint32_t)random_between(&random, dense ? 16 : 1, MOST_NODES);
    const uint32_t m = dense ? MOST_EDGES : (uint32_t)random_between(&random, 0, 3 * (int64_t)n);
    berge_graph *graph =
        random_multigraph(directed ? BERGE_DIRECTED : BERGE_UNDIRECTED, n, m, &random);
    int64_t weight[MOST_EDGES], height[MOST_NODES];
    for (berge_node v = 0; v < n; v++)
      height[v] = directed && round % 2 ? random_between(&random, 0, 50) : 0;
    for (berge_edge e = 0; e < m; e++) {
      const int64_t most = round % 5 == 0   ? INT64_C(1) << random_between(&random, 0, 45)
                           : round % 5 == 1 ? 2
                                            : 999;
      weight[e] = random_between(&random, round % 11 == 0 ? -1 : 0, most) +
                  height[berge_source(graph, e)] - height[berge_target(graph, e)];
      if (round % 4 == 0 && e % 5 == 0) weight[e] = BERGE_INFINITY;
    }
    berge_node sources[8];
    for (size_t i = 0; i < COUNT(sources); i++)
      sources[i] = (berge_node)random_between(&random, 0, n - 1);
    cycles += compare(graph, weight, NULL, n);
    compare(graph, weight, sources, (uint32_t)round % 9);
    berge_free(graph);
  }
  assert_in_range(cycles, 10, 200);
}

/* The distance from the first node to the last, with all its digits; or "cycle". */
static const char *last_distance(const char *edges, uint32_t n, const char *numbers)
{
  static char text[BERGE_NUMBER_TEXT_SIZE];
  berge_graph *graph = graph_of(BERGE_DIRECTED, n, edges);
  berge_numbers *weights;
  berge_all_pairs_search *search;
  berge_node source;
  const berge_shortest_paths_result *tree;
  assert_ok(try_numbers(numbers, BERGE_NUMBERS_WIDE, &weights, NULL));
  assert_ok(berge_all_pairs(graph, weights, NULL, 0, NULL, &search, NULL));
  assert_ok(berge_all_pairs_next(search, NULL, &source, &tree, NULL));
  require(tree);
  if (!tree->distance)
    snprintf(text, sizeof text, "cycle");
  else if (berge_unrounded_of(tree))
    berge_numbers_format(berge_unrounded_of(tree)->by_node, n - 1, text);
  else
    berge_decimal_format(berge_decimal_make(tree->distance[n - 1], tree->exponent), text);
  while (tree) assert_ok(berge_all_pairs_next(search, NULL, &source, &tree, NULL));
  berge_free(search);
  berge_free(weights);
  berge_free(graph);
  return text;
}

static void huge_beside_tiny(void **state)
{
  (void)state;
  assert_string_equal(last_distance("0-1 1-2 2-0", 3, "0.3 -0.1 -0.2"), "0.2");
  assert_string_equal(last_distance("0-1 1-2 0-2 2-0", 3, "1e-30 2e-30 4e-30 1e30"),
                      "0.000000000000000000000000000003");
  assert_string_equal(last_distance("0-1 1-2", 3, "1e20 0.1"), "100000000000000000000.1");
  assert_string_equal(last_distance("0-1 1-0 1-2", 3, "1e-30 -2e-30 1e30"), "cycle");
  assert_string_equal(last_distance("0-1 2-2 0-1", 3, "1e30 -1e-30 1"), "cycle");
}

static void dense_floats_get_a_finer_grid(void **state)
{
  (void)state;
  stream s = random_stream(40, 8000, 999999, 1000003, 0);
  berge_all_pairs_search *search;
  berge_node source;
  const berge_shortest_paths_result *tree;
  assert_ok(berge_all_pairs(s.graph, s.weights, NULL, 0, NULL, &search, NULL));
  assert_int_equal(s.weights->exponent, -14);
  assert_int_equal(search->exponent, -15);
  assert_ok(berge_all_pairs_next(search, NULL, &source, &tree, NULL));
  require(tree && !tree->exact);
  for (berge_node v = 1; v < 40; v++) {
    const berge_edge e = tree->parent[v];
    const double step = (double)(tree->distance[v] - tree->distance[berge_source(s.graph, e)]);
    const double error = step - 1e15 * berge_decimal_to_double(berge_numbers_get(s.weights, e));
    assert_true(error >= -0.51 && error <= 0.51);
  }
  berge_free(search);
  free_stream(&s);
}

static void bad_arguments_and_empty_graphs(void **state)
{
  (void)state;
  stream s = {.graph = graph_of(BERGE_DIRECTED, 0, "")};
  berge_all_pairs_search *search;
  assert_ok(run_stream(&s, NULL, NULL));
  s.count = 1;
  assert_int_equal(run_stream(&s, NULL, NULL), BERGE_INVALID);
  assert_int_equal(berge_all_pairs(NULL, NULL, NULL, 0, NULL, &search, NULL), BERGE_INVALID);
  assert_null(search);
  assert_int_equal(berge_all_pairs_next(NULL, NULL, NULL, NULL, NULL), BERGE_INVALID);
  free_stream(&s);
}

static void harsh_conditions(void **state)
{
  (void)state;
  stream streams[] = {random_stream(16, 400, 99, 7, 0), random_stream(8, 20, 99, 1, 40),
                      random_stream(5, 9, 1, 1e30, 1)};
  for (size_t i = 0; i < COUNT(streams); i++) {
    streams[i].count = i == 2 ? 2 : 0;
    assert_survives_each_failed_allocation(run_stream, &streams[i]);
    assert_cancels_at_each_report(run_stream, &streams[i]);
    assert_succeeds_on_small_stack(run_stream, &streams[i]);
    free_stream(&streams[i]);
  }
  stream large = random_stream(1200, 2400, 99, 1, 0);
  assert_true(peak_bytes(run_stream, &large) < 4 << 20); /* all trees would take 17 MB */
  free_stream(&large);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_graphs_of_every_kind),
      cmocka_unit_test(huge_beside_tiny),
      cmocka_unit_test(dense_floats_get_a_finer_grid),
      cmocka_unit_test(bad_arguments_and_empty_graphs),

      cmocka_unit_test(harsh_conditions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
