/* From rows that have their sides to a graph: the people of the first side, then those of the second,
 * and an edge for each choice that is returned, in the order of the first side's entries. */
#include "files/preferences/join.h"
#include "files/preferences/preferences.h"
#include "files/table/near_name.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct person {
  uint32_t name;
  uint32_t row; /* its first, or BERGE_NONE */
} person;

typedef struct roster {
  uint32_t *number; /* of each name on this side, plus 1; or 0 */
  VECTOR(person) people;
  VECTOR(uint32_t) owner, choice, rank; /* as in side_lists */
} roster;

bool refuse_row(reader *r, const listing *l, size_t at, const char *format, ...)
{
  char cause[sizeof r->in.error.cause];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(cause, sizeof cause, format, arguments);
  va_end(arguments);
  const listed_row *faulty = &l->rows.items[at];
  r->in.status = read_fail(&r->in.error, BERGE_INVALID, l->file[faulty->in_second_file],
                           faulty->line, "%s", cause);
  return false;
}

/* Whether any entry of the rows from `first` to before `past` is the name of a row. */
static bool any_choice_has_row(const listing *l, size_t first, size_t past)
{
  bool *has_row = calloc((size_t)name_table_count(&l->names) + 1, sizeof *has_row), any = !has_row;
  for (size_t i = 0; !any && i < l->rows.count; i++) has_row[l->rows.items[i].name] = true;
  for (uint32_t k = l->rows.items[first].first; !any && k < entries_end(l, past - 1); k++)
    any = has_row[l->choice.items[k]];
  free(has_row);
  return any;
}

bool refuse_choice(reader *r, const listing *l, size_t at, uint32_t entry, uint8_t side)
{
  const listed_row *rows = l->rows.items;
  const span who = name_table_name(&l->names, rows[at].name);
  const span name = name_table_name(&l->names, l->choice.items[entry]);
  const bool is_first = at == 0 || rows[at - 1].in_second_file != rows[at].in_second_file;
  if (!l->file[1] && !any_choice_has_row(l, 0, l->rows.count))
    return refuse_row(r, l, at,
                      "no choice, such as \"%.*s\", has a row of its own; give the other side's "
                      "lists with --receivers FILE, or --receivers none if it has no preferences",
                      SHOWN(name));
  near_search search;
  near_start(&search, name);
  for (size_t i = 0; i < l->rows.count; i++) {
    if (rows[i].name == l->choice.items[entry])
      return refuse_row(r, l, at, "\"%.*s\" lists \"%.*s\", who is on the same side", SHOWN(who),
                        SHOWN(name));
    if (i != at && (side == UNKNOWN_SIDE || rows[i].side == side))
      near_offer(&search, name_table_name(&l->names, rows[i].name), rows[i].name);
  }
  if (search.best != BERGE_NONE)
    return refuse_row(r, l, at, "\"%.*s\" lists \"%.*s\", who has no row; did you mean \"%.*s\"?",
                      SHOWN(who), SHOWN(name), SHOWN(name_table_name(&l->names, search.best)));
  const bool may_be_header = is_first && l->first_row_is_doubtful[rows[at].in_second_file] &&
                             !any_choice_has_row(l, at, at + 1);
  return refuse_row(r, l, at, "\"%.*s\" lists \"%.*s\", who has no row; %s", SHOWN(who),
                    SHOWN(name),
                    may_be_header ? "if this is a header, give --header yes"
                                  : "give it one, which may have no choices, or drop it here");
}

static bool enrol(reader *r, roster *side, uint32_t name, uint32_t first_row)
{
  /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): it loses track of which side holds the array. */
  if (!VECTOR_PUSH(side->people, (person){name, first_row})) return NO_MEMORY(&r->in);
  side->number[name] = (uint32_t)side->people.count;
  return true;
}

