/* Instances, from arrays or from a file, in capsules. */
#include "binding.h"

static const char CAPSULE[] = "berge.instance";

/* An instance with all that it points to. */
typedef struct holder {
  instance in;
  PyObject *arguments; /* keeps the numbers, sides, streams and strings alive */
  graph_file *file;    /* NULL for arrays */
  byte_source source, supplies, capacities, receivers;
  xml_parser xml;
  read_options reading;
  const char *warning;
  bool borrows_graph; /* from an instance among the arguments */
  graph_parts parts;  /* that the graph was built with */
  Py_buffer ends[2];  /* if the graph borrows them */
} holder;

static void free_holder(PyObject *capsule)
{
  holder *h = PyCapsule_GetPointer(capsule, CAPSULE);
  if (!h->borrows_graph) berge_free(h->in.graph);
  for (size_t i = 0; i < 2; i++) PyBuffer_Release(&h->ends[i]);
  if (h->file) graph_file_close(h->file);
  Py_DECREF(h->arguments);
  PyMem_Free(h);
}

static PyObject *new_holder(PyObject *arguments, holder **h)
{
  *h = PyMem_Calloc(1, sizeof **h);
  if (!*h) {
    PyErr_NoMemory();
    return NULL;
  }
  PyObject *capsule = PyCapsule_New(*h, CAPSULE, free_holder);
  if (capsule)
    (*h)->arguments = Py_NewRef(arguments);
  else
    PyMem_Free(*h);
  return capsule;
}

const instance *instance_of_capsule(PyObject *capsule)
{
  return PyCapsule_GetPointer(capsule, CAPSULE);
}

static int to_numbers(PyObject *capsule, void *address)
{
  const berge_numbers **numbers = address;
  *numbers = capsule == Py_None ? NULL : numbers_of_capsule(capsule);
  return capsule == Py_None || *numbers;
}

void complete_instance(PyObject *capsule, graph_parts needed)
{
  const holder *h = PyCapsule_GetPointer(capsule, CAPSULE);
  if (h->parts == GRAPH_IN_FULL || h->parts == needed || !h->in.graph) return;
  PyThreadState *thread = PyEval_SaveThread();
  berge_graph_complete(h->in.graph);
  PyEval_RestoreThread(thread);
}

/* With `parts` negative, the graph is whole and has its own copy of the ends. */
static bool build_graph(holder *h, size_t nodes, bool directed, PyObject *ends, int parts)
{
  Py_buffer source, target;
  if (!PyArg_ParseTuple(ends, "y*y*", &source, &target)) return false;
  size_t edges = (size_t)(source.len < target.len ? source.len : target.len) / sizeof(berge_node);
  const berge_direction direction = directed ? BERGE_DIRECTED : BERGE_UNDIRECTED;
  h->parts = parts < 0 ? GRAPH_IN_FULL : (graph_parts)parts;
  h->ends[0] = source;
  h->ends[1] = target;
  berge_graph *graph = NULL;
  call c;
  call_begin(&c, 0);
  berge_status status = parts < 0
                            ? berge_graph_from_edges(direction, nodes, edges, source.buf,
                                                     target.buf, NULL, &graph, &c.error)
                            : berge_graph_over_edges(direction, nodes, edges, source.buf,
                                                     target.buf, h->parts, NULL, &graph, &c.error);
  bool built = call_end(&c, status);
  for (size_t i = 0; parts < 0 && i < 2; i++) PyBuffer_Release(&h->ends[i]);
  h->in.graph = graph;
  h->in.edges = (uint32_t)edges;
  return built;
}

PyObject *core_build(PyObject *module, PyObject *arguments)
{
  (void)module;
  instance in = {.flow_source = BERGE_NONE, .flow_sink = BERGE_NONE};
  Py_ssize_t nodes = 0, sides = 0;
  int directed = 0, parts = 0;
  PyObject *ends = NULL, *kept = NULL;
  if (!PyArg_ParseTuple(arguments, "npO(II)O!i", &nodes, &directed, &ends, &in.rows, &in.columns,
                        &PyTuple_Type, &kept, &parts) ||
      !PyArg_ParseTuple(kept, "z#O&O&O&O&O&", &in.side, &sides, to_numbers, &in.weight, to_numbers,
                        &in.capacity, to_numbers, &in.cost, to_numbers, &in.lower, to_numbers,
                        &in.supply))
    return NULL;
  if (in.side && sides != nodes) return PyErr_Format(PyExc_ValueError, "each node needs a side");
  in.nodes = (uint32_t)nodes;
  in.edges = in.rows * in.columns;
  holder *h = NULL;
  PyObject *capsule = new_holder(kept, &h);
  if (!capsule) return NULL;
  h->in = in;
  if (ends != Py_None && !build_graph(h, (size_t)nodes, directed, ends, parts)) Py_CLEAR(capsule);
  return capsule;
}

