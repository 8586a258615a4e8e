/* What the sample shows about a column. At most SAMPLE_ROWS cells are looked at. */
#include "files/table/table.h"

bool is_infinity(span cell)
{
  return cell.length >= 3 && !is_digit(cell.text[cell.length - 1]) &&
         span_among(cell, "inf +inf -inf infinity +infinity -infinity");
}

bool is_gap(span cell)
{
  return is_missing_mark(cell) || is_infinity(cell);
}

/* A number as any locale writes it, but not a date, a time or an address such as 10.0.0.1. */
static bool is_number(span cell)
{
  if (span_is_number(cell) || span_is(cell, "nan")) return true;
  size_t points = 0;
  for (size_t i = 1; i < cell.length; i++) {
    points += cell.text[i] == '.';
    if (strchr(":/-", cell.text[i]) && lower_case(cell.text[i - 1]) != 'e') return false;
  }
  return looks_numeric(cell) && (points < 2 || span_holds(cell, ','));
}

static bool is_whole(span number, int64_t *value)
{
  berge_decimal exact;
  uint64_t count;
  *value = -1;
  if (span_to_count(number, &count) && count > 1) return true;
  if (berge_decimal_parse(number.text, number.length, &exact, NULL) != BERGE_OK) return false;
  return berge_decimal_to_units(exact, 0, value) || exact.exponent >= 0;
}

bool is_zero(span cell)
{
  size_t zeros = 0;
  for (size_t i = 0; i < cell.length && lower_case(cell.text[i]) != 'e'; i++) {
    if (!strchr("0.,+-", cell.text[i])) return false;
    zeros += cell.text[i] == '0';
  }
  return zeros > 0 && (cell.length == 1 || is_number(cell));
}

/* Splits "e12" into "e" and 12. */
static bool ends_in_count(span cell, span *stem, uint64_t *count)
{
  *stem = cell;
  while (stem->length > 0 && is_digit(cell.text[stem->length - 1])) stem->length--;
  return span_to_count(span_after(cell, stem->length), count) &&
         (stem->length == 0 || !looks_numeric(cell));
}

static void note_order(column_facts *f, const span *cells, size_t i)
{
  span stem, stem_above;
  uint64_t count, above;
  if (!f->ascends || !ends_in_count(cells[i], &stem, &count)) {
    f->ascends = f->counts = false;
  } else if (i > 0 && ends_in_count(cells[i - 1], &stem_above, &above)) {
    f->ascends = count > above && span_equal(stem, stem_above);
    f->counts &= f->ascends && count == above + 1;
  }
}

/* Of SAMPLE_ROWS cells at most. Comparing all pairs would take longer than reading a small file. */
static bool are_distinct(const span *cells, size_t count)
{
  const span *slot[2 * SAMPLE_ROWS] = {0};
  const size_t slots = sizeof slot / sizeof(const span *);
  for (size_t i = 0; i < count; i++) {
    size_t at = 0;
    for (size_t k = 0; k < cells[i].length; k++) at = 31 * (at + (unsigned char)cells[i].text[k]);
    for (at %= slots; slot[at]; at = (at + 1) % slots)
      if (span_equal(*slot[at], cells[i])) return false;
    slot[at] = &cells[i];
  }
  return true;
}

static column_facts facts_of_cells(const span *cells, size_t count)
{
  column_facts f = {.rows = count,
                    .distinct = are_distinct(cells, count),
                    .ascends = count > 0,
                    .counts = count > 0};
  for (size_t i = 0; i < count; i++) {
    int64_t value;
    if (is_gap(cells[i])) {
      f.gaps++;
    } else if (is_number(cells[i])) {
      f.numbers++;
      f.fractions += !is_whole(cells[i], &value);
      f.bits += value == 0 || value == 1;
      f.points += span_holds(cells[i], '.') || span_holds(cells[i], ',');
    } else {
      f.words++;
    }
    note_order(&f, cells, i);
  }
  return f;
}

column_facts facts_of(const table *t, size_t first, size_t column)
{
  span cells[SAMPLE_ROWS];
  size_t count = 0;
  for (size_t i = first; i < t->rows.count && count < SAMPLE_ROWS; i++)
    cells[count++] = cell_at(&t->rows.items[i], column);
  return facts_of_cells(cells, count);
}

column_facts facts_of_row(const row *r, size_t first)
{
  size_t past = r->count;
  while (past > first && r->cells[past - 1].length == 0) past--;
  size_t count = past > first ? past - first : 0;
  return facts_of_cells(r->cells + first, count < SAMPLE_ROWS ? count : SAMPLE_ROWS);
}

bool rows_repeat_headings(const table *t, size_t top)
{
  const row *headings = &t->rows.items[top];
  size_t rows = t->rows.count - top - 1;
  if (rows < 2) return false;
  size_t corner = headings[1].count == headings->count;
  size_t columns = headings->used - (corner && headings->cells[0].length > 0);
  if (t->is_whole ? rows != columns : rows > columns) return false;
  for (size_t i = 1; i <= rows && i <= SAMPLE_ROWS; i++) {
    size_t j = corner;
    while (j < headings->count && !span_equal(headings->cells[j], headings[i].cells[0])) j++;
    if (j == headings->count) return false;
  }
  return true;
}
