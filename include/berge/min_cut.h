/* The lightest cut of a graph: a split of its nodes into two sides, neither empty, such that the
 * edges between the sides weigh least.
 *
 * Direction is ignored, and no weight may be negative. NULL for `weights` gives every edge the
 * weight 1, so that the value is the edge connectivity. An edge of infinite weight may not be cut,
 * and one whose weight is BERGE_ABSENT is not there. See docs/min-cut.md. */
#ifndef BERGE_MIN_CUT_H
#define BERGE_MIN_CUT_H

#include <berge/unrounded.h>

/* Why no cut is lighter than a bound. Each node but the first is tied to the nodes before it in
 * `order`: its edges to them weigh the bound; or they are half of its weight, which reaches the
 * bound; or the earlier nodes can send it that much. The pushes add up to that flow, one turn after
 * another. */
typedef struct berge_cut_witness {
  const berge_node *order; /* all nodes */
  /* The pushes for so many nodes at the end of the order are left out, and a check works them out
   * again. The solver does that only where it would take more than 4 (n + m) pushes. */
  uint32_t omitted;
  uint32_t pushes;
  const berge_node *push_node; /* whose turn it is */
  const uint32_t *push_dart;   /* 2e to push along edge e, and 2e + 1 against it */
  const int64_t *push_amount;  /* in the units of the weights */
  uint64_t reserved[4];        /* for later releases; must be zero */
} berge_cut_witness;

typedef struct berge_min_cut_result {
  /* False if there is no cut: the graph has under two nodes, or infinite edges connect them all.
   * Then the value and the size are 0, and `side` and `edges` are NULL. */
  bool feasible;
  bool exact;                /* whether no weight was rounded */
  int32_t exponent;          /* of the amounts in the witness */
  berge_decimal value;       /* the weight of the cut */
  berge_decimal error_bound; /* NOT CHECKED: the most by which rounding has moved it */
  const uint8_t *side;       /* 0 or 1 for each node */
  uint32_t size;             /* the number of edges between the sides */
  const berge_edge *edges;   /* those edges, ascending */
  berge_cut_witness witness;
} berge_min_cut_result;

/* Finds a lightest cut, and checks it. Side 1 is the smaller, or else the one without node 0, which
 * is NOT CHECKED. At worst this takes n maximum flows, and on most graphs about linear time.
 * O(n + m) space. */
BERGE_API berge_status berge_min_cut(const berge_graph *graph, const berge_numbers *weights,
                                     const berge_options *options, berge_min_cut_result **result,
                                     berge_error *error);

/* BERGE_OK if the witness proves that `side` is a lightest cut or, if `side` is NULL, that there is
 * no cut; otherwise BERGE_REJECTED. The arrays may hold any values. `proved`, unless NULL, receives
 * the cut's weight, with `exact` and `error_bound` as in a result. O(n + m + pushes) time, unless
 * pushes are omitted.
 *
 * For omitted pushes this runs the solver's code, whose pushes go to the checker like the others.
 * So any order will do as a witness, with no pushes and n omitted, at the cost of a solve or
 * more. */
BERGE_API berge_status berge_check_min_cut(const berge_graph *graph, const berge_numbers *weights,
                                           const uint8_t *side, const berge_cut_witness *witness,
                                           const berge_options *options, berge_proved_value *proved,
                                           berge_error *error);

/* The same for the weights as given, as in berge/unrounded.h. `amounts` stands in for
 * `push_amount`; for a result of the solver, it is the `flow` of berge_unrounded_of. */
BERGE_API berge_status berge_check_unrounded_min_cut(
    const berge_graph *graph, const berge_numbers *weights, const uint8_t *side,
    const berge_cut_witness *witness, const berge_numbers *amounts, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

#endif
