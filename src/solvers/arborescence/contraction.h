/* Contracting cycles, and reading the answer off the sets that result. Compiled once for each type
 * of amount. Nodes and sets are both called parts: the nodes come first, and a set after all that
 * it holds. */
#ifndef BERGE_SOLVERS_ARBORESCENCE_CONTRACTION_H
#define BERGE_SOLVERS_ARBORESCENCE_CONTRACTION_H

#include "solvers/arborescence/arc_heaps.h"

typedef struct {
  amount dual;
  uint32_t within; /* the next set that holds it, or BERGE_NONE */
  berge_node head; /* of the arc that it chose */
  berge_edge edge;
} part;

typedef enum {
  WAITING,
  ON_PATH,
  SETTLED /* chosen arcs lead to it from the root's part */
} progress;

/* What a leader of the union-find knows of its largest part. */
typedef struct {
  uint32_t part, size;
  berge_node top; /* of its pairing heap */
  progress state;
} outer_part;

typedef struct {
  arc_heaps heaps;
  part *part;
  uint32_t parts;
  outer_part *outer;
  uint32_t *path;    /* leaders; each has chosen an arc from the next */
  uint32_t sourced;  /* the leader of the part that no arc need enter, or BERGE_NONE */
  uint32_t stranded; /* that of another which no arc enters, or BERGE_NONE */
} contraction;

/* Merges the leaders at the end of the path, back to `first`. Returns the path's new length. */
static uint32_t contract(contraction *c, uint32_t length, uint32_t first)
{
  arc_heaps *h = &c->heaps;
  uint32_t begin = length, leader = first, size = 0;
  do {
    const uint32_t member = c->path[--begin];
    if (c->outer[member].size > c->outer[leader].size) leader = member;
    size += c->outer[member].size;
  } while (c->path[begin] != first);
  for (uint32_t i = begin; i < length; i++) h->leader[c->path[i]] = leader;

  berge_node top = BERGE_NONE;
  for (uint32_t i = begin; i < length; i++) {
    const outer_part *member = &c->outer[c->path[i]];
    c->part[member->part].within = c->parts;
    top = meld(h->node, top, skip_inner_arcs(h, member->top, leader));
  }
  c->part[c->parts] = (part){.within = BERGE_NONE, .edge = BERGE_NONE};
  c->outer[leader] = (outer_part){c->parts++, size, top, ON_PATH};
  c->path[begin] = leader;
  return begin + 1;
}

/* Follows cheapest arcs backwards from a node, to a settled part or one that no arc enters. */
static berge_status settle(contraction *c, berge_node start)
{
  arc_heaps *h = &c->heaps;
  uint32_t length = 0;
  for (uint32_t from = start; c->outer[from].state != SETTLED;) {
    if (c->outer[from].state == ON_PATH)
      length = contract(c, length, from);
    else
      c->path[length++] = from;
    const uint32_t leader = c->path[length - 1];
    outer_part *outer = &c->outer[leader];
    outer->state = ON_PATH;
    if (outer->top == BERGE_NONE) {
      *(c->sourced == BERGE_NONE ? &c->sourced : &c->stranded) = leader;
      break;
    }
    head_node *head = &h->node[outer->top];
    c->part[outer->part] = (part){head->reduced, BERGE_NONE, outer->top, head->cheapest.edge};
    head->reduced = NOTHING;
    from = find_root(h->leader, head->cheapest.tail);
    h->pace.steps++;
    if (!pace_report(h->task->run, &h->pace, start, h->task->graph->n)) return BERGE_CANCELLED;
  }
  while (length > 0) c->outer[c->path[--length]].state = SETTLED;
  return BERGE_OK;
}

static berge_status keep_closed_sets(contraction *c)
{
  const arborescence_task *task = c->heaps.task;
  berge_arborescence_result *result = task->run->result;
  uint8_t *closed = RESULT_ARRAY(task->run, uint8_t, task->graph->n);
  if (!closed) return BERGE_NO_MEMORY;
  const uint32_t second = task->root == BERGE_NONE ? c->sourced : BERGE_NONE;
  for (berge_node v = 0; v < task->graph->n; v++) {
    const uint32_t leader = find_root(c->heaps.leader, v);
    closed[v] = leader == c->stranded ? 1 : leader == second ? 2 : 0;
  }
  result->closed = closed;
  return BERGE_OK;
}

/* A root spares the duals of all parts that hold it, its height. So the best root is the highest
 * node of the part that no arc enters. That part gets a dual which lifts the root above all other
 * nodes too. */
