/* Dijkstra's algorithm with memory for only the nodes that it meets.
 *
 * Each of those has a label, which holds the best way to it so far. A node is settled when its way is
 * known to be shortest. Ways of the length `beyond` or more are of no use: they pass the cutoff, or
 * are no better than the target's. If all edges weigh the same, labels are made in the order of
 * their distances, and no heap is needed.
 *
 * Invariant: every edge from a settled node leads to a label that is no farther than the way through
 * that edge, or that way is of no use. */
#include "solvers/nearby/searcher.h"

enum {
  FIRST_ROOM = 32,
  HEAP_ARITY = 4
};

typedef struct {
  length distance;
  berge_node node;
  berge_edge parent;
  uint32_t before; /* the position of the parent's other end among the settled nodes */
  uint32_t depth;
} label;

/* An offer is an entry of the heap: a label, with the distance that it had when it was entered. It
 * is out of date once the label has a smaller one. */
typedef struct {
  wide distance;
  uint32_t label;
} offer;

typedef struct {
  berge_run *run;
  const berge_searcher *searcher;
  berge_node target;
  uint32_t *place; /* the map from nodes to labels */
  length beyond;
  label *labels;
  uint32_t *settled; /* labels, nearest first; it has as much room as they have */
  uint32_t label_count, settled_count;
  size_t label_room;
  offer *heap;
  size_t heap_size, heap_room;
} ball_search;

static bool precedes(const offer *a, const offer *b)
{
  return length_of(a->distance) < length_of(b->distance);
}

static bool push(ball_search *b, offer x)
{
  if (b->heap_size == b->heap_room) {
    b->heap_room = b->heap_room > 0 ? 4 * b->heap_room : FIRST_ROOM;
    b->heap = berge_arena_resize(&b->run->scratch, b->heap, b->heap_room, sizeof *b->heap);
    if (!b->heap) return false;
  }
  size_t i = b->heap_size++;
  for (; i > 0 && precedes(&x, &b->heap[(i - 1) / HEAP_ARITY]); i = (i - 1) / HEAP_ARITY)
    b->heap[i] = b->heap[(i - 1) / HEAP_ARITY];
  b->heap[i] = x;
  return true;
}

static offer pop(ball_search *b)
{
  offer *heap = b->heap;
  const size_t size = --b->heap_size;
  const offer least = heap[0], last = heap[size];
  size_t i = 0;
  for (size_t first = 1; first < size; first = HEAP_ARITY * i + 1) {
    const size_t end = first + HEAP_ARITY < size ? first + HEAP_ARITY : size;
    size_t best = first;
    for (size_t child = first + 1; child < end; child++)
      best += (child - best) * precedes(&heap[child], &heap[best]); /* a branch would be a guess */
    if (!precedes(&heap[best], &last)) break;
    heap[i] = heap[best];
    i = best;
  }
  heap[i] = last;
  return least;
}

/* The label of v, or BERGE_NONE. */
static uint32_t label_of(const ball_search *b, berge_node v)
{
  const uint32_t i = b->place[v];
  return i < b->label_count && b->labels[i].node == v ? i : BERGE_NONE;
}

static bool make_room_for_labels(ball_search *b)
{
  berge_arena *arena = &b->run->scratch;
  b->label_room = b->label_room > 0 ? 4 * b->label_room : FIRST_ROOM;
  if (b->label_room > b->searcher->graph->n) b->label_room = b->searcher->graph->n;
  b->labels = berge_arena_resize(arena, b->labels, b->label_room, sizeof *b->labels);
  b->settled = berge_arena_resize(arena, b->settled, b->label_room, sizeof *b->settled);
  return b->labels && b->settled;
}

/* Keeps the way if it is the best to its node so far. Returns false if out of memory. */
static inline bool relax(ball_search *b, label way)
{
  uint32_t i = label_of(b, way.node);
  if (i != BERGE_NONE && b->labels[i].distance <= way.distance) return true;
  if (i == BERGE_NONE) {
    if (b->label_count == b->label_room && !make_room_for_labels(b)) return false;
    i = b->place[way.node] = b->label_count++;
    __builtin_prefetch(&b->searcher->lists.begin[way.node]);
  }
  b->labels[i] = way;
  if (way.node == b->target) b->beyond = way.distance;
  return b->searcher->uniform || push(b, (offer){two_words(way.distance), i});
}

/* The nearest label that is not settled; BERGE_NONE if none is of use. */
static uint32_t next_label(ball_search *b)
{
  if (b->searcher->uniform) {
    const uint32_t i = b->settled_count;
    return i < b->label_count && b->labels[i].distance < b->beyond ? i : BERGE_NONE;
  }
  while (b->heap_size > 0 && length_of(b->heap[0].distance) < b->beyond) {
    const offer x = pop(b);
    if (b->labels[x.label].distance == length_of(x.distance)) return x.label;
  }
  return BERGE_NONE;
}

