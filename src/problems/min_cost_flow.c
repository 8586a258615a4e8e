/* The library has two arcs for an undirected edge. Here the edge has a net flow, and beside it an
 * amount that goes both ways. */
#include "problems/flows.h"
#include "problems/present_edges.h"

#include <berge/min_cost_flow.h>
#include <string.h>

/* Statuses and fields. */
enum {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED
};
enum {
  CYCLE,
  FLOW,
  BOTH_WAYS,
  POTENTIAL,
  IN_SET,
  SET_SUPPLY,
  SET_OUTFLOW
};

static berge_status set_flow(const question *q, answer *a, const int64_t *by_arc,
                             berge_error *error)
{
  const uint32_t m = q->in.edges;
  const bool directed = question_is_directed(q);
  int64_t *net = answer_allocate(a, directed ? 0 : m, sizeof *net);
  int64_t *both = answer_allocate(a, m, sizeof *both);
  if (!net || !both) return FAIL_NO_MEMORY(error);
  for (berge_edge e = 0; !directed && e < m; e++) {
    net[e] = by_arc[e] - by_arc[m + e];
    both[e] = by_arc[net[e] < 0 ? e : m + e];
  }
  answer_set(a, FLOW, directed ? by_arc : net, m);
  answer_set(a, BOTH_WAYS, both, m);
  return BERGE_OK;
}

static berge_status set_cycle(const question *q, answer *a, const uint32_t *arcs, uint32_t length,
                              berge_error *error)
{
  uint32_t *darts = answer_allocate(a, length, sizeof *darts);
  if (!darts) return FAIL_NO_MEMORY(error);
  for (uint32_t i = 0; i < length; i++)
    darts[i] = 2 * (arcs[i] % q->in.edges) + arcs[i] / q->in.edges;
  answer_set(a, CYCLE, darts, length);
  return BERGE_OK;
}

/* Returns false if memory ran out. */
static bool set_amount(answer *a, int index, berge_decimal amount, int32_t grid)
{
  int64_t units = 0;
  if (!a->unrounded) {
    if (berge_decimal_to_units(amount, grid, &units)) answer_set_single(a, index, units);
    return true;
  }
  const phrase number = decimal_phrase(amount);
  berge_numbers_builder *builder = NULL;
  berge_status status = berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, NULL);
  if (status == BERGE_OK)
    status = berge_numbers_put_text(builder, 0, number.text, strlen(number.text), NULL);
  if (status == BERGE_OK) return answer_take_unrounded(a, index, builder, 1);
  berge_free(builder);
  return status == BERGE_LIMIT; /* it is too large to show */
}

static berge_status set_unrounded_flow(const question *q, answer *a, const berge_unrounded *witness,
                                       berge_error *error)
{
  berge_numbers_builder *zeros = NULL;
  if (!witness->both_ways) (void)berge_numbers_builder_new(0, NULL, &zeros, NULL);
  const bool done =
      (witness->both_ways ? answer_set_unrounded(a, BOTH_WAYS, witness->both_ways)
                          : answer_take_unrounded(a, BOTH_WAYS, zeros, q->in.edges)) &&
      answer_set_unrounded(a, FLOW, witness->flow) &&
      (!witness->by_node || answer_set_unrounded(a, POTENTIAL, witness->by_node));
  return done ? BERGE_OK : FAIL_NO_MEMORY(error);
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  berge_min_cost_flow_result *result = NULL;
  berge_status status = berge_min_cost_flow(in->graph, in->supply, in->cost, in->capacity,
                                            in->lower, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->unrounded = witness != NULL;
  a->exact = result->exact;
  if (result->outcome == BERGE_FLOW_INFEASIBLE) {
    a->status = INFEASIBLE;
    answer_set(a, IN_SET, result->in_set, in->nodes);
    return set_amount(a, SET_SUPPLY, result->set_supply, result->flow_exponent) &&
                   set_amount(a, SET_OUTFLOW, result->set_outflow, result->flow_exponent)
               ? BERGE_OK
               : FAIL_NO_MEMORY(error);
  }
  if (result->outcome == BERGE_FLOW_UNBOUNDED) {
    a->status = UNBOUNDED;
    status = set_cycle(q, a, result->cycle, result->cycle_length, error);
  } else {
    a->status = OPTIMAL;
    a->error_bound = result->error_bound;
    answer_set_value(a, result->value);
    answer_set(a, POTENTIAL, result->potential, in->nodes);
  }
  if (status != BERGE_OK) return status;
  return witness ? set_unrounded_flow(q, a, witness, error) : set_flow(q, a, result->flow, error);
}

/* The answer's flow as the library takes it. */
static berge_status flow_by_arc(const question *q, answer *a, const int64_t **by_arc,
                                berge_error *error)
{
  const uint32_t m = q->in.edges;
  const bool directed = question_is_directed(q);
  const int64_t *net = a->field[FLOW].values, *both = a->field[BOTH_WAYS].values;
  int64_t *arcs = answer_allocate(a, directed ? 0 : 2 * (size_t)m, sizeof *arcs);
  if (!arcs) return FAIL_NO_MEMORY(error);
  for (berge_edge e = 0; e < m; e++) {
    if (directed && both[e] != 0)
      return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, e, "an arc has flow both ways");
    if (!directed && (__builtin_add_overflow(both[e], net[e] > 0 ? net[e] : 0, &arcs[e]) ||
                      __builtin_sub_overflow(both[e], net[e] < 0 ? net[e] : 0, &arcs[m + e])))
      return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, e, "a flow is past 2^63 units");
  }
  *by_arc = directed ? net : arcs;
  return BERGE_OK;
}

