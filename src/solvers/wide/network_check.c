/* Checks of a minimum-cost flow on the numbers as given. */
#include "solvers/wide/network.h"
#include "solvers/wide/signs.h"
#include "solvers/wide/tally.h"

/* A flow under examination. The arrays of signs are by arc, and scratch memory. */
typedef struct {
  long_network given;
  berge_long *net, *both;
  int64_t *lower, *capacity; /* the signs of the bounds less the flow */
  int64_t *cost;             /* for the caller to fill in */
  int64_t *zeros;            /* for each arc and each node */
  bool misses_supplies;
} examination;

/* The part of the net flow that arc a carries. */
static berge_long one_way(const wide_network *p, const examination *x, uint32_t a)
{
  const berge_graph *graph = p->in.graph;
  if (graph->directed) return x->net[a];
  const berge_long along = a < graph->m ? x->net[a] : long_negated(x->net[a - graph->m]);
  return long_sign(along) > 0 ? along : (berge_long){0};
}

static berge_status check_bounds(berge_run *run, const wide_network *p, examination *x)
{
  for (uint32_t a = 0; a < p->arcs->m; a++) {
    const berge_edge e = a % p->in.graph->m;
    const berge_long less_one = long_negated(one_way(p, x, a)),
                     less_both = long_negated(x->both[e]);
    if (p->in.graph->directed && long_sign(less_both) != 0)
      return FAIL_AT(run->error, BERGE_REJECTED, BERGE_NONE, e, "an arc has flow both ways");
    x->lower[a] = SIGN_OF_SUM(x->given.lower[e], less_one, less_both);
    x->capacity[a] = is_unlimited_edge(p, e)
                         ? BERGE_INFINITY
                         : SIGN_OF_SUM(x->given.capacity[e], less_one, less_both);
    if (x->lower[a] > 0 || x->capacity[a] < 0)
      return FAIL_AT(run->error, BERGE_REJECTED, BERGE_NONE, e,
                     "an edge's flow is outside its bounds");
  }
  return BERGE_OK;
}

static berge_status check_supplies(berge_run *run, const wide_network *p, examination *x)
{
  outflows out;
  berge_status status = berge_list_outflows(run, p->in.graph, x->net, &out);
  for (berge_node v = 0; status == BERGE_OK && v < p->in.graph->n; v++) {
    berge_long *term = out.term + out.first[v];
    const size_t count = out.first[v + 1] - out.first[v];
    term[0] = long_negated(x->given.supply[v]);
    const int excess = berge_sign_of_sum(term, count);
    if (excess == 0) continue;
    uint32_t limb[3];
    const berge_long tolerance = berge_supply_tolerance(x->given.supply[v], limb);
    term[1] = excess > 0 ? long_negated(tolerance) : tolerance;
    x->misses_supplies = true;
    if (berge_sign_of_sum(term, count) == excess)
      status = FAIL_AT(run->error, BERGE_REJECTED, v, BERGE_NONE,
                       "a node's net outflow is not its supply");
  }
  return status;
}

