/* Hochbaum's pseudoflow algorithm, highest label first.
 *
 * The nodes form a forest along residual arcs, and only roots hold an excess or a deficit. A tree
 * with an excess looks for a residual arc to a node whose label is one lower, hangs itself from
 * that node, and sends the excess towards the new root, splitting wherever an arc is too narrow.
 * The trees remember paths that worked, and gather small excesses into one.
 *
 * Invariants: a deficit has the label LOWEST; labels fall by one at most along a residual arc; no
 * child has a lower label than its parent; and no arc before a node's `current` leads one label
 * down. So a node above an unused label cannot reach a deficit, and is given the label CUT_OFF.
 *
 * Nodes that no excess visits keep their labels, and so can hide such a gap. All labels are
 * therefore measured afresh from time to time. That never lowers one. */
#include "solvers/max_flow/residual.h"

#define LOWEST 1U
#define CUT_OFF UINT32_MAX

enum {
  STEPS_PER_ARC = 3 /* between two measurements, for each arc and each node */
};

typedef struct {
  berge_node parent, child;  /* the first child */
  berge_node next, previous; /* siblings; `next` also links the roots that wait at one label */
  uint32_t up;               /* the arc to the parent */
  uint32_t current;          /* an arc */
} tree_node;

typedef struct {
  residual_network network;
  tree_node *tree;
  uint32_t *label;
  uint32_t *population; /* by label: how many nodes have it */
  berge_node *last;     /* by label: the last in a ring of roots with an excess, or BERGE_NONE */
  uint32_t highest;     /* no root waits at a higher label */
  uint32_t top;         /* the labels above it are not in use, nor initialised */
  berge_pace pace;
} solver;

static inline void enqueue(solver *s, berge_node root)
{
  berge_node *last = &s->last[s->label[root]];
  if (*last == BERGE_NONE) {
    s->tree[root].next = root;
  } else {
    s->tree[root].next = s->tree[*last].next;
    s->tree[*last].next = root;
  }
  *last = root;
  if (s->label[root] > s->highest) s->highest = s->label[root];
}

/* The root that has waited longest at the highest label, or BERGE_NONE. */
static inline berge_node dequeue(solver *s)
{
  while (s->highest > 0 && s->last[s->highest] == BERGE_NONE) s->highest--;
  if (s->highest == 0) return BERGE_NONE;
  const berge_node last = s->last[s->highest], root = s->tree[last].next;
  s->tree[last].next = s->tree[root].next;
  if (root == last) s->last[s->highest] = BERGE_NONE;
  return root;
}

static inline void count_label(solver *s, uint32_t label)
{
  while (s->top < label) {
    s->population[++s->top] = 0;
    s->last[s->top] = BERGE_NONE;
  }
  s->population[label]++;
}

static inline void attach(tree_node *tree, berge_node v, berge_node parent, uint32_t up)
{
  berge_node sibling = tree[parent].child;
  tree[v].parent = parent;
  tree[v].up = up;
  tree[v].next = sibling;
  tree[v].previous = BERGE_NONE;
  if (sibling != BERGE_NONE) tree[sibling].previous = v;
  tree[parent].child = v;
}

static inline void detach(tree_node *tree, berge_node v)
{
  berge_node next = tree[v].next, previous = tree[v].previous;
  *(previous == BERGE_NONE ? &tree[tree[v].parent].child : &tree[previous].next) = next;
  if (next != BERGE_NONE) tree[next].previous = previous;
  tree[v].parent = BERGE_NONE;
}

/* Labels each node by its distance to a deficit, which spoils the rings of roots. Returns whether
 * an excess can still reach one. */
static bool measure_distances(solver *s)
{
  const residual_network network = s->network;
  uint32_t *label = s->label, queued = 0;
  berge_node *queue = s->last;
  for (berge_node v = 0; v < network.n; v++) {
    label[v] = network.excess[v] < 0 ? LOWEST : CUT_OFF;
    if (network.excess[v] < 0) queue[queued++] = v;
  }
  for (uint32_t i = 0; i < queued; i++) {
    fetch_arcs(&network, queue, i, queued);
    const berge_node v = queue[i];
    const uint32_t above = label[v] + 1;
    for (uint32_t a = network.first[v], end = network.first[v + 1]; a < end; a++) {
      const residual_arc *arc = &network.arc[a];
      if (!is_open_back(arc) || label[arc->head] != CUT_OFF) continue;
      label[arc->head] = above;
      queue[queued++] = arc->head;
    }
  }
  bool found = false;
  for (berge_node v = 0; v < network.n; v++)
    found |= (network.excess[v] > 0) & (label[v] != CUT_OFF);
  return found;
}

/* Restores the invariants for labels that were measured afresh. The trees are kept where they suit. */
static void adopt_labels(solver *s)
{
  s->highest = s->top = 0;
  s->population[0] = 1; /* so that LOWEST is never above a gap */
  for (berge_node v = 0; v < s->network.n; v++) {
    const berge_node parent = s->tree[v].parent;
    if (parent != BERGE_NONE && s->label[v] - s->label[parent] > 1) detach(s->tree, v);
    s->tree[v].current = s->network.first[v];
    if (s->label[v] == CUT_OFF) continue;
    count_label(s, s->label[v]);
    if (s->network.excess[v] > 0) enqueue(s, v);
  }
}

