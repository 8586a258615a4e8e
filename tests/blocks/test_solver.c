/* Blocks against their definitions, by removing each node and each edge in turn. */
#include "support/support.h"

enum {
  MOST_NODES = 12,
  MOST_EDGES = 24
};

typedef struct {
  uint32_t of[MOST_NODES];
} labels;

/* The connected components of the graph without node x and edge f. */
static labels components_without(const berge_graph *graph, berge_node x, berge_edge f)
{
  labels label = {{0}};
  BERGE_FOR_NODES (v, graph) label.of[v] = v;
  BERGE_FOR_EDGES (e, graph) {
    const berge_node u = berge_source(graph, e), v = berge_target(graph, e);
    if (e == f || u == x || v == x) continue;
    const uint32_t old = label.of[u], new = label.of[v];
    BERGE_FOR_NODES (w, graph)
      if (label.of[w] == old) label.of[w] = new;
  }
  return label;
}

static uint32_t count_labels(const berge_graph *graph, labels label)
{
  uint32_t count = 0;
  BERGE_FOR_NODES (v, graph) count += label.of[v] == v;
  return count;
}

static bool is_loop(const berge_graph *graph, berge_edge e)
{
  return berge_source(graph, e) == berge_target(graph, e);
}

static berge_node end_but(const berge_graph *graph, berge_edge e, berge_node x)
{
  return berge_source(graph, e) == x ? berge_target(graph, e) : berge_source(graph, e);
}

static void compare_blocks(const berge_graph *graph, const berge_blocks_result *r)
{
  bool parted[MOST_EDGES][MOST_EDGES] = {{false}};
  const uint32_t whole = count_labels(graph, components_without(graph, BERGE_NONE, BERGE_NONE));
  BERGE_FOR_NODES (x, graph) {
    const labels label = components_without(graph, x, BERGE_NONE); /* x counts as one more */
    assert_int_equal(r->is_cut_node[x], count_labels(graph, label) > whole + 1);
    BERGE_FOR_EDGES (e, graph)
      BERGE_FOR_EDGES (f, graph)
        parted[e][f] |= label.of[end_but(graph, e, x)] != label.of[end_but(graph, f, x)];
  }
  uint32_t count = 0;
  BERGE_FOR_EDGES (e, graph) {
    assert_int_equal(r->block[e] == BERGE_NONE, is_loop(graph, e));
    bool is_first = !is_loop(graph, e);
    for (berge_edge f = 0; f < e && !is_loop(graph, e); f++) {
      if (is_loop(graph, f)) continue;
      assert_int_equal(r->block[e] != r->block[f], parted[e][f]);
      is_first &= parted[e][f];
    }
    count += is_first;
  }
  assert_int_equal(r->count, count);
}

static void compare_parts(const berge_graph *graph, const berge_blocks_result *r)
{
  bool parted[MOST_NODES][MOST_NODES] = {{false}};
  for (berge_edge f = 0; f <= berge_edge_count(graph); f++) { /* the last removes nothing */
    const labels label = components_without(graph, BERGE_NONE, f);
    if (f < berge_edge_count(graph))
      assert_int_equal(r->is_bridge[f],
                       label.of[berge_source(graph, f)] != label.of[berge_target(graph, f)]);
    BERGE_FOR_NODES (u, graph)
      BERGE_FOR_NODES (v, graph) parted[u][v] |= label.of[u] != label.of[v];
  }
  uint32_t count = 0;
  BERGE_FOR_NODES (u, graph) {
    bool is_first = true;
    for (berge_node v = 0; v < u; v++) {
      assert_int_equal(r->part[u] != r->part[v], parted[u][v]);
      is_first &= parted[u][v];
    }
    count += is_first;
  }
  assert_int_equal(r->part_count, count);
}

static void compare_and_free(berge_graph *graph)
{
  berge_blocks_result *r = NULL;
  assert_ok(berge_blocks(graph, NULL, &r, NULL));
  compare_blocks(graph, r);
  compare_parts(graph, r);
  berge_free(r);
  berge_free(graph);
}

static void all_simple_graphs_up_to_five_nodes(void **state)
{
  (void)state;
  for (uint32_t n = 0; n <= 5; n++)
    for (uint64_t bits = 0; bits < UINT64_C(1) << n * (n - 1) / 2; bits++)
      compare_and_free(graph_of_bits(n, bits));
}

static void multigraphs_of_either_direction(void **state)
{
  (void)state;
  random_source random = {1};
  for (uint32_t i = 0; i < 3000; i++) {
    const uint32_t n = 1 + i % MOST_NODES, m = (uint32_t)random_below(&random, 2 * n + 1);
    compare_and_free(random_multigraph(i % 5 ? BERGE_UNDIRECTED : BERGE_DIRECTED, n, m, &random));
  }
}

static berge_status solve(void *graph, const berge_options *options, berge_error *error)
{
  berge_blocks_result *result = NULL;
  berge_status status = berge_blocks(graph, options, &result, error);
  berge_free(result);
  return status;
}

static void harsh_conditions(void **state)
{
  (void)state;
  berge_graph *small = graph_of(BERGE_UNDIRECTED, 5, "0-1 1-2 2-0 2-3");
  assert_survives_each_failed_allocation(solve, small);
  berge_free(small);
  const uint32_t n = 100000;
  berge_graph *path = generated_graph(BERGE_UNDIRECTED, "path", n, 0, 1, false);
  assert_succeeds_on_small_stack(solve, path);
  assert_cancels_at_each_report(solve, path);
  assert_in_range(peak_bytes(solve, path), n, 80 * n);
  berge_free(path);
  assert_int_equal(solve(NULL, NULL, NULL), BERGE_INVALID);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(all_simple_graphs_up_to_five_nodes),
      cmocka_unit_test(multigraphs_of_either_direction),
      cmocka_unit_test(harsh_conditions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
