#include "problems/descriptor.h"

#include <berge/stable_matching.h>
#include <stdio.h>
#include <stdlib.h>

/* Options, statuses and fields. */
enum {
  SWAP
};
enum {
  STABLE
};
enum {
  MATCHED,
  PROPOSAL,
  REJECTION
};

static unsigned flags_of(const question *q)
{
  return q->option[SWAP].given ? BERGE_TARGETS_PROPOSE : 0;
}

static uint32_t capacity_of(const instance *in, berge_node v)
{
  const int64_t stated = in->greatest ? in->greatest->units[v] : PARTNERS_UNSTATED;
  return stated == PARTNERS_UNSTATED ? 1 : stated < BERGE_NONE ? (uint32_t)stated : BERGE_NONE;
}

/* Leaves *capacity NULL if none are given. */
static berge_status list_capacities(const instance *in, answer *a, const uint32_t **capacity,
                                    berge_error *error)
{
  for (berge_node v = 0; in->least && v < in->nodes; v++)
    if (in->least->units[v] > 0)
      return FAIL_AT(error, BERGE_INVALID, v, BERGE_NONE,
                     "a stable matching cannot promise a least number of partners; give only the "
                     "greatest");
  if (!in->greatest) return BERGE_OK;
  uint32_t *listed = answer_allocate(a, in->nodes, sizeof *listed);
  if (!listed) return FAIL_NO_MEMORY(error);
  for (berge_node v = 0; v < in->nodes; v++) listed[v] = capacity_of(in, v);
  *capacity = listed;
  return BERGE_OK;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const uint32_t *capacity = NULL;
  berge_stable_matching_result *result = NULL;
  berge_status status = list_capacities(&q->in, a, &capacity, error);
  if (status == BERGE_OK)
    status = berge_stable_matching(q->in.graph, q->in.rank[0], q->in.rank[1], capacity, flags_of(q),
                                   options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  a->status = STABLE;
  answer_set_count(a, result->size);
  answer_set(a, MATCHED, result->edges, result->size);
  answer_set(a, PROPOSAL, result->proposal, result->steps);
  answer_set(a, REJECTION, result->rejection, result->steps);
  return BERGE_OK;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const column *matched = &a->field[MATCHED], *proposal = &a->field[PROPOSAL];
  const uint32_t *capacity = NULL;
  berge_status status = list_capacities(&q->in, a, &capacity, error);
  if (status == BERGE_OK)
    status =
        berge_check_stable_matching(q->in.graph, q->in.rank[0], q->in.rank[1], capacity,
                                    flags_of(q), matched->values, matched->count, proposal->values,
                                    a->field[REJECTION].values, proposal->count, options, error);
  if (status == BERGE_OK) answer_set_count(a, matched->count);
  return status;
}

/* What is known of a node. */
enum {
  ON_SECOND_SIDE = 1,
  HAS_PARTNER = 2
};

static void classify_nodes(const instance *in, const column *matched, uint8_t *kind)
{
  for (berge_node v = 0; v < in->nodes; v++) kind[v] = in->side ? in->side[v] : 0;
  for (berge_edge e = 0; !in->side && e < in->edges; e++)
    kind[instance_target(in, e)] = ON_SECOND_SIDE;
  for (size_t i = 0; i < matched->count; i++) {
    const berge_edge e = ((const berge_edge *)matched->values)[i];
    kind[instance_source(in, e)] |= HAS_PARTNER;
    kind[instance_target(in, e)] |= HAS_PARTNER;
  }
}

static void describe_side(const question *q, const uint8_t *kind, uint8_t side, report *r)
{
  berge_node alone[64] = {0}, first = BERGE_NONE; /* more than a phrase has room for */
  size_t nodes = 0, count = 0, room = sizeof alone / sizeof *alone;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    if ((kind[v] & ON_SECOND_SIDE) != side) continue;
    if (nodes++ == 0) first = v;
    if (!(kind[v] & HAS_PARTNER) && count++ < room) alone[count - 1] = v;
  }
  if (nodes == 0) return;
  say(r, side == 0 ? "First" : "Second", "%s, such as %s; %s without a partner%s%s",
      count_phrase(nodes, "node").text, node_phrase(q, first).text,
      count == 0 ? "none" : decimal_phrase(berge_decimal_make((int64_t)count, 0)).text,
      count == 0 ? "" : ": ", nodes_phrase(q, alone, count < room ? count : room, ", ").text);
}

