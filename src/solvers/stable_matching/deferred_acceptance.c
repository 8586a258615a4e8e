/* Deferred acceptance (Gale and Shapley, 1962), one proposal at a time.
 *
 * Each proposer has a list of its acceptable edges, best first, and each receiver a heap of the edges
 * that it holds, worst on top. A queue has an entry for each free place of a proposer. Proposals are
 * taken from it in batches, so that their cache misses overlap. The matching does not depend on
 * their order. */
#include "core/bits.h"
#include "solvers/stable_matching/market.h"

enum {
  BATCH = 64
};

/* An offer is a proposal as its receiver sees it: the edge, the rank that the receiver gives it, and
 * whom to tell if it is rejected. */
typedef struct {
  int64_t rank;
  berge_edge edge;
  berge_node proposer;
} offer;

/* What is left of a proposer's list is list[next .. end - 1]. A receiver's heap is
 * held[begin .. next - 1], and may grow up to `end`. */
typedef struct {
  uint32_t begin, next, end;
} range;

typedef struct {
  berge_run *run;
  const berge_market *g;
  range *of_node;
  berge_edge *list;
  offer *held; /* a seat that is empty has the edge BERGE_NONE */
  uint32_t seats;
  berge_node *queue; /* a ring of `places` entries */
  uint32_t places, head, waiting;
  berge_edge *proposal, *rejection;
  uint32_t steps;
  berge_pace pace;
} courtship;

static inline bool is_worse(offer a, offer b)
{
  return a.rank > b.rank || (a.rank == b.rank && a.edge > b.edge);
}

static inline void heap_add(offer *heap, uint32_t size, offer o)
{
  uint32_t i = size;
  for (; i > 0 && is_worse(o, heap[(i - 1) / 2]); i = (i - 1) / 2) heap[i] = heap[(i - 1) / 2];
  heap[i] = o;
}

static inline void heap_replace_top(offer *heap, uint32_t size, offer o)
{
  uint32_t i = 0;
  for (uint32_t child = 1; child < size; i = child, child = 2 * i + 1) {
    child += child + 1 < size && is_worse(heap[child + 1], heap[child]);
    if (!is_worse(heap[child], o)) break;
    heap[i] = heap[child];
  }
  heap[i] = o;
}

/* Heapsort, unless the list is in order already, as those from a sheet are. */
static void sort_list(const int64_t *rank, berge_edge *list, uint32_t count, offer *heap)
{
  uint32_t sorted = 1;
  while (sorted < count && rank[list[sorted - 1]] <= rank[list[sorted]]) sorted++;
  if (sorted >= count) return;
  for (uint32_t i = 0; i < count; i++) heap_add(heap, i, (offer){rank[list[i]], list[i], 0});
  for (uint32_t i = count; i-- > 0;) {
    list[i] = heap[0].edge;
    heap_replace_top(heap, i, heap[i]);
  }
}

static inline uint32_t at_most(uint32_t a, uint32_t b)
{
  return a < b ? a : b;
}

/* Gives each node its range, and fills the queue. `next` first counts a proposer's acceptable edges,
 * and `end` a receiver's. Sets *longest to the length of the longest list. */
static berge_status lay_out(courtship *c, uint32_t *longest)
{
  const berge_market *g = c->g;
  range *of_node = c->of_node = SCRATCH_ZEROED(c->run, range, g->n);
  if (!of_node) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < g->m; e++) {
    if (!edge_is_acceptable(g, e)) continue;
    of_node[g->proposer[e]].next++;
    of_node[g->receiver[e]].end++;
  }
  uint32_t listed = 0, seats = 0;
  for (berge_node v = 0; v < g->n; v++) c->places += at_most(of_node[v].next, g->capacity[v]);
  c->queue = SCRATCH_ARRAY(c->run, berge_node, c->places);
  if (!c->queue) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < g->n; v++) {
    const uint32_t length = of_node[v].next, room = at_most(of_node[v].end, g->capacity[v]);
    for (uint32_t k = at_most(length, g->capacity[v]); k > 0; k--) c->queue[c->waiting++] = v;
    of_node[v] =
        length > 0 ? (range){listed, listed, listed + length} : (range){seats, seats, seats + room};
    listed += length;
    seats += room;
    if (length > *longest) *longest = length;
  }
  c->list = SCRATCH_ARRAY(c->run, berge_edge, listed);
  c->held = SCRATCH_ARRAY(c->run, offer, seats);
  c->proposal = SCRATCH_ARRAY(c->run, berge_edge, listed);
  c->rejection = SCRATCH_ARRAY(c->run, berge_edge, listed);
  if (!c->list || !c->held || !c->proposal || !c->rejection) return BERGE_NO_MEMORY;
  for (; c->seats < seats; c->seats++) c->held[c->seats].edge = BERGE_NONE;
  return BERGE_OK;
}

