/* The cycle of best ratio: against all cycles, on graphs of known answer, and under harsh conditions. */
#include "support/support.h"
#include "support/weights.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

__extension__ typedef __int128 exact;
typedef berge_min_ratio_cycle_result result;

enum {
  MOST_NODES = 6,
  MOST_EDGES = 11
};

typedef struct {
  berge_graph *graph;
  berge_numbers *weights, *times;
  unsigned flags;
} task;

static void free_task(task t)
{
  berge_free(t.graph);
  berge_free(t.weights);
  berge_free(t.times);
}

static berge_status attempt_task(void *context, const berge_options *options, berge_error *error)
{
  const task *t = context;
  result *r = NULL;
  berge_status status =
      berge_min_ratio_cycle(t->graph, t->weights, t->times, t->flags, options, &r, error);
  berge_free(r);
  return status;
}

/* Solves, and has the answer accepted as an outside one. */
static result *solve(const task *t)
{
  result *r = NULL;
  assert_ok(berge_min_ratio_cycle(t->graph, t->weights, t->times, t->flags, NULL, &r, NULL));
  const berge_unrounded *witness = berge_unrounded_of(r);
  berge_proved_value weight = {0}, time = {0};
  if (r->acyclic)
    assert_ok(
        berge_check_min_ratio_cycle_acyclic(t->graph, t->weights, t->flags, r->level, NULL, NULL));
  else if (witness)
    assert_ok(berge_check_unrounded_min_ratio_cycle(
        t->graph, t->weights, t->times, t->flags, r->cycle_nodes, r->cycle, r->cycle_length,
        r->level, witness->by_node, witness->time_by_node, NULL, &weight, &time, NULL));
  else
    assert_ok(berge_check_min_ratio_cycle(t->graph, t->weights, t->times, t->flags, r->cycle_nodes,
                                          r->cycle, r->cycle_length, r->level, r->potential_weight,
                                          r->potential_time, NULL, &weight, &time, NULL));
  assert_int_equal(berge_decimal_compare(weight.value, r->value), 0);
  assert_int_equal(berge_decimal_compare(time.value, r->time), 0);
  for (uint32_t i = 1; i < r->cycle_length; i++) assert_true(r->cycle_nodes[0] < r->cycle_nodes[i]);
  return r;
}

/* Walks every cycle. The weights are signed so that less is better. */
typedef struct {
  const berge_graph *graph;
  exact weight[MOST_EDGES], time[MOST_EDGES], best_weight, best_time;
  uint32_t removed;
  bool cyclic, timeless_gain;
} census;

/* NOLINTNEXTLINE(misc-no-recursion): as deep as MOST_NODES */
static void extend(census *c, berge_node first, berge_node v, uint32_t seen, exact weight,
                   exact time)
{
  BERGE_FOR_EDGES (e, c->graph) {
    const bool leaves = berge_source(c->graph, e) == v ||
                        (!berge_is_directed(c->graph) && berge_target(c->graph, e) == v);
    if (!leaves || (c->removed >> e & 1)) continue;
    const berge_node next = berge_opposite(c->graph, v, e);
    const exact w = weight + c->weight[e], t = time + c->time[e];
    if (next > first && !(seen >> next & 1)) extend(c, first, next, seen | 1U << next, w, t);
    if (next != first) continue;
    c->cyclic = true;
    c->timeless_gain |= t == 0 && w < 0;
    if (t == 0 || (c->best_time > 0 && w * c->best_time >= c->best_weight * t)) continue;
    c->best_weight = w;
    c->best_time = t;
  }
}

/* If `spread`, some of the numbers are 1e20 times as large. */
static berge_numbers *random_numbers(uint32_t count, int64_t least, bool spread, uint32_t removed,
                                     const char *infinity, exact *values, random_source *random)
{
  char text[MOST_EDGES * 32 + 1] = "";
  for (size_t i = 0, used = 0; i < count; i++) {
    const int64_t digits = random_between(random, least, 5);
    const bool huge = spread && random_below(random, 3) == 0;
    values[i] = huge ? digits * (exact)10000000000 * 10000000000 : digits;
    used += (size_t)(removed >> i & 1
                         ? sprintf(text + used, "%s ", infinity)
                         : sprintf(text + used, "%" PRId64 "%s ", digits, huge ? "e20" : ""));
  }
  berge_numbers *numbers = NULL;
  assert_ok(try_numbers(text, BERGE_NUMBERS_WIDE, &numbers, NULL));
  return numbers;
}

static berge_decimal decimal_of(exact x)
{
  return (berge_decimal){(uint64_t)x, (int64_t)(x >> 64), 0};
}