static bool enrol_rows(reader *r, const listing *l, roster side[2])
{
  for (size_t i = 0; i < l->rows.count; i++) {
    const listed_row *at = &l->rows.items[i];
    roster *own = &side[at->side];
    const uint32_t known = own->number[at->name];
    if (!known && !enrol(r, own, at->name, (uint32_t)i)) return false;
    if (!known) continue;
    const listed_row *earlier = &l->rows.items[own->people.items[known - 1].row];
    const bool merges = l->merges[at->in_second_file];
    if (!merges || (at->capacity != PARTNERS_UNSTATED && at->capacity != earlier->capacity))
      return refuse_row(r, l, i, "a second %s for \"%.*s\", after that on line %" PRIu64,
                        merges ? "capacity" : "row", SHOWN(name_table_name(&l->names, at->name)),
                        earlier->line);
  }
  return true;
}

static bool sort_entries(reader *r, const listing *l, roster side[2], bool indifferent)
{
  size_t count[2] = {0, 0};
  for (size_t i = 0; i < l->rows.count; i++)
    count[l->rows.items[i].side] += entries_end(l, i) - l->rows.items[i].first;
  count[1] += indifferent ? count[0] : 0;
  for (int s = 0; s < 2; s++)
    if (!VECTOR_RESERVE(side[s].owner, count[s] + 1) ||
        !VECTOR_RESERVE(side[s].choice, count[s] + 1) ||
        !VECTOR_RESERVE(side[s].rank, count[s] + 1))
      return NO_MEMORY(&r->in);
  for (size_t i = 0; i < l->rows.count; i++) {
    const listed_row *at = &l->rows.items[i];
    roster *own = &side[at->side], *other = &side[!at->side];
    const uint32_t owner = own->number[at->name] - 1, end = entries_end(l, i);
    for (uint32_t k = at->first; k < end; k++) {
      const uint32_t name = l->choice.items[k];
      if (!other->number[name] && !indifferent) return refuse_choice(r, l, i, k, !at->side);
      if (!other->number[name] && !enrol(r, other, name, BERGE_NONE)) return false;
      own->owner.items[own->owner.count] = owner;
      own->choice.items[own->owner.count] = other->number[name] - 1;
      own->rank.items[own->owner.count++] = l->rank.items[k];
    }
  }
  for (size_t k = 0; indifferent && k < count[0]; k++) {
    side[1].owner.items[side[1].owner.count++] = side[0].choice.items[k];
    side[1].choice.items[k] = side[0].owner.items[k];
    side[1].rank.items[k] = 1;
  }
  return true;
}

static bool add_people(reader *r, const listing *l, const roster side[2])
{
  r->store->naming = NAMED_BY_TEXT;
  for (size_t i = 0; i < side[0].people.count; i += NAME_BATCH) {
    span names[NAME_BATCH];
    berge_node nodes[NAME_BATCH];
    size_t count = 0;
    for (; count < NAME_BATCH && i + count < side[0].people.count; count++)
      names[count] = name_table_name(&l->names, side[0].people.items[i + count].name);
    if (!add_named_nodes(r, names, count, nodes)) return false;
  }
  for (size_t i = 0; i < side[1].people.count; i++)
    if (!add_to_second_side(r, name_table_name(&l->names, side[1].people.items[i].name)))
      return false;
  return set_first_side(r, (uint32_t)side[0].people.count);
}

static bool keep_numbers(reader *r, const int64_t *values, size_t count, unsigned flags,
                         berge_numbers **kept)
{
  berge_error error;
  if (berge_numbers_from_int64(values, count, flags, NULL, kept, &error) == BERGE_OK) return true;
  input_record(&r->in, error.code, 0, "%s", error.cause);
  return false;
}

static bool add_capacities(reader *r, const listing *l, const roster side[2])
{
  graph_store *store = r->store;
  if (r->options->capacities)
    return REFUSE_FILE(&r->in, "the table has a column of capacities; drop that or --capacities");
  int64_t *capacity = calloc((size_t)store->data.nodes + 1, sizeof *capacity), *to = capacity;
  if (!capacity) return NO_MEMORY(&r->in);
  for (int s = 0; s < 2; s++)
    for (size_t i = 0; i < side[s].people.count; i++) {
      const uint32_t at = side[s].people.items[i].row;
      *to++ = at == BERGE_NONE ? PARTNERS_UNSTATED : l->rows.items[at].capacity;
    }
  bool ok =
      keep_numbers(r, capacity, store->data.nodes, BERGE_NUMBERS_CAPACITIES, &store->greatest);
  for (berge_node v = 0; v < store->data.nodes; v++) capacity[v] = PARTNERS_UNSTATED;
  ok = ok && keep_numbers(r, capacity, store->data.nodes, 0, &store->least);
  store->data.least = (number_column){store->least, "their column"};
  store->data.greatest = (number_column){store->greatest, "their column"};
  free(capacity);
  return ok;
}

