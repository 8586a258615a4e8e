#include "answers/certificate.h"

#include "answers/notation.h"
#include "files/text_out.h"
#include "problems/asking.h"

static const notation words = {write_word, ' ', "", "", "-", "-", false};

static void write_head(FILE *out, const question *q, const answer *a)
{
  const problem *p = q->problem;
  fprintf(out, "berge %d\np %s %u %u", a->unrounded ? VERSION_UNROUNDED : VERSION_ON_GRID, p->name,
          q->in.nodes, q->in.edges);
  FOR_OPTIONS (i, p) {
    const problem_option *option = &p->options[i];
    bool holds = option_names_node(option) ? q->option[i].node != BERGE_NONE : q->option[i].given;
    if (!holds || !option_is_claimed(option)) continue;
    fprintf(out, " --%s%s", option->name, option->kind == OPTION_FLAG ? "" : " ");
    if (option->kind == OPTION_SIDES) fputs("columns", out);
    if (option->kind == OPTION_TIME) write_word(out, q->option[i].text);
    if (option_names_node(option)) write_node(out, &words, &q->in, q->option[i].node);
  }
  if (has_capacities(&q->in) && (p->wanted & READ_PARTNERS)) fputs(" --capacities", out);
  fprintf(out, "\ns %s%s", p->statuses[a->status], a->has_value ? " " : "");
  if (a->has_value) write_decimal(out, a->value);
  fputc('\n', out);
}

/* Whether line i of the record says nothing that the fallbacks do not. */
static bool goes_unsaid(const problem *p, const answer *a, int record, size_t i)
{
  if (p->fields[record].shape != PER_NODE && p->fields[record].shape != PER_EDGE) return false;
  for (int k = record, last = record_end(p, record); k <= last; k++)
    if (field_value(&p->fields[k], &a->field[k], i) != field_fallback(&p->fields[k])) return false;
  return true;
}

static void write_record(FILE *out, const question *q, const answer *a, int record)
{
  const field *fields = q->problem->fields;
  const column *c = &a->field[record];
  field_shape shape = fields[record].shape;
  int last = record_end(q->problem, record);
  for (size_t i = 0, list = 0; i < c->count; i++) {
    if (goes_unsaid(q->problem, a, record, i)) continue;
    while (shape == LISTS && c->first[list + 1] <= i) list++;
    fputs(fields[record].name, out);
    if (shape != LIST && shape != SINGLE && shape != LISTS_BY_TAIL) fputc(' ', out);
    if (shape == PER_NODE) write_node(out, &words, &q->in, (berge_node)i);
    if (shape == PER_EDGE) write_dart(out, &words, &q->in, (uint32_t)(2 * i));
    if (shape == NUMBERED_LIST || shape == LISTS) write_whole(out, shape == LISTS ? list : i);
    for (int k = record; k <= last; k++) {
      fputc(' ', out);
      write_value(out, &words, &q->in, &fields[k], &a->field[k], i);
    }
    fputc('\n', out);
  }
}

void certificate_write_records(FILE *out, const question *q, const answer *a)
{
  FOR_FIELDS (i, q->problem)
    if (is_record(&q->problem->fields[i]) && answer_has(a, i)) write_record(out, q, a, i);
}

void certificate_write(FILE *out, const question *q, const answer *a)
{
  write_head(out, q, a);
  certificate_write_records(out, q, a);
}
