/* A spanning forest in a few passes over the edge list, with no adjacency arrays.
 *
 * First each node hangs from a smaller neighbour, if it has one. That makes small trees, called
 * sprouts here, whose roots are their least nodes. Union-find on the sprouts then picks the bridges:
 * edges that join them into one tree for each component. Last, each sprout but the first of its
 * component is grafted onto another by a bridge, which turns round its path from there to its root. */
#include "solvers/components/grafting.h"

#include "core/union_find.h"

#include <string.h>

enum {
  BATCH = 256, /* edges whose loads are made together: see core/prefetch.h */
  LOOKAHEAD = 16
};

#define UNKNOWN BERGE_NONE /* a depth, or the component of a sprout */

/* An edge between two sprouts. Its ends have the numbers 2i and 2i + 1, if it is bridge i. */
typedef struct {
  berge_edge edge;
  uint32_t sprout[2];
  uint32_t next[2]; /* the next end in the same sprout */
} bridge;

typedef struct {
  berge_run *run;
  berge_graph graph;
  berge_pace pace;
  component_forest *forest; /* until the end, `component` and `root` speak of sprouts */
  berge_node *above;        /* by node: the other end of its parent edge; a root has itself */
  uint32_t sprouts, bridge_count;
  bridge *bridges;
  uint32_t *first_end; /* by sprout */
} grafting;

static uint32_t batch_size(uint32_t left)
{
  return left < BATCH ? left : BATCH;
}

/* Going backwards leaves each node with the first of its edges that lead to a smaller one. */
static bool hang_nodes(grafting *g)
{
  const berge_node *source = g->graph.source, *target = g->graph.target;
  berge_edge *parent = g->forest->parent;
  berge_node *above = g->above;
  memset(parent, 0xFF, g->graph.n * sizeof *parent);
  for (uint32_t left = g->graph.m; left > 0;) {
    const uint32_t size = batch_size(left);
    for (const uint32_t stop = left - size; left > stop;) {
      const berge_edge e = --left;
      const berge_node u = source[e], v = target[e], greater = u > v ? u : v;
      if (u == v) continue;
      parent[greater] = e;
      above[greater] = u ^ v ^ greater;
    }
    if (!pace_steps(g->run, &g->pace, size)) return false;
  }
  return true;
}

static void number_sprouts(grafting *g)
{
  const component_forest f = *g->forest;
  berge_node *above = g->above;
  uint32_t count = 0;
  for (berge_node v = 0; v < g->graph.n; v++)
    if (f.parent[v] == BERGE_NONE) {
      f.root[count] = above[v] = v;
      f.component[v] = count++;
      f.depth[v] = 0;
    } else {
      f.component[v] = f.component[above[v]];
      f.depth[v] = UNKNOWN;
    }
  g->sprouts = count;
}

/* `link` is a union-find on the sprouts. Each set has its least sprout for a root, so the root of a
 * large set soon stays the same. */
static inline void try_bridge(grafting *g, uint32_t *link, berge_edge e, uint32_t a, uint32_t b)
{
  const uint32_t x = find_root(link, a), y = find_root(link, b);
  if (x == y) return;
  const uint32_t least = x < y ? x : y;
  link[x ^ y ^ least] = least;
  g->bridges[g->bridge_count++] = (bridge){e, {a, b}, {0, 0}};
}

static bool find_bridges(grafting *g, uint32_t *link)
{
  const uint32_t *sprout = g->forest->component;
  for (uint32_t s = 0; s < g->sprouts; s++) link[s] = s;
  for (uint32_t e = 0, size; e < g->graph.m && g->bridge_count + 1 < g->sprouts; e += size) {
    uint32_t a[BATCH], b[BATCH], apart[BATCH], open[BATCH] = {0}, count = 0;
    size = batch_size(g->graph.m - e);
    for (uint32_t i = 0; i < size; i++) {
      a[i] = sprout[g->graph.source[e + i]];
      b[i] = sprout[g->graph.target[e + i]];
    }
    /* Most sprouts soon link straight to the root of one large set. */
    for (uint32_t i = 0; i < size; i++) apart[i] = link[a[i]] != link[b[i]];
    for (uint32_t i = 0; i < size; i++) {
      open[count] = i;
      count += apart[i];
    }
    for (uint32_t k = 0; k < count; k++) try_bridge(g, link, e + open[k], a[open[k]], b[open[k]]);
    if (!pace_steps(g->run, &g->pace, size)) return false;
  }
  return true;
}

static void list_ends(const grafting *g)
{
  memset(g->first_end, 0xFF, g->sprouts * sizeof *g->first_end);
  for (uint32_t i = 0; i < g->bridge_count; i++)
    for (uint32_t side = 0; side < 2; side++) {
      bridge *b = &g->bridges[i];
      if (g->bridge_count - i > LOOKAHEAD)
        __builtin_prefetch(&g->first_end[b[LOOKAHEAD].sprout[side]]);
      b->next[side] = g->first_end[b->sprout[side]];
      g->first_end[b->sprout[side]] = 2 * i + side;
    }
}

/* A bridge as it is used: from the node `stock`, which is in place, to the sprout of `scion`. */
typedef struct {
  uint32_t end; /* that of the scion */
  berge_edge edge;
  berge_node stock, scion;
} graft;

