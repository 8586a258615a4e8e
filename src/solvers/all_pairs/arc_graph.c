/* Lays the arcs out side by side with their weights, once for all sources. */
#include "check/all_pairs.h"
#include "core/numbers/edge_table.h"
#include "core/parallel.h"
#include "solvers/all_pairs/search.h"

#include <string.h>

enum {
  DENSE = 20,        /* from so many arcs a node, lists are sorted */
  MANY_SOURCES = 16, /* and from so many sources */
  SHORT_LIST = 24,
  DIGIT_BITS = 8,
  SAMPLES = 2048,
  LIGHT_SHARE = 4,  /* about one node in this many has an arc lighter than a bucket is wide */
  HEAVY_SHARE = 64, /* about one arc in this many reaches past the ring */
  ENTRIES_A_NODE = 32
};

typedef struct {
  int64_t weight;
  uint32_t slot;
} listed_arc;

static void insertion_sort(listed_arc *arcs, uint32_t count)
{
  for (uint32_t i = 1; i < count; i++) {
    const listed_arc x = arcs[i];
    uint32_t at = i;
    for (; at > 0 && arcs[at - 1].weight > x.weight; at--) arcs[at] = arcs[at - 1];
    arcs[at] = x;
  }
}

/* A stable radix sort from the top digit of the range down, which leaves short runs for one insertion
 * sort. Each call takes a digit off the range, so the calls nest at most eight deep. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void sort_roughly(listed_arc *arcs, listed_arc *spare, uint32_t count)
{
  int64_t least = INT64_MAX, most = INT64_MIN;
  for (uint32_t i = 0; i < count; i++) {
    least = arcs[i].weight < least ? arcs[i].weight : least;
    most = arcs[i].weight > most ? arcs[i].weight : most;
  }
  if (count <= SHORT_LIST || least == most) return;
  const int bits = 64 - __builtin_clzll((uint64_t)(most - least));
  const int shift = bits > DIGIT_BITS ? bits - DIGIT_BITS : 0;
  uint32_t next[(1 << DIGIT_BITS) + 1] = {0};
  for (uint32_t i = 0; i < count; i++) next[((arcs[i].weight - least) >> shift) + 1]++;
  for (uint32_t d = 1; d < 1 << DIGIT_BITS; d++) next[d] += next[d - 1];
  for (uint32_t i = 0; i < count; i++) spare[next[(arcs[i].weight - least) >> shift]++] = arcs[i];
  memcpy(arcs, spare, count * sizeof *arcs);
  for (uint32_t d = 0, begin = 0; d < 1 << DIGIT_BITS; begin = next[d++])
    if (next[d] - begin > SHORT_LIST) sort_roughly(arcs + begin, spare, next[d] - begin);
}

typedef struct {
  const berge_graph *graph;
  const int64_t *units;
  bool sorts;
  uint32_t *first, *head, *edge, *forth, *back;
  int64_t *weight;
  listed_arc *room; /* for each part, twice the longest list */
  uint32_t longest;
} listing;

enum {
  PARTS = 2
};

static void list_part(void *context, uint32_t part)
{
  const listing *l = context;
  const berge_graph *graph = l->graph;
  listed_arc *arcs = l->room + (size_t)2 * part * l->longest;
  const berge_node past = (berge_node)((uint64_t)graph->n * (part + 1) / PARTS);
  for (berge_node u = (berge_node)((uint64_t)graph->n * part / PARTS); u < past; u++) {
    const uint32_t count = l->first[u + 1] - l->first[u];
    for (uint32_t i = 0, slot = graph->first[u]; i < count; i++, slot++)
      arcs[i] = (listed_arc){l->units[graph->edge[slot]], slot};
    if (l->sorts) {
      sort_roughly(arcs, arcs + l->longest, count);
      insertion_sort(arcs, count);
    }
    for (uint32_t i = 0, a = l->first[u]; i < count; i++, a++) {
      const uint32_t slot = arcs[i].slot;
      l->weight[a] = arcs[i].weight;
      l->head[a] = graph->neighbor[slot];
      l->edge[a] = graph->edge[slot];
      if (l->sorts) (slot < graph->first_in[u] ? l->forth : l->back)[graph->edge[slot]] = a;
    }
  }
}

