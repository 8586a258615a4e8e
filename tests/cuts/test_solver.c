/* Minimum cuts against every split of the nodes, and against maximum flows. */
#include "solvers/min_cut/check.h"
#include "support/verdicts.h"
#include "support/weights.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
  SMALL_N = 8,
  SMALL_M = 24
};

/* A weight in two parts, of which any amount of the lower is less than one of the higher. */
typedef struct {
  int64_t high, low;
} two_scales;

static bool is_lighter(two_scales a, two_scales b)
{
  return a.high != b.high ? a.high < b.high : a.low < b.low;
}

static two_scales weight_across(const berge_graph *graph, const two_scales *weight,
                                const uint8_t *side)
{
  two_scales total = {0, 0};
  BERGE_FOR_EDGES (e, graph) {
    if (side[berge_source(graph, e)] == side[berge_target(graph, e)]) continue;
    total.high += weight[e].high;
    total.low += weight[e].low;
  }
  return total;
}

static void split(uint32_t subset, uint8_t *side)
{
  for (int v = 0; v < SMALL_N; v++) side[v] = subset >> v & 1;
}

static two_scales lightest_split(const berge_graph *graph, const two_scales *weight)
{
  two_scales best = {INT64_MAX, 0};
  for (uint32_t subset = 1; subset >> (berge_node_count(graph) - 1) == 0; subset++) {
    uint8_t side[SMALL_N];
    split(subset, side);
    const two_scales total = weight_across(graph, weight, side);
    if (is_lighter(total, best)) best = total;
  }
  return best;
}

/* With every push omitted, the check accepts exactly the lightest splits, in any order. */
static void assert_check_knows_the_lightest(const berge_graph *graph, const berge_numbers *weights,
                                            const two_scales *weight, two_scales best,
                                            bool unrounded)
{
  const uint32_t n = berge_node_count(graph);
  const berge_cut_witness bare = {.order = IDS(0, 1, 2, 3, 4, 5, 6, 7), .omitted = n};
  berge_numbers *none = numbers_of("");
  for (uint32_t subset = 1; subset >> (n - 1) == 0; subset++) {
    uint8_t side[SMALL_N];
    split(subset, side);
    const two_scales total = weight_across(graph, weight, side);
    const bool right = !is_lighter(best, total) && (unrounded || total.high == 0);
    assert_int_equal(unrounded ? berge_check_unrounded_min_cut(graph, weights, side, &bare, none,
                                                               NULL, NULL, NULL)
                               : berge_check_min_cut(graph, weights, side, &bare, NULL, NULL, NULL),
                     right ? BERGE_OK : BERGE_REJECTED);
  }
  berge_free(none);
}

/* Here the higher scale stands for infinity. */
static void small_multigraphs(void **state)
{
  (void)state;
  random_source random = {1};
  for (int trial = 0; trial < 4000; trial++) {
    const uint32_t n = 1 + random_below(&random, SMALL_N), m = random_below(&random, SMALL_M + 1);
    berge_graph *graph =
        random_multigraph(trial % 5 ? BERGE_UNDIRECTED : BERGE_DIRECTED, n, m, &random);
    const int64_t greatest[] = {1, 3, 100, BERGE_NUMBERS_LIMIT / (m + 1)};
    int64_t given[SMALL_M];
    two_scales weight[SMALL_M] = {{0, 0}};
    for (uint32_t e = 0; e < m; e++) {
      const uint32_t odd = trial % 3 ? 9 : random_below(&random, 6);
      given[e] = random_between(&random, trial % 8 == 0, greatest[trial % 4]);
      weight[e] = (two_scales){odd < 2, odd < 3 ? 0 : given[e]};
      if (odd < 3) given[e] = odd < 2 ? BERGE_INFINITY : BERGE_ABSENT;
    }
    berge_numbers *weights = wide_numbers(given, m);
    berge_min_cut_result *r;
    assert_ok(berge_min_cut(graph, weights, NULL, &r, NULL));
    const two_scales best = lightest_split(graph, weight);
    assert_int_equal(r->feasible, best.high == 0);
    assert_int_equal(berge_outcome_of(r),
                     r->feasible ? BERGE_OUTCOME_SOLVED : BERGE_OUTCOME_INFEASIBLE);
    if (r->feasible) {
      assert_int_equal(berge_decimal_compare(r->value, berge_decimal_make(best.low, 0)), 0);
      assert_false(is_lighter(best, weight_across(graph, weight, r->side)));
      for (uint32_t i = 0; i < r->size; i++) assert_true(given[r->edges[i]] != BERGE_ABSENT);
    }
    assert_ok(berge_check_min_cut(graph, weights, r->side, &r->witness, NULL, NULL, NULL));
    assert_int_equal(berge_check_min_cut(graph, weights, NULL, &r->witness, NULL, NULL, NULL),
                     r->feasible ? BERGE_REJECTED : BERGE_OK);
    if (trial % 7 == 0) assert_check_knows_the_lightest(graph, weights, weight, best, false);
    berge_free(r);
    berge_free(weights);
    berge_free(graph);
  }
}

