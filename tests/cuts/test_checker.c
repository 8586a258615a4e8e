/* What the checks of minimum cuts reject, and why. The unrounded check must agree with the
 * other. */
#include "support/verdicts.h"
#include "support/weights.h"

enum {
  MOST_PUSHES = 8
};

typedef struct {
  uint32_t pushes;
  berge_node node[MOST_PUSHES];
  uint32_t dart[MOST_PUSHES];
  int64_t amount[MOST_PUSHES];
  berge_node order[4];
  uint8_t side[4];
} claim;

/* In K4, node 1 has one edge behind it, and draws on 2 and 3, which node 0 feeds. */
#define K4 "0-1 0-2 0-3 1-2 1-3 2-3"
static const claim good = {4, {1, 1, 1, 1}, {7, 2, 9, 4}, {1, 1, 1, 1}, {0, 1, 2, 3}, {0, 0, 0, 1}};

/* Returns the status that both checks give. */
static berge_status judge(const char *edges, const claim *c, berge_error *error)
{
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 4, edges);
  berge_numbers *amounts = numbers_of_integers(c->amount, c->pushes);
  const berge_cut_witness witness = {.order = c->order,
                                     .omitted = 0,
                                     .pushes = c->pushes,
                                     .push_node = c->node,
                                     .push_dart = c->dart,
                                     .push_amount = c->amount};
  berge_error unrounded;
  const berge_status status =
      berge_check_min_cut(graph, NULL, c->side, &witness, NULL, NULL, error);
  assert_int_equal(berge_check_unrounded_min_cut(graph, NULL, c->side, &witness, amounts, NULL,
                                                 NULL, &unrounded),
                   status);
  if (status != BERGE_OK) assert_string_equal(error->message, unrounded.message);
  berge_free(amounts);
  berge_free(graph);
  return status;
}

#define REJECTS(change, node, edge, words)                                                         \
  do {                                                                                             \
    claim c = good;                                                                                \
    berge_error error;                                                                             \
    change;                                                                                        \
    assert_blames(judge(K4, &c, &error), &error, BERGE_REJECTED, node, edge, words);               \
  } while (0)

static void each_rule(void **state)
{
  (void)state;
  berge_error none;
  assert_ok(judge(K4, &good, &none));
  REJECTS(c.side[3] = 0, BERGE_NONE, BERGE_NONE, "a cut needs");
  REJECTS(c.side[3] = 2, BERGE_NONE, BERGE_NONE, "a cut needs");
  REJECTS(c.side[2] = 1, 1, BERGE_NONE, "a lighter cut");
  REJECTS(c.order[2] = 3, 2, BERGE_NONE, "not in the order");
  REJECTS(c.order[0] = BERGE_NONE, 0, BERGE_NONE, "not in the order");
  REJECTS(c.node[0] = 2, BERGE_NONE, BERGE_NONE, "push 2 is out of turn");
  REJECTS(c.node[0] = 4, BERGE_NONE, BERGE_NONE, "push 1 ");
  REJECTS(c.dart[2] = 12, BERGE_NONE, BERGE_NONE, "push 3 ");
  REJECTS(c.amount[0] = -1, BERGE_NONE, BERGE_NONE, "push 1 ");
  REJECTS(c.amount[1] = 2, 1, 1, "more than its weight");
  REJECTS(c.dart[2] = 7, 1, 3, "more than its weight");
  REJECTS(c.pushes = 3, 1, BERGE_NONE, "passes on more");
  REJECTS(c.pushes = 2, 1, BERGE_NONE, "a lighter cut");
  /* Flow that comes after a node's turn does not count for it. */
  REJECTS(c.node[2] = c.node[3] = 2, 1, BERGE_NONE, "a lighter cut");
}

/* Half of a node's weight ties it only if the whole reaches the bound: here the leaf 3 is
 * lighter. */
static void half_of_a_light_node(void **state)
{
  (void)state;
  berge_error error;
  const claim c = {.order = {0, 1, 2, 3}, .side = {1, 0, 0, 0}};
  assert_ok(judge("0-1 1-2 2-3 3-0", &c, &error));
  assert_blames(judge("0-1 0-1 1-2 1-2 2-3", &c, &error), &error, BERGE_REJECTED, 3, BERGE_NONE,
                "a lighter cut");
}

/* Sums of infinite weights stop short of wrapping round, and such an edge is in no cut. */
static void infinite_edges(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 3, "0-1 0-1 0-1 0-1 1-2");
  berge_numbers *weights;
  berge_error error;
  berge_proved_value proved;
  assert_ok(try_numbers("inf inf inf inf 2.5", BERGE_NUMBERS_CAPACITIES, &weights, NULL));
  const berge_cut_witness witness = {.order = IDS(0, 1, 2)};
  assert_ok(berge_check_min_cut(graph, weights, BYTES(0, 0, 1), &witness, NULL, &proved, NULL));
  assert_decimal(proved.value, "2.5");
  assert_blames(berge_check_min_cut(graph, weights, BYTES(1, 0, 0), &witness, NULL, NULL, &error),
                &error, BERGE_REJECTED, BERGE_NONE, 0, "infinite");
  assert_blames(berge_check_min_cut(graph, weights, NULL, &witness, NULL, NULL, &error), &error,
                BERGE_REJECTED, 2, BERGE_NONE, "a lighter cut");
  const berge_cut_witness later = {.order = witness.order, .reserved = {1}};
  assert_blames(berge_check_min_cut(graph, weights, BYTES(0, 0, 1), &later, NULL, NULL, &error),
                &error, BERGE_INVALID, BERGE_NONE, BERGE_NONE, "reserved");
  assert_blames(
      berge_check_unrounded_min_cut(graph, weights, NULL, &later, NULL, NULL, NULL, &error), &error,
      BERGE_INVALID, BERGE_NONE, BERGE_NONE, "reserved");
  berge_free(weights);
  berge_free(graph);
}

/* Both checks give one verdict on witnesses that are nearly right. */
static void damage_at_random(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t accepted = 0;
  for (int trial = 0; trial < 3000; trial++) {
    claim c = good;
    berge_error error;
    for (int extra = trial % 3; extra > 0; extra--, c.pushes++) {
      c.node[c.pushes] = c.node[c.pushes - 1] + random_below(&random, 2);
      c.dart[c.pushes] = random_below(&random, 12);
      c.amount[c.pushes] = random_below(&random, 2);
    }
    if (trial % 2) c.dart[random_below(&random, c.pushes)] = random_below(&random, 12);
    berge_graph *graph = graph_of(BERGE_UNDIRECTED, 4, K4);
    berge_numbers *amounts = numbers_of_integers(c.amount, c.pushes);
    const berge_cut_witness witness = {.order = c.order,
                                       .omitted = 0,
                                       .pushes = c.pushes,
                                       .push_node = c.node,
                                       .push_dart = c.dart,
                                       .push_amount = c.amount};
    const berge_status status =
        berge_check_min_cut(graph, NULL, c.side, &witness, NULL, NULL, &error);
    assert_int_equal(
        berge_check_unrounded_min_cut(graph, NULL, c.side, &witness, amounts, NULL, NULL, NULL),
        status);
    accepted += status == BERGE_OK;
    berge_free(amounts);
    berge_free(graph);
  }
  assert_in_range(accepted, 500, 2500);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_rule),
      cmocka_unit_test(half_of_a_light_node),
      cmocka_unit_test(infinite_edges),
      cmocka_unit_test(damage_at_random),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
