/* Building large graphs, which is done in buckets and on several threads. */
#include "core/graph.h"
#include "core/parallel.h"
#include "support/support.h"

#include <stdlib.h>
#include <string.h>

enum {
  EDGES = 140003
};

typedef struct {
  uint32_t n;
  berge_node source[EDGES], target[EDGES];
} input;

static void ask_for_slots(void *graph, uint32_t task)
{
  (void)task;
  (void)berge_out_edge(graph, 0, 0);
}

/* A lean graph has the same slots as a full one: some at once, and all when two threads ask. */
static void assert_lean_alike(const berge_graph *full, graph_parts parts,
                              const berge_options *options)
{
  berge_graph *lean = NULL;
  assert_ok(berge_graph_over_edges(BERGE_DIRECTED, full->n, EDGES, full->source, full->target,
                                   parts, options, &lean, NULL));
  assert_null(lean->edge);
  assert_int_equal(lean->neighbor != NULL, parts == GRAPH_NEIGHBORS);
  for (int asked = !lean->neighbor; asked < 2; asked++) {
    const berge_run run = {.options = on_threads(2)};
    if (asked) berge_parallel(&run, true, 2, ask_for_slots, lean);
    require(memcmp(lean->first, full->first, (full->n + 1) * sizeof *full->first) == 0);
    require(memcmp(lean->neighbor, full->neighbor, sizeof(berge_node) * 2 * EDGES) == 0);
  }
  require(memcmp(lean->first_in, full->first_in, full->n * sizeof *full->first) == 0);
  require(memcmp(lean->edge, full->edge, sizeof(berge_edge) * 2 * EDGES) == 0);
  berge_free(lean);
}

/* Each node lists first the edges out of it and then those into it, each by ascending id. */
static void assert_built_in_order(const input *in, size_t threads)
{
  const berge_options options = on_threads(threads);
  berge_graph *graph = NULL;
  assert_ok(berge_graph_from_edges(BERGE_DIRECTED, in->n, EDGES, in->source, in->target, &options,
                                   &graph, NULL));
  berge_subgraph_result *copy = NULL; /* which is sorted from its own edge list */
  assert_ok(berge_subgraph(graph, NULL, NULL, &options, &copy, NULL));
  assert_memory_equal(berge_neighbors(graph, 0).edges, berge_neighbors(copy->graph, 0).edges,
                      sizeof(berge_edge) * 2 * EDGES);
  berge_free(copy);
  uint32_t listed = 0;
  for (berge_node v = 0; v < in->n; v++) {
    const berge_adjacency all = berge_neighbors(graph, v);
    const uint32_t out = berge_out_degree(graph, v);
    for (uint32_t i = 0; i < all.count; i++) {
      const berge_edge e = all.edges[i];
      require(e < EDGES && (i == 0 || i == out || all.edges[i - 1] < e));
      require((i < out ? in->source : in->target)[e] == v);
      require((i < out ? in->target : in->source)[e] == all.nodes[i]);
    }
    listed += all.count;
  }
  assert_int_equal(listed, 2 * EDGES);
  assert_lean_alike(graph, threads == 2 ? GRAPH_EDGE_LIST : GRAPH_NEIGHBORS, &options);
  berge_free(graph);
}

static berge_status attempt_building(void *context, const berge_options *options,
                                     berge_error *error)
{
  const input *in = context;
  berge_graph *graph = NULL;
  berge_status status = berge_graph_from_edges(BERGE_UNDIRECTED, in->n, EDGES, in->source,
                                               in->target, options, &graph, error);
  berge_free(graph);
  if (status != BERGE_OK) return status;
  status = berge_graph_over_edges(BERGE_UNDIRECTED, in->n, EDGES, in->source, in->target,
                                  GRAPH_NEIGHBORS, options, &graph, error);
  berge_free(graph);
  return status;
}

static void every_shape_is_sorted(void **state)
{
  (void)state;
  input *in = malloc(sizeof *in);
  require(in);
  random_source random = {3};
  /* The nodes, and how many of them the sources and the targets range over. */
  const uint32_t shapes[][3] = {
      {1, 1, 1},         {3, 3, 3},     {1 << 15, 1 << 15, 1 << 15}, {900001, 900001, 900001},
      {70001, 1, 70001}, {70001, 50, 9}};
  for (size_t i = 0; i < COUNT(shapes); i++) {
    in->n = shapes[i][0];
    for (berge_edge e = 0; e < EDGES; e++) {
      in->source[e] = in->n - 1 - random_below(&random, shapes[i][1]);
      in->target[e] = random_below(&random, shapes[i][2]);
    }
    assert_built_in_order(in, 1 + i % 3);
  }
  assert_survives_each_failed_allocation(attempt_building, in);
  for (berge_edge e = 0; e < EDGES; e++) { /* a mesh, in order */
    in->source[e] = e / 2 % in->n;
    in->target[e] = (e / 2 + (e % 2 ? 1 : 300)) % in->n;
  }
  assert_built_in_order(in, 2);
  free(in);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(every_shape_is_sorted)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
