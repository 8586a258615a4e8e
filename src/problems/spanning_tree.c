#include "problems/descriptor.h"

#include <berge/spanning_tree.h>

/* Options, statuses and fields. */
enum {
  MAXIMIZE
};
enum {
  OPTIMAL
};
enum {
  FOREST
};

static berge_spanning_goal goal_of(const question *q)
{
  return q->option[MAXIMIZE].given ? BERGE_SPANNING_MAXIMUM : BERGE_SPANNING_MINIMUM;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_spanning_tree_result *result = NULL;
  berge_status status =
      berge_spanning_tree(q->in.graph, q->in.weight, goal_of(q), options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  a->unrounded = berge_unrounded_of(result) != NULL;
  a->exact = result->exact;
  a->status = OPTIMAL;
  a->error_bound = result->error_bound;
  answer_set_value(a, result->value);
  answer_set(a, FOREST, result->edges, result->size);
  return BERGE_OK;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const column *forest = &a->field[FOREST];
  if (a->unrounded) {
    berge_proved_value proved;
    berge_status status =
        berge_check_unrounded_spanning_tree(q->in.graph, q->in.weight, goal_of(q), forest->values,
                                            forest->count, options, &proved, error);
    if (status == BERGE_OK) answer_set_proved(a, &proved);
    return status;
  }
  berge_decimal weight;
  berge_status status =
      berge_check_spanning_tree(q->in.graph, q->in.weight, goal_of(q), forest->values,
                                forest->count, options, &weight, error);
  if (status != BERGE_OK) return status;
  a->error_bound = berge_numbers_error_bound(q->in.weight, forest->count);
  answer_set_value(a, weight);
  return BERGE_OK;
}

static void describe(const question *q, const answer *a, report *r)
{
  bool maximum = q->option[MAXIMIZE].given;
  size_t size = a->field[FOREST].count, trees = q->in.nodes - size;
  phrase weight = decimal_phrase(a->value), edges = count_phrase(size, "edge");
  if (trees == 1)
    say(r, "Answer", "a %s spanning tree of weight %s, with %s", maximum ? "maximum" : "minimum",
        weight.text, edges.text);
  else
    say(r, "Answer", "a %s spanning forest of weight %s, with %s in %s",
        maximum ? "maximum" : "minimum", weight.text, edges.text, count_phrase(trees, "tree").text);
  say(r, "Proof", "the cycle property: no other edge is %s than any on the path between its ends",
      maximum ? "heavier" : "lighter");
}

static void mark(const question *q, const answer *a, marks *m)
{
  mark_edges(m, &a->field[FOREST], PEN_ANSWER,
             q->in.nodes - a->field[FOREST].count == 1 ? "edge of the tree" : "edge of the forest");
  m->excerpt = BIT(PEN_ANSWER);
}

const problem spanning_tree_problem = {
    .name = "spanning-tree",
    .summary = "the lightest or heaviest tree that connects all nodes",
    .help = "Finds a spanning tree of least weight, or a forest with a tree for each component, "
            "ignoring direction. The value is its weight. The forest is its own witness: no other "
            "edge is lighter than any on the forest's path between its ends. To arrange the forest "
            "for the checker, berge check runs the solver's Kruskal code on the forest's edges "
            "alone; only the checker can accept.",
    .examples = {{"cables.csv --weight cost -o chosen.csv", "save the cheapest network"},
                 {"similarity.csv --maximize", "keep the strongest ties"}},
    .wanted = READ_WEIGHTS | READ_WIDE,
    .reads = GRAPH_EDGE_LIST,
    .options = {[MAXIMIZE] = {"maximize", OPTION_FLAG, .help = "find the greatest weight instead"}},
    .statuses = {[OPTIMAL] = "optimal"},
    .fields = {[FOREST] = {"forest", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                           .help = "an edge of the tree or forest"}},
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
