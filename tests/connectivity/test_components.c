#include "solvers/components/grafting.h"
#include "support/verdicts.h"

#define NONE BERGE_NONE

enum {
  GRAFTED = 4000, /* the most nodes in a test of grafting */
  SMALL = 12
};

/* The nodes that each node reaches, as bits. */
static void close_transitively(const berge_graph *graph, bool directed, uint32_t *reach)
{
  BERGE_FOR_NODES (v, graph) reach[v] = 1U << v;
  BERGE_FOR_NODES (round, graph)
    BERGE_FOR_EDGES (e, graph) {
      reach[berge_source(graph, e)] |= reach[berge_target(graph, e)];
      if (!directed) reach[berge_target(graph, e)] |= reach[berge_source(graph, e)];
    }
}

static void assert_classes(const berge_graph *graph, bool directed, const uint32_t *component,
                           uint32_t count)
{
  uint32_t reach[SMALL] = {0}, classes = 0;
  close_transitively(graph, directed, reach);
  BERGE_FOR_NODES (v, graph) {
    bool is_least = true;
    for (berge_node u = 0; u < v; u++) {
      assert_int_equal(component[u] == component[v], reach[u] == reach[v]);
      is_least = is_least && reach[u] != reach[v];
    }
    classes += is_least;
  }
  assert_int_equal(count, classes);
}

/* The checker lets depths skip and ignores the roots' entries; the result promises more. */
static void assert_true_depths(const berge_graph *graph, const uint32_t *component,
                               const berge_node *root, berge_forest forest)
{
  BERGE_FOR_NODES (v, graph) {
    berge_edge e = forest.parent[v];
    require((e == NONE) == (v == root[component[v]]));
    require(forest.depth[v] == (e == NONE ? 0 : forest.depth[berge_opposite(graph, v, e)] + 1));
  }
}

static void solve_both_ways(berge_graph *graph)
{
  berge_components_result *weak = NULL;
  berge_strong_components_result *strong = NULL;
  assert_ok(berge_components(graph, NULL, &weak, NULL));
  assert_ok(berge_strong_components(graph, NULL, &strong, NULL));
  if (berge_node_count(graph) <= SMALL) {
    assert_classes(graph, false, weak->component, weak->count);
    assert_classes(graph, berge_is_directed(graph), strong->component, strong->count);
  }
  BERGE_FOR_NODES (v, graph) require(weak->root[weak->component[v]] <= v);
  for (uint32_t c = 1; c < weak->count; c++) require(weak->root[c - 1] < weak->root[c]);
  assert_true_depths(graph, weak->component, weak->root, weak->forest);
  assert_true_depths(graph, strong->component, strong->root, strong->out_forest);
  assert_true_depths(graph, strong->component, strong->root, strong->in_forest);
  berge_free(weak);
  berge_free(strong);
  berge_free(graph);
}

static void agrees_with_brute_force(void **state)
{
  (void)state;
  random_source random = {1};
  solve_both_ways(graph_of(BERGE_DIRECTED, 0, ""));
  for (uint32_t i = 0; i < 4000; i++) {
    uint32_t n = 1 + i % SMALL, m = random_below(&random, 3 * n);
    solve_both_ways(random_multigraph(i % 5 ? BERGE_DIRECTED : BERGE_UNDIRECTED, n, m, &random));
  }
}

/* These are large enough for the sweeps. */
static void solves_every_family(void **state)
{
  (void)state;
  random_source random = {2};
  for (const graph_family *family = graph_families; family->name; family++)
    for (uint64_t i = 0; i < 4; i++)
      solve_both_ways(generated_graph(i < 2 ? BERGE_DIRECTED : BERGE_UNDIRECTED, family->name, 3000,
                                      0, i, i % 2));
  for (uint32_t m = 500; m < 5000; m += 100)
    solve_both_ways(random_multigraph(BERGE_DIRECTED, 1000, m, &random));
}

/* The method for large graphs, on small ones: the same components, and a forest that proves them. */
static void assert_grafting_agrees(berge_graph *graph)
{
  static uint32_t component[GRAFTED], depth[GRAFTED], root[GRAFTED], parent[GRAFTED];
  component_forest f = {0, component, depth, root, parent};
  berge_run run;
  assert_ok(berge_run_begin(&run, NULL, NULL));
  assert_ok(berge_graft_components(&run, graph, &f));
  berge_run_end(&run, BERGE_OK);
  const berge_forest forest = {parent, depth};
  assert_ok(berge_check_components(graph, component, f.count, root, forest, NULL, NULL));
  assert_true_depths(graph, component, root, forest);
  berge_components_result *searched = NULL;
  assert_ok(berge_components(graph, NULL, &searched, NULL));
  assert_memory_equal(searched->root, root, f.count * sizeof *root);
  berge_free(searched);
  berge_free(graph);
}

static void grafts_every_family(void **state)
{
  (void)state;
  random_source random = {3};
  for (const graph_family *family = graph_families; family->name; family++)
    for (uint64_t i = 0; i < 2; i++)
      assert_grafting_agrees(generated_graph(BERGE_DIRECTED, family->name, GRAFTED / 4, 0, i, i));
  for (uint32_t n = 1; n < 500; n++)
    assert_grafting_agrees(
        random_multigraph(BERGE_UNDIRECTED, n, random_below(&random, 2 * n), &random));
}

