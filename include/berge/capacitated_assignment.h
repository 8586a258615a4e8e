/* Assignment with capacities: students to projects, or papers to reviewers.
 *
 * The answer is a set of edges of a bipartite graph, of least or greatest total weight, in which
 * each node v has at least least[v] and at most greatest[v] edges, its partners. Each edge is taken
 * once at most, and parallel edges are taken or left independently. Weights may have any sign, and
 * direction is ignored.
 *
 * The witness for a set of least weight is a price p(v) for each node, called its potential, in
 * units of 10^exponent. An edge uv that weighs less than p(u) + p(v) is taken, and one that weighs
 * more is not. A node with a positive potential has its least number of partners, and one with a
 * negative potential its greatest. So no change of edges can gain. For the greatest weight all four
 * comparisons are reversed.
 *
 * The witness that there is no such set is a violator: nodes whose least numbers sum to more than
 * the others can serve. Another node v serves them as often as it has edges to them, but at most
 * greatest[v] times; an edge between two of them serves both. See docs/capacities.md. */
#ifndef BERGE_CAPACITATED_ASSIGNMENT_H
#define BERGE_CAPACITATED_ASSIGNMENT_H

#include <berge/unrounded.h>

/* A best set of edges within the bounds, or the reason that there is none. */
typedef struct berge_capacitated_assignment_result {
  /* Whether the bounds can be met. If not, `size` and `value` are zero, and `edges`, `partners` and
   * `potential` are NULL. */
  bool feasible;
  uint32_t size;            /* the number of edges taken */
  const berge_edge *edges;  /* those edges, ascending */
  const uint32_t *partners; /* for each node, how many of them it has */
  berge_decimal value;      /* the total weight of the edges taken */
  /* NOT CHECKED: how far rounding the weights can have moved the optimum. */
  berge_decimal error_bound;
  bool exact;               /* whether no weight was rounded */
  int32_t exponent;         /* potentials are in units of 10^exponent */
  const int64_t *potential; /* for each node, its price in the witness */
  uint32_t violator_size;   /* the nodes in `violator`; zero if feasible */
  /* The nodes of a violator, ascending; they lie on one side. */
  const berge_node *violator;
} berge_capacitated_assignment_result;

/* Finds a best set of edges within the bounds, or shows that there is none, and checks the answer.
 * Free `*result` with berge_free.
 *
 * `least` and `greatest` have an entry for each node. NULL for `least` stands for all 0, and for
 * `greatest` all 1; BERGE_NONE in `greatest` is no limit. `weights` has a number for each edge, or
 * is NULL for all 1. `flags` is BERGE_MINIMIZE, BERGE_MAXIMIZE, or 0 for the least weight.
 *
 * BERGE_INVALID if the graph is not bipartite, or a node's least number is above its greatest.
 * O(n + m) space. */
BERGE_API berge_status berge_capacitated_assignment(const berge_graph *graph, const uint32_t *least,
                                                    const uint32_t *greatest,
                                                    const berge_numbers *weights, unsigned flags,
                                                    const berge_options *options,
                                                    berge_capacitated_assignment_result **result,
                                                    berge_error *error);

/* Checks a best set of edges from any solver. The problem is given as to
 * berge_capacitated_assignment, and `potential` has an entry for each node, in the units of the
 * weights. `proved`, unless NULL, receives the total weight.
 *
 * BERGE_OK if edges[0..size-1] are within the bounds and the potentials show that no set is better;
 * otherwise BERGE_REJECTED. Those two arrays may hold any values. Linear time. */
BERGE_API berge_status berge_check_capacitated_assignment(
    const berge_graph *graph, const uint32_t *least, const uint32_t *greatest,
    const berge_numbers *weights, unsigned flags, const berge_edge *edges, size_t size,
    const int64_t *potential, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

/* Does as berge_check_capacitated_assignment, for the weights with all their digits: see
 * berge/unrounded.h. For a result of the solver, `potential` is the `by_node` of
 * berge_unrounded_of. */
BERGE_API berge_status berge_check_unrounded_capacitated_assignment(
    const berge_graph *graph, const uint32_t *least, const uint32_t *greatest,
    const berge_numbers *weights, unsigned flags, const berge_edge *edges, size_t size,
    const berge_numbers *potential, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

/* Checks that the bounds cannot be met. The weights and flags matter only in that an infinitely bad
 * weight removes its edge.
 *
 * BERGE_OK if the nodes violator[0..size-1] are a violator; otherwise BERGE_REJECTED. Linear
 * time. */
BERGE_API berge_status berge_check_no_capacitated_assignment(
    const berge_graph *graph, const uint32_t *least, const uint32_t *greatest,
    const berge_numbers *weights, unsigned flags, const berge_node *violator, size_t size,
    const berge_options *options, berge_error *error);

#endif
