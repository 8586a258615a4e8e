/* The glue of arborescences, in the parts that answers on the grid and unrounded ones share. */
#ifndef BERGE_SOLVERS_ARBORESCENCE_CHECK_H
#define BERGE_SOLVERS_ARBORESCENCE_CHECK_H

#include "solvers/arborescence/family.h"
#include "solvers/wide/call.h"

typedef struct {
  wide_call call; /* in whose graph the removed edges are loops */
  berge_node root;
  bool maximize;
} arborescence_question;

/* Tests the arguments. berge_wide_end must follow, even if this fails. */
berge_status berge_pose_arborescence(arborescence_question *q, const berge_graph *graph,
                                     const berge_numbers *weights, berge_node root, berge_goal goal,
                                     const berge_options *options, berge_error *error);

/* The root that `parent` implies for an outside answer: the one asked for, or the first without an
 * arc. */
berge_node berge_implied_root(const arborescence_question *q, const berge_edge *parent);

/* Has the checker accept that `parent` is an arborescence of this root and weight. */
berge_status berge_confirm_arborescence(berge_run *run, const arborescence_question *q,
                                        berge_edge_table g, berge_node root,
                                        const berge_edge *parent, int64_t weight);

/* Words a verdict on the duals. */
berge_status berge_judge_duals(berge_run *run, const arborescence_question *q,
                               const dual_family *family, berge_verdict v);

/* Checks all of an answer on the grid, for a graph of one node or more. */
berge_status berge_check_arborescence_on_grid(berge_run *run, const arborescence_question *q,
                                              berge_edge_table g,
                                              const berge_arborescence_result *claim,
                                              int64_t weight);

berge_status berge_confirm_closed_sets(berge_run *run, const arborescence_question *q,
                                       const uint8_t *closed);

/* Whether the arrays of the run's result exist, but for the two of numbers. */
bool berge_holds_arborescence(berge_run *run, uint32_t n);

/* Solves again without rounding. As with berge_drive_unrounded, *result may be left NULL. */
berge_status berge_unrounded_arborescence(arborescence_question *q,
                                          berge_arborescence_result **result);

#endif