/* Appends the bridges of a sprout but the one by which it was reached, at the end `reached_by`. */
static inline uint32_t queue_grafts(const grafting *g, uint32_t sprout, uint32_t reached_by,
                                    graft *queue, uint32_t tail)
{
  for (uint32_t end = g->first_end[sprout]; end != BERGE_NONE;) {
    const bridge *b = &g->bridges[end / 2];
    if (end != reached_by) {
      queue[tail++] = (graft){.end = end ^ 1, .edge = b->edge};
      __builtin_prefetch(&g->first_end[b->sprout[!(end % 2)]]);
    }
    end = b->next[end % 2];
  }
  return tail;
}

/* Numbers the components, and lists the grafts so that each stock is in place in time. */
static void plan_grafts(const grafting *g, uint32_t *component, graft *queue)
{
  component_forest *f = g->forest;
  memset(component, 0xFF, g->sprouts * sizeof *component);
  for (uint32_t first = 0, head = 0; first < g->sprouts; first++) {
    if (component[first] != UNKNOWN) continue;
    f->root[f->count] = f->root[first];
    component[first] = f->count;
    for (uint32_t tail = queue_grafts(g, first, BERGE_NONE, queue, head); head < tail; head++) {
      if (tail - head > LOOKAHEAD) __builtin_prefetch(&g->bridges[queue[head + LOOKAHEAD].end / 2]);
      const uint32_t end = queue[head].end, sprout = g->bridges[end / 2].sprout[end % 2];
      component[sprout] = f->count;
      tail = queue_grafts(g, sprout, end, queue, tail);
    }
    f->count++;
  }
  for (graft *x = queue; x < queue + g->bridge_count; x++) {
    const berge_node u = g->graph.source[x->edge], v = g->graph.target[x->edge];
    x->scion = x->end % 2 ? v : u;
    x->stock = u ^ v ^ x->scion;
  }
}

/* For a node whose sprout is in place. Notes the depths on its way up too. */
static inline uint32_t depth_of(const berge_node *above, uint32_t *depth, berge_node v)
{
  uint32_t steps = 0;
  berge_node top = v;
  for (; depth[top] == UNKNOWN; top = above[top]) steps++;
  const uint32_t found = depth[top] + steps;
  for (uint32_t d = found; v != top; v = above[v]) depth[v] = d--;
  return found;
}

static void make_grafts(const grafting *g, const graft *queue)
{
  berge_node *above = g->above;
  berge_edge *parent = g->forest->parent;
  uint32_t *depth = g->forest->depth;
  for (uint32_t i = 0; i < g->bridge_count; i++) {
    if (g->bridge_count - i > LOOKAHEAD) {
      const graft later = queue[i + LOOKAHEAD], soon = queue[i + LOOKAHEAD / 2];
      const berge_node nodes[] = {later.stock, later.scion, above[soon.stock], above[soon.scion]};
      for (size_t k = 0; k < 4; k++) {
        __builtin_prefetch(&above[nodes[k]]);
        __builtin_prefetch(&depth[nodes[k]]);
        if (k % 2) __builtin_prefetch(&parent[nodes[k]]);
      }
    }
    berge_node from = queue[i].stock, v = queue[i].scion;
    uint32_t d = depth_of(above, depth, from);
    for (berge_edge e = queue[i].edge; e != BERGE_NONE;) {
      const berge_node next = above[v];
      const berge_edge next_edge = parent[v];
      above[v] = from;
      parent[v] = e;
      depth[v] = ++d;
      from = v;
      v = next;
      e = next_edge;
    }
  }
}

/* A node whose depth is still unknown hangs from a smaller one. */
static void finish(const grafting *g, const uint32_t *component)
{
  const component_forest f = *g->forest;
  const berge_node *above = g->above;
  for (berge_node v = 0; v < g->graph.n; v++) {
    const uint32_t own = f.depth[v], unknown = -(uint32_t)(own == UNKNOWN);
    f.depth[v] = (own & ~unknown) | ((f.depth[above[v]] + 1) & unknown);
    f.component[v] = component[f.component[v]];
  }
}

berge_status berge_graft_components(berge_run *run, const berge_graph *graph,
                                    component_forest *forest)
{
  grafting g = {.run = run, .graph = *graph, .forest = forest};
  g.above = SCRATCH_ARRAY(run, berge_node, graph->n);
  if (!g.above) return BERGE_NO_MEMORY;
  if (!hang_nodes(&g)) return BERGE_CANCELLED;
  number_sprouts(&g);

  uint32_t *link = SCRATCH_ARRAY(run, uint32_t, g.sprouts);
  g.bridges = SCRATCH_ARRAY(run, bridge, g.sprouts < graph->m ? g.sprouts : graph->m);
  if (!link || !g.bridges) return BERGE_NO_MEMORY;
  if (!find_bridges(&g, link)) return BERGE_CANCELLED;

  uint32_t *component = link;
  graft *queue = SCRATCH_ARRAY(run, graft, g.bridge_count);
  g.first_end = SCRATCH_ARRAY(run, uint32_t, g.sprouts);
  if (!queue || !g.first_end) return BERGE_NO_MEMORY;
  list_ends(&g);
  plan_grafts(&g, component, queue);
  if (!pace_steps(run, &g.pace, g.sprouts)) return BERGE_CANCELLED;
  make_grafts(&g, queue);
  finish(&g, component);
  return BERGE_OK;
}
