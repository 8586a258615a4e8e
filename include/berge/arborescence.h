/* The lightest or heaviest arborescence: a tree of arcs that leads from a root to every node.
 *
 * An undirected edge is an arc each way, and weights may have any sign. NULL for `weights` gives
 * every edge the weight 1. With BERGE_NONE for `root`, any node may be the root, and the best is
 * chosen. See docs/arborescence.md. */
#ifndef BERGE_ARBORESCENCE_H
#define BERGE_ARBORESCENCE_H

#include <berge/unrounded.h>

/* Dual values for the weights, or for the negated weights when maximising, in the same units. They
 * lie on the nodes and on a nested family of sets, none of them empty. Each arc weighs at least the
 * duals of its head and of the sets that it enters. An arborescence enters every node and set that
 * lacks its root, so it weighs at least the sum of their duals; and the answer weighs just that. */
typedef struct berge_arborescence_duals {
  const int64_t *node_dual;
  const uint32_t *node_set; /* by node: the smallest set that holds it, or BERGE_NONE */
  uint32_t sets;
  const int64_t *set_dual; /* not negative */
  const uint32_t
      *set_parent;      /* the next set that holds it, which is an earlier one; or BERGE_NONE */
  uint64_t reserved[4]; /* for later releases; must be zero */
} berge_arborescence_duals;

typedef struct berge_arborescence_result {
  bool feasible;             /* if not, only `closed` says more */
  bool exact;                /* whether no weight was rounded */
  int32_t exponent;          /* of the duals */
  berge_decimal value;       /* the weight of the arcs */
  berge_decimal error_bound; /* NOT CHECKED: the most by which rounding has moved it */
  berge_node root;           /* BERGE_NONE if there is no node, or no arborescence */
  const berge_edge *parent;  /* by node: the arc into it; BERGE_NONE for the root */
  berge_arborescence_duals duals;
  /* By node, if there is no arborescence: 1 in a set that no arc enters and that lacks the root,
   * else 0. If no root was given, 2 marks a second such set, since no root could lie in both. */
  const uint8_t *closed;
} berge_arborescence_result;

/* Finds a best arborescence, and checks it. The goal is BERGE_MINIMIZE or BERGE_MAXIMIZE. A graph
 * without nodes has the empty one. O(n + m log n) time, and O(n + m) space. */
BERGE_API berge_status berge_arborescence(const berge_graph *graph, const berge_numbers *weights,
                                          berge_node root, berge_goal goal,
                                          const berge_options *options,
                                          berge_arborescence_result **result, berge_error *error);

/* BERGE_OK if the duals prove that `parent` is a best arborescence; otherwise BERGE_REJECTED. The
 * arrays may hold any values. `weight`, unless NULL, receives its weight. O(n + sets + m log sets)
 * time. */
BERGE_API berge_status berge_check_arborescence(const berge_graph *graph,
                                                const berge_numbers *weights, berge_node root,
                                                berge_goal goal, const berge_edge *parent,
                                                const berge_arborescence_duals *duals,
                                                const berge_options *options, berge_decimal *weight,
                                                berge_error *error);

/* BERGE_OK if `closed` proves that there is none. The weights and the goal say which edges are
 * removed. */
BERGE_API berge_status berge_check_arborescence_infeasible(
    const berge_graph *graph, const berge_numbers *weights, berge_node root, berge_goal goal,
    const uint8_t *closed, const berge_options *options, berge_error *error);

/* The first check for the weights as given, as in berge/unrounded.h. The two sets stand in for the
 * duals' arrays of those names; for a result of the solver, they are the `by_node` and `by_set` of
 * berge_unrounded_of. */
BERGE_API berge_status berge_check_unrounded_arborescence(
    const berge_graph *graph, const berge_numbers *weights, berge_node root, berge_goal goal,
    const berge_edge *parent, const berge_arborescence_duals *duals, const berge_numbers *node_dual,
    const berge_numbers *set_dual, const berge_options *options, berge_proved_value *proved,
    berge_error *error);

#endif
