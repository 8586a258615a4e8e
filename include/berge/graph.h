/* Graphs: how to build one, and how to walk through it.
 *
 * A graph cannot be changed once it is built, so threads may share it. Make one from two arrays
 * with berge_graph_from_edges, or step by step with a builder. Loops, which join a node to itself,
 * and parallel edges, which join the same two nodes, are legal everywhere. A graph holds no weights
 * or names: keep those in plain arrays indexed by id.
 *
 * The functions that return no status take constant time and do not test their arguments: a node or
 * edge passed to them must exist. */
#ifndef BERGE_GRAPH_H
#define BERGE_GRAPH_H

#include <berge/base.h>

/* The most nodes that a graph can have, 2^31 - 1. */
#define BERGE_MAX_NODES UINT32_C(2147483647)

/* The most edges that a graph can have, 2^31 - 1. */
#define BERGE_MAX_EDGES UINT32_C(2147483647)

/* Whether edges are one-way. Every edge has two ends, its source and its target. Undirected
 * problems, such as matching, ignore a graph's direction. */
typedef enum berge_direction {
  BERGE_UNDIRECTED = 0, /* an edge leads both ways */
  BERGE_DIRECTED = 1    /* an edge leads from its source to its target */
} berge_direction;

/* A graph, which cannot be changed. Free it with berge_free. */
typedef struct berge_graph berge_graph;

/* A graph under construction, to which nodes and edges can be added and from which they can be
 * removed. A call that fails leaves a builder as it was. Free it with berge_free. */
typedef struct berge_builder berge_builder;

/* Makes the graph with that many nodes and edges in which edge e joins source[e] to target[e]. The
 * arrays are copied. Free `*graph` with berge_free.
 *
 * BERGE_INVALID if an end is not below `nodes`, and BERGE_LIMIT above BERGE_MAX_NODES or
 * BERGE_MAX_EDGES. O(n + m) time; the graph takes 24 bytes an edge and 8 a node. */
BERGE_API berge_status berge_graph_from_edges(berge_direction direction, size_t nodes, size_t edges,
                                              const berge_node *source, const berge_node *target,
                                              const berge_options *options, berge_graph **graph,
                                              berge_error *error);

/* Makes a builder without nodes or edges. Free `*builder` with berge_free. */
BERGE_API berge_status berge_builder_new(berge_direction direction, const berge_options *options,
                                         berge_builder **builder, berge_error *error);

/* Makes a builder that starts as a copy of `graph`, with the same ids. This is the way to edit a
 * graph. Free `*builder` with berge_free. O(n + m) time. */
BERGE_API berge_status berge_builder_from_graph(const berge_graph *graph,
                                                const berge_options *options,
                                                berge_builder **builder, berge_error *error);

/* Adds `count` nodes with consecutive ids. `first`, unless NULL, receives the first of them.
 * BERGE_LIMIT above BERGE_MAX_NODES. */
BERGE_API berge_status berge_builder_add_nodes(berge_builder *builder, size_t count,
                                               berge_node *first, berge_error *error);

/* Adds an edge from `source` to `target`. `edge`, unless NULL, receives its id. BERGE_INVALID if
 * either node was not added or was removed, and BERGE_LIMIT above BERGE_MAX_EDGES. Constant
 * amortised time. */
BERGE_API berge_status berge_builder_add_edge(berge_builder *builder, berge_node source,
                                              berge_node target, berge_edge *edge,
                                              berge_error *error);

/* Adds `count` edges with consecutive ids, the i-th from source[i] to target[i]. It fails as
 * berge_builder_add_edge does, and then adds none of them. */
BERGE_API berge_status berge_builder_add_edges(berge_builder *builder, size_t count,
                                               const berge_node *source, const berge_node *target,
                                               berge_error *error);

/* Removes an edge, in constant amortised time. The builder's other ids stay as they are, and no id
 * is given out again. BERGE_INVALID if there is no such edge, or it is removed already. */
BERGE_API berge_status berge_builder_remove_edge(berge_builder *builder, berge_edge edge,
                                                 berge_error *error);

/* Removes a node with all its edges, in constant amortised time. The builder's other ids stay as
 * they are, and no id is given out again. BERGE_INVALID if there is no such node, or it is removed
 * already. */
BERGE_API berge_status berge_builder_remove_node(berge_builder *builder, berge_node node,
                                                 berge_error *error);

/* Makes the graph that was built so far, in O(n + m) time. Its ids are the builder's, but closed up
 * where some were removed; berge_builder_subgraph also says which became which. The builder stays
 * usable. Free `*graph` with berge_free, before or after the builder. */
BERGE_API berge_status berge_builder_graph(const berge_builder *builder, berge_graph **graph,
                                           berge_error *error);

/* The number of nodes, n. */
BERGE_API uint32_t berge_node_count(const berge_graph *graph);

/* The number of edges, m. */
BERGE_API uint32_t berge_edge_count(const berge_graph *graph);

/* Whether the graph was made with BERGE_DIRECTED. */
BERGE_API bool berge_is_directed(const berge_graph *graph);

/* The first end of edge e, which it leaves if the graph is directed. */
BERGE_API berge_node berge_source(const berge_graph *graph, berge_edge e);

/* The second end of edge e, which it enters if the graph is directed. */
BERGE_API berge_node berge_target(const berge_graph *graph, berge_edge e);

