#include "problems/assignment.h"

#include "problems/matched_edges.h"
#include "problems/present_edges.h"

#include <berge/assignment.h>
#include <berge/containers.h>

/* Puts the sources on side 0, the targets on side 1, and the other nodes with the more numerous.
 * Returns false if a node is both. */
static bool split_by_ends(const instance *in, uint8_t *side)
{
  enum {
    SOURCE = 1,
    TARGET = 2
  };
  size_t count[(SOURCE | TARGET) + 1] = {0};
  for (berge_edge e = 0; e < in->edges; e++) {
    side[instance_source(in, e)] |= SOURCE;
    side[instance_target(in, e)] |= TARGET;
  }
  for (berge_node v = 0; v < in->nodes; v++) count[side[v]]++;
  for (berge_node v = 0; v < in->nodes; v++)
    side[v] = side[v] == TARGET || (side[v] == 0 && count[TARGET] >= count[SOURCE]);
  return count[SOURCE | TARGET] == 0;
}

/* Puts the smaller colour class of each component on side 0. In `classes`, item 2v stands for the
 * colour of v and item 2v + 1 for the other. */
static berge_status colour(const instance *in, berge_union_find *classes, uint32_t *size,
                           uint8_t *side, berge_error *error)
{
  for (berge_edge e = 0; e < in->edges; e++) {
    berge_node u = instance_source(in, e), v = instance_target(in, e);
    if (berge_union_find_root(classes, 2 * u) == berge_union_find_root(classes, 2 * v))
      return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, e,
                     "the graph is not bipartite: an edge closes an odd cycle; if the two columns "
                     "name different things, give --sides columns");
    berge_union_find_unite(classes, 2 * u, 2 * v + 1);
    berge_union_find_unite(classes, 2 * u + 1, 2 * v);
  }
  for (berge_node v = 0; v < in->nodes; v++) size[berge_union_find_root(classes, 2 * v)]++;
  for (berge_node v = 0; v < in->nodes; v++) {
    uint32_t own = berge_union_find_root(classes, 2 * v);
    uint32_t other = berge_union_find_root(classes, 2 * v + 1);
    side[v] = size[own] != size[other] ? size[own] > size[other] : own > other;
  }
  return BERGE_OK;
}

/* The sides are part of the question, so they follow from the input and never from an answer. */
berge_status assignment_sides(const instance *in, answer *a, const berge_options *options,
                              const uint8_t **sides, berge_error *error)
{
  *sides = in->side;
  if (in->side || !in->graph) return BERGE_OK;
  uint8_t *side = answer_allocate(a, in->nodes, sizeof *side);
  if (!side) return FAIL_NO_MEMORY(error);
  *sides = side;
  if (split_by_ends(in, side)) return BERGE_OK;

  uint32_t *size = answer_allocate(a, 2 * (size_t)in->nodes, sizeof *size);
  if (!size) return FAIL_NO_MEMORY(error);
  berge_union_find *classes = NULL;
  berge_status status = berge_union_find_new(2 * in->nodes, options, &classes, error);
  if (status == BERGE_OK) status = colour(in, classes, size, side, error);
  berge_free(classes);
  return status;
}

