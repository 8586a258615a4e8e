#include "solvers/matching/edmonds.h"

#include "core/bits.h"
#include "solvers/matching/absorption.h"
#include "solvers/matching/forest_steps.h"
#include "solvers/matching/scion.h"

enum {
  LEAST_BUDGET = 64, /* a search of the sweep may scan so many slots, */
  BUDGET_SHARE = 32, /* and this fraction of all */
  COUNT_SLOTS = 4,   /* slots a node that are scanned between two counts of a blossom's slots */
  SAMPLE_SHARE = 32, /* the same between two samples is this fraction of the nodes, */
  SAMPLE_SLOTS = 1 << 14, /* and so many more */
  SAMPLE_COST = 16,       /* and so many for each that the last sample read */
  QUEUE_SLACK = 4096
};

bool berge_forest_init(forest *f, berge_run *run, adjacency graph)
{
  const size_t n = graph.n, words = n / 64 + 1;
  *f = (forest){.run = run, .graph = graph, .capacity = n + n / 4 + 1};
  f->node = SCRATCH_ARRAY(run, forest_node, n);
  f->bridge = SCRATCH_ARRAY(run, berge_node, n);
  f->state = SCRATCH_ZEROED(run, uint8_t, n + 1 + SCION_TRIES);
  f->queue = SCRATCH_ARRAY(run, member, f->capacity);
  f->contested = SCRATCH_ARRAY(run, member, n);
  f->is_contested = bits_new(run, graph.n);
  f->inside = SCRATCH_ARRAY(run, uint64_t, 3 * words);
  f->pending = SCRATCH_ARRAY(run, berge_node, n);
  if (berge_run_failed(run)) return false;
  f->seeking = f->inside + words;
  f->anchored = f->seeking + words;
  return true;
}

void berge_forest_enter(forest *f, const berge_node *mate, uint32_t size)
{
  forest_node *node = f->node;
  for (size_t v = 0, n = f->graph.n; v < n; v++) node[v] = (forest_node){.mate = mate[v]};
  f->matched = size;
}

/* Matches the even or exposed node v to w, and flips the alternating path from v to its root
 * (Gabow, 1976). At a bridge the path is flipped from both ends of the bridge; the half that comes
 * back to the bridged node stops there, at a mate that has changed already. */
static void rematch(forest *f, berge_node v, berge_node w)
{
  forest_node *node = f->node;
  size_t pending = 0;
  for (;;) {
    berge_node old = node[v].mate;
    node[v].mate = w;
    if (old == BERGE_NONE || node[old].mate != v) {
      if (pending == 0) return;
      berge_node bridged = f->pending[--pending];
      v = f->bridge[bridged];
      w = node[bridged].link;
    } else if (node[v].bridged) {
      f->pending[pending++] = v;
      w = f->bridge[v];
      v = node[v].link;
    } else {
      v = node[old].mate = node[v].link;
      w = old;
    }
  }
}

/* The edge vw joins an even node to an exposed node in no tree, or to another tree's even node. */
static void augment(forest *f, berge_node v, berge_node w)
{
  rematch(f, v, w);
  rematch(f, w, v);
  f->state[f->node[v].tree] = f->state[f->node[w].tree] = TREE_DISSOLVED;
  f->matched++;
}

static inline void contest(forest *f, berge_node odd)
{
  if (bits_has(f->is_contested, odd)) return;
  bits_add(f->is_contested, odd);
  f->contested[f->contests++] = (member){odd, f->node[odd].tree};
}

/* Follows the edge from the even node v, in the blossom at `base`, to w. Returns the base of v
 * afterwards, or BERGE_NONE if its tree has dissolved. */
static inline berge_node follow(forest *f, berge_node v, berge_node w, uint32_t tree,
                                berge_node base)
{
  forest_node *node = f->node;
  if (node[w].tree == tree) return follow_within(f, v, w, tree, base);
  bool reached = in_forest(f, w);
  if (reached ? node[w].even : node[w].mate == BERGE_NONE) {
    augment(f, v, w);
    return BERGE_NONE;
  }
  if (reached)
    contest(f, w);
  else
    extend(f, v, w, tree, node[base].up);
  return base;
}

static void scan(forest *f, berge_node v, uint32_t tree)
{
  uint32_t slot = f->graph.first[v], end = f->graph.first[v + 1];
  berge_node base = base_of(f->node, v);
  f->pace.steps += end - slot + 1;
  for (; slot < end && base != BERGE_NONE; slot++)
    base = follow(f, v, f->graph.neighbor[slot], tree, base);
}

