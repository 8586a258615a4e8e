/* The search for a cycle of least ratio. For the greatest, the weights count with the other sign.
 *
 * With the best cycle so far of weight A and time B, an edge has the length B * weight - A * time, and
 * the better cycles are just those of negative length. A round looks for some, by the method of
 * core/disassembly.h, with every node at distance 0 from an extra root. The next round starts from the
 * best of them, and from what still serves of the tree. The round that finds none leaves shortest distances, which are the potentials.
 *
 * Only a node with an edge of negative length can start anything. Near the optimum those are few, so
 * a round often reads a small part of the graph. Before any cycle is known A is 1 and B is 0, so that
 * every cycle that takes time is better. */
#ifndef BERGE_SOLVERS_MIN_RATIO_CYCLE_SEARCH_H
#define BERGE_SOLVERS_MIN_RATIO_CYCLE_SEARCH_H

#include "core/disassembly.h"
#include "core/numbers/set.h"
#include "solvers/min_ratio_cycle/problem.h"

typedef struct {
  berge_wide distance; /* on the grid */
  tree_link link;
  berge_edge via; /* from its parent; BERGE_NONE under the root */
} search_node;

typedef enum {
  NO_BETTER,
  BETTER,
  TIMELESS_GAIN /* it takes no time and has a negative weight, so no ratio is least */
} cycle_verdict;

typedef struct cycle_search cycle_search;

/* What depends on how long the numbers are. */
typedef struct {
  /* Takes the totals of the best cycle for A and B, and sets all distances to 0. */
  void (*begin_round)(cycle_search *s);
  /* False only if v has no edge of negative length. B is not 0. */
  bool (*may_start)(cycle_search *s, berge_node v);
  /* Calls search_improve for each edge from u that shortens a distance, until that returns false. */
  void (*scan)(cycle_search *s, berge_node u);
  /* If edge e from u gives v a negative distance, sets that, and returns true. */
  bool (*descend)(cycle_search *s, berge_node u, berge_edge e, berge_node v);
  /* Compares a cycle with the best, and takes note of its totals if it is better. */
  cycle_verdict (*judge)(cycle_search *s, const berge_edge *edges, uint32_t length);
} cycle_arithmetic;

struct cycle_search {
  const ratio_problem *problem;
  const uint32_t *level; /* edges between levels take no part; NULL if there is only one */
  const cycle_arithmetic *arithmetic;
  void *numbers; /* the arithmetic's own */

  search_node *node; /* and the root, which is node n */
  label_tree tree;
  bool *placed;
  berge_pace pace;

  /* The best cycle so far, backwards from `end`; or one that is a TIMELESS_GAIN. */
  berge_edge *cycle, *traced;
  uint32_t length;
  berge_node end;
  bool improved, timeless_gain;
};

/* Allocates in scratch memory. Returns false if that ran out. */
bool berge_cycle_search_start(berge_run *run, cycle_search *s, const ratio_problem *p,
                              const uint32_t *level);

/* Judges the cycle in s->traced, and keeps it unless it is no better. */
void berge_offer_cycle(cycle_search *s, uint32_t length, berge_node end);

/* Plays rounds until no cycle is better, or one is a TIMELESS_GAIN. In the first case the tree is
 * that of the shortest distances, and a node outside it has distance 0. */
berge_status berge_search_cycles(berge_run *run, cycle_search *s);

/* Each searches with its own arithmetic, and if a best cycle is found, sets the potentials of the run's
 * result. The second works on the numbers as given, and starts from any cycle that the first found. */
berge_status berge_cycles_on_grid(berge_run *run, cycle_search *s);
berge_status berge_cycles_unrounded(berge_run *run, cycle_search *s);

static inline bool is_within_level(const cycle_search *s, berge_node u, berge_node v)
{
  return !s->level || s->level[u] == s->level[v];
}

/* Hangs v under u by the edge e, and returns true; or, if that closes a cycle, offers it. */
static inline bool search_improve(cycle_search *s, berge_node u, berge_edge e, berge_node v)
{
  tree_disassemble(&s->tree, v);
  if (in_tree(&s->tree, u)) {
    s->node[v].via = e;
    tree_attach(&s->tree, v, u);
    return true;
  }
  uint32_t length = 0;
  s->traced[length++] = e;
  for (; u != v; u = berge_opposite(s->problem->graph, u, s->node[u].via))
    s->traced[length++] = s->node[u].via;
  berge_offer_cycle(s, length, v);
  return false;
}

#endif
