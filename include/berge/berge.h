/* Berge: graph algorithms that prove their answers. This header includes all the others of
 * libberge. Files, certificates and pictures are in a second library, with the header berge/io.h.
 *
 * Start with berge/base.h for the rules that every call follows, berge/graph.h to build a graph,
 * and berge/numbers.h for its weights. Each problem then has a header of its own. docs/library.md
 * has a first program. */
#ifndef BERGE_BERGE_H
#define BERGE_BERGE_H

#include <berge/all_pairs.h>
#include <berge/arborescence.h>
#include <berge/assignment.h>
#include <berge/base.h>
#include <berge/bipartite.h>
#include <berge/blocks.h>
#include <berge/capacitated_assignment.h>
#include <berge/components.h>
#include <berge/containers.h>
#include <berge/euler_tour.h>
#include <berge/graph.h>
#include <berge/matching.h>
#include <berge/max_flow.h>
#include <berge/min_cost_flow.h>
#include <berge/min_cut.h>
#include <berge/min_ratio_cycle.h>
#include <berge/nearby.h>
#include <berge/numbers.h>
#include <berge/planarity.h>
#include <berge/shortest_paths.h>
#include <berge/spanning_tree.h>
#include <berge/stable_matching.h>
#include <berge/topological_order.h>
#include <berge/unrounded.h>
#include <berge/weighted_matching.h>

#endif
