#include "problems/problem.h"

/* One row a problem, in the order of the help. Row NAME is `const problem NAME_problem`. */
/* clang-format off */
#define EACH_PROBLEM(ROW) \
  ROW(matching) \
  ROW(bipartite_matching) \
  ROW(weighted_matching) \
  ROW(assignment) \
  ROW(stable_matching) \
  ROW(components) \
  ROW(blocks) \
  ROW(bipartite) \
  ROW(topological_order) \
  ROW(euler_tour) \
  ROW(planarity) \
  ROW(shortest_paths) \
  ROW(all_pairs) \
  ROW(spanning_tree) \
  ROW(max_flow) \
  ROW(min_cost_flow) \
  ROW(min_cut) \
  ROW(arborescence) \
  ROW(min_ratio_cycle) \
  /* end */
/* clang-format on */

#define DECLARE(name) extern const problem name##_problem;
#define ADDRESS(name) &name##_problem,

EACH_PROBLEM(DECLARE)

const problem *const problems[] = {EACH_PROBLEM(ADDRESS) NULL};
