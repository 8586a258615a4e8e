/* The attributes of edges, and the choice of numbers among them. */
#include "files/read_limits.h"
#include "files/store/attributes.h"
#include "files/text/hex_float.h"

#include <stdlib.h>

typedef struct attribute_facts {
  bool kept;    /* it could be chosen, so its values are stored */
  bool used;    /* some edge has a value */
  bool numeric; /* the first value is a number */
  default_kind default_kind;
  uint64_t default_start;
} attribute_facts;

typedef struct stored_value {
  uint32_t edge, attribute;
  uint64_t start;
} stored_value;

typedef struct edge_attributes {
  name_table names;
  VECTOR(attribute_facts) facts;
  VECTOR(stored_value) values;
  byte_vector text;      /* the values and defaults, each with a terminator */
  VECTOR(uint64_t) line; /* of each edge */
  const char *usual;
  bool may_reassign;
  bool in_table; /* whose first row is expected to show the attributes of all */
} edge_attributes;

void edge_attributes_free(edge_attributes *a)
{
  if (!a) return;
  name_table_free(&a->names);
  free(a->facts.items);
  free(a->values.items);
  free(a->text.items);
  free(a->line.items);
  free(a);
}

static edge_attributes *attributes_of(reader *r)
{
  graph_store *store = r->store;
  if (!store->edge_attributes) store->edge_attributes = calloc(1, sizeof *store->edge_attributes);
  if (!store->edge_attributes) (void)NO_MEMORY(&r->in);
  return store->edge_attributes;
}

static bool note_line_of_edge(reader *r)
{
  if (!reader_wants(r, READ_NUMBERS)) return true;
  edge_attributes *a = attributes_of(r);
  return a && (VECTOR_PUSH(a->line, r->in.line) || NO_MEMORY(&r->in));
}

bool add_attributed_edge(reader *r, berge_node u, berge_node v)
{
  return add_edge(r, u, v) && note_line_of_edge(r);
}

/* Whether an option gives that name, or a number from `least` to `most`. */
static bool is_asked_for(const reader *r, span name, uint64_t least, uint64_t most)
{
  const read_options *o = r->options;
  const char *asked[EDGE_ROLES] = {ASKED_FIELDS(o)};
  for (size_t i = 0; i < EDGE_ROLES; i++) {
    uint64_t number;
    if (!asked[i]) continue;
    if (span_is(name, asked[i])) return true;
    if (span_to_count(span_of(asked[i]), &number) && least <= number && number <= most) return true;
  }
  return false;
}

bool declare_edge_attribute(reader *r, span name, uint32_t *attribute)
{
  *attribute = BERGE_NONE;
  if (!reader_wants(r, READ_NUMBERS)) return true;
  edge_attributes *a = attributes_of(r);
  if (!a || !check_name(r, name)) return false;
  if (!name_table_add(&a->names, &name, 1, attribute)) return NO_MEMORY(&r->in);
  if (*attribute < a->facts.count) return true;
  if (*attribute == MOST_COLUMNS)
    return PAST_LIMIT(&r->in, "the edges have more attributes than the limit of %d", MOST_COLUMNS);
  bool kept = role_named(name) != ROLE_COUNT || (a->usual && span_is(name, a->usual)) ||
              is_asked_for(r, name, *attribute + 1, *attribute + 1);
  return VECTOR_PUSH(a->facts, (attribute_facts){.kept = kept}) || NO_MEMORY(&r->in);
}

bool edge_attribute_is_kept(const reader *r, uint32_t attribute)
{
  return attribute != BERGE_NONE && r->store->edge_attributes->facts.items[attribute].kept;
}

bool edge_attribute_matters(const reader *r, uint32_t attribute)
{
  if (attribute == BERGE_NONE) return false;
  const attribute_facts *facts = &r->store->edge_attributes->facts.items[attribute];
  return facts->kept || !facts->used;
}

static bool keep_value(reader *r, span value, uint64_t *start)
{
  byte_vector *text = &r->store->edge_attributes->text;
  *start = text->count;
  return (bytes_append(text, value.text, value.length) && VECTOR_PUSH(*text, '\0')) ||
         NO_MEMORY(&r->in);
}

