/* The search reads a node's slots once, on arrival, and never returns to it. The neighbours that
 * are visited by then are its ancestors: the latest is its parent, and the earliest its own low
 * point. The others go on a stack, and the next node is the topmost that is still not visited.
 *
 * So no test of a neighbour is a branch, and the cache misses for all of them overlap. */
#include "solvers/blocks/depth_first.h"

#include <string.h>

#define UNVISITED UINT32_MAX

typedef struct {
  const uint32_t *first;
  const berge_node *neighbor;
  const berge_edge *edge;
  uint32_t *order;
} search;

/* Makes v visit number i, and stacks its unvisited neighbours at `top`. Returns the new top.
 * A key is an order with a slot, so among parallel edges the least and the greatest key differ. */
static inline berge_node *arrive(search s, berge_node v, uint32_t i, visit *made, berge_node *top)
{
  const uint64_t one = UINT64_C(1) << 32;
  uint64_t least = UINT64_MAX, greatest = 0; /* the latter plus `one`: unvisited wraps round to 0 */
  const uint32_t begin = s.first[v], end = s.first[v + 1];
  __builtin_prefetch(&s.edge[begin]);
  for (uint32_t slot = begin; slot < end; slot++) {
    const berge_node w = s.neighbor[slot];
    __builtin_prefetch(&s.first[w]);
    const uint64_t key = (uint64_t)s.order[w] << 32 | slot;
    least = key < least ? key : least;
    greatest = key + one > greatest ? key + one : greatest;
  }
  s.order[v] = i;
  /* A loop of its own: no load would start until the place of the store before it is known. */
  for (uint32_t slot = begin; slot < end; slot++) {
    const berge_node w = s.neighbor[slot];
    *top = w;
    top += s.order[w] == UNVISITED;
  }
  if (greatest < one) {
    *made = (visit){v, i, BERGE_NONE, i, BERGE_NONE};
    return top;
  }
  greatest -= one;
  const uint32_t lone = -(uint32_t)(least == greatest); /* all ones if only one edge leads up */
  *made = (visit){v, (uint32_t)(greatest >> 32), s.edge[(uint32_t)greatest],
                  (i & lone) | ((uint32_t)(least >> 32) & ~lone), s.edge[(uint32_t)least] | lone};
  return top;
}

/* Hands each low point on to the parent, from the last visit back. */
static void pass_low_points_up(visit *visits, uint32_t n)
{
  for (uint32_t i = n; i-- > 0;) {
    visit *parent = &visits[visits[i].parent];
    const uint32_t lower = -(uint32_t)(visits[i].low < parent->low);
    parent->low ^= (parent->low ^ visits[i].low) & lower;
    parent->escape ^= (parent->escape ^ visits[i].parent_edge) & lower;
  }
}

berge_status berge_search_depth_first(berge_run *run, const berge_graph *graph, visit *visits,
                                      uint32_t *order)
{
  const uint32_t n = graph->n;
  /* Each edge stacks one of its ends at most, and `arrive` writes just above the top. */
  berge_node *const stack = SCRATCH_ARRAY(run, berge_node, (size_t)graph->m + 1), *top = stack;
  if (!stack) return BERGE_NO_MEMORY;
  memset(order, 0xFF, n * sizeof *order);
  const search s = {graph->first, graph->neighbor, graph->edge, order};
  berge_pace pace = {0};
  berge_node root = 0;
  for (uint32_t i = 0; i < n; i++) {
    berge_node v = 0;
    do v = top > stack ? *--top : root++;
    while (order[v] != UNVISITED);
    top = arrive(s, v, i, &visits[i], top);
    pace.steps += 1 + graph_degree(graph, v);
    if (!pace_report(run, &pace, i, n)) return BERGE_CANCELLED;
  }
  RELEASE(run, stack);
  pass_low_points_up(visits, n);
  return BERGE_OK;
}
