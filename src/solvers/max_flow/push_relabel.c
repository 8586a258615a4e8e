/* Push-relabel on the two sides of a cut; see sides.h. The sides take turns. In a turn, a side
 * measures its heights, hands over the nodes that reach no goal, and then pushes its loads for a
 * time that is in proportion to that of the measurement.
 *
 * A large network is first cut into regions, which are solved side by side as if no edge joined
 * them. The whole goes on from where they end. */
#include "core/parallel.h"
#include "solvers/max_flow/sides.h"

#include <string.h>

enum {
  MOST_REGIONS = 4,
  STEPS_PER_ARC = 32, /* the budget of a region and of the whole, for each arc and each node */
  FIRST_PUSHES = 4,   /* for each load, before anything is measured */
  TURNS_TO_GIVE_BACK = 4
};

/* Returns how many nodes change sides. */
static uint32_t hand_over(region *r, uint32_t s)
{
  uint32_t count = 0;
  berge_node batch[BATCH_ROOM];
  for (berge_node next = r->begin; next < r->end;)
    for (uint32_t i = next_batch(r, r->side[s].lost, &next, batch); i-- > 0; count++) {
      exclude(r->side[s].lost, batch[i]);
      join_side(r, !s, batch[i]);
    }
  return count;
}

static void take_turn(region *r, uint32_t s)
{
  side *own = &r->side[s];
  const uint64_t before = r->pace.steps;
  berge_measure_side(r, s);
  const uint64_t effort = r->pace.steps - before;
  const uint32_t handed = hand_over(r, s);
  own->unsettled = count_members(r, own->loaded) > 0;
  if (!own->unsettled) return;
  berge_push_loads(r, s, effort / (r->guessed ? 2 : 4) + 1);

  /* Without a guess, most nodes may be on the wrong side, where many loads compete for the last few
   * goals. Seen from the other side, that is a few loads with goals all around. */
  if (!r->guessed && handed < own->steps / 8 && effort > size_of(r) / 2 &&
      count_members(r, own->loaded) > 0)
    berge_empty_side(r, s);
}

static bool is_settled(const region *r)
{
  return !r->side[SINK_SIDE].unsettled && !r->side[SOURCE_SIDE].unsettled;
}

/* Returns whether no load is left. */
static bool take_turns(region *r)
{
  const uint64_t end = r->pace.steps + STEPS_PER_ARC * size_of(r);
  for (uint32_t s = 0; !is_settled(r) && r->pace.steps < end && pace_steps(r->run, &r->pace, 1);
       s = !s)
    if (r->side[s].unsettled) take_turn(r, s);
  return is_settled(r);
}

/* Near goals are found sooner without a measurement. */
static void push_blindly(region *r)
{
  for (uint32_t s = 0; s < 2; s++) {
    const uint64_t loads = count_members(r, r->side[s].loaded);
    berge_push_loads(r, s, FIRST_PUSHES * loads * (size_of(r) / (r->end - r->begin)));
  }
}

typedef struct {
  region whole, part[MOST_REGIONS];
  uint32_t regions;
  bool solved[MOST_REGIONS];
  float *level; /* scratch for the guess, or NULL if there is to be none */
  uint32_t
      roomier; /* without a guess, all nodes start on this side: its goals outweigh its loads */
  int64_t allowance; /* for filling each first cut */
} solver;

/* Filling an arc adds to both the excesses and the deficits. Their sums must stay in range, and a
 * cut that is wider than either is no good guess. */
static void weigh_excesses(solver *z)
{
  const residual_network *network = &z->whole.network;
  int64_t excesses = 0, deficits = 0;
  for (berge_node v = 0; v < network->n; v++) {
    excesses += greatest(network->excess[v], 0);
    deficits -= least(network->excess[v], 0);
  }
  const int64_t larger = greatest(excesses, deficits);
  z->roomier = excesses > deficits ? SOURCE_SIDE : SINK_SIDE;
  z->allowance = least(larger, (INT64_MAX - larger) / (MOST_REGIONS + 1));
}

static void solve_part(void *context, uint32_t i)
{
  solver *z = context;
  region r = z->part[i];
  berge_feed_neighbors(&r.network, r.begin, r.end);
  if (z->level) {
    berge_guess_sides(&r, z->level);
    if (!berge_fill_cut(&r, z->allowance)) return;
  } else {
    for (berge_node v = r.begin; v < r.end; v++) join_side(&r, z->roomier, v);
  }
  push_blindly(&r);
  z->solved[i] = take_turns(&r);
  z->part[i] = r;
}

