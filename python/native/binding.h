/* berge._core: the table of problems, for the Python package. python/berge/_core.pyi describes
 * each function. The module keeps no state, and knows no problem by name. */
#ifndef BERGE_PYTHON_BINDING_H
#define BERGE_PYTHON_BINDING_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "files/reading_options.h"
#include "problems/answer.h"
#include "problems/question.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* One call into the library. It runs without the GIL, which its callbacks take when they need it.
 * A callback that raises leaves its exception set, and that is the one the caller sees. */
typedef struct call {
  berge_options options;
  berge_error error;
  PyThreadState *thread;
  double next_poll; /* when to look for signals again, in seconds */
} call;

void call_begin(call *c, size_t threads);

/* Takes the GIL back. Unless the status is BERGE_OK, raises c->error and returns false. */
bool call_end(call *c, berge_status status);

/* Both raise berge._core.Fault(code, cause, node, edge, line), or MemoryError, unless an exception
 * is set already. They return NULL. */
PyObject *raise_fault(const berge_error *error);
PyObject *raise_read_fault(const read_error *error);

/* Makes `source` read what is packed in a berge._files.Stream. Unless that raises, close it. */
bool source_of_stream(byte_source *source, PyObject *stream, const char *name);

/* A parser that gets its events from a Stream's xml_feeder. */
xml_parser parser_of_stream(PyObject *stream);

/* Sets each (name, text) of a tuple, as the command would --name text. The tuple must outlive them. */
bool set_reading_options(intake *settings, PyObject *options);

/* The contents of the two kinds of capsule, or NULL with an exception. */
const berge_numbers *numbers_of_capsule(PyObject *capsule);
const instance *instance_of_capsule(PyObject *capsule);

/* Builds the rest of an instance's graph, unless it was built with just the parts that are needed. */
void complete_instance(PyObject *capsule, graph_parts needed);

/* A capsule for a set that lasts as long as `owner`; None for NULL. */
PyObject *capsule_of_numbers(const berge_numbers *numbers, PyObject *owner);

/* A list of the numbers with all their digits, as berge_numbers_format writes them; None for NULL. */
PyObject *texts_of_numbers(const berge_numbers *numbers);

/* A bytes object of count * size bytes to fill in, or NULL. */
PyObject *new_array(size_t count, size_t size, void **values);

/* The labels of an instance that came from arrays. Few calls need them, so they are asked of its
 * Python object on first use. */
typedef struct labels {
  PyObject *owner;
  PyObject *list; /* owner.labels, which keeps the text alive */
} labels;

/* Sets q->in from a berge._instance.Instance. The caller releases l->list. */
bool set_instance(question *q, PyObject *owner, labels *l);

/* Converts (problem, settings) to the question at `address`. A setting is None, a node's id, True,
 * a word or an array of edges. */
int to_question(PyObject *object, void *address);

/* A capsule that holds an empty answer, which it clears at its end, and that keeps `owner` alive. */
PyObject *new_keeper(PyObject *owner, answer **a);

/* A berge._core.Loan of an array that lasts as long as the keeper; and that type. */
PyObject *new_loan(PyObject *keeper, const void *values, size_t bytes);
PyObject *new_loan_type(void);

/* An accepted answer as a tuple; and that with the lines of its warnings. If it has a keeper, its
 * large arrays are lent and not copied. */
PyObject *export_answer(const question *q, const answer *a, PyObject *keeper);
PyObject *export_verdict(const question *q, const answer *a, bool question_open, bool sides_given);

/* The functions of the module. */
PyObject *core_problems(PyObject *module, PyObject *arguments);
PyObject *core_walk_adjacency(PyObject *module, PyObject *arguments);
PyObject *core_walk_reach(PyObject *module, PyObject *arguments);
PyObject *core_walk_edges(PyObject *module, PyObject *arguments);
PyObject *core_attribute(PyObject *module, PyObject *arguments);
PyObject *core_numbers_of_list(PyObject *module, PyObject *arguments);
PyObject *core_numbers_of_array(PyObject *module, PyObject *arguments);
PyObject *core_texts(PyObject *module, PyObject *arguments);
PyObject *core_units(PyObject *module, PyObject *arguments);
PyObject *core_build(PyObject *module, PyObject *arguments);
PyObject *core_read(PyObject *module, PyObject *arguments);
PyObject *core_layout(PyObject *module, PyObject *arguments);
PyObject *core_role(PyObject *module, PyObject *arguments);
PyObject *core_with_roles(PyObject *module, PyObject *arguments);
PyObject *core_number_lists(PyObject *module, PyObject *arguments);
PyObject *core_join_lists(PyObject *module, PyObject *arguments);
PyObject *core_fill_distances(PyObject *module, PyObject *arguments);
PyObject *core_trees(PyObject *module, PyObject *arguments);
PyObject *core_next_tree(PyObject *module, PyObject *arguments);
PyObject *core_facts(PyObject *module, PyObject *arguments);
PyObject *core_ends(PyObject *module, PyObject *arguments);
PyObject *core_names(PyObject *module, PyObject *arguments);
PyObject *core_find(PyObject *module, PyObject *arguments);
PyObject *core_solve(PyObject *module, PyObject *arguments);
PyObject *core_confirm(PyObject *module, PyObject *arguments);
PyObject *core_render(PyObject *module, PyObject *arguments);
PyObject *core_certificate_head(PyObject *module, PyObject *arguments);
PyObject *core_check(PyObject *module, PyObject *arguments);
PyObject *core_check_claim(PyObject *module, PyObject *arguments);
PyObject *core_solve_matrix(PyObject *module, PyObject *arguments);
PyObject *core_assign(PyObject *module, PyObject *arguments);
PyObject *core_first_fit(PyObject *module, PyObject *arguments);
PyObject *core_copy_ends(PyObject *module, PyObject *arguments);
PyObject *core_rank_ends(PyObject *module, PyObject *arguments);
PyObject *core_number_rows(PyObject *module, PyObject *arguments);
PyObject *core_fold_symmetric(PyObject *module, PyObject *arguments);
PyObject *core_with_numbers(PyObject *module, PyObject *arguments);
PyObject *core_searcher(PyObject *module, PyObject *arguments);
PyObject *core_nearby(PyObject *module, PyObject *arguments);

#endif
