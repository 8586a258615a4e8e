/* The layout of a table of preferences: its header, and which columns hold what.
 *
 * A wrong guess about a sheet of choices seldom goes unseen, since every choice must turn out to be
 * the name of a row. Tables of numbers have no such net, so there the guesses are few. */
#include "files/preferences/preferences.h"

#include <stdlib.h>

#define RANK_WORDS                                                                                 \
  "choice choices pref prefs preference preferences rank ranks ranking rankings priority "         \
  "priorities option options wish wishes pick picks"
#define ORDINAL_WORDS "first second third fourth fifth sixth seventh eighth ninth tenth top best"
#define PERSON_WORDS                                                                               \
  "name names id person people who agent student students pupil applicant applicants candidate "   \
  "resident residents doctor proposer proposers receiver receivers man men woman women hospital "  \
  "hospitals school schools college project projects program programme worker firm mentor mentee " \
  "suitor reviewer player participant source node"
#define SIDE_WORDS "side role group type kind gender sex"
#define CAPACITY_WORDS "capacity capacities cap quota places seats slots spots positions vacancies"
#define ASIDE_WORDS "timestamp time date email mail comment comments note notes remarks"
#define SCORE_WORDS "score scores utility rating weight points"

/* Whether one of the runs of letters in a heading is among the words. */
static bool has_word(span heading, const char *words)
{
  for (size_t first = 0, past = 0; first < heading.length; first = past + (past == first)) {
    const char *text = heading.text;
    for (past = first; past < heading.length && is_letter(text[past]); past++)
      if (past > first && text[past] < 'a' && text[past - 1] >= 'a') break;
    if (past > first && span_among((span){text + first, past - first}, words)) return true;
  }
  return false;
}

/* Such as "Choice 2", "2nd" and "second". */
static bool heads_rank(span heading)
{
  const bool ordinal = heading.length >= 3 && heading.length <= 5 && is_digit(heading.text[0]) &&
                       span_among(span_after(heading, heading.length - 2), "st nd rd th");
  return ordinal || span_among(heading, ORDINAL_WORDS) || has_word(heading, RANK_WORDS);
}

/* Whether such a heading says which choice it has. */
static bool heads_nth_choice(span heading)
{
  bool has_digit = false;
  for (size_t i = 0; i < heading.length; i++) has_digit |= is_digit(heading.text[i]);
  return heads_rank(heading) && (has_digit || has_word(heading, ORDINAL_WORDS));
}

/* Whether the cells from that column on are 1, 2, 3 and so on, or start from 0. */
static bool counts_up(const row *r, size_t first)
{
  uint64_t start = 0, next = 0;
  if (!span_to_count(cell_at(r, first), &start) || start > 1) return false;
  for (size_t i = first; i < r->count; i++)
    if (!span_to_count(r->cells[i], &next) || next != start + i - first) return false;
  return true;
}

/* Whether a later row of the sample has the text too, as a name would be and a heading not. */
static bool recurs_below(const table *t, size_t at, span text)
{
  const row *top = &t->rows.items[at];
  for (size_t k = at + 1; k < t->rows.count; k++) {
    const row *later = &t->rows.items[k];
    if (later->count > 1 && top->count > 1 && heads_rank(top->cells[1]) &&
        span_equal(later->cells[1], top->cells[1]) && has_word(later->cells[0], PERSON_WORDS) &&
        !differ_only_in_digits(later->cells[0], top->cells[0]))
      continue; /* the other side's header */
    for (size_t i = 0; i < later->count && i < MOST_SEARCHED_COLUMNS; i++)
      if (span_equal(later->cells[i], text)) return true;
  }
  return false;
}

static bool is_numeric_column(const table *t, size_t first, size_t column)
{
  const column_facts facts = facts_of(t, first, column);
  return facts.words == 0 && facts.numbers > 0;
}

