/* Choosing the fields that hold numbers, and collecting those. */
#include "files/store/store.h"

#include <stdio.h>
#include <stdlib.h>

const char *const role_names[ROLE_COUNT] = {"weight", "capacity", "cost",
                                            "lower",  "time",     "supply"};

number_role role_named(span name)
{
  if (span_is(name, "weight")) return ROLE_WEIGHT;
  if (span_among(name, "capacity cap upper upper_bound")) return ROLE_CAPACITY;
  if (span_among(name, "cost unit_cost") || span_is(name, "unit cost")) return ROLE_COST;
  if (span_among(name, "lower low lower_bound") || span_is(name, "lower bound")) return ROLE_LOWER;
  return ROLE_COUNT;
}

static bool refuse_unknown(reader *r, const field_list *fields, span word, const char *option)
{
  char known[200] = "";
  for (size_t i = 0, used = 0; i < fields->count && used < sizeof known; i++)
    if (fields->names[i].length > 0)
      used += (size_t)snprintf(known + used, sizeof known - used, "%s%.*s", used ? ", " : "",
                               SHOWN(fields->names[i]));
  if (known[0])
    return REFUSE(&r->in, "--%s: there is no %s \"%.*s\"; the %ss are %s%s", option, fields->noun,
                  SHOWN(word), fields->noun, known,
                  span_is(word, "0") ? ", and are numbered from 1" : "");
  if (fields->count == 0)
    return REFUSE(&r->in, "--%s: there is no %s \"%.*s\"; the edges have 0 %ss", option,
                  fields->noun, SHOWN(word), fields->noun);
  return REFUSE(&r->in,
                "--%s: there is no %s \"%.*s\"; the edges have %zu %ss, and none has a name",
                option, fields->noun, SHOWN(word), fields->count, fields->noun);
}

static bool refuse_twice(reader *r, const field_list *fields, size_t i, size_t j,
                         const char *option)
{
  return REFUSE(&r->in, "%ss %zu and %zu, \"%.*s\" and \"%.*s\", both fit; give --%s a number",
                fields->noun, i + 1, j + 1, SHOWN(fields->names[i]), SHOWN(fields->names[j]),
                option);
}

bool find_field(reader *r, const field_list *fields, span word, const char *option, size_t *field)
{
  *field = NO_FIELD;
  for (int exactly = 1; exactly >= 0 && *field == NO_FIELD && word.length > 0; exactly--) {
    for (size_t i = 0; i < fields->count; i++) {
      if (!(exactly ? span_equal : span_alike)(fields->names[i], word)) continue;
      if (*field != NO_FIELD) return refuse_twice(r, fields, *field, i, option);
      *field = i;
    }
  }
  uint64_t number;
  if (*field == NO_FIELD && span_to_count(word, &number) && number - 1 < fields->count)
    *field = (size_t)number - 1;
  return *field != NO_FIELD || refuse_unknown(r, fields, word, option);
}

static bool is_wanted(const reader *r, number_role role)
{
  static const unsigned flag[] = {READ_WEIGHTS, READ_CAPACITIES, READ_COSTS,
                                  READ_COSTS,   READ_TIMES,      READ_COSTS};
  return reader_wants(r, flag[role] | READ_VERBATIM);
}

number_role heir_of_weight(const reader *r)
{
  if (reader_wants(r, READ_VERBATIM)) return ROLE_WEIGHT;
  if (reader_wants(r, READ_COSTS)) return ROLE_COST;
  return reader_wants(r, READ_CAPACITIES) ? ROLE_CAPACITY : ROLE_WEIGHT;
}

static const char *asked_for(const reader *r, number_role role)
{
  const read_options *o = r->options;
  const char *asked[] = {ASKED_FIELDS(o)};
  return !asked[role] && role == heir_of_weight(r) ? o->weight : asked[role];
}

bool lacks_main_number(const reader *r)
{
  number_role role = heir_of_weight(r);
  return is_wanted(r, role) && !r->store->numbers[role].open && !asked_for(r, role) &&
         !r->options->lenient;
}

static bool find_named(reader *r, const field_list *fields, number_role role, size_t *field)
{
  const char *option = role_names[role];
  for (size_t i = 0; i < fields->count; i++) {
    if (role_named(fields->names[i]) != role) continue;
    if (*field != NO_FIELD) return refuse_twice(r, fields, *field, i, option);
    *field = i;
  }
  return true;
}

static bool choose_by_name(reader *r, const field_list *fields, number_role role, size_t *field)
{
  const char *asked = asked_for(r, role);
  if (asked && strcmp(asked, "none") == 0) return true;
  if (asked) return find_field(r, fields, span_of(asked), role_names[role], field);
  if (!find_named(r, fields, role, field)) return false;
  return *field != NO_FIELD || role != heir_of_weight(r) ||
         find_named(r, fields, ROLE_WEIGHT, field);
}

