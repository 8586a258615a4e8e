#include "flow/numbers.h"

#include "check/max_flow.h"

enum {
  MOST_EDGES = 24
};

/* Tries every cut between nodes 0 and 1. Returns the least capacity, and in *largest the union of
 * the source sides that have it. */
static int64_t least_cut(const berge_graph *graph, const int64_t *capacity, uint32_t *largest)
{
  int64_t best = INF;
  for (uint32_t side = 1; side < 1U << berge_node_count(graph); side += 4) {
    int64_t total = 0;
    BERGE_FOR_EDGES (e, graph) {
      uint32_t from = side >> berge_source(graph, e) & 1, to = side >> berge_target(graph, e) & 1;
      if (from == to || (to && berge_is_directed(graph))) continue;
      total = total == INF || capacity[e] == INF ? INF : total + capacity[e];
    }
    if (total <= best) *largest = total < best ? side : *largest | side;
    if (total < best) best = total;
  }
  return best;
}

static void compare_with_cuts(const berge_graph *graph, const int64_t *capacity, factor by)
{
  uint32_t side = 0;
  const int64_t expected = least_cut(graph, capacity, &side);
  berge_numbers *capacities = numbers_times(capacity, berge_edge_count(graph), by);
  berge_max_flow_result *result = NULL;
  assert_ok(berge_max_flow(graph, capacities, 0, 1, NULL, &result, NULL));
  assert_int_equal(result->outcome, expected == INF ? BERGE_FLOW_UNBOUNDED : BERGE_FLOW_OPTIMAL);
  assert_int_equal(result->exact, capacities->exact);
  if (expected != INF) {
    assert_within(result->value, result->error_bound,
                  decimal_from_wide((berge_wide)expected * by.coefficient, by.exponent));
    assert_true(berge_decimal_to_double(result->error_bound) <= (result->exact ? 0 : 1e-13));
    for (berge_node v = 0; result->exact && v < berge_node_count(graph); v++)
      assert_int_equal(result->source_side[v], side >> v & 1);
  }
  berge_free(result);
  berge_free(capacities);
}

static void agrees_with_brute_force(void **state)
{
  (void)state;
  random_source random = {1};
  for (uint32_t round = 0; round < 6000; round++) {
    uint32_t n = 2 + random_below(&random, 8), m = random_below(&random, MOST_EDGES + 1);
    berge_graph *graph = random_multigraph((berge_direction)(round % 2), n, m, &random);
    int64_t capacity[MOST_EDGES];
    for (berge_edge e = 0; e < m; e++)
      capacity[e] = random_below(&random, 8) < round % 3 ? INF : random_below(&random, 7);
    const factor factors[] = {
        ONE, {1, -1}, greatest_factor(total_size(capacity, m)), NEARLY_A_THIRD, ONE};
    compare_with_cuts(graph, capacity, factors[round % COUNT(factors)]);
    berge_free(graph);
  }
}

typedef struct {
  berge_graph *graph;
  berge_numbers *capacities;
  berge_node source, sink;
} network;

static network take_network(berge_direction direction, generated_network made)
{
  uint32_t m = made.arcs.m;
  network taken = {graph_of_network(direction, &made), integers(made.capacity, m), made.source,
                   made.sink};
  generated_network_free(&made);
  return taken;
}

static void free_network(network *net)
{
  berge_free(net->graph);
  berge_free(net->capacities);
}

static berge_status solve(void *context, const berge_options *options, berge_error *error)
{
  const network *net = context;
  berge_max_flow_result *result = NULL;
  berge_status status =
      berge_max_flow(net->graph, net->capacities, net->source, net->sink, options, &result, error);
  berge_free(result);
  return status;
}

/* Beyond brute force the checker is the judge: a wrong answer would be BERGE_INTERNAL. */
static void solves_larger_networks(void **state)
{
  (void)state;
  random_source random = {2};
  for (uint32_t round = 0; round < 300; round++) {
    uint32_t n = 10 + random_below(&random, 300), m = n * (1 + random_below(&random, 5));
    edge_list list = {.n = n};
    int64_t *capacity = calloc(m, sizeof *capacity);
    require(capacity);
    for (berge_edge e = 0; e < m; e++) {
      berge_node u = random_below(&random, n), v = random_below(&random, n);
      if (e % (round % 4 * 6 + 3) < 2) *(e % 2 ? &u : &v) = e % 2 ? 0 : n - 1;
      bool acyclic = round % 5 == 0;
      edge_list_add(&list, acyclic && v <= u ? 0 : u, acyclic && v == 0 ? 1 : v);
      capacity[e] = random_below(&random, 40) < round % 3 ? INF : random_below(&random, 100);
    }
    network net = {graph_of_list((berge_direction)(round % 7 > 1), list), integers(capacity, m), 0,
                   n - 1};
    assert_ok(solve(&net, NULL, NULL));
    free_network(&net);
    free(capacity);
  }
  for (uint32_t seed = 0; seed < 12; seed++) {
    const berge_direction direction = (berge_direction)(seed % 2);
    network nets[] = {take_network(direction, network_of_frames(3 + seed, 14 - seed, seed)),
                      take_network(direction, network_of_image(40, 1, 90, 10U << seed, seed)),
                      take_network(direction, network_of_image(10, 10, 200, 10U << seed, seed))};
    for (size_t i = 0; i < COUNT(nets); i++) {
      assert_ok(solve(&nets[i], NULL, NULL));
      free_network(&nets[i]);
    }
  }
}

