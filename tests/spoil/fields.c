/* The Python tests read this table too, so keep it to a field a line. */
#include "fields.h"

#include <berge/berge.h>

#define TYPE(method) berge_##method##_result
#define MEMBER(method, name) (((TYPE(method) *)NULL)->name)
#define FIELD(method, name, kind, entry_size, count_offset)                                        \
  {                                                                                                \
#method, #name, kind, offsetof(TYPE(method), name), sizeof(__typeof__(MEMBER(method, name))),  \
        entry_size, count_offset, sizeof(TYPE(method))                                             \
  }
#define SINGLE(method, name, kind) FIELD(method, name, kind, 0, 0)
#define ARRAY(method, name, kind) FIELD(method, name, kind, sizeof *MEMBER(method, name), 0)
#define LIST(method, name, count)                                                                  \
  FIELD(method, name, COUNTED, sizeof *MEMBER(method, name), offsetof(TYPE(method), count))

const result_field result_fields[] = {
    SINGLE(matching, size, NUMBER),
    LIST(matching, edges, size),
    ARRAY(matching, mate, BY_NODE),
    ARRAY(matching, cover, BY_NODE),
    ARRAY(matching, gallai_edmonds, BY_NODE),
    SINGLE(matching, fault, NUMBER),

    SINGLE(bipartite, bipartite, FLAG),
    ARRAY(bipartite, side, BY_NODE),
    SINGLE(bipartite, cycle_length, NUMBER),
    LIST(bipartite, cycle_nodes, cycle_length),
    LIST(bipartite, cycle, cycle_length),

    SINGLE(bipartite_matching, size, NUMBER),
    LIST(bipartite_matching, edges, size),
    ARRAY(bipartite_matching, mate, BY_NODE),
    ARRAY(bipartite_matching, side, BY_NODE),
    ARRAY(bipartite_matching, cover, BY_NODE),
    SINGLE(bipartite_matching, side_size[0], NUMBER),
    SINGLE(bipartite_matching, side_size[1], NUMBER),
    SINGLE(bipartite_matching, violator_size[0], NUMBER),
    SINGLE(bipartite_matching, violator_size[1], NUMBER),
    LIST(bipartite_matching, violator[0], violator_size[0]),
    LIST(bipartite_matching, violator[1], violator_size[1]),

    SINGLE(components, count, NUMBER),
    ARRAY(components, component, BY_NODE),
    LIST(components, root, count),
    ARRAY(components, forest.parent, BY_NODE),
    ARRAY(components, forest.depth, BY_NODE),

    SINGLE(strong_components, count, NUMBER),
    ARRAY(strong_components, component, BY_NODE),
    LIST(strong_components, root, count),
    ARRAY(strong_components, out_forest.parent, BY_NODE),
    ARRAY(strong_components, out_forest.depth, BY_NODE),
    ARRAY(strong_components, in_forest.parent, BY_NODE),
    ARRAY(strong_components, in_forest.depth, BY_NODE),

    SINGLE(topological_order, acyclic, FLAG),
    ARRAY(topological_order, order, BY_NODE),
    ARRAY(topological_order, position, BY_NODE),
    SINGLE(topological_order, cycle_length, NUMBER),
    LIST(topological_order, cycle_nodes, cycle_length),
    LIST(topological_order, cycle, cycle_length),

    SINGLE(shortest_paths, outcome, NUMBER),
    SINGLE(shortest_paths, value, NUMBER),
    SINGLE(shortest_paths, error_bound, NUMBER),
    SINGLE(shortest_paths, exact, FLAG),
    SINGLE(shortest_paths, exponent, NUMBER),
    ARRAY(shortest_paths, distance, BY_NODE),
    ARRAY(shortest_paths, parent, BY_NODE),
    LIST(shortest_paths, path, path_length),
    LIST(shortest_paths, cycle, cycle_length),
    SINGLE(shortest_paths, path_length, NUMBER),
    SINGLE(shortest_paths, cycle_length, NUMBER),

    SINGLE(nearby, outcome, NUMBER),
    SINGLE(nearby, value, NUMBER),
    SINGLE(nearby, count, NUMBER),
    LIST(nearby, nodes, count),
    LIST(nearby, distance, count),
    LIST(nearby, parent, count),
    LIST(nearby, predecessor, count),
    LIST(nearby, path, path_length),
    SINGLE(nearby, path_length, NUMBER),

    SINGLE(spanning_tree, value, NUMBER),
    SINGLE(spanning_tree, error_bound, NUMBER),
    SINGLE(spanning_tree, exact, FLAG),
    SINGLE(spanning_tree, size, NUMBER),
    LIST(spanning_tree, edges, size),

    SINGLE(max_flow, outcome, NUMBER),
    SINGLE(max_flow, exact, FLAG),
    SINGLE(max_flow, exponent, NUMBER),
    SINGLE(max_flow, value, NUMBER),
    SINGLE(max_flow, error_bound, NUMBER),
    ARRAY(max_flow, flow, BY_EDGE),
    ARRAY(max_flow, source_side, BY_NODE),
    LIST(max_flow, path, path_length),
    SINGLE(max_flow, path_length, NUMBER),

    SINGLE(min_cost_flow, outcome, NUMBER),
    SINGLE(min_cost_flow, exact, FLAG),
    SINGLE(min_cost_flow, flow_exponent, NUMBER),
    SINGLE(min_cost_flow, cost_exponent, NUMBER),
    SINGLE(min_cost_flow, arcs, NUMBER),
    ARRAY(min_cost_flow, flow, BY_EDGE),
    SINGLE(min_cost_flow, value, NUMBER),
    SINGLE(min_cost_flow, error_bound, NUMBER),
    ARRAY(min_cost_flow, potential, BY_NODE),
    ARRAY(min_cost_flow, in_set, BY_NODE),
    SINGLE(min_cost_flow, set_supply, NUMBER),
    SINGLE(min_cost_flow, set_outflow, NUMBER),
    LIST(min_cost_flow, cycle, cycle_length),
    SINGLE(min_cost_flow, cycle_length, NUMBER),

    SINGLE(weighted_matching, feasible, FLAG),
    SINGLE(weighted_matching, size, NUMBER),
    LIST(weighted_matching, edges, size),
    ARRAY(weighted_matching, mate, BY_NODE),
    SINGLE(weighted_matching, value, NUMBER),
    SINGLE(weighted_matching, error_bound, NUMBER),
    SINGLE(weighted_matching, exact, FLAG),
    SINGLE(weighted_matching, exponent, NUMBER),
    ARRAY(weighted_matching, duals.node_dual, BY_NODE),
    ARRAY(weighted_matching, duals.node_set, BY_NODE),
    SINGLE(weighted_matching, duals.sets, NUMBER),
    LIST(weighted_matching, duals.set_dual, duals.sets),
    LIST(weighted_matching, duals.set_parent, duals.sets),
    ARRAY(weighted_matching, cover, BY_NODE),

    SINGLE(assignment, feasible, FLAG),
    SINGLE(assignment, size, NUMBER),
    LIST(assignment, edges, size),
    ARRAY(assignment, mate, BY_NODE),
    SINGLE(assignment, value, NUMBER),
    SINGLE(assignment, error_bound, NUMBER),
    SINGLE(assignment, exact, FLAG),
    SINGLE(assignment, exponent, NUMBER),
    ARRAY(assignment, potential, BY_NODE),
    SINGLE(assignment, violator_size, NUMBER),
    LIST(assignment, violator, violator_size),

    SINGLE(capacitated_assignment, feasible, FLAG),
    SINGLE(capacitated_assignment, size, NUMBER),
    LIST(capacitated_assignment, edges, size),
    ARRAY(capacitated_assignment, partners, BY_NODE),
    SINGLE(capacitated_assignment, value, NUMBER),
    SINGLE(capacitated_assignment, error_bound, NUMBER),
    SINGLE(capacitated_assignment, exact, FLAG),
    SINGLE(capacitated_assignment, exponent, NUMBER),
    ARRAY(capacitated_assignment, potential, BY_NODE),
    SINGLE(capacitated_assignment, violator_size, NUMBER),
    LIST(capacitated_assignment, violator, violator_size),

    SINGLE(stable_matching, size, NUMBER),
    LIST(stable_matching, edges, size),
    SINGLE(stable_matching, steps, NUMBER),
    LIST(stable_matching, proposal, steps),
    LIST(stable_matching, rejection, steps),

    SINGLE(planarity, planar, FLAG),
    ARRAY(planarity, rotation_first, BY_NODE),
    ARRAY(planarity, rotation_darts, BY_EDGE),
    SINGLE(planarity, face_count, NUMBER),
    LIST(planarity, face_first, face_count),
    ARRAY(planarity, face_darts, BY_EDGE),
    SINGLE(planarity, branch_count, NUMBER),
    LIST(planarity, branch, branch_count),
    SINGLE(planarity, path_count, NUMBER),
    LIST(planarity, path_first, path_count),
    LIST(planarity, path_darts, path_count),

    {0},
};
