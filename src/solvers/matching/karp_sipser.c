/* Nodes choose in order of degree, each its exposed neighbour of least degree. In a sparse graph
 * the degrees follow the removal of matched nodes, and a node left with one edge chooses at once,
 * which is never a mistake (Karp and Sipser, 1981). In a dense graph that costs more than it saves.
 *
 * The time goes to cache misses, so all about a node is one word, kept where its mate will be. The
 * high bits count its slots that lead to nodes not yet removed. The low bits are the exclusive or of
 * those nodes' names, where v's name is v + 1: so a pendant node knows its neighbour without a look at
 * the graph. Once a node is settled its count is 0, and the low bits name its mate, or are 0 too. */
#include "solvers/matching/karp_sipser.h"

#include "core/parallel.h"
#include "solvers/matching/gather.h"

enum {
  SPARSE = 12,            /* the greatest average degree at which degrees are kept up */
  SPARSE_RANKS = 64,      /* and the degree from which nodes of such a graph choose in any order */
  CANDIDATES = 16,        /* exposed neighbours that a node compares before it settles */
  NODES_PER_GUESS = 4096, /* so many nodes allow one more guess between two rounds of removal */
  AHEAD = 16,
  PARTS = 4
};

typedef struct {
  berge_node *item;
  uint32_t count;
} node_list;

typedef struct {
  adjacency graph;
  bool sparse;
  uint32_t *word;
  uint32_t one;  /* a count of 1, in a word */
  uint32_t high; /* the greatest count, in a word; it is never lowered */
  berge_node *order;
  uint32_t ranks, *place; /* for sorting by degree */
  node_list matched;      /* and not yet removed */
  node_list pendant;
} greedy;

static void sort_by_degree(const greedy *g)
{
  const adjacency graph = g->graph;
  uint32_t *place = g->place, last = g->ranks - 1;
  for (berge_node v = 0; v < graph.n; v++) place[at_most(degree_of(&graph, v), last) + 1]++;
  for (uint32_t d = 1; d <= last; d++) place[d] += place[d - 1];
  for (berge_node v = 0; v < graph.n; v++)
    g->order[place[at_most(degree_of(&graph, v), last)]++] = v;
}

/* Turns the mates of some nodes into words. Two running totals over the slots give a node's exclusive
 * or, with no loop of its own. */
static void make_words(greedy g, berge_node v, berge_node end)
{
  const uint32_t *first = g.graph.first, most = g.high / g.one;
  uint32_t total[BATCH * SHORT_SPAN + 1] = {0};
  while (v < end) {
    const uint32_t begin = first[v],
                   size = g.sparse ? at_most(first[end] - begin, BATCH * SHORT_SPAN) : 0;
    for (uint32_t i = 0, sum = 0; i < size; i++)
      total[i + 1] = sum ^= g.graph.neighbor[begin + i] + 1;
    for (const berge_node start = v; v < end && (v == start || first[v + 1] - begin <= size); v++) {
      const uint32_t degree = first[v + 1] - first[v];
      const uint32_t names =
          degree > size ? 0 : total[first[v] - begin] ^ total[first[v + 1] - begin];
      const uint32_t count = degree > size && g.sparse ? most : at_most(degree, most);
      g.word[v] = g.word[v] == BERGE_NONE ? count * g.one | names : g.word[v] + 1;
    }
  }
}

static void prepare(void *context, uint32_t task)
{
  const greedy *g = context;
  const uint64_t n = g->graph.n;
  if (task == 0)
    sort_by_degree(g);
  else
    make_words(*g, (berge_node)(n * (task - 1) / PARTS), (berge_node)(n * task / PARTS));
}

static void match_pendants(greedy *g)
{
  const berge_node *pendant = g->pendant.item;
  const uint32_t one = g->one, count = g->pendant.count;
  uint32_t *word = g->word, listed = g->matched.count;
  for (uint32_t i = 0; i < count; i += BATCH) {
    const uint32_t size = at_most(count - i, BATCH);
    for (uint32_t k = i; k < i + size; k++) {
      const uint32_t x = word[pendant[k]] - one - 1, v = x < one ? x : 0;
      __builtin_prefetch(&word[v]);
      __builtin_prefetch(&g->graph.first[v]);
    }
    for (uint32_t k = i; k < i + size; k++) {
      const berge_node u = pendant[k], v = word[u] - one - 1;
      if (v >= one || word[v] < one) continue;
      word[u] = v + 1;
      word[v] = u + 1;
      g->matched.item[listed++] = v; /* u has no other neighbour to tell */
    }
  }
  g->matched.count = listed;
  g->pendant.count = 0;
}

/* The exposed neighbour of least degree in a span, or BERGE_NONE. */
static inline berge_node best_neighbor(const greedy *g, span s)
{
  const berge_node *neighbor = g->graph.neighbor + s.begin;
  const uint32_t *word = g->word, one = g->one;
  uint64_t best = UINT64_MAX; /* count - 1, which is greatest for a settled node, then the node */
  for (uint32_t i = 0, seen = 0; i < s.size && seen < CANDIDATES; i++) {
    const uint32_t x = word[neighbor[i]];
    const uint64_t key = (uint64_t)((x & g->high) - 1) << 32 | neighbor[i];
    best = key < best ? key : best;
    seen += x >= one;
  }
  return best >> 32 == UINT32_MAX ? BERGE_NONE : (berge_node)best;
}

