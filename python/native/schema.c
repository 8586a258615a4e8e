/* The descriptors of the problems, as tuples, and the flags for what they need of an input. */
#include "binding.h"

static const char *const kind_words[] = {
    [OPTION_FLAG] = "flag",     [OPTION_NODE] = "node",   [OPTION_SOURCE] = "node",
    [OPTION_SINK] = "node",     [OPTION_SIDES] = "sides", [OPTION_PAIRS] = "pairs",
    [OPTION_SOLVER] = "solver", [OPTION_TIME] = "time"};
static const char *const shape_words[] = {[PER_NODE] = "per node",      [PER_EDGE] = "per edge",
                                          [SINGLE] = "single",          [LIST] = "list",
                                          [NUMBERED_LIST] = "numbered", [LISTS] = "lists",
                                          [LISTS_BY_TAIL] = "by tail"};
static const char *const type_words[] = {
    [TYPE_NODE] = "node",   [TYPE_EDGE] = "edge", [TYPE_DART] = "dart",
    [TYPE_LABEL] = "label", [TYPE_BYTE] = "byte", [TYPE_NUMBER] = "number"};

/* Appends `item` and gives up the reference to it. On failure the list is freed, and NULL. */
static void append(PyObject **list, PyObject *item)
{
  if (*list && (!item || PyList_Append(*list, item) < 0)) Py_CLEAR(*list);
  Py_XDECREF(item);
}

static PyObject *words_of(const char *const *words, size_t most)
{
  PyObject *list = PyList_New(0);
  for (size_t i = 0; list && words && i < most && words[i]; i++)
    append(&list, PyUnicode_FromString(words[i]));
  return list;
}

static PyObject *describe_field(const field *f)
{
  const char *grid = f->grid == weight_grid ? "weight"
                     : f->grid == time_grid ? "time"
                     : f->grid == cost_grid ? "cost"
                     : f->grid              ? "amount"
                                            : "";
  return Py_BuildValue(
      "sssNNLNsINNN", f->name, shape_words[f->shape], type_words[f->type],
      PyBool_FromLong(f->use & IN_CERTIFICATE), PyBool_FromLong(f->use & SAME_LINE),
      (long long)field_fallback(f), words_of(f->words, SIZE_MAX), grid,
      f->divisor > 1 ? f->divisor : 1, PyBool_FromLong(f->use & UNCHECKED),
      PyBool_FromLong(f->use & CHECKED_ON_DEMAND), PyBool_FromLong(f->use & ORIENTED));
}

static PyObject *describe_problem(const problem *p)
{
  PyObject *options = PyList_New(0), *fields = PyList_New(0);
  FOR_OPTIONS (i, p) {
    const problem_option *option = &p->options[i];
    append(&options, Py_BuildValue("ssI", option->name, kind_words[option->kind], option->wanted));
  }
  FOR_FIELDS (i, p) append(&fields, describe_field(&p->fields[i]));
  return Py_BuildValue("sINNNi", p->name, p->wanted, options, words_of(p->statuses, MAX_STATUSES),
                       fields, (int)p->reads);
}

PyObject *core_problems(PyObject *module, PyObject *arguments)
{
  (void)module;
  (void)arguments;
  PyObject *list = PyList_New(0);
  for (size_t i = 0; list && problems[i]; i++) append(&list, describe_problem(problems[i]));
  return Py_BuildValue("(iiiiiii)N", READ_DIRECTION, READ_WEIGHTS, READ_CAPACITIES, READ_COSTS,
                       READ_SIDES, READ_DENSE, READ_RANKS, list);
}
