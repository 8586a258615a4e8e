/* Which column holds the weights, where none is named so. */
#include "files/table/table.h"

static bool holds_times(const table *t, size_t column)
{
  const char *asked = t->r->options->time;
  uint64_t number;
  return asked && (span_alike(span_of(asked), heading_of(t, column)) ||
                   (span_to_count(span_of(asked), &number) && number == column + 1));
}

static bool can_be_weight(const table *t, const edge_columns *c, size_t column)
{
  if (column >= t->width || column == c->ends[0] || column == c->ends[1] ||
      column == c->dictionary || column == c->interaction ||
      (c->node != NO_FIELD && column < c->ends[0]))
    return false;
  if (!t->header) return !is_margin(t, column);
  if (holds_times(t, column)) return false;
  span name = heading_of(t, column);
  number_role role = role_named(name);
  if ((role == ROLE_CAPACITY || role == ROLE_LOWER) && heir_of_weight(t->r) == ROLE_COST)
    return false;
  return name.length > 0 && !span_ends(name, ":type") &&
         !span_among(name, "type _type label id edge key name kind relation interaction #");
}

static bool holds_text(const table *t, size_t column)
{
  column_facts f = facts_of(t, t->first, column);
  return f.words > 0 && f.numbers == 0;
}

/* Of Neo4j's export, the sample may have only the rows of nodes. */
static bool is_unused(const table *t, const edge_columns *c, size_t column)
{
  column_facts f = facts_of(t, t->first, column);
  return f.rows > 0 && f.gaps == f.rows && c->node == NO_FIELD &&
         !names_measure(heading_of(t, column));
}

/* Whether nothing speaks against a column: its heading, or cells without numbers. */
static bool is_candidate(const table *t, const edge_columns *c, size_t column)
{
  span name = heading_of(t, column);
  number_role role = role_named(name);
  bool is_bound = role == ROLE_CAPACITY || role == ROLE_LOWER;
  return can_be_weight(t, c, column) && !names_label(name) &&
         (!is_bound || heir_of_weight(t->r) == role) && !holds_text(t, column) &&
         !is_unused(t, c, column);
}

typedef struct candidates {
  size_t count, first;            /* of all */
  size_t measures, first_measure; /* of those whose heading names a measure */
  size_t first_classic;           /* cost, length, distance or the like */
} candidates;

static candidates find_candidates(const table *t, const edge_columns *c)
{
  candidates found = {0, NO_FIELD, 0, NO_FIELD, NO_FIELD};
  for (size_t i = t->width < MOST_SEARCHED_COLUMNS ? t->width : MOST_SEARCHED_COLUMNS; i-- > 0;) {
    bool taken = false;
    for (number_role role = 0; role < EDGE_ROLES; role++) taken |= c->field_of[role] == i;
    if (taken || !is_candidate(t, c, i)) continue;
    found.count++;
    found.first = i;
    if (!names_measure(heading_of(t, i))) continue;
    found.measures++;
    found.first_measure = i;
    if (span_among(heading_of(t, i), "cost length distance value w capacity"))
      found.first_classic = i;
  }
  return found;
}

/* The third column, not counting an index or a margin. */
static size_t third_column(const table *t, const edge_columns *c)
{
  size_t third = 0;
  for (size_t seen = 0; third < t->width; third++) {
    bool is_data =
        t->header ? heading_of(t, third).length > 0 : t->r->options->columns || third > c->ends[1];
    bool counts = is_data || third == c->ends[0] || third == c->ends[1];
    if (counts && ++seen == 3) break;
  }
  return third;
}

size_t usual_weight(const table *t, const edge_columns *c)
{
  size_t third = third_column(t, c);
  if (!t->header) return can_be_weight(t, c, third) ? third : NO_FIELD;
  if (is_candidate(t, c, third) && c->interaction == NO_FIELD) return third;
  candidates found = find_candidates(t, c);
  if (found.first_classic != NO_FIELD) return found.first_classic;
  if (found.measures == 1) return found.first_measure;
  if (c->interaction != NO_FIELD) return NO_FIELD;
  if (found.count == 1 && holds_times(t, third)) return found.first;
  /* Where no better column is found, text in the third is an error and not a graph without weights. */
  if (can_be_weight(t, c, third))
    return found.count == 1 && holds_text(t, third) ? found.first : third;
  for (size_t i = 0; t->header->used == 3 && i < t->width; i++)
    if (can_be_weight(t, c, i) && !holds_text(t, i)) return i;
  return NO_FIELD;
}

void warn_of_other_weight(const table *t, const edge_columns *c, size_t usual)
{
  reader *r = t->r;
  const read_options *o = r->options;
  number_role role = heir_of_weight(r);
  const char *asked[] = {o->weight, o->capacity, o->cost};
  if (!t->header || !reader_wants(r, READ_NUMBERS) || reader_wants(r, READ_VERBATIM) || o->weight ||
      asked[role])
    return;
  size_t chosen = c->field_of[role];
  if (chosen != NO_FIELD && (chosen != usual || names_measure(heading_of(t, chosen)))) return;
  candidates left = find_candidates(t, c);
  if (chosen == NO_FIELD && left.count > 0)
    note_warning(r, "no column is taken for the %s; --%s can choose \"%.*s\", or none",
                 role_names[role], role_names[role],
                 SHOWN(heading_of(t, left.measures > 0 ? left.first_measure : left.first)));
  else if (chosen != NO_FIELD && left.measures > 0)
    note_warning(r, "the %s is taken from \"%.*s\", not from \"%.*s\"; --%s chooses",
                 role_names[role], SHOWN(heading_of(t, chosen)),
                 SHOWN(heading_of(t, left.first_measure)), role_names[role]);
}
