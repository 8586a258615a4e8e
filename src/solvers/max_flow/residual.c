/* From an edge list to the residual network, and from that back to a flow on each edge.
 *
 * Each step reads the two halves of the list side by side, and each half writes to arrays of its
 * own. The arcs of a node come out in the order of their edges, as one pass would leave them. */
#include "solvers/max_flow/residual.h"

#include "core/parallel.h"

#include <string.h>

enum {
  LARGE_LIST = 1 << 16,    /* edges */
  LEAST_SAMPLED = 1 << 12, /* edges */
  EDGES_AHEAD = 16
};

/* Whether a pass over the edges would wait for their arcs. Those of a short list are in the cache. */
static bool must_fetch_ahead(const residual_network *network)
{
  return network->problem->graph->m >= LARGE_LIST && is_scattered(network);
}

/* The kinds of edge. */
enum {
  UNUSED, /* a loop, the second of two twins, or an edge into the source or out of the sink */
  AT_TERMINAL,
  SINGLE,
  FIRST_TWIN
};

/* What the steps read for each edge, copied to where no store can be taken to change it. */
typedef struct {
  const berge_node *tail, *head;
  berge_node source, sink;
  bool directed;
  berge_edge begin, end;
} half_list;

static half_list half_of(const residual_network *network, uint32_t half)
{
  const routing_problem *problem = network->problem;
  const berge_graph *graph = problem->graph;
  return (half_list){.tail = graph->source,
                     .head = graph->target,
                     .source = problem->terminal[0],
                     .sink = problem->terminal[1],
                     .directed = graph->directed,
                     .begin = half ? network->middle : 0,
                     .end = half ? graph->m : network->middle};
}

static inline bool is_terminal(const half_list *list, berge_node v)
{
  return (v == list->source) | (v == list->sink);
}

static inline bool has_twin(const half_list *list, berge_edge e)
{
  return list->directed && e + 1 < list->end && list->tail[e + 1] == list->head[e] &&
         list->head[e + 1] == list->tail[e];
}

/* An edge between a terminal and another node. */
typedef struct {
  berge_node node;
  int64_t sign;      /* 1 at the source, -1 at the sink */
  int64_t direction; /* 1 if the edge leaves the source or enters the sink, else -1 */
} terminal_edge;

static inline terminal_edge terminal_edge_of(const half_list *list, berge_edge e)
{
  const berge_node u = list->tail[e], v = list->head[e];
  const bool at_tail = (u == list->source) | ((u == list->sink) & (v != list->source));
  const berge_node node = u ^ ((u ^ v) & -(uint32_t)at_tail);
  const bool at_source = (u ^ v ^ node) == list->source;
  return (terminal_edge){node, 2 * (int64_t)at_source - 1, 2 * (int64_t)(at_source == at_tail) - 1};
}

typedef struct {
  residual_network *network;
  uint32_t halves;
  uint32_t *next[HALVES]; /* by node: first a count of the half's arcs, then a place for the next */
  uint32_t supplied[HALVES];
  uint64_t octaves[HALVES];
} builder;

/* Says in `kind` what kind each edge is, counts the arcs, and adds up the supplies. */
static void sort_edges(void *context, uint32_t half)
{
  const builder *b = context;
  const half_list list = half_of(b->network, half);
  const int64_t *capacity = b->network->problem->capacity;
  int64_t *supply = b->network->supply[half];
  uint8_t *kind = b->network->kind;
  uint32_t *count = b->next[half];
  for (berge_edge e = list.begin; e < list.end; e++) {
    const berge_node u = list.tail[e], v = list.head[e];
    if (u == v) continue;
    const bool at_tail = is_terminal(&list, u), at_head = is_terminal(&list, v);
    if (at_tail | at_head) {
      const terminal_edge t = terminal_edge_of(&list, e);
      if (list.directed && t.direction < 0) continue;
      kind[e] = AT_TERMINAL;
      supply[t.node] += t.sign * capacity[e];
      continue;
    }
    count[u]++;
    count[v]++;
    if (has_twin(&list, e))
      kind[e++] = FIRST_TWIN;
    else
      kind[e] = SINGLE;
  }
}

/* The last half keeps its places in `first`, shifted by one node. When it has written the arcs of v,
 * its place is where those of v + 1 begin. */
