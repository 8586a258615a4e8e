/* berge._core.Loan: a large array of an answer, which Python reads where the library left it. It
 * offers a read-only buffer, as bytes do, and is pickled as bytes. */
#include "binding.h"

static const char CAPSULE[] = "berge.answer";

typedef struct loan {
  PyObject ob_base;
  PyObject *keeper;
  const char *values;
  Py_ssize_t bytes;
} loan;

static void free_answer(PyObject *keeper)
{
  answer *a = PyCapsule_GetPointer(keeper, CAPSULE);
  answer_clear(a);
  PyMem_Free(a);
  Py_DECREF((PyObject *)PyCapsule_GetContext(keeper));
}

PyObject *new_keeper(PyObject *owner, answer **a)
{
  *a = PyMem_Calloc(1, sizeof **a);
  if (!*a) return PyErr_NoMemory();
  PyObject *keeper = PyCapsule_New(*a, CAPSULE, free_answer);
  if (keeper)
    PyCapsule_SetContext(keeper, Py_NewRef(owner));
  else
    PyMem_Free(*a);
  return keeper;
}

PyObject *new_loan(PyObject *keeper, const void *values, size_t bytes)
{
  PyObject *module = PyImport_ImportModule("berge._core");
  PyObject *type = module ? PyObject_GetAttrString(module, "Loan") : NULL;
  loan *l = type ? (loan *)PyType_GenericAlloc((PyTypeObject *)type, 0) : NULL;
  Py_XDECREF(type);
  Py_XDECREF(module);
  if (!l) return NULL;
  l->keeper = Py_NewRef(keeper);
  l->values = values;
  l->bytes = (Py_ssize_t)bytes;
  return (PyObject *)l;
}

static void free_loan(PyObject *self)
{
  PyTypeObject *type = Py_TYPE(self);
  Py_XDECREF(((loan *)self)->keeper);
  PyObject_Free(self);
  Py_DECREF((PyObject *)type);
}

static int get_buffer(PyObject *self, Py_buffer *view, int flags)
{
  const loan *l = (const loan *)self;
  return PyBuffer_FillInfo(view, self, (void *)l->values, l->bytes, 1, flags);
}

static PyObject *reduce(PyObject *self, PyObject *unused)
{
  (void)unused;
  const loan *l = (const loan *)self;
  return Py_BuildValue("O(y#)", &PyBytes_Type, l->values, l->bytes);
}

PyObject *new_loan_type(void)
{
  static PyMethodDef methods[] = {{"__reduce__", reduce, METH_NOARGS, NULL}, {NULL, NULL, 0, NULL}};
  static PyType_Slot slots[] = {{Py_tp_dealloc, (void *)free_loan},
                                {Py_bf_getbuffer, (void *)get_buffer},
                                {Py_tp_methods, methods},
                                {0, NULL}};
  static PyType_Spec spec = {"berge._core.Loan", sizeof(loan), 0,
                             Py_TPFLAGS_DEFAULT | Py_TPFLAGS_DISALLOW_INSTANTIATION, slots};
  return PyType_FromSpec(&spec);
}
