#include "problems/derived.h"
#include "problems/descriptor.h"
#include "problems/negative_cycle.h"

#include <berge/shortest_paths.h>

/* Options and fields. The statuses are the library's outcomes. */
enum {
  SOURCE,
  TARGET
};
enum {
  CYCLE,
  APPROACH,
  PATH,
  DISTANCE,
  PREDECESSOR,
  PARENT
};

#define WITH_DISTANCES (BIT(BERGE_PATHS_OPTIMAL) | BIT(BERGE_PATHS_UNREACHABLE))

static berge_status add_predecessors(const question *q, answer *a, berge_error *error)
{
  const berge_edge *parent = a->field[PARENT].values;
  berge_node *predecessor = answer_allocate(a, q->in.nodes, sizeof *predecessor);
  if (!predecessor) return FAIL_NO_MEMORY(error);
  answer_set(a, PREDECESSOR, predecessor, q->in.nodes);
  return list_predecessors(&q->in, parent, predecessor, error);
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_node target = q->option[TARGET].node;
  berge_shortest_paths_result *result = NULL;
  berge_status status = berge_shortest_paths(q->in.graph, q->in.weight, q->option[SOURCE].node,
                                             target, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->unrounded = witness != NULL;
  a->status = (int)result->outcome;
  a->exact = result->exact;
  a->error_bound = result->error_bound;
  a->value = result->value; /* of a cycle, for `describe`; it is no value of the answer */
  if (result->outcome == BERGE_PATHS_NEGATIVE_CYCLE) {
    answer_set(a, CYCLE, result->cycle, result->cycle_size);
    answer_set(a, APPROACH, result->path, result->path_size);
    return BERGE_OK;
  }
  if (result->outcome == BERGE_PATHS_OPTIMAL && target != BERGE_NONE)
    answer_set_value(a, result->value);
  answer_set(a, PATH, result->path, result->path_size);
  answer_set(a, DISTANCE, result->distance, q->in.nodes);
  answer_set(a, PARENT, result->parent, q->in.nodes);
  if (witness && !answer_set_unrounded(a, DISTANCE, witness->by_node)) return FAIL_NO_MEMORY(error);
  return add_predecessors(q, a, error);
}

/* Reads the path to the target off an accepted tree. */
static berge_status add_path(const question *q, answer *a, berge_error *error)
{
  const berge_edge *parent = a->field[PARENT].values;
  berge_node v = q->option[TARGET].node;
  size_t size = 0;
  for (berge_node u = v; parent[u] != BERGE_NONE; size++)
    u = berge_opposite(q->in.graph, u, parent[u]);
  berge_edge *path = answer_allocate(a, size, sizeof *path);
  if (!path) return FAIL_NO_MEMORY(error);
  for (size_t i = size; i > 0; v = berge_opposite(q->in.graph, v, parent[v])) path[--i] = parent[v];
  answer_set(a, PATH, path, size);
  const berge_node source = q->option[SOURCE].node, target = q->option[TARGET].node;
  if (a->unrounded) return vouch_for_tree_path(&q->in, source, target, parent, path, size, error);
  return vouch_for_target(&q->in, source, target, a->field[DISTANCE].values, path, size, error);
}

/* Leaves the distance of the target in a->value, if it has one. */
static berge_status check_tree(const question *q, answer *a, const berge_options *options,
                               berge_error *error)
{
  const instance *in = &q->in;
  const berge_node source = q->option[SOURCE].node, target = q->option[TARGET].node;
  const column *distance = &a->field[DISTANCE];
  const berge_edge *parent = a->field[PARENT].values;
  if (!a->unrounded) {
    a->error_bound =
        berge_numbers_error_bound(in->weight, in->edges < in->nodes ? in->edges : in->nodes - 1);
    if (target != BERGE_NONE)
      a->value = column_decimal(in, &q->problem->fields[DISTANCE], distance, target);
    return berge_check_shortest_paths(in->graph, in->weight, source, distance->values, parent,
                                      options, error);
  }
  berge_proved_value proved;
  berge_status status = berge_check_unrounded_shortest_paths(
      in->graph, in->weight, source, target, distance->unrounded, parent, options, &proved, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  a->has_value = false;
  return status;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_node source = q->option[SOURCE].node, target = q->option[TARGET].node;
  if (a->status == BERGE_PATHS_NEGATIVE_CYCLE)
    return check_negative_cycle(q, a, source, &a->field[APPROACH], &a->field[CYCLE], options,
                                error);
  const int64_t *distance = a->field[DISTANCE].values;
  berge_status status = check_tree(q, a, options, error);
  if (status != BERGE_OK) return status;

  bool unreachable = target != BERGE_NONE && distance[target] == BERGE_INFINITY;
  if (unreachable != (a->status == BERGE_PATHS_UNREACHABLE))
    return FAIL_AT(error, BERGE_REJECTED, target, BERGE_NONE, "%s",
                   unreachable            ? "no path leads to the target"
                   : target != BERGE_NONE ? "a path leads to the target"
                                          : "there is no target to be unreachable");
  if (target == BERGE_NONE) return BERGE_OK;
  if (unreachable) return vouch_for_target(&q->in, source, target, distance, NULL, 0, error);
  a->has_value = true;
  return add_path(q, a, error);
}

static void describe(const question *q, const answer *a, report *r)
{
  if (a->status == BERGE_PATHS_NEGATIVE_CYCLE) {
    describe_negative_cycle(q, a, q->option[SOURCE].node, &a->field[APPROACH], &a->field[CYCLE], r);
    return;
  }
  berge_node source = q->option[SOURCE].node, target = q->option[TARGET].node, farthest = source;
  const int64_t *distance = a->field[DISTANCE].values;
  uint32_t reached = 0;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    if (distance[v] == BERGE_INFINITY) continue;
    reached++;
    if (distance[v] > distance[farthest]) farthest = v;
  }
  phrase from = node_phrase(q, source), nodes = count_phrase(q->in.nodes, "node");
  if (a->status == BERGE_PATHS_UNREACHABLE) {
    say(r, "Answer", "no path from %s to %s", from.text, node_phrase(q, target).text);
    say(r, "Proof", "%s reaches %u of %s, and no edge leaves those", from.text, reached,
        nodes.text);
    return;
  }
  const column *path = &a->field[PATH];
  if (target == BERGE_NONE)
    say(r, "Answer", "shortest paths from %s, which reaches %u of %s", from.text, reached,
        nodes.text);
  else
    say(r, "Answer", "a shortest path from %s to %s, of weight %s and %s", from.text,
        node_phrase(q, target).text, decimal_phrase(a->value).text,
        count_phrase(path->count, "edge").text);
  say(r, "Proof", "a tree of paths to %s, which no edge shortens",
      count_phrase(reached, "node").text);
  if (target == BERGE_NONE)
    say(r, "Extent", "the farthest node is %s, at distance %s", node_phrase(q, farthest).text,
        value_phrase(q, a, DISTANCE, farthest).text);
  else if (path->count > 0)
    say(r, "Path", "%s", walk_phrase(q, source, path->values, path->count).text);
}

static phrase distance_note(const question *q, const answer *a, uint32_t v)
{
  return value_phrase(q, a, DISTANCE, v);
}

static void mark(const question *q, const answer *a, marks *m)
{
  berge_node target = q->option[TARGET].node;
  if (a->status == BERGE_PATHS_NEGATIVE_CYCLE) {
    mark_negative_cycle(&a->field[APPROACH], &a->field[CYCLE], m);
  } else {
    bool has_path = answer_has(a, PATH);
    mark_edges(m, &a->field[PARENT], has_path ? PEN_SUPPORT : PEN_ANSWER, "tree of shortest paths");
    if (has_path) mark_edges(m, &a->field[PATH], PEN_ANSWER, "shortest path to the target");
    m->excerpt = has_path ? BIT(PEN_ANSWER) : 0;
    const int64_t *distance = a->field[DISTANCE].values;
    for (berge_node v = 0; v < q->in.nodes; v++)
      if (distance[v] == BERGE_INFINITY) m->fill[v] = FILL_ABSENT;
    m->fill_legend[FILL_ABSENT] = "out of reach";
    m->node_note = distance_note;
    m->node_note_legend = "distance from the source";
  }
  m->fill[q->option[SOURCE].node] = FILL_DARK;
  m->fill_legend[FILL_DARK] = "source";
  if (target != BERGE_NONE && target != q->option[SOURCE].node) m->fill[target] = FILL_ORANGE;
  m->fill_legend[FILL_ORANGE] = "target";
}

const problem shortest_paths_problem = {
    .name = "shortest-paths",
    .summary = "distances from one node, with weights of any sign",
    .help = "Finds a shortest path from the source to every node. With --target, the value is the "
            "distance to that node. Weights may be negative; if the source reaches a cycle of "
            "negative weight, no path is shortest, and that cycle is the answer. The witness is a "
            "tree of paths such that no edge offers a shorter way to any node. An edge list is "
            "read as one-way edges unless you give --undirected. In an undirected graph a negative "
            "edge is a negative cycle, as it can be walked there and back.",
    .examples = {{"roads.gr --source 1 --target 3353", "one distance, and its path"},
                 {"flights.csv --weight km --source OSL -o distances.csv",
                  "save every node's distance and predecessor"}},
    .wanted = READ_DIRECTION | READ_WEIGHTS | READ_WIDE,
    .reads = GRAPH_EDGE_LIST, /* the solver asks for more unless the arcs are in order */
    .options = {[SOURCE] = {"source", OPTION_SOURCE, .help = "the node where the paths start"},
                [TARGET] = {"target", OPTION_NODE,
                            .help = "give the path and the distance to this node"}},
    .statuses = {[BERGE_PATHS_OPTIMAL] = "optimal",
                 [BERGE_PATHS_UNREACHABLE] = "unreachable",
                 [BERGE_PATHS_NEGATIVE_CYCLE] = "negative-cycle"},
    .fields =
        {
            [CYCLE] = {"cycle", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                       "the next edge of the negative cycle",
                       .statuses = BIT(BERGE_PATHS_NEGATIVE_CYCLE)},
            [APPROACH] = {"approach", LIST, TYPE_EDGE, IN_CERTIFICATE,
                          "the next edge of a path from the source to where the cycle starts",
                          .statuses = BIT(BERGE_PATHS_NEGATIVE_CYCLE)},
            [PATH] = {"path", LIST, TYPE_EDGE, IN_TABLE,
                      "the next edge of a shortest path to the target",
                      .statuses = BIT(BERGE_PATHS_OPTIMAL), .with = BIT(TARGET)},
            [DISTANCE] = {"distance", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE | IN_TABLE,
                          "the distance from the source; none if the node is out of reach",
                          .statuses = WITH_DISTANCES, .none = BERGE_INFINITY, .grid = weight_grid},
            [PREDECESSOR] = {"predecessor", PER_NODE, TYPE_NODE, IN_TABLE,
                             "the node before it on a shortest path", .statuses = WITH_DISTANCES},
            [PARENT] = {"parent", PER_NODE, TYPE_EDGE, IN_CERTIFICATE, "the last edge of that path",
                        .statuses = WITH_DISTANCES},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
