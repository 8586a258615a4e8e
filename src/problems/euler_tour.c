#include "problems/cycle_field.h"

#include <berge/euler_tour.h>
#include <string.h>

/* Options, statuses and fields. */
enum {
  SOURCE
};
enum {
  TOUR,
  TRAIL,
  NONE
};
enum {
  STEP,
  UNBALANCED,
  SIDE
};

enum {
  MOST_NAMED = 64 /* more than a phrase has room for */
};

static berge_node tail_of(const question *q, uint32_t dart)
{
  return dart % 2 == 0 ? instance_source(&q->in, dart / 2) : instance_target(&q->in, dart / 2);
}

static berge_node head_of(const question *q, uint32_t dart)
{
  return tail_of(q, dart ^ 1);
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_euler_tour_result *r = NULL;
  berge_status status = berge_euler_tour(q->in.graph, q->option[SOURCE].node, options, &r, error);
  if (status != BERGE_OK) return status;
  a->result = r;
  if (!r->exists) {
    a->status = NONE;
    answer_set(a, UNBALANCED, r->is_unbalanced, q->in.nodes);
    answer_set(a, SIDE, r->side, q->in.nodes);
    return BERGE_OK;
  }
  a->status = r->closed ? TOUR : TRAIL;
  const cycle_lists trail = {r->path_nodes, r->path, r->path_length};
  return cycle_field_set(q, a, STEP, trail) ? BERGE_OK : FAIL_NO_MEMORY(error);
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const berge_node start = q->option[SOURCE].node;
  if (a->status == NONE)
    return berge_check_no_euler_tour(q->in.graph, start, a->field[UNBALANCED].values,
                                     a->field[SIDE].values, options, error);
  const uint32_t *darts = a->field[STEP].values;
  const size_t length = a->field[STEP].count;
  berge_node *nodes = answer_allocate(a, length + 1, sizeof *nodes);
  berge_edge *edges = answer_allocate(a, length, sizeof *edges);
  if (!nodes || !edges) return FAIL_NO_MEMORY(error);
  nodes[0] = start;
  for (size_t i = 0; i < length; i++) {
    if (darts[i] == BERGE_NONE) return FAIL(error, BERGE_REJECTED, "step %zu is no edge", i + 1);
    if (i == 0) nodes[0] = tail_of(q, darts[0]);
    nodes[i + 1] = head_of(q, darts[i]);
    edges[i] = darts[i] / 2;
  }
  return berge_check_euler_tour(q->in.graph, start, a->status == TOUR, nodes, edges, length,
                                options, error);
}

static void describe_trail(const question *q, const answer *a, report *r)
{
  const uint32_t *darts = a->field[STEP].values;
  const size_t length = a->field[STEP].count;
  if (length == 0) {
    say(r, "Answer", "the empty Euler tour");
    say(r, "Proof", "the graph has no edges");
    return;
  }
  berge_node nodes[MOST_NAMED] = {tail_of(q, darts[0])};
  size_t named = 1;
  for (; named <= length && named < MOST_NAMED; named++)
    nodes[named] = head_of(q, darts[named - 1]);
  const phrase edges = count_phrase(length, "edge"), first = node_phrase(q, nodes[0]);
  if (a->status == TOUR)
    say(r, "Answer", "an Euler tour of %s, from %s and back", edges.text, first.text);
  else
    say(r, "Answer", "an Euler trail of %s, from %s to %s; there is no tour", edges.text,
        first.text, node_phrase(q, head_of(q, darts[length - 1])).text);
  say(r, "Proof", "it takes each edge once: %s",
      nodes_phrase(q, nodes, named, question_is_directed(q) ? " -> " : " -- ").text);
}

static bool has_two_sides(const answer *a)
{
  return memchr(a->field[SIDE].values, 1, a->field[SIDE].count) != NULL;
}

static void describe_degrees(const question *q, const answer *a, report *r)
{
  const uint8_t *is_unbalanced = a->field[UNBALANCED].values;
  const bool directed = question_is_directed(q);
  berge_node nodes[MOST_NAMED] = {0};
  size_t count = 0;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    if (count < MOST_NAMED) nodes[count] = v;
    count += is_unbalanced[v];
  }
  say(r, "Proof", "%zu nodes have %s, which the two ends of %s trail cannot make up for: %s", count,
      directed ? "not as many edges out as in" : "an odd degree",
      q->option[SOURCE].node == BERGE_NONE ? "a" : "such a",
      nodes_phrase(q, nodes, count < MOST_NAMED ? count : MOST_NAMED, ", ").text);
  if (directed) say(r, "Note", "each edge is taken in its own direction only");
}

