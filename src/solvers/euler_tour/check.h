#ifndef BERGE_SOLVERS_EULER_TOUR_CHECK_H
#define BERGE_SOLVERS_EULER_TOUR_CHECK_H

#include <berge/euler_tour.h>

/* BERGE_INVALID unless there is a graph, and `start` is a node of it or BERGE_NONE. */
berge_status berge_require_start(const berge_graph *graph, berge_node start, berge_error *error);

#endif