/* Scans the marked blossom from the far ends of its edges. One edge to each outside node is enough. */
static void scan_from_outside(forest *f, uint32_t tree, berge_node base)
{
  size_t kept = f->head;
  for (size_t i = f->head; i < f->tail; i++) {
    f->queue[kept] = f->queue[i];
    kept += !bits_has(f->inside, f->queue[i].node);
  }
  f->tail = kept;

  for (berge_node w = 0; w < f->graph.n && base != BERGE_NONE; w++) {
    const berge_node v = bits_has(f->inside, w) ? BERGE_NONE : neighbor_inside(f, w);
    if (v != BERGE_NONE) base = follow(f, v, w, tree, base);
  }
}

/* In a dense graph one blossom soon holds most nodes, and scanning them would find little but its
 * own edges. So the next node's blossom is scanned from outside, if that has fewer slots to read. */
static void skip_inner_edges(forest *f)
{
  member next = f->queue[f->head];
  if (f->state[next.tree] == TREE_DISSOLVED) return;
  berge_node base = base_of(f->node, next.node);
  uint64_t queued = 0, outside = 0;
  for (size_t i = f->head; i < f->tail; i++)
    if (in_blossom(f, f->queue[i].node, next.tree, base))
      queued += degree_of(&f->graph, f->queue[i].node);
  for (berge_node v = 0; v < f->graph.n && outside < queued; v++)
    outside += in_blossom(f, v, next.tree, base) ? 1 : degree_of(&f->graph, v);
  if (outside >= queued) return;
  berge_mark_blossom(f, base);
  scan_from_outside(f, next.tree, base);
}

/* Absorbs pairs into a dominant blossom, if there is one and the search is not about to end anyway.
 * Returns the slots to scan before the next call, or 0 if cancelled. */
static uint64_t grow_dominant_blossom(forest *f)
{
  const uint64_t n = f->graph.n, all = f->graph.first[n], pause = SAMPLE_SLOTS + n / SAMPLE_SHARE;
  if ((f->tail - f->head) * all < pause * n) return pause;
  uint64_t slots = 0;
  const berge_node base = berge_find_dominant_blossom(f, &slots);
  if (base == BERGE_NONE) return pause + SAMPLE_COST * slots;
  berge_mark_blossom(f, base);
  if (!berge_absorb_pairs(f, base)) return 0;
  scan_from_outside(f, f->node[base].tree, base);
  return pause + all / COUNT_SLOTS;
}

static inline bool keep_going(forest *f)
{
  return pace_report(f->run, &f->pace, f->matched, f->graph.n / 2);
}

/* The last exposed neighbour before v, or BERGE_NONE. Node w's mate is `stride` bytes times w on
 * from `mates`. */
static inline berge_node exposed_before(adjacency graph, berge_node v, const void *mates,
                                        size_t stride)
{
  uint32_t last = 0; /* one more than the neighbour */
  for (size_t slot = graph.first[v], end = graph.first[v + 1]; slot < end; slot += LANES)
    for (size_t i = 0; i < LANES; i++) {
      const berge_node w = graph.neighbor[slot + i < end ? slot + i : slot];
      const berge_node *mate = (const void *)((const char *)mates + stride * w);
      const uint32_t candidate = (w + 1) & -(uint32_t)((w < v) & (*mate == BERGE_NONE));
      last = candidate > last ? candidate : last;
    }
  return last - 1;
}

berge_node berge_sweep_while_easy(adjacency graph, berge_node *mate)
{
  for (berge_node v = graph.n; v-- > 0;) {
    if (mate[v] != BERGE_NONE) continue;
    const berge_node w = exposed_before(graph, v, mate, sizeof *mate);
    if (w == BERGE_NONE) return v + 1;
    mate[v] = w;
    mate[w] = v;
  }
  return 0;
}

/* Matches v to the last exposed neighbour before it, if there is one. That is in no tree. */
static inline bool match_backwards(forest *f, berge_node v)
{
  const berge_node w = exposed_before(f->graph, v, &f->node->mate, sizeof *f->node);
  f->pace.steps += degree_of(&f->graph, v);
  if (w == BERGE_NONE) return false;
  f->node[v].mate = w;
  f->node[w].mate = v;
  f->matched++;
  return true;
}

