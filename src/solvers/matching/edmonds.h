/* Edmonds' search, as a forest of alternating trees that outlives its augmentations.
 *
 * Each tree has an exposed root, and its nodes are even or odd by their distance from it; a blossom
 * makes all its nodes even. An augmentation dissolves the one or two trees that it runs through,
 * and the others stand. So a tree that can find no augmenting path is grown only once. */
#ifndef BERGE_SOLVERS_MATCHING_EDMONDS_H
#define BERGE_SOLVERS_MATCHING_EDMONDS_H

#include "core/run.h"
#include "solvers/matching/adjacency.h"

/* All but `mate` has a meaning only while the node's tree stands, and all below `even` only for an
 * even node. The bit fields keep a node within a quarter of a cache line. */
typedef struct {
  berge_node mate;
  uint32_t tree : 31, even : 1;
  /* Blossoms are the sets of a union-find whose roots are their bases. At a base, `up` is a depth,
   * greater than that of the base above it. Elsewhere it is the parent in the union-find. */
  uint32_t up : 31, is_base : 1;
  /* The way to the root: through the mate to the even node `link`; or, for a node that was odd
   * until a blossom took it in, over the edge that closed the blossom, from `link` to `bridge`. */
  uint32_t link : 31, bridged : 1;
} forest_node;

/* Node ids, tree numbers and depths are all below 2^31. */
#define FIELD(x) ((x)&0x7FFFFFFFU)

typedef enum {
  TREE_DISSOLVED, /* also the state of tree 0, to which nodes belong at first */
  TREE_GROWING,   /* its even nodes are scanned, or in the queue */
  TREE_PAUSED     /* its even nodes must be queued again */
} tree_state;

/* A node, and the tree that it was in when noted. */
typedef struct {
  berge_node node;
  uint32_t tree;
} member;

typedef struct {
  berge_run *run;
  adjacency graph;
  bool far_flung; /* whether neighbours lie far apart in memory */
  forest_node *node;
  berge_node *bridge;
  uint8_t *state; /* a tree_state for each tree; a node is a root at most once */
  uint32_t trees;
  uint32_t matched; /* edges */

  member *queue; /* even nodes to scan */
  size_t head, tail, capacity;

  /* Odd nodes that an even node of another tree has met. When their own tree dissolves, that
   * other tree may take them. Each node is listed at most once. */
  member *contested;
  uint64_t *is_contested;
  uint32_t contests;

  uint64_t *inside, *seeking, *anchored; /* sets of nodes, for absorption.h */

  berge_node *pending; /* the stack of `rematch` */
  berge_pace pace;     /* counts the slots scanned */
} forest;

/* The memory of a forest. Returns false if there is none. */
bool berge_forest_init(forest *f, berge_run *run, adjacency graph);

/* Makes it a forest without trees for a matching of `size` edges. */
void berge_forest_enter(forest *f, const berge_node *mate, uint32_t size);

/* Searches from each exposed node below `end` in turn, from last to first, and pauses a tree that
 * grows large. Returns false if cancelled. */
bool berge_forest_sweep(forest *f, berge_node end);

/* Begins the sweep without a forest, for as long as each exposed node has an exposed neighbour.
 * Returns the `end` from which to go on. */
berge_node berge_sweep_while_easy(adjacency graph, berge_node *mate);

/* Grows trees from all exposed nodes at once until the matching is maximum. Then the even nodes,
 * the odd nodes and the rest are the sets D, A and C of Gallai and Edmonds, and the blossoms are
 * the components of D. Returns false if cancelled. */
bool berge_forest_complete(forest *f);

static inline bool in_forest(const forest *f, berge_node v)
{
  return f->state[f->node[v].tree] != TREE_DISSOLVED;
}

/* The base of the blossom of an even node, with path halving. */
static inline berge_node base_of(forest_node *node, berge_node v)
{
  while (!node[v].is_base) {
    berge_node parent = node[v].up;
    if (node[parent].is_base) return parent;
    node[v].up = node[parent].up;
    v = node[v].up;
  }
  return v;
}

#endif
