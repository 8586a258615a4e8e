#include "solvers/matching/gallai_edmonds.h"

#include <berge/matching.h>

enum {
  SAMPLES = 16
};

typedef struct {
  matching_search *search;
  uint32_t *cover;
  uint8_t *classes;
  uint32_t next_label, label_of_c;
} witness;

/* The label of the blossom at `base`, given out when first asked for. The search is over, so the
 * base keeps it in `link`, and marks that in `bridged`, which no base has had set. */
static inline uint32_t blossom_label(witness *w, berge_node base)
{
  forest_node *x = &w->search->forest.node[base];
  if (!x->bridged) {
    x->bridged = 1;
    x->link = FIELD(w->next_label++);
    w->cover[original_of(w->search, base)] = x->link;
  }
  return x->link;
}

/* The checker is fastest if large sets have small labels, so a sample picks first. */
static void label_large_sets(witness *w)
{
  forest *f = &w->search->forest;
  const uint32_t n = f->graph.n;
  for (berge_node v = n / 2; v < n; v += n / SAMPLES + 1) {
    if (!in_forest(f, v) && w->label_of_c == 0) w->label_of_c = w->next_label++;
    if (in_forest(f, v) && f->node[v].even && !f->node[v].is_base)
      blossom_label(w, base_of(f->node, v));
  }
}

/* Labels the nodes, all of C alike, and returns how many C has. Unless that is none, *last is its
 * last node and *other the one before. A base is lone until another node of its blossom turns up. */
static uint32_t label_nodes(witness *w, berge_node *last, berge_node *other)
{
  const forest *f = &w->search->forest;
  const berge_node *original = w->search->original;
  uint32_t size_of_c = 0;
  berge_node newer = 0, older = 0;
  for (berge_node v = 0; v < f->graph.n; v++) {
    const forest_node *x = &f->node[v];
    const uint32_t in_c = !in_forest(f, v), at = original ? original[v] : v;
    if (w->label_of_c == 0 && in_c) w->label_of_c = w->next_label++;
    uint32_t label = in_c ? w->label_of_c : !x->even;
    if (~in_c & x->even & (x->bridged | !x->is_base)) label = blossom_label(w, base_of(f->node, v));
    w->cover[at] = label;
    older = in_c ? newer : older;
    newer = in_c ? at : newer;
    size_of_c += in_c;
  }
  *last = newer;
  *other = older;
  return size_of_c;
}

/* The nodes of A get the label 1, and each component of D is an odd set, or a lone node with the
 * label 0. C has a perfect matching: one of its nodes gets the label 1, and the others are one
 * more odd set. */
static void write_witness(void *context)
{
  witness w = *(const witness *)context;
  const uint32_t n = w.search->forest.graph.n;
  uint32_t size_of_c = n, *cover = w.cover;
  berge_node last = n - 1, other = n - 2;
  if (2 * w.search->size == n) {
    w.label_of_c = w.next_label;
    for (size_t v = 0; v < n; v++) cover[v] = w.label_of_c;
  } else {
    label_large_sets(&w);
    size_of_c = label_nodes(&w, &last, &other);
  }
  const uint32_t label_of_c = size_of_c > 0 ? w.label_of_c : BERGE_NONE;
  uint8_t *restrict classes = w.classes;
  for (size_t v = 0; v < n; v++)
    classes[v] = cover[v] == label_of_c ? BERGE_GALLAI_EDMONDS_C
                 : cover[v] == 1        ? BERGE_GALLAI_EDMONDS_A
                                        : BERGE_GALLAI_EDMONDS_D;
  if (size_of_c > 0) cover[other] = 1;
  if (size_of_c == 2) cover[last] = 0;
}

void berge_write_cover_and_classes(berge_run *run, matching_search *s, uint32_t *cover,
                                   uint8_t *classes)
{
  witness w = {.search = s, .cover = cover, .classes = classes, .next_label = 2};
  berge_read_off_forest(run, s, write_witness, &w);
}
