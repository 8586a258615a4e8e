/* The ends of edges, from two columns of a NumPy array or data frame that hold the ids of nodes. */
#include "binding.h"

#include <berge/graph.h>

/* False, with no exception, unless the array is one column of int32 or int64, at any stride. */
static bool open_column(PyObject *array, Py_buffer *view)
{
  if (PyObject_GetBuffer(array, view, PyBUF_RECORDS_RO) < 0) {
    PyErr_Clear();
    return false;
  }
  const char *letter = view->format;
  if (view->ndim == 1 && letter[0] && strchr("ilq", letter[0]) && !letter[1]) return true;
  PyBuffer_Release(view);
  return false;
}

/* Returns the greatest id, where a negative one counts as huge. */
static uint64_t copy_column(const Py_buffer *view, berge_node *ids)
{
  const char *cells = view->buf;
  const Py_ssize_t count = view->shape[0], stride = view->strides[0];
  const bool is_short = view->itemsize == sizeof(int32_t);
  uint64_t greatest = 0;
  for (Py_ssize_t e = 0; e < count; e++) {
    int32_t short_id = 0;
    int64_t long_id = 0;
    if (is_short)
      memcpy(&short_id, cells + e * stride, sizeof short_id);
    else
      memcpy(&long_id, cells + e * stride, sizeof long_id);
    const uint64_t id = (uint64_t)(long_id + short_id);
    greatest = id > greatest ? id : greatest;
    ids[e] = (berge_node)id;
  }
  return greatest;
}

static PyObject *copy_ends(const Py_buffer columns[2], const Py_buffer *ends)
{
  const size_t count = (size_t)columns[0].shape[0];
  if (columns[1].shape[0] != columns[0].shape[0] ||
      (size_t)ends->len != 2 * count * sizeof(berge_node))
    return PyErr_Format(PyExc_ValueError, "each edge needs two ends, and room for them");
  berge_node *ids = ends->buf;
  PyThreadState *thread = PyEval_SaveThread();
  const uint64_t first = copy_column(&columns[0], ids);
  const uint64_t second = copy_column(&columns[1], ids + count);
  const uint64_t greatest = first > second ? first : second;
  const size_t ceiling = count > 0 ? (size_t)greatest + 1 : 0;
  PyEval_RestoreThread(thread);
  return greatest < BERGE_MAX_NODES ? PyLong_FromSize_t(ceiling) : Py_NewRef(Py_None);
}

PyObject *core_copy_ends(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *first = NULL, *second = NULL;
  Py_buffer columns[2], ends;
  if (!PyArg_ParseTuple(arguments, "OOw*", &first, &second, &ends)) return NULL;
  size_t opened = open_column(first, &columns[0]);
  opened += opened && open_column(second, &columns[1]);
  PyObject *ceiling = opened == 2 ? copy_ends(columns, &ends) : Py_NewRef(Py_None);
  while (opened > 0) PyBuffer_Release(&columns[--opened]);
  PyBuffer_Release(&ends);
  return ceiling;
}

/* Marks the numbers that occur, and replaces each by its place among them. */
static void rank_ids(berge_node *ids, size_t count, char *occurs, berge_node *rank, size_t ceiling)
{
  memset(occurs, 0, ceiling);
  for (size_t i = 0; i < count; i++)
    if (ids[i] < ceiling) occurs[ids[i]] = 1;
  if (!memchr(occurs, 0, ceiling)) return;
  berge_node used = 0;
  for (size_t v = 0; v < ceiling; v++) {
    rank[v] = used;
    used += occurs[v] != 0;
  }
  for (size_t i = 0; i < count; i++)
    if (ids[i] < ceiling) ids[i] = rank[ids[i]];
}

PyObject *core_rank_ends(PyObject *module, PyObject *arguments)
{
  (void)module;
  Py_buffer ends;
  unsigned ceiling = 0;
  if (!PyArg_ParseTuple(arguments, "w*I", &ends, &ceiling)) return NULL;
  void *flags = NULL;
  berge_node *rank = calloc((size_t)ceiling + 1, sizeof *rank);
  PyObject *occurs = rank ? new_array(ceiling, 1, &flags) : PyErr_NoMemory();
  if (flags) {
    PyThreadState *thread = PyEval_SaveThread();
    rank_ids(ends.buf, (size_t)ends.len / sizeof(berge_node), flags, rank, ceiling);
    PyEval_RestoreThread(thread);
  }
  free(rank);
  PyBuffer_Release(&ends);
  return occurs;
}
