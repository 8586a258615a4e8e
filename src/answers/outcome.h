/* What became of one graph, as lines for a person or as JSON. The caller checks the stream. */
#ifndef BERGE_ANSWERS_OUTCOME_H
#define BERGE_ANSWERS_OUTCOME_H

#include "answers/examination.h"

typedef struct outcome {
  const intake *input; /* at the graph; NULL if that came from no file */
  const question *question;
  const answer *answer;  /* NULL if it was rejected */
  const char *rejection; /* the reason, or NULL */
  bool from_certificate;
  bool question_open;       /* nobody insisted on a question, so the certificate chose it */
  const warnings *warnings; /* about a certificate; may be NULL */
  FILE *trees;              /* for the full JSON, as a tree_writer has written them; or NULL */
} outcome;

/* A JSON object, left open for further members. With `full` it holds the whole answer. */
void outcome_write_json(FILE *out, const outcome *o, bool full);

/* The summary: status, answer, proof, and how the file was read. */
void outcome_write_lines(FILE *out, const outcome *o);

/* One line, for a graph among many. */
void outcome_write_line(FILE *out, const outcome *o);

/* What the user must hear of an answer that is not exact. */
typedef struct rounding_notice {
  char text[352];
} rounding_notice;
rounding_notice notice_of_rounding(const answer *a);

/* The failure of such an answer under --exact. */
berge_status refuse_rounding(const char *file, read_error *error);

/* Pieces of the above, for `berge info`. */
void write_json_head(FILE *out, const graph_data *data, const char *name, const char *status);
void print_heading(FILE *out, const char *heading);
void print_input_line(FILE *out, const intake *in, bool with_direction);

#endif