static void assert_is_best(const task *t, const census *c)
{
  result *r = solve(t);
  exact weight = 0, time = 0;
  for (uint32_t i = 0; i < r->cycle_length; i++) {
    weight += c->weight[r->cycle[i]];
    time += c->time[r->cycle[i]];
  }
  assert_int_equal(r->acyclic, !c->cyclic);
  assert_true(weight * c->best_time == c->best_weight * time && (r->exact || r->acyclic));
  assert_int_equal(
      berge_decimal_compare(r->value, decimal_of(t->flags == BERGE_MAXIMIZE ? -weight : weight)),
      0);
  assert_int_equal(berge_decimal_compare(r->time, decimal_of(time)), 0);
  berge_free(r);
}

static void small_graphs_against_all_cycles(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t acyclic = 0, refused = 0;
  for (uint32_t round = 0; round < 6000; round++) {
    const uint32_t n = random_below(&random, MOST_NODES + 1);
    const uint32_t m = n == 0 ? 0 : random_below(&random, MOST_EDGES + 1), kind = round % 4;
    task t = {random_multigraph(round % 7 ? BERGE_DIRECTED : BERGE_UNDIRECTED, n, m, &random),
              .flags = random_below(&random, 2) ? BERGE_MAXIMIZE : BERGE_MINIMIZE};
    const bool maximize = t.flags == BERGE_MAXIMIZE;
    census c = {t.graph, .removed = round % 3 ? 0 : random_below(&random, 1 << MOST_EDGES) & 0x249};
    t.weights =
        random_numbers(m, -5, kind == 1, c.removed, maximize ? "-inf" : "inf", c.weight, &random);
    for (berge_edge e = 0; e < m; e++) {
      c.weight[e] = maximize ? -c.weight[e] : c.weight[e];
      c.time[e] = 1;
    }
    if (round % 5) t.times = random_numbers(m, 0, kind == 2, 0, "", c.time, &random);
    for (berge_node v = 0; v < n; v++) extend(&c, v, v, 0, 0, 0);
    const bool has_answer = !c.timeless_gain && (!c.cyclic || c.best_time > 0);
    if (has_answer)
      assert_is_best(&t, &c);
    else
      assert_int_equal(attempt_task(&t, NULL, NULL), BERGE_INVALID);
    acyclic += !c.cyclic;
    refused += !has_answer;
    free_task(t);
  }
  assert_true(acyclic > 300 && acyclic < 3000 && refused > 100 && refused < 1000);
}

static task task_of(uint32_t n, const char *edges, const char *weights, const char *times)
{
  task t = {.graph = graph_of(BERGE_DIRECTED, n, edges)};
  assert_ok(try_numbers(weights, BERGE_NUMBERS_WIDE, &t.weights, NULL));
  if (times) assert_ok(try_numbers(times, BERGE_NUMBERS_WIDE, &t.times, NULL));
  return t;
}

static void assert_totals(task t, const char *weight, const char *time)
{
  result *r = solve(&t);
  assert_decimal(r->value, weight);
  assert_decimal(r->time, time);
  berge_free(r);
  free_task(t);
}

static void close_ratios_are_told_apart(void **state)
{
  (void)state;
  /* The products pass 2^113, and differ by one. */
  assert_totals(task_of(1, "0-0 0-0", "100000000000000002 100000000000000001",
                        "100000000000000003 100000000000000002"),
                "100000000000000001", "100000000000000002");
  assert_totals(task_of(2, "0-1 1-0 1-1", "0.1 0.2 0.15000000000000001", NULL), "0.3", "2");
  assert_totals(task_of(3, "0-1 1-0 1-2 2-1", "1e300 -1e300 2e-300 -3e-300", "1e-200 1 1e200 0"),
                "-1e-300", "1e200");
  /* On the grid, the first loop takes no time. */
  assert_totals(task_of(1, "0-0 0-0", "-1 -5", "1e-30 1e30"), "-1",
                "0.000000000000000000000000000001");
}

/* Random potentials hide a ring through all nodes whose mean is 1, among chords that weigh more. */
static task hidden_ring(uint32_t n, double scale, random_source *random)
{
  edge_list list = {.n = n};
  double *weight = calloc(2 * (size_t)n, sizeof *weight), *height = calloc(n, sizeof *height);
  require(weight && height);
  for (berge_node v = 0; v < n; v++) height[v] = random_below(random, 1000);
  for (berge_edge e = 0; e < 2 * n; e++) {
    const berge_node u = e % n, v = e < n ? (u + 1) % n : random_below(random, n);
    edge_list_add(&list, u, v);
    weight[e] = (e < n ? 1 : 2 + scale * random_below(random, 9)) + height[u] - height[v];
  }
  task t = {.graph = graph_of_list(BERGE_DIRECTED, list)};
  assert_ok(
      berge_numbers_from_double(weight, 2 * (size_t)n, BERGE_NUMBERS_WIDE, NULL, &t.weights, NULL));
  free(weight);
  free(height);
  return t;
}