/* From a sample of the reduced weights. */
static void size_queue(const all_pairs *s, arc_graph *g)
{
  const uint32_t n = s->graph->n, m = s->graph->m;
  const uint64_t arcs = g->lists.count > n ? g->lists.count : n;
  /* Light arcs are rare in a dense graph, and there the sample must be large to meet them. */
  const uint64_t wanted = SAMPLES + 64 * arcs / n, samples = m < wanted ? m : wanted;
  uint64_t with_top_bit[64] = {0}, positive = 0;
  for (uint64_t i = 0; i < samples; i++) {
    const int64_t w = s->reduced[samples == m ? i : i * UINT64_C(2654435761) % m];
    if (w > 0) with_top_bit[63 - __builtin_clzll((uint64_t)w)]++;
    positive += w > 0;
  }
  unsigned light = 0, heavy = 0;
  for (uint64_t seen = with_top_bit[0];
       positive > 0 && seen <= positive * n / (LIGHT_SHARE * arcs);)
    seen += with_top_bit[++light];
  for (uint64_t seen = with_top_bit[0]; seen < positive - positive / HEAVY_SHARE;)
    seen += with_top_bit[++heavy];
  g->shift = light;
  g->buckets = 64;
  while (g->buckets < 16 * (uint64_t)n && g->buckets < 1 << 20 &&
         (heavy + 2 > light + (unsigned)__builtin_ctz(g->buckets)))
    g->buckets *= 2;
  const uint64_t entries =
      (uint64_t)ENTRIES_A_NODE * n < arcs ? (uint64_t)ENTRIES_A_NODE * n : arcs;
  g->entries = entries + n + 2 < INT32_MAX ? (uint32_t)entries + n + 2 : INT32_MAX;
}

berge_status berge_list_arcs(berge_run *run, all_pairs *s)
{
  const berge_graph *graph = s->graph;
  const uint32_t n = graph->n, count = graph->directed ? graph->m : 2 * graph->m;
  listing l = {.graph = graph,
               .units = s->weights.numbers.units,
               .sorts = count / DENSE >= n && s->facts.sources >= MANY_SOURCES,
               .first = LASTING_ZEROED(s, uint32_t, (size_t)n + 1),
               .head = LASTING_ARRAY(s, uint32_t, count),
               .edge = LASTING_ARRAY(s, uint32_t, count),
               .weight = LASTING_ARRAY(s, int64_t, count)};
  if (!l.first || !l.head || !l.edge || !l.weight) return BERGE_NO_MEMORY;
  for (berge_node u = 0; u < n; u++) {
    const uint32_t degree = graph_out_end(graph, u) - graph->first[u];
    l.first[u + 1] = l.first[u] + degree;
    l.longest = degree > l.longest ? degree : l.longest;
  }
  l.room = SCRATCH_ARRAY(run, listed_arc, (size_t)2 * PARTS * l.longest);
  l.forth = SCRATCH_ARRAY(run, uint32_t, l.sorts ? graph->m : 0);
  l.back = graph->directed ? l.forth : SCRATCH_ARRAY(run, uint32_t, l.sorts ? graph->m : 0);
  if (!l.room || !l.forth || !l.back) return BERGE_NO_MEMORY;
  berge_parallel(run, count >= LARGE_EDGE_LIST / 4, PARTS, list_part, &l);

  arc_graph *g = &s->arcs;
  g->lists = (berge_arc_lists){count, l.first, l.head, l.weight};
  g->edge = l.edge;
  g->sources = s->facts.sources;
  size_queue(s, g);
  if (l.sorts &&
      !berge_verify_arc_lists(edge_table_of(graph, &s->weights.numbers), g->lists, l.forth, l.back))
    return FAIL(run->error, BERGE_INTERNAL,
                "a fault in Berge: the checker rejected its lists of arcs");
  g->sorted = l.sorts;
  berge_arena_clear(&run->scratch);
  return BERGE_OK;
}
