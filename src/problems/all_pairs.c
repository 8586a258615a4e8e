#include "problems/derived.h"
#include "problems/descriptor.h"
#include "problems/negative_cycle.h"
#include "problems/trees.h"

#include <berge/all_pairs.h>
#include <string.h>

enum {
  OPTIMAL,
  NEGATIVE_CYCLE
};

/* What is kept of the trees, in a->digest: a count, and the tree with the longest distance. */
typedef struct digest {
  uint64_t pairs; /* of two nodes, of which the first is a source that reaches the second */
  berge_node source, farthest;
  berge_decimal longest;
  int32_t exponent;
  int64_t *distance;
  berge_edge *parent;
} digest;

/* One pass over the trees. */
typedef struct pass {
  question q; /* for the trees: see tree_sink */
  berge_numbers grid;
  const berge_numbers *weights; /* the true ones */
  answer *a;
  digest *kept; /* or NULL */
  berge_all_pairs_search *search;
  berge_node *predecessor;
} pass;

static berge_status list_sources(const instance *in, answer *a, berge_error *error)
{
  const berge_numbers *given = in->sources;
  if (!given) return BERGE_OK;
  berge_node *listed = answer_allocate(a, given->count, sizeof *listed);
  if (!listed) return FAIL_NO_MEMORY(error);
  for (uint32_t i = 0; i < given->count; i++) {
    if (given->exponent != 0 || given->units[i] < 0 || given->units[i] >= in->nodes)
      return FAIL(error, BERGE_INVALID, "a source is not one of the graph's nodes");
    listed[i] = (berge_node)given->units[i];
  }
  answer_set(a, ALL_PAIRS_SOURCE, listed, given->count);
  return BERGE_OK;
}

/* The caller frees p->search in any case. */
static berge_status begin_pass(pass *p, const question *q, answer *a, const berge_options *options,
                               berge_error *error)
{
  const instance *in = &q->in;
  const column *listed = &a->field[ALL_PAIRS_SOURCE];
  *p = (pass){.q = *q, .weights = in->weight, .a = a};
  berge_status status = berge_all_pairs(in->graph, in->weight, listed->values, listed->count,
                                        options, &p->search, error);
  if (status != BERGE_OK) return status;
  p->grid.exponent = p->search->exponent;
  p->q.in.weight = &p->grid;
  a->exact = true;
  if (q->sink && q->sink->wants_predecessors &&
      !(p->predecessor = answer_allocate(a, in->nodes, sizeof *p->predecessor)))
    return FAIL_NO_MEMORY(error);
  if (q->sink && q->sink->is_all) return BERGE_OK;
  a->digest = p->kept = answer_allocate(a, 1, sizeof *p->kept);
  if (!p->kept) return FAIL_NO_MEMORY(error);
  *p->kept = (digest){.source = BERGE_NONE,
                      .distance = answer_allocate(a, in->nodes, sizeof(int64_t)),
                      .parent = answer_allocate(a, in->nodes, sizeof(berge_edge))};
  return p->kept->distance && p->kept->parent ? BERGE_OK : FAIL_NO_MEMORY(error);
}

static berge_node root_of(const answer *tree)
{
  return *(const berge_node *)tree->field[TREE_ROOT].values;
}

static void add_to_digest(const pass *p, const answer *tree)
{
  const field *f = &p->q.problem->fields[TREE_DISTANCE];
  const column *c = &tree->field[TREE_DISTANCE];
  const int64_t *distance = c->values;
  const berge_node source = root_of(tree), n = p->q.in.nodes;
  digest *kept = p->kept;
  berge_node farthest = source;
  int64_t top = INT64_MIN;
  uint32_t reached = 0;
  for (berge_node v = 0; v < n; v++) {
    if (distance[v] == BERGE_INFINITY || v == source) continue;
    reached++;
    if (distance[v] > top) top = distance[farthest = v];
  }
  const berge_decimal longest = column_decimal(&p->q.in, f, c, farthest);
  const bool is_longer =
      reached > 0 && (kept->pairs == 0 || berge_decimal_compare(longest, kept->longest) > 0);
  kept->pairs += reached;
  if (!is_longer && kept->source != BERGE_NONE) return;
  kept->source = source;
  kept->farthest = farthest;
  kept->longest = longest;
  kept->exponent = column_exponent(&p->q.in, f, c);
  memcpy(kept->distance, distance, n * sizeof *distance);
  memcpy(kept->parent, tree->field[TREE_PARENT].values, n * sizeof *kept->parent);
}

