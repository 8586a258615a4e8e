/* Routing as much supply to demands as the capacities allow: the heart of maximum flow, and the
 * test of feasibility for minimum-cost flow. */
#ifndef BERGE_SOLVERS_MAX_FLOW_ROUTING_H
#define BERGE_SOLVERS_MAX_FLOW_ROUTING_H

#include "core/graph.h"
#include "solvers/max_flow/support.h"

typedef struct {
  const berge_graph *graph; /* only its edge list is read */
  const int64_t *capacity;  /* by edge */
  int64_t ceiling;          /* the most that any edge carries: below 2^62 */
  /* A source and a sink, each of which may be BERGE_NONE. They start with no supply. The edges that
   * leave the source or enter the sink must be finite, and count as supplies and demands of their
   * other ends. */
  berge_node terminal[2];
  /* By node, negative for a demand; each sign sums to less than 2^63 in size. Without a source,
   * routing leaves here the part that it could not route. With one, the source's entry is set to
   * minus what it sends, and the others mean nothing. */
  int64_t *supply;
} routing_problem;

/* Fills in `flow`, which must be all zero. Sets cut_off[v] to 0 if v could still send more to an
 * unmet demand, else to 1, as it is for both terminals. */
berge_status berge_route(berge_run *run, const routing_problem *problem, int64_t *flow,
                         uint8_t *cut_off);

/* Writes to `path`, which has room for n edges, a path from `from` to `to` along edges whose
 * capacity is BERGE_INFINITY. Sets *length to BERGE_NONE if there is none. */
berge_status berge_infinite_path(berge_run *run, const berge_graph *graph, const int64_t *capacity,
                                 berge_node from, berge_node to, berge_edge *path,
                                 uint32_t *length);

#endif
