/* What rounding can cost a minimum-cost flow. It follows from the question alone. */
#ifndef BERGE_SOLVERS_MIN_COST_FLOW_ERROR_BOUND_H
#define BERGE_SOLVERS_MIN_COST_FLOW_ERROR_BOUND_H

#include "solvers/min_cost_flow/standard_form.h"

/* All that the bound needs of a network's standard form, so that it can outlast the form. */
typedef struct {
  int64_t ceiling, longest_path;
} flow_extent;

static inline flow_extent extent_of(const standard_form *form)
{
  return (flow_extent){form->ceiling, form->problem.longest_path};
}

/* How far the optimum of the unrounded problem can lie from that of `network`. */
berge_decimal berge_min_cost_error_bound(const min_cost_input *input, const cost_network *network,
                                         flow_extent extent);

#endif
