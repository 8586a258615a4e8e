/* The library chooses a method by the kind of network. Here each method gets small networks of every
 * kind. The checker judges the flow, and a plain search the choice of cut. */
#include "flow/largest_side.h"
#include "solvers/max_flow/residual.h"

typedef enum {
  FORESTS,
  PUSHES_FROM_A_GUESS,
  PUSHES,
  GROUPS,
  WAVE,
  PSEUDOFLOW,
  METHODS
} method;

enum {
  SOURCE,
  SINK,
  MOST_NODES = 150,
  MOST_EDGES = 6 * MOST_NODES,
  ROUNDS = 2500
};

/* Returns whether the method did its work without the help of pseudoflow. */
static bool find_cut(berge_run *run, const residual_network *network, method how, uint8_t *cut_off)
{
  bool done = false, routed = false;
  if (how == FORESTS) assert_ok(berge_grow_forests(run, network, cut_off, &done));
  if (how == PUSHES || how == PUSHES_FROM_A_GUESS)
    assert_ok(berge_push_on_two_sides(run, network, how != PUSHES, cut_off, &done));
  if (how == GROUPS) assert_ok(berge_route_by_groups(run, network, &routed));
  if (how == WAVE) assert_ok(berge_send_wave(run, network));
  if (done) return true;

  int64_t before[MOST_NODES];
  memcpy(before, network->excess, network->n * sizeof *before);
  assert_ok(berge_pseudoflow(run, network, cut_off));
  if (routed) assert_memory_equal(before, network->excess, network->n * sizeof *before);
  return routed || how >= WAVE;
}

static bool solve_by(const berge_graph *graph, const berge_numbers *capacities, method how)
{
  int64_t supply[MOST_NODES] = {0}, flow[MOST_EDGES] = {0};
  uint8_t side[MOST_NODES];
  const routing_problem problem = {
      graph, capacities->units, capacities->magnitude + 1, {SOURCE, SINK}, supply};
  berge_run run;
  residual_network network;
  assert_ok(berge_run_begin(&run, NULL, NULL));
  require(berge_residual_build(&run, &problem, flow, &network));
  const bool alone = find_cut(&run, &network, how, side);
  assert_ok(berge_return_excess(&run, &network));
  berge_residual_finish(&run, &network);
  berge_run_end(&run, BERGE_OK);

  side[SINK] = 0;
  assert_ok(berge_check_max_flow(graph, capacities, SOURCE, SINK,
                                 berge_decimal_make(-supply[SOURCE], 0), flow, side, NULL, NULL));
  assert_largest_side(graph, capacities->units, SINK,
                      &(berge_max_flow_result){.flow = flow, .source_side = side});
  return alone;
}

typedef struct {
  uint32_t n;
  uint32_t at_terminals, twins, wide; /* out of 8 edges */
  uint32_t span;                      /* the most by which the ends of an edge differ */
  bool acyclic;
} recipe;

/* With loops, parallel edges, and edges into the source and out of the sink. */
static edge_list draw_edges(const recipe *r, random_source *random, int64_t *capacity)
{
  edge_list list = {.n = r->n};
  const uint32_t m = random_below(random, 6 * r->n - 1);
  const int64_t wide = random_below(random, 2) ? INF : 200 + 40 * (int64_t)random_below(random, 50);
  while (list.m < m) {
    berge_node u = random_below(random, r->n), v = (u + random_below(random, r->span)) % r->n;
    if (r->acyclic && v < u) v = SINK;
    if (random_below(random, 64) < 1 + 7 * r->at_terminals) {
      if (random_below(random, 2))
        u = SOURCE;
      else
        v = SINK;
    }
    const bool is_wide = u > SINK && v > SINK && random_below(random, 8) < r->wide;
    const uint32_t copies = !r->acyclic && random_below(random, 8) < r->twins ? 2 : 1;
    for (uint32_t i = 0; i < copies; i++) {
      capacity[list.m] = is_wide ? wide : random_below(random, 16);
      edge_list_add(&list, i ? v : u, i ? u : v);
    }
  }
  return list;
}

static void each_method_finds_the_maximum(void **state)
{
  (void)state;
  random_source random = {1};
  uint32_t alone[METHODS] = {0};
  for (uint32_t round = 0; round < ROUNDS; round++) {
    recipe r = {.n = 2 + random_below(&random, round % 4 ? 20 : MOST_NODES - 1)};
    r.at_terminals = random_below(&random, 4);
    r.twins = random_below(&random, 9);
    r.wide = round % 3 ? 0 : random_below(&random, 9);
    r.span = random_below(&random, 2) ? r.n : 4;
    r.acyclic = round % 7 == 0;
    int64_t capacity[MOST_EDGES] = {0};
    const edge_list list = draw_edges(&r, &random, capacity);
    const uint32_t m = list.m;
    const int64_t scale = round % 5 ? 1 : greatest_factor(total_size(capacity, m)).coefficient;
    for (berge_edge e = 0; e < m; e++) capacity[e] *= capacity[e] == INF ? 1 : scale;
    berge_graph *graph = graph_of_list(round % 11 < 8 ? BERGE_DIRECTED : BERGE_UNDIRECTED, list);
    berge_numbers *capacities = integers(capacity, m);
    for (method how = 0; how < METHODS; how++) alone[how] += solve_by(graph, capacities, how);
    berge_free(graph);
    berge_free(capacities);
  }
  for (method how = 0; how < METHODS; how++)
    assert_in_range(alone[how], how == GROUPS ? ROUNDS / 100 : ROUNDS / 2, ROUNDS);
}

/* Two rings of wide arcs, which an arc of capacity 5 joins. Opposite arcs are far apart in the
 * list, so they are no twins. */
static void groups_need_no_twins(void **state)
{
  (void)state;
  const uint32_t ring = 20;
  int64_t capacity[MOST_EDGES] = {9, 5, 9};
  edge_list list = {0};
  edge_list_add(&list, SOURCE, 2 + ring / 2);
  edge_list_add(&list, 2, 2 + ring);
  edge_list_add(&list, 2 + ring + ring / 2, SINK);
  for (uint32_t back = 0; back < 2; back++)
    for (uint32_t i = 0; i < 2 * ring; i++) {
      const berge_node ends[] = {2 + i, 2 + i / ring * ring + (i + 1) % ring};
      capacity[list.m] = 1000;
      edge_list_add(&list, ends[back], ends[!back]);
    }
  berge_numbers *capacities = integers(capacity, list.m);
  berge_graph *graph = graph_of_list(BERGE_DIRECTED, list);
  assert_true(solve_by(graph, capacities, GROUPS));
  berge_free(graph);
  berge_free(capacities);
}

int main(void)
{
  const struct CMUnitTest tests[] = {cmocka_unit_test(each_method_finds_the_maximum),
                                     cmocka_unit_test(groups_need_no_twins)};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