static void a_long_cycle_on_a_small_stack(void **state)
{
  (void)state;
  random_source random = {2};
  task t = hidden_ring(20000, 1, &random);
  assert_succeeds_on_small_stack(attempt_task, &t);
  assert_totals(t, "20000", "20000");
  t = hidden_ring(500, 1e100, &random);
  assert_succeeds_on_small_stack(attempt_task, &t);
  assert_totals(t, "500", "500");
}

static void allocation_failure_and_cancellation(void **state)
{
  (void)state;
  random_source random = {3};
  task tasks[] = {hidden_ring(30, 1, &random), hidden_ring(30, 1e40, &random),
                  task_of(2, "0-1 1-0", "1 inf", "2 2")};
  for (size_t i = 0; i < COUNT(tasks); i++) {
    assert_survives_each_failed_allocation(attempt_task, &tasks[i]);
    assert_cancels_at_each_report(attempt_task, &tasks[i]);
    free_task(tasks[i]);
  }
}

static void what_has_no_answer_is_named(void **state)
{
  (void)state;
  static const char *const cases[][3] = {
      {"1 1", "1 -1", "a time is negative (edge 1)"},
      {"1 1", "1e30 -1e-30", "a time is negative (edge 1)"},
      {"1 1", "inf 1", "a time is infinite or absent; only a weight can remove its edge (edge 0)"},
      {"1 1", "1", "there are 1 times for 2 edges"},
      {"1 1", "0 0", "no cycle takes any time, so none has a ratio (edge 0)"},
      {"1e30 -1e-30", "1 0",
       "a cycle takes no time and has a negative weight, so no ratio is least (edge 1)"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    task t = task_of(1, "0-0 0-0", cases[i][0], cases[i][1]);
    berge_error error;
    require(attempt_task(&t, NULL, &error) == BERGE_INVALID);
    assert_string_equal(error.message, cases[i][2]);
    free_task(t);
  }
}

static void wrong_answers_are_rejected(void **state)
{
  (void)state;
  task t = task_of(2, "0-1 1-0 0-0", "1 3 5", NULL);
  const struct {
    berge_edge edges[2];
    size_t length;
    uint32_t level[2];
    int64_t weight[2];
    const char *message;
  } cases[] = {
      {{0, 1}, 2, {0, 0}, {0, -1}, NULL},
      {{0, 1}, 2, {0, 0}, {0, 0}, "the potentials do not bound an edge, or are too large (edge 0)"},
      {{2}, 1, {0, 0}, {0, -4}, "the potentials do not bound an edge, or are too large (edge 1)"},
      {{2}, 1, {0, 1}, {0, 0}, "the level falls along an edge (edge 1)"},
      {{0}, 1, {0, 0}, {0, 0}, "an edge of the cycle does not lead to the next (edge 0)"},
      {{7}, 1, {0, 0}, {0, 0}, "an edge of the cycle is removed, or not in the graph (edge 7)"},
      {{0}, 0, {0, 0}, {0, 0}, "the cycle has no edge"},
  };
  const berge_node nodes[] = {0, 1};
  const int64_t zero[] = {0, 0};
  for (size_t i = 0; i < COUNT(cases); i++) {
    berge_numbers *parts[] = {numbers_of_integers(cases[i].weight, 2),
                              numbers_of_integers(zero, 2)};
    berge_error error[2];
    const berge_status status[] = {
        berge_check_min_ratio_cycle(t.graph, t.weights, NULL, 0, nodes, cases[i].edges,
                                    cases[i].length, cases[i].level, cases[i].weight, zero, NULL,
                                    NULL, NULL, &error[0]),
        berge_check_unrounded_min_ratio_cycle(t.graph, t.weights, NULL, 0, nodes, cases[i].edges,
                                              cases[i].length, cases[i].level, parts[0], parts[1],
                                              NULL, NULL, NULL, &error[1])};
    for (int k = 0; k < 2; k++) {
      assert_int_equal(status[k], cases[i].message ? BERGE_REJECTED : BERGE_OK);
      if (cases[i].message) assert_string_equal(error[k].message, cases[i].message);
      berge_free(parts[k]);
    }
  }
  require(berge_check_min_ratio_cycle_acyclic(t.graph, NULL, 0, (uint32_t[]){0, 1}, NULL, NULL) ==
          BERGE_REJECTED);
  free_task(t);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_graphs_against_all_cycles),
      cmocka_unit_test(close_ratios_are_told_apart),
      cmocka_unit_test(a_long_cycle_on_a_small_stack),
      cmocka_unit_test(allocation_failure_and_cancellation),
      cmocka_unit_test(what_has_no_answer_is_named),
      cmocka_unit_test(wrong_answers_are_rejected),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
