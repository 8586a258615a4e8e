#include "session.h"

#include "answers/certificate.h"
#include "answers/drawing.h"
#include "answers/table.h"
#include "files/system/files.h"
#include "files/write_failure.h"
#include "hints.h"
#include "problems/pairs.h"
#include "problems/report.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum {
  MAX_THREADS = 4096,
  /* Results are flushed by the line, so that an interrupted stream ends with a whole one. */
  LINES_A_FLUSH = 128
};

/* Tables are always CSV. A name that promises another format would mislead whoever opens the file. */
static void tell_of_misleading_name(session *s, const char *path)
{
  static const char *const endings[] = {".xlsx", ".xls", ".json", ".svg", ".png", ".pdf", ".gz"};
  const char *ending = path ? strrchr(path, '.') : NULL;
  for (size_t i = 0; ending && i < sizeof endings / sizeof endings[0]; i++)
    if (strcmp(ending, endings[i]) == 0)
      notice(&s->meter, path,
             "a table is written as plain CSV, whatever its name; --full gives JSON, and --draw a "
             "picture");
}

/* Every problem accepts every reading option, so that a script can give all of them the same. But
 * whoever names numbers or a table that the problem has no use for has probably asked the wrong
 * question. */
static void tell_of_unused_options(session *s)
{
  static const option_id naming[] = {OPT_WEIGHT,   OPT_CAPACITY,   OPT_COST,    OPT_LOWER,
                                     OPT_SUPPLIES, OPT_CAPACITIES, OPT_SOURCES, OPT_RECEIVERS};
  const command *c = &s->args->command;
  option_list used;
  command_options(c, false, &used);
  for (size_t i = 0; i < sizeof naming / sizeof naming[0]; i++) {
    const char *name = common_options[naming[i]].name, *value = s->args->value[naming[i]];
    if (!value || strcmp(value, "none") == 0 || has_option(&used, name)) continue;
    char text[sizeof(hint) + 100];
    snprintf(text, sizeof text, "--%s is ignored, as this problem has no use for it; %s", name,
             option_hint(c, name).text);
    notice(&s->meter, c->name, text);
  }
}

berge_status session_begin(session *s, const arguments *args, read_error *error)
{
  const char *const *value = args->value;
  *s = (session){.args = args,
                 .options = BERGE_OPTIONS_INIT,
                 .summary = stdout,
                 .json = value[OPT_JSON] || value[OPT_FULL]};
  meter_start(&s->meter);
  uint64_t threads = 0;
  berge_status status =
      parse_whole("--threads", value[OPT_THREADS], 0, MAX_THREADS, &threads, error);
  if (status != BERGE_OK) return status;
  s->pooled = pool_allocator(&s->pool);
  s->options.threads = (size_t)threads;
  s->options.progress = meter_on_solving;
  s->options.progress_context = &s->meter;

  if (value[OPT_DRAW]) {
    s->drawing_format =
        strcmp(value[OPT_DRAW], "-") == 0 ? "svg" : drawing_format_for_path(value[OPT_DRAW]);
    if (!s->drawing_format)
      return USAGE(error, "--draw %s: the name must end in .svg, .dot or .gv", value[OPT_DRAW]);
  }
  const char *paths[OUT_COUNT] = {value[OPT_OUTPUT], value[OPT_NODE_TABLE], value[OPT_CERTIFICATE],
                                  value[OPT_DRAW]};
  status = outputs_open(s->outputs, paths, OUT_COUNT, args, error);
  for (size_t i = 0; i < OUT_COUNT; i++)
    if (s->outputs[i].stream == stdout) s->summary = stderr;
  if (status == BERGE_OK && s->json && s->summary != stdout)
    return USAGE(error, "the JSON and another output cannot both go to standard output");
  if (status != BERGE_OK) return status;
  tell_of_misleading_name(s, value[OPT_OUTPUT]);
  tell_of_misleading_name(s, value[OPT_NODE_TABLE]);
  tell_of_unused_options(s);
  s->summary_on_terminal = isatty(fileno(s->summary));
  return status;
}

static bool writes_files(const session *s)
{
  for (size_t i = 0; i < OUT_COUNT; i++)
    if (s->outputs[i].stream) return true;
  return false;
}

berge_status session_next(session *s, question *q, read_error *error)
{
  intake *in = &s->input;
  berge_status status = in->reader ? BERGE_OK : intake_open(in, s->args, q, 0, &s->meter, error);
  if (status == BERGE_OK) status = intake_next(in, s->json && !writes_files(s), error);
  if (status != BERGE_OK || !in->data) return status;
  if (in->many && s->drawing_format)
    return read_fail(error, BERGE_INVALID, in->name, 0,
                     "--draw shows one graph, and the file has many; choose one with --graph N");
  bool pooled = in->many && (uint64_t)in->data->nodes + in->data->edges <= POOLED_GRAPH_SIZE;
  s->options.allocator = pooled ? &s->pooled : NULL;
  const bool only_solves = s->args->command.kind != CHECK && question_pairs_option(q) < 0;
  return intake_build(in, &q->in, only_solves ? q->problem->reads : GRAPH_IN_FULL, &s->options,
                      error);
}

static berge_status write_drawing(session *s, const outcome *o, read_error *error)
{
  berge_error fault;
  drawing_notes notes;
  berge_status status = draw_answer(s->outputs[OUT_DRAWING].stream, s->drawing_format, o->question,
                                    o->answer, &notes, &fault);
  const char *path = s->outputs[OUT_DRAWING].path;
  if (status != BERGE_OK) return read_fail(error, status, path, 0, "%s", fault.cause);
  if (notes.excerpt[0]) notice(&s->meter, path, notes.excerpt);
  if (notes.layout[0]) notice(&s->meter, path, notes.layout);
  return BERGE_OK;
}

