/* The table of --supplies: a node and its supply in each row. A column named demand is negated. */
#include "files/formats/formats.h"
#include "files/table/table.h"

#include <stdlib.h>

typedef struct supply_columns {
  size_t node, value;
  bool demand;
} supply_columns;

#define VALUE_NAMES "supply supplies demand demands balance"

static bool names_value_column(const row *r)
{
  for (size_t i = 0; i < r->count; i++)
    if (span_among(r->cells[i], VALUE_NAMES)) return true;
  return false;
}

/* The header is the last row before the first that has a number or a node; above it is a title. */
static void find_supply_header(table *t)
{
  for (; t->first < t->rows.count; t->first++) {
    const row *r = &t->rows.items[t->first];
    bool has_number = looks_numeric(cell_at(r, 0)) || looks_numeric(cell_at(r, 1));
    bool has_node = find_named_node(t->r->store, r->cells[0]) != BERGE_NONE;
    if (has_number || (has_node && !names_value_column(r))) break;
    if (t->header && names_value_column(t->header) && r->count == t->header->count) break;
    t->header = r->used > 1 ? r : NULL;
  }
  t->has_header_row = t->header != NULL;
}

static bool find_supply_columns(table *t, supply_columns *c)
{
  find_supply_header(t);
  const row *top = t->header                  ? t->header
                   : t->first < t->rows.count ? &t->rows.items[t->first]
                                              : NULL;
  t->width = top ? top->count : 2;
  *c = (supply_columns){0, 1, false};
  table_point_at(t, top);
  size_t named = 0;
  for (size_t i = 0; t->header && i < t->width; i++) {
    span name = t->header->cells[i];
    if (!span_among(name, VALUE_NAMES)) continue;
    named++;
    *c = (supply_columns){i == 0, i, span_starts(name, "demand")};
  }
  for (size_t i = 0; t->header && i < t->width; i++)
    if (span_among(t->header->cells[i], "node vertex name id")) c->node = i;
  if (t->header && t->header->used == 2 && c->node == 0 && t->header->cells[0].length == 0)
    c->node = c->value == 1 ? 2 : 1; /* after a data frame's index */
  if (c->node == c->value) c->value = 0;
  bool words_only = t->first == t->rows.count && t->first > 0;
  if (named > 1 || (top && top->count < 2) ||
      (named == 0 && ((top && top->used > 2) || words_only)))
    return REFUSE(&t->r->in, "expected a column of nodes, and one column named supply or demand");
  if (t->first == t->rows.count)
    return REFUSE(&t->r->in, "the table has no supplies; for a circulation, leave out --supplies");
  for (size_t i = t->first; i < t->rows.count; i++)
    decimal_learn(&t->decimal, cell_at(&t->rows.items[i], c->value));
  return true;
}

static bool refuse_node(reader *r, span name)
{
  if (name.length == 0) return REFUSE(&r->in, "this row has no node");
  span alike = find_look_alike(&r->store->names, name);
  if (alike.length == 0) return refuse_unknown_node(r, r->in.line, name, NULL);
  return REFUSE(&r->in,
                "the graph has no node \"%.*s\"; its \"%.*s\" differs in letter case, spacing or "
                "the spelling of an accent or number",
                SHOWN(name), SHOWN(alike));
}

static bool add_supply(table *t, const supply_columns *c, const row *next, bool *given)
{
  reader *r = t->r;
  span name = name_in_row(t, next, c->node), value = cell_at(next, c->value);
  if (!check_row_width(t, next)) return false;
  berge_node v = find_named_node(r->store, name);
  if (v == BERGE_NONE) return span_is(value, "0") || refuse_node(r, name);
  if (given[v]) return REFUSE(&r->in, "a second supply for the node \"%.*s\"", SHOWN(name));
  given[v] = true;
  return decimal_normalize(r, &t->decimal, &value) &&
         (c->demand ? put_negated : put_number)(r, ROLE_SUPPLY, v, value);
}

static bool read_supply_table(table *t, void *given)
{
  supply_columns c;
  row next;
  bool ok =
      find_supply_columns(t, &c) && table_begin_rows(t) &&
      open_numbers(t->r, ROLE_SUPPLY, c.demand ? "the demands file, negated" : "the supplies file");
  while (ok && table_next_row(t, &next) && add_supply(t, &c, &next, given)) table_end_row(t, &next);
  return ok;
}

bool read_supplies(reader *r)
{
  if (!reader_wants(r, READ_COSTS | READ_VERBATIM)) return true;
  bool *given = calloc((size_t)r->store->data.nodes + 1, sizeof *given);
  bool ok = given ? read_node_table(r, r->options->supplies, read_supply_table, given)
                  : NO_MEMORY(&r->in);
  free(given);
  return ok;
}