static berge_status make_lists(courtship *c, uint32_t longest)
{
  const berge_market *g = c->g;
  offer *heap = SCRATCH_ARRAY(c->run, offer, longest);
  if (!heap) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < g->m; e++) {
    if (!edge_is_acceptable(g, e)) continue;
    range *r = &c->of_node[g->proposer[e]];
    c->list[r->next++] = e;
    if (r->next < r->end) continue;
    r->next = r->begin;
    sort_list(g->proposer_rank, c->list + r->begin, r->end - r->begin, heap);
    if (!pace_steps(c->run, &c->pace, r->end - r->begin)) return BERGE_CANCELLED;
  }
  return BERGE_OK;
}

/* The receiver holds the offer if it has room or a worse one. Returns the one that it rejects. */
static inline offer receive(courtship *c, range *r, offer o)
{
  offer *heap = c->held + r->begin;
  const uint32_t size = r->next - r->begin;
  if (r->next < r->end) {
    heap_add(heap, size, o);
    r->next++;
    return (offer){0, BERGE_NONE, BERGE_NONE};
  }
  if (size == 0 || is_worse(o, heap[0])) return o;
  const offer worst = heap[0];
  heap_replace_top(heap, size, o);
  return worst;
}

static inline uint32_t ring_place(const courtship *c, uint32_t offset)
{
  return c->head + offset < c->places ? c->head + offset : c->head + offset - c->places;
}

/* Takes up to BATCH free places from the queue, and gives the next edge of each that has one. */
static uint32_t next_offers(courtship *c, offer *offers, range **to)
{
  const berge_market *g = c->g;
  const uint32_t taken = at_most(c->waiting, BATCH);
  uint32_t count = 0;
  for (uint32_t i = 0; i < taken; i++) __builtin_prefetch(&c->of_node[c->queue[ring_place(c, i)]]);
  for (uint32_t i = 0; i < taken; i++) {
    const berge_node p = c->queue[ring_place(c, i)];
    range *r = &c->of_node[p];
    if (r->next == r->end) continue;
    __builtin_prefetch(&c->list[r->next]);
    offers[count++] = (offer){0, r->next++, p};
  }
  c->head = ring_place(c, taken);
  c->waiting -= taken;
  for (uint32_t i = 0; i < count; i++) offers[i].edge = c->list[offers[i].edge];
  for (uint32_t i = 0; i < count; i++) {
    offers[i].rank = g->receiver_rank[offers[i].edge];
    to[i] = &c->of_node[g->receiver[offers[i].edge]];
  }
  for (uint32_t i = 0; i < count; i++) __builtin_prefetch(&c->held[to[i]->begin]);
  return count;
}

static berge_status court(courtship *c)
{
  while (c->waiting > 0) {
    offer offers[BATCH];
    range *to[BATCH];
    const uint32_t count = next_offers(c, offers, to);
    for (uint32_t i = 0; i < count; i++) {
      const offer rejected = receive(c, to[i], offers[i]);
      c->proposal[c->steps] = offers[i].edge;
      c->rejection[c->steps++] = rejected.edge;
      if (rejected.edge != BERGE_NONE) c->queue[ring_place(c, c->waiting++)] = rejected.proposer;
    }
    if (!pace_steps(c->run, &c->pace, (uint64_t)4 * BATCH)) return BERGE_CANCELLED;
  }
  return BERGE_OK;
}

static berge_status write_result(const courtship *c)
{
  berge_run *run = c->run;
  uint64_t *kept = bits_new(run, c->g->m);
  berge_edge *proposal = RESULT_ARRAY(run, berge_edge, c->steps);
  berge_edge *rejection = RESULT_ARRAY(run, berge_edge, c->steps);
  if (!kept || !proposal || !rejection) return BERGE_NO_MEMORY;
  uint32_t size = 0;
  for (uint32_t t = 0; t < c->steps; t++) {
    proposal[t] = c->proposal[t];
    rejection[t] = c->rejection[t];
    size += rejection[t] == BERGE_NONE;
  }
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, size);
  if (!edges) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < c->seats; i++)
    if (c->held[i].edge != BERGE_NONE) bits_add(kept, c->held[i].edge);
  bits_list(kept, c->g->m, edges);
  *(berge_stable_matching_result *)run->result =
      (berge_stable_matching_result){size, edges, c->steps, proposal, rejection};
  return BERGE_OK;
}

berge_status berge_defer_acceptance(berge_run *run, const berge_market *g)
{
  courtship c = {.run = run, .g = g};
  uint32_t longest = 0;
  berge_status status = lay_out(&c, &longest);
  if (status == BERGE_OK) status = make_lists(&c, longest);
  if (status == BERGE_OK) status = court(&c);
  return status == BERGE_OK ? write_result(&c) : status;
}
