/* The algorithm of Chu, Liu and Edmonds, in Tarjan's form.
 *
 * Each node takes its cheapest arc, whose cost becomes the node's dual and is taken off all arcs
 * into it. Where the chosen arcs close a cycle, its members merge into a set, which chooses in the
 * same way. */
#ifndef BERGE_SOLVERS_ARBORESCENCE_EDMONDS_H
#define BERGE_SOLVERS_ARBORESCENCE_EDMONDS_H

#include "core/graph.h"
#include "core/numbers/limbs.h"

#include <berge/arborescence.h>

typedef struct {
  berge_run *run;
  const berge_graph *graph; /* of one node or more */
  const int64_t *units;     /* the weights on the grid, whose order is that of the others */
  weight_source weights;
  berge_node root; /* or BERGE_NONE */
  bool maximize;
} arborescence_task;

/* Each fills in the run's result, but for its value. The duals have the width of the weights. */
berge_status berge_edmonds_on_grid(const arborescence_task *task);
berge_status berge_edmonds_few_words(const arborescence_task *task);
berge_status berge_edmonds_more_words(const arborescence_task *task);
berge_status berge_edmonds_most_words(const arborescence_task *task);

#endif