/* An instance whose graph belongs to one among the arguments. */
static PyObject *borrowing(PyObject *arguments, PyObject *lender, instance in)
{
  holder *h = NULL;
  PyObject *capsule = new_holder(arguments, &h);
  if (!capsule) return NULL;
  h->in = in;
  h->borrows_graph = true;
  h->parts = ((const holder *)instance_of_capsule(lender))->parts;
  return capsule;
}

PyObject *core_with_numbers(PyObject *module, PyObject *arguments)
{
  (void)module;
  const instance *lender =
      PyTuple_Size(arguments) > 0 ? instance_of_capsule(PyTuple_GetItem(arguments, 0)) : NULL;
  instance in = lender ? *lender : (instance){0};
  PyObject *owner = NULL;
  if (PyErr_Occurred() ||
      !PyArg_ParseTuple(arguments, "OO&O&O&O&O&", &owner, to_numbers, &in.weight, to_numbers,
                        &in.capacity, to_numbers, &in.cost, to_numbers, &in.lower, to_numbers,
                        &in.supply))
    return NULL;
  complete_instance(owner, GRAPH_IN_FULL);
  return borrowing(arguments, owner, in);
}

PyObject *core_with_roles(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *owner = NULL, *roles = NULL;
  if (!PyArg_ParseTuple(arguments, "OO!", &owner, &PyTuple_Type, &roles)) return NULL;
  const instance *lender = instance_of_capsule(owner);
  if (!lender) return NULL;
  instance in = *lender;
  for (Py_ssize_t i = 0; i < PyTuple_Size(roles); i++) {
    const char *name = NULL;
    const berge_numbers *numbers = NULL;
    if (!PyArg_ParseTuple(PyTuple_GetItem(roles, i), "sO&", &name, to_numbers, &numbers))
      return NULL;
    if (!instance_role(&in, name)) return PyErr_Format(PyExc_ValueError, "no role is %s", name);
    *instance_role(&in, name) = numbers;
  }
  return borrowing(arguments, owner, in);
}

PyObject *core_role(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *owner = NULL;
  const char *name = NULL;
  const instance *lender =
      PyArg_ParseTuple(arguments, "Os", &owner, &name) ? instance_of_capsule(owner) : NULL;
  if (!lender) return NULL;
  instance in = *lender;
  const berge_numbers **numbers = instance_role(&in, name);
  return capsule_of_numbers(numbers ? *numbers : NULL, owner);
}

static berge_status read_one_graph(holder *h, graph_data **data, read_error *error)
{
  berge_status status = graph_file_open(&h->source, &h->reading, &h->file, error);
  if (status == BERGE_OK) status = graph_file_next(h->file, data, error);
  if (status != BERGE_OK) return status;
  if (!*data) return read_fail(error, BERGE_INVALID, "", 0, "the file holds no graph");
  if (!graph_file_has_more(h->file)) return BERGE_OK;
  return read_fail(error, BERGE_INVALID, "", 0,
                   "the file holds more than one graph; pass each of its lines, as bytes");
}

bool set_reading_options(intake *settings, PyObject *options)
{
  for (Py_ssize_t i = 0; i < PyTuple_Size(options); i++) {
    const char *name = NULL, *text = NULL;
    if (!PyArg_ParseTuple(PyTuple_GetItem(options, i), "ss", &name, &text)) return false;
    const reading_option *option = reading_option_named(name);
    if (option)
      intake_set(settings, option, text);
    else if (strcmp(name, "time") == 0)
      settings->options.time = text;
    else if (strcmp(name, "sides") == 0)
      settings->options.sides_by_column = true;
    else
      return PyErr_Format(PyExc_ValueError, "there is no reading option %s", name) != NULL;
  }
  return !PyErr_Occurred();
}

/* Opens each (role, (stream, name)) of a tuple, which may be NULL. */
static bool open_further_tables(holder *h, PyObject *tables)
{
  for (Py_ssize_t i = 0; tables && i < PyTuple_Size(tables); i++) {
    const char *role = NULL, *name = NULL;
    PyObject *stream = NULL;
    if (!PyArg_ParseTuple(PyTuple_GetItem(tables, i), "s(Os)", &role, &stream, &name)) return false;
    const bool receives = strcmp(role, "receivers") == 0;
    byte_source *source = receives ? &h->receivers : &h->capacities;
    *(receives ? &h->reading.receivers : &h->reading.capacities) = source;
    if (!source_of_stream(source, stream, name)) return false;
  }
  return true;
}

