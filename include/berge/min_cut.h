/* The lightest cut of a graph: a split of its nodes into two sides, neither empty, such that the
 * edges between the sides weigh least.
 *
 * Direction is ignored, and no weight may be negative. An edge of infinite weight may not be cut,
 * and one whose weight is BERGE_ABSENT is not there. For a cut that parts two given nodes, use
 * berge/max_flow.h. See docs/min-cut.md. */
#ifndef BERGE_MIN_CUT_H
#define BERGE_MIN_CUT_H

#include <berge/unrounded.h>

/* The witness that no cut is lighter than some weight w: an order of the nodes.
 *
 * Every cut parts some node from all the nodes before it. So it is enough that each node but the
 * first is tied to the earlier ones, in one of three ways. Its edges to them weigh at least w. Or
 * all its edges together weigh at least w, and half of that leads to them. Or they can send it a
 * flow of w.
 *
 * One flow serves all nodes, and changes a little as the turn passes from each node to the next.
 * The changes are the pushes, each an amount along an edge. */
typedef struct berge_cut_witness {
  const berge_node *order; /* all n nodes, in order */
  /* The pushes for so many nodes at the end of the order are left out, and a check works them out
   * again. The solver does that only where it would take more than 4 (n + m) pushes. */
  uint32_t omitted;
  uint32_t pushes;             /* the number of pushes that are listed */
  const berge_node *push_node; /* for each push, the node whose turn it is */
  /* For each push, 2e if it goes along edge e from source to target, and 2e + 1 if back. */
  const uint32_t *push_dart;
  /* For each push, its amount, in the units of the weights. */
  const int64_t *push_amount;
  uint64_t reserved[4]; /* for later releases; must be zero */
} berge_cut_witness;

/* A lightest cut, with its witness. */
typedef struct berge_min_cut_result {
  /* False if there is no cut: the graph has under two nodes, or infinite edges connect them all.
   * Then `value` and `size` are 0, and `side` and `edges` are NULL. */
  bool feasible;
  bool exact;          /* whether no weight was rounded */
  int32_t exponent;    /* the witness's amounts are in units of 10^exponent */
  berge_decimal value; /* the weight of the cut */
  /* NOT CHECKED: how far rounding the weights can have moved the value. */
  berge_decimal error_bound;
  const uint8_t *side;       /* for each node, 0 or 1 */
  uint32_t size;             /* the number of edges between the sides */
  const berge_edge *edges;   /* those edges, ascending */
  berge_cut_witness witness; /* the proof that no cut is lighter */
} berge_min_cut_result;

/* Finds a lightest cut, and checks it. `weights` has a number for each edge, or is NULL for all 1;
 * the value is then the fewest edges whose loss disconnects the graph. Side 1 is the smaller, or
 * else the one without node 0, which is NOT CHECKED. Free `*result` with berge_free.
 *
 * BERGE_INVALID if a weight is negative. At worst this takes the time of n maximum flows, and on
 * most graphs about linear time. O(n + m) space. */
BERGE_API berge_status berge_min_cut(const berge_graph *graph, const berge_numbers *weights,
                                     const berge_options *options, berge_min_cut_result **result,
                                     berge_error *error);

/* Checks a lightest cut from any solver. `side` has a 0 or 1 for each node, or is NULL for the
 * claim that there is no cut. `proved`, unless NULL, receives the cut's weight, with `exact` and
 * `error_bound` as in a result.
 *
 * BERGE_OK if the witness proves the claim; otherwise BERGE_REJECTED. The arrays may hold any
 * values. O(n + m + pushes) time, unless pushes are omitted.
 *
 * For omitted pushes this runs the solver's code, whose pushes go to the checker like the others.
 * So if you have no witness, any order will do, with no pushes and n omitted, at the cost of a
 * solve or more. */
BERGE_API berge_status berge_check_min_cut(const berge_graph *graph, const berge_numbers *weights,
                                           const uint8_t *side, const berge_cut_witness *witness,
                                           const berge_options *options, berge_proved_value *proved,
                                           berge_error *error);

/* Does as berge_check_min_cut, for the weights with all their digits: see berge/unrounded.h.
 * `amounts` takes the place of the witness's `push_amount`. For a result of the solver, it is the
 * `flow` of berge_unrounded_of. */
BERGE_API berge_status berge_check_unrounded_min_cut(
    const berge_graph *graph, const berge_numbers *weights, const uint8_t *side,
    const berge_cut_witness *witness, const berge_numbers *amounts, const berge_options *options,
    berge_proved_value *proved, berge_error *error);

#endif
