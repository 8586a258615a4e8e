/* What the tables of --supplies and --capacities share. */
#include "files/csv_field.h"
#include "files/table/near_name.h"
#include "files/table/table.h"

#include <stdlib.h>

bool read_node_table(reader *r, const byte_source *source, bool (*read)(table *t, void *context),
                     void *context)
{
  const read_options *o = r->options;
  read_options options = {.wanted = o->wanted,
                          .encoding = o->encoding,
                          .decimal = o->decimal,
                          .separator = o->separator,
                          .exact = o->exact};
  reader *second = calloc(1, sizeof *second);
  if (!second) return NO_MEMORY(&r->in);
  second->options = &options;
  second->store = r->store;
  input_open(&second->in, source, &options);
  table t;
  if (!table_open(&t, second) || !read(&t, context) || !input_ok(&second->in) ||
      !decimal_settle(second, &t.decimal, t.separator)) {
    r->in.status = second->in.status;
    r->in.error = second->in.error;
  }
  table_close(&t);
  input_close(&second->in);
  free(second);
  return input_ok(&r->in);
}

bool check_row_width(table *t, const row *next)
{
  for (size_t i = t->width; i < next->count; i++)
    if (next->cells[i].length > 0)
      return REFUSE(&t->r->in, "this row has %zu fields, but the first has %zu", next->count,
                    t->width);
  return true;
}

span name_in_row(const table *t, const row *r, size_t column)
{
  span name = cell_at(r, column);
  bool guarded = t->separator != SPACES && csv_is_guarded(name.text, name.length);
  return span_after(name, guarded);
}

berge_node find_near_node(const graph_store *store, span name, const bool *passed_over)
{
  near_search search;
  near_start(&search, name);
  for (berge_node v = 0; v < store->data.nodes; v++) {
    name_buffer buffer;
    if (!passed_over || !passed_over[v])
      near_offer(&search, span_of(graph_node_name(&store->data, v, &buffer)), v);
  }
  return search.best;
}

bool refuse_unknown_node(reader *r, uint64_t line, span name, const bool *passed_over)
{
  berge_node v = find_near_node(r->store, name, passed_over);
  if (v == BERGE_NONE)
    return REFUSE_LINE(&r->in, line, "the graph has no node \"%.*s\"", SHOWN(name));
  name_buffer buffer;
  span near = span_of(graph_node_name(&r->store->data, v, &buffer));
  return REFUSE_LINE(&r->in, line, "the graph has no node \"%.*s\"; did you mean \"%.*s\"?",
                     SHOWN(name), SHOWN(near));
}
