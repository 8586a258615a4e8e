/* Gathering: a node draws the excess of others to itself, until it has the bound or can get no
 * more. Compiled once for each type of amount.
 *
 * A pass searches breadth first, backwards along edges with room, until it seems to have found
 * enough. It links each level to the next, and then sends a blocking flow along the links, as a
 * phase of Dinic's algorithm does. */
#ifndef BERGE_SOLVERS_MIN_CUT_GATHER_H
#define BERGE_SOLVERS_MIN_CUT_GATHER_H

#include "solvers/min_cut/preflow.h"

/* A node of the search. Entry 0 of the array is not used, and entry ROOT is the gathering node. */
typedef struct {
  berge_node node;
  uint32_t link, end; /* its links that may still bring something */
  union {
    struct {           /* while searching */
      uint32_t branch; /* the root's neighbour through which most of its flow would pass */
      amount passes;   /* how much more seems able to pass from here to the root */
      amount counted;  /* how much of its own excess is counted on */
    };
    struct {           /* while sending */
      uint32_t caller; /* the visit that has asked it for flow */
      amount wanted, got;
    };
  };
  bool fruitful; /* whether it, or a node that its links lead to, may have excess */
} visit;

/* A dart with room, from the node of a later visit. */
typedef struct {
  uint32_t dart, from;
} search_link;

enum {
  ROOT = 1
};

typedef struct {
  visit *visit;
  search_link *links;
  uint32_t visits, link_count; /* one past the last of each */
  amount need, missing;        /* missing is the part of the need that no excess is counted for */
} search;

/* Notes a dart with room, from node x to the node of visit i. */
static inline void reach(preflow *p, search *s, uint32_t i, berge_node x, uint32_t dart,
                         amount room)
{
  sweep_node *node = &p->node[x];
  visit *near = &s->visit[i];
  if (node->mark == 0) {
    node->mark = s->visits++;
    s->visit[node->mark] = (visit){.node = x, .branch = node->mark};
  }
  visit *far = &s->visit[node->mark], *branch = &s->visit[near->branch];
  s->links[s->link_count++] = (search_link){dart, node->mark};
  const amount through = least_of(room, near->passes);
  if (i != ROOT && less(far->passes, through)) far->branch = near->branch;
  amount more = NOTHING;
  if (less(far->counted, node->excess)) {
    more = least_of(least_of(minus(node->excess, far->counted), through), branch->passes);
    far->counted = plus(far->counted, more);
    far->fruitful = true;
    near->passes = minus(near->passes, more);
    if (branch != near) branch->passes = minus(branch->passes, more);
    s->missing = minus(s->missing, least_of(more, s->missing));
  }
  far->passes = least_of(plus(far->passes, minus(through, more)), s->need);
}

/* How a pass is to search. Work counts slots. */
typedef struct {
  uint64_t least_work, most_work;
  amount narrow; /* it passes over darts with no more room than this */
} search_plan;

/* Searches from a node, and returns the work that took. */
static uint64_t explore(preflow *p, search *s, berge_node root, search_plan plan)
{
  const berge_graph *graph = p->graph;
  uint64_t work = 0;
  s->missing = s->need = minus(p->bound, p->node[root].excess);
  s->visit[ROOT] = (visit){.node = root, .branch = ROOT, .passes = s->need};
  s->visits = ROOT + 1;
  s->link_count = 0;
  p->node[root].mark = ROOT;
  uint32_t next_level = ROOT; /* its first visit */
  for (uint32_t i = ROOT; i < s->visits && (work < plan.least_work || is_positive(s->missing));
       i++) {
    if (work > plan.most_work) break;
    if (i == next_level) next_level = s->visits;
    visit *near = &s->visit[i];
    const berge_node y = near->node;
    const bool carries = p->carries[y];
    if (i + 4 < s->visits) prefetch_scans(p, near[1].node, near[4].node);
    near->link = s->link_count;
    for (uint32_t slot = graph->first[y], end = graph->first[y + 1]; slot < end; slot++, work++) {
      if (work >= plan.least_work && !(is_positive(s->missing) && is_positive(near->passes) &&
                                       is_positive(s->visit[near->branch].passes)))
        break;
      if (slot + LOOK_AHEAD < end) prefetch_slot(p, slot + LOOK_AHEAD, carries);
      const berge_node x = graph->neighbor[slot];
      const uint32_t mark = p->node[x].mark;
      if (mark == PLACED || (mark != 0 && mark < next_level)) continue;
      const uint32_t dart = dart_from(graph, y, slot) ^ 1;
      const amount room = carries && p->carries[x] ? room_on(p, dart) : weight_of(p, dart / 2);
      if (!less(plan.narrow, room)) continue;
      __builtin_prefetch(&graph->first[x]);
      reach(p, s, i, x, dart, room);
    }
    near->end = s->link_count;
  }
  return work;
}

