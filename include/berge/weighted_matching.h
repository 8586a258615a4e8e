/* Matchings of greatest or least weight, in any graph.
 *
 * A matching is a set of edges, none a loop, no two of which share an end. Weights may have any
 * sign, and direction is ignored. Below, the gain of an edge is twice its weight in units of
 * 10^exponent, negated when minimising; the doubling makes all numbers of the witness whole.
 *
 * The witness hands out amounts, called dual values, that together pay for every edge: y(v) for
 * each node, and z(S) >= 0 for each of some sets of nodes. Any two of the sets are disjoint, or one
 * holds the other. Every edge uv but the loops has
 *
 *   y(u) + y(v) + sum of z(S) over the sets that hold both u and v  >=  gain(uv).
 *
 * If matchings of all sizes compete, no y may be negative, and we let f be zero. Otherwise we let f
 * be the least y. A matching of k edges leaves out n - 2k nodes and has at most floor(|S| / 2)
 * edges within S, so its gain is at most
 *
 *   sum of y(v)  +  sum of z(S) floor(|S| / 2)  -  (n - 2k) f.
 *
 * The answer attains this bound. That it has as many edges as can be, or that no matching covers
 * every node, is shown by an odd-set cover as in berge/matching.h. See
 * docs/weighted-matching.md. */
#ifndef BERGE_WEIGHTED_MATCHING_H
#define BERGE_WEIGHTED_MATCHING_H

#include <berge/graph.h>
#include <berge/numbers.h>

/* Flags for berge_weighted_matching, to be combined by | with BERGE_MINIMIZE or BERGE_MAXIMIZE.
 * With none, the heaviest of all matchings is sought. */
enum {
  BERGE_MATCHING_MINIMIZE = 1, /* an older name for BERGE_MINIMIZE, here only */
  /* Only perfect matchings compete: those that cover every node. */
  BERGE_MATCHING_PERFECT = 2,
  /* Only the matchings with the most edges compete; not with BERGE_MATCHING_PERFECT. */
  BERGE_MATCHING_MAX_CARDINALITY = 4
};

/* The dual values that prove a weighted matching best. The sets are numbered from 0, and each names
 * the next larger set that holds it, its parent. A set holds the nodes that name it or one of its
 * descendants. */
typedef struct berge_matching_duals {
  const int64_t *node_dual; /* for each node, y */
  /* For each node, the smallest set that holds it, or BERGE_NONE. */
  const uint32_t *node_set;
  uint32_t sets; /* the number of sets */
  /* For each set, z; with those of its ancestors it must sum to less than 2^63. */
  const int64_t *set_dual;
  /* For each set, its parent, which has a lower number; or BERGE_NONE. */
  const uint32_t *set_parent;
} berge_matching_duals;

/* A best matching, with its witness. */
typedef struct berge_weighted_matching_result {
  /* False if a perfect matching was asked for and there is none. Then `edges` is a matching with as
   * many edges as possible, `cover` proves it so, `duals` is empty and `value` is zero. */
  bool feasible;
  uint32_t size;           /* the number of matched edges */
  const berge_edge *edges; /* those edges, ascending */
  const berge_node *mate;  /* for each node, its partner or BERGE_NONE */
  berge_decimal value;     /* the total weight of the matched edges */
  /* NOT CHECKED: how far rounding the weights can have moved the optimum. */
  berge_decimal error_bound;
  bool exact;                 /* whether no weight was rounded */
  int32_t exponent;           /* the duals count halves of 10^exponent */
  berge_matching_duals duals; /* the witness that no matching weighs better */
  /* For each node, its label in an odd-set cover of weight `size`, if
   * BERGE_MATCHING_MAX_CARDINALITY was asked for or `feasible` is false; otherwise NULL. */
  const uint32_t *cover;
} berge_weighted_matching_result;

/* Finds a best matching of the kind that `flags` names, and checks it. `weights` has a number for
 * each edge, or is NULL for all 1. Free `*result` with berge_free.
 *
 * BERGE_INVALID if the flags contradict each other. Polynomial time, and near-linear on most sparse
 * graphs; O(n + m) space. See examples/tournament.c. */
BERGE_API berge_status berge_weighted_matching(const berge_graph *graph,
                                               const berge_numbers *weights, unsigned flags,
                                               const berge_options *options,
                                               berge_weighted_matching_result **result,
                                               berge_error *error);

/* Checks a best matching from any solver. `weights` and `flags` are as for berge_weighted_matching,
 * and `cover` is read only with BERGE_MATCHING_MAX_CARDINALITY.
 *
 * BERGE_OK if edges[0..size-1] are a matching of the kind that `flags` names and the witness shows
 * that none is better; otherwise BERGE_REJECTED. The arrays may hold any values.
 * O(n + sets + m log sets) time.
 *
 * To check that no matching is perfect, give berge_check_matching one of fewer than n / 2 edges. */
BERGE_API berge_status berge_check_weighted_matching(
    const berge_graph *graph, const berge_numbers *weights, unsigned flags, const berge_edge *edges,
    size_t size, const berge_matching_duals *duals, const uint32_t *cover,
    const berge_options *options, berge_error *error);

#endif
