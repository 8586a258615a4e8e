#include "problems/report.h"

#include "files/text_out.h"

#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

enum {
  NAME_BYTES = 48 /* so that two names and a few words fit a phrase */
};

void report_answer(report *r, const question *q, const answer *a)
{
  r->count = 0;
  q->problem->describe(q, a, r);
}

void say(report *r, const char *heading, const char *format, ...)
{
  if (r->count == MAX_REPORT_LINES) return;
  va_list arguments;
  va_start(arguments, format);
  r->line[r->count].heading = heading;
  vsnprintf(r->line[r->count].text, sizeof r->line[0].text, format, arguments);
  va_end(arguments);
  r->count++;
}

phrase text_phrase(const char *text)
{
  phrase p;
  copy_visible(p.text, NAME_BYTES, text);
  return p;
}

phrase node_phrase(const question *q, berge_node v)
{
  name_buffer buffer;
  return text_phrase(instance_name(&q->in, v, &buffer));
}

static const char *link_text(const question *q)
{
  return question_is_directed(q) ? " -> " : " -- ";
}

phrase edge_phrase(const question *q, berge_edge e)
{
  phrase p;
  snprintf(p.text, sizeof p.text, "edge %" PRIu32 ", %.*s%s%.*s", e + 1, NAME_BYTES,
           node_phrase(q, instance_source(&q->in, e)).text, link_text(q), NAME_BYTES,
           node_phrase(q, instance_target(&q->in, e)).text);
  return p;
}

phrase decimal_phrase(berge_decimal value)
{
  phrase p;
  berge_decimal_format(value, p.text);
  return p;
}

phrase count_phrase(uint64_t count, const char *noun)
{
  phrase p;
  const char *bar = strchr(noun, '|');
  if (count == 1)
    snprintf(p.text, sizeof p.text, "1 %.*s", (int)strcspn(noun, "|"), noun);
  else
    snprintf(p.text, sizeof p.text, "%" PRIu64 " %s%s", count, bar ? bar + 1 : noun,
             bar ? "" : "s");
  return p;
}

/* Appends a name if there is room for "..." after it; otherwise appends that and returns false. */
static bool extend(phrase *p, const char *separator, const question *q, berge_node v)
{
  phrase name = node_phrase(q, v);
  size_t used = strlen(p->text), room = sizeof p->text - used;
  bool fits = 2 * strlen(separator) + strlen(name.text) + sizeof "..." <= room;
  append_text(p->text, sizeof p->text, used > 0 ? separator : "");
  append_text(p->text, sizeof p->text, fits ? name.text : "...");
  return fits;
}

phrase nodes_phrase(const question *q, const berge_node *nodes, size_t count, const char *separator)
{
  phrase p = {""};
  for (size_t i = 0; i < count; i++)
    if (!extend(&p, separator, q, nodes[i])) break;
  return p;
}

phrase marked_nodes_phrase(const question *q, const uint8_t *mark, uint8_t value)
{
  phrase p = {""};
  for (berge_node v = 0; v < q->in.nodes; v++)
    if (mark[v] == value && !extend(&p, ", ", q, v)) break;
  return p;
}

static bool touches(const instance *in, berge_edge e, berge_node v)
{
  return instance_source(in, e) == v || instance_target(in, e) == v;
}

phrase walk_phrase(const question *q, berge_node start, const berge_edge *edges, size_t count)
{
  const instance *in = &q->in;
  phrase p = {""};
  if (start == BERGE_NONE && count == 0) return p;
  if (start == BERGE_NONE) {
    berge_node target = instance_target(in, edges[0]);
    start = count == 1 || touches(in, edges[1], target) ? instance_source(in, edges[0]) : target;
  }
  berge_node v = start;
  for (size_t i = 0; extend(&p, link_text(q), q, v) && i < count; i++) {
    berge_node source = instance_source(in, edges[i]);
    v = source == v ? instance_target(in, edges[i]) : source;
  }
  return p;
}

phrase value_phrase(const question *q, const answer *a, int index, size_t i)
{
  const field *f = &q->problem->fields[index];
  int64_t value = field_value(f, &a->field[index], i);
  if (field_is_none(f, value)) return (phrase){""};
  if (f->type == TYPE_NODE) return node_phrase(q, (berge_node)value);
  if (f->words) return text_phrase(f->words[value]);
  return decimal_phrase(column_decimal(&q->in, f, &a->field[index], i));
}

phrase number_phrase(const berge_numbers *numbers, size_t i)
{
  if (!numbers) return (phrase){"1"};
  if (numbers->units[i] == BERGE_ABSENT) return (phrase){""};
  if (numbers->units[i] == BERGE_INFINITY) return (phrase){"inf"};
  if (numbers->units[i] == -BERGE_INFINITY) return (phrase){"-inf"};
  return decimal_phrase(berge_numbers_get(numbers, i));
}
