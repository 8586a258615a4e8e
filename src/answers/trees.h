/* Writes the trees of an answer as they pass by (problems/trees.h).
 *
 *   tree_writer w = {.table = ..., .certificate = ..., .whole = &a};
 *   q.sink = tree_writer_sink(&w);
 *   question_solve(&q, &a, ...);
 *   tree_writer_end(&w, &q);
 */
#ifndef BERGE_ANSWERS_TREES_H
#define BERGE_ANSWERS_TREES_H

#include "problems/trees.h"

#include <stdio.h>

/* Any stream may be NULL. The sink stops at the first that fails, and the caller checks them. */
typedef struct tree_writer {
  FILE *table, *certificate;
  FILE *json;  /* gets the items of the list "trees" */
  bool header; /* as for table_write */
  uint64_t graph;
  const answer *whole; /* which has its sources by the time of the first tree */
  bool begun;
  tree_sink sink;
} tree_writer;

const tree_sink *tree_writer_sink(tree_writer *w);

/* Writes what the table and the certificate of the accepted answer w->whole still lack. If its
 * descriptor gives it no trees, that is all of both. */
void tree_writer_end(tree_writer *w, const question *q);

/* Finds the trees of w->whole once more, and writes them. */
berge_status tree_writer_replay(tree_writer *w, const question *q, const berge_options *options,
                                berge_error *error);

#endif