/* Gives the usual field to a role that still has none, unless another role has taken it. */
static bool choose_usual(reader *r, const field_list *fields, number_role role, size_t *field_of)
{
  size_t usual = fields->usual;
  if (usual == NO_FIELD || field_of[role] != NO_FIELD || !is_wanted(r, role) || asked_for(r, role))
    return true;
  if (field_of[ROLE_TIME] == usual && fields->count > 3)
    return REFUSE(&r->in, "the times are where the weights usually are; name those with --weight, "
                          "or give --weight none");
  bool alone =
      role == ROLE_WEIGHT && field_of[ROLE_TIME] != usual && !reader_wants(r, READ_VERBATIM);
  for (number_role other = 0; other < EDGE_ROLES && !alone; other++)
    if (other != ROLE_WEIGHT && field_of[other] == usual) return true;
  if (role == ROLE_COST && fields->names[usual].length == 0 && fields->count > usual + 1)
    return REFUSE(&r->in, "the columns have no names; number them with --capacity and --cost");
  field_of[role] = usual;
  return true;
}

static bool open_field(reader *r, const field_list *fields, number_role role, size_t field)
{
  read_error clean;
  if (fields->names[field].length > 0)
    read_fail(&clean, BERGE_OK, NULL, 0, "%s \"%.*s\"", fields->noun, SHOWN(fields->names[field]));
  else
    read_fail(&clean, BERGE_OK, NULL, 0, "%s %zu", fields->noun, field + 1);
  return open_numbers(r, role, clean.cause);
}

bool choose_numbers(reader *r, const field_list *fields, size_t field_of[EDGE_ROLES])
{
  for (number_role role = 0; role < EDGE_ROLES; role++) field_of[role] = NO_FIELD;
  for (number_role role = 0; role < EDGE_ROLES; role++)
    if (is_wanted(r, role) && !choose_by_name(r, fields, role, &field_of[role])) return false;
  if (!choose_usual(r, fields, heir_of_weight(r), field_of) ||
      !choose_usual(r, fields, ROLE_WEIGHT, field_of))
    return false;
  for (number_role role = 0; role < EDGE_ROLES; role++)
    if (field_of[role] != NO_FIELD && !open_field(r, fields, role, field_of[role])) return false;
  return true;
}

bool open_numbers(reader *r, number_role role, const char *origin)
{
  number_store *numbers = &r->store->numbers[role];
  number_store_free(numbers);
  snprintf(numbers->origin, sizeof numbers->origin, "%s", origin);
  numbers->origin[utf8_prefix(span_of(numbers->origin))] = '\0';
  numbers->open = true;
  numbers->keeps_text =
      reader_wants(r, READ_VERBATIM) || (r->store->may_mix && reader_wants(r, READ_DIRECTION));
  if (reader_wants(r, READ_VERBATIM)) return true;
  unsigned flags = (r->options->exact ? BERGE_NUMBERS_EXACT : 0U) |
                   (reader_wants(r, READ_WIDE) ? BERGE_NUMBERS_WIDE : 0U) |
                   (role == ROLE_CAPACITY ? BERGE_NUMBERS_CAPACITIES : 0U) |
                   (role == ROLE_SUPPLY ? BERGE_NUMBERS_OF_NODES : 0U);
  if (berge_numbers_builder_new(flags, NULL, &numbers->builder, NULL) != BERGE_OK)
    return NO_MEMORY(&r->in);
  return role == ROLE_SUPPLY || expect_numbers(r, role);
}

bool expect_numbers(reader *r, number_role role)
{
  berge_numbers_builder *builder = r->store->numbers[role].builder;
  return !builder ||
         berge_numbers_put_int64(builder, r->store->expected_edges, 0, NULL) == BERGE_OK ||
         NO_MEMORY(&r->in);
}

bool excuse_numbers(reader *r, number_role role)
{
  input *in = &r->in;
  bool excusable = r->options->lenient && !r->options->weight && role == ROLE_WEIGHT;
  if (!excusable || (in->status != BERGE_INVALID && in->status != BERGE_LIMIT)) return false;
  if (r->store->numbers[role].open && in->error.line > 0)
    note_warning(r, "the weights are left out: line %" PRIu64 ": %s", in->error.line,
                 in->error.cause);
  else if (r->store->numbers[role].open)
    note_warning(r, "the weights are left out: %s", in->error.cause);
  number_store_free(&r->store->numbers[role]);
  in->status = BERGE_OK;
  return true;
}

