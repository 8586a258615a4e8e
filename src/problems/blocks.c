#include "problems/descriptor.h"

#include <berge/blocks.h>
#include <stdlib.h>

/* Statuses and fields. */
enum {
  OK
};
enum {
  BLOCK,
  BRIDGE,
  CUT_NODE,
  PART,
  HOME,
  HEAD,
  ENTRY,
  PART_ROOT,
  ORDER,
  LOW,
  PARENT,
  ESCAPE
};

enum {
  MOST_NAMED = 64 /* more than a phrase has room for */
};

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_blocks_result *r = NULL;
  berge_status status = berge_blocks(q->in.graph, options, &r, error);
  if (status != BERGE_OK) return status;
  a->result = r;
  a->status = OK;
  answer_set_count(a, r->count);
  answer_set(a, BLOCK, r->block, q->in.edges);
  answer_set(a, BRIDGE, r->is_bridge, q->in.edges);
  answer_set(a, CUT_NODE, r->is_cut_node, q->in.nodes);
  answer_set(a, PART, r->part, q->in.nodes);
  answer_set(a, HOME, r->tree.home, q->in.nodes);
  answer_set(a, HEAD, r->tree.head, r->count);
  answer_set(a, ENTRY, r->chains.entry, r->count);
  answer_set(a, PART_ROOT, r->chains.part_root, r->part_count);
  answer_set(a, ORDER, r->chains.order, q->in.nodes);
  answer_set(a, LOW, r->chains.low, q->in.nodes);
  answer_set(a, PARENT, r->chains.parent, q->in.nodes);
  answer_set(a, ESCAPE, r->chains.escape, q->in.nodes);
  return BERGE_OK;
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  const column *f = a->field;
  if (f[ENTRY].count != f[HEAD].count)
    return FAIL(error, BERGE_REJECTED, "the blocks do not have an entry for each head");
  const berge_block_tree tree = {.head = f[HEAD].values, .home = f[HOME].values};
  const berge_block_chains chains = {.order = f[ORDER].values,
                                     .parent = f[PARENT].values,
                                     .low = f[LOW].values,
                                     .escape = f[ESCAPE].values,
                                     .entry = f[ENTRY].values,
                                     .part_root = f[PART_ROOT].values};
  answer_set_count(a, f[HEAD].count);
  return berge_check_blocks(q->in.graph, f[BLOCK].values, f[HEAD].count, f[BRIDGE].values,
                            f[CUT_NODE].values, f[PART].values, f[PART_ROOT].count, &tree, &chains,
                            options, error);
}

/* The number of marks in a field, and the places of the first MOST_NAMED. */
static size_t find_marked(const column *c, uint32_t *places)
{
  const uint8_t *is_marked = c->values;
  size_t count = 0;
  for (uint32_t i = 0; i < c->count; i++) {
    if (count < MOST_NAMED) places[count] = i;
    count += is_marked[i];
  }
  return count;
}

/* These lines are a courtesy, and are left out if there is no memory for them. */
static void describe_sizes(const question *q, const answer *a, size_t bridges, report *r)
{
  const uint32_t *home = a->field[HOME].values;
  size_t count = a->field[HEAD].count, largest = 0, pairs = 0;
  uint32_t *at_home = count > 0 ? calloc(count, sizeof *at_home) : NULL;
  if (!at_home) return;
  for (berge_node v = 0; v < q->in.nodes; v++)
    if (home[v] != BERGE_NONE && ++at_home[home[v]] > largest) largest = at_home[home[v]];
  for (size_t b = 0; b < count; b++) pairs += at_home[b] == 1;
  free(at_home);
  say(r, "Sizes", "the largest block has %zu nodes", largest + 1);
  if (bridges == 0 && pairs > 0)
    say(r, "Note",
        "%s of just two nodes, with parallel edges; if the input lists each link in both "
        "directions, these links are bridges",
        count_phrase(pairs, "block is|blocks are").text);
}

static void describe(const question *q, const answer *a, report *r)
{
  uint32_t nodes[MOST_NAMED] = {0}, edges[MOST_NAMED] = {0};
  const size_t cuts = find_marked(&a->field[CUT_NODE], nodes);
  const size_t bridges = find_marked(&a->field[BRIDGE], edges);
  say(r, "Answer", "%s, %s, %s and %s", count_phrase(a->field[HEAD].count, "block").text,
      count_phrase(cuts, "cut node").text, count_phrase(bridges, "bridge").text,
      count_phrase(a->field[PART_ROOT].count, "two-edge-connected part").text);
  say(r, "Proof", "the blocks form a tree, and in each, chains of edges bypass every node");
  if (cuts > 0)
    say(r, "Cuts", "%s", nodes_phrase(q, nodes, cuts < MOST_NAMED ? cuts : MOST_NAMED, ", ").text);
  if (bridges > 0)
    say(r, "Bridges", "%s%s", edge_phrase(q, edges[0]).text, bridges > 1 ? "; ..." : "");
  describe_sizes(q, a, bridges, r);
}

