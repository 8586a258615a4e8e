/* Turning a pseudoflow into a flow.
 *
 * An excess goes back against the flow that brought it, until supplies take it in. A deficit goes
 * the other way, to demands: that is the same with all signs changed. A depth-first search orders
 * the nodes upstream of the excesses, cancelling the cycles of flow that it meets, and one pass in
 * that order then moves all the excess. */
#include "solvers/max_flow/residual.h"

enum {
  UNSEEN,
  ON_PATH,
  ORDERED
};

typedef struct {
  const residual_network *network;
  berge_edge *edge; /* by arc */
  int64_t sign;     /* 1 for excesses, -1 for deficits */
  uint8_t *state;
  uint32_t *scanned; /* by node: no flow from an unordered node comes by so many of its arcs */
  berge_node *path;
  berge_node *order; /* each node comes after all that are upstream of it */
  uint32_t ordered;
  berge_pace pace;
} search;

/* What the tail of the arc has received from its head. */
static inline int64_t received(const search *s, uint32_t a)
{
  const routing_problem *problem = s->network->problem;
  const berge_edge e = s->edge[a];
  const int64_t capacity = e == BERGE_NONE ? 0 : least(problem->capacity[e], problem->ceiling);
  return s->sign * (room_of(&s->network->arc[a]) - capacity);
}

static inline void take_back(const search *s, uint32_t a, int64_t amount)
{
  arc_push(s->network, s->sign > 0 ? a : s->network->arc[a].reverse, amount);
}

/* The excess of v that its own supply cannot take in. */
static inline int64_t surplus(const search *s, berge_node v)
{
  return s->sign * s->network->excess[v] - greatest(s->sign * supply_of(s->network, v), 0);
}

static inline uint32_t current_arc(const search *s, berge_node v)
{
  return s->network->first[v] + s->scanned[v];
}

/* The current arc of the path's last node leads back to w. Cancels the flow around that cycle, and
 * returns the depth of the path up to the first arc that is left empty. */
static uint32_t cancel_cycle(search *s, uint32_t depth, berge_node w)
{
  uint32_t start = depth, kept = depth;
  int64_t amount = INT64_MAX;
  do {
    int64_t flow = received(s, current_arc(s, s->path[--start]));
    if (flow > amount) continue;
    amount = flow;
    kept = start + 1;
  } while (s->path[start] != w);
  for (uint32_t i = start; i < depth; i++) take_back(s, current_arc(s, s->path[i]), amount);
  for (uint32_t i = kept; i < depth; i++) s->state[s->path[i]] = UNSEEN;
  s->pace.steps += depth - start;
  return kept;
}

static bool order_upstream(berge_run *run, search *s, berge_node start)
{
  const uint32_t *first = s->network->first;
  const residual_arc *arc = s->network->arc;
  uint32_t depth = 0;
  s->path[depth++] = start;
  s->state[start] = ON_PATH;
  while (depth > 0) {
    berge_node v = s->path[depth - 1];
    uint32_t slot = first[v] + s->scanned[v], end = first[v + 1];
    while (slot < end && (received(s, slot) <= 0 || s->state[arc[slot].head] == ORDERED)) slot++;
    s->scanned[v] = slot - first[v];
    if (slot == end) {
      s->state[v] = ORDERED;
      s->order[s->ordered++] = v;
      depth--;
    } else if (s->state[arc[slot].head] == UNSEEN) {
      s->path[depth++] = arc[slot].head;
      s->state[arc[slot].head] = ON_PATH;
    } else {
      depth = cancel_cycle(s, depth, arc[slot].head);
      if (!pace_steps(run, &s->pace, 0)) return false;
    }
  }
  return true;
}

static void give_back(search *s, berge_node v)
{
  const residual_network *network = s->network;
  for (uint32_t a = network->first[v]; surplus(s, v) > 0; a++) {
    const int64_t amount = least(surplus(s, v), received(s, a));
    if (amount <= 0) continue;
    take_back(s, a, amount);
    network->excess[v] -= s->sign * amount;
    network->excess[network->arc[a].head] += s->sign * amount;
  }
}

static bool has_surplus(const residual_network *network)
{
  bool found = false;
  for (berge_node v = 0; v < network->n && !found; v++)
    found = network->excess[v] != nearest_to(network->excess[v], supply_of(network, v));
  return found;
}

berge_status berge_return_excess(berge_run *run, const residual_network *network)
{
  if (!has_surplus(network)) return BERGE_OK;
  search s = {.network = network,
              .edge = SCRATCH_ARRAY(run, berge_edge, network->first[network->n]),
              .state = SCRATCH_ZEROED(run, uint8_t, network->n),
              .scanned = SCRATCH_ZEROED(run, uint32_t, network->n),
              .path = SCRATCH_ARRAY(run, berge_node, network->n),
              .order = SCRATCH_ARRAY(run, berge_node, network->n)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  berge_residual_edges(network, s.edge);

  /* The two searches stay on their own sides of the cut, so they can share `state`. */
  for (s.sign = 1; s.sign >= -1; s.sign -= 2) {
    for (berge_node v = 0; v < network->n; v++)
      if (surplus(&s, v) > 0 && s.state[v] == UNSEEN && !order_upstream(run, &s, v))
        return BERGE_CANCELLED;
    while (s.ordered > 0) give_back(&s, s.order[--s.ordered]);
  }
  RELEASE(run, s.edge, s.state, s.scanned, s.path, s.order);
  return BERGE_OK;
}
