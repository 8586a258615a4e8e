/* An answer that is too large to hold: a tree of shortest paths for each of many sources. The trees
 * pass by one at a time, each as an answer of its own that has only the fields marked IN_TREE. */
#ifndef BERGE_PROBLEMS_TREES_H
#define BERGE_PROBLEMS_TREES_H

#include "problems/answer.h"
#include "problems/question.h"

/* The fields of all-pairs. */
enum {
  ALL_PAIRS_CYCLE,
  ALL_PAIRS_APPROACH,
  ALL_PAIRS_ORIGIN,
  ALL_PAIRS_SOURCE,
  TREE_ROOT,
  TREE_NUMBERS,
  TREE_DISTANCE,
  TREE_PARENT,
  TREE_PREDECESSOR
};

/* Where `solve` and `check` send each tree, once it is accepted. */
struct tree_sink {
  /* The weights of `q` have the exponent of the tree's distances, and serve for nothing else.
   * Returning false ends the call with BERGE_CANCELLED. */
  bool (*take)(void *context, const question *q, const answer *tree);
  void *context;
  bool wants_predecessors;
  bool is_all; /* nobody will ask for the answer's summary or picture */
};

/* Where `check` gets the trees of a certificate. */
struct tree_source {
  /* Overwrites `tree`, which has no fields after the last. The caller clears it in any case. */
  berge_status (*next)(struct tree_source *self, const question *q, answer *tree);
  bool chooses_sources; /* nobody has said which are meant, so the certificate may */
  read_error failure;   /* of `next` */
};

/* Whether the question's answers of that status have trees. */
static inline bool question_has_trees(const question *q, int status)
{
  return (q->problem->fields[TREE_ROOT].use & IN_TREE) && question_has_field(q, status, TREE_ROOT);
}

/* Finds the trees of an accepted answer once more, for a sink. */
berge_status replay_trees(const question *q, const answer *a, const tree_sink *sink,
                          const berge_options *options, berge_error *error);

#endif
