/* Contracting the edges that no flow can fill, as Goldberg and Rao do.
 *
 * Where the capacities have a wide gap, those above it are often more than the whole flow: they
 * stand for "no limit". Nodes that such edges join both ways form a group. The supplies are routed
 * in the small network of the groups, and a spanning tree of each group then carries the flow from
 * where it enters to where it leaves. If the trees could not carry that much, nothing is done. */
#include "solvers/max_flow/residual.h"

enum {
  LEAST_GAP = 2 /* empty octaves between the narrow and the wide capacities */
};

/* A node's edges in the spanning tree of its group. */
typedef struct {
  berge_node parent;
  uint32_t up, down; /* the arcs to and from the parent */
} tree_link;

typedef struct {
  const residual_network *network;
  int64_t wide;      /* the least capacity that counts as wide */
  int64_t narrowest; /* of the arcs in the trees */
  uint32_t groups;
  uint32_t most_between; /* no more open arcs than this join two groups */
  uint32_t *group;       /* by node */
  tree_link *link;       /* by node */
  berge_node *order;     /* group by group, each node after its parent */
  uint32_t listed;
} grouping;

/* The power of two just above the highest gap, or 0 if there is no gap. */
static int64_t find_wide(uint64_t octaves)
{
  for (int k = 62; k > LEAST_GAP; k--) {
    const uint64_t below = octaves & ((UINT64_C(1) << k) - 1);
    if (octaves >> k & 1 && below != 0 && below >> (k - LEAST_GAP) == 0) return INT64_C(1) << k;
  }
  return 0;
}

/* Takes the head of an arc into the present group. Its link already has the arc back. */
static inline void adopt(grouping *g, uint32_t down)
{
  const residual_arc *arc = g->network->arc;
  const berge_node w = arc[down].head;
  g->link[w].down = down;
  g->narrowest = least(g->narrowest, least(room_of(&arc[down]), room_of(&arc[g->link[w].up])));
  g->group[w] = g->groups;
  g->order[g->listed++] = w;
}

/* Adopts the neighbours that have no group yet, and a wide arc both to v and from it. The two need
 * not be each other's reverse: then the second loop finds them. */
static inline void adopt_neighbors(grouping *g, berge_node v)
{
  const residual_arc *arc = g->network->arc;
  const uint32_t begin = g->network->first[v], end = g->network->first[v + 1];
  bool waiting = false;
  for (uint32_t a = begin; a < end; a++) {
    const berge_node w = arc[a].head;
    if (g->group[w] == g->groups) continue;
    if (g->group[w] == BERGE_NONE && is_open_back(&arc[a]) &&
        room_of(&arc[arc[a].reverse]) >= g->wide) {
      g->link[w] = (tree_link){.parent = v, .up = arc[a].reverse};
      if (room_of(&arc[a]) >= g->wide) {
        adopt(g, a);
        continue;
      }
      waiting = true;
    }
    g->most_between += is_open(&arc[a]);
  }
  for (uint32_t a = begin; waiting && a < end; a++) {
    const berge_node w = arc[a].head;
    if (room_of(&arc[a]) >= g->wide && g->group[w] == BERGE_NONE && g->link[w].parent == v)
      adopt(g, a);
  }
}

/* Returns false as soon as there are too many groups to be worth it. */
static bool form_groups(grouping *g)
{
  const uint32_t n = g->network->n;
  for (berge_node v = 0; v < n; v++) g->group[v] = g->link[v].parent = BERGE_NONE;
  for (berge_node root = 0; root < n; root++) {
    if (g->group[root] != BERGE_NONE) continue;
    if (g->groups >= n / 4) return false;
    g->group[root] = g->groups;
    g->link[root].parent = BERGE_NONE;
    g->order[g->listed++] = root;
    for (uint32_t i = g->listed - 1; i < g->listed; i++) {
      fetch_arcs(g->network, g->order, i, g->listed);
      adopt_neighbors(g, g->order[i]);
    }
    g->groups++;
  }
  return g->most_between <= BERGE_MAX_EDGES;
}

/* The network whose nodes are the groups. */
typedef struct {
  berge_graph graph;
  int64_t *capacity, *flow;  /* by edge */
  int64_t *supply, *through; /* by group */
  uint32_t *arc;             /* by edge: the one that it stands for */
} contraction;

