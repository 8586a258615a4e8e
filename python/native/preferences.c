/* Lists of preferences: from names to numbers, and from two sides' entries to edges. */
#include "binding.h"

#include "files/preferences/join.h"
#include "files/text/vector.h"

enum {
  AHEAD = 8 /* names, which lie scattered in memory, are fetched so far ahead */
};

typedef struct entries {
  VECTOR(uint32_t) owner, choice, rank;
} entries;

/* `list` is a list or a tuple, which a name's __eq__ could shorten meanwhile. */
static bool number_list(entries *all, uint32_t owner, PyObject *list, PyObject *index)
{
  const bool is_list = PyList_Check(list);
  const Py_ssize_t count = is_list ? PyList_Size(list) : PyTuple_Size(list);
  if (count < 0) return false;
  if ((size_t)count > BERGE_MAX_EDGES - all->owner.count)
    return PyErr_Format(PyExc_OverflowError, "the lists have over 2^31 entries") != NULL;
  if (!VECTOR_RESERVE(all->owner, (size_t)count) || !VECTOR_RESERVE(all->choice, (size_t)count) ||
      !VECTOR_RESERVE(all->rank, (size_t)count))
    return PyErr_NoMemory() != NULL;
  PyObject *(*const item)(PyObject *, Py_ssize_t) = is_list ? PyList_GetItem : PyTuple_GetItem;
  for (Py_ssize_t i = 0; i < count && i < AHEAD; i++) __builtin_prefetch(item(list, i));
  for (Py_ssize_t i = 0; i < count; i++) {
    if (i + AHEAD < count) __builtin_prefetch(item(list, i + AHEAD));
    PyObject *name = Py_XNewRef(item(list, i));
    PyObject *number = name ? PyDict_GetItemWithError(index, name) : NULL;
    const bool is_gap = name == Py_None;
    Py_XDECREF(name);
    if (!number && !PyErr_Occurred() && is_gap) continue;
    if (!number) {
      PyObject *where = PyErr_Occurred() ? NULL : Py_BuildValue("In", owner, i);
      if (where) PyErr_SetObject(PyExc_KeyError, where);
      Py_XDECREF(where);
      return false;
    }
    all->owner.items[all->owner.count++] = owner;
    all->choice.items[all->choice.count++] = (uint32_t)PyLong_AsLong(number);
    all->rank.items[all->rank.count++] = (uint32_t)i + 1;
  }
  return true;
}

static PyObject *bytes_of(const uint32_t *values, size_t count)
{
  return PyBytes_FromStringAndSize((const char *)values, (Py_ssize_t)(count * sizeof *values));
}

PyObject *core_number_lists(PyObject *module, PyObject *arguments)
{
  (void)module;
  PyObject *lists = NULL, *index = NULL;
  if (!PyArg_ParseTuple(arguments, "O!O!", &PyTuple_Type, &lists, &PyDict_Type, &index))
    return NULL;
  entries all = {0};
  bool ok = true;
  for (Py_ssize_t i = 0; ok && i < PyTuple_Size(lists); i++)
    ok = number_list(&all, (uint32_t)i, PyTuple_GetItem(lists, i), index);
  const size_t count = all.owner.count;
  PyObject *result =
      ok && !PyErr_Occurred()
          ? Py_BuildValue("NNN", bytes_of(all.owner.items, count),
                          bytes_of(all.choice.items, count), bytes_of(all.rank.items, count))
          : NULL;
  free(all.owner.items);
  free(all.choice.items);
  free(all.rank.items);
  return result;
}

static int to_side(PyObject *object, void *address)
{
  side_lists *side = address;
  Py_ssize_t bytes[3];
  if (!PyArg_ParseTuple(object, "I(y#y#y#)", &side->people, &side->owner, &bytes[0], &side->choice,
                        &bytes[1], &side->rank, &bytes[2]))
    return false;
  side->entries = (uint32_t)((size_t)bytes[0] / sizeof(uint32_t));
  return (bytes[0] == bytes[1] && bytes[0] == bytes[2]) ||
         PyErr_Format(PyExc_ValueError, "the arrays differ in length");
}

static bool names_people(const side_lists *own, uint32_t others)
{
  for (uint32_t i = 0; i < own->entries; i++)
    if (own->owner[i] >= own->people || own->choice[i] >= others) return false;
  return true;
}

static PyObject *export_pairs(const side_lists *first, const uint32_t *reply, join_facts facts)
{
  void *values[4];
  PyObject *array[4];
  for (size_t k = 0; k < 4; k++)
    array[k] = new_array(facts.pairs, k < 2 ? sizeof(berge_node) : sizeof(int64_t), &values[k]);
  const bool made = array[0] && array[1] && array[2] && array[3];
  for (uint32_t i = 0, e = 0; made && i < first->entries; i++) {
    if (reply[i] == BERGE_NONE) continue;
    ((berge_node *)values[0])[e] = first->owner[i];
    ((berge_node *)values[1])[e] = first->people + first->choice[i];
    ((int64_t *)values[2])[e] = first->rank[i];
    ((int64_t *)values[3])[e++] = reply[i];
  }
  PyObject *repeat = facts.repeats ? Py_BuildValue("II", facts.repeat_side, facts.repeat_entry)
                                   : Py_NewRef(Py_None);
  return Py_BuildValue("(NN)(NN)N", array[0], array[1], array[2], array[3], repeat);
}

PyObject *core_join_lists(PyObject *module, PyObject *arguments)
{
  (void)module;
  side_lists side[2];
  if (!PyArg_ParseTuple(arguments, "O&O&", to_side, &side[0], to_side, &side[1])) return NULL;
  if (!names_people(&side[0], side[1].people) || !names_people(&side[1], side[0].people))
    return PyErr_Format(PyExc_ValueError, "an entry names nobody");
  uint32_t *reply = calloc((size_t)side[0].entries + 1, sizeof *reply);
  join_facts facts;
  PyObject *pairs = reply && join_lists(side, reply, &facts) ? export_pairs(side, reply, facts)
                                                             : PyErr_NoMemory();
  free(reply);
  return pairs;
}
