/* Maximal matchings to start from, for graphs without a geometry to sweep across. Each function
 * extends the matching in `mate`, in linear time. Once it forks no more, it begins the task that
 * `beside` names, if any; the caller ends that. */
#ifndef BERGE_SOLVERS_MATCHING_GREEDY_H
#define BERGE_SOLVERS_MATCHING_GREEDY_H

#include "core/parallel.h"
#include "solvers/matching/adjacency.h"

/* Whether the graph is sparse enough that counting the edges left at each node pays. */
bool berge_karp_sipser_suits(adjacency graph);

/* Only for a graph that suits it. */
berge_status berge_karp_sipser(berge_run *run, adjacency graph, berge_node *mate,
                               berge_aside *beside);

berge_status berge_match_by_least_degree(berge_run *run, adjacency graph, berge_node *mate,
                                         berge_aside *beside);

static inline berge_status match_greedily(berge_run *run, adjacency graph, berge_node *mate,
                                          berge_aside *beside)
{
  return (berge_karp_sipser_suits(graph) ? berge_karp_sipser
                                         : berge_match_by_least_degree)(run, graph, mate, beside);
}

static inline void begin_beside(berge_run *run, berge_aside *beside)
{
  if (beside->task) berge_aside_begin(beside, run, true, beside->task, beside->context);
}

#endif
