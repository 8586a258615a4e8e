#include "problems/derived.h"
#include "problems/descriptor.h"

#include <berge/matching.h>
#include <stdio.h>
#include <string.h>

/* Options, statuses and fields. */
enum {
  START,
  SOLVER
};
enum {
  OPTIMAL
};
enum {
  MATCHED,
  COVER,
  MATE,
  GALLAI_EDMONDS,
  SHORT_BY
};

/* Returns false if out of memory. */
static bool tell_of_fault(answer *a, const char *fault)
{
  static const char remedy[] = "; the verified solver answered instead. Please report this";
  const size_t bytes = strlen(fault) + sizeof remedy;
  char *sentence = answer_allocate(a, bytes, 1);
  if (sentence) snprintf(sentence, bytes, "%s%s", fault, remedy);
  a->fault = sentence;
  return sentence != NULL;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const setting *start = &q->option[START], *solver = &q->option[SOLVER];
  berge_matching_result *result = NULL;
  const bool verified = solver->given && strcmp(solver->text, "verified") == 0;
  berge_status status =
      berge_matching_by(q->in.graph, verified ? BERGE_MATCHING_VERIFIED : BERGE_MATCHING_TUNED,
                        start->edges, start->given ? start->count : 0, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  a->status = OPTIMAL;
  answer_set_count(a, result->size);
  answer_set(a, MATCHED, result->edges, result->size);
  answer_set(a, COVER, result->cover, q->in.nodes);
  answer_set(a, MATE, result->mate, q->in.nodes);
  answer_set(a, GALLAI_EDMONDS, result->gallai_edmonds, q->in.nodes);
  if (result->fault && !tell_of_fault(a, result->fault)) return FAIL_NO_MEMORY(error);
  if (!start->given) return BERGE_OK;
  const uint32_t short_by = (uint32_t)(result->size - start->count);
  answer_set_single(a, SHORT_BY, short_by);
  return vouch_for_start(&q->in, start->edges, start->count, result->size, short_by, error);
}

static berge_status confirm(const question *q, const answer *a, const berge_options *options,
                            berge_error *error)
{
  const column *matched = &a->field[MATCHED], *classes = &a->field[GALLAI_EDMONDS];
  if (classes->count != q->in.nodes)
    return FAIL(error, BERGE_REJECTED, "not every node has a Gallai-Edmonds class");
  return berge_check_gallai_edmonds(q->in.graph, matched->values, matched->count, classes->values,
                                    options, error);
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const column *matched = &a->field[MATCHED];
  answer_set_count(a, matched->count);
  return berge_check_matching(q->in.graph, matched->values, matched->count, a->field[COVER].values,
                              options, error);
}

static void describe_classes(const question *q, const answer *a, report *r)
{
  const uint8_t *class_of = a->field[GALLAI_EDMONDS].values;
  uint32_t in_a = 0, in_c = 0; /* the classes may be unchecked, so they index nothing */
  for (berge_node v = 0; v < q->in.nodes; v++) {
    in_a += class_of[v] == BERGE_GALLAI_EDMONDS_A;
    in_c += class_of[v] == BERGE_GALLAI_EDMONDS_C;
  }
  say(r, "Nodes", "%u covered by every maximum matching (Gallai-Edmonds A %u, C %u), %u not (D)%s",
      in_a + in_c, in_a, in_c, q->in.nodes - in_a - in_c,
      a->confirmed ? "" : "; these counts are not checked");
}

static void describe(const question *q, const answer *a, report *r)
{
  size_t size = a->field[MATCHED].count, alone = 0, in_sets = 0;
  const uint32_t *cover = a->field[COVER].values;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    alone += cover[v] == 1;
    in_sets += cover[v] > 1;
  }
  say(r, "Answer", "a maximum matching of %s, covering %zu of %s", count_phrase(size, "edge").text,
      2 * size, count_phrase(q->in.nodes, "node").text);
  say(r, "Proof", "an odd-set cover of weight %zu: %s, and %s in sets", size,
      count_phrase(alone, "single node").text, count_phrase(in_sets, "node").text);
  if (answer_has(a, SHORT_BY)) {
    uint64_t missing = (uint64_t)a->single[SHORT_BY];
    if (missing == 0)
      say(r, "Start", "the given matching is maximum");
    else
      say(r, "Start", "the given matching was %s short", count_phrase(missing, "edge").text);
  }
  if (answer_has(a, GALLAI_EDMONDS)) describe_classes(q, a, r);
}