/* Lets those of up to BATCH nodes choose that are not settled. */
static void guess(greedy *g, const berge_node *candidates, uint32_t size)
{
  const adjacency graph = g->graph;
  uint32_t *word = g->word, count = 0, copied = 0;
  berge_node nodes[BATCH], copy[BATCH * SHORT_SPAN + QUAD];
  span spans[BATCH];
  for (uint32_t i = 0; i < size; i += BLOCK) {
    uint64_t open = 0;
    for (uint32_t k = 0; k < at_most(size - i, BLOCK); k++)
      open |= (uint64_t)(word[candidates[i + k]] >= g->one) << k;
    count = append_chosen(nodes, count, candidates + i, open);
  }
  find_spans(graph, nodes, count, spans);
  for (uint32_t i = 0, slots = graph.first[graph.n]; i < count; i++) {
    const span s = {spans[i].begin, at_most(spans[i].size, SHORT_SPAN)};
    copy_span(graph, slots, s, copy + copied);
    copied += s.size;
  }
  for (uint32_t i = 0; i < copied; i++) __builtin_prefetch(&word[copy[i]]);

  for (uint32_t i = 0; i < count; i++) {
    const berge_node u = nodes[i];
    if (word[u] < g->one) continue;
    word[u] = 0;
    const berge_node v = best_neighbor(g, spans[i]);
    if (v == BERGE_NONE) continue;
    word[u] = v + 1;
    word[v] = u + 1;
    __builtin_prefetch(&graph.first[v]);
    g->matched.item[g->matched.count++] = u;
    g->matched.item[g->matched.count++] = v;
  }
}

/* Tells each of the nodes that the neighbour of that name is removed. `step` is 0 if all have the
 * same name, and else 1. */
static inline void tell(greedy *g, const berge_node *nodes, const uint32_t *name, size_t step,
                        uint32_t size)
{
  const uint32_t one = g->one, lowered = g->high - one;
  uint32_t *word = g->word;
  for (uint32_t i = 0; i < at_most(size, 2 * AHEAD); i++) __builtin_prefetch(&word[nodes[i]]);
  for (uint32_t i = 0; i < size; i += at_most(size - i, BLOCK)) {
    uint64_t ones = 0;
    for (uint32_t k = 0, end = at_most(size - i, BLOCK); k < end; k++) {
      __builtin_prefetch(&word[nodes[at_most((size_t)i + k + 2 * AHEAD, size - 1)]]);
      uint32_t *place = &word[nodes[i + k]];
      const uint32_t less = *place - one, falls = less < lowered;
      *place = falls ? less ^ name[(i + k) * step] : *place;
      ones |= (uint64_t)(less - one < one) << k;
    }
    g->pendant.count = append_chosen(g->pendant.item, g->pendant.count, nodes + i, ones);
  }
}

static void remove_batch(greedy *g, const berge_node *nodes, uint32_t count)
{
  const adjacency graph = g->graph;
  span spans[BATCH];
  uint32_t copy[BATCH * SHORT_SPAN + QUAD], names[BATCH * SHORT_SPAN], copied = 0;
  find_spans(graph, nodes, count, spans);
  for (uint32_t i = 0, slots = graph.first[graph.n]; i < count; i++) {
    const span s = spans[i];
    const uint32_t name = nodes[i] + 1;
    if (s.size > SHORT_SPAN) {
      tell(g, graph.neighbor + s.begin, &name, 0, s.size);
      continue;
    }
    copy_span(graph, slots, s, copy + copied);
    for (size_t k = 0; k < SHORT_SPAN; k++) names[copied + k] = name;
    copied += s.size;
  }
  tell(g, copy, names, 1, copied);
}

/* Guesses come in batches, so that the cache misses of their removals overlap. */
static bool choose_all(greedy *g, berge_run *run)
{
  const uint32_t n = g->graph.n, guesses = g->sparse ? 1 + n / NODES_PER_GUESS : BATCH;
  uint32_t next = g->sparse ? g->place[1] : 0;
  memcpy(g->pendant.item, g->order, next * sizeof *g->order);
  g->pendant.count = next;
  for (berge_pace pace = {0}; next < n || g->pendant.count > 0;) {
    const bool must_guess = g->pendant.count == 0;
    match_pendants(g);
    for (uint32_t size; must_guess && next < n && g->matched.count < 2 * guesses; next += size) {
      size = at_most(n - next, at_most(guesses, BATCH));
      guess(g, g->order + next, size);
    }
    for (uint32_t i = 0; g->sparse && i < g->matched.count; i += BATCH)
      remove_batch(g, g->matched.item + i, at_most(g->matched.count - i, BATCH));
    pace.steps += g->matched.count;
    g->matched.count = 0;
    if (!pace_report(run, &pace, 0, n / 2)) return false;
  }
  return true;
}

berge_status berge_match_greedily(berge_run *run, adjacency graph, berge_node *mate)
{
  const uint32_t n = graph.n;
  greedy g = {.graph = graph, .word = mate, .one = 1};
  while (g.one <= n) g.one *= 2;
  g.high = -g.one;
  g.sparse = graph.first[n] <= (uint64_t)SPARSE * n && g.high / g.one > 3;
  g.ranks = g.sparse ? SPARSE_RANKS : n + 2;
  g.order = SCRATCH_ARRAY(run, berge_node, n);
  g.place = SCRATCH_ZEROED(run, uint32_t, (size_t)g.ranks + 1);
  g.matched.item = SCRATCH_ARRAY(run, berge_node, n);
  g.pendant.item = SCRATCH_ARRAY(run, berge_node, n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_parallel(run, n >= PARALLEL_NODES, 1 + PARTS, prepare, &g);
  if (!choose_all(&g, run)) return BERGE_CANCELLED;
  for (size_t v = 0, one = g.one; v < n; v++) mate[v] = mate[v] < one ? mate[v] - 1 : BERGE_NONE;
  RELEASE(run, g.order, g.place, g.matched.item, g.pendant.item);
  return BERGE_OK;
}
