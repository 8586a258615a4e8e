/* Matrix Market: coordinate and array files of any field and symmetry. */
#include "files/formats/formats.h"
#include "files/read_limits.h"

#include <stdlib.h>

typedef enum symmetry {
  GENERAL,
  SYMMETRIC,
  SKEW,
  HERMITIAN
} symmetry;

typedef struct matrix {
  bool array;
  symmetry symmetry;
  size_t width; /* of an entry with its row and column: 2 for a pattern, 3, or 4 if complex */
  uint32_t rows, columns;
  uint64_t promised, entries;
  bool two_sides; /* rows against columns, rather than a graph on the rows */
  bool mirrored;  /* an entry off the diagonal makes two edges */
  size_t field_of[EDGE_ROLES];
  byte_vector number;
} matrix;

static bool read_banner(reader *r, matrix *m)
{
  input *in = &r->in;
  if (!input_find_content(in, '\n') || !span_among(input_word(in), "%%MatrixMarket %MatrixMarket"))
    return REFUSE(in, "the file does not open with %%%%MatrixMarket; if it is an edge list, give "
                      "--format edgelist");
  span object = input_word(in), layout = input_word(in), field = input_word(in);
  span kind = input_word(in);
  if (!span_is(object, "matrix") || !span_among(layout, "coordinate array") ||
      !span_among(field, "real double integer unsigned-integer complex pattern") ||
      !span_among(kind, "general symmetric skew-symmetric hermitian") ||
      (span_is(layout, "array") && span_is(field, "pattern")))
    return REFUSE(in,
                  "expected a banner such as \"%%%%MatrixMarket matrix coordinate real general\"");
  m->array = span_is(layout, "array");
  m->width = span_is(field, "pattern") ? 2 : span_is(field, "complex") ? 4 : 3;
  m->symmetry = span_is(kind, "symmetric")        ? SYMMETRIC
                : span_is(kind, "skew-symmetric") ? SKEW
                : span_is(kind, "hermitian")      ? HERMITIAN
                                                  : GENERAL;
  note_detail(r, "Matrix Market (%.*s %.*s %.*s)", SHOWN(layout), SHOWN(field), SHOWN(kind));
  input_next_line(in);
  return true;
}

static bool choose_fields(reader *r, matrix *m)
{
  span names[] = {span_of("row"), span_of("column"), span_of(m->width == 4 ? "real" : "value"),
                  span_of("imaginary")};
  field_list fields = {names, m->width, m->width > 2 ? 2 : NO_FIELD, "field"};
  if (!choose_numbers(r, &fields, m->field_of)) return false;
  const read_options *o = r->options;
  for (number_role role = 0; role < EDGE_ROLES; role++) {
    if (m->field_of[role] == NO_FIELD || m->width < 4) continue;
    r->store->has_other_data = true;
    if (!o->weight && !o->capacity && !o->cost)
      return REFUSE(&r->in, "the entries are complex; give --weight real, imaginary or none") ||
             excuse_numbers(r, role);
  }
  return true;
}

static bool read_size(reader *r, matrix *m)
{
  input *in = &r->in;
  uint64_t rows, columns;
  if (!input_find_content(in, '%'))
    return REFUSE_FILE(in, "the file ends before the matrix's size");
  if (!input_count(in, "the number of rows", &rows) ||
      !input_count(in, "the number of columns", &columns) ||
      (!m->array && !input_count(in, "the number of entries", &m->promised)))
    return false;
  if (m->symmetry != GENERAL && rows != columns)
    return REFUSE(in, "a symmetric matrix must be square");
  m->two_sides = rows != columns || reader_wants(r, READ_SIDES) || r->options->sides_by_column;
  if (!(m->two_sides ? announce_matrix(r, rows, columns) : announce_nodes(r, rows))) return false;
  m->rows = (uint32_t)rows;
  m->columns = (uint32_t)columns;
  if (m->array) {
    if (rows * columns > MOST_ARRAY_ENTRIES)
      return PAST_LIMIT(in, "the array has more entries than the limit of %d", MOST_ARRAY_ENTRIES);
    m->promised = m->symmetry == GENERAL ? rows * columns
                                         : rows * (rows + 1) / 2 - (m->symmetry == SKEW ? rows : 0);
  }
  return choose_fields(r, m) && input_end_line(in);
}

/* Whether the mirror image of an entry has the opposite number in this field. */
static bool flips(const matrix *m, size_t field)
{
  return field != NO_FIELD && (m->symmetry == SKEW || (m->symmetry == HERMITIAN && field == 3));
}

static void choose_graph(reader *r, matrix *m)
{
  bool flipped = false;
  for (number_role role = 0; role < EDGE_ROLES; role++) flipped |= flips(m, m->field_of[role]);
  bool as_arcs =
      flipped && reader_wants(r, READ_DIRECTION | READ_VERBATIM) && !r->options->undirected;
  m->mirrored = m->symmetry != GENERAL && (m->two_sides || as_arcs);
  if (m->symmetry != GENERAL && !m->mirrored) state_direction(r, BERGE_UNDIRECTED);
  if (m->two_sides) r->store->naming = NAMED_BY_PLACE;
  r->store->data.dense = m->two_sides && m->array;
  note_detail(r, m->two_sides ? "rows against columns" : "a graph on the rows");
}

