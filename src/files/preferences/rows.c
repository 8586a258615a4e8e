/* Collects the rows of a table of preferences, with their names as numbers. */
#include "files/csv_field.h"
#include "files/preferences/preferences.h"

#include <stdlib.h>

typedef struct collector {
  table *t;
  const preference_columns *c;
  listing *l;
  VECTOR(uint32_t) heading; /* in a grid, the name above each column */
  span waiting[NAME_BATCH]; /* the choices that have no number yet, the last of the entries */
  char digits[NAME_BATCH][21];
  size_t count;
} collector;

span person_name(const table *t, span cell, char digits[21])
{
  if (cell.length > 0 && cell.text[0] == '\'' && t->separator != SPACES &&
      csv_is_guarded(cell.text, cell.length))
    return span_after(cell, 1);
  uint64_t whole;
  if (cell.length == 0 || !is_digit(cell.text[0])) return cell;
  /* pandas writes the names in a column with gaps as floats. */
  if (span_ends(cell, ".0") && span_to_count((span){cell.text, cell.length - 2}, &whole))
    return (span){cell.text, cell.length - 2};
  return name_of_float(cell, digits);
}

static bool number_name(collector *k, span cell, uint32_t *number)
{
  char digits[21];
  const span name = person_name(k->t, cell, digits);
  return check_name(k->t->r, name) &&
         (name_table_add(&k->l->names, &name, 1, number) || NO_MEMORY(&k->t->r->in));
}

static bool add_entry(collector *k, uint32_t choice, uint32_t rank)
{
  input *in = &k->t->r->in;
  if (k->l->choice.count == BERGE_MAX_EDGES)
    return PAST_LIMIT(in, "more choices than the limit of %" PRIu32, BERGE_MAX_EDGES);
  return (VECTOR_PUSH(k->l->choice, choice) && VECTOR_PUSH(k->l->rank, rank)) || NO_MEMORY(in);
}

static bool number_waiting(collector *k)
{
  const size_t count = k->count;
  k->count = 0;
  return count == 0 ||
         name_table_add(&k->l->names, k->waiting, count,
                        k->l->choice.items + k->l->choice.count - count) ||
         NO_MEMORY(&k->t->r->in);
}

static bool is_no_choice(span cell)
{
  if (cell.length == 0 || cell.length > 4) return cell.length == 0;
  return is_missing_mark(cell) || span_among(cell, "- -1 nan");
}

static bool add_choice(collector *k, span cell)
{
  if (is_no_choice(cell)) return true;
  const listing *l = k->l;
  const uint32_t rank = (uint32_t)l->choice.count - l->rows.items[l->rows.count - 1].first + 1;
  k->waiting[k->count] = person_name(k->t, cell, k->digits[k->count]);
  if (!check_name(k->t->r, k->waiting[k->count]) || !add_entry(k, 0, rank)) return false;
  return ++k->count < NAME_BATCH || number_waiting(k);
}

/* Such as "x; y; z" or "['x', 'y']". */
static bool add_packed_choices(collector *k, span cell)
{
  const bool bracketed = span_starts(cell, "[") && span_ends(cell, "]");
  if (bracketed) cell = (span){cell.text + 1, cell.length - 2};
  const char *mark = ";|>,";
  while (mark[1] && (bracketed || !span_holds(cell, *mark))) mark++;
  for (const char *at = cell.text, *end = at + cell.length; at < end;) {
    const char *past = memchr(at, *mark, (size_t)(end - at));
    span item = span_trimmed(span_between(at, past ? past : end));
    if (bracketed && item.length > 1 && (item.text[0] == '\'' || item.text[0] == '"'))
      item = (span){item.text + 1, item.length - 2};
    if (!add_choice(k, item)) return false;
    at = past ? past + 1 : end;
  }
  return true;
}

/* Such as 2, 2.0 or 2,0. */
static bool read_whole(span cell, int64_t *whole)
{
  berge_decimal value;
  if (span_ends(cell, ",0")) cell.length -= 2;
  return berge_decimal_parse(cell.text, cell.length, &value, NULL) == BERGE_OK &&
         berge_decimal_to_units(value, 0, whole) && *whole >= 0;
}

/* A cell without a rank adds no entry. */
static bool add_ranked(collector *k, uint32_t choice, span cell)
{
  if (is_missing_mark(cell) || span_among(cell, "- nan inf")) return true;
  int64_t rank = 0;
  if (read_whole(cell, &rank) && rank < BERGE_NONE) return add_entry(k, choice, (uint32_t)rank);
  return REFUSE(&k->t->r->in, "\"%.*s\" is not a rank: a whole number, or nothing for no choice",
                SHOWN(cell));
}

static bool is_skipped(const preference_columns *c, size_t column)
{
  return column < c->skipped.count && c->skipped.items[column];
}