static void mark(const question *q, const answer *a, marks *m)
{
  const uint32_t *cover = a->field[COVER].values;
  mark_edges(m, &a->field[MATCHED], PEN_ANSWER, "matched edge");
  for (berge_node v = 0; v < q->in.nodes; v++) {
    m->fill[v] = FILL_ABSENT;
    if (cover[v] > 1) m->group[v] = cover[v];
  }
  for (berge_edge e = 0; e < q->in.edges; e++) {
    berge_node ends[] = {instance_source(&q->in, e), instance_target(&q->in, e)};
    for (size_t i = 0; i < 2 && m->pen[e] == PEN_ANSWER; i++)
      m->fill[ends[i]] = cover[ends[i]] == 1 ? FILL_ORANGE : FILL_PLAIN;
  }
  m->fill_legend[FILL_ABSENT] = "unmatched node";
  m->fill_legend[FILL_ORANGE] = "node of the cover: it touches at most one matched edge";
  m->group_legend = "odd set of the cover: 2k + 1 nodes hold at most k matched edges";
}

static const char *const class_words[] = {"D", "A", "C", NULL};

const problem matching_problem = {
    .name = "matching",
    .summary = "a largest set of edges with no common end",
    .help =
        "Pairs off as many nodes as possible. A matching is a set of edges of which no two share a "
        "node; this finds a largest one in any graph, ignoring direction and weights. The value is "
        "its number of edges. The witness is an odd-set cover: single nodes, which can each touch "
        "one matched edge, and sets of 2k + 1 nodes, which can each hold k. They account for every "
        "edge and leave room for no more than the value. The Gallai-Edmonds class of a node tells "
        "whether every maximum matching covers it. The classes are checked only with --node-table "
        "or --full, since that can take as long as the solve.",
    .examples = {{"roads.gr.xz", "solve and check"},
                 {"friends.csv -o pairs.csv --node-table nodes.csv",
                  "save the pairs, and each node's partner and class"},
                 {"friends.csv --start pairs.csv", "prove a matching maximum, or improve it"}},
    .options =
        {[START] = {"start", OPTION_PAIRS,
                    .help = "start from this matching: an edge list or table of node pairs, such "
                            "as -o writes"},
         [SOLVER] = {"solver", OPTION_SOLVER,
                     .help =
                         "the fastest solver, which is the default, or the one proved correct"}},
    .reads = GRAPH_NEIGHBORS,
    .statuses = {[OPTIMAL] = "optimal"},
    .fields =
        {
            [MATCHED] = {"matched", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                         .help = "an edge of the matching"},
            [COVER] =
                {"cover", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                 .help = "the odd-set cover: 1 for a single node, 2 or more to name a set, else 0"},
            [MATE] = {"mate", PER_NODE, TYPE_NODE, 0, .help = "the node's partner"},
            [GALLAI_EDMONDS] = {"gallai_edmonds", PER_NODE, TYPE_BYTE, CHECKED_ON_DEMAND,
                                "D if some maximum matching misses the node; otherwise A if it "
                                "has a neighbour in D, and C if not",
                                .words = class_words},
            [SHORT_BY] = {"short_by", SINGLE, TYPE_NUMBER, 0,
                          "the edges that the starting matching lacked", .with = BIT(START)},
        },
    .solve = solve,
    .check = check,
    .confirm = confirm,
    .describe = describe,
    .mark = mark,
};
