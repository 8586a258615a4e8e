#include "files/graph_file.h"

#include "files/formats/formats.h"

#include <stdio.h>
#include <stdlib.h>

typedef struct format {
  const char *name, *aliases;
  const char *title; /* NULL if the reader describes the file itself */
  bool (*read)(reader *r);
  bool nodes_have_attributes;
} format;

static const format formats[] = {
    {"edgelist", "edge-list edges snap konect", NULL, read_table, false},
    {"csv", "", NULL, read_table, false},
    {"tsv", "", NULL, read_table, false},
    {"matrix", "", NULL, read_table, false},
    {"adjacency", "", NULL, read_table, false},
    {"xlsx", "", NULL, read_table, false},
    {"dimacs", "pace gr", NULL, read_dimacs, false},
    {"metis", "", "METIS", read_metis, false},
    {"mtx", "matrix-market matrixmarket mm", NULL, read_matrix_market, false},
    {"graph6", "sparse6 digraph6 g6 s6 d6", NULL, read_graph6, false},
    {"graphml", "", NULL, read_xml_graph, true},
    {"gml", "", "GML", read_gml, true},
    {"leda", "gw", "LEDA", read_leda, false},
    {"pajek", "net", "Pajek", read_pajek, false},
    {"dot", "gv graphviz", "DOT", read_dot, true},
    {"gexf", "", NULL, read_xml_graph, true},
    {"json", "cyjs", "JSON", read_json, true},
    {"tntp", "", "TNTP", read_tntp, false},
    {"sif", "", "SIF", read_sif, false},
    {"lgl", "", "LGL", read_lgl, false},
    {"tgf", "", "TGF", read_tgf, false},
    {"table", "", NULL, read_table, false}, /* any of the first six; it is not listed */
};

enum {
  FORMAT_COUNT = sizeof formats / sizeof *formats
};

struct graph_file {
  read_options options;
  const format *format;
  uint64_t graphs; /* returned so far */
  graph_store store;
  reader reader;
};

const char *graph_format_name(size_t i)
{
  return i < FORMAT_COUNT - 1 ? formats[i].name : NULL;
}

static const format *format_named(const char *name)
{
  for (const format *f = formats; f < formats + FORMAT_COUNT; f++)
    if (span_is(span_of(name), f->name) || span_among(span_of(name), f->aliases)) return f;
  return NULL;
}

static bool check_choice(input *in, const char *option, const char *word, const char *a,
                         const char *b)
{
  return !word || span_is(span_of(word), a) || span_is(span_of(word), b) ||
         REFUSE_FILE(in, "--%s takes %s or %s, not \"%s\"", option, a, b, word);
}

static bool refuse_format(input *in, const char *name)
{
  char known[240] = "";
  for (size_t i = 0, used = 0; graph_format_name(i); i++)
    used += (size_t)snprintf(known + used, sizeof known - used, "%s%s", i ? ", " : "",
                             graph_format_name(i));
  return REFUSE_FILE(in, "the format \"%s\" cannot be read; --format takes %s", name, known);
}

static bool find_format(graph_file *file)
{
  read_options *o = &file->options;
  input *in = &file->reader.in;
  if (!check_choice(in, "decimal", o->decimal, "point", "comma") ||
      !check_choice(in, "row-names", o->row_names, "yes", "no") ||
      !check_choice(in, "header", o->header, "yes", "no") || !check_missing_option(&file->reader))
    return false;
  bool is_workbook = in->decoder.source->workbook != NULL;
  const bool has_ranks = o->wanted & READ_RANKS;
  const char *name = o->format     ? o->format
                     : is_workbook ? "xlsx"
                     : has_ranks   ? detect_format_of_preferences(&file->reader)
                                   : detect_format(&file->reader);
  if (!name || !input_ok(in)) return false;
  file->format = format_named(name);
  if (!file->format) return refuse_format(in, name);
  const bool is_table =
      file->format->read == read_table && !span_among(span_of(name), "matrix adjacency");
  const bool is_bare_pairs =
      strcmp(name, "dimacs") == 0 && !o->receivers && !o->layout && !o->ranks;
  if (has_ranks && !is_table && !is_bare_pairs)
    return REFUSE_FILE(in,
                       "preferences are read from a table in text or xlsx, whose form --layout "
                       "names, and not as %s",
                       file->format->name);
  if (!file->format->nodes_have_attributes && !check_choice(in, "names", o->names, "id", "label"))
    return false;
  if (is_workbook && file->format->read != read_table)
    return REFUSE_FILE(in, "this is an xlsx workbook, not %s", file->format->name);
  if (!is_workbook && span_is(span_of(name), "xlsx"))
    return REFUSE_FILE(in,
                       "this is no xlsx workbook; for a table in text, --format takes edgelist, "
                       "csv, tsv, matrix or adjacency");
  if (o->columns && file->format->read != read_table)
    return REFUSE_FILE(in,
                       "--columns is for edge lists and CSV, but this file is %s; "
                       "--format edgelist overrides that",
                       file->format->name);
  return true;
}

