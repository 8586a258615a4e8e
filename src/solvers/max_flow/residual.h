/* The residual network in which supplies are routed to demands, and the steps that work on it.
 *
 * An inner edge is one that is no loop and has no terminal for an end. It has an arc at each end,
 * and each is the reverse of the other. Two opposite edges e and e + 1 of a directed graph are twins,
 * and share one pair of arcs. An arc's room is how much more it can carry, and it is open if it has
 * any. */
#ifndef BERGE_SOLVERS_MAX_FLOW_RESIDUAL_H
#define BERGE_SOLVERS_MAX_FLOW_RESIDUAL_H

#include "core/prefetch.h"
#include "solvers/max_flow/routing.h"

typedef struct {
  berge_node head;
  uint32_t reverse;
  uint64_t word; /* twice its room, plus 1 if the reverse is open: a search need not go and look */
} residual_arc;

/* A large edge list is cut into two halves, which are read side by side. */
enum {
  HALVES = 2
};

typedef struct {
  const routing_problem *problem;
  uint32_t n;
  uint32_t *first; /* the arcs of v are first[v] .. first[v + 1] - 1 */
  residual_arc *arc;
  int64_t *excess; /* by node: its supply and inflow, less its outflow; negative for a deficit */

  uint8_t *kind;           /* by edge */
  int64_t *flow;           /* by edge; until the end, the arc at the source of an inner edge */
  berge_edge middle;       /* where the second half begins; m if there is only one */
  int64_t *supply[HALVES]; /* by node: what each half gives it, the first with its own supply */
  uint32_t supplied;       /* how many nodes have a supply or a demand */
  uint64_t octaves;        /* bit k: an inner edge has a capacity from 2^k up to 2^(k + 1) */
  uint32_t reach;          /* few inner edges have ends whose numbers differ by more */
} residual_network;

/* Whether the numbering of the nodes does not keep neighbours together. */
static inline bool is_scattered(const residual_network *network)
{
  return network->reach > network->n / 8;
}

static inline int64_t room_of(const residual_arc *arc)
{
  return (int64_t)(arc->word / 2);
}

static inline bool is_open(const residual_arc *arc)
{
  return arc->word > 1;
}

static inline bool is_open_back(const residual_arc *arc)
{
  return arc->word & 1;
}

static inline void set_rooms(residual_arc *arc, residual_arc *reverse, int64_t room, int64_t back)
{
  arc->word = 2 * (uint64_t)room + (back > 0);
  reverse->word = 2 * (uint64_t)back + (room > 0);
}

/* Sends as much along an arc as it has room for, up to a limit of at least 0, and returns that
 * amount. The excesses are left to the caller. */
static inline int64_t push_along(residual_arc *arc, residual_arc *reverse, int64_t limit)
{
  const int64_t room = room_of(arc), amount = least(room, limit);
  set_rooms(arc, reverse, room - amount, room_of(reverse) + amount);
  return amount;
}

static inline int64_t arc_push(const residual_network *network, uint32_t a, int64_t limit)
{
  return push_along(&network->arc[a], &network->arc[network->arc[a].reverse], limit);
}

/* The same for an arc of v, with the excesses. */
static inline void move_excess(const residual_network *network, berge_node v, uint32_t a,
                               int64_t limit)
{
  const int64_t amount = arc_push(network, a, limit);
  network->excess[v] -= amount;
  network->excess[network->arc[a].head] += amount;
}

static inline int64_t supply_of(const residual_network *network, berge_node v)
{
  return network->supply[0][v] + (network->supply[1] ? network->supply[1][v] : 0);
}

enum {
  LOOK_AHEAD = 4 /* nodes between two stages of fetching */
};

/* Fetches the arcs of the nodes that follow nodes[i]. */
PREFETCHER fetch_arcs(const residual_network *network, const berge_node *nodes, uint32_t i,
                      uint32_t count)
{
  if (i + 4 * LOOK_AHEAD >= count) return;
  __builtin_prefetch(&network->first[nodes[i + 4 * LOOK_AHEAD]]);
  const uint32_t *first = &network->first[nodes[i + 2 * LOOK_AHEAD]];
  __builtin_prefetch(&network->arc[first[0]]);
  __builtin_prefetch(&network->arc[first[1]]);
}

/* Makes the network of a problem, with no flow. Returns false if out of memory. */
bool berge_residual_build(berge_run *run, const routing_problem *problem, int64_t *flow,
                          residual_network *network);

/* Writes for each arc the edge that gives it its capacity, or BERGE_NONE if it had no room at first. */
void berge_residual_edges(const residual_network *network, berge_edge *edge);

/* Once each excess lies between 0 and its node's supply: gives twins and the edges at the terminals
 * their own flows, updates the problem's supplies, and frees the network. */
void berge_residual_finish(berge_run *run, const residual_network *network);

/* Into how many regions of consecutive nodes the network can be cut, so that few edges join two of
 * them and each is worth a task: a power of two. */
uint32_t berge_count_regions(const residual_network *network);

/* Region i begins at a multiple of 64, and ends where region i + 1 begins. */
static inline berge_node region_begin(const residual_network *network, uint32_t regions, uint32_t i)
{
  return i == regions ? network->n : (berge_node)((uint64_t)network->n * i / regions) / 64 * 64;
}

/* Among the nodes begin .. end - 1, sends each excess to the deficits next to it. */
void berge_feed_neighbors(const residual_network *network, berge_node begin, berge_node end);

/* If the network has no cycle, sends all excess forwards in one wave. Labels would have to rise
 * step by step to find the long paths that this takes at once. */
berge_status berge_send_wave(berge_run *run, const residual_network *network);

/* If edges that are far wider than the rest join most nodes into groups, tries to route all that can
 * be routed as if each group were one node. Sets *routed if it did. There must be no flow yet. */
berge_status berge_route_by_groups(berge_run *run, const residual_network *network, bool *routed);

/* Augments along paths for a linear number of steps at most. If none is left by then, sets *done,
 * and `cut_off` as berge_pseudoflow does. Excesses and deficits only shrink. */
berge_status berge_grow_forests(berge_run *run, const residual_network *network, uint8_t *cut_off,
                                bool *done);

/* Moves excess until no open path leads from an excess to a deficit. Sets cut_off[v] to 0 if such a
 * path leads from v, else to 1. Excesses and deficits may end up at any node. */
berge_status berge_pseudoflow(berge_run *run, const residual_network *network, uint8_t *cut_off);

/* Does the same and sets *done, unless that takes more than a linear number of steps, or wide edges
 * spoil the guess. `guess` says
 * whether the excesses around a node tell on which side of the cut it is likely to be. */
berge_status berge_push_on_two_sides(berge_run *run, const residual_network *network, bool guess,
                                     uint8_t *cut_off, bool *done);

/* After either, takes back flow until each excess lies between 0 and its node's supply. No edge
 * between the two sides of the cut changes. */
berge_status berge_return_excess(berge_run *run, const residual_network *network);

#endif
