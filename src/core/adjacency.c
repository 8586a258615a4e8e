/* From a graph's edge list to its slots, by a stable counting sort of the edges' ends.
 *
 * In a large graph that would write all over memory. So the sort has two rounds. The first deals the
 * ends into buckets of consecutive nodes, whose slots are consecutive too. The second sorts each
 * bucket within the cache. Both rounds are stable, so the threads leave no trace in the order.
 *
 * Within a bucket, group 2i is the edges out of its i-th node, and group 2i + 1 those into it.
 * Between the rounds, a slot's entry in `edge` is a tag: its group, above the edge's place in its
 * stretch of the edge list. So the sort needs next to no memory beside the graph's own. */
#include "core/graph.h"
#include "core/parallel.h"
#include "core/prefetch.h"

#include <string.h>

enum {
  /* The aim, so that a bucket and its copy fit in the second-level cache, unless there would be more
   * than MANY_BUCKETS to write to at once. */
  BUCKET_SLOTS = 1 << 14,
  MANY_BUCKETS = 1 << 7,
  MOST_NODE_BITS = 15, /* of a node within its bucket: a group's number has 16 */
  STRETCH_BITS = 16,
  STRETCH = 1 << STRETCH_BITS, /* edges */
  PARTS = 4,                   /* the tasks of each round */
  CACHE_LINE = 64,
  STEP = 4 /* ends whose loads are all made before their stores: see core/prefetch.h */
};

/* `first` and `first_in` hold the size of each group of slots, then its end, and once it is filled
 * its beginning. */
void berge_graph_link_in_place(berge_graph *graph)
{
  uint32_t *const end[2] = {graph->first, graph->first_in};
  const berge_node *const near[2] = {graph->source, graph->target};
  for (int i = 0; i < 2; i++) {
    memset(end[i], 0, graph->n * sizeof *end[i]);
    for (berge_edge e = 0; e < graph->m; e++) end[i][near[i][e]]++;
  }
  uint32_t slots = 0;
  for (berge_node v = 0; v < graph->n; v++) {
    end[0][v] = slots += end[0][v];
    end[1][v] = slots += end[1][v];
  }
  graph->first[graph->n] = slots;
  for (int i = 0; i < 2; i++)
    for (berge_edge e = graph->m; e-- > 0;) {
      uint32_t slot = --end[i][near[i][e]];
      graph->neighbor[slot] = near[!i][e];
      graph->edge[slot] = e;
    }
}

typedef struct {
  berge_graph graph;
  unsigned node_bits; /* node v lies in bucket v >> node_bits */
  uint32_t buckets, stretches;
  uint16_t *group; /* by slot, in place of the tags if the graph is to have no `edge`; else NULL */
  /* By stretch and bucket: the number of the stretch's ends there, then the next slot for them.
   * After the first round, that is where they end. */
  uint32_t *next;
  /* Part i of the second round sorts the buckets from bucket_of_part[i] on, with this memory. */
  uint32_t bucket_of_part[PARTS + 1];
  uint32_t *copy[PARTS], *place[PARTS];
} sorting;

static uint32_t stretch_of_part(const sorting *s, uint32_t part)
{
  return s->stretches * part / PARTS;
}

static berge_edge stretch_end(const sorting *s, uint32_t stretch)
{
  return stretch + 1 < s->stretches ? (stretch + 1) * STRETCH : s->graph.m;
}

static uint32_t *next_of(const sorting *s, uint32_t stretch)
{
  return s->next + (size_t)stretch * s->buckets;
}

#define STEPPER static inline __attribute__((always_inline)) void

/* A bucket fills upwards, so the next cache line is wanted soon. That may lie beyond the array. */
PREFETCHER prefetch_beyond(const void *place)
{
  // NOLINTNEXTLINE(performance-no-int-to-ptr)
  __builtin_prefetch((const void *)((uintptr_t)place + CACHE_LINE), 1, 2);
}

STEPPER count_step(const berge_node *ends, uint32_t size, unsigned shift, uint32_t *count)
{
  uint32_t key[STEP];
  for (uint32_t i = 0; i < size; i++) key[i] = ends[i] >> shift;
  for (uint32_t i = 0; i < size; i++) count[key[i]]++;
}

/* Counts the values by their bits from `shift` up. */
static inline void count_keys(const uint32_t *values, uint32_t size, unsigned shift,
                              uint32_t *count)
{
  uint32_t i = 0;
  for (; size - i >= STEP; i += STEP) count_step(values + i, STEP, shift, count);
  for (; i < size; i++) count_step(values + i, 1, shift, count);
}

