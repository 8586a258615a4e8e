#include "answers/outcome.h"

#include "answers/json.h"
#include "answers/notation.h"
#include "files/text_out.h"
#include "problems/report.h"

#include <inttypes.h>
#include <string.h>

/* The JSON is put together in buffers, since printf would take longer than solving a small graph. */
enum {
  JSON_ROOM = 512
};

static inline char *put(char *to, const char *text)
{
  size_t length = strlen(text);
  memcpy(to, text, length + 1);
  return to + length;
}

static inline char *put_count(char *to, const char *before, uint64_t count)
{
  char buffer[24];
  to = put(to, before);
  if (count > 9) return put(to, count_text(count, buffer, sizeof buffer));
  *to = (char)('0' + count);
  return to + 1;
}

static char *put_decimal(char *to, const char *before, berge_decimal value)
{
  to = put(to, before);
  return put(to + berge_decimal_format(value, to), "\"");
}

static char *put_head(char *to, const graph_data *data, const char *name, const char *status)
{
  to = put(put(put(to, "{\"problem\":\""), name), "\"");
  if (data->in_collection) to = put_count(to, ",\"graph\":", data->index + 1);
  to = put_count(put_count(to, ",\"nodes\":", data->nodes), ",\"edges\":", data->edges);
  return put(put(put(to, ",\"status\":\""), status), "\"");
}

void write_json_head(FILE *out, const graph_data *data, const char *name, const char *status)
{
  char text[JSON_ROOM];
  put_head(text, data, name, status);
  fputs(text, out);
}

static const char *status_word(const outcome *o)
{
  if (!o->answer) return "rejected";
  return o->from_certificate ? "accepted" : o->question->problem->statuses[o->answer->status];
}

static void print_json_claim(FILE *out, const outcome *o)
{
  report r;
  report_answer(&r, o->question, o->answer);
  fprintf(out,
          ",\"certified\":\"%s\",\"claim\":", o->question->problem->statuses[o->answer->status]);
  write_json_string(out, r.count > 0 ? r.line[0].text : "");
}

static void print_json_question(FILE *out, const outcome *o)
{
  const question *q = o->question;
  const char *before = "";
  fputs(",\"question\":", out);
  write_json_string(out, question_phrase(q).text);
  fputs(",\"options\":{", out);
  FOR_OPTIONS (i, q->problem) {
    name_buffer buffer;
    const char *argument = question_argument(q, i, &buffer);
    if (!argument) continue;
    fprintf(out, "%s\"%s\":", before, q->problem->options[i].name);
    if (q->problem->options[i].kind == OPTION_FLAG)
      fputs("true", out);
    else
      write_json_string(out, argument);
    before = ",";
  }
  fputs("},\"warnings\":[", out);
  for (size_t i = 0; o->warnings && i < o->warnings->count; i++) {
    if (i > 0) fputc(',', out);
    write_json_string(out, o->warnings->text[i]);
  }
  fputc(']', out);
}

/* Names what the object shows and no verified checker vouches for. There is no key if that is nothing. */
static void print_json_unchecked(FILE *out, const outcome *o, bool full)
{
  const problem *p = o->question->problem;
  bool any = !o->answer->exact && has_error_bound(o->answer);
  if (any) fputs(",\"unchecked\":[\"error_bound\"", out);
  if (value_is_unchecked(p, o->answer)) {
    fputs(any ? ",\"value\"" : ",\"unchecked\":[\"value\"", out);
    any = true;
  }
  FOR_FIELDS (i, p) {
    const field *f = &p->fields[i];
    if (!answer_has_unchecked(o->answer, f, i) || (!full && f->shape != SINGLE)) continue;
    fprintf(out, "%s\"%s\"", any ? "," : ",\"unchecked\":[", f->name);
    any = true;
  }
  if (any) fputc(']', out);
}

static char *put_outcome_head(char *to, const outcome *o)
{
  const question *q = o->question;
  if (o->input) return put_head(to, o->input->data, q->problem->name, status_word(o));
  const graph_data counts = {.nodes = q->in.nodes, .edges = q->in.edges};
  return put_head(to, &counts, q->problem->name, status_word(o));
}

void outcome_write_json(FILE *out, const outcome *o, bool full)
{
  const answer *a = o->answer;
  bool exact = a ? a->exact : instance_is_exact(&o->question->in);
  char text[JSON_ROOM], *to = put_outcome_head(text, o);
  to = a && a->has_value ? put_decimal(to, ",\"value\":\"", a->value) : put(to, ",\"value\":null");
  to = a ? put(to, ",\"checked\":true") : put(to, ",\"checked\":false");
  to = exact ? put(to, ",\"exact\":true") : put(to, ",\"exact\":false");
  if (a && !exact && has_error_bound(a))
    to = put_decimal(to, ",\"error_bound\":\"", a->error_bound);
  fwrite(text, 1, (size_t)(to - text), out);
  if (!a) {
    fputs(",\"reason\":", out);
    write_json_string(out, o->rejection);
  } else {
    if (o->from_certificate) print_json_claim(out, o);
    json_write_singles(out, o->question, a);
    print_json_unchecked(out, o, full);
    if (a->fault) {
      fputs(",\"fault\":", out);
      write_json_string(out, a->fault);
    }
    if (full) json_write_answer(out, o->question, a, o->trees);
  }
  if (o->from_certificate) print_json_question(out, o);
}

