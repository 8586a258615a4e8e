/* Helpers that fetch memory ahead of a loop.
 *
 * A processor overlaps the cache misses of a loop by itself, but on many servers no load may pass a
 * store whose address is still unknown. There, a loop that stores where a loaded value says has one
 * miss at a time. So hot loops prefetch, or make the loads of several steps before their stores. */
#ifndef BERGE_CORE_PREFETCH_H
#define BERGE_CORE_PREFETCH_H

/* Declares one. GCC drops a call that only prefetches, unless it is inlined first. */
#define PREFETCHER __attribute__((always_inline)) static inline void

#endif
