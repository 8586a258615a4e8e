/* Telling a file's format from its first lines, and failing that from its name. */
#include "files/formats/formats.h"

enum {
  MOST_C_LINES = 1 << 16, /* more lines that open with "c" are the edges of a node named c */
  GML_LINES = 32,
  METIS_LINES = 1024
};

/* The extension of the file's name, before any of a compressor. */
static span extension_of(const byte_source *source)
{
  span name = span_of(source->member ? source->member : source->name ? source->name : "");
  for (;;) {
    size_t dot = name.length;
    while (dot > 0 && name.text[dot - 1] != '.' && name.text[dot - 1] != '/') dot--;
    if (dot == 0 || name.text[dot - 1] == '/') return (span){"", 0};
    span extension = span_after(name, dot);
    if (!span_among(extension, "gz bz2 xz zst zip")) return extension;
    name.length = dot - 1;
  }
}

/* Peeks at the next line that is not empty, nor a comment in the manner of edge lists. */
static bool peek_content(input *in, size_t *offset, span *line)
{
  while (input_peek_line(in, offset, line))
    if (line->length > 0 && line->text[0] != '#' && line->text[0] != '%') return true;
  return false;
}

/* A title can pass for graph6, so the second line must too, if it has arrived. */
static bool is_graph6(input *in, size_t offset, span first)
{
  if (!is_graph6_line(first)) return false;
  span line;
  while (in->at + offset < in->end && input_peek_line(in, &offset, &line)) {
    if (line.length == 0) continue;
    return !span_holds(line, ' ') && !span_holds(line, ',') && !span_holds(line, '\t') &&
           !span_holds(span_after(line, 1), ';');
  }
  return true;
}

static bool is_dimacs(input *in, span extension)
{
  bool named = span_among(extension, "gr col clq max min asn dmf dimacs");
  size_t offset = 0;
  span line;
  for (size_t i = 0; i < MOST_C_LINES; i++) {
    if (!peek_content(in, &offset, &line)) return named;
    if (line.text[0] == 'c') continue;
    span tag = span_next_word(&line), kind = span_next_word(&line);
    uint64_t count;
    if (!span_is(tag, "p")) return named && span_among(tag, "a e n");
    if (named || span_among(kind, "edge edges col tw sp max min asn cnf")) return true;
    return kind.length > 1 && !span_to_count(kind, &count) &&
           span_to_count(span_next_word(&line), &count) &&
           span_to_count(span_next_word(&line), &count) && peek_content(in, &offset, &line) &&
           is_digit(line.text[0]);
  }
  return named;
}

static bool opens_gml_list(span rest)
{
  if (!span_starts(rest, "[")) return false;
  rest = span_after(rest, 1);
  return rest.length == 0 || is_space(rest.text[0]) || span_starts(rest, "node") ||
         span_starts(rest, "directed") || span_is(rest, "]");
}

static bool is_gml(input *in)
{
  size_t offset = 0;
  span line;
  bool after_graph = false;
  for (size_t i = 0; i < GML_LINES && peek_content(in, &offset, &line); i++) {
    if (after_graph && opens_gml_list(line)) return true;
    const char *key = memmem(line.text, line.length, "graph", 5);
    bool preamble = span_starts(line, "Creator ") || span_starts(line, "Version ");
    if (preamble && memmem(line.text, line.length, "graph [", 7)) return true;
    after_graph = span_is(line, "graph");
    if (key == line.text && opens_gml_list(span_trimmed(span_after(line, 5)))) return true;
  }
  return false;
}

/* The number of words in a line and the greatest of them, if all are counts. */
static bool all_counts(span line, uint64_t *words, uint64_t *greatest)
{
  *words = *greatest = 0;
  for (uint64_t value; line.length > 0; ++*words) {
    if (!span_to_count(span_next_word(&line), &value)) return false;
    if (value > *greatest) *greatest = value;
  }
  return true;
}

