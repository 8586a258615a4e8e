/* Nodes choose in order of degree, each its exposed neighbour of least degree. The degrees follow
 * the removal of matched nodes, and a node left with one edge chooses at once, which is never a
 * mistake (Karp and Sipser, 1981).
 *
 * The time goes to cache misses, so all about a node is one word, kept where its mate will be. The
 * high bits count its slots that lead to nodes not yet removed. The low bits are the exclusive or of
 * those nodes' names, where v's name is v + 1: so a pendant node knows its neighbour without a look at
 * the graph. Once a node is settled its count is 0, and the low bits name its mate, or are 0 too. */
#include "solvers/matching/greedy.h"

#include "core/bits.h"
#include "core/parallel.h"
#include "solvers/matching/gather.h"

enum {
  SPARSE = 6,            /* the greatest average degree at which degrees are kept up, */
  SPARSE_IF_SKEWED = 12, /* and that if many nodes fall well short of the average */
  SAMPLES = 256,
  COUNT_BITS = 3,         /* the fewest that a word must have left */
  RANKS = 64,             /* the degree from which nodes choose in any order */
  CANDIDATES = 16,        /* exposed neighbours that a node compares before it settles */
  NODES_PER_GUESS = 4096, /* so many nodes allow one more guess between two rounds of removal */
  PARTS = 4
};

typedef struct {
  berge_node *item;
  uint32_t count;
} node_list;

typedef struct {
  adjacency graph;
  uint32_t *word;
  uint64_t *is_matched; /* by this start; a look here spares most looks at settled words */
  uint32_t one;         /* a count of 1, in a word */
  uint32_t high;        /* the greatest count, in a word; it is never lowered */
  berge_node *order;
  uint32_t *place;   /* for sorting by degree */
  node_list matched; /* and not yet removed */
  node_list pendant;
} greedy;

