/* The growth of a dominant blossom: one that most nodes are about to join. In a small world the last
 * tree forms such a blossom if the nodes left to it are odd in number. Scanning its nodes one by one
 * would miss the cache at every edge, so the nodes outside it look for it instead, in order. */
#ifndef BERGE_SOLVERS_MATCHING_ABSORPTION_H
#define BERGE_SOLVERS_MATCHING_ABSORPTION_H

#include "core/bits.h"
#include "solvers/matching/edmonds.h"

static inline bool in_blossom(forest *f, berge_node v, uint32_t tree, berge_node base)
{
  return f->node[v].tree == tree && f->node[v].even && base_of(f->node, v) == base;
}

/* The base of a blossom that a good part of the pairs could join at once, or BERGE_NONE. It judges by
 * a sample, and adds to *slots those that it reads. */
berge_node berge_find_dominant_blossom(forest *f, uint64_t *slots);

/* Makes f->inside the set of nodes of the blossom at `base`. */
void berge_mark_blossom(forest *f, berge_node base);

/* Lets each pair of mates join the marked blossom if both have a neighbour in it, for as long as that
 * pays. They are marked, and not queued. Returns false if cancelled. */
bool berge_absorb_pairs(forest *f, berge_node base);

/* A neighbour of v in the marked blossom, or BERGE_NONE. */
static inline berge_node neighbor_inside(const forest *f, berge_node v)
{
  for (size_t slot = f->graph.first[v], end = f->graph.first[v + 1]; slot < end; slot += LANES) {
    uint32_t found = 0; /* one more than the neighbour */
    for (size_t i = 0; i < LANES; i++) {
      const berge_node w = f->graph.neighbor[slot + i < end ? slot + i : slot];
      found = bits_has(f->inside, w) ? w + 1 : found;
    }
    if (found) return found - 1;
  }
  return BERGE_NONE;
}

#endif
