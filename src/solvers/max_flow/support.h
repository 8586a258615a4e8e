/* Small tools that the flow solvers share. */
#ifndef BERGE_SOLVERS_MAX_FLOW_SUPPORT_H
#define BERGE_SOLVERS_MAX_FLOW_SUPPORT_H

#include "core/node_queue.h"

static inline int64_t least(int64_t a, int64_t b)
{
  return a < b ? a : b;
}

static inline int64_t greatest(int64_t a, int64_t b)
{
  return a > b ? a : b;
}

enum {
  SAMPLES = 256
};

/* The i-th of a fixed sequence of well-spread numbers below `count`. */
static inline uint32_t sample_below(uint32_t count, uint32_t i)
{
  return (uint32_t)((uint64_t)(i * UINT32_C(2654435761)) * count >> 32);
}

/* The number between 0 and `bound`, of either sign, that is nearest to x. */
static inline int64_t nearest_to(int64_t x, int64_t bound)
{
  return greatest(least(x, greatest(bound, 0)), least(bound, 0));
}

#endif
