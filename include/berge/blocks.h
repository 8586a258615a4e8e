/* Where a graph falls apart if one node or one edge fails. Direction is ignored.
 *
 * A cut node is one whose removal disconnects two of its neighbours, and a bridge an edge whose
 * removal disconnects its ends. Two edges share a block, or biconnected component, if some cycle
 * passes through both; a bridge is a block by itself, and a loop is in none. Two nodes share a
 * part, or two-edge-connected component, if they stay connected whichever one edge is removed. */
#ifndef BERGE_BLOCKS_H
#define BERGE_BLOCKS_H

#include <berge/graph.h>

/* How the blocks hang together. Each connected component has one node for a root. The nodes of a
 * block are its head, which is the one nearest to the root, and the nodes whose home it is. The
 * home of a block's head is a block of a smaller number, unless the head is a root. */
typedef struct berge_block_tree {
  const berge_node *head; /* for each block */
  const uint32_t *home;   /* for each node; BERGE_NONE at a root */
  uint64_t reserved[4];   /* for later releases; must be zero */
} berge_block_tree;

/* The witness that each block holds together: a depth-first search with its low points. From a
 * node, escape edges lead through ever later nodes and then to an earlier one. That must come
 * before the node's parent, unless the parent edge is the entry of its block. docs/blocks.md has
 * the rules. */
typedef struct berge_block_chains {
  const uint32_t *order;       /* for each node: when the search reached it */
  const berge_edge *parent;    /* for each node: by which edge; BERGE_NONE at a root */
  const uint32_t *low;         /* for each node: the order of the node that it escapes to */
  const berge_edge *escape;    /* for each node; BERGE_NONE at a root, and below a bridge */
  const berge_edge *entry;     /* for each block: its one parent edge that comes from the head */
  const berge_node *part_root; /* for each part: its one node without an escape edge */
  uint64_t reserved[4];        /* for later releases; must be zero */
} berge_block_chains;

typedef struct berge_blocks_result {
  uint32_t count, part_count; /* of blocks, and of parts */
  const uint32_t *block;      /* for each edge, a number below `count`; BERGE_NONE for a loop */
  const bool *is_bridge;      /* for each edge */
  const bool *is_cut_node;    /* for each node */
  const uint32_t *part;       /* for each node, a number below `part_count` */
  berge_block_tree tree;
  berge_block_chains chains;
} berge_blocks_result;

/* Finds the blocks, bridges, cut nodes and parts, and checks them all. O(n + m) time and space. */
BERGE_API berge_status berge_blocks(const berge_graph *graph, const berge_options *options,
                                    berge_blocks_result **result, berge_error *error);

/* BERGE_OK if the tree and the chains prove that the arrays before them, which are as in the
 * result, are right; otherwise BERGE_REJECTED. All arrays may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_blocks(const berge_graph *graph, const uint32_t *block,
                                          size_t count, const bool *is_bridge,
                                          const bool *is_cut_node, const uint32_t *part,
                                          size_t part_count, const berge_block_tree *tree,
                                          const berge_block_chains *chains,
                                          const berge_options *options, berge_error *error);

#endif
