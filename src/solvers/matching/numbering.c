#include "solvers/matching/numbering.h"

#include "core/bits.h"
#include "core/parallel.h"
#include "solvers/matching/gather.h"

enum {
  MANY_FRONTS = 64,
  PARTS = 8
};

/* A copy in the making. Its neighbours keep their old numbers until all nodes have new ones. */
typedef struct {
  berge_node *order; /* the old number of each new node; also the queue of the search */
  uint32_t reached;
  uint64_t *is_reached; /* by old number */
  uint32_t *number;     /* by old number */
  uint32_t *first;
  berge_node *neighbor;
} copy;

static inline void reach(copy *c, const uint32_t *old_first, const berge_node *block, uint32_t size)
{
  uint64_t *is_reached = c->is_reached, unseen = 0;
  for (uint32_t i = 0; i < size; i++) unseen |= (uint64_t)!bits_has(is_reached, block[i]) << i;
  uint32_t reached = c->reached;
  for (; unseen != 0; unseen &= unseen - 1) {
    const berge_node w = block[__builtin_ctzll(unseen)];
    __builtin_prefetch(&old_first[w]);
    c->order[reached] = w;
    reached += !bits_has(is_reached, w);
    bits_add(is_reached, w);
  }
  c->reached = reached;
}

/* Copies the nodes in the order of a breadth-first search, which takes the least node not yet reached
 * as a further seed whenever it has fewer than `fronts` to go on from. */
static bool copy_slots(berge_run *run, adjacency old, uint32_t fronts, copy *c)
{
  const uint32_t n = old.n, slots = old.first[n];
  berge_pace pace = {0};
  c->first[0] = 0;
  for (uint32_t v = 0, copied = 0, seed = 0; v < n;) {
    for (; c->reached - v < fronts && c->reached < n; seed++) reach(c, old.first, &seed, 1);
    span spans[BATCH];
    const uint32_t count = at_most(c->reached - v, BATCH);
    uint32_t slot = copied;
    find_spans(old, c->order + v, count, spans);
    for (uint32_t i = 0; i < count; i++) {
      copy_span(old, slots, spans[i], c->neighbor + copied);
      c->first[++v] = copied += spans[i].size;
    }
    for (; slot < copied && c->reached < n; slot += at_most(copied - slot, BLOCK))
      reach(c, old.first, c->neighbor + slot, at_most(copied - slot, BLOCK));
    pace.steps += count;
    if (!pace_report(run, &pace, 0, n / 2)) return false;
  }
  return true;
}

static void give_numbers(void *context, uint32_t part)
{
  const copy c = *(const copy *)context;
  const size_t n = c.reached;
  for (size_t v = n * part / PARTS; v < n * (part + 1) / PARTS; v++)
    c.number[c.order[v]] = (uint32_t)v;
}

static void translate(void *context, uint32_t part)
{
  const copy c = *(const copy *)context;
  const uint64_t slots = c.first[c.reached];
  for (uint64_t slot = slots * part / PARTS; slot < slots * (part + 1) / PARTS; slot++)
    c.neighbor[slot] = c.number[c.neighbor[slot]];
}

/* Replaces the graph by a copy, in the given order or else in that of a search, and keeps *original
 * true. That is NULL unless the graph is a copy already, which is then released. */
static berge_status copy_graph(berge_run *run, adjacency *graph, berge_node *order, uint32_t fronts,
                               berge_extent next, const berge_node **original)
{
  const adjacency old = *graph;
  const uint32_t n = old.n;
  copy c = {.order = order ? order : SCRATCH_ARRAY(run, berge_node, (size_t)n + 1),
            .reached = order ? n : 0};
  c.is_reached = bits_new(run, n);
  c.number = SCRATCH_ARRAY(run, uint32_t, n);
  c.first = SCRATCH_ARRAY(run, uint32_t, (size_t)n + 1);
  c.neighbor = SCRATCH_ARRAY(run, berge_node, (size_t)old.first[n] + QUAD);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_extent extents[] = {{c.neighbor, old.first[n] * sizeof *c.neighbor},
                            {c.first, n * sizeof *c.first},
                            {c.order, n * sizeof *c.order},
                            {c.number, n * sizeof *c.number},
                            next,
                            {0}};
  berge_aside aside;
  berge_aside_begin(&aside, run, next.bytes >= WORTH_POPULATING, berge_populate, extents);
  const bool copied = copy_slots(run, old, fronts, &c);
  berge_aside_end(&aside, false);
  if (!copied) return BERGE_CANCELLED;
  berge_parallel(run, n >= PARALLEL_NODES, PARTS, give_numbers, &c);
  berge_parallel(run, n >= PARALLEL_NODES, PARTS, translate, &c);
  RELEASE(run, c.is_reached, c.number);
  if (*original) {
    for (berge_node v = 0; v < n; v++) c.order[v] = (*original)[c.order[v]];
    RELEASE(run, old.first, old.neighbor, *original);
  }
  *graph = (adjacency){n, c.first, c.neighbor};
  *original = c.order;
  return BERGE_OK;
}

/* The nodes of a graph that many fronts have numbered, each seed's region together; or NULL. A node
 * belongs with its least neighbour, if that comes before it. */
static berge_node *order_by_region(berge_run *run, adjacency graph)
{
  const uint32_t n = graph.n;
  berge_node *order = SCRATCH_ARRAY(run, berge_node, n),
             *region = SCRATCH_ARRAY(run, berge_node, n);
  uint32_t *place = SCRATCH_ZEROED(run, uint32_t, (size_t)n + 1), regions = 0;
  if (berge_run_failed(run)) return NULL;
  for (berge_node v = 0; v < n; v++) {
    berge_node least = v;
    for (uint32_t slot = graph.first[v]; slot < graph.first[v + 1]; slot++)
      least = at_most(least, graph.neighbor[slot]);
    region[v] = least < v ? region[least] : regions++;
    place[region[v] + 1]++;
  }
  for (uint32_t r = 1; r < regions; r++) place[r] += place[r - 1];
  for (berge_node v = 0; v < n; v++) order[place[region[v]]++] = v;
  RELEASE(run, region, place);
  return order;
}

/* A search of a thin graph would wait for memory at every node. So many searches at once first cut it
 * into regions. Once each of those lies together, the search that counts stays in the cache. */
berge_status berge_renumber(berge_run *run, adjacency *graph, bool thin, berge_extent next,
                            const berge_node **original)
{
  *original = NULL;
  if (thin) {
    berge_status status = copy_graph(run, graph, NULL, MANY_FRONTS, next, original);
    if (status != BERGE_OK) return status;
    berge_node *order = order_by_region(run, *graph);
    status = order ? copy_graph(run, graph, order, 0, next, original) : BERGE_NO_MEMORY;
    if (status != BERGE_OK) return status;
  }
  return copy_graph(run, graph, NULL, 1, next, original);
}

berge_status berge_renumber_mates(berge_run *run, uint32_t n, const berge_node *original,
                                  berge_node *mate)
{
  berge_node *old_mate = SCRATCH_ARRAY(run, berge_node, n),
             *number = SCRATCH_ARRAY(run, berge_node, n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  for (berge_node v = 0; v < n; v++) {
    old_mate[v] = mate[original[v]];
    number[original[v]] = v;
  }
  for (berge_node v = 0; v < n; v++)
    mate[v] = old_mate[v] == BERGE_NONE ? BERGE_NONE : number[old_mate[v]];
  RELEASE(run, old_mate, number);
  return BERGE_OK;
}
