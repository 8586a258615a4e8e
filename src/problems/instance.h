/* What a problem is asked about: a graph with its numbers and names, from a file or from arrays.
 * An instance owns nothing. */
#ifndef BERGE_PROBLEMS_INSTANCE_H
#define BERGE_PROBLEMS_INSTANCE_H

#include "problems/problem.h"

/* With both functions NULL, nodes are named by their ids. */
typedef struct node_names {
  const char *(*name)(const void *context, berge_node v, name_buffer *buffer);
  berge_node (*find)(const void *context, const char *name); /* BERGE_NONE if there is none */
  const void *context;
} node_names;

struct instance {
  uint32_t nodes, edges;
  /* NULL only for a problem that wants READ_DENSE: edge i * columns + j then joins node i to node
   * rows + j. */
  const berge_graph *graph;
  const berge_numbers *weight, *capacity, *cost, *lower, *supply; /* NULL where there are none */
  const berge_numbers *time;                                      /* of each edge, or NULL */
  const berge_numbers *least, *greatest; /* partners of each node, as in graph_data; or NULL */
  const berge_numbers *rank[2];          /* of each edge, from its source and its target; or NULL */
  const berge_numbers *sources;          /* the ids of some nodes, or NULL for all */
  berge_node flow_source, flow_sink;     /* or BERGE_NONE */
  const uint8_t *side;                   /* 0 or 1 for each node, or NULL if no sides are given */
  uint32_t rows, columns;                /* as in graph_data */
  node_names names;
  /* Unless NULL: a node's name within its side, given names.context. It need not be unique. */
  const char *(*name_in_side)(const void *context, berge_node v, name_buffer *buffer);
};

/* An instance with no numbers, sides or names. */
instance instance_of_graph(const berge_graph *graph);

/* All that was read, but no graph. */
instance instance_of_data(const graph_data *data);

/* Builds the graph that was read, and releases the reader's copy of its edges. The caller frees
 * in->graph, and keeps `data` for as long as the instance. */
berge_status instance_build(instance *in, graph_data *data, const berge_options *options,
                            berge_error *error);

static inline bool has_capacities(const instance *in)
{
  return in->least || in->greatest;
}

berge_node instance_source(const instance *in, berge_edge e);
berge_node instance_target(const instance *in, berge_edge e);
const char *instance_name(const instance *in, berge_node v, name_buffer *buffer);
berge_node instance_find_node(const instance *in, const char *name);

/* The node that the instance states for an option of this kind, such as its source; or BERGE_NONE. */
berge_node instance_stated_node(const instance *in, option_kind kind);

/* The first edge from u to v or, unless `directed`, between them; or BERGE_NONE.
 * Its time is linear in the smaller degree. */
berge_edge instance_find_edge(const instance *in, berge_node u, berge_node v, bool directed);

/* Where the instance keeps the numbers of a role, such as "weight"; NULL if there is no such role. */
const berge_numbers **instance_role(instance *in, const char *role);

/* The instance as a reader would give it for these READ_ flags: without the numbers and sides that
 * are not wanted, and with the weights in place of the costs or capacities if those are lacking. */
instance instance_for(const instance *in, unsigned wanted);

/* Whether no number was rounded when it was read. */
bool instance_is_exact(const instance *in);

/* The exponents of the grids that answers lie on: of the weights, the times, the costs, and the one that
 * capacities, lower bounds and supplies share. */
int32_t weight_grid(const instance *in);
int32_t time_grid(const instance *in);
int32_t cost_grid(const instance *in);
int32_t amount_grid(const instance *in);

#endif
