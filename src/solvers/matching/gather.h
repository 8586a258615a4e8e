/* The neighbours of many nodes, copied end to end. The cache misses of a whole batch overlap, and one
 * loop over the copy has none of the mispredicted exits of many short loops. */
#ifndef BERGE_SOLVERS_MATCHING_GATHER_H
#define BERGE_SOLVERS_MATCHING_GATHER_H

#include "solvers/matching/adjacency.h"

#include <string.h>

enum {
  BATCH = 128,     /* nodes */
  QUAD = 4,        /* neighbours that one instruction copies */
  SHORT_SPAN = 16, /* neighbours that are copied without a branch */
  COPY = BATCH * SHORT_SPAN,
  BLOCK = 64 /* entries of a copy whose verdicts are the bits of one word */
};

/* The slots of a node. */
typedef struct {
  uint32_t begin, size;
} span;

static inline uint32_t at_most(size_t count, uint32_t limit)
{
  return count < limit ? (uint32_t)count : limit;
}

/* Finds the spans of the nodes, and sends for their neighbours. */
static inline void find_spans(adjacency graph, const berge_node *nodes, uint32_t count, span *spans)
{
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t begin = graph.first[nodes[i]], end = graph.first[nodes[i] + 1];
    __builtin_prefetch(&graph.neighbor[begin]);
    __builtin_prefetch(&graph.neighbor[end - (end > begin)]);
    spans[i] = (span){begin, end - begin};
  }
}

/* Copies the neighbours in a span to `to`, and may write up to QUAD entries beyond them. */
static inline void copy_span(adjacency graph, uint32_t slots, span s, berge_node *to)
{
  const berge_node *from = graph.neighbor + s.begin;
  if (s.size > SHORT_SPAN || slots - s.begin < QUAD) {
    memcpy(to, from, s.size * sizeof *to);
    return;
  }
  const uint32_t last = s.size > QUAD ? s.size - QUAD : 0;
  berge_node quad[SHORT_SPAN / QUAD][QUAD];
  for (uint32_t i = 0; i < SHORT_SPAN / QUAD; i++)
    memcpy(quad[i], from + at_most((size_t)i * QUAD, last), sizeof *quad);
  for (uint32_t i = 0; i < SHORT_SPAN / QUAD; i++)
    memcpy(to + at_most((size_t)i * QUAD, last), quad[i], sizeof *quad);
}

/* Calls visit(context, block, size) on all neighbours of up to BATCH nodes, at most BLOCK at a time.
 * It must not change the nodes. */
static inline __attribute__((always_inline)) void
visit_neighbors(adjacency graph, const berge_node *nodes, uint32_t count,
                void (*visit)(void *context, const berge_node *block, uint32_t size), void *context)
{
  span spans[BATCH];
  berge_node copy[COPY + QUAD];
  const uint32_t slots = graph.first[graph.n];
  uint32_t copied = 0;
  find_spans(graph, nodes, count, spans);
  for (uint32_t i = 0; i < count; i++) {
    const span s = spans[i];
    if (s.size <= SHORT_SPAN) {
      copy_span(graph, slots, s, copy + copied);
      copied += s.size;
    } else {
      for (uint32_t k = 0; k < s.size; k += at_most(s.size - k, BLOCK))
        visit(context, graph.neighbor + s.begin + k, at_most(s.size - k, BLOCK));
    }
  }
  for (uint32_t k = 0; k < copied; k += BLOCK) visit(context, copy + k, at_most(copied - k, BLOCK));
}

/* Appends the entries of a block whose bits are set in `chosen`, and returns the list's new size. */
static inline uint32_t append_chosen(berge_node *list, uint32_t size, const berge_node *block,
                                     uint64_t chosen)
{
  for (; chosen != 0; chosen &= chosen - 1) list[size++] = block[__builtin_ctzll(chosen)];
  return size;
}

#endif
