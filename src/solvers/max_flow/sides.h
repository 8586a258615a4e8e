/* Push-relabel on the two sides of a cut: what its parts share.
 *
 * The nodes are divided into a source side and a sink side, and no open arc leads from the first to
 * the second. On the sink side, excesses are pushed towards deficits. The source side is the mirror
 * image: there, deficits are pushed against the arcs towards excesses. So each side has loads, which
 * move, and goals, which take them in. Nodes that can reach no goal of their side change sides
 * together, which keeps the invariant and makes their loads goals. When no load is left the cut is a
 * minimum one.
 *
 * If the first cut is nearly right, each side has more goals than loads, and no load goes far. */
#ifndef BERGE_SOLVERS_MAX_FLOW_SIDES_H
#define BERGE_SOLVERS_MAX_FLOW_SIDES_H

#include "solvers/max_flow/residual.h"

/* Marks a function whose callers each name a side, so that it is compiled once for each. */
#define FOR_EACH_SIDE __attribute__((always_inline)) static inline

enum {
  SINK_SIDE,
  SOURCE_SIDE
};

/* A node's height estimates its distance to a goal, and is 0 exactly at a goal. Its label is the
 * height on the sink side, and the complement of that on the source side. So to either side, the
 * nodes of the other seem higher than UNKNOWN. */
enum {
  HIGHEST = 0x7FFE,
  UNKNOWN = 0x7FFF
};

/* A node's first step on a path to a goal. */
typedef struct {
  berge_node node, parent;
  uint32_t arc; /* of the node */
} path_step;

/* Sets of nodes have a bit a node. Taken in order, their members read memory in one sweep. */
typedef struct {
  path_step *step; /* as last measured, each node after its parent */
  uint32_t steps;
  uint64_t *lost;   /* the nodes that are no goals and have no step */
  uint64_t *loaded; /* those with a load; it may lack some that are lost or of UNKNOWN height */
  bool unsettled;   /* there may be a load */
} side;

/* Consecutive nodes, from a multiple of 64 on. No arc that leaves them is used. */
typedef struct {
  berge_run *run;
  residual_network network;
  berge_node begin, end;
  uint16_t *label;  /* by node */
  uint64_t *shaken; /* the nodes that have closed an arc since they were measured */
  side side[2];
  path_step *sorted;   /* scratch, with room for each node of the region */
  uint32_t *at_height; /* scratch, with room for a count for each height */
  bool guessed;        /* the first cut has nodes on both sides */
  berge_pace pace;
} region;

static inline bool in_region(const region *r, berge_node v)
{
  return v - r->begin < r->end - r->begin;
}

/* The nodes and their arcs, which are the unit of all budgets. */
static inline uint64_t size_of(const region *r)
{
  return (uint64_t)(r->end - r->begin) + r->network.first[r->end] - r->network.first[r->begin];
}

static inline void include_if(uint64_t *set, berge_node v, bool condition)
{
  set[v / 64] |= (uint64_t)condition << v % 64;
}

static inline void exclude(uint64_t *set, berge_node v)
{
  set[v / 64] &= ~(UINT64_C(1) << v % 64);
}

static inline bool is_member(const uint64_t *set, berge_node v)
{
  return set[v / 64] >> v % 64 & 1;
}

static inline uint32_t count_members(const region *r, const uint64_t *set)
{
  uint32_t count = 0;
  for (berge_node v = r->begin; v < r->end; v += 64)
    if (set[v / 64] != 0) count += (uint32_t)__builtin_popcountll(set[v / 64]);
  return count;
}

enum {
  BATCH = 32,
  BATCH_ROOM = BATCH + 64
};

/* Lists about BATCH members from *next on, which is a multiple of 64, and moves that past them. */
static inline uint32_t next_batch(const region *r, const uint64_t *set, berge_node *next,
                                  berge_node *batch)
{
  uint32_t size = 0;
  berge_node v = *next;
  for (; v < r->end && size < BATCH; v += 64)
    for (uint64_t bits = set[v / 64]; bits != 0; bits &= bits - 1)
      batch[size++] = v + (uint32_t)__builtin_ctzll(bits);
  *next = v;
  return size;
}

