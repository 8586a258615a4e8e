/* Assignment with capacities: against all sets of edges, against plain assignment, and under harsh
 * conditions. */
#include "support/support.h"
#include "support/weights.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

__extension__ typedef __int128 exact;
typedef berge_capacitated_assignment_result result;

enum {
  MOST_NODES = 8,
  MOST_EDGES = 10
};

typedef struct {
  berge_graph *graph;
  uint32_t *least, *greatest;
  berge_numbers *weights;
  unsigned flags;
} task;

static task new_task(edge_list list)
{
  task t = {.least = calloc(list.n + 1, sizeof *t.least),
            .greatest = calloc(list.n + 1, sizeof *t.greatest)};
  require(t.least && t.greatest);
  t.graph = graph_of_list(BERGE_UNDIRECTED, list);
  return t;
}

static void free_task(task t)
{
  berge_free(t.graph);
  berge_free(t.weights);
  free(t.least);
  free(t.greatest);
}

static berge_status attempt_task(void *context, const berge_options *options, berge_error *error)
{
  const task *t = context;
  result *r = NULL;
  berge_status status = berge_capacitated_assignment(t->graph, t->least, t->greatest, t->weights,
                                                     t->flags, options, &r, error);
  berge_free(r);
  return status;
}

/* Solves, and has the answer accepted as an outside one. */
static result *solve(const task *t)
{
  result *r = NULL;
  assert_ok(berge_capacitated_assignment(t->graph, t->least, t->greatest, t->weights, t->flags,
                                         NULL, &r, NULL));
  berge_proved_value proved = {0};
  if (!r->feasible)
    assert_ok(berge_check_no_capacitated_assignment(t->graph, t->least, t->greatest, t->weights,
                                                    t->flags, r->violator, r->violator_size, NULL,
                                                    NULL));
  else if (berge_unrounded_of(r))
    assert_ok(berge_check_unrounded_capacitated_assignment(
        t->graph, t->least, t->greatest, t->weights, t->flags, r->edges, r->size,
        berge_unrounded_of(r)->by_node, NULL, &proved, NULL));
  else
    assert_ok(berge_check_capacitated_assignment(t->graph, t->least, t->greatest, t->weights,
                                                 t->flags, r->edges, r->size, r->potential, NULL,
                                                 &proved, NULL));
  assert_int_equal(berge_decimal_compare(proved.value, r->value), 0);
  return r;
}

/* Even nodes are one side, and edges point either way. */
static task small_task(random_source *random)
{
  edge_list list = {.n = random_below(random, MOST_NODES + 1)};
  const uint32_t m = list.n < 2 ? 0 : random_below(random, MOST_EDGES + 1);
  for (berge_edge e = 0; e < m; e++) {
    const berge_node u = 2 * random_below(random, (list.n + 1) / 2);
    const berge_node v = 2 * random_below(random, list.n / 2) + 1;
    const bool turned = random_below(random, 8) == 0;
    edge_list_add(&list, turned ? v : u, turned ? u : v);
  }
  task t = new_task(list);
  BERGE_FOR_NODES (v, t.graph) {
    const uint32_t degree = (uint32_t)berge_degree(t.graph, v);
    t.least[v] = random_below(random, 2) * random_below(random, degree + 1);
    t.least[v] += random_below(random, 50) == 0;
    t.greatest[v] =
        random_below(random, 6) == 0 ? BERGE_NONE : t.least[v] + random_below(random, 3);
  }
  t.flags = random_below(random, 2) ? BERGE_MAXIMIZE : BERGE_MINIMIZE;
  return t;
}

/* Weight e is worth[e], or removes its edge. If `spread`, some are 1e30 times as large. */
static void add_weights(task *t, bool spread, exact *worth, uint32_t *removed,
                        random_source *random)
{
  char text[MOST_EDGES * 48 + 1] = "";
  size_t used = 0;
  *removed = 0;
  BERGE_FOR_EDGES (e, t->graph) {
    const int64_t digits = random_between(random, -6, 6);
    const bool huge = spread && random_below(random, 3) == 0;
    worth[e] = huge ? digits * (exact)1000000000000000 * 1000000000000000 : digits;
    *removed |= (uint32_t)(random_below(random, 12) == 0) << e;
    if (*removed >> e & 1)
      used += (size_t)sprintf(text + used, "%sinf ", t->flags == BERGE_MAXIMIZE ? "-" : "");
    else
      used += (size_t)sprintf(text + used, "%" PRId64 "%s ", digits, huge ? "e30" : "");
  }
  assert_ok(try_numbers(text, BERGE_NUMBERS_WIDE, &t->weights, NULL));
}

