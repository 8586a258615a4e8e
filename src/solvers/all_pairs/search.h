/* What stands behind a berge_all_pairs_search. */
#ifndef BERGE_SOLVERS_ALL_PAIRS_SEARCH_H
#define BERGE_SOLVERS_ALL_PAIRS_SEARCH_H

#include "check/shared/verdict.h"
#include "check/spec/all_pairs.h"
#include "solvers/wide/call.h"

#include <berge/all_pairs.h>

/* The arcs by tail, with what the solver needs beside what the checker reads. */
typedef struct {
  berge_arc_lists lists;
  const berge_edge *edge; /* of each arc */
  bool sorted;            /* and accepted by the checker */
  /* Unless NULL, no arc from u to v has potential[u] + weight < potential[v]. */
  const int64_t *potential;
  unsigned shift;   /* a bucket of the queue is 2^shift units wide */
  uint32_t buckets; /* a power of two, at least 64 */
  uint32_t entries; /* that the queue can hold */
  uint32_t sources; /* for reports of progress */
} arc_graph;

/* A way to a node that waits in the queue. */
typedef struct {
  int64_t distance;
  berge_node node;
  uint32_t next; /* in its bucket, or among the spare entries */
} queue_entry;

/* The memory of one thread. */
typedef struct {
  uint32_t *bucket; /* the newest entry of each that is in use */
  uint64_t *in_use; /* a bit for each bucket */
  queue_entry *entry;
  uint32_t *depth;
} lane;

typedef struct {
  berge_node source;
  uint32_t place; /* in the list of sources */
  int64_t *distance;
  berge_edge *parent;
  berge_shortest_paths_result *tree; /* an object, which owns those arrays */
  bool found;
  berge_verdict verdict;
  bool is_rough; /* the grid has cost its distances digits that matter */
} tree_slot;

typedef struct {
  berge_all_pairs_search facts;
  wide_call call; /* its `witness` arena holds the arrays below */
  const berge_graph *graph;
  number_set weights; /* on the grid of the trees, with zero for the removed edges of call.graph */
  const berge_node *sources; /* or NULL for all */

  enum {
    NEW,
    ON_GRID,
    UNROUNDED,
    ENDED,
    FAILED
  } state;
  arc_graph arcs;
  bool has_lists;         /* else there are too few sources for them to pay */
  const int64_t *reduced; /* by edge: weights that are not negative, and have the same trees */
  lane *lanes;
  tree_slot *slots;
  uint32_t lane_count, slot_count;
  uint32_t next, batch_begin, batch_end; /* places in the list of sources */
  berge_shortest_paths_result *lone;     /* the last result of berge_shortest_paths */
} all_pairs;

#define LASTING_ARRAY(s, type, count) ARENA_ARRAY(&(s)->call.run.witness, type, count)
#define LASTING_ZEROED(s, type, count) ARENA_ZEROED(&(s)->call.run.witness, type, count)

static inline berge_node source_at(const all_pairs *s, uint32_t i)
{
  return s->sources ? s->sources[i] : i;
}

/* signs.c */

/* Looks for a negative cycle within reach of the sources, and leaves it in s->lone with its source in
 * *source. If there is none, sets the state, `reduced` and the potentials. */
berge_status berge_settle_signs(berge_run *run, all_pairs *s, berge_node *source);

/* Replaces s->lone by the answer for the weights as given, if that can be had. */
berge_status berge_solve_unrounded_tree(berge_run *run, all_pairs *s, berge_node source);

/* arc_graph.c */

berge_status berge_list_arcs(berge_run *run, all_pairs *s);

/* dijkstra.c */

/* Fills the slot's arrays and the lane's depths. Allocates nothing. Returns false if the weights do
 * not suit the queue, or if the caller has cancelled. */
bool berge_search_by_buckets(berge_run *run, const arc_graph *g, uint32_t n, const lane *memory,
                             const tree_slot *slot);

/* batch.c */

berge_status berge_make_slots(berge_run *run, all_pairs *s);

/* Finds and checks the trees of the sources from s->next on, as many as there are slots. */
berge_status berge_fill_slots(berge_run *run, all_pairs *s);

#endif
