/* What the checks of arborescences reject, and why. The unrounded check must agree with the
 * other. */
#include "support/verdicts.h"
#include "support/weights.h"

#define NONE BERGE_NONE

typedef struct {
  berge_direction direction;
  berge_node root;
  berge_goal goal;
  berge_edge parent[3];
  int64_t node_dual[3];
  uint32_t node_set[3], sets;
  int64_t set_dual[2];
  uint32_t set_parent[2];
} claim;

/* Nodes 1 and 2 would choose each other, and it costs 4 more to enter the pair. */
#define ARCS "0-1 0-2 2-1 1-2 1-0"
#define WEIGHTS "5 7 1 2 0"
static const claim good = {
    BERGE_DIRECTED, 0, BERGE_MINIMIZE, {NONE, 0, 3}, {0, 1, 2}, {NONE, 0, 0}, 1, {4}, {NONE, NONE}};

/* Returns the status that both checks give. */
static berge_status judge(const claim *c, berge_error *error)
{
  berge_graph *graph = graph_of(c->direction, 3, ARCS);
  berge_numbers *weights = numbers_of(WEIGHTS), *by_node = numbers_of_integers(c->node_dual, 3);
  berge_numbers *by_set = numbers_of_integers(c->set_dual, c->sets);
  const berge_arborescence_duals duals = {.node_dual = c->node_dual,
                                          .node_set = c->node_set,
                                          .sets = c->sets,
                                          .set_dual = c->set_dual,
                                          .set_parent = c->set_parent};
  berge_error unrounded;
  const berge_status status = berge_check_arborescence(graph, weights, c->root, c->goal, c->parent,
                                                       &duals, NULL, NULL, error);
  assert_int_equal(berge_check_unrounded_arborescence(graph, weights, c->root, c->goal, c->parent,
                                                      &duals, by_node, by_set, NULL, NULL,
                                                      &unrounded),
                   status);
  if (status != BERGE_OK) assert_string_equal(error->message, unrounded.message);
  const void *objects[] = {graph, weights, by_node, by_set};
  for (size_t i = 0; i < COUNT(objects); i++) berge_free(objects[i]);
  return status;
}

static void assert_rejected(const claim *c, berge_node node, berge_edge edge, const char *words)
{
  berge_error error;
  assert_blames(judge(c, &error), &error, BERGE_REJECTED, node, edge, words);
}

#define REJECTS(change, ...) (c = good, (change), assert_rejected(&c, __VA_ARGS__))

static void each_rule(void **state)
{
  (void)state;
  claim c;
  berge_error none;
  assert_ok(judge(&good, &none));
  REJECTS(c.root = 1, 1, NONE, "the root must");
  REJECTS(c.parent[2] = NONE, 2, NONE, "no parent");
  REJECTS(c.parent[2] = 2, 2, 2, "no parent that is an arc into it");
  REJECTS(c.parent[1] = 2, 2, 3, "form a cycle");
  REJECTS(c.parent[2] = 1, NONE, NONE, "do not add up");
  REJECTS(c.set_dual[0] = 3, NONE, NONE, "do not add up");
  REJECTS(c.set_dual[0] = 5, NONE, 0, "less than the duals");
  REJECTS(c.node_dual[2] = 3, NONE, 3, "less than the duals");
  REJECTS(c.goal = BERGE_MAXIMIZE, NONE, 0, "negated weight");
  REJECTS(c.direction = BERGE_UNDIRECTED, NONE, 2, "less than the duals");
  REJECTS(c.set_dual[0] = -1, NONE, NONE, "set 0 has a negative dual");
  REJECTS(c.set_parent[0] = 0, NONE, NONE, "not an earlier set");
  REJECTS(c.node_set[1] = 1, 1, NONE, "does not exist");
  /* No arc enters an empty set, so its dual could make up for any gap. */
  REJECTS((c.parent[2] = 1, c.sets = 2, c.set_dual[1] = 5), NONE, NONE,
          "set 1 has a negative dual, or");
  /* From node 2 there is an arborescence of weight 1. */
  REJECTS(c.root = NONE, 1, NONE, "another root");
}

static void closed_sets(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_DIRECTED, 4, "0-2 1-2 2-3");
  const struct {
    berge_node root;
    uint8_t closed[4];
    const char *words;
  } cases[] = {{0, {0, 1, 0, 0}, NULL},
               {NONE, {2, 1, 0, 0}, NULL},
               {0, {0, 0, 0, 0}, "lacks the root"},
               {0, {1, 1, 1, 1}, "lacks the root"},
               {0, {0, 1, 0, 3}, "lacks the root"},
               {0, {0, 1, 1, 0}, "an arc enters"},
               {NONE, {1, 1, 0, 0}, "two closed sets"},
               {NONE, {1, 1, 1, 2}, "an arc enters"}};
  for (size_t i = 0; i < COUNT(cases); i++) {
    berge_error error;
    assert_int_equal(berge_check_arborescence_infeasible(graph, NULL, cases[i].root, 0,
                                                         cases[i].closed, NULL, &error),
                     cases[i].words ? BERGE_REJECTED : BERGE_OK);
    assert_true(!cases[i].words || strstr(error.cause, cases[i].words));
  }
  berge_free(graph);
}

static void duals_that_overflow(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_DIRECTED, 3, ARCS);
  berge_error error;
  const berge_arborescence_duals duals = {.node_dual = (const int64_t[]){0, INT64_MAX, INT64_MAX},
                                          .node_set = good.node_set,
                                          .sets = 1,
                                          .set_dual = (const int64_t[]){INT64_MAX},
                                          .set_parent = good.set_parent};
  assert_blames(
      berge_check_arborescence(graph, NULL, 0, 0, good.parent, &duals, NULL, NULL, &error), &error,
      BERGE_REJECTED, NONE, NONE, "past 2^62");
  berge_free(graph);
}

static void reserved_words_must_be_zero(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_DIRECTED, 3, ARCS);
  berge_error error;
  const berge_arborescence_duals duals = {.reserved = {0, 1}};
  assert_blames(
      berge_check_arborescence(graph, NULL, 0, 0, good.parent, &duals, NULL, NULL, &error), &error,
      BERGE_INVALID, NONE, NONE, "reserved");
  assert_blames(berge_check_unrounded_arborescence(graph, NULL, 0, 0, good.parent, &duals, NULL,
                                                   NULL, NULL, NULL, &error),
                &error, BERGE_INVALID, NONE, NONE, "reserved");
  berge_free(graph);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_rule),
      cmocka_unit_test(closed_sets),
      cmocka_unit_test(duals_that_overflow),
      cmocka_unit_test(reserved_words_must_be_zero),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