static bool add_entries(collector *k, const row *next)
{
  const preference_columns *c = k->c;
  uint32_t choice = 0;
  if (c->layout == ONE_RANK_A_ROW) {
    const span cell = cell_at(next, c->other);
    return check_row_width(k->t, next) &&
           (is_no_choice(cell) ||
            (number_name(k, cell, &choice) && add_ranked(k, choice, cell_at(next, c->rank[0]))));
  }
  for (size_t i = c->first_choice; i < next->count; i++) {
    const span cell = next->cells[i];
    if (is_skipped(c, i) || cell.length == 0) continue;
    if (c->layout == ROWS_OF_CHOICES) {
      if (!(c->packed ? add_packed_choices : add_choice)(k, cell)) return false;
    } else if (i >= k->heading.count || k->heading.items[i] == BERGE_NONE) {
      return REFUSE(&k->t->r->in, "column %zu has a rank, but no name above it", i + 1);
    } else if (!add_ranked(k, k->heading.items[i], cell)) {
      return false;
    }
  }
  return number_waiting(k);
}

/* The side of the first row is the first, unless the words say which is which. */
static bool read_side(collector *k, span word, uint8_t *side)
{
  input *in = &k->t->r->in;
  name_table *words = &k->l->side_words;
  if (word.length == 0) return REFUSE(in, "this row has no side");
  uint32_t number = 0;
  if (!check_name(k->t->r, word)) return false;
  if (!name_table_add(words, &word, 1, &number)) return NO_MEMORY(in);
  if (number > 1)
    return REFUSE(in, "\"%.*s\" would be a third side, after \"%.*s\" and \"%.*s\"", SHOWN(word),
                  SHOWN(name_table_name(words, 0)), SHOWN(name_table_name(words, 1)));
  *side = (uint8_t)(number ^ span_among(name_table_name(words, 0), "receiver receivers second"));
  return true;
}

static bool read_capacity(collector *k, span cell, int64_t *capacity)
{
  int64_t count = 0;
  if (is_missing_mark(cell)) return true;
  k->l->has_capacities = true;
  *capacity = BERGE_INFINITY;
  if (span_among(cell, "inf unlimited")) return true;
  if (!read_whole(cell, &count))
    return REFUSE(&k->t->r->in, "\"%.*s\" is not a capacity: 0, 1, 2 and so on, or inf",
                  SHOWN(cell));
  if (count <= BERGE_MAX_EDGES) *capacity = count;
  return true;
}

static bool add_row(collector *k, const row *next, listed_row made)
{
  const preference_columns *c = k->c;
  input *in = &k->t->r->in;
  if (c->layout == ROWS_OF_CHOICES && k->l->rows.count > 0 && is_later_header(next, c)) return true;
  span name = cell_at(next, c->name), after = {"", 0};
  const char *colon = c->after_colon ? memchr(name.text, ':', name.length) : NULL;
  if (colon) {
    after = span_trimmed(span_between(colon + 1, name.text + name.length));
    name = span_trimmed(span_between(name.text, colon));
  }
  if (name.length == 0) return REFUSE(in, "this row has no name in column %zu", c->name + 1);
  if (k->l->rows.count == BERGE_MAX_NODES)
    return PAST_LIMIT(in, "more rows than the limit of %" PRIu32, BERGE_MAX_NODES);
  made.line = in->line;
  made.first = (uint32_t)k->l->choice.count;
  if (!number_name(k, name, &made.name) ||
      !read_capacity(k, cell_at(next, c->capacity), &made.capacity))
    return false;
  if (made.side == UNKNOWN_SIDE && c->side != NO_FIELD &&
      !read_side(k, cell_at(next, c->side), &made.side))
    return false;
  if (!VECTOR_PUSH(k->l->rows, made)) return NO_MEMORY(in);
  return add_choice(k, after) && add_entries(k, next);
}

/* A form's heading is "Question [name]". */
static bool number_headings(collector *k)
{
  const table *t = k->t;
  if (!VECTOR_EXTEND(k->heading, t->width)) return NO_MEMORY(&t->r->in);
  for (size_t i = k->c->first_choice; i < t->width; i++) {
    span name = cell_at(t->header, i);
    const char *open = span_ends(name, "]") ? memchr(name.text, '[', name.length) : NULL;
    if (open) name = span_trimmed(span_between(open + 1, name.text + name.length - 1));
    k->heading.items[i] = BERGE_NONE;
    if (name.length > 0 && !is_skipped(k->c, i) && !number_name(k, name, &k->heading.items[i]))
      return false;
  }
  return true;
}

bool collect_rows(table *t, const preference_columns *c, uint8_t side, listing *l)
{
  collector k = {.t = t, .c = c, .l = l};
  const listed_row blank = {
      .capacity = PARTNERS_UNSTATED, .side = side, .in_second_file = side == 1};
  l->file[side == 1] = t->r->in.decoder.source->name;
  l->merges[side == 1] = c->layout == ONE_RANK_A_ROW;
  l->first_row_is_doubtful[side == 1] = c->header_is_guessed_absent;
  row next;
  bool ok = (c->layout != GRID_OF_RANKS || number_headings(&k)) && table_begin_rows(t);
  while (ok && table_next_row(t, &next) && add_row(&k, &next, blank)) table_end_row(t, &next);
  free(k.heading.items);
  return ok && input_ok(&t->r->in);
}
