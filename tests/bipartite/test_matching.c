#include "support/verdicts.h"

#define NONE BERGE_NONE

enum {
  SMALL = 6 /* nodes on a side */
};

static berge_graph *random_bipartite(uint32_t left, uint32_t right, uint32_t m,
                                     random_source *random)
{
  edge_list list = {.n = left + right};
  for (uint32_t e = 0; e < m; e++) {
    berge_node u = random_below(random, left), v = left + random_below(random, right);
    edge_list_add(&list, e % 2 ? u : v, e % 2 ? v : u);
  }
  return graph_of_list(BERGE_UNDIRECTED, list);
}

/* Ore's formula: the left side has as many unmatched nodes as the worst of its subsets lacks
 * neighbours. */
static int deficiency(const berge_graph *graph, uint32_t left)
{
  int worst = 0;
  for (uint32_t set = 0; set < 1U << left; set++) {
    uint32_t neighbors = 0;
    for (berge_node u = 0; u < left; u++)
      BERGE_FOR_INCIDENT_EDGES (e, graph, u)
        neighbors |= (set >> u & 1) << berge_opposite(graph, u, e);
    int lack = __builtin_popcount(set) - __builtin_popcount(neighbors);
    if (lack > worst) worst = lack;
  }
  return worst;
}

static void assert_violators(const berge_graph *graph, const berge_bipartite_matching_result *r)
{
  for (uint8_t s = 0; s < 2; s++) {
    uint32_t neighbors = 0;
    for (uint32_t i = 0; i < r->violator_size[s]; i++) {
      berge_node v = r->violator[s][i];
      require(r->side[v] == s && (i == 0 || r->violator[s][i - 1] < v));
      BERGE_FOR_INCIDENT_EDGES (e, graph, v) neighbors |= 1U << berge_opposite(graph, v, e);
    }
    assert_int_equal(r->violator_size[s] - (uint32_t)__builtin_popcount(neighbors),
                     r->side_size[s] - r->size);
  }
}

/* Compares with the solver for general graphs, and tests the fields that no checker sees. */
static void assert_consistent(const berge_graph *graph, const berge_bipartite_matching_result *r)
{
  berge_matching_result *general = NULL;
  assert_ok(berge_matching(graph, NULL, &general, NULL));
  assert_int_equal(r->size, general->size);
  uint32_t matched = 0, ones = 0, missable = 0;
  uint8_t smaller = r->side_size[1] < r->side_size[0];
  BERGE_FOR_NODES (v, graph) {
    matched += r->mate[v] != NONE;
    ones += r->side[v];
    if (r->side[v] != smaller || general->gallai_edmonds[v] != BERGE_GALLAI_EDMONDS_D) continue;
    require(missable < r->violator_size[smaller] && r->violator[smaller][missable++] == v);
  }
  assert_int_equal(r->violator_size[smaller], missable);
  assert_int_equal(matched, 2 * r->size);
  assert_int_equal(r->side_size[1], ones);
  for (uint32_t i = 0; i < r->size; i++) {
    berge_node u = berge_source(graph, r->edges[i]), v = berge_target(graph, r->edges[i]);
    require(r->mate[u] == v && r->mate[v] == u && (i == 0 || r->edges[i - 1] < r->edges[i]));
  }
  berge_free(general);
}

static void agrees_with_brute_force(void **state)
{
  (void)state;
  random_source random = {1};
  for (uint32_t i = 0; i < 4000; i++) {
    uint32_t left = 1 + i % SMALL, right = 1 + random_below(&random, SMALL);
    berge_graph *graph = random_bipartite(left, right, random_below(&random, 16), &random);
    uint8_t side[2 * SMALL] = {0};
    memset(side + left, 1, right);
    berge_bipartite_matching_result *result = NULL;
    assert_ok(berge_bipartite_matching(graph, i % 5 ? side : NULL, NULL, &result, NULL));
    assert_int_equal(left - result->size, deficiency(graph, left));
    if (i % 5) assert_memory_equal(result->side, side, left + right);
    assert_consistent(graph, result);
    assert_violators(graph, result);
    berge_free(result);
    berge_free(graph);
  }
}

static void solve_and_compare(berge_graph *graph)
{
  berge_bipartite_matching_result *result = NULL;
  assert_ok(berge_bipartite_matching(graph, NULL, NULL, &result, NULL));
  assert_consistent(graph, result);
  berge_free(result);
  berge_free(graph);
}

static void agrees_with_the_general_solver(void **state)
{
  (void)state;
  random_source random = {2};
  solve_and_compare(graph_of(BERGE_UNDIRECTED, 0, ""));
  for (uint32_t i = 0; i < 24; i++) {
    solve_and_compare(random_bipartite(1000, 900 + 100 * (i % 3), 300 * i, &random));
    solve_and_compare(generated_graph(BERGE_UNDIRECTED, "grid", 3000, 2 + i % 3, i, i % 2));
    solve_and_compare(generated_graph(BERGE_UNDIRECTED, "path", 1000 + i, 0, i, true));
  }
}

