#include "problems/derived.h"
#include "problems/flows.h"

#include <berge/max_flow.h>

/* Options, statuses and fields. */
enum {
  SOURCE,
  SINK
};
enum {
  OPTIMAL,
  UNBOUNDED
};
enum {
  FLOW,
  SOURCE_SIDE,
  IN_CUT,
  PATH
};

static bool crosses_cut(const question *q, const uint8_t *side, berge_edge e)
{
  uint8_t from = side[instance_source(&q->in, e)], to = side[instance_target(&q->in, e)];
  return question_is_directed(q) ? from > to : from != to;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_max_flow_result *result = NULL;
  berge_status status = berge_max_flow(q->in.graph, q->in.capacity, q->option[SOURCE].node,
                                       q->option[SINK].node, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->unrounded = witness != NULL;
  a->exact = result->exact;
  if (result->outcome == BERGE_FLOW_UNBOUNDED) {
    a->status = UNBOUNDED;
    answer_set(a, PATH, result->path, result->path_length);
    return BERGE_OK;
  }
  uint8_t *in_cut = answer_allocate(a, q->in.edges, sizeof *in_cut);
  if (!in_cut) return FAIL_NO_MEMORY(error);
  for (berge_edge e = 0; e < q->in.edges; e++) in_cut[e] = crosses_cut(q, result->source_side, e);
  a->status = OPTIMAL;
  a->error_bound = result->error_bound;
  answer_set_value(a, result->value);
  answer_set(a, FLOW, result->flow, q->in.edges);
  if (witness && !answer_set_unrounded(a, FLOW, witness->flow)) return FAIL_NO_MEMORY(error);
  answer_set(a, SOURCE_SIDE, result->source_side, q->in.nodes);
  answer_set(a, IN_CUT, in_cut, q->in.edges);
  return vouch_for_cut(&q->in, result->source_side, in_cut, error);
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  const berge_node source = q->option[SOURCE].node, sink = q->option[SINK].node;
  if (a->status == UNBOUNDED)
    return berge_check_max_flow_unbounded(in->graph, in->capacity, source, sink,
                                          a->field[PATH].values, a->field[PATH].count, options,
                                          error);
  if (a->unrounded) {
    berge_proved_value proved;
    berge_status status = berge_check_unrounded_max_flow(
        in->graph, in->capacity, source, sink, a->field[FLOW].unrounded,
        a->field[SOURCE_SIDE].values, options, &proved, error);
    if (status == BERGE_OK) answer_set_proved(a, &proved);
    return status;
  }
  const int64_t *flow = a->field[FLOW].values;
  flow_total value = 0;
  for (berge_edge e = 0; e < in->edges; e++) {
    if (instance_source(in, e) == source) value += flow[e];
    if (instance_target(in, e) == source) value -= flow[e];
  }
  answer_set_value(a, decimal_of_total(value, amount_grid(in)));
  if (in->capacity)
    a->error_bound = berge_numbers_error_bound(in->capacity, in->edges - in->capacity->infinities);
  return berge_check_max_flow(in->graph, in->capacity, source, sink, a->value, flow,
                              a->field[SOURCE_SIDE].values, options, error);
}

static void describe(const question *q, const answer *a, report *r)
{
  const berge_node source = q->option[SOURCE].node;
  const phrase from = node_phrase(q, source), to = node_phrase(q, q->option[SINK].node);
  if (a->status == UNBOUNDED) {
    const column *path = &a->field[PATH];
    say(r, "Answer", "no limit to the flow from %s to %s", from.text, to.text);
    say(r, "Proof", "a path of %s of infinite capacity: %s", count_phrase(path->count, "edge").text,
        walk_phrase(q, source, path->values, path->count).text);
    return;
  }
  const uint8_t *side = a->field[SOURCE_SIDE].values;
  size_t nodes = 0, edges = 0;
  for (berge_node v = 0; v < q->in.nodes; v++) nodes += side[v];
  for (berge_edge e = 0; e < q->in.edges; e++) edges += crosses_cut(q, side, e);
  say(r, "Answer", "a maximum flow of %s from %s to %s", decimal_phrase(a->value).text, from.text,
      to.text);
  say(r, "Proof", "a cut of that capacity: %s, with %s on the source's side",
      count_phrase(edges, "edge").text, count_phrase(nodes, "node").text);
}

static phrase note_load(const question *q, const answer *a, berge_edge e)
{
  return load_phrase(q, a, FLOW, e);
}

static void mark(const question *q, const answer *a, marks *m)
{
  m->layered = true;
  if (a->status == UNBOUNDED) {
    mark_edges(m, &a->field[PATH], PEN_WITNESS, "path of infinite capacity");
    m->excerpt = BIT(PEN_WITNESS);
  } else {
    const uint8_t *side = a->field[SOURCE_SIDE].values;
    for (berge_node v = 0; v < q->in.nodes; v++) m->fill[v] = side[v] ? FILL_BLUE : FILL_PLAIN;
    for (berge_edge e = 0; e < q->in.edges; e++)
      if (crosses_cut(q, side, e)) m->pen[e] = PEN_WITNESS;
    mark_flow(q, a->field[FLOW].values, m);
    m->fill_legend[FILL_BLUE] = "the source's side of the cut";
    m->pen_legend[PEN_WITNESS] = "edge of the cut: it is full";
    m->edge_note = note_load;
    m->edge_note_legend = "flow/capacity";
    m->excerpt = BIT(PEN_ANSWER) | BIT(PEN_WITNESS);
  }
  m->fill[q->option[SOURCE].node] = m->fill[q->option[SINK].node] = FILL_DARK;
  m->fill_legend[FILL_DARK] = "source and sink";
}

const problem max_flow_problem = {
    .name = "max-flow",
    .summary = "the most that can flow from a source to a sink, and a minimum cut",
    .help =
        "Finds the most that can flow from the source to the sink, if each edge carries at most "
        "its capacity and nothing is lost on the way. That amount is the value. Capacities may be "
        "decimals or inf, and an undirected edge carries its capacity either way. The witness is a "
        "minimum cut: edges that separate the source from the sink, and whose capacities sum to "
        "the value. If the flow has no limit, the witness is a path of infinite capacity.",
    .examples = {{"network.max", "the source and sink are in the file"},
                 {"pipes.csv --source well --sink town --capacity litres -o flow.csv",
                  "save each edge's flow, and whether it is in the cut"}},
    .wanted = READ_DIRECTION | READ_CAPACITIES | READ_WIDE,
    .reads = GRAPH_EDGE_LIST,
    .options = {[SOURCE] = {"source", OPTION_SOURCE, "the node that the flow leaves", 0},
                [SINK] = {"sink", OPTION_SINK, "the node that the flow reaches", 0}},
    .statuses = {[OPTIMAL] = "optimal", [UNBOUNDED] = "unbounded"},
    .fields =
        {
            [FLOW] = {"flow", PER_EDGE, TYPE_NUMBER, IN_CERTIFICATE | IN_TABLE | ORIENTED,
                      "the flow from the first end to the second; negative if it runs back",
                      .statuses = BIT(OPTIMAL), .grid = amount_grid},
            [SOURCE_SIDE] = {"source_side", PER_NODE, TYPE_BYTE, IN_CERTIFICATE,
                             "1 on the source's side of the cut, else 0", .statuses = BIT(OPTIMAL)},
            [IN_CUT] = {"in_cut", PER_EDGE, TYPE_BYTE, IN_TABLE,
                        "1 if the edge leaves the source's side, else 0", .statuses = BIT(OPTIMAL)},
            [PATH] = {"path", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                      "an edge of infinite capacity, in order from the source to the sink",
                      .statuses = BIT(UNBOUNDED)},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
