/* The ways from a caller's edges to a graph, and the tests that those edges must pass. */
#include "core/parallel.h"
#include "core/subgraph.h"

#include <inttypes.h>
#include <string.h>

/* Which ids are still in use: those below `count` as `kept` says, and all others. */
typedef struct {
  bool *kept;
  size_t count;
} survivors;

/* An edge stays in the list when it is removed, and so do the edges of a removed node. */
struct berge_builder {
  berge_direction direction;
  uint32_t n, m;
  size_t capacity, threads;
  berge_node *source, *target;
  survivors nodes, edges;
};

static bool survives(const survivors *s, uint32_t id)
{
  return !s->kept || id >= s->count || s->kept[id];
}

static berge_status admit_direction(berge_direction direction, berge_error *error)
{
  if (direction == BERGE_UNDIRECTED || direction == BERGE_DIRECTED) return BERGE_OK;
  return FAIL(error, BERGE_INVALID, "the direction is neither BERGE_UNDIRECTED nor BERGE_DIRECTED");
}

/* May `count` nodes join the n that exist? */
static berge_status admit_nodes(uint32_t n, size_t count, berge_error *error)
{
  if (count <= BERGE_MAX_NODES - n) return BERGE_OK;
  return FAIL(error, BERGE_LIMIT, "a graph has at most %" PRIu32 " nodes", BERGE_MAX_NODES);
}

/* The sources and the targets of some edges, on their way into a graph of n nodes. */
typedef struct {
  uint32_t n, count;
  const berge_node *from[2];
  berge_node *to[2]; /* NULL if they are only to be tested */
  bool outside[2];   /* whether some end is not a node */
} passage;

/* The loops have no exit, so that the compiler can vectorise them. */
static void pass_ends(void *context, uint32_t end)
{
  passage *p = context;
  const berge_node *restrict from = p->from[end], n = p->n;
  berge_node *restrict to = p->to[end];
  uint32_t outside = 0;
  if (to)
    for (size_t i = 0, count = p->count; i < count; i++) outside |= (to[i] = from[i]) >= n;
  else
    for (size_t i = 0, count = p->count; i < count; i++) outside |= from[i] >= n;
  p->outside[end] = outside;
}

/* May `count` edges join the m that exist? */
static berge_status admit_count(uint32_t m, size_t count, const berge_node *source,
                                const berge_node *target, berge_error *error)
{
  if (count > BERGE_MAX_EDGES - m)
    return FAIL(error, BERGE_LIMIT, "a graph has at most %" PRIu32 " edges", BERGE_MAX_EDGES);
  return count > 0 && (!source || !target) ? FAIL_NULL(error) : BERGE_OK;
}

/* The verdict on ends that have passed, of edges that are to follow m others. */
static berge_status admit_ends(const passage *p, uint32_t m, berge_error *error)
{
  for (uint32_t i = 0; (p->outside[0] || p->outside[1]) && i < p->count; i++) {
    berge_node greater = p->from[0][i] > p->from[1][i] ? p->from[0][i] : p->from[1][i];
    if (greater >= p->n)
      return FAIL_AT(error, BERGE_INVALID, greater, m + i,
                     "an edge ends outside the graph's %" PRIu32 " nodes", p->n);
  }
  return BERGE_OK;
}

/* May these edges join a graph of n nodes and m edges? */
static berge_status admit_edges(uint32_t n, uint32_t m, size_t count, const berge_node *source,
                                const berge_node *target, berge_error *error)
{
  berge_status status = admit_count(m, count, source, target, error);
  if (status != BERGE_OK) return status;
  passage p = {.n = n, .count = (uint32_t)count, .from = {source, target}};
  for (uint32_t end = 0; end < 2; end++) pass_ends(&p, end);
  return admit_ends(&p, m, error);
}

static void copy_nodes(berge_node *to, const berge_node *from, size_t count)
{
  if (count > 0) memcpy(to, from, count * sizeof *to);
}

typedef struct {
  berge_direction direction;
  size_t nodes, edges;
  const berge_node *source, *target;
  bool borrowed;
  graph_parts parts;
} order;

