/* The two sides of a table that has both, and does not say who is on which.
 *
 * Who lists whom splits each connected group of people in two, and the group's first row is on the
 * first side. If names repeat, the second side begins where they start to. */
#include "files/preferences/preferences.h"

#include <stdlib.h>

#define SETTLE "give each side a file (--receivers), or add a column headed side"

/* Disjoint sets of names, in which each knows whether it is on the same side as its parent. */
typedef struct member {
  uint32_t parent;
  uint32_t first_row; /* of this name, or BERGE_NONE */
  uint8_t crossed, height;
  uint8_t side; /* of a root, once it is known */
  bool has_second_side;
} member;

static uint32_t root_of(const member *all, uint32_t name, uint8_t *crossed)
{
  for (*crossed = 0; all[name].parent != name; name = all[name].parent)
    *crossed ^= all[name].crossed;
  return name;
}

/* Returns false if the two are known to be on one side. */
static bool oppose(member *all, uint32_t a, uint32_t b)
{
  uint8_t crossed[2];
  uint32_t root[2] = {root_of(all, a, &crossed[0]), root_of(all, b, &crossed[1])};
  if (root[0] == root[1]) return crossed[0] != crossed[1];
  const bool low = all[root[1]].height < all[root[0]].height;
  all[root[low]].parent = root[!low];
  all[root[low]].crossed = crossed[0] == crossed[1];
  if (all[root[0]].height == all[root[1]].height) all[root[!low]].height++;
  return true;
}

static bool connect(reader *r, const listing *l, member *all)
{
  for (size_t i = 0; i < l->rows.count; i++) {
    const uint32_t name = l->rows.items[i].name;
    for (uint32_t k = l->rows.items[i].first; k < entries_end(l, i); k++) {
      const uint32_t choice = l->choice.items[k];
      if (all[choice].first_row == BERGE_NONE) return refuse_choice(r, l, i, k, UNKNOWN_SIDE);
      if (!oppose(all, name, choice))
        return refuse_row(r, l, i,
                          "\"%.*s\" lists \"%.*s\", but the lists so far put them on one side; a "
                          "stable matching needs two sides that list only each other",
                          SHOWN(name_table_name(&l->names, name)),
                          SHOWN(name_table_name(&l->names, choice)));
    }
  }
  return true;
}

/* Among several groups, the first rows tell the sides only if each group has all its rows of the
 * first side before those of the second. */
static bool colour_rows(reader *r, listing *l, member *all)
{
  size_t groups = 0, mixed = NO_FIELD, late = NO_FIELD;
  uint8_t last = 0;
  for (size_t i = 0; i < l->rows.count; i++) {
    listed_row *at = &l->rows.items[i];
    uint8_t crossed;
    member *root = &all[root_of(all, at->name, &crossed)];
    if (root->side == UNKNOWN_SIDE) {
      root->side = root->height > 0 ? crossed : last; /* a loner joins the row above */
      groups += root->height > 0;
      if (root->height > 0 && last == 1 && late == NO_FIELD) late = i;
    }
    last = at->side = root->side ^ crossed;
    if (root->has_second_side && at->side == 0 && mixed == NO_FIELD) mixed = i;
    root->has_second_side |= at->side == 1;
  }
  if (groups > 1 && mixed != NO_FIELD)
    return refuse_row(r, l, mixed,
                      "the rows of the two sides are mixed, and fall into groups that do not list "
                      "each other, so who is on which side is open; " SETTLE);
  if (late != NO_FIELD)
    note_warning(r,
                 "no list links \"%.*s\" to the rows above it, and it was put on the first side; a "
                 "column headed side would settle that",
                 SHOWN(name_table_name(&l->names, l->rows.items[late].name)));
  return true;
}

/* The rows from `split` on are the second side, if each choice is then a name of the other side. */
static bool split_rows(reader *r, listing *l, size_t split, member *all)
{
  for (size_t i = 0; i < l->rows.count; i++) {
    l->rows.items[i].side = i >= split;
    all[l->rows.items[i].name].has_second_side |= i >= split;
  }
  size_t strays = 0;
  for (size_t i = 0; i < l->rows.count; i++)
    for (uint32_t k = l->rows.items[i].first; k < entries_end(l, i); k++) {
      const member *choice = &all[l->choice.items[k]];
      if (choice->first_row == BERGE_NONE) return refuse_choice(r, l, i, k, UNKNOWN_SIDE);
      strays += i < split ? !choice->has_second_side : choice->first_row >= split;
    }
  const listed_row *repeat = &l->rows.items[split];
  if (strays == 0) return true;
  return refuse_row(r, l, split,
                    "a second row for \"%.*s\", after that on line %" PRIu64
                    "; if they are two people on different sides, " SETTLE,
                    SHOWN(name_table_name(&l->names, repeat->name)),
                    l->rows.items[all[repeat->name].first_row].line);
}

bool infer_sides(reader *r, listing *l)
{
  const uint32_t names = name_table_count(&l->names);
  member *all = calloc((size_t)names + 1, sizeof *all);
  if (!all) return NO_MEMORY(&r->in);
  for (uint32_t v = 0; v < names; v++)
    all[v] = (member){.parent = v, .first_row = BERGE_NONE, .side = UNKNOWN_SIDE};
  size_t split = NO_FIELD;
  for (size_t i = 0; i < l->rows.count; i++) {
    member *named = &all[l->rows.items[i].name];
    if (named->first_row == BERGE_NONE)
      named->first_row = (uint32_t)i;
    else if (split == NO_FIELD && !l->merges[0])
      split = i;
  }
  bool ok = split != NO_FIELD ? split_rows(r, l, split, all)
                              : connect(r, l, all) && colour_rows(r, l, all);
  free(all);
  return ok;
}
