#include "problems/descriptor.h"

#include <berge/planarity.h>

/* Statuses and fields. */
enum {
  PLANAR,
  NONPLANAR
};
enum {
  ROTATION,
  FACE,
  BRANCH,
  PATH
};

static berge_status solve(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  berge_planarity_result *result = NULL;
  berge_status status = berge_planarity(q->in.graph, options, &result, error);
  if (status != BERGE_OK) return status;
  a->result = result;
  a->status = result->planar ? PLANAR : NONPLANAR;
  if (result->planar) {
    answer_set_lists(a, ROTATION, result->rotation_darts, result->rotation_first, q->in.nodes);
    answer_set_lists(a, FACE, result->face_darts, result->face_first, result->face_count);
  } else {
    answer_set(a, BRANCH, result->branch, result->branch_count);
    answer_set_lists(a, PATH, result->path_darts, result->path_first, result->path_count);
  }
  return BERGE_OK;
}

/* The checker would reject too, but could not tell at which node darts are missing. */
static berge_status check_rotations(const question *q, const column *rotation,
                                    const berge_options *options, berge_error *error)
{
  for (berge_node v = 0; v < q->in.nodes; v++) {
    uint32_t listed = rotation->first[v + 1] - rotation->first[v];
    uint32_t degree = berge_degree(q->in.graph, v);
    if (listed != degree)
      return FAIL_AT(error, BERGE_REJECTED, v, BERGE_NONE,
                     "a node of degree %u has %s in its rotation", degree,
                     count_phrase(listed, "dart").text);
  }
  return berge_check_embedding(q->in.graph, rotation->first, rotation->values, options, error);
}

static berge_status check(const question *q, answer *a, const berge_options *options,
                          berge_error *error)
{
  if (a->status == PLANAR) return check_rotations(q, &a->field[ROTATION], options, error);
  const column *branch = &a->field[BRANCH], *path = &a->field[PATH];
  if (!(branch->count == 5 && path->lists == 10) && !(branch->count == 6 && path->lists == 9))
    return FAIL(
        error, BERGE_REJECTED, "there are %s and %s, but K5 has 5 and 10, and K3,3 has 6 and 9",
        count_phrase(branch->count, "branch node").text, count_phrase(path->lists, "path").text);
  return berge_check_kuratowski(q->in.graph, branch->values, branch->count, path->first,
                                path->values, path->count, options, error);
}

static void describe_embedding(const answer *a, report *r)
{
  say(r, "Answer", "the graph is planar");
  if (answer_has(a, FACE))
    say(r, "Proof", "an embedding with %s, which meets Euler's formula in each component",
        count_phrase(a->field[FACE].lists, "face").text);
  else
    say(r, "Proof", "an embedding that meets Euler's formula in each component");
}

static void describe(const question *q, const answer *a, report *r)
{
  if (a->status == PLANAR) {
    describe_embedding(a, r);
    return;
  }
  const berge_node *branch = a->field[BRANCH].values;
  bool k5 = a->field[BRANCH].count == 5;
  say(r, "Answer", "the graph is not planar");
  say(r, "Proof", "it contains a subdivision of %s, with %s", k5 ? "K5" : "K3,3",
      count_phrase(a->field[PATH].count, "edge").text);
  if (k5)
    say(r, "Paths", "between each two of %s", nodes_phrase(q, branch, 5, ", ").text);
  else
    say(r, "Paths", "from each of %s to each of %s", nodes_phrase(q, branch, 3, ", ").text,
        nodes_phrase(q, branch + 3, 3, ", ").text);
}

/* A planar graph needs no marks: every drawing of one comes from berge_planar_layout. */
static void mark(const question *q, const answer *a, marks *m)
{
  (void)q;
  if (a->status == PLANAR) return;
  const column *branch = &a->field[BRANCH], *path = &a->field[PATH];
  for (size_t i = 0; i < path->count; i++)
    m->pen[((const berge_dart *)path->values)[i] / 2] = PEN_WITNESS;
  m->excerpt = BIT(PEN_WITNESS);
  if (branch->count == 5) {
    m->pen_legend[PEN_WITNESS] = "subdivision of K5: a path between each two branch nodes";
    mark_nodes(m, branch, FILL_ORANGE, "branch node");
    return;
  }
  const column one_side = {.values = branch->values, .count = 3};
  const column other_side = {.values = (const berge_node *)branch->values + 3, .count = 3};
  m->pen_legend[PEN_WITNESS] =
      "subdivision of K3,3: paths from each of three nodes to three others";
  mark_nodes(m, &one_side, FILL_ORANGE, "branch node of one side");
  mark_nodes(m, &other_side, FILL_BLUE, "branch node of the other side");
}

const problem planarity_problem = {
    .name = "planarity",
    .summary = "whether the graph can be drawn with no crossing",
    .help =
        "Decides whether the graph can be drawn in the plane with no two edges crossing, ignoring "
        "direction and weights. If so, the witness is an embedding: the order of the edges round "
        "each node, with the faces, or regions, that follow from it. If not, it is a subdivision "
        "of K5 or K3,3: five branch nodes with a path between each two, or six with a path from "
        "each of three to each of the others. No drawing of those paths avoids a crossing.",
    .examples = {{"circuit.gml --draw circuit.svg", "draw it without a crossing, or show why not"},
                 {"roads.gr.xz -o faces.csv", "save the faces, or else the paths"},
                 {"graphs.g6 --json", "one line for each graph in the file"}},
    .statuses = {[PLANAR] = "planar", [NONPLANAR] = "nonplanar"},
    .fields =
        {
            [ROTATION] = {"rotation", LISTS_BY_TAIL, TYPE_DART, IN_CERTIFICATE,
                          "the edges that leave each node, in counterclockwise order",
                          .statuses = BIT(PLANAR)},
            [FACE] = {"face", LISTS, TYPE_DART, IN_TABLE,
                      "the edges round each face, which lies to their right",
                      .statuses = BIT(PLANAR)},
            [BRANCH] = {"branch", LIST, TYPE_NODE, IN_CERTIFICATE,
                        "a branch node: five of K5, or three and three of K3,3",
                        .statuses = BIT(NONPLANAR)},
            [PATH] = {"path", LISTS, TYPE_DART, IN_CERTIFICATE | IN_TABLE,
                      "the edges of each path, from the earlier branch node to the later; the "
                      "paths are in the order of their ends",
                      .statuses = BIT(NONPLANAR)},
        },
    .solve = solve,
    .check = check,
    .describe = describe,
    .mark = mark,
};
