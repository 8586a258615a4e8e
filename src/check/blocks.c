/* Checks blocks against their chains, and against the tree that they form.
 *
 * Where the outcome of a test cannot be predicted, a sum takes the place of a branch. */
#include "blocks.h"

#include "lemmas/blocks.h"

/* The far end of e, if that is an edge of block b at v; else ABSENT, or another number that is no
 * node. */
/*@ requires READABLE_LIST(g) && READABLE(a.block, g.m);
    terminates \true; assigns \nothing;
    ensures \result < g.n <==> leaves(g, a, b, v, e);
    ensures \result < g.n ==> \result == far_end(g, e, v); */
static inline uint32_t follow(berge_edge_list g, berge_block_answer a, uint32_t b, uint32_t v,
                              uint32_t e)
{
  if (e >= g.m) return ABSENT;
  uint32_t s = g.source[e], t = g.target[e];
  if ((s == v) + (t == v) == 0 || a.block[e] != b) return ABSENT;
  return (uint32_t)((uint64_t)s + t - v);
}

/*@ requires READABLE_BLOCKS(g, a, w) && READABLE_CHAINS(g, a, w) && v < g.n;
    terminates \true; assigns \nothing;
    ensures \result != 0 <==> has_parent(g, a, w, v); */
static inline int check_parent(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                               uint32_t v)
{
  uint32_t b = a.home[v], parent = w.parent[v], p = follow(g, a, b, v, parent);
  if (p >= g.n || b >= a.blocks) return 0;
  uint32_t above = w.order[p];
  if (above >= w.order[v]) return 0;
  return p == a.head[b] ? parent == w.entry[b] : w.low[v] < above;
}

/*@ requires READABLE_BLOCKS(g, a, w) && READABLE_CHAINS(g, a, w);
    requires v < g.n && a.home[v] < a.blocks;
    terminates \true; assigns \nothing;
    ensures \result == BERGE_ACCEPTED <==> has_escape(g, a, w, v); */
static inline int check_escape(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                               uint32_t v)
{
  uint32_t b = a.home[v], escape = w.escape[v], q = follow(g, a, b, v, escape);
  if (q >= g.n || escape == w.parent[v]) return BERGE_BLOCKS_ESCAPE;
  uint32_t order = w.order[v], beyond = w.order[q], head = a.head[b];
  const uint32_t *reached = beyond < order ? w.order : w.low;
  if (beyond == order || w.low[v] != reached[q]) return BERGE_BLOCKS_ESCAPE;
  return head < g.n && a.part[v] == a.part[head] ? BERGE_ACCEPTED : BERGE_BLOCKS_PART;
}

/* The rule that node v breaks, or BERGE_ACCEPTED. */
/*@ requires READABLE_BLOCKS(g, a, w) && READABLE_CHAINS(g, a, w) && v < g.n;
    terminates \true; assigns \nothing;
    ensures \result == BERGE_ACCEPTED <==> node_fits(g, a, w, v); */
static inline int check_node(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                             uint32_t v)
{
  uint32_t part = a.part[v], parent = w.parent[v], escape = w.escape[v];
  if (part >= a.parts) return BERGE_BLOCKS_PART;
  if (a.home[v] == ABSENT) {
    if (parent != ABSENT) return BERGE_BLOCKS_PARENT;
  } else {
    if (!check_parent(g, a, w, v)) return BERGE_BLOCKS_PARENT;
    if (escape != ABSENT) return check_escape(g, a, w, v);
    if (a.is_bridge[parent] == 0) return BERGE_BLOCKS_ESCAPE;
  }
  if (escape != ABSENT || w.low[v] != w.order[v]) return BERGE_BLOCKS_ESCAPE;
  return w.part_root[part] == v ? BERGE_ACCEPTED : BERGE_BLOCKS_PART;
}

berge_verdict berge_verify_block_chains(berge_edge_list g, berge_block_answer a,
                                        berge_block_witness w)
{
  /*@ loop invariant 0 <= p <= a.parts && parts_rooted(g, a, w, p);
      loop assigns p; loop variant a.parts - p; */
  for (uint32_t p = 0; p < a.parts; p++) {
    uint32_t root = w.part_root[p];
    if (root >= g.n || a.part[root] != p) return verdict(BERGE_BLOCKS_PART_ROOT, p);
  }
  /*@ loop invariant 0 <= v <= g.n && nodes_fit(g, a, w, v);
      loop assigns v; loop variant g.n - v; */
  for (uint32_t v = 0; v < g.n; v++) {
    int rule = check_node(g, a, w, v);
    if (rule != BERGE_ACCEPTED) return verdict(rule, v);
  }
  return verdict(BERGE_ACCEPTED, 0);
}

/* The first block that does not hang from its head by its entry; a.blocks if there is none. */
/*@ requires READABLE_BLOCKS(g, a, w);
    terminates \true; assigns \nothing;
    ensures \result == a.blocks <==> blocks_hang(g, a, w, a.blocks); */
static uint32_t first_loose_block(berge_edge_list g, berge_block_answer a, berge_block_witness w)
{
  /*@ loop invariant 0 <= b <= a.blocks && blocks_hang(g, a, w, b);
      loop assigns b; loop variant a.blocks - b; */
  for (uint32_t b = 0; b < a.blocks; b++) {
    uint32_t head = a.head[b];
    if (head >= g.n || follow(g, a, b, head, w.entry[b]) >= g.n) return b;
    uint32_t above = a.home[head];
    if (above >= b && above != ABSENT) return b;
  }
  return a.blocks;
}

