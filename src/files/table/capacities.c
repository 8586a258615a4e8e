/* The table of --capacities: in each row a node, and its greatest number of partners or its least
 * and greatest. What holds for the nodes that it leaves out is for each problem to say. */
#include "files/formats/formats.h"
#include "files/table/table.h"

#include <stdlib.h>

typedef struct capacity_row {
  berge_node node; /* or BERGE_NONE */
  int64_t least, greatest;
  uint64_t line;
  size_t name, length; /* in `unknown`, if the graph has no such node */
} capacity_row;

typedef struct capacity_table {
  VECTOR(capacity_row) rows;
  byte_vector unknown;
  uint8_t *sides;   /* of each node, as a set: bit 0 for the first side and bit 1 for the second */
  berge_node *copy; /* the node that has this one's name on the other side, plus 1; or 0 */
  bool *listed;
  int64_t *least, *greatest;
} capacity_table;

enum {
  BOTH_SIDES = 3
};

/* Leaves *count alone if the cell is empty. */
static bool read_count(table *t, span cell, int64_t *count)
{
  if (is_missing_mark(cell) || span_is(cell, "nan")) return true;
  if (span_among(cell, "inf +inf infinity unlimited \xE2\x88\x9E") || span_is(cell, "no limit")) {
    *count = BERGE_INFINITY;
    return true;
  }
  span text = cell;
  berge_decimal value;
  if (!decimal_normalize(t->r, &t->decimal, &text)) return false;
  if (berge_decimal_parse(text.text, text.length, &value, NULL) != BERGE_OK ||
      berge_decimal_compare(value, berge_decimal_make(0, 0)) < 0)
    return REFUSE(&t->r->in, "\"%.*s\" is not a number of partners: 0, 1, 2 and so on, or inf",
                  SHOWN(cell));
  *count = BERGE_INFINITY; /* no node has more edges */
  return berge_decimal_compare(value, berge_decimal_make(BERGE_MAX_EDGES, 0)) > 0 ||
         berge_decimal_to_units(value, 0, count) ||
         REFUSE(&t->r->in, "the number of partners %.*s is not whole", SHOWN(cell));
}

static bool read_counts(table *t, const capacity_columns *c, const row *next, capacity_row *to)
{
  input *in = &t->r->in;
  span least = cell_at(next, c->least), greatest = cell_at(next, c->greatest);
  to->least = to->greatest = PARTNERS_UNSTATED;
  if (!read_count(t, least, &to->least) || !read_count(t, greatest, &to->greatest)) return false;
  if (to->least == BERGE_INFINITY)
    return REFUSE(in, "no node can have at least %.*s partners", SHOWN(least));
  if (to->greatest == PARTNERS_UNSTATED && to->least == PARTNERS_UNSTATED)
    return REFUSE(in, "this row has no number of partners; write inf for no limit, or 0 for none");
  if (to->greatest == PARTNERS_UNSTATED) to->greatest = BERGE_INFINITY;
  return to->least <= to->greatest ||
         REFUSE(in, "the least number of partners, %.*s, is above the greatest, %.*s", SHOWN(least),
                SHOWN(greatest));
}

static bool add_row(table *t, const capacity_columns *c, const row *next, capacity_table *all)
{
  reader *r = t->r;
  span name = name_in_row(t, next, c->node);
  if (name.length == 0) return REFUSE(&r->in, "this row has no name");
  capacity_row made = {.node = find_named_node(r->store, name), .line = r->in.line};
  char digits[21];
  if (made.node == BERGE_NONE) made.node = find_named_node(r->store, name_of_float(name, digits));
  if (made.node == BERGE_NONE) {
    made.name = all->unknown.count;
    made.length = name.length;
    if (!bytes_append(&all->unknown, name.text, name.length)) return NO_MEMORY(&r->in);
  }
  return check_row_width(t, next) && read_counts(t, c, next, &made) &&
         (VECTOR_PUSH(all->rows, made) || NO_MEMORY(&r->in));
}

/* Where the file states no sides, they are those of the sources and the targets. */
static void note_sides(const graph_store *store, capacity_table *all)
{
  const graph_data *data = &store->data;
  if (store->side.items || data->rows > 0) {
    for (berge_node v = 0; v < data->nodes; v++)
      all->sides[v] = (store->side.items ? store->side.items[v] : v >= data->rows) ? 2 : 1;
  } else {
    for (size_t e = 0; e < store->source.count; e++) {
      all->sides[store->source.items[e]] |= 1;
      all->sides[store->target.items[e]] |= 2;
    }
  }
  for (berge_node v = 0; v < store->original.count; v++)
    if (store->original.items[v] > 0) all->copy[store->original.items[v] - 1] = v + 1;
}

static size_t count_side(const capacity_table *all, uint32_t nodes, unsigned side)
{
  size_t count = 0;
  for (berge_node v = 0; v < nodes; v++) count += all->sides[v] == side;
  return count;
}

/* A name x that both sides have belongs to one node, and x' to the other. If the table has no such
 * prime, x is taken to be on the side of its other names, or else on the side that it lists whole. */