/* Relaxes the edges that leave the node that was settled last. Returns false if out of memory. */
static bool scan(ball_search *b, berge_pace *pace)
{
  const berge_searcher *s = b->searcher;
  const uint32_t position = b->settled_count - 1;
  const label from = b->labels[b->settled[position]];
  if (from.distance + s->least >= b->beyond) return true;
  const uint32_t begin = s->lists.begin[from.node], end = s->lists.end[from.node];
  const berge_node *neighbor = s->graph->neighbor;
  pace->steps += 1 + (uint64_t)(end - begin);
  for (uint32_t slot = begin; slot < end; slot++) {
    __builtin_prefetch(&s->lists.weight[s->lists.edge[slot]]);
    __builtin_prefetch(&b->place[neighbor[slot]]);
  }
  for (uint32_t slot = begin; slot < end; slot++) {
    const berge_edge e = s->lists.edge[slot];
    const length through = from.distance + length_of(s->lists.weight[e]);
    if (through < b->beyond &&
        !relax(b, (label){through, neighbor[slot], e, position, from.depth + 1}))
      return false;
  }
  return true;
}

static berge_status settle(ball_search *b, uint32_t i)
{
  b->settled[b->settled_count++] = i;
  if (b->labels[i].distance < TOO_LONG) return BERGE_OK;
  return FAIL_AT(
      b->run->error, BERGE_LIMIT, b->labels[i].node, BERGE_NONE,
      "a distance has over 37 digits, counted from the last decimal place of any weight");
}

static berge_status report_path(berge_run *run, uint32_t depth)
{
  berge_nearby_result *r = run->result;
  berge_edge *path = RESULT_ARRAY(run, berge_edge, depth);
  if (!path) return BERGE_NO_MEMORY;
  r->value = r->distance[r->count - 1];
  r->path = path;
  r->path_length = depth;
  for (uint32_t i = r->count - 1; depth > 0; i = r->predecessor[i]) path[--depth] = r->parent[i];
  return BERGE_OK;
}

static berge_status report(const ball_search *b, nearby_job *job, bool reached)
{
  berge_run *run = b->run;
  const uint32_t count = b->settled_count;
  berge_node *nodes = RESULT_ARRAY(run, berge_node, count);
  berge_decimal *distance = RESULT_ZEROED(run, berge_decimal, count);
  berge_edge *parent = RESULT_ARRAY(run, berge_edge, count);
  uint32_t *before = RESULT_ARRAY(run, uint32_t, count);
  uint32_t *depth = ARENA_ARRAY(&run->witness, uint32_t, count);
  if (!nodes || !distance || !parent || !before || !depth) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < count; i++) {
    const label *l = &b->labels[b->settled[i]];
    b->place[nodes[i] = l->node] = i;
    distance[i].low = two_words(l->distance).low;
    distance[i].high = two_words(l->distance).high;
    distance[i].exponent = b->searcher->exponent;
    parent[i] = l->parent;
    before[i] = l->before;
    depth[i] = l->depth;
  }
  job->depth = depth;
  berge_nearby_result *r = run->result;
  *r = (berge_nearby_result){.count = count,
                             .nodes = nodes,
                             .distance = distance,
                             .parent = parent,
                             .predecessor = before};
  if (!reached && job->target != BERGE_NONE) r->outcome = BERGE_PATHS_UNREACHABLE;
  return reached ? report_path(run, depth[count - 1]) : BERGE_OK;
}

berge_status berge_grow_ball(berge_run *run, nearby_job *job)
{
  ball_search b = {.run = run,
                   .searcher = job->searcher,
                   .target = job->target,
                   .place = job->place,
                   .beyond = job->cutoff == ENDLESS ? ENDLESS : job->cutoff + 1};
  berge_pace pace = {0};
  if (!make_room_for_labels(&b) || !relax(&b, (label){0, job->source, BERGE_NONE, BERGE_NONE, 0}))
    return BERGE_NO_MEMORY;
  for (uint32_t i; (i = next_label(&b)) != BERGE_NONE;) {
    berge_status status = settle(&b, i);
    if (status != BERGE_OK) return status;
    if (!scan(&b, &pace)) return BERGE_NO_MEMORY;
    if (!pace_report(run, &pace, pace.steps, 0)) return BERGE_CANCELLED;
  }
  const uint32_t found = job->target == BERGE_NONE ? BERGE_NONE : label_of(&b, job->target);
  berge_status status = found == BERGE_NONE ? BERGE_OK : settle(&b, found);
  return status == BERGE_OK ? report(&b, job, found != BERGE_NONE) : status;
}
