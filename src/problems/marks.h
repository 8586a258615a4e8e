/* What a drawing of an answer shows. A descriptor says what each node and edge is; the drawing
 * chooses places and colours. A pen is the role of an edge, such as "part of the answer", and decides
 * how its line is drawn. A fill is the role of a node, and decides how its shape is drawn. The legend
 * lists the pens and fills that have a meaning and occur. */
#ifndef BERGE_PROBLEMS_MARKS_H
#define BERGE_PROBLEMS_MARKS_H

#include "problems/report.h"

/* Pens differ in width or dashes as well as in colour. */
typedef enum pen {
  PEN_PLAIN,   /* thin and grey */
  PEN_ANSWER,  /* thick and blue: the matching, the tree, the path, the flow */
  PEN_WITNESS, /* thick and vermilion, dashed where PEN_ANSWER occurs too: the cut, the cycle */
  PEN_SUPPORT, /* medium and black: a further part, such as the tree beside a path */
  PEN_COUNT
} pen;

/* Fills differ in lightness or outline as well as in hue. */
typedef enum fill {
  FILL_PLAIN,  /* white */
  FILL_BLUE,   /* light blue: one side */
  FILL_ORANGE, /* orange, with square corners: the other side, a cover, branch nodes */
  FILL_DARK,   /* black: the source and the sink */
  FILL_ABSENT, /* pale with a dashed outline: unmatched, unreachable */
  FILL_COUNT
} fill;

typedef phrase (*note_function)(const question *q, const answer *a, uint32_t id);

/* The arrays are allocated, and start plain and without groups. */
struct marks {
  uint8_t *pen;  /* for each edge */
  uint8_t *fill; /* for each node */
  const char *pen_legend[PEN_COUNT], *fill_legend[FILL_COUNT];

  /* Shaded sets of nodes, which may nest. Groups are any numbers below 2 * nodes + 2. */
  uint32_t *group;        /* for each node, the innermost that holds it, or BERGE_NONE */
  uint32_t *group_parent; /* for each group, the next that holds it, or BERGE_NONE */
  const char *group_legend;
  note_function group_note; /* unless NULL, the legend lists a few groups, each with this */

  /* Small print under a node's name and beside an edge; it may be empty. With input weights,
   * edges start out noted with those. */
  note_function node_note, edge_note;
  const char *node_note_legend, *edge_note_legend;

  /* If the graph is too large, the edges of these pens are drawn alone: BIT(PEN_WITNESS), say.
   * Leave it 0 if no part of the graph makes sense by itself. */
  unsigned excerpt;
  bool layered; /* lay the arcs out from left to right, as suits an order or a network */
};

/* Sets the pen of the listed edges, or the fill of the listed nodes, and its meaning. */
static inline void mark_edges(marks *m, const column *edges, pen p, const char *legend)
{
  for (size_t i = 0; i < edges->count; i++) {
    berge_edge e = ((const berge_edge *)edges->values)[i];
    if (e != BERGE_NONE) m->pen[e] = (uint8_t)p;
  }
  m->pen_legend[p] = legend;
}

static inline void mark_nodes(marks *m, const column *nodes, fill f, const char *legend)
{
  for (size_t i = 0; i < nodes->count; i++) {
    berge_node v = ((const berge_node *)nodes->values)[i];
    if (v != BERGE_NONE) m->fill[v] = (uint8_t)f;
  }
  m->fill_legend[f] = legend;
}

#endif
