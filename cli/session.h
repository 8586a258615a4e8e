/* What solving and checking share: the input, the outputs, and the way from an outcome to them. */
#ifndef BERGE_CLI_SESSION_H
#define BERGE_CLI_SESSION_H

#include "answers/trees.h"
#include "output.h"
#include "pool.h"
#include "summary.h"

enum {
  OUT_TABLE,
  OUT_NODE_TABLE,
  OUT_CERTIFICATE,
  OUT_DRAWING,
  OUT_COUNT
};

/* Do not move it once it has begun. */
typedef struct session {
  const arguments *args;
  meter meter;
  intake input;
  berge_options options;
  pool pool;
  berge_allocator pooled;
  output outputs[OUT_COUNT];
  tree_writer trees;
  FILE *summary; /* standard output, unless an output goes there */
  const char *drawing_format;
  bool json, summary_on_terminal, told_of_missing, told_of_rounding;
  const problem *problem;
  uint64_t graphs, rows_written, tally[MAX_STATUSES], rejected;
} session;

/* Opens the outputs, so that a bad path fails before any work is done. End it in any case. */
berge_status session_begin(session *s, const arguments *args, read_error *error);

/* Reads and builds the next graph as q->in; s->input.data is NULL after the last. The first call
 * opens the input for that question. The caller frees q->in.graph. */
berge_status session_next(session *s, question *q, read_error *error);

/* Prepares the writing of the coming answer `a`, whose trees, if the problem has any, are written
 * as they are accepted. */
berge_status session_expect_answer(session *s, question *q, const answer *a, read_error *error);

/* If a failure to write trees is what ended a call with this status, puts that into words. */
berge_status session_explain_trees(session *s, berge_status status, read_error *error);

/* Writes and prints the outcome for the current graph. */
berge_status session_deliver(session *s, const outcome *o, read_error *error);

/* Completes the outputs if `status` is BERGE_OK, and frees everything. */
berge_status session_end(session *s, berge_status status, read_error *error);

#endif