static unsigned flags_of(const question *q)
{
  return q->option[MAXIMIZE].given ? BERGE_ASSIGNMENT_MAXIMIZE : 0U;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  if (has_capacities(in)) return solve_with_capacities(q, a, options, error);
  const uint8_t *side = NULL;
  berge_assignment_result *result = NULL;
  berge_status status = assignment_sides(in, a, options, &side, error);
  if (status != BERGE_OK) return status;
  status = in->graph
               ? berge_assignment(in->graph, side, in->weight, flags_of(q), options, &result, error)
               : berge_dense_assignment(in->rows, in->columns, in->weight, flags_of(q), options,
                                        &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->unrounded = witness != NULL;
  a->status = result->feasible ? OPTIMAL : INFEASIBLE;
  a->exact = result->exact;
  a->error_bound = result->error_bound;
  if (!result->feasible) {
    answer_set(a, VIOLATOR, result->violator, result->violator_size);
    return BERGE_OK;
  }
  answer_set_value(a, result->value);
  answer_set(a, MATCHED, result->edges, result->size);
  answer_set(a, POTENTIAL, result->potential, in->nodes);
  answer_set(a, MATE, result->mate, in->nodes);
  if (witness && !answer_set_unrounded(a, POTENTIAL, witness->by_node))
    return FAIL_NO_MEMORY(error);
  return BERGE_OK;
}

/* A set is the same however often it lists a node, and is shown with each node once. */
static berge_status drop_repeats(const instance *in, answer *a, berge_error *error)
{
  const column *violator = &a->field[VIOLATOR];
  const berge_node *listed = violator->values;
  bool *seen = answer_allocate(a, in->nodes, sizeof *seen);
  berge_node *distinct = answer_allocate(a, violator->count, sizeof *distinct);
  if (!seen || !distinct) return FAIL_NO_MEMORY(error);
  size_t count = 0;
  for (size_t i = 0; i < violator->count; i++) {
    berge_node v = listed[i];
    if (v == BERGE_NONE || !seen[v]) distinct[count++] = v;
    if (v != BERGE_NONE) seen[v] = true;
  }
  answer_set(a, VIOLATOR, distinct, count);
  return BERGE_OK;
}

static berge_status check_infeasible(const question *q, answer *a, const uint8_t *side,
                                     const berge_options *options, berge_error *error)
{
  const instance *in = &q->in;
  uint8_t *matrix_side = side ? NULL : answer_allocate(a, in->nodes, sizeof *matrix_side);
  if (!side && !matrix_side) return FAIL_NO_MEMORY(error);
  for (berge_node v = in->rows; !side && v < in->nodes; v++) matrix_side[v] = 1;
  berge_graph *present = NULL;
  berge_status status =
      present_edges(in, q->option[MAXIMIZE].given, false, a, options, &present, error);
  if (status != BERGE_OK) return status;
  if (!present && !in->graph)
    return FAIL(error, BERGE_REJECTED, "a full matrix always has an assignment");
  status = berge_check_no_assignment(present ? present : in->graph, side ? side : matrix_side,
                                     a->field[VIOLATOR].values, a->field[VIOLATOR].count, options,
                                     error);
  berge_free(present);
  return status;
}

static berge_status check_unrounded(const question *q, answer *a, const uint8_t *side,
                                    const berge_options *options, berge_error *error)
{
  const instance *in = &q->in;
  const column *matched = &a->field[MATCHED];
  const berge_numbers *potential = a->field[POTENTIAL].unrounded;
  berge_proved_value proved;
  berge_status status =
      in->graph
          ? berge_check_unrounded_assignment(in->graph, side, in->weight, flags_of(q),
                                             matched->values, matched->count, potential, options,
                                             &proved, error)
          : berge_check_unrounded_dense_assignment(in->rows, in->columns, in->weight, flags_of(q),
                                                   matched->values, matched->count, potential,
                                                   options, &proved, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  return status;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const instance *in = &q->in;
  const uint8_t *side = NULL;
  berge_status status = a->status == INFEASIBLE ? drop_repeats(in, a, error) : BERGE_OK;
  if (status == BERGE_OK && has_capacities(in)) return check_with_capacities(q, a, options, error);
  if (status == BERGE_OK) status = assignment_sides(in, a, options, &side, error);
  if (status != BERGE_OK) return status;
  if (a->status == INFEASIBLE) return check_infeasible(q, a, side, options, error);
  if (a->unrounded) return check_unrounded(q, a, side, options, error);

  const column *matched = &a->field[MATCHED];
  const int64_t *potential = a->field[POTENTIAL].values;
  status = in->graph
               ? berge_check_assignment(in->graph, side, in->weight, flags_of(q), matched->values,
                                        matched->count, potential, options, error)
               : berge_check_dense_assignment(in->rows, in->columns, in->weight, flags_of(q),
                                              matched->values, matched->count, potential, options,
                                              error);
  if (status != BERGE_OK) return status;
  a->error_bound = berge_numbers_error_bound(in->weight, matched->count);
  return set_matching_weight(in, a, matched, error);
}

static void describe(const question *q, const answer *a, report *r)
{
  if (has_capacities(&q->in)) {
    describe_with_capacities(q, a, r);
    return;
  }
  if (a->status == INFEASIBLE) {
    const column *violator = &a->field[VIOLATOR];
    say(r, "Answer", "no assignment covers the smaller side");
    say(r, "Proof", "a Hall violator, %s with fewer neighbours: %s",
        count_phrase(violator->count, "node").text,
        nodes_phrase(q, violator->values, violator->count, ", ").text);
    return;
  }
  size_t size = a->field[MATCHED].count;
  say(r, "Answer", "an assignment of %s weight %s: %s to %zu of the other %zu",
      q->option[MAXIMIZE].given ? "greatest" : "least", decimal_phrase(a->value).text,
      count_phrase(size, "node").text, size, q->in.nodes - size);
  say(r, "Proof", "potentials that bound every edge, and sum to that weight");
}

static phrase potential_note(const question *q, const answer *a, uint32_t v)
{
  return value_phrase(q, a, POTENTIAL, v);
}

static void mark_violator(const instance *in, const column *violator, marks *m)
{
  mark_nodes(m, violator, FILL_ORANGE, "node of the Hall violator");
  for (berge_edge e = 0; e < in->edges; e++) {
    berge_node u = instance_source(in, e), v = instance_target(in, e);
    if (is_removed(in->weight, e) || (m->fill[u] != FILL_ORANGE && m->fill[v] != FILL_ORANGE))
      continue;
    m->fill[m->fill[u] == FILL_ORANGE ? v : u] = FILL_BLUE;
    m->pen[e] = PEN_WITNESS;
  }
  m->fill_legend[FILL_BLUE] = "one of its neighbours, which are fewer";
  m->pen_legend[PEN_WITNESS] = "edge of the Hall violator";
  m->excerpt = BIT(PEN_WITNESS);
}

static void mark(const question *q, const answer *a, marks *m)
{
  if (a->status == INFEASIBLE) {
    mark_violator(&q->in, &a->field[VIOLATOR], m);
  } else {
    mark_matching(&q->in, &a->field[MATCHED], m);
    m->node_note = potential_note;
    m->node_note_legend = "potential";
    m->excerpt = BIT(PEN_ANSWER);
  }
  if (has_capacities(&q->in)) mark_capacities(a, m);
}

const problem assignment_problem = {
    .name = "assignment",
    .summary = "a partner for each node of the smaller side, at least cost",
    .help = "Gives each node of the smaller side, say each worker, a partner of its own on the "
            "other side, say a job, at the least total weight, which is the value. FILE is a "
            "bipartite graph or a cost matrix. The witness is a potential for each node: a price, "
            "such that no edge weighs less than the prices of its two ends. If there is no "
            "assignment, the witness is a Hall violator: nodes of the smaller side that together "
            "have fewer neighbours than their number. With --capacities, each node has a least and "
            "a greatest number of partners instead. A node that the table leaves out has at most "
            "one, and exactly one if the table names no node of its side.",
    .examples = {{"costs.csv -o pairs.csv", "assign the rows of a matrix to its columns"},
                 {"bids.csv --sides columns --maximize",
                  "assign the first column of an edge list to the second, for the greatest total"},
                 {"choices.csv --capacities places.csv",
                  "give each student a project, within its places"}},
    .wanted = READ_WEIGHTS | READ_SIDES | READ_DENSE | READ_WIDE | READ_PARTNERS,
    .options = {[MAXIMIZE] = {"maximize", OPTION_FLAG, .help = "seek the greatest weight"},
                [SIDES] = {"sides", OPTION_SIDES,
                           .help =
                               "the two columns of an edge list are the two sides, even where they "
                               "share names"}},
    .statuses = {[OPTIMAL] = "optimal", [INFEASIBLE] = "infeasible"},
    .fields =
        {
            [MATCHED] = {"matched", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                         "an edge of the assignment", .statuses = BIT(OPTIMAL)},
            [POTENTIAL] = {"potential", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE,
                           "the node's potential", .statuses = BIT(OPTIMAL), .grid = weight_grid},
            [VIOLATOR] = {"violator", LIST, TYPE_NODE, IN_CERTIFICATE | IN_TABLE,
                          "a node of the Hall violator", .statuses = BIT(INFEASIBLE)},
            [MATE] = {"mate", PER_NODE, TYPE_NODE, 0, "the node's partner",
                      .statuses = BIT(OPTIMAL)},
            [PARTNERS] = {"partners", PER_NODE, TYPE_LABEL, 0,
                          "with --capacities, how many partners the node has",
                          .statuses = BIT(OPTIMAL)},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