/* Makes an edge of each open arc between two groups, and returns how many there are. */
static uint32_t list_edges(const grouping *g, const contraction *c)
{
  const residual_network *network = g->network;
  uint32_t m = 0;
  for (berge_node v = 0; v < network->n; v++)
    for (uint32_t a = network->first[v]; a < network->first[v + 1]; a++) {
      const residual_arc *arc = &network->arc[a];
      if (!is_open(arc) || g->group[v] == g->group[arc->head]) continue;
      c->graph.source[m] = g->group[v];
      c->graph.target[m] = g->group[arc->head];
      c->capacity[m] = room_of(arc);
      c->arc[m++] = a;
    }
  return m;
}

static berge_status route_groups(berge_run *run, const grouping *g, contraction *c)
{
  const residual_network *network = g->network;
  const uint32_t m = g->most_between;
  c->graph = (berge_graph){.n = g->groups,
                           .directed = true,
                           .source = SCRATCH_ARRAY(run, berge_node, m),
                           .target = SCRATCH_ARRAY(run, berge_node, m)};
  c->capacity = SCRATCH_ARRAY(run, int64_t, m);
  c->flow = SCRATCH_ZEROED(run, int64_t, m);
  c->supply = SCRATCH_ZEROED(run, int64_t, g->groups);
  c->through = SCRATCH_ZEROED(run, int64_t, g->groups);
  c->arc = SCRATCH_ARRAY(run, uint32_t, m);
  uint8_t *cut_off = SCRATCH_ARRAY(run, uint8_t, g->groups);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  c->graph.m = list_edges(g, c);
  for (berge_node v = 0; v < network->n; v++) c->supply[g->group[v]] += network->excess[v];

  /* Each level has a quarter of the nodes at most, so the recursion is shallow. */
  const routing_problem problem = {
      &c->graph, c->capacity, network->problem->ceiling, {BERGE_NONE, BERGE_NONE}, c->supply};
  berge_status status = berge_route(run, &problem, c->flow, cut_off);
  RELEASE(run, c->graph.source, c->capacity, cut_off);
  return status;
}

/* Whether no more flow passes through any group than every arc of the trees can carry. */
static bool trees_suffice(const grouping *g, const contraction *c)
{
  int64_t *through = c->through;
  for (berge_node v = 0; v < g->network->n; v++)
    through[g->group[v]] += greatest(g->network->excess[v], 0);
  for (uint32_t i = 0; i < g->groups; i++)
    if ((through[i] -= greatest(c->supply[i], 0)) > g->narrowest) return false;
  for (berge_edge e = 0; e < c->graph.m; e++)
    if ((through[c->graph.target[e]] += c->flow[e]) > g->narrowest) return false;
  return true;
}

static void expand(const grouping *g, const contraction *c)
{
  const residual_network *network = g->network;
  for (berge_edge e = 0; e < c->graph.m; e++)
    if (c->flow[e] > 0)
      move_excess(network, network->arc[network->arc[c->arc[e]].reverse].head, c->arc[e],
                  c->flow[e]);
  /* Each node keeps what it can of the supply that its group could not route. */
  for (uint32_t i = network->n; i-- > 0;) {
    const berge_node v = g->order[i];
    const tree_link link = g->link[v];
    int64_t *left = &c->supply[g->group[v]];
    const int64_t kept = nearest_to(*left, supply_of(network, v));
    *left -= kept;
    if (link.parent == BERGE_NONE) continue;
    const int64_t surplus = network->excess[v] - kept;
    if (surplus > 0) move_excess(network, v, link.up, surplus);
    if (surplus < 0) move_excess(network, link.parent, link.down, -surplus);
  }
}

berge_status berge_route_by_groups(berge_run *run, const residual_network *network, bool *routed)
{
  grouping g = {.network = network, .wide = find_wide(network->octaves), .narrowest = INT64_MAX};
  if (g.wide == 0) return BERGE_OK;
  g.group = SCRATCH_ARRAY(run, uint32_t, network->n);
  g.link = SCRATCH_ARRAY(run, tree_link, network->n);
  g.order = SCRATCH_ARRAY(run, berge_node, network->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  if (form_groups(&g)) {
    contraction c = {0};
    berge_status status = route_groups(run, &g, &c);
    if (status != BERGE_OK) return status;
    *routed = trees_suffice(&g, &c);
    if (*routed) expand(&g, &c);
    RELEASE(run, c.graph.target, c.flow, c.supply, c.through, c.arc);
  }
  RELEASE(run, g.group, g.link, g.order);
  return BERGE_OK;
}