/* For a tree that the checker has accepted. */
static berge_status deliver(pass *p, answer *tree, berge_error *error)
{
  const instance *in = &p->q.in;
  const berge_edge *parent = tree->field[TREE_PARENT].values;
  tree->exact = tree->unrounded || p->search->exact;
  if (!tree->exact) {
    p->a->exact = false;
    p->a->error_bound = p->search->error_bound;
  }
  if (p->kept) add_to_digest(p, tree);
  if (p->predecessor) {
    answer_set(tree, TREE_PREDECESSOR, p->predecessor, in->nodes);
    const berge_status status = list_predecessors(in, parent, p->predecessor, error);
    if (status != BERGE_OK) return status;
  }
  const tree_sink *sink = p->q.sink;
  return !sink || sink->take(sink->context, &p->q, tree)
             ? BERGE_OK
             : FAIL(error, BERGE_CANCELLED, "cancelled");
}

static berge_status deliver_found(pass *p, berge_node source,
                                  const berge_shortest_paths_result *found, berge_error *error)
{
  const berge_unrounded *witness = berge_unrounded_of(found);
  const uint8_t numbers = witness != NULL;
  answer tree = {.unrounded = numbers};
  answer_set(&tree, TREE_ROOT, &source, 1);
  answer_set(&tree, TREE_NUMBERS, &numbers, 1);
  answer_set(&tree, TREE_DISTANCE, found->distance, p->q.in.nodes);
  answer_set(&tree, TREE_PARENT, found->parent, p->q.in.nodes);
  if (!witness) return deliver(p, &tree, error);
  const berge_status status = answer_set_unrounded(&tree, TREE_DISTANCE, witness->by_node)
                                  ? deliver(p, &tree, error)
                                  : FAIL_NO_MEMORY(error);
  answer_clear(&tree);
  return status;
}

/* The fields point into the search, which the answer keeps. */
static berge_status keep_cycle(pass *p, berge_node source, const berge_shortest_paths_result *found,
                               berge_error *error)
{
  answer *a = p->a;
  berge_node *origin = answer_allocate(a, 1, sizeof *origin);
  if (!origin) return FAIL_NO_MEMORY(error);
  *origin = source;
  a->result = p->search;
  p->search = NULL;
  a->status = NEGATIVE_CYCLE;
  a->unrounded = berge_unrounded_of(found) != NULL;
  a->exact = found->exact;
  a->error_bound = found->error_bound;
  a->value = found->value; /* for `describe`; it is no value of the answer */
  answer_set(a, ALL_PAIRS_CYCLE, found->cycle, found->cycle_length);
  answer_set(a, ALL_PAIRS_APPROACH, found->path, found->path_length);
  answer_set(a, ALL_PAIRS_ORIGIN, origin, 1);
  return BERGE_OK;
}

/* The sources are in the answer already. */
static berge_status find_trees(const question *q, answer *a, const berge_options *options,
                               berge_error *error)
{
  pass p;
  berge_status status = begin_pass(&p, q, a, options, error);
  while (status == BERGE_OK && p.search) {
    berge_node source = BERGE_NONE;
    const berge_shortest_paths_result *found = NULL;
    status = berge_all_pairs_next(p.search, options, &source, &found, error);
    if (!found) break;
    status = (found->distance ? deliver_found : keep_cycle)(&p, source, found, error);
  }
  berge_free(p.search);
  return status;
}

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const berge_status status = list_sources(&q->in, a, error);
  return status == BERGE_OK ? find_trees(q, a, options, error) : status;
}

berge_status replay_trees(const question *q, const answer *a, const tree_sink *sink,
                          const berge_options *options, berge_error *error)
{
  question again = *q;
  answer found = {.field[ALL_PAIRS_SOURCE] = a->field[ALL_PAIRS_SOURCE]};
  again.sink = sink;
  berge_status status = find_trees(&again, &found, options, error);
  if (status == BERGE_OK && found.status != OPTIMAL)
    status =
        FAIL(error, BERGE_LIMIT, "the trees hold only for rounded weights; keep their certificate");
  answer_clear(&found);
  return status;
}

/* Leaves in the answer the sources that the question is about, and none for all nodes. */
static berge_status settle_sources(const question *q, answer *a, berge_error *error)
{
  const column stated = a->field[ALL_PAIRS_SOURCE];
  if (!q->in.sources && stated.count == 0) a->field[ALL_PAIRS_SOURCE] = (column){0};
  if (!q->in.sources && stated.count > 0 && a->trees && !a->trees->chooses_sources)
    return FAIL(error, BERGE_REJECTED,
                "it is about listed sources, and not all nodes; if those "
                "are meant, give --sources");
  if (!q->in.sources && stated.count > 0)
    a->caveat = "the certificate chooses its own sources; --sources would confirm them";
  if (!q->in.sources) return BERGE_OK;
  const berge_status status = list_sources(&q->in, a, error);
  const column *asked = &a->field[ALL_PAIRS_SOURCE];
  if (status != BERGE_OK ||
      (stated.count == asked->count &&
       memcmp(stated.values, asked->values, stated.count * sizeof(berge_node)) == 0))
    return status;
  return FAIL(error, BERGE_REJECTED, "it does not list the sources of --sources, in their order");
}

