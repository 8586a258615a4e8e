/* Euler trails against a search of all walks, and the checks of answers from elsewhere. */
#include "support/support.h"

#include <string.h>

enum {
  MOST_NODES = 5,
  MOST_EDGES = 7
};

/* The nodes at which a walk from `first` can end once it has taken each edge once, as bits. */
static unsigned ends_from(const berge_graph *graph, berge_node first)
{
  const unsigned all = (1U << berge_edge_count(graph)) - 1;
  unsigned ends[1 << MOST_EDGES] = {1U << first}; /* by the set of edges taken */
  for (unsigned taken = 0; taken < all; taken++)
    for (berge_node v = 0; ends[taken] >> v != 0; v++)
      BERGE_FOR_OUT_EDGES (e, graph, v)
        if ((ends[taken] >> v & 1) && !(taken >> e & 1))
          ends[taken | 1U << e] |= 1U << berge_opposite(graph, v, e);
  return ends[all];
}

static void assert_is_trail(const berge_graph *graph, const berge_euler_tour_result *r)
{
  unsigned taken = 0;
  assert_int_equal(r->path_length, berge_edge_count(graph));
  for (uint32_t i = 0; i < r->path_length; i++) {
    const berge_edge e = r->path[i];
    const berge_node v = r->path_nodes[i];
    assert_true(v == berge_source(graph, e) ||
                (!berge_is_directed(graph) && v == berge_target(graph, e)));
    assert_int_equal(r->path_nodes[i + 1], berge_opposite(graph, v, e));
    taken |= 1U << e;
  }
  assert_int_equal(taken, (1U << r->path_length) - 1);
}

/* No choice of sides may pass for a proof that a trail which exists does not. */
static void assert_no_obstacle(const berge_graph *graph, berge_node start)
{
  bool is_unbalanced[MOST_NODES] = {false};
  uint8_t side[MOST_NODES] = {0};
  BERGE_FOR_NODES (v, graph)
    is_unbalanced[v] = berge_is_directed(graph)
                           ? berge_out_degree(graph, v) != berge_in_degree(graph, v)
                           : berge_degree(graph, v) % 2 == 1;
  for (unsigned bits = 0; bits < 1U << berge_node_count(graph); bits++) {
    BERGE_FOR_NODES (v, graph) side[v] = bits >> v & 1;
    assert_int_equal(berge_check_no_euler_tour(graph, start, is_unbalanced, side, NULL, NULL),
                     BERGE_REJECTED);
  }
}

typedef enum {
  TOUR,
  TRAIL,
  DEGREES,
  SIDES,
  KINDS
} kind;

static kind compare(const berge_graph *graph, berge_node start)
{
  bool exists = false, closed = false;
  BERGE_FOR_NODES (v, graph) {
    const unsigned ends = ends_from(graph, v);
    exists |= ends != 0 && (start == BERGE_NONE || start == v);
    closed |= ends >> v & 1;
  }
  berge_euler_tour_result *r = NULL;
  assert_ok(berge_euler_tour(graph, start, NULL, &r, NULL));
  assert_int_equal(r->exists, exists);
  assert_int_equal(r->closed, exists && closed);
  assert_int_equal(berge_outcome_of(r), exists ? BERGE_OUTCOME_SOLVED : BERGE_OUTCOME_INFEASIBLE);
  kind found = closed ? TOUR : TRAIL;
  if (exists) {
    assert_is_trail(graph, r);
    assert_true(start == BERGE_NONE || r->path_nodes[0] == start);
    assert_no_obstacle(graph, start);
  } else {
    found = memchr(r->side, 1, berge_node_count(graph)) ? SIDES : DEGREES;
  }
  berge_free(r);
  return found;
}

static void small_multigraphs_from_every_start(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t seen[2][KINDS] = {{0}};
  for (uint32_t i = 0; i < 4000; i++) {
    const uint32_t n = 1 + i % MOST_NODES, directed = i % 2;
    const uint32_t m = (uint32_t)random_below(&random, n == 1 ? 4 : MOST_EDGES + 1);
    berge_graph *graph =
        random_multigraph(directed ? BERGE_DIRECTED : BERGE_UNDIRECTED, n, m, &random);
    seen[directed][compare(graph, BERGE_NONE)]++;
    BERGE_FOR_NODES (v, graph) compare(graph, v);
    berge_free(graph);
  }
  for (uint32_t i = 0; i < 2 * KINDS; i++) assert_in_range(seen[i % 2][i / 2], 20, 2000);
}

static berge_status solve(void *graph, const berge_options *options, berge_error *error)
{
  berge_euler_tour_result *result = NULL;
  berge_status status = berge_euler_tour(graph, BERGE_NONE, options, &result, error);
  berge_free(result);
  return status;
}

