/* Getting an answer, from a solver or from a certificate. */
#include "io/answer.h"

#include "io/object.h"
#include "problems/pairs.h"
#include "problems/trees.h"

#include <stdlib.h>
#include <string.h>

/* One call. `fault` has the node and edge at fault, if a solver or a checker names any. */
typedef struct asking {
  berge_io_answer *made;
  const berge_options *options;
  berge_error fault;
  read_error failure;
} asking;

static void finish_answer(void *object)
{
  berge_io_answer *a = object;
  answer_clear(&a->answer);
  free(a->settings.items);
  free(a->arguments);
  content_release(a->content);
}

static berge_status begin(asking *call, content *c, const berge_io_setting *settings)
{
  call->fault = (berge_error){.node = BERGE_NONE, .edge = BERGE_NONE};
  if (!c->has_graph) return USAGE(&call->failure, "the input has no graph any more");
  void *object = NULL;
  berge_status status =
      io_object_new(sizeof *call->made, finish_answer, call->options, &object, &call->fault);
  if (status != BERGE_OK) return FAIL_PLAINLY(&call->failure, status, "%s", call->fault.cause);
  call->made = object;
  call->made->content = c;
  call->made->turn = c->turn;
  atomic_fetch_add(&c->owners, 1);
  return settings_keep(settings, NULL, &call->made->settings, &call->failure);
}

/* Whether the file would be read for `q` just as it was. */
static bool reads_alike(const content *c, const question *q)
{
  read_options wanted;
  memcpy(&wanted, &c->file.options, sizeof wanted);
  question_reading(q, &wanted);
  const char *time = c->file.options.time;
  if (time && wanted.time && strcmp(time, wanted.time) == 0) wanted.time = time;
  /* NOLINTNEXTLINE(bugprone-suspicious-memory-comparison): the copy has the same padding */
  return memcmp(&wanted, &c->file.options, sizeof wanted) == 0;
}

/* Gives the question the call's settings and the input's graph, and finds its nodes. */
static berge_status complete_question(asking *call)
{
  berge_io_answer *a = call->made;
  const content *c = a->content;
  question *q = &a->question;
  berge_status status = question_give(q, a->settings.items, a->settings.count, &call->failure);
  if (status != BERGE_OK) return status;
  q->in = c->is_read ? c->in : instance_for(&c->in, question_wanted(q));
  if (c->is_read && !reads_alike(c, q))
    return USAGE(&call->failure,
                 "the file would be read differently for %s; give that to berge_io_read",
                 question_phrase(q).text);
  FOR_OPTIONS (i, q->problem)
    if (q->problem->options[i].kind == OPTION_SIDES && q->option[i].given && !c->in.side)
      return USAGE(&call->failure, "this graph has no columns; give its sides to berge_io_wrap");
  if (question_bind(q, &call->fault) == BERGE_OK) return BERGE_OK;
  if (a->question_open) return BERGE_OK; /* the certificate is at fault, and will be rejected */
  place buffer;
  return question_explain(q, &call->fault, content_place(c, &buffer), &call->failure);
}

static berge_status pose(asking *call, const char *problem_name)
{
  berge_io_answer *a = call->made;
  a->question = a->content->question;
  a->question_open = a->from_certificate && !problem_name && a->content->question_open;
  berge_status status =
      problem_name ? question_pose(&a->question, problem_name, &call->failure) : BERGE_OK;
  if (status == BERGE_OK && !a->question.problem)
    return USAGE(&call->failure, "name a problem, since the input was not read for one");
  return status == BERGE_OK ? complete_question(call) : status;
}

static berge_io_array array_of(const instance *in, const field *f, const column *c)
{
  berge_io_array array = {.count = c->count, .divisor = 1, .first = c->first, .lists = c->lists};
  if (f->type == TYPE_NUMBER) {
    array.units = c->values;
    array.exponent = column_exponent(in, f, c);
    array.divisor = column_divisor(f, c);
    array.unrounded = c->unrounded;
  } else if (f->type == TYPE_BYTE) {
    array.bytes = c->values;
    array.words = f->words;
  } else {
    array.ids = c->values;
  }
  return array;
}

static void publish(berge_io_answer *a)
{
  const question *q = &a->question;
  const answer *found = &a->answer;
  FOR_FIELDS (i, q->problem)
    a->arrays[i] = array_of(&q->in, &q->problem->fields[i], &found->field[i]);
  a->words = question_phrase(q);
  report_answer(&a->report, q, found);
  if (a->from_certificate) warn_of_rounding(&a->warnings, q, found);
  if (found->fault) warnings_add(&a->warnings, "%s", found->fault);
  for (size_t i = 0; i < a->warnings.count; i++)
    append_line(a->warning_lines, sizeof a->warning_lines, a->warnings.text[i]);
  if (!found->exact)
    append_line(a->warning_lines, sizeof a->warning_lines, notice_of_rounding(found).text);
  a->facts = (berge_io_answer_facts){.problem = q->problem->name,
                                     .question = a->words.text,
                                     .status = q->problem->statuses[found->status],
                                     .claim = a->report.line[0].text,
                                     .warnings = a->warning_lines,
                                     .has_value = found->has_value,
                                     .exact = found->exact,
                                     .value = found->value,
                                     .error_bound = found->error_bound};
}

