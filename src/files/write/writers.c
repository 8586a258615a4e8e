#include "files/write/writers.h"

#include "files/text_out.h"

#include <stdarg.h>

typedef struct output_format {
  const char *name, *aliases, *extensions, *title;
  void (*write)(writer *w);
} output_format;

static const output_format formats[] = {
    {"edgelist", "edge-list edges", "txt edges edgelist el", "An edge list", write_edge_list},
    {"csv", "", "csv", "CSV", write_csv},
    {"dimacs", "", "dimacs col gr max min asn clq", "DIMACS", write_dimacs},
    {"mtx", "matrix-market matrixmarket mm", "mtx mm", "Matrix Market", write_matrix_market},
    {"graphml", "", "graphml", "GraphML", write_graphml},
    {"dot", "gv", "dot gv", "DOT", write_dot},
};

enum {
  FORMAT_COUNT = sizeof formats / sizeof *formats
};

const char *graph_writer_name(size_t i)
{
  return i < FORMAT_COUNT ? formats[i].name : NULL;
}

const char *graph_writer_for_path(const char *path)
{
  const char *dot = strrchr(path, '.');
  for (size_t i = 0; dot && i < FORMAT_COUNT; i++)
    if (span_among(span_of(dot + 1), formats[i].extensions)) return formats[i].name;
  return NULL;
}

void note_loss(writer *w, const char *format, ...)
{
  char sentence[200];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(sentence, sizeof sentence, format, arguments);
  va_end(arguments);
  size_t used = strlen(w->losses->text);
  snprintf(w->losses->text + used, sizeof w->losses->text - used, "%s %s.\n", w->title, sentence);
}

void note_names(writer *w, bool (*is_such)(const char *name), const char *sentence)
{
  for (berge_node v = 0; v < w->data->nodes; v++) {
    name_buffer buffer;
    const char *name = graph_node_name(w->data, v, &buffer);
    if (!is_such(name)) continue;
    char shown[40];
    copy_visible(shown, sizeof shown, name);
    note_loss(w, "%s: \"%s\"", sentence, shown);
    return;
  }
}

static bool is_empty(const char *name)
{
  return name[0] == '\0';
}

void note_empty_name(writer *w)
{
  note_names(w, is_empty, "cannot hold an empty name, and will not read back as it was");
}

void note_losses(writer *w, unsigned kept)
{
  static const char *const plurals[] = {"weights",      "capacities", "costs",
                                        "lower bounds", "times",      "supplies"};
  const graph_data *data = w->data;
  for (number_role role = 0; role < ROLE_COUNT; role++)
    if (has_numbers(w, role) && !(kept >> role & 1))
      note_loss(w, "cannot hold the %s here", plurals[role]);
  if ((data->flow_source != BERGE_NONE || data->flow_sink != BERGE_NONE) &&
      !(kept & KEEPS_TERMINALS))
    note_loss(w, "does not mark the source and the sink of the flow here");
  if (data->side && !(kept & KEEPS_SIDES)) note_loss(w, "does not mark the two sides here");
  if (data->store->was_mixed) note_loss(w, "is written with two arcs for each undirected edge");
  if (data->store->has_other_data)
    note_loss(w, "is written without the input's other columns, labels and attributes");
}

number_role main_role(const writer *w)
{
  if (has_numbers(w, ROLE_WEIGHT)) return ROLE_WEIGHT;
  if (has_numbers(w, ROLE_COST)) return ROLE_COST;
  return has_numbers(w, ROLE_CAPACITY) ? ROLE_CAPACITY : ROLE_COUNT;
}

bool are_integers(const writer *w, number_role role, uint32_t count)
{
  for (uint32_t i = 0; i < count; i++) {
    const char *text = number_at(w, role, i);
    uint64_t value;
    if (!span_to_count(span_of(text + (*text == '-')), &value) || value > INT64_MAX) return false;
  }
  return true;
}

void write_integer(writer *w, uint64_t count)
{
  char text[21];
  fwrite(text, 1, span_of_count(count, text).length, w->out);
}

bool write_with_entities(FILE *out, const char *text, bool for_xml)
{
  bool replaced = false;
  for (const unsigned char *c = (const unsigned char *)text; *c; c++) {
    const char *entity = *c == '&'   ? "&amp;"
                         : *c == '<' ? "&lt;"
                         : *c == '>' ? "&gt;"
                         : *c == '"' ? "&quot;"
                                     : NULL;
    bool noncharacter = c[0] == 0xEF && c[1] == 0xBF && c[2] >= 0xBE;
    if (for_xml && (noncharacter || (*c < ' ' && *c != '\t' && *c != '\n' && *c != '\r'))) {
      fprintf(out, "&#%d;", noncharacter ? 0xFFFD : 0x2400 + *c); /* its picture, such as U+2401 */
      c += noncharacter ? 2 : 0;
      replaced = true;
    } else if (entity) {
      fputs(entity, out);
    } else if (*c < ' ') {
      fprintf(out, "&#%d;", *c);
    } else {
      putc(*c, out);
    }
  }
  return replaced;
}

berge_status graph_write(FILE *out, const char *format, const graph_data *data,
                         write_losses *losses, read_error *error)
{
  losses->text[0] = '\0';
  for (const output_format *f = formats; f < formats + FORMAT_COUNT; f++) {
    if (!span_is(span_of(format), f->name) && !span_among(span_of(format), f->aliases)) continue;
    writer w = {out, data, f->title, losses, false};
    f->write(&w);
    return w.out_of_memory ? read_fail(error, BERGE_NO_MEMORY, NULL, 0, "out of memory") : BERGE_OK;
  }
  return read_fail(
      error, BERGE_INVALID, NULL, 0,
      "the format \"%s\" cannot be written; the choices are edgelist, csv, dimacs, mtx, "
      "graphml and dot",
      format);
}