static bool settle_shared_names(reader *r, capacity_table *all)
{
  const graph_store *store = r->store;
  const capacity_row *first = NULL;
  size_t shared = 0;
  unsigned side = 0;
  for (size_t i = 0; i < all->rows.count; i++) {
    berge_node v = all->rows.items[i].node;
    if (v == BERGE_NONE) continue;
    if (v < store->original.count && store->original.items[v] > 0) return true;
    if (!all->copy[v]) side |= all->sides[v];
    if (all->copy[v] && shared++ == 0) first = &all->rows.items[i];
  }
  if (!first) return true;
  if (side == 0)
    side = (count_side(all, store->data.nodes, 1) == shared ? 1U : 0U) |
           (count_side(all, store->data.nodes, 2) == shared ? 2U : 0U);
  if (side == 0 || side == BOTH_SIDES) {
    name_buffer buffer;
    span name = span_of(graph_node_name(&store->data, all->copy[first->node] - 1, &buffer));
    return REFUSE_LINE(&r->in, first->line,
                       "both sides have a node of this name; write those of the %s side with a "
                       "prime, as in \"%.*s\", and list at least one of them",
                       all->sides[first->node] == 1 ? "second" : "first", SHOWN(name));
  }
  for (size_t i = 0; i < all->rows.count; i++) {
    berge_node *v = &all->rows.items[i].node;
    if (*v != BERGE_NONE && all->copy[*v] && all->sides[*v] != side) *v = all->copy[*v] - 1;
  }
  return true;
}

/* An edge list lacks a project that nobody chose. Such a name is passed over if it needs no partner,
 * and can be no slip for another because its side is listed whole. */
static bool settle_unknown_names(reader *r, const capacity_table *all)
{
  unsigned sides = 0, unlisted_sides = 0;
  for (berge_node v = 0; v < r->store->data.nodes; v++)
    *(all->listed[v] ? &sides : &unlisted_sides) |= all->sides[v];
  bool whole = sides != 0 && !(sides & unlisted_sides) && r->store->data.rows == 0;
  span example = {"", 0};
  size_t count = 0;
  for (size_t i = 0; i < all->rows.count; i++) {
    const capacity_row *at = &all->rows.items[i];
    if (at->node != BERGE_NONE) continue;
    span name = {all->unknown.items + at->name, at->length};
    if (!whole) return refuse_unknown_node(r, at->line, name, all->listed);
    if (at->least > 0 || (at->least != 0 && sides == BOTH_SIDES))
      return REFUSE_LINE(&r->in, at->line,
                         "the graph has no node \"%.*s\", so it can get no partner; drop the row, "
                         "or make its least number 0",
                         SHOWN(name));
    if (count++ == 0) example = name;
  }
  if (count == 1)
    note_warning(r, "\"%.*s\" has a capacity but no edge, and is left out", SHOWN(example));
  if (count > 1)
    note_warning(r, "%zu names, such as \"%.*s\", have a capacity but no edge, and are left out",
                 count, SHOWN(example));
  return true;
}

static bool place_rows(reader *r, capacity_table *all)
{
  const graph_data *data = &r->store->data;
  for (berge_node v = 0; v < data->nodes; v++) all->least[v] = all->greatest[v] = PARTNERS_UNSTATED;
  for (size_t i = 0; i < all->rows.count; i++) {
    const capacity_row *at = &all->rows.items[i];
    berge_node v = at->node;
    if (v == BERGE_NONE) continue;
    name_buffer buffer;
    if (all->listed[v] && (all->least[v] != at->least || all->greatest[v] != at->greatest))
      return REFUSE_LINE(&r->in, at->line, "a second, different capacity for \"%.60s\"",
                         graph_node_name(data, v, &buffer));
    all->listed[v] = true;
    all->least[v] = at->least;
    all->greatest[v] = at->greatest;
  }
  return true;
}

static bool keep_counts(reader *r, const int64_t *counts, berge_numbers **kept, number_column *to)
{
  berge_free(*kept);
  *kept = NULL;
  berge_error error;
  if (berge_numbers_from_int64(counts, r->store->data.nodes,
                               BERGE_NUMBERS_CAPACITIES | BERGE_NUMBERS_OF_NODES, NULL, kept,
                               &error) != BERGE_OK)
    input_record(&r->in, error.code, 0, "%s", error.cause);
  *to = (number_column){*kept, "the capacities file"};
  return *kept != NULL;
}

static bool read_capacity_table(table *t, void *context)
{
  capacity_table *all = context;
  reader *r = t->r;
  graph_store *store = r->store;
  capacity_columns c;
  row next;
  if (!find_capacity_columns(t, &c) || !table_begin_rows(t)) return false;
  while (table_next_row(t, &next) && add_row(t, &c, &next, all)) table_end_row(t, &next);
  note_sides(store, all);
  return input_ok(&r->in) && settle_shared_names(r, all) && place_rows(r, all) &&
         settle_unknown_names(r, all) &&
         keep_counts(r, all->least, &store->least, &store->data.least) &&
         keep_counts(r, all->greatest, &store->greatest, &store->data.greatest);
}

bool read_capacities(reader *r)
{
  if (!reader_wants(r, READ_PARTNERS)) return true;
  if (r->store->data.index > 0)
    return REFUSE_FILE(&r->in, "--capacities is for a file of one graph");
  size_t room = (size_t)r->store->data.nodes + 1;
  capacity_table all = {.sides = calloc(room, sizeof *all.sides),
                        .copy = calloc(room, sizeof *all.copy),
                        .listed = calloc(room, sizeof *all.listed),
                        .least = calloc(room, sizeof *all.least),
                        .greatest = calloc(room, sizeof *all.greatest)};
  bool ok = all.sides && all.copy && all.listed && all.least && all.greatest
                ? read_node_table(r, r->options->capacities, read_capacity_table, &all)
                : NO_MEMORY(&r->in);
  free(all.rows.items);
  free(all.unknown.items);
  free(all.sides);
  free(all.copy);
  free(all.listed);
  free(all.least);
  free(all.greatest);
  return ok;
}
