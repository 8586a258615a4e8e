/* Hands blocks to the verified checker, and words its verdicts. */
#include "solvers/blocks/check.h"

#include "check/blocks.h"
#include "core/arguments.h"
#include "core/driver.h"
#include "core/graph.h"
#include "core/two_parts.h"

#include <inttypes.h>

static berge_status word(berge_verdict v, berge_error *error)
{
  switch (v.rule) {
  case BERGE_ACCEPTED: return BERGE_OK;
  case BERGE_BLOCKS_PART_ROOT:
    return FAIL(error, BERGE_REJECTED, "the root of part %" PRIu32 " is not in it", v.at);
  case BERGE_BLOCKS_PARENT:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "a node's parent edge is neither the entry of its home block, nor an edge there "
                   "from a node whose order lies between the node's low point and its own");
  case BERGE_BLOCKS_ESCAPE:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "a node's escape edge does not lead to its low point, or it has none and its "
                   "parent edge is not marked as a bridge");
  case BERGE_BLOCKS_PART:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "a node with an escape edge is not in the part of its block's head, or one "
                   "without is not the root of its part");
  case BERGE_BLOCKS_HEAD:
    return FAIL(error, BERGE_REJECTED,
                "the head of block %" PRIu32 " is not an end of an entry in that block, or is "
                "neither a root nor at home in an earlier block",
                v.at);
  case BERGE_BLOCKS_EDGE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at,
                   "an edge's block does not hold both its ends, or a loop has a block or is "
                   "marked as a bridge");
  case BERGE_BLOCKS_BRIDGE:
    return FAIL_AT(error, BERGE_REJECTED, BERGE_NONE, v.at,
                   "an edge's block has two edges, of which one is marked as a bridge");
  default:
    return FAIL_AT(error, BERGE_REJECTED, v.at, BERGE_NONE,
                   "a node is marked as a cut node but does not lie in two blocks, or the reverse");
  }
}

typedef struct {
  berge_edge_list graph;
  berge_block_answer answer;
  berge_block_witness witness;
  uint16_t *scratch;
} arguments;

static berge_verdict verify_part(const void *context, uint32_t part)
{
  const arguments *x = context;
  return part == 0 ? berge_verify_block_chains(x->graph, x->answer, x->witness)
                   : berge_verify_block_tree(x->graph, x->answer, x->witness, x->scratch);
}

static berge_status verify(berge_run *run, const berge_graph *graph, const berge_blocks_result *r)
{
  const berge_block_chains c = r->chains;
  const arguments x = {{graph->n, graph->m, graph->source, graph->target},
                       {r->count, r->part_count, r->block, (const uint8_t *)r->is_bridge,
                        (const uint8_t *)r->is_cut_node, r->part, r->tree.home, r->tree.head},
                       {c.order, c.parent, c.low, c.escape, c.entry, c.part_root},
                       SCRATCH_ARRAY(run, uint16_t, graph->n)};
  if (!x.scratch) return BERGE_NO_MEMORY;
  return word(graph->m >= TWO_PART_EDGES
                  ? berge_verify_two_parts(run, verify_part, &x)
                  : berge_verify_blocks(x.graph, x.answer, x.witness, x.scratch),
              run->error);
}

berge_status berge_confirm_blocks(berge_run *run, const berge_graph *graph)
{
  const berge_blocks_result *r = run->result;
  const berge_block_chains c = r->chains;
  const uint32_t n = graph->n;
  const bool whole = HOLDS(run, r->block, graph->m) && HOLDS(run, r->is_bridge, graph->m) &&
                     HOLDS(run, r->is_cut_node, n) && HOLDS(run, r->part, n) &&
                     HOLDS(run, r->tree.head, r->count) && HOLDS(run, r->tree.home, n) &&
                     HOLDS(run, c.order, n) && HOLDS(run, c.parent, n) && HOLDS(run, c.low, n) &&
                     HOLDS(run, c.escape, n) && HOLDS(run, c.entry, r->count) &&
                     HOLDS(run, c.part_root, r->part_count);
  return whole ? verify(run, graph, r) : FAIL_MISSING_ARRAY(run);
}

static bool lacks_array(const berge_graph *graph, const berge_blocks_result *r)
{
  const berge_block_chains c = r->chains;
  const bool by_node =
      r->is_cut_node && r->part && r->tree.home && c.order && c.parent && c.low && c.escape;
  return (graph->n > 0 && !by_node) || (graph->m > 0 && !(r->block && r->is_bridge)) ||
         (r->count > 0 && !(r->tree.head && c.entry)) || (r->part_count > 0 && !c.part_root);
}

berge_status berge_check_blocks(const berge_graph *graph, const uint32_t *block, size_t count,
                                const bool *is_bridge, const bool *is_cut_node,
                                const uint32_t *part, size_t part_count,
                                const berge_block_tree *tree, const berge_block_chains *chains,
                                const berge_options *options, berge_error *error)
{
  if (!tree || !chains) return FAIL_NULL(error);
  const berge_blocks_result claim = {
      (uint32_t)count, (uint32_t)part_count, block, is_bridge, is_cut_node, part, *tree, *chains};
  if (!graph || lacks_array(graph, &claim)) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = REQUIRE_UNUSED(tree, error);
  if (status == BERGE_OK) status = REQUIRE_UNUSED(chains, error);
  if (status == BERGE_OK && (count > graph->n || part_count > graph->n))
    status = FAIL(error, BERGE_REJECTED, "there are more blocks or parts than nodes");
  if (status == BERGE_OK) status = verify(&run, graph, &claim);
  berge_run_end(&run, status);
  return status;
}
