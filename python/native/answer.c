/* Solving, checking and showing. An answer crosses to Python as copies or loans of its arrays,
 * and is checked again whenever it comes back. */
#include "binding.h"

#include "answers/drawing.h"
#include "answers/examination.h"
#include "answers/instance_write.h"
#include "answers/trees.h"
#include "problems/asking.h"
#include "problems/report.h"

static const char *label_of(const void *context, berge_node v, name_buffer *buffer)
{
  (void)buffer;
  labels *l = (labels *)context;
  PyGILState_STATE gil = PyGILState_Ensure();
  if (!l->list && !PyErr_Occurred()) l->list = PyObject_GetAttrString(l->owner, "labels");
  PyObject *label = l->list && !PyErr_Occurred() ? PyList_GetItem(l->list, v) : NULL;
  const char *text = label ? PyUnicode_AsUTF8AndSize(label, NULL) : NULL;
  PyGILState_Release(gil);
  return text ? text : "?";
}

static berge_node find_label(const void *context, const char *name)
{
  const labels *l = context;
  PyGILState_STATE gil = PyGILState_Ensure();
  PyObject *id = PyErr_Occurred() ? NULL : PyObject_CallMethod(l->owner, "find_label", "y", name);
  berge_node v = id ? (berge_node)PyLong_AsUnsignedLong(id) : BERGE_NONE;
  Py_XDECREF(id);
  PyGILState_Release(gil);
  return v;
}

static bool set_instance_with(question *q, PyObject *owner, labels *l, graph_parts needed)
{
  PyObject *capsule = PyObject_GetAttrString(owner, "native");
  const instance *in = capsule ? instance_of_capsule(capsule) : NULL;
  if (in) complete_instance(capsule, needed);
  Py_XDECREF(capsule);
  if (!in) return false;
  q->in = *in;
  l->owner = owner;
  if (!in->names.name) q->in.names = (node_names){label_of, find_label, l};
  return true;
}

bool set_instance(question *q, PyObject *owner, labels *l)
{
  return set_instance_with(q, owner, l, GRAPH_IN_FULL);
}

int to_question(PyObject *object, void *address)
{
  question *q = address;
  const char *name = NULL;
  PyObject *settings = NULL;
  if (!PyArg_ParseTuple(object, "sO!", &name, &PyTuple_Type, &settings)) return false;
  q->problem = problem_named(name);
  if (!q->problem) return PyErr_Format(PyExc_ValueError, "no problem is named %s", name) != NULL;
  FOR_OPTIONS (i, q->problem) {
    PyObject *value = PyTuple_GetItem(settings, i);
    if (!value) return false;
    setting *s = &q->option[i];
    *s = (setting){.given = value != Py_None, .node = BERGE_NONE};
    if (s->given && option_names_node(&q->problem->options[i]))
      s->node = (berge_node)PyLong_AsUnsignedLong(value);
    if (s->given && q->problem->options[i].kind == OPTION_PAIRS) {
      s->edges = (const berge_edge *)PyBytes_AsString(value);
      s->count = (size_t)PyBytes_Size(value) / sizeof *s->edges;
    }
    const option_kind kind = q->problem->options[i].kind;
    if (s->given && (kind == OPTION_SOLVER || kind == OPTION_TIME)) {
      const char *text = PyUnicode_AsUTF8AndSize(value, NULL);
      berge_error fault;
      if (text && question_set(q, i, text, &fault) != BERGE_OK) raise_fault(&fault);
    }
    if (PyErr_Occurred()) return false;
  }
  return true;
}

static PyObject *settings_of(const question *q)
{
  Py_ssize_t count = 0;
  FOR_OPTIONS (i, q->problem) count++;
  PyObject *settings = PyTuple_New(count);
  for (Py_ssize_t i = 0; settings && i < count; i++) {
    const setting *s = &q->option[i];
    const problem_option *option = &q->problem->options[i];
    bool node = option_names_node(option) && s->node != BERGE_NONE;
    bool flag = s->given && option_is_claimed(option);
    PyObject *value = node                                  ? PyLong_FromUnsignedLong(s->node)
                      : flag && option->kind == OPTION_TIME ? PyUnicode_FromString(s->text)
                                                            : Py_NewRef(flag ? Py_True : Py_None);
    if (!value || PyTuple_SetItem(settings, i, value) < 0) Py_CLEAR(settings);
  }
  return settings;
}