/* A header "n m [fmt [ncon]]" could be an edge. It is METIS if the lines after it differ in length
 * from it, as those of an edge list do not, and add up as it says. */
static bool is_metis(input *in, span extension)
{
  size_t offset = 0;
  span line;
  uint64_t width, greatest, n, m, code = 0;
  if (!peek_content(in, &offset, &line) || !all_counts(line, &width, &greatest)) return false;
  if (width < 2 || width > 4) return false;
  span_to_count(span_next_word(&line), &n);
  span_to_count(span_next_word(&line), &m);
  if (width > 2) span_to_count(span_next_word(&line), &code);
  if (code > 111 || code % 10 > 1 || code / 10 % 10 > 1) return false;
  if (span_among(extension, "graph metis chaco")) return true;
  if (n > BERGE_MAX_NODES || m > BERGE_MAX_EDGES) return false;

  uint64_t lines = 0, total = 0, words, first = 0, odd = 0, unlike_first = 0;
  while (lines < METIS_LINES && offset < (1 << 22) && input_peek_line(in, &offset, &line)) {
    if (span_starts(line, "%")) continue;
    if (!all_counts(line, &words, &greatest) || (code == 0 && greatest > n)) return false;
    if (++lines > n && words > 0) return false;
    if (first == 0) first = words;
    total += words;
    odd += words > 0 && words != width;
    unlike_first += words > 0 && words != first;
  }
  if (odd == 0) return false;
  if (!input_look_ahead(in, offset + 1)) return code != 0 ? lines >= n : total == 2 * m;
  return odd > lines / 16 && (unlike_first > 0 || code != 0 || first * n == 2 * m);
}

static const char *format_by_name(span extension)
{
  if (span_among(extension, "g6 s6 d6")) return "graph6";
  if (span_is(extension, "mtx")) return "mtx";
  if (span_is(extension, "gml")) return "gml";
  if (span_is(extension, "graphml")) return "graphml";
  return "table";
}

static const char *detect(reader *r)
{
  input *in = &r->in;
  span extension = extension_of(in->decoder.source), line = {"", 0};
  const char *format = format_by_opening(input_peek_start(in), extension);
  if (format) return format;
  size_t offset = 0;
  while (input_has_line(in) && *in->at == '\n') input_next_line(in);
  while (line.length == 0 && input_peek_line(in, &offset, &line)) continue;
  if (line.length == 0) {
    if (!r->options->allow_empty) (void)REFUSE_FILE(in, "the file is empty");
    return "table";
  }
  format = format_by_opening(line, extension);
  if (format) return format;
  if (span_starts(line, "%%MatrixMarket") || span_starts(line, "%MatrixMarket")) return "mtx";
  if (is_graph6(in, offset, line)) return "graph6";
  /* After these, names such as "p" and "graph" are only names. */
  if (span_starts(line, "# Nodes: ") || span_starts(line, "source,target")) return "table";

  offset = 0;
  bool has_content = peek_content(in, &offset, &line);
  if (has_content && span_starts(line, "LEDA.GRAPH")) return "leda";
  format = format_by_signs(r, extension);
  if (format || !input_ok(in)) return format;
  if (has_content && is_dimacs(in, extension)) return "dimacs";
  if (is_gml(in)) return "gml";
  const read_options *o = r->options;
  if (!o->columns && !o->separator && !o->header && is_metis(in, extension)) return "metis";
  format = format_by_name(extension);
  return strcmp(format, "table") != 0 || check_may_be_table(r, extension) ? format : NULL;
}

const char *detect_format(reader *r)
{
  const char *name = detect(r);
  return input_ok(&r->in) ? name : NULL;
}

const char *detect_format_of_preferences(reader *r)
{
  input *in = &r->in;
  const char *name = format_by_opening(input_peek_start(in), span_of(""));
  return name ? name : is_dimacs(in, extension_of(in->decoder.source)) ? "dimacs" : "table";
}
