/* Which columns of an edge table hold the ends and the numbers. */
#include "files/table/table.h"

#include <stdlib.h>

span heading_of(const table *t, size_t column)
{
  return t->header ? bare_heading(cell_at(t->header, column)) : (span){"", 0};
}

static span first_cell(const table *t, size_t column)
{
  return t->first < t->rows.count ? cell_at(&t->rows.items[t->first], column) : (span){"", 0};
}

bool is_margin(const table *t, size_t column)
{
  if (heading_of(t, column).length > 0) return false;
  for (size_t i = t->first; i < t->rows.count; i++)
    if (cell_at(&t->rows.items[i], column).length > 0) return false;
  return t->first < t->rows.count;
}

static bool can_be_end(const table *t, size_t column)
{
  if (t->header && heading_of(t, column).length == 0) return false; /* a data frame's index */
  if (column == 0 && t->r->options->row_names && span_is(span_of(t->r->options->row_names), "yes"))
    return false;
  if (column == 1 && t->width > 2 && span_among(first_cell(t, column), "-> -- - <-> -->"))
    return false;
  return !is_margin(t, column) && role_named(heading_of(t, column)) == ROLE_COUNT;
}

/* Whether an option names the column as one of numbers. */
static bool is_asked_number(const table *t, size_t column)
{
  const read_options *o = t->r->options;
  const char *asked[] = {ASKED_FIELDS(o)};
  for (size_t i = 0; i < EDGE_ROLES; i++) {
    uint64_t number;
    if (asked[i] && (span_alike(span_of(asked[i]), heading_of(t, column)) ||
                     (span_to_count(span_of(asked[i]), &number) && number == column + 1)))
      return true;
  }
  return false;
}

/* Whether the first of three columns that could hold ends seems rather to number the rows. The
 * sources of a path count up too, so this needs two later columns that look like ends. */
static bool opens_with_counter(const table *t, const size_t columns[3])
{
  enum {
    LEAST_COUNTED = 3,
    LEAST_ASCENDING = 8 /* as the ids do that a filter has left */
  };
  const char *row_names = t->r->options->row_names;
  if (t->states_edges || row_names || names_measure(heading_of(t, columns[2])) ||
      is_asked_number(t, columns[2]))
    return false;
  column_facts first = facts_of(t, t->first, columns[0]), a = facts_of(t, t->first, columns[1]),
               b = facts_of(t, t->first, columns[2]);
  if (!first.ascends || b.fractions > 0 || b.gaps > 0) return false;
  if (names_counter(heading_of(t, columns[0]))) return true;
  if (first.rows < (first.counts ? LEAST_COUNTED : LEAST_ASCENDING)) return false;
  if (a.numbers == 0 && b.numbers == 0) return first.words == 0;
  bool has_fourth = t->header ? t->header->used > 3 : !is_margin(t, columns[2] + 1);
  bool is_path = !t->header && a.counts && !b.counts;
  return has_fourth && a.words == 0 && b.words == 0 && !is_path;
}

static bool choose_unnamed_ends(table *t, size_t ends[2])
{
  size_t found = 0, columns[3];
  for (size_t i = 0; i < t->width && i < MOST_SEARCHED_COLUMNS && found < 3; i++)
    if (can_be_end(t, i)) columns[found++] = i;
  ends[0] = found < 2 ? 0 : columns[0];
  ends[1] = found < 2 ? 1 : columns[1];
  if (t->header && t->header->used == 2 && span_is(heading_of(t, ends[0]), "id") &&
      span_is(heading_of(t, ends[1]), "label"))
    return REFUSE(&t->r->in, "ids and labels make a table of nodes, not of edges; if these are the "
                             "two ends of an edge, name them with --columns");
  if (found == 3 && opens_with_counter(t, columns))
    return REFUSE(&t->r->in, "the first column counts up, so it could number the rows or hold one "
                             "end of each edge; name the two ends with --columns");
  if (!t->header) return true;
  size_t named = find_one_end_name(t->header);
  bool opens_with_id =
      t->header->used > 2 && span_among(heading_of(t, ends[0]), "id edge edge_id # no");
  if (found >= 2 && !opens_with_id && (named == NO_FIELD || named == ends[0] || named == ends[1]))
    return true;
  return REFUSE(&t->r->in,
                "the header does not show which columns are the two ends of an edge; name "
                "them with --columns");
}

/* Under headings that are numbers, "2,3" must not mean one heading and one position. */
static bool check_asked_ends(table *t, const field_list *fields, const span words[2],
                             const size_t ends[2])
{
  uint64_t number;
  if (ends[0] == ends[1]) return REFUSE_FILE(&t->r->in, "--columns names one column twice");
  if (!span_to_count(words[0], &number) || !span_to_count(words[1], &number) ||
      span_equal(fields->names[ends[0]], words[0]) == span_equal(fields->names[ends[1]], words[1]))
    return true;
  return REFUSE(&t->r->in, "--columns: the headings are numbers, and only one of these two is a "
                           "heading; give two headings");
}

