/* Where a graph falls apart if one node or one edge fails. Direction is ignored.
 *
 * A cut node is one whose removal disconnects two of its neighbours, and a bridge an edge whose
 * removal disconnects its ends. Two edges share a block, or biconnected component, if some cycle
 * passes through both; a bridge is a block by itself, and a loop is in none. Two nodes share a
 * part, or two-edge-connected component, if they stay connected whichever one edge is removed. */
#ifndef BERGE_BLOCKS_H
#define BERGE_BLOCKS_H

#include <berge/graph.h>

/* The half of the witness that shows how the blocks hang together, and so that no two should have
 * been one.
 *
 * Each connected component has one node for a root. The head of a block is its node that is nearest
 * to the root, and the block is the home of all its other nodes. The home of a block's head is a
 * block of a smaller number, unless the head is a root. */
typedef struct berge_block_tree {
  const berge_node *head; /* for each block, its head */
  const uint32_t *home;   /* for each node, its home; BERGE_NONE at a root */
  uint64_t reserved[4];   /* for later releases; must be zero */
} berge_block_tree;

/* The half of the witness that shows that each block holds together: the record of a depth-first
 * search, with a way round each node.
 *
 * From a node, escape edges lead through ever later nodes and then to an earlier one, the node's
 * low point. That must come before the node's parent, unless the parent edge is the entry of its
 * block. docs/blocks.md has the rules. */
typedef struct berge_block_chains {
  const uint32_t *order; /* for each node, when the search reached it */
  /* For each node, the edge by which the search reached it; BERGE_NONE at a root. */
  const berge_edge *parent;
  /* For each node, the order of its low point; its own if it has no escape edge. */
  const uint32_t *low;
  /* For each node, its escape edge; BERGE_NONE at a root, or if its parent edge is a bridge. */
  const berge_edge *escape;
  /* For each block, its one parent edge that comes from the head. */
  const berge_edge *entry;
  const berge_node *part_root; /* for each part, its one node without an escape edge */
  uint64_t reserved[4];        /* for later releases; must be zero */
} berge_block_chains;

/* The blocks, bridges, cut nodes and parts of a graph, with their witness. */
typedef struct berge_blocks_result {
  uint32_t count, part_count; /* the numbers of blocks, and of parts */
  /* For each edge, the number of its block, which is below `count`; BERGE_NONE for a loop. */
  const uint32_t *block;
  const bool *is_bridge;   /* for each edge, whether it is a bridge */
  const bool *is_cut_node; /* for each node, whether it is a cut node */
  /* For each node, the number of its part, which is below `part_count`. */
  const uint32_t *part;
  berge_block_tree tree;     /* the witness that no block is too small */
  berge_block_chains chains; /* the witness that no block is too large */
} berge_blocks_result;

/* Finds the blocks, bridges, cut nodes and parts, and checks them all. Free `*result` with
 * berge_free. O(n + m) time and space. */
BERGE_API berge_status berge_blocks(const berge_graph *graph, const berge_options *options,
                                    berge_blocks_result **result, berge_error *error);

/* Checks blocks, bridges, cut nodes and parts from any solver. The arguments are as in a
 * berge_blocks_result.
 *
 * BERGE_OK if the tree and the chains prove all four right; otherwise BERGE_REJECTED. All arrays
 * may hold any values. O(n + m) time. */
BERGE_API berge_status berge_check_blocks(const berge_graph *graph, const uint32_t *block,
                                          size_t count, const bool *is_bridge,
                                          const bool *is_cut_node, const uint32_t *part,
                                          size_t part_count, const berge_block_tree *tree,
                                          const berge_block_chains *chains,
                                          const berge_options *options, berge_error *error);

#endif