static bool refuse_number(reader *r, number_role role, berge_status code, const char *cause)
{
  const char *origin = r->store->numbers[role].origin, *name = role_names[role];
  if (code == BERGE_INVALID && role != ROLE_SUPPLY)
    (void)REFUSE(&r->in, "%s (%s): %s; --%s chooses another, or none", name, origin, cause, name);
  else
    input_record(&r->in, code, r->in.line, "%s (%s): %s", name, origin, cause);
  return excuse_numbers(r, role);
}

static bool is_negative(span number)
{
  if (number.text[0] != '-') return false;
  for (size_t i = 1; i < number.length && lower_case(number.text[i]) != 'e'; i++)
    if (number.text[i] >= '1' && number.text[i] <= '9') return true;
  return false;
}

static bool keep_text(reader *r, number_role role, size_t index, span text)
{
  number_store *numbers = &r->store->numbers[role];
  if (!span_is_number(text) && !span_among(text, "inf +inf -inf infinity +infinity -infinity")) {
    char cause[100];
    snprintf(cause, sizeof cause, "\"%.*s\" is not a number", SHOWN(text));
    return refuse_number(r, role, BERGE_INVALID, cause);
  }
  size_t start = numbers->text.count;
  if (!VECTOR_EXTEND(numbers->start, index + 1) ||
      !bytes_append(&numbers->text, text.text, text.length) || !VECTOR_PUSH(numbers->text, '\0'))
    return NO_MEMORY(&r->in);
  numbers->start.items[index] = start + 1;
  return true;
}

bool put_number(reader *r, number_role role, size_t index, span text)
{
  number_store *numbers = &r->store->numbers[role];
  if (!numbers->open) return true;
  if (r->options->missing && is_missing_mark(text)) text = missing_number(r, role);
  if (text.length == 0)
    return refuse_number(r, role, BERGE_INVALID,
                         role == ROLE_SUPPLY ? "it is empty or missing here"
                                             : "it is empty or missing here; --missing gives one");
  berge_error error;
  if (numbers->builder &&
      berge_numbers_put_text(numbers->builder, index, text.text, text.length, &error) != BERGE_OK)
    return refuse_number(r, role, error.code, error.cause);
  if (role == ROLE_CAPACITY && is_negative(text) && !r->store->numbers[ROLE_LOWER].open)
    return REFUSE(&r->in, "the capacity %.*s is negative", SHOWN(text));
  return !numbers->keeps_text || keep_text(r, role, index, text);
}

bool put_edge_numbers(reader *r, const size_t field_of[EDGE_ROLES], const span *cells)
{
  for (number_role role = 0; role < EDGE_ROLES; role++)
    if (field_of[role] != NO_FIELD &&
        !put_number(r, role, edges_read(r) - 1, cells[field_of[role]]))
      return false;
  return true;
}

bool put_negated(reader *r, number_role role, size_t index, span text)
{
  r->store->has_demands |= role == ROLE_SUPPLY;
  if (!span_is_number(text)) return put_number(r, role, index, text);
  if (text.text[0] == '-') return put_number(r, role, index, span_after(text, 1));
  span digits = span_after(text, text.text[0] == '+');
  byte_vector negated = {0};
  bool made = VECTOR_PUSH(negated, '-') && bytes_append(&negated, digits.text, digits.length);
  bool put =
      made ? put_number(r, role, index, (span){negated.items, negated.count}) : NO_MEMORY(&r->in);
  free(negated.items);
  return put;
}

const char *number_text(const number_store *numbers, size_t index)
{
  bool put = index < numbers->start.count && numbers->start.items[index] > 0;
  return put ? numbers->text.items + numbers->start.items[index] - 1 : "0";
}

bool finish_numbers(reader *r)
{
  graph_data *data = &r->store->data;
  number_column *columns[] = {&data->weight, &data->capacity, &data->cost,
                              &data->lower,  &data->time,     &data->supply};
  for (number_role role = 0; role < ROLE_COUNT; role++) {
    number_store *numbers = &r->store->numbers[role];
    berge_error error;
    if (numbers->builder &&
        berge_numbers_build(numbers->builder, role == ROLE_SUPPLY ? data->nodes : data->edges,
                            &numbers->values, &error) != BERGE_OK) {
      input_record(&r->in, error.code, 0, "%s (%s): %s", role_names[role], numbers->origin,
                   error.cause);
      if (!excuse_numbers(r, role)) return false;
    }
    if (numbers->builder) berge_free(numbers->builder); /* a call costs a tiny graph much */
    numbers->builder = NULL;
    *columns[role] = (number_column){numbers->values, numbers->open ? numbers->origin : NULL};
  }
  return true;
}

void number_store_free(number_store *numbers)
{
  berge_free(numbers->builder);
  berge_free(numbers->values);
  free(numbers->text.items);
  free(numbers->start.items);
  *numbers = (number_store){0};
}
