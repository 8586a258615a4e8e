/* The arcs into each set of nodes, cheapest first. Compiled once for each type of amount.
 *
 * There are two levels. Arcs into one node keep their order whatever is taken off them, so each
 * node has a plain heap of its own, which is made only if its first choice falls inside a set. A
 * set has a pairing heap of its nodes, by the reduced cost of their cheapest arcs. */
#ifndef BERGE_SOLVERS_ARBORESCENCE_ARC_HEAPS_H
#define BERGE_SOLVERS_ARBORESCENCE_ARC_HEAPS_H

#include "core/numbers/amount.h"
#include "core/prefetch.h"
#include "core/union_find.h"
#include "solvers/arborescence/edmonds.h"

typedef struct {
  int64_t key; /* its cost on the grid */
  berge_node tail;
  berge_edge edge;
} in_arc;

#define UNLISTED UINT32_MAX

typedef struct {
  in_arc cheapest; /* its edge is BERGE_NONE if the node has none left */
  amount
      reduced; /* the reduced cost of that, less the same of the node's parent in the pairing heap */
  uint32_t begin; /* of its own heap, or UNLISTED */
  uint32_t count;
  berge_node child, sibling;
} head_node;

typedef struct {
  const arborescence_task *task;
  head_node *node;
  in_arc *arcs;
  uint32_t listed;
  uint32_t *leader; /* the union-find of the sets */
  berge_pace pace;
} arc_heaps;

static inline amount cost_of_arc(const arborescence_task *task, in_arc arc)
{
#ifdef WORDS
  const amount weight = amount_at(&task->weights, arc.edge);
  return task->maximize ? minus(NOTHING, weight) : weight;
#else
  (void)task;
  return arc.key;
#endif
}

static inline bool is_cheaper(const arborescence_task *task, in_arc a, in_arc b)
{
  return a.key != b.key ? a.key < b.key : less(cost_of_arc(task, a), cost_of_arc(task, b));
}

static inline in_arc arc_in_slot(const arborescence_task *task, uint32_t slot)
{
  const berge_edge e = task->graph->edge[slot];
  return (in_arc){task->maximize ? -task->units[e] : task->units[e], task->graph->neighbor[slot],
                  e};
}

/* Gives each node its cheapest arc. */
static void find_first_choices(arc_heaps *h)
{
  const arborescence_task *task = h->task;
  const berge_graph *graph = task->graph;
  for (berge_node v = 0; v < graph->n; v++) {
    if (v + 4 < graph->n)
      for (uint32_t slot = graph_in_begin(graph, v + 4); slot < graph->first[v + 5]; slot++)
        __builtin_prefetch(&task->units[graph->edge[slot]]);
    in_arc best = {INT64_MAX, BERGE_NONE, BERGE_NONE};
    for (uint32_t slot = graph_in_begin(graph, v); slot < graph->first[v + 1]; slot++) {
      const in_arc arc = arc_in_slot(task, slot);
      if (arc.tail != v && is_cheaper(task, arc, best)) best = arc;
    }
    h->node[v] = (head_node){.cheapest = best, .begin = UNLISTED, .child = BERGE_NONE};
    if (best.edge != BERGE_NONE) h->node[v].reduced = cost_of_arc(task, best);
    h->leader[v] = v;
  }
}

static inline void sift_arc(const arborescence_task *task, in_arc *heap, uint32_t count,
                            uint32_t at)
{
  const in_arc arc = heap[at];
  for (uint32_t below; (below = 2 * at + 1) < count; at = below) {
    below += below + 1 < count && is_cheaper(task, heap[below + 1], heap[below]);
    if (!is_cheaper(task, heap[below], arc)) break;
    heap[at] = heap[below];
  }
  heap[at] = arc;
}