/* `flow` is NULL for an unrounded answer. */
static berge_status check_cycle(const question *q, answer *a, const int64_t *flow,
                                const berge_options *options, berge_error *error)
{
  const instance *in = &q->in;
  const uint32_t *darts = a->field[CYCLE].values;
  const size_t length = a->field[CYCLE].count;
  uint32_t *arcs = answer_allocate(a, length, sizeof *arcs);
  if (!arcs) return FAIL_NO_MEMORY(error);
  for (size_t i = 0; i < length; i++)
    arcs[i] = darts[i] == BERGE_NONE ? BERGE_NONE : darts[i] / 2 + darts[i] % 2 * in->edges;
  if (!flow)
    return berge_check_unrounded_min_cost_flow_unbounded(
        in->graph, in->supply, in->cost, in->capacity, in->lower, a->field[FLOW].unrounded,
        a->field[BOTH_WAYS].unrounded, arcs, length, options, error);
  return berge_check_min_cost_flow_unbounded(in->graph, in->supply, in->cost, in->capacity,
                                             in->lower, flow, arcs, length, options, error);
}

/* Whether a set loses no digit on the grid that the amounts share. */
static bool fits_grid(const berge_numbers *set, int32_t grid)
{
  for (uint32_t i = 0; set && set->exponent < grid && i < set->count; i++) {
    int64_t units = set->units[i];
    if (units == BERGE_INFINITY) continue;
    if (!berge_decimal_to_units(berge_decimal_make(units, set->exponent), grid, &units))
      return false;
  }
  return true;
}

