/* The state of Edmonds' primal-dual algorithm, shared by the parts of the solver.
 *
 * Each node has a dual y >= 0 and each blossom a dual z >= 0. An edge's slack is the y of its
 * ends plus the z of the blossoms that hold both, less its weight. No slack is negative, and
 * matched edges and the edges that bind blossoms are tight. The matching is best once every exposed
 * node has y = 0. A bonus added to all weights makes larger matchings win, where that is asked for.
 *
 * Alternating trees of tight edges grow from the exposed nodes with y > 0, as time passes: y falls
 * at rate 1 on even nodes and rises on odd ones, and z / 2 of a top-level blossom does the reverse.
 * Duals are stored as their value at time 0 had they always moved so, modulo 2^64; only a change of
 * label rewrites them. Weights are doubled and all roots have y of one parity, so every event
 * happens at a whole time.
 *
 * An edge that is losing slack is watched by one of its ends, which will wake no later than the
 * edge becomes tight. To that end it sets an alarm: an entry with its waking time in the agenda, which
 * is the queue of future events. A node that scans its edges watches them all. So a node must scan
 * when its y starts to fall faster (odd to free to even), and need do nothing when it slows down. */
#ifndef BERGE_SOLVERS_WEIGHTED_MATCHING_FOREST_H
#define BERGE_SOLVERS_WEIGHTED_MATCHING_FOREST_H

#include "core/node_queue.h"
#include "solvers/weighted_matching/agenda.h"
#include "solvers/weighted_matching/primal_dual.h"

#define NEVER UINT64_MAX

/* The rate at which y falls. */
typedef enum {
  ODD = -1,
  FREE = 0,
  EVEN = 1
} label;

typedef struct __attribute__((packed, aligned(4))) {
  uint64_t weight;
  berge_node to;
} arc;

/* All that a search needs of a node, on one cache line. */
typedef struct {
  uint64_t y;
  uint32_t top;    /* the top-level blossom that holds it; its own id if there is none */
  berge_node tree; /* the root of its tree, or BERGE_NONE */
  int16_t label;
  bool due;           /* it is in the queue of nodes to wake now */
  bool watches_trees; /* it may be watching an edge to another tree */
  bool on_cycle;      /* it is on an odd cycle of half edges, and `mate` is the next node round */
  bool marked;
  berge_node mate;           /* stale inside a blossom, but for the base of a top-level one */
  berge_node parent;         /* for the node at which its tree enters an odd blossom, the far end */
  berge_node next, previous; /* round the nodes of its tree */
  uint32_t first;            /* its arcs are first .. (node + 1)->first - 1 */
  uint32_t best;             /* the arc for which it wakes, or BERGE_NONE for a full scan */
  uint64_t wake;
  uint64_t second; /* no other arc that it watches is tight before this time */
} vertex;

/* Ids below n are single nodes, and the rest are blossoms. The largest child lends its id to its
 * parent, so that its nodes keep their `top`: nesting costs O(n log n) in all, however deep. */
typedef struct {
  uint64_t half_z;
  berge_node base;
  berge_node entry;       /* while it is odd, the node at which its tree enters */
  berge_node first, last; /* of its nodes, which next_member links */
  uint32_t size;
  uint32_t largest_child; /* in a spare record, the next spare id */
} blossom;

/* A child's place in the odd cycle of its parent: the edge from it to the next child. */
typedef struct {
  uint32_t next;
  berge_node from, to;
} cycle_link;

/* A child, with the edge to the next one, in a cycle laid out as an array. */
typedef struct {
  uint32_t id;
  berge_node from, to;
} cycle_step;

typedef struct {
  berge_run *run;
  uint32_t n;
  vertex *nodes; /* renumbered so that neighbours are near each other */
  arc *arcs;
  berge_node *original; /* by node: its id in the graph */
  uint32_t max_degree;
  uint64_t bonus; /* even; an arc weighs 2 * sign * weight + bonus */

  blossom *blossoms; /* by id - n */
  cycle_link *links; /* by id */
  berge_node *next_member;
  uint32_t spare_id, unused_id;
  cycle_step *cycle; /* the cycle being shrunk or opened */
  uint32_t *stack;   /* of blossoms to open */
  uint32_t stacked;

  agenda agenda;
  node_queue due;    /* the nodes to wake now */
  berge_node *tight; /* the far ends of the tight edges found by a scan */

  uint32_t trees;
  bool alone;      /* only one tree grows at a time */
  bool fractional; /* an odd cycle is matched by halves, not shrunk */
  bool cover_all;  /* a y that reaches 0 proves the problem infeasible */
  bool infeasible;
  berge_pace pace; /* its steps are the arcs scanned and the nodes woken */
} forest;

