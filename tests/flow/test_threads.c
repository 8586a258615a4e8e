/* Networks large enough to be cut into regions. */
#include "flow/largest_side.h"

#include "core/two_parts.h"

enum {
  NODES = 20000
};

static void assert_same_flow(const berge_graph *graph, const int64_t *capacity, berge_node source,
                             berge_node sink)
{
  uint32_t m = berge_edge_count(graph);
  berge_numbers *capacities = integers(capacity, m);
  berge_options alone = on_threads(1), together = on_threads(3);
  berge_max_flow_result *one = NULL, *three = NULL;
  assert_ok(berge_max_flow(graph, capacities, source, sink, &alone, &one, NULL));
  assert_ok(berge_max_flow(graph, capacities, source, sink, &together, &three, NULL));
  assert_memory_equal(one->flow, three->flow, m * sizeof *one->flow);
  assert_largest_side(graph, capacity, sink, three);
  berge_free(one);
  berge_free(three);
  berge_free(capacities);
}

static void images(void **state)
{
  (void)state;
  for (uint32_t seed = 0; seed < 4; seed++) {
    generated_network made = network_of_image(130, 1, 60, 20U << seed, seed);
    berge_graph *graph = graph_of_network((berge_direction)(seed % 2), &made);
    assert_same_flow(graph, made.capacity, made.source, made.sink);
    berge_free(graph);
    generated_network_free(&made);
  }
}

/* The first two are too hard for the forests, and the second for push-relabel too. The last is so
 * large that it is checked in two parts. */
static void other_kinds(void **state)
{
  (void)state;
  generated_network kinds[] = {
      network_of_image(26, 26, 200, 200, 1), network_of_image(190, 1, 60, 4000, 1),
      network_of_two_layers(10000, 5, 50, 30, 1), network_of_frames(12, 200, 1)};
  for (size_t i = 0; i < COUNT(kinds); i++) {
    berge_graph *graph = graph_of_network(BERGE_DIRECTED, &kinds[i]);
    assert_same_flow(graph, kinds[i].capacity, kinds[i].source, kinds[i].sink);
    berge_free(graph);
    generated_network_free(&kinds[i]);
  }
}

/* The source has parallel edges to the sink, from which the last edge leads to a dead end. */
static void each_part_of_the_check_rejects(void **state)
{
  (void)state;
  static int64_t flow[TWO_PART_EDGES];
  const berge_edge last = COUNT(flow) - 1;
  edge_list list = {.n = 3};
  for (berge_edge e = 0; e <= last; e++) {
    edge_list_add(&list, e < last ? 0 : 1, e < last ? 1 : 2);
    flow[e] = e < last;
  }
  berge_graph *graph = graph_of_list(BERGE_DIRECTED, list);
  const struct {
    int64_t first, last, shortfall;
    const char *cause;
  } claims[] = {
      {1, 0, 0, NULL}, {1, 1, 0, "differ"}, {0, 0, 1, "cut's capacity"}, {2, 0, 0, "cannot carry"}};
  for (size_t i = 0; i < COUNT(claims); i++) {
    flow[0] = claims[i].first;
    flow[last] = claims[i].last;
    const berge_options options = on_threads(2);
    berge_error error;
    berge_status status =
        berge_check_max_flow(graph, NULL, 0, 1, berge_decimal_make(last - claims[i].shortfall, 0),
                             flow, (uint8_t[]){1, 0, 0}, &options, &error);
    assert_int_equal(status, claims[i].cause ? BERGE_REJECTED : BERGE_OK);
    if (claims[i].cause) assert_non_null(strstr(error.cause, claims[i].cause));
  }
  berge_free(graph);
}

/* Most edges join two regions. A terminal with an infinite edge stays in its region. */
static void networks_without_order(void **state)
{
  (void)state;
  random_source random = {1};
  const berge_node source = NODES / 3, sink = NODES / 2;
  static int64_t capacity[3 * NODES];
  for (uint32_t round = 0; round < 6; round++) {
    edge_list list = {.n = NODES};
    for (berge_edge e = 0; e < COUNT(capacity); e++) {
      berge_node u = random_below(&random, NODES), v = random_below(&random, NODES);
      edge_list_add(&list, e % 6 == 0 ? source : u, e % 6 == 1 ? sink : v);
      capacity[e] = e == 0 && round % 3 == 0 ? INF : random_below(&random, 30);
    }
    berge_graph *graph = graph_of_list((berge_direction)(round % 2), list);
    assert_same_flow(graph, capacity, source, sink);
    berge_free(graph);
  }
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(images), cmocka_unit_test(other_kinds),
                                     cmocka_unit_test(each_part_of_the_check_rejects),
                                     cmocka_unit_test(networks_without_order)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