static bool is_header(const table *t, size_t at)
{
  const row *r = &t->rows.items[at];
  const span corner = bare_heading(r->cells[0]);
  if (r->count < 2 || span_holds(corner, ':')) return false;
  if (corner.length == 0 || (span_among(corner, PERSON_WORDS) && !recurs_below(t, at, corner)))
    return r->used > 1 || corner.length == 0;
  size_t words = 0, above_numbers = 0;
  for (size_t i = 1; i < r->count && i < MOST_TITLE_ROWS; i++) {
    const span cell = r->cells[i];
    if (cell.length == 0 || looks_numeric(cell) || recurs_below(t, at, cell)) continue;
    if (heads_rank(cell) && !have_same_pattern(r, at + 1 < t->rows.count ? r + 1 : r - at))
      return true;
    if (heads_rank(cell) && at + 1 == t->rows.count) return true;
    words++;
    above_numbers += is_numeric_column(t, at + 1, i);
  }
  if (above_numbers > 0 && words + 1 >= (r->used < MOST_TITLE_ROWS ? r->used : MOST_TITLE_ROWS))
    return true;
  return counts_up(r, 1) && !looks_numeric(corner) && at + 1 < t->rows.count &&
         facts_of(t, at + 1, 1).numbers == 0;
}

/* Rows of a single cell above a header are its title. */
static void find_preference_header(table *t)
{
  const char *asked = t->r->options->header;
  size_t at = 0;
  while (at + 1 < t->rows.count && at < MOST_TITLE_ROWS && t->rows.items[at].used == 1) at++;
  const bool found = at < t->rows.count && is_header(t, at);
  if (t->rows.count > 0 && (asked ? span_is(span_of(asked), "yes") : found)) {
    t->header = &t->rows.items[t->rows.items[at].used > 1 ? at : 0];
    t->has_header_row = true;
    t->first = (size_t)(t->header - t->rows.items) + 1;
  }
  for (size_t i = t->header ? t->first - 1 : 0; i < t->rows.count; i++)
    if (t->rows.items[i].count > t->width) t->width = t->rows.items[i].count;
}

bool is_later_header(const row *r, const preference_columns *c)
{
  const span first = cell_at(r, c->first_choice);
  return span_among(cell_at(r, c->name), PERSON_WORDS) && heads_rank(first);
}

static bool column_named(table *t, span word, const char *option, size_t *column)
{
  VECTOR(span) names = {0};
  bool ok = VECTOR_EXTEND(names, t->width + 1) || NO_MEMORY(&t->r->in);
  for (size_t i = 0; ok && i < t->width; i++) names.items[i] = heading_of(t, i);
  const field_list fields = {names.items, t->width, NO_FIELD, "column"};
  ok = ok && find_field(t->r, &fields, span_trimmed(word), option, column);
  free(names.items);
  return ok;
}

/* Reads an option of one or two columns. */
static bool columns_named(table *t, const char *text, const char *option, size_t *first,
                          size_t *second)
{
  const char *comma = text ? strchr(text, ',') : NULL;
  if (!comma) return !text || column_named(t, span_of(text), option, first);
  return column_named(t, span_between(text, comma), option, first) &&
         column_named(t, span_of(comma + 1), option, second) &&
         (*first != *second || REFUSE_FILE(&t->r->in, "--%s names one column twice", option));
}

static bool is_aside(const table *t, const preference_columns *c, size_t column)
{
  const span heading = heading_of(t, column);
  const bool is_index = t->header && column == 0 && heading.length == 0 &&
                        has_word(heading_of(t, 1), PERSON_WORDS) && !heads_rank(heading_of(t, 1)) &&
                        facts_of(t, t->first, 0).counts &&
                        !differ_only_in_digits(heading_of(t, 1), heading_of(t, 2));
  return column == c->side || column == c->capacity || is_index || is_margin(t, column) ||
         (has_word(heading, ASIDE_WORDS) && !heads_rank(heading));
}

