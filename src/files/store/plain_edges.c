/* Edges and their numbers from plain rows, a batch at a time. */
#include "files/store/store.h"

static bool put_column(reader *r, const plain_edges *form, number_role role,
                       const plain_number *column, size_t count)
{
  const number_store *numbers = &r->store->numbers[role];

  size_t first = edges_read(r) - count;
  uint64_t line = r->in.line;
  for (size_t i = 0; i < count; i++) {
    if (numbers->builder && !numbers->keeps_text && column[i].natural >= 0 &&
        berge_numbers_put_int64(numbers->builder, first + i, column[i].natural, NULL) == BERGE_OK)
      continue;
    r->in.line = line + i;
    if (!(form->put ? form->put(form->context, role, first + i, column[i].text)
                    : put_number(r, role, first + i, column[i].text)))
      return false;
  }
  r->in.line = line;
  return true;
}

bool add_plain_edges(reader *r, plain_edges form)
{
  for (number_role role = 0; role < EDGE_ROLES; role++) {
    if (form.field_of[role] < 2) return true; /* an end doubles as a number */
    form.pattern.numbers_wanted |= form.field_of[role] != NO_FIELD;
  }
  graph_store *store = r->store;
  plain_rows rows;
  for (size_t count = PLAIN_BATCH; count == PLAIN_BATCH; r->in.line += count) {
    size_t first = edges_read(r);
    count = scan_plain_rows(&r->in, &form.pattern, (size_t)(form.most - first), &rows);
    if (count == 0) break;
    if (!reserve_edges(r, count)) return false;
    memcpy(store->source.items + first, rows.ends[0], count * sizeof(berge_node));
    for (size_t i = 0; i < count; i++)
      store->target.items[first + i] = rows.ends[1][i] + form.target_offset;
    store->source.count = store->target.count = first + count;
    for (number_role role = 0; role < EDGE_ROLES; role++)
      if (form.field_of[role] != NO_FIELD &&
          !put_column(r, &form, role, rows.numbers[form.field_of[role] - 2], count))
        return false;
  }
  return true;
}