static uint32_t place_arcs(const builder *b)
{
  uint32_t *early = b->next[0], *late = b->next[1], arcs = 0;
  for (berge_node v = 0, n = b->network->n; v < n; v++) {
    const uint32_t middle = arcs + early[v];
    early[v] = arcs;
    arcs = middle;
    if (!late) continue;
    arcs += late[v];
    late[v] = middle;
  }
  return arcs;
}

/* The nodes, too, are taken in halves. */
static berge_node first_node(const residual_network *network, uint32_t half)
{
  if (!network->supply[1]) return half ? network->n : 0;
  return (berge_node)((uint64_t)network->n * half / HALVES);
}

static uint32_t start_excesses(const residual_network network, uint32_t half)
{
  uint32_t supplied = 0;
  for (berge_node v = first_node(&network, half), end = first_node(&network, half + 1); v < end;
       v++) {
    network.excess[v] = supply_of(&network, v);
    supplied += network.excess[v] != 0;
  }
  return supplied;
}

static inline uint64_t octave_of(int64_t capacity)
{
  return (uint64_t)(capacity > 0) << (63 ^ __builtin_clzll((uint64_t)capacity | 1));
}

static void write_arcs(void *context, uint32_t half)
{
  builder *b = context;
  const residual_network network = *b->network;
  const half_list list = half_of(&network, half);
  uint32_t *next = b->next[half];
  const bool scattered = must_fetch_ahead(&network);
  const int64_t *capacity = network.problem->capacity, ceiling = network.problem->ceiling;
  uint64_t octaves = 0;
  for (berge_edge e = list.begin; e < list.end; e++) {
    if (scattered && list.end - e > 2 * EDGES_AHEAD) {
      __builtin_prefetch(&next[list.head[e + 2 * EDGES_AHEAD]]);
      __builtin_prefetch(&next[list.tail[e + 2 * EDGES_AHEAD]]);
      __builtin_prefetch(&network.arc[next[list.head[e + EDGES_AHEAD]]], 1);
      __builtin_prefetch(&network.arc[next[list.tail[e + EDGES_AHEAD]]], 1);
    }
    const uint32_t kind = network.kind[e];
    if (kind < SINGLE) continue;
    const berge_node u = list.tail[e], v = list.head[e];
    const uint32_t a = next[u], back = next[v];
    const int64_t along = least(capacity[e], ceiling);
    int64_t against = list.directed ? 0 : along;
    network.flow[e] = a;
    if (kind == FIRST_TWIN) against = least(capacity[++e], ceiling);
    next[u] = a + 1;
    next[v] = back + 1;
    network.arc[a] = (residual_arc){.head = v, .reverse = back};
    network.arc[back] = (residual_arc){.head = u, .reverse = a};
    set_rooms(&network.arc[a], &network.arc[back], along, against);
    octaves |= octave_of(along);
  }
  b->octaves[half] = octaves;
  b->supplied[half] = start_excesses(network, half);
}

/* The least power of two that is as long as seven eighths of a sample of the inner edges. */
static uint32_t estimate_reach(const residual_network *network)
{
  const half_list list = half_of(network, 0);
  const uint32_t m = network->problem->graph->m;
  uint32_t by_octave[32] = {0}, inner = 0, octave = 0;
  for (uint32_t i = 0; m >= LEAST_SAMPLED && i < SAMPLES; i++) {
    const berge_edge e = sample_below(m, i);
    const berge_node u = list.tail[e], v = list.head[e];
    if (u == v || is_terminal(&list, u) || is_terminal(&list, v)) continue;
    by_octave[31 - __builtin_clz(2 * (u < v ? v - u : u - v) - 1)]++;
    inner++;
  }
  for (uint32_t longer = inner; (longer -= by_octave[octave]) > inner / 8;) octave++;
  return UINT32_C(1) << octave;
}

