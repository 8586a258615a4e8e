/* From the lists of two sides to the pairs that are on both. */
#ifndef BERGE_FILES_PREFERENCES_JOIN_H
#define BERGE_FILES_PREFERENCES_JOIN_H

#include <berge/base.h>

/* The entries of one side's lists, in any order. In entry i, the person owner[i] of this side gives
 * rank[i] to the person choice[i] of the other. Each side counts its people from 0. */
typedef struct side_lists {
  uint32_t people, entries;
  const uint32_t *owner, *choice, *rank;
} side_lists;

typedef struct join_facts {
  uint32_t pairs;
  uint32_t repeats;                   /* entries whose owner has listed that choice before */
  uint32_t repeat_side, repeat_entry; /* one of those */
} join_facts;

/* For each entry i of the first side, sets answer[i] to the rank that the choice gives the owner in
 * return, or to BERGE_NONE if there is none. A repeated entry is passed over. Takes linear time.
 * Returns false if memory is short. */
bool join_lists(const side_lists side[2], uint32_t *answer, join_facts *facts);

#endif
