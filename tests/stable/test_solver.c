/* Stable matchings against the list of all of them, and outside answers of every kind. */
#include "support/weights.h"

#include <stdlib.h>

enum {
  MOST_EDGES = 10,
  MOST_NODES = 7
};

typedef struct {
  uint32_t n, m;
  berge_node end[2][MOST_EDGES];
  int64_t rank[2][MOST_EDGES];
  uint32_t capacity[MOST_NODES];
  berge_graph *graph;
  berge_numbers *ranks[2];
} market;

static market random_market(random_source *random)
{
  market g = {.n = (uint32_t)random_between(random, 2, MOST_NODES),
              .m = (uint32_t)random_between(random, 0, MOST_EDGES)};
  const int64_t first_side = random_between(random, g.n / 2, (g.n + 1) / 2);
  const int64_t worst = random_between(random, 1, 9), most = random_between(random, 1, 3);
  for (berge_node v = 0; v < g.n; v++) {
    const int64_t kind = random_between(random, 0, 19);
    g.capacity[v] = kind == 0   ? 0
                    : kind == 1 ? BERGE_NONE
                                : (uint32_t)random_between(random, 1, most);
  }
  for (berge_edge e = 0; e < g.m; e++) {
    g.end[0][e] = (berge_node)random_between(random, 0, first_side - 1);
    g.end[1][e] = (berge_node)random_between(random, first_side, g.n - 1);
    g.rank[0][e] = random_between(random, -1, worst);
    /* Sides that disagree have many stable matchings. */
    g.rank[1][e] = random_between(random, 0, 2) - g.rank[0][e];
    if (random_between(random, 0, 11) == 0) g.rank[e % 2][e] = BERGE_INFINITY;
  }
  assert_ok(berge_graph_from_edges(g.m % 2 ? BERGE_DIRECTED : BERGE_UNDIRECTED, g.n, g.m, g.end[0],
                                   g.end[1], NULL, &g.graph, NULL));
  for (int s = 0; s < 2; s++)
    assert_ok(berge_numbers_from_int64(g.rank[s], g.m, BERGE_NUMBERS_CAPACITIES, NULL, &g.ranks[s],
                                       NULL));
  return g;
}

static void free_market(market *g)
{
  berge_free(g->graph);
  berge_free(g->ranks[0]);
  berge_free(g->ranks[1]);
}

/* How many edges of the set the end of e on that side prefers to e. */
static uint32_t ahead_of(const market *g, unsigned set, int side, berge_edge e)
{
  uint32_t count = 0;
  for (berge_edge f = 0; f < g->m; f++)
    count +=
        set >> f & 1 && g->end[side][f] == g->end[side][e] &&
        (g->rank[side][f] < g->rank[side][e] || (g->rank[side][f] == g->rank[side][e] && f < e));
  return count;
}

/* A set is stable if it has just the acceptable edges that both ends would choose beside it. */
static bool is_stable(const market *g, unsigned set)
{
  for (berge_edge e = 0; e < g->m; e++) {
    bool wanted = true;
    for (int s = 0; s < 2; s++)
      wanted &=
          g->rank[s][e] != BERGE_INFINITY && ahead_of(g, set, s, e) < g->capacity[g->end[s][e]];
    if (wanted != (set >> e & 1)) return false;
  }
  return true;
}

static berge_status check_set(const market *g, unsigned flags, unsigned set,
                              const berge_stable_matching_result *witness, berge_error *error)
{
  berge_edge edges[MOST_EDGES];
  size_t size = 0;
  for (berge_edge e = g->m; e-- > 0;)
    if (set >> e & 1) edges[size++] = e;
  return berge_check_stable_matching(g->graph, g->ranks[0], g->ranks[1], g->capacity, flags, edges,
                                     size, witness->proposal, witness->rejection, witness->steps,
                                     NULL, error);
}

static berge_stable_matching_result *solved(const market *g, unsigned flags, unsigned *set)
{
  berge_stable_matching_result *r;
  assert_ok(berge_stable_matching(g->graph, g->ranks[0], g->ranks[1], g->capacity, flags, NULL, &r,
                                  NULL));
  *set = 0;
  for (uint32_t i = 0; i < r->size; i++) *set |= 1U << r->edges[i];
  return r;
}

