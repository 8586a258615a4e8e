#include "answers/certificate.h"

#include "answers/certificate_records.h"
#include "answers/record_pattern.h"
#include "files/text_out.h"
#include "problems/asking.h"
#include "problems/report.h"
#include "problems/trees.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* Between calls, the current line is the last that was used, or the first of the next certificate. */
struct certificate_file {
  tree_source trees; /* first, so that it leads back to the file */
  word_lines lines;
  const char *name;
  bool started;
  bool unrounded;        /* by its version */
  bool has_capacities;   /* as the head says; they come with the graph */
  uint64_t nodes, edges; /* as the head states them */
  char *argument[MAX_OPTIONS];
};

#define INVALID(file, error, ...) LINE_FAIL(&(file)->lines, error, BERGE_INVALID, __VA_ARGS__)

berge_status certificate_open(const byte_source *source, certificate_file **file, read_error *error)
{
  *file = calloc(1, sizeof **file);
  if (*file) (*file)->name = source->name;
  if (*file && word_lines_open(&(*file)->lines, source)) return BERGE_OK;
  free(*file);
  *file = NULL;
  return read_fail(error, BERGE_NO_MEMORY, source->name, 0, "out of memory");
}

void certificate_close(certificate_file *file)
{
  if (!file) return;
  for (int i = 0; i < MAX_OPTIONS; i++) free(file->argument[i]);
  word_lines_close(&file->lines);
  free(file);
}

const char *certificate_name(const certificate_file *file)
{
  return file->name;
}

static bool line_is(const certificate_file *file, const char *record, size_t least, size_t most)
{
  const word_lines *lines = &file->lines;
  return lines->count >= least && lines->count <= most && strcmp(lines->words[0].text, record) == 0;
}

static berge_status read_version(certificate_file *file, read_error *error)
{
  uint64_t version = 0;
  if (!line_is(file, "berge", 2, 2) || !parse_count(file->lines.words[1].text, &version))
    return INVALID(file, error,
                   "not a certificate: one begins with the line \"berge %d\"; are the graph and "
                   "the certificate swapped?",
                   VERSION_ON_GRID);
  file->unrounded = version == VERSION_UNROUNDED;
  if (version != VERSION_ON_GRID && !file->unrounded)
    return INVALID(file, error,
                   "a certificate of version %" PRIu64 "; this Berge reads versions 1 and 2",
                   version);
  return BERGE_OK;
}

static berge_status read_options_given(certificate_file *file, question *q, read_error *error)
{
  const word_lines *lines = &file->lines;
  file->has_capacities = false;
  for (size_t next = 4; next < lines->count;) {
    const char *name = lines->words[next++].text;
    if ((q->problem->wanted & READ_PARTNERS) && strcmp(name, "--capacities") == 0) {
      file->has_capacities = true;
      continue;
    }
    int i = strncmp(name, "--", 2) == 0 ? problem_option_named(q->problem, name + 2) : -1;
    if (i < 0 || !option_is_claimed(&q->problem->options[i]))
      return INVALID(file, error, "%s is not an option of a %s certificate", text_phrase(name).text,
                     q->problem->name);
    if (q->option[i].given) return INVALID(file, error, "%s is given twice", name);
    free(file->argument[i]);
    file->argument[i] = NULL;
    if (q->problem->options[i].kind != OPTION_FLAG) {
      if (next == lines->count) return INVALID(file, error, "%s needs a value", name);
      file->argument[i] = strdup(lines->words[next++].text);
      if (!file->argument[i]) return LINE_FAIL(lines, error, BERGE_NO_MEMORY, "out of memory");
    }
    berge_error fault;
    if (question_set(q, i, file->argument[i], &fault) != BERGE_OK)
      return INVALID(file, error, "%s", fault.cause);
  }
  return BERGE_OK;
}

static berge_status read_problem(certificate_file *file, question *q, read_error *error)
{
  const line_word *words = file->lines.words;
  if (!line_is(file, "p", 4, MAX_WORDS) || !parse_count(words[2].text, &file->nodes) ||
      !parse_count(words[3].text, &file->edges))
    return INVALID(file, error, "expected the line \"p PROBLEM NODES EDGES [OPTIONS]\"");
  q->problem = problem_named(words[1].text);
  if (!q->problem)
    return INVALID(file, error, "unknown problem %s", text_phrase(words[1].text).text);
  return read_options_given(file, q, error);
}

