/* Preferences, for a stable matching: see docs/preferences.md.
 *
 * A table of pairs goes straight into the store. Any other is first collected as rows of names. Once
 * all rows are known they are sorted into two sides, and the choices that are returned become edges. */
#ifndef BERGE_FILES_PREFERENCES_PREFERENCES_H
#define BERGE_FILES_PREFERENCES_PREFERENCES_H

#include "files/table/table.h"

/* preferences.c */

/* Adds a node, once the first side is whole. A name that is taken gets a prime. */
bool add_to_second_side(reader *r, span name);

/* columns.c: how a table is laid out. */

typedef enum preference_layout {
  ROWS_OF_CHOICES, /* a person, and then the names that it chooses, best first */
  GRID_OF_RANKS,   /* a person, and then its rank for the name that heads each column */
  ONE_RANK_A_ROW,  /* a person, a choice, and its rank */
  TWO_RANKS_A_ROW  /* two people, and the rank that each gives the other */
} preference_layout;

/* Any column may be NO_FIELD. */
typedef struct preference_columns {
  preference_layout layout;
  size_t name, other; /* `other` is the second person of a row that has ranks */
  size_t rank[2];
  size_t side, capacity;
  size_t first_choice; /* from here on each column has a choice or its rank, unless it is skipped */
  VECTOR(uint8_t) skipped;
  bool after_colon; /* the first cell is the name, a colon, and perhaps the first choice */
  bool packed;      /* one cell has all the choices */
  bool header_is_guessed_absent;
} preference_columns;

/* Sets the table's header, first and width too. The caller frees `skipped`. */
bool find_preference_columns(table *t, preference_columns *c);

/* Whether a row after the first is the header of a further block of rows. */
bool is_later_header(const row *r, const preference_columns *c);

/* rows.c */

#define UNKNOWN_SIDE 2

typedef struct listed_row {
  uint32_t name;
  uint32_t first; /* of its entries, which reach to the next row's */
  uint64_t line;
  int64_t capacity; /* or PARTNERS_UNSTATED */
  uint8_t side;
  bool in_second_file;
} listed_row;

typedef struct listing {
  name_table names;
  VECTOR(listed_row) rows;
  VECTOR(uint32_t) choice, rank; /* of each entry: a name, and later a person of the other side */
  const char *file[2];
  bool merges[2]; /* in that file a person may have many rows */
  bool has_capacities;
  bool first_row_is_doubtful[2];
  name_table side_words;
} listing;

static inline uint32_t entries_end(const listing *l, size_t i)
{
  return i + 1 < l->rows.count ? l->rows.items[i + 1].first : (uint32_t)l->choice.count;
}

/* Adds the table's rows, on that side unless they state their own. */
bool collect_rows(table *t, const preference_columns *c, uint8_t side, listing *l);

/* A name as a person's, whatever a spreadsheet or data frame has done to it. */
span person_name(const table *t, span cell, char digits[21]);

/* sides.c */

/* Gives each row of a lone table its side. */
bool infer_sides(reader *r, listing *l);

/* lists.c */

/* Refuses the input at the line of a row. */
bool refuse_row(reader *r, const listing *l, size_t at, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* Refuses an entry of row `at`, whose name no row on that side has, or none at all. */
bool refuse_choice(reader *r, const listing *l, size_t at, uint32_t entry, uint8_t side);

/* Fills the store from rows that have their sides. If `indifferent`, the second side has no rows,
 * and ranks alike all who choose it. */
bool store_lists(reader *r, listing *l, bool indifferent);

/* pairs.c */

bool read_ranked_pairs(table *t, const preference_columns *c);

#endif
