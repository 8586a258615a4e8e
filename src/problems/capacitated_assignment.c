/* assignment --capacities: the bounds that hold where the table states none, and the rest of the
 * descriptor's work for an instance that has capacities. */
#include "problems/assignment.h"
#include "problems/present_edges.h"

#include <berge/capacitated_assignment.h>
#include <inttypes.h>

typedef struct bounds {
  uint32_t *least, *greatest;
  size_t filled; /* the nodes that must have their greatest number because no least is stated */
} bounds;

static int64_t stated(const berge_numbers *numbers, berge_node v)
{
  return numbers ? numbers->units[v] : PARTNERS_UNSTATED;
}

static berge_status require_counts(const berge_numbers *numbers, berge_error *error)
{
  if (!numbers || (numbers->exact && numbers->exponent == 0 && numbers->least >= PARTNERS_UNSTATED))
    return BERGE_OK;
  return FAIL(error, BERGE_INVALID, "a number of partners must be whole, or -1 for none stated");
}

static uint32_t as_count(int64_t units)
{
  return units < 0 || units > BERGE_MAX_EDGES ? BERGE_NONE : (uint32_t)units;
}

static int side_of(const instance *in, const uint8_t *side, berge_node v)
{
  return side ? side[v] : v >= in->rows;
}

/* Where no least number is stated, the nodes of one side must have their greatest, and the others
 * need none. That side is one of which nothing is stated, or else the one with fewer places: so with
 * every greatest number 1, this is the plain assignment. */
static berge_status find_bounds(const instance *in, answer *a, const berge_options *options,
                                bounds *b, berge_error *error)
{
  const uint8_t *side = NULL;
  berge_status status = require_counts(in->least, error);
  if (status == BERGE_OK) status = require_counts(in->greatest, error);
  if (status == BERGE_OK) status = assignment_sides(in, a, options, &side, error);
  if (status != BERGE_OK) return status;
  *b = (bounds){answer_allocate(a, in->nodes, sizeof *b->least),
                answer_allocate(a, in->nodes, sizeof *b->greatest), 0};
  if (!b->least || !b->greatest) return FAIL_NO_MEMORY(error);
  bool listed[2] = {false, false}, unlimited[2] = {false, false};
  uint64_t places[2] = {0, 0};
  for (berge_node v = 0; v < in->nodes; v++) {
    const int own = side_of(in, side, v);
    const bool is_listed =
        stated(in->least, v) != PARTNERS_UNSTATED || stated(in->greatest, v) != PARTNERS_UNSTATED;
    b->greatest[v] = is_listed ? as_count(stated(in->greatest, v)) : 1;
    listed[own] |= is_listed;
    unlimited[own] |= b->greatest[v] == BERGE_NONE;
    places[own] += b->greatest[v];
  }
  const int full = listed[0] != listed[1] ? listed[0] : places[1] < places[0];
  for (berge_node v = 0; v < in->nodes; v++) {
    if (stated(in->least, v) != PARTNERS_UNSTATED) {
      b->least[v] = as_count(stated(in->least, v));
    } else if (side_of(in, side, v) == full && !unlimited[full]) {
      b->least[v] = b->greatest[v];
      b->filled++;
    }
  }
  return BERGE_OK;
}

/* The library's form of the question. */
typedef struct posed {
  bounds b;
  const berge_graph *graph;
  berge_graph *own_graph; /* of a matrix; the caller frees it */
  unsigned flags;
} posed;

static berge_status list_cells(const instance *in, const berge_options *options,
                               berge_graph **graph, berge_error *error)
{
  answer memory = {0};
  berge_node *source = answer_allocate(&memory, in->edges, sizeof *source);
  berge_node *target = answer_allocate(&memory, in->edges, sizeof *target);
  for (berge_edge i = 0, e = 0; source && target && i < in->rows; i++) {
    for (berge_node j = 0; j < in->columns; j++, e++) {
      source[e] = i;
      target[e] = in->rows + j;
    }
  }
  const berge_status status = source && target
                                  ? berge_graph_from_edges(BERGE_UNDIRECTED, in->nodes, in->edges,
                                                           source, target, options, graph, error)
                                  : FAIL_NO_MEMORY(error);
  answer_clear(&memory);
  return status;
}

static berge_status pose(const question *q, answer *a, const berge_options *options, posed *p,
                         berge_error *error)
{
  *p = (posed){.flags = q->option[MAXIMIZE].given ? BERGE_MAXIMIZE : BERGE_MINIMIZE};
  berge_status status = find_bounds(&q->in, a, options, &p->b, error);
  if (status == BERGE_OK && !q->in.graph)
    status = list_cells(&q->in, options, &p->own_graph, error);
  p->graph = q->in.graph ? q->in.graph : p->own_graph;
  return status;
}

berge_status solve_with_capacities(const question *q, answer *a, const berge_options *options,
                                   berge_error *error)
{
  posed p;
  berge_capacitated_assignment_result *result = NULL;
  berge_status status = pose(q, a, options, &p, error);
  if (status == BERGE_OK)
    status = berge_capacitated_assignment(p.graph, p.b.least, p.b.greatest, q->in.weight, p.flags,
                                          options, &result, error);
  berge_free(p.own_graph);
  if (status != BERGE_OK) return status;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->result = result;
  a->unrounded = witness != NULL;
  a->status = result->feasible ? OPTIMAL : INFEASIBLE;
  a->exact = result->exact;
  if (!result->feasible) {
    answer_set(a, VIOLATOR, result->violator, result->violator_size);
    return BERGE_OK;
  }
  answer_set_proved(a, &(berge_proved_value){.value = result->value,
                                             .error_bound = result->error_bound,
                                             .exact = result->exact});
  answer_set(a, MATCHED, result->edges, result->size);
  answer_set(a, POTENTIAL, result->potential, q->in.nodes);
  answer_set(a, PARTNERS, result->partners, q->in.nodes);
  if (witness && !answer_set_unrounded(a, POTENTIAL, witness->by_node))
    return FAIL_NO_MEMORY(error);
  return BERGE_OK;
}

