/* A node's anchor is a neighbour inside the blossom. Two mates with anchors are an ear of it: each
 * becomes even, with its way to the root through the other and on from the other's anchor. That holds
 * also for a pair that the tree has already, unless it lies on the stem, between blossom and root.
 *
 * A round first finds anchors and then joins pairs. Neither step reads what the same step writes for
 * another node, so threads share the nodes out, 64 to a word of the sets. */
#include "solvers/matching/absorption.h"

#include "core/parallel.h"
#include "solvers/matching/gather.h"

enum {
  SAMPLES = 1024,
  PAIR_SAMPLES = 256,
  SLOTS_SEEN = 32,       /* of a sampled node */
  FEW_SLOTS = 4,         /* a dominant blossom has a slot for every so many nodes of the graph, */
  FEW_PAIRS = 14,        /* and one pair in so many has anchors */
  CONTENDERS = 8,        /* blossoms that the sample keeps count of */
  LOOKS_PER_JOINER = 32, /* so many looks for an anchor cost as much as scanning a node */
  CACHED_BITS = 1 << 21,
  PARTS = 64
};

/* The base of the blossom that has most slots in a sample, if that has enough; else BERGE_NONE. */
static berge_node largest_blossom(forest *f)
{
  const uint64_t n = f->graph.n;
  berge_node base[CONTENDERS] = {0};
  uint64_t tally[CONTENDERS] = {0};
  uint32_t best = 0;
  for (uint64_t i = 0; i < SAMPLES; i++) {
    const berge_node v = (berge_node)(i * n / SAMPLES);
    if (!f->node[v].even || f->node[v].is_base || !in_forest(f, v)) continue;
    const berge_node b = base_of(f->node, v);
    uint32_t place = 0, least = 0; /* a newcomer takes the place of the least */
    for (; place < CONTENDERS && base[place] != b; place++)
      least = tally[place] < tally[least] ? place : least;
    if (place == CONTENDERS) {
      base[place = least] = b;
      tally[place] = 0;
    }
    tally[place] += degree_of(&f->graph, v);
    best = tally[place] > tally[best] ? place : best;
  }
  return tally[best] * FEW_SLOTS >= SAMPLES ? base[best] : BERGE_NONE;
}

static bool seems_anchored(forest *f, berge_node v, berge_node base, uint64_t *slots)
{
  const uint32_t begin = f->graph.first[v], size = at_most(degree_of(&f->graph, v), SLOTS_SEEN);
  prefetch_by_neighbor(&f->graph, v, f->node, sizeof *f->node);
  *slots += size;
  for (uint32_t i = 0; i < size; i++)
    if (in_blossom(f, f->graph.neighbor[begin + i], f->node[base].tree, base)) return true;
  return false;
}

berge_node berge_find_dominant_blossom(forest *f, uint64_t *slots)
{
  const berge_node base = largest_blossom(f);
  uint32_t joiners = 0;
  for (uint64_t i = 0; base != BERGE_NONE && i < PAIR_SAMPLES; i++) {
    const berge_node v = (berge_node)(i * f->graph.n / PAIR_SAMPLES), mate = f->node[v].mate;
    joiners += mate != BERGE_NONE && !in_blossom(f, v, f->node[base].tree, base) &&
               seems_anchored(f, v, base, slots) && seems_anchored(f, mate, base, slots);
  }
  return joiners * FEW_PAIRS >= PAIR_SAMPLES ? base : BERGE_NONE;
}

static size_t words_of(const forest *f)
{
  return ((size_t)f->graph.n + 63) / 64;
}

/* Also makes f->seeking the nodes that may join as one of a pair. The stem's bases are less deep. */
void berge_mark_blossom(forest *f, berge_node base)
{
  const size_t n = f->graph.n;
  const uint32_t tree = f->node[base].tree, depth = f->node[base].up;
  for (size_t word = 0; word < words_of(f); word++) {
    const size_t begin = 64 * word, end = n - begin < 64 ? n : begin + 64;
    uint64_t in_blossoms = 0, seeking = 0, inside = 0;
    for (size_t v = begin; v < end; v++) {
      const forest_node x = f->node[v];
      const uint64_t ours = x.tree == tree, even = x.even, is_base = x.is_base;
      const uint64_t free = (f->state[x.tree] == TREE_DISSOLVED) & (x.mate != BERGE_NONE);
      in_blossoms |= (ours & even & ~is_base) << v % 64;
      seeking |= (free | (ours & (~even | (is_base & (x.up > depth))))) << v % 64;
    }
    for (; in_blossoms != 0; in_blossoms &= in_blossoms - 1) {
      const uint32_t bit = (uint32_t)__builtin_ctzll(in_blossoms);
      inside |= (uint64_t)(base_of(f->node, (berge_node)begin + bit) == base) << bit;
    }
    f->inside[word] = inside;
    f->seeking[word] = seeking;
    f->anchored[word] = 0;
  }
  bits_add(f->inside, base);
}

