#include "exercise.h"

#include "files/graph_writer.h"
#include "files/text/span.h"

#include <stdlib.h>
#include <unistd.h>

#ifdef __linux__
#include <sys/mman.h>
#endif

#define ENSURE(condition) ((condition) ? (void)0 : broken(#condition, __LINE__))

enum {
  SMALL = 300 /* nodes: a header may announce millions, and only so many are looked at */
};

_Noreturn static void broken(const char *condition, int line)
{
  fprintf(stderr, "%s:%d: %s does not hold\n", __FILE__, line, condition);
  abort();
}

static berge_status read_trickle(void *context, char *bytes, size_t capacity, size_t *count,
                                 read_error *error)
{
  trickle *t = context;
  byte_source whole = source_of_span(&t->rest, NULL);
  return whole.read(whole.context, bytes, capacity < t->step ? capacity : t->step, count, error);
}

byte_source source_of_trickle(trickle *t, const char *name)
{
  return (byte_source){.read = read_trickle, .context = t, .name = name};
}

static void ensure_printable(const char *text)
{
  ENSURE(utf8_prefix(span_of(text)) == strlen(text));
  for (; *text; text++) ENSURE((unsigned char)*text >= ' ');
}

static uint64_t mixed(uint64_t digest, uint64_t value)
{
  return (digest ^ value) * 1099511628211U + 1;
}

static uint64_t digest_of_name(const graph_data *data, berge_node v)
{
  name_buffer buffer;
  uint64_t digest = 0;
  for (const char *c = graph_node_name(data, v, &buffer); *c; c++)
    digest = mixed(digest, (uint8_t)*c);
  return digest;
}

/* The edges by the names of their ends, whichever end comes first. */
static uint64_t digest_of_edges(const graph_data *data)
{
  uint64_t digest = data->edges;
  for (berge_edge e = 0; data->source && e < data->edges; e++) {
    ENSURE(data->source[e] < data->nodes && data->target[e] < data->nodes);
    digest = mixed(digest,
                   digest_of_name(data, data->source[e]) + digest_of_name(data, data->target[e]));
  }
  return digest;
}

static uint64_t digest_of_graph(const graph_data *data)
{
  ENSURE(data->source || data->dense || data->edges == 0);
  ENSURE(!data->dense || data->edges == data->rows * data->columns);
  ensure_printable(data->reading);
  if (data->warning) ensure_printable(data->warning);
  uint64_t digest = mixed(digest_of_edges(data), 2 * (uint64_t)data->nodes + data->direction);
  for (berge_node v = 0; v < data->nodes && v < SMALL; v++) {
    name_buffer buffer;
    const char *name = graph_node_name(data, v, &buffer);
    ENSURE(utf8_prefix(span_of(name)) == strlen(name));
    ENSURE(graph_find_node(data, name) == v);
    ENSURE(!data->side || data->side[v] <= 1);
  }
  const number_column *columns[] = {&data->weight, &data->capacity, &data->cost, &data->lower,
                                    &data->supply};
  for (size_t i = 0; i < 5; i++) {
    const berge_numbers *values = columns[i]->values;
    if (!values) continue;
    ENSURE(values->count == (columns[i] == &data->supply ? data->nodes : data->edges));
    digest = mixed(digest, (uint64_t)values->magnitude);
  }
  return digest;
}

/* What is written reads back as the same edges between the same names, with no hint of its format
 * unless it is DOT. */
static void ensure_round_trip(const graph_data *data, const char *format)
{
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  write_losses losses;
  read_error error;
  ENSURE(out && graph_write(out, format, data, &losses, &error) == BERGE_OK && fclose(out) == 0);
  bool renamed = strstr(losses.text, "control characters") || strstr(losses.text, "empty name");
  bool folded =
      strcmp(format, "mtx") == 0 && data->rows + data->columns > 0 && data->rows == data->columns;
  bool readable = BERGE_READS_XML || strcmp(format, "graphml") != 0;
  if (readable && !renamed && !strstr(losses.text, "escapes")) {
    byte_span bytes = {text, size};
    byte_source source =
        source_of_span(&bytes, strcmp(format, "dot") == 0 ? "written.dot" : "written");
    read_options options = {.wanted = READ_VERBATIM | (folded ? READ_SIDES : 0U),
                            .xml = &xml_expat};
    graph_file *file;
    graph_data *copy = NULL;
    if (graph_file_open(&source, &options, &file, &error) != BERGE_OK ||
        graph_file_next(file, &copy, &error) != BERGE_OK)
      fprintf(stderr, "%s\n%s\n", text, error.message);
    ENSURE(copy && digest_of_edges(copy) == digest_of_edges(data));
    graph_file_close(file);
  }
  free(text);
}

/* A digest of all the graphs of a file, or 0 if it is refused. */
static uint64_t read_all(const byte_source *source, const read_options *options,
                         const char *rewrite_as)
{
  graph_file *file;
  graph_data *data;
  read_error error;
  uint64_t digest = 1;
  berge_status status = graph_file_open(source, options, &file, &error);
  while (status == BERGE_OK && (status = graph_file_next(file, &data, &error)) == BERGE_OK &&
         data) {
    digest = mixed(digest, digest_of_graph(data)) | 1;
    if (rewrite_as && data->nodes < SMALL && data->index == 0) ensure_round_trip(data, rewrite_as);
    graph_data_release_edges(data);
  }
  graph_file_close(file);
  if (status == BERGE_OK) return digest;
  ENSURE(status == error.code && (status == BERGE_INVALID || status == BERGE_LIMIT));
  ENSURE(error.cause[0] != '\0');
  ensure_printable(error.message);
  return 0;
}

