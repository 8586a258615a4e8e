/* The search of the Hungarian method, reading few entries of each row that it reaches.
 *
 * On reaching a row it extends the paths along the row's shortlist only. The rest of the row waits
 * in the heap, at the least distance that the floor allows. Mostly a free column is found first.
 * If not, the shortlist is made anew at the present prices; and if the search gets past that floor
 * too, the whole row is read. So the paths are those of the plain search, up to ties.
 *
 * An offer is the length of a path to a column through the row that is being read. The column takes
 * it if it is less than the column's distance so far. */
#include "solvers/assignment/shortlist.h"

enum {
  WORK_PER_REPORT = 1 << 22,
  /* Work is counted in the time that the plain search takes for one entry. */
  WORK_PER_ROW = 160,
  /* Shortlists are given up once they have cost this many more passes over the matrix than the
   * plain search would have. */
  PASSES_OF_GRACE = 2
};

#define UNREACHED INT64_MAX

/* A column j, or the rest of row i as `columns + i`. The key is twice the distance, plus one for a
 * row: a tie goes to the column, which is less work. */
typedef struct {
  int64_t key;
  uint32_t item;
} waiting;

typedef struct {
  partial_assignment p;
  shortlist *list;
  uint32_t *made_in; /* by row: the root of the search that last made its shortlist */
  int64_t *offset;   /* by row reached: what a path through it adds to a net cost */
  int64_t *distance; /* by column */
  uint32_t *reached, reached_count, *spare;
  waiting *heap;   /* a binary heap, from index 1 */
  uint32_t *place; /* by column: its index in the heap */
  uint32_t heap_size;
  uint32_t root, end;     /* the row to assign, and the nearest free column so far */
  int64_t bound;          /* the distance of that column */
  uint64_t work, avoided; /* that done, and that which the plain search would have done */
} search;

static inline void sift_up(search *s, uint32_t at, waiting w)
{
  for (; at > 1 && s->heap[at / 2].key > w.key; at /= 2) {
    s->heap[at] = s->heap[at / 2];
    s->place[s->heap[at].item] = at;
  }
  s->heap[at] = w;
  s->place[w.item] = at;
}

/* The hole sinks to a leaf without a branch to mispredict, and the last entry rises from there. */
static uint32_t pop(search *s)
{
  waiting *heap = s->heap, last = heap[s->heap_size--];
  uint32_t item = heap[1].item, at = 1;
  for (uint32_t child = 2; child <= s->heap_size; at = child, child *= 2) {
    child += (uint32_t)(child < s->heap_size) & (heap[child + 1].key < heap[child].key);
    heap[at] = heap[child];
    s->place[heap[at].item] = at;
  }
  sift_up(s, at, last);
  return item;
}

/* A settled column never gets a better offer. */
static inline void offer(search *s, uint32_t row, uint32_t j, int64_t distance)
{
  if (distance >= s->bound || distance >= s->distance[j]) return;
  s->p.via[j] = row;
  if (s->p.row_of[j] == BERGE_NONE) {
    s->end = j;
    s->bound = distance;
    return;
  }
  bool fresh = s->distance[j] == UNREACHED;
  if (fresh) s->reached[s->reached_count++] = j;
  s->distance[j] = distance;
  sift_up(s, fresh ? ++s->heap_size : s->place[j], (waiting){2 * distance, j});
}

static void relax_shortlist(search *s, uint32_t row)
{
  const shortlist *list = &s->list[row];
  const int64_t offset = s->offset[row], *price = s->p.price;
  /* Few offers are taken, so those are picked out first, without a branch. */
  uint32_t better[SHORTLIST_ROOM] = {0}, count = 0;
  for (uint32_t k = 0; k < list->count; k++) {
    uint32_t j = list->column[k];
    int64_t had = s->distance[j] < s->bound ? s->distance[j] : s->bound;
    better[count] = k;
    count += offset + list->cost[k] - price[j] < had;
  }
  for (uint32_t i = 0; i < count; i++) {
    uint32_t k = better[i], j = list->column[k];
    offer(s, row, j, offset + list->cost[k] - price[j]);
  }
  int64_t rest = offset + list->floor;
  if (rest < s->bound)
    sift_up(s, ++s->heap_size, (waiting){2 * rest + 1, s->p.matrix.columns + row});
  s->work += WORK_PER_ROW;
}

