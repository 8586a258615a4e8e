#include "core/lean_graph.h"

#include "core/graph.h"

/* What a lean graph needs to become whole. */
struct graph_remainder {
  berge_graph whole;
  size_t threads;
  berge_lock lock;
  atomic_bool built;
};

bool berge_graph_link_parts(berge_run *run, berge_graph *graph, graph_parts parts)
{
  if (parts == GRAPH_IN_FULL || (parts == GRAPH_NEIGHBORS && graph->m < LARGE_EDGE_LIST))
    return berge_graph_link(run, graph);
  struct graph_remainder *rest = RESULT_ARRAY(run, struct graph_remainder, 1);
  if (!rest) return false;
  *rest = (struct graph_remainder){*graph, run->options.threads, LOCK_INIT, false};
  graph->remainder = rest;
  graph->first_in = graph->edge = NULL;
  if (parts == GRAPH_NEIGHBORS) return berge_graph_link(run, graph);
  graph->first = graph->neighbor = NULL;
  return true;
}

static void build_remainder(berge_graph *graph, struct graph_remainder *rest)
{
  berge_options options = BERGE_OPTIONS_INIT;
  options.threads = rest->threads;
  berge_run run;
  (void)berge_run_begin(&run, &options, NULL);
  if (!berge_graph_link(&run, &rest->whole)) berge_graph_link_in_place(&rest->whole);
  berge_run_end(&run, BERGE_OK);
  graph->first = rest->whole.first;
  graph->first_in = rest->whole.first_in;
  graph->neighbor = rest->whole.neighbor;
  graph->edge = rest->whole.edge;
}

void berge_graph_complete(const berge_graph *graph)
{
  struct graph_remainder *rest = graph->remainder;
  if (!rest || atomic_load_explicit(&rest->built, memory_order_acquire)) return;
  LOCK(&rest->lock);
  if (!rest->built) build_remainder((berge_graph *)graph, rest);
  rest->built = true;
  UNLOCK(&rest->lock);
}
