#include "answers/certificate_records.h"

#include "answers/record_pattern.h"
#include "files/text/vector.h"
#include "files/text_out.h"
#include "problems/report.h"
#include "problems/trees.h"

#include <stdlib.h>
#include <string.h>

/* The lines of a list as they come: for each, the list it goes to, then one value a field. */
typedef struct pending {
  VECTOR(int64_t) cells;
  size_t count; /* of the lines */
} pending;

typedef struct parser {
  word_lines *lines;
  size_t next; /* word of the line */
  int record;  /* that the line is */
  const question *q;
  bool directed;
  bool in_tree;
  answer *a;
  read_error *error;
  void *values[MAX_FIELDS]; /* of the fields that are not lists, once they are met */
  bool *seen[MAX_FIELDS];   /* by record: the nodes or edges that have had their line */
  pending lists[MAX_FIELDS];
  /* In an unrounded answer, by field: its numbers so far, and that of this line, or NULL. The values
   * are zero meanwhile, or "none". */
  berge_numbers_builder *numbers[MAX_FIELDS];
  const char *number[MAX_FIELDS];
} parser;

#define INVALID(p, ...) LINE_FAIL((p)->lines, (p)->error, BERGE_INVALID, __VA_ARGS__)
#define REJECT(p, ...) LINE_FAIL((p)->lines, (p)->error, BERGE_REJECTED, __VA_ARGS__)
#define MISSHAPEN(p, how)                                                                          \
  INVALID(p, "the record " how "; its form is \"%s\"",                                             \
          record_pattern((p)->q->problem, (p)->record).text)
#define NO_MEMORY(p) LINE_FAIL((p)->lines, (p)->error, BERGE_NO_MEMORY, "out of memory")

bool at_certificate_end(const word_lines *lines)
{
  return lines->count == 0 || strcmp(lines->words[0].text, "berge") == 0;
}

static berge_status take_word(parser *p, const char **text)
{
  if (p->next == p->lines->count) return MISSHAPEN(p, "ends too soon");
  *text = p->lines->words[p->next++].text;
  return BERGE_OK;
}

/* Takes the next word if it is a bare "-". */
static bool take_dash(parser *p)
{
  const line_word *w = &p->lines->words[p->next];
  if (p->next == p->lines->count || w->quoted || strcmp(w->text, "-") != 0) return false;
  p->next++;
  return true;
}

static berge_status take_node(parser *p, int64_t *v)
{
  const char *name = "";
  berge_status status = take_word(p, &name);
  if (status != BERGE_OK) return status;
  *v = instance_find_node(&p->q->in, name);
  return *v != BERGE_NONE ? BERGE_OK
                          : REJECT(p, "the graph has no node %s", text_phrase(name).text);
}

static berge_status take_count(parser *p, int64_t *count)
{
  const char *text = "";
  uint64_t parsed = 0;
  berge_status status = take_word(p, &text);
  if (status != BERGE_OK) return status;
  if (!parse_count(text, &parsed))
    return INVALID(p, "%s is not a whole number of up to 18 digits", text_phrase(text).text);
  *count = (int64_t)parsed;
  return parsed <= UINT32_MAX ? BERGE_OK : REJECT(p, "%s is out of range", text);
}

/* Reads "U V K" as the dart of edge K from U to V. If `forward`, U must be the edge's source. */
static berge_status take_dart(parser *p, bool forward, int64_t *dart)
{
  const instance *in = &p->q->in;
  int64_t u = 0, v = 0;
  berge_status status = take_node(p, &u);
  if (status == BERGE_OK) status = take_node(p, &v);
  if (status != BERGE_OK) return status;

  uint64_t e = 0;
  bool second_of_loop = false;
  if (p->next == p->lines->count || take_dash(p)) {
    e = instance_find_edge(in, (berge_node)u, (berge_node)v, forward);
  } else {
    const char *number = p->lines->words[p->next++].text;
    second_of_loop = u == v && number[0] == '-';
    if (!parse_count(number + second_of_loop, &e))
      return INVALID(p, "%s is not the number of an edge", text_phrase(number).text);
    if (e-- == 0 || e >= in->edges) return REJECT(p, "the graph has no edge number %s", number);
  }
  if (e == BERGE_NONE)
    return REJECT(p, "the graph has no edge from %s to %s", node_phrase(p->q, (berge_node)u).text,
                  node_phrase(p->q, (berge_node)v).text);
  berge_node source = instance_source(in, (berge_edge)e),
             target = instance_target(in, (berge_edge)e);
  bool along = source == u && target == v;
  if (!along && (forward || source != v || target != u))
    return REJECT(p, "the graph's %s, does not lead from %s to %s",
                  edge_phrase(p->q, (berge_edge)e).text, node_phrase(p->q, (berge_node)u).text,
                  node_phrase(p->q, (berge_node)v).text);
  *dart = (int64_t)(2 * e + (!along || second_of_loop));
  return BERGE_OK;
}