static berge_status build(berge_run *run, const order *o)
{
  berge_status status = admit_direction(o->direction, run->error);
  if (status == BERGE_OK) status = admit_nodes(0, o->nodes, run->error);
  if (status == BERGE_OK) status = admit_count(0, o->edges, o->source, o->target, run->error);
  if (status != BERGE_OK) return status;
  berge_graph *graph = berge_run_result(run, sizeof *graph);
  if (!graph) return BERGE_NO_MEMORY;

  passage p = {(uint32_t)o->nodes, (uint32_t)o->edges, .from = {o->source, o->target}};
  for (int end = 0; !o->borrowed && end < 2; end++)
    p.to[end] = RESULT_ARRAY(run, berge_node, p.count);
  berge_parallel(run, p.count >= LARGE_EDGE_LIST, 2, pass_ends, &p);
  status = admit_ends(&p, 0, run->error);
  if (status != BERGE_OK) return status;

  *graph = (berge_graph){.n = p.n,
                         .m = p.count,
                         .directed = o->direction == BERGE_DIRECTED,
                         .source = o->borrowed ? (berge_node *)o->source : p.to[0],
                         .target = o->borrowed ? (berge_node *)o->target : p.to[1]};
  return berge_graph_allocate_slots(graph, berge_object_arena(graph)) &&
                 berge_graph_link_parts(run, graph, o->parts)
             ? BERGE_OK
             : BERGE_NO_MEMORY;
}

static berge_status build_to_order(const order *o, const berge_options *options,
                                   berge_graph **graph, berge_error *error)
{
  if (!graph) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = build(&run, o);
  *graph = berge_run_end(&run, status);
  return status;
}

berge_status berge_graph_from_edges(berge_direction direction, size_t nodes, size_t edges,
                                    const berge_node *source, const berge_node *target,
                                    const berge_options *options, berge_graph **graph,
                                    berge_error *error)
{
  const order o = {direction, nodes, edges, source, target, false, GRAPH_IN_FULL};
  return build_to_order(&o, options, graph, error);
}

berge_status berge_graph_over_edges(berge_direction direction, size_t nodes, size_t edges,
                                    const berge_node *source, const berge_node *target,
                                    graph_parts parts, const berge_options *options,
                                    berge_graph **graph, berge_error *error)
{
  const order o = {direction, nodes, edges, source, target, true, parts};
  return build_to_order(&o, options, graph, error);
}

berge_status berge_builder_new(berge_direction direction, const berge_options *options,
                               berge_builder **builder, berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = admit_direction(direction, error);
  if (status == BERGE_OK && !berge_run_result(&run, sizeof **builder)) status = BERGE_NO_MEMORY;
  *builder = berge_run_end(&run, status);
  if (*builder) **builder = (berge_builder){.direction = direction, .threads = run.options.threads};
  return status;
}

berge_status berge_builder_add_nodes(berge_builder *builder, size_t count, berge_node *first,
                                     berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  berge_status status = admit_nodes(builder->n, count, error);
  if (status != BERGE_OK) return status;
  if (first) *first = builder->n;
  builder->n += (uint32_t)count;
  return BERGE_OK;
}

static bool reserve_edges(berge_builder *builder, size_t needed)
{
  if (needed <= builder->capacity) return true;
  size_t capacity = needed > 2 * builder->capacity ? needed : 2 * builder->capacity;
  berge_arena *arena = berge_object_arena(builder);
  berge_node *source = berge_arena_resize(arena, builder->source, capacity, sizeof *source);
  if (!source) return false;
  builder->source = source;
  berge_node *target = berge_arena_resize(arena, builder->target, capacity, sizeof *target);
  if (!target) return false;
  builder->target = target;
  builder->capacity = capacity;
  return true;
}

berge_status berge_builder_add_edges(berge_builder *builder, size_t count, const berge_node *source,
                                     const berge_node *target, berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  berge_status status = admit_edges(builder->n, builder->m, count, source, target, error);
  if (status != BERGE_OK || count == 0) return status;
  for (uint32_t i = 0; builder->nodes.kept && i < count; i++) {
    berge_node end = survives(&builder->nodes, source[i]) ? target[i] : source[i];
    if (!survives(&builder->nodes, end))
      return FAIL_AT(error, BERGE_INVALID, end, builder->m + i, "an edge ends at a removed node");
  }
  if (!reserve_edges(builder, builder->m + count)) return FAIL_NO_MEMORY(error);
  copy_nodes(builder->source + builder->m, source, count);
  copy_nodes(builder->target + builder->m, target, count);
  builder->m += (uint32_t)count;
  return BERGE_OK;
}

berge_status berge_builder_add_edge(berge_builder *builder, berge_node source, berge_node target,
                                    berge_edge *edge, berge_error *error)
{
  berge_status status = berge_builder_add_edges(builder, 1, &source, &target, error);
  if (status == BERGE_OK && edge) *edge = builder->m - 1;
  return status;
}

