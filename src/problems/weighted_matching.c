#include "problems/descriptor.h"
#include "problems/matched_edges.h"
#include "problems/present_edges.h"

#include <berge/matching.h>
#include <berge/weighted_matching.h>
#include <stdlib.h>

/* Options, statuses and fields. */
enum {
  MINIMIZE,
  PERFECT,
  MAX_CARDINALITY
};
enum {
  OPTIMAL,
  INFEASIBLE
};
enum {
  MATCHED,
  DUAL,
  IN_SET,
  SET,
  SET_DUAL,
  MEMBER,
  MEMBER_SET,
  MEMBER_LAYER,
  SIZE_COVER,
  COVER,
  MATE
};

enum {
  MOST_LAYERS = 4096 /* more than the solver can need: each takes a decimal place at least */
};

static unsigned flags_of(const question *q)
{
  return (q->option[MINIMIZE].given ? BERGE_MATCHING_MINIMIZE : 0U) |
         (q->option[PERFECT].given ? BERGE_MATCHING_PERFECT : 0U) |
         (q->option[MAX_CARDINALITY].given ? BERGE_MATCHING_MAX_CARDINALITY : 0U);
}

/* The sets of layer 0 are in IN_SET. Those of the others are listed, a member at a time. */
static bool set_unrounded_duals(answer *a, size_t n, const berge_unrounded *witness)
{
  size_t count = 0;
  for (size_t i = n; i < witness->layers * n; i++) count += witness->node_set[i] != BERGE_NONE;
  uint32_t *node = answer_allocate(a, 3 * count, sizeof *node);
  if (!node) return false;
  uint32_t *set = node + count, *layer = set + count;
  answer_set(a, MEMBER, node, count);
  answer_set(a, MEMBER_SET, set, count);
  answer_set(a, MEMBER_LAYER, layer, count);
  for (uint32_t k = 1; k < witness->layers; k++)
    for (berge_node v = 0; v < n; v++) {
      if (witness->node_set[k * n + v] == BERGE_NONE) continue;
      *node++ = v;
      *set++ = witness->node_set[k * n + v];
      *layer++ = k;
    }
  return answer_set_unrounded(a, DUAL, witness->by_node) &&
         answer_set_unrounded(a, SET_DUAL, witness->by_set);
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_weighted_matching_result *result = NULL;
  berge_status status =
      berge_weighted_matching(q->in.graph, q->in.weight, flags_of(q), options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  const berge_unrounded *witness = berge_unrounded_of(result);
  a->unrounded = witness != NULL;
  a->status = result->feasible ? OPTIMAL : INFEASIBLE;
  a->exact = result->exact;
  a->error_bound = result->error_bound;
  answer_set(a, MATCHED, result->edges, result->size);
  answer_set(a, MATE, result->mate, q->in.nodes);
  if (result->cover)
    answer_set(a, result->feasible ? SIZE_COVER : COVER, result->cover, q->in.nodes);
  if (!result->feasible) return BERGE_OK;
  answer_set_value(a, result->value);
  answer_set(a, DUAL, result->duals.node_dual, q->in.nodes);
  answer_set(a, IN_SET, result->duals.node_set, q->in.nodes);
  answer_set(a, SET, result->duals.set_parent, result->duals.sets);
  answer_set(a, SET_DUAL, result->duals.set_dual, result->duals.sets);
  return !witness || set_unrounded_duals(a, q->in.nodes, witness) ? BERGE_OK
                                                                  : FAIL_NO_MEMORY(error);
}

static berge_status check_infeasible(const question *q, answer *a, const berge_options *options,
                                     berge_error *error)
{
  const column *matched = &a->field[MATCHED];
  if (!q->option[PERFECT].given)
    return FAIL(error, BERGE_REJECTED, "only a perfect matching can be infeasible");
  if (!shows_none_perfect(&q->in, matched->count))
    return FAIL(error, BERGE_REJECTED, "the matching is too large to show that none is perfect");
  berge_graph *present = NULL;
  berge_status status =
      present_edges(&q->in, !q->option[MINIMIZE].given, true, a, options, &present, error);
  if (status == BERGE_OK)
    status = berge_check_matching(present ? present : q->in.graph, matched->values, matched->count,
                                  a->field[COVER].values, options, error);
  berge_free(present);
  return status;
}

/* Lays the members out as the library takes them. */
static berge_status list_layers(const question *q, answer *a, uint32_t **node_set, size_t *layers,
                                berge_error *error)
{
  const size_t n = q->in.nodes, count = a->field[MEMBER].count;
  const uint32_t *node = a->field[MEMBER].values, *set = a->field[MEMBER_SET].values;
  const uint32_t *layer = a->field[MEMBER_LAYER].values, *in_set = a->field[IN_SET].values;
  *layers = 1;
  for (size_t i = 0; i < count; i++) {
    if (node[i] == BERGE_NONE || layer[i] == 0 || layer[i] > count || layer[i] >= MOST_LAYERS)
      return FAIL(error, BERGE_REJECTED, "a member needs a node, and a layer numbered from 1 on");
    if (layer[i] >= *layers) *layers = (size_t)layer[i] + 1;
  }
  *node_set = answer_allocate(a, n, *layers * sizeof **node_set);
  if (!*node_set) return FAIL_NO_MEMORY(error);
  for (size_t i = 0; i < *layers * n; i++) (*node_set)[i] = i < n ? in_set[i] : BERGE_NONE;
  for (size_t i = 0; i < count; i++) {
    uint32_t *entry = &(*node_set)[layer[i] * n + node[i]];
    if (*entry != BERGE_NONE)
      return FAIL_AT(error, BERGE_REJECTED, node[i], BERGE_NONE, "a layer has a member twice");
    *entry = set[i];
  }
  return BERGE_OK;
}

static berge_status check_unrounded(const question *q, answer *a, const berge_options *options,
                                    berge_error *error)
{
  uint32_t *node_set = NULL;
  size_t layers = 0;
  berge_proved_value proved;
  berge_status status = list_layers(q, a, &node_set, &layers, error);
  if (status == BERGE_OK)
    status = berge_check_unrounded_weighted_matching(
        q->in.graph, q->in.weight, flags_of(q), a->field[MATCHED].values, a->field[MATCHED].count,
        a->field[DUAL].unrounded, a->field[SET_DUAL].unrounded, a->field[SET].values, node_set,
        layers, a->field[SIZE_COVER].values, options, &proved, error);
  if (status == BERGE_OK) answer_set_proved(a, &proved);
  return status;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  if (a->status == INFEASIBLE) return check_infeasible(q, a, options, error);
  const column *matched = &a->field[MATCHED];
  size_t sets = a->field[SET].count;
  if (sets != a->field[SET_DUAL].count || sets >= BERGE_NONE)
    return FAIL(error, BERGE_REJECTED, "each set needs one parent and one dual");
  if (a->unrounded) return check_unrounded(q, a, options, error);
  berge_matching_duals duals = {.node_dual = a->field[DUAL].values,
                                .node_set = a->field[IN_SET].values,
                                .sets = (uint32_t)sets,
                                .set_dual = a->field[SET_DUAL].values,
                                .set_parent = a->field[SET].values};
  berge_status status = berge_check_weighted_matching(q->in.graph, q->in.weight, flags_of(q),
                                                      matched->values, matched->count, &duals,
                                                      a->field[SIZE_COVER].values, options, error);
  if (status != BERGE_OK) return status;
  a->error_bound = berge_numbers_error_bound(q->in.weight, q->in.nodes / 2);
  return set_matching_weight(&q->in, a, matched, error);
}

/* An outside answer may list sets that hold no node. Those are not counted. */
static phrase sets_phrase(const answer *a)
{
  const uint32_t *parent = a->field[SET].values;
  const column *smallest[] = {&a->field[IN_SET], &a->field[MEMBER_SET]};
  bool *inhabited = calloc(a->field[SET].count + 1, sizeof *inhabited);
  if (!inhabited) return text_phrase("odd sets");
  size_t count = 0;
  for (size_t k = 0; k < 2; k++)
    for (size_t i = 0; i < smallest[k]->count; i++)
      for (uint32_t s = ((const uint32_t *)smallest[k]->values)[i];
           s < a->field[SET].count && !inhabited[s]; s = parent[s], count++)
        inhabited[s] = true;
  free(inhabited);
  return count_phrase(count, "odd set");
}

static void describe(const question *q, const answer *a, report *r)
{
  size_t size = a->field[MATCHED].count;
  phrase edges = count_phrase(size, "edge"), nodes = count_phrase(q->in.nodes, "node");
  if (a->status == INFEASIBLE) {
    say(r, "Answer", "no perfect matching: a matching covers at most %zu of %s", 2 * size,
        nodes.text);
    say(r, "Proof", "a matching of %s, and an odd-set cover of weight %zu", edges.text, size);
    return;
  }
  bool largest = q->option[MAX_CARDINALITY].given;
  say(r, "Answer", "a %smatching of %s weight %s%s: %s, covering %zu of %s",
      q->option[PERFECT].given ? "perfect " : "", q->option[MINIMIZE].given ? "least" : "greatest",
      decimal_phrase(a->value).text, largest ? " among the largest" : "", edges.text, 2 * size,
      nodes.text);
  say(r, "Proof", "dual values on the nodes and on %s, whose bound it attains%s",
      sets_phrase(a).text, largest ? "; and an odd-set cover for its size" : "");
}

static phrase dual_note(const question *q, const answer *a, uint32_t v)
{
  return value_phrase(q, a, DUAL, v);
}

static phrase set_note(const question *q, const answer *a, uint32_t s)
{
  return value_phrase(q, a, SET_DUAL, s);
}

static void mark_cover(const question *q, const answer *a, marks *m)
{
  const uint32_t *cover = a->field[COVER].values;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    if (cover[v] == 1) m->fill[v] = FILL_ORANGE;
    if (cover[v] > 1) m->group[v] = cover[v];
  }
  m->fill_legend[FILL_ORANGE] = "node of the cover: it touches at most one matched edge";
  m->group_legend = "odd set of the cover: 2k + 1 nodes hold at most k matched edges";
}

