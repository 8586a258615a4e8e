/* One call on a wide set: the problem without its removed edges, and the choice between the answer
 * on the grid and the unrounded one. */
#ifndef BERGE_SOLVERS_WIDE_CALL_H
#define BERGE_SOLVERS_WIDE_CALL_H

#include "core/driver.h"
#include "core/graph.h"
#include "solvers/wide/wide.h"

#include <berge/unrounded.h>

/* A removed edge becomes a loop of weight zero. No matching, forest or shortest path has a loop, so
 * the answers are the same, and all edges keep their ids. */
typedef struct {
  berge_run run;
  const berge_graph *graph;
  const berge_numbers *weights; /* all finite, or NULL */
  const berge_numbers *original;
  berge_graph *own_graph;
} wide_call;

/* berge_wide_end must follow, even if this fails. It returns `status`. */
berge_status berge_wide_begin(wide_call *call, const berge_graph *graph,
                              const berge_numbers *weights, bool maximize,
                              const berge_options *options, berge_error *error);
berge_status berge_wide_end(wide_call *call, berge_status status);

/* BERGE_INVALID unless there are `count` weights, and each infinity is one that the goal avoids. */
berge_status berge_require_avoidable(const berge_numbers *weights, uint32_t count, bool maximize,
                                     berge_error *error);

/* The units of a set, removed edges and all; or, without a set, `count` ones in the run's `witness`
 * arena. NULL if memory ran out. */
const int64_t *berge_units_or_ones(berge_run *run, const berge_numbers *numbers, uint32_t count);

/* BERGE_REJECTED if one of these edges is removed. Ids that name no edge are passed over. */
berge_status berge_require_present(const berge_numbers *weights, const berge_edge *edges,
                                   size_t size, berge_error *error);

/* A set of from[index[i]] for i below `count`, or NULL if memory ran out. Without an index it has
 * all the numbers, but zero for those that `removing` removes. `from` may be NULL for infinities.
 * The set lies in the run's `witness` arena, and borrows from `from`. */
const berge_numbers *berge_pick_numbers(berge_run *run, const berge_numbers *from,
                                        const uint32_t *index, uint32_t count,
                                        const berge_numbers *removing);

/* The graph with each edge e as an arc e, and an arc m + e back. The caller frees it. */
berge_status berge_both_ways(berge_run *run, const berge_graph *graph, berge_graph **arcs);

/* Makes an error about an edge of a derived graph speak of `edge`. Returns `status`. */
berge_status berge_blame_edge(berge_error *error, berge_status status, berge_edge edge);

/* Whether the bound is at most a billionth of the value. */
bool berge_has_nine_digits(berge_decimal value, berge_decimal error_bound);

/* Whether the grid may have spoilt the choice among the small numbers. */
static inline bool grid_is_coarse(const berge_numbers *numbers)
{
  return numbers && (set_of(numbers)->spread || set_of(numbers)->rounds_integers);
}

/* Whether the caller asked for a wide set, and so for nine digits of every value. */
static inline bool wants_nine_digits(const berge_numbers *numbers)
{
  return is_wide(numbers) && !set_of(numbers)->implied_wide;
}

/* Whether an answer on the grid with this value and bound is good enough to return. */
static inline bool grid_suffices(const berge_numbers *numbers, berge_decimal value,
                                 berge_decimal error_bound)
{
  return !grid_is_coarse(numbers) &&
         (!wants_nine_digits(numbers) || berge_has_nine_digits(value, error_bound));
}

/* Whether a choice of edges on the grid stands beside the best choice: it weighs just the same, and
 * its value has nine digits. */
bool berge_is_as_good(const berge_numbers *weights, const berge_edge *edges, uint32_t size,
                      berge_decimal value, berge_decimal error_bound, const berge_edge *best,
                      uint32_t best_size);

/* Marks the run's result as unrounded. Returns its witness, still empty, or NULL. */
berge_unrounded *berge_new_unrounded(berge_run *run);

/* berge_drive for a method that does not round. If `optional`, a problem past its limits is no
 * failure: the result is NULL, and the answer on the grid must do. */
berge_status berge_drive_unrounded(const berge_method *method, void *job, bool optional,
                                   berge_run *outer, void *result);

/* Leaves in *result the better answer if there is one, or else the one there; and NULL on failure.
 * Frees the other. `result` is a pointer to a result pointer. Returns `status`. */
berge_status berge_prefer(berge_status status, void *better, void *result);

/* BERGE_LIMIT if the answer uses edge e, whose number is an integer that fits no grid. */
berge_status berge_refuse_long_integer(const berge_numbers *numbers, berge_edge e,
                                       berge_error *error);

#endif
