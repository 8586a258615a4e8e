/* Telling a header, and any title above it, from the rows of data. */
#include "files/table/table.h"

bool split_columns_option(reader *r, span words[2])
{
  const char *text = r->options->columns, *comma = strchr(text, ',');
  if (comma) {
    words[0] = span_trimmed(span_between(text, comma));
    words[1] = span_trimmed(span_of(comma + 1));
  }
  return (comma && words[0].length > 0 && words[1].length > 0 && !span_holds(words[1], ',')) ||
         REFUSE_FILE(&r->in, "--columns takes two names or numbers, such as 3,5");
}

bool differ_only_in_digits(span a, span b)
{
  for (size_t i = 0, j = 0;; i++, j++) {
    while (i < a.length && is_digit(a.text[i])) i++;
    while (j < b.length && is_digit(b.text[j])) j++;
    if (i == a.length || j == b.length) return i == a.length && j == b.length;
    if (a.text[i] != b.text[j]) return false;
  }
}

bool have_same_pattern(const row *a, const row *b)
{
  for (size_t i = 0; i < 2; i++) {
    span x = cell_at(a, i), y = cell_at(b, i);
    bool letters = x.length == 1 && y.length == 1 && is_digit(x.text[0]) == is_digit(y.text[0]);
    if (!letters && !differ_only_in_digits(x, y)) return false;
  }
  return true;
}

static size_t count_numeric(const row *r)
{
  size_t count = 0;
  for (size_t i = 0; i < r->count; i++) count += looks_numeric(r->cells[i]);
  return count;
}

/* Whether one of the first two names of a row comes again in a later row, as nodes do. */
static bool recurs(const table *t, size_t at)
{
  const row *r = &t->rows.items[at];
  for (size_t k = at + 1; k < t->rows.count; k++) {
    const row *later = &t->rows.items[k];
    if (span_equal(span_trimmed(later->raw), span_trimmed(r->raw))) continue;
    for (size_t i = 0; i < 2; i++)
      for (size_t j = 0; j < 2; j++)
        if (cell_at(r, i).length > 0 && span_equal(cell_at(r, i), cell_at(later, j))) return true;
  }
  return false;
}

/* Whether the rows after `at` have numbers in a column: the next, and most of the others. */
static bool has_numbers_below(const table *t, size_t at, size_t column)
{
  size_t numbers = 0, others = 0;
  for (size_t k = at + 1; k < t->rows.count; k++) {
    span cell = cell_at(&t->rows.items[k], column);
    numbers += looks_numeric(cell);
    others += cell.length > 0 && !looks_numeric(cell);
    if (numbers == 0 && others > 0) return false;
  }
  return numbers > others;
}

/* Whether a row holds a word by which the user has named a column. */
static bool holds_asked_name(table *t, const row *r)
{
  const read_options *o = t->r->options;
  span words[2 + EDGE_ROLES] = {{0}};
  if (o->columns && !split_columns_option(t->r, words)) return false;
  const char *asked[] = {ASKED_FIELDS(o)};
  for (size_t i = 0; i < EDGE_ROLES; i++)
    if (asked[i] && strcmp(asked[i], "none") != 0) words[2 + i] = span_of(asked[i]);
  for (size_t w = 0; w < 2 + EDGE_ROLES; w++)
    for (size_t i = 0; i < r->count && words[w].length > 0 && !looks_numeric(words[w]); i++)
      if (span_alike(r->cells[i], words[w])) return true;
  return false;
}

typedef enum evidence {
  NOT_A_HEADER,
  BY_TYPE, /* words stand above numbers */
  BY_NAME
} evidence;

static evidence evidence_for_header(table *t, size_t at)
{
  const row *r = &t->rows.items[at], *next = at + 1 < t->rows.count ? r + 1 : NULL;
  if (r->used < 2 || (t->separator == SPACES && next && next->count != r->count))
    return NOT_A_HEADER;
  size_t ends[2];
  if (holds_asked_name(t, r) || heads_index(t, at) || find_joined_ends(r, ends)) return BY_NAME;
  confidence named = find_end_names(r, ends);
  if (count_numeric(r) > 0)
    return named == CERTAIN && next && !recurs(t, at) ? BY_NAME : NOT_A_HEADER;
  if (named == CERTAIN) return BY_NAME;
  bool above_numbers = false;
  for (size_t i = 0; i < r->count && i < MOST_SEARCHED_COLUMNS; i++) {
    if (r->cells[i].length == 0 || (next && !has_numbers_below(t, at, i))) continue;
    if (role_named(bare_heading(r->cells[i])) != ROLE_COUNT && (next || i >= 2)) return BY_NAME;
    if (i >= 2 && next &&
        span_among(r->cells[i], "w score length distance value penalty count time"))
      return BY_NAME;
    above_numbers = next != NULL;
  }
  if (!next || recurs(t, at)) return NOT_A_HEADER;
  bool is_pair = span_is(r->cells[0], "start") && span_is(r->cells[1], "end");
  if ((named != UNNAMED || is_pair) && !have_same_pattern(r, next)) return BY_NAME;
  return above_numbers ? BY_TYPE : NOT_A_HEADER;
}

