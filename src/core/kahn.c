#include "core/kahn.h"

#include "core/tree_search.h"

enum {
  LOOKAHEAD = 8
};

uint32_t berge_kahn_order(berge_run *run, const berge_graph *graph, kahn_extras extras,
                          uint32_t *waiting, berge_node *order)
{
  const slot_range in = in_slots(graph), out = out_slots(graph);
  const berge_node *neighbor = graph->neighbor;
  berge_pace pace = {0};
  uint32_t tail = 0;
  for (berge_node v = 0; v < graph->n; v++) waiting[v] = in.end[v] - in.begin[v];
  for (berge_node v = 0; v < graph->n; v++) {
    order[tail] = v;
    tail += waiting[v] == 0;
  }
  for (uint32_t head = 0; head < tail; head++) {
    if (head + 2 * LOOKAHEAD < tail) __builtin_prefetch(&out.begin[order[head + 2 * LOOKAHEAD]]);
    if (head + LOOKAHEAD < tail) __builtin_prefetch(&neighbor[out.begin[order[head + LOOKAHEAD]]]);
    berge_node v = order[head];
    if (extras.visit) extras.visit(extras.context, v);
    for (uint32_t slot = out.begin[v], end = out.end[v]; slot < end; slot++) {
      berge_node w = neighbor[slot];
      if (--waiting[w] == 0) order[tail++] = w;
    }
    pace.steps = head;
    if (!pace_report(run, &pace, head, graph->n)) return BERGE_NONE;
  }
  return tail;
}