/* Fortran writes the exponent of a double with a D. */
static bool mend_exponent(reader *r, matrix *m, span *value)
{
  size_t at = value->length;
  while (at > 0 && value->length - at < 5 && lower_case(value->text[at - 1]) != 'd') at--;
  if (at < 2 || lower_case(value->text[at - 1]) != 'd' || is_letter(value->text[0])) return true;
  m->number.count = 0;
  if (!bytes_append(&m->number, value->text, value->length)) return NO_MEMORY(&r->in);
  m->number.items[at - 1] = 'e';
  value->text = m->number.items;
  return true;
}

static bool add_entry(reader *r, matrix *m, uint32_t i, uint32_t j, const span *values, bool image)
{
  size_t index = edges_read(r);
  if (r->store->data.dense)
    index = (size_t)i * m->columns + j;
  else if (!add_edge(r, i, m->two_sides ? m->rows + j : j))
    return false;
  for (number_role role = 0; role < EDGE_ROLES && m->width > 2; role++) {
    size_t field = m->field_of[role];
    if (field == NO_FIELD) continue;
    span value = values[field];
    if (!mend_exponent(r, m, &value) ||
        !(image && flips(m, field) ? put_negated : put_number)(r, role, index, value))
      return false;
  }
  return true;
}

/* Reads the entry in row i and column j, which a coordinate file gives first. */
static bool read_entry(reader *r, matrix *m, uint32_t i, uint32_t j)
{
  input *in = &r->in;
  if (m->entries++ == m->promised)
    return REFUSE(in, "more entries than the %" PRIu64 " that the header promises", m->promised);
  if (!m->array &&
      (!input_index(in, "row", m->rows, &i) || !input_index(in, "column", m->columns, &j)))
    return false;
  span values[4] = {{"", 0}, {"", 0}};
  for (size_t field = 2; field < m->width; field++) {
    values[field] = input_word(in);
    if (values[field].length == 0) return EXPECTED(in, "a number");
  }
  return add_entry(r, m, i, j, values, false) &&
         (!m->mirrored || i == j || add_entry(r, m, j, i, values, true)) && input_end_line(in);
}

/* An array comes by columns and is stored by rows, so its first column already spans all the
 * memory. The file must first show that it is long enough to deserve that. */
static bool prepare_dense(reader *r, const matrix *m)
{
  r->store->data.edges = m->rows * m->columns;
  const size_t entries = (size_t)m->promised; /* at most MOST_ARRAY_ENTRIES */
  size_t least = 2 * entries < MOST_LINE_BYTES / 16 ? 2 * entries : MOST_LINE_BYTES / 16;
  if (least < entries / 4) least = entries / 4;
  if (least < 1 << 16 || input_look_ahead(&r->in, least)) {
    r->store->expected_edges = r->store->data.edges;
    return expect_numbers(r, ROLE_WEIGHT);
  }
  return REFUSE_LINE(&r->in, r->store->nodes_line,
                     "the file is truncated: it is too short for the %" PRIu64
                     " entries that its header promises",
                     m->promised);
}

static bool read_plain_entries(reader *r, matrix *m)
{
  if (m->array || m->mirrored) return true;
  bool ok = add_plain_edges(
      r, (plain_edges){.pattern = {0, ' ', m->width, 1, {m->rows, m->columns}, false},
                       .most = m->promised,
                       .target_offset = m->two_sides ? m->rows : 0,
                       .field_of = m->field_of});
  m->entries = edges_read(r);
  return ok;
}

static bool read_entries(reader *r, matrix *m)
{
  input *in = &r->in;
  choose_graph(r, m);
  if (!(r->store->data.dense ? prepare_dense(r, m) : expect_edges(r, m->promised))) return false;
  uint32_t i = m->symmetry == SKEW, j = 0;
  while (input_find_content(in, '\n')) {
    if (*in->at == '%') {
      input_next_line(in);
      continue;
    }
    if (!read_entry(r, m, i, j) || !read_plain_entries(r, m)) return false;
    if (++i >= m->rows) {
      j++;
      i = m->symmetry == GENERAL ? 0 : j + (m->symmetry == SKEW);
    }
  }
  return check_complete(r, m->entries, m->promised, "entries");
}

/* Names stand in comments before the size line, where their numbers cannot yet be checked. */
static bool read_comments(reader *r)
{
  input *in = &r->in;
  r->store->data.nodes = BERGE_MAX_NODES;
  for (; input_find_content(in, '\n') && *in->at == '%'; input_next_line(in)) {
    in->at++;
    if (!read_name_comment(r)) return false;
  }
  return true;
}

static bool settle_names(reader *r, const matrix *m)
{
  graph_store *store = r->store;
  for (size_t i = 0; i < store->labelled.count; i++)
    if (store->labelled.items[i] >= store->data.nodes)
      return REFUSE_FILE(&r->in, "a berge-name comment names a node that the matrix does not have");
  bool names_of_rows = m->two_sides && store->labelled.count == m->rows && m->rows == m->columns;
  return settle_labels(r, !names_of_rows);
}

bool read_matrix_market(reader *r)
{
  matrix m = {0};
  bool ok = read_banner(r, &m) && read_comments(r) && read_size(r, &m) && read_entries(r, &m) &&
            (!m.two_sides || set_first_side(r, m.rows)) && settle_names(r, &m);
  free(m.number.items);
  return ok;
}
