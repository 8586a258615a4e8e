#include "problems/question.h"

#include "files/table/near_name.h"
#include "problems/answer.h"
#include "problems/report.h"

#include <stdio.h>
#include <string.h>

berge_status question_set(question *q, int option, const char *text, berge_error *error)
{
  if (q->problem->options[option].kind == OPTION_SIDES && (!text || strcmp(text, "columns") != 0))
    return FAIL(error, BERGE_INVALID, "--sides takes only the word columns");
  if (q->problem->options[option].kind == OPTION_SOLVER &&
      (!text || (strcmp(text, "tuned") != 0 && strcmp(text, "verified") != 0)))
    return FAIL(error, BERGE_INVALID, "--solver takes tuned or verified, not %s",
                text_phrase(text ? text : "").text);
  q->option[option] = (setting){.given = true, .text = text, .node = BERGE_NONE};
  return BERGE_OK;
}

unsigned question_wanted(const question *q)
{
  unsigned wanted = q->problem->wanted;
  FOR_OPTIONS (i, q->problem)
    if (q->option[i].given) wanted |= q->problem->options[i].wanted;
  return wanted;
}

void question_reading(const question *q, read_options *options)
{
  options->wanted = question_wanted(q);
  FOR_OPTIONS (i, q->problem) {
    if (q->problem->options[i].kind == OPTION_SIDES) options->sides_by_column = q->option[i].given;
    if (q->problem->options[i].kind == OPTION_TIME) options->time = q->option[i].text;
  }
}

bool question_is_directed(const question *q)
{
  return (question_wanted(q) & READ_DIRECTION) && q->in.graph && berge_is_directed(q->in.graph);
}

/* Suggests the nearest name or, failing that, shows how the nodes are named. A number that is one
 * digit away is no likelier than any other. */
static berge_status refuse_name(const instance *in, const char *option, const char *text,
                                berge_error *error)
{
  name_buffer buffer;
  near_search search;
  near_start(&search, span_of(text));
  const bool is_number = text[strspn(text, "0123456789")] == '\0';
  for (berge_node v = 0; v < in->nodes && !is_number; v++)
    near_offer(&search, span_of(instance_name(in, v, &buffer)), v);
  const phrase given = text_phrase(text);
  if (search.best != BERGE_NONE)
    return FAIL(error, BERGE_INVALID, "--%s %s: the graph has no such node; did you mean \"%s\"?",
                option, given.text, text_phrase(instance_name(in, search.best, &buffer)).text);
  if (in->nodes == 0)
    return FAIL(error, BERGE_INVALID, "--%s %s: the graph has no such node", option, given.text);
  return FAIL(error, BERGE_INVALID,
              "--%s %s: the graph has no such node; its first is named \"%s\"", option, given.text,
              text_phrase(instance_name(in, 0, &buffer)).text);
}

static berge_status bind_node(const instance *in, const problem_option *option, setting *s,
                              berge_error *error)
{
  if (s->given && s->text) s->node = instance_find_node(in, s->text);
  if (s->given && s->node >= in->nodes)
    return refuse_name(in, option->name, s->text ? s->text : "", error);
  if (s->given) return BERGE_OK;
  s->node = instance_stated_node(in, option->kind);
  if (s->node == BERGE_NONE && option->kind != OPTION_NODE)
    return FAIL(error, BERGE_INVALID, "the graph states no %s; name a node with --%s", option->name,
                option->name);
  return BERGE_OK;
}

berge_status question_bind(question *q, berge_error *error)
{
  FOR_OPTIONS (i, q->problem) {
    const problem_option *option = &q->problem->options[i];
    if (!option_names_node(option)) continue;
    berge_status status = bind_node(&q->in, option, &q->option[i], error);
    if (status != BERGE_OK) return status;
  }
  return BERGE_OK;
}

bool question_has_field(const question *q, int status, int index)
{
  const field *f = &q->problem->fields[index];
  unsigned given = 0;
  FOR_OPTIONS (i, q->problem)
    if (q->option[i].given) given |= BIT(i);
  return (!f->statuses || (f->statuses & BIT(status))) && (given & f->with) == f->with &&
         !(given & f->without);
}

berge_status question_solve(const question *q, answer *a, const berge_options *options,
                            berge_error *error)
{
  *a = (answer){.exact = instance_is_exact(&q->in)};
  berge_status status = q->problem->solve(q, a, options, error);
  if (status != BERGE_OK) {
    answer_clear(a);
    return status;
  }
  FOR_FIELDS (i, q->problem)
    if (a->field[i].values && !question_has_field(q, a->status, i)) a->field[i] = (column){0};
  return BERGE_OK;
}