/* The next column that could hold people. */
static size_t next_column(const table *t, const preference_columns *c, size_t from)
{
  while (from < t->width && (is_aside(t, c, from) || from == c->rank[0] || from == c->rank[1]))
    from++;
  return from < t->width ? from : NO_FIELD;
}

static size_t first_person_column(const table *t, const preference_columns *c)
{
  const size_t first = next_column(t, c, 0);
  size_t at = first;
  while (at != NO_FIELD && heads_rank(heading_of(t, at))) at = next_column(t, c, at + 1);
  return at != NO_FIELD ? at : first != NO_FIELD ? first : 0;
}

/* The columns of numbers beside the two people: how many, and the first two. Where some are headed
 * as ranks, only those count. */
static size_t find_rank_columns(const table *t, const preference_columns *c, size_t found[2],
                                bool *headed)
{
  *headed = false;
  for (size_t i = 0; i < t->width; i++)
    *headed |= i != c->name && i != c->other && heads_rank(heading_of(t, i));
  size_t count = 0;
  for (size_t i = *headed ? 0 : c->other + 1; i < t->width && i < MOST_SEARCHED_COLUMNS; i++) {
    if (i == c->name || i == c->other || is_aside(t, c, i)) continue;
    if (*headed && !heads_rank(heading_of(t, i))) continue;
    const column_facts facts = facts_of(t, t->first, i);
    if (facts.words > (*headed ? facts.numbers : 0)) return 0;
    if (count < 2) found[count] = i;
    count++;
  }
  return count;
}

static bool holds_text(span heading, span part)
{
  for (size_t i = 0; part.length > 1 && i + part.length <= heading.length; i++)
    if (span_alike((span){heading.text + i, part.length}, part)) return true;
  return false;
}

/* The first rank is the one that the first person gives, unless the headings cast doubt on that. */
static bool check_rank_headings(table *t, const preference_columns *c)
{
  const span first = heading_of(t, c->rank[0]);
  const span second = c->rank[1] == NO_FIELD ? (span){"", 0} : heading_of(t, c->rank[1]);
  table_point_at(t, t->header);
  if (has_word(first, SCORE_WORDS) || has_word(second, SCORE_WORDS))
    return REFUSE(&t->r->in, "these columns could be scores, but of two ranks the lower is the "
                             "better; if that holds here, name the columns with --ranks");
  const span a = heading_of(t, c->name), b = heading_of(t, c->other);
  if (c->rank[1] == NO_FIELD || holds_text(first, a) || !holds_text(first, b) ||
      !holds_text(second, a))
    return true;
  return REFUSE(&t->r->in,
                "\"%.*s\" could be the rank that %.*s gives, or gets; give --ranks A,B, where A is "
                "the one that %.*s gives",
                SHOWN(first), SHOWN(b), SHOWN(a));
}

/* How often the commonest name of a column occurs in the sample. */
static size_t most_repeats(const table *t, size_t column)
{
  size_t most = 0;
  for (size_t i = t->first; i < t->rows.count; i++) {
    size_t count = 0;
    for (size_t k = i; k < t->rows.count; k++)
      count += span_equal(cell_at(&t->rows.items[i], column), cell_at(&t->rows.items[k], column));
    if (count > most) most = count;
  }
  return most;
}

static bool refuse_layouts(table *t, const char *one, const char *other, const char *word)
{
  table_point_at(t, t->header ? t->header : t->rows.items);
  return REFUSE(&t->r->in, "the numbers could be %s, or %s; give --layout choices or --layout %s",
                one, other, word);
}