static inline uint64_t now_of(const forest *f)
{
  return f->agenda.heap.floor;
}

static inline blossom *blossom_of(const forest *f, uint32_t id)
{
  return &f->blossoms[id - f->n];
}

static inline berge_node base_of(const forest *f, uint32_t id)
{
  return id < f->n ? id : blossom_of(f, id)->base;
}

static inline berge_node entry_of(const forest *f, uint32_t id)
{
  return id < f->n ? id : blossom_of(f, id)->entry;
}

static inline uint32_t size_of(const forest *f, uint32_t id)
{
  return id < f->n ? 1 : blossom_of(f, id)->size;
}

static inline berge_node first_member(const forest *f, uint32_t id)
{
  return id < f->n ? id : blossom_of(f, id)->first;
}

static inline uint32_t degree_of(const vertex *v)
{
  return v[1].first - v->first;
}

/* Matches v, as the new base of its top-level blossom. The inside is put right when that opens. */
static inline void set_mate(forest *f, berge_node v, berge_node mate)
{
  f->nodes[v].mate = mate;
  if (f->nodes[v].top >= f->n) blossom_of(f, f->nodes[v].top)->base = v;
}

/* numbering.c: renumbers the graph into nodes and arcs. Every node is exposed and free, and its y
 * is half the weight of its heaviest arc. */
void berge_weighted_lay_out(forest *f, const weighted_problem *problem);

/* blossom.c: makes a blossom of f->cycle[0..length-1], with the base of the first child and a
 * half_z of zero, and returns its id. */
uint32_t berge_blossom_close(forest *f, uint32_t length);

/* Makes the children of a top-level blossom top-level, and matches them in pairs round its base.
 * Lays them out in f->cycle, from the one that holds the base, and returns their number. */
uint32_t berge_blossom_open(forest *f, uint32_t id);

/* Opens the stacked blossoms, which are free, and then every child of theirs that has z = 0. */
void berge_blossom_open_stacked(forest *f);

/* tree.c: makes the exposed base of a free blossom the root of a tree. */
void berge_tree_plant(forest *f, berge_node root);

/* Acts on a tight edge, if its ends' labels call for that: grows, shrinks or augments. */
void berge_tree_use_edge(forest *f, berge_node u, berge_node v);

/* Ends the tree of an even node, leaving that node exposed in place of the root. */
void berge_tree_retire(forest *f, berge_node v);

/* Frees the nodes of a tree. */
void berge_tree_dissolve(forest *f, berge_node root);

/* Opens an odd blossom whose z has run out. */
void berge_tree_expand(forest *f, uint32_t id);

/* Matches the nodes of v's half cycle in pairs, all but v. */
void berge_tree_round_cycle(forest *f, berge_node v);

/* events.c: lets time run until no tree is left, the problem proves infeasible, or the steps would
 * pass the limit. */
void berge_weighted_search(forest *f, uint64_t work_limit);

/* Replaces the alarms of a full agenda by those that are still wanted. */
void berge_weighted_renew_agenda(forest *f);

static inline void wake_now(forest *f, berge_node v)
{
  vertex *node = &f->nodes[v];
  node->wake = now_of(f);
  if (node->due) return;
  node->due = true;
  queue_push(&f->due, v);
}

/* Sets the one time at which v wakes, which is not in the past. */
static inline void wake_at(forest *f, berge_node v, uint64_t time)
{
  if (time == now_of(f)) {
    wake_now(f, v);
    return;
  }
  if (f->agenda.size >= f->agenda.capacity) berge_weighted_renew_agenda(f);
  f->nodes[v].wake = time;
  if (time != NEVER) agenda_add(&f->agenda, time, v);
}

/* duals.c: opens every blossom, and writes the solution in the graph's own ids. */
berge_status berge_weighted_extract(forest *f, const weighted_problem *problem,
                                    weighted_solution *solution);

#endif
