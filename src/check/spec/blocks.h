/* Specification: blocks, cut nodes, bridges and two-edge-connected parts. Direction is ignored. */
#ifndef BERGE_CHECK_SPEC_BLOCKS_H
#define BERGE_CHECK_SPEC_BLOCKS_H

#include "edge_list.h"

typedef struct {
  uint32_t blocks, parts;
  const uint32_t *block;    /* by edge; ABSENT for a loop */
  const uint8_t *is_bridge; /* by edge */
  const uint8_t *is_cut;    /* by node */
  const uint32_t *part;     /* by node */
  const uint32_t *home;     /* by node: the block that holds it other than as head, or ABSENT */
  const uint32_t *head;     /* by block: the node that it hangs from */
} berge_block_answer;

/* The claim. A list S puts node v on one of two sides, by whether its v-th entry is 0. */

/*@
  predicate same_side(\list<integer> S, integer u, integer v) =
    \nth(S, u) == 0 <==> \nth(S, v) == 0;

  // Once node x and edge f are removed, no edge joins the two sides. To remove none, pass -1.
  predicate splits{L}(berge_edge_list g, \list<integer> S, integer x, integer f) =
    \forall integer e; 0 <= e < g.m && e != f && g.source[e] != x && g.target[e] != x ==>
      same_side(S, g.source[e], g.target[e]);

  // Without node x and edge f, the nodes u and v are not connected.
  predicate separated{L}(berge_edge_list g, integer x, integer f, integer u, integer v) =
    \exists \list<integer> S; splits(g, S, x, f) && !same_side(S, u, v);

  // Without node x, what is left of edge e is not connected to what is left of edge f.
  predicate parted_at{L}(berge_edge_list g, integer x, integer e, integer f) =
    \exists integer u, v; has_end(g, e, u) && has_end(g, f, v) && u != x && v != x &&
      separated(g, x, -1, u, v);

  predicate is_link{L}(berge_edge_list g, integer e) = 0 <= e < g.m && g.source[e] != g.target[e];

  predicate biconnected{L}(berge_edge_list g, integer e, integer f) =
    \forall integer x; !parted_at(g, x, e, f);

  // Two edges that are no loops share a block exactly if the removal of no one node parts them.
  predicate labels_blocks{L}(berge_edge_list g, berge_block_answer a) =
    (\forall integer e; 0 <= e < g.m ==>
       (is_link(g, e) ? a.block[e] < a.blocks : a.block[e] == ABSENT)) &&
    \forall integer e, f; is_link(g, e) && is_link(g, f) ==>
      (a.block[e] == a.block[f] <==> biconnected(g, e, f));

  predicate in_block{L}(berge_edge_list g, berge_block_answer a, integer b, integer v) =
    0 <= b < a.blocks && 0 <= v < g.n && (a.home[v] == b || a.head[b] == v);

  predicate touches{L}(berge_edge_list g, berge_block_answer a, integer b, integer v) =
    \exists integer e; has_end(g, e, v) && a.block[e] == b;

  predicate hangs{L}(berge_edge_list g, berge_block_answer a, integer b) =
    a.head[b] < g.n && (a.home[a.head[b]] < b || a.home[a.head[b]] == ABSENT);

  // The nodes of a block are its head, and those whose home it is. So no block is empty.
  // The home of its head is an earlier block, or none.
  predicate is_block_tree{L}(berge_edge_list g, berge_block_answer a) =
    (\forall integer b; 0 <= b < a.blocks ==> hangs(g, a, b)) &&
    \forall integer b, v; 0 <= b < a.blocks ==> (in_block(g, a, b, v) <==> touches(g, a, b, v));

  // The removal of x parts two of its neighbours.
  predicate cut_node{L}(berge_edge_list g, integer x) =
    \exists integer e, f; has_end(g, e, x) && has_end(g, f, x) && parted_at(g, x, e, f);

  predicate marks_cut_nodes{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer x; 0 <= x < g.n ==> (a.is_cut[x] != 0 <==> cut_node(g, x));

  // The removal of a bridge parts its ends.
  predicate marks_bridges{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer e; 0 <= e < g.m ==>
      (a.is_bridge[e] != 0 <==> separated(g, -1, e, g.source[e], g.target[e]));

  // Nodes u and v stay connected whichever one edge is removed.
  predicate inseparable{L}(berge_edge_list g, integer u, integer v) =
    \forall \list<integer> S, integer f; splits(g, S, -1, f) ==> same_side(S, u, v);

  predicate labels_parts{L}(berge_edge_list g, berge_block_answer a) =
    \forall integer u, v; 0 <= u < g.n && 0 <= v < g.n ==>
      (a.part[u] == a.part[v] <==> inseparable(g, u, v));

  predicate part_is_used{L}(berge_edge_list g, berge_block_answer a, integer p) =
    \exists integer v; 0 <= v < g.n && a.part[v] == p;

  predicate counts_parts{L}(berge_edge_list g, berge_block_answer a) =
    all_below(a.part, g.n, a.parts) &&
    \forall integer p; 0 <= p < a.parts ==> part_is_used(g, a, p);
*/

