#include "solvers/matching/layout.h"

#include "core/bits.h"

enum {
  CACHED_NODES = 8192, /* a graph of fewer nodes is not probed */
  LEAST_BALL = 512,
  GREATEST_BALL = 8192,
  SEEDS = 16,
  BALLS = 3,
  THIN_FRONT = 12, /* nodes at the rim of a ball */
  DENSE = 32,      /* average degree */
  DENSE_SLOTS = 1 << 13,
  BAND = 32 /* an edge is long if it spans more than this fraction of the numbers */
};

typedef struct {
  uint32_t reached, scanned, long_edges;
} ball;

static bool test_and_set(uint64_t *bits, uint32_t i)
{
  bool was = bits_has(bits, i);
  bits_add(bits, i);
  return was;
}

/* A quarter of the size is enough to judge by, if most of the ball is still rim. */
static bool is_telling(ball b, uint32_t size)
{
  return b.reached >= size ||
         (b.reached >= size / 4 && b.scanned < b.reached / 2 && b.scanned >= LEAST_BALL / 2);
}

/* Searches breadth first from the seed until the ball is telling, or no new node is left. */
static ball grow_ball(const adjacency *graph, berge_node seed, uint32_t size, berge_node *queue,
                      uint64_t *seen)
{
  ball b = {0};
  if (!test_and_set(seen, seed)) queue[b.reached++] = seed;
  for (; b.scanned < b.reached && !is_telling(b, size); b.scanned++) {
    prefetch_neighbors(graph, queue, b.scanned, b.reached);
    berge_node v = queue[b.scanned];
    for (uint32_t slot = graph->first[v]; slot < graph->first[v + 1] && b.reached < size; slot++) {
      berge_node w = graph->neighbor[slot];
      if (test_and_set(seen, w)) continue;
      queue[b.reached++] = w;
      b.long_edges += (v < w ? w - v : v - w) > graph->n / BAND;
    }
  }
  return b;
}

berge_status berge_probe_layout(berge_run *run, adjacency graph, layout *verdict)
{
  const uint32_t slots = graph.first[graph.n];
  const bool dense = slots >= DENSE_SLOTS && slots / DENSE >= graph.n;
  *verdict = dense && graph.n < CACHED_NODES ? LAYOUT_SMALL_WORLD : LAYOUT_BANDED;
  if (graph.n < CACHED_NODES) return BERGE_OK;
  uint32_t size = LEAST_BALL + graph.n / 128;
  if (size > GREATEST_BALL) size = GREATEST_BALL;
  berge_node *queue = SCRATCH_ARRAY(run, berge_node, size);
  uint64_t *seen = SCRATCH_ZEROED(run, uint64_t, graph.n / 64 + 1);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;

  uint32_t balls = 0, slow = 0, thin = 0, long_edges = 0;
  for (uint32_t i = 0; i < SEEDS && balls < BALLS; i++) {
    berge_node seed = (berge_node)((i + 1) * UINT64_C(2654435761) % graph.n);
    ball b = grow_ball(&graph, seed, size, queue, seen);
    if (!is_telling(b, size)) continue; /* a small component says little */
    balls++;
    slow += b.reached - b.scanned < b.reached / 4; /* most of it is interior */
    thin += b.reached - b.scanned < THIN_FRONT;
    long_edges += b.long_edges;
    if (2 * (balls - slow) > BALLS) break; /* the others could not outvote these */
  }
  if (2 * slow <= balls)
    *verdict = LAYOUT_SMALL_WORLD;
  else if (long_edges > balls * size / 256)
    *verdict = 2 * thin > balls ? LAYOUT_THIN : LAYOUT_SCATTERED;
  RELEASE(run, queue, seen);
  return BERGE_OK;
}