/* Whichever search runs, and whoever finds the sides. */
static void large_graphs_have_the_same_sides_and_cover(void **state)
{
  (void)state;
  random_source random = {4};
  berge_graph *graphs[] = {random_bipartite(6000, 9000, 20000, &random),
                           random_bipartite(9000, 9000, 30000, &random),
                           random_bipartite(200, 200, 9000, &random),
                           generated_graph(BERGE_UNDIRECTED, "grid", 20000, 3.2, 1, true),
                           generated_graph(BERGE_UNDIRECTED, "grid", 20000, 4, 1, false),
                           generated_graph(BERGE_UNDIRECTED, "path", 20001, 0, 1, true),
                           NULL};
  for (size_t i = 0; graphs[i]; i++) {
    const uint32_t n = berge_node_count(graphs[i]);
    berge_bipartite_result *sides = NULL;
    berge_bipartite_matching_result *found = NULL, *given = NULL;
    assert_ok(berge_bipartite(graphs[i], NULL, &sides, NULL));
    assert_ok(berge_bipartite_matching(graphs[i], NULL, NULL, &found, NULL));
    assert_ok(berge_bipartite_matching(graphs[i], sides->side, NULL, &given, NULL));
    assert_memory_equal(found->side, sides->side, n);
    assert_memory_equal(found->cover, given->cover, n * sizeof *found->cover);
    assert_consistent(graphs[i], found);
    berge_free(given);
    berge_free(sides);

    uint8_t *wrong = (uint8_t *)found->side;
    berge_error e;
    wrong[berge_source(graphs[i], 0)] ^= 1;
    assert_blames(berge_bipartite_matching(graphs[i], wrong, NULL, &given, &e), &e, BERGE_INVALID,
                  NONE, 0, "one side");
    berge_free(found);
    berge_free(graphs[i]);
  }
  berge_graph *lattice = generated_graph(BERGE_UNDIRECTED, "lattice", 20000, 0, 1, true);
  berge_bipartite_matching_result *none = NULL;
  berge_error e;
  assert_int_equal(berge_bipartite_matching(lattice, NULL, NULL, &none, &e), BERGE_INVALID);
  assert_non_null(strstr(e.cause, "odd cycle"));
  berge_free(lattice);
}

static void refuses_what_is_not_bipartite(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 3, "0-1 1-2");
  berge_graph *loop = graph_of(BERGE_UNDIRECTED, 2, "0-1 1-1");
  berge_bipartite_matching_result *r = NULL;
  berge_error e;
  assert_blames(berge_bipartite_matching(loop, NULL, NULL, &r, &e), &e, BERGE_INVALID, NONE, 1,
                "odd cycle");
  assert_blames(berge_bipartite_matching(graph, BYTES(0, 1, 1), NULL, &r, &e), &e, BERGE_INVALID,
                NONE, 1, "one side");
  assert_blames(berge_bipartite_matching(graph, BYTES(0, 0, 0), NULL, &r, &e), &e, BERGE_INVALID,
                NONE, 0, "one side");
  berge_graph *balanced = graph_of(BERGE_UNDIRECTED, 4, "2-3 0-1"); /* m ends on each side */
  assert_blames(berge_bipartite_matching(balanced, BYTES(0, 0, 1, 1), NULL, &r, &e), &e,
                BERGE_INVALID, NONE, 0, "one side");
  berge_free(balanced);
  assert_blames(berge_bipartite_matching(graph, BYTES(0, 1, 2), NULL, &r, &e), &e, BERGE_INVALID, 2,
                NONE, "neither");
  assert_null(r);
  berge_free(graph);
  berge_free(loop);
}

static void rejects_wrong_witnesses(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 4, "0-1 1-2 2-3");
  const uint8_t *side = BYTES(0, 1, 0, 1);
  const uint32_t *edges = IDS(0, 2), *cover = IDS(0, 1, 1, 0);
  berge_error error;
  assert_ok(berge_check_bipartite_matching(graph, side, edges, 2, cover, NULL, NULL));
  const struct {
    const uint8_t *side;
    const uint32_t *edges, *cover;
    berge_node node;
    berge_edge edge;
    const char *words;
  } wrong[] = {
      {BYTES(0, 1, 1, 0), edges, cover, NONE, 1, "one side"},
      {side, IDS(0, 3), cover, NONE, 3, "not in the graph"},
      {side, IDS(0, 1), cover, 1, NONE, "share"},
      {side, edges, IDS(2, 2, 2, 2), 0, NONE, "neither"},
      {side, edges, IDS(1, 0, 0, 1), NONE, 1, "misses"},
      {side, edges, IDS(1, 1, 1, 0), NONE, NONE, "size 3"},
  };
  for (size_t i = 0; i < COUNT(wrong); i++)
    assert_blames(berge_check_bipartite_matching(graph, wrong[i].side, wrong[i].edges, 2,
                                                 wrong[i].cover, NULL, &error),
                  &error, BERGE_REJECTED, wrong[i].node, wrong[i].edge, wrong[i].words);
  berge_free(graph);
}

static berge_status try_matching(void *graph, const berge_options *options, berge_error *error)
{
  berge_bipartite_matching_result *result = NULL;
  berge_status status = berge_bipartite_matching(graph, NULL, options, &result, error);
  berge_free(result);
  return status;
}

static void survives_harsh_conditions(void **state)
{
  (void)state;
  random_source random = {3};
  berge_graph *small = random_bipartite(50, 50, 100, &random);
  berge_graph *large = random_bipartite(40000, 40000, 160000, &random);
  berge_graph *path = generated_graph(BERGE_UNDIRECTED, "path", 1000000, 0, 1, true);
  assert_survives_each_failed_allocation(try_matching, small);
  assert_cancels_at_each_report(try_matching, large);
  assert_succeeds_on_small_stack(try_matching, path);
  assert_int_equal(try_matching(NULL, NULL, NULL), BERGE_INVALID);
  berge_free(small);
  berge_free(large);
  berge_free(path);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(agrees_with_brute_force),
      cmocka_unit_test(agrees_with_the_general_solver),
      cmocka_unit_test(large_graphs_have_the_same_sides_and_cover),
      cmocka_unit_test(refuses_what_is_not_bipartite),
      cmocka_unit_test(rejects_wrong_witnesses),
      cmocka_unit_test(survives_harsh_conditions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