berge_status certificate_read_head(certificate_file *file, question *q, read_error *error)
{
  *q = (question){0};
  if (file->started && file->lines.count == 0) return BERGE_OK;
  berge_status status = file->started ? BERGE_OK : word_lines_next(&file->lines, error);
  file->started = true;
  if (status == BERGE_OK) status = read_version(file, error);
  const uint64_t version_line = file->lines.line;
  if (status == BERGE_OK) status = word_lines_next(&file->lines, error);
  if (status == BERGE_OK) status = read_problem(file, q, error);
  if (status != BERGE_OK || !file->unrounded || (q->problem->wanted & READ_WIDE)) return status;
  return read_fail(error, BERGE_INVALID, file->lines.source->name, version_line,
                   "a certificate of version 2 is about unrounded numbers, and %s has none; write "
                   "\"berge 1\"",
                   q->problem->name);
}

static berge_status read_claim(certificate_file *file, const problem *p, answer *a,
                               read_error *error)
{
  const line_word *words = file->lines.words;
  if (!line_is(file, "s", 2, 3))
    return INVALID(file, error, "expected the line \"s STATUS [VALUE]\"");
  a->status = problem_status_named(p, words[1].text);
  if (a->status < 0)
    return INVALID(file, error, "%s is not a status of %s, which has: %s",
                   text_phrase(words[1].text).text, p->name, status_names(p).text);
  a->has_value = file->lines.count == 3;
  berge_error fault;
  if (a->has_value &&
      berge_decimal_parse(words[2].text, strlen(words[2].text), &a->value, &fault) != BERGE_OK)
    return INVALID(file, error, "the value: %s", fault.cause);
  return BERGE_OK;
}

berge_status certificate_fits(const certificate_file *file, uint32_t nodes, uint32_t edges,
                              read_error *error)
{
  if (file->nodes == nodes && file->edges == edges) return BERGE_OK;
  return LINE_FAIL(&file->lines, error, BERGE_REJECTED,
                   "made for a graph of %s and %s, but this one has %" PRIu32 " and %" PRIu32
                   "; is it the same file, with the same reading options?",
                   count_phrase(file->nodes, "node").text, count_phrase(file->edges, "edge").text,
                   nodes, edges);
}

static berge_status next_tree(tree_source *self, const question *q, answer *tree)
{
  return read_tree(&((certificate_file *)self)->lines, q, tree, &self->failure);
}

berge_status certificate_read_answer(certificate_file *file, question *q, answer *a,
                                     read_error *error)
{
  *a = (answer){.unrounded = file->unrounded, .trees = &file->trees};
  file->trees.next = next_tree;
  file->trees.failure.code = BERGE_OK;
  file->trees.chooses_sources = true;
  if (certificate_fits(file, q->in.nodes, q->in.edges, error) != BERGE_OK) return BERGE_REJECTED;
  if ((q->problem->wanted & READ_PARTNERS) && file->has_capacities != has_capacities(&q->in))
    return LINE_FAIL(&file->lines, error, BERGE_REJECTED, "%s",
                     file->has_capacities ? "made with capacities; give the same with --capacities"
                                          : "made without capacities; leave out --capacities");
  berge_error fault;
  if (question_bind(q, &fault) != BERGE_OK)
    return LINE_FAIL(&file->lines, error, BERGE_REJECTED, "%s", fault.cause);
  berge_status status = word_lines_next(&file->lines, error);
  if (status == BERGE_OK) status = read_claim(file, q->problem, a, error);
  return status == BERGE_OK ? read_records(&file->lines, q, a, error) : status;
}

bool certificate_has_more(const certificate_file *file)
{
  return file->lines.count > 0 && at_certificate_end(&file->lines);
}

berge_status certificate_skip(certificate_file *file, read_error *error)
{
  berge_status status = BERGE_OK;
  while (status == BERGE_OK && !at_certificate_end(&file->lines))
    status = word_lines_next(&file->lines, error);
  return status;
}
