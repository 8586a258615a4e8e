/* DIMACS (edge, col, sp, max, min, asn) and PACE, whose edge lines have no tag. */
#include "files/formats/formats.h"

#include <stdlib.h>

enum {
  MOST_FIELDS = 5
};

typedef enum problem {
  PLAIN,
  SHORTEST_PATHS,
  MAX_FLOW,
  MIN_COST,
  ASSIGNMENT
} problem;

typedef struct dialect {
  const char *word;
  const char *fields; /* of an edge line */
} dialect;

static const dialect dialects[] = {[PLAIN] = {"edge", "source target weight"},
                                   [SHORTEST_PATHS] = {"sp", "source target weight time"},
                                   [MAX_FLOW] = {"max", "source target capacity"},
                                   [MIN_COST] = {"min", "source target lower capacity cost"},
                                   [ASSIGNMENT] = {"asn", "source target weight"}};

/* An n line, kept until the file has shown that its node count is believable. */
typedef struct node_line {
  berge_node v;
  uint64_t line;
  size_t supply; /* where its text begins */
} node_line;

typedef struct dimacs {
  problem problem;
  uint64_t promised;
  size_t width; /* the fields of an edge line; 0 before the first */
  size_t field_of[EDGE_ROLES];
  VECTOR(node_line) node_lines;
  byte_vector supplies;
} dimacs;

static bool choose_fields(reader *r, dimacs *d, size_t width)
{
  span names[MOST_FIELDS], rest = span_of(dialects[d->problem].fields);
  for (size_t i = 0; i < MOST_FIELDS; i++) names[i] = span_next_word(&rest);
  d->width = width;
  field_list fields = {names, width, width > 2 ? width - 1 : NO_FIELD, "field"};
  if (d->problem == MAX_FLOW && reader_wants(r, READ_COSTS)) fields.usual = NO_FIELD;
  return choose_numbers(r, &fields, d->field_of);
}

static bool read_problem_line(reader *r, dimacs *d)
{
  input *in = &r->in;
  while (input_find_content(in, 'c') && (*in->at == '#' || *in->at == '%')) input_next_line(in);
  if (in->at == in->end || !input_ok(in))
    return REFUSE_FILE(in, "there is no problem line, such as \"p edge 5 7\"");
  if (lower_case(*in->at) != 'p') return EXPECTED(in, "a problem line, such as \"p edge 5 7\"");
  input_word(in);
  span word = input_word(in);
  if (span_among(word, "cnf wcnf hs htd ocr"))
    return REFUSE(in, "\"p %.*s\" is not a graph format that Berge reads", SHOWN(word));
  for (problem p = SHORTEST_PATHS; p <= ASSIGNMENT; p++)
    if (span_is(word, dialects[p].word)) d->problem = p;
  bool tagged = d->problem != PLAIN || span_among(word, "edge edges col");
  note_detail(r, "%s (p %.*s)", tagged ? "DIMACS" : "PACE", SHOWN(word));

  uint64_t nodes;
  if (!input_count(in, "the number of nodes", &nodes) ||
      !input_count(in, "the number of edges", &d->promised) || !announce_nodes(r, nodes) ||
      !expect_edges(r, d->promised))
    return false;
  state_direction(r, d->problem == PLAIN ? BERGE_UNDIRECTED : BERGE_DIRECTED);
  /* The benchmarks of cycle ratios add a fourth field to the arcs of shortest paths. */
  const bool timed = d->problem == SHORTEST_PATHS && reader_wants(r, READ_TIMES);
  if (d->problem != PLAIN && !choose_fields(r, d, d->problem == MIN_COST ? 5 : timed ? 4 : 3))
    return false;
  if (d->problem == MIN_COST && reader_wants(r, READ_COSTS | READ_VERBATIM) &&
      !open_numbers(r, ROLE_SUPPLY, "the n lines"))
    return false;
  input_next_line(in);
  return true;
}

static bool read_edge(reader *r, dimacs *d)
{
  input *in = &r->in;
  berge_node u, v;
  uint32_t nodes = r->store->data.nodes;
  if (edges_read(r) == d->promised)
    return REFUSE(in, "more edges than the %" PRIu64 " that the header promises", d->promised);
  if (!input_index(in, "node", nodes, &u) || !input_index(in, "node", nodes, &v) ||
      !add_edge(r, u, v))
    return false;
  if (d->width == 0 && !choose_fields(r, d, input_peek(in) == '\n' ? 2 : 3)) return false;
  if (d->width > 2) {
    span values[MOST_FIELDS] = {{"", 0}, {"", 0}};
    for (size_t i = 2; i < d->width; i++) values[i] = input_word(in);
    if (values[d->width - 1].length == 0) return EXPECTED(in, "a number");
    if (!put_edge_numbers(r, d->field_of, values)) return false;
  }
  return input_end_line(in);
}

