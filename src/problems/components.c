#include "problems/descriptor.h"

#include <berge/components.h>
#include <stdlib.h>

/* Options, statuses and fields. */
enum {
  STRONG
};
enum {
  OK
};
enum {
  COMPONENT,
  ROOT,
  PARENT,
  DEPTH,
  IN_PARENT,
  IN_DEPTH
};

static void set_components(const question *q, answer *a, const uint32_t *component, uint32_t count,
                           const berge_node *root, berge_forest forest)
{
  a->status = OK;
  answer_set_count(a, count);
  answer_set(a, COMPONENT, component, q->in.nodes);
  answer_set(a, ROOT, root, count);
  answer_set(a, PARENT, forest.parent, q->in.nodes);
  answer_set(a, DEPTH, forest.depth, q->in.nodes);
}

static berge_status solve_strong(const question *q, answer *a, const berge_options *options,
                                 berge_error *error)
{
  berge_strong_components_result *result = NULL;
  berge_status status = berge_strong_components(q->in.graph, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  set_components(q, a, result->component, result->count, result->root, result->out_forest);
  answer_set(a, IN_PARENT, result->in_forest.parent, q->in.nodes);
  answer_set(a, IN_DEPTH, result->in_forest.depth, q->in.nodes);
  return BERGE_OK;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  if (q->option[STRONG].given) return solve_strong(q, a, options, error);
  berge_components_result *result = NULL;
  berge_status status = berge_components(q->in.graph, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  set_components(q, a, result->component, result->count, result->root, result->forest);
  return BERGE_OK;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const uint32_t *component = a->field[COMPONENT].values;
  const column *root = &a->field[ROOT];
  berge_forest forest = {a->field[PARENT].values, a->field[DEPTH].values};
  answer_set_count(a, root->count);
  if (!q->option[STRONG].given)
    return berge_check_components(q->in.graph, component, root->count, root->values, forest,
                                  options, error);
  berge_forest in_forest = {a->field[IN_PARENT].values, a->field[IN_DEPTH].values};
  return berge_check_strong_components(q->in.graph, component, root->count, root->values, forest,
                                       in_forest, options, error);
}

/* This line is a courtesy, and is left out if there is no memory for it. */
static void describe_sizes(const question *q, const answer *a, report *r)
{
  const uint32_t *component = a->field[COMPONENT].values;
  size_t count = a->field[ROOT].count, largest = 0, single = 0;
  uint32_t *size = count > 1 ? calloc(count, sizeof *size) : NULL;
  if (!size) return;
  for (berge_node v = 0; v < q->in.nodes; v++) size[component[v]]++;
  for (size_t c = 0; c < count; c++) {
    if (size[c] > largest) largest = size[c];
    single += size[c] == 1;
  }
  free(size);
  say(r, "Sizes", "the largest has %s; %zu of a single node", count_phrase(largest, "node").text,
      single);
}

static void describe(const question *q, const answer *a, report *r)
{
  bool strong = q->option[STRONG].given;
  const char *noun = strong ? "strongly connected component" : "connected component";
  say(r, "Answer", "%s", count_phrase(a->field[ROOT].count, noun).text);
  say(r, "Proof", "%s",
      strong ? "an out-tree and an in-tree of each, and an order of them that no edge goes against"
             : "a spanning tree of each, and no edge between two of them");
  describe_sizes(q, a, r);
}

static void mark(const question *q, const answer *a, marks *m)
{
  const uint32_t *component = a->field[COMPONENT].values;
  const berge_node *root = a->field[ROOT].values;
  const berge_edge *parent = a->field[PARENT].values, *in_parent = a->field[IN_PARENT].values;
  bool strong = q->option[STRONG].given;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    m->group[v] = component[v];
    if (v == root[component[v]]) continue;
    m->pen[parent[v]] = PEN_ANSWER;
    if (strong && m->pen[in_parent[v]] == PEN_PLAIN) m->pen[in_parent[v]] = PEN_SUPPORT;
  }
  mark_nodes(m, &a->field[ROOT], FILL_DARK, "root");
  m->pen_legend[PEN_ANSWER] = strong ? "edge of an out-tree" : "edge of a spanning tree";
  m->pen_legend[PEN_SUPPORT] = "further edge of an in-tree";
  m->group_legend = strong ? "strongly connected component" : "connected component";
}

const problem components_problem = {
    .name = "components",
    .summary = "the connected or strongly connected components",
    .help = "Splits the graph into its components, the largest sets of nodes that paths connect, "
            "and numbers them from 0. The value is their count, and the witness is a tree that "
            "spans each. Direction is ignored unless --strong is given. Then two nodes share a "
            "component only if each can reach the other, and no edge leads to a component of a "
            "smaller number. The witness for each is then two trees: paths from one of its nodes, "
            "the root, and paths to it.",
    .examples = {{"roads.gr.xz -o components.csv", "save each node's component"},
                 {"links.txt --strong", "count the sets of nodes that all reach each other"}},
    .reads = GRAPH_EDGE_LIST,
    .options = {[STRONG] = {"strong", OPTION_FLAG, "follow edges in their direction only",
                            .wanted = READ_DIRECTION}},
    .statuses = {[OK] = "ok"},
    .fields =
        {
            [COMPONENT] = {"component", PER_NODE, TYPE_LABEL, IN_CERTIFICATE | IN_TABLE,
                           .help = "the number of the node's component"},
            [ROOT] = {"root", NUMBERED_LIST, TYPE_NODE, IN_CERTIFICATE,
                      .help = "for each component, the root of its tree"},
            [PARENT] = {"parent", PER_NODE, TYPE_EDGE, IN_CERTIFICATE,
                        .help = "the last edge of the tree's path from the root to the node"},
            [DEPTH] = {"depth", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                       .help = "the length of that path"},
            [IN_PARENT] = {"in_parent", PER_NODE, TYPE_EDGE, IN_CERTIFICATE,
                           "the first edge of the in-tree's path from the node to the root",
                           .with = BIT(STRONG)},
            [IN_DEPTH] = {"in_depth", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                          "the length of that path", .with = BIT(STRONG)},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
