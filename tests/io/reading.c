#include "reading.h"

#include "exercise.h"

#include <stdlib.h>
#include <string.h>

static char outcome[4096], warning[1024];

static void show_number(FILE *out, const char *before, number_column column, size_t i)
{
  if (!column.values) return;
  char text[BERGE_DECIMAL_TEXT_SIZE] = "inf";
  int64_t units = column.values->units[i];
  if (units != BERGE_INFINITY)
    berge_decimal_format(berge_decimal_make(units, column.values->exponent), text);
  fprintf(out, "%s%s", before, text);
}

static void show_node(FILE *out, const char *before, const graph_data *data, berge_node v)
{
  name_buffer buffer;
  if (v != BERGE_NONE) fprintf(out, "%s%s", before, graph_node_name(data, v, &buffer));
}

static void show_graph(FILE *out, const graph_data *data)
{
  enum {
    MOST_SHOWN = 40
  };
  fprintf(out, "%s%u:", data->index > 0 ? " | " : "", data->nodes);
  for (berge_edge e = 0; e < data->edges && e < MOST_SHOWN; e++) {
    show_node(out, " ", data, data->source ? data->source[e] : e / data->columns);
    show_node(out, data->direction == BERGE_DIRECTED ? ">" : "-", data,
              data->target ? data->target[e] : data->rows + e % data->columns);
    show_number(out, "=", data->weight, e);
    show_number(out, "/", data->capacity, e);
    show_number(out, "$", data->cost, e);
    show_number(out, "_", data->lower, e);
    for (int s = 0; s < 2; s++) show_number(out, "#", (number_column){data->rank[s], NULL}, e);
  }
  if (data->edges > MOST_SHOWN) fprintf(out, " of %u", data->edges);
  for (berge_node v = 0; v < data->nodes && v < MOST_SHOWN; v++)
    show_number(out, v == 0 ? " supply " : " ", data->supply, v);
  for (berge_node v = 0; v < data->nodes && v < MOST_SHOWN && data->greatest.values; v++) {
    if (data->greatest.values->units[v] == PARTNERS_UNSTATED) continue;
    show_node(out, " ", data, v);
    fputc(':', out);
    if (data->least.values->units[v] != PARTNERS_UNSTATED) show_number(out, "", data->least, v);
    show_number(out, "..", data->greatest, v);
  }
  show_node(out, " from ", data, data->flow_source);
  show_node(out, " to ", data, data->flow_sink);
  for (berge_node v = 0, shown = 0; data->side && v < data->nodes && shown < MOST_SHOWN; v++)
    if (data->side[v]) show_node(out, shown++ ? " " : " side ", data, v);
  snprintf(warning, sizeof warning, "%s", data->warning ? data->warning : "");
}

static const char *show_failure(const read_error *error)
{
  const char *kind = error->code == BERGE_INVALID ? "invalid"
                     : error->code == BERGE_LIMIT ? "limit"
                                                  : "failed";
  snprintf(outcome, sizeof outcome, "%s %s", kind, error->message);
  return outcome;
}

const char *outcome_of_source(const byte_source *source, read_options options)
{
  options.xml = &xml_expat;
  memset(outcome, 0, sizeof outcome);
  FILE *out = fmemopen(outcome, sizeof outcome - 1, "w");
  require(out);
  graph_file *file;
  graph_data *data;
  read_error error;
  berge_status status = graph_file_open(source, &options, &file, &error);
  while (status == BERGE_OK && (status = graph_file_next(file, &data, &error)) == BERGE_OK && data)
    show_graph(out, data);
  graph_file_close(file);
  fclose(out);
  return status == BERGE_OK ? outcome : show_failure(&error);
}

const char *outcome_of_bytes(const char *name, const char *bytes, size_t size, read_options options)
{
  byte_span rest = {bytes, size};
  byte_source source = source_of_span(&rest, name);
  return outcome_of_source(&source, options);
}

const char *outcome_of_path(const char *path, read_options options)
{
  byte_source source;
  read_error error;
  if (source_open(path, &source, &error) != BERGE_OK) return show_failure(&error);
  outcome_of_source(&source, options);
  source_close(&source);
  return outcome;
}

const char *outcome_of_text(const char *text, read_options options)
{
  trickle slow = {{text, strlen(text)}, 1};
  byte_source source = source_of_trickle(&slow, "in");
  char trickled[sizeof outcome];
  memcpy(trickled, outcome_of_source(&source, options), sizeof trickled);
  assert_string_equal(outcome_of_bytes("in", text, strlen(text), options), trickled);
  return outcome;
}

const char *last_warning(void)
{
  return warning;
}

void expect_outcome(const char *found, const char *place, const char *words, const char *file,
                    int line)
{
  if (strncmp(found, place, strlen(place)) == 0 && strstr(found, words)) return;
  print_error("expected \"%s ... %s\", but got \"%s\"\n", place, words, found);
  unmet("the expected outcome", file, line);
}

char *contents_of(const char *path, size_t *size)
{
  enum {
    ROOM = 1 << 16
  };
  FILE *file = fopen(path, "rb");
  char *bytes = calloc(ROOM, 1);
  require(file && bytes);
  *size = fread(bytes, 1, ROOM - 3, file);
  require(feof(file));
  fclose(file);
  return bytes;
}

char *repeated(const char *head, const char *piece, size_t count, const char *tail)
{
  size_t length = strlen(piece);
  char *text = malloc(strlen(head) + count * length + strlen(tail) + 1);
  require(text);
  char *at = stpcpy(text, head);
  for (size_t i = 0; i < count; i++) at = mempcpy(at, piece, length);
  memcpy(at, tail, strlen(tail) + 1);
  return text;
}
