/* Arborescences on a wide set: the solver runs again with numbers of full length.
 *
 * The verified checkers of arborescences accept the form of the answer, on weights and duals that
 * are all zero. This file then tests the other clauses of `duals_witness`, in spec/arborescence.h,
 * on signs that the verified checker of long sums finds. The theorem about that holds for integers
 * of any size. */
#include "core/arguments.h"
#include "solvers/arborescence/check.h"
#include "solvers/arborescence/edmonds.h"
#include "solvers/wide/ledger.h"
#include "solvers/wide/tally.h"

typedef struct {
  const weight_source *source;
  const int64_t *words;
} word_array;

static bool number_in_words(const void *context, uint32_t i, long_sum *sum)
{
  const word_array *array = context;
  berge_sum_add_words(sum, array->source, array->words + (size_t)i * array->source->width);
  return true;
}

static berge_status keep_words(berge_run *run, word_array array, uint32_t count,
                               const berge_numbers **kept)
{
  const berge_status status = berge_keep_numbers(run, count, number_in_words, &array, kept);
  berge_arena_release(berge_object_arena(run->result), array.words);
  return status;
}

/* For a question that has an arborescence. */
static berge_status solve_unrounded(berge_run *run, void *context)
{
  const arborescence_question *q = context;
  const berge_graph *graph = q->call.graph;
  berge_long *weight = NULL;
  berge_status status = berge_list_input(run, q->call.weights, graph->m, 1, &weight);
  if (status != BERGE_OK) return status;
  const weight_source source = berge_source_of(weight, graph->m, NULL);
  const arborescence_task task = {run, graph, q->call.weights->units, source, q->root, q->maximize};
  berge_unrounded *witness = berge_new_unrounded(run);
  if (!witness) return BERGE_NO_MEMORY;
  status = source.width == FEW_WORDS    ? berge_edmonds_few_words(&task)
           : source.width == MORE_WORDS ? berge_edmonds_more_words(&task)
                                        : berge_edmonds_most_words(&task);
  const berge_arborescence_duals *duals = &((const berge_arborescence_result *)run->result)->duals;
  if (status == BERGE_OK && !duals->node_dual)
    return FAIL(run->error, BERGE_INTERNAL,
                "a fault in Berge: the second solve found no arborescence");
  if (status == BERGE_OK)
    status = keep_words(run, (word_array){&source, duals->node_dual}, graph->n, &witness->by_node);
  if (status == BERGE_OK)
    status = keep_words(run, (word_array){&source, duals->set_dual}, duals->sets, &witness->by_set);
  return status;
}

typedef struct {
  const arborescence_question *q;
  const berge_arborescence_result *claim;
  dual_family family;
  berge_long *weight, *node_dual, *set_dual;
  berge_long *total, *height; /* as in the specification */
  ledger book;
} wide_check;

static berge_long cost_of_edge(const wide_check *c, berge_edge e)
{
  return c->q->maximize ? long_negated(c->weight[e]) : c->weight[e];
}

static bool affords(const wide_check *c, berge_edge e, berge_node v)
{
  const berge_long shared = c->total[c->family.sets.edge_set[e]];
  return v == c->q->root ||
         SIGN_OF_SUM(shared, cost_of_edge(c, e), long_negated(c->height[v])) >= 0;
}

static berge_verdict test_duals(wide_check *c)
{
  const berge_graph *graph = c->q->call.graph;
  const berge_dual_sets sets = c->family.sets;
  const berge_node root = c->claim->root;
  berge_long gap = {0};
  for (uint32_t t = 1; t < sets.count; t++) {
    const berge_long dual = c->set_dual[c->family.given[t]];
    if (SIGN_OF_SUM(dual) < 0) return verdict(BERGE_ARBOR_CHARGE, t);
    c->total[t] = c->total[sets.parent[t]];
    berge_ledger_add(&c->book, &c->total[t], dual);
    berge_ledger_add(&c->book, &gap, dual);
  }
  for (berge_node v = 0; v < graph->n; v++) {
    c->height[v] = c->total[sets.node_set[v]];
    berge_ledger_add(&c->book, &c->height[v], c->node_dual[v]);
    berge_ledger_add(&c->book, &gap, c->node_dual[v]);
    berge_ledger_add(&c->book, &gap,
                     long_negated(v == root ? c->height[v] : cost_of_edge(c, c->claim->parent[v])));
  }
  for (berge_edge e = 0; e < graph->m; e++) {
    const berge_node u = graph->source[e], v = graph->target[e];
    if (u != v && !(affords(c, e, v) && (graph->directed || affords(c, e, u))))
      return verdict(BERGE_ARBOR_CHEAP, e);
  }
  for (berge_node v = 0; c->q->root == BERGE_NONE && v < graph->n; v++)
    if (SIGN_OF_SUM(c->height[root], long_negated(c->height[v])) < 0)
      return verdict(BERGE_ARBOR_HIGHER, v);
  return verdict(SIGN_OF_SUM(gap) == 0 ? BERGE_ACCEPTED : BERGE_ARBOR_GAP, 0);
}

