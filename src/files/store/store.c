/* Edges, counts and direction. */
#include "files/store/store.h"

#include "files/read_limits.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

void graph_data_release_edges(graph_data *data)
{
  if (!data->in_collection) { /* the next graph of a collection needs the room again */
    graph_store *store = data->store;
    free(store->source.items);
    free(store->target.items);
    memset(&store->source, 0, sizeof store->source);
    memset(&store->target, 0, sizeof store->target);
  }
  data->source = data->target = NULL;
}

void store_free(graph_store *store)
{
  free(store->source.items);
  free(store->target.items);
  free(store->side.items);
  id_table_free(&store->ids);
  name_table_free(&store->names);
  free(store->original.items);
  name_table_free(&store->labels);
  free(store->labelled.items);
  free(store->label_of.items);
  for (number_role role = 0; role < ROLE_COUNT; role++) number_store_free(&store->numbers[role]);
  berge_free(store->least);
  berge_free(store->greatest);
  berge_free(store->sources);
  for (int side = 0; side < 2; side++) berge_free(store->rank[side]);
  edge_attributes_free(store->edge_attributes);
  free(store->undirected.items);
}

/* Appends a phrase if all of it fits. Phrases quote the input, so they are cleaned like errors. */
static void append_phrase(char *text, size_t size, const char *joint, const char *format,
                          va_list arguments)
{
  read_error clean;
  vsnprintf(clean.message, sizeof clean.message, format, arguments);
  read_fail(&clean, BERGE_OK, NULL, 0, "%s", clean.message);
  size_t used = strlen(text);
  if (snprintf(text + used, size - used, "%s%s", used ? joint : "", clean.cause) >=
      (int)(size - used))
    text[used] = '\0';
}

void note_detail(reader *r, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  append_phrase(r->store->details, sizeof r->store->details, ", ", format, arguments);
  va_end(arguments);
}

void note_warning(reader *r, const char *format, ...)
{
  va_list arguments;
  va_start(arguments, format);
  append_phrase(r->store->warning, sizeof r->store->warning, "; ", format, arguments);
  va_end(arguments);
}

static bool too_many_edges(reader *r)
{
  return PAST_LIMIT(&r->in, "more edges than the limit of %" PRIu32, BERGE_MAX_EDGES);
}

bool reserve_edges(reader *r, size_t more)
{
  graph_store *store = r->store;
  if (more > BERGE_MAX_EDGES - store->source.count) return too_many_edges(r);
  if (!VECTOR_RESERVE(store->target, more) || !VECTOR_RESERVE(store->source, more))
    return NO_MEMORY(&r->in);
  /* add_edge tests only this capacity, which so enforces the limit too. */
  if (store->source.capacity > BERGE_MAX_EDGES) store->source.capacity = BERGE_MAX_EDGES;
  return true;
}

bool expect_edges(reader *r, uint64_t promised)
{
  if (promised > BERGE_MAX_EDGES) return too_many_edges(r);
  uint64_t possible = r->in.decoder.source->size / 4;
  r->store->expected_edges = (size_t)(promised < possible ? promised : possible);
  for (number_role role = 0; role < EDGE_ROLES; role++)
    if (!expect_numbers(r, role)) return false;
  size_t spare =
      promised < BERGE_MAX_EDGES; /* for the readers that write an edge before they count it */
  return reserve_edges(r, r->store->expected_edges + spare);
}

bool check_complete(reader *r, uint64_t found, uint64_t promised, const char *things)
{
  if (found >= promised) return input_ok(&r->in);
  return REFUSE_LINE(&r->in, r->in.line - 1,
                     "the file is truncated: it ends after %" PRIu64 " of the %" PRIu64
                     " %s that its header promises",
                     found, promised, things);
}