static void count_ends(void *context, uint32_t stretch)
{
  const sorting *s = context;
  const berge_edge begin = stretch * STRETCH, size = stretch_end(s, stretch) - begin;
  count_keys(s->graph.source + begin, size, s->node_bits, next_of(s, stretch));
  count_keys(s->graph.target + begin, size, s->node_bits, next_of(s, stretch));
}

/* Turns the counts of ends into the slots at which each stretch begins in each bucket. */
static void assign_slots(const sorting *s)
{
  for (uint32_t b = 0, slot = 0; b < s->buckets; b++)
    for (uint32_t stretch = 0; stretch < s->stretches; stretch++) {
      uint32_t *next = &next_of(s, stretch)[b];
      const uint32_t count = *next;
      *next = slot;
      slot += count;
    }
}

/* Deals the ends of `size` edges from e on. End 2i is the source of the i-th, and 2i + 1 its target. */
STEPPER deal_step(const sorting *s, uint32_t *next, berge_edge e, uint32_t size, bool tagged)
{
  const berge_graph *g = &s->graph;
  const uint32_t low = (1U << s->node_bits) - 1;
  uint32_t end[STEP], slot[STEP];
  for (uint32_t i = 0; i < 2 * size; i++) end[i] = (i % 2 ? g->target : g->source)[e + i / 2];
  for (uint32_t i = 0; i < 2 * size; i++) slot[i] = next[end[i] >> s->node_bits]++;
  for (uint32_t i = 0; i < 2 * size; i++) {
    const uint32_t group = 2 * (end[i] & low) + i % 2;
    g->neighbor[slot[i]] = end[i ^ 1];
    prefetch_beyond(&g->neighbor[slot[i]]);
    if (tagged) {
      g->edge[slot[i]] = group << STRETCH_BITS | (e + i / 2) % STRETCH;
      prefetch_beyond(&g->edge[slot[i]]);
    } else {
      s->group[slot[i]] = (uint16_t)group;
      prefetch_beyond(&s->group[slot[i]]);
    }
  }
}

STEPPER deal_stretch(sorting s, uint32_t stretch, bool tagged)
{
  uint32_t *next = next_of(&s, stretch);
  berge_edge e = stretch * STRETCH;
  const berge_edge end = stretch_end(&s, stretch);
  for (; end - e >= STEP / 2; e += STEP / 2) deal_step(&s, next, e, STEP / 2, tagged);
  for (; e < end; e++) deal_step(&s, next, e, 1, tagged);
}

static void deal_ends(void *context, uint32_t part)
{
  const sorting *s = context;
  for (uint32_t i = stretch_of_part(s, part); i < stretch_of_part(s, part + 1); i++)
    if (s->group)
      deal_stretch(*s, i, false);
    else
      deal_stretch(*s, i, true);
}

static uint32_t bucket_begin(const sorting *s, uint32_t bucket)
{
  return bucket == 0 ? 0 : next_of(s, s->stretches - 1)[bucket - 1];
}

/* Turns the sizes of a bucket's groups into their first slots, and enters those in the graph. */
static void place_groups(const sorting *s, uint32_t bucket, size_t nodes, uint32_t *place)
{
  const berge_graph g = s->graph;
  const berge_node first = bucket << s->node_bits;
  uint32_t slot = bucket_begin(s, bucket);
  for (size_t i = 0; i < nodes; i++) {
    const uint32_t out = place[2 * i], in = place[2 * i + 1];
    g.first[first + i] = place[2 * i] = slot;
    place[2 * i + 1] = slot + out;
    if (g.first_in) g.first_in[first + i] = slot + out;
    slot += out + in;
  }
}

/* Moves `size` slots to their places. Without `edge` the tags are groups alone. */
STEPPER sort_step(berge_graph g, uint32_t *place, const berge_node *neighbor, const uint32_t *tags,
                  uint32_t size, bool tagged, berge_edge stretch_begin)
{
  uint32_t tag[STEP], far[STEP], slot[STEP];
  for (uint32_t i = 0; i < size; i++) tag[i] = tags[i], far[i] = neighbor[i];
  for (uint32_t i = 0; i < size; i++) slot[i] = place[tag[i] >> STRETCH_BITS]++;
  for (uint32_t i = 0; i < size; i++) {
    g.neighbor[slot[i]] = far[i];
    if (tagged) g.edge[slot[i]] = stretch_begin + tag[i] % STRETCH;
  }
}