static berge_status take_number(parser *p, const field *f, int64_t *value)
{
  const char *text = "";
  berge_status status = take_word(p, &text);
  if (status != BERGE_OK) return status;
  berge_decimal decimal;
  berge_error fault;
  status = berge_decimal_parse(text, strlen(text), &decimal, &fault);
  if (status == BERGE_INVALID) return INVALID(p, "%s is not a number", text_phrase(text).text);
  if (p->a->unrounded) {
    p->number[f - p->q->problem->fields] = text;
    *value = 0;
    return BERGE_OK;
  }
  if (status != BERGE_OK || !field_number(&p->q->in, f, decimal, value) || field_is_none(f, *value))
    return REJECT(p, "the %s %s is not a 64-bit multiple of %s", f->name, text_phrase(text).text,
                  decimal_phrase(field_decimal(&p->q->in, f, 1)).text);
  return BERGE_OK;
}

static berge_status take_byte(parser *p, const field *f, int64_t *value)
{
  static const char *const bits[] = {"0", "1", NULL};
  const char *const *words = f->words ? f->words : bits;
  const char *text = "";
  berge_status status = take_word(p, &text);
  if (status != BERGE_OK) return status;
  for (*value = 0; words[*value]; ++*value)
    if (strcmp(words[*value], text) == 0) return BERGE_OK;
  return REJECT(p, "%s is not a value of %s", text_phrase(text).text, f->name);
}

static berge_status take_value(parser *p, const field *f, int64_t *value)
{
  *value = field_fallback(f);
  if (*value != 0 && f->shape != LISTS_BY_TAIL && take_dash(p)) return BERGE_OK;
  switch (f->type) {
  case TYPE_NODE: return take_node(p, value);
  case TYPE_DART: return take_dart(p, false, value);
  case TYPE_LABEL: return take_count(p, value);
  case TYPE_BYTE: return take_byte(p, f, value);
  case TYPE_NUMBER: return take_number(p, f, value);
  default: break;
  }
  berge_status status = take_dart(p, p->directed, value);
  *value /= 2;
  return status;
}

/* What precedes the values: a node, a dart for an edge, or a position. */
static berge_status take_key(parser *p, field_shape shape, int64_t *key)
{
  if (shape == PER_NODE) return take_node(p, key);
  if (shape == PER_EDGE) return take_dart(p, p->directed, key);
  return shape == NUMBERED_LIST || shape == LISTS ? take_count(p, key) : BERGE_OK;
}

/* Keeps the line's number for field k, if it has one, as number i of that field. */
static berge_status store_number(parser *p, int k, size_t i, bool turned)
{
  const char *text = p->number[k];
  if (!text) return BERGE_OK;
  p->number[k] = NULL;
  byte_vector negated = {0};
  const char *digits = text + (text[0] == '-' || text[0] == '+');
  if ((!p->numbers[k] &&
       berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &p->numbers[k], NULL) != BERGE_OK) ||
      (turned && !(VECTOR_PUSH(negated, text[0] == '-' ? '+' : '-') &&
                   bytes_append(&negated, digits, strlen(digits))))) {
    free(negated.items);
    return NO_MEMORY(p);
  }
  berge_error fault;
  berge_status status = berge_numbers_put_text(p->numbers[k], i, turned ? negated.items : text,
                                               turned ? negated.count : strlen(text), &fault);
  free(negated.items);
  if (status == BERGE_NO_MEMORY) return NO_MEMORY(p);
  return status == BERGE_OK ? BERGE_OK : REJECT(p, "%s", fault.cause);
}