static berge_status check_form(berge_run *run, wide_check *c)
{
  const berge_graph *graph = c->q->call.graph;
  berge_dual_sets *sets = &c->family.sets;
  berge_status status = berge_arrange_family(run, graph->n, &c->claim->duals, &c->family);
  if (status != BERGE_OK) return status;
  const int64_t *zeros = SCRATCH_ZEROED(run, int64_t, (size_t)graph->n + graph->m + sets->count);
  uint32_t *edge_set = SCRATCH_ARRAY(run, uint32_t, graph->m);
  if (!zeros || !edge_set) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; e < graph->m; e++)
    edge_set[e] =
        common_set(&c->family, sets->node_set[graph->source[e]], sets->node_set[graph->target[e]]);
  sets->total = sets->height = zeros;
  sets->edge_set = edge_set;
  const berge_edge_table g = {graph->n,      graph->m,      graph->directed,
                              graph->source, graph->target, zeros};
  status = berge_confirm_arborescence(run, c->q, g, c->claim->root, c->claim->parent, 0);
  if (status != BERGE_OK) return status;
  return berge_judge_duals(
      run, c->q, &c->family,
      berge_verify_arborescence_duals(g, 0, c->q->root, c->claim->root, *sets, 0));
}

/* For a graph of one node or more. */
static berge_status check_unrounded(berge_run *run, const arborescence_question *q,
                                    const berge_arborescence_result *claim,
                                    const berge_unrounded *duals, berge_proved_value *proved)
{
  const uint32_t n = q->call.graph->n, sets = claim->duals.sets;
  wide_check c = {.q = q, .claim = claim};
  berge_status status = check_form(run, &c);
  if (status == BERGE_OK)
    status = berge_list_input(run, q->call.weights, q->call.graph->m, 1, &c.weight);
  if (status == BERGE_OK)
    status = berge_list_witness(run, duals->by_node, n, false, "dual", &c.node_dual);
  if (status == BERGE_OK)
    status = berge_list_witness(run, duals->by_set, sets, false, "set's dual", &c.set_dual);
  if (status != BERGE_OK) return status;
  c.total = SCRATCH_ZEROED(run, berge_long, c.family.sets.count);
  c.height = SCRATCH_ARRAY(run, berge_long, n);
  berge_edge *arcs = SCRATCH_ARRAY(run, berge_edge, n);
  if (!c.total || !c.height || !arcs) return BERGE_NO_MEMORY;
  berge_ledger_open(&c.book, run);
  status = berge_ledger_close(&c.book, berge_judge_duals(run, q, &c.family, test_duals(&c)));
  if (status != BERGE_OK) return status;
  for (berge_node v = 0; v + 1 < n; v++) arcs[v] = claim->parent[v + (v >= claim->root)];
  return berge_prove_weight(run, c.weight, arcs, n - 1, proved, NULL);
}

static berge_status check_result(berge_run *run, void *context)
{
  const arborescence_question *q = context;
  berge_arborescence_result *r = run->result;
  const berge_unrounded *witness = berge_unrounded_of(r);
  if (!HOLDS(run, witness, 1) || !berge_holds_arborescence(run, q->call.graph->n))
    return FAIL_MISSING_ARRAY(run);
  berge_proved_value proved = {0};
  berge_status status = check_unrounded(run, q, r, witness, &proved);
  if (status != BERGE_OK) return status;
  const int32_t of_nodes = witness->by_node->exponent, of_sets = witness->by_set->exponent;
  const int32_t exponent = r->duals.sets > 0 && of_sets > of_nodes ? of_sets : of_nodes;
  *r =
      (berge_arborescence_result){true,    proved.exact, exponent, proved.value, proved.error_bound,
                                  r->root, r->parent,    r->duals, NULL};
  r->duals.node_dual = berge_keep_units(run, witness->by_node, exponent);
  r->duals.set_dual = berge_keep_units(run, witness->by_set, exponent);
  return berge_run_failed(run) ? BERGE_NO_MEMORY : BERGE_OK;
}

berge_status berge_unrounded_arborescence(arborescence_question *q,
                                          berge_arborescence_result **result)
{
  static const berge_method unrounded = {"unrounded_arborescence", sizeof **result, solve_unrounded,
                                         check_result};
  return berge_drive_unrounded(&unrounded, q, !set_of(q->call.weights)->rounds_integers,
                               &q->call.run, result);
}

berge_status berge_check_unrounded_arborescence(
    const berge_graph *graph, const berge_numbers *weights, berge_node root, berge_goal goal,
    const berge_edge *parent, const berge_arborescence_duals *duals, const berge_numbers *node_dual,
    const berge_numbers *set_dual, const berge_options *options, berge_proved_value *proved,
    berge_error *error)
{
  arborescence_question q;
  berge_status status = berge_pose_arborescence(&q, graph, weights, root, goal, options, error);
  if (status == BERGE_OK && (!duals || (graph->n > 0 && !parent))) status = FAIL_NULL(error);
  if (status == BERGE_OK) status = REQUIRE_UNUSED(duals, error);
  if (status == BERGE_OK && !berge_run_begin_check(&q.call.run)) status = BERGE_CANCELLED;
  if (status == BERGE_OK && graph->n == 0) berge_set_proved((berge_long){0}, proved);
  if (status == BERGE_OK && graph->n > 0) {
    const berge_arborescence_result claim = {
        .root = berge_implied_root(&q, parent), .parent = parent, .duals = *duals};
    status = check_unrounded(&q.call.run, &q, &claim,
                             &(berge_unrounded){.by_node = node_dual, .by_set = set_dual}, proved);
  }
  return berge_wide_end(&q.call, status);
}