STEPPER sort_range(berge_graph g, uint32_t *place, const berge_node *neighbor, const uint32_t *tag,
                   uint32_t size, bool tagged, berge_edge stretch_begin)
{
  uint32_t i = 0;
  for (; size - i >= STEP; i += STEP)
    sort_step(g, place, neighbor + i, tag + i, STEP, tagged, stretch_begin);
  for (; i < size; i++) sort_step(g, place, neighbor + i, tag + i, 1, tagged, stretch_begin);
}

static void sort_bucket(const sorting *s, uint32_t bucket, uint32_t *copy, uint32_t *place)
{
  const berge_graph g = s->graph;
  const uint32_t begin = bucket_begin(s, bucket), size = bucket_begin(s, bucket + 1) - begin;
  const size_t nodes =
      bucket + 1 < s->buckets ? (size_t)1 << s->node_bits : g.n - (bucket << s->node_bits);
  const berge_node *neighbor = memcpy(copy, g.neighbor + begin, size * sizeof *copy);
  uint32_t *tag = copy + size;
  const uint16_t *group = s->group;
  if (group)
    for (size_t i = 0; i < size; i++) tag[i] = (uint32_t)group[begin + i] << STRETCH_BITS;
  else
    memcpy(tag, g.edge + begin, size * sizeof *tag);
  memset(place, 0, 2 * nodes * sizeof *place);
  count_keys(tag, size, STRETCH_BITS, place);
  place_groups(s, bucket, nodes, place);
  if (group) sort_range(g, place, neighbor, tag, size, false, 0);
  for (uint32_t stretch = 0, i = 0; !group && stretch < s->stretches; stretch++) {
    const uint32_t end = next_of(s, stretch)[bucket] - begin;
    sort_range(g, place, neighbor + i, tag + i, end - i, true, stretch * STRETCH);
    i = end;
  }
}

static void sort_buckets(void *context, uint32_t part)
{
  const sorting *s = context;
  for (uint32_t b = s->bucket_of_part[part]; b < s->bucket_of_part[part + 1]; b++)
    sort_bucket(s, b, s->copy[part], s->place[part]);
}

/* Gives each part of the second round about as many slots, and room for its largest bucket. */
static bool share_buckets(berge_run *run, sorting *s)
{
  for (uint32_t part = 0, b = 0; part < PARTS; part++) {
    size_t largest = 0;
    const uint64_t end = (uint64_t)2 * s->graph.m * (part + 1) / PARTS;
    for (; b < s->buckets && (bucket_begin(s, b) < end || part + 1 == PARTS); b++) {
      const uint32_t size = bucket_begin(s, b + 1) - bucket_begin(s, b);
      if (size > largest) largest = size;
    }
    s->bucket_of_part[part + 1] = b;
    s->copy[part] = SCRATCH_ARRAY(run, uint32_t, 2 * largest);
    s->place[part] = SCRATCH_ARRAY(run, uint32_t, (size_t)2 << s->node_bits);
  }
  return !berge_run_failed(run);
}

static bool sort_in_two_rounds(berge_run *run, const berge_graph *graph)
{
  sorting s = {.graph = *graph, .stretches = (graph->m - 1) / STRETCH + 1};
  const uint32_t wanted = 2 * graph->m / BUCKET_SLOTS, last = graph->n - 1;
  while (s.node_bits < MOST_NODE_BITS &&
         last >> s.node_bits >= (wanted < MANY_BUCKETS ? wanted : MANY_BUCKETS))
    s.node_bits++;
  s.buckets = (last >> s.node_bits) + 1;
  s.next = SCRATCH_ZEROED(run, uint32_t, (size_t)s.stretches * s.buckets);
  if (!graph->edge) s.group = SCRATCH_ARRAY(run, uint16_t, 2 * (size_t)graph->m);
  if (berge_run_failed(run)) return false;

  berge_parallel(run, true, s.stretches, count_ends, &s);
  assign_slots(&s);
  berge_parallel(run, true, PARTS, deal_ends, &s);
  if (!share_buckets(run, &s)) return false;
  berge_parallel(run, true, PARTS, sort_buckets, &s);
  graph->first[graph->n] = 2 * graph->m;
  for (uint32_t part = 0; part < PARTS; part++) RELEASE(run, s.copy[part], s.place[part]);
  RELEASE(run, s.next, s.group);
  return true;
}

bool berge_graph_link(berge_run *run, berge_graph *graph)
{
  if (graph->m >= LARGE_EDGE_LIST) return sort_in_two_rounds(run, graph);
  berge_graph_link_in_place(graph);
  return true;
}