berge_status graph_file_open(const byte_source *source, const read_options *options,
                             graph_file **file, read_error *error)
{
  graph_file *f = calloc(1, sizeof *f);
  *file = NULL;
  if (!f) return read_fail(error, BERGE_NO_MEMORY, source->name, 0, "out of memory");
  if (options) f->options = *options;
  f->reader.options = &f->options;
  f->reader.store = &f->store;
  input_open(&f->reader.in, source, &f->options);
  if (!find_format(f)) {
    *error = f->reader.in.error;
    graph_file_close(f);
    return error->code;
  }
  f->store.first_number = 1;
  f->store.data = (graph_data){.direction = BERGE_DIRECTED,
                               .flow_source = BERGE_NONE,
                               .flow_sink = BERGE_NONE,
                               .format = f->format->name,
                               .in_collection = f->format->read == read_graph6,
                               .store = &f->store};
  if (f->format->title) note_detail(&f->reader, "%s", f->format->title);
  *file = f;
  return BERGE_OK;
}

static void describe_reading(reader *r)
{
  const decoder *d = &r->in.decoder;
  graph_store *store = r->store;
  if (d->source->compression) note_detail(r, "%s", d->source->compression);
  if (d->converter.convert) note_detail(r, "%s", d->encoding);
  if (d->guessed)
    note_warning(r, "the text is not UTF-8, and was read as %s; --encoding names another",
                 d->encoding);
  store->data.reading = store->details;
  store->data.warning = store->warning[0] ? store->warning : NULL;
}

/* What every format needs after its own reader. */
static bool finish_graph(reader *r)
{
  graph_store *store = r->store;
  graph_data *data = &store->data;
  if (!input_ok(&r->in) || !check_nodes_against(r, r->in.decoder.consumed)) return false;
  if (r->options->sides_by_column && !store->side.items && !split_sides(r)) return false;
  if (!settle_edge_attributes(r) || !settle_direction(r)) return false;
  if (r->options->missing && !fill_absent_numbers(r)) return false;
  if (r->options->supplies && !read_supplies(r)) return false;
  if (r->options->capacities && !read_capacities(r)) return false;
  if (r->options->sources && !read_sources(r)) return false;
  if (!data->dense) data->edges = (uint32_t)edges_read(r);
  if (data->dense && !reader_wants(r, READ_DENSE) && !list_dense_edges(r)) return false;
  data->source = store->source.items;
  data->target = store->target.items;
  data->side = store->side.items;
  name_table_close(&store->names);
  name_table_close(&store->labels);
  return finish_numbers(r);
}

bool graph_file_has_more(graph_file *file)
{
  input *in = &file->reader.in;
  if (!file->store.data.in_collection) return file->graphs == 0;
  return !input_ok(in) || input_find_content(in, '\n') || !input_ok(in);
}

static bool read_graph(graph_file *file)
{
  reader *r = &file->reader;
  if (!reader_wants(r, READ_RANKS)) return file->format->read(r);
  if (file->format->read == read_table) return read_preferences(r);
  note_warning(r, "DIMACS has no ranks, so everyone prefers the pair that comes first");
  return file->format->read(r);
}

berge_status graph_file_next(graph_file *file, graph_data **data, read_error *error)
{
  reader *r = &file->reader;
  *data = NULL;
  if (input_ok(&r->in) && graph_file_has_more(file) && input_ok(&r->in)) {
    file->store.data.index = file->graphs++;
    if (read_graph(file) && finish_graph(r)) *data = &file->store.data;
    if (file->graphs == 1) describe_reading(r);
    if (file->graphs == 2) file->store.data.warning = NULL;
    if (!file->store.data.in_collection) input_close(&r->in);
  }
  if (!input_ok(&r->in)) *error = r->in.error;
  return r->in.status;
}

void graph_file_close(graph_file *file)
{
  if (!file) return;
  input_close(&file->reader.in);
  store_free(&file->store);
  free(file);
}
