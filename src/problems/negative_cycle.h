/* A negative cycle with a path to it from a source, as the problems of paths have it. */
#ifndef BERGE_PROBLEMS_NEGATIVE_CYCLE_H
#define BERGE_PROBLEMS_NEGATIVE_CYCLE_H

#include "problems/descriptor.h"

/* Leaves the cycle's weight in a->value, where describe_negative_cycle takes it from. */
berge_status check_negative_cycle(const question *q, answer *a, berge_node source,
                                  const column *path, const column *cycle,
                                  const berge_options *options, berge_error *error);

void describe_negative_cycle(const question *q, const answer *a, berge_node source,
                             const column *approach, const column *round, report *r);

void mark_negative_cycle(const column *approach, const column *cycle, marks *m);

#endif