static bool add_pairs(reader *r, const side_lists *first, const uint32_t *answer, uint32_t pairs)
{
  graph_store *store = r->store;
  int64_t *rank = malloc(((size_t)pairs + 1) * sizeof *rank);
  bool ok = rank ? reserve_edges(r, pairs) : NO_MEMORY(&r->in);
  for (uint32_t i = 0; ok && i < first->entries; i++)
    if (answer[i] != BERGE_NONE)
      ok = add_edge(r, first->owner[i], first->people + first->choice[i]);
  for (int s = 0; ok && s < 2; s++) {
    for (uint32_t i = 0, e = 0; i < first->entries; i++)
      if (answer[i] != BERGE_NONE) rank[e++] = s == 0 ? first->rank[i] : answer[i];
    ok = keep_numbers(r, rank, pairs, 0, &store->rank[s]);
  }
  free(rank);
  return ok;
}

static void tell_of_join(reader *r, const side_lists lists[2], const join_facts *facts)
{
  const uint64_t lost =
      (uint64_t)lists[0].entries + lists[1].entries - facts->repeats - 2 * (uint64_t)facts->pairs;
  if (lost > 0) note_detail(r, "%" PRIu64 " choice%s not returned", lost, lost == 1 ? "" : "s");
  if (lost > 0 && facts->pairs == 0) note_warning(r, "no two people list each other");
  if (facts->repeats == 0) return;
  const uint32_t s = facts->repeat_side, entry = facts->repeat_entry;
  name_buffer buffer[2];
  const graph_data *data = &r->store->data;
  note_warning(
      r, "\"%.60s\" lists \"%.60s\" twice, and only the first time counts",
      graph_node_name(data, lists[s].owner[entry] + (s ? lists[0].people : 0), &buffer[0]),
      graph_node_name(data, lists[s].choice[entry] + (s ? 0 : lists[0].people), &buffer[1]));
}

static bool join_sides(reader *r, const roster side[2])
{
  side_lists lists[2];
  for (int s = 0; s < 2; s++)
    lists[s] = (side_lists){(uint32_t)side[s].people.count, (uint32_t)side[s].owner.count,
                            side[s].owner.items, side[s].choice.items, side[s].rank.items};
  uint32_t *answer = calloc((size_t)lists[0].entries + 1, sizeof *answer);
  join_facts facts;
  bool ok = answer && join_lists(lists, answer, &facts) ? add_pairs(r, lists, answer, facts.pairs)
                                                        : NO_MEMORY(&r->in);
  if (ok) tell_of_join(r, lists, &facts);
  free(answer);
  return ok;
}

bool store_lists(reader *r, listing *l, bool indifferent)
{
  const size_t room = (size_t)name_table_count(&l->names) + 1;
  roster side[2] = {{.number = calloc(room, sizeof(uint32_t))},
                    {.number = calloc(room, sizeof(uint32_t))}};
  bool ok = side[0].number && side[1].number
                ? enrol_rows(r, l, side) && sort_entries(r, l, side, indifferent)
                : NO_MEMORY(&r->in);
  free(l->choice.items);
  free(l->rank.items);
  l->choice.items = l->rank.items = NULL;
  ok = ok && add_people(r, l, side) && (!l->has_capacities || add_capacities(r, l, side)) &&
       join_sides(r, side) && (!indifferent || warn_of_look_alikes(r));
  for (int s = 0; s < 2; s++) {
    void *blocks[] = {side[s].number, side[s].people.items, side[s].owner.items,
                      side[s].choice.items, side[s].rank.items};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) free(blocks[i]);
  }
  return ok;
}