typedef struct {
  forest *forest;
  berge_node *anchor; /* in the room for bridges, which no seeking node has */
  forest_node joined; /* what such a node becomes, but for its mate and link */
  uint32_t looks[PARTS], joiners[PARTS];
} absorption;

static inline berge_node least_of(size_t word, uint64_t bits)
{
  return (berge_node)(64 * word) + (uint32_t)__builtin_ctzll(bits);
}

PREFETCHER prefetch_marks(const forest *f, size_t word)
{
  for (uint64_t rest = f->seeking[word]; rest != 0; rest &= rest - 1) {
    const berge_node v = least_of(word, rest);
    const size_t slot = f->graph.first[v], end = f->graph.first[v + 1];
    for (size_t i = 0; slot < end && i < (size_t)2 * LANES; i++)
      __builtin_prefetch(&f->inside[f->graph.neighbor[slot + i < end ? slot + i : slot] / 64]);
  }
}

static void find_anchors(void *context, uint32_t part)
{
  absorption *a = context;
  const forest f = *a->forest;
  const size_t words = words_of(&f);
  uint32_t looks = 0;
  for (size_t word = words * part / PARTS; word < words * (part + 1) / PARTS; word++) {
    uint64_t found = 0;
    if (f.graph.n > CACHED_BITS) prefetch_marks(&f, word);
    for (uint64_t rest = f.seeking[word]; rest != 0; rest &= rest - 1, looks++) {
      const berge_node v = least_of(word, rest);
      a->anchor[v] = neighbor_inside(&f, v);
      found |= (uint64_t)(a->anchor[v] != BERGE_NONE) << v % 64;
    }
    f.seeking[word] ^= found;
    f.anchored[word] |= found;
  }
  a->looks[part] = looks;
}

static void join_pairs(void *context, uint32_t part)
{
  absorption *a = context;
  const forest f = *a->forest;
  const size_t words = words_of(&f);
  forest_node joined = a->joined;
  uint32_t joiners = 0;
  for (size_t word = words * part / PARTS; word < words * (part + 1) / PARTS; word++) {
    uint64_t ready = 0;
    for (uint64_t rest = f.anchored[word] & ~f.inside[word]; rest != 0; rest &= rest - 1) {
      const berge_node v = least_of(word, rest), mate = f.node[v].mate;
      const bool is_ready = bits_has(f.anchored, mate);
      __builtin_prefetch(&a->anchor[is_ready ? mate : v]);
      ready |= (uint64_t)is_ready << v % 64;
    }
    f.inside[word] |= ready;
    for (; ready != 0; ready &= ready - 1, joiners++) {
      forest_node *x = &f.node[least_of(word, ready)];
      joined.mate = x->mate;
      joined.link = FIELD(a->anchor[x->mate]);
      *x = joined;
    }
  }
  a->joiners[part] = joiners;
}

bool berge_absorb_pairs(forest *f, berge_node base)
{
  absorption a = {.forest = f,
                  .anchor = f->bridge,
                  .joined = {.tree = f->node[base].tree, .even = 1, .up = FIELD(base)}};
  for (uint64_t outside = f->graph.n;;) {
    berge_parallel(f->run, outside >= PARALLEL_NODES, PARTS, find_anchors, &a);
    berge_parallel(f->run, outside >= PARALLEL_NODES, PARTS, join_pairs, &a);
    uint64_t looks = words_of(f), joiners = 0;
    for (uint32_t part = 0; part < PARTS; part++) {
      looks += a.looks[part];
      joiners += a.joiners[part];
    }
    outside -= joiners;
    if (!berge_run_report(f->run, f->matched, f->graph.n / 2)) return false;
    if (joiners * LOOKS_PER_JOINER < looks) return true;
  }
}
