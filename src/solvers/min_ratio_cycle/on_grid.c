/* The search in units of the grids. A path or a cycle has under 2^60 of either, so a distance fits
 * in 128 bits, even with a weight that removes its edge added. */
#include "solvers/min_ratio_cycle/search.h"

/* With no time, this stands for minus infinity if the weight is negative, and else for infinity. */
typedef struct {
  int64_t weight, time;
} ratio;

static const ratio INFINITE_RATIO = {1, 0};

typedef struct {
  const int64_t *weight, *time; /* the times may be NULL */
  int64_t sign;
  ratio round, best;
  int64_t per_weight; /* the round's time, times the sign */
  ratio *least;       /* of the edges that leave each node */
} grid_numbers;

static inline ratio ratio_of_edge(const grid_numbers *g, berge_edge e)
{
  return (ratio){g->sign * g->weight[e], g->time ? g->time[e] : 1};
}

static inline bool is_less(ratio a, ratio b)
{
  if (a.time == b.time) return a.weight < b.weight && (a.time > 0 || a.weight < 0);
  if (b.time == 0) return b.weight >= 0;
  return (berge_wide)a.weight * b.time < (berge_wide)b.weight * a.time;
}

static void begin_round(cycle_search *s)
{
  grid_numbers *g = s->numbers;
  g->round = g->best;
  g->per_weight = g->sign * g->round.time;
  for (berge_node v = 0; v < s->problem->graph->n; v++) s->node[v].distance = 0;
}

static bool may_start(cycle_search *s, berge_node v)
{
  const grid_numbers *g = s->numbers;
  return is_less(g->least[v], g->round);
}

static inline berge_wide length_of(const grid_numbers *g, berge_edge e)
{
  return (berge_wide)g->per_weight * g->weight[e] -
         (g->time ? (berge_wide)g->round.weight * g->time[e] : g->round.weight);
}

static bool descend(cycle_search *s, berge_node u, berge_edge e, berge_node v)
{
  const berge_wide through = s->node[u].distance + length_of(s->numbers, e);
  if (through < 0) s->node[v].distance = through;
  return through < 0;
}

static void scan(cycle_search *s, berge_node u)
{
  const grid_numbers g = *(const grid_numbers *)s->numbers;
  const berge_graph graph = *s->problem->graph;
  const search_node *node = s->node;
  const berge_wide own = node[u].distance;
  for (uint32_t slot = graph.first[u], past = graph_out_end(&graph, u); slot < past; slot++) {
    const berge_edge e = graph.edge[slot];
    const berge_wide through = own + length_of(&g, e);
    const berge_node v = graph.neighbor[slot];
    if (through >= node[v].distance) continue;
    if (!is_finite_units(g.weight[e]) || !is_within_level(s, u, v)) continue;
    if (!search_improve(s, u, e, v)) return;
    s->node[v].distance = through;
  }
}

static cycle_verdict judge(cycle_search *s, const berge_edge *edges, uint32_t length)
{
  grid_numbers *g = s->numbers;
  ratio total = {0, 0};
  for (uint32_t i = 0; i < length; i++) {
    const ratio r = ratio_of_edge(g, edges[i]);
    total = (ratio){total.weight + r.weight, total.time + r.time};
  }
  if (total.time == 0) return total.weight < 0 ? TIMELESS_GAIN : NO_BETTER;
  if (!is_less(total, g->best)) return NO_BETTER;
  g->best = total;
  return BETTER;
}

static const cycle_arithmetic on_grid = {begin_round, may_start, scan, descend, judge};

/* Gives each node the edge of least ratio that leaves it, or BERGE_NONE if none has a finite one. */
static void choose_edges(const cycle_search *s, berge_edge *choice)
{
  const grid_numbers g = *(const grid_numbers *)s->numbers;
  const berge_graph *graph = s->problem->graph;
  for (berge_node u = 0; u < graph->n; u++) {
    ratio least = INFINITE_RATIO;
    berge_edge chosen = BERGE_NONE;
    for (uint32_t slot = graph->first[u], past = graph_out_end(graph, u); slot < past; slot++) {
      const berge_edge e = graph->edge[slot];
      if (!is_finite_units(g.weight[e]) || !is_less(ratio_of_edge(&g, e), least) ||
          !is_within_level(s, u, graph->neighbor[slot]))
        continue;
      least = ratio_of_edge(&g, e);
      chosen = e;
    }
    g.least[u] = least;
    choice[u] = chosen;
  }
}

/* The chosen edges lead into cycles, of which the best is a good start. `walk` is all zero. */
static void offer_chosen_cycles(cycle_search *s, const berge_edge *choice, uint32_t *walk)
{
  const berge_graph *graph = s->problem->graph;
  for (berge_node first = 0; first < graph->n; first++) {
    berge_node v = first;
    for (; walk[v] == 0 && choice[v] != BERGE_NONE; v = berge_opposite(graph, v, choice[v]))
      walk[v] = first + 1;
    if (walk[v] != first + 1) continue;
    uint32_t length = 1;
    for (berge_node u = berge_opposite(graph, v, choice[v]); u != v;
         u = berge_opposite(graph, u, choice[u]))
      length++;
    for (uint32_t i = length; i-- > 0; v = berge_opposite(graph, v, choice[v]))
      s->traced[i] = choice[v];
    berge_offer_cycle(s, length, v);
  }
}

/* The two parts of a potential are the weight and the time of the node's path in the tree. */
static berge_status keep_potentials(berge_run *run, const cycle_search *s)
{
  const grid_numbers *g = s->numbers;
  const berge_graph *graph = s->problem->graph;
  int64_t *weight = RESULT_ZEROED(run, int64_t, graph->n);
  int64_t *time = RESULT_ZEROED(run, int64_t, graph->n);
  if (!weight || !time) return BERGE_NO_MEMORY;
  for (berge_node v = s->node[graph->n].link.after; v != graph->n; v = s->node[v].link.after) {
    const berge_edge e = s->node[v].via;
    if (e == BERGE_NONE) continue;
    weight[v] = weight[berge_opposite(graph, v, e)] + g->weight[e];
    time[v] = time[berge_opposite(graph, v, e)] + ratio_of_edge(g, e).time;
  }
  berge_min_ratio_cycle_result *result = run->result;
  result->potential_weight = weight;
  result->potential_time = time;
  return BERGE_OK;
}

berge_status berge_cycles_on_grid(berge_run *run, cycle_search *s)
{
  const ratio_problem *p = s->problem;
  grid_numbers g = {.weight = p->weight,
                    .time = p->times ? p->times->units : NULL,
                    .sign = p->maximize ? -1 : 1,
                    .best = INFINITE_RATIO,
                    .least = SCRATCH_ARRAY(run, ratio, p->graph->n)};
  uint32_t *walk = SCRATCH_ZEROED(run, uint32_t, p->graph->n);
  berge_edge *choice = SCRATCH_ARRAY(run, berge_edge, p->graph->n);
  if (!g.least || !walk || !choice) return BERGE_NO_MEMORY;
  s->arithmetic = &on_grid;
  s->numbers = &g;
  choose_edges(s, choice);
  offer_chosen_cycles(s, choice, walk);
  RELEASE(run, walk, choice);
  berge_status status = berge_search_cycles(run, s);
  RELEASE(run, g.least);
  if (status == BERGE_OK && s->length > 0 && !s->timeless_gain) status = keep_potentials(run, s);
  s->numbers = NULL;
  return status;
}