static void the_answer_is_the_best_of_all_stable_matchings(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t rivals = 0;
  for (int round = 0; round < 1500; round++) {
    market g = random_market(&random);
    const int side = round % 2;
    const unsigned flags = side ? BERGE_TARGETS_PROPOSE : 0;
    unsigned best;
    berge_stable_matching_result *r = solved(&g, flags, &best);
    assert_true(is_stable(&g, best));
    assert_ok(check_set(&g, flags, best, r, NULL));
    for (unsigned set = 0; set < 1U << g.m; set++) {
      if (set == best || !is_stable(&g, set)) continue;
      rivals++;
      for (berge_edge e = 0; e < g.m; e++)
        if ((set & ~best) >> e & 1)
          assert_true(ahead_of(&g, best, side, e) == g.capacity[g.end[side][e]]);
      for (uint32_t t = 0; t < r->steps; t++)
        assert_true(r->rejection[t] == BERGE_NONE || !(set >> r->rejection[t] & 1));
      berge_error error;
      assert_int_equal(check_set(&g, flags, set, r, &error), BERGE_REJECTED);
      assert_non_null(strstr(error.cause, "best for the proposers"));
    }
    berge_free(r);
    free_market(&g);
  }
  assert_true(rivals > 300);
}

/* Any steps at all, with the matching that they end in. */
static void no_steps_prove_another_matching(void **state)
{
  (void)state;
  random_source random = {2};
  uint32_t accepted = 0;
  for (int round = 0; round < 300; round++) {
    market g = random_market(&random);
    unsigned best;
    berge_stable_matching_result *r = solved(&g, 0, &best);
    for (int trial = 0; trial < 40 && g.m > 0; trial++) {
      berge_edge step[2][MOST_EDGES + 1];
      uint32_t steps = r->steps + (uint32_t)(trial % 2 || r->steps == 0);
      for (uint32_t t = 0; t < steps; t++) {
        step[0][t] = t < r->steps ? r->proposal[t] : (berge_edge)random_between(&random, -1, g.m);
        step[1][t] = t < r->steps ? r->rejection[t] : BERGE_NONE;
      }
      for (int changes = trial % 3; changes >= 0; changes--)
        step[random_between(&random, 0, 1)][random_between(&random, 0, steps - 1)] =
            (berge_edge)random_between(&random, -1, g.m);
      unsigned set = 0;
      for (int k = 0; k < 2; k++)
        for (uint32_t t = 0; t < steps; t++) set ^= step[k][t] < g.m ? 1U << step[k][t] : 0;
      const berge_stable_matching_result witness = {0, NULL, steps, step[0], step[1]};
      const berge_status status = check_set(&g, 0, set, &witness, NULL);
      assert_true(status == BERGE_REJECTED || (status == BERGE_OK && set == best));
      accepted += status == BERGE_OK;
    }
    berge_free(r);
    free_market(&g);
  }
  assert_true(accepted > 0);
}

/* The one edge that the node 2 takes, of its parallel ones from the node 0 or 1. */
static berge_status favourite(const char *ranks, unsigned flags, berge_edge *e, berge_error *error)
{
  berge_graph *graph = graph_of(BERGE_DIRECTED, 3, "0-2 1-2 0-2 1-2");
  berge_numbers *given;
  berge_stable_matching_result *r;
  assert_ok(try_numbers(ranks, flags, &given, NULL));
  berge_status status = berge_stable_matching(graph, NULL, given, NULL, 0, NULL, &r, error);
  *e = r && r->size == 1 ? r->edges[0] : BERGE_NONE;
  berge_free(r);
  berge_free(given);
  berge_free(graph);
  return status;
}

static void ranks_are_compared_as_given(void **state)
{
  (void)state;
  static const struct {
    const char *ranks;
    berge_edge best;
  } cases[] = {{"2e-30 1e-30 1e300 inf", 1},
               {"0.3 0.30 1e30 0.3", 0},
               {"9223372036854775809 9223372036854775808 inf inf", 1},
               {"inf 1.0000000000000000000000002 1.0000000000000000000000001 inf", 2},
               {"inf inf inf inf", BERGE_NONE}};
  berge_edge e;
  berge_error error;
  for (size_t i = 0; i < COUNT(cases); i++) {
    assert_ok(favourite(cases[i].ranks, BERGE_NUMBERS_WIDE, &e, NULL));
    assert_int_equal(e, cases[i].best);
  }
  assert_int_equal(favourite("2e-30 1e-30 1 1", 0, &e, NULL), BERGE_LIMIT);
  assert_int_equal(favourite("1 2 3", 0, &e, NULL), BERGE_INVALID);
  assert_int_equal(favourite("1 -inf 3 4", BERGE_NUMBERS_WIDE, &e, &error), BERGE_INVALID);
  assert_int_equal(error.edge, 1);
}

