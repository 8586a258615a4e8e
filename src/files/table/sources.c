/* The list of --sources: a name on each line, all names on one line, or a table with a column of them. */
#include "files/formats/formats.h"
#include "files/table/table.h"

#include <stdlib.h>

typedef struct source_list {
  VECTOR(int64_t) nodes;
  bool *listed;
} source_list;

#define SOURCE_WORDS "source sources node nodes vertex name names id origin origins from"

static bool is_node(const table *t, span name)
{
  return find_named_node(t->r->store, name) != BERGE_NONE;
}

/* The column that the first row heads as the sources, or NO_FIELD if that row is no header. */
static size_t find_source_column(table *t)
{
  const row *top = t->rows.items;
  for (size_t i = 0; i < top->count; i++) {
    if (!span_among(top->cells[i], SOURCE_WORDS) || is_node(t, top->cells[i])) continue;
    t->header = top;
    t->has_header_row = true;
    t->first = 1;
    return i;
  }
  return NO_FIELD;
}

static bool add_source(table *t, source_list *all, span name)
{
  reader *r = t->r;
  char digits[21];
  berge_node v = find_named_node(r->store, name);
  if (v == BERGE_NONE) v = find_named_node(r->store, name_of_float(name, digits));
  if (v == BERGE_NONE) return refuse_unknown_node(r, r->in.line, name, NULL);
  if (all->listed[v]) return true;
  all->listed[v] = true;
  return VECTOR_PUSH(all->nodes, v) || NO_MEMORY(&r->in);
}

/* A line that is a name is one, whatever spaces and commas it has. */
static bool add_sources(table *t, source_list *all, const row *next, size_t column,
                        bool is_lone_row)
{
  const span line = span_trimmed(next->raw);
  if (t->width <= 1 || column == NO_FIELD) {
    if (is_node(t, line)) return add_source(t, all, line);
    if (next->count > 1 && !is_node(t, name_in_row(t, next, 0))) return add_source(t, all, line);
  }
  if (column != NO_FIELD)
    return check_row_width(t, next) && add_source(t, all, name_in_row(t, next, column));
  for (size_t i = 0; i < next->count; i++) {
    if (next->cells[i].length == 0) continue;
    if (i > 0 && !is_lone_row)
      return REFUSE(&t->r->in, "this row has several fields; give a source on each line, or head "
                               "their column \"source\"");
    if (!add_source(t, all, name_in_row(t, next, i))) return false;
  }
  return true;
}

static bool read_source_table(table *t, void *context)
{
  source_list *all = context;
  reader *r = t->r;
  const size_t column = t->rows.count > 0 ? find_source_column(t) : NO_FIELD;
  const bool is_lone_row = t->rows.count == 1 && t->is_whole;
  t->width = t->header ? t->header->count : 1;
  row next;
  if (!table_begin_rows(t)) return false;
  while (table_next_row(t, &next) && add_sources(t, all, &next, column, is_lone_row))
    table_end_row(t, &next);
  if (!input_ok(&r->in)) return false;
  if (all->nodes.count == 0)
    return REFUSE_FILE(&r->in, "the list has no source; for all nodes, leave out --sources");
  berge_error error;
  if (berge_numbers_from_int64(all->nodes.items, all->nodes.count, 0, NULL, &r->store->sources,
                               &error) != BERGE_OK)
    input_record(&r->in, error.code, 0, "%s", error.cause);
  r->store->data.sources = r->store->sources;
  return input_ok(&r->in);
}

bool read_sources(reader *r)
{
  if (!reader_wants(r, READ_SOURCES)) return true;
  if (r->store->data.index > 0) return REFUSE_FILE(&r->in, "--sources is for a file of one graph");
  source_list all = {.listed = calloc((size_t)r->store->data.nodes + 1, sizeof *all.listed)};
  const bool ok = all.listed ? read_node_table(r, r->options->sources, read_source_table, &all)
                             : NO_MEMORY(&r->in);
  free(all.nodes.items);
  free(all.listed);
  return ok;
}
