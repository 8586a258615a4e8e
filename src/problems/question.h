/* A problem with its options, asked of one instance.
 *
 *   question q = {.problem = problem_named("max-flow")};
 *   question_set(&q, problem_option_named(q.problem, "source"), "a", &error);
 *   ... read with question_reading(&q, &options), then instance_build(&q.in, ...) ...
 *   question_bind(&q, &error);
 *   question_solve(&q, &answer, NULL, &error);
 *
 * No `error` here may be NULL. */
#ifndef BERGE_PROBLEMS_QUESTION_H
#define BERGE_PROBLEMS_QUESTION_H

#include "problems/instance.h"

typedef struct setting {
  bool given;
  const char *text;        /* the argument as given, or NULL */
  berge_node node;         /* set by question_bind, or by a caller that gives no text */
  const berge_edge *edges; /* OPTION_PAIRS: set by the caller */
  size_t count;
} setting;

struct question {
  const problem *problem;
  setting option[MAX_OPTIONS];
  instance in;
  const tree_sink *sink; /* hears of the trees of the answer, if it has any; or NULL */
};

/* Gives an option; `text` is NULL for a flag, and must outlive the question. */
berge_status question_set(question *q, int option, const char *text, berge_error *error);

/* The READ_ flags of the problem and its options. */
unsigned question_wanted(const question *q);

/* Sets what the question decides of the reader's options. */
void question_reading(const question *q, read_options *options);

/* Whether edges lead one way only: the problem heeds direction and the graph has it. */
bool question_is_directed(const question *q);

/* Finds the nodes that the options name in q->in, or that it states. Those of options left out
 * become BERGE_NONE. BERGE_INVALID if one is unknown, or is required and missing. */
berge_status question_bind(question *q, berge_error *error);

/* Whether the field belongs to this question's answers of that status. */
bool question_has_field(const question *q, int status, int index);

/* Overwrites `a`. On failure there is nothing to clear. */
berge_status question_solve(const question *q, answer *a, const berge_options *options,
                            berge_error *error);

/* Checks the fields of a solved answer that cost too much to check unasked. Whoever shows their
 * values calls this first. A wrong one is BERGE_INTERNAL. */
berge_status question_confirm(const question *q, answer *a, const berge_options *options,
                              berge_error *error);

/* Checks an outside answer: its status, its fields and, if it has one, its value. Derived fields
 * are dropped, and missing ones take their fallback. On success it has the value that is proved.
 * The caller clears `a` in any case. */
berge_status question_check(const question *q, answer *a, const berge_options *options,
                            berge_error *error);

/* Words a failure for the user, with the names of the node and edge at fault. Returns its code. */
berge_status question_explain(const question *q, const berge_error *fault, const char *file,
                              read_error *error);

#endif