/* Reads an edge line whose tag, if it has one, has been passed, and the lines like it that follow. */
static bool read_edges(reader *r, dimacs *d, char tag)
{
  if (!read_edge(r, d)) return false;
  uint32_t nodes = r->store->data.nodes;
  return add_plain_edges(r, (plain_edges){.pattern = {tag, ' ', d->width, 1, {nodes, nodes}, false},
                                          .most = d->promised,
                                          .field_of = d->field_of});
}

static bool read_terminal(reader *r, berge_node v)
{
  graph_data *data = &r->store->data;
  char which = lower_case(input_peek(&r->in));
  if (which != 's' && which != 't') return EXPECTED(&r->in, "s or t");
  input_word(&r->in);
  berge_node *terminal = which == 's' ? &data->flow_source : &data->flow_sink;
  if (*terminal != BERGE_NONE)
    return REFUSE(&r->in, "a second %s", which == 's' ? "source" : "sink");
  *terminal = v;
  return true;
}

static bool read_node(reader *r, dimacs *d)
{
  input *in = &r->in;
  node_line n = {.line = in->line, .supply = d->supplies.count};
  if (!input_index(in, "node", r->store->data.nodes, &n.v)) return false;
  if (d->problem == MAX_FLOW) return read_terminal(r, n.v) && input_end_line(in);
  if (d->problem != MIN_COST && d->problem != ASSIGNMENT) {
    r->store->has_other_data = true;
    input_next_line(in);
    return true;
  }
  if (d->problem == MIN_COST) {
    span supply = input_word(in);
    if (supply.length == 0) return EXPECTED(in, "a supply");
    if (!bytes_append(&d->supplies, supply.text, supply.length) || !VECTOR_PUSH(d->supplies, '\0'))
      return NO_MEMORY(in);
  }
  return (VECTOR_PUSH(d->node_lines, n) || NO_MEMORY(in)) && input_end_line(in);
}

static bool read_line(reader *r, dimacs *d)
{
  input *in = &r->in;
  char tag = *in->at;
  if ((tag == 'a' || tag == 'e') && is_blank(in->at[1])) {
    in->at++;
    if (tag == 'a' && d->problem == PLAIN) state_direction(r, BERGE_DIRECTED);
    return read_edges(r, d, tag);
  }
  if (is_digit(tag) && d->problem == PLAIN) return read_edges(r, d, 0);
  if (tag == 'n' && is_blank(in->at[1])) {
    in->at++;
    return read_node(r, d);
  }
  /* The d, v and x lines describe a geometric origin, which is no part of the graph. */
  bool geometry = (tag == 'd' || tag == 'v' || tag == 'x') && is_blank(in->at[1]);
  if (tag != 'c' && tag != '#' && tag != '%' && !geometry)
    return EXPECTED(in, "a line that starts with a, e, n or c");
  in->at++;
  if (tag == 'c' && !read_name_comment(r)) return false;
  input_next_line(in);
  return true;
}

/* The nodes with an n line are the first side of an assignment, or have the supplies. */
static bool apply_node_lines(reader *r, const dimacs *d)
{
  graph_store *store = r->store;
  if (d->problem != MIN_COST && d->problem != ASSIGNMENT) return true;
  if (!set_first_side(r, 0)) return false;
  for (size_t i = 0; i < d->node_lines.count; i++) {
    node_line n = d->node_lines.items[i];
    r->in.line = n.line;
    if (store->side.items[n.v] == 0)
      return REFUSE(&r->in, "a second n line for node %" PRIu32, n.v + 1);
    store->side.items[n.v] = 0;
    if (store->numbers[ROLE_SUPPLY].open &&
        !put_number(r, ROLE_SUPPLY, n.v, span_of(d->supplies.items + n.supply)))
      return false;
  }
  if (d->problem == MIN_COST) {
    free(store->side.items);
    memset(&store->side, 0, sizeof store->side);
  }
  return true;
}

bool read_dimacs(reader *r)
{
  dimacs d = {0};
  bool ok = read_problem_line(r, &d);
  while (ok && input_find_content(&r->in, '\n')) ok = read_line(r, &d);
  ok = ok && check_complete(r, edges_read(r), d.promised, "edges") &&
       (d.width > 0 || choose_fields(r, &d, 2)) && apply_node_lines(r, &d) &&
       settle_labels(r, true);
  free(d.node_lines.items);
  free(d.supplies.items);
  return ok;
}
