/* What the unrounded solver and check of minimum cuts share. */
#ifndef BERGE_SOLVERS_WIDE_MIN_CUT_H
#define BERGE_SOLVERS_WIDE_MIN_CUT_H

#include "solvers/min_cut/check.h"

/* Sets *weight to the weights as given, in scratch memory. An infinite one is above every sum of
 * the others, and an absent one is zero. */
berge_status berge_list_cut_weights(berge_run *run, const cut_question *q, berge_long **weight);

/* A task for those weights, that seeks cuts lighter than `bound`. It keeps that in `word`. */
sweep_task berge_wide_sweep_task(berge_run *run, const cut_question *q, berge_edge_table g,
                                 const berge_long *weight, berge_long bound,
                                 int64_t word[MOST_WORDS]);

/* Runs the sweep that has the width of the task's weights. */
berge_status berge_wide_sweep(sweep_task *task);

/* Checks a cut with its edges, and its witness. Sets *proved unless that is NULL. */
berge_status berge_check_wide_cut(berge_run *run, const cut_question *q, berge_edge_table g,
                                  const berge_min_cut_result *claim, const berge_numbers *amounts,
                                  berge_proved_value *proved);

#endif