static void bad_arguments_are_refused(void **state)
{
  (void)state;
  berge_stable_matching_result *r;
  berge_error error;
  static const char *const one_sided[] = {"0-1 1-2", "1-1"};
  for (size_t i = 0; i < COUNT(one_sided); i++) {
    berge_graph *graph = graph_of(BERGE_DIRECTED, 3, one_sided[i]);
    assert_int_equal(berge_stable_matching(graph, NULL, NULL, NULL, 0, NULL, &r, &error),
                     BERGE_INVALID);
    assert_int_equal(error.node, 1);
    berge_free(graph);
  }
  berge_graph *empty = graph_of(BERGE_DIRECTED, 0, "");
  assert_int_equal(berge_stable_matching(NULL, NULL, NULL, NULL, 0, NULL, &r, NULL), BERGE_INVALID);
  assert_int_equal(berge_stable_matching(empty, NULL, NULL, NULL, 2, NULL, &r, NULL),
                   BERGE_INVALID);
  assert_ok(berge_stable_matching(empty, NULL, NULL, NULL, 0, NULL, &r, NULL));
  assert_int_equal(r->size + r->steps, 0);
  assert_ok(
      berge_check_stable_matching(empty, NULL, NULL, NULL, 0, NULL, 0, NULL, NULL, 0, NULL, NULL));
  assert_int_equal(
      berge_check_stable_matching(empty, NULL, NULL, NULL, 0, NULL, 1, NULL, NULL, 0, NULL, NULL),
      BERGE_INVALID);
  berge_free(r);
  berge_free(empty);
}

typedef struct {
  berge_graph *graph;
  berge_numbers *ranks[2];
  uint32_t *capacity;
} large_market;

/* Each applicant lists five of the schools, which have 90 seats for every 100 applicants. */
static large_market school_choice(uint32_t applicants, bool fine_ranks)
{
  random_source random = {3};
  const uint32_t schools = applicants / 50, m = 5 * applicants;
  large_market g = {.capacity = calloc(applicants + schools, sizeof *g.capacity)};
  berge_node *end = calloc(2 * (size_t)m, sizeof *end);
  double *rank = calloc(2 * (size_t)m, sizeof *rank);
  require(g.capacity && end && rank);
  for (berge_edge e = 0; e < m; e++) {
    end[e] = e % applicants;
    end[m + e] = applicants + (berge_node)random_between(&random, 0, schools - 1);
    rank[e] = (double)random_between(&random, 1, 5);
    rank[m + e] = (double)random_between(&random, 1, 999) / (fine_ranks ? 7 : 1);
  }
  for (berge_node v = 0; v < applicants + schools; v++) g.capacity[v] = v < applicants ? 1 : 45;
  assert_ok(berge_graph_from_edges(BERGE_DIRECTED, applicants + schools, m, end, end + m, NULL,
                                   &g.graph, NULL));
  for (size_t s = 0; s < 2; s++)
    assert_ok(berge_numbers_from_double(rank + s * m, m, 0, NULL, &g.ranks[s], NULL));
  free(end);
  free(rank);
  return g;
}

static berge_status solve_and_check(void *context, const berge_options *options, berge_error *error)
{
  const large_market *g = context;
  berge_stable_matching_result *r;
  berge_status status =
      berge_stable_matching(g->graph, g->ranks[0], g->ranks[1], g->capacity, 0, options, &r, error);
  if (status != BERGE_OK) return status;
  status =
      berge_check_stable_matching(g->graph, g->ranks[0], g->ranks[1], g->capacity, 0, r->edges,
                                  r->size, r->proposal, r->rejection, r->steps, options, error);
  berge_free(r);
  return status;
}

static void free_large_market(large_market *g)
{
  berge_free(g->graph);
  berge_free(g->ranks[0]);
  berge_free(g->ranks[1]);
  free(g->capacity);
}

static void harsh_conditions(void **state)
{
  (void)state;
  large_market small = school_choice(200, true), large = school_choice(30000, false);
  assert_false(small.ranks[1]->exact);
  assert_survives_each_failed_allocation(solve_and_check, &small);
  assert_cancels_at_each_report(solve_and_check, &large);
  assert_succeeds_on_small_stack(solve_and_check, &large);
  assert_true(peak_bytes(solve_and_check, &large) < 32 * (size_t)berge_edge_count(large.graph));
  free_large_market(&small);
  free_large_market(&large);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(the_answer_is_the_best_of_all_stable_matchings),
      cmocka_unit_test(no_steps_prove_another_matching),
      cmocka_unit_test(ranks_are_compared_as_given),
      cmocka_unit_test(bad_arguments_are_refused),
      cmocka_unit_test(harsh_conditions),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