bool berge_forest_sweep(forest *f, berge_node end)
{
  uint32_t budget = LEAST_BUDGET + f->graph.first[f->graph.n] / BUDGET_SHARE;
  for (berge_node root = end; root-- > 0;) {
    if (f->node[root].mate != BERGE_NONE) continue;
    if (!keep_going(f)) return false;
    if (match_backwards(f, root)) continue;
    uint64_t limit = f->pace.steps + budget;
    uint32_t tree = plant(f, root);
    while (f->head < f->tail && f->state[tree] == TREE_GROWING) {
      prefetch_queue(f);
      berge_node v = f->queue[f->head++].node;
      if (f->pace.steps + degree_of(&f->graph, v) > limit)
        f->state[tree] = TREE_PAUSED;
      else
        scan(f, v, tree);
    }
    f->head = f->tail = 0;
  }
  return true;
}

/* Hangs w, which is matched and in no tree, below an even neighbour if it has one. */
static void graft(forest *f, berge_node w)
{
  f->pace.steps += degree_of(&f->graph, w);
  for (uint32_t slot = f->graph.first[w]; slot < f->graph.first[w + 1]; slot++) {
    berge_node v = f->graph.neighbor[slot];
    if (!f->node[v].even || !in_forest(f, v)) continue;
    extend(f, v, w, f->node[v].tree, f->node[base_of(f->node, v)].up);
    return;
  }
}

/* Settles the contested nodes of dissolved trees. One that is in a tree again stays contested; one
 * that no tree takes has no even neighbour. */
static void settle_contests(forest *f)
{
  uint32_t kept = 0;
  for (uint32_t i = 0; i < f->contests; i++) {
    member odd = f->contested[i];
    if (f->state[odd.tree] == TREE_DISSOLVED) {
      if (!in_forest(f, odd.node)) graft(f, odd.node);
      if (!in_forest(f, odd.node)) {
        bits_flip(f->is_contested, odd.node);
        continue;
      }
      odd.tree = f->node[odd.node].tree;
    }
    f->contested[kept++] = odd;
  }
  f->contests = kept;
}

/* Queues a new tree for each exposed node that has none, and the even nodes of paused trees. Returns
 * the tree if that is just one, and paused; else BERGE_NONE. */
static uint32_t wake_all(forest *f)
{
  uint32_t awake = 0, paused = BERGE_NONE;
  for (berge_node v = 0; v < f->graph.n; v++) {
    const forest_node *x = &f->node[v];
    if (f->state[x->tree] == TREE_PAUSED && x->even) {
      enqueue(f, v, paused = x->tree);
      awake += x->mate == BERGE_NONE;
    } else if (x->mate == BERGE_NONE && !in_forest(f, v)) {
      plant(f, v);
      awake++;
    }
  }
  return awake == 1 ? paused : BERGE_NONE;
}

/* Invariant: a neighbour of a scanned even node is in the same blossom, or queued, or odd in the
 * same tree, or contested. So once the queue stays empty, even nodes of different blossoms have no
 * edge between them, and only odd neighbours: the forest is Hungarian. */
bool berge_forest_complete(forest *f)
{
  uint64_t count_interval = (uint64_t)COUNT_SLOTS * f->graph.n,
           next_count = f->pace.steps + count_interval;
  uint64_t next_sample = f->far_flung ? f->pace.steps + SAMPLE_SLOTS : UINT64_MAX;
  const uint32_t awake = wake_all(f);
  if (awake != BERGE_NONE && !berge_grow_with_scion(f, awake)) return false;
  do {
    while (f->head < f->tail) {
      if (f->head > QUEUE_SLACK + 2 * (f->tail - f->head)) { /* stay in the cache */
        compact_queue(f);
        continue;
      }
      if (f->pace.steps > next_count) {
        next_count = f->pace.steps + count_interval;
        skip_inner_edges(f);
        continue;
      }
      if (f->pace.steps > next_sample) {
        const uint64_t pause = grow_dominant_blossom(f);
        if (pause == 0) return false;
        next_sample = f->pace.steps + pause;
        continue;
      }
      prefetch_queue(f);
      member next = f->queue[f->head++];
      if (f->state[next.tree] != TREE_DISSOLVED) scan(f, next.node, next.tree);
      if (!keep_going(f)) return false;
    }
    settle_contests(f);
  } while (f->head < f->tail);
  return true;
}