enum {
  FEWEST_TO_LEND = 1 << 16 /* values */
};

/* Python indexes an array of bytes directly, so that is always a copy. */
static PyObject *values_of(const field *f, const column *c, PyObject *keeper)
{
  const size_t bytes = c->count * field_size(f);
  if (keeper && c->count >= FEWEST_TO_LEND && f->type != TYPE_BYTE)
    return new_loan(keeper, c->values, bytes);
  return PyBytes_FromStringAndSize(c->values, (Py_ssize_t)bytes);
}

static PyObject *fields_of(const question *q, const answer *a, PyObject *keeper)
{
  PyObject *fields = PyDict_New();
  FOR_FIELDS (i, q->problem) {
    const field *f = &q->problem->fields[i];
    const column *c = &a->field[i];
    if (!fields || !c->values) continue;
    PyObject *entry = Py_BuildValue("Ny#iN", values_of(f, c, keeper), c->first,
                                    (Py_ssize_t)((c->lists + 1) * sizeof *c->first),
                                    column_exponent(&q->in, f, c), texts_of_numbers(c->unrounded));
    if (!entry || PyDict_SetItemString(fields, f->name, entry) < 0) Py_CLEAR(fields);
    Py_XDECREF(entry);
  }
  return fields;
}

PyObject *export_answer(const question *q, const answer *a, PyObject *keeper)
{
  return Py_BuildValue("NszNsNN", settings_of(q), q->problem->statuses[a->status],
                       a->has_value ? decimal_phrase(a->value).text : NULL,
                       PyBool_FromLong(a->exact), decimal_phrase(a->error_bound).text,
                       fields_of(q, a, keeper), PyBool_FromLong(a->unrounded));
}

/* Sets a field of an unrounded answer from the list of its texts. */
static bool import_numbers(PyObject *texts, answer *a, int index)
{
  const Py_ssize_t count = PyList_Size(texts);
  berge_numbers_builder *builder = NULL;
  berge_error error;
  berge_status status = berge_numbers_builder_new(BERGE_NUMBERS_WIDE, NULL, &builder, &error);
  for (Py_ssize_t i = 0; status == BERGE_OK && i < count; i++) {
    Py_ssize_t length = 0;
    const char *text = PyUnicode_AsUTF8AndSize(PyList_GetItem(texts, i), &length);
    status = berge_numbers_put_text(builder, (size_t)i, text, (size_t)length, &error);
  }
  if (status == BERGE_OK && count >= 0)
    return answer_take_unrounded(a, index, builder, (size_t)count) || PyErr_NoMemory();
  berge_free(builder);
  return !PyErr_Occurred() && raise_fault(&error);
}

/* Converts (status, fields, unrounded). The answer points into the arrays of the fields. */
static bool import_answer(const question *q, PyObject *object, answer *a)
{
  const char *status = NULL;
  PyObject *fields = NULL;
  int unrounded = 0;
  if (!PyArg_ParseTuple(object, "sO!|p", &status, &PyDict_Type, &fields, &unrounded)) return false;
  a->unrounded = unrounded;
  a->status = problem_status_named(q->problem, status);
  if (a->status < 0) return PyErr_Format(PyExc_ValueError, "unknown status %s", status) != NULL;
  FOR_FIELDS (i, q->problem) {
    const field *f = &q->problem->fields[i];
    PyObject *entry = PyDict_GetItemString(fields, f->name);
    const char *values = NULL, *first = NULL;
    Py_ssize_t bytes = 0, first_bytes = 0;
    int grid = 0;
    PyObject *texts = Py_None;
    if (!entry) continue;
    if (!PyArg_ParseTuple(entry, "y#z#i|O", &values, &bytes, &first, &first_bytes, &grid, &texts))
      return false;
    size_t cuts = (size_t)first_bytes / sizeof(uint32_t);
    a->field[i] =
        (column){values, (size_t)bytes / field_size(f), cuts > 0 ? (const uint32_t *)first : NULL,
                 cuts > 0 ? cuts - 1 : 0, NULL};
    if (unrounded && f->type == TYPE_NUMBER && !import_numbers(texts, a, i)) return false;
  }
  return true;
}