/* A chain whose first half is fed by the source, and whose second half drains to the sink. Its many
 * long augmenting paths exhaust the search by two forests. */
static network comb(uint32_t teeth)
{
  edge_list list = {0};
  int64_t *capacity = calloc(4 * (size_t)teeth, sizeof *capacity);
  require(capacity);
  for (berge_node v = 2; v < 2 + 2 * teeth; v++) {
    capacity[list.m] = 1;
    edge_list_add(&list, v < 2 + teeth ? 0 : v, v < 2 + teeth ? v : 1);
    capacity[list.m] = teeth - 1;
    edge_list_add(&list, v, v + 1);
  }
  network net = {graph_of_list(BERGE_DIRECTED, list), integers(capacity, 4 * (size_t)teeth), 0, 1};
  free(capacity);
  return net;
}

static void changes_method_midway(void **state)
{
  (void)state;
  for (int in_regions = 0; in_regions < 2; in_regions++) {
    network net = comb(in_regions ? 20000 : 2000);
    berge_max_flow_result *result = NULL;
    assert_ok(berge_max_flow(net.graph, net.capacities, 0, 1, NULL, &result, NULL));
    assert_value(result->value, in_regions ? "19999" : "1999");
    berge_free(result);
    free_network(&net);
  }
}

static void refuses_bad_input(void **state)
{
  (void)state;
  network net = {graph_of(BERGE_DIRECTED, 3, "0-1 1-2"), INTEGERS(4, -5), 0, 2};
  berge_error error;
  assert_fault(solve(&net, NULL, &error), &error, BERGE_INVALID, "capacity -5 is", BERGE_NONE, 1);
  net.sink = 3;
  assert_fault(solve(&net, NULL, &error), &error, BERGE_INVALID, "sink, 3", BERGE_NONE, BERGE_NONE);
  net.sink = 0;
  assert_fault(solve(&net, NULL, &error), &error, BERGE_INVALID, "also the sink", 0, BERGE_NONE);

  net.sink = 2;
  berge_free(net.capacities);
  assert_ok(berge_numbers_from_double((double[]){-1e-30, 1}, 2, 0, NULL, &net.capacities, NULL));
  assert_fault(solve(&net, NULL, &error), &error, BERGE_INVALID, "negative", BERGE_NONE, 0);
  berge_free(net.capacities);
  net.capacities = INTEGERS(4);
  assert_int_equal(solve(&net, NULL, NULL), BERGE_INVALID);
  assert_int_equal(berge_max_flow(net.graph, NULL, 0, 2, NULL, NULL, NULL), BERGE_INVALID);
  assert_int_equal(solve(&(network){0}, NULL, NULL), BERGE_INVALID);
  free_network(&net);
}

static void rejects_wrong_flows_and_cuts(void **state)
{
  (void)state;
  static const struct {
    int64_t value, flow[4];
    uint8_t side[4];
    const char *cause;
    berge_node node;
    berge_edge edge;
  } wrong[] = {
      {3, {3, 3, 3, 0}, {1, 1, 1, 0}, "cannot carry", BERGE_NONE, 2},
      {2, {2, 2, 2, -1}, {1, 1, 1, 0}, "cannot carry", BERGE_NONE, 3},
      {2, {2, INT64_MAX, 2, 0}, {1, 1, 1, 0}, "differ", 1, BERGE_NONE},
      {1, {2, 2, 2, 0}, {1, 1, 1, 0}, "stated value", 0, BERGE_NONE},
      {2, {2, 2, 2, 0}, {0, 1, 1, 0}, "must hold", 0, BERGE_NONE},
      {2, {2, 2, 2, 0}, {1, 1, 1, 1}, "must hold", 3, BERGE_NONE},
      {2, {2, 2, 2, 0}, {1, 1, 0, 0}, "infinite", BERGE_NONE, 1},
      {1, {1, 1, 1, 0}, {1, 1, 1, 0}, "cut's capacity", BERGE_NONE, BERGE_NONE},
  };
  network net = {graph_of(BERGE_DIRECTED, 4, "0-1 1-2 2-3 1-1"), INTEGERS(5, INF, 2, 1), 0, 3};
  berge_error error;
  for (size_t i = 0; i < COUNT(wrong); i++) {
    berge_status status =
        berge_check_max_flow(net.graph, net.capacities, 0, 3, berge_decimal_make(wrong[i].value, 0),
                             wrong[i].flow, wrong[i].side, NULL, &error);
    assert_fault(status, &error, BERGE_REJECTED, wrong[i].cause, wrong[i].node, wrong[i].edge);
  }
  const berge_decimal values[] = {berge_decimal_make(200, -2),
                                  berge_decimal_make(201, -2),
                                  berge_decimal_make(2, 999),
                                  {2, 1, 0}};
  for (size_t i = 0; i < COUNT(values); i++)
    assert_int_equal(berge_check_max_flow(net.graph, net.capacities, 0, 3, values[i],
                                          (int64_t[]){2, 2, 2, 1}, (uint8_t[]){1, 9, 1, 0}, NULL,
                                          NULL),
                     i == 0 ? BERGE_OK : BERGE_REJECTED);
  free_network(&net);
}