static berge_status examine_flow(berge_run *run, const wide_network *p, const berge_unrounded *flow,
                                 examination *x)
{
  const uint32_t m = p->in.graph->m, arcs = p->arcs->m;
  *x = (examination){.lower = SCRATCH_ARRAY(run, int64_t, arcs),
                     .capacity = SCRATCH_ARRAY(run, int64_t, arcs),
                     .cost = SCRATCH_ARRAY(run, int64_t, arcs),
                     .zeros = SCRATCH_ZEROED(run, int64_t, (size_t)arcs + p->arcs->n)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_status status = berge_list_network(run, p, &x->given);
  if (status == BERGE_OK) status = berge_list_witness(run, flow->flow, m, false, "flow", &x->net);
  if (status == BERGE_OK)
    status = flow->both_ways ? berge_list_witness(run, flow->both_ways, m, false, "flow", &x->both)
                             : berge_list_input(run, NULL, m, 0, &x->both);
  if (status == BERGE_OK) status = check_bounds(run, p, x);
  return status == BERGE_OK ? check_supplies(run, p, x) : status;
}

/* The flow is zero in the network of signs. Has the checker accept that as cheapest, or else `cycle`
 * as a proof that none is. */
static berge_status check_signs(berge_run *run, const wide_network *p, const examination *x,
                                const uint32_t *cycle, size_t length)
{
  const uint32_t arcs = p->arcs->m, m = p->in.graph->m;
  const number_set cost = berge_numbers_view(x->cost, NULL, arcs, 0);
  const number_set capacity = berge_numbers_view(x->capacity, NULL, arcs, 0);
  const number_set lower = berge_numbers_view(x->lower, NULL, arcs, 0);
  berge_status status =
      cycle ? berge_check_min_cost_flow_unbounded(p->arcs, NULL, &cost.numbers, &capacity.numbers,
                                                  &lower.numbers, x->zeros, cycle, length,
                                                  &run->options, run->error)
            : berge_check_min_cost_flow(p->arcs, NULL, &cost.numbers, &capacity.numbers,
                                        &lower.numbers, (berge_decimal){0}, x->zeros, x->zeros,
                                        &run->options, run->error);
  if (status == BERGE_REJECTED && run->error && run->error->edge < arcs)
    return berge_blame_edge(run->error, status, run->error->edge % m);
  return status;
}

static berge_status check_optimum(berge_run *run, const wide_network *p,
                                  const berge_unrounded *witness, berge_proved_value *proved)
{
  const berge_graph *arcs = p->arcs;
  examination x;
  berge_long *potential = NULL;
  berge_status status = examine_flow(run, p, witness, &x);
  if (status == BERGE_OK)
    status = berge_list_witness(run, witness->by_node, arcs->n, false, "potential", &potential);
  if (status != BERGE_OK) return status;
  long_sum value = {0};
  for (uint32_t a = 0; a < arcs->m; a++) {
    const berge_edge e = a % p->in.graph->m;
    x.cost[a] = SIGN_OF_SUM(x.given.cost[e], potential[arcs->source[a]],
                            long_negated(potential[arcs->target[a]]));
    berge_sum_add_product(&value, x.given.cost[e], one_way(p, &x, a));
    berge_sum_add_product(&value, x.given.cost[e], x.both[e]);
  }
  status = check_signs(run, p, &x, NULL, 0);
  if (status != BERGE_OK || !proved) return status;
  berge_set_proved(berge_sum_take(&value), proved);
  if (x.misses_supplies) *proved = (berge_proved_value){.value = proved->value};
  return BERGE_OK;
}

/* Gives every arc the sign of the whole cycle. */
static berge_status check_unbounded(berge_run *run, const wide_network *p,
                                    const berge_unrounded *witness, const uint32_t *cycle,
                                    size_t length, bool *exact)
{
  if (!cycle && length > 0) return FAIL_NULL(run->error);
  examination x;
  berge_status status = examine_flow(run, p, witness, &x);
  if (status != BERGE_OK) return status;
  berge_edge *edges = SCRATCH_ARRAY(run, berge_edge, length);
  if (!edges) return BERGE_NO_MEMORY;
  size_t known = 0;
  for (; known < length && cycle[known] < p->arcs->m; known++)
    edges[known] = cycle[known] % p->in.graph->m;
  int sign = 0;
  status = berge_prove_weight(run, x.given.cost, edges, known, NULL, &sign);
  for (uint32_t a = 0; a < p->arcs->m; a++) x.cost[a] = sign;
  *exact = !x.misses_supplies;
  return status == BERGE_OK ? check_signs(run, p, &x, cycle ? cycle : edges, length) : status;
}

/* Lists the terms of the most that can leave the set, net, or of the least. Returns their number, or
 * SIZE_MAX if there is no limit. */
static size_t list_border(const wide_network *p, const long_network *given, const uint8_t *in_set,
                          bool most, berge_long *term)
{
  size_t count = 0;
  for (uint32_t a = 0; a < p->arcs->m; a++) {
    const berge_edge e = a % p->in.graph->m;
    const bool leaves = in_set[p->arcs->source[a]] != 0, enters = in_set[p->arcs->target[a]] != 0;
    if (leaves == enters) continue;
    if (leaves == most && is_unlimited_edge(p, e)) return SIZE_MAX;
    const berge_long amount = leaves == most ? given->capacity[e] : given->lower[e];
    term[count++] = leaves ? amount : long_negated(amount);
  }
  return count;
}

static berge_decimal total_of(const berge_long *term, size_t count)
{
  long_sum sum = {0};
  for (size_t t = 0; t < count; t++) berge_sum_add(&sum, term[t]);
  return berge_long_to_decimal(berge_sum_take(&sum), NULL);
}

/* The set's supply must be more than can leave it, or less than must. Sets those two totals. */
static berge_status check_infeasible(berge_run *run, const wide_network *p, const uint8_t *in_set,
                                     berge_decimal *supply, berge_decimal *outflow)
{
  const uint32_t n = p->arcs->n;
  if (n == 0) return FAIL(run->error, BERGE_REJECTED, "a network without nodes is feasible");
  if (!in_set) return FAIL_NULL(run->error);
  long_network given;
  berge_status status = berge_list_network(run, p, &given);
  if (status != BERGE_OK) return status;
  berge_long *term = SCRATCH_ARRAY(run, berge_long, (size_t)n + p->arcs->m);
  if (!term) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < n; v++) term[v] = in_set[v] ? given.supply[v] : (berge_long){0};
  *supply = total_of(term, n);
  for (berge_node v = 0; v < n; v++) term[v] = long_negated(term[v]);
  for (int spare = -1; spare <= 1; spare += 2) {
    const size_t count = list_border(p, &given, in_set, spare < 0, term + n);
    if (count == SIZE_MAX || berge_sign_of_sum(term, n + count) != spare) continue;
    *outflow = total_of(term + n, count);
    return BERGE_OK;
  }
  return FAIL(run->error, BERGE_REJECTED,
              "the edges across the set's border can serve it: they can carry its total supply or "
              "demand, so it does not show that no flow exists");
}