berge_status session_expect_answer(session *s, question *q, const answer *a, read_error *error)
{
  if (s->trees.json) fclose(s->trees.json);
  s->trees = (tree_writer){.table = s->outputs[OUT_TABLE].stream,
                           .certificate = s->outputs[OUT_CERTIFICATE].stream,
                           .header = s->rows_written == 0,
                           .graph = s->input.many ? s->input.data->index + 1 : 0,
                           .whole = a};
  if (!question_has_trees(q, 0)) return BERGE_OK;
  /* The trees come before the status that opens the JSON. */
  if (s->args->value[OPT_FULL] && !(s->trees.json = temporary_file()))
    return write_fail(error, "a temporary file");
  q->sink = tree_writer_sink(&s->trees);
  return BERGE_OK;
}

berge_status session_explain_trees(session *s, berge_status status, read_error *error)
{
  berge_status failure = BERGE_OK;
  for (size_t i = 0; i < OUT_COUNT && s->trees.begun && failure == BERGE_OK; i++)
    if (s->outputs[i].stream)
      failure = stream_status(s->outputs[i].stream, s->outputs[i].path, false, error);
  if (failure == BERGE_OK && s->trees.json)
    failure = stream_status(s->trees.json, "a temporary file", true, error);
  return failure != BERGE_OK ? failure : status;
}

static berge_status write_outputs(session *s, const outcome *o, read_error *error)
{
  const output *out = s->outputs;
  s->rows_written++;
  tree_writer_end(&s->trees, o->question);
  if (out[OUT_NODE_TABLE].stream)
    table_write(out[OUT_NODE_TABLE].stream, TABLE_OF_NODES, o->question, o->answer, s->trees.header,
                s->trees.graph);
  berge_status status = session_explain_trees(s, BERGE_OK, error);
  for (size_t i = 0; i < OUT_COUNT && status == BERGE_OK; i++)
    if (out[i].stream) status = stream_status(out[i].stream, out[i].path, !s->input.many, error);
  return status == BERGE_OK && out[OUT_DRAWING].stream ? write_drawing(s, o, error) : status;
}

static void tell_of_numbers(session *s, const answer *a)
{
  const intake *in = &s->input;
  if (!s->told_of_missing && (s->json || in->many) && missing_numbers(in))
    notice(&s->meter, in->name, missing_numbers(in));
  s->told_of_missing = true;
  if (a->exact || s->told_of_rounding) return;
  notice(&s->meter, in->name, notice_of_rounding(a).text);
  s->told_of_rounding = true;
}

static void print_outcome(const session *s, const outcome *o)
{
  if (s->json) {
    outcome with_trees = *o;
    with_trees.trees = s->trees.json;
    outcome_write_json(s->summary, &with_trees, s->args->value[OPT_FULL] != NULL);
    print_json_tail(s->summary, &s->meter);
  } else if (s->input.many) {
    outcome_write_line(s->summary, o);
  } else {
    outcome_write_lines(s->summary, o);
    print_times(s->summary, &s->meter, !o->from_certificate);
  }
}

berge_status session_deliver(session *s, const outcome *o, read_error *error)
{
  meter_enter(&s->meter, STAGE_WRITE);
  berge_status status = BERGE_OK;
  s->problem = o->question->problem;
  s->graphs++;
  if (o->answer) {
    if (!o->answer->exact && s->args->value[OPT_EXACT])
      return refuse_rounding(intake_place(&s->input).text, error);
    s->tally[o->answer->status]++;
    status = write_outputs(s, o, error);
    /* A lone graph's files are in place before the summary says that all is well. */
    if (!s->input.many) status = outputs_close(s->outputs, OUT_COUNT, status, error);
    if (status != BERGE_OK) return status;
    tell_of_numbers(s, o->answer);
  } else {
    s->rejected++;
  }
  if (s->summary_on_terminal || !s->input.many) meter_hide(&s->meter);
  print_outcome(s, o);
  if (s->graphs % LINES_A_FLUSH == 0 || s->summary_on_terminal)
    status = stream_status(stdout, "-", true, error);
  meter_next_graph(&s->meter);
  return status;
}

static void print_tally(const session *s)
{
  print_heading(s->summary, "Total");
  fputs(count_phrase(s->graphs, "graph").text, s->summary);
  if (s->args->command.kind == CHECK) {
    fprintf(s->summary, ": %" PRIu64 " accepted, %" PRIu64 " rejected", s->graphs - s->rejected,
            s->rejected);
  } else if (s->problem) {
    fputs(", all checked:", s->summary);
    FOR_STATUSES (i, s->problem)
      fprintf(s->summary, "%s %" PRIu64 " %s", i > 0 ? "," : "", s->tally[i],
              s->problem->statuses[i]);
  }
  fputc('\n', s->summary);
}

berge_status session_end(session *s, berge_status status, read_error *error)
{
  meter_hide(&s->meter);
  bool finished = status == BERGE_OK;
  if (finished && s->rejected > 0) status = BERGE_REJECTED;
  status = outputs_close(s->outputs, OUT_COUNT, status, error);
  if (finished && (status == BERGE_OK || status == BERGE_REJECTED) && !s->json &&
      (s->input.many || s->graphs == 0))
    print_tally(s);
  if (s->trees.json) fclose(s->trees.json);
  intake_close(&s->input);
  return status;
}