/* The rule that edge e breaks, or BERGE_ACCEPTED. */
/*@ requires READABLE_BLOCKS(g, a, w) && e < g.m;
    terminates \true; assigns \nothing;
    ensures \result == BERGE_ACCEPTED <==> edge_fits(g, a, w, e); */
static inline int check_edge(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                             uint32_t e)
{
  uint32_t u = g.source[e], v = g.target[e], b = a.block[e];
  int bridge = a.is_bridge[e];
  if (u >= g.n || v >= g.n) return BERGE_BLOCKS_EDGE;
  if (u == v) return b == ABSENT && bridge == 0 ? BERGE_ACCEPTED : BERGE_BLOCKS_EDGE;
  if (b >= a.blocks) return BERGE_BLOCKS_EDGE;
  uint32_t head = a.head[b], entry = w.entry[b];
  if ((a.home[u] == b) + (u == head) == 0) return BERGE_BLOCKS_EDGE;
  if ((a.home[v] == b) + (v == head) == 0) return BERGE_BLOCKS_EDGE;
  if (entry >= g.m) return BERGE_BLOCKS_EDGE;
  return bridge + a.is_bridge[entry] <= 2 * (e == entry) ? BERGE_ACCEPTED : BERGE_BLOCKS_BRIDGE;
}

/*@ predicate tallies_heads{L}(berge_block_answer a, uint16_t *headed, integer count, integer n) =
      \forall integer v; 0 <= v < n ==> headed[v] <= 2 &&
        (headed[v] >= 1 <==> heads_one(a, count, v)) &&
        (headed[v] == 2 <==> heads_two(a, count, v)); */

/* Counts the blocks that hang from each node, up to two. */
/*@ requires READABLE(a.head, a.blocks) && all_below(a.head, a.blocks, n) && WRITABLE(headed, n);
    terminates \true; assigns headed[0 .. n - 1];
    ensures WRITTEN(headed, n) && STILL_WRITTEN;
    ensures tallies_heads(a, headed, a.blocks, n); */
static void count_heads(uint32_t n, berge_block_answer a, uint16_t *headed)
{
  /*@ loop invariant 0 <= v <= n && WRITTEN(headed, v) && STILL_WRITTEN;
      loop invariant \forall integer u; 0 <= u < v ==> headed[u] == 0;
      loop assigns v, headed[0 .. n - 1]; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++) headed[v] = 0;
  /*@ loop invariant 0 <= b <= a.blocks && WRITTEN(headed, n) && STILL_WRITTEN;
      loop invariant tally: tallies_heads(a, headed, b, n);
      loop assigns b, headed[0 .. n - 1]; loop variant a.blocks - b; */
  for (uint32_t b = 0; b < a.blocks; b++) {
    //@ ghost lemma_next_head(a, b, b + 1);
    uint32_t head = a.head[b];
    headed[head] = headed[head] == 0 ? 1 : 2;
  }
}

/* The first node whose mark does not tell whether it lies in two blocks; n if there is none. */
/*@ requires READABLE(a.home, n) && READABLE(a.is_cut, n) && READABLE(headed, n);
    requires tallies_heads(a, headed, a.blocks, n);
    terminates \true; assigns \nothing;
    ensures \result == n <==> cuts_fit(a, n); */
static uint32_t first_wrong_cut(uint32_t n, berge_block_answer a, const uint16_t *headed)
{
  /*@ loop invariant 0 <= v <= n && cuts_fit(a, v);
      loop assigns v; loop variant n - v; */
  for (uint32_t v = 0; v < n; v++)
    if (a.is_cut[v] != (headed[v] + (a.home[v] != ABSENT) >= 2)) return v;
  return n;
}

berge_verdict berge_verify_block_tree(berge_edge_list g, berge_block_answer a,
                                      berge_block_witness w, uint16_t *headed)
{
  uint32_t b = first_loose_block(g, a, w);
  if (b != a.blocks) return verdict(BERGE_BLOCKS_HEAD, b);
  /*@ loop invariant 0 <= e <= g.m && edges_fit(g, a, w, e);
      loop assigns e; loop variant g.m - e; */
  for (uint32_t e = 0; e < g.m; e++) {
    int rule = check_edge(g, a, w, e);
    if (rule != BERGE_ACCEPTED) return verdict(rule, e);
  }
  count_heads(g.n, a, headed);
  uint32_t v = first_wrong_cut(g.n, a, headed);
  return verdict(v == g.n ? BERGE_ACCEPTED : BERGE_BLOCKS_CUT, v);
}

berge_verdict berge_verify_blocks(berge_edge_list g, berge_block_answer a, berge_block_witness w,
                                  uint16_t *headed)
{
  berge_verdict chains = berge_verify_block_chains(g, a, w);
  if (chains.rule != BERGE_ACCEPTED) return chains;
  berge_verdict tree = berge_verify_block_tree(g, a, w, headed);
  if (tree.rule != BERGE_ACCEPTED) return tree;
  //@ ghost lemma_blocks(g, a, w);
  return verdict(BERGE_ACCEPTED, 0);
}