bool put_edge_attribute(reader *r, size_t edge, uint32_t attribute, span value)
{
  if (!edge_attribute_matters(r, attribute)) return true;
  value = span_trimmed(value);
  edge_attributes *a = r->store->edge_attributes;
  attribute_facts *facts = &a->facts.items[attribute];
  if (value.length == 0 && !(a->may_reassign && facts->used)) return true;
  if (!facts->used) facts->numeric = span_is_number(value) || is_hex_float(value);
  facts->used = true;
  stored_value stored = {(uint32_t)edge, attribute, 0};
  return !facts->kept || (keep_value(r, value, &stored.start) &&
                          (VECTOR_PUSH(a->values, stored) || NO_MEMORY(&r->in)));
}

bool put_named_attribute(reader *r, span name, span value)
{
  uint32_t attribute;
  return declare_edge_attribute(r, name, &attribute) &&
         put_edge_attribute(r, edges_read(r) - 1, attribute, value);
}

bool default_edge_attribute(reader *r, span name, span value, default_kind kind)
{
  uint32_t attribute;
  if (!declare_edge_attribute(r, name, &attribute)) return false;
  value = span_trimmed(value);
  if (attribute == BERGE_NONE || value.length == 0) return true;
  attribute_facts *facts = &r->store->edge_attributes->facts.items[attribute];
  if (kind < facts->default_kind) return true;
  if (value.length > MOST_DEFAULT_BYTES) value = span_of("(a very long default)");
  facts->default_kind = kind;
  return keep_value(r, value, &facts->default_start);
}

bool set_usual_attribute(reader *r, const char *name)
{
  edge_attributes *a = attributes_of(r);
  if (a && a->facts.count == 0) a->usual = name;
  return a != NULL;
}

bool allow_reassignment(reader *r)
{
  edge_attributes *a = attributes_of(r);
  if (a) a->may_reassign = true;
  return a != NULL;
}

bool set_own_direction(reader *r, own_directions *own, berge_direction direction)
{
  if (!VECTOR_EXTEND(*own, edges_read(r))) return NO_MEMORY(&r->in);
  own->items[edges_read(r) - 1] = (uint8_t)(1 + direction);
  return true;
}

bool apply_own_directions(reader *r, const own_directions *own)
{
  for (size_t e = 0; own->count > 0 && e < edges_read(r); e++) {
    unsigned stated = e < own->count ? own->items[e] : 0;
    if (!direct_last_edge(r, stated ? (berge_direction)(stated - 1) : r->store->data.direction))
      return false;
  }
  return true;
}

bool add_attribute(reader *r, attributes *a, span name, span value)
{
  if (a->names.count == MOST_COLUMNS)
    return PAST_LIMIT(&r->in, "an edge has more attributes than the limit of %d", MOST_COLUMNS);
  return (VECTOR_PUSH(a->names, name) && VECTOR_PUSH(a->values, value)) || NO_MEMORY(&r->in);
}

bool put_attributes(reader *r, attributes *a)
{
  size_t count = a->names.count;
  a->names.count = a->values.count = 0;
  if (!note_line_of_edge(r)) return false;
  if (r->store->edge_attributes) r->store->edge_attributes->in_table = true;
  for (size_t i = 0; i < count; i++)
    if (!put_named_attribute(r, a->names.items[i], a->values.items[i])) return false;
  return true;
}

void attributes_free(attributes *a)
{
  free(a->names.items);
  free(a->values.items);
}

/* Sets start[e] to where the value of edge e begins, plus 1, for the edges that have one. */
static bool gather(reader *r, const edge_attributes *a, uint32_t attribute, uint64_t *start)
{
  for (size_t i = 0; i < a->values.count; i++) {
    stored_value value = a->values.items[i];
    if (value.attribute != attribute) continue;
    uint64_t earlier = start[value.edge];
    if (earlier && !a->may_reassign &&
        strcmp(a->text.items + earlier - 1, a->text.items + value.start) != 0) {
      span name = name_table_name(&a->names, attribute);
      return REFUSE_LINE(&r->in, a->line.items[value.edge],
                         "an edge has \"%.*s\" twice, with different values", SHOWN(name));
    }
    start[value.edge] = a->text.items[value.start] != '\0' ? value.start + 1 : 0;
  }
  return true;
}

/* The value of an edge that has none of its own; empty if that is up to --missing. */
static span default_of(const reader *r, const edge_attributes *a, uint32_t attribute,
                       number_role role)
{
  const attribute_facts *facts = &a->facts.items[attribute];
  bool overridden = facts->default_kind == BY_CUSTOM && missing_number(r, role).length > 0;
  if (facts->default_kind == NO_DEFAULT || overridden) return (span){"", 0};
  return span_of(a->text.items + facts->default_start);
}

