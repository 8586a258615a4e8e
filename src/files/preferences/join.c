/* The entries of both sides are grouped by the person of the second side. Then each such person
 * writes its ranks into an array over the first side, where the entries that name it look them up. */
#include "files/preferences/join.h"

#include <stdlib.h>

typedef struct grouped_entry {
  uint32_t entry, other; /* the person of the first side */
} grouped_entry;

typedef struct groups {
  uint32_t *first; /* group k is at[first[k] .. first[k + 1] - 1] */
  grouped_entry *at;
} groups;

/* What a person of the first side was last told, and by whom: those count from 1. */
typedef struct notice {
  uint32_t ranked_by, rank, answered_by;
} notice;

enum {
  AHEAD = 16 /* entries, for prefetching */
};

/* A stable counting sort. While it places, first[k + 1] is the next free place of group k. */
static bool group(groups *g, uint32_t keys, const uint32_t *key, const uint32_t *other,
                  uint32_t entries)
{
  g->first = calloc((size_t)keys + 2, sizeof *g->first);
  g->at = calloc((size_t)entries + AHEAD, sizeof *g->at);
  if (!g->first || !g->at) return false;
  for (uint32_t i = 0; i < entries; i++) g->first[key[i] + 2]++;
  for (uint32_t k = 0; k < keys; k++) g->first[k + 2] += g->first[k + 1];
  for (uint32_t i = 0; i < entries; i++) {
    if (entries - i > AHEAD) __builtin_prefetch(&g->at[g->first[key[i + AHEAD] + 1]], 1);
    g->at[g->first[key[i] + 1]++] = (grouped_entry){i, other[i]};
  }
  return true;
}

static void note_repeat(join_facts *facts, uint32_t side, uint32_t entry)
{
  if (facts->repeats++ > 0) return;
  facts->repeat_side = side;
  facts->repeat_entry = entry;
}

static void answer_group(const groups g[2], uint32_t k, const uint32_t *rank, notice *told,
                         uint32_t *answer, join_facts *facts)
{
  for (uint32_t i = g[1].first[k]; i < g[1].first[k + 1]; i++) {
    __builtin_prefetch(&told[g[1].at[i + AHEAD].other], 1);
    notice *to = &told[g[1].at[i].other];
    if (to->ranked_by == k + 1)
      note_repeat(facts, 1, g[1].at[i].entry);
    else
      *to = (notice){k + 1, rank[g[1].at[i].entry], 0};
  }
  for (uint32_t i = g[0].first[k]; i < g[0].first[k + 1]; i++) {
    __builtin_prefetch(&answer[g[0].at[i + AHEAD].entry], 1);
    notice *to = &told[g[0].at[i].other];
    const bool repeated = to->answered_by == k + 1, mutual = !repeated && to->ranked_by == k + 1;
    if (repeated) note_repeat(facts, 0, g[0].at[i].entry);
    to->answered_by = k + 1;
    answer[g[0].at[i].entry] = mutual ? to->rank : BERGE_NONE;
    facts->pairs += mutual;
  }
}

bool join_lists(const side_lists side[2], uint32_t *answer, join_facts *facts)
{
  *facts = (join_facts){0};
  groups g[2] = {{0}};
  notice *told = calloc((size_t)side[0].people + 1, sizeof *told);
  const uint32_t keys = side[1].people;
  bool ok = told && group(&g[0], keys, side[0].choice, side[0].owner, side[0].entries) &&
            group(&g[1], keys, side[1].owner, side[1].choice, side[1].entries);
  for (uint32_t k = 0; ok && k < keys; k++) answer_group(g, k, side[1].rank, told, answer, facts);
  for (int s = 0; s < 2; s++) {
    free(g[s].first);
    free(g[s].at);
  }
  free(told);
  return ok;
}
