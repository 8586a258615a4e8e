#include "problems/descriptor.h"

#include <berge/min_cut.h>

/* Statuses and fields. */
enum {
  OPTIMAL,
  INFEASIBLE
};
enum {
  CUT,
  SIDE,
  ORDER,
  PUSH,
  PUSH_EDGE,
  PUSH_AMOUNT,
  OMITTED
};

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_min_cut_result *result = NULL;
  berge_status status = berge_min_cut(q->in.graph, q->in.weight, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  const berge_cut_witness *witness = &result->witness;
  const berge_unrounded *unrounded = berge_unrounded_of(result);
  a->unrounded = unrounded != NULL;
  a->exact = result->exact;
  a->status = result->feasible ? OPTIMAL : INFEASIBLE;
  answer_set(a, ORDER, witness->order, q->in.nodes);
  if (!result->feasible) return BERGE_OK;
  a->error_bound = result->error_bound;
  answer_set_value(a, result->value);
  answer_set(a, CUT, result->edges, result->size);
  answer_set(a, SIDE, result->side, q->in.nodes);
  answer_set(a, PUSH, witness->push_node, witness->pushes);
  answer_set(a, PUSH_EDGE, witness->push_dart, witness->pushes);
  answer_set(a, PUSH_AMOUNT, witness->push_amount, witness->pushes);
  answer_set(a, OMITTED, &witness->omitted, 1);
  return !unrounded || answer_set_unrounded(a, PUSH_AMOUNT, unrounded->flow)
             ? BERGE_OK
             : FAIL_NO_MEMORY(error);
}

static bool is_in_cut(const question *q, const answer *a, berge_edge e)
{
  const uint8_t *side = a->field[SIDE].values;
  return side[instance_source(&q->in, e)] != side[instance_target(&q->in, e)] &&
         !(q->in.weight && q->in.weight->units[e] == BERGE_ABSENT);
}

static uint32_t omitted_of(const answer *a)
{
  return answer_has(a, OMITTED) ? *(const uint32_t *)a->field[OMITTED].values : 0;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  if (a->field[ORDER].count != in->nodes)
    return FAIL(error, BERGE_REJECTED, "the order must list each node once");
  const berge_cut_witness witness = {.order = a->field[ORDER].values,
                                     .omitted = omitted_of(a),
                                     .pushes = (uint32_t)a->field[PUSH].count,
                                     .push_node = a->field[PUSH].values,
                                     .push_dart = a->field[PUSH_EDGE].values,
                                     .push_amount = a->field[PUSH_AMOUNT].values};
  const uint8_t *side = a->field[SIDE].values;
  if (a->status == INFEASIBLE)
    return berge_check_min_cut(in->graph, in->weight, NULL, &witness, options, NULL, error);
  berge_proved_value proved;
  const berge_status status =
      a->unrounded
          ? berge_check_unrounded_min_cut(in->graph, in->weight, side, &witness,
                                          a->field[PUSH_AMOUNT].unrounded, options, &proved, error)
          : berge_check_min_cut(in->graph, in->weight, side, &witness, options, &proved, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  return status;
}

static void describe(const question *q, const answer *a, report *r)
{
  const uint32_t n = q->in.nodes;
  if (a->status == INFEASIBLE) {
    say(r, "Answer", "no cut: %s",
        n < 2 ? "a cut needs two nodes"
              : "every split of the nodes has an edge of infinite weight");
    if (n < 2)
      say(r, "Proof", "the graph has %s", count_phrase(n, "node").text);
    else
      say(r, "Proof", "an order in which each node has an infinite edge to an earlier one");
    return;
  }
  const uint8_t *side = a->field[SIDE].values;
  size_t nodes = 0, edges = 0;
  for (berge_node v = 0; v < n; v++) nodes += side[v];
  for (berge_edge e = 0; e < q->in.edges; e++) edges += is_in_cut(q, a, e);
  say(r, "Answer", "a minimum cut of weight %s: %s between %s and the other %zu",
      decimal_phrase(a->value).text, count_phrase(edges, "edge").text,
      count_phrase(nodes, "node").text, n - nodes);
  say(r, "Proof",
      "an order that ties each node to those before it by that weight, with %s of flow%s",
      count_phrase(a->field[PUSH].count, "push|pushes").text,
      omitted_of(a) > 0 ? " and more that a check works out again" : "");
  say(r, "Side", "%s", marked_nodes_phrase(q, side, 1).text);
}

static void mark(const question *q, const answer *a, marks *m)
{
  if (a->status == INFEASIBLE) {
    for (berge_edge e = 0; q->in.weight && e < q->in.edges; e++)
      if (q->in.weight->units[e] == BERGE_INFINITY) m->pen[e] = PEN_WITNESS;
    m->pen_legend[PEN_WITNESS] = "edge that may not be cut";
    return;
  }
  const uint8_t *side = a->field[SIDE].values;
  for (berge_node v = 0; v < q->in.nodes; v++) m->fill[v] = side[v] ? FILL_ORANGE : FILL_BLUE;
  for (berge_edge e = 0; e < q->in.edges; e++)
    if (is_in_cut(q, a, e)) m->pen[e] = PEN_ANSWER;
  m->fill_legend[FILL_BLUE] = "side 0";
  m->fill_legend[FILL_ORANGE] = "side 1";
  m->pen_legend[PEN_ANSWER] = "edge of the cut";
  m->excerpt = BIT(PEN_ANSWER);
}

const problem min_cut_problem = {
    .name = "min-cut",
    .summary = "the lightest set of edges whose loss splits the graph",
    .help =
        "Splits the nodes into two sides such that the edges between them weigh least, ignoring "
        "direction. The value is that weight; without weights it is the edge connectivity. No "
        "weight may be negative, and an edge of weight inf may not be cut. The witness is an "
        "order of the nodes, with a flow that ties each to those before it. For a cut between "
        "two given nodes, see max-flow.",
    .examples = {{"links.csv -o weakest.csv", "save the fewest links that split a network"},
                 {"ties.csv --weight strength --node-table sides.csv", "save each node's side"}},
    .wanted = READ_WEIGHTS | READ_WIDE,
    .statuses = {[OPTIMAL] = "optimal", [INFEASIBLE] = "infeasible"},
    .fields =
        {
            [CUT] = {"cut", LIST, TYPE_EDGE, IN_TABLE, "an edge between the sides",
                     .statuses = BIT(OPTIMAL)},
            [SIDE] = {"side", PER_NODE, TYPE_BYTE, IN_CERTIFICATE, "the node's side, 0 or 1",
                      .statuses = BIT(OPTIMAL)},
            [ORDER] = {"order", LIST, TYPE_NODE, IN_CERTIFICATE,
                       .help = "the next node of the order"},
            [PUSH] = {"push", LIST, TYPE_NODE, IN_CERTIFICATE,
                      "for each push of flow, the node whose turn it is", .statuses = BIT(OPTIMAL)},
            [PUSH_EDGE] = {"push_edge", LIST, TYPE_DART, IN_CERTIFICATE | SAME_LINE,
                           "its edge, in the direction of the flow", .statuses = BIT(OPTIMAL)},
            [PUSH_AMOUNT] = {"push_amount", LIST, TYPE_NUMBER, IN_CERTIFICATE | SAME_LINE,
                             "its amount", .statuses = BIT(OPTIMAL), .grid = weight_grid},
            [OMITTED] = {"omitted", SINGLE, TYPE_LABEL, IN_CERTIFICATE,
                         "how many nodes at the end of the order have their pushes left out",
                         .statuses = BIT(OPTIMAL)},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