PREFETCHER fetch_labels(const region *r, berge_node v)
{
  for (uint32_t a = r->network.first[v]; a < r->network.first[v + 1]; a++)
    __builtin_prefetch(&r->label[r->network.arc[a].head]);
}

PREFETCHER fetch_batch(const region *r, const berge_node *batch, uint32_t size)
{
  const residual_network *network = &r->network;
  for (uint32_t i = 0; i < size; i++) {
    const uint32_t begin = network->first[batch[i]], end = network->first[batch[i] + 1];
    __builtin_prefetch(&network->excess[batch[i]]);
    __builtin_prefetch(&network->arc[begin]);
    __builtin_prefetch(&network->arc[begin + (end - begin) / 2]);
    __builtin_prefetch(&network->arc[end]);
  }
  for (uint32_t i = 0; is_scattered(network) && i < size; i++) fetch_labels(r, batch[i]);
}

static inline uint32_t height_of(const region *r, uint32_t s, berge_node v)
{
  return r->label[v] ^ (s ? UINT16_MAX : 0U);
}

static inline void set_height(const region *r, uint32_t s, berge_node v, uint32_t height)
{
  r->label[v] = (uint16_t)(height ^ -s);
}

static inline uint32_t side_of(const region *r, berge_node v)
{
  return r->label[v] > UNKNOWN;
}

/* From an excess to a load, or back. Branches would be unpredictable. */
static inline int64_t mirrored(uint32_t s, int64_t amount)
{
  return (amount ^ -(int64_t)s) + s;
}

/* Negative at a goal. */
static inline int64_t load_of(const region *r, uint32_t s, berge_node v)
{
  return mirrored(s, r->network.excess[v]);
}

/* Whether a load of side s can pass from the arc's tail to its head. */
static inline bool lets_pass(const residual_arc *arc, uint32_t s)
{
  return s == SINK_SIDE ? is_open(arc) : is_open_back(arc);
}

/* The lowest node to which v could push. Its height is UNKNOWN or more if there is none. */
typedef struct {
  uint32_t height, arc;
} descent;

FOR_EACH_SIDE descent steepest_descent(const region *r, uint32_t s, berge_node v)
{
  uint64_t best = UINT64_MAX;
  for (uint32_t a = r->network.first[v], end = r->network.first[v + 1]; a < end; a++) {
    const residual_arc *arc = &r->network.arc[a];
    if (!in_region(r, arc->head)) continue;
    const uint64_t closed = (uint64_t)lets_pass(arc, s) - 1;
    const uint64_t key = (uint64_t)height_of(r, s, arc->head) << 32 | a | closed;
    best = key < best ? key : best;
  }
  return (descent){(uint32_t)(best >> 32), (uint32_t)best};
}

/* Puts v, which has no step, on side s with the least height that it can have. */
static inline void join_side(region *r, uint32_t s, berge_node v)
{
  const int64_t load = load_of(r, s, v);
  set_height(r, s, v, load >= 0);
  include_if(r->side[s].lost, v, load >= 0);
  include_if(r->side[s].loaded, v, load > 0);
  r->side[s].unsettled |= load > 0;
}

/* Empties the lists of side s, but leaves the labels. */
static inline void forget_side(region *r, uint32_t s)
{
  side *own = &r->side[s];
  own->steps = 0;
  own->unsettled = false;
  for (berge_node v = r->begin; v < r->end; v += 64) own->lost[v / 64] = own->loaded[v / 64] = 0;
}

/* Puts each node on the side of the excesses or deficits that prevail around it. `level` is scratch,
 * with a number for each node of the network. The arcs across are not yet filled. */
void berge_guess_sides(region *r, float *level);

/* Fills the arcs from the source side to the sink side, and returns true; unless that takes more
 * than the allowance. */
bool berge_fill_cut(region *r, int64_t allowance);

/* Moves all nodes of side s to the other side. */
void berge_empty_side(region *r, uint32_t s);

/* Pushes loads until none can move, the steps run out, or the caller cancels. */
void berge_push_loads(region *r, uint32_t s, uint64_t steps);

/* Gives each node of a side a path to a goal, and its length as the height. Those that have none
 * stay lost, with the height UNKNOWN. */
void berge_measure_side(region *r, uint32_t s);

#endif