/* Sets the result's flow by arc, rounded from the unrounded one. */
static berge_status round_flow(berge_run *run, const wide_network *p, berge_min_cost_flow_result *r)
{
  const berge_numbers *net = berge_unrounded_of(r)->flow, *both = berge_unrounded_of(r)->both_ways;
  r->flow_exponent = net->exponent;
  r->flow = net->units;
  if (!both) return BERGE_OK;
  if (both->magnitude > 0 && both->exponent > net->exponent) r->flow_exponent = both->exponent;
  const int64_t *along = berge_keep_units(run, net, r->flow_exponent);
  const int64_t *each = berge_keep_units(run, both, r->flow_exponent);
  int64_t *flow = RESULT_ARRAY(run, int64_t, p->arcs->m);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < net->count; e++) {
    flow[e] = each[e] + (along[e] > 0 ? along[e] : 0);
    flow[net->count + e] = each[e] - (along[e] < 0 ? along[e] : 0);
  }
  r->flow = flow;
  return BERGE_OK;
}

/* No flow meets the supplies as given, so no optimum bounds this one. The bound says what the
 * supplies themselves are good for: 14 digits. */
static berge_decimal bound_of_unbalanced(berge_decimal value)
{
  const berge_wide digits = decimal_coefficient(value);
  return decimal_from_wide(digits < 0 ? -digits : digits, value.exponent - 14);
}

