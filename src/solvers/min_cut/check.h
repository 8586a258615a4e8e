/* The glue of minimum cuts, in the parts that answers on the grid and unrounded ones share. */
#ifndef BERGE_SOLVERS_MIN_CUT_CHECK_H
#define BERGE_SOLVERS_MIN_CUT_CHECK_H

#include "check/min_cut.h"
#include "solvers/min_cut/sweep.h"

#include <berge/min_cut.h>

typedef struct {
  const berge_graph *graph;
  const berge_numbers *weights; /* or NULL */
  uint32_t most_pushes;         /* that one list holds; 0 for the usual limit */
} cut_question;

/* Tests the arguments, and sets *g to the graph as the checkers take it, in which an absent edge is
 * a loop of weight 0. What it has to copy lies in the run's `witness` arena. */
berge_status berge_cut_table(berge_run *run, const cut_question *q, berge_edge_table *g);

/* A task with all that follows from the question alone, for the weights on the grid. */
sweep_task berge_sweep_task(berge_run *run, const cut_question *q, berge_edge_table g);

/* Sets *edges and *size to the edges between the sides, in the arena. False if memory ran out. */
bool berge_list_cut(berge_edge_table g, const uint8_t *side, berge_arena *arena,
                    const berge_edge **edges, uint32_t *size);

/* BERGE_REJECTED if one of these edges, which exist, may not be cut. */
berge_status berge_require_finite_cut(berge_run *run, berge_edge_table g, const berge_edge *edges,
                                      uint32_t size);

/* Has the checker accept a cut, its edges and their weight. */
berge_status berge_confirm_cut(berge_run *run, berge_edge_table g, const uint8_t *side,
                               const berge_edge *edges, uint32_t size, int64_t weight);

/* Has the checker accept a sweep, for the positions from .. to - 1. */
berge_status berge_confirm_sweep(berge_run *run, berge_edge_table g, berge_sweep s, int64_t bound,
                                 uint32_t from, uint32_t to);

/* Words the rejection of a sweep, whose pushes are sound unless the verdict says otherwise. */
berge_status berge_reject_sweep(berge_run *run, berge_sweep s, berge_verdict v);

/* Sets *s to the witness as the checker takes it, with the positions in scratch memory. */
berge_status berge_sweep_of(berge_run *run, uint32_t n, const berge_cut_witness *witness,
                            berge_sweep *s);

/* How to check the pushes of a task that has worked them out again. */
typedef struct {
  berge_status (*sweep)(sweep_task *task);
  berge_status (*confirm)(const void *context, const sweep_task *task, berge_sweep s);
  const void *context;
} turn_checker;

/* Works out the pushes for the positions from `task.from` on, a list at a time, and has each list
 * checked. The order of `s` has been accepted. */
berge_status berge_check_omitted_turns(sweep_task task, berge_sweep s, turn_checker checker);

/* The first position whose pushes the witness omits; n if there is none. */
static inline uint32_t first_omitted(const berge_cut_witness *witness, uint32_t n)
{
  return witness->omitted == 0 ? n : witness->omitted < n ? n - witness->omitted : 1;
}

/* BERGE_OK if the witness shows that no cut is lighter than the bound. */
berge_status berge_check_cut_bound(berge_run *run, const cut_question *q, berge_edge_table g,
                                   const berge_cut_witness *witness, int64_t bound);

/* The bound on rounding for a lightest cut on the grid, of this weight and so many edges. */
berge_decimal berge_cut_error_bound(const berge_numbers *weights, berge_edge_table g,
                                    int64_t weight, uint32_t size);

/* Makes side 1 the smaller side, and fills in the result but for its value. */
berge_status berge_keep_cut(berge_run *run, berge_edge_table g, const sweep_task *task);

/* Whether the arrays of the run's result exist. */
bool berge_holds_cut(berge_run *run, uint32_t n);

/* berge_min_cut on the grid, whatever that has rounded; and then without rounding, if need be. */
berge_status berge_min_cut_on_grid(const cut_question *q, const berge_options *options,
                                   berge_min_cut_result **result, berge_error *error);
berge_status berge_wide_min_cut(const cut_question *q, const berge_options *options,
                                berge_min_cut_result **result, berge_error *error);

#endif