static read_options options_from(unsigned a, unsigned b)
{
  static const unsigned wanted[] = {READ_VERBATIM,
                                    0,
                                    READ_WEIGHTS,
                                    READ_WEIGHTS | READ_DIRECTION,
                                    READ_CAPACITIES | READ_DIRECTION,
                                    READ_CAPACITIES | READ_COSTS | READ_DIRECTION,
                                    READ_WEIGHTS | READ_SIDES | READ_DENSE,
                                    READ_VERBATIM | READ_SIDES};
  read_options o = {
      .wanted = wanted[a % 8], .undirected = a / 8 % 2, .exact = a / 16 % 2, .xml = &xml_expat};
  if (a / 64 == 3) o.row_names = a / 32 % 2 ? "yes" : "no";
  switch (b % 16) {
  case 1: o.columns = "3,1"; break;
  case 2: o.columns = "to,from"; break;
  case 3: o.weight = "1"; break;
  case 4: o.weight = "none"; break;
  case 5: o.header = "yes"; break;
  case 6: o.header = "no"; break;
  case 7: o.decimal = "comma"; break;
  case 8: o.separator = ":"; break;
  case 9: o.encoding = "utf-16le"; break;
  case 10: o.names = "label"; break;
  case 11: o.sides_by_column = true; break;
  case 13: o.lenient = true; break;
  case 12: o.cost = "real"; break;
  case 14: o.missing = "2.5"; break;
  case 15: o.names = "name"; break;
  default: break;
  }
  return o;
}

static void exercise_compressed(byte_span input, const read_options *options)
{
  char path[256];
#ifdef __linux__ /* a file in memory, for the fuzzer's sake */
  int descriptor = memfd_create("input", 0);
  snprintf(path, sizeof path, "/proc/self/fd/%d", descriptor);
  FILE *file = fdopen(descriptor, "wb");
#else
  snprintf(path, sizeof path, "%s/input-%d", getenv("TMPDIR"), getpid());
  FILE *file = fopen(path, "wb");
#endif
  ENSURE(file && fwrite(input.bytes, 1, input.size, file) == input.size && fflush(file) == 0);
  byte_source source;
  read_error error;
  if (source_open(path, &source, &error) == BERGE_OK) read_all(&source, options, NULL);
  source_close(&source);
  fclose(file);
}

static void exercise_node_table(byte_span input, read_options options, const char *kind)
{
  static const char text[] = "1 2 5\n2 3 6\n3 a 7\n";
  byte_span graph = {text, sizeof text - 1};
  byte_source source = source_of_span(&graph, "graph"), table = source_of_span(&input, "table");
  if (strcmp(kind, "supplies") == 0) {
    options.wanted |= READ_COSTS;
    options.supplies = &table;
  } else if (strcmp(kind, "capacities") == 0) {
    options.wanted |= READ_PARTNERS;
    options.capacities = &table;
  } else {
    options.wanted |= READ_SOURCES;
    options.sources = &table;
  }
  read_all(&source, &options, NULL);
}

/* Alone, or with its second half as the file of the receivers. */
static void exercise_preferences(byte_span input, read_options options, unsigned a, unsigned b)
{
  static const char *const layouts[] = {NULL, NULL, NULL, NULL, NULL, "choices", "ranks", "pairs"};
  const size_t first = a % 8 == 1 ? input.size / 2 : input.size;
  byte_span halves[2] = {{input.bytes, first}, {input.bytes + first, input.size - first}};
  byte_source source = source_of_span(&halves[0], "input"),
              second = source_of_span(&halves[1], "second");
  options.wanted = READ_RANKS | READ_PARTNERS | READ_SIDES;
  options.receivers = a % 8 == 1 ? &second : NULL;
  options.indifferent = a % 8 == 2;
  options.ranks = a % 8 == 3 ? "4,3" : a % 8 == 4 ? "2" : NULL;
  options.layout = layouts[b / 16 % 8];
  read_all(&source, &options, NULL);
}

void exercise(const char *target, byte_span input)
{
  unsigned a = (unsigned)input.size * 8, b = 0;
  if (input.size >= 2 && (uint8_t)input.bytes[input.size - 1] >= 0x80) {
    input.size -= 2;
    a = (uint8_t)input.bytes[input.size];
    b = (uint8_t)input.bytes[input.size + 1];
  }
  read_options options = options_from(a, b);
  if (strcmp(target, "certificate") == 0) {
    exercise_certificate(input);
  } else if (strcmp(target, "compressed") == 0) {
    exercise_compressed(input, &options);
  } else if (strcmp(target, "preferences") == 0) {
    exercise_preferences(input, options, a, b);
  } else if (strcmp(target, "xlsx") == 0) {
    byte_source source = source_of_parts(input);
    options.sheet = a / 32 == 1 ? "2" : NULL;
    read_all(&source, &options, NULL);
    source_close(&source);
  } else if (span_among(span_of(target), "supplies capacities sources")) {
    exercise_node_table(input, options, target);
  } else {
    options.format = strcmp(target, "detect") == 0 ? NULL
                     : strcmp(target, "csv") == 0  ? "table"
                                                   : target;
    trickle slow = {input, 5 + a / 32};
    byte_source source = source_of_span(&input, "input"), pipe = source_of_trickle(&slow, "input");
    bool verbatim = options.wanted & READ_VERBATIM;
    uint64_t digest =
        read_all(&source, &options, verbatim ? graph_writer_name(b / 16 % 8 % 6) : NULL);
    /* Only detection may look at how much has arrived. */
    if (options.format && b % 2 == 1) ENSURE(read_all(&pipe, &options, NULL) == digest);
  }
}
