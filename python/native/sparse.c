/* The edges of a matrix in compressed rows: the entries of row i are those from first[i] up to
 * first[i + 1], and entry k is in column[k]. The caller gives the arrays to fill, so that NumPy can
 * put them on large pages. Nothing in the input is trusted, since a user can assign to it. */
#include "binding.h"

#include "core/graph.h"
#include "core/parallel.h"

#define COUNT(view, type) ((size_t)(view).len / sizeof(type))

typedef struct compressed_rows {
  size_t rows, entries;
  const uint32_t *first, *column;
} compressed_rows;

static compressed_rows rows_of(const Py_buffer *first, const Py_buffer *columns)
{
  size_t cuts = COUNT(*first, uint32_t);
  return (compressed_rows){cuts > 0 ? cuts - 1 : 0, COUNT(*columns, uint32_t), first->buf,
                           columns->buf};
}

static bool rows_cover_entries(const compressed_rows *m)
{
  if (m->rows == 0) return m->entries == 0;
  bool ascending = m->first[0] == 0 && m->first[m->rows] == m->entries;
  for (size_t i = 0; i < m->rows; i++) ascending &= m->first[i] <= m->first[i + 1];
  return ascending;
}

/* Sets the row of each entry, and returns whether the columns ascend within each row. Short rows of
 * varying length would defeat the branch predictor, so no loop here runs over one row. */
static bool number_rows(const compressed_rows *m, uint32_t *row)
{
  if (m->entries == 0) return true;
  memset(row, 0, m->entries * sizeof *row);
  for (size_t i = 1; i < m->rows && m->first[i] < m->entries; i++) row[m->first[i]] = (uint32_t)i;
  bool ascending = true;
  uint32_t current = row[0];
  for (size_t k = 1; k < m->entries; k++) {
    ascending &= (row[k] != 0) | (m->column[k - 1] < m->column[k]);
    row[k] = current = row[k] > current ? row[k] : current;
  }
  return ascending;
}

PyObject *core_number_rows(PyObject *module, PyObject *arguments)
{
  (void)module;
  Py_buffer first, columns, ends;
  unsigned offset = 0;
  if (!PyArg_ParseTuple(arguments, "y*y*Iw*", &first, &columns, &offset, &ends)) return NULL;
  const compressed_rows m = rows_of(&first, &columns);
  const bool fits = ends.len == 2 * columns.len && rows_cover_entries(&m);
  uint32_t *row = ends.buf;
  for (size_t k = 0; fits && k < m.entries; k++) row[m.entries + k] = m.column[k] + offset;
  PyObject *result = fits ? PyBool_FromLong(number_rows(&m, row)) : Py_NewRef(Py_None);
  PyBuffer_Release(&first);
  PyBuffer_Release(&columns);
  PyBuffer_Release(&ends);
  return result;
}

/* A square matrix is folded to the entries on or above its diagonal, if it is symmetric and its
 * columns ascend in each row. The mirror images of those entries must use up the part of each row
 * that is below the diagonal. One task takes the early rows forwards, and its images use up those
 * parts from the left. Another takes the late rows backwards, and uses them up from the right. */
enum {
  STRETCHES = 16, /* of rows */
  BATCH = 128     /* entries whose images are fetched together */
};

typedef struct folding {
  compressed_rows m;
  const char *value; /* of each entry */
  size_t width;      /* of a value: 1, 2, 4 or 8 bytes */
  bool floats;
  /* By row: the entries from left[i] up to right[i] are below the diagonal, and are no image yet. */
  uint32_t *left, *right;
  uint32_t *source, *target, *place; /* of each entry that is kept; `place` may be NULL */
  size_t room;                       /* of those three */
  size_t kept[STRETCHES + 1];        /* by each stretch; later, before it */
  uint32_t late_stretch;
  atomic_bool failed;
} folding;

static uint32_t first_row(const folding *f, uint32_t stretch)
{
  return (uint32_t)(f->m.rows * stretch / STRETCHES);
}

static void find_diagonal(void *context, uint32_t stretch)
{
  folding *f = context;
  const compressed_rows m = f->m;
  size_t kept = 0;
  for (uint32_t i = first_row(f, stretch), last = first_row(f, stretch + 1); i < last; i++) {
    const uint32_t begin = m.first[i], end = m.first[i + 1];
    uint32_t diagonal = begin;
    while (diagonal < end && m.column[diagonal] < i) diagonal++;
    f->left[i] = begin;
    f->right[i] = diagonal;
    kept += end - diagonal;
  }
  f->kept[stretch] = kept;
}

/* Entries that are kept, in the order in which their task meets them. */
typedef struct {
  size_t count;
  uint32_t row[BATCH], column[BATCH], entry[BATCH], image[BATCH];
} batch;

#define RETURN_WHETHER_EQUAL_AS(type)                                                              \
  do {                                                                                             \
    const type *value = (const type *)f->value;                                                    \
    bool all = true;                                                                               \
    for (size_t i = 0; i < b->count; i++) all &= value[b->entry[i]] == value[b->image[i]];         \
    return all;                                                                                    \
  } while (0)

static bool have_equal_values(const folding *f, const batch *b)
{
  if (f->width == sizeof(double) && f->floats) RETURN_WHETHER_EQUAL_AS(double);
  if (f->width == sizeof(float) && f->floats) RETURN_WHETHER_EQUAL_AS(float);
  if (f->width == sizeof(uint64_t)) RETURN_WHETHER_EQUAL_AS(uint64_t);
  if (f->width == sizeof(uint32_t)) RETURN_WHETHER_EQUAL_AS(uint32_t);
  if (f->width == sizeof(uint16_t)) RETURN_WHETHER_EQUAL_AS(uint16_t);
  RETURN_WHETHER_EQUAL_AS(uint8_t);
}