PyObject *core_solve(PyObject *module, PyObject *arguments)
{
  (void)module;
  question q = {0};
  labels l = {0};
  PyObject *owner = NULL;
  Py_ssize_t threads = 0;
  if (!PyArg_ParseTuple(arguments, "OO&n", &owner, to_question, &q, &threads) ||
      !set_instance_with(&q, owner, &l, q.problem->reads))
    return NULL;
  answer *a = NULL;
  PyObject *keeper = new_keeper(owner, &a);
  if (!keeper) return NULL;
  call c;
  call_begin(&c, (size_t)threads);
  berge_status status = question_bind(&q, &c.error);
  if (status == BERGE_OK) status = question_solve(&q, a, &c.options, &c.error);
  bool answered = call_end(&c, status);
  if (answered && a->fault) answered = PyErr_WarnEx(PyExc_RuntimeWarning, a->fault, 4) == 0;
  PyObject *result = answered ? export_answer(&q, a, keeper) : NULL;
  Py_DECREF(keeper);
  Py_XDECREF(l.list);
  return result;
}

PyObject *core_confirm(PyObject *module, PyObject *arguments)
{
  (void)module;
  question q = {0};
  labels l = {0};
  answer a = {0};
  PyObject *owner = NULL, *given = NULL;
  if (!PyArg_ParseTuple(arguments, "OO&O", &owner, to_question, &q, &given) ||
      !set_instance(&q, owner, &l) || !import_answer(&q, given, &a))
    return NULL;
  call c;
  call_begin(&c, 0);
  bool confirmed = call_end(&c, question_confirm(&q, &a, &c.options, &c.error));
  Py_XDECREF(l.list);
  return confirmed ? Py_NewRef(Py_None) : NULL;
}

static berge_status write_graph(FILE *out, const char *format, const instance *in,
                                berge_error *error)
{
  write_losses losses = {""}; /* the package picks a format that holds what a certificate needs */
  read_error failure;
  berge_status status = instance_write(out, format, in, &losses, &failure);
  return status == BERGE_OK ? status : FAIL(error, status, "%s", failure.cause);
}

static berge_status write_as(FILE *out, const char *form, const question *q, const answer *a,
                             berge_error *error)
{
  if (strcmp(form, "certificate") == 0 && question_has_trees(q, a->status))
    return tree_writer_replay(&(tree_writer){.certificate = out, .whole = a}, q, NULL, error);
  if (strcmp(form, "certificate") == 0) {
    certificate_write(out, q, a);
    return BERGE_OK;
  }
  if (strcmp(form, "graphml") == 0 || strcmp(form, "dimacs") == 0)
    return write_graph(out, form, &q->in, error);
  if (strcmp(form, "report") != 0) return draw_answer(out, form, q, a, NULL, error);
  report r;
  report_answer(&r, q, a);
  for (size_t i = 0; i < r.count; i++)
    fprintf(out, "%s%-8s%s", i > 0 ? "\n" : "", r.line[i].heading, r.line[i].text);
  return BERGE_OK;
}

static PyObject *render(question *q, answer *a, const char *form)
{
  char *text = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&text, &size);
  if (!out) return PyErr_NoMemory();
  call c;
  call_begin(&c, 0);
  berge_status status = question_bind(q, &c.error);
  const bool has_trees = question_has_trees(q, a->status); /* which no answer keeps */
  if (status == BERGE_OK && !has_trees) status = question_check(q, a, &c.options, &c.error);
  if (status == BERGE_OK && has_trees && strcmp(form, "certificate") != 0)
    status = question_solve(q, a, &c.options, &c.error);
  bool accepted = call_end(&c, status);
  /* Writing asks for a label on every line, so it keeps the GIL. */
  if (accepted && write_as(out, form, q, a, &c.error) != BERGE_OK) raise_fault(&c.error);
  bool failed = ferror(out) != 0;
  if ((fclose(out) != 0 || failed) && !PyErr_Occurred()) PyErr_NoMemory();
  PyObject *result =
      PyErr_Occurred() ? NULL : PyUnicode_DecodeUTF8(text, (Py_ssize_t)size, "replace");
  free(text);
  return result;
}

