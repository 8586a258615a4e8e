/* The cut from which push-relabel starts. A wrong guess costs only time. */
#include "solvers/max_flow/sides.h"

enum {
  BLUR_PASSES = 3 /* in each direction */
};

static inline void average(const region *r, float *level, berge_node v)
{
  const uint32_t begin = r->network.first[v], end = r->network.first[v + 1];
  float sum = level[v];
  for (uint32_t a = begin; a < end; a++)
    if (in_region(r, r->network.arc[a].head)) sum += level[r->network.arc[a].head];
  level[v] = sum * (1.0F / (float)(end - begin + 1));
}

void berge_guess_sides(region *r, float *level)
{
  for (berge_node v = r->begin; v < r->end; v++) level[v] = (float)r->network.excess[v];
  for (int pass = 0; pass < BLUR_PASSES; pass++) {
    for (berge_node v = r->end; v-- > r->begin;) average(r, level, v);
    for (berge_node v = r->begin; v < r->end; v++) average(r, level, v);
  }
  for (berge_node v = r->begin; v < r->end; v++) join_side(r, level[v] > 0, v);
}

/* Whether an arc of a node on the source side is open, and leads to the sink side. */
static inline bool crosses(const region *r, const residual_arc *arc)
{
  return in_region(r, arc->head) && side_of(r, arc->head) == SINK_SIDE && is_open(arc);
}

/* Notes that v, which may have a step, has been given load. */
static void add_load(region *r, uint32_t s, berge_node v)
{
  if (height_of(r, s, v) == 0) join_side(r, s, v);
  include_if(r->side[s].loaded, v, load_of(r, s, v) > 0);
  r->side[s].unsettled = true;
}

bool berge_fill_cut(region *r, int64_t allowance)
{
  const residual_network *network = &r->network;
  uint32_t count = 0;
  for (berge_node v = r->begin; v < r->end; v++) {
    if (side_of(r, v) == SINK_SIDE) continue;
    const int64_t before = allowance;
    for (uint32_t a = network->first[v]; allowance >= 0 && a < network->first[v + 1]; a++)
      if (crosses(r, &network->arc[a])) allowance -= room_of(&network->arc[a]);
    if (allowance < 0) return false;
    if (allowance < before) r->sorted[count++].node = v;
  }
  for (uint32_t i = 0; i < count; i++) {
    const berge_node v = r->sorted[i].node;
    for (uint32_t a = network->first[v]; a < network->first[v + 1]; a++) {
      if (!crosses(r, &network->arc[a])) continue;
      move_excess(network, v, a, INT64_MAX);
      add_load(r, SINK_SIDE, network->arc[a].head);
    }
    add_load(r, SOURCE_SIDE, v);
  }
  return true;
}

void berge_empty_side(region *r, uint32_t s)
{
  forget_side(r, s);
  for (berge_node v = r->begin; v < r->end; v++)
    if (side_of(r, v) == s) join_side(r, !s, v);
}
