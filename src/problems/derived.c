#include "problems/derived.h"

#include "check/matched.h"
#include "check/members.h"
#include "check/path_tree.h"

#include <stdlib.h>

static berge_edge_table table_of(const instance *in, const int64_t *weight)
{
  berge_edge_table g = {in->nodes, in->edges, berge_is_directed(in->graph), .weight = weight};
  berge_edge_ends(in->graph, &g.source, &g.target);
  return g;
}

static berge_status judge(berge_verdict v, const char *what, berge_error *error)
{
  if (v.rule == BERGE_ACCEPTED) return BERGE_OK;
  return FAIL(error, BERGE_INTERNAL, "a fault in Berge: the checker rejected %s", what);
}

berge_status vouch_for_weight(const instance *in, const berge_edge *edges, size_t size,
                              int64_t value, berge_error *error)
{
  berge_verdict v = verdict(value == (int64_t)size ? BERGE_ACCEPTED : BERGE_MATCHED_WEIGHT, 0);
  if (in->weight)
    v = berge_verify_weight(in->edges, in->weight->units, edges, (uint32_t)size, wide_of(value));
  return judge(v, "the value", error);
}

berge_status vouch_for_start(const instance *in, const berge_edge *start, size_t count,
                             uint32_t size, uint32_t short_by, berge_error *error)
{
  const berge_edge_table g = table_of(in, NULL);
  uint8_t *scratch = malloc((size_t)g.n + 1);
  if (!scratch) return FAIL_NO_MEMORY(error);
  berge_verdict v = berge_verify_start(g.n, g.m, g.source, g.target, start, (uint32_t)count, size,
                                       short_by, scratch);
  free(scratch);
  return judge(v, "what the start lacked", error);
}

berge_status vouch_for_predecessors(const instance *in, const berge_edge *parent,
                                    const berge_node *predecessor, berge_error *error)
{
  const berge_edge_table g = table_of(in, NULL);
  return judge(berge_verify_predecessors(g, parent, predecessor), "the predecessors", error);
}

berge_status list_predecessors(const instance *in, const berge_edge *parent,
                               berge_node *predecessor, berge_error *error)
{
  const berge_node *source = NULL, *target = NULL;
  berge_edge_ends(in->graph, &source, &target);
  const bool directed = berge_is_directed(in->graph);
  for (berge_node v = 0, n = in->nodes; v < n; v++) {
    const berge_edge e = parent[v];
    predecessor[v] = e == BERGE_NONE ? BERGE_NONE
                     : directed      ? source[e]
                                     : source[e] ^ target[e] ^ v;
  }
  return vouch_for_predecessors(in, parent, predecessor, error);
}

berge_status vouch_for_target(const instance *in, berge_node source, berge_node target,
                              const int64_t *distance, const berge_edge *path, size_t size,
                              berge_error *error)
{
  int64_t *ones = in->weight ? NULL : malloc(((size_t)in->edges + 1) * sizeof *ones);
  if (!in->weight && !ones) return FAIL_NO_MEMORY(error);
  for (berge_edge e = 0; ones && e < in->edges; e++) ones[e] = 1;
  const berge_edge_table g = table_of(in, ones ? ones : in->weight->units);
  berge_verdict v = berge_verify_target(g, source, target, distance, path != NULL, path,
                                        (uint32_t)size, distance[target]);
  free(ones);
  return judge(v, "the path to the target", error);
}

berge_status vouch_for_tree_path(const instance *in, berge_node source, berge_node target,
                                 const berge_edge *parent, const berge_edge *path, size_t size,
                                 berge_error *error)
{
  const berge_edge_table g = table_of(in, NULL);
  return judge(berge_verify_tree_path(g, source, target, parent, path, (uint32_t)size),
               "the path to the target", error);
}

berge_status vouch_for_cut(const instance *in, const uint8_t *side, const uint8_t *in_cut,
                           berge_error *error)
{
  const berge_edge_table g = table_of(in, NULL);
  return judge(berge_verify_cut_edges(g.n, g.m, g.source, g.target, g.directed, side, in_cut),
               "the edges of the cut", error);
}

bool shows_none_perfect(const instance *in, size_t size)
{
  return size <= UINT32_MAX &&
         berge_verify_not_perfect(in->nodes, (uint32_t)size).rule == BERGE_ACCEPTED;
}
