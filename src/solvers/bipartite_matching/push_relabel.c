/* Maximum bipartite matching by pushing and relabelling.
 *
 * A right node's label is 0 if it is exposed. Otherwise it is a lower bound on the number of
 * matched edges in an alternating path from it to an exposed right node. An exposed left node takes
 * its neighbour of least label, whose old mate is exposed instead. The neighbour can now go on only
 * through the others, so its label becomes their least plus one. Labels only rise, and a left node
 * whose neighbours all have the label NO_PATH stays exposed for good. */
#include "solvers/bipartite_matching/push_relabel.h"

#include "core/parallel.h"
#include "core/prefetch.h"
#include "solvers/bipartite_matching/flags.h"

#include <string.h>

#define NO_PATH BERGE_MAX_NODES

enum {
  LOOKAHEAD = 6, /* places in a queue between one stage of prefetching and the next */
  SLOTS_AHEAD = 32,
  MANY = UINT8_MAX - 1, /* chances are bytes, to stay in the cache; so many are never lowered */
  TAKEN = UINT8_MAX
};

typedef struct {
  uint32_t n;
  const uint32_t *first;
  const berge_node *neighbor;
  const uint8_t *side;
  uint8_t left;
  berge_node *mate;
  uint32_t *label;
  uint8_t *reached;
  berge_node *queue;
} solver;

/* Matches each left node in turn to the exposed neighbour that has the fewest chances left: edges
 * to this and later nodes. Lists those that have neighbours but find none exposed, and returns how
 * many they are; or BERGE_NONE, unless each edge has just one left end. */
static uint32_t match_by_chances(solver z, berge_node *active)
{
  uint8_t *chances = z.reached; /* 0 for a left node, which no left node may have as a neighbour */
  for (berge_node v = 0; v < z.n; v++) {
    uint32_t degree = z.first[v + 1] - z.first[v];
    chances[v] = (uint8_t)((degree < MANY ? degree : MANY) * (z.side[v] != z.left));
  }
  memset(z.mate, 0xFF, z.n * sizeof *z.mate);
  const uint32_t slots = z.first[z.n];
  uint32_t count = 0, left_ends = 0;
  for (berge_node block = 0; block < z.n; block += 64)
    for (uint64_t left = flags_equal_to(z.side + block, z.n - block, z.left); left != 0;
         left &= left - 1) {
      const berge_node u = block + (uint32_t)__builtin_ctzll(left);
      uint32_t begin = z.first[u], end = z.first[u + 1];
      uint64_t least = (uint64_t)TAKEN << 32; /* a key is the chances above a slot */
      for (uint32_t slot = begin; slot < end; slot++) {
        if (slots - slot > SLOTS_AHEAD)
          __builtin_prefetch(&chances[z.neighbor[slot + SLOTS_AHEAD]]);
        berge_node v = z.neighbor[slot];
        uint64_t had = chances[v], key = had << 32 | slot;
        least = key < least ? key : least;
        chances[v] = (uint8_t)(had - (had < MANY));
      }
      left_ends += end - begin;
      if (least >> 32 == 0) return BERGE_NONE;
      if (least >> 32 == TAKEN) {
        active[count] = u;
        count += end > begin;
        continue;
      }
      berge_node v = z.neighbor[(uint32_t)least];
      chances[v] = TAKEN;
      z.mate[u] = v;
      z.mate[v] = u;
    }
  return left_ends == slots / 2 ? count : BERGE_NONE;
}

/* Queues the neighbours of v that are not yet reached, without a branch on each. */
static inline uint32_t reach_neighbors(solver z, berge_node v, uint32_t tail)
{
  for (uint32_t slot = z.first[v], end = z.first[v + 1]; slot < end; slot++) {
    berge_node u = z.neighbor[slot];
    z.queue[tail] = u;
    tail += z.reached[u] ^ 1U;
    z.reached[u] = 1;
  }
  return tail;
}

/* Searches breadth-first along the alternating paths from the exposed nodes of one side. Marks the
 * nodes of the other side that it reaches, and labels their mates with their distance. */
static void search_alternating(solver z, uint8_t from)
{
  memset(z.reached, 0, z.n);
  uint32_t tail = 0;
  for (berge_node v = 0; v < z.n; v++)
    if ((z.side[v] == from) & (z.mate[v] == BERGE_NONE)) tail = reach_neighbors(z, v, tail);

  /* Once its mate is known, a node in the queue is replaced by that; exposed ones drop out. */
  for (uint32_t head = 0, distance = 1; head < tail; distance++) {
    uint32_t level_end = head;
    for (uint32_t i = head; i < tail; i++) {
      berge_node v = z.mate[z.queue[i]];
      z.queue[level_end] = v;
      level_end += v != BERGE_NONE;
    }
    for (tail = level_end; head < level_end; head++) {
      if (head + 2 * LOOKAHEAD < level_end)
        __builtin_prefetch(&z.first[z.queue[head + 2 * LOOKAHEAD]]);
      if (head + LOOKAHEAD < level_end)
        __builtin_prefetch(&z.neighbor[z.first[z.queue[head + LOOKAHEAD]]]);
      z.label[z.queue[head]] = distance;
      tail = reach_neighbors(z, z.queue[head], tail);
    }
  }
}