static phrase note_block(const question *q, const answer *a, uint32_t e)
{
  return value_phrase(q, a, BLOCK, e);
}

/* A part is shaded if it has two nodes, which is if one of them is not its root. */
static void mark(const question *q, const answer *a, marks *m)
{
  const uint8_t *is_bridge = a->field[BRIDGE].values, *is_cut = a->field[CUT_NODE].values;
  const uint32_t *part = a->field[PART].values, *root = a->field[PART_ROOT].values;
  for (berge_edge e = 0; e < q->in.edges; e++)
    if (is_bridge[e]) m->pen[e] = PEN_WITNESS;
  for (berge_node v = 0; v < q->in.nodes; v++) {
    if (is_cut[v]) m->fill[v] = FILL_ORANGE;
    if (v != root[part[v]]) m->group[v] = m->group[root[part[v]]] = part[v];
  }
  m->pen_legend[PEN_WITNESS] = "bridge";
  m->fill_legend[FILL_ORANGE] = "cut node";
  m->group_legend = "two-edge-connected part";
  m->edge_note = note_block;
  m->edge_note_legend = "block";
  m->excerpt = BIT(PEN_WITNESS);
}

const problem blocks_problem = {
    .name = "blocks",
    .summary = "the biconnected components, cut nodes, bridges and two-edge-connected parts",
    .help =
        "Finds the single points of failure: the cut nodes and the bridges, which are the nodes "
        "and the edges whose removal disconnects what was connected. It also groups the edges into "
        "blocks, and the value is their number. Edges on a common cycle share a block, a bridge is "
        "a block by itself, and a loop is in none. Nodes that no single edge separates share a "
        "part. The witness is the tree that the blocks form, and the record of a depth-first "
        "search, which shows a way round each node within a block. Direction is ignored.",
    .examples = {{"grid.txt -o edges.csv", "save each edge's block, and whether it is a bridge"},
                 {"grid.txt --node-table nodes.csv", "save the cut nodes and each node's part"}},
    .statuses = {[OK] = "ok"},
    .fields =
        {
            [BLOCK] = {"block", PER_EDGE, TYPE_LABEL, IN_CERTIFICATE | IN_TABLE,
                       "the number of the edge's block; a loop has none", .none = BERGE_NONE},
            [BRIDGE] = {"bridge", PER_EDGE, TYPE_BYTE, IN_CERTIFICATE | IN_TABLE,
                        .help = "1 if the edge is a bridge"},
            [CUT_NODE] = {"cut_node", PER_NODE, TYPE_BYTE, IN_CERTIFICATE,
                          .help = "1 if the node is a cut node"},
            [PART] = {"part", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                      .help = "the number of the node's two-edge-connected part"},
            [HOME] = {"home", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                      "the block that holds the node other than as head; a root has none",
                      .none = BERGE_NONE},
            [HEAD] = {"head", NUMBERED_LIST, TYPE_NODE, IN_CERTIFICATE,
                      .help = "for each block, its node that is nearest to the root"},
            [ENTRY] = {"entry", NUMBERED_LIST, TYPE_EDGE, IN_CERTIFICATE,
                       .help = "for each block, the edge by which the search entered it"},
            [PART_ROOT] = {"part_root", NUMBERED_LIST, TYPE_NODE, IN_CERTIFICATE,
                           .help = "for each part, the node at which the search entered it"},
            [ORDER] = {"order", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                       .help = "when the search reached the node, from 0"},
            [LOW] = {"low", PER_NODE, TYPE_LABEL, IN_CERTIFICATE,
                     .help = "the order of the earlier node that escape edges lead to, or its own"},
            [PARENT] = {"parent", PER_NODE, TYPE_EDGE, IN_CERTIFICATE,
                        .help = "the edge by which the search reached the node"},
            [ESCAPE] = {"escape", PER_NODE, TYPE_EDGE, IN_CERTIFICATE,
                        .help = "the first edge of the way to the node's low point"},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