void print_heading(FILE *out, const char *heading)
{
  fprintf(out, "%s:%*s", heading, strlen(heading) < 7 ? 8 - (int)strlen(heading) : 1, "");
}

static void print_origin(FILE *out, const char *what, const number_column *numbers)
{
  if (!numbers->values || !numbers->origin) return;
  fprintf(out, "; %s from ", what);
  write_visible(out, numbers->origin);
}

void print_input_line(FILE *out, const intake *in, bool with_direction)
{
  const graph_data *data = in->data;
  bool directed = data->direction == BERGE_DIRECTED;
  print_heading(out, "Input");
  write_visible(out, intake_place(in).text);
  fputs(" (", out);
  write_visible(out, data->reading);
  fprintf(out, "): %s", count_phrase(data->nodes, "node").text);
  if (data->rows > 0 || data->columns > 0)
    fprintf(out, " (%s, %s)", count_phrase(data->rows, "row").text,
            count_phrase(data->columns, "column").text);
  fprintf(out, ", %s, %s", count_phrase(data->edges, "edge").text,
          directed && with_direction           ? "directed"
          : directed && data->direction_stated ? "direction ignored"
                                               : "undirected");
  print_origin(out, "weights", &data->weight);
  print_origin(out, "capacities", &data->capacity);
  print_origin(out, "costs", &data->cost);
  print_origin(out, "lower bounds", &data->lower);
  print_origin(out, "times", &data->time);
  print_origin(out, "supplies", &data->supply);
  print_origin(out, "numbers of partners", &data->greatest);
  if (missing_numbers(in)) fprintf(out, "; %s", missing_numbers(in));
  fputc('\n', out);
}

static void print_status(FILE *out, const outcome *o)
{
  fputs(status_word(o), out);
  if (!o->answer) return;
  if (o->from_certificate)
    fprintf(out, ": %s, %s", o->question->problem->name,
            o->question->problem->statuses[o->answer->status]);
  if (o->answer->has_value) fprintf(out, ", value %s", decimal_phrase(o->answer->value).text);
  if (!o->answer->exact) fputs(o->answer->unrounded ? ", not exact" : ", for rounded numbers", out);
}

void outcome_write_lines(FILE *out, const outcome *o)
{
  report r = {0};
  if (o->answer) report_answer(&r, o->question, o->answer);
  print_heading(out, "Status");
  print_status(out, o);
  fputs(o->answer && !o->from_certificate ? " (checked)\n" : "\n", out);
  for (size_t i = 0; i < r.count; i++) {
    print_heading(out, i == 0 && o->from_certificate ? "Claim" : r.line[i].heading);
    write_visible(out, r.line[i].text);
    fputc('\n', out);
  }
  if (o->from_certificate) {
    print_heading(out, "Problem");
    fprintf(out, "%s%s\n", question_phrase(o->question).text,
            o->question_open ? " (as the certificate states it; --problem insists on yours)" : "");
  }
  if (o->input) print_input_line(out, o->input, o->input->options.wanted & READ_DIRECTION);
}

void outcome_write_line(FILE *out, const outcome *o)
{
  fprintf(out, "graph %" PRIu64 ": ", o->input->data->index + 1);
  print_status(out, o);
  if (o->from_certificate) {
    const question_words words = question_phrase(o->question);
    const char *options = strchr(words.text, ' ');
    if (options && o->answer) fprintf(out, ", with%s", options);
  }
  fputc('\n', out);
}

rounding_notice notice_of_rounding(const answer *a)
{
  rounding_notice notice;
  bool bounded = has_error_bound(a);
  if (a->unrounded) {
    snprintf(notice.text, sizeof notice.text,
             "no number was rounded, but the value is cut to 38 digits, or a flow misses its "
             "supplies in their 15th digit%s%s",
             bounded ? "; the error of the value is at most " : "",
             bounded ? decimal_phrase(a->error_bound).text : "");
    return notice;
  }
  snprintf(notice.text, sizeof notice.text,
           "the numbers have too many digits, and were rounded; the answer is certified for the "
           "rounded numbers%s%s%s (--exact refuses instead)",
           bounded ? ", and by an unchecked bound the error of its value is at most " : "",
           bounded ? decimal_phrase(a->error_bound).text : "",
           answer_is_rough(a) ? ", which is over a billionth of it" : "");
  return notice;
}

berge_status refuse_rounding(const char *file, read_error *error)
{
  read_fail(error, BERGE_LIMIT, file, 0,
            "--exact: the numbers would have to be rounded, since on one decimal grid their "
            "absolute values sum to 2^59 or more");
  return BERGE_LIMIT;
}
