#include "solvers/matching/scion.h"

#include "core/parallel.h"
#include "solvers/matching/forest_steps.h"

#include <berge/graph.h>

enum {
  TAKEN = 1 << 10, /* queue entries, from which a scion is kept */
  PAIRS_SEEN = 1 << 12
};

/* A tree that touches only the nodes from `begin` up to `end`. Each of those becomes even once at
 * most, so its part of the queue never fills. */
typedef struct {
  forest forest;
  uint32_t tree;
  berge_node begin, end;
  size_t
      unfinished; /* nodes with edges that it had to leave; they replace the queue's first entries */
  berge_node odd; /* of the pair at the top of a scion */
} half;

static inline bool is_within(const half *h, berge_node v)
{
  return v - h->begin < h->end - h->begin;
}

/* Whether w is matched within the half, and in no tree. */
static inline bool is_free_pair(const half *h, berge_node w)
{
  return is_within(h, w) && !in_forest(&h->forest, w) && is_within(h, h->forest.node[w].mate);
}

static inline void scan_within(half *h, berge_node v)
{
  forest *f = &h->forest;
  berge_node base = base_of(f->node, v);
  bool finished = true;
  for (uint32_t slot = f->graph.first[v], end = f->graph.first[v + 1]; slot < end; slot++) {
    const berge_node w = f->graph.neighbor[slot];
    if (is_within(h, w) && f->node[w].tree == h->tree)
      base = follow_within(f, v, w, h->tree, base);
    else if (is_free_pair(h, w))
      extend(f, v, w, h->tree, f->node[base].up);
    else
      finished = false;
  }
  if (!finished) f->queue[h->unfinished++].node = v;
}

static void grow_until(half *shared, size_t scanned)
{
  half h = *shared;
  forest *f = &h.forest;
  while (f->head < f->tail && f->head < scanned) {
    prefetch_queue(f);
    scan_within(&h, f->queue[f->head++].node);
    f->pace.steps++;
    if (!pace_report(f->run, &f->pace, f->matched, f->graph.n / 2)) break;
  }
  *shared = h;
}

static void grow(void *halves, uint32_t i)
{
  grow_until((half *)halves + i, SIZE_MAX);
}

/* Whether w has a neighbour in the stock's half that it may yet reach. */
static bool borders(const half *stock, berge_node w)
{
  const adjacency graph = stock->forest.graph;
  for (uint32_t slot = graph.first[w]; slot < graph.first[w + 1]; slot++)
    if (is_free_pair(stock, graph.neighbor[slot])) return true;
  return false;
}

/* Tries pairs at the border until one grows well. Its depth is beyond any in the stock. */
static bool start_scion(forest *f, const half *stock, half *scion)
{
  for (berge_node w = scion->begin, tries = 0; w - scion->begin < PAIRS_SEEN && tries < SCION_TRIES;
       w++) {
    if (!is_free_pair(scion, w) || !borders(stock, w)) continue;
    tries++;
    scion->odd = w;
    scion->tree = ++f->trees;
    scion->unfinished = scion->forest.head = scion->forest.tail = 0;
    f->state[scion->tree] = TREE_GROWING;
    extend(&scion->forest, w, w, scion->tree, stock->end);
    grow_until(scion, TAKEN);
    if (scion->forest.head == TAKEN) return true;
    f->state[scion->tree] = TREE_DISSOLVED;
  }
  return false;
}

/* Hangs the scion below an even node of the stock, and returns whether there was one. */
static bool graft_scion(forest *f, const half *stock, const half *scion)
{
  forest_node *node = f->node;
  for (uint32_t slot = f->graph.first[scion->odd]; slot < f->graph.first[scion->odd + 1]; slot++) {
    const berge_node v = f->graph.neighbor[slot];
    if (node[v].tree != stock->tree || !node[v].even) continue;
    node[node[scion->odd].mate].link = FIELD(v);
    for (berge_node w = scion->begin; w < scion->end; w++)
      if (node[w].tree == scion->tree) node[w].tree = FIELD(stock->tree);
    return true;
  }
  return false;
}

static void queue_unfinished(forest *f, const half *h, uint32_t tree)
{
  for (size_t i = 0; i < h->unfinished; i++) enqueue(f, h->forest.queue[i].node, tree);
}

/* The odd nodes of a tree are the mates of its even ones. */
static bool lies_within(const half *stock)
{
  const forest *f = &stock->forest;
  for (size_t i = f->head; i < f->tail; i++) {
    const berge_node v = f->queue[i].node, mate = f->node[v].mate;
    if (!is_within(stock, v) || (mate != BERGE_NONE && !is_within(stock, mate))) return false;
  }
  return true;
}

bool berge_grow_with_scion(forest *f, uint32_t tree)
{
  const uint32_t n = f->graph.n, middle = n / 2;
  half halves[2] = {{*f, tree, .begin = 0, .end = middle}, {*f, .begin = middle, .end = n}};
  half *stock = &halves[0], *scion = &halves[1];
  scion->forest.queue += middle;
  if (n < PARALLEL_NODES || f->trees > BERGE_MAX_NODES - SCION_TRIES || !lies_within(stock) ||
      !start_scion(f, stock, scion))
    return true;
  berge_parallel(f->run, true, 2, grow, halves);
  if (f->run->cancelled) return false;
  f->head = f->tail = 0;
  queue_unfinished(f, stock, tree);
  if (graft_scion(f, stock, scion)) queue_unfinished(f, scion, tree);
  f->state[scion->tree] = TREE_DISSOLVED;
  return true;
}
