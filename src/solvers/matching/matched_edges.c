#include "solvers/matching/matched_edges.h"

#include "core/bits.h"
#include "core/parallel.h"

enum {
  PARTS = 8
};

typedef struct {
  const berge_graph *graph;
  const berge_node *mate;
  uint64_t *joins_mates; /* a bit for each edge */
  uint32_t found[PARTS];
} listing;

static void mark_edges(void *context, uint32_t part)
{
  listing *l = context;
  const berge_node *source = l->graph->source, *target = l->graph->target, *mate = l->mate;
  const size_t m = l->graph->m, words = (m + 63) / 64;
  uint32_t found = 0;
  for (size_t word = words * part / PARTS; word < words * (part + 1) / PARTS; word++) {
    const size_t begin = 64 * word, end = m - begin < 64 ? m : begin + 64;
    uint64_t bits = 0;
    for (size_t e = begin; e < end; e++) bits |= (uint64_t)(mate[source[e]] == target[e]) << e % 64;
    l->joins_mates[word] = bits;
    found += (uint32_t)__builtin_popcountll(bits);
  }
  l->found[part] = found;
}

/* Whether the pair that e joins has no edge yet. It has one afterwards. */
static bool serve(const berge_graph *graph, uint64_t *served, berge_edge e)
{
  const berge_node u = graph->source[e], v = graph->target[e], lesser = u < v ? u : v;
  const bool had = bits_has(served, lesser);
  bits_add(served, lesser);
  return !had;
}

static void drop_parallel_edges(const listing *l, uint64_t *served, edge_set preferred)
{
  const berge_graph *graph = l->graph;
  for (size_t i = 0; i < preferred.size; i++)
    if (bits_has(l->joins_mates, preferred.edges[i])) serve(graph, served, preferred.edges[i]);
  for (uint32_t word = 0; word <= graph->m / 64; word++)
    for (uint64_t rest = l->joins_mates[word]; rest != 0; rest &= rest - 1) {
      const berge_edge e = 64 * word + (uint32_t)__builtin_ctzll(rest);
      if (!serve(graph, served, e)) bits_flip(l->joins_mates, e);
    }
  for (size_t i = 0; i < preferred.size; i++) {
    const berge_edge e = preferred.edges[i];
    if (l->mate[graph->source[e]] == graph->target[e]) bits_add(l->joins_mates, e);
  }
}

const berge_edge *berge_list_matched_edges(berge_run *run, const berge_graph *graph,
                                           const berge_node *mate, uint32_t pairs,
                                           edge_set preferred)
{
  listing l = {.graph = graph, .mate = mate, .joins_mates = bits_new(run, graph->m)};
  berge_edge *edges = RESULT_ARRAY(run, berge_edge, pairs);
  if (berge_run_failed(run)) return NULL;
  berge_parallel(run, graph->m >= LARGE_EDGE_LIST, PARTS, mark_edges, &l);
  uint32_t found = 0;
  for (uint32_t part = 0; part < PARTS; part++) found += l.found[part];
  if (found > pairs) {
    uint64_t *served = bits_new(run, graph->n);
    if (!served) return NULL;
    drop_parallel_edges(&l, served, preferred);
  }
  bits_list(l.joins_mates, graph->m, edges);
  return edges;
}
