/* Choosing what a picture shows. */
#include "answers/drawing/picture.h"

#include "files/text_out.h"

#include <stdlib.h>
#include <string.h>

enum {
  MAX_PLAIN_NOTES = 150 /* with more edges than this, only the marked ones have notes */
};

double text_width(const char *text, double size)
{
  double ems = 0;
  while (*text) {
    uint32_t c = 0;
    text += decode_character(text, &c);
    if (c >= 0x1100 || (c < 0x80 && strchr("mwMW@%", (int)c)))
      ems += 1;
    else if (c < 0x80 && strchr(" .,:;'!|()[]/\\-fijlrtI", (int)c))
      ems += 0.36;
    else
      ems += (c >= 'A' && c <= 'Z') || c >= 0x80 || strchr("#&+<=>^~", (int)c) ? 0.76 : 0.63;
  }
  return ems * size;
}

static phrase weight_note(const question *q, const answer *a, uint32_t e)
{
  (void)a;
  return number_phrase(q->in.weight, e);
}

static uint32_t *none_for_each(size_t count)
{
  uint32_t *array = calloc(count + 1, sizeof *array);
  if (array) memset(array, 0xFF, count * sizeof *array);
  return array;
}

static size_t group_bound(const instance *in)
{
  return 2 * (size_t)in->nodes + 2;
}

static bool gather_marks(picture *p)
{
  const instance *in = &p->question->in;
  marks *m = &p->marks;
  m->pen = calloc((size_t)in->edges + 1, 1);
  m->fill = calloc((size_t)in->nodes + 1, 1);
  m->group = none_for_each(in->nodes);
  m->group_parent = none_for_each(group_bound(in));
  if (!m->pen || !m->fill || !m->group || !m->group_parent) return false;
  if (in->weight) {
    m->edge_note = weight_note;
    m->edge_note_legend = "weight";
  }
  p->question->problem->mark(p->question, p->answer, m);
  return true;
}

static void drop_marks(marks *m)
{
  free(m->pen);
  free(m->fill);
  free(m->group);
  free(m->group_parent);
  m->pen = m->fill = NULL;
  m->group = m->group_parent = NULL;
}

picture_edge *picture_add_edge(picture *p, berge_edge e)
{
  const instance *in = &p->question->in;
  picture_edge *edge = &p->edges[p->edge_count++];
  *edge = (picture_edge){instance_source(in, e), instance_target(in, e), p->marks.pen[e],
                         .elided = false};
  if (p->marks.edge_note && (edge->pen != PEN_PLAIN || in->edges <= MAX_PLAIN_NOTES))
    edge->note = p->marks.edge_note(p->question, p->answer, e);
  return edge;
}

static void add_node(picture *p, berge_node v)
{
  const marks *m = &p->marks;
  picture_node *node = &p->nodes[p->node_count++];
  *node = (picture_node){.id = v, .name = node_phrase(p->question, v), .fill = m->fill[v]};
  if (m->node_note) node->note = m->node_note(p->question, p->answer, v);
  double width =
      fmax(text_width(node->name.text, NAME_SIZE), text_width(node->note.text, NOTE_SIZE));
  node->half.y = node->note.text[0] ? 20 : 14;
  node->half.x = fmax(node->half.y, ceil(width / 2 + (node->note.text[0] ? 8 : 5)));
}

/* Adds all nodes, or the ends of the edges, and renumbers those ends. */
static berge_status add_nodes(picture *p, bool all)
{
  const instance *in = &p->question->in;
  uint32_t *index = none_for_each(in->nodes);
  if (!index) return BERGE_NO_MEMORY;
  for (picture_edge *e = p->edges; e < p->edges + p->edge_count; e++)
    index[e->source] = index[e->target] = 0;
  berge_status status = BERGE_OK;
  for (berge_node v = 0; v < in->nodes && status == BERGE_OK; v++) {
    if (!all && index[v] == BERGE_NONE) continue;
    index[v] = p->node_count;
    if (p->node_count < MAX_DRAWN_NODES)
      add_node(p, v);
    else
      status = BERGE_LIMIT;
  }
  for (picture_edge *e = p->edges; e < p->edges + p->edge_count; e++) {
    e->source = index[e->source];
    e->target = index[e->target];
  }
  free(index);
  return status;
}