static void relax_rest(search *s, uint32_t row)
{
  const cost_matrix matrix = s->p.matrix;
  if (s->made_in[row] != s->root) {
    s->made_in[row] = s->root;
    berge_shortlist_make(&s->p, row, s->spare, &s->list[row]);
    s->work += matrix.columns + 2 * WORK_PER_ROW;
    relax_shortlist(s, row);
    return;
  }
  const int64_t *entry = row_at(&matrix, row), *price = s->p.price, offset = s->offset[row];
  for (uint32_t j = 0; j < matrix.columns; j++)
    offer(s, row, j, offset + cost_of(&matrix, entry[j]) - price[j]);
  s->work += 3 * (uint64_t)matrix.columns;
}

/* The net cost of its own column to a row. */
static int64_t own_net_cost(const search *s, uint32_t row, uint32_t j)
{
  return cost_of(&s->p.matrix, row_at(&s->p.matrix, row)[j]) - s->p.price[j];
}

static void assign_row(search *s, uint32_t root)
{
  const uint32_t columns = s->p.matrix.columns;
  s->root = root;
  s->bound = UNREACHED;
  s->heap_size = s->reached_count = 0;
  s->offset[root] = 0;
  s->avoided += columns;
  relax_rest(s, root);
  while (s->heap_size > 0 && s->heap[1].key >> 1 < s->bound) {
    uint32_t j = pop(s);
    if (j >= columns) {
      relax_rest(s, j - columns);
      continue;
    }
    uint32_t row = s->p.row_of[j];
    s->offset[row] = s->distance[j] - own_net_cost(s, row, j);
    s->avoided += columns;
    relax_shortlist(s, row);
  }
  augment(&s->p, s->end);
  for (uint32_t k = 0; k < s->reached_count; k++) {
    uint32_t j = s->reached[k];
    if (s->distance[j] < s->bound) s->p.price[j] += s->distance[j] - s->bound;
    s->distance[j] = UNREACHED;
  }
}

berge_status berge_assign_by_shortlists(berge_run *run, const partial_assignment *p)
{
  const uint32_t rows = p->matrix.rows, columns = p->matrix.columns;
  search s = {.p = *p,
              .list = SCRATCH_ARRAY(run, shortlist, rows),
              .made_in = SCRATCH_ARRAY(run, uint32_t, rows),
              .offset = SCRATCH_ARRAY(run, int64_t, rows),
              .distance = SCRATCH_ARRAY(run, int64_t, columns),
              .reached = SCRATCH_ARRAY(run, uint32_t, rows),
              .spare = SCRATCH_ARRAY(run, uint32_t, columns),
              .heap = SCRATCH_ARRAY(run, waiting, 2 * (size_t)rows + 2),
              .place = SCRATCH_ARRAY(run, uint32_t, (size_t)rows + columns)};
  if (berge_run_failed(run)) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < rows; i++) s.made_in[i] = BERGE_NONE;
  for (uint32_t j = 0; j < columns; j++) s.distance[j] = UNREACHED;

  const uint64_t grace = (uint64_t)PASSES_OF_GRACE * rows * columns;
  uint64_t next_report = WORK_PER_REPORT;
  for (uint32_t i = 0; i < rows && s.work < s.avoided + grace; i++) {
    assign_row(&s, i);
    if (s.avoided > s.work + grace) s.avoided = s.work + grace; /* old gains excuse no new losses */
    if (s.work < next_report) continue;
    if (!berge_run_report(run, i + 1, rows)) return BERGE_CANCELLED;
    next_report = s.work + WORK_PER_REPORT;
  }
  return BERGE_OK;
}