static berge_node choose_root(contraction *c)
{
  const uint32_t n = c->heaps.task->graph->n;
  amount *height = SCRATCH_ARRAY(c->heaps.task->run, amount, c->parts);
  if (!height) return BERGE_NONE;
  for (uint32_t p = c->parts; p-- > 0;) {
    const uint32_t within = c->part[p].within;
    height[p] = within == BERGE_NONE ? c->part[p].dual : plus(c->part[p].dual, height[within]);
  }
  berge_node root = BERGE_NONE, highest = 0;
  for (berge_node v = 0; v < n; v++) {
    if (less(height[highest], height[v])) highest = v;
    if (find_root(c->heaps.leader, v) == c->sourced &&
        (root == BERGE_NONE || less(height[root], height[v])))
      root = v;
  }
  c->part[c->outer[c->sourced].part].dual = minus(height[highest], height[root]);
  return root;
}

/* From the outside in, each part's arc stands unless that of a part around it already leads into
 * it. */
static void expand(contraction *c, berge_edge *parent)
{
  for (uint32_t p = c->parts; p-- > 0;) {
    const berge_node head = c->part[p].head;
    if (head == BERGE_NONE) continue;
    parent[head] = c->part[p].edge;
    for (uint32_t inner = head; inner != p; inner = c->part[inner].within)
      c->part[inner].head = BERGE_NONE;
  }
}

/* Keeps the sets whose duals are not zero, outermost first. */
static berge_status keep_duals(contraction *c)
{
  berge_run *run = c->heaps.task->run;
  const uint32_t n = c->heaps.task->graph->n;
  uint32_t sets = 0;
  for (uint32_t p = n; p < c->parts; p++) sets += is_positive(c->part[p].dual);
  amount *node_dual = RESULT_ARRAY(run, amount, n), *set_dual = RESULT_ARRAY(run, amount, sets);
  uint32_t *node_set = RESULT_ARRAY(run, uint32_t, n),
           *set_parent = RESULT_ARRAY(run, uint32_t, sets);
  uint32_t *number = c->path; /* by set: that of the smallest kept one that holds it */
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  for (uint32_t p = c->parts, kept = 0; p-- > 0;) {
    const part *at = &c->part[p];
    const uint32_t around = at->within == BERGE_NONE ? BERGE_NONE : number[at->within - n];
    if (p < n) {
      node_dual[p] = at->dual;
      node_set[p] = around;
    } else if (is_positive(at->dual)) {
      set_dual[kept] = at->dual;
      set_parent[kept] = around;
      number[p - n] = kept++;
    } else {
      number[p - n] = around;
    }
  }
  berge_arborescence_result *result = run->result;
  result->duals = (berge_arborescence_duals){.node_dual = (const int64_t *)(void *)node_dual,
                                             .node_set = node_set,
                                             .sets = sets,
                                             .set_dual = (const int64_t *)(void *)set_dual,
                                             .set_parent = set_parent};
  return BERGE_OK;
}

static berge_status keep_arborescence(contraction *c)
{
  const arborescence_task *task = c->heaps.task;
  berge_arborescence_result *result = task->run->result;
  berge_edge *parent = RESULT_ARRAY(task->run, berge_edge, task->graph->n);
  result->root = task->root == BERGE_NONE ? choose_root(c) : task->root;
  if (!parent || result->root == BERGE_NONE) return BERGE_NO_MEMORY;
  c->part[c->outer[c->sourced].part].head = result->root;
  expand(c, parent);
  result->feasible = true;
  result->parent = parent;
  return keep_duals(c);
}

static berge_status run_edmonds(const arborescence_task *task)
{
  berge_run *run = task->run;
  const berge_graph *graph = task->graph;
  const uint32_t n = graph->n;
  contraction c = {
      .heaps = {.task = task,
                .node = SCRATCH_ARRAY(run, head_node, n),
                .arcs = SCRATCH_ARRAY(run, in_arc, (graph->directed ? 1 : 2) * (size_t)graph->m),
                .leader = SCRATCH_ARRAY(run, uint32_t, n)},
      .part = SCRATCH_ARRAY(run, part, 2 * (size_t)n),
      .parts = n,
      .outer = SCRATCH_ARRAY(run, outer_part, n),
      .path = SCRATCH_ARRAY(run, uint32_t, n),
      .sourced = task->root,
      .stranded = BERGE_NONE};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  find_first_choices(&c.heaps);
  for (berge_node v = 0; v < n; v++) {
    const bool has_arc = c.heaps.node[v].cheapest.edge != BERGE_NONE;
    c.part[v] = (part){.within = BERGE_NONE, .edge = BERGE_NONE};
    c.outer[v] = (outer_part){v, 1, has_arc ? v : BERGE_NONE, v == task->root ? SETTLED : WAITING};
  }
  for (berge_node v = 0; v < n && c.stranded == BERGE_NONE; v++) {
    berge_status status = c.outer[v].state == WAITING ? settle(&c, v) : BERGE_OK;
    if (status != BERGE_OK) return status;
  }
  RELEASE(run, c.heaps.node, c.heaps.arcs);
  return c.stranded == BERGE_NONE ? keep_arborescence(&c) : keep_closed_sets(&c);
}

#endif
