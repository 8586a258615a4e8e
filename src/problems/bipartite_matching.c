#include "problems/descriptor.h"

#include <berge/bipartite.h>

/* Options, statuses and fields. */
enum {
  SIDES
};
enum {
  OPTIMAL
};
enum {
  MATCHED,
  SIDE,
  COVER,
  MATE,
  VIOLATOR
};

/* Replaces the solver's refusal of a graph without sides by one that shows an odd cycle. */
static berge_status refuse(const question *q, const berge_options *options, berge_error *error)
{
  berge_bipartite_result *result = NULL;
  berge_status status = berge_bipartite(q->in.graph, options, &result, error);
  if (status != BERGE_OK) return status;
  if (!result->bipartite)
    berge_describe(error, BERGE_INVALID, BERGE_NONE, BERGE_NONE,
                   "not bipartite (try berge matching): an odd cycle of %s: %s",
                   count_phrase(result->cycle_length, "edge").text,
                   nodes_phrase(q, result->cycle_nodes, result->cycle_length, " -- ").text);
  berge_free(result);
  return BERGE_INVALID;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_bipartite_matching_result *result = NULL;
  berge_status status = berge_bipartite_matching(q->in.graph, q->in.side, options, &result, error);
  if (status == BERGE_INVALID) return refuse(q, options, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  a->status = OPTIMAL;
  answer_set_count(a, result->size);
  answer_set(a, MATCHED, result->edges, result->size);
  answer_set(a, SIDE, result->side, q->in.nodes);
  answer_set(a, COVER, result->cover, q->in.nodes);
  answer_set(a, MATE, result->mate, q->in.nodes);

  uint8_t *in_violator = answer_allocate(a, q->in.nodes, sizeof *in_violator);
  if (!in_violator) return FAIL_NO_MEMORY(error);
  for (size_t s = 0; s < 2; s++)
    for (uint32_t i = 0; i < result->violator_size[s]; i++) in_violator[result->violator[s][i]] = 1;
  answer_set(a, VIOLATOR, in_violator, q->in.nodes);
  return BERGE_OK;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const column *matched = &a->field[MATCHED];
  const uint8_t *side = a->field[SIDE].values;
  for (berge_node v = 0; q->in.side && v < q->in.nodes; v++)
    if (side[v] != q->in.side[v])
      return FAIL_AT(error, BERGE_REJECTED, v, BERGE_NONE, "a node is not on the input's side");
  answer_set_count(a, matched->count);
  return berge_check_bipartite_matching(q->in.graph, side, matched->values, matched->count,
                                        a->field[COVER].values, options, error);
}

/* Names the first nodes of the side's Hall violator, if it has one. */
static void describe_side(const question *q, const answer *a, uint8_t s, report *r)
{
  const uint8_t *side = a->field[SIDE].values;
  const uint32_t *cover = a->field[COVER].values;
  berge_node named[64] = {0}; /* more than a phrase has room for */
  size_t nodes = 0, outside = 0, room = sizeof named / sizeof *named;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    nodes += side[v] == s;
    if (side[v] != s || cover[v] != 0) continue;
    if (outside < room) named[outside] = v;
    outside++;
  }
  const char *heading = s == 0 ? "Side 0" : "Side 1";
  size_t unmatched = nodes - a->field[MATCHED].count;
  if (unmatched == 0)
    say(r, heading, "%s, none unmatched", count_phrase(nodes, "node").text);
  else
    say(r, heading, "%s, %zu unmatched; a Hall violator of %s has only %s: %s",
        count_phrase(nodes, "node").text, unmatched, count_phrase(outside, "node").text,
        count_phrase(outside - unmatched, "neighbour").text,
        nodes_phrase(q, named, outside < room ? outside : room, ", ").text);
}

static void describe(const question *q, const answer *a, report *r)
{
  size_t size = a->field[MATCHED].count;
  say(r, "Answer", "a maximum matching of %s", count_phrase(size, "edge").text);
  say(r, "Proof", "a vertex cover of %s, which meets every edge", count_phrase(size, "node").text);
  describe_side(q, a, 0, r);
  describe_side(q, a, 1, r);
}

static void mark(const question *q, const answer *a, marks *m)
{
  const uint32_t *cover = a->field[COVER].values;
  const berge_edge *matched = a->field[MATCHED].values;
  mark_edges(m, &a->field[MATCHED], PEN_ANSWER, "matched edge");
  for (berge_node v = 0; v < q->in.nodes; v++) m->fill[v] = FILL_ABSENT;
  for (size_t i = 0; i < a->field[MATCHED].count; i++) {
    berge_node u = instance_source(&q->in, matched[i]), v = instance_target(&q->in, matched[i]);
    m->fill[u] = cover[u] ? FILL_ORANGE : FILL_PLAIN;
    m->fill[v] = cover[v] ? FILL_ORANGE : FILL_PLAIN;
  }
  m->fill_legend[FILL_ABSENT] = "unmatched node";
  m->fill_legend[FILL_ORANGE] = "node of the vertex cover, which meets every edge";
}

const problem bipartite_matching_problem = {
    .name = "bipartite-matching",
    .summary = "a maximum matching between two sides, with a minimum vertex cover",
    .help = "Pairs as many nodes as possible in a bipartite graph: one with two sides, such as "
            "applicants and jobs, and edges only between the sides. The value is the number of "
            "pairs. The witness is a vertex cover, a set of nodes that touches every edge, with "
            "just as many nodes. If a side is not matched in full, its nodes outside the cover "
            "show why: together they have too few neighbours, and are called a Hall violator. A "
            "matrix is taken as rows against columns. A graph that is not bipartite is refused, "
            "with a cycle of odd length as the reason.",
    .examples = {{"applications.csv --sides columns -o offers.csv",
                  "match the first column against the second"},
                 {"matrix.mtx", "the structural rank of a matrix"}},
    .wanted = READ_SIDES,
    .options =
        {[SIDES] = {"sides", OPTION_SIDES,
                    .help = "take the two end columns as the sides, even where they share names"}},
    .reads = GRAPH_NEIGHBORS,
    .statuses = {[OPTIMAL] = "optimal"},
    .fields =
        {
            [MATCHED] = {"matched", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                         .help = "an edge of the matching"},
            [SIDE] = {"side", PER_NODE, TYPE_BYTE, IN_CERTIFICATE,
                      .help = "the node's side, 0 or 1"},
            [COVER] = {"cover", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                       .help = "1 for a node of the vertex cover, else 0"},
            [MATE] = {"mate", PER_NODE, TYPE_NODE, 0, .help = "the node's partner"},
            [VIOLATOR] = {"violator", PER_NODE, TYPE_BYTE, 0,
                          .help = "1 for a node of its side's Hall violator, else 0"},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
