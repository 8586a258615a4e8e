/* The central promise: a result that is spoilt between solver and checker never reaches the caller.
 * Each outcome of each problem has a sample, and each entry of each field is changed in turn. */
#include "spoil/fields.h"
#include "support/support.h"
#include "support/weights.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const char *method;
  berge_outcome outcome;
  uint32_t n;
  const char *edges; /* directed */
  int64_t weight[8], capacity[8], supply[8];
  unsigned option; /* the flags, or the target */
  /* The witness fields in which some other values prove the same answer, between spaces. */
  const char *slack;
} sample;

#define SOLVED BERGE_OUTCOME_SOLVED
#define INFEASIBLE BERGE_OUTCOME_INFEASIBLE
#define UNBOUNDED BERGE_OUTCOME_UNBOUNDED
#define INF BERGE_INFINITY
#define K5 "0-1 0-2 0-3 0-4 1-2 1-3 1-4 2-3 2-4 3-4"
#define TRIANGLE_AND_STAR "0-1 1-2 2-0 3-4 3-5 3-6"

static const sample samples[] = {
    {"matching", SOLVED, 7, "0-1 2-3 2-4 2-5 5-6", .slack = " cover "},
    {"verified_matching", SOLVED, 7, "0-1 2-3 2-4 2-5 5-6", .slack = " cover "},
    {"bipartite", SOLVED, 4, "0-1 1-2 2-3", .slack = ""},
    {"bipartite", INFEASIBLE, 4, "0-1 1-2 2-0 2-3", .slack = ""},
    {"bipartite_matching", SOLVED, 6, "0-1 0-2 3-4 5-4", .slack = ""},
    {"components", SOLVED, 5, "0-1 1-2 3-4", .slack = " forest.depth "},
    {"strong_components", SOLVED, 5, "0-1 1-2 2-0 2-3 3-4 4-3",
     .slack = " out_forest.depth in_forest.depth "},
    {"blocks", SOLVED, 7, "0-1 1-2 2-0 2-3 3-4 4-3 4-4 0-5", .slack = " chains.order "},
    {"topological_order", SOLVED, 3, "2-0 0-1", .slack = ""},
    {"topological_order", INFEASIBLE, 4, "0-1 1-2 2-0 2-3", .slack = ""},
    {"euler_tour", SOLVED, 3, "0-1 1-2 2-0 1-1", .option = BERGE_NONE, .slack = ""},
    {"euler_tour", SOLVED, 4, "0-1 1-2 2-0 2-3", .option = 2, .slack = ""},
    {"euler_tour", INFEASIBLE, 3, "0-1 0-2", .option = BERGE_NONE, .slack = ""},
    {"euler_tour", INFEASIBLE, 4, "0-1 2-3 3-2", .option = BERGE_NONE, .slack = ""},
    {"shortest_paths", SOLVED, 4, "0-1 1-2 0-2", {1, 2, 5}, .option = 2, .slack = ""},
    {"shortest_paths", SOLVED, 4, "0-1 1-2 0-2", {1, 2, 5}, .option = BERGE_NONE, .slack = ""},
    {"shortest_paths", INFEASIBLE, 4, "0-1 1-2 0-2", {1, 2, 5}, .option = 3, .slack = ""},
    {"shortest_paths",
     UNBOUNDED,
     3,
     "0-1 1-2 2-1",
     {1, 2, -5},
     .option = 2,
     .slack = " path path_length "},
    {"nearby", SOLVED, 5, "0-1 1-2 0-2 2-3", {1, 2, 5, 9}, .option = 2, .slack = ""},
    {"nearby", SOLVED, 5, "0-1 1-2 0-2 2-3", {1, 2, 5, 9}, .option = BERGE_NONE, .slack = ""},
    {"nearby", INFEASIBLE, 5, "0-1 1-2 0-2 2-3", {1, 2, 5, 9}, .option = 3, .slack = ""},
    {"nearby", INFEASIBLE, 5, "0-1 1-2 0-2 2-3", {1, 2, 5, 9}, .option = 4, .slack = ""},
    {"spanning_tree",
     SOLVED,
     5,
     "0-1 1-2 0-2 3-4",
     {1, 2, 5, 7},
     .option = BERGE_MINIMIZE,
     .slack = ""},
    {"max_flow", SOLVED, 4, "0-1 1-2 2-3", .capacity = {5, 2, 7}, .slack = ""},
    {"max_flow", UNBOUNDED, 3, "0-1 1-2 0-2", .capacity = {INF, INF, 7}, .slack = ""},
    {"min_cost_flow", SOLVED, 3, "0-1 1-2 0-2", {1, 1, 5}, {3, 4, 9}, {5, 0, -5}, .slack = ""},
    {"min_cost_flow", INFEASIBLE, 3, "0-1 1-2", {1, 1}, {9, 4}, {5, 0, -5}, .slack = ""},
    {"min_cost_flow",
     UNBOUNDED,
     3,
     "0-1 1-2 2-1",
     {1, 1, -5},
     {9, INF, INF},
     {5, 0, -5},
     .slack = ""},
    {"weighted_matching", SOLVED, 7, TRIANGLE_AND_STAR, {5, 6, 7, 1, 2, 3}, .slack = ""},
    {"weighted_matching",
     SOLVED,
     7,
     TRIANGLE_AND_STAR,
     {5, 6, 7, 1, 2, 3},
     .option = BERGE_MATCHING_MAX_CARDINALITY,
     .slack = " cover "},
    {"weighted_matching",
     SOLVED,
     4,
     "0-1 1-2 2-3",
     {1, 9, 1},
     .option = BERGE_MATCHING_PERFECT,
     .slack = ""},
    {"weighted_matching",
     INFEASIBLE,
     4,
     "0-1 0-2 0-3",
     {1, 2, 3},
     .option = BERGE_MATCHING_PERFECT,
     .slack = " cover "},
    {"assignment", SOLVED, 5, "0-2 0-3 1-3 1-4", {4, 1, 2, 9}, .slack = ""},
    {"assignment", INFEASIBLE, 6, "0-2 1-2 0-2 3-4 3-5", {4, 1, 2, 9, 3}, .slack = " violator "},
    {"dense_assignment", SOLVED, 5, "0-2 0-3 0-4 1-2 1-3 1-4", {4, 1, 8, 9, 2, 7}, .slack = ""},
    {"capacitated_assignment",
     SOLVED,
     5,
     "0-3 0-4 1-3 1-4 2-3 2-4",
     {1, 9, 2, 4, 1, 7},
     .slack = " potential "},
    {"capacitated_assignment", INFEASIBLE, 5, "0-3 1-3 2-3", {1, 2, 3}, .slack = ""},
    {"stable_matching",
     SOLVED,
     5,
     "0-3 0-4 1-3 1-4 2-3",
     {1, 2, 1, 2, 1},
     {2, 1, 1, 2, 3},
     .slack = ""},
    {"min_ratio_cycle",
     SOLVED,
     4,
     "0-1 1-2 2-0 1-0 2-3",
     {1, 2, 4, 9, 1},
     {1, 2, 1, 1, 1},
     .slack = " level potential_weight potential_time "},
    {"min_ratio_cycle", INFEASIBLE, 3, "0-1 1-2", {1, 2}, {1, 1}, .slack = " level "},
    {"planarity", SOLVED, 4, "0-1 0-2 0-3 1-2 1-3 2-3", .slack = ""},
    {"planarity", INFEASIBLE, 5, K5, .slack = ""},
    {"min_cut", SOLVED, 4, "0-1 0-2 0-3 1-2 1-3 2-3", .capacity = {1, 1, 1, 1, 1, 1},
     .slack = " witness.omitted witness.push_node "},
    {"min_cut", INFEASIBLE, 3, "0-1 1-2 0-2", .capacity = {INF, INF, 7},
     .slack = " witness.omitted "},
    {"arborescence", SOLVED, 3, "0-1 0-2 2-1 1-2", {5, 7, 1, 2}, .slack = " duals.node_dual "},
    {"arborescence", INFEASIBLE, 3, "0-1 2-1", {1, 1}, .slack = " closed "},
};