/* With two sides, the witness has an edge on side 1, and an edge or the start on side 0. */
static void describe_sides(const question *q, const answer *a, report *r)
{
  const uint8_t *side = a->field[SIDE].values;
  berge_node on[2] = {q->option[SOURCE].node, BERGE_NONE};
  if (on[0] != BERGE_NONE && side[on[0]] != 0) on[0] = BERGE_NONE;
  for (berge_edge e = 0; on[0] == BERGE_NONE || on[1] == BERGE_NONE; e++) {
    const berge_node v = instance_source(&q->in, e);
    if (on[side[v]] == BERGE_NONE) on[side[v]] = v;
  }
  say(r, "Proof", "it would have to visit both %s and %s, which are not connected",
      node_phrase(q, on[0]).text, node_phrase(q, on[1]).text);
}

static void describe(const question *q, const answer *a, report *r)
{
  if (a->status != NONE) {
    describe_trail(q, a, r);
    return;
  }
  const berge_node start = q->option[SOURCE].node;
  if (start == BERGE_NONE)
    say(r, "Answer", "there is no Euler tour or trail");
  else
    say(r, "Answer", "there is no Euler tour or trail from %s", node_phrase(q, start).text);
  (has_two_sides(a) ? describe_sides : describe_degrees)(q, a, r);
}

/* Only a small graph is drawn, so a search for each edge is no burden. */
static phrase note_step(const question *q, const answer *a, uint32_t e)
{
  (void)q;
  const uint32_t *darts = a->field[STEP].values;
  uint64_t i = 0;
  while (darts[i] / 2 != e) i++;
  return decimal_phrase((berge_decimal){.low = i + 1});
}

static void mark_obstacle(const question *q, const answer *a, marks *m)
{
  const bool two_sides = has_two_sides(a);
  const uint8_t *marked = a->field[two_sides ? SIDE : UNBALANCED].values;
  if (q->option[SOURCE].node != BERGE_NONE) m->fill[q->option[SOURCE].node] = FILL_DARK;
  for (berge_node v = 0; v < q->in.nodes; v++)
    if (marked[v]) m->fill[v] = FILL_ORANGE;
  m->fill_legend[FILL_DARK] = "start";
  if (two_sides)
    m->fill_legend[FILL_ORANGE] = "node that is not connected to the others";
  else
    m->fill_legend[FILL_ORANGE] =
        question_is_directed(q) ? "node with not as many edges out as in" : "node of odd degree";
}

static void mark(const question *q, const answer *a, marks *m)
{
  if (a->status == NONE) {
    mark_obstacle(q, a, m);
    return;
  }
  const uint32_t *darts = a->field[STEP].values;
  if (q->in.edges == 0) return;
  memset(m->pen, PEN_ANSWER, q->in.edges);
  m->fill[head_of(q, darts[q->in.edges - 1])] = FILL_BLUE;
  m->fill[tail_of(q, darts[0])] = FILL_DARK;
  m->fill_legend[FILL_BLUE] = "end";
  m->fill_legend[FILL_DARK] = a->status == TOUR ? "start and end" : "start";
  m->edge_note = note_step;
  m->edge_note_legend = "step";
}

const problem euler_tour_problem = {
    .name = "euler-tour",
    .summary = "a tour or a trail that takes every edge once",
    .help =
        "Finds a walk that takes every edge exactly once: a tour, which ends where it began, or "
        "if there is none, an open trail. Nodes without edges do not matter. If neither exists, "
        "the witness is the nodes whose degrees forbid it, or two sides that no edge joins.",
    .examples = {{"streets.txt --undirected -o route.csv",
                  "save the edges in the order of the tour"},
                 {"overlaps.txt --source ACG", "follow the arcs from the node ACG"}},
    .wanted = READ_DIRECTION,
    .options = {[SOURCE] = {"source", OPTION_NODE,
                            .help = "the node at which the tour or trail must begin"}},
    .statuses = {[TOUR] = "tour", [TRAIL] = "trail", [NONE] = "none"},
    .fields =
        {
            [STEP] = {"step", LIST, TYPE_DART, IN_CERTIFICATE | IN_TABLE,
                      "the next edge, in the direction in which it is taken",
                      .statuses = BIT(TOUR) | BIT(TRAIL)},
            [UNBALANCED] = {"unbalanced", PER_NODE, TYPE_BYTE, IN_CERTIFICATE | IN_TABLE,
                            "1 if the node's degree is odd; if directed, if it has not as many "
                            "edges out as in",
                            .statuses = BIT(NONE)},
            [SIDE] =
                {"side", PER_NODE, TYPE_BYTE, IN_CERTIFICATE | IN_TABLE,
                 "which of two unconnected sides the node is on; 0 if the degrees are at fault",
                 .statuses = BIT(NONE)},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