/* Whether the entries of the batch find their images. Lists them from `done` places after the start,
 * or before the end. */
static inline bool fold_batch(const folding *f, batch *b, size_t done, bool backwards)
{
  const compressed_rows m = f->m;
  uint32_t *unused = backwards ? f->right : f->left;
  const size_t count = b->count;
  for (size_t i = 0; i < count; i++) {
    const uint32_t j = b->column[i];
    b->image[i] = j == b->row[i] ? b->entry[i] : backwards ? --unused[j] : unused[j]++;
    if (b->image[i] >= m.entries) return false;
    __builtin_prefetch(&m.column[b->image[i]], 0, 2);
    __builtin_prefetch(f->value + b->image[i] * f->width, 0, 2);
  }
  uint32_t *const lists[] = {f->source, f->target, f->place};
  const uint32_t *const items[] = {b->row, b->column, b->entry};
  for (size_t k = 0; k < 3 && lists[k]; k++) {
    uint32_t *restrict list = lists[k] + (backwards ? f->kept[STRETCHES] - done - count : done);
    for (size_t i = 0; i < count; i++) list[i] = items[k][backwards ? count - 1 - i : i];
  }
  uint32_t difference = 0;
  for (size_t i = 0; i < count; i++) difference |= m.column[b->image[i]] ^ b->row[i];
  return difference == 0 && have_equal_values(f, b);
}

/* Takes the rows from `first` up to `last`, or the same backwards. */
__attribute__((always_inline)) static inline bool fold_rows(const folding *f, uint32_t first,
                                                            uint32_t last, bool backwards)
{
  const compressed_rows m = f->m;
  const uint32_t *unused = backwards ? f->right : f->left;
  batch b;
  size_t done = 0, count = 0;
  for (uint32_t step = first; step < last; step++) {
    const uint32_t i = backwards ? last - 1 - (step - first) : step;
    const uint32_t begin = f->right[i], end = m.first[i + 1];
    /* The next column must be at least `least` and below `beyond`. */
    for (uint32_t taken = 0, least = i, beyond = (uint32_t)m.rows; taken < end - begin; taken++) {
      const uint32_t k = backwards ? end - 1 - taken : begin + taken, j = m.column[k];
      if (j < least || j >= beyond) return false;
      *(backwards ? &beyond : &least) = j + !backwards;
      __builtin_prefetch(&unused[j], 0, 2);
      b.row[count] = i;
      b.column[count] = j;
      b.entry[count++] = k;
      if (count < BATCH) continue;
      b.count = count;
      if (!fold_batch(f, &b, done, backwards)) return false;
      done += count;
      count = 0;
    }
  }
  b.count = count;
  return fold_batch(f, &b, done, backwards);
}

static void fold_half(void *context, uint32_t late)
{
  folding *f = context;
  const uint32_t middle = first_row(f, f->late_stretch);
  if (!(late ? fold_rows(f, middle, (uint32_t)f->m.rows, true) : fold_rows(f, 0, middle, false)))
    f->failed = true;
}

/* The number of entries kept, or -1. */
static Py_ssize_t fold(folding *f)
{
  berge_run run; /* only for its threads: it takes no memory */
  (void)berge_run_begin(&run, NULL, NULL);
  const bool large = f->m.entries >= LARGE_EDGE_LIST;
  berge_parallel(&run, large, STRETCHES, find_diagonal, f);
  for (size_t s = 0, before = 0; s <= STRETCHES; s++) {
    const size_t own = f->kept[s];
    f->kept[s] = before;
    before += own;
  }
  const size_t count = f->kept[STRETCHES];
  if (count > f->room || 2 * count < f->m.entries) return -1;
  while (2 * f->kept[f->late_stretch] < count) f->late_stretch++;
  berge_parallel(&run, large, 2, fold_half, f);
  const bool met = memcmp(f->left, f->right, f->m.rows * sizeof *f->left) == 0;
  return met && !f->failed ? (Py_ssize_t)count : -1;
}

/* `lists` has room for the sources, the targets and, if `with_places`, the places, end to end. */
PyObject *core_fold_symmetric(PyObject *module, PyObject *arguments)
{
  (void)module;
  Py_buffer first, columns, value, spare, lists;
  int floats = 0, with_places = 0;
  if (!PyArg_ParseTuple(arguments, "y*y*y*ppw*w*", &first, &columns, &value, &floats, &with_places,
                        &spare, &lists))
    return NULL;
  folding f = {.m = rows_of(&first, &columns),
               .value = value.buf,
               .floats = floats,
               .left = spare.buf,
               .source = lists.buf,
               .room = COUNT(lists, uint32_t) / (with_places ? 3 : 2)};
  f.right = f.left + COUNT(spare, uint32_t) / 2;
  f.target = f.source + f.room;
  f.place = with_places ? f.target + f.room : NULL;
  f.width = f.m.entries > 0 ? (size_t)value.len / f.m.entries : 1;
  Py_ssize_t count = -1;
  if (f.width > 0 && spare.len == 2 * first.len && rows_cover_entries(&f.m)) count = fold(&f);
  Py_buffer *views[] = {&first, &columns, &value, &spare, &lists};
  for (size_t i = 0; i < sizeof views / sizeof(Py_buffer *); i++) PyBuffer_Release(views[i]);
  return PyLong_FromSsize_t(count);
}