/* The scales lie so far apart that the sweep needs each of its widths. */
static void huge_beside_tiny(void **state)
{
  (void)state;
  random_source random = {2};
  for (int trial = 0; trial < 600; trial++) {
    const uint32_t n = 2 + random_below(&random, SMALL_N - 1),
                   m = random_below(&random, SMALL_M + 1);
    const int power = (const int[]){20, 100, 900}[trial % 3];
    berge_graph *graph = random_multigraph(BERGE_UNDIRECTED, n, m, &random);
    char text[SMALL_M * 16] = "";
    two_scales weight[SMALL_M] = {{0, 0}};
    for (uint32_t e = 0; e < m; e++) {
      const bool huge = random_below(&random, 4) <= (uint32_t)trial % 4;
      const int64_t x = random_between(&random, 1, 3);
      weight[e] = huge ? (two_scales){x, 0} : (two_scales){0, x};
      snprintf(text + strlen(text), 16, "%" PRId64 "e%d ", x, huge ? power : -power);
    }
    berge_numbers *weights;
    berge_min_cut_result *r;
    assert_ok(try_numbers(text, BERGE_NUMBERS_WIDE, &weights, NULL));
    assert_ok(berge_min_cut(graph, weights, NULL, &r, NULL));
    const two_scales best = lightest_split(graph, weight);
    assert_false(is_lighter(best, weight_across(graph, weight, r->side)));
    const berge_decimal value =
        berge_decimal_make(best.high ? best.high : best.low, best.high ? power : -power);
    assert_int_equal(berge_decimal_compare(r->value, value), 0);
    assert_int_equal(r->exact, best.high == 0 || best.low == 0);
    if (berge_unrounded_of(r))
      assert_ok(berge_check_unrounded_min_cut(graph, weights, r->side, &r->witness,
                                              berge_unrounded_of(r)->flow, NULL, NULL, NULL));
    if (trial % 10 == 0) assert_check_knows_the_lightest(graph, weights, weight, best, true);
    berge_free(r);
    berge_free(weights);
    berge_free(graph);
  }
}

/* Heavy edges within each of a few groups, so that the lightest cut is seldom that of one node. */
static berge_numbers *grouped_weights(const berge_graph *graph, uint32_t groups,
                                      random_source *random)
{
  int64_t *weight = calloc(berge_edge_count(graph), sizeof *weight);
  require(weight);
  BERGE_FOR_EDGES (e, graph)
    weight[e] = random_between(random, 1, 20) *
                (berge_source(graph, e) % groups == berge_target(graph, e) % groups ? 500 : 1);
  berge_numbers *weights = numbers_of_integers(weight, berge_edge_count(graph));
  free(weight);
  return weights;
}

static berge_decimal least_flow(const berge_graph *graph, const berge_numbers *weights)
{
  berge_decimal least = berge_decimal_make(INT64_MAX, 0);
  for (berge_node v = 1; v < berge_node_count(graph); v++) {
    berge_max_flow_result *flow;
    assert_ok(berge_max_flow(graph, weights, 0, v, NULL, &flow, NULL));
    if (berge_decimal_compare(flow->value, least) < 0) least = flow->value;
    berge_free(flow);
  }
  return least;
}

