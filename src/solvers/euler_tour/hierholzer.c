/* Hierholzer's algorithm: walk on while an edge is left; when none is, the last edge of the walk is
 * the last that the trail still lacks, so move it there and step back.
 *
 * The walk grows from the front of the arrays and the trail from their back. Once the two meet,
 * every edge is in its place. */
#include "solvers/euler_tour/hierholzer.h"

/* The way on from a node. With a copy of the slot, a step waits for memory once and not twice. */
typedef struct {
  uint32_t slot, left; /* the first slot that is not known to be taken; and how many are not */
  berge_node neighbor; /* those of `slot` */
  berge_edge edge;
} departure;

static inline void turn_to(const berge_graph *graph, departure *d, uint32_t slot)
{
  d->slot = slot;
  d->neighbor = graph->neighbor[slot];
  d->edge = graph->edge[slot];
}

static inline bool is_taken(const uint64_t *taken, berge_edge e)
{
  return taken[e / 64] >> e % 64 & 1;
}

berge_status berge_hierholzer(berge_run *run, const berge_graph *graph, berge_node *nodes,
                              berge_edge *edges, uint32_t *missed)
{
  const berge_graph g = *graph; /* which the stores below cannot alias */
  departure *from = SCRATCH_ARRAY(run, departure, g.n);
  /* A directed edge is met only once, so only undirected ones are marked. */
  uint64_t *taken = SCRATCH_ZEROED(run, uint64_t, g.directed ? 0 : g.m / 64 + 1);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < g.n; v++) {
    from[v].left = graph_out_end(&g, v) - g.first[v];
    if (from[v].left > 0) turn_to(&g, &from[v], g.first[v]);
  }

  berge_pace pace = {0};
  uint32_t walked = 0, trail = g.m;
  for (berge_node v = nodes[0]; walked < trail;) {
    departure *d = &from[v];
    if (d->left == 0) {
      if (walked == 0) break;
      nodes[trail--] = v;
      edges[trail] = edges[--walked];
      v = nodes[walked];
      continue;
    }
    if (!g.directed) {
      while (is_taken(taken, d->edge)) turn_to(&g, d, d->slot + 1);
      taken[d->edge / 64] |= UINT64_C(1) << d->edge % 64;
      from[d->neighbor].left--;
    }
    edges[walked++] = d->edge;
    nodes[walked] = v = d->neighbor;
    turn_to(&g, d, d->slot + (--d->left > 0));
    pace.steps++;
    if (!pace_report(run, &pace, pace.steps, g.m)) return BERGE_CANCELLED;
  }
  *missed = trail - walked;
  return BERGE_OK;
}