static bool is_within_bounds(const task *t, uint32_t set, const exact *worth, exact *total)
{
  uint32_t count[MOST_NODES] = {0};
  *total = 0;
  BERGE_FOR_EDGES (e, t->graph) {
    if (!(set >> e & 1)) continue;
    count[berge_source(t->graph, e)]++;
    count[berge_target(t->graph, e)]++;
    *total += worth[e];
  }
  BERGE_FOR_NODES (v, t->graph)
    if (count[v] < t->least[v] || count[v] > t->greatest[v]) return false;
  return true;
}

static void small_graphs_against_all_sets(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t infeasible = 0, unrounded = 0;
  for (int round = 0; round < 3000; round++) {
    task t = small_task(&random);
    exact worth[MOST_EDGES] = {0}, best = 0, total = 0;
    uint32_t removed = 0, found = 0;
    add_weights(&t, round % 2, worth, &removed, &random);
    bool feasible = false;
    for (uint32_t set = 0; set < 1U << berge_edge_count(t.graph); set++) {
      if ((set & removed) || !is_within_bounds(&t, set, worth, &total)) continue;
      if (!feasible || (t.flags == BERGE_MAXIMIZE ? total > best : total < best)) best = total;
      feasible = true;
    }
    result *r = solve(&t);
    assert_int_equal(r->feasible, feasible);
    for (uint32_t i = 0; i < r->size; i++) found |= 1U << r->edges[i];
    if (feasible) {
      const berge_decimal value = {(uint64_t)best, (int64_t)(best >> 64), 0};
      assert_true(is_within_bounds(&t, found, worth, &total) && total == best && r->exact);
      assert_int_equal(berge_decimal_compare(r->value, value), 0);
    }
    infeasible += !feasible;
    unrounded += berge_unrounded_of(r) != NULL;
    berge_free(r);
    free_task(t);
  }
  assert_true(infeasible > 300 && infeasible < 2000 && unrounded > 300);
}

/* Many points prefer the same of a few centres, so searches are long. The
 * weights of the last centre carry `offset`. */
static task crowded_task(uint32_t points, uint32_t room, double offset, random_source *random)
{
  enum {
    CENTRES = 4
  };
  edge_list list = {.n = points + CENTRES};
  double *weight = calloc((size_t)points * CENTRES, sizeof *weight);
  require(weight);
  for (berge_edge e = 0; e < points * CENTRES; e++) {
    edge_list_add(&list, e / CENTRES, points + e % CENTRES);
    weight[e] = random_unit(random) + e % CENTRES + (e % CENTRES == CENTRES - 1 ? offset : 0);
  }
  task t = new_task(list);
  BERGE_FOR_NODES (v, t.graph) {
    t.least[v] = v < points;
    t.greatest[v] = v < points ? 1 : room;
  }
  assert_ok(berge_numbers_from_double(weight, (size_t)points * CENTRES, BERGE_NUMBERS_WIDE, NULL,
                                      &t.weights, NULL));
  free(weight);
  return t;
}

static void long_searches_give_way_to_a_flow(void **state)
{
  (void)state;
  random_source random = {2};
  const uint32_t sizes[] = {1200, 2400}; /* for each of the two flow methods */
  for (size_t i = 0; i < COUNT(sizes); i++) {
    const uint32_t points = sizes[i], room = points / 4;
    task t = crowded_task(points, room, i ? 1e300 : 0, &random);
    result *r = solve(&t);
    assert_true(r->feasible && r->partners[points] == room && r->size == points);
    assert_int_equal(berge_unrounded_of(r) != NULL, i);
    berge_free(r);
    t.greatest[points]--;
    r = solve(&t);
    assert_true(!r->feasible && r->violator_size == points);
    berge_free(r);
    t.greatest[points] = t.least[points] = room + 2;
    for (berge_node v = points + 1; v < points + 4; v++) t.least[v] = room;
    r = solve(&t);
    assert_true(!r->feasible && r->violator[0] == points);
    berge_free(r);
    free_task(t);
  }
}

