/* The queue of delta-stepping. An offer is one way to reach a node, with the distance that it gives.
 * Its key in the radix heap is that distance without the low `shift` bits. */
#ifndef BERGE_SOLVERS_SHORTEST_PATHS_OFFERS_H
#define BERGE_SOLVERS_SHORTEST_PATHS_OFFERS_H

#include "core/radix_heap.h"

/* The weight of the way, its last edge and its number of edges. */
typedef struct {
  int64_t distance;
  berge_node node;
  berge_edge edge;
  uint32_t depth;
} offer;

enum {
  PAGE_OFFERS = 128,
  FIRST_PAGES = 4
};

typedef struct {
  unsigned shift;
  radix_heap heap;
} offer_queue;

static inline offer *offers_of(radix_page *page)
{
  return (offer *)page->room;
}

static inline void offers_start(offer_queue *queue, berge_arena *arena, unsigned shift)
{
  queue->shift = shift;
  berge_radix_start(&queue->heap, arena, PAGE_OFFERS * sizeof(offer), FIRST_PAGES);
}

static inline void offers_push(offer_queue *queue, offer x)
{
  radix_page *page =
      radix_page_for(&queue->heap, (uint64_t)x.distance >> queue->shift, PAGE_OFFERS);
  if (page) offers_of(page)[page->count++] = x;
}

static inline void offers_push_all(offer_queue *queue, radix_page *list)
{
  for (; list; list = radix_recycle(&queue->heap, list))
    for (uint32_t i = 0; i < list->count; i++) offers_push(queue, offers_of(list)[i]);
}

/* Removes all the offers of least key, as a list of pages; NULL if there are none. */
static inline radix_page *offers_take(offer_queue *queue)
{
  for (unsigned level = 0; queue->heap.levels_used != 0;) {
    radix_page *list = radix_take(&queue->heap, &level);
    if (level == 0) return list;
    offers_push_all(queue, list);
  }
  return NULL;
}

/* Sorts the offers anew, with a smaller shift. */
static inline void offers_refine(offer_queue *queue, unsigned shift)
{
  const uint64_t floor = queue->heap.floor << (queue->shift - shift);
  radix_page *all = NULL;
  for (unsigned level = 0; queue->heap.levels_used != 0;) {
    radix_page *first = radix_take(&queue->heap, &level), *last = first;
    while (last->next) last = last->next;
    last->next = all;
    all = first;
  }
  queue->heap.floor = floor;
  queue->shift = shift;
  offers_push_all(queue, all);
}

#endif
