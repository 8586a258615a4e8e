/* Assignments in NumPy's matrices, with no Python object for any one of them. */
#include "binding.h"

#include "core/driver.h"
#include "core/parallel.h"

#include <berge/assignment.h>

enum {
  ENTRIES_PER_TASK = 1 << 12,
  FEWEST_ENTRIES_TO_SHARE = 1 << 14 /* among threads */
};

/* What became of one matrix. berge._batch has the same numbers. */
enum {
  ASSIGNED,
  INFEASIBLE,
  REFUSED /* for its numbers; the general route can say why */
};

/* One matrix of int64 or float64, or several of one shape, stored by rows. */
typedef struct matrices {
  Py_buffer view;
  size_t count, rows, columns;
  bool floats;
} matrices;

/* False, with no exception, for any other array. Otherwise the caller releases the view. */
static bool matrices_open(PyObject *array, matrices *m)
{
  if (PyObject_GetBuffer(array, &m->view, PyBUF_C_CONTIGUOUS | PyBUF_FORMAT) < 0) {
    PyErr_Clear();
    return false;
  }
  const Py_buffer *v = &m->view;
  m->floats = strcmp(v->format, "d") == 0;
  bool integers = strcmp(v->format, "l") == 0 || strcmp(v->format, "q") == 0;
  if ((v->ndim == 2 || v->ndim == 3) && (m->floats || integers) && v->itemsize == sizeof(int64_t) &&
      (uintptr_t)v->buf % sizeof(int64_t) == 0) {
    m->count = v->ndim == 3 ? (size_t)v->shape[0] : 1;
    m->rows = (size_t)v->shape[v->ndim - 2];
    m->columns = (size_t)v->shape[v->ndim - 1];
    return true;
  }
  PyBuffer_Release(&m->view);
  return false;
}

static berge_status matrices_numbers(const matrices *m, size_t i, unsigned flags,
                                     berge_numbers **numbers, berge_error *error)
{
  const size_t size = m->rows * m->columns;
  if (m->floats)
    return berge_numbers_from_double((const double *)m->view.buf + i * size, size, flags, NULL,
                                     numbers, error);
  return berge_numbers_from_int64((const int64_t *)m->view.buf + i * size, size, flags, NULL,
                                  numbers, error);
}

typedef struct batch {
  matrices m;
  unsigned number_flags, flags;
  size_t pairs;            /* of each matrix */
  int64_t *rows, *columns; /* of those pairs */
  char *fate;
  size_t per_task; /* matrices */
  berge_run run;
  atomic_int status; /* of the first task to fail, which alone sets the run's error */
} batch;

static berge_status assign_one(const batch *b, size_t i, const berge_options *options,
                               berge_error *error)
{
  berge_numbers *costs = NULL;
  berge_assignment_result *result = NULL;
  berge_status status = matrices_numbers(&b->m, i, b->number_flags, &costs, error);
  if (status == BERGE_OK)
    status =
        berge_dense_assignment(b->m.rows, b->m.columns, costs, b->flags, options, &result, error);
  bool assigned = status == BERGE_OK && result->feasible;
  b->fate[i] = (char)(assigned ? ASSIGNED : status == BERGE_OK ? INFEASIBLE : REFUSED);
  const uint32_t columns = (uint32_t)b->m.columns;
  for (size_t k = 0; k < b->pairs; k++) {
    b->rows[i * b->pairs + k] = assigned ? (int64_t)(result->edges[k] / columns) : -1;
    b->columns[i * b->pairs + k] = assigned ? (int64_t)(result->edges[k] % columns) : -1;
  }
  berge_free(result);
  berge_free(costs);
  return status == BERGE_INVALID || status == BERGE_LIMIT ? BERGE_OK : status;
}

static void assign_some(void *context, uint32_t task)
{
  batch *b = context;
  const berge_options options = berge_inner_options(&b->run);
  const size_t begin = task * b->per_task;
  for (size_t i = begin; i < begin + b->per_task && i < b->m.count && b->status == BERGE_OK; i++) {
    berge_error error;
    int none = BERGE_OK, status = (int)assign_one(b, i, &options, &error);
    if (status != BERGE_OK && atomic_compare_exchange_strong(&b->status, &none, status))
      *b->run.error = error;
  }
}