static bool refuse_latecomer(reader *r, const edge_attributes *a, uint32_t attribute,
                             number_role role, const uint64_t *start)
{
  size_t e = 0;
  while (start[e] == 0) e++;
  span name = name_table_name(&a->names, attribute);
  (void)REFUSE_LINE(&r->in, a->line.items[e],
                    "this edge has \"%.*s\", but the first has not; --missing gives a number to "
                    "those without, and --%s none ignores it",
                    SHOWN(name), role_names[role]);
  return excuse_numbers(r, role);
}

static bool put_values(reader *r, const edge_attributes *a, uint32_t attribute, number_role role,
                       const uint64_t *start)
{
  span fallback = default_of(r, a, attribute, role);
  if (a->in_table && start[0] == 0 && a->facts.items[attribute].used && !r->options->missing)
    return refuse_latecomer(r, a, attribute, role, start);
  for (size_t e = 0; e < a->line.count; e++) {
    span value = start[e] ? span_of(a->text.items + start[e] - 1) : fallback;
    char decimal[HEX_FLOAT_TEXT_SIZE];
    if (is_missing_nan(r, role, value)) value.length = 0;
    r->in.line = a->line.items[e];
    if (!put_number(r, role, e, hex_float_as_decimal(value, decimal))) return false;
  }
  return true;
}

static bool put_role(reader *r, const edge_attributes *a, uint32_t attribute, number_role role)
{
  uint64_t *start = calloc(a->line.count, sizeof *start);
  if (!start) return NO_MEMORY(&r->in);
  bool ok = gather(r, a, attribute, start) ? put_values(r, a, attribute, role, start)
                                           : excuse_numbers(r, role);
  free(start);
  return ok;
}

/* Many files hold their lengths under another name, and the user may not know which. */
static void warn_of_unused_number(reader *r, const edge_attributes *a, const size_t *field_of,
                                  const uint32_t *listed, size_t count)
{
  if (!lacks_main_number(r) || reader_wants(r, READ_VERBATIM)) return;
  const char *role = role_names[heir_of_weight(r)];
  for (size_t i = 0; i < count; i++) {
    span name = name_table_name(&a->names, listed[i]);
    if (!a->facts.items[listed[i]].numeric || i == field_of[ROLE_CAPACITY] ||
        !span_among(name, "value length len distance dist cost time travel_time w label"))
      continue;
    note_warning(r, "the edges have no %s; --%s %.*s takes that attribute for it", role, role,
                 SHOWN(name));
    return;
  }
}

/* An attribute that is only declared must not hide one that the edges have. So it is left out of the
 * choice, unless the user asks for it, or counts the attributes. */
static bool choose_and_put(reader *r, const edge_attributes *a, span *names, uint32_t *listed)
{
  field_list fields = {names, 0, NO_FIELD, "attribute"};
  for (uint32_t i = 0; i < a->facts.count; i++) {
    span name = name_table_name(&a->names, i);
    const attribute_facts *facts = &a->facts.items[i];
    if (!facts->used && facts->default_kind != BY_DECLARATION &&
        !is_asked_for(r, name, 1, UINT64_MAX))
      continue;
    if (a->usual && span_is(name, a->usual)) fields.usual = fields.count;
    names[fields.count] = name;
    listed[fields.count++] = i;
  }
  size_t field_of[EDGE_ROLES], chosen = 0;
  r->in.line = a->line.items[0];
  if (!choose_numbers(r, &fields, field_of)) return false;
  for (number_role role = 0; role < EDGE_ROLES; role++) {
    if (field_of[role] == NO_FIELD) continue;
    if (!put_role(r, a, listed[field_of[role]], role)) return false;
    bool is_new = true;
    for (number_role other = 0; other < role; other++) is_new &= field_of[other] != field_of[role];
    chosen += is_new;
  }
  r->store->has_other_data |= chosen < fields.count;
  warn_of_unused_number(r, a, field_of, listed, fields.count);
  return true;
}

bool settle_edge_attributes(reader *r)
{
  graph_store *store = r->store;
  edge_attributes *a = store->edge_attributes;
  if (!a || a->line.count == 0) return true;
  store->may_mix = store->directed_edges > 0 && store->undirected_edges > 0;
  span *names = calloc(a->facts.count + 1, sizeof *names);
  uint32_t *listed = calloc(a->facts.count + 1, sizeof *listed);
  bool ok = names && listed ? choose_and_put(r, a, names, listed) : NO_MEMORY(&r->in);
  free(names);
  free(listed);
  edge_attributes_free(a);
  store->edge_attributes = NULL;
  return ok;
}
