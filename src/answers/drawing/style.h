/* The look of each pen, fill and group, and the legend that explains them. A pen is the role of an
 * edge in the answer, a fill that of a node, and a group a shaded set of nodes: see problems/marks.h.
 *
 * The strong colours are from the palette of Okabe and Ito, which readers with any common kind of
 * colour blindness tell apart. No meaning rests on colour alone. */
#ifndef BERGE_ANSWERS_DRAWING_STYLE_H
#define BERGE_ANSWERS_DRAWING_STYLE_H

#include "answers/drawing/picture.h"

typedef struct pen_style {
  const char *colour, *words;
  int width;
  bool dashed;
} pen_style;

typedef struct fill_style {
  const char *colour, *outline, *ink, *words;
  bool square, dashed;
} fill_style;

typedef struct group_style {
  const char *colour, *outline;
} group_style;

pen_style style_of_pen(const picture *p, pen which);
fill_style style_of_fill(fill which);
group_style style_of_tint(unsigned tint);

typedef enum legend_kind {
  LEGEND_PEN,
  LEGEND_FILL,
  LEGEND_GROUP,
  LEGEND_ONE_GROUP,
  LEGEND_ELISION,
  LEGEND_EDGE_NOTE,
  LEGEND_NODE_NOTE
} legend_kind;

enum {
  MAX_LISTED_GROUPS = 12
};

typedef struct legend {
  size_t count;
  struct legend_line {
    legend_kind kind;
    int which; /* the pen, the fill or the tint */
    char text[3 * sizeof(phrase)];
  } line[PEN_COUNT + FILL_COUNT + MAX_LISTED_GROUPS + 4];
} legend;

/* The meanings of what occurs in the picture. */
legend legend_of(const picture *p);

#endif