static berge_status check_cycle(const question *q, answer *a, const berge_options *options,
                                berge_error *error)
{
  const column *listed = &a->field[ALL_PAIRS_SOURCE];
  const berge_node origin = *(const berge_node *)a->field[ALL_PAIRS_ORIGIN].values;
  bool is_source = !listed->values;
  for (size_t i = 0; !is_source && i < listed->count; i++)
    is_source = ((const berge_node *)listed->values)[i] == origin;
  if (origin == BERGE_NONE || !is_source)
    return FAIL_AT(error, BERGE_REJECTED, origin, BERGE_NONE, "the cycle's origin is no source");
  return check_negative_cycle(q, a, origin, &a->field[ALL_PAIRS_APPROACH],
                              &a->field[ALL_PAIRS_CYCLE], options, error);
}

static berge_status check_tree(pass *p, answer *tree, berge_node source,
                               const berge_options *options, berge_error *error)
{
  if (!answer_has(tree, TREE_ROOT) || root_of(tree) != source)
    return FAIL_AT(error, BERGE_REJECTED, source, BERGE_NONE, "the tree of a source is %s",
                   answer_has(tree, TREE_ROOT) ? "not the next one" : "missing");
  if (!answer_has(tree, TREE_DISTANCE))
    return FAIL_AT(error, BERGE_REJECTED, source, BERGE_NONE, "the tree of a source is empty");
  const column *distance = &tree->field[TREE_DISTANCE];
  const berge_edge *parent = tree->field[TREE_PARENT].values;
  berge_error why;
  const berge_status status =
      tree->unrounded
          ? berge_check_unrounded_shortest_paths(p->q.in.graph, p->weights, source, BERGE_NONE,
                                                 distance->unrounded, parent, options, NULL, &why)
          : berge_check_all_pairs(p->search, source, distance->values, parent, options, &why);
  if (status == BERGE_OK) return deliver(p, tree, error);
  return FAIL_AT(error, status, why.node, why.edge, "in the tree of %.60s, %s",
                 node_phrase(&p->q, source).text, why.cause);
}

static berge_status check_trees(pass *p, const berge_options *options, berge_error *error)
{
  const berge_node *listed = p->a->field[ALL_PAIRS_SOURCE].values;
  tree_source *from = p->a->trees;
  berge_status status = BERGE_OK;
  for (uint32_t i = 0; status == BERGE_OK && i <= p->search->sources; i++) {
    answer tree = {0};
    status = from ? from->next(from, &p->q, &tree) : BERGE_OK;
    if (from && status != BERGE_OK)
      (void)FAIL(error, status, "%s", from->failure.cause);
    else if (i < p->search->sources)
      status = check_tree(p, &tree, listed ? listed[i] : i, options, error);
    else if (answer_has(&tree, TREE_ROOT))
      status = FAIL(error, BERGE_REJECTED, "there are more trees than sources");
    answer_clear(&tree);
  }
  return status;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_status status = settle_sources(q, a, error);
  if (status != BERGE_OK) return status;
  if (a->status == NEGATIVE_CYCLE) return check_cycle(q, a, options, error);
  pass p;
  a->unrounded = false; /* each tree says so for itself */
  status = begin_pass(&p, q, a, options, error);
  if (status == BERGE_OK) status = check_trees(&p, options, error);
  berge_free(p.search);
  return status;
}

static void describe(const question *q, const answer *a, report *r)
{
  if (a->status == NEGATIVE_CYCLE) {
    describe_negative_cycle(q, a, *(const berge_node *)a->field[ALL_PAIRS_ORIGIN].values,
                            &a->field[ALL_PAIRS_APPROACH], &a->field[ALL_PAIRS_CYCLE], r);
    return;
  }
  const digest *kept = a->digest;
  const bool listed = answer_has(a, ALL_PAIRS_SOURCE);
  const uint64_t sources = listed ? a->field[ALL_PAIRS_SOURCE].count : q->in.nodes;
  say(r, "Answer", "shortest paths from %s%s",
      listed ? "" : "all nodes: ", count_phrase(sources, listed ? "listed source" : "source").text);
  say(r, "Proof", "a tree of paths from each, which no edge shortens");
  if (!kept || kept->pairs == 0) return;
  say(r, "Extent", "%llu of %s have a path; the longest is from %s to %s, at distance %s",
      (unsigned long long)kept->pairs,
      count_phrase(sources * (q->in.nodes - 1), "ordered pair").text,
      node_phrase(q, kept->source).text, node_phrase(q, kept->farthest).text,
      decimal_phrase(kept->longest).text);
}

