/* One pass that does the easy part of routing in an acyclic network. */
#include "solvers/max_flow/residual.h"

/* Lists each node after all to which it has an open arc, as far as cycles allow, and returns how
 * many. outlet[v] bounds what v can take in and pass on, so that little runs into dead ends. */
static uint32_t order_backwards(const residual_network *network, uint32_t *waiting,
                                berge_node *order, int64_t *outlet)
{
  const residual_arc *arc = network->arc;
  const uint32_t *first = network->first;
  const int64_t ceiling = network->problem->ceiling;
  uint32_t listed = 0;
  for (berge_node v = 0, n = network->n; v < n; v++) {
    uint32_t open = 0;
    for (uint32_t a = first[v], end = first[v + 1]; a < end; a++) open += is_open(&arc[a]);
    waiting[v] = open;
    if (open == 0) order[listed++] = v;
  }
  for (uint32_t i = 0; i < listed; i++) {
    fetch_arcs(network, order, i, listed);
    const berge_node v = order[i];
    int64_t room = least(greatest(-network->excess[v], 0), ceiling);
    for (uint32_t a = first[v], end = first[v + 1]; a < end; a++) {
      const berge_node w = arc[a].head;
      if (is_open(&arc[a]))
        room = least(room + least(room_of(&arc[a]), outlet[w]), ceiling);
      else if (is_open_back(&arc[a]) && --waiting[w] == 0)
        order[listed++] = w;
    }
    outlet[v] = room;
  }
  return listed;
}

berge_status berge_send_wave(berge_run *run, const residual_network *network)
{
  if (!network->problem->graph->directed) return BERGE_OK;
  uint32_t *waiting = SCRATCH_ARRAY(run, uint32_t, network->n);
  berge_node *order = SCRATCH_ARRAY(run, berge_node, network->n);
  int64_t *outlet = SCRATCH_ARRAY(run, int64_t, network->n);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  const uint32_t n =
      order_backwards(network, waiting, order, outlet) == network->n ? network->n : 0;
  for (uint32_t i = n; i-- > 0;) {
    const berge_node v = order[i];
    for (uint32_t a = network->first[v]; network->excess[v] > 0 && a < network->first[v + 1]; a++) {
      const residual_arc arc = network->arc[a];
      if (!is_open(&arc)) continue;
      const int64_t room = outlet[arc.head] - greatest(network->excess[arc.head], 0);
      if (room > 0) move_excess(network, v, a, least(network->excess[v], room));
    }
    outlet[v] = 0; /* nothing comes back by the arcs that this has opened */
  }
  RELEASE(run, waiting, order, outlet);
  return BERGE_OK;
}