static bool choose_ends(table *t, const field_list *fields, edge_columns *c)
{
  reader *r = t->r;
  size_t *ends = c->ends;
  if (r->options->columns) {
    span words[2];
    return split_columns_option(r, words) && find_field(r, fields, words[0], "columns", &ends[0]) &&
           find_field(r, fields, words[1], "columns", &ends[1]) &&
           check_asked_ends(t, fields, words, ends);
  }
  if (t->header && find_end_names(t->header, ends) != UNNAMED) {
    t->two_mode |= ends_differ_in_kind(t->header->cells[ends[0]], t->header->cells[ends[1]]);
    return true;
  }
  if (!t->header || !find_joined_ends(t->header, ends)) return choose_unnamed_ends(t, ends);
  c->interaction = ends[1];
  ends[1] = ends[0];
  return true;
}

/* The name by which an option finds a column. */
static span field_name(const table *t, size_t column)
{
  const read_options *o = t->r->options;
  span name = heading_of(t, column), whole = t->header ? cell_at(t->header, column) : name;
  uint64_t number;
  if (t->in_memory && span_to_count(name, &number)) return (span){"", 0}; /* it gives positions */
  const char *asked[] = {ASKED_FIELDS(o), o->columns};
  for (size_t i = 0; i < EDGE_ROLES + 1 && name.length != whole.length; i++)
    if (asked[i] && memmem(asked[i], strlen(asked[i]), whole.text, whole.length)) return whole;
  return column == 0 && name.length > 1 && is_comment_mark(name.text[0]) ? span_after(name, 1)
                                                                         : name;
}

static void choose_special_columns(table *t, edge_columns *c)
{
  c->direction = c->dictionary = c->interaction = c->node = NO_FIELD;
  span third = first_cell(t, 2);
  bool is_python = span_starts(third, "{'") || span_is(third, "{}");
  if (t->width == 3 && !t->in_memory &&
      (t->separator == SPACES ? span_starts(third, "{") : is_python))
    c->dictionary = 2;
  if (t->header && find_heading(t->header, "_id") == 0 &&
      find_heading(t->header, "_start") != NO_FIELD && !t->r->options->columns)
    c->node = 0;
  span first = first_cell(t, 0);
  char digits[21];
  c->has_float_ends = !t->has_promise && !t->has_header_row && first.length > 8 &&
                      name_of_float(first, digits).text == digits;
  for (size_t i = 0; t->header && i < t->width; i++)
    if (span_is(heading_of(t, i), "type") && span_among(first_cell(t, i), "directed undirected"))
      c->direction = i;
  t->r->store->may_mix = c->direction != NO_FIELD;
}

static void take_stock(table *t, edge_columns *c)
{
  size_t second = c->interaction == NO_FIELD ? c->ends[1] : c->interaction, distinct = 0;
  size_t used[3 + EDGE_ROLES] = {c->ends[0], second, c->direction};
  memcpy(used + 3, c->field_of, sizeof c->field_of);
  for (size_t i = 0; i < 3 + EDGE_ROLES; i++) {
    if (used[i] == NO_FIELD) continue;
    distinct++;
    if (used[i] >= c->needed) c->needed = used[i] + 1;
    for (size_t k = t->first; i >= 3 && k < t->rows.count; k++)
      decimal_learn(&t->decimal, cell_at(&t->rows.items[k], used[i]));
  }
  size_t present = t->header ? t->header->used : t->width;
  t->r->store->has_other_data |= present > distinct + (c->dictionary != NO_FIELD);
}

static void describe(table *t, const edge_columns *c)
{
  span a = heading_of(t, c->ends[0]), b = heading_of(t, c->ends[1]);
  if (t->has_header_row) note_detail(t->r, "a header on line %" PRIu64, t->r->in.line);
  if (c->interaction != NO_FIELD)
    note_detail(t->r, "both ends in \"%.*s\"", SHOWN(a));
  else if (t->header && (t->width > 2 || c->ends[0] != 0))
    note_detail(t->r, "ends in \"%.*s\" and \"%.*s\"", SHOWN(a), SHOWN(b));
  else if (t->width > 3 || c->ends[0] != 0 || c->ends[1] != 1)
    note_detail(t->r, "ends in columns %zu and %zu", c->ends[0] + 1, c->ends[1] + 1);
}

bool choose_edge_columns(table *t, edge_columns *c)
{
  reader *r = t->r;
  *c = (edge_columns){0};
  for (number_role role = 0; role < EDGE_ROLES; role++) c->field_of[role] = NO_FIELD;
  table_point_at(t, t->header                  ? t->header
                    : t->first < t->rows.count ? &t->rows.items[t->first]
                                               : NULL);
  if (t->width < 2)
    return REFUSE(&r->in, "a row has one field, but an edge needs two; --separator or --format "
                          "may settle how to read the file");
  span *names = calloc(t->width, sizeof *names);
  if (!names) return NO_MEMORY(&r->in);
  for (size_t i = 0; i < t->width; i++) names[i] = field_name(t, i);
  field_list fields = {names, t->width, NO_FIELD, "column"};
  choose_special_columns(t, c);
  bool ok = choose_ends(t, &fields, c);
  /* In Neo4j's export, the columns before the ends belong to the nodes. */
  for (size_t i = 0; ok && c->node != NO_FIELD && i < c->ends[0]; i++) names[i].length = 0;
  if (ok) fields.usual = usual_weight(t, c);
  ok = ok && (c->dictionary != NO_FIELD || choose_numbers(r, &fields, c->field_of));
  free(names);
  if (!ok) return false;
  warn_of_other_weight(t, c, fields.usual);
  take_stock(t, c);
  describe(t, c);
  return true;
}