PyObject *core_render(PyObject *module, PyObject *arguments)
{
  (void)module;
  question q = {0};
  labels l = {0};
  answer a = {0};
  PyObject *owner = NULL, *given = NULL;
  const char *form = NULL;
  if (!PyArg_ParseTuple(arguments, "OO&Os", &owner, to_question, &q, &given, &form) ||
      !set_instance(&q, owner, &l))
    return NULL;
  PyObject *result = import_answer(&q, given, &a) ? render(&q, &a, form) : NULL;
  answer_clear(&a);
  Py_XDECREF(l.list);
  return result;
}

/* The caller closes *file unless it is NULL. */
static bool open_certificate(const byte_source *source, certificate_file **file, question *q)
{
  read_error error;
  berge_status status = certificate_open(source, file, &error);
  if (status == BERGE_OK) status = certificate_read_head(*file, q, &error);
  if (status != BERGE_OK) raise_read_fault(&error);
  return status == BERGE_OK;
}

PyObject *core_certificate_head(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *stream = NULL;
  if (!PyArg_ParseTuple(arguments, "O", &stream)) return NULL;
  byte_source source;
  if (!source_of_stream(&source, stream, "certificate")) return NULL;
  certificate_file *file = NULL;
  question q = {0};
  PyObject *head = open_certificate(&source, &file, &q)
                       ? Py_BuildValue("sN", q.problem->name, settings_of(&q))
                       : NULL;
  if (file) certificate_close(file);
  source_close(&source);
  return head;
}

PyObject *export_verdict(const question *q, const answer *a, bool question_open, bool sides_given)
{
  static const option_text sides = {"sides", "columns"};
  warnings w = {.count = 0};
  if (question_open) warn_of_departures(&w, q, &sides, sides_given);
  if (a->caveat) warnings_add(&w, "%s", a->caveat);
  PyObject *lines = PyErr_Occurred() ? NULL : PyList_New((Py_ssize_t)w.count);
  for (size_t i = 0; lines && i < w.count; i++) {
    PyObject *line = PyUnicode_DecodeUTF8(w.text[i], (Py_ssize_t)strlen(w.text[i]), "replace");
    if (!line || PyList_SetItem(lines, (Py_ssize_t)i, line) < 0) Py_CLEAR(lines);
  }
  return lines ? Py_BuildValue("NN", export_answer(q, a, NULL), lines) : NULL;
}

/* Reads and checks the answer, or raises. `asked` may be NULL. */
static bool check(certificate_file *file, question *q, question *asked, answer *a)
{
  read_error error;
  berge_error fault;
  if (asked) asked->in = q->in;
  if (asked && question_bind(asked, &fault) != BERGE_OK) return raise_fault(&fault) != NULL;
  berge_status status = examine_answer(file, q, asked, a, &error);
  if (status != BERGE_OK || PyErr_Occurred()) return raise_read_fault(&error) != NULL;
  call c;
  call_begin(&c, 0);
  status = certificate_has_more(file) ? BERGE_OK : question_check(q, a, &c.options, &c.error);
  const bool is_unread = a->trees->failure.code != BERGE_OK;
  if (!call_end(&c, is_unread ? BERGE_OK : status)) return false;
  if (is_unread) return raise_read_fault(&a->trees->failure) != NULL;
  if (!certificate_has_more(file)) return true;
  read_fail(&error, BERGE_INVALID, "", 0, "there is more than one certificate");
  return raise_read_fault(&error) != NULL;
}

PyObject *core_check(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *owner = NULL, *stream = NULL, *insisted = NULL, *result = NULL;
  int sides_given = 0;
  question asked = {0};
  if (!PyArg_ParseTuple(arguments, "OOOp", &owner, &stream, &insisted, &sides_given) ||
      (insisted != Py_None && !to_question(insisted, &asked)))
    return NULL;
  byte_source source;
  if (!source_of_stream(&source, stream, "certificate")) return NULL;
  certificate_file *file = NULL;
  question q = {0};
  labels l = {0};
  answer a = {0};
  if (open_certificate(&source, &file, &q) && set_instance(&q, owner, &l) &&
      check(file, &q, asked.problem ? &asked : NULL, &a))
    result = export_verdict(&q, &a, !asked.problem, sides_given);
  answer_clear(&a);
  if (file) certificate_close(file);
  source_close(&source);
  Py_XDECREF(l.list);
  return result;
}
