/* Searchers in capsules, and their answers. A capsule's context is the instance that it searches. */
#include "binding.h"

#include <berge/nearby.h>

static const char CAPSULE[] = "berge.searcher";

static void free_searcher(PyObject *capsule)
{
  berge_free(PyCapsule_GetPointer(capsule, CAPSULE));
  Py_XDECREF((PyObject *)PyCapsule_GetContext(capsule));
}

PyObject *core_searcher(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *owner = NULL;
  if (!PyArg_ParseTuple(arguments, "O", &owner)) return NULL;
  const instance *in = instance_of_capsule(owner);
  if (!in) return NULL;
  berge_searcher *searcher = NULL;
  call c;
  call_begin(&c, 0);
  berge_status status = berge_searcher_new(in->graph, in->weight, &c.options, &searcher, &c.error);
  PyObject *capsule = call_end(&c, status) ? PyCapsule_New(searcher, CAPSULE, free_searcher) : NULL;
  if (capsule)
    PyCapsule_SetContext(capsule, Py_NewRef(owner));
  else
    berge_free(searcher);
  return capsule;
}

/* The coefficients of the distances, as pairs of a low and a high word. */
static PyObject *words_of(const berge_decimal *distance, size_t count)
{
  void *values = NULL;
  PyObject *array = new_array(count, 2 * sizeof(uint64_t), &values);
  for (size_t i = 0; array && i < count; i++) {
    const uint64_t words[2] = {distance[i].low, (uint64_t)distance[i].high};
    memcpy((char *)values + i * sizeof words, words, sizeof words);
  }
  return array;
}

/* The nodes of the path, if there is one. */
static PyObject *path_of(const instance *in, const berge_nearby_result *r)
{
  if (!r->path) Py_RETURN_NONE;
  void *values = NULL;
  PyObject *array = new_array((size_t)r->path_length + 1, sizeof(berge_node), &values);
  berge_node *node = values;
  if (array) node[0] = r->nodes[0];
  for (uint32_t i = 0; array && i < r->path_length; i++)
    node[i + 1] = berge_opposite(in->graph, node[i], r->path[i]);
  return array;
}

static PyObject *export_ball(const instance *in, const berge_nearby_result *r)
{
  const Py_ssize_t bytes = (Py_ssize_t)(r->count * sizeof(uint32_t));
  return Py_BuildValue("y#Niy#y#N", r->nodes, bytes, words_of(r->distance, r->count),
                       r->distance[0].exponent, r->parent, bytes, r->predecessor, bytes,
                       path_of(in, r));
}

/* Cancels a search once it has scanned more nodes and edges than `most`. */
typedef struct allowance {
  const berge_options *options; /* of the call */
  unsigned long long most;
  bool spent;
} allowance;

static bool is_within_allowance(void *context, const berge_progress *progress)
{
  allowance *a = context;
  a->spent = progress->done > a->most;
  return !a->spent && a->options->progress(a->options->progress_context, progress);
}

PyObject *core_nearby(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *capsule = NULL;
  berge_node source = 0, target = 0;
  const char *text = NULL;
  call c;
  allowance a = {.options = &c.options};
  if (!PyArg_ParseTuple(arguments, "OIIzK", &capsule, &source, &target, &text, &a.most))
    return NULL;
  const berge_searcher *searcher = PyCapsule_GetPointer(capsule, CAPSULE);
  const instance *in = searcher ? instance_of_capsule(PyCapsule_GetContext(capsule)) : NULL;
  if (!in) return NULL;
  berge_options options = BERGE_OPTIONS_INIT;
  options.progress = is_within_allowance;
  options.progress_context = &a;
  berge_decimal cutoff = {0};
  berge_nearby_result *r = NULL;
  call_begin(&c, 1);
  berge_status status =
      text ? berge_decimal_parse(text, strlen(text), &cutoff, &c.error) : BERGE_OK;
  if (status == BERGE_OK)
    status = berge_nearby(searcher, source, target, text ? &cutoff : NULL, &options, &r, &c.error);
  PyObject *ball = NULL;
  if (call_end(&c, a.spent ? BERGE_OK : status)) ball = r ? export_ball(in, r) : Py_NewRef(Py_None);
  berge_free(r);
  return ball;
}
