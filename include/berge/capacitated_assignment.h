/* Assignment with capacities: students to projects, or papers to reviewers.
 *
 * The answer is a set of edges of a bipartite graph in which each node v has at least least[v] and
 * at most greatest[v] edges, its partners. Each edge is taken once at most, and parallel edges are
 * taken or left apart. Weights may have any sign, and direction is ignored.
 *
 * The witness for a least set is a potential p(v) for each node, in units of 10^exponent. An edge uv
 * that weighs less than p(u) + p(v) is taken, and one that weighs more is not. A node with a positive
 * potential has its least number of partners, and one with a negative potential its greatest. For a
 * greatest set all four comparisons are reversed.
 *
 * The witness that there is no such set is a violator: nodes whose least numbers sum to more than
 * the others can serve. Another node v serves them as often as it has edges to them, but at most
 * greatest[v] times; an edge between two of them serves both. */
#ifndef BERGE_CAPACITATED_ASSIGNMENT_H
#define BERGE_CAPACITATED_ASSIGNMENT_H

#include <berge/unrounded.h>

typedef struct berge_capacitated_assignment_result {
  /* If false, `size` and `value` are zero, and `edges`, `partners` and `potential` are NULL. */
  bool feasible;
  uint32_t size;              /* the number of edges taken */
  const berge_edge *edges;    /* those edges, ascending */
  const uint32_t *partners;   /* for each node, how many of them it has */
  berge_decimal value;        /* their total weight */
  berge_decimal error_bound;  /* NOT CHECKED: how far rounding can have moved the optimum */
  bool exact;                 /* whether no weight was rounded */
  int32_t exponent;           /* of the potentials */
  const int64_t *potential;   /* for each node */
  uint32_t violator_size;     /* zero if feasible */
  const berge_node *violator; /* the nodes of a violator, ascending; they lie on one side */
} berge_capacitated_assignment_result;

/* Finds a best set of edges within the bounds, or shows that there is none, and checks that.
 *
 * NULL for `least` stands for all 0, and for `greatest` all 1; BERGE_NONE in `greatest` is no limit.
 * NULL weights are all 1. `flags` is BERGE_MINIMIZE, BERGE_MAXIMIZE, or 0 for the least weight.
 * BERGE_INVALID if the graph is not bipartite, or a node's least number is above its greatest.
 * O(n + m) space. */
BERGE_API berge_status berge_capacitated_assignment(const berge_graph *graph, const uint32_t *least,
                                                    const uint32_t *greatest,
                                                    const berge_numbers *weights, unsigned flags,
                                                    const berge_options *options,
                                                    berge_capacitated_assignment_result **result,
                                                    berge_error *error);

/* BERGE_OK if edges[0..size-1] are within the bounds and the potentials show that no set is better;
 * otherwise BERGE_REJECTED. Those two arrays may hold any values. `proved`, unless NULL, receives the
 * value. Linear time. */
BERGE_API berge_status berge_check_capacitated_assignment(
    const berge_graph *graph, const uint32_t *least, const uint32_t *greatest,
    const berge_numbers *weights, unsigned flags, const berge_edge *edges, size_t size,
    const int64_t *potential, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

/* The same for the weights as they were given: see berge/unrounded.h. */
BERGE_API berge_status berge_check_unrounded_capacitated_assignment(
    const berge_graph *graph, const uint32_t *least, const uint32_t *greatest,
    const berge_numbers *weights, unsigned flags, const berge_edge *edges, size_t size,
    const berge_numbers *potential, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

/* BERGE_OK if violator[0..size-1] are a violator; otherwise BERGE_REJECTED. The weights and flags say
 * which edges are removed. Linear time. */
BERGE_API berge_status berge_check_no_capacitated_assignment(
    const berge_graph *graph, const uint32_t *least, const uint32_t *greatest,
    const berge_numbers *weights, unsigned flags, const berge_node *violator, size_t size,
    const berge_options *options, berge_error *error);

#endif
