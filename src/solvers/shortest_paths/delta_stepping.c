/* Dijkstra's algorithm with wide buckets (delta-stepping).
 *
 * Dijkstra's order leaves the processor waiting for one node after another. Here all nodes whose
 * distances agree but for the low `shift` bits are scanned as a batch, in stages, so that their
 * memory is fetched together. The price is that a node is scanned again if a light edge improves it
 * within its bucket. When that wastes too much the buckets are narrowed, and at width 1 this is
 * Dijkstra's algorithm.
 *
 * The queue holds offers. An offer is one way to reach a node, with the distance that it gives. A
 * shorter offer to the same node makes it stale, but does not remove it from the queue.
 *
 * Invariant: each reached node was scanned at its present distance, or has an offer of that
 * distance in the queue. */
#include "solvers/shortest_paths/offers.h"
#include "solvers/shortest_paths/search.h"

enum {
  SAMPLES = 1024,
  ARC_BATCH = 256,
  FEW_OFFERS = 4,  /* staging so few costs more than it saves */
  LIGHT_SHARE = 4, /* about one node in this many has an edge lighter than a bucket is wide */
  NARROWING = 2    /* bits at a time */
};

/* An edge that is about to be relaxed. */
typedef struct {
  berge_node head;
  berge_edge edge;
  const offer *tail;
} arc;

/* The arcs that leave v are those from begin[v] up to end[v]. Without `edge`, an arc is its edge. */
typedef struct {
  const uint32_t *begin, *end;
  const berge_node *head;
  const berge_edge *edge;
} arc_lists;

static arc_lists lists_of(const path_search *s)
{
  const berge_graph *g = s->graph;
  if (s->first_edge) return (arc_lists){s->first_edge, s->first_edge + 1, g->target, NULL};
  return (arc_lists){g->first, g->directed ? g->first_in : g->first + 1, g->neighbor, g->edge};
}

static inline arc arc_at(arc_lists lists, uint32_t i, const offer *tail)
{
  return (arc){lists.head[i], lists.edge ? lists.edge[i] : i, tail};
}

typedef struct {
  path_search s;
  arc_lists lists;
  offer_queue queue;
  berge_pace pace;        /* counts the nodes and edges scanned */
  uint64_t repeated_work; /* those of them that were scanned before */
  uint64_t forgiven;      /* the repeated work before the last narrowing */
  arc arcs[ARC_BATCH];
  int64_t through[ARC_BATCH]; /* the distance that each arc offers */
} bucket_search;

/* From a sample of the weights. Zeros cause no repeated scans, and do not count. */
static unsigned first_shift(const berge_graph *graph, const int64_t *weight)
{
  uint32_t with_top_bit[64] = {0};
  uint64_t samples = graph->m < SAMPLES ? graph->m : SAMPLES, positive = 0;
  for (uint64_t i = 0; i < samples; i++) {
    int64_t w = weight[samples < SAMPLES ? i : i * UINT64_C(2654435761) % graph->m];
    if (w == 0) continue;
    with_top_bit[63 - __builtin_clzll((uint64_t)w)]++;
    positive++;
  }
  if (positive == 0) return 0;
  uint64_t arcs = graph->directed ? graph->m : 2 * (uint64_t)graph->m;
  uint64_t light = positive * graph->n / (LIGHT_SHARE * (arcs > graph->n ? arcs : graph->n));
  unsigned shift = 0;
  for (uint64_t seen = with_top_bit[0]; seen <= light;) seen += with_top_bit[++shift];
  return shift;
}

static inline void relax(bucket_search *b, arc a, int64_t through)
{
  if (through >= b->s.distance[a.head]) return;
  b->s.distance[a.head] = through;
  offers_push(&b->queue, (offer){through, a.head, a.edge, a.tail->depth + 1});
}

static void relax_arcs(bucket_search *b, uint32_t count)
{
  const int64_t *distance = b->s.distance;
  const int64_t *weight = b->s.weight;
  arc *arcs = b->arcs;

  /* About half of the heads are no farther than their tails, and then the weight is not needed. */
  uint32_t open = 0;
  for (uint32_t i = 0; i < count; i++) {
    arc a = arcs[i];
    arcs[open] = a;
    open += distance[a.head] > a.tail->distance;
  }
  for (uint32_t i = 0; i < open; i++) __builtin_prefetch(&weight[arcs[i].edge], 0, 2);
  int64_t *through = b->through;
  uint32_t better = 0;
  for (uint32_t i = 0; i < open; i++) {
    arc a = arcs[i];
    int64_t d = a.tail->distance + weight[a.edge];
    arcs[better] = a;
    through[better] = d;
    better += d < distance[a.head];
  }
  for (uint32_t i = 0; i < better; i++) relax(b, arcs[i], through[i]);
}

