#include "solvers/matching/parity.h"

#include "solvers/matching/gather.h"

enum {
  UNREACHED = 2
};

typedef struct {
  berge_node *queue;
  uint8_t *parity, of_next_level;
  uint32_t reached;
} search;

static inline void reach(void *context, const berge_node *block, uint32_t size)
{
  search *s = context;
  uint8_t *parity = s->parity;
  const unsigned fall = UNREACHED - s->of_next_level;
  uint64_t are_new = 0;
  for (uint32_t i = 0; i < size; i++) {
    const unsigned had = parity[block[i]], is_new = had / UNREACHED;
    parity[block[i]] = (uint8_t)(had - is_new * fall);
    are_new |= (uint64_t)is_new << i;
  }
  s->reached = append_chosen(s->queue, s->reached, block, are_new);
}

/* Succeeds if each node but the first has a neighbour before it, as in a mesh in order. */
static bool follow_numbering(adjacency graph, uint8_t *parity)
{
  if (graph.n > 0) parity[0] = 0;
  for (berge_node v = 1; v < graph.n; v++) {
    uint32_t slot = graph.first[v + 1];
    while (slot > graph.first[v] && graph.neighbor[slot - 1] >= v) slot--;
    if (slot == graph.first[v]) return false;
    parity[v] = !parity[graph.neighbor[slot - 1]];
  }
  return true;
}

void berge_find_parities(adjacency graph, berge_node *queue, uint8_t *parity)
{
  if (follow_numbering(graph, parity)) return;
  memset(parity, UNREACHED, graph.n);
  search s = {.queue = queue, .parity = parity};
  for (uint32_t head = 0, level_end = 0, seed = 0; s.reached < graph.n;) {
    if (head == s.reached) {
      while (parity[seed] != UNREACHED) seed++;
      parity[seed] = 0;
      queue[s.reached++] = seed;
    }
    if (head == level_end) {
      level_end = s.reached;
      s.of_next_level = !parity[queue[head]];
    }
    const uint32_t count = at_most(level_end - head, BATCH);
    visit_neighbors(graph, queue + head, count, reach, &s);
    head += count;
  }
}