berge_status berge_check_unrounded_flow_result(berge_run *run, void *job)
{
  const wide_network *p = job;
  berge_min_cost_flow_result *r = run->result;
  const berge_min_cost_flow_result c = *r;
  const berge_unrounded *witness = berge_unrounded_of(r);
  *r = (berge_min_cost_flow_result){.exact = true, .arcs = p->arcs->m};
  if (!HOLDS(run, witness, 1) || !HOLDS(run, c.cycle, c.cycle_length) ||
      !HOLDS(run, c.in_set, c.outcome == BERGE_FLOW_INFEASIBLE ? p->arcs->n : 0))
    return FAIL_MISSING_ARRAY(run);
  if (c.outcome == BERGE_FLOW_INFEASIBLE) {
    run->outcome = BERGE_OUTCOME_INFEASIBLE;
    r->outcome = BERGE_FLOW_INFEASIBLE;
    r->in_set = c.in_set;
    return check_infeasible(run, p, c.in_set, &r->set_supply, &r->set_outflow);
  }
  if (c.outcome == BERGE_FLOW_UNBOUNDED) {
    run->outcome = BERGE_OUTCOME_UNBOUNDED;
    r->outcome = BERGE_FLOW_UNBOUNDED;
    r->cycle = c.cycle;
    r->cycle_length = c.cycle_length;
    berge_status status = check_unbounded(run, p, witness, c.cycle, c.cycle_length, &r->exact);
    return status == BERGE_OK ? round_flow(run, p, r) : status;
  }
  berge_proved_value proved;
  berge_status status = check_optimum(run, p, witness, &proved);
  if (status != BERGE_OK) return status;
  r->value = proved.value;
  r->error_bound = p->unbalanced ? bound_of_unbalanced(proved.value) : proved.error_bound;
  r->exact = proved.exact;
  r->potential = witness->by_node->units;
  r->cost_exponent = witness->by_node->exponent;
  return round_flow(run, p, r);
}

static berge_status begin(wide_network *p, min_cost_input in, const berge_options *options,
                          berge_error *error)
{
  berge_status status = berge_wide_network_begin(p, in, options, error);
  return status == BERGE_OK ? berge_wide_network_arcs(p) : status;
}

berge_status berge_check_unrounded_min_cost_flow(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const berge_numbers *flow,
    const berge_numbers *both_ways, const berge_numbers *potential, const berge_options *options,
    berge_proved_value *proved, berge_error *error)
{
  const berge_unrounded witness = {.by_node = potential, .flow = flow, .both_ways = both_ways};
  wide_network p;
  berge_status status =
      begin(&p, (min_cost_input){graph, supplies, costs, capacities, lower_bounds}, options, error);
  if (status == BERGE_OK) status = check_optimum(&p.run, &p, &witness, proved);
  return berge_wide_network_end(&p, status);
}

berge_status berge_check_unrounded_min_cost_flow_infeasible(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const uint8_t *in_set,
    const berge_options *options, berge_error *error)
{
  wide_network p;
  berge_decimal supply, outflow;
  berge_status status =
      begin(&p, (min_cost_input){graph, supplies, costs, capacities, lower_bounds}, options, error);
  if (status == BERGE_OK) status = check_infeasible(&p.run, &p, in_set, &supply, &outflow);
  return berge_wide_network_end(&p, status);
}

berge_status berge_check_unrounded_min_cost_flow_unbounded(
    const berge_graph *graph, const berge_numbers *supplies, const berge_numbers *costs,
    const berge_numbers *capacities, const berge_numbers *lower_bounds, const berge_numbers *flow,
    const berge_numbers *both_ways, const uint32_t *cycle, size_t length,
    const berge_options *options, berge_error *error)
{
  const berge_unrounded witness = {.flow = flow, .both_ways = both_ways};
  wide_network p;
  bool exact = false;
  berge_status status =
      begin(&p, (min_cost_input){graph, supplies, costs, capacities, lower_bounds}, options, error);
  if (status == BERGE_OK) status = check_unbounded(&p.run, &p, &witness, cycle, length, &exact);
  return berge_wide_network_end(&p, status);
}
