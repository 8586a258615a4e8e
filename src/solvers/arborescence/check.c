#include "solvers/arborescence/check.h"

#include "core/arguments.h"
#include "core/goal.h"
#include "core/numbers/edge_table.h"

#include <inttypes.h>

berge_status berge_pose_arborescence(arborescence_question *q, const berge_graph *graph,
                                     const berge_numbers *weights, berge_node root, berge_goal goal,
                                     const berge_options *options, berge_error *error)
{
  *q = (arborescence_question){.root = root};
  berge_status status = read_goal(goal, false, 0, 0, &q->maximize, error);
  if (status == BERGE_OK)
    status = berge_wide_begin(&q->call, graph, weights, q->maximize, options, error);
  if (status == BERGE_OK && root != BERGE_NONE && root >= graph->n)
    return FAIL(error, BERGE_INVALID, "the root is not a node of the graph");
  return status;
}

berge_node berge_implied_root(const arborescence_question *q, const berge_edge *parent)
{
  berge_node root = 0;
  while (root < q->call.graph->n && parent[root] != BERGE_NONE) root++;
  return q->root == BERGE_NONE ? root : q->root;
}

/* How many arcs lie above each node. On a cycle the counts cannot all be right, and the checker
 * finds a node for which they are not. */
static uint32_t *find_depths(berge_run *run, berge_edge_table g, const berge_edge *parent)
{
  uint32_t *depth = SCRATCH_ZEROED(run, uint32_t, g.n);
  berge_node *above = SCRATCH_ARRAY(run, berge_node, g.n),
             *trail = SCRATCH_ARRAY(run, berge_node, g.n);
  if (!depth || !above || !trail) return NULL;
  for (berge_node v = 0; v < g.n; v++) {
    const berge_edge e = parent[v];
    above[v] = e >= g.m ? v : g.directed || g.source[e] != v ? g.source[e] : g.target[e];
  }
  for (berge_node v = 0; v < g.n; v++) {
    uint32_t length = 0;
    berge_node u = v;
    for (; depth[u] == 0; u = above[u]) depth[trail[length++] = u] = 1;
    for (uint32_t d = depth[u]; length > 0;) depth[trail[--length]] = ++d;
  }
  RELEASE(run, above, trail);
  return depth;
}

berge_status berge_confirm_arborescence(berge_run *run, const arborescence_question *q,
                                        berge_edge_table g, berge_node root,
                                        const berge_edge *parent, int64_t weight)
{
  berge_status status = berge_require_present(q->call.original, parent, g.n, run->error);
  if (status != BERGE_OK) return status;
  const uint32_t *depth = find_depths(run, g, parent);
  if (!depth) return BERGE_NO_MEMORY;
  const berge_verdict v = berge_verify_arborescence(g, q->root, root, parent, depth, weight);
  RELEASE(run, depth);
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_ARBOR_ROOT:
    return FAIL_AT(run->error, BERGE_REJECTED, q->root, BERGE_NONE, "the root must have no parent");
  case BERGE_ARBOR_LOOSE:
    return FAIL_AT(run->error, BERGE_REJECTED, v.at, parent[v.at] < g.m ? parent[v.at] : BERGE_NONE,
                   "a node has no parent that is an arc into it, or its parents form a cycle");
  default: return FAIL(run->error, BERGE_REJECTED, "the value is not the weight of the arcs");
  }
}

berge_status berge_judge_duals(berge_run *run, const arborescence_question *q,
                               const dual_family *family, berge_verdict v)
{
  berge_error *error = run->error;
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_ARBOR_RANGE: return FAIL(error, BERGE_REJECTED, "the duals add up past 2^62 units");
  case BERGE_ARBOR_CHARGE:
    return FAIL(error, BERGE_REJECTED,
                "set %" PRIu32 " has a negative dual, or it or a set inside is empty",
                family->given[v.at]);
  case BERGE_ARBOR_CHEAP:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at,
                   "an arc's %sweight is less than the duals of all that it enters",
                   q->maximize ? "negated " : "");
  case BERGE_ARBOR_HIGHER:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "the duals allow another root to be better");
  case BERGE_ARBOR_GAP:
    return FAIL(error, BERGE_REJECTED, "the duals do not add up to the weight of the arcs");
  default:
    return FAIL(error, BERGE_INTERNAL,
                "a fault in Berge: its record of the sets breaks the checker's rule %d", v.rule);
  }
}

/* Sets `total` and `height`. Returns false if a sum overflows. */
static bool add_up_duals(const dual_family *family, uint32_t n,
                         const berge_arborescence_duals *duals, int64_t *total, int64_t *height)
{
  const berge_dual_sets sets = family->sets;
  bool overflows = false;
  total[0] = 0;
  for (uint32_t t = 1; t < sets.count; t++)
    overflows |=
        __builtin_add_overflow(total[sets.parent[t]], duals->set_dual[family->given[t]], &total[t]);
  for (berge_node v = 0; v < n; v++)
    overflows |= __builtin_add_overflow(total[sets.node_set[v]], duals->node_dual[v], &height[v]);
  return !overflows;
}

