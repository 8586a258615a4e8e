/* All pairs: into the rows of a matrix, or a tree at a time. */
#include "binding.h"

#include "problems/derived.h"
#include "problems/report.h"
#include "problems/trees.h"

#include <berge/all_pairs.h>

enum {
  EXACT_POWERS = 22,     /* the greatest power of ten that is a double */
  NO_PREDECESSOR = -9999 /* as in SciPy */
};

typedef struct rows {
  Py_buffer distances, predecessors;
  size_t filled; /* entries */
} rows;

static double nearest(int64_t units, int32_t exponent)
{
  return units == BERGE_INFINITY ? INFINITY
                                 : berge_decimal_to_double(berge_decimal_make(units, exponent));
}

/* One operation on two exact doubles rounds once. Distances for rounded weights are far less precise
 * than a second rounding. */
static void convert(const int64_t *units, uint32_t count, int32_t exponent, bool exact, double *row)
{
  double scale = 1;
  for (int32_t k = abs(exponent); k > 0 && k <= EXACT_POWERS; k--) scale *= 10;
  const uint64_t most = abs(exponent) > EXACT_POWERS ? 0
                        : exact                      ? UINT64_C(1) << 53
                                                     : UINT64_C(1) << 62;
  for (uint32_t v = 0; v < count; v++) {
    const int64_t x = units[v];
    if ((uint64_t)x + most <= 2 * most)
      row[v] = exponent < 0 ? (double)x / scale : (double)x * scale;
    else
      row[v] = nearest(x, exponent);
  }
}

static bool fill_row(void *context, const question *q, const answer *tree)
{
  rows *r = context;
  const uint32_t n = q->in.nodes;
  const column *c = &tree->field[TREE_DISTANCE];
  const int64_t *units = c->values;
  if ((r->filled + n) * sizeof(double) > (size_t)r->distances.len) return false;
  double *row = (double *)r->distances.buf + r->filled;
  if (!c->unrounded) convert(units, n, weight_grid(&q->in), tree->exact, row);
  for (berge_node v = 0; c->unrounded && v < n; v++)
    row[v] = units[v] == BERGE_INFINITY
                 ? INFINITY
                 : berge_decimal_to_double(berge_numbers_get(c->unrounded, v));
  const berge_node *before = tree->field[TREE_PREDECESSOR].values;
  for (berge_node v = 0; before && v < n; v++)
    ((int32_t *)r->predecessors.buf)[r->filled + v] =
        before[v] == BERGE_NONE ? NO_PREDECESSOR : (int32_t)before[v];
  r->filled += n;
  return true;
}

static PyObject *solve_into(question *q, rows *r, size_t threads)
{
  const tree_sink sink = {fill_row, r, .wants_predecessors = r->predecessors.obj != NULL,
                          .is_all = true};
  if (sink.wants_predecessors && 2 * r->predecessors.len != r->distances.len)
    return PyErr_Format(PyExc_ValueError, "the matrices differ in shape");
  q->sink = &sink;
  answer a = {0};
  call c;
  call_begin(&c, threads);
  PyObject *result =
      call_end(&c, question_solve(q, &a, &c.options, &c.error)) ? export_answer(q, &a, NULL) : NULL;
  q->sink = NULL;
  answer_clear(&a);
  return result;
}

PyObject *core_fill_distances(PyObject *module, PyObject *arguments)
{
  (void)module;
  question q = {.problem = problem_named("all-pairs")};
  labels l = {0};
  rows r = {0};
  PyObject *owner = NULL, *predecessors = NULL, *result = NULL;
  Py_ssize_t threads = 0;
  if (!PyArg_ParseTuple(arguments, "Onw*O", &owner, &threads, &r.distances, &predecessors))
    return NULL;
  if ((predecessors == Py_None ||
       PyObject_GetBuffer(predecessors, &r.predecessors, PyBUF_WRITABLE) == 0) &&
      set_instance(&q, owner, &l))
    result = solve_into(&q, &r, (size_t)threads);
  PyBuffer_Release(&r.distances);
  PyBuffer_Release(&r.predecessors);
  Py_XDECREF(l.list);
  return result;
}

/* A capsule's context is the Instance that it searches. Only one generator has it. */
static const char CAPSULE[] = "berge.trees";

static void free_trees(PyObject *capsule)
{
  berge_free(PyCapsule_GetPointer(capsule, CAPSULE));
  Py_XDECREF((PyObject *)PyCapsule_GetContext(capsule));
}

PyObject *core_trees(PyObject *module, PyObject *arguments)
{
  (void)module;
  question q = {0};
  labels l = {0};
  PyObject *owner = NULL;
  const berge_node *sources = NULL;
  Py_ssize_t bytes = 0;
  if (!PyArg_ParseTuple(arguments, "Oz#", &owner, &sources, &bytes) || !set_instance(&q, owner, &l))
    return NULL;
  berge_all_pairs_search *search = NULL;
  call c;
  call_begin(&c, 0);
  berge_status status = berge_all_pairs(q.in.graph, q.in.weight, sources,
                                        (size_t)bytes / sizeof *sources, NULL, &search, &c.error);
  PyObject *capsule = call_end(&c, status) ? PyCapsule_New(search, CAPSULE, free_trees) : NULL;
  if (capsule)
    PyCapsule_SetContext(capsule, Py_NewRef(owner));
  else
    berge_free(search);
  return capsule;
}

static PyObject *export_arrays(const instance *in, const berge_shortest_paths_result *tree)
{
  if (!tree->distance) Py_RETURN_NONE;
  void *values = NULL;
  PyObject *predecessors = new_array(in->nodes, sizeof(berge_node), &values);
  if (!predecessors) return NULL;
  berge_error error;
  if (list_predecessors(in, tree->parent, values, &error) != BERGE_OK) {
    Py_DECREF(predecessors);
    return raise_fault(&error);
  }
  const berge_unrounded *witness = berge_unrounded_of(tree);
  return Py_BuildValue("y#iNy#N", tree->distance, (Py_ssize_t)(in->nodes * sizeof *tree->distance),
                       tree->exponent, texts_of_numbers(witness ? witness->by_node : NULL),
                       tree->parent, (Py_ssize_t)(in->nodes * sizeof *tree->parent), predecessors);
}

PyObject *core_next_tree(PyObject *module, PyObject *arguments)
{
  (void)module;
  question q = {0};
  labels l = {0};
  PyObject *capsule = NULL;
  Py_ssize_t threads = 0;
  if (!PyArg_ParseTuple(arguments, "On", &capsule, &threads)) return NULL;
  berge_all_pairs_search *search = PyCapsule_GetPointer(capsule, CAPSULE);
  if (!search || !set_instance(&q, PyCapsule_GetContext(capsule), &l)) return NULL;
  berge_node source = BERGE_NONE;
  const berge_shortest_paths_result *tree = NULL;
  call c;
  call_begin(&c, (size_t)threads);
  if (!call_end(&c, berge_all_pairs_next(search, &c.options, &source, &tree, &c.error)))
    return NULL;
  if (!tree) Py_RETURN_NONE;
  return Py_BuildValue("INsN", source, PyBool_FromLong(tree->exact),
                       decimal_phrase(tree->error_bound).text, export_arrays(&q.in, tree));
}