berge_status berge_builder_from_graph(const berge_graph *graph, const berge_options *options,
                                      berge_builder **builder, berge_error *error)
{
  if (builder) *builder = NULL;
  if (!graph || !builder) return FAIL_NULL(error);
  berge_status status = berge_builder_new(graph->directed ? BERGE_DIRECTED : BERGE_UNDIRECTED,
                                          options, builder, error);
  if (!*builder) return status;
  (*builder)->n = graph->n;
  status = berge_builder_add_edges(*builder, graph->m, graph->source, graph->target, error);
  if (status == BERGE_OK) return status;
  berge_free(*builder);
  *builder = NULL;
  return status;
}

static berge_status strike(berge_builder *builder, survivors *s, uint32_t id, berge_error *error)
{
  if (id >= s->count) {
    size_t count = id >= 2 * s->count ? (size_t)id + 1 : 2 * s->count;
    bool *kept = berge_arena_resize(berge_object_arena(builder), s->kept, count, sizeof *kept);
    if (!kept) return FAIL_NO_MEMORY(error);
    for (size_t i = s->count; i < count; i++) kept[i] = true;
    *s = (survivors){kept, count};
  }
  s->kept[id] = false;
  return BERGE_OK;
}

berge_status berge_builder_remove_node(berge_builder *builder, berge_node node, berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  if (node >= builder->n || !survives(&builder->nodes, node))
    return FAIL_AT(error, BERGE_INVALID, node, BERGE_NONE, "the node to remove %s",
                   node >= builder->n ? "does not exist" : "is removed already");
  return strike(builder, &builder->nodes, node, error);
}

berge_status berge_builder_remove_edge(berge_builder *builder, berge_edge edge, berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  if (edge >= builder->m || !survives(&builder->edges, edge) ||
      !survives(&builder->nodes, builder->source[edge]) ||
      !survives(&builder->nodes, builder->target[edge]))
    return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, edge, "the edge to remove %s",
                   edge >= builder->m ? "does not exist" : "is removed already");
  return strike(builder, &builder->edges, edge, error);
}

/* The options under which the builder was made, as far as they still matter. */
static berge_options options_of(const berge_builder *builder)
{
  const berge_allocator *allocator = &berge_object_arena(builder)->allocator;
  berge_options options = BERGE_OPTIONS_INIT;
  if (allocator->allocate) options.allocator = allocator;
  options.threads = builder->threads;
  return options;
}

/* An entry for each id below `count`, in scratch memory; or NULL. */
static const bool *spell_out(berge_run *run, const survivors *s, uint32_t count)
{
  bool *kept = SCRATCH_ARRAY(run, bool, count);
  for (uint32_t id = 0; kept && id < count; id++) kept[id] = survives(s, id);
  return kept;
}

static berge_status extract(berge_run *run, const berge_builder *builder)
{
  const berge_graph list = {.n = builder->n,
                            .m = builder->m,
                            .directed = builder->direction == BERGE_DIRECTED,
                            .source = builder->source,
                            .target = builder->target};
  const bool *keep_node = spell_out(run, &builder->nodes, builder->n);
  const bool *keep_edge = spell_out(run, &builder->edges, builder->m);
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  return berge_extract_subgraph(run, &list, keep_node, keep_edge);
}

berge_status berge_builder_subgraph(const berge_builder *builder, berge_subgraph_result **result,
                                    berge_error *error)
{
  if (result) *result = NULL;
  if (!builder || !result) return FAIL_NULL(error);
  const berge_options options = options_of(builder);
  berge_run run;
  berge_status status = berge_run_begin(&run, &options, error);
  if (status == BERGE_OK) status = extract(&run, builder);
  *result = berge_run_end(&run, status);
  return status;
}

berge_status berge_builder_graph(const berge_builder *builder, berge_graph **graph,
                                 berge_error *error)
{
  if (graph) *graph = NULL;
  if (!builder || !graph) return FAIL_NULL(error);
  const berge_options options = options_of(builder);
  if (!builder->nodes.kept && !builder->edges.kept)
    return berge_graph_from_edges(builder->direction, builder->n, builder->m, builder->source,
                                  builder->target, &options, graph, error);
  berge_subgraph_result *left = NULL;
  berge_status status = berge_builder_subgraph(builder, &left, error);
  if (status == BERGE_OK)
    status =
        berge_graph_from_edges(builder->direction, left->graph->n, left->graph->m,
                               left->graph->source, left->graph->target, &options, graph, error);
  berge_free(left);
  return status;
}
