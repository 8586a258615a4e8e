/* Certificates: an answer and its witness as text. See docs/certificates.md.
 *
 * A file holds one certificate for each graph. Reading one takes two steps, because its head
 * decides how the graph is read:
 *
 *   certificate_read_head(file, &q, &error);
 *   ... read the graph with question_reading(&q, &options), and set q.in ...
 *   certificate_read_answer(file, &q, &a, &error);
 *   question_check(&q, &a, NULL, &fault);
 *
 * Text that breaks the grammar is BERGE_INVALID; text that does not fit the graph is
 * BERGE_REJECTED. */
#ifndef BERGE_ANSWERS_CERTIFICATE_H
#define BERGE_ANSWERS_CERTIFICATE_H

#include "problems/answer.h"
#include "problems/question.h"

#include <stdio.h>

/* Version 1 is about the numbers on their grid, and version 2 about the numbers as given. */
enum {
  VERSION_ON_GRID = 1,
  VERSION_UNROUNDED = 2
};

/* The caller checks the stream for errors. */
void certificate_write(FILE *out, const question *q, const answer *a);

/* Without the head, as for a tree (problems/trees.h). */
void certificate_write_records(FILE *out, const question *q, const answer *a);

typedef struct certificate_file certificate_file;

/* `source` must stay open until certificate_close. */
berge_status certificate_open(const byte_source *source, certificate_file **file,
                              read_error *error);
void certificate_close(certificate_file *file);

/* The name of the file, for messages. */
const char *certificate_name(const certificate_file *file);

/* Overwrites `q` with the problem and options of the next certificate, which last until the next
 * call. After the last certificate the problem is NULL; a file with none is an error. */
berge_status certificate_read_head(certificate_file *file, question *q, read_error *error);

/* BERGE_REJECTED unless the head states these counts. certificate_read_answer tests that too. */
berge_status certificate_fits(const certificate_file *file, uint32_t nodes, uint32_t edges,
                              read_error *error);

/* Binds the options to q->in, and overwrites `a` with the answer, unchecked. The caller clears it
 * in any case. Any trees are read from the file while the answer is checked. */
berge_status certificate_read_answer(certificate_file *file, question *q, answer *a,
                                     read_error *error);

/* Passes over what is left of the current certificate, as after a rejection. */
berge_status certificate_skip(certificate_file *file, read_error *error);

/* Whether another certificate follows the one that was read or passed over. */
bool certificate_has_more(const certificate_file *file);

/* The last of the fields that share their lines with field `index`. */
static inline int record_end(const problem *p, int index)
{
  while (index + 1 < MAX_FIELDS && (p->fields[index + 1].use & SAME_LINE)) index++;
  return index;
}

/* Whether the field begins a record. */
static inline bool is_record(const field *f)
{
  return (f->use & IN_CERTIFICATE) && !(f->use & SAME_LINE);
}

#endif