/* Numbers the groups that hold a node of the picture, and finds their levels. */
static berge_status add_groups(picture *p)
{
  size_t bound = group_bound(&p->question->in);
  const marks *m = &p->marks;
  uint32_t *index = none_for_each(bound);
  if (!index) return BERGE_NO_MEMORY;
  for (picture_node *v = p->nodes; v < p->nodes + p->node_count; v++) {
    for (uint32_t g = m->group[v->id]; g < bound && index[g] == BERGE_NONE; g = m->group_parent[g])
      index[g] = p->group_count++;
    v->group = m->group[v->id] < bound ? index[m->group[v->id]] : BERGE_NONE;
  }
  p->groups = calloc((size_t)p->group_count + 1, sizeof *p->groups);
  for (size_t g = 0; p->groups && g < bound; g++)
    if (index[g] != BERGE_NONE)
      p->groups[index[g]] = (picture_group){
          .id = (uint32_t)g,
          .parent = m->group_parent[g] < bound ? index[m->group_parent[g]] : BERGE_NONE};
  free(index);
  if (!p->groups) return BERGE_NO_MEMORY;
  for (picture_node *v = p->nodes; v < p->nodes + p->node_count; v++)
    for (uint32_t g = v->group, level = 0; g != BERGE_NONE; g = p->groups[g].parent, level++)
      if (p->groups[g].level < level) p->groups[g].level = level;
  return BERGE_OK;
}

/* Gives each group the tint that is rarest among the earlier ones that it touches or nests with. */
static void tint_groups(picture *p)
{
  for (uint32_t g = 0; g < p->group_count; g++) {
    size_t clashes[TINTS] = {0};
    for (const picture_edge *e = p->edges; e < p->edges + p->edge_count; e++) {
      uint32_t a = p->nodes[e->source].group, b = p->nodes[e->target].group;
      if ((a == g && b < g) || (b == g && a < g)) clashes[p->groups[a == g ? b : a].tint]++;
    }
    for (uint32_t h = 0; h < g; h++)
      if (p->groups[h].parent == g || p->groups[g].parent == h)
        clashes[p->groups[h].tint] += MAX_DRAWN_EDGES;
    unsigned best = g % TINTS;
    for (unsigned tint = 0; tint < TINTS; tint++)
      if (clashes[tint] < clashes[best]) best = tint;
    p->groups[g].tint = best;
  }
}

static berge_status choose_parts(picture *p)
{
  const instance *in = &p->question->in;
  bool whole = in->nodes <= MAX_DRAWN_NODES && in->edges <= MAX_DRAWN_EDGES;
  p->nodes = malloc(MAX_DRAWN_NODES * sizeof *p->nodes);
  p->edges = malloc(MAX_DRAWN_EDGES * sizeof *p->edges);
  if (!p->nodes || !p->edges || !gather_marks(p)) return BERGE_NO_MEMORY;
  for (berge_edge e = 0; whole && e < in->edges; e++) picture_add_edge(p, e);
  berge_status status = whole ? BERGE_OK : picture_excerpt(p);
  if (status == BERGE_OK) status = add_nodes(p, whole);
  if (status == BERGE_OK) status = add_groups(p);
  if (status == BERGE_OK) tint_groups(p);
  if (status == BERGE_OK && !whole)
    snprintf(p->notes.excerpt, sizeof p->notes.excerpt,
             "the graph, with %u nodes and %u edges, is too large to draw; only the marked part is "
             "shown",
             in->nodes, in->edges);
  return status;
}

berge_status picture_compose(picture *p, const question *q, const answer *a, berge_error *error)
{
  *p = (picture){.question = q, .answer = a, .directed = question_is_directed(q)};
  report_answer(&p->report, q, a);
  berge_status status = choose_parts(p);
  drop_marks(&p->marks);
  if (status == BERGE_LIMIT)
    return FAIL(error, BERGE_LIMIT,
                "too large to draw: the graph has %u nodes and %u edges, a drawing holds %d and "
                "%d, and no smaller part shows the answer",
                q->in.nodes, q->in.edges, MAX_DRAWN_NODES, MAX_DRAWN_EDGES);
  return status == BERGE_OK ? BERGE_OK : FAIL_NO_MEMORY(error);
}

void picture_free(picture *p)
{
  free(p->nodes);
  free(p->edges);
  free(p->groups);
}

bool group_holds(const picture *p, uint32_t group, uint32_t node)
{
  uint32_t g = p->nodes[node].group;
  while (g != BERGE_NONE && g != group) g = p->groups[g].parent;
  return g == group;
}

double halo_width(const picture *p, uint32_t group)
{
  return 8 + 6 * fmin(p->groups[group].level, MAX_HALO_LEVEL);
}