static void describe(const question *q, const answer *a, report *r)
{
  const column *rejection = &a->field[REJECTION];
  size_t rejections = 0;
  for (size_t t = 0; t < rejection->count; t++)
    rejections += ((const berge_edge *)rejection->values)[t] != BERGE_NONE;
  say(r, "Answer", "a stable matching of %s, the best for the %s side",
      count_phrase(a->field[MATCHED].count, "pair").text,
      q->option[SWAP].given ? "second" : "first");
  say(r, "Proof", "%s and %s; no stable matching has a rejected pair",
      count_phrase(rejection->count, "proposal").text, count_phrase(rejections, "rejection").text);
  uint8_t *kind = malloc((size_t)q->in.nodes + 1);
  if (!kind) return;
  classify_nodes(&q->in, &a->field[MATCHED], kind);
  describe_side(q, kind, 0, r);
  describe_side(q, kind, ON_SECOND_SIDE, r);
  free(kind);
}

static phrase rank_note(const question *q, const answer *a, uint32_t e)
{
  (void)a;
  char text[2 * sizeof(phrase)];
  snprintf(text, sizeof text, "%s:%s", number_phrase(q->in.rank[0], e).text,
           number_phrase(q->in.rank[1], e).text);
  return text_phrase(text);
}

static phrase capacity_note(const question *q, const answer *a, uint32_t v)
{
  (void)a;
  return capacity_of(&q->in, v) == 1 ? text_phrase("") : number_phrase(q->in.greatest, v);
}

static void mark(const question *q, const answer *a, marks *m)
{
  mark_edges(m, &a->field[REJECTION], PEN_WITNESS, "rejected, and so in no stable matching");
  mark_edges(m, &a->field[MATCHED], PEN_ANSWER, "matched pair");
  classify_nodes(&q->in, &a->field[MATCHED], m->fill);
  for (berge_node v = 0; v < q->in.nodes; v++) {
    const bool proposes = (m->fill[v] & ON_SECOND_SIDE) == q->option[SWAP].given;
    m->fill[v] = !(m->fill[v] & HAS_PARTNER) ? FILL_ABSENT : proposes ? FILL_BLUE : FILL_ORANGE;
  }
  m->fill_legend[FILL_BLUE] = "proposer";
  m->fill_legend[FILL_ORANGE] = "receiver";
  m->fill_legend[FILL_ABSENT] = "without a partner";
  if (q->in.rank[0]) {
    m->edge_note = rank_note;
    m->edge_note_legend = "the ranks from the first side and from the second";
  }
  if (q->in.greatest) {
    m->node_note = capacity_note;
    m->node_note_legend = "capacity, unless it is 1";
  }
  m->excerpt = BIT(PEN_ANSWER);
}

const problem stable_matching_problem = {
    .name = "stable-matching",
    .summary = "pairs that no two would leave for each other, from lists of preferences",
    .help = "Pairs two sides that rank each other, such as students and schools, so that no two "
            "would both leave their partners for each other. Of all such stable matchings it finds "
            "the best for the first side, which is said to propose. The value is the number of "
            "pairs. FILE has a row for each person of both sides, with a name and then choices, "
            "best first; or a row for each pair, with two names and the rank that each gives the "
            "other. Only two who list each other can be paired. Of equal ranks, the pair that "
            "comes first in the file wins. Each person takes one partner, unless it has a "
            "capacity. The witness is the list of proposals and rejections in the algorithm of "
            "deferred acceptance: no stable matching has a pair that it rejects.",
    .examples = {{"preferences.csv -o pairs.csv", "both sides in one sheet"},
                 {"students.csv --receivers schools.csv --capacities seats.csv",
                  "a file for each side, and one of capacities"},
                 {"pairs.csv --ranks wish,priority --swap",
                  "a row for each pair; the second side proposes"}},
    .wanted = READ_RANKS | READ_PARTNERS | READ_SIDES,
    .reads = GRAPH_EDGE_LIST,
    .options = {[SWAP] = {"swap", OPTION_FLAG, .help = "let the second side propose"}},
    .statuses = {[STABLE] = "stable"},
    .fields = {[MATCHED] = {"matched", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                            .help = "a pair of the matching"},
               [PROPOSAL] = {"proposal", LIST, TYPE_EDGE, IN_CERTIFICATE,
                             .help = "the pair that is proposed in the next step"},
               [REJECTION] = {"rejection", LIST, TYPE_EDGE, IN_CERTIFICATE | SAME_LINE,
                              .help = "the pair that is then rejected, if any"}},
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