/* Sets `*source` and `*target` to two arrays of m nodes: the first and the second ends of all
 * edges. The arrays belong to the graph. */
BERGE_API void berge_edge_ends(const berge_graph *graph, const berge_node **source,
                               const berge_node **target);

/* The other end of edge e, given that v is one of its ends; v itself for a loop. */
BERGE_API berge_node berge_opposite(const berge_graph *graph, berge_node v, berge_edge e);

/* The number of edges that touch v, in either direction. A loop counts twice. */
BERGE_API uint32_t berge_degree(const berge_graph *graph, berge_node v);

/* The number of edges that leave v. In an undirected graph it equals berge_degree. */
BERGE_API uint32_t berge_out_degree(const berge_graph *graph, berge_node v);

/* The number of edges that enter v. In an undirected graph it equals berge_degree. */
BERGE_API uint32_t berge_in_degree(const berge_graph *graph, berge_node v);

/* The i-th edge that touches v, counting from 0; BERGE_NONE past the last. */
BERGE_API berge_edge berge_incident_edge(const berge_graph *graph, berge_node v, uint32_t i);

/* The i-th edge that leaves v, counting from 0; BERGE_NONE past the last. In an undirected graph,
 * every edge that touches v leaves it. */
BERGE_API berge_edge berge_out_edge(const berge_graph *graph, berge_node v, uint32_t i);

/* The i-th edge that enters v, counting from 0; BERGE_NONE past the last. In an undirected graph,
 * every edge that touches v enters it. */
BERGE_API berge_edge berge_in_edge(const berge_graph *graph, berge_node v, uint32_t i);

/* Some edges of one node, as two arrays that belong to the graph. */
typedef struct berge_adjacency {
  uint32_t count;          /* the length of both arrays */
  const berge_edge *edges; /* the edges */
  const berge_node *nodes; /* nodes[i] is the other end of edges[i] */
} berge_adjacency;

/* All edges that touch v, each with its other end. */
BERGE_API berge_adjacency berge_neighbors(const berge_graph *graph, berge_node v);

/* All edges that leave v, each with the node that it leads to. */
BERGE_API berge_adjacency berge_out_neighbors(const berge_graph *graph, berge_node v);

/* All edges that enter v, each with the node that it comes from. */
BERGE_API berge_adjacency berge_in_neighbors(const berge_graph *graph, berge_node v);

/* A loop that declares `v`, and runs with it through all nodes. This and the other loops nest, and
 * `break` and `continue` work in them. `graph` is evaluated at every step. */
#define BERGE_FOR_NODES(v, graph) for (berge_node v = 0; (v) < berge_node_count(graph); (v)++)

/* A loop that declares `e`, and runs with it through all edges. */
#define BERGE_FOR_EDGES(e, graph) for (berge_edge e = 0; (e) < berge_edge_count(graph); (e)++)

/* A loop that declares `e`, and runs with it through the edges that touch the node `v`, which is
 * evaluated once. */
#define BERGE_FOR_INCIDENT_EDGES(e, graph, v) BERGE_EDGE_LOOP_(e, berge_incident_edge, graph, v)

/* A loop that declares `e`, and runs with it through the edges that leave the node `v`, which is
 * evaluated once. */
#define BERGE_FOR_OUT_EDGES(e, graph, v) BERGE_EDGE_LOOP_(e, berge_out_edge, graph, v)

/* A loop that declares `e`, and runs with it through the edges that enter the node `v`, which is
 * evaluated once. */
#define BERGE_FOR_IN_EDGES(e, graph, v) BERGE_EDGE_LOOP_(e, berge_in_edge, graph, v)

#define BERGE_EDGE_LOOP_(e, nth, graph, v)                                                         \
  for (uint32_t berge_at_##e = (v), berge_i_##e = 0, e;                                            \
       ((e) = nth(graph, berge_at_##e, berge_i_##e)) != BERGE_NONE; berge_i_##e++)

/* A part of another graph, which is called its parent, with the arrays that translate between their
 * ids. */
typedef struct berge_subgraph_result {
  const berge_graph *graph;      /* the part; it is freed with the result */
  const berge_node *parent_node; /* for each node of the part, its id in the parent */
  const berge_edge *parent_edge; /* for each edge of the part, its id in the parent */
  /* For each node of the parent, its id in the part, or BERGE_NONE if it was left out. */
  const berge_node *sub_node;
  /* For each edge of the parent, its id in the part, or BERGE_NONE if it was left out. */
  const berge_edge *sub_edge;
} berge_subgraph_result;

/* Makes the subgraph of the nodes v with keep_node[v], and of those edges e between them with
 * keep_edge[e], in their old order. NULL for either array keeps all. Free `*result` with
 * berge_free. O(n + m) time. */
BERGE_API berge_status berge_subgraph(const berge_graph *graph, const bool *keep_node,
                                      const bool *keep_edge, const berge_options *options,
                                      berge_subgraph_result **result, berge_error *error);

/* Makes the graph that was built so far, as berge_builder_graph does, together with the arrays that
 * translate between its ids and the builder's. The builder takes the place of the parent. Free
 * `*result` with berge_free. */
BERGE_API berge_status berge_builder_subgraph(const berge_builder *builder,
                                              berge_subgraph_result **result, berge_error *error);

#endif
