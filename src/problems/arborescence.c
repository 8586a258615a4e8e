#include "problems/descriptor.h"

#include <berge/arborescence.h>

/* Options, statuses and fields. */
enum {
  ROOT,
  MAXIMIZE
};
enum {
  OPTIMAL,
  INFEASIBLE
};
enum {
  TREE,
  PARENT,
  DUAL,
  IN_SET,
  SET,
  SET_DUAL,
  CLOSED
};

static berge_goal goal_of(const question *q)
{
  return q->option[MAXIMIZE].given ? BERGE_MAXIMIZE : BERGE_MINIMIZE;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const uint32_t n = q->in.nodes;
  berge_arborescence_result *result = NULL;
  berge_status status = berge_arborescence(q->in.graph, q->in.weight, q->option[ROOT].node,
                                           goal_of(q), options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->unrounded = witness != NULL;
  a->exact = result->exact;
  a->status = result->feasible ? OPTIMAL : INFEASIBLE;
  if (!result->feasible) {
    answer_set(a, CLOSED, result->closed, n);
    return BERGE_OK;
  }
  berge_edge *tree = answer_allocate(a, n, sizeof *tree);
  if (!tree) return FAIL_NO_MEMORY(error);
  for (berge_node v = 0; v + 1 < n; v++) tree[v] = result->parent[v + (v >= result->root)];
  a->error_bound = result->error_bound;
  answer_set_value(a, result->value);
  answer_set(a, TREE, tree, n > 0 ? n - 1 : 0);
  answer_set(a, PARENT, result->parent, n);
  answer_set(a, DUAL, result->duals.node_dual, n);
  answer_set(a, IN_SET, result->duals.node_set, n);
  answer_set(a, SET, result->duals.set_parent, result->duals.sets);
  answer_set(a, SET_DUAL, result->duals.set_dual, result->duals.sets);
  return !witness || (answer_set_unrounded(a, DUAL, witness->by_node) &&
                      answer_set_unrounded(a, SET_DUAL, witness->by_set))
             ? BERGE_OK
             : FAIL_NO_MEMORY(error);
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  const berge_node root = q->option[ROOT].node;
  if (a->status == INFEASIBLE)
    return berge_check_arborescence_infeasible(in->graph, in->weight, root, goal_of(q),
                                               a->field[CLOSED].values, options, error);
  const berge_arborescence_duals duals = {.node_dual = a->field[DUAL].values,
                                          .node_set = a->field[IN_SET].values,
                                          .sets = (uint32_t)a->field[SET].count,
                                          .set_dual = a->field[SET_DUAL].values,
                                          .set_parent = a->field[SET].values};
  const berge_edge *parent = a->field[PARENT].values;
  berge_proved_value proved = {
      .error_bound = berge_numbers_error_bound(in->weight, in->nodes > 0 ? in->nodes - 1 : 0),
      .exact = a->exact};
  const berge_status status =
      a->unrounded ? berge_check_unrounded_arborescence(in->graph, in->weight, root, goal_of(q),
                                                        parent, &duals, a->field[DUAL].unrounded,
                                                        a->field[SET_DUAL].unrounded, options,
                                                        &proved, error)
                   : berge_check_arborescence(in->graph, in->weight, root, goal_of(q), parent,
                                              &duals, options, &proved.value, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  return status;
}

/* BERGE_NONE if there is no node. */
static berge_node root_of(const question *q, const answer *a)
{
  const berge_edge *parent = a->field[PARENT].values;
  for (berge_node v = 0; v < q->in.nodes; v++)
    if (parent[v] == BERGE_NONE) return v;
  return BERGE_NONE;
}

static void describe(const question *q, const answer *a, report *r)
{
  const berge_node asked = q->option[ROOT].node;
  if (a->status == INFEASIBLE && asked != BERGE_NONE) {
    say(r, "Answer", "no arborescence: %s does not reach every node", node_phrase(q, asked).text);
    say(r, "Proof", "a set of nodes that lacks the root, and that no arc enters");
    say(r, "Set", "%s", marked_nodes_phrase(q, a->field[CLOSED].values, 1).text);
  } else if (a->status == INFEASIBLE) {
    say(r, "Answer", "no arborescence: no node reaches every other");
    say(r, "Proof", "two sets of nodes that no arc enters");
    say(r, "Set", "%s", marked_nodes_phrase(q, a->field[CLOSED].values, 1).text);
    say(r, "Set", "%s", marked_nodes_phrase(q, a->field[CLOSED].values, 2).text);
  } else if (q->in.nodes == 0) {
    say(r, "Answer", "the empty arborescence, of weight 0");
    say(r, "Proof", "the graph has no node");
  } else {
    say(r, "Answer", "a %s arborescence of weight %s from %s%s, with %s",
        q->option[MAXIMIZE].given ? "maximum" : "minimum", decimal_phrase(a->value).text,
        node_phrase(q, root_of(q, a)).text, asked == BERGE_NONE ? ", the best of all roots" : "",
        count_phrase(q->in.nodes - 1, "arc").text);
    say(r, "Proof", "dual values on the nodes and on %s, whose bound it attains",
        count_phrase(a->field[SET].count, "set").text);
  }
}

static phrase dual_note(const question *q, const answer *a, uint32_t v)
{
  return value_phrase(q, a, DUAL, v);
}

static phrase set_note(const question *q, const answer *a, uint32_t s)
{
  return value_phrase(q, a, SET_DUAL, s);
}

static void mark(const question *q, const answer *a, marks *m)
{
  const uint32_t n = q->in.nodes;
  const berge_node root = a->status == OPTIMAL ? root_of(q, a) : q->option[ROOT].node;
  if (a->status == INFEASIBLE) {
    const uint8_t *closed = a->field[CLOSED].values;
    for (berge_node v = 0; v < n; v++)
      if (closed[v]) m->fill[v] = closed[v] == 1 ? FILL_ORANGE : FILL_BLUE;
    m->fill_legend[FILL_ORANGE] = "a set that no arc enters";
    m->fill_legend[FILL_BLUE] = "another such set";
  } else {
    mark_edges(m, &a->field[PARENT], PEN_ANSWER, "arc of the arborescence");
    m->excerpt = BIT(PEN_ANSWER);
    m->node_note = dual_note;
    m->node_note_legend = "dual value";
  }
  if (root != BERGE_NONE) m->fill[root] = FILL_DARK;
  m->fill_legend[FILL_DARK] = "root";
  /* Only an outside answer has more sets than nodes; those are not drawn. */
  if (a->status == INFEASIBLE || a->field[SET].count > n) return;
  const uint32_t *in_set = a->field[IN_SET].values, *set_parent = a->field[SET].values;
  for (berge_node v = 0; v < n; v++) m->group[v] = in_set[v];
  for (size_t s = 0; s < a->field[SET].count; s++) m->group_parent[s] = set_parent[s];
  m->group_legend = "set with a dual value";
  m->group_note = set_note;
}

const problem arborescence_problem = {
    .name = "arborescence",
    .summary = "the lightest or heaviest tree of arcs from a root to all nodes",
    .help = "Finds the directed kind of spanning tree: arcs of least total weight that lead from "
            "the root to every node, one into each. Without --root, it also chooses the best root. "
            "Weights may have any sign. The value is the total weight. The witness is a dual "
            "solution: values on the nodes and on nested sets of nodes, which every such tree must "
            "pay to enter them. If there is no tree, the witness is a set of nodes that no arc "
            "enters; without --root, two such sets.",
    .examples = {{"links.csv --root hub -o tree.csv",
                  "save the cheapest way to reach all from hub"},
                 {"scores.csv --maximize", "the best tree of dependencies, from any root"}},
    .wanted = READ_DIRECTION | READ_WEIGHTS | READ_WIDE,
    .options = {[ROOT] = {"root", OPTION_NODE, .help = "the root; without it, the best one"},
                [MAXIMIZE] = {"maximize", OPTION_FLAG, .help = "find the greatest weight instead"}},
    .statuses = {[OPTIMAL] = "optimal", [INFEASIBLE] = "infeasible"},
    .fields =
        {
            [TREE] = {"tree", LIST, TYPE_EDGE, IN_TABLE, "an arc of the arborescence",
                      .statuses = BIT(OPTIMAL)},
            [PARENT] = {"parent", PER_NODE, TYPE_EDGE, IN_CERTIFICATE,
                        "the arc into the node; none for the root", .statuses = BIT(OPTIMAL)},
            [DUAL] = {"dual", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE,
                      "the node's dual value, for the negated weights when maximising",
                      .statuses = BIT(OPTIMAL), .grid = weight_grid},
            [IN_SET] = {"in_set", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                        "the smallest set that holds the node", .statuses = BIT(OPTIMAL),
                        .none = BERGE_NONE},
            [SET] = {"set_parent", NUMBERED_LIST, TYPE_LABEL, IN_CERTIFICATE,
                     "for each set, the earlier one that holds it", .statuses = BIT(OPTIMAL),
                     .none = BERGE_NONE},
            [SET_DUAL] = {"set_dual", NUMBERED_LIST, TYPE_NUMBER, IN_CERTIFICATE | SAME_LINE,
                          "for each set, its dual value", .statuses = BIT(OPTIMAL),
                          .grid = weight_grid},
            [CLOSED] = {"closed", PER_NODE, TYPE_BYTE, IN_CERTIFICATE | IN_TABLE,
                        "1 in a set that no arc enters, 2 in a second one, else 0",
                        .statuses = BIT(INFEASIBLE),
                        .words = (const char *const[]){"0", "1", "2", NULL}},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