static void sort_by_degree(const greedy *g)
{
  const adjacency graph = g->graph;
  uint32_t *place = g->place, last = RANKS - 1;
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
  uint32_t total[COPY + 1] = {0};
  while (v < end) {
    const uint32_t begin = first[v], size = at_most(first[end] - begin, COPY);
    for (uint32_t i = 0, sum = 0; i < size; i++)
      total[i + 1] = sum ^= g.graph.neighbor[begin + i] + 1;
    for (const berge_node start = v; v < end && (v == start || first[v + 1] - begin <= size); v++) {
      const uint32_t degree = first[v + 1] - first[v];
      const uint32_t names =
          degree > size ? 0 : total[first[v] - begin] ^ total[first[v + 1] - begin];
      const uint32_t count = degree > size ? most : at_most(degree, most);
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

static inline void match(greedy *g, berge_node u, berge_node v)
{
  g->word[u] = v + 1;
  g->word[v] = u + 1;
  bits_add(g->is_matched, u);
  bits_add(g->is_matched, v);
  g->matched.item[g->matched.count++] = v;
}

/* A bit for each node of a block that is not matched. */
static inline uint64_t sift_unmatched(const greedy *g, const berge_node *block, uint32_t size)
{
  uint64_t matched = 0;
  for (uint32_t i = size; i-- > 0;) matched = 2 * matched + bits_has(g->is_matched, block[i]);
  return matched ^ UINT64_MAX >> (BLOCK - size);
}

static void match_pendants(greedy *g)
{
  const berge_node *pendant = g->pendant.item;
  const uint32_t one = g->one, count = g->pendant.count;
  uint32_t *word = g->word;
  for (uint32_t i = 0; i < count; i += BATCH) {
    const uint32_t size = at_most(count - i, BATCH);
    for (uint32_t k = i; k < i + size; k++) {
      const uint32_t x = word[pendant[k]] - one - 1, v = x < one ? x : 0;
      __builtin_prefetch(&word[v]);
      __builtin_prefetch(&g->graph.first[v]);
    }
    for (uint32_t k = i; k < i + size; k++) {
      const berge_node u = pendant[k], v = word[u] - one - 1;
      if (v < one && word[v] >= one) match(g, u, v); /* u has no other neighbour to tell */
    }
  }
  g->pendant.count = 0;
}

/* The exposed neighbour of least degree in the span of u, which is settled, or BERGE_NONE. */
static inline berge_node best_neighbor(const greedy *g, berge_node u, span s)
{
  const berge_node *neighbor = g->graph.neighbor + s.begin;
  const uint32_t *word = g->word, one = g->one;
  uint64_t best = UINT64_MAX; /* count - 1, which is greatest for a settled node, then the node */
  for (uint32_t i = 0, seen = 0; i < s.size && seen < CANDIDATES; i++) {
    const uint32_t x = word[bits_has(g->is_matched, neighbor[i]) ? u : neighbor[i]];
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
  berge_node nodes[BATCH], copy[COPY + QUAD];
  span spans[BATCH];
  for (uint32_t i = 0; i < size; i += BLOCK)
    count = append_chosen(nodes, count, candidates + i,
                          sift_unmatched(g, candidates + i, at_most(size - i, BLOCK)));
  for (uint32_t i = 0; i < count; i++) __builtin_prefetch(&word[nodes[i]]);
  find_spans(graph, nodes, count, spans);
  for (uint32_t i = 0, slots = graph.first[graph.n]; i < count; i++) {
    const span s = {spans[i].begin, at_most(spans[i].size, SHORT_SPAN)};
    copy_span(graph, slots, s, copy + copied);
    copied += s.size;
  }
  for (uint32_t i = 0; i < copied; i++)
    __builtin_prefetch(&word[copy[i] & (bits_has(g->is_matched, copy[i]) - 1U)]);

  for (uint32_t i = 0; i < count; i++) {
    const berge_node u = nodes[i];
    if (word[u] < g->one) continue;
    word[u] = 0;
    const berge_node v = best_neighbor(g, u, spans[i]);
    if (v == BERGE_NONE) continue;
    __builtin_prefetch(&graph.first[v]);
    match(g, u, v);
    g->matched.item[g->matched.count++] = u;
  }
}

/* Tells up to COPY nodes that the neighbour of that name is removed. `step` is 0 if all have the
 * same name, and else 1. */
static inline void tell(greedy *g, const berge_node *all, const uint32_t *names, size_t step,
                        uint32_t count)
{
  const uint32_t one = g->one, lowered = g->high - one;
  uint32_t *word = g->word, nodes[COPY], name[COPY], size = 0;
  for (uint32_t i = 0; i < count; i += BLOCK)
    for (uint64_t rest = sift_unmatched(g, all + i, at_most(count - i, BLOCK)); rest != 0;
         rest &= rest - 1) {
      const uint32_t k = i + (uint32_t)__builtin_ctzll(rest);
      __builtin_prefetch(&word[all[k]]);
      nodes[size] = all[k];
      name[size++] = names[k * step];
    }
  for (uint32_t i = 0; i < size; i += BLOCK) {
    uint64_t now_pendant = 0;
    for (uint32_t k = 0, end = at_most(size - i, BLOCK); k < end; k++) {
      uint32_t *place = &word[nodes[i + k]];
      const uint32_t less = *place - one;
      *place = less < lowered ? less ^ name[i + k] : *place;
      now_pendant |= (uint64_t)(less - one < one) << k;
    }
    g->pendant.count = append_chosen(g->pendant.item, g->pendant.count, nodes + i, now_pendant);
  }
}

static void remove_batch(greedy *g, const berge_node *nodes, uint32_t count)
{
  const adjacency graph = g->graph;
  span spans[BATCH];
  uint32_t copy[COPY + QUAD], names[COPY], copied = 0;
  find_spans(graph, nodes, count, spans);
  for (uint32_t i = 0, slots = graph.first[graph.n]; i < count; i++) {
    const span s = spans[i];
    const uint32_t name = nodes[i] + 1;
    if (s.size > SHORT_SPAN) {
      for (size_t k = 0; k < s.size; k += COPY)
        tell(g, graph.neighbor + s.begin + k, &name, 0, at_most(s.size - k, COPY));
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
  const uint32_t n = g->graph.n, guesses = 1 + n / NODES_PER_GUESS;
  uint32_t next = g->place[1];
  memcpy(g->pendant.item, g->order, next * sizeof *g->order);
  g->pendant.count = next;
  for (berge_pace pace = {0}; next < n || g->pendant.count > 0;) {
    const bool must_guess = g->pendant.count == 0;
    match_pendants(g);
    for (uint32_t size; must_guess && next < n && g->matched.count < 2 * guesses; next += size) {
      size = at_most(n - next, at_most(guesses, BATCH));
      guess(g, g->order + next, size);
    }
    for (uint32_t i = 0; i < g->matched.count; i += BATCH)
      remove_batch(g, g->matched.item + i, at_most(g->matched.count - i, BATCH));
    pace.steps += g->matched.count;
    g->matched.count = 0;
    if (!pace_report(run, &pace, 0, n / 2)) return false;
  }
  return true;
}

bool berge_karp_sipser_suits(adjacency graph)
{
  const uint64_t n = graph.n, slots = graph.first[n];
  if (n >= 1U << (32 - COUNT_BITS)) return false;
  if (slots <= SPARSE * n) return true;
  uint32_t poor = 0;
  for (uint64_t i = 0; i < SAMPLES; i++)
    poor += 4 * n * degree_of(&graph, (berge_node)(i * n / SAMPLES)) < 3 * slots;
  return slots <= SPARSE_IF_SKEWED * n && 3 * poor > SAMPLES;
}

berge_status berge_karp_sipser(berge_run *run, adjacency graph, berge_node *mate,
                               berge_aside *beside)
{
  const uint32_t n = graph.n;
  greedy g = {.graph = graph, .word = mate, .one = 1};
  while (g.one <= n) g.one *= 2;
  g.high = -g.one;
  g.order = SCRATCH_ARRAY(run, berge_node, n);
  g.place = SCRATCH_ZEROED(run, uint32_t, RANKS + 1);
  g.matched.item = SCRATCH_ARRAY(run, berge_node, n);
  g.pendant.item = SCRATCH_ARRAY(run, berge_node, n);
  g.is_matched = bits_new(run, n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_parallel(run, n >= PARALLEL_NODES, 1 + PARTS, prepare, &g);
  begin_beside(run, beside);
  if (!choose_all(&g, run)) return BERGE_CANCELLED;
  for (size_t v = 0, one = g.one; v < n; v++) mate[v] = mate[v] < one ? mate[v] - 1 : BERGE_NONE;
  RELEASE(run, g.order, g.place, g.is_matched, g.matched.item, g.pendant.item);
  return BERGE_OK;
}
