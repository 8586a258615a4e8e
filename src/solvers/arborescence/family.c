#include "solvers/arborescence/family.h"

#include <inttypes.h>

static berge_status require_known_sets(berge_run *run, uint32_t n,
                                       const berge_arborescence_duals *duals)
{
  if (!duals->node_set || (duals->sets > 0 && !duals->set_parent)) return FAIL_NULL(run->error);
  if (duals->sets == UINT32_MAX) return FAIL(run->error, BERGE_REJECTED, "there are too many sets");
  for (uint32_t s = 0; s < duals->sets; s++)
    if (duals->set_parent[s] >= s && duals->set_parent[s] != BERGE_NONE)
      return FAIL(run->error, BERGE_REJECTED, "the parent of set %" PRIu32 " is not an earlier set",
                  s);
  for (berge_node v = 0; v < n; v++)
    if (duals->node_set[v] >= duals->sets && duals->node_set[v] != BERGE_NONE)
      return FAIL_AT(run->error, BERGE_REJECTED, v, BERGE_NONE, "a node's set does not exist");
  return BERGE_OK;
}

/* A set of the duals moves up by one, to make room for the set of all nodes. */
static uint32_t shifted(uint32_t set)
{
  return set == BERGE_NONE ? 0 : set + 1;
}

berge_status berge_arrange_family(berge_run *run, uint32_t n, const berge_arborescence_duals *duals,
                                  dual_family *family)
{
  berge_status status = require_known_sets(run, n, duals);
  if (status != BERGE_OK) return status;
  const uint32_t count = duals->sets + 1;
  /* By shifted number: how many sets it holds, itself too; its place; and the next place for a
   * child. */
  struct {
    uint32_t size, place, next;
  } *tree = berge_arena_array(&run->scratch, count, sizeof *tree, true);
  uint32_t *parent = SCRATCH_ZEROED(run, uint32_t, count),
           *end = SCRATCH_ARRAY(run, uint32_t, count);
  uint32_t *member = SCRATCH_ZEROED(run, uint32_t, count),
           *node_set = SCRATCH_ARRAY(run, uint32_t, n);
  uint32_t *given = SCRATCH_ARRAY(run, uint32_t, count);
  heavy_path *path = SCRATCH_ZEROED(run, heavy_path, count);
  if (!tree || !parent || !end || !member || !node_set || !given || !path) return BERGE_NO_MEMORY;

  for (uint32_t s = count - 1; s > 0; s--)
    tree[shifted(duals->set_parent[s - 1])].size += ++tree[s].size;
  tree[0].next = 1;
  end[0] = count;
  for (uint32_t s = 1; s < count; s++) {
    const uint32_t around = shifted(duals->set_parent[s - 1]), t = tree[around].next;
    const uint32_t p = parent[t] = tree[around].place;
    tree[around].next = end[t] = t + tree[s].size;
    tree[s].place = t;
    tree[s].next = t + 1;
    given[t] = s - 1;
    path[t] = tree[s].size > (end[p] - p) / 2 ? path[p] : (heavy_path){t, p};
  }
  for (berge_node v = 0; v < n; v++)
    member[node_set[v] = tree[shifted(duals->node_set[v])].place] = v;
  for (uint32_t t = count - 1; t > 0; t--)
    if (t + 1 < end[t]) member[t] = member[t + 1];
  RELEASE(run, tree);
  *family = (dual_family){{count, parent, end, member, .node_set = node_set}, given, path};
  return BERGE_OK;
}