/* Makes v the root of its tree, and hangs it from the far end of its current arc. */
static inline void merge(solver *s, berge_node v)
{
  tree_node *tree = s->tree;
  berge_node parent = s->network.arc[tree[v].current].head;
  uint32_t a = tree[v].current;
  while (tree[v].parent != BERGE_NONE) {
    berge_node old_parent = tree[v].parent;
    uint32_t down = s->network.arc[tree[v].up].reverse;
    detach(tree, v);
    attach(tree, v, parent, a);
    parent = v;
    v = old_parent;
    a = down;
  }
  attach(tree, v, parent, a);
}

/* Sends the excess of v, a root until now, towards its new root. */
static inline void send_up(solver *s, berge_node v)
{
  tree_node *tree = s->tree;
  int64_t *excess = s->network.excess, amount = excess[v];
  uint64_t steps = 0;
  excess[v] = 0;
  for (berge_node parent; (parent = tree[v].parent) != BERGE_NONE; v = parent, steps++) {
    const int64_t sent = arc_push(&s->network, tree[v].up, amount);
    if (sent == amount) continue;
    excess[v] = amount - sent;
    amount = sent;
    detach(tree, v);
    enqueue(s, v);
    if (amount == 0) break;
  }
  s->pace.steps += steps;
  if (excess[v] <= 0 && excess[v] + amount > 0) enqueue(s, v);
  excess[v] += amount;
}

/* Advances the current arc of v to a residual one into `lower`. False if there is none. */
static inline bool find_merger(solver *s, berge_node v, uint32_t lower)
{
  const residual_arc *arc = s->network.arc;
  uint32_t a = s->tree[v].current, end = s->network.first[v + 1];
  while (a < end && (s->label[arc[a].head] != lower || !is_open(&arc[a]))) a++;
  s->pace.steps += a - s->tree[v].current + 1;
  s->tree[v].current = a;
  return a < end;
}

/* The next node after v, in preorder, that has the root's label. Relabels each node that is left
 * behind with its subtree searched, and returns BERGE_NONE once that is the root. */
static inline berge_node walk_on(solver *s, berge_node root, berge_node v)
{
  tree_node *tree = s->tree;
  const uint32_t label = s->label[v];
  for (berge_node child = tree[v].child;; child = tree[v].next, v = tree[v].parent) {
    while (child != BERGE_NONE && s->label[child] != label) child = tree[child].next;
    if (child != BERGE_NONE) return child;
    s->population[label]--;
    count_label(s, ++s->label[v]);
    tree[v].current = s->network.first[v];
    if (v == root) return BERGE_NONE;
  }
}

static void merge_or_relabel(solver *s, berge_node root)
{
  const uint32_t lower = s->label[root] - 1;
  berge_node v = root;
  while (v != BERGE_NONE && !find_merger(s, v, lower)) v = walk_on(s, root, v);
  if (v == BERGE_NONE) {
    enqueue(s, root);
    return;
  }
  merge(s, v);
  send_up(s, root);
}

static void cut_off_tree(solver *s, berge_node root)
{
  const tree_node *tree = s->tree;
  for (berge_node v = root;;) {
    s->population[s->label[v]]--;
    s->label[v] = CUT_OFF;
    if (tree[v].child != BERGE_NONE) {
      v = tree[v].child;
      continue;
    }
    while (v != root && tree[v].next == BERGE_NONE) v = tree[v].parent;
    if (v == root) return;
    v = tree[v].next;
  }
}

/* Works on the highest root until none is left or the steps run out. False if the caller cancels. */
static bool work(berge_run *run, solver *s, uint64_t steps)
{
  const uint64_t end = s->pace.steps + steps;
  for (berge_node root; s->pace.steps < end && (root = dequeue(s)) != BERGE_NONE;) {
    if (s->population[s->highest - 1] == 0 || s->highest > s->network.n)
      cut_off_tree(s, root);
    else
      merge_or_relabel(s, root);
    if (!pace_steps(run, &s->pace, 0)) return false;
  }
  return true;
}

/* Starts with trees of one node. Returns false if out of memory. */
static bool plant(berge_run *run, solver *s)
{
  const uint32_t n = s->network.n;
  s->tree = SCRATCH_ARRAY(run, tree_node, n);
  s->population = SCRATCH_ARRAY(run, uint32_t, (size_t)n + 2);
  if (berge_run_failed(run)) return false;
  for (berge_node v = 0; v < n; v++)
    s->tree[v] = (tree_node){.parent = BERGE_NONE, .child = BERGE_NONE};
  return true;
}

berge_status berge_pseudoflow(berge_run *run, const residual_network *network, uint8_t *cut_off)
{
  const uint32_t n = network->n;
  solver s = {.network = *network,
              .label = SCRATCH_ARRAY(run, uint32_t, n),
              .last = SCRATCH_ARRAY(run, berge_node, (size_t)n + 2)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  const uint64_t period = STEPS_PER_ARC * ((uint64_t)n + network->first[n]);
  while (measure_distances(&s)) {
    if (!s.tree && !plant(run, &s)) return BERGE_NO_MEMORY;
    adopt_labels(&s);
    if (!work(run, &s, period)) return BERGE_CANCELLED;
  }
  for (berge_node v = 0; v < n; v++) cut_off[v] = s.label[v] == CUT_OFF;
  RELEASE(run, s.label, s.last, s.tree, s.population);
  return BERGE_OK;
}
