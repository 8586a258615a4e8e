/* Arborescences against every choice of an arc into each node. */
#include "support/verdicts.h"
#include "support/weights.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

enum {
  SMALL_N = 6,
  SMALL_M = 14
};

/* A weight is high * 10^POWER + low for some large power, or BERGE_ABSENT in `low`. */
typedef struct {
  const berge_graph *graph;
  int64_t high[SMALL_M], low[SMALL_M], sign;
  berge_edge parent[SMALL_N];
  bool found;
  int64_t best[2];
} search;

static bool is_tree(const search *s, berge_node root)
{
  BERGE_FOR_NODES (v, s->graph) {
    berge_node u = v;
    for (int step = 0; step < SMALL_N && u != root; step++)
      u = berge_opposite(s->graph, u, s->parent[u]);
    if (u != root) return false;
  }
  return true;
}

static void cost_of(const search *s, const berge_edge *parent, int64_t cost[2])
{
  cost[0] = cost[1] = 0;
  BERGE_FOR_NODES (v, s->graph) {
    if (parent[v] == BERGE_NONE) continue;
    cost[0] += s->sign * s->high[parent[v]];
    cost[1] += s->sign * s->low[parent[v]];
  }
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as SMALL_N */
static void try_choices(search *s, berge_node root, berge_node v)
{
  if (v == berge_node_count(s->graph)) {
    int64_t cost[2];
    cost_of(s, s->parent, cost);
    const bool better = cost[0] != s->best[0] ? cost[0] < s->best[0] : cost[1] < s->best[1];
    if ((s->found && !better) || !is_tree(s, root)) return;
    s->found = true;
    memcpy(s->best, cost, sizeof cost);
  } else if (v == root) {
    s->parent[v] = BERGE_NONE;
    try_choices(s, root, v + 1);
  } else {
    BERGE_FOR_IN_EDGES (e, s->graph, v) {
      s->parent[v] = e;
      if (s->low[e] != BERGE_ABSENT) try_choices(s, root, v + 1);
    }
  }
}

static berge_arborescence_result *assert_best(search *s, const berge_numbers *weights,
                                              berge_node root)
{
  const berge_goal goal = s->sign < 0 ? BERGE_MAXIMIZE : BERGE_MINIMIZE;
  BERGE_FOR_NODES (v, s->graph)
    if (root == BERGE_NONE || v == root) try_choices(s, v, 0);
  berge_arborescence_result *r;
  assert_ok(berge_arborescence(s->graph, weights, root, goal, NULL, &r, NULL));
  assert_int_equal(r->feasible, s->found);
  assert_int_equal(berge_outcome_of(r), s->found ? BERGE_OUTCOME_SOLVED : BERGE_OUTCOME_INFEASIBLE);
  const berge_unrounded *wide = berge_unrounded_of(r);
  if (!r->feasible) {
    assert_ok(
        berge_check_arborescence_infeasible(s->graph, weights, root, goal, r->closed, NULL, NULL));
    return r;
  }
  int64_t cost[2];
  cost_of(s, r->parent, cost);
  assert_memory_equal(cost, s->best, sizeof cost);
  assert_true(root == BERGE_NONE || r->root == root);
  assert_ok(wide ? berge_check_unrounded_arborescence(s->graph, weights, root, goal, r->parent,
                                                      &r->duals, wide->by_node, wide->by_set, NULL,
                                                      NULL, NULL)
                 : berge_check_arborescence(s->graph, weights, root, goal, r->parent, &r->duals,
                                            NULL, NULL, NULL));
  return r;
}

static berge_graph *small_graph(int trial, random_source *random, berge_node *root)
{
  const uint32_t n = 1 + random_below(random, SMALL_N), m = random_below(random, SMALL_M + 1);
  *root = trial % 3 ? random_below(random, n) : BERGE_NONE;
  return random_multigraph(trial % 7 ? BERGE_DIRECTED : BERGE_UNDIRECTED, n, m, random);
}

static void small_multigraphs(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t with_nested_sets = 0;
  for (int trial = 0; trial < 5000; trial++) {
    berge_node root;
    berge_graph *graph = small_graph(trial, &random, &root);
    const uint32_t m = berge_edge_count(graph);
    const int64_t greatest =
        (const int64_t[]){1, 4, 100, 100, BERGE_NUMBERS_LIMIT / (m + 1)}[trial % 5];
    search s = {.graph = graph, .sign = trial % 2 ? 1 : -1};
    int64_t given[SMALL_M];
    for (uint32_t e = 0; e < m; e++) {
      given[e] = s.low[e] = random_between(&random, -greatest, greatest);
      if (trial % 11 == 0 && random_below(&random, 4) == 0) {
        s.low[e] = BERGE_ABSENT;
        given[e] = e % 2 ? BERGE_ABSENT : s.sign * BERGE_INFINITY;
      }
    }
    berge_numbers *weights = wide_numbers(given, m);
    berge_arborescence_result *r = assert_best(&s, weights, root);
    if (r->feasible)
      assert_int_equal(berge_decimal_compare(r->value, berge_decimal_make(s.sign * s.best[1], 0)),
                       0);
    with_nested_sets += r->duals.sets > 1 && r->duals.set_parent[1] == 0;
    berge_free(r);
    berge_free(weights);
    berge_free(graph);
  }
  assert_true(with_nested_sets > 50);
}

/* The scales lie so far apart that the solver needs each of its widths. */
static void huge_beside_tiny(void **state)
{
  (void)state;
  random_source random = {2};
  for (int trial = 0; trial < 1000; trial++) {
    berge_node root;
    berge_graph *graph = small_graph(trial, &random, &root);
    const int power = (const int[]){15, 15, 100, 100, 900}[trial % 5];
    search s = {.graph = graph, .sign = trial % 2 ? 1 : -1};
    char text[SMALL_M * 16] = "";
    BERGE_FOR_EDGES (e, graph) {
      const bool huge = random_below(&random, 2);
      const int64_t x = random_between(&random, 1, 4) * (random_below(&random, 4) ? 1 : -1);
      *(huge ? &s.high[e] : &s.low[e]) = x;
      snprintf(text + strlen(text), 16, "%" PRId64 "e%d ", x, huge ? power : -power);
    }
    berge_numbers *weights;
    assert_ok(try_numbers(text, BERGE_NUMBERS_WIDE, &weights, NULL));
    berge_arborescence_result *r = assert_best(&s, weights, root);
    if (r->feasible && s.best[0] == 0)
      assert_int_equal(
          berge_decimal_compare(r->value, berge_decimal_make(s.sign * s.best[1], -power)), 0);
    berge_free(r);
    berge_free(weights);
    berge_free(graph);
  }
}

static berge_numbers *random_weights(const berge_graph *graph, int64_t greatest,
                                     random_source *random)
{
  int64_t *weight = calloc(berge_edge_count(graph), sizeof *weight);
  require(weight);
  BERGE_FOR_EDGES (e, graph) weight[e] = random_between(random, -greatest, greatest);
  berge_numbers *weights = numbers_of_integers(weight, berge_edge_count(graph));
  free(weight);
  return weights;
}

/* In an undirected graph it is a spanning tree, from any root. The dense ones fill the nodes' own
 * heaps. */
static void undirected_graphs(void **state)
{
  (void)state;
  random_source random = {3};
  for (uint32_t trial = 0; trial < 12; trial++) {
    berge_graph *graph =
        generated_graph(BERGE_UNDIRECTED, trial % 3 ? "preferential" : "grid",
                        trial % 3 == 1 ? 200 : 3000, trial % 3 == 1 ? 120 : 4, trial, true);
    berge_numbers *weights = random_weights(graph, trial % 2 ? 5 : 1000000, &random);
    const berge_goal goal = trial % 4 < 2 ? BERGE_MINIMIZE : BERGE_MAXIMIZE;
    berge_spanning_tree_result *tree;
    berge_arborescence_result *r;
    assert_ok(berge_spanning_tree(graph, weights, goal, NULL, &tree, NULL));
    assert_ok(
        berge_arborescence(graph, weights, trial < 6 ? trial : BERGE_NONE, goal, NULL, &r, NULL));
    assert_true(r->feasible && berge_decimal_compare(r->value, tree->value) == 0);
    const void *objects[] = {tree, r, weights, graph};
    for (size_t i = 0; i < COUNT(objects); i++) berge_free(objects[i]);
  }
}

static void bad_arguments_and_no_nodes(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_DIRECTED, 2, "0-1"), *empty = graph_of(BERGE_DIRECTED, 0, "");
  berge_numbers *endless = wide_numbers((const int64_t[]){-BERGE_INFINITY}, 1);
  berge_arborescence_result *r;
  berge_error error;
  assert_blames(berge_arborescence(graph, endless, 0, BERGE_MINIMIZE, NULL, &r, &error), &error,
                BERGE_INVALID, BERGE_NONE, 0, "-inf has no meaning");
  assert_int_equal(berge_arborescence(graph, NULL, 2, 0, NULL, &r, NULL), BERGE_INVALID);
  assert_int_equal(
      berge_arborescence(graph, NULL, 0, BERGE_MINIMIZE | BERGE_MAXIMIZE, NULL, &r, NULL),
      BERGE_INVALID);
  assert_int_equal(berge_arborescence(NULL, NULL, 0, 0, NULL, &r, NULL), BERGE_INVALID);
  assert_int_equal(berge_arborescence(empty, endless, BERGE_NONE, 0, NULL, &r, NULL),
                   BERGE_INVALID);
  assert_int_equal(
      berge_check_arborescence(graph, NULL, 0, 0, IDS(BERGE_NONE, 0), NULL, NULL, NULL, NULL),
      BERGE_INVALID);
  assert_ok(berge_arborescence(empty, NULL, BERGE_NONE, 0, NULL, &r, NULL));
  assert_true(r->feasible && r->root == BERGE_NONE);
  assert_decimal(r->value, "0");
  const void *objects[] = {r, endless, graph, empty};
  for (size_t i = 0; i < COUNT(objects); i++) berge_free(objects[i]);
}