/* With room for few pushes, the solver omits some, and the check works them out in many lists. */
static void against_flows_with_short_lists(void **state)
{
  (void)state;
  random_source random = {3};
  const char *families[] = {"random", "cubic", "geometric", "cubic-triangles", "preferential"};
  uint32_t omitting = 0;
  for (uint32_t trial = 0; trial < 40; trial++) {
    berge_graph *graph = generated_graph(BERGE_UNDIRECTED, families[trial % 5], 60,
                                         trial % 5 % 2 ? 0 : 24, trial, true);
    berge_numbers *weights = trial % 4 ? grouped_weights(graph, trial % 4, &random) : NULL;
    const berge_decimal least = least_flow(graph, weights);
    for (uint32_t most = 0; most <= 20; most += 10) {
      berge_min_cut_result *r;
      assert_ok(berge_min_cut_on_grid(&(cut_question){graph, weights, most}, NULL, &r, NULL));
      assert_int_equal(berge_decimal_compare(r->value, least), 0);
      assert_true(most == 0 ? r->witness.omitted == 0 : r->witness.pushes <= most);
      omitting += r->witness.omitted > 0;
      assert_ok(berge_check_min_cut(graph, weights, r->side, &r->witness, NULL, NULL, NULL));
      berge_free(r);
    }
    berge_free(weights);
    berge_free(graph);
  }
  assert_true(omitting >= 40);
}

static berge_graph *torus(uint32_t rows, uint32_t columns)
{
  edge_list list = {.n = rows * columns};
  for (berge_node v = 0; v < list.n; v++) {
    edge_list_add(&list, v, (v + columns) % list.n);
    edge_list_add(&list, v, v - v % columns + (v + 1) % columns);
  }
  return graph_of_list(BERGE_UNDIRECTED, list);
}

/* On these, rounds of maximum-adjacency orders would make a witness of far more than linear
 * size. */
static void regular_graphs_have_short_witnesses(void **state)
{
  (void)state;
  const uint32_t shapes[][3] = {{20000, 1, 2}, {150, 150, 4}, {5000, 3, 4}};
  for (size_t i = 0; i < COUNT(shapes); i++) {
    berge_graph *graph = torus(shapes[i][0], shapes[i][1]);
    berge_min_cut_result *r;
    assert_ok(berge_min_cut(graph, NULL, NULL, &r, NULL));
    assert_int_equal(r->size, shapes[i][2]);
    assert_true(r->witness.omitted == 0 && r->witness.pushes <= 2 * berge_edge_count(graph));
    berge_free(r);
    berge_free(graph);
  }
}

static bool count_report(void *reports, const berge_progress *progress)
{
  (void)progress;
  return ++*(uint32_t *)reports < 60;
}

/* A report comes after each 2^17 steps. A heavy ring with light chords would take thousands of
 * searches along the chords, and a chain of ever lighter links a search of all the rest at each
 * link. */
static void work_stays_small(void **state)
{
  (void)state;
  enum {
    N = 12000
  };
  for (int ring = 0; ring < 2; ring++) {
    random_source random = {4};
    edge_list list = {.n = N};
    int64_t *weight = calloc((size_t)2 * N, sizeof *weight);
    require(weight);
    for (berge_node v = 0; v + !ring < N; v++) {
      weight[list.m] = ring ? 1000 : v % 2 ? 2 * N - v : 9 * N;
      edge_list_add(&list, v, (v + 1) % N);
      weight[list.m] = 1;
      if (ring) edge_list_add(&list, v, random_below(&random, N));
    }
    berge_numbers *weights = numbers_of_integers(weight, list.m);
    berge_graph *graph = graph_of_list(BERGE_UNDIRECTED, list);
    uint32_t reports = 0;
    berge_options options = BERGE_OPTIONS_INIT;
    options.progress = count_report;
    options.progress_context = &reports;
    berge_min_cut_result *r;
    assert_ok(berge_min_cut(graph, weights, &options, &r, NULL));
    const void *objects[] = {r, graph, weights};
    for (size_t i = 0; i < COUNT(objects); i++) berge_free(objects[i]);
    free(weight);
  }
}

