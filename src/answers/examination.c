#include "answers/examination.h"

#include "files/reading_options.h"
#include "problems/report.h"
#include "problems/trees.h"

#include <stdarg.h>
#include <string.h>

berge_status examine_answer(certificate_file *file, question *stated, const question *asked,
                            answer *a, read_error *error)
{
  if (!asked || question_equals(stated, asked)) {
    const berge_status status = certificate_read_answer(file, stated, a, error);
    a->trees->chooses_sources = !asked;
    return status;
  }
  *a = (answer){0};
  return read_fail(error, BERGE_REJECTED, certificate_name(file), 0,
                   "it answers another question: %s, and not %s", question_phrase(stated).text,
                   question_phrase(asked).text);
}

berge_status examine_options(const question *stated, const option_text *options, size_t count,
                             const char *name, read_error *error)
{
  for (const option_text *o = options; count > 0; o++, count--)
    if (!question_states(stated, *o))
      return read_fail(error, BERGE_REJECTED, name, 0, "it does not state --%s%s%s", o->name,
                       o->text ? " " : "", o->text ? o->text : "");
  return BERGE_OK;
}

berge_status examine_witness(const question *stated, answer *a, const char *name,
                             const berge_options *options, berge_error *fault, read_error *error)
{
  if (question_check(stated, a, options, fault) == BERGE_OK) return BERGE_OK;
  if (a->trees && a->trees->failure.code != BERGE_OK) {
    *error = a->trees->failure;
    return error->code;
  }
  /* If the graph is no instance of the certificate's problem, that was made for another graph. */
  if (fault->code == BERGE_INVALID) fault->code = BERGE_REJECTED;
  return question_explain(stated, fault, name, error);
}

void warnings_add(warnings *w, const char *format, ...)
{
  if (w->count == MAX_WARNINGS) return;
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(w->text[w->count++], sizeof w->text[0], format, arguments);
  va_end(arguments);
}

/* --sides columns changes the graph only where a name occurs in both columns. The node on the
 * second side then has that name with a prime. */
static void warn_of_split_name(warnings *w, const question *q)
{
  const instance *in = &q->in;
  for (berge_node v = 0; in->side && v < in->nodes; v++) {
    name_buffer buffer;
    const char *name = in->side[v] ? instance_name(in, v, &buffer) : "";
    if (!strchr(name, '\'')) continue;
    warnings_add(w,
                 "the certificate states --sides columns, which makes two nodes of a name that "
                 "occurs in both columns, and marks the second with a prime, as in %s",
                 node_phrase(q, v).text);
    return;
  }
}

void warn_of_departures(warnings *w, const question *stated, const option_text *confirmed,
                        size_t count)
{
  FOR_OPTIONS (i, stated->problem) {
    const problem_option *option = &stated->problem->options[i];
    bool chosen = stated->option[i].given;
    for (size_t k = 0; k < count; k++) chosen &= strcmp(confirmed[k].name, option->name) != 0;
    if (!chosen) continue;
    if (option->kind == OPTION_SIDES) warn_of_split_name(w, stated);
    berge_node own = instance_stated_node(&stated->in, option->kind);
    if (own >= stated->in.nodes) continue;
    berge_node v = question_node(stated, i);
    if (v != own && v != BERGE_NONE)
      warnings_add(w, "the certificate's %s is %s, but the file's is %s", option->name,
                   node_phrase(stated, v).text, node_phrase(stated, own).text);
  }
}

void warn_of_ignored_options(warnings *w, const question *stated, const intake *in)
{
  for (const reading_option *option = reading_options; option->name; option++)
    if (intake_has(in, option) && !reading_option_matters(option, question_wanted(stated)))
      warnings_add(w, "--%s has no effect on the certificate's question, which is %s", option->name,
                   question_phrase(stated).text);
}

bool answer_is_rough(const answer *a)
{
  berge_decimal bound = a->error_bound, below = {-bound.low, ~bound.high + (bound.low == 0), 0};
  below.exponent = bound.exponent += 9;
  return a->has_value && berge_decimal_compare(below, a->value) < 0 &&
         berge_decimal_compare(a->value, bound) < 0;
}

void warn_of_rounding(warnings *w, const question *stated, const answer *a)
{
  if (a->caveat) warnings_add(w, "%s", a->caveat);
  if (a->exact) return;
  if (!a->unrounded && answer_is_rough(a))
    warnings_add(w,
                 "the certificate is of version 1, and so about rounded numbers, for which the "
                 "value may be off by over a billionth; version 2 is about the numbers as given");
  if (a->unrounded && stated->in.supply && !has_error_bound(a))
    warnings_add(w,
                 "the certificate's flow misses some supplies in their 15th digit, and is proved "
                 "cheapest for those that it meets");
}
