/* The verified checker for blocks, cut nodes, bridges and two-edge-connected parts. The arrays may
 * hold any values. It takes O(n + m) time, beyond a step for each block and part. */
#ifndef BERGE_CHECK_BLOCKS_H
#define BERGE_CHECK_BLOCKS_H

#include "shared/verdict.h"
#include "spec/blocks.h"

/* The rules, in the order they are tested, and what a verdict's `at` holds for each. */
enum {
  BERGE_BLOCKS_PART_ROOT = 1, /* a part: its root is no node of it */
  BERGE_BLOCKS_PARENT,        /* a node: its parent edge is wrong, or its chain ends too late */
  BERGE_BLOCKS_ESCAPE,        /* a node: its escape edge or its low point is wrong */
  BERGE_BLOCKS_PART,          /* a node: its part is wrong */
  BERGE_BLOCKS_HEAD,          /* a block: its head or its entry is wrong */
  BERGE_BLOCKS_EDGE,   /* an edge: an end of it is not in its block, or it is a loop in one */
  BERGE_BLOCKS_BRIDGE, /* an edge: its block has a bridge and another edge */
  BERGE_BLOCKS_CUT     /* a node: it is marked but not in two blocks, or the reverse */
};

/*@ requires READABLE_BLOCKS(g, a, w) && READABLE_CHAINS(g, a, w) && READABLE(a.is_cut, g.n);
    requires WRITABLE(headed, g.n);
    terminates \true; assigns headed[0 .. g.n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==>
      tree_witness(g, a, w) && chain_witness(g, a, w);
    ensures blocks: \result.rule == BERGE_ACCEPTED ==> labels_blocks(g, a) && is_block_tree(g, a);
    ensures cut_nodes: \result.rule == BERGE_ACCEPTED ==> marks_cut_nodes(g, a);
    ensures bridges: \result.rule == BERGE_ACCEPTED ==> marks_bridges(g, a);
    ensures parts: \result.rule == BERGE_ACCEPTED ==> labels_parts(g, a) && counts_parts(g, a); */
berge_verdict berge_verify_blocks(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                                  uint16_t *headed);

/* That is these two calls in a row. They may run side by side. */

/*@ requires READABLE_BLOCKS(g, a, w) && READABLE_CHAINS(g, a, w);
    terminates \true; assigns \nothing;
    ensures exact: \result.rule == BERGE_ACCEPTED <==> chain_witness(g, a, w); */
berge_verdict berge_verify_block_chains(berge_edge_list g, berge_block_answer a,
                                        berge_block_witness w);

/*@ requires READABLE_BLOCKS(g, a, w) && READABLE(a.is_cut, g.n) && WRITABLE(headed, g.n);
    terminates \true; assigns headed[0 .. g.n - 1];
    ensures exact: \result.rule == BERGE_ACCEPTED <==> tree_witness(g, a, w); */
berge_verdict berge_verify_block_tree(berge_edge_list g, berge_block_answer a,
                                      berge_block_witness w, uint16_t *headed);

#endif