/* Makes field k a set, with infinity for "none". */
static berge_status finish_unrounded(parser *p, int k)
{
  const field *f = &p->q->problem->fields[k];
  const column c = p->a->field[k];
  berge_numbers_builder *builder = p->numbers[k];
  p->numbers[k] = NULL;
  berge_status status =
      builder ? BERGE_OK : berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, NULL);
  for (size_t i = 0; status == BERGE_OK && i < c.count; i++)
    if (field_is_none(f, field_value(f, &c, i)))
      status = berge_numbers_put_text(builder, i, "inf", strlen("inf"), NULL);
  return answer_take_unrounded(p->a, k, builder, c.count) && status == BERGE_OK ? BERGE_OK
                                                                                : NO_MEMORY(p);
}

static berge_status store_keyed(parser *p, int record, int last, const int64_t *row)
{
  const field *fields = p->q->problem->fields, *f = &fields[record];
  if (!p->seen[record]) {
    for (int k = record; k <= last; k++) {
      p->values[k] = answer_add_fallback(p->a, &p->q->in, &fields[k], k);
      if (!p->values[k]) return NO_MEMORY(p);
    }
    p->seen[record] = answer_allocate(p->a, p->a->field[record].count, sizeof(bool));
    if (!p->seen[record]) return NO_MEMORY(p);
  }
  uint32_t i = (uint32_t)(f->shape == PER_EDGE ? row[0] / 2 : row[0]);
  if (p->seen[record][i]) {
    if (f->shape == SINGLE) return REJECT(p, "a second %s record", f->name);
    return REJECT(p, "a second %s record for %s%s", f->name, f->shape == PER_NODE ? "node " : "",
                  (f->shape == PER_NODE ? node_phrase(p->q, i) : edge_phrase(p->q, i)).text);
  }
  p->seen[record][i] = true;
  for (int k = record; k <= last; k++) {
    int64_t value = row[1 + k - record];
    bool turned = (fields[k].use & ORIENTED) && row[0] % 2 == 1 && value != INT64_MIN;
    field_store(&fields[k], p->values[k], i, turned ? -value : value);
    berge_status status = store_number(p, k, i, turned);
    if (status != BERGE_OK) return status;
  }
  return BERGE_OK;
}

static berge_status store_listed(parser *p, int record, int last, int64_t *row)
{
  const instance *in = &p->q->in;
  const field *f = &p->q->problem->fields[record];
  pending *list = &p->lists[record];
  size_t width = (size_t)(last - record) + 2;
  /* No witness needs longer lists, so memory stays linear in the graph. */
  uint64_t most = 4 * ((uint64_t)in->nodes + in->edges) + 16;
  if (list->count >= most || list->count >= UINT32_MAX)
    return REJECT(p, "more %s records than this graph can need", f->name);
  if (f->shape == NUMBERED_LIST && (uint64_t)row[0] != list->count)
    return REJECT(p, "%s %zu must come next, since these records count up from 0", f->name,
                  list->count);
  if (f->shape == LISTS && (uint64_t)row[0] >= most)
    return REJECT(p, "the number of the %s is out of range", f->name);
  if (f->shape == LISTS_BY_TAIL)
    row[0] = (row[1] % 2 ? instance_target : instance_source)(in, (berge_edge)(row[1] / 2));
  if (!field_has_lists(f)) row[0] = 0;
  if (!VECTOR_RESERVE(list->cells, width)) return NO_MEMORY(p);
  memcpy(list->cells.items + list->cells.count, row, width * sizeof *row);
  list->cells.count += width;
  berge_status status = BERGE_OK;
  for (int k = record; k <= last && status == BERGE_OK; k++)
    status = store_number(p, k, list->count, false);
  list->count++;
  return status;
}

static berge_status read_record(parser *p)
{
  const problem *asked = p->q->problem;
  const char *name = p->lines->words[0].text;
  int record = problem_field_named(asked, name);
  if (record < 0 || !is_record(&asked->fields[record]))
    return INVALID(p, "%s is not a record of %s, which has: %s", text_phrase(name).text,
                   asked->name, record_names(asked).text);
  if ((asked->fields[record].use & UNROUNDED_ONLY) && !p->a->unrounded)
    return INVALID(p, "a %s record needs a certificate of version 2", name);
  if (!question_has_field(p->q, p->a->status, record))
    return REJECT(p,
                  "a %s record does not go with this status and these options; berge %s --help "
                  "says when it does",
                  name, asked->name);
  if (((asked->fields[record].use & IN_TREE) != 0) != p->in_tree)
    return REJECT(p, "a %s record belongs %s", name,
                  p->in_tree ? "before the first tree" : "to a tree");

  field_shape shape = asked->fields[record].shape;
  int last = record_end(asked, record);
  int64_t row[1 + MAX_FIELDS] = {0};
  p->next = 1;
  p->record = record;
  berge_status status = take_key(p, shape, &row[0]);
  for (int k = record; k <= last && status == BERGE_OK; k++)
    status = take_value(p, &asked->fields[k], &row[1 + k - record]);
  if (status != BERGE_OK) return status;
  if (p->next < p->lines->count) return MISSHAPEN(p, "has too many words");
  bool keyed = shape == PER_NODE || shape == PER_EDGE || shape == SINGLE;
  return keyed ? store_keyed(p, record, last, row) : store_listed(p, record, last, row);
}

