/* Writing answers and graphs. */
#include "answers/drawing.h"
#include "answers/instance_write.h"
#include "answers/table.h"
#include "answers/trees.h"
#include "files/system/files.h"
#include "files/text_out.h"
#include "files/write_failure.h"
#include "io/answer.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#define IS(form, word) (strcmp(form, word) == 0)

/* One call that writes. */
typedef struct writing {
  FILE *out;
  write_losses notes;
  read_error failure;
} writing;

static berge_status finish(writing *w, berge_status status, char **notes, berge_error *error)
{
  if (status == BERGE_OK && (fflush(w->out) != 0 || ferror(w->out)))
    status = write_fail(&w->failure, NULL);
  if (status != BERGE_OK) return tell_failure(status, &w->failure, NULL, error);
  return tell_notes(w->notes.text, notes, error);
}

static berge_status draw(writing *w, const char *form, const berge_io_answer *a)
{
  berge_error fault;
  drawing_notes notes;
  berge_status status = draw_answer(w->out, form, &a->question, &a->answer, &notes, &fault);
  if (status != BERGE_OK) return FAIL_PLAINLY(&w->failure, status, "%s", fault.cause);
  append_line(w->notes.text, sizeof w->notes.text, notes.excerpt);
  append_line(w->notes.text, sizeof w->notes.text, notes.layout);
  return BERGE_OK;
}

/* An answer keeps no trees, so they are found again. */
static berge_status write_trees(writing *w, const char *form, outcome o, uint64_t graph)
{
  tree_writer trees = {.header = graph <= 1, .graph = graph, .whole = o.answer};
  if (IS(form, "full-json") && !(trees.json = o.trees = temporary_file()))
    return write_fail(&w->failure, "a temporary file");
  if (!trees.json) *(IS(form, "table") ? &trees.table : &trees.certificate) = w->out;
  berge_error fault;
  berge_status status = tree_writer_replay(&trees, o.question, NULL, &fault);
  if (status == BERGE_CANCELLED || (trees.json && fflush(trees.json) != 0))
    status = write_fail(&w->failure, NULL);
  else if (status != BERGE_OK)
    status = FAIL_PLAINLY(&w->failure, status, "%s", fault.cause);
  if (status == BERGE_OK && trees.json) {
    outcome_write_json(w->out, &o, true);
    fputs("}\n", w->out);
  }
  if (trees.json) fclose(trees.json);
  return status;
}

static berge_status write_answer(writing *w, const char *form, const berge_io_answer *a)
{
  const content *c = a->content;
  if (a->turn != c->turn)
    return USAGE(&w->failure, "the input has moved on from the graph of this answer");
  const outcome o = {.input = c->is_read ? &c->file : NULL,
                     .question = &a->question,
                     .answer = &a->answer,
                     .from_certificate = a->from_certificate,
                     .warnings = &a->warnings};
  if (IS(form, "svg") || IS(form, "dot")) return draw(w, form, a);
  const uint64_t graph = c->file.many ? c->file.data->index + 1 : 0;
  if (question_has_trees(o.question, o.answer->status) &&
      (IS(form, "certificate") || IS(form, "table") || IS(form, "full-json")))
    return write_trees(w, form, o, graph);
  if (IS(form, "certificate")) {
    certificate_write(w->out, o.question, o.answer);
  } else if (IS(form, "table") || IS(form, "node-table")) {
    table_write(w->out, IS(form, "table") ? TABLE_OF_ANSWER : TABLE_OF_NODES, o.question, o.answer,
                graph <= 1, graph);
  } else if (IS(form, "json") || IS(form, "full-json")) {
    outcome_write_json(w->out, &o, IS(form, "full-json"));
    fputs("}\n", w->out);
  } else if (IS(form, "summary")) {
    outcome_write_lines(w->out, &o);
  } else {
    return USAGE(&w->failure,
                 "an answer is written as certificate, table, node-table, json, full-json, "
                 "summary, svg or dot, and not as %s",
                 form);
  }
  return BERGE_OK;
}

berge_status berge_io_write_answer(const berge_io_answer *a, const char *form, FILE *out,
                                   char **notes, berge_error *error)
{
  if (notes) *notes = NULL;
  if (!a || !form || !out) return FAIL_NULL(error);
  writing w = {.out = out};
  errno = 0;
  return finish(&w, write_answer(&w, form, a), notes, error);
}

berge_status berge_io_write_graph(const berge_io_input *input, const char *format, FILE *out,
                                  char **notes, berge_error *error)
{
  if (notes) *notes = NULL;
  if (!input || !format || !out) return FAIL_NULL(error);
  const content *c = input->content;
  if (!c->has_graph) return FAIL(error, BERGE_INVALID, "the input has no graph any more");
  writing w = {.out = out};
  errno = 0;
  return finish(&w, instance_write(out, format, &c->in, &w.notes, &w.failure), notes, error);
}

berge_status berge_io_convert(const char *path, const berge_io_setting *settings,
                              const char *format, FILE *out, char **notes, berge_error *error)
{
  if (notes) *notes = NULL;
  if (!path || !format || !out) return FAIL_NULL(error);
  writing w = {.out = out};
  intake in = {.options.wanted = READ_VERBATIM};
  settings_copy copy;
  berge_status status = settings_keep(settings, NULL, &copy, &w.failure);
  if (status == BERGE_OK) status = settings_take_reading(&copy, &in, &w.failure);
  if (status == BERGE_OK) status = settings_require_none(&copy, &w.failure);
  if (status == BERGE_OK) status = intake_start(&in, path, &w.failure);
  if (status == BERGE_OK) status = intake_lone_graph(&in, &w.failure);
  errno = 0;
  if (status == BERGE_OK) status = graph_write(out, format, in.data, &w.notes, &w.failure);
  if (status == BERGE_OK) append_line(w.notes.text, sizeof w.notes.text, in.data->warning);
  status = finish(&w, status, notes, error);
  intake_close(&in);
  free(copy.items);
  return status;
}