bool berge_residual_build(berge_run *run, const routing_problem *problem, int64_t *flow,
                          residual_network *network)
{
  const uint32_t n = problem->graph->n, m = problem->graph->m;
  const bool large = m >= LARGE_LIST && m / 2 >= n;
  *network = (residual_network){
      .problem = problem,
      .n = n,
      .first = SCRATCH_ZEROED(run, uint32_t, (size_t)n + 1),
      .kind = SCRATCH_ZEROED(run, uint8_t, m),
      .flow = flow,
      .excess = SCRATCH_ARRAY(run, int64_t, n),
      .middle = large ? m / 2 : m,
      .supply = {problem->supply, large ? SCRATCH_ZEROED(run, int64_t, n) : NULL}};
  builder b = {.network = network,
               .halves = large ? HALVES : 1,
               .next = {large ? SCRATCH_ZEROED(run, uint32_t, n) : NULL}};
  if (berge_run_failed(run)) return false;
  b.next[b.halves - 1] = network->first + 1;
  network->reach = estimate_reach(network);

  berge_parallel(run, large, b.halves, sort_edges, &b);
  for (uint32_t i = 0; i < 2 * b.halves; i++)
    if (problem->terminal[i % 2] != BERGE_NONE)
      network->supply[i / 2][problem->terminal[i % 2]] = 0;
  network->arc = SCRATCH_ARRAY(run, residual_arc, place_arcs(&b));
  if (!network->arc) return false;
  berge_parallel(run, large, b.halves, write_arcs, &b);
  network->octaves = b.octaves[0] | b.octaves[1];
  network->supplied = b.supplied[0] + b.supplied[1];
  if (large) RELEASE(run, b.next[0]);
  return true;
}

void berge_residual_edges(const residual_network *network, berge_edge *edge)
{
  const berge_graph *graph = network->problem->graph;
  for (berge_edge e = 0; e < graph->m; e++) {
    if (network->kind[e] < SINGLE) continue;
    const uint32_t a = (uint32_t)network->flow[e];
    edge[a] = e;
    edge[network->arc[a].reverse] = network->kind[e] == FIRST_TWIN ? e + 1
                                    : graph->directed              ? BERGE_NONE
                                                                   : e;
  }
}

typedef struct {
  const residual_network *network;
  int64_t sent[HALVES]; /* by the source */
} finisher;

/* Divides the supply that was not routed between the halves that gave it. */
static void share_excesses(void *context, uint32_t half)
{
  const residual_network network = *((const finisher *)context)->network;
  for (berge_node v = first_node(&network, half), end = first_node(&network, half + 1); v < end;
       v++) {
    const int64_t left = network.excess[v], given = network.supply[1][v];
    const int64_t share = nearest_to(left, given);
    if (given != 0) network.supply[1][v] = share;
    network.excess[v] = left - share;
  }
}

/* An edge at a terminal is full, but for the supply that was not routed. */
static void write_flows(void *context, uint32_t half)
{
  finisher *f = context;
  const residual_network network = *f->network;
  const half_list list = half_of(&network, half);
  const bool scattered = must_fetch_ahead(&network);
  const int64_t *capacity = network.problem->capacity, ceiling = network.problem->ceiling;
  int64_t *left = half ? network.supply[1] : network.excess, *flow = network.flow, sent = 0;
  for (berge_edge e = list.begin; e < list.end; e++) {
    if (scattered && list.end - e > EDGES_AHEAD && network.kind[e + EDGES_AHEAD] >= SINGLE)
      __builtin_prefetch(&network.arc[flow[e + EDGES_AHEAD]]);
    if (network.kind[e] >= SINGLE) {
      const int64_t net = least(capacity[e], ceiling) - room_of(&network.arc[flow[e]]);
      flow[e] = list.directed ? greatest(net, 0) : net;
      if (network.kind[e] == FIRST_TWIN) flow[++e] = greatest(-net, 0);
    } else if (network.kind[e] == AT_TERMINAL) {
      const terminal_edge t = terminal_edge_of(&list, e);
      const int64_t unused = least(greatest(t.sign * left[t.node], 0), capacity[e]);
      const int64_t amount = capacity[e] - unused;
      left[t.node] -= t.sign * unused;
      flow[e] = t.direction * amount;
      sent += amount & -(int64_t)(t.sign > 0);
    }
  }
  f->sent[half] = sent;
}

void berge_residual_finish(berge_run *run, const residual_network *network)
{
  const routing_problem *problem = network->problem;
  const bool large = network->supply[1] != NULL;
  finisher f = {.network = network};
  if (large) berge_parallel(run, true, HALVES, share_excesses, &f);
  berge_parallel(run, large, large ? HALVES : 1, write_flows, &f);
  if (problem->terminal[0] != BERGE_NONE)
    problem->supply[problem->terminal[0]] = -f.sent[0] - f.sent[1];
  else
    memcpy(problem->supply, network->excess, network->n * sizeof *problem->supply);
  RELEASE(run, network->first, network->arc, network->kind, network->excess, network->supply[1]);
}
