/* The sweep: minimum cuts by one flow that is carried from node to node, after Hao and Orlin.
 *
 * The nodes join a source set one at a time. Every cut parts some node from all that joined before
 * it. So if each node, in its turn, can draw the bound from the source set, no cut is lighter than
 * that; and a node that cannot shows a lighter cut, whose weight becomes the bound. */
#ifndef BERGE_SOLVERS_MIN_CUT_SWEEP_H
#define BERGE_SOLVERS_MIN_CUT_SWEEP_H

#include "core/graph.h"
#include "core/numbers/limbs.h"

/* The pushes of a witness. Each amount has the width of the weights. */
typedef struct {
  uint32_t count;
  berge_node *node;
  uint32_t *dart;
  int64_t *amount;
} push_list;

typedef struct {
  berge_run *run;
  const berge_graph *graph;
  weight_source weights;
  bool uniform;         /* all edges weigh the same */
  const int64_t *bound; /* only lighter cuts are sought; it has the width of the weights */
  uint32_t most_pushes; /* below 2^31 */
  berge_arena *arena;   /* for the pushes */

  /* To solve, `order` receives the nodes, and `side` the lightest cut if one is `found`. The pushes
   * stop with the last turn that leaves them within the limit. */
  berge_node *order;
  uint8_t *side;
  /* To work out pushes again, this is the order and they start at the position `from`, with no
   * flow. They stop with the turn that reaches the limit, or before one that has `found` a lighter
   * cut. */
  const berge_node *given_order;
  uint32_t from;

  bool found;
  push_list pushes;
  uint32_t to; /* the pushes serve the positions before this */
} sweep_task;

/* One for each width of the weights. */
berge_status berge_sweep_on_grid(sweep_task *task);
berge_status berge_sweep_few_words(sweep_task *task);
berge_status berge_sweep_more_words(sweep_task *task);
berge_status berge_sweep_most_words(sweep_task *task);

#endif