static phrase distance_note(const question *q, const answer *a, uint32_t v)
{
  (void)q;
  const digest *kept = a->digest;
  if (kept->distance[v] == BERGE_INFINITY) return text_phrase("");
  return decimal_phrase(berge_decimal_make(kept->distance[v], kept->exponent));
}

static void mark(const question *q, const answer *a, marks *m)
{
  const digest *kept = a->digest;
  if (a->status == NEGATIVE_CYCLE) {
    mark_negative_cycle(&a->field[ALL_PAIRS_APPROACH], &a->field[ALL_PAIRS_CYCLE], m);
    mark_nodes(m, &a->field[ALL_PAIRS_ORIGIN], FILL_DARK, "source");
    return;
  }
  if (!kept || kept->source == BERGE_NONE) return;
  mark_edges(m, &(column){.values = kept->parent, .count = q->in.nodes}, PEN_SUPPORT,
             "tree of shortest paths from its source");
  for (berge_node v = kept->farthest; v != kept->source;
       v = berge_opposite(q->in.graph, v, kept->parent[v]))
    m->pen[kept->parent[v]] = PEN_ANSWER;
  m->pen_legend[PEN_ANSWER] = "the longest of all the shortest paths";
  m->excerpt = BIT(PEN_ANSWER);
  for (berge_node v = 0; v < q->in.nodes; v++)
    if (kept->distance[v] == BERGE_INFINITY) m->fill[v] = FILL_ABSENT;
  m->fill_legend[FILL_ABSENT] = "out of reach of that source";
  m->fill[kept->source] = FILL_DARK;
  m->fill_legend[FILL_DARK] = "that source";
  m->node_note = distance_note;
  m->node_note_legend = "distance from that source";
}

static const char *const kinds_of_numbers[] = {"grid", "given", NULL};

#define OF_TREES .statuses = BIT(OPTIMAL)
#define OF_CYCLE .statuses = BIT(NEGATIVE_CYCLE)

const problem all_pairs_problem = {
    .name = "all-pairs",
    .summary = "distances from all nodes, or from listed ones",
    .help =
        "Finds a shortest path from each source to every node, with weights of any sign, or a "
        "cycle of negative weight that a source reaches. The sources are all nodes, or those "
        "after --sources. The witness is a tree of paths from each source that no edge shortens. "
        "Each tree is checked and written as it is found, so memory stays linear in the graph.",
    .examples = {{"roads.gr -o distances.csv", "a row for each source and node"},
                 {"roads.gr --sources depots.txt -o distances.csv", "only from the listed nodes"}},
    .wanted = READ_DIRECTION | READ_WEIGHTS | READ_WIDE | READ_SOURCES,
    .statuses = {[OPTIMAL] = "optimal", [NEGATIVE_CYCLE] = "negative-cycle"},
    .fields =
        {
            [ALL_PAIRS_CYCLE] = {"cycle", LIST, TYPE_EDGE, IN_CERTIFICATE | IN_TABLE,
                                 "the next edge of the negative cycle", OF_CYCLE},
            [ALL_PAIRS_APPROACH] =
                {"approach", LIST, TYPE_EDGE, IN_CERTIFICATE,
                 "the next edge of a path from the origin to where the cycle starts", OF_CYCLE},
            [ALL_PAIRS_ORIGIN] = {"origin", SINGLE, TYPE_NODE, IN_CERTIFICATE,
                                  "a source that reaches the cycle", OF_CYCLE},
            [ALL_PAIRS_SOURCE] = {"source", LIST, TYPE_NODE, IN_CERTIFICATE,
                                  "the next source, unless they are all nodes", .statuses = 0},
            [TREE_ROOT] = {"tree", SINGLE, TYPE_NODE, IN_CERTIFICATE | IN_TREE,
                           "the source of the next tree, whose distances follow", OF_TREES},
            [TREE_NUMBERS] = {"numbers", SINGLE, TYPE_BYTE, IN_CERTIFICATE | IN_TREE | SAME_LINE,
                              "whether those are for the weights on the grid, or as given",
                              OF_TREES, .words = kinds_of_numbers},
            [TREE_DISTANCE] = {"distance", PER_NODE, TYPE_NUMBER, IN_CERTIFICATE | IN_TREE,
                               "the distance from that source; none if the node is out of reach",
                               OF_TREES, .none = BERGE_INFINITY, .grid = weight_grid},
            [TREE_PARENT] = {"parent", PER_NODE, TYPE_EDGE, IN_CERTIFICATE | IN_TREE | SAME_LINE,
                             "the last edge of a shortest path to it", OF_TREES},
            [TREE_PREDECESSOR] = {"predecessor", PER_NODE, TYPE_NODE, IN_TREE,
                                  "the node before it on that path", OF_TREES},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