static berge_status check_unrounded(const question *q, answer *a, const berge_options *options,
                                    berge_error *error)
{
  const instance *in = &q->in;
  if (a->status == INFEASIBLE)
    return berge_check_unrounded_min_cost_flow_infeasible(in->graph, in->supply, in->cost,
                                                          in->capacity, in->lower,
                                                          a->field[IN_SET].values, options, error);
  if (a->status == UNBOUNDED) return check_cycle(q, a, NULL, options, error);
  berge_proved_value proved;
  berge_status status = berge_check_unrounded_min_cost_flow(
      in->graph, in->supply, in->cost, in->capacity, in->lower, a->field[FLOW].unrounded,
      a->field[BOTH_WAYS].unrounded, a->field[POTENTIAL].unrounded, options, &proved, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  return status;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  /* Only the unrounded check of a set is told which edges the costs remove. */
  if (a->unrounded || (a->status == INFEASIBLE && in->cost && in->cost->infinities > 0))
    return check_unrounded(q, a, options, error);
  const int32_t grid = amount_grid(in);
  const bool exact_supplies = !in->supply || (in->supply->exact && fits_grid(in->supply, grid));
  a->exact &= exact_supplies && fits_grid(in->capacity, grid) && fits_grid(in->lower, grid);
  if (a->status == INFEASIBLE)
    return berge_check_min_cost_flow_infeasible(in->graph, in->supply, in->capacity, in->lower,
                                                a->field[IN_SET].values, options, error);
  const int64_t *flow = NULL;
  berge_status status = flow_by_arc(q, a, &flow, error);
  if (status != BERGE_OK) return status;
  if (!exact_supplies)
    a->caveat = "the supplies had to be rounded, and the certificate's flow chose for each whether "
                "up or down; another choice can give another value, within the error bound";
  if (a->status == UNBOUNDED) return check_cycle(q, a, flow, options, error);

  flow_total value = 0;
  for (berge_edge e = 0; e < in->edges; e++) {
    flow_total amount = (flow_total)flow[e] + (question_is_directed(q) ? 0 : flow[in->edges + e]);
    if (!is_removed(in->cost, e)) value += amount * (in->cost ? in->cost->units[e] : 1);
  }
  answer_set_value(a, decimal_of_total(value, grid + cost_grid(in)));
  status = berge_check_min_cost_flow(in->graph, in->supply, in->cost, in->capacity, in->lower,
                                     a->value, flow, a->field[POTENTIAL].values, options, error);
  if (status != BERGE_OK || a->exact) return status;
  return berge_min_cost_flow_error_bound(in->graph, in->supply, in->cost, in->capacity, in->lower,
                                         options, &a->error_bound, error);
}

static phrase signed_phrase(int sign, berge_decimal amount)
{
  const flow_total units = (flow_total)amount.high * ((flow_total)1 << 64) + amount.low;
  return decimal_phrase(decimal_of_total(sign * units, amount.exponent));
}

static void describe_set(const question *q, const answer *a, report *r)
{
  const uint8_t *in_set = a->field[IN_SET].values;
  berge_node first[32];
  size_t size = 0;
  for (berge_node v = 0; v < q->in.nodes; v++)
    if (in_set[v] && size++ < sizeof first / sizeof *first) first[size - 1] = v;
  const phrase count = count_phrase(size, "node");
  const phrase names = nodes_phrase(q, first, size < 32 ? size : 32, ", ");

  say(r, "Answer", "no flow meets the supplies within the bounds");
  if (!answer_has(a, SET_SUPPLY) || !answer_has(a, SET_OUTFLOW)) {
    say(r, "Proof", "a set of %s whose supplies its border cannot balance: %s", count.text,
        names.text);
    return;
  }
  const field *fields = q->problem->fields;
  const berge_decimal supply =
      column_decimal(&q->in, &fields[SET_SUPPLY], &a->field[SET_SUPPLY], 0);
  const berge_decimal outflow =
      column_decimal(&q->in, &fields[SET_OUTFLOW], &a->field[SET_OUTFLOW], 0);
  const int sign = berge_decimal_compare(supply, outflow) > 0 ? 1 : -1;
  const phrase need = signed_phrase(sign, supply), room = signed_phrase(sign, outflow);
  if (size == q->in.nodes)
    say(r, "Proof", "the supplies are unbalanced: they sum to %s, not 0",
        value_phrase(q, a, SET_SUPPLY, 0).text);
  else
    say(r, "Proof", "a set of %s must %s %s, net, but at most %s can %s it: %s", count.text,
        sign > 0 ? "send" : "receive", need.text, room.text, sign > 0 ? "leave" : "enter",
        names.text);
  say(r, "Note", "that the set cannot be balanced is checked; the totals shown for it are not");
}

static void describe_cycle(const question *q, const answer *a, report *r)
{
  const uint32_t *darts = a->field[CYCLE].values;
  const size_t length = a->field[CYCLE].count;
  berge_node nodes[32];
  size_t shown = 0;
  for (; shown <= length && shown < sizeof nodes / sizeof *nodes; shown++) {
    uint32_t dart = darts[shown < length ? shown : 0];
    nodes[shown] = (dart % 2 ? instance_target : instance_source)(&q->in, dart / 2);
  }
  say(r, "Answer", "no cheapest flow: the cost falls without limit");
  say(r, "Proof", "a feasible flow, and a negative cycle of %s of infinite capacity: %s",
      count_phrase(length, "edge").text, nodes_phrase(q, nodes, shown, " -> ").text);
}

static void describe(const question *q, const answer *a, report *r)
{
  if (a->status == INFEASIBLE) describe_set(q, a, r);
  if (a->status == UNBOUNDED) describe_cycle(q, a, r);
  if (a->status != OPTIMAL) return;
  const int64_t *flow = a->field[FLOW].values, *both = a->field[BOTH_WAYS].values;
  size_t used = 0;
  for (berge_edge e = 0; e < q->in.edges; e++) used += flow[e] != 0 || both[e] != 0;
  say(r, "Answer", "a cheapest flow, of cost %s, on %s", decimal_phrase(a->value).text,
      count_phrase(used, "edge").text);
  say(r, "Proof", "node potentials under which no edge gains by more flow or by less");
  if (a->unrounded)
    say(r, "Note", "that the flow is cheapest is checked; the sum of its costs is not");
  if (!q->in.supply) say(r, "Note", "no supplies were given, so all are 0; see --supplies");
}

static phrase note_load(const question *q, const answer *a, berge_edge e)
{
  const phrase load = load_phrase(q, a, FLOW, e);
  char text[2 * sizeof load.text + 4];
  snprintf(text, sizeof text, "%s at %s", load.text, number_phrase(q->in.cost, e).text);
  return text_phrase(text);
}

static phrase note_supply(const question *q, const answer *a, berge_node v)
{
  (void)a;
  const berge_numbers *supply = q->in.supply;
  const phrase number = supply ? number_phrase(supply, v) : text_phrase("0");
  return strcmp(number.text, "0") != 0 ? number : text_phrase("");
}

static void mark_set(const question *q, const uint8_t *in_set, marks *m)
{
  for (berge_node v = 0; v < q->in.nodes; v++) m->fill[v] = in_set[v] ? FILL_ORANGE : FILL_PLAIN;
  for (berge_edge e = 0; e < q->in.edges; e++)
    if (in_set[instance_source(&q->in, e)] != in_set[instance_target(&q->in, e)])
      m->pen[e] = PEN_WITNESS;
  m->fill_legend[FILL_ORANGE] = "the set whose supplies cannot be balanced";
  m->pen_legend[PEN_WITNESS] = "edge across its border";
}

static void mark(const question *q, const answer *a, marks *m)
{
  m->layered = true;
  m->node_note = note_supply;
  m->node_note_legend = "supply";
  m->excerpt = BIT(PEN_ANSWER) | BIT(PEN_WITNESS);
  if (a->status == INFEASIBLE) {
    mark_set(q, a->field[IN_SET].values, m);
    return;
  }
  for (size_t i = 0; a->status == UNBOUNDED && i < a->field[CYCLE].count; i++)
    m->pen[((const uint32_t *)a->field[CYCLE].values)[i] / 2] = PEN_WITNESS;
  m->pen_legend[PEN_WITNESS] = "negative cycle of infinite capacity";
  mark_flow(q, a->field[FLOW].values, m);
  m->edge_note = note_load;
  m->edge_note_legend = "flow/capacity at cost";
}

#define WITH_FLOW (BIT(OPTIMAL) | BIT(UNBOUNDED))

const problem min_cost_flow_problem = {
    .name = "min-cost-flow",
    .summary = "the cheapest way to send supplies to demands",
    .help = "Finds the cheapest way to ship goods from the nodes that supply them to the nodes "
            "that demand them; a demand is a negative supply. Each edge has a cost for each unit, "
            "and carries an amount between its lower bound and its capacity. The value is the "
            "total cost. Costs may be negative, and capacities inf, which is their default. An "
            "undirected edge is two opposite arcs. The witness is a potential for each node: a "
            "price, under which no edge gains by more flow or by less. If there is no flow, it is "
            "a set of nodes whose supplies cannot be balanced. If the cost has no lower limit, it "
            "is a negative cycle of infinite capacity.",
    .examples = {{"network.min", "the supplies are in the file"},
                 {"routes.csv --supplies stock.csv --cost price --capacity trucks -o plan.csv",
                  "save each edge's flow"}},
    .wanted = READ_DIRECTION | READ_CAPACITIES | READ_COSTS | READ_WIDE,
    .statuses = {[OPTIMAL] = "optimal", [INFEASIBLE] = "infeasible", [UNBOUNDED] = "unbounded"},
    .fields =
        {
            [CYCLE] = {"cycle", LIST, TYPE_DART, IN_CERTIFICATE | IN_TABLE,
                       "an edge of the negative cycle, in order", .statuses = BIT(UNBOUNDED)},
            [FLOW] = {"flow", PER_EDGE, TYPE_NUMBER, IN_CERTIFICATE | IN_TABLE | ORIENTED,
                      "the net flow from the first end to the second", .statuses = WITH_FLOW,
                      .grid = amount_grid},
            [BOTH_WAYS] = {"both_ways", PER_EDGE, TYPE_NUMBER, IN_CERTIFICATE,
                           "what an undirected edge carries each way besides its net flow",
                           .statuses = WITH_FLOW, .grid = amount_grid},
            [POTENTIAL] = {"potential", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE,
                           "the node's potential: the marginal price of a unit there",
                           .statuses = BIT(OPTIMAL), .grid = cost_grid},
            [IN_SET] = {"in_set", PER_NODE, TYPE_BYTE, IN_CERTIFICATE | IN_TABLE,
                        "1 in the set whose supplies cannot be balanced, else 0",
                        .statuses = BIT(INFEASIBLE)},
            [SET_SUPPLY] = {"set_supply", SINGLE, TYPE_NUMBER, UNCHECKED, "the set's total supply",
                            .statuses = BIT(INFEASIBLE), .grid = amount_grid},
            [SET_OUTFLOW] = {"set_outflow", SINGLE, TYPE_NUMBER, UNCHECKED,
                             "the nearest to that which can leave the set, net",
                             .statuses = BIT(INFEASIBLE), .grid = amount_grid},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
