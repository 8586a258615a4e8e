/* Finding the header of a table of capacities, and which of its columns hold what. */
#include "files/table/table.h"

/* What a heading says of its column. Of two words in a heading the later kind decides, so "minimum
 * capacity" is a least number. */
typedef enum heading_kind {
  OTHER,
  CAPACITY,
  REQUIRED, /* the least number, and also the greatest unless another column has that */
  GREATEST,
  LEAST,
  KIND_COUNT
} heading_kind;

static const char *const words_of_kind[KIND_COUNT] = {
    [CAPACITY] = ("capacity capacities cap quota limit places seats slots spots spaces positions "
                  "vacancies openings size load"),
    [REQUIRED] = "exactly exact required requires needed need needs demand",
    [GREATEST] = "max maximum greatest most upper ub high",
    [LEAST] = "min minimum least fewest lower lb low"};

/* A word ends at anything but a letter, and before a capital that follows a small letter. */
static heading_kind kind_of(span heading)
{
  heading_kind kind = OTHER;
  for (size_t first = 0, past = 0; first < heading.length; first = past + (past == first)) {
    const char *text = heading.text;
    for (past = first; past < heading.length && is_letter(text[past]); past++)
      if (past > first && text[past] < 'a' && text[past - 1] >= 'a') break;
    for (heading_kind k = kind + 1; k < KIND_COUNT && past > first; k++)
      if (span_among((span){text + first, past - first}, words_of_kind[k])) kind = k;
  }
  return kind;
}

static bool is_node(const table *t, const row *r, size_t column)
{
  return find_named_node(t->r->store, name_in_row(t, r, column)) != BERGE_NONE;
}

/* pandas heads a Series without a name with 0, and the columns of such a frame with 0, 1 and so on. */
static bool is_pandas_header(const table *t, const row *r)
{
  for (size_t i = 1; i < r->count; i++) {
    uint64_t number;
    if (!span_to_count(r->cells[i], &number) || number != i - 1) return false;
  }
  return r->count > 1 && r->cells[0].length == 0 && r == t->rows.items;
}

static bool is_data(const table *t, const row *r)
{
  bool has_node = false, has_heading = false;
  for (size_t i = 0; i < r->count; i++) {
    if (looks_numeric(r->cells[i]) && r->used > 1) return !is_pandas_header(t, r);
    if (is_node(t, r, i))
      has_node = true;
    else
      has_heading |= kind_of(r->cells[i]) != OTHER;
  }
  return has_node && !has_heading;
}

static bool names_a_number(const row *r)
{
  for (size_t i = 0; i < r->count; i++)
    if (kind_of(r->cells[i]) != OTHER) return true;
  return false;
}

/* The header is the last row before the data; above it is a title. */
static void find_capacity_header(table *t)
{
  for (; t->first < t->rows.count; t->first++) {
    const row *r = &t->rows.items[t->first];
    if (is_data(t, r)) break;
    if (t->header && names_a_number(t->header) && !names_a_number(r) &&
        r->count == t->header->count)
      break;
    t->header = r->used > 1 ? r : NULL;
  }
  t->has_header_row = t->header != NULL;
}

static span heading_at(const table *t, size_t column)
{
  return t->header ? cell_at(t->header, column) : (span){"", 0};
}

/* Under a header, a column without a heading is a margin or a data frame's index, unless it has
 * words or is the only one that could hold the names. */
static bool is_index(const table *t, size_t column)
{
  return t->header && t->header->used > 1 && heading_at(t, column).length == 0 &&
         facts_of(t, t->first, column).words == 0;
}

/* Without a header the names come first, unless they are words in a later column. With one, they
 * are in the column that names most nodes, of those that are not headed as numbers. */
static size_t find_node_column(const table *t)
{
  size_t best = 0, best_score = 0;
  for (size_t i = 0; i < t->width && i < MOST_SEARCHED_COLUMNS; i++) {
    column_facts facts = facts_of(t, t->first, i);
    if (facts.numbers + facts.words == 0) continue;
    if (facts.words == 0 && (kind_of(heading_at(t, i)) != OTHER || (!t->header && best_score > 0)))
      continue;
    size_t score = 1;
    if (!is_index(t, i)) {
      score++;
      /* Small counts pass for nodes where those are numbered, but they repeat. */
      for (size_t k = t->first; k < t->rows.count && (facts.words > 0 || best_score < 2); k++)
        score += is_node(t, &t->rows.items[k], i);
    }
    if (score <= best_score) continue;
    best = i;
    best_score = score;
  }
  return best;
}

static bool refuse_columns(table *t)
{
  return REFUSE(&t->r->in, "expected a column of names and one of greatest numbers, or columns of "
                           "names, least and greatest; among others, head them min and max");
}

/* Takes the columns that have numbers, if no heading tells. */
static bool choose_by_place(table *t, capacity_columns *c)
{
  size_t found = 0;
  for (size_t i = 0; i < t->width && i < MOST_SEARCHED_COLUMNS; i++) {
    if (i == c->node || is_index(t, i)) continue;
    if (t->width > 2 && facts_of(t, t->first, i).numbers == 0) continue;
    c->least = c->greatest;
    c->greatest = i;
    found++;
  }
  bool unheaded = !t->header || is_pandas_header(t, t->header);
  return found == 1 || (found == 2 && unheaded) || refuse_columns(t);
}

static bool choose_by_heading(table *t, capacity_columns *c)
{
  size_t column[KIND_COUNT], second[KIND_COUNT];
  for (heading_kind k = 0; k < KIND_COUNT; k++) column[k] = second[k] = NO_FIELD;
  for (size_t i = 0; i < t->width; i++) {
    heading_kind k = i == c->node ? OTHER : kind_of(heading_at(t, i));
    *(column[k] == NO_FIELD ? &column[k] : &second[k]) = i;
  }
  heading_kind low = column[LEAST] != NO_FIELD ? LEAST : REQUIRED;
  heading_kind high = column[GREATEST] != NO_FIELD   ? GREATEST
                      : column[CAPACITY] != NO_FIELD ? CAPACITY
                                                     : REQUIRED;
  c->least = column[low];
  c->greatest = column[high];
  heading_kind twice = second[low] != NO_FIELD ? low : high;
  return second[twice] == NO_FIELD ||
         REFUSE(&t->r->in, "the columns \"%.*s\" and \"%.*s\" both fit; head the one to use %s",
                SHOWN(heading_at(t, column[twice])), SHOWN(heading_at(t, second[twice])),
                twice == low ? "min, and no other" : "max, and no other");
}

bool find_capacity_columns(table *t, capacity_columns *c)
{
  find_capacity_header(t);
  bool has_rows = t->first < t->rows.count;
  const row *top = t->header ? t->header : has_rows ? &t->rows.items[t->first] : NULL;
  table_point_at(t, top);
  if (!has_rows) return REFUSE(&t->r->in, "the table has no row with a name and a capacity");
  t->width = top->count;
  c->node = find_node_column(t);
  if (!choose_by_heading(t, c)) return false;
  if (c->least == NO_FIELD && c->greatest == NO_FIELD && !choose_by_place(t, c)) return false;
  for (size_t i = t->first; i < t->rows.count; i++) {
    decimal_learn(&t->decimal, cell_at(&t->rows.items[i], c->least));
    decimal_learn(&t->decimal, cell_at(&t->rows.items[i], c->greatest));
  }
  return true;
}