/* A stable counting sort of the lines by their list. While they are placed, first[i + 1] is the
 * next free place of list i; so it ends as the beginning of list i + 1. */
static berge_status finish_lists(parser *p, int record)
{
  const field *fields = p->q->problem->fields;
  const pending *list = &p->lists[record];
  int last = record_end(p->q->problem, record);
  size_t width = (size_t)(last - record) + 2;
  size_t lists = fields[record].shape == LISTS_BY_TAIL ? p->q->in.nodes : 0;
  for (size_t i = 0; i < list->count; i++)
    if ((size_t)list->cells.items[width * i] >= lists)
      lists = (size_t)list->cells.items[width * i] + 1;

  uint32_t *first = answer_allocate(p->a, lists + 2, sizeof *first);
  if (!first) return NO_MEMORY(p);
  for (int k = record; k <= last; k++) {
    p->values[k] = answer_allocate(p->a, list->count, field_size(&fields[k]));
    if (!p->values[k]) return NO_MEMORY(p);
    p->a->field[k] = (column){.values = p->values[k], .count = list->count};
    if (field_has_lists(&fields[k]))
      p->a->field[k] = (column){p->values[k], list->count, first, lists, NULL};
  }
  for (size_t i = 0; i < list->count; i++) first[list->cells.items[width * i] + 2]++;
  for (size_t i = 2; i < lists + 2; i++) first[i] += first[i - 1];
  for (size_t i = 0; i < list->count; i++) {
    const int64_t *row = list->cells.items + width * i;
    uint32_t place = first[row[0] + 1]++;
    for (int k = record; k <= last; k++)
      field_store(&fields[k], p->values[k], place, row[1 + k - record]);
  }
  return BERGE_OK;
}

static bool at_tree(const word_lines *lines, const question *q, int status)
{
  return question_has_trees(q, status) && lines->count > 0 &&
         strcmp(lines->words[0].text, q->problem->fields[TREE_ROOT].name) == 0;
}

/* The current line is the last of the head, or the first of a tree. */
static berge_status read_section(word_lines *lines, const question *q, answer *a, bool in_tree,
                                 read_error *error)
{
  parser p = {.lines = lines,
              .q = q,
              .directed = question_is_directed(q),
              .in_tree = in_tree,
              .a = a,
              .error = error};
  berge_status status = in_tree ? read_record(&p) : BERGE_OK;
  if (status == BERGE_OK && in_tree) a->unrounded = *(const uint8_t *)a->field[TREE_NUMBERS].values;
  if (status == BERGE_OK) status = word_lines_next(lines, error);
  while (status == BERGE_OK && !at_certificate_end(lines) && !at_tree(lines, q, a->status)) {
    status = read_record(&p);
    if (status == BERGE_OK) status = word_lines_next(lines, error);
  }
  for (int i = 0; i < MAX_FIELDS; i++) {
    if (status == BERGE_OK && p.lists[i].count > 0) status = finish_lists(&p, i);
    free(p.lists[i].cells.items);
    if (status == BERGE_OK && a->unrounded && q->problem->fields[i].type == TYPE_NUMBER &&
        answer_has(a, i))
      status = finish_unrounded(&p, i);
    berge_free(p.numbers[i]);
  }
  return status;
}

berge_status read_records(word_lines *lines, const question *q, answer *a, read_error *error)
{
  return read_section(lines, q, a, false, error);
}

berge_status read_tree(word_lines *lines, const question *q, answer *tree, read_error *error)
{
  *tree = (answer){0};
  return at_certificate_end(lines) ? BERGE_OK : read_section(lines, q, tree, true, error);
}
