/* Specification: a graph without numbers as one value, for claims that would else have too many
 * arguments. The nodes are 0..n-1, and edge e, for 0 <= e < m, leads from source[e] to
 * target[e]. */
#ifndef BERGE_CHECK_SPEC_EDGE_LIST_H
#define BERGE_CHECK_SPEC_EDGE_LIST_H

#include "arrays.h"

typedef struct {
  uint32_t n, m;
  const uint32_t *source, *target;
} berge_edge_list;

#define READABLE_LIST(g) (READABLE((g).source, (g).m) && READABLE((g).target, (g).m))

/* No node, edge or label. */
#define ABSENT 0xFFFFFFFF

/*@
  predicate has_end{L}(berge_edge_list g, integer e, integer v) =
    0 <= e < g.m && (g.source[e] == v || g.target[e] == v);

  logic integer far_end{L}(berge_edge_list g, integer e, integer v) =
    g.source[e] == v ? g.target[e] : g.source[e];
*/

#endif