static berge_status check_optimal(const question *q, answer *a, const posed *p,
                                  const berge_options *options, berge_error *error)
{
  const column *matched = &a->field[MATCHED], *potential = &a->field[POTENTIAL];
  berge_proved_value proved;
  const berge_status status =
      a->unrounded
          ? berge_check_unrounded_capacitated_assignment(
                p->graph, p->b.least, p->b.greatest, q->in.weight, p->flags, matched->values,
                matched->count, potential->unrounded, options, &proved, error)
          : berge_check_capacitated_assignment(p->graph, p->b.least, p->b.greatest, q->in.weight,
                                               p->flags, matched->values, matched->count,
                                               potential->values, options, &proved, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  return status;
}

berge_status check_with_capacities(const question *q, answer *a, const berge_options *options,
                                   berge_error *error)
{
  const column *violator = &a->field[VIOLATOR];
  posed p;
  berge_status status = pose(q, a, options, &p, error);
  if (status == BERGE_OK)
    status = a->status == OPTIMAL
                 ? check_optimal(q, a, &p, options, error)
                 : berge_check_no_capacitated_assignment(p.graph, p.b.least, p.b.greatest,
                                                         q->in.weight, p.flags, violator->values,
                                                         violator->count, options, error);
  berge_free(p.own_graph);
  return status;
}

/* `count` is zero, and has room for each node. */
static void describe_shortage(const instance *in, const column *violator, const bounds *b,
                              uint32_t *count, bool *inside, report *r)
{
  uint64_t need = 0, served = 0;
  for (size_t i = 0; i < violator->count; i++) {
    const berge_node v = ((const berge_node *)violator->values)[i];
    inside[v] = true;
    need += b->least[v];
  }
  for (berge_edge e = 0; e < in->edges; e++) {
    if (is_removed(in->weight, e)) continue;
    count[instance_source(in, e)] += inside[instance_target(in, e)];
    count[instance_target(in, e)] += inside[instance_source(in, e)];
  }
  for (berge_node v = 0; v < in->nodes; v++)
    served += inside[v] || count[v] < b->greatest[v] ? count[v] : b->greatest[v];
  say(r, "Short", "the need is %s, and the neighbours can serve %" PRIu64 " (totals not checked)",
      count_phrase(need, "partner").text, served);
}

static void describe_alone(const question *q, const column *matched, uint32_t *alone, bool *paired,
                           report *r)
{
  const instance *in = &q->in;
  for (size_t i = 0; i < matched->count; i++) {
    const berge_edge e = ((const berge_edge *)matched->values)[i];
    paired[instance_source(in, e)] = paired[instance_target(in, e)] = true;
  }
  size_t count = 0;
  for (berge_node v = 0; v < in->nodes; v++)
    if (!paired[v]) alone[count++] = v;
  if (count > 0)
    say(r, "Alone", "%s without a partner: %s", count_phrase(count, "node").text,
        nodes_phrase(q, alone, count, ", ").text);
}

void describe_with_capacities(const question *q, const answer *a, report *r)
{
  const column *violator = &a->field[VIOLATOR], *matched = &a->field[MATCHED];
  if (a->status == INFEASIBLE) {
    say(r, "Answer", "no assignment keeps within the capacities");
    say(r, "Proof", "a violator, %s that cannot get enough partners: %s",
        count_phrase(violator->count, "node").text,
        nodes_phrase(q, violator->values, violator->count, ", ").text);
  } else {
    say(r, "Answer", "an assignment of %s weight %s within the capacities: %s",
        q->option[MAXIMIZE].given ? "greatest" : "least", decimal_phrase(a->value).text,
        count_phrase(matched->count, "pair").text);
    say(r, "Proof", "potentials under which no pair and no node gains by a change");
  }
  answer memory = {0};
  berge_error error;
  bounds b;
  uint32_t *words = answer_allocate(&memory, q->in.nodes, sizeof *words);
  bool *flags = answer_allocate(&memory, q->in.nodes, sizeof *flags);
  if (words && flags && find_bounds(&q->in, &memory, NULL, &b, &error) == BERGE_OK) {
    if (a->status == INFEASIBLE) describe_shortage(&q->in, violator, &b, words, flags, r);
    if (a->status == OPTIMAL) describe_alone(q, matched, words, flags, r);
    if (b.filled > 0)
      say(r, "Note",
          "%s with no stated least number must have the greatest, which is 1 unless stated",
          count_phrase(b.filled, "node").text);
  }
  answer_clear(&memory);
}

void mark_capacities(const answer *a, marks *m)
{
  if (a->status == OPTIMAL) return;
  m->fill_legend[FILL_ORANGE] = "node of the violator";
  m->fill_legend[FILL_BLUE] = "one of its neighbours, which can serve too few";
  m->pen_legend[PEN_WITNESS] = "edge of the violator";
}
