/* Dijkstra's algorithm for many searches of one graph that fits the cache.
 *
 * The key of a node is its distance less its potential, so keys never fall along an arc. The queue is
 * a ring of buckets, and the nodes of one bucket are scanned in any order. A node that is improved
 * after that is scanned again. An entry that is a whole ring or more ahead is met too early, and put
 * back. Both are rare with the usual weights; where they waste too much, the search gives up.
 *
 * Scanning a node makes an offer to the head of each of its arcs: the distance by way of that arc. An
 * offer that is shorter than the head's distance improves it.
 *
 * Invariant: each reached node was scanned at its present distance, or has an entry with it. */
#include "core/bits.h"
#include "solvers/all_pairs/search.h"

#include <string.h>

enum {
  WASTE = 4 /* a search may take so many times the steps that it needs at least */
};

typedef struct {
  lane memory;
  uint32_t mask, used, spare, waiting;
} bucket_ring;

static inline void link_entry(bucket_ring *q, uint32_t i, uint64_t key)
{
  const uint32_t b = (uint32_t)key & q->mask;
  const uint64_t word = q->memory.in_use[b / 64];
  q->memory.entry[i].next = q->memory.bucket[b] | (uint32_t)((word >> b % 64 & 1) - 1);
  q->memory.bucket[b] = i;
  q->memory.in_use[b / 64] = word | UINT64_C(1) << b % 64;
}

/* The spare entries are a list, which ends in the first entry that was never used. */
static inline void push(bucket_ring *q, berge_node v, int64_t distance, uint64_t key)
{
  queue_entry *entry = &q->memory.entry[q->spare];
  const uint32_t i = q->spare, is_new = i == q->used;
  q->used += is_new;
  q->spare = is_new ? q->used : entry->next;
  q->waiting++;
  entry->distance = distance;
  entry->node = v;
  link_entry(q, i, key);
}

/* Moves *now on to the next bucket in use, of which there is one, and takes its entries out. */
static inline uint32_t take_bucket(bucket_ring *q, uint64_t *now, uint64_t *steps)
{
  uint64_t word = q->memory.in_use[(*now & q->mask) / 64] >> *now % 64;
  for (; word == 0; ++*steps) {
    *now = (*now | 63) + 1;
    word = q->memory.in_use[(*now & q->mask) / 64];
  }
  *now += (unsigned)__builtin_ctzll(word);
  const uint32_t b = (uint32_t)*now & q->mask;
  q->memory.in_use[b / 64] &= ~(UINT64_C(1) << b % 64);
  return q->memory.bucket[b];
}

static int64_t greatest(const int64_t *distance, uint32_t n)
{
  int64_t top = 0;
  for (berge_node v = 0; v < n; v++) top = distance[v] > top ? distance[v] : top;
  return top;
}

/* The two flags are constants at each call. */
__attribute__((always_inline)) static inline bool search(berge_run *run, const arc_graph *graph,
                                                         uint32_t n, const lane *memory,
                                                         const tree_slot *slot, bool sorted,
                                                         bool has_potential)
{
  const arc_graph g = *graph;
  int64_t *restrict distance = slot->distance;
  berge_edge *restrict parent = slot->parent;
  uint32_t *restrict depth = memory->depth;
  const int64_t base = has_potential ? g.potential[slot->source] : 0;
#define KEY(v, d) ((uint64_t)(has_potential ? (d) + base - g.potential[v] : (d)) >> g.shift)

  bucket_ring q = {.memory = *memory, .mask = g.buckets - 1};
  const uint64_t budget = WASTE * ((uint64_t)n + g.lists.count) + g.buckets;
  uint64_t now = 0, steps = 0, next_report = STEPS_PER_REPORT, next_top = 0;
  int64_t top = BERGE_INFINITY; /* no distance is greater, so no offer from here on can help */
  push(&q, slot->source, 0, 0);
  uint32_t early = BERGE_NONE; /* a list of the entries of this bucket that are not yet due */
  while (q.waiting > 0) {
    for (uint32_t i = take_bucket(&q, &now, &steps), next; i != BERGE_NONE; i = next) {
      const queue_entry x = q.memory.entry[i];
      const bool is_current = x.distance == distance[x.node];
      next = x.next;
      if (is_current && KEY(x.node, x.distance) != now) {
        q.memory.entry[i].next = early;
        early = i;
        steps++;
        continue;
      }
      q.memory.entry[i].next = q.spare;
      q.spare = i;
      q.waiting--;
      if (!is_current) continue;
      const uint32_t begin = g.lists.first[x.node], end = g.lists.first[x.node + 1];
      if (q.waiting + (end - begin) >= g.entries) return false;
      const uint32_t below = depth[x.node] + 1;
      uint32_t a = begin;
      for (; a < end; a++) {
        const int64_t offer = x.distance + g.lists.weight[a];
        const berge_node v = g.lists.head[a];
        if (sorted && offer >= top) break;
        if (offer >= distance[v]) continue;
        distance[v] = offer;
        parent[v] = g.edge[a];
        depth[v] = below;
        push(&q, v, offer, KEY(v, offer));
      }
      steps += 1 + a - begin;
      if (sorted && steps >= next_top) {
        top = greatest(distance, n);
        next_top = steps + 3 * (uint64_t)n;
      }
    }
    if (early != BERGE_NONE && !bits_has(q.memory.in_use, (uint32_t)now & q.mask)) {
      q.memory.bucket[now & q.mask] = early;
      bits_add(q.memory.in_use, (uint32_t)now++ & q.mask);
      early = BERGE_NONE;
    }
    if (steps < next_report && steps <= budget) continue;
    next_report = steps + STEPS_PER_REPORT;
    if (steps > budget || !berge_run_report(run, slot->place, g.sources)) return false;
  }
  return true;
#undef KEY
}

bool berge_search_by_buckets(berge_run *run, const arc_graph *g, uint32_t n, const lane *memory,
                             const tree_slot *slot)
{
  for (berge_node v = 0; v < n; v++) slot->distance[v] = BERGE_INFINITY;
  memset(slot->parent, 0xFF, n * sizeof *slot->parent);
  memset(memory->in_use, 0, g->buckets / 8);
  slot->distance[slot->source] = 0;
  memory->depth[slot->source] = 0;
  if (g->potential)
    return g->sorted ? search(run, g, n, memory, slot, true, true)
                     : search(run, g, n, memory, slot, false, true);
  return g->sorted ? search(run, g, n, memory, slot, true, false)
                   : search(run, g, n, memory, slot, false, false);
}