/* Four edges of 2^62 bring node 1 a multiple of 2^64. */
static void sums_do_not_wrap(void **state)
{
  (void)state;
  const int64_t x = INT64_C(1) << 62;
  network net = {graph_of(BERGE_UNDIRECTED, 4, "2-1 2-1 2-1 2-1"), INTEGERS(INF, INF, INF, INF), 0,
                 3};
  const uint8_t side[] = {1, 0, 0, 0};
  berge_error error;
  berge_status status = berge_check_max_flow(net.graph, net.capacities, 0, 3, (berge_decimal){0},
                                             (int64_t[]){x, x, x, x}, side, NULL, &error);
  assert_fault(status, &error, BERGE_REJECTED, "differ", 1, BERGE_NONE);
  assert_ok(berge_check_max_flow(net.graph, net.capacities, 0, 3, (berge_decimal){0},
                                 (int64_t[]){INF, INF, -INF, -INF}, side, NULL, NULL));
  free_network(&net);

  const uint32_t ends[] = {4};
  uint64_t scratch[8];
  assert_int_equal(
      berge_verify_max_flow(4, 1, ends, ends, 1, &x, 0, 3, wide_of(0), &x, side, scratch).rule,
      BERGE_MAX_FLOW_NOT_A_NETWORK);
}

static void rejects_wrong_paths(void **state)
{
  (void)state;
  static const struct {
    berge_edge path[2];
    size_t length;
    const char *cause;
    berge_node node;
    berge_edge edge;
  } wrong[] = {
      {{0, 4}, 2, "step 2", BERGE_NONE, BERGE_NONE},
      {{2}, 1, "finite", BERGE_NONE, 2},
      {{0, 3}, 2, "does not start", BERGE_NONE, 3},
      {{0}, 1, "does not end", 1, BERGE_NONE},
  };
  network net = {graph_of(BERGE_DIRECTED, 3, "0-1 1-2 0-2 2-1"), INTEGERS(INF, INF, 7, INF), 0, 2};
  berge_error error;
  for (size_t i = 0; i < COUNT(wrong); i++) {
    berge_status status = berge_check_max_flow_unbounded(
        net.graph, net.capacities, 0, 2, wrong[i].path, wrong[i].length, NULL, &error);
    assert_fault(status, &error, BERGE_REJECTED, wrong[i].cause, wrong[i].node, wrong[i].edge);
  }
  free_network(&net);
}

static void survives_failures_and_cancelling(void **state)
{
  (void)state;
  network nets[] = {comb(1000),
                    comb(10000),
                    take_network(BERGE_DIRECTED, network_of_frames(12, 12, 1)),
                    take_network(BERGE_DIRECTED, network_of_image(10, 10, 200, 300, 1)),
                    take_network(BERGE_DIRECTED, network_of_two_layers(300, 4, 50, 30, 1)),
                    {graph_of(BERGE_DIRECTED, 3, "0-1 1-2"), INTEGERS(INF, INF), 0, 2},
                    {graph_of(BERGE_UNDIRECTED, 3, "0-1 1-2"), NULL, 0, 2}};
  for (size_t i = 0; i < COUNT(nets); i++) {
    assert_survives_each_failed_allocation(solve, &nets[i]);
    assert_cancels_at_each_report(solve, &nets[i]);
    free_network(&nets[i]);
  }
}

static void solves_a_long_path(void **state)
{
  (void)state;
  const uint32_t n = 1000000;
  int64_t *capacity = calloc(n, sizeof *capacity);
  require(capacity);
  for (berge_edge e = 0; e < n; e++) capacity[e] = n - e;
  network net = {generated_graph(BERGE_UNDIRECTED, "path", n, 0, 1, false),
                 integers(capacity, n - 1), 0, n - 1};
  assert_succeeds_on_small_stack(solve, &net);
  assert_in_range(peak_bytes(solve, &net), n, 100 * n);
  free_network(&net);
  free(capacity);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(agrees_with_brute_force),
      cmocka_unit_test(solves_larger_networks),
      cmocka_unit_test(changes_method_midway),
      cmocka_unit_test(refuses_bad_input),
      cmocka_unit_test(rejects_wrong_flows_and_cuts),
      cmocka_unit_test(sums_do_not_wrap),
      cmocka_unit_test(rejects_wrong_paths),
      cmocka_unit_test(survives_failures_and_cancelling),
      cmocka_unit_test(solves_a_long_path),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
