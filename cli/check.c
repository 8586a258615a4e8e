#include "run.h"

#include "session.h"
#include "system/places.h"

#include <stdlib.h>
#include <string.h>

typedef struct checking {
  session session;
  byte_source source;
  certificate_file *file;
  /* The question for which the graphs are read, and which every certificate must answer: that of
   * --problem or, if the question is left open, that of the first certificate. */
  question asked;
  bool question_open;
  char *arguments;   /* copies of the first certificate's */
  warnings warnings; /* about the current graph */
  bool warned;
} checking;

#define REJECT(c, error, ...)                                                                      \
  (read_fail(error, BERGE_REJECTED, (c)->source.name, 0, __VA_ARGS__), BERGE_REJECTED)

static berge_status pose(checking *c, const arguments *args, read_error *error)
{
  c->question_open = !args->value[OPT_PROBLEM];
  if (c->question_open) return BERGE_OK;
  berge_status status = question_pose(&c->asked, args->value[OPT_PROBLEM], error);
  return status == BERGE_OK ? question_give(&c->asked, args->own, args->own_count, error) : status;
}

static berge_status judge(checking *c, question *q, answer *a, read_error *error)
{
  session *s = &c->session;
  const char *name = c->source.name;
  meter_enter(&s->meter, STAGE_READ);
  *a = (answer){0};
  if (c->question_open && !question_equals(q, &c->asked))
    return REJECT(c, error,
                  "all certificates in a file must have the same problem and options, but this "
                  "one has %s and the first has %s",
                  question_phrase(q).text, question_phrase(&c->asked).text);
  berge_status status = examine_answer(c->file, q, c->question_open ? NULL : &c->asked, a, error);
  if (status == BERGE_OK && c->question_open)
    status = examine_options(q, s->args->own, s->args->own_count, name, error);
  if (status == BERGE_OK) status = session_expect_answer(s, q, a, error);
  if (status != BERGE_OK) return status;
  meter_enter(&s->meter, STAGE_CHECK);
  berge_error fault;
  return session_explain_trees(s, examine_witness(q, a, name, &s->options, &fault, error), error);
}

/* Each outcome carries its warnings. Standard error gets those of the first graph that has any. */
static void warn(checking *c, const question *q, const answer *a)
{
  session *s = &c->session;
  warnings *w = &c->warnings;
  w->count = 0;
  if (c->question_open && q->problem == c->asked.problem) {
    warn_of_departures(w, q, s->args->own, s->args->own_count);
    warn_of_ignored_options(w, q, &s->input);
  }
  if (a) warn_of_rounding(w, q, a);
  for (size_t i = 0; !c->warned && i < w->count; i++) notice(&s->meter, "warning", w->text[i]);
  c->warned |= w->count > 0;
}

/* Delivers the accepted answer `a` or, if that is NULL, the rejection that is in `error`. */
static berge_status deliver(checking *c, const question *q, const answer *a, read_error *error)
{
  session *s = &c->session;
  outcome o = {.input = &s->input,
               .question = q,
               .answer = a,
               .from_certificate = true,
               .question_open = c->question_open,
               .warnings = &c->warnings};
  read_error reason;
  warn(c, q, a);
  if (!a) {
    reason = *error;
    *error = (read_error){0};
    o.rejection = reason.message;
    notice(&s->meter, s->input.many ? intake_place(&s->input).text : "rejected", reason.message);
  }
  return session_deliver(s, &o, error);
}

/* Checks the current graph against the certificate whose head is in `q`. The verdict on a lone
 * graph waits for the end of the file, since a further certificate overturns it. */
static berge_status check_graph(checking *c, question *q, read_error *error)
{
  berge_error fault;
  if (!c->question_open && question_bind(&c->asked, &fault) != BERGE_OK)
    return question_explain(&c->asked, &fault, intake_place(&c->session.input).text, error);
  answer a;
  q->in = c->asked.in;
  berge_status verdict = judge(c, q, &a, error), status = verdict;
  read_error reason;
  if (verdict == BERGE_REJECTED) {
    reason = *error;
    status = certificate_skip(c->file, error);
  }
  if (status == BERGE_OK && verdict == BERGE_OK && !c->session.input.many &&
      certificate_has_more(c->file))
    verdict = REJECT(c, &reason, "it holds more than one certificate, but there is one graph");
  if (status == BERGE_OK && verdict == BERGE_REJECTED) *error = reason;
  if (status == BERGE_OK) status = deliver(c, q, verdict == BERGE_OK ? &a : NULL, error);
  answer_clear(&a);
  return status;
}

/* The file could not be read as the certificate's problem needs it. If it is a sound graph of
 * another size, the certificate is at fault and not the file. */
static berge_status reconsider(checking *c, const question *q, read_error *error)
{
  session *s = &c->session;
  read_error as_read = *error;
  if (!is_regular_file(s->args->operand[0])) return BERGE_INVALID;
  intake_close(&s->input);
  if (intake_open(&s->input, s->args, NULL, 0, &s->meter, error) == BERGE_OK &&
      intake_next(&s->input, false, error) == BERGE_OK && s->input.data &&
      certificate_fits(c->file, s->input.data->nodes, s->input.data->edges, error) != BERGE_OK)
    return deliver(c, q, NULL, error);
  *error = as_read;
  return BERGE_INVALID;
}

static berge_status check_graphs(checking *c, read_error *error)
{
  session *s = &c->session;
  question q; /* the head of the next certificate; it has no problem after the last */
  berge_status status = certificate_read_head(c->file, &q, error);
  if (status == BERGE_OK && c->question_open) {
    c->asked = q;
    status = question_keep(&c->asked, &c->arguments, error);
  }
  while (status == BERGE_OK) {
    c->asked.in.graph = NULL;
    status = session_next(s, &c->asked, error);
    if (status == BERGE_INVALID && c->question_open && !s->input.data && s->graphs == 0 &&
        question_wanted(&q))
      return reconsider(c, &q, error);
    bool has_graph = s->input.data != NULL, has_certificate = q.problem != NULL;
    if (status == BERGE_OK && has_graph != has_certificate)
      status = REJECT(c, error, "rejected: it holds %s certificates than there are graphs",
                      has_graph ? "fewer" : "more");
    if (status == BERGE_OK && has_graph) status = check_graph(c, &q, error);
    berge_free(c->asked.in.graph);
    if (!has_graph) break;
    q.problem = NULL;
    if (status == BERGE_OK && s->input.many) status = certificate_read_head(c->file, &q, error);
  }
  return status;
}

/* A hint such as --start may stay among the options that a script passes to both commands. */
static berge_status refuse_stray_hints(const arguments *args, read_error *error)
{
  option_list claimed;
  command_options(&args->command, false, &claimed);
  for (size_t k = 0; k < args->own_count && !args->value[OPT_PROBLEM]; k++)
    if (!has_option(&claimed, args->own[k].name))
      return USAGE(error, "check takes --%s only with --problem", args->own[k].name);
  return BERGE_OK;
}

berge_status run_check(const arguments *args, read_error *error)
{
  checking c = {0};
  berge_status status = refuse_stray_hints(args, error);
  if (status == BERGE_OK) status = pose(&c, args, error);
  if (status != BERGE_OK) return status;
  status = session_begin(&c.session, args, error);
  if (status == BERGE_OK) status = source_open(args->operand[1], &c.source, error);
  if (status == BERGE_OK) status = certificate_open(&c.source, &c.file, error);
  if (status == BERGE_OK) status = check_graphs(&c, error);
  certificate_close(c.file);
  source_close(&c.source);
  free(c.arguments);
  return session_end(&c.session, status, error);
}