typedef struct {
  berge_graph *graph;
  berge_numbers *weights;
  berge_node root;
} question;

static berge_status solve_question(void *context, const berge_options *options, berge_error *error)
{
  const question *q = context;
  berge_arborescence_result *r = NULL;
  const berge_status status =
      berge_arborescence(q->graph, q->weights, q->root, 0, options, &r, error);
  berge_free(r);
  return status;
}

/* A path both ways, on which the sets nest as deep as there are nodes. */
static question nested_path(uint32_t n)
{
  edge_list list = {.n = n};
  int64_t *weight = calloc(n, sizeof *weight);
  require(weight);
  for (berge_node v = 1; v < n; v++) edge_list_add(&list, v - 1, v);
  for (berge_edge e = 0; e + 1 < n; e++) weight[e] = e;
  const question q = {graph_of_list(BERGE_UNDIRECTED, list), numbers_of_integers(weight, n - 1),
                      n - 1};
  free(weight);
  return q;
}

static void harsh_conditions(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_DIRECTED, 3, "0-1 0-2 2-1 1-2");
  berge_numbers *wide;
  assert_ok(try_numbers("1e900 inf 0.5 1e-900", BERGE_NUMBERS_WIDE, &wide, NULL));
  question questions[] = {{graph, NULL, 0}, {graph, NULL, 1}, {graph, wide, BERGE_NONE}};
  for (size_t i = 0; i < COUNT(questions); i++) {
    assert_survives_each_failed_allocation(solve_question, &questions[i]);
    assert_cancels_at_each_report(solve_question, &questions[i]);
    assert_succeeds_on_small_stack(solve_question, &questions[i]);
  }
  question deep = nested_path(60000);
  assert_cancels_at_each_report(solve_question, &deep);
  assert_succeeds_on_small_stack(solve_question, &deep);
  assert_true(peak_bytes(solve_question, &deep) < (size_t)200 * 60000);
  const void *objects[] = {graph, wide, deep.graph, deep.weights};
  for (size_t i = 0; i < COUNT(objects); i++) berge_free(objects[i]);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_multigraphs), cmocka_unit_test(huge_beside_tiny),
      cmocka_unit_test(undirected_graphs), cmocka_unit_test(bad_arguments_and_no_nodes),
      cmocka_unit_test(harsh_conditions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