static void mark_duals(const question *q, const answer *a, marks *m)
{
  m->node_note = dual_note;
  m->node_note_legend = "dual value";
  /* Only an outside answer has more sets than nodes; those are not drawn. */
  if (a->field[SET].count > q->in.nodes) return;
  const uint32_t *in_set = a->field[IN_SET].values, *parent = a->field[SET].values;
  for (berge_node v = 0; v < q->in.nodes; v++) m->group[v] = in_set[v];
  for (size_t s = 0; s < a->field[SET].count; s++) m->group_parent[s] = parent[s];
  m->group_legend = "odd set with a dual value";
  m->group_note = set_note;
}

static void mark(const question *q, const answer *a, marks *m)
{
  mark_matching(&q->in, &a->field[MATCHED], m);
  if (a->status == OPTIMAL)
    mark_duals(q, a, m);
  else
    mark_cover(q, a, m);
}

const problem weighted_matching_problem = {
    .name = "weighted-matching",
    .summary = "a matching of greatest or least weight",
    .help = "Pairs nodes, each at most once, so that the chosen edges have the greatest total "
            "weight, which is the value. It takes any graph and weights of any sign, and ignores "
            "direction. Nodes may stay unpaired unless you give --perfect, so --minimize alone "
            "picks only negative edges. The witness is a dual solution: values on the nodes and on "
            "nested sets of an odd number of nodes, whose sum bounds the weight of every other "
            "matching. If no perfect matching exists, the witness is a largest matching and an "
            "odd-set cover, as in berge matching.",
    .examples = {{"affinities.csv -o pairs.csv", "pair for the greatest total weight"},
                 {"penalties.csv --perfect --minimize", "pair everyone at the least penalty"},
                 {"penalties.csv --max-cardinality --minimize",
                  "pair as many as possible, then at the least penalty"}},
    .wanted = READ_WEIGHTS | READ_WIDE,
    .options = {[MINIMIZE] = {"minimize", OPTION_FLAG, .help = "seek the least weight"},
                [PERFECT] = {"perfect", OPTION_FLAG, .help = "match every node"},
                [MAX_CARDINALITY] = {"max-cardinality", OPTION_FLAG,
                                     .help = "match as many nodes as possible"}},
    .statuses = {[OPTIMAL] = "optimal", [INFEASIBLE] = "infeasible"},
    .fields =
        {
            [MATCHED] = {"matched", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                         .help = "an edge of the matching; if none is perfect, of a largest one"},
            [DUAL] = {"dual", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE,
                      "the node's dual value, for the negated weights when minimising",
                      .statuses = BIT(OPTIMAL), .grid = weight_grid, .divisor = 2},
            [IN_SET] = {"in_set", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                        "the smallest odd set that holds the node", .statuses = BIT(OPTIMAL),
                        .none = BERGE_NONE},
            [SET] = {"set_parent", NUMBERED_LIST, TYPE_LABEL, IN_CERTIFICATE,
                     "for each odd set, the earlier one that holds it", .statuses = BIT(OPTIMAL),
                     .none = BERGE_NONE},
            [SET_DUAL] = {"set_dual", NUMBERED_LIST, TYPE_NUMBER, IN_CERTIFICATE | SAME_LINE,
                          "for each odd set, its dual value", .statuses = BIT(OPTIMAL),
                          .grid = weight_grid, .divisor = 2},
            [MEMBER] = {"member", LIST, TYPE_NODE, IN_CERTIFICATE | UNROUNDED_ONLY,
                        "in version 2 only: a node in a further layer of odd sets",
                        .statuses = BIT(OPTIMAL)},
            [MEMBER_SET] = {"member_set", LIST, TYPE_LABEL,
                            IN_CERTIFICATE | UNROUNDED_ONLY | SAME_LINE,
                            "the smallest set of that layer that holds it",
                            .statuses = BIT(OPTIMAL)},
            [MEMBER_LAYER] = {"member_layer", LIST, TYPE_LABEL,
                              IN_CERTIFICATE | UNROUNDED_ONLY | SAME_LINE, "that layer, from 1",
                              .statuses = BIT(OPTIMAL)},
            [SIZE_COVER] = {"size_cover", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                            "an odd-set cover that shows that no matching is larger",
                            .statuses = BIT(OPTIMAL), .with = BIT(MAX_CARDINALITY)},
            [COVER] = {"cover", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                       "an odd-set cover that shows that no matching is perfect",
                       .statuses = BIT(INFEASIBLE)},
            [MATE] = {"mate", PER_NODE, TYPE_NODE, 0, .help = "the node's partner"},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
