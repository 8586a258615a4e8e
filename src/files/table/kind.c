/* Whether a table is a list of edges or a matrix. Where the evidence fits both, it is refused.
 *
 * The top is the first row that is no title, the corner is its first cell, and the side is the
 * first column below it. */
#include "files/table/table.h"

enum {
  MOST_USUAL_WIDTH = 5, /* two ends and three numbers */
  MOST_BARE_WIDTH = 16  /* of a list of edges without a header */
};

static bool is_title(const row *r, size_t width)
{
  if (r->used < 2) return width > 2;
  return r->count != width && r->count + 1 != width && facts_of_row(r, 0).words > 0 &&
         r[1].count != r->count;
}

size_t find_top(const table *t)
{
  if (t->in_memory || t->has_corner) return 0;
  size_t width = t->rows.items[t->rows.count - 1].count, top = 0;
  while (top + 1 < t->rows.count && is_title(&t->rows.items[top], width)) top++;
  const row *r = &t->rows.items[top];
  bool second_heading = top + 2 < t->rows.count && r[0].cells[0].length > 0 &&
                        r[1].cells[0].length == 0 && r[1].used > r[0].used;
  return top + second_heading;
}

static bool has_numeric_body(const table *t, size_t first)
{
  size_t numbers = 0, others = 0;
  for (size_t i = first; i < t->rows.count; i++) {
    const row *r = &t->rows.items[i];
    for (size_t j = 1; j < r->count; j++) {
      bool numeric = looks_numeric(r->cells[j]);
      numbers += numeric;
      others += !numeric && !is_gap(r->cells[j]);
    }
  }
  return numbers > 2 * others;
}

static bool names_edge_columns(const table *t, size_t at)
{
  const row *top = &t->rows.items[at];
  size_t ends[2];
  size_t first_number = top->cells[0].length > 0 ? 2 : 3;
  for (size_t i = 1; i < top->count && i < MOST_SEARCHED_COLUMNS; i++)
    if (role_named(bare_heading(top->cells[i])) != ROLE_COUNT ||
        (i >= first_number && top->used <= MOST_USUAL_WIDTH && names_measure(top->cells[i]) &&
         top->cells[i].length > (top->used > 3)))
      return true;
  confidence named = find_end_names(top, ends);
  return named >= LIKELY || find_joined_ends(top, ends) ||
         (named != UNNAMED && top->used <= MOST_USUAL_WIDTH && facts_of(t, at + 1, 0).words == 0);
}

static table_kind refuse_doubt(table *t, size_t top)
{
  const row *r = &t->rows.items[top];
  size_t width = t->rows.items[t->rows.count - 1].count;
  table_point_at(t, r);
  (void)REFUSE(&t->r->in,
               "these %zu columns could be a matrix or edges; give %s--format matrix to read rows "
               "against columns, or --columns to name the ends of the edges",
               width,
               reader_wants(t->r, READ_SIDES) ? ""
                                              : "--format adjacency for one graph on the rows, ");
  return UNDECIDED;
}

/* Rows of numbers only, without any empty margins. */
typedef struct block {
  size_t first, rows, left, width;
} block;

/* Whether the diagonal has no edges, as that of an adjacency or distance matrix. */
static bool is_hollow(const table *t, block b)
{
  for (size_t i = 0; i < b.rows; i++) {
    span cell = cell_at(&t->rows.items[b.first + i], b.left + i);
    if (!is_gap(cell) && !is_zero(cell)) return false;
  }
  return true;
}

static bool is_binary(const table *t, block b)
{
  for (size_t j = 0; j < b.width && j < MOST_SEARCHED_COLUMNS; j++) {
    column_facts f = facts_of(t, b.first, b.left + j);
    if (f.bits < f.rows) return false;
  }
  return true;
}

/* The first two columns of a list of edges name nodes, and such a list is long and narrow. */
static bool could_be_matrix(const table *t, block b, bool headed)
{
  column_facts u = facts_of(t, b.first, b.left), v = facts_of(t, b.first, b.left + 1);
  if (b.width < 2 || u.words + v.words > 0) return false;
  bool sides = reader_wants(t->r, READ_SIDES), costs = reader_wants(t->r, READ_DENSE);
  bool fractions = u.fractions + v.fractions > 0, unlike_nodes = fractions || u.gaps + v.gaps > 0;
  bool square = t->is_whole && b.rows == b.width;
  if (b.width == 2) return costs && (square || fractions);
  if (b.width == 3 && square) return costs || unlike_nodes || is_hollow(t, b) || is_binary(t, b);
  if (b.width == 3)
    return sides ? unlike_nodes : fractions && u.distinct && v.distinct && b.rows > 1;
  if (square || unlike_nodes || (b.rows > 1 && is_binary(t, b))) return true;
  if (b.rows <= b.width && b.width >= MOST_USUAL_WIDTH && (b.rows > 1 || !t->is_whole)) return true;
  if (!headed && b.width > MOST_BARE_WIDTH) return true;
  /* Ratings come as long lists of user, item, rating and time. */
  bool is_log = !t->is_whole && b.width <= MOST_USUAL_WIDTH &&
                (headed ? !u.distinct : t->separator == SPACES || t->separator == '\t');
  return sides && !is_log;
}

/* Whether a block, read as edges, is three that join three nodes in a cycle. */
static bool is_triangle(const table *t, block b)
{
  if (b.rows != 3) return false;
  span ends[6];
  for (size_t i = 0; i < 6; i++) ends[i] = cell_at(&t->rows.items[b.first + i / 2], b.left + i % 2);
  for (size_t i = 0; i < 6; i++) {
    size_t degree = 0;
    for (size_t j = 0; j < 6; j++) degree += span_equal(ends[i], ends[j]);
    if (degree != 2 || span_equal(ends[i], ends[i ^ 1])) return false;
  }
  return true;
}