bool announce_nodes(reader *r, uint64_t nodes)
{
  if (nodes > BERGE_MAX_NODES)
    return PAST_LIMIT(&r->in, "%" PRIu64 " nodes are more than the limit of %" PRIu32, nodes,
                      BERGE_MAX_NODES);
  r->store->data.nodes = (uint32_t)nodes;
  r->store->nodes_line = r->in.line;
  return true;
}

bool check_nodes_against(reader *r, uint64_t bytes)
{
  uint32_t nodes = r->store->data.nodes;
  if (nodes <= FREE_NODES + NODES_PER_BYTE * bytes) return true;
  input_record(&r->in, BERGE_LIMIT, r->store->nodes_line,
               "the header promises %" PRIu32 " nodes in %" PRIu64
               " bytes; the limit is %d nodes and %d more for each byte",
               nodes, bytes, FREE_NODES, NODES_PER_BYTE);
  return false;
}

void state_direction(reader *r, berge_direction direction)
{
  r->store->data.direction = direction;
  r->store->data.direction_stated = true;
}

bool direct_last_edge(reader *r, berge_direction direction)
{
  graph_store *store = r->store;
  bool undirected = direction == BERGE_UNDIRECTED;
  store->undirected_edges += undirected;
  store->directed_edges += !undirected;
  if (!reader_wants(r, READ_DIRECTION | READ_VERBATIM)) return true;
  return VECTOR_PUSH(store->undirected, undirected) || NO_MEMORY(&r->in);
}

bool set_first_side(reader *r, uint32_t count)
{
  graph_store *store = r->store;
  if (!check_nodes_against(r, r->in.decoder.consumed)) return false;
  if (!VECTOR_EXTEND(store->side, (size_t)store->data.nodes + 1)) return NO_MEMORY(&r->in);
  memset(store->side.items + count, 1, store->data.nodes - count);
  return true;
}

static bool add_reverse_of(reader *r, size_t e, byte_vector *copy)
{
  graph_store *store = r->store;
  if (!add_edge(r, store->target.items[e], store->source.items[e])) return false;
  for (number_role role = 0; role < EDGE_ROLES; role++) {
    if (!store->numbers[role].open) continue;
    span text = span_of(number_text(&store->numbers[role], e));
    copy->count = 0;
    if (!bytes_append(copy, text.text, text.length)) return NO_MEMORY(&r->in);
    if (!put_number(r, role, edges_read(r) - 1, (span){copy->items, copy->count})) return false;
  }
  return true;
}

bool settle_direction(reader *r)
{
  graph_store *store = r->store;
  if (store->directed_edges > 0)
    state_direction(r, BERGE_DIRECTED);
  else if (store->undirected_edges > 0)
    state_direction(r, BERGE_UNDIRECTED);
  if (r->options->undirected) store->data.direction = BERGE_UNDIRECTED;
  store->was_mixed = store->data.direction == BERGE_DIRECTED && store->undirected_edges > 0;
  if (!store->was_mixed || store->undirected.count == 0) return true;

  note_detail(r, "each undirected edge as two arcs");
  byte_vector copy = {0};
  for (size_t e = 0; e < store->undirected.count && input_ok(&r->in); e++)
    if (store->undirected.items[e] && store->source.items[e] != store->target.items[e])
      add_reverse_of(r, e, &copy);
  free(copy.items);
  return input_ok(&r->in);
}

bool announce_matrix(reader *r, uint64_t rows, uint64_t columns)
{
  if (!announce_nodes(r, rows) || !announce_nodes(r, columns) || !announce_nodes(r, rows + columns))
    return false;
  r->store->data.rows = (uint32_t)rows;
  r->store->data.columns = (uint32_t)columns;
  return true;
}

bool list_dense_edges(reader *r)
{
  const graph_data *data = &r->store->data;
  if (!reserve_edges(r, data->edges)) return false;
  for (berge_node i = 0; i < data->rows; i++)
    for (berge_node j = 0; j < data->columns; j++) add_edge(r, i, data->rows + j);
  return true;
}