static void list_arcs(arc_heaps *h, berge_node v)
{
  const berge_graph *graph = h->task->graph;
  head_node *node = &h->node[v];
  node->begin = h->listed;
  for (uint32_t slot = graph_in_begin(graph, v); slot < graph->first[v + 1]; slot++) {
    __builtin_prefetch(&h->leader[graph->neighbor[slot]]);
    h->arcs[h->listed++] = arc_in_slot(h->task, slot);
  }
  node->count = h->listed - node->begin;
}

/* Drops all the arcs from inside the set, and makes a heap of the others. */
static void sweep_out(arc_heaps *h, head_node *node, uint32_t set)
{
  in_arc *heap = h->arcs + node->begin;
  uint32_t kept = 0;
  h->pace.steps += node->count;
  for (uint32_t i = 0; i < node->count; i++)
    if (find_root(h->leader, heap[i].tail) != set) heap[kept++] = heap[i];
  node->count = kept;
  for (uint32_t i = kept / 2; i-- > 0;) sift_arc(h->task, heap, kept, i);
}

/* Moves a node that is alone in its pairing heap on to its cheapest arc from outside the set.
 * Returns the node, or BERGE_NONE if it has no such arc. */
static berge_node advance(arc_heaps *h, berge_node v, uint32_t set)
{
  enum {
    SWEEP_AFTER = 16 /* once one in so many of its arcs has come up in a row, sweeping is cheaper */
  };
  head_node *node = &h->node[v];
  if (node->begin == UNLISTED) {
    list_arcs(h, v);
    sweep_out(h, node, set);
  }
  in_arc *heap = h->arcs + node->begin;
  for (uint32_t dropped = 1; node->count > 0 && find_root(h->leader, heap[0].tail) == set;
       dropped++) {
    heap[0] = heap[--node->count];
    if (dropped > node->count / SWEEP_AFTER)
      sweep_out(h, node, set);
    else
      sift_arc(h->task, heap, node->count, 0);
  }
  if (node->count == 0) return BERGE_NONE;
  const amount rise = minus(cost_of_arc(h->task, heap[0]), cost_of_arc(h->task, node->cheapest));
  node->reduced = plus(node->reduced, rise);
  node->cheapest = heap[0];
  return v;
}

static inline berge_node meld(head_node *node, berge_node a, berge_node b)
{
  if (a == BERGE_NONE || b == BERGE_NONE) return a == BERGE_NONE ? b : a;
  const berge_node top = less(node[b].reduced, node[a].reduced) ? b : a, under = a ^ b ^ top;
  node[under].reduced = minus(node[under].reduced, node[top].reduced);
  node[under].sibling = node[top].child;
  node[top].child = under;
  return top;
}

/* Leaves the top of a pairing heap alone, and returns the top of the rest. */
static berge_node detach_top(arc_heaps *h, berge_node top)
{
  head_node *node = h->node;
  berge_node pairs = BERGE_NONE, rest = BERGE_NONE;
  for (berge_node a = node[top].child, next; a != BERGE_NONE; a = next) {
    const berge_node b = node[a].sibling;
    next = b == BERGE_NONE ? BERGE_NONE : node[b].sibling;
    const berge_node pair = meld(node, a, b);
    node[pair].sibling = pairs;
    pairs = pair;
    h->pace.steps++;
  }
  for (berge_node next; pairs != BERGE_NONE; pairs = next) {
    next = node[pairs].sibling;
    rest = meld(node, rest, pairs);
  }
  node[top].child = BERGE_NONE;
  if (rest != BERGE_NONE) node[rest].reduced = plus(node[rest].reduced, node[top].reduced);
  return rest;
}

/* Returns the new top of a set's pairing heap, once that has an arc from outside; or BERGE_NONE. */
static inline berge_node skip_inner_arcs(arc_heaps *h, berge_node top, uint32_t set)
{
  while (top != BERGE_NONE && find_root(h->leader, h->node[top].cheapest.tail) == set) {
    const berge_node rest = detach_top(h, top);
    top = meld(h->node, rest, advance(h, top, set));
  }
  return top;
}

#endif