/* Whether `first` cuts the values into lists, as many as the shape demands. */
berge_status question_confirm(const question *q, answer *a, const berge_options *options,
                              berge_error *error)
{
  berge_error why;
  berge_status status = q->problem->confirm ? q->problem->confirm(q, a, options, &why) : BERGE_OK;
  a->confirmed = status == BERGE_OK;
  if (status == BERGE_REJECTED)
    return FAIL_AT(error, BERGE_INTERNAL, why.node, why.edge,
                   "a fault in Berge: the checker rejected the solver's answer: %s", why.cause);
  if (status != BERGE_OK) *error = why;
  return status;
}

static bool is_cut(const instance *in, const field *f, const column *c)
{
  if (!c->first || (f->shape == LISTS_BY_TAIL && c->lists != in->nodes)) return false;
  for (size_t i = 0; i < c->lists; i++)
    if (c->first[i] > c->first[i + 1]) return false;
  return c->first[0] == 0 && c->first[c->lists] == c->count;
}

/* The numbers of an unrounded answer that has left a field out. */
static bool add_unrounded_fallback(const question *q, answer *a, int index)
{
  const field *f = &q->problem->fields[index];
  const size_t count = field_count(&q->in, f, 0);
  berge_numbers_builder *builder = NULL;
  berge_status status = berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, NULL);
  for (size_t i = 0; status == BERGE_OK && f->none != 0 && i < count; i++)
    status = berge_numbers_put_text(builder, i, "inf", strlen("inf"), NULL);
  return answer_take_unrounded(a, index, builder, count) && status == BERGE_OK;
}

/* Establishes for one field what a descriptor's `check` may assume. */
static berge_status admit_field(const question *q, answer *a, int index, berge_error *error)
{
  const field *f = &q->problem->fields[index];
  const column *c = &a->field[index];
  if (!c->values && a->unrounded && f->type == TYPE_NUMBER && !add_unrounded_fallback(q, a, index))
    return FAIL_NO_MEMORY(error);
  if (!c->values && !answer_add_fallback(a, &q->in, f, index)) return FAIL_NO_MEMORY(error);
  size_t count = (f->use & SAME_LINE) ? c[-1].count : field_count(&q->in, f, c->count);
  if (c->count != count)
    return FAIL(error, BERGE_REJECTED, "%s has %zu values, not %zu", f->name, c->count, count);
  if (field_has_lists(f) && !is_cut(&q->in, f, c))
    return FAIL(error, BERGE_REJECTED, "the lists of %s do not lie end to end", f->name);
  if (f->type == TYPE_LABEL || f->type == TYPE_NUMBER) return BERGE_OK;
  int64_t bound = field_bound(&q->in, f);
  for (size_t i = 0; i < c->count; i++) {
    int64_t value = field_value(f, c, i);
    if (value >= bound && !field_is_none(f, value))
      return FAIL_AT(error, BERGE_REJECTED, f->shape == PER_NODE ? (berge_node)i : BERGE_NONE,
                     f->shape == PER_EDGE ? (berge_edge)i : BERGE_NONE,
                     "a value of %s is out of range", f->name);
  }
  return BERGE_OK;
}

berge_status question_check(const question *q, answer *a, const berge_options *options,
                            berge_error *error)
{
  FOR_FIELDS (i, q->problem) {
    const unsigned use = q->problem->fields[i].use;
    bool certified = (use & IN_CERTIFICATE) && !(use & IN_TREE) &&
                     question_has_field(q, a->status, i) &&
                     (a->unrounded || !(use & UNROUNDED_ONLY));
    if (!certified) a->field[i] = (column){0};
    berge_status status = certified ? admit_field(q, a, i, error) : BERGE_OK;
    if (status != BERGE_OK) return status;
  }
  bool claims = a->has_value;
  berge_decimal claimed = a->value;
  a->has_value = false;
  a->claim = claims ? &claimed : NULL;
  a->exact = a->unrounded || instance_is_exact(&q->in);
  berge_status status = q->problem->check(q, a, options, error);
  a->claim = NULL;
  if (status != BERGE_OK || !claims) return status;
  if (!a->has_value)
    return FAIL(error, BERGE_REJECTED, "the value %s is claimed, but such an answer has none",
                decimal_phrase(claimed).text);
  if (berge_decimal_compare(claimed, a->value) != 0)
    return FAIL(error, BERGE_REJECTED, "the value %s is claimed, but the witness proves %s",
                decimal_phrase(claimed).text, decimal_phrase(a->value).text);
  return BERGE_OK;
}

berge_status question_explain(const question *q, const berge_error *fault, const char *file,
                              read_error *error)
{
  bool node = fault->node < q->in.nodes, edge = fault->edge < q->in.edges;
  phrase nothing = {""};
  return read_fail(error, fault->code, file, 0, "%s%s%s%s%s%s%s", fault->cause,
                   node || edge ? " (" : "", node ? "node " : "",
                   (node ? node_phrase(q, fault->node) : nothing).text, node && edge ? "; " : "",
                   (edge ? edge_phrase(q, fault->edge) : nothing).text, node || edge ? ")" : "");
}