static void the_smaller_side_is_1(void **state)
{
  (void)state;
  const struct {
    uint32_t n;
    const char *edges;
    uint8_t side[5];
  } cases[] = {{2, "", {0, 1}}, {4, "0-1 2-3", {0, 0, 1, 1}}, {5, "0-1 2-3 3-4", {1, 1, 0, 0, 0}}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    berge_graph *graph = graph_of(BERGE_UNDIRECTED, cases[i].n, cases[i].edges);
    berge_min_cut_result *r;
    assert_ok(berge_min_cut(graph, NULL, NULL, &r, NULL));
    assert_memory_equal(r->side, cases[i].side, cases[i].n);
    assert_int_equal(r->size, 0);
    berge_free(r);
    berge_free(graph);
  }
}

static void bad_arguments_and_no_nodes(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 3, "0-1 1-2");
  berge_min_cut_result *r;
  berge_error error;
  const char *negative[] = {"1 -1", "1 -inf", "1e30 -1e-30"};
  for (size_t i = 0; i < COUNT(negative); i++) {
    berge_numbers *weights;
    assert_ok(try_numbers(negative[i], BERGE_NUMBERS_WIDE, &weights, NULL));
    assert_blames(berge_min_cut(graph, weights, NULL, &r, &error), &error, BERGE_INVALID,
                  BERGE_NONE, 1, "negative");
    berge_free(weights);
  }
  berge_numbers *one = numbers_of("1");
  assert_int_equal(berge_min_cut(graph, one, NULL, &r, NULL), BERGE_INVALID);
  assert_int_equal(berge_min_cut(NULL, NULL, NULL, &r, NULL), BERGE_INVALID);
  assert_int_equal(berge_min_cut(graph, NULL, NULL, NULL, NULL), BERGE_INVALID);
  assert_int_equal(berge_check_min_cut(graph, NULL, BYTES(1, 0, 0), NULL, NULL, NULL, NULL),
                   BERGE_INVALID);
  berge_free(one);
  berge_free(graph);

  graph = graph_of(BERGE_UNDIRECTED, 0, "");
  assert_ok(berge_min_cut(graph, NULL, NULL, &r, NULL));
  assert_true(!r->feasible && !r->side);
  berge_free(r);
  berge_free(graph);
}

static berge_status solve_question(void *question, const berge_options *options, berge_error *error)
{
  const cut_question *q = question;
  berge_min_cut_result *r = NULL;
  const berge_status status = q->weights && !q->weights->exact
                                  ? berge_wide_min_cut(q, options, &r, error)
                                  : berge_min_cut_on_grid(q, options, &r, error);
  berge_free(r);
  return status;
}

static void harsh_conditions(void **state)
{
  (void)state;
  berge_graph *small = graph_of(BERGE_UNDIRECTED, 5, "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4");
  berge_graph *large = torus(20000, 3);
  berge_numbers *wide;
  assert_ok(try_numbers("1e30 1e30 1e30 1e30 1e30 1e30 1e30 1e30 1e30 0.5", BERGE_NUMBERS_WIDE,
                        &wide, NULL));
  cut_question questions[] = {
      {small, NULL, 0}, {small, NULL, 1}, {small, wide, 0}, {small, wide, 1}};
  for (size_t i = 0; i < COUNT(questions); i++) {
    assert_survives_each_failed_allocation(solve_question, &questions[i]);
    assert_cancels_at_each_report(solve_question, &questions[i]);
  }
  cut_question long_ring = {large, NULL, 0};
  assert_cancels_at_each_report(solve_question, &long_ring);
  assert_succeeds_on_small_stack(solve_question, &long_ring);
  assert_succeeds_on_small_stack(solve_question, &questions[3]);
  assert_true(peak_bytes(solve_question, &long_ring) < (size_t)100 * (60000 + 120000));
  berge_free(wide);
  berge_free(small);
  berge_free(large);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_multigraphs),
      cmocka_unit_test(huge_beside_tiny),
      cmocka_unit_test(against_flows_with_short_lists),
      cmocka_unit_test(regular_graphs_have_short_witnesses),
      cmocka_unit_test(work_stays_small),
      cmocka_unit_test(the_smaller_side_is_1),
      cmocka_unit_test(bad_arguments_and_no_nodes),
      cmocka_unit_test(harsh_conditions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
