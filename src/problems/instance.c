#include "problems/instance.h"

#include "files/text_out.h"

#include <string.h>

instance instance_of_graph(const berge_graph *graph)
{
  return (instance){.nodes = berge_node_count(graph),
                    .edges = berge_edge_count(graph),
                    .graph = graph,
                    .flow_source = BERGE_NONE,
                    .flow_sink = BERGE_NONE};
}

static const char *name_in_file(const void *data, berge_node v, name_buffer *buffer)
{
  return graph_node_name(data, v, buffer);
}

static const char *name_in_side(const void *data, berge_node v, name_buffer *buffer)
{
  return graph_node_name_in_side(data, v, buffer);
}

static berge_node find_in_file(const void *data, const char *name)
{
  return graph_find_node(data, name);
}

instance instance_of_data(const graph_data *data)
{
  return (instance){.nodes = data->nodes,
                    .edges = data->edges,
                    .weight = data->weight.values,
                    .capacity = data->capacity.values,
                    .cost = data->cost.values,
                    .lower = data->lower.values,
                    .time = data->time.values,
                    .supply = data->supply.values,
                    .least = data->least.values,
                    .greatest = data->greatest.values,
                    .rank = {data->rank[0], data->rank[1]},
                    .sources = data->sources,
                    .flow_source = data->flow_source,
                    .flow_sink = data->flow_sink,
                    .side = data->side,
                    .rows = data->rows,
                    .columns = data->columns,
                    .names = {name_in_file, find_in_file, data},
                    .name_in_side = name_in_side};
}

berge_status instance_build(instance *in, graph_data *data, const berge_options *options,
                            berge_error *error)
{
  *in = instance_of_data(data);
  if (data->dense && !data->source) return BERGE_OK;
  berge_graph *graph = NULL;
  berge_status status = berge_graph_from_edges(data->direction, data->nodes, data->edges,
                                               data->source, data->target, options, &graph, error);
  graph_data_release_edges(data);
  in->graph = graph;
  return status;
}

berge_node instance_source(const instance *in, berge_edge e)
{
  return in->graph ? berge_source(in->graph, e) : e / in->columns;
}

berge_node instance_target(const instance *in, berge_edge e)
{
  return in->graph ? berge_target(in->graph, e) : in->rows + e % in->columns;
}

const char *instance_name(const instance *in, berge_node v, name_buffer *buffer)
{
  if (in->names.name) return in->names.name(in->names.context, v, buffer);
  return count_text(v, buffer->text, sizeof buffer->text);
}

berge_node instance_find_node(const instance *in, const char *name)
{
  if (in->names.find) return in->names.find(in->names.context, name);
  uint64_t v = 0;
  return parse_count(name, &v) && v < in->nodes ? (berge_node)v : BERGE_NONE;
}

berge_node instance_stated_node(const instance *in, option_kind kind)
{
  return kind == OPTION_SOURCE ? in->flow_source : kind == OPTION_SINK ? in->flow_sink : BERGE_NONE;
}

static berge_edge find_cell(const instance *in, berge_node row, berge_node column)
{
  return row < in->rows && column >= in->rows ? row * in->columns + column - in->rows : BERGE_NONE;
}

berge_edge instance_find_edge(const instance *in, berge_node u, berge_node v, bool directed)
{
  const berge_graph *graph = in->graph;
  if (!graph) return u < v || directed ? find_cell(in, u, v) : find_cell(in, v, u);
  berge_node near = berge_degree(graph, u) <= berge_degree(graph, v) ? u : v;
  berge_node far = near == u ? v : u;
  berge_edge first = BERGE_NONE;
  BERGE_FOR_INCIDENT_EDGES (e, graph, near) {
    bool fits = berge_opposite(graph, near, e) == far && (!directed || berge_source(graph, e) == u);
    if (fits && e < first) first = e;
  }
  return first;
}

const berge_numbers **instance_role(instance *in, const char *role)
{
  return strcmp(role, "weight") == 0        ? &in->weight
         : strcmp(role, "capacity") == 0    ? &in->capacity
         : strcmp(role, "cost") == 0        ? &in->cost
         : strcmp(role, "lower") == 0       ? &in->lower
         : strcmp(role, "time") == 0        ? &in->time
         : strcmp(role, "supply") == 0      ? &in->supply
         : strcmp(role, "least") == 0       ? &in->least
         : strcmp(role, "greatest") == 0    ? &in->greatest
         : strcmp(role, "source_rank") == 0 ? &in->rank[0]
         : strcmp(role, "target_rank") == 0 ? &in->rank[1]
         : strcmp(role, "sources") == 0     ? &in->sources
                                            : NULL;
}

instance instance_for(const instance *in, unsigned wanted)
{
  instance view = *in;
  const berge_numbers **heir = wanted & READ_COSTS ? &view.cost : &view.capacity;
  if (!*heir) *heir = in->weight;
  if (!(wanted & READ_WEIGHTS)) view.weight = NULL;
  if (!(wanted & READ_TIMES)) view.time = NULL;
  if (!(wanted & READ_CAPACITIES)) view.capacity = NULL;
  if (!(wanted & READ_COSTS)) view.cost = view.lower = view.supply = NULL;
  if (!(wanted & READ_PARTNERS)) view.least = view.greatest = NULL;
  if (!(wanted & READ_RANKS)) view.rank[0] = view.rank[1] = NULL;
  if (!(wanted & READ_SOURCES)) view.sources = NULL;
  if (!(wanted & READ_SIDES)) view.side = NULL;
  return view;
}

bool instance_is_exact(const instance *in)
{
  const berge_numbers *sets[] = {in->weight, in->capacity, in->cost,
                                 in->lower,  in->time,     in->supply};
  for (size_t i = 0; i < sizeof sets / sizeof sets[0]; i++)
    if (sets[i] && !sets[i]->exact) return false;
  return true;
}

int32_t weight_grid(const instance *in)
{
  return in->weight ? in->weight->exponent : 0;
}

int32_t time_grid(const instance *in)
{
  return in->time ? in->time->exponent : 0;
}

int32_t cost_grid(const instance *in)
{
  return in->cost ? in->cost->exponent : 0;
}

int32_t amount_grid(const instance *in)
{
  const berge_numbers *sets[] = {in->capacity, in->lower, in->supply};
  return berge_numbers_common_exponent(sets, sizeof sets / sizeof sets[0]);
}