/* A random walk is a trail of the graph that it leaves behind. */
static berge_graph *graph_of_walk(berge_direction direction, uint32_t n, uint32_t m)
{
  random_source random = {1};
  berge_node *nodes = test_malloc((m + 1) * sizeof *nodes);
  berge_graph *graph = NULL;
  for (uint32_t i = 0; i <= m; i++) nodes[i] = (berge_node)random_below(&random, n);
  assert_ok(berge_graph_from_edges(direction, n, m, nodes, nodes + 1, NULL, &graph, NULL));
  test_free(nodes);
  return graph;
}

static void harsh_conditions(void **state)
{
  (void)state;
  static const char *const small[] = {"0-1 1-2 2-0", "0-1 0-2 0-3", "0-1 2-2"};
  for (size_t i = 0; i < COUNT(small); i++) {
    berge_graph *graph = graph_of(BERGE_UNDIRECTED, 4, small[i]);
    assert_survives_each_failed_allocation(solve, graph);
    berge_free(graph);
  }
  const uint32_t n = 50000, m = 150000;
  for (int directed = 0; directed < 2; directed++) {
    berge_graph *graph = graph_of_walk(directed ? BERGE_DIRECTED : BERGE_UNDIRECTED, n, m);
    berge_euler_tour_result *r = NULL;
    assert_ok(berge_euler_tour(graph, BERGE_NONE, NULL, &r, NULL));
    assert_true(r->exists);
    berge_free(r);
    assert_succeeds_on_small_stack(solve, graph);
    assert_cancels_at_each_report(solve, graph);
    assert_in_range(peak_bytes(solve, graph), m, 16 * n + 9 * m);
    berge_free(graph);
  }
}

static void trails_from_elsewhere(void **state)
{
  (void)state;
  static const struct {
    berge_node start;
    bool closed;
    berge_node nodes[4];
    berge_edge edges[3];
    size_t length;
    const char *fault;
  } claims[] = {
      {BERGE_NONE, true, {1, 2, 0, 1}, {1, 2, 0}, 3, NULL},
      {0, true, {1, 2, 0, 1}, {1, 2, 0}, 3, "does not begin"},
      {1, false, {1, 2, 0, 1}, {1, 2, 0}, 3, "an open trail must not"},
      {0, true, {0, 1, 0}, {0, 0}, 2, "length of 2"},
      {0, false, {0, 1, 0, 1}, {0, 0, 0}, 3, "exactly once"},
      {0, true, {0, 1, 2, 0}, {0, 2, 1}, 3, "step 2"},
      {0, true, {0, 1, 2, 0}, {0, 1, BERGE_NONE}, 3, "step 3"},
  };
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 3, "0-1 1-2 2-0");
  for (size_t i = 0; i < COUNT(claims); i++) {
    berge_error error;
    assert_int_equal(berge_check_euler_tour(graph, claims[i].start, claims[i].closed,
                                            claims[i].nodes, claims[i].edges, claims[i].length,
                                            NULL, &error),
                     claims[i].fault ? BERGE_REJECTED : BERGE_OK);
    if (claims[i].fault) assert_non_null(strstr(error.cause, claims[i].fault));
  }
  berge_free(graph);
  graph = graph_of(BERGE_DIRECTED, 3, "1-0 2-1 0-2");
  assert_int_equal(
      berge_check_euler_tour(graph, 1, true, claims[0].nodes, claims[0].edges, 3, NULL, NULL),
      BERGE_REJECTED);
  berge_free(graph);
}

static void no_nodes_and_bad_arguments(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 0, "");
  berge_euler_tour_result *r = NULL;
  assert_ok(berge_euler_tour(graph, BERGE_NONE, NULL, &r, NULL));
  assert_true(r->closed && r->path_length == 0 && r->path_nodes[0] == BERGE_NONE);
  berge_free(r);
  assert_int_equal(berge_euler_tour(graph, 0, NULL, &r, NULL), BERGE_INVALID);
  assert_int_equal(berge_check_euler_tour(graph, BERGE_NONE, true, NULL, NULL, 0, NULL, NULL),
                   BERGE_INVALID);
  assert_int_equal(berge_check_no_euler_tour(graph, BERGE_NONE, NULL, NULL, NULL, NULL),
                   BERGE_REJECTED);
  assert_int_equal(solve(NULL, NULL, NULL), BERGE_INVALID);
  berge_free(graph);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_multigraphs_from_every_start),
      cmocka_unit_test(harsh_conditions),
      cmocka_unit_test(trails_from_elsewhere),
      cmocka_unit_test(no_nodes_and_bad_arguments),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
