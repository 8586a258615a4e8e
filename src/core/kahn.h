/* Kahn's algorithm: a node is listed once all its predecessors are. */
#ifndef BERGE_CORE_KAHN_H
#define BERGE_CORE_KAHN_H

#include "core/graph.h"
#include "core/run.h"

/* All that may be added to the plain algorithm; NULL for none. */
typedef struct {
  /* Called on each node in order, while its edges out are in the cache. */
  void (*visit)(const void *context, berge_node v);
  const void *context;
} kahn_extras;

/* Lists nodes in `order` as far as cycles allow, and returns how many; BERGE_NONE if cancelled. The
 * nodes left over have a positive count in `waiting`, and the others 0. */
uint32_t berge_kahn_order(berge_run *run, const berge_graph *graph, kahn_extras extras,
                          uint32_t *waiting, berge_node *order);

#endif