/* An arc that could pay for all the sets around its head needs no closer look. */
static void find_edge_sets(const dual_family *family, berge_edge_table g, bool maximize,
                           uint32_t *edge_set)
{
  const berge_dual_sets sets = family->sets;
  for (berge_edge e = 0; e < g.m; e++) {
    const berge_node u = g.source[e], v = g.target[e];
    const int64_t cost = maximize ? -g.weight[e] : g.weight[e];
    const bool ample = cost >= sets.height[v] && (g.directed || cost >= sets.height[u]);
    edge_set[e] = ample ? 0 : common_set(family, sets.node_set[u], sets.node_set[v]);
  }
}

berge_status berge_check_arborescence_on_grid(berge_run *run, const arborescence_question *q,
                                              berge_edge_table g,
                                              const berge_arborescence_result *claim,
                                              int64_t weight)
{
  const berge_arborescence_duals *duals = &claim->duals;
  if (!duals->node_dual || (duals->sets > 0 && !duals->set_dual)) return FAIL_NULL(run->error);
  dual_family family;
  berge_status status = berge_confirm_arborescence(run, q, g, claim->root, claim->parent, weight);
  if (status == BERGE_OK) status = berge_arrange_family(run, g.n, duals, &family);
  if (status != BERGE_OK) return status;
  int64_t *total = SCRATCH_ARRAY(run, int64_t, family.sets.count),
          *height = SCRATCH_ARRAY(run, int64_t, g.n);
  uint32_t *edge_set = SCRATCH_ZEROED(run, uint32_t, g.m);
  if (!total || !height || !edge_set) return BERGE_NO_MEMORY;
  if (!add_up_duals(&family, g.n, duals, total, height))
    return berge_judge_duals(run, q, &family, verdict(BERGE_ARBOR_RANGE, 0));
  family.sets.total = total;
  family.sets.height = height;
  family.sets.edge_set = edge_set;
  if (duals->sets > 0) find_edge_sets(&family, g, q->maximize, edge_set);
  return berge_judge_duals(
      run, q, &family,
      berge_verify_arborescence_duals(g, q->maximize, q->root, claim->root, family.sets, weight));
}

berge_status berge_confirm_closed_sets(berge_run *run, const arborescence_question *q,
                                       const uint8_t *closed)
{
  const berge_graph *graph = q->call.graph;
  const berge_edge_table g = {graph->n,      graph->m,      graph->directed,
                              graph->source, graph->target, NULL};
  const berge_verdict v = berge_verify_closed_sets(g, q->root, closed);
  if (v.rule == BERGE_ACCEPTED) return BERGE_OK;
  if (v.rule == BERGE_ARBOR_ENTERED)
    return FAIL_AT(run->error, BERGE_REJECTED, BERGE_NONE, v.at,
                   "an arc enters a closed set, which no arc may enter if it is to show that there "
                   "is no arborescence");
  return FAIL(run->error, BERGE_REJECTED, "%s",
              q->root == BERGE_NONE ? "without a root, it takes two closed sets, marked 1 and 2"
                                    : "it takes a closed set, marked 1, that lacks the root");
}

static berge_status check_outside(arborescence_question *q, const berge_edge *parent,
                                  const berge_arborescence_duals *duals, berge_decimal *weight)
{
  berge_run *run = &q->call.run;
  const berge_graph *graph = q->call.graph;
  if (!duals || (graph->n > 0 && !parent)) return FAIL_NULL(run->error);
  if (!berge_run_begin_check(run)) return BERGE_CANCELLED;
  berge_numbers view;
  berge_status status = berge_run_weights(run, q->call.weights, graph->m, &view);
  if (status != BERGE_OK) return status;
  const berge_edge_table g = edge_table_of(graph, &view);
  const berge_arborescence_result claim = {
      .root = berge_implied_root(q, parent), .parent = parent, .duals = *duals};
  const int64_t total = claimed_weight(g, parent, g.n);
  if (g.n > 0) status = berge_check_arborescence_on_grid(run, q, g, &claim, total);
  if (status == BERGE_OK && weight) *weight = berge_decimal_make(total, view.exponent);
  return status;
}

berge_status berge_check_arborescence(const berge_graph *graph, const berge_numbers *weights,
                                      berge_node root, berge_goal goal, const berge_edge *parent,
                                      const berge_arborescence_duals *duals,
                                      const berge_options *options, berge_decimal *weight,
                                      berge_error *error)
{
  arborescence_question q;
  berge_status status = berge_pose_arborescence(&q, graph, weights, root, goal, options, error);
  if (status == BERGE_OK && duals) status = REQUIRE_UNUSED(duals, error);
  if (status == BERGE_OK) status = check_outside(&q, parent, duals, weight);
  return berge_wide_end(&q.call, status);
}

berge_status berge_check_arborescence_infeasible(const berge_graph *graph,
                                                 const berge_numbers *weights, berge_node root,
                                                 berge_goal goal, const uint8_t *closed,
                                                 const berge_options *options, berge_error *error)
{
  arborescence_question q;
  berge_status status = berge_pose_arborescence(&q, graph, weights, root, goal, options, error);
  if (status == BERGE_OK && !closed && graph->n > 0) status = FAIL_NULL(error);
  if (status == BERGE_OK && !berge_run_begin_check(&q.call.run)) status = BERGE_CANCELLED;
  if (status == BERGE_OK) status = berge_confirm_closed_sets(&q.call.run, &q, closed);
  return berge_wide_end(&q.call, status);
}