/* Each region borrows a part of the whole's lists. */
static void divide(solver *z)
{
  for (uint32_t i = 0; i < z->regions; i++) {
    region *r = &z->part[i];
    *r = z->whole;
    r->begin = region_begin(&r->network, z->regions, i);
    r->end = region_begin(&r->network, z->regions, i + 1);
    for (uint32_t s = 0; s < 2; s++) r->side[s].step += r->begin;
    r->sorted += r->begin;
    r->at_height += (size_t)i * UNKNOWN;
  }
}

static void unite(solver *z)
{
  for (uint32_t s = 0; s < 2; s++) {
    side *all = &z->whole.side[s];
    for (uint32_t i = 0; i < z->regions; i++) {
      const side *own = &z->part[i].side[s];
      memmove(all->step + all->steps, own->step, own->steps * sizeof *own->step);
      all->steps += own->steps;
    }
  }
}

/* Adds to each excess on the source's side of the final cut `sign` times the node's supply, and to
 * each deficit on the other side its demand. */
static void shift_excesses(const residual_network *network, const uint8_t *cut_off, int64_t sign)
{
  for (berge_node v = 0; v < network->n; v++) {
    const uint32_t s = !cut_off[v];
    network->excess[v] += sign * mirrored(s, greatest(mirrored(s, supply_of(network, v)), 0));
  }
}

/* An excess beyond its node's supply must go to a node that has used some of its own. That is the
 * same problem with the sides exchanged, and such goals are near. Whatever is left over is for
 * berge_return_excess. */
static void give_back(region *r, const uint8_t *cut_off)
{
  for (uint32_t s = 0; s < 2; s++) forget_side(r, s);
  shift_excesses(&r->network, cut_off, -1);
  for (berge_node v = 0; v < r->end; v++) join_side(r, !cut_off[v], v);
  push_blindly(r);
  for (uint32_t s = 0; s < 2; s++) {
    berge_push_loads(r, s, size_of(r) / 8);
    for (int turn = 0; turn < TURNS_TO_GIVE_BACK && count_members(r, r->side[s].loaded); turn++) {
      berge_measure_side(r, s);
      berge_push_loads(r, s, size_of(r));
    }
  }
  shift_excesses(&r->network, cut_off, 1);
}

static bool find_cut(solver *z, uint8_t *cut_off)
{
  region *r = &z->whole;
  weigh_excesses(z);
  divide(z);
  berge_parallel(r->run, true, z->regions, solve_part, z);
  for (uint32_t i = 0; i < z->regions; i++)
    if (!z->solved[i]) return false;
  unite(z);
  if (z->regions > 1 && !(berge_fill_cut(r, z->allowance) && take_turns(r))) return false;
  berge_measure_side(r, SINK_SIDE);
  for (berge_node v = 0; v < r->end; v++) cut_off[v] = height_of(r, SINK_SIDE, v) >= UNKNOWN;
  return true;
}

/* Loads travel farther than the forests' paths do, so the regions are thicker. */
static uint32_t count_regions(const residual_network *network)
{
  const uint32_t thin = berge_count_regions(network);
  return thin >= 8 * MOST_REGIONS ? MOST_REGIONS : (uint32_t)least(thin, 2);
}

berge_status berge_push_on_two_sides(berge_run *run, const residual_network *network, bool guess,
                                     uint8_t *cut_off, bool *done)
{
  const uint32_t n = network->n, words = n / 64 + 1;
  solver z = {.whole = {.run = run,
                        .network = *network,
                        .end = n,
                        .guessed = guess,
                        .label = SCRATCH_ARRAY(run, uint16_t, n),
                        .shaken = SCRATCH_ZEROED(run, uint64_t, words),
                        .sorted = SCRATCH_ARRAY(run, path_step, n)},
              .regions = guess ? count_regions(network) : 1,
              .level = guess ? SCRATCH_ARRAY(run, float, n) : NULL};
  region *r = &z.whole;
  r->at_height = SCRATCH_ARRAY(run, uint32_t, (size_t)z.regions * UNKNOWN);
  for (uint32_t s = 0; s < 2; s++)
    r->side[s] = (side){.step = SCRATCH_ARRAY(run, path_step, n),
                        .lost = SCRATCH_ZEROED(run, uint64_t, words),
                        .loaded = SCRATCH_ZEROED(run, uint64_t, words)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;

  *done = find_cut(&z, cut_off);
  if (*done) give_back(r, cut_off);
  if (run->cancelled) return BERGE_CANCELLED;
  for (uint32_t s = 0; s < 2; s++)
    RELEASE(run, r->side[s].step, r->side[s].lost, r->side[s].loaded);
  RELEASE(run, r->label, r->shaken, r->sorted, r->at_height, z.level);
  return BERGE_OK;
}
