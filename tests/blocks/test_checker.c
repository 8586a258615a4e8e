/* The check of answers from elsewhere. */
#include "support/support.h"

#include <string.h>

typedef struct {
  const berge_graph *graph;
  berge_blocks_result r;
} claim;

static berge_status check(void *context, const berge_options *options, berge_error *error)
{
  const claim *c = context;
  return berge_check_blocks(c->graph, c->r.block, c->r.count, c->r.is_bridge, c->r.is_cut_node,
                            c->r.part, c->r.part_count, &c->r.tree, &c->r.chains, options, error);
}

static bool same_answer(const berge_graph *graph, const berge_blocks_result *a,
                        const berge_blocks_result *b)
{
  bool same = a->count == b->count && a->part_count == b->part_count;
  BERGE_FOR_EDGES (e, graph) {
    same &= a->is_bridge[e] == b->is_bridge[e];
    BERGE_FOR_EDGES (f, graph) same &= (a->block[e] == a->block[f]) == (b->block[e] == b->block[f]);
  }
  BERGE_FOR_NODES (u, graph) {
    same &= a->is_cut_node[u] == b->is_cut_node[u];
    BERGE_FOR_NODES (v, graph) same &= (a->part[u] == a->part[v]) == (b->part[u] == b->part[v]);
  }
  return same;
}

/* The answer for one graph is offered for another, which differs in one end of one edge. */
static void a_neighbouring_graph_s_answer_passes_only_if_right(void **state)
{
  (void)state;
  enum {
    NODES = 7,
    EDGES = 9
  };
  random_source random = {1};
  uint32_t accepted = 0, rejected = 0;
  for (uint32_t i = 0; i < 3000; i++) {
    berge_node ends[2][EDGES];
    berge_graph *graph[2] = {NULL};
    berge_blocks_result *r[2] = {NULL};
    for (uint32_t j = 0; j < 2 * EDGES; j++)
      ends[j % 2][j / 2] = (berge_node)random_below(&random, NODES);
    for (uint32_t k = 0; k < 2; k++) {
      ends[i % 2][i % EDGES] = (berge_node)random_below(&random, NODES);
      assert_ok(berge_graph_from_edges(BERGE_UNDIRECTED, NODES, EDGES, ends[0], ends[1], NULL,
                                       &graph[k], NULL));
      assert_ok(berge_blocks(graph[k], NULL, &r[k], NULL));
    }
    const berge_status status = check(&(claim){graph[1], *r[0]}, NULL, NULL);
    assert_true(status == BERGE_REJECTED ||
                (status == BERGE_OK && same_answer(graph[1], *r, r[1])));
    accepted += status == BERGE_OK;
    rejected += status == BERGE_REJECTED;
    const void *objects[] = {graph[0], graph[1], r[0], r[1]};
    for (size_t k = 0; k < COUNT(objects); k++) berge_free(objects[k]);
  }
  assert_true(accepted > 100 && rejected > 100);
}

/* Two triangles that share node 2, passed off as one block. */
static void a_chain_must_pass_over_the_parent(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 5, "0-1 1-2 2-0 2-3 3-4 4-2");
  const uint32_t zeros[6] = {0}, home[] = {BERGE_NONE, 0, 0, 0, 0}, order[] = {0, 1, 2, 3, 4};
  const uint32_t parent[] = {BERGE_NONE, 0, 1, 3, 4}, escape[] = {BERGE_NONE, 1, 2, 4, 5};
  const uint32_t low[] = {0, 0, 0, 2, 2};
  const bool none[6] = {false};
  claim c = {graph,
             {1,
              1,
              zeros,
              none,
              none,
              zeros,
              {zeros, home, {0}},
              {order, parent, low, escape, zeros, zeros, {0}}}};
  berge_error error;
  assert_int_equal(check(&c, NULL, &error), BERGE_REJECTED);
  assert_int_equal(error.node, 3);
  assert_non_null(strstr(error.cause, "low point"));
  berge_free(graph);
}

static void bad_arguments_and_failed_allocations(void **state)
{
  (void)state;
  berge_graph *graph = graph_of(BERGE_UNDIRECTED, 3, "0-1 1-2");
  berge_blocks_result *r = NULL;
  assert_ok(berge_blocks(graph, NULL, &r, NULL));
  claim c = {graph, *r};
  assert_survives_each_failed_allocation(check, &c);
  c.r.tree.reserved[3] = 1;
  assert_int_equal(check(&c, NULL, NULL), BERGE_INVALID);
  c.r = *r;
  c.r.chains.reserved[0] = 1;
  assert_int_equal(check(&c, NULL, NULL), BERGE_INVALID);
  c.r = *r;
  c.r.count = 4;
  assert_int_equal(check(&c, NULL, NULL), BERGE_REJECTED);
  c.r.chains.low = NULL;
  assert_int_equal(check(&c, NULL, NULL), BERGE_INVALID);
  assert_int_equal(check(&(claim){NULL, *r}, NULL, NULL), BERGE_INVALID);
  berge_free(r);
  berge_free(graph);

  graph = graph_of(BERGE_UNDIRECTED, 0, "");
  assert_ok(check(&(claim){.graph = graph}, NULL, NULL));
  berge_free(graph);
}

int main(void)
{
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(a_neighbouring_graph_s_answer_passes_only_if_right),
      cmocka_unit_test(a_chain_must_pass_over_the_parent),
      cmocka_unit_test(bad_arguments_and_failed_allocations),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