static void rejects_wrong_components(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 4, "0-1 2-1 3-3");
  const uint32_t *label = IDS(0, 0, 0, 1), *root = IDS(0, 3);
  const berge_forest forest = {IDS(NONE, 0, 1, 77), IDS(0, 1, 3, 99)};
  berge_error error;
  assert_ok(berge_check_components(graph, label, 2, root, forest, NULL, NULL));

  const struct {
    const uint32_t *label, *root;
    berge_forest forest;
    berge_node node;
    berge_edge edge;
    const char *words;
  } wrong[] = {
      {IDS(0, 0, 0, 2), root, forest, 3, NONE, "not below"},
      {label, IDS(0, 4), forest, NONE, NONE, "root of component 1"},
      {IDS(0, 0, 0, 0), root, forest, NONE, NONE, "root of component 1"},
      {IDS(0, 0, 1, 1), root, forest, NONE, 1, "joins two components"},
      {IDS(1, 1, 0, 0), IDS(3, 0), forest, NONE, 1, "joins two components"},
      {label, root, {IDS(NONE, 0, 3, NONE), forest.depth}, 2, NONE, "no parent"},
      {label, root, {IDS(NONE, 0, 0, NONE), forest.depth}, 2, NONE, "no parent"},
      {label, root, {IDS(NONE, 1, 1, NONE), IDS(0, 1, 1, 0)}, 1, NONE, "no parent"},
      {label, root, {forest.parent, IDS(0, 1, 4, 0)}, 2, NONE, "no parent"},
  };
  for (size_t i = 0; i < COUNT(wrong); i++)
    assert_blames(berge_check_components(graph, wrong[i].label, 2, wrong[i].root, wrong[i].forest,
                                         NULL, &error),
                  &error, BERGE_REJECTED, wrong[i].node, wrong[i].edge, wrong[i].words);
  assert_blames(berge_check_components(graph, IDS(0, 0, 0, 0), 1, root, forest, NULL, &error),
                &error, BERGE_REJECTED, 3, NONE, "no parent");
  assert_int_equal(berge_check_components(graph, label, 2, NULL, forest, NULL, NULL),
                   BERGE_INVALID);
  berge_free(graph);
}

static void rejects_wrong_strong_components(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_DIRECTED, 3, "0-1 1-0 1-2");
  const uint32_t *label = IDS(0, 0, 1), *root = IDS(0, 2), *depth = IDS(0, 1, 2);
  const berge_forest out = {IDS(NONE, 0, 2), depth}, in = {IDS(NONE, 1, 2), depth};
  berge_error e;
  assert_ok(berge_check_strong_components(graph, label, 2, root, out, in, NULL, NULL));
  assert_blames(berge_check_strong_components(graph, IDS(1, 1, 0), 2, IDS(2, 0), out, in, NULL, &e),
                &e, BERGE_REJECTED, NONE, 2, "smaller number");
  assert_blames(berge_check_strong_components(graph, label, 2, root, in, in, NULL, &e), &e,
                BERGE_REJECTED, 1, NONE, "no parent");
  assert_blames(berge_check_strong_components(graph, label, 2, root, out, out, NULL, &e), &e,
                BERGE_REJECTED, 1, NONE, "no in-tree edge");
  assert_blames(berge_check_strong_components(graph, IDS(0, 0, 0), 1, root, out, in, NULL, &e), &e,
                BERGE_REJECTED, 2, NONE, "no in-tree edge");
  berge_free(graph);
}

static berge_status try_components(void *graph, const berge_options *options, berge_error *error)
{
  berge_components_result *result = NULL;
  berge_status status = berge_components(graph, options, &result, error);
  berge_free(result);
  return status;
}

static berge_status try_strong(void *graph, const berge_options *options, berge_error *error)
{
  berge_strong_components_result *result = NULL;
  berge_status status = berge_strong_components(graph, options, &result, error);
  berge_free(result);
  return status;
}

static void survives_harsh_conditions(void **state)
{
  (void)state;
  berge_graph *graph = generated_graph(BERGE_DIRECTED, "random", 70000, 3, 1, true);
  berge_graph *path = generated_graph(BERGE_DIRECTED, "path", 1000000, 0, 1, false);
  const attempt calls[] = {try_components, try_strong};
  for (size_t i = 0; i < COUNT(calls); i++) {
    assert_survives_each_failed_allocation(calls[i], graph);
    assert_cancels_at_each_report(calls[i], graph);
    assert_succeeds_on_small_stack(calls[i], path);
    assert_int_equal(calls[i](NULL, NULL, NULL), BERGE_INVALID);
  }
  berge_graph *large = generated_graph(BERGE_DIRECTED, "random", 70000, 4, 1, true);
  assert_survives_each_failed_allocation(try_components, large);
  assert_cancels_at_each_report(try_components, large);
  berge_free(large);
  berge_free(graph);
  berge_free(path);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(agrees_with_brute_force),
      cmocka_unit_test(solves_every_family),
      cmocka_unit_test(grafts_every_family),
      cmocka_unit_test(rejects_wrong_components),
      cmocka_unit_test(rejects_wrong_strong_components),
      cmocka_unit_test(survives_harsh_conditions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