static PyObject *assign_all(batch *b, const Py_buffer *rows, const Py_buffer *columns,
                            size_t threads)
{
  b->pairs = b->m.rows < b->m.columns ? b->m.rows : b->m.columns;
  if ((size_t)rows->len != b->m.count * b->pairs * sizeof(int64_t) || columns->len != rows->len)
    return PyErr_Format(PyExc_ValueError, "the outputs need an int64 for each pair");
  b->rows = rows->buf;
  b->columns = columns->buf;
  PyObject *fates = new_array(b->m.count, 1, (void **)&b->fate);
  if (!fates) return NULL;
  call c;
  call_begin(&c, threads);
  const size_t entries = b->m.rows * b->m.columns;
  b->per_task = 1 + ENTRIES_PER_TASK / (entries + 1) + b->m.count / UINT32_MAX;
  b->status = (int)berge_run_begin(&b->run, &c.options, &c.error);
  berge_parallel(&b->run, b->m.count * entries >= FEWEST_ENTRIES_TO_SHARE,
                 (uint32_t)((b->m.count + b->per_task - 1) / b->per_task), assign_some, b);
  berge_run_end(&b->run, BERGE_OK);
  if (!call_end(&c, (berge_status)b->status)) Py_CLEAR(fates);
  return fates;
}

PyObject *core_assign(PyObject *module, PyObject *arguments)
{
  (void)module;
  batch b = {0};
  PyObject *array = NULL, *fates = NULL;
  int maximize = 0;
  Py_ssize_t threads = 0;
  Py_buffer rows, columns;
  if (!PyArg_ParseTuple(arguments, "OIpnw*w*", &array, &b.number_flags, &maximize, &threads, &rows,
                        &columns))
    return NULL;
  b.flags = maximize ? BERGE_ASSIGNMENT_MAXIMIZE : 0U;
  if (matrices_open(array, &b.m)) {
    fates = assign_all(&b, &rows, &columns, (size_t)threads);
    PyBuffer_Release(&b.m.view);
  } else {
    fates = Py_NewRef(Py_None);
  }
  PyBuffer_Release(&rows);
  PyBuffer_Release(&columns);
  return fates;
}

/* Only the numbers are made: the question has no graph, sides or names. */
PyObject *core_solve_matrix(PyObject *module, PyObject *arguments)
{
  (void)module;
  question q = {0};
  PyObject *array = NULL;
  unsigned flags = 0;
  matrices m;
  if (!PyArg_ParseTuple(arguments, "OIO&", &array, &flags, to_question, &q)) return NULL;
  if (!matrices_open(array, &m)) Py_RETURN_NONE;
  berge_numbers *weights = NULL;
  answer a = {0};
  call c;
  call_begin(&c, 1);
  berge_status status =
      m.view.ndim == 2 ? matrices_numbers(&m, 0, flags, &weights, &c.error) : BERGE_INVALID;
  q.in = (instance){.nodes = (uint32_t)(m.rows + m.columns),
                    .edges = (uint32_t)(m.rows * m.columns),
                    .rows = (uint32_t)m.rows,
                    .columns = (uint32_t)m.columns,
                    .weight = weights,
                    .flow_source = BERGE_NONE,
                    .flow_sink = BERGE_NONE};
  if (status == BERGE_OK) status = question_solve(&q, &a, &c.options, &c.error);
  bool refused = status == BERGE_INVALID || status == BERGE_LIMIT;
  PyObject *result = NULL;
  const bool ended = call_end(&c, refused ? BERGE_OK : status);
  if (ended && refused) result = Py_NewRef(Py_None);
  PyObject *exported = ended && !refused ? export_answer(&q, &a, NULL) : NULL;
  answer_clear(&a);
  if (exported)
    result =
        Py_BuildValue("N(NnnO)", exported, capsule_of_numbers(weights, NULL), (Py_ssize_t)m.rows,
                      (Py_ssize_t)m.columns, m.floats ? Py_True : Py_False);
  else
    berge_free(weights);
  PyBuffer_Release(&m.view);
  return result;
}