static berge_status finish(asking *call, berge_status status, berge_io_answer **made,
                           berge_error *error)
{
  berge_io_answer *a = call->made;
  place buffer;
  if (status == BERGE_OK && !a->answer.exact && a->content->file.options.exact)
    status = refuse_rounding(content_place(a->content, &buffer), &call->failure);
  if (status != BERGE_OK) {
    berge_free(a);
    return tell_failure(status, &call->failure, &call->fault, error);
  }
  publish(a);
  *made = a;
  return BERGE_OK;
}

static berge_status solve(asking *call)
{
  berge_io_answer *a = call->made;
  question *q = &a->question;
  berge_edge *pairs = NULL;
  int start = question_pairs_option(q);
  berge_status status =
      start < 0 ? BERGE_OK : question_read_pairs(q, start, &pairs, &call->failure);
  place buffer;
  if (status == BERGE_OK &&
      (question_solve(q, &a->answer, call->options, &call->fault) != BERGE_OK ||
       question_confirm(q, &a->answer, call->options, &call->fault) != BERGE_OK))
    status = question_explain(q, &call->fault, content_place(a->content, &buffer), &call->failure);
  if (start >= 0) q->option[start].edges = NULL;
  free(pairs);
  return status;
}

berge_status berge_io_solve(const berge_io_input *input, const char *problem_name,
                            const berge_io_setting *settings, const berge_options *options,
                            berge_io_answer **made, berge_error *error)
{
  if (made) *made = NULL;
  if (!input || !made) return FAIL_NULL(error);
  asking call = {.options = options};
  berge_status status = begin(&call, input->content, settings);
  if (status == BERGE_OK) status = pose(&call, problem_name);
  if (status == BERGE_OK) status = solve(&call);
  return finish(&call, status, made, error);
}

/* The options that the caller gave, on reading or now, are not the certificate's choice. */
static void warn_of_choice(berge_io_answer *a)
{
  const settings_copy *given[] = {&a->content->settings, &a->settings};
  option_text confirmed[2 * MAX_OPTIONS];
  size_t count = 0;
  for (size_t k = 0; k < 2; k++)
    for (size_t i = 0; i < given[k]->count; i++) confirmed[count++] = given[k]->items[i];
  warn_of_departures(&a->warnings, &a->question, confirmed, count);
  warn_of_ignored_options(&a->warnings, &a->question, &a->content->file);
}

static berge_status check(asking *call, certificate_cursor *cursor, const char *path,
                          const char *problem_name)
{
  berge_io_answer *a = call->made;
  content *c = a->content;
  read_error *failure = &call->failure;
  const bool chooses = !problem_name && !c->is_read;
  question stated = {0};
  berge_status status = chooses ? BERGE_OK : pose(call, problem_name);
  if (status == BERGE_OK)
    status = cursor_seek(cursor, path, c->file.many ? c->file.data->index : 0, &stated, failure);
  if (status != BERGE_OK) return status;
  const char *name = cursor->source.name;
  if (!stated.problem)
    return read_fail(failure, BERGE_REJECTED, name, 0,
                     "it holds fewer certificates than there are graphs");
  if (chooses) {
    a->question = stated;
    a->question_open = true;
    status = question_keep(&a->question, &a->arguments, failure);
    if (status == BERGE_OK) status = complete_question(call);
  }
  stated.in = a->question.in;
  if (status == BERGE_OK)
    status = examine_answer(cursor->file, &stated, &a->question, &a->answer, failure);
  if (status == BERGE_OK) a->answer.trees->chooses_sources = a->question_open;
  if (status == BERGE_OK)
    status = examine_witness(&stated, &a->answer, name, call->options, &call->fault, failure);
  if (status != BERGE_OK) return status;
  if (certificate_has_more(cursor->file) && !(c->file.many && graph_file_has_more(c->file.reader)))
    return read_fail(failure, BERGE_REJECTED, name, 0,
                     "it holds more certificates than there are graphs");
  int start = question_pairs_option(&a->question);
  if (start >= 0) a->question.option[start].given = false;
  if (a->question_open) warn_of_choice(a);
  return BERGE_OK;
}

berge_status berge_io_check(berge_io_input *input, const char *path, const char *problem_name,
                            const berge_io_setting *settings, const berge_options *options,
                            berge_io_answer **made, berge_error *error)
{
  if (made) *made = NULL;
  if (!input || !path || !made) return FAIL_NULL(error);
  content *c = input->content;
  asking call = {.options = options};
  certificate_cursor lone = {0};
  berge_status status = begin(&call, c, settings);
  if (status == BERGE_OK) {
    call.made->from_certificate = true;
    status = check(&call, c->file.many ? &c->certificates : &lone, path, problem_name);
  }
  cursor_close(&lone);
  return finish(&call, status, made, error);
}

const berge_io_answer_facts *berge_io_about_answer(const berge_io_answer *a)
{
  return a ? &a->facts : NULL;
}

const berge_io_array *berge_io_field(const berge_io_answer *a, const char *name)
{
  int i = a && name ? problem_field_named(a->question.problem, name) : -1;
  return i >= 0 && answer_has(&a->answer, i) ? &a->arrays[i] : NULL;
}