/* Sets *are_pairs if a row is two people and their ranks. */
static bool look_for_pairs(table *t, const preference_columns *c, size_t ranks, bool headed,
                           bool *are_pairs)
{
  const span heading = heading_of(t, c->other);
  const bool words = facts_of(t, t->first, c->other).words > 0;
  const size_t repeats = most_repeats(t, c->name);
  *are_pairs = false;
  if (ranks == 0 || ranks > 2 || span_ends(heading, "]") || heads_nth_choice(heading) ||
      (t->header && counts_up(t->header, c->other)) || (heads_rank(heading) && !headed))
    return true;
  const bool alone = !t->r->options->receivers;
  *are_pairs = headed ||
               (words && facts_of(t, t->first, c->other + 1).numbers > 0 &&
                facts_of(t, t->first, c->other).numbers == 0) ||
               repeats > (alone ? 2U : 1U);
  if (*are_pairs || repeats < 2 || c->side != NO_FIELD || words) return true;
  for (size_t i = t->first; i < t->rows.count; i++)
    if (t->rows.items[i].used != ranks + 2) return true;
  return refuse_layouts(t, "a person and its choices", "a pair and its ranks", "pairs");
}

/* Sets *is_grid if the headings are the choices, and the cells their ranks. */
static bool look_for_grid(table *t, const preference_columns *c, bool *is_grid)
{
  *is_grid = false;
  size_t numbers = 0, words = 0;
  for (size_t i = c->other; t->header && i < t->width && i < MOST_SEARCHED_COLUMNS; i++) {
    if (is_aside(t, c, i)) continue;
    const span heading = heading_of(t, i);
    const column_facts facts = facts_of(t, t->first, i);
    if (heads_rank(heading) && !span_ends(heading, "]")) return true;
    numbers += facts.numbers;
    words += facts.words;
  }
  if (numbers <= 3 * words) return true;
  *is_grid = true;
  if (!counts_up(t->header, c->other) && facts_of(t, t->first, c->name).words > 0) return true;
  if (!looks_numeric(heading_of(t, c->other)) && t->r->options->receivers &&
      facts_of(t, t->first, c->name).words > 0)
    return true;
  return refuse_layouts(t, "names in order of preference", "the ranks of the headings", "ranks");
}

static bool choose_layout(table *t, preference_columns *c)
{
  const read_options *o = t->r->options;
  const span asked = span_of(o->layout ? o->layout : "");
  if (o->layout && !span_among(asked, "choices ranks pairs"))
    return REFUSE_FILE(&t->r->in, "--layout takes choices, ranks or pairs, not \"%s\"", o->layout);
  bool are_pairs = span_is(asked, "pairs") || o->ranks || (o->columns && strchr(o->columns, ','));
  bool is_grid = span_is(asked, "ranks"), headed = false;
  if (are_pairs && o->layout && !span_is(asked, "pairs"))
    return REFUSE_FILE(&t->r->in, "--ranks and two --columns are for --layout pairs");
  size_t found[2] = {NO_FIELD, NO_FIELD};
  const size_t ranks = c->other == NO_FIELD ? 0 : find_rank_columns(t, c, found, &headed);
  if (!o->layout && !are_pairs && c->other != NO_FIELD &&
      (!look_for_pairs(t, c, ranks, headed, &are_pairs) ||
       (!are_pairs && !look_for_grid(t, c, &is_grid))))
    return false;
  if (is_grid && !t->header)
    return REFUSE_FILE(&t->r->in, "ranks need a header of names above them; give --header yes");
  if (is_grid) c->layout = GRID_OF_RANKS;
  if (!are_pairs) return true;
  if (c->other == NO_FIELD || (!o->ranks && (ranks == 0 || ranks > 2)))
    return REFUSE_FILE(&t->r->in, "expected two columns of names and one or two of ranks; name "
                                  "them with --columns and --ranks");
  if (!o->ranks) memcpy(c->rank, found, sizeof found);
  c->layout = c->rank[1] == NO_FIELD ? ONE_RANK_A_ROW : TWO_RANKS_A_ROW;
  return o->ranks || check_rank_headings(t, c);
}

/* The number in a heading such as "choice 2", or 0. */
static uint64_t number_in(span heading)
{
  size_t past = heading.length, first = 0;
  while (past > 0 && !is_digit(heading.text[past - 1])) past--;
  for (first = past; first > 0 && is_digit(heading.text[first - 1]);) first--;
  uint64_t number = 0;
  return span_to_count((span){heading.text + first, past - first}, &number) ? number : 0;
}