static bool parse_reading(holder *h, PyObject *arguments)
{
  intake settings = {0};
  PyObject *stream = NULL, *supplies = NULL, *options = NULL, *tables = NULL;
  const char *name = NULL;
  if (!PyArg_ParseTuple(arguments, "OsOIO!|O!", &stream, &name, &supplies, &settings.options.wanted,
                        &PyTuple_Type, &options, &PyTuple_Type, &tables) ||
      !set_reading_options(&settings, options))
    return false;
  h->xml = parser_of_stream(stream);
  h->reading = settings.options;
  h->reading.xml = &h->xml;
  h->reading.supplies = supplies == Py_None ? NULL : &h->supplies;
  h->reading.indifferent = settings.receivers_path != NULL;
  return source_of_stream(&h->source, stream, name) && open_further_tables(h, tables) &&
         (supplies == Py_None || source_of_stream(&h->supplies, supplies, "supply"));
}

static bool read_instance(holder *h)
{
  graph_data *data = NULL;
  read_error error;
  call c;
  call_begin(&c, 0);
  berge_status status = read_one_graph(h, &data, &error);
  berge_status built = status == BERGE_OK ? instance_build(&h->in, data, NULL, &c.error) : BERGE_OK;
  if (!call_end(&c, built)) return false;
  if (status != BERGE_OK || !data) return raise_read_fault(&error) != NULL;
  h->warning = data->warning;
  return true;
}

PyObject *core_read(PyObject *module, PyObject *arguments)
{
  (void)module;
  holder *h = NULL;
  PyObject *capsule = new_holder(arguments, &h);
  if (!capsule) return NULL;
  bool read = parse_reading(h, arguments) && read_instance(h);
  source_close(&h->source);
  source_close(&h->supplies);
  source_close(&h->capacities);
  source_close(&h->receivers);
  if (!read) Py_CLEAR(capsule);
  return capsule;
}

static const instance *only_argument(PyObject *arguments)
{
  PyObject *capsule = NULL;
  return PyArg_ParseTuple(arguments, "O", &capsule) ? instance_of_capsule(capsule) : NULL;
}

PyObject *core_facts(PyObject *module, PyObject *arguments)
{
  (void)module;
  const instance *in = only_argument(arguments);
  if (!in) return NULL;
  PyObject *owner = PyTuple_GetItem(arguments, 0);
  return Py_BuildValue("IINy#(NNNNN)z", in->nodes, in->edges,
                       PyBool_FromLong(in->graph && berge_is_directed(in->graph)), in->side,
                       (Py_ssize_t)in->nodes, capsule_of_numbers(in->weight, owner),
                       capsule_of_numbers(in->capacity, owner), capsule_of_numbers(in->cost, owner),
                       capsule_of_numbers(in->lower, owner), capsule_of_numbers(in->supply, owner),
                       ((const holder *)in)->warning);
}

PyObject *core_ends(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *capsule = NULL, *edges = NULL;
  int darts = 0;
  if (!PyArg_ParseTuple(arguments, "OO|p", &capsule, &edges, &darts)) return NULL;
  const instance *in = instance_of_capsule(capsule);
  char *listed = NULL;
  Py_ssize_t bytes = 0;
  if (!in || (edges != Py_None && PyBytes_AsStringAndSize(edges, &listed, &bytes) < 0)) return NULL;
  size_t count = listed ? (size_t)bytes / sizeof(berge_edge) : in->edges;
  void *values[2];
  PyObject *sources = new_array(count, sizeof(berge_node), &values[0]);
  PyObject *targets = new_array(count, sizeof(berge_node), &values[1]);
  berge_node *end[2] = {values[0], values[1]};
  for (size_t i = 0; sources && targets && i < count; i++) {
    berge_edge e = (berge_edge)i;
    if (listed) memcpy(&e, listed + i * sizeof e, sizeof e);
    unsigned back = darts ? e % 2 : 0;
    e = darts ? e / 2 : e;
    end[back][i] = e < in->edges ? instance_source(in, e) : BERGE_NONE;
    end[1 - back][i] = e < in->edges ? instance_target(in, e) : BERGE_NONE;
  }
  return Py_BuildValue("NN", sources, targets);
}

PyObject *core_names(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *capsule = NULL;
  int in_side = 0;
  if (!PyArg_ParseTuple(arguments, "Op", &capsule, &in_side)) return NULL;
  const instance *in = instance_of_capsule(capsule);
  PyObject *names = in ? PyList_New(in->nodes) : NULL;
  for (berge_node v = 0; names && v < in->nodes; v++) {
    name_buffer buffer;
    PyObject *name = PyUnicode_FromString(in_side && in->name_in_side
                                              ? in->name_in_side(in->names.context, v, &buffer)
                                              : instance_name(in, v, &buffer));
    if (!name || PyList_SetItem(names, v, name) < 0) Py_CLEAR(names);
  }
  return names;
}

PyObject *core_find(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *capsule = NULL;
  const char *name = NULL;
  if (!PyArg_ParseTuple(arguments, "Os", &capsule, &name)) return NULL;
  const instance *in = instance_of_capsule(capsule);
  return in ? PyLong_FromUnsignedLong(instance_find_node(in, name)) : NULL;
}