/* With bounds of one it is the plain assignment, which has a solver and a checker of its own. */
static void agrees_with_plain_assignment(void **state)
{
  (void)state;
  random_source random = {3};
  for (uint32_t rows = 20; rows <= 320; rows *= 2) {
    edge_list list = {.n = 2 * rows + 3};
    int64_t weight[320 * 6];
    for (berge_edge e = 0; e < 6 * rows; e++) {
      edge_list_add(&list, e / 6, rows + (e % 6 ? random_below(&random, rows + 3) : e / 6));
      weight[e] = random_between(&random, -1000, 1000);
    }
    task t = new_task(list);
    uint8_t side[2 * 320 + 3];
    BERGE_FOR_NODES (v, t.graph) {
      t.least[v] = v < rows;
      t.greatest[v] = 1;
      side[v] = v >= rows;
    }
    t.weights = numbers_of_integers(weight, 6 * (size_t)rows);
    berge_assignment_result *plain = NULL;
    assert_ok(berge_assignment(t.graph, side, t.weights, 0, NULL, &plain, NULL));
    result *r = solve(&t);
    assert_int_equal(berge_decimal_compare(r->value, plain->value), 0);
    berge_free(r);
    berge_free(plain);
    free_task(t);
  }
}

static void allocation_failure_and_cancellation(void **state)
{
  (void)state;
  random_source random = {4};
  task tasks[] = {crowded_task(12, 4, 0, &random), crowded_task(12, 2, 0, &random),
                  crowded_task(12, 3, 1e40, &random), crowded_task(1200, 300, 0, &random)};
  for (size_t i = 0; i < COUNT(tasks); i++) {
    assert_survives_each_failed_allocation(attempt_task, &tasks[i]);
    assert_cancels_at_each_report(attempt_task, &tasks[i]);
    free_task(tasks[i]);
  }
}

static void wrong_answers_and_arguments_are_named(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 3, "0-2 1-2");
  berge_numbers *weights = numbers_of("1 5");
  const uint32_t least[] = {0, 0, 1};
  berge_error error;
  const struct {
    berge_edge edges[2];
    size_t size;
    int64_t potential[3];
    const char *message;
  } cases[] = {
      {{0}, 0, {0, 0, 0}, "a node's number of partners is 0, below its least, 1 (node 2)"},
      {{0, 1}, 2, {0, 0, 5}, "a node's number of partners is 2, above its greatest, 1 (node 2)"},
      {{0, 0}, 2, {0, 0, 1}, "an edge is matched twice (edge 0)"},
      {{2}, 1, {0, 0, 1}, "a matched edge is not in the graph (edge 2)"},
      {{1}, 1, {0, 0, 5}, "an unmatched edge is better than its ends' potentials (edge 0)"},
      {{1}, 1, {0, 0, 1}, "a matched edge is worse than its ends' potentials (edge 1)"},
      {{1}, 1, {-4, 0, 5}, "a node's potential asks for a bound that it does not reach (node 0)"},
      {{1},
       1,
       {0, INT64_MIN, INT64_MIN},
       "a matched edge is worse than its ends' potentials (edge 1)"},
  };
  for (size_t i = 0; i < COUNT(cases); i++) {
    require(berge_check_capacitated_assignment(graph, least, NULL, weights, 0, cases[i].edges,
                                               cases[i].size, cases[i].potential, NULL, NULL,
                                               &error) == BERGE_REJECTED);
    assert_string_equal(error.message, cases[i].message);
  }
  for (berge_node v = 0; v <= 3; v++)
    require(berge_check_no_capacitated_assignment(graph, least, NULL, NULL, 0, &v, 1, NULL, NULL) ==
            BERGE_REJECTED);

  result *r = NULL;
  require(berge_capacitated_assignment(graph, (uint32_t[]){0, 2, 0}, NULL, NULL, 0, NULL, &r,
                                       &error) == BERGE_INVALID &&
          error.node == 1);
  require(berge_capacitated_assignment(NULL, NULL, NULL, NULL, 0, NULL, &r, NULL) == BERGE_INVALID);
  assert_ok(berge_capacitated_assignment(graph, NULL, NULL, NULL, BERGE_MAXIMIZE, NULL, &r, NULL));
  assert_decimal(r->value, "1");
  berge_free(r);
  berge_free(graph);
  for (int loop = 0; loop < 2; loop++) {
    graph = graph_of(BERGE_UNDIRECTED, 3, loop ? "0-0" : "0-1 1-2 2-0");
    require(berge_capacitated_assignment(graph, NULL, NULL, NULL, 0, NULL, &r, NULL) ==
            BERGE_INVALID);
    berge_free(graph);
  }
  berge_free(weights);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(small_graphs_against_all_sets),
      cmocka_unit_test(long_searches_give_way_to_a_flow),
      cmocka_unit_test(agrees_with_plain_assignment),
      cmocka_unit_test(allocation_failure_and_cancellation),
      cmocka_unit_test(wrong_answers_and_arguments_are_named),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
