/* Finds and checks a batch of trees. Each thread takes the next source that nobody has taken, and puts
 * its tree into that source's slot, so the trees do not depend on who found them. */
#include "check/all_pairs.h"
#include "core/numbers/edge_table.h"
#include "core/parallel.h"
#include "solvers/all_pairs/search.h"
#include "solvers/shortest_paths/search.h"

enum {
  BATCH_NODES = 1 << 17, /* in all trees of a batch, unless that leaves a thread with under two */
  MOST_SLOTS = 256,
  MOST_LANES = 16,
  WORTH_A_FORK = 1 << 15 /* nodes and arcs in a batch */
};

static uint32_t at_most(uint64_t a, uint32_t b)
{
  return a < b ? (uint32_t)a : b;
}

static bool make_lane(all_pairs *s, lane *l)
{
  l->depth = LASTING_ZEROED(s, uint32_t, s->graph->n);
  l->bucket = LASTING_ZEROED(s, uint32_t, s->arcs.buckets);
  l->in_use = LASTING_ARRAY(s, uint64_t, s->arcs.buckets / 64);
  l->entry = LASTING_ARRAY(s, queue_entry, s->arcs.entries);
  return l->depth && l->bucket && l->in_use && l->entry;
}

static bool make_slot(all_pairs *s, tree_slot *slot)
{
  slot->tree = berge_object_new(&s->call.run.witness.allocator, sizeof *slot->tree);
  if (!slot->tree) return false;
  slot->distance = ARENA_ARRAY(berge_object_arena(slot->tree), int64_t, s->graph->n);
  slot->parent = ARENA_ARRAY(berge_object_arena(slot->tree), berge_edge, s->graph->n);
  return slot->distance && slot->parent;
}

berge_status berge_make_slots(berge_run *run, all_pairs *s)
{
  const uint32_t sources = s->facts.sources;
  const uint64_t work = ((uint64_t)s->graph->n + s->arcs.lists.count) * sources;
  const bool forks = s->has_lists && work >= WORTH_A_FORK;
  const uint32_t lanes = forks ? at_most(berge_thread_count(run), at_most(sources, MOST_LANES)) : 1;
  const uint32_t rounds = at_most(BATCH_NODES / s->graph->n, MOST_SLOTS) / lanes;
  const uint32_t slots =
      lanes == 1 ? 1 : at_most((uint64_t)lanes * (rounds > 2 ? rounds : 2), sources);
  s->lanes = LASTING_ARRAY(s, lane, lanes);
  s->slots = LASTING_ZEROED(s, tree_slot, slots);
  if (!s->lanes || !s->slots) return BERGE_NO_MEMORY;
  s->lane_count = lanes;
  s->slot_count = slots;
  for (uint32_t i = 0; i < lanes; i++)
    if (!make_lane(s, &s->lanes[i])) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < slots; i++)
    if (!make_slot(s, &s->slots[i])) return BERGE_NO_MEMORY;
  return BERGE_OK;
}

/* Whether over one node in a thousand has under nine digits, and not because larger weights cancel. */
static bool is_rough(const all_pairs *s, const tree_slot *slot)
{
  const uint64_t few = FEW_UNITS;
  uint64_t reached = 0, near = 0;
  for (berge_node v = 0; v < s->graph->n; v++) {
    reached += slot->distance[v] != BERGE_INFINITY;
    if (absolute(slot->distance[v]) >= few || v == slot->source) continue;
    const berge_edge e = slot->parent[v];
    near +=
        absolute(s->weights.numbers.units[e]) < few && berge_numbers_side(s->call.weights, e) != 0;
  }
  return 1000 * near > reached;
}

/* Has the checker judge what a search has left in the slot, and writes the rest of the result. */
static void check_slot(const all_pairs *s, tree_slot *slot, const uint32_t *depth)
{
  const berge_shortest_paths_result claim = {.error_bound = s->facts.error_bound,
                                             .exact = s->facts.exact,
                                             .exponent = s->facts.exponent,
                                             .distance = slot->distance,
                                             .parent = slot->parent};
  *slot->tree = claim;
  berge_offer_to_test_hook("all_pairs", slot->tree);
  const berge_edge_table g = edge_table_of(s->graph, &s->weights.numbers);
  slot->verdict = s->arcs.sorted ? berge_verify_tree_by_lists(g, s->arcs.lists, slot->source,
                                                              slot->distance, slot->parent, depth)
                                 : berge_verify_distances(g, slot->source, slot->distance,
                                                          slot->parent, depth, g.m);
  *slot->tree = claim;
  slot->is_rough = slot->verdict.rule == BERGE_ACCEPTED && !s->facts.exact &&
                   wants_nine_digits(s->call.weights) && is_rough(s, slot);
}

typedef struct {
  berge_run *run;
  const all_pairs *s;
  atomic_uint taken;
} batch;

static void work_in_lane(void *context, uint32_t i)
{
  batch *b = context;
  const all_pairs *s = b->s;
  for (uint32_t k; (k = atomic_fetch_add(&b->taken, 1)) < s->batch_end - s->batch_begin;) {
    tree_slot *slot = &s->slots[k];
    if (!berge_run_report(b->run, slot->place, s->facts.sources)) return;
    slot->found = berge_search_by_buckets(b->run, &s->arcs, s->graph->n, &s->lanes[i], slot);
    if (slot->found) check_slot(s, slot, s->lanes[i].depth);
  }
}

/* By the search of berge_shortest_paths, which suits all weights but needs the caller's thread. */
static berge_status search_alone(berge_run *run, const all_pairs *s, tree_slot *slot)
{
  path_search one = {.run = run,
                     .graph = s->graph,
                     .weight = s->reduced,
                     .source = slot->source,
                     .distance = slot->distance,
                     .parent = slot->parent,
                     .depth = s->lanes[0].depth,
                     .closing = BERGE_NONE};
  const berge_status status = berge_delta_stepping(&one);
  berge_arena_clear(&run->scratch);
  if (status != BERGE_OK) return status;
  const int64_t *potential = s->arcs.potential;
  for (berge_node v = 0; potential && v < s->graph->n; v++)
    if (slot->distance[v] != BERGE_INFINITY)
      slot->distance[v] += potential[v] - potential[slot->source];
  check_slot(s, slot, one.depth);
  return BERGE_OK;
}

berge_status berge_fill_slots(berge_run *run, all_pairs *s)
{
  const uint32_t count = at_most(s->facts.sources - s->next, s->slot_count);
  s->batch_begin = s->next;
  s->batch_end = s->next + count;
  for (uint32_t k = 0; k < count; k++) {
    s->slots[k].place = s->next + k;
    s->slots[k].source = source_at(s, s->next + k);
    s->slots[k].found = false;
  }
  batch b = {.run = run, .s = s};
  if (s->has_lists) berge_parallel(run, s->lane_count > 1, s->lane_count, work_in_lane, &b);
  for (tree_slot *slot = s->slots; slot < s->slots + count; slot++) {
    if (run->cancelled || (!slot->found && !berge_run_report(run, slot->place, s->facts.sources)))
      return BERGE_CANCELLED;
    const berge_status status = slot->found ? BERGE_OK : search_alone(run, s, slot);
    if (status != BERGE_OK) return status;
    if (slot->verdict.rule != BERGE_ACCEPTED)
      return FAIL_AT(run->error, BERGE_INTERNAL, slot->source, BERGE_NONE,
                     "a fault in Berge: the checker rejected the tree of a source, by its rule %d",
                     slot->verdict.rule);
  }
  return BERGE_OK;
}
