/* Running a Graphviz program, found on PATH, with no shell. It sees numbers only, never a name. */
#include "answers/drawing/piece.h"

#include "files/system/files.h"
#include "files/text_out.h"

#include <berge/numbers.h>

#include <stdlib.h>
#include <string.h>

enum {
  POINTS_AN_INCH = 72,
  PATIENCE_MS = 60000,
  MAX_LAYOUT_BYTES = 1 << 24
};

static void write_inches(FILE *out, const char *attribute, double pixels)
{
  long hundredths = lround(100 * pixels / POINTS_AN_INCH);
  fprintf(out, "%s=%ld.%02ld ", attribute, hundredths / 100, hundredths % 100);
}

static void write_request(FILE *out, const piece *c, bool layered)
{
  fputs("digraph {\nsplines=false ", out);
  fputs(layered ? "rankdir=LR nodesep=0.6 " : "overlap=false sep=\"+10\" maxiter=300 ", out);
  if (layered) write_inches(out, "ranksep", c->room + 8);
  fputs("\nnode [shape=box fixedsize=true label=\"\"]\nedge [dir=none ", out);
  write_inches(out, "len", 1.3 * c->length);
  fputs("]\n", out);
  for (berge_node v = 0; v < c->n; v++) {
    fprintf(out, "%u [", v);
    write_inches(out, "width", 2 * c->half[v].x);
    write_inches(out, "height", 2 * c->half[v].y);
    fputs("]\n", out);
  }
  for (berge_edge e = 0; e < c->m; e++) fprintf(out, "%u -> %u\n", c->source[e], c->target[e]);
  fputs("}\n", out);
}

static bool parse_pixels(const char *word, double *pixels)
{
  berge_decimal inches;
  if (!word || berge_decimal_parse(word, strlen(word), &inches, NULL) != BERGE_OK) return false;
  *pixels = POINTS_AN_INCH * berge_decimal_to_double(inches);
  return fabs(*pixels) < 1e6;
}

/* The lines "node NAME X Y ..." come in the order of the request. */
static bool parse_layout(char *text, piece *c)
{
  berge_node v = 0;
  for (char *line; v < c->n && (line = strsep(&text, "\n"));) {
    if (strcmp(strsep(&line, " "), "node") != 0) continue;
    const char *name = strsep(&line, " ");
    uint64_t number = 0;
    if (!name || !parse_count(name, &number) || number != v) return false;
    if (!parse_pixels(strsep(&line, " "), &c->at[v].x) ||
        !parse_pixels(strsep(&line, " "), &c->at[v].y))
      return false;
    c->at[v++].y *= -1;
  }
  return v == c->n;
}

const char *piece_run_graphviz(piece *c, bool layered)
{
  FILE *request = temporary_file();
  char *reply = malloc(MAX_LAYOUT_BYTES);
  const char *failure = "could not be started";
  if (request && reply) {
    write_request(request, c, layered);
    failure = run_program(layered ? "dot" : "neato", "-Tplain", request, PATIENCE_MS, reply,
                          MAX_LAYOUT_BYTES);
  }
  if (!failure && !parse_layout(reply, c)) failure = "gave no layout";
  if (request) fclose(request);
  free(reply);
  return failure;
}