/* Whether the rows before `at` can all be a title, rather than edges that would be lost. */
static bool only_title_above(const table *t, size_t at, evidence e)
{
  for (size_t i = 0; i < at; i++) {
    const row *r = &t->rows.items[i];
    if (r->used == 1) continue;
    if (count_numeric(r) == r->used) return false;
    if (r->used == t->rows.items[at].used && (e != BY_NAME || recurs(t, i))) return false;
  }
  return true;
}

/* The rows of title in a table that has no header: single cells, or words above numbered nodes. */
static size_t count_title_rows(const table *t)
{
  size_t count = 0;
  for (; !t->in_memory && count + 1 < t->rows.count && count < MOST_TITLE_ROWS; count++) {
    const row *r = &t->rows.items[count], *last = &t->rows.items[t->rows.count - 1];
    if (looks_numeric(cell_at(r, 0)) || looks_numeric(cell_at(r, 1)) || r->used == last->used)
      break;
    bool numbered = looks_numeric(cell_at(last, 0)) && looks_numeric(cell_at(last, 1));
    bool lone = r->count == 1 || (r->used == 1 && (r->count > 2 || span_holds(r->cells[0], ' ')));
    if ((!lone && !numbered) || recurs(t, count)) break;
  }
  return count;
}

bool use_commented_header(table *t)
{
  if (t->comment_text.count == 0) return true;
  const char separators[] = {t->separator, SPACES};
  for (size_t i = 0; i < 2 && !t->header; i++) {
    const char *at = t->comment_text.items,
               *end = (char *)memchr(at, '\n', t->comment_text.count) + 1;
    t->comment.cells.count = t->comment.unquoted.count = 0;
    split_result result = split_row(&at, end, separators[i], &t->comment);
    if (result == SPLIT_NO_MEMORY) return NO_MEMORY(&t->r->in);
    size_t ends[2], count = t->comment.cells.count;
    t->commented_header = (row){t->comment.cells.items, count, count, {"", 0}};
    if (result == SPLIT_DONE &&
        (t->first == t->rows.count || t->rows.items[t->first].count == count) &&
        find_end_names(&t->commented_header, ends) != UNNAMED)
      t->header = &t->commented_header;
  }
  return true;
}

/* The row that is the header, or NO_FIELD. */
static size_t find_header_row(table *t)
{
  if (t->has_corner || count_type_rows(t) > 0 || (t->in_memory && t->rows.count > 0)) return 0;
  if (has_numbered_headings(t) && facts_of(t, 1, 0).numbers + facts_of(t, 1, 1).numbers == 0 &&
      t->rows.count > 1 && !recurs(t, 0))
    return 0;
  for (size_t at = 0; at < t->rows.count && at <= MOST_TITLE_ROWS; at++) {
    evidence e = evidence_for_header(t, at);
    if (e != NOT_A_HEADER && only_title_above(t, at, e)) return at;
  }
  if (!t->r->options->header) return NO_FIELD;
  for (size_t at = 0; at < t->rows.count; at++)
    if (t->rows.items[at].used > 1) return at;
  return NO_FIELD;
}

/* pandas heads unnamed columns 0, 1, 2, which is also an edge. It would have written a float as 2.0. */
static bool check_numbered_row(table *t)
{
  const row *first = &t->rows.items[0];
  if (!has_numbered_headings(t) || first->count < 3 || t->rows.count < 2) return true;
  column_facts below = facts_of(t, 1, first->count - 1);
  if (below.points + below.words < below.rows || below.rows < 2) {
    note_warning(t->r, "line %" PRIu64 " was read as an edge; if it is a header, give --header yes",
                 t->text_line);
    return true;
  }
  table_point_at(t, first);
  return REFUSE(&t->r->in, "this row could be an edge, or could number the columns; give --header "
                           "yes or --header no");
}

/* A first row that names nodes, yet has a word where the others have numbers, could be either. */
static bool check_first_row(table *t)
{
  const read_options *o = t->r->options;
  if (o->header || t->header || t->first >= t->rows.count) return true;
  const row *first = &t->rows.items[t->first];
  if (count_numeric(first) > 0) return check_numbered_row(t);
  for (size_t i = 2; i < first->count && i < MOST_SEARCHED_COLUMNS; i++) {
    if (first->cells[i].length == 0 || !has_numbers_below(t, t->first, i)) continue;
    table_point_at(t, first);
    return REFUSE(&t->r->in,
                  "\"%.*s\" is not a number like those below it, so this row could be a header or "
                  "an edge; give --header yes or --header no",
                  SHOWN(first->cells[i]));
  }
  return true;
}

bool find_header(table *t)
{
  const char *asked = t->r->options->header;
  bool denied = asked && span_is(span_of(asked), "no");
  if (!use_commented_header(t)) return false;
  bool settled = denied || (t->header && t->has_promise && !asked); /* as SNAP lays a file out */
  size_t at = settled ? NO_FIELD : find_header_row(t);
  if (at != NO_FIELD) {
    t->header = &t->rows.items[at];
    t->has_header_row = true;
    t->first = at + 1 + (at == 0 ? count_type_rows(t) : 0);
    t->width = t->header->count;
    return input_ok(&t->r->in);
  }
  t->first = settled && !denied ? 0 : count_title_rows(t);
  if (t->first > 0) note_warning(t->r, "line %" PRIu64 " was taken for a title", t->text_line);
  t->width = t->first < t->rows.count ? t->rows.items[t->first].count
             : t->header              ? t->header->count
                                      : 2;
  return input_ok(&t->r->in) && check_first_row(t);
}
