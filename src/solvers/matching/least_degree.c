/* Nodes choose in order of degree, each an exposed neighbour of low degree.
 *
 * The time goes to looking at neighbours, so all that a look needs is a grade of few bits, which stays
 * in the cache. It tells in which part of the order a node is, or else that the node is taken. */
#include "solvers/matching/greedy.h"

#include "solvers/matching/gather.h"

enum {
  GRADE_BITS = 4,
  TAKEN = (1 << GRADE_BITS) - 1, /* the greatest grade */
  PER_WORD = 32 / GRADE_BITS,
  CANDIDATES = 16, /* exposed neighbours that a node compares before it settles */
  CACHED_GRADES = 1 << 20
};

typedef struct {
  adjacency graph;
  berge_node *mate, *order;
  uint32_t *grades;
  uint32_t most;   /* greater degrees count as this one */
  uint32_t *place; /* by degree, in the order */
  uint8_t *grade_by_degree;
} greedy;

static inline uint32_t grade_of(const uint32_t *grades, berge_node v)
{
  return grades[v / PER_WORD] >> v % PER_WORD * GRADE_BITS & TAKEN;
}

static inline void take(uint32_t *grades, berge_node v)
{
  grades[v / PER_WORD] |= (uint32_t)TAKEN << v % PER_WORD * GRADE_BITS;
}

static inline uint32_t rank_of(const greedy *g, berge_node v)
{
  return at_most(degree_of(&g->graph, v), g->most);
}

/* Grades share the slots out equally, so that a neighbour is as likely to have one as another. */
static void count_degrees(greedy g)
{
  for (berge_node v = 0; v < g.graph.n; v++) g.place[rank_of(&g, v) + 1]++;
  uint64_t below = 0;
  for (uint32_t d = 0; d <= g.most; d++) {
    const uint64_t slots = (uint64_t)d * g.place[d + 1];
    g.grade_by_degree[d] =
        (uint8_t)((below + slots / 2) * TAKEN / ((uint64_t)g.graph.first[g.graph.n] + 1));
    below += slots;
    g.place[d + 1] += g.place[d];
  }
}

static void sort_or_grade(void *context, uint32_t task)
{
  const greedy g = *(const greedy *)context;
  const uint32_t n = g.graph.n;
  if (task == 0) {
    for (berge_node v = 0; v < n; v++) g.order[g.place[rank_of(&g, v)]++] = v;
    return;
  }
  for (berge_node begin = 0; begin < n; begin += PER_WORD) {
    uint32_t word = 0;
    for (berge_node v = begin + at_most(n - begin, PER_WORD); v-- > begin;)
      word = word << GRADE_BITS |
             (g.mate[v] == BERGE_NONE ? g.grade_by_degree[rank_of(&g, v)] : TAKEN);
    g.grades[begin / PER_WORD] = word;
  }
}

/* An exposed neighbour of least grade among the first few, or BERGE_NONE. */
static inline berge_node best_neighbor(const greedy *g, span s)
{
  const berge_node *neighbor = g->graph.neighbor + s.begin;
  uint64_t best = (uint64_t)TAKEN << 32; /* a grade, then a node */
  for (uint32_t i = 0, seen = 0; i < s.size && seen < CANDIDATES && best >> 32 != 0;)
    for (const uint32_t end = i + at_most(s.size - i, SHORT_SPAN); i < end; i++) {
      const uint64_t grade = grade_of(g->grades, neighbor[i]), key = grade << 32 | neighbor[i];
      best = key < best ? key : best;
      seen += grade != TAKEN;
    }
  return best >> 32 == TAKEN ? BERGE_NONE : (berge_node)best;
}

/* Lets those of up to BATCH nodes choose that are not taken. */
static void choose(greedy g, const berge_node *candidates, uint32_t size)
{
  berge_node nodes[BATCH + 1], chosen[BATCH];
  span spans[BATCH];
  uint32_t count = 0, pairs = 0;
  for (uint32_t i = 0; i < size; i += BLOCK) {
    uint64_t exposed = 0;
    for (uint32_t k = at_most(size - i, BLOCK); k-- > 0;)
      exposed = 2 * exposed + (grade_of(g.grades, candidates[i + k]) != TAKEN);
    count = append_chosen(nodes, count, candidates + i, exposed);
  }
  find_spans(g.graph, nodes, count, spans);
  for (uint32_t i = 0; g.graph.n > CACHED_GRADES && i < count; i++)
    for (uint32_t k = 0; k < at_most(spans[i].size, SHORT_SPAN); k++)
      __builtin_prefetch(&g.grades[g.graph.neighbor[spans[i].begin + k] / PER_WORD]);
  for (uint32_t i = 0; i < count; i++) {
    const berge_node u = nodes[i];
    if (grade_of(g.grades, u) == TAKEN) continue;
    take(g.grades, u);
    const berge_node v = best_neighbor(&g, spans[i]);
    if (v == BERGE_NONE) continue;
    take(g.grades, v);
    __builtin_prefetch(&g.mate[u], 1);
    __builtin_prefetch(&g.mate[v], 1);
    nodes[pairs] = u;
    chosen[pairs++] = v;
  }
  for (uint32_t i = 0; i < pairs; i++) {
    g.mate[nodes[i]] = chosen[i];
    g.mate[chosen[i]] = nodes[i];
  }
}

berge_status berge_match_by_least_degree(berge_run *run, adjacency graph, berge_node *mate,
                                         berge_aside *beside)
{
  const uint32_t n = graph.n;
  greedy g = {.graph = graph, .mate = mate};
  for (berge_node v = 0; v < n; v++)
    g.most = g.most > degree_of(&graph, v) ? g.most : degree_of(&graph, v);
  g.most = at_most(g.most, n);
  g.order = SCRATCH_ARRAY(run, berge_node, n);
  g.grades = SCRATCH_ARRAY(run, uint32_t, n / PER_WORD + 1);
  g.place = SCRATCH_ZEROED(run, uint32_t, (size_t)g.most + 2);
  g.grade_by_degree = SCRATCH_ARRAY(run, uint8_t, (size_t)g.most + 1);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  count_degrees(g);
  berge_parallel(run, n >= PARALLEL_NODES, 2, sort_or_grade, &g);
  begin_beside(run, beside);
  berge_pace pace = {0};
  uint32_t done = 0;
  for (; done < n && pace_report(run, &pace, 0, n / 2);
       done += at_most(n - done, BATCH), pace.steps += BATCH)
    choose(g, g.order + done, at_most(n - done, BATCH));
  RELEASE(run, g.order, g.grades, g.place, g.grade_by_degree);
  return done == n ? BERGE_OK : BERGE_CANCELLED;
}
