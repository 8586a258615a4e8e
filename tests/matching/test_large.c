/* The parts of the tuned solver that only large or dense graphs reach. */
#include "solvers/matching/greedy.h"
#include "solvers/matching/search.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

/* The checker has accepted the matching; here it is asked about the classes too. */
static uint32_t size_with_true_classes(berge_graph *graph)
{
  berge_matching_result *r = NULL;
  assert_ok(berge_matching(graph, NULL, &r, NULL));
  assert_null(r->fault);
  assert_ok(berge_check_gallai_edmonds(graph, r->edges, r->size, r->gallai_edmonds, NULL, NULL));
  const uint32_t size = r->size;
  berge_free(r);
  berge_free(graph);
  return size;
}

/* Thinning decides whether a scion starts, and whether it takes. */
static void meshes_with_one_large_tree(void **state)
{
  (void)state;
  for (uint32_t i = 0; i < 12; i++) {
    const uint32_t side = 183 + i;
    const bool lattice = i % 3 > 0;
    const double degree = lattice ? 2.6 + 0.3 * i : 5 + i;
    berge_graph *graph = generated_graph(BERGE_UNDIRECTED, lattice ? "lattice" : "geometric",
                                         side * side, degree, i, i % 2);
    assert_in_range(size_with_true_classes(graph), side * side * 2 / 5, side * side / 2);
  }
}

/* Two nodes in a row make one of the graphs odd at its core. Hubs make odd nodes beside the blossom,
 * and a path at its root a stem. */
static void small_worlds_with_a_dominant_blossom(void **state)
{
  (void)state;
  random_source random = {7};
  for (uint32_t i = 0; i < 12; i++) {
    const uint32_t n = 20000 + i % 2, degree = i < 4 ? 7 : i < 8 ? 12 : 30, tail = 6 * (i % 3);
    edge_list list = {0};
    for (uint32_t e = 0; e < n * degree / 2; e++)
      edge_list_add(&list, random_below(&random, n), random_below(&random, n));
    for (berge_node v = n; v < n + tail; v++) edge_list_add(&list, v - 1, v);
    for (uint32_t leaf = 0; i % 4 >= 2 && leaf < 600; leaf++)
      edge_list_add(&list, n + tail + leaf, leaf / 2);
    edge_list_shuffle(&list, &random);
    assert_in_range(size_with_true_classes(graph_of_list(BERGE_UNDIRECTED, list)), n / 2 - 20,
                    n / 2 + 200);
  }
}

/* The path of an augmentation runs through pairs that a dominant blossom has absorbed. The start leaves
 * two nodes exposed: one in the core, and one at the end of a path too long to be walked in time. */
static void augmenting_through_absorbed_pairs(void **state)
{
  (void)state;
  random_source random = {3};
  const uint32_t core = 30001, n = core + 2 * 4000 + 1;
  for (uint32_t round = 0; round < 4; round++) {
    edge_list list = {0};
    berge_edge *start = malloc(n / 2 * sizeof *start);
    require(start);
    uint32_t pairs = 0;
    for (berge_node v = 1; v + 2 < n; v += 2, pairs++) {
      edge_list_add(&list, v, v + 1);
      start[pairs] = pairs;
    }
    for (berge_node v = core - 1; v + 1 < n; v += 2) edge_list_add(&list, v, v + 1);
    for (uint32_t e = 0; e < 6 * core; e++)
      edge_list_add(&list, random_below(&random, core), random_below(&random, core));
    berge_graph *graph = graph_of_list(BERGE_UNDIRECTED, list);
    berge_matching_result *r = NULL;
    assert_ok(berge_matching_from(graph, start, pairs, NULL, &r, NULL));
    assert_null(r->fault);
    assert_int_equal(r->size, pairs + 1);
    berge_free(r);
    berge_free(graph);
    free(start);
  }
}

static void thin_graphs(void **state)
{
  (void)state;
  for (uint32_t n = 39999; n < 40003; n += 3) {
    assert_int_equal(
        size_with_true_classes(generated_graph(BERGE_UNDIRECTED, "path", n, 0, n, true)), n / 2);
    assert_int_equal(
        size_with_true_classes(generated_graph(BERGE_UNDIRECTED, "triangle-chain", n, 0, n, true)),
        n / 2);
  }
}

static uint32_t greedy_size(const berge_graph *graph)
{
  berge_node *mate = malloc(graph->n * sizeof *mate);
  require(mate);
  memset(mate, 0xFF, graph->n * sizeof *mate);
  berge_run run;
  assert_ok(berge_run_begin(&run, NULL, NULL));
  assert_ok(match_greedily(&run, adjacency_of(graph), mate, &(berge_aside){0}));
  berge_run_end(&run, BERGE_OK);
  uint32_t pairs = 0;
  BERGE_FOR_EDGES (e, graph) { /* it is maximal */
    const berge_node u = graph->source[e], v = graph->target[e];
    require(u == v || mate[u] != BERGE_NONE || mate[v] != BERGE_NONE);
    pairs += mate[u] == v && mate[v] == u;
  }
  free(mate);
  return pairs;
}

/* Pendant nodes settle a tree, and exact degrees a triangular matrix. */
static void the_greedy_start_needs_no_search(void **state)
{
  (void)state;
  random_source random = {1};
  edge_list tree = {0}, triangle = {0};
  for (berge_node v = 1; v < 20000; v++)
    edge_list_add(&tree, v, v % 5 ? random_below(&random, v) : 0);
  edge_list_shuffle(&tree, &random);
  berge_graph *graph = graph_of_list(BERGE_UNDIRECTED, tree);
  const uint32_t size = greedy_size(graph);
  assert_int_equal(size_with_true_classes(graph), size);

  const uint32_t rows = 600;
  for (uint32_t row = 0; row < rows; row++)
    for (uint32_t column = row; column < rows; column++)
      edge_list_add(&triangle, row, rows + column);
  edge_list_shuffle(&triangle, &random);
  graph = graph_of_list(BERGE_UNDIRECTED, triangle);
  assert_int_equal(greedy_size(graph), rows);
  assert_int_equal(size_with_true_classes(graph), rows);
}

static void of_parallel_edges_the_start_or_the_first(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 4, "1-0 0-1 2-3 3-2 1-0");
  const berge_edge start = 3;
  berge_matching_result *r = NULL;
  assert_ok(berge_matching_from(graph, &start, 1, NULL, &r, NULL));
  require(r->size == 2 && r->edges[0] == 0 && r->edges[1] == start);
  berge_free(r);
  berge_free(graph);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(meshes_with_one_large_tree),
      cmocka_unit_test(small_worlds_with_a_dominant_blossom),
      cmocka_unit_test(augmenting_through_absorbed_pairs),
      cmocka_unit_test(thin_graphs),
      cmocka_unit_test(the_greedy_start_needs_no_search),
      cmocka_unit_test(of_parallel_edges_the_start_or_the_first),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