typedef struct {
  const sample *s;
  berge_graph *graph;
  berge_numbers *weights, *capacities, *supplies;
} question;

/* The classes are checked only for a caller who asks, as this one does. */
static berge_status ask_with_classes(const berge_graph *g, berge_matching_solver solver,
                                     berge_matching_result **r)
{
  berge_status status = berge_matching_by(g, solver, NULL, 0, NULL, r, NULL);
  if (status != BERGE_OK) return status;
  status = berge_check_gallai_edmonds(g, (*r)->edges, (*r)->size, (*r)->gallai_edmonds, NULL, NULL);
  if (status != BERGE_REJECTED) return status;
  berge_free(*r);
  *r = NULL;
  return BERGE_INTERNAL;
}

/* The search for the last node has no cutoff. */
static berge_status ask_nearby(const question *q, berge_nearby_result **r)
{
  const berge_node target = q->s->option;
  const berge_decimal cutoff = berge_decimal_make(4, 0);
  berge_searcher *searcher = NULL;
  assert_ok(berge_searcher_new(q->graph, q->weights, NULL, &searcher, NULL));
  berge_status status =
      berge_nearby(searcher, 0, target, target == q->s->n - 1 ? NULL : &cutoff, NULL, r, NULL);
  berge_free(searcher);
  return status;
}