/* Takes the marks off the nodes, and finds the visits from which links lead to excess. */
static void close_search(preflow *p, search *s)
{
  for (uint32_t i = s->visits - 1; i >= ROOT; i--) {
    visit *near = &s->visit[i];
    p->node[near->node].mark = 0;
    while (near->link < near->end && !s->visit[s->links[near->link].from].fruitful) near->link++;
    near->fruitful |= near->link < near->end;
  }
}

/* Sends to the root what it needs and the links can bring, depth first; that is then its `got`.
 * Each visit on the way has got some of what its caller wanted, and is asking along its first
 * link. */
static bool send_to_root(preflow *p, search *s)
{
  visit *const root = &s->visit[ROOT];
  root->wanted = s->need;
  root->got = NOTHING;
  for (visit *at = root;;) {
    if (less(at->got, at->wanted) && at->link < at->end) {
      const search_link link = s->links[at->link];
      visit *far = &s->visit[link.from];
      const amount room = far->fruitful ? room_on(p, link.dart) : NOTHING;
      if (!is_positive(room)) {
        at->link++;
        continue;
      }
      far->caller = (uint32_t)(at - s->visit);
      far->wanted = least_of(room, minus(at->wanted, at->got));
      far->got = least_of(far->wanted, p->node[far->node].excess);
      if (is_positive(far->got) && !draw_on(p, far->node, far->got)) return false;
      at = far;
      continue;
    }
    if (at == root) return true;
    visit *caller = &s->visit[at->caller];
    at->fruitful = !less(at->got, at->wanted);
    if (is_positive(at->got)) {
      p->carries[at->node] = true;
      if (!push_along(p, s->links[caller->link].dart, at->got)) return false;
      caller->got = plus(caller->got, at->got);
    }
    p->pace.steps++;
    at = caller;
  }
}

/* Plans the next pass, after one that has sent so much. `spent` is the work of all passes so far.
 *
 * Shortest paths may be many and narrow where one long path would do. So a meagre pass is followed
 * by one for paths that are wider than all it brought. As there may be none, that gets only so much
 * time. */
static search_plan next_plan(const search *s, search_plan last, amount sent, uint64_t work,
                             uint64_t spent)
{
  const amount twice = plus(sent, sent), fourfold = plus(twice, twice);
  if (is_positive(sent) && less(plus(fourfold, fourfold), s->need))
    return (search_plan){0, 2 * spent, plus(last.narrow, twice)};
  /* If most of what was counted on had to share a narrow place, look further. */
  const bool misled = less(twice, minus(s->need, s->missing));
  return (search_plan){.least_work = misled ? 2 * work : 0, .most_work = UINT64_MAX};
}

/* Raises the excess of v to the bound if it can. If not, the nodes of the search are those from
 * which v can be reached. They have no other excess, so they are one side of a cut that weighs v's
 * excess. */
static berge_status gather(preflow *p, search *s, berge_node v, uint32_t position)
{
  sweep_node *node = &p->node[v];
  search_plan plan = {.most_work = UINT64_MAX};
  p->carries[v] = true;
  for (uint64_t spent = 0; less(node->excess, p->bound);) {
    const uint64_t work = explore(p, s, v, plan);
    close_search(p, s);
    if (!s->visit[ROOT].fruitful && !is_positive(plan.narrow)) break;
    if (!send_to_root(p, s)) return BERGE_NO_MEMORY;
    node->excess = plus(node->excess, s->visit[ROOT].got);
    spent += work;
    plan = next_plan(s, plan, s->visit[ROOT].got, work, spent);
    p->pace.steps += work;
    if (!pace_report(p->task->run, &p->pace, position, p->graph->n)) return BERGE_CANCELLED;
  }
  close_turn(p, v);
  return BERGE_OK;
}

#endif