static table_kind kind_of_block(table *t, size_t top, bool headed)
{
  block b = {top + headed, t->rows.count - top - headed, SIZE_MAX, 0};
  size_t right = 0;
  for (size_t i = top; i < t->rows.count; i++) {
    const row *r = &t->rows.items[i];
    if (r->count != t->rows.items[top].count) return EDGE_TABLE;
    for (size_t j = 0; j < r->count; j++) {
      if (r->cells[j].length == 0) continue;
      if (j < b.left) b.left = j;
      if (j >= right) right = j + 1;
    }
  }
  b.width = right - b.left;
  if (!could_be_matrix(t, b, headed)) return EDGE_TABLE;
  if (!reader_wants(t->r, READ_SIDES) || !is_triangle(t, b)) return refuse_doubt(t, top);
  table_point_at(t, &t->rows.items[top]);
  (void)REFUSE(&t->r->in, "as edges these rows make a triangle, which is not bipartite; give "
                          "--format matrix to read rows against columns, or --sides columns to set "
                          "the first column against the second");
  return UNDECIDED;
}

/* An empty corner marks a matrix, but so does pandas write any frame with its index. */
static table_kind kind_under_empty_corner(table *t, size_t top)
{
  size_t columns = t->rows.items[top].used;
  column_facts side = facts_of(t, top + 1, 0), u = facts_of(t, top + 1, 1),
               v = facts_of(t, top + 1, 2);
  bool could_be_edges = side.ascends && side.words == 0 && side.rows > columns &&
                        (columns == 2 || columns == 3) && u.numbers + v.numbers == 2 * side.rows &&
                        u.fractions + v.fractions == 0;
  return reader_wants(t->r, READ_SIDES | READ_VERBATIM) && !could_be_edges ? COST_MATRIX
                                                                           : refuse_doubt(t, top);
}

/* Words down the side are the names of rows, or one end of edges whose other end is numbered. */
static table_kind kind_beside_words(table *t, size_t top, bool headed)
{
  const row *r = &t->rows.items[top];
  column_facts side = facts_of(t, top + 1, 0), second = facts_of(t, top + 1, 1);
  bool sides = reader_wants(t->r, READ_SIDES), lacks_corner = headed && r[1].count == r->count + 1;
  size_t width = r->used + lacks_corner;
  if (width < 3 || !side.distinct || second.words > 0) return EDGE_TABLE;
  if (sides && headed && width > 3 && !lacks_corner && t->separator != SPACES) return COST_MATRIX;
  if (sides && (headed || width > 3)) return refuse_doubt(t, top);
  bool is_matrix_like = side.numbers == 0 && (side.rows <= 2 * width || second.fractions > 0);
  return width > 3 && is_matrix_like && (headed || side.rows > 1) ? refuse_doubt(t, top)
                                                                  : EDGE_TABLE;
}

/* A matrix with notes beside it or among its rows is no block of numbers, but neither is it edges. */
static bool has_costs_for_ends(const table *t, size_t top)
{
  size_t left = t->rows.items[top].cells[0].length == 0;
  column_facts u = facts_of(t, top + 1, left), v = facts_of(t, top + 1, left + 1);
  return reader_wants(t->r, READ_SIDES) && u.fractions + v.fractions > 0 && u.words < u.numbers &&
         v.words < v.numbers + v.gaps;
}

static bool options_state_edges(const read_options *o)
{
  const char *asked[] = {ASKED_FIELDS(o)};
  for (size_t i = 0; i < EDGE_ROLES; i++)
    if (asked[i] && strcmp(asked[i], "none") != 0) return true;
  return o->columns || o->sides_by_column ||
         (o->format && span_among(span_of(o->format), "edgelist edge-list edges snap konect"));
}

table_kind find_table_kind(table *t)
{
  const read_options *o = t->r->options;
  if (o->format && span_is(span_of(o->format), "matrix")) return COST_MATRIX;
  if (o->format && span_is(span_of(o->format), "adjacency")) return ADJACENCY_MATRIX;
  if (!use_commented_header(t)) return UNDECIDED;
  if (options_state_edges(o) || t->states_edges || t->header || t->rows.count == 0 ||
      count_type_rows(t) > 0)
    return EDGE_TABLE;

  size_t at = find_top(t);
  const row *top = &t->rows.items[at];
  column_facts headings = facts_of_row(top, 1);
  bool headed = o->header ? span_is(span_of(o->header), "yes") : headings.words > headings.numbers;
  if (at + 1 == t->rows.count)
    return headed || headings.words > 0 ? EDGE_TABLE : kind_of_block(t, at, false);
  if (names_edge_columns(t, at)) return EDGE_TABLE;
  if (!has_numeric_body(t, at + 1))
    return has_costs_for_ends(t, at) ? refuse_doubt(t, at) : EDGE_TABLE;
  bool may_be_headed = headed || !o->header;
  if (may_be_headed && bare_heading(top->cells[0]).length == 0 && top[1].cells[0].length > 0)
    return kind_under_empty_corner(t, at);

  column_facts side = facts_of(t, at + 1, 0);
  bool has_word_corner = !looks_numeric(top->cells[0]) && !is_gap(top->cells[0]);
  bool is_sided_matrix = reader_wants(t->r, READ_SIDES) && side.words > 0 && headed;
  if (may_be_headed && has_word_corner && !is_sided_matrix && side.distinct &&
      rows_repeat_headings(t, at))
    return refuse_doubt(t, at);
  if (side.words > 0) return kind_beside_words(t, at, headed);
  return kind_of_block(t, at, headed || (has_word_corner && may_be_headed && top->used > 3));
}