static berge_status ask(const question *q, void *r)
{
  const char *method = q->s->method;
  const berge_graph *g = q->graph;
  const berge_numbers *w = q->weights;
  const unsigned option = q->s->option;
#define ASK(name, ...)                                                                             \
  if (strcmp(method, #name) == 0) return berge_##name(__VA_ARGS__, NULL, r, NULL)
  if (strcmp(method, "matching") == 0) return ask_with_classes(g, BERGE_MATCHING_TUNED, r);
  if (strcmp(method, "verified_matching") == 0)
    return ask_with_classes(g, BERGE_MATCHING_VERIFIED, r);
  if (strcmp(method, "nearby") == 0) return ask_nearby(q, r);
  ASK(bipartite, g);
  ASK(bipartite_matching, g, NULL);
  ASK(components, g);
  ASK(strong_components, g);
  ASK(blocks, g);
  ASK(topological_order, g);
  ASK(euler_tour, g, option);
  ASK(shortest_paths, g, w, 0, option);
  ASK(spanning_tree, g, w, option);
  ASK(max_flow, g, q->capacities, 0, q->s->n - 1);
  ASK(min_cost_flow, g, q->supplies, w, q->capacities, NULL);
  ASK(weighted_matching, g, w, option);
  ASK(assignment, g, NULL, w, option);
  ASK(dense_assignment, 2, 3, w, option);
  ASK(capacitated_assignment, g, (uint32_t[]){1, 1, 1, 0, 0}, (uint32_t[]){1, 1, 1, 2, 2}, w,
      option);
  ASK(stable_matching, g, w, q->capacities, NULL, option);
  ASK(min_ratio_cycle, g, w, q->capacities, option);
  ASK(planarity, g);
  ASK(min_cut, g, q->capacities);
  ASK(arborescence, g, w, 0, option);
  return BERGE_INVALID;
}

static const char *type_of(const sample *s)
{
  if (strcmp(s->method, "verified_matching") == 0) return "matching";
  return strcmp(s->method, "dense_assignment") == 0 ? "assignment" : s->method;
}

#define FOR_RESULT_FIELDS(f, type)                                                                 \
  for (const result_field *f = result_fields; f->name; f++)                                        \
    if (strcmp(f->method, type) == 0)

static const char *array_of(const result_field *f, const char *result)
{
  return f->entry_size > 0 ? *(char *const *)(result + f->offset) : NULL;
}

static uint32_t entries_of(const question *q, const result_field *f, const char *result)
{
  if (!array_of(f, result)) return 0;
  if (f->kind == COUNTED) return *(const uint32_t *)(result + f->count_offset);
  return f->kind == BY_NODE ? q->s->n : berge_edge_count(q->graph);
}

static bool same_field(const question *q, const result_field *f, const char *a, const char *b)
{
  if (f->size == sizeof(berge_decimal))
    return berge_decimal_compare(*(const berge_decimal *)(a + f->offset),
                                 *(const berge_decimal *)(b + f->offset)) == 0;
  if (f->entry_size == 0) return memcmp(a + f->offset, b + f->offset, f->size) == 0;
  const uint32_t entries = entries_of(q, f, a);
  return entries == entries_of(q, f, b) &&
         (entries == 0 || memcmp(array_of(f, a), array_of(f, b), entries * f->entry_size) == 0);
}

static bool has_slack(const sample *s, const result_field *f)
{
  char word[40];
  snprintf(word, sizeof word, " %s ", f->name);
  return strstr(s->slack, word) != NULL;
}

/* Returns whether the change was caught. If not, it must have left no trace, or another proof. */
static bool is_caught(const question *q, const char *clean, const result_field *spoilt,
                      int64_t index, int64_t change)
{
  char order[128], *result = NULL;
  snprintf(order, sizeof order, "%s %s %" PRId64 " %" PRId64, q->s->method, spoilt->name, index,
           change);
  setenv("BERGE_SPOIL", order, 1);
  berge_status status = ask(q, &result);
  unsetenv("BERGE_SPOIL");
  if (status == BERGE_INTERNAL && !result) return true;
  if (status != BERGE_OK) fail_msg("%s gave %s", order, berge_status_name(status));
  require(result);
  const berge_matching_result *matching = (const void *)result;
  if (strcmp(q->s->method, "matching") == 0 && matching->fault) { /* the verified solver answered */
    require(strstr(matching->fault, "the checker rejected"));
    assert_int_equal(matching->size, ((const berge_matching_result *)(const void *)clean)->size);
    berge_free(result);
    return true;
  }
  assert_int_equal(berge_outcome_of(result), q->s->outcome);
  FOR_RESULT_FIELDS(f, spoilt->method)
  {
    if (!same_field(q, f, clean, result) && !(has_slack(q->s, spoilt) && has_slack(q->s, f)))
      fail_msg("on %s, %s came out as checked, with another %s", q->s->edges, order, f->name);
  }
  berge_free(result);
  return false;
}

static void spoil_each_field(void **state)
{
  const sample *s = *state;
  question q = {.s = s, .graph = graph_of(BERGE_DIRECTED, s->n, s->edges)};
  const uint32_t m = berge_edge_count(q.graph);
  if (m <= COUNT(s->weight)) {
    q.weights = numbers_of_integers(s->weight, m);
    q.supplies = numbers_of_integers(s->supply, s->n);
    assert_ok(berge_numbers_from_int64(s->capacity, m, BERGE_NUMBERS_CAPACITIES, NULL,
                                       &q.capacities, NULL));
  }
  char *clean = NULL;
  assert_ok(ask(&q, &clean));
  assert_int_equal(berge_outcome_of(clean), s->outcome);

  static const int64_t changes[] = {1, -1, 2, -2, 0x40000040};
  FOR_RESULT_FIELDS(f, type_of(s))
  {
    const int64_t entries = entries_of(&q, f, clean);
    uint32_t caught = 0;
    for (int64_t index = 0; index < (f->entry_size > 0 ? entries : 1); index++)
      for (size_t c = 0; c < COUNT(changes); c++)
        caught += is_caught(&q, clean, f, index, changes[c]);
    if (entries > 0) assert_true(is_caught(&q, clean, f, -1, 0));
    if (entries > 0 && caught == 0) fail_msg("no change to %s was caught", f->name);
  }
  const void *objects[] = {clean, q.graph, q.weights, q.capacities, q.supplies};
  for (size_t i = 0; i < COUNT(objects); i++) berge_free(objects[i]);
}

#define RESERVED(method, name)                                                                     \
  {                                                                                                \
#method, offsetof(berge_##method##_result, name),                                              \
        sizeof((berge_##method##_result *)NULL)->name                                              \
  }

/* The bytes that a result keeps for later releases at that offset. They say nothing, so no test spoils them. */
static size_t reserved_at(const char *method, size_t offset)
{
  static const struct {
    const char *method;
    size_t offset, size;
  } rooms[] = {RESERVED(blocks, tree.reserved), RESERVED(blocks, chains.reserved),
               RESERVED(min_cut, witness.reserved), RESERVED(arborescence, duals.reserved)};
  for (size_t i = 0; i < COUNT(rooms); i++)
    if (strcmp(rooms[i].method, method) == 0 && rooms[i].offset == offset) return rooms[i].size;
  return 0;
}

/* Nothing else but padding lies between the fields of the table, so a result cannot gain one unnoticed. */
static void the_table_is_whole(void **state)
{
  (void)state;
  size_t end = 0;
  for (const result_field *f = result_fields; f->name; f++) {
    assert_true(f->offset >= end && f->offset - end < (f->size < 8 ? f->size : 8));
    end = f->offset + f->size;
    end += reserved_at(f->method, end);
    if (f[1].name && strcmp(f->method, f[1].method) == 0) continue;
    assert_true(f->result_size - end < 8);
    end = 0;
    size_t i = 0;
    while (i < COUNT(samples) && strcmp(samples[i].method, f->method) != 0) i++;
    assert_true(i < COUNT(samples));
  }
}

int main(void)
{
  struct CMUnitTest tests[COUNT(samples) + 1] = {cmocka_unit_test(the_table_is_whole)};
  for (size_t i = 0; i < COUNT(samples); i++)
    tests[i + 1] =
        (struct CMUnitTest){samples[i].method, spoil_each_field, NULL, NULL, (void *)&samples[i]};
  return cmocka_run_group_tests(tests, NULL, NULL);
}
