/* The module, its errors, and calls without the GIL. */
#include "binding.h"

#include <time.h>

/* Taking the GIL can mean waiting for another thread, so signals are looked for only this often. */
static const double POLL_SECONDS = 0.05;

static double now(void)
{
  struct timespec t = {0};
  clock_gettime(CLOCK_MONOTONIC, &t);
  return (double)t.tv_sec + 1e-9 * (double)t.tv_nsec;
}

static bool poll_signals(void *context, const berge_progress *progress)
{
  (void)progress;
  call *c = context;
  if (now() < c->next_poll) return true;
  PyGILState_STATE gil = PyGILState_Ensure();
  bool quiet = !PyErr_Occurred() && PyErr_CheckSignals() == 0;
  PyGILState_Release(gil);
  c->next_poll = quiet ? now() + POLL_SECONDS : 0;
  return quiet;
}

void call_begin(call *c, size_t threads)
{
  *c = (call){.options = BERGE_OPTIONS_INIT, .next_poll = now() + POLL_SECONDS};
  c->options.threads = threads;
  c->options.progress = poll_signals;
  c->options.progress_context = c;
  c->thread = PyEval_SaveThread();
}

bool call_end(call *c, berge_status status)
{
  PyEval_RestoreThread(c->thread);
  if (status != BERGE_OK) raise_fault(&c->error);
  return status == BERGE_OK && !PyErr_Occurred();
}

static PyObject *raise_at(berge_status code, const char *cause, berge_node node, berge_edge edge,
                          unsigned long long line)
{
  if (PyErr_Occurred()) return NULL;
  if (code == BERGE_NO_MEMORY) return PyErr_NoMemory();
  PyObject *module = PyImport_ImportModule("berge._core");
  PyObject *type = module ? PyObject_GetAttrString(module, "Fault") : NULL;
  PyObject *text = type ? PyUnicode_DecodeUTF8(cause, (Py_ssize_t)strlen(cause), "replace") : NULL;
  PyObject *details = text ? Py_BuildValue("iOIIK", code, text, node, edge, line) : NULL;
  if (details) PyErr_SetObject(type, details);
  Py_XDECREF(details);
  Py_XDECREF(text);
  Py_XDECREF(type);
  Py_XDECREF(module);
  return NULL;
}

PyObject *raise_fault(const berge_error *error)
{
  return raise_at(error->code, error->cause, error->node, error->edge, 0);
}

PyObject *raise_read_fault(const read_error *error)
{
  if (PyErr_Occurred()) return NULL;
  raise_at(error->code, error->cause, BERGE_NONE, BERGE_NONE, error->line);
  PyObject *type = NULL, *fault = NULL, *trace = NULL;
  PyErr_Fetch(&type, &fault, &trace);
  PyErr_NormalizeException(&type, &fault, &trace);
  PyObject *file = PyUnicode_DecodeUTF8(error->file, (Py_ssize_t)strlen(error->file), "replace");
  if (file) PyObject_SetAttrString(fault, "file", file);
  Py_XDECREF(file);
  PyErr_Restore(type, fault, trace);
  return NULL;
}

PyObject *new_array(size_t count, size_t size, void **values)
{
  PyObject *array = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)(count * size));
  *values = array ? PyBytes_AsString(array) : NULL;
  return array;
}

static int fill_module(PyObject *module)
{
  PyObject *fault = PyErr_NewException("berge._core.Fault", NULL, NULL);
  int status = PyModule_AddObjectRef(module, "Fault", fault);
  Py_XDECREF(fault);
  PyObject *loan = status < 0 ? NULL : new_loan_type();
  status = PyModule_AddObjectRef(module, "Loan", loan);
  Py_XDECREF(loan);
  return status < 0 ? status : PyModule_AddStringConstant(module, "version", berge_version());
}

/* clang-format off */
#define FUNCTION(name) {#name, core_##name, METH_VARARGS, NULL}
static PyMethodDef functions[] = {
    FUNCTION(problems), FUNCTION(layout),
    FUNCTION(walk_adjacency), FUNCTION(walk_reach), FUNCTION(walk_edges), FUNCTION(attribute),
    FUNCTION(numbers_of_list), FUNCTION(numbers_of_array), FUNCTION(units), FUNCTION(texts),
    FUNCTION(build), FUNCTION(read), FUNCTION(facts), FUNCTION(ends), FUNCTION(names), FUNCTION(find),
    FUNCTION(role), FUNCTION(with_roles), FUNCTION(number_lists), FUNCTION(join_lists),
    FUNCTION(fill_distances), FUNCTION(trees), FUNCTION(next_tree),
    FUNCTION(solve), FUNCTION(confirm), FUNCTION(render), FUNCTION(certificate_head), FUNCTION(check),
    FUNCTION(check_claim), FUNCTION(solve_matrix), FUNCTION(assign), FUNCTION(first_fit),
    FUNCTION(number_rows), FUNCTION(fold_symmetric), FUNCTION(with_numbers),
    FUNCTION(copy_ends), FUNCTION(rank_ends), FUNCTION(searcher), FUNCTION(nearby),
    {NULL, NULL, 0, NULL}};
/* clang-format on */

static PyModuleDef_Slot slots[] = {{Py_mod_exec, (void *)fill_module}, {0, NULL}};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "berge._core",
                                 .m_methods = functions, .m_slots = slots};

PyMODINIT_FUNC PyInit__core(void);

PyMODINIT_FUNC PyInit__core(void)
{
  return PyModuleDef_Init(&definition);
}