/* The witness. Blocks meet only as the block tree says, so each falls off when its head is removed.
 * Within a block, parent edges lead to ever earlier nodes, and through one edge, the entry, to the
 * head. Escape edges lead from a node, through later ones, to one that is earlier than its parent:
 * with the parent edges they are the chains of a chain decomposition. */
typedef struct {
  const uint32_t *order, *parent; /* by node */
  const uint32_t *low, *escape; /* by node: the order at which its chain ends, and its next edge */
  const uint32_t *entry;        /* by block */
  const uint32_t *part_root;    /* by part: its node that has no parent, or a bridge for one */
} berge_block_witness;

/* clang-format off */
#define READABLE_BLOCKS(g, a, w) \
  (READABLE_LIST(g) && READABLE((a).block, (g).m) && READABLE((a).is_bridge, (g).m) && \
   READABLE((a).home, (g).n) && READABLE((a).head, (a).blocks) && READABLE((w).entry, (a).blocks))
#define READABLE_CHAINS(g, a, w) \
  (READABLE((w).order, (g).n) && READABLE((w).parent, (g).n) && READABLE((w).low, (g).n) && \
   READABLE((w).escape, (g).n) && READABLE((a).part, (g).n) && READABLE((w).part_root, (a).parts))
/* clang-format on */

/*@
  // The ends of edge e lie in its block, and a bridge is the only edge of its block.
  predicate edge_fits{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                         integer e) =
    \let b = a.block[e];
    g.source[e] == g.target[e]
      ? g.source[e] < g.n && b == ABSENT && a.is_bridge[e] == 0
      : in_block(g, a, b, g.source[e]) && in_block(g, a, b, g.target[e]) && w.entry[b] < g.m &&
        (e == w.entry[b] ? a.is_bridge[e] <= 1
                         : a.is_bridge[e] == 0 && a.is_bridge[w.entry[b]] == 0);

  predicate edges_fit{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                         integer count) =
    \forall integer e; 0 <= e < count ==> edge_fits(g, a, w, e);

  // Edge e belongs to block b, and joins v to a node.
  predicate leaves{L}(berge_edge_list g, berge_block_answer a, integer b, integer v, integer e) =
    has_end(g, e, v) && a.block[e] == b && far_end(g, e, v) < g.n;

  predicate blocks_hang{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                           integer count) =
    \forall integer b; 0 <= b < count ==> hangs(g, a, b) && leaves(g, a, b, a.head[b], w.entry[b]);

  predicate has_parent{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                          integer v) =
    \let b = a.home[v]; \let p = far_end(g, w.parent[v], v);
    b < a.blocks && leaves(g, a, b, v, w.parent[v]) && w.order[p] < w.order[v] &&
    (p == a.head[b] ? w.parent[v] == w.entry[b] : w.low[v] < w.order[p]);

  predicate has_escape{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                          integer v) =
    \let b = a.home[v]; \let q = far_end(g, w.escape[v], v);
    leaves(g, a, b, v, w.escape[v]) && w.escape[v] != w.parent[v] && w.order[q] != w.order[v] &&
    w.low[v] == (w.order[q] < w.order[v] ? w.order[q] : w.low[q]) &&
    a.head[b] < g.n && a.part[v] == a.part[a.head[b]];

  predicate begins_part{L}(berge_block_answer a, berge_block_witness w, integer v) =
    w.escape[v] == ABSENT && w.low[v] == w.order[v] && w.part_root[a.part[v]] == v;

  predicate node_fits{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                         integer v) =
    a.part[v] < a.parts &&
    (a.home[v] == ABSENT
       ? w.parent[v] == ABSENT && begins_part(a, w, v)
       : has_parent(g, a, w, v) &&
         (w.escape[v] == ABSENT ? a.is_bridge[w.parent[v]] != 0 && begins_part(a, w, v)
                                : has_escape(g, a, w, v)));

  predicate nodes_fit{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                         integer count) =
    \forall integer v; 0 <= v < count ==> node_fits(g, a, w, v);

  predicate parts_rooted{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                            integer count) =
    \forall integer p; 0 <= p < count ==> w.part_root[p] < g.n && a.part[w.part_root[p]] == p;

  // Node v is the head of one of the first `count` blocks; of two.
  predicate heads_one{L}(berge_block_answer a, integer count, integer v) =
    \exists integer b; 0 <= b < count && a.head[b] == v;

  predicate heads_two{L}(berge_block_answer a, integer count, integer v) =
    \exists integer b; 0 <= b < count && a.head[b] == v && heads_one(a, b, v);

  predicate in_two_blocks{L}(berge_block_answer a, integer v) =
    a.home[v] == ABSENT ? heads_two(a, a.blocks, v) : heads_one(a, a.blocks, v);

  predicate cuts_fit{L}(berge_block_answer a, integer count) =
    \forall integer v; 0 <= v < count ==>
      (in_two_blocks(a, v) ? a.is_cut[v] == 1 : a.is_cut[v] == 0);

  predicate tree_witness{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    blocks_hang(g, a, w, a.blocks) && edges_fit(g, a, w, g.m) && cuts_fit(a, g.n);

  predicate chain_witness{L}(berge_edge_list g, berge_block_answer a, berge_block_witness w) =
    parts_rooted(g, a, w, a.parts) && nodes_fit(g, a, w, g.n);
*/

#endif
