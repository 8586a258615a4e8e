/* What the descriptor of assignment shares with its form for --capacities. */
#ifndef BERGE_PROBLEMS_ASSIGNMENT_H
#define BERGE_PROBLEMS_ASSIGNMENT_H

#include "problems/descriptor.h"

/* Options, statuses and fields. */
enum {
  MAXIMIZE,
  SIDES
};
enum {
  OPTIMAL,
  INFEASIBLE
};
enum {
  MATCHED,
  POTENTIAL,
  VIOLATOR,
  MATE,
  PARTNERS
};

/* The sides, which follow from the input alone. They are NULL for a matrix that states none. */
berge_status assignment_sides(const instance *in, answer *a, const berge_options *options,
                              const uint8_t **sides, berge_error *error);

/* The descriptor's functions for an instance that has capacities. */
berge_status solve_with_capacities(const question *q, answer *a, const berge_options *options,
                                   berge_error *error);
berge_status check_with_capacities(const question *q, answer *a, const berge_options *options,
                                   berge_error *error);
void describe_with_capacities(const question *q, const answer *a, report *r);

/* Amends the marks of a plain assignment. */
void mark_capacities(const answer *a, marks *m);

#endif
