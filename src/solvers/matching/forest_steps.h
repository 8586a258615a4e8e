/* The steps by which the trees of Edmonds' search grow. */
#ifndef BERGE_SOLVERS_MATCHING_FOREST_STEPS_H
#define BERGE_SOLVERS_MATCHING_FOREST_STEPS_H

#include "solvers/matching/edmonds.h"

enum {
  LOOKAHEAD = 4 /* queue entries between the stages of prefetching */
};

/* Keeps only the entries still to be scanned. There are at most n: one for each even node. */
static inline void compact_queue(forest *f)
{
  size_t kept = 0;
  for (size_t i = f->head; i < f->tail; i++) {
    f->queue[kept] = f->queue[i];
    kept += f->state[f->queue[i].tree] != TREE_DISSOLVED;
  }
  f->head = 0;
  f->tail = kept;
}

static inline void enqueue(forest *f, berge_node v, uint32_t tree)
{
  if (f->tail == f->capacity) compact_queue(f);
  f->queue[f->tail++] = (member){v, tree};
}

static inline uint32_t plant(forest *f, berge_node root)
{
  uint32_t tree = ++f->trees;
  f->state[tree] = TREE_GROWING;
  f->node[root] = (forest_node){.mate = BERGE_NONE, .tree = FIELD(tree), .even = 1, .is_base = 1};
  enqueue(f, root, tree);
  return tree;
}

/* Hangs the matched node w, which is in no tree, and its mate below the even node v. */
static inline void extend(forest *f, berge_node v, berge_node w, uint32_t tree, uint32_t depth)
{
  berge_node mate = f->node[w].mate;
  f->node[w] = (forest_node){.mate = mate, .tree = FIELD(tree)};
  f->node[mate] = (forest_node){.mate = w,
                                .tree = FIELD(tree),
                                .even = 1,
                                .up = FIELD(depth + 1),
                                .is_base = 1,
                                .link = FIELD(v)};
  enqueue(f, mate, tree);
}

/* Shrinks the blossom that the edge vw closes, between the bases a of v and b of w, and returns its
 * base. Of two different bases the deeper is not the common ancestor, so it joins the one above. */
static inline berge_node shrink(forest *f, berge_node v, berge_node w, berge_node a, berge_node b,
                                uint32_t tree)
{
  forest_node *node = f->node;
  while (a != b) {
    bool a_is_deeper = node[a].up >= node[b].up;
    berge_node deeper = a_is_deeper ? a : b, odd = node[deeper].mate;
    b = a_is_deeper ? b : a;
    a = base_of(node, node[deeper].link);
    node[deeper].up = FIELD(a);
    node[deeper].is_base = 0;
    node[odd] = (forest_node){.mate = deeper,
                              .tree = FIELD(tree),
                              .even = 1,
                              .up = FIELD(a),
                              .link = FIELD(v),
                              .bridged = 1};
    f->bridge[odd] = w;
    enqueue(f, odd, tree);
  }
  return a;
}

/* Follows an edge from the even node v, in the blossom at `base`, to w in the same tree. Returns the
 * base of v afterwards. */
static inline berge_node follow_within(forest *f, berge_node v, berge_node w, uint32_t tree,
                                       berge_node base)
{
  berge_node other = f->node[w].even ? base_of(f->node, w) : base;
  return other == base ? base : shrink(f, v, w, base, other, tree);
}

PREFETCHER prefetch_mates_of_neighbors(const forest *f, berge_node v)
{
  const uint32_t begin = f->graph.first[v], degree = degree_of(&f->graph, v);
  for (uint32_t i = 0; i < degree && i < FEW_NEIGHBORS; i++) {
    const berge_node mate = f->node[f->graph.neighbor[begin + i]].mate;
    __builtin_prefetch(&f->node[mate == BERGE_NONE ? v : mate], 1);
  }
}

/* Four accesses depend on each other in a scan; each is issued some entries ahead. */
PREFETCHER prefetch_queue(const forest *f)
{
  if (f->tail - f->head <= (size_t)3 * LOOKAHEAD) return;
  const member *ahead = f->queue + f->head + LOOKAHEAD;
  const uint32_t *first = f->graph.first;
  berge_node far = ahead[(size_t)2 * LOOKAHEAD].node;
  __builtin_prefetch(&first[far]);
  __builtin_prefetch(&f->node[far]);
  __builtin_prefetch(&f->graph.neighbor[first[ahead[LOOKAHEAD].node]]);
  if (!f->far_flung) return;
  if (f->state[ahead->tree] != TREE_DISSOLVED)
    prefetch_by_neighbor(&f->graph, ahead->node, f->node, sizeof *f->node);
  const member near = f->queue[f->head + 1];
  if (f->state[near.tree] != TREE_DISSOLVED) prefetch_mates_of_neighbors(f, near.node);
}

#endif