/* Drops the offers that better ones have replaced, and returns how many are left. */
static uint32_t keep_current(const path_search *s, radix_page *page)
{
  for (uint32_t i = 0; i < page->count; i++)
    __builtin_prefetch(&s->distance[offers_of(page)[i].node], 0, 2);
  uint32_t count = 0;
  for (uint32_t i = 0; i < page->count; i++) {
    offer x = offers_of(page)[i];
    offers_of(page)[count] = x;
    count += x.distance == s->distance[x.node];
  }
  return count;
}

/* Puts the offer's node in the tree, and books the scan of its edges. */
static inline void take_offer(bucket_search *b, const offer *x, uint32_t degree)
{
  uint64_t work = 1 + (uint64_t)degree;
  b->pace.steps += work;
  b->repeated_work += work * (b->s.parent[x->node] != BERGE_NONE);
  b->s.parent[x->node] = x->edge;
  b->s.depth[x->node] = x->depth;
}

static void scan_one_by_one(bucket_search *b, radix_page *page)
{
  const arc_lists lists = b->lists;
  for (const offer *x = offers_of(page); x < offers_of(page) + page->count; x++) {
    if (x->distance != b->s.distance[x->node]) continue;
    uint32_t begin = lists.begin[x->node], end = lists.end[x->node];
    take_offer(b, x, end - begin);
    for (uint32_t slot = begin; slot < end; slot++) {
      arc a = arc_at(lists, slot, x);
      relax(b, a, x->distance + b->s.weight[a.edge]);
    }
  }
}

static void scan_in_stages(bucket_search *b, radix_page *page)
{
  const path_search s = b->s;
  const arc_lists lists = b->lists;
  const offer *offers = offers_of(page);
  uint32_t count = keep_current(&s, page), begin[PAGE_OFFERS], end[PAGE_OFFERS];

  for (uint32_t i = 0; i < count; i++) {
    berge_node v = offers[i].node;
    __builtin_prefetch(&lists.begin[v], 0, 2);
    __builtin_prefetch(&lists.end[v], 0, 2);
    __builtin_prefetch(&s.parent[v], 0, 2);
    __builtin_prefetch(&s.depth[v], 0, 2);
  }
  for (uint32_t i = 0; i < count; i++) {
    berge_node v = offers[i].node;
    begin[i] = lists.begin[v];
    end[i] = lists.end[v];
    __builtin_prefetch(&lists.head[begin[i]], 0, 2);
    __builtin_prefetch(lists.edge ? (const void *)&lists.edge[begin[i]] : &s.weight[begin[i]], 0,
                       2);
    take_offer(b, &offers[i], end[i] - begin[i]);
  }

  uint32_t arcs = 0;
  for (uint32_t i = 0; i < count; i++)
    for (uint32_t slot = begin[i]; slot < end[i]; slot++) {
      __builtin_prefetch(&s.distance[lists.head[slot]], 0, 2);
      b->arcs[arcs++] = arc_at(lists, slot, &offers[i]);
      if (arcs < ARC_BATCH) continue;
      relax_arcs(b, arcs);
      arcs = 0;
    }
  relax_arcs(b, arcs);
}

/* Each width may waste half of the useful work, and there are O(log W) widths. */
static void narrow_if_wasteful(bucket_search *b)
{
  unsigned shift = b->queue.shift;
  uint64_t useful = b->pace.steps - b->repeated_work;
  if (shift == 0 || b->repeated_work - b->forgiven <= useful / 2 + SAMPLES) return;
  offers_refine(&b->queue, shift > NARROWING ? shift - NARROWING : 0);
  b->forgiven = b->repeated_work;
}

static bool keep_going(bucket_search *b)
{
  const berge_graph *graph = b->s.graph;
  return pace_report(b->s.run, &b->pace, b->pace.steps - b->repeated_work,
                     graph->n + (uint64_t)graph->m * (graph->directed ? 1 : 2));
}

berge_status berge_delta_stepping(path_search *s)
{
  bucket_search *b = SCRATCH_ARRAY(s->run, bucket_search, 1);
  if (!b) return BERGE_NO_MEMORY;
  b->s = *s;
  b->lists = lists_of(s);
  b->repeated_work = b->forgiven = 0;
  b->pace = (berge_pace){0};
  search_reset(s);
  offers_start(&b->queue, &s->run->scratch, first_shift(s->graph, s->weight));
  offers_push(&b->queue, (offer){.node = s->source, .edge = BERGE_NONE});

  for (radix_page *batch; !s->run->scratch.failed && (batch = offers_take(&b->queue));) {
    for (; batch; batch = radix_recycle(&b->queue.heap, batch)) {
      if (batch->count <= FEW_OFFERS)
        scan_one_by_one(b, batch);
      else
        scan_in_stages(b, batch);
      if (!keep_going(b)) return BERGE_CANCELLED;
    }
    narrow_if_wasteful(b);
  }
  return s->run->scratch.failed ? BERGE_NO_MEMORY : BERGE_OK;
}
