/* The lightest or heaviest arborescence: a tree of arcs, or one-way edges, that leads from a root
 * to every other node, with one arc into each. It is the directed kind of spanning tree.
 *
 * An undirected edge is an arc each way, and weights may have any sign. See
 * docs/arborescence.md. */
#ifndef BERGE_ARBORESCENCE_H
#define BERGE_ARBORESCENCE_H

#include <berge/unrounded.h>

/* The witness of a best arborescence: what any arborescence must pay to enter each node, and each
 * of some sets of nodes. These amounts, the dual values, are in the units of the weights, and are
 * for the negated weights when maximising. The sets are numbered from 0. None is empty, and any two
 * are disjoint or one holds the other.
 *
 * Each arc weighs at least the duals of the node that it leads to and of the sets that it enters.
 * An arborescence enters every node and set that lacks its root, so it weighs at least the sum of
 * their duals; and the answer weighs exactly that. */
typedef struct berge_arborescence_duals {
  const int64_t *node_dual; /* for each node, its dual value */
  /* For each node, the smallest set that holds it, or BERGE_NONE. */
  const uint32_t *node_set;
  uint32_t sets; /* the number of sets */
  /* For each set, its dual value, which is not negative. */
  const int64_t *set_dual;
  /* For each set, the next larger set that holds it, which has a lower number; or BERGE_NONE. */
  const uint32_t *set_parent;
  uint64_t reserved[4]; /* for later releases; must be zero */
} berge_arborescence_duals;

/* A best arborescence, or the reason that there is none. */
typedef struct berge_arborescence_result {
  bool feasible;       /* whether there is one; if not, see `closed` */
  bool exact;          /* whether no weight was rounded */
  int32_t exponent;    /* the duals are in units of 10^exponent */
  berge_decimal value; /* the total weight of its arcs */
  /* NOT CHECKED: how far rounding the weights can have moved the value. */
  berge_decimal error_bound;
  /* Its root; BERGE_NONE if there is no node, or no arborescence. */
  berge_node root;
  /* For each node, the arc into it; BERGE_NONE for the root. */
  const berge_edge *parent;
  berge_arborescence_duals duals; /* the witness that none is better */
  /* If there is no arborescence: for each node, 1 if it is in a set that no arc enters and that
   * lacks the root, and else 0. If no root was given, 2 marks a second such set, since no root
   * could lie in both. */
  const uint8_t *closed;
} berge_arborescence_result;

/* Finds a best arborescence, or shows that there is none, and checks the answer. `weights` has a
 * number for each edge, or is NULL for all 1. With BERGE_NONE for `root`, any node may be the root,
 * and the best is chosen. `goal` is BERGE_MINIMIZE or BERGE_MAXIMIZE. A graph without nodes has the
 * empty arborescence. Free `*result` with berge_free.
 *
 * BERGE_INVALID if the root is no node. O(n + m log n) time, and O(n + m) space. */
BERGE_API berge_status berge_arborescence(const berge_graph *graph, const berge_numbers *weights,
                                          berge_node root, berge_goal goal,
                                          const berge_options *options,
                                          berge_arborescence_result **result, berge_error *error);

/* Checks a best arborescence from any solver. The problem is given as to berge_arborescence, and
 * `parent` has the arc into each node. `weight`, unless NULL, receives the total weight.
 *
 * BERGE_OK if the duals prove that `parent` is a best arborescence; otherwise BERGE_REJECTED. The
 * arrays may hold any values. O(n + sets + m log sets) time. */
BERGE_API berge_status berge_check_arborescence(const berge_graph *graph,
                                                const berge_numbers *weights, berge_node root,
                                                berge_goal goal, const berge_edge *parent,
                                                const berge_arborescence_duals *duals,
                                                const berge_options *options, berge_decimal *weight,
                                                berge_error *error);

/* Checks that there is no arborescence. `closed` has an entry for each node, as in a
 * berge_arborescence_result. The weights and the goal matter only in that an infinitely bad weight
 * removes its edge.
 *
 * BERGE_OK if `closed` proves that there is none; otherwise BERGE_REJECTED. Linear time. */
BERGE_API berge_status berge_check_arborescence_infeasible(
    const berge_graph *graph, const berge_numbers *weights, berge_node root, berge_goal goal,
    const uint8_t *closed, const berge_options *options, berge_error *error);

/* Does as berge_check_arborescence, for the weights with all their digits: see berge/unrounded.h.
 * `node_dual` and `set_dual` take the place of the arrays of those names in `duals`. For a result
 * of the solver, they are the `by_node` and `by_set` of berge_unrounded_of. */
BERGE_API berge_status berge_check_unrounded_arborescence(
    const berge_graph *graph, const berge_numbers *weights, berge_node root, berge_goal goal,
    const berge_edge *parent, const berge_arborescence_duals *duals, const berge_numbers *node_dual,
    const berge_numbers *set_dual, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

#endif