/* Choices are read from left to right, after the name. */
static bool check_order_of_choices(table *t, const preference_columns *c)
{
  uint64_t last = 0;
  for (size_t i = 0; c->layout == ROWS_OF_CHOICES && i < t->width; i++) {
    const span heading = heading_of(t, i);
    if (i == c->name || !(heads_nth_choice(heading) || (i > c->name && looks_numeric(heading))))
      continue;
    const uint64_t number = number_in(heading);
    if (i < c->name || (number > 0 && number < last))
      return REFUSE(&t->r->in,
                    "the column \"%.*s\" is out of place: the name comes first, and then "
                    "the choices from the best on",
                    SHOWN(heading));
    last = number;
  }
  return true;
}

/* Where some headings speak of choices, the columns under other words are passed over. */
static bool choose_choices(table *t, preference_columns *c)
{
  size_t headed = 0;
  for (size_t i = c->name + 1; i < t->width; i++) headed += heads_rank(heading_of(t, i));
  if (!VECTOR_EXTEND(c->skipped, t->width)) return NO_MEMORY(&t->r->in);
  c->first_choice = NO_FIELD;
  for (size_t i = c->name + 1; i < t->width; i++) {
    const span heading = heading_of(t, i);
    const bool is_other = headed > 0 && heading.length > 0 && !heads_rank(heading) &&
                          !(c->first_choice != NO_FIELD && is_digit(heading.text[0]));
    c->skipped.items[i] = heading.length > 0 && (is_other || is_aside(t, c, i));
    if (!c->skipped.items[i] && c->first_choice == NO_FIELD) c->first_choice = i;
    if (c->skipped.items[i] && i != c->side && i != c->capacity)
      note_detail(t->r, "without the column \"%.*s\"", SHOWN(heading));
  }
  if (c->first_choice == NO_FIELD) c->first_choice = t->width > c->name ? t->width : c->name + 1;
  c->packed = headed == 1 && has_word(heading_of(t, c->first_choice),
                                      "choices prefs preferences ranking wishes priorities");
  for (size_t i = c->first_choice + 1; i < t->width; i++) c->packed &= c->skipped.items[i];
  c->after_colon = c->name == 0 && t->first < t->rows.count;
  for (size_t i = t->first; i < t->rows.count; i++) {
    const span cell = t->rows.items[i].cells[0];
    c->after_colon &= span_ends(cell, ":") || memmem(cell.text, cell.length, ": ", 2);
  }
  return true;
}

bool find_preference_columns(table *t, preference_columns *c)
{
  const read_options *o = t->r->options;
  *c = (preference_columns){.name = NO_FIELD,
                            .other = NO_FIELD,
                            .rank = {NO_FIELD, NO_FIELD},
                            .side = NO_FIELD,
                            .capacity = NO_FIELD};
  find_preference_header(t);
  c->header_is_guessed_absent = !t->header && !o->header;
  for (size_t i = t->width; t->header && i-- > 0;) {
    const span heading = heading_of(t, i);
    if (span_among(heading, SIDE_WORDS) && !facts_of(t, t->first, i).distinct) c->side = i;
    if (span_is(heading, "side")) c->side = i;
    if (has_word(heading, CAPACITY_WORDS) && !heads_rank(heading)) c->capacity = i;
  }
  table_point_at(t, t->header);
  if (!columns_named(t, o->columns, "columns", &c->name, &c->other) ||
      !columns_named(t, o->ranks, "ranks", &c->rank[0], &c->rank[1]))
    return false;
  if (c->name == NO_FIELD) c->name = first_person_column(t, c);
  if (c->other == NO_FIELD) c->other = next_column(t, c, c->name + 1);
  return choose_layout(t, c) &&
         (c->layout >= ONE_RANK_A_ROW || (check_order_of_choices(t, c) && choose_choices(t, c)));
}
