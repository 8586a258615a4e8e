/* The assignment problem: a job for each worker at the least total cost, on a bipartite graph or a
 * full matrix.
 *
 * The nodes lie on the sides 0 and 1, and every edge joins the two. An assignment gives each node
 * of the smaller side (side 0, if they are equal) a partner of its own. Weights may have any sign,
 * and direction is ignored.
 *
 * The witness for a least assignment is a price p(v) for each node, called its potential, in units
 * of 10^exponent. Every edge has p(u) + p(v) <= weight(uv), and every node of the other side has
 * p(v) <= 0. So every assignment weighs at least the sum of all potentials, and the answer weighs
 * exactly that. For a greatest assignment both inequalities are reversed.
 *
 * The witness that there is no assignment is a Hall violator: some nodes of the smaller side that
 * together have fewer neighbours than their number. See docs/assignment.md. */
#ifndef BERGE_ASSIGNMENT_H
#define BERGE_ASSIGNMENT_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* The functions here take BERGE_MINIMIZE or BERGE_MAXIMIZE for `flags`, or 0 for the least
 * weight. */
enum {
  BERGE_ASSIGNMENT_MAXIMIZE = 1 /* an older name for BERGE_MAXIMIZE, here only */
};

/* A best assignment, or the reason that there is none. */
typedef struct berge_assignment_result {
  /* Whether there is an assignment. If not, `size` and `value` are zero, and `edges`, `mate` and
   * `potential` are NULL. */
  bool feasible;
  /* The number of assigned edges, which is that of the nodes on the smaller side. */
  uint32_t size;
  const berge_edge *edges; /* those edges, ascending */
  const berge_node *mate;  /* for each node, its partner or BERGE_NONE */
  berge_decimal value;     /* the total weight of the assigned edges */
  /* NOT CHECKED: how far rounding the weights can have moved the optimum. */
  berge_decimal error_bound;
  bool exact;                 /* whether no weight was rounded */
  int32_t exponent;           /* potentials are in units of 10^exponent */
  const int64_t *potential;   /* for each node, its price in the witness */
  uint32_t violator_size;     /* the nodes in `violator`; zero if feasible */
  const berge_node *violator; /* the nodes of a Hall violator, ascending */
} berge_assignment_result;

/* Finds a best assignment in a graph, or shows that there is none, and checks the answer. side[v]
 * is 0 or 1 for each node. `weights` has a number for each edge, or is NULL for all 1. `flags` is
 * BERGE_MINIMIZE or BERGE_MAXIMIZE. Free `*result` with berge_free.
 *
 * NULL for `side`, here and in the checks, stands for the sides that berge_bipartite finds. Those
 * put the least node of each component, even a node without edges, on side 0. If that is not your
 * meaning, give the sides: they decide who must be assigned.
 *
 * BERGE_INVALID if an edge does not join the two sides, or the graph has none. Polynomial time, and
 * near-linear on most sparse graphs; O(n + m) space. */
BERGE_API berge_status berge_assignment(const berge_graph *graph, const uint8_t *side,
                                        const berge_numbers *weights, unsigned flags,
                                        const berge_options *options,
                                        berge_assignment_result **result, berge_error *error);

/* Finds a best assignment in a full matrix, and checks it. `weights` has its rows * columns
 * entries, stored by rows, and `flags` is BERGE_MINIMIZE or BERGE_MAXIMIZE. In the result, row i is
 * node i, on side 0; column j is node rows + j; and their edge is i * columns + j. Free `*result`
 * with berge_free.
 *
 * BERGE_LIMIT above 2^31 - 1 entries. O(rows * columns * min(rows, columns)) time at worst. The
 * space is O(rows + columns), and a copy of the matrix if it has more rows than columns. */
BERGE_API berge_status berge_dense_assignment(size_t rows, size_t columns,
                                              const berge_numbers *weights, unsigned flags,
                                              const berge_options *options,
                                              berge_assignment_result **result, berge_error *error);

/* Checks a best assignment from any solver. The problem is given as to berge_assignment, and
 * `potential` has an entry for each node, in the units of the weights.
 *
 * BERGE_OK if edges[0..size-1] are an assignment and the potentials show that none is better;
 * otherwise BERGE_REJECTED. Those two arrays may hold any values. Linear time. */
BERGE_API berge_status berge_check_assignment(const berge_graph *graph, const uint8_t *side,
                                              const berge_numbers *weights, unsigned flags,
                                              const berge_edge *edges, size_t size,
                                              const int64_t *potential,
                                              const berge_options *options, berge_error *error);

/* Does as berge_check_assignment, for a full matrix. Its nodes and edges are numbered as in
 * berge_dense_assignment. Time is linear in its entries. */
BERGE_API berge_status berge_check_dense_assignment(size_t rows, size_t columns,
                                                    const berge_numbers *weights, unsigned flags,
                                                    const berge_edge *edges, size_t size,
                                                    const int64_t *potential,
                                                    const berge_options *options,
                                                    berge_error *error);

/* Checks that a graph has no assignment. `side` is as for berge_assignment. BERGE_OK if the nodes
 * violator[0..size-1] are a Hall violator; otherwise BERGE_REJECTED. Linear time. */
BERGE_API berge_status berge_check_no_assignment(const berge_graph *graph, const uint8_t *side,
                                                 const berge_node *violator, size_t size,
                                                 const berge_options *options, berge_error *error);

#endif
