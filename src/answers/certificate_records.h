/* Reading the records of a certificate into an answer. */
#ifndef BERGE_ANSWERS_CERTIFICATE_RECORDS_H
#define BERGE_ANSWERS_CERTIFICATE_RECORDS_H

#include "answers/certificate.h"
#include "answers/word_lines.h"

/* Whether the line opens a certificate, or the text has ended. */
bool at_certificate_end(const word_lines *lines);

/* Reads lines until at_certificate_end. The answer has its status, and no fields yet. */
berge_status read_records(word_lines *lines, const question *q, answer *a, read_error *error);

/* That stops at the first tree. This reads the next, or leaves `tree` empty if there is none. */
berge_status read_tree(word_lines *lines, const question *q, answer *tree, read_error *error);

#endif