/* Gives each matched node this label, and each exposed one 0. */
static void reset_labels(solver z, uint32_t label)
{
  for (berge_node v = 0; v < z.n; v++) z.label[v] = z.mate[v] == BERGE_NONE ? 0 : label;
}

static void relabel_exactly(solver z)
{
  reset_labels(z, NO_PATH);
  search_alternating(z, z.left ^ 1U);
}

PREFETCHER prefetch_active(solver z, const berge_node *active, uint32_t remaining)
{
  if (remaining > 3 * LOOKAHEAD) __builtin_prefetch(&z.first[active[(size_t)3 * LOOKAHEAD]]);
  if (remaining > 2 * LOOKAHEAD)
    __builtin_prefetch(&z.neighbor[z.first[active[(size_t)2 * LOOKAHEAD]]]);
}

/* Lets each active node take a neighbour, and replaces the list with the nodes thus exposed.
 * Returns their number, and adds the slots read to *work. */
static uint32_t push_round(solver z, berge_node *active, uint32_t count, uint64_t *work)
{
  uint32_t exposed = 0;
  uint64_t slots = 0;
  for (uint32_t i = 0; i < count; i++) {
    prefetch_active(z, active + i, count - i);
    berge_node u = active[i];
    uint32_t begin = z.first[u], end = z.first[u + 1];
    /* The two least keys; a key is a label above a slot. */
    uint64_t least = (uint64_t)NO_PATH << 32, second = least;
    for (uint32_t slot = begin; slot < end; slot++) {
      uint64_t key = (uint64_t)z.label[z.neighbor[slot]] << 32 | slot;
      uint64_t loser = key > least ? key : least;
      least = key < least ? key : least;
      second = loser < second ? loser : second;
    }
    slots += end - begin;
    if (least >> 32 == NO_PATH) {
      z.mate[u] = BERGE_NONE;
      continue;
    }
    berge_node v = z.neighbor[(uint32_t)least];
    uint32_t label = (uint32_t)(second >> 32) + 1;
    active[exposed] = z.mate[v];
    exposed += least >> 32 != 0;
    z.label[v] = label < z.n ? label : NO_PATH;
    z.mate[v] = u;
    z.mate[u] = v;
  }
  for (uint32_t i = 0; i < exposed; i++) z.mate[active[i]] = BERGE_NONE;
  *work += slots;
  return exposed;
}

/* Pushes until no node is active. Exact labels cost a search of the whole graph, so they are
 * computed each time that the pushes have done about as much work. */
static bool push_all(solver z, berge_run *run, berge_node *active, uint32_t count)
{
  const uint64_t period = z.first[z.n] / 4 + 1;
  uint64_t relabelled = 0;
  berge_pace pace = {0};
  reset_labels(z, 1);
  while (count > 0) {
    if (pace.steps - relabelled >= period) {
      relabel_exactly(z);
      relabelled = pace.steps;
    }
    count = push_round(z, active, count, &pace.steps);
    if (!pace_report(run, &pace, pace.steps, 0)) return false;
  }
  return true;
}

/* König's cover: the right nodes on alternating paths from exposed left nodes, and the left nodes
 * on none. */
static void mark_cover(solver z, bool left_is_saturated, uint32_t *cover)
{
  if (left_is_saturated) {
    for (berge_node v = 0; v < z.n; v++)
      cover[v] = (z.side[v] == z.left) & (z.mate[v] != BERGE_NONE);
    return;
  }
  reset_labels(z, NO_PATH);
  search_alternating(z, z.left);
  for (berge_node v = 0; v < z.n; v++)
    cover[v] = ((z.side[v] == z.left) & (z.label[v] == NO_PATH)) | z.reached[v];
}

berge_status berge_push_relabel(berge_run *run, const berge_graph *graph, bipartite_matching m)
{
  uint32_t n = graph->n;
  solver z = {.n = n,
              .first = graph->first,
              .neighbor = graph->neighbor,
              .side = m.side,
              .left = m.left,
              .mate = m.mate,
              .label = m.cover, /* each entry is read for the last time as the cover is written */
              .reached = SCRATCH_ARRAY(run, uint8_t, n),
              .queue = SCRATCH_ARRAY(run, berge_node, (size_t)n + 1)};
  berge_node *active = SCRATCH_ARRAY(run, berge_node, n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;

  berge_extent extents[] = {{z.mate, n * sizeof *z.mate}, {z.label, n * sizeof *z.label}, {0}};
  berge_aside aside;
  berge_aside_begin(&aside, run, 2 * extents->bytes >= WORTH_POPULATING, berge_populate, extents);
  const uint32_t count = match_by_chances(z, active);
  berge_aside_end(&aside, false);
  if (count == BERGE_NONE) return BERGE_INVALID;
  if (count > 0 && !push_all(z, run, active, count)) return BERGE_CANCELLED;
  mark_cover(z, count == 0, m.cover);
  return BERGE_OK;
}
