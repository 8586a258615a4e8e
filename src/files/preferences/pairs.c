/* A table with a row for each pair: two people, and the rank that each gives the other. The columns
 * are the sides. A row with one name only says that this person is there. */
#include "files/preferences/preferences.h"

#include <stdlib.h>

typedef struct pair_reader {
  table *t;
  const preference_columns *c;
  name_table names[2];
  berge_numbers_builder *rank[2];
} pair_reader;

static bool put_rank(pair_reader *p, int side, span cell)
{
  reader *r = p->t->r;
  const size_t e = edges_read(r) - 1;
  if (is_missing_mark(cell) || span_is(cell, "-")) cell = span_of("inf");
  berge_error error;
  if (!decimal_normalize(r, &p->t->decimal, &cell)) return false;
  if (berge_numbers_put_text(p->rank[side], e, cell.text, cell.length, &error) == BERGE_OK)
    return true;
  input_record(&r->in, error.code, r->in.line, "the rank in column %zu: %s", p->c->rank[side] + 1,
               error.cause);
  return false;
}

static bool add_pair(pair_reader *p, const row *next)
{
  reader *r = p->t->r;
  const preference_columns *c = p->c;
  uint32_t person[2] = {BERGE_NONE, BERGE_NONE};
  if (!check_row_width(p->t, next)) return false;
  for (int s = 0; s < 2; s++) {
    char digits[21];
    const span name = person_name(p->t, cell_at(next, s == 0 ? c->name : c->other), digits);
    if (name.length == 0) continue;
    if (!check_name(r, name)) return false;
    if (!name_table_add(&p->names[s], &name, 1, &person[s])) return NO_MEMORY(&r->in);
  }
  const span rank[2] = {cell_at(next, c->rank[0]), cell_at(next, c->rank[1])};
  if (person[0] == BERGE_NONE || person[1] == BERGE_NONE)
    return (is_missing_mark(rank[0]) && is_missing_mark(rank[1])) ||
           REFUSE(&r->in, "this row has a rank, but not two names");
  return add_edge(r, person[0], person[1]) && put_rank(p, 0, rank[0]) && put_rank(p, 1, rank[1]);
}

static bool finish_pairs(pair_reader *p)
{
  reader *r = p->t->r;
  graph_store *store = r->store;
  const uint32_t first_side = name_table_count(&p->names[0]);
  store->naming = NAMED_BY_TEXT;
  store->names = p->names[0];
  p->names[0] = (name_table){0};
  if (!announce_nodes(r, first_side)) return false;
  for (uint32_t i = 0; i < name_table_count(&p->names[1]); i++)
    if (!add_to_second_side(r, name_table_name(&p->names[1], i))) return false;
  if (!set_first_side(r, first_side)) return false;
  for (size_t e = 0; e < edges_read(r); e++) store->target.items[e] += first_side;
  for (int s = 0; s < 2; s++) {
    berge_error error;
    if (berge_numbers_build(p->rank[s], edges_read(r), &store->rank[s], &error) == BERGE_OK)
      continue;
    input_record(&r->in, error.code, 0, "the ranks: %s", error.cause);
    return false;
  }
  return warn_of_look_alikes(r) && decimal_settle(r, &p->t->decimal, p->t->separator);
}

bool read_ranked_pairs(table *t, const preference_columns *c)
{
  reader *r = t->r;
  if (c->capacity != NO_FIELD && !r->options->capacities)
    note_warning(r, "the column \"%.*s\" is not read; give capacities with --capacities",
                 SHOWN(heading_of(t, c->capacity)));
  note_detail(r, "ranks given by column %zu in column %zu, and by column %zu in column %zu",
              c->name + 1, c->rank[0] + 1, c->other + 1, c->rank[1] + 1);
  pair_reader p = {.t = t, .c = c};
  bool ok = true;
  for (int s = 0; ok && s < 2; s++) {
    for (size_t i = t->first; i < t->rows.count; i++)
      decimal_learn(&t->decimal, cell_at(&t->rows.items[i], c->rank[s]));
    ok = berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &p.rank[s], NULL) == BERGE_OK ||
         NO_MEMORY(&r->in);
  }
  row next;
  ok = ok && table_begin_rows(t);
  while (ok && table_next_row(t, &next) && add_pair(&p, &next)) table_end_row(t, &next);
  ok = ok && input_ok(&r->in) && finish_pairs(&p);
  for (int s = 0; s < 2; s++) {
    name_table_free(&p.names[s]);
    berge_free(p.rank[s]);
  }
  return ok;
}
