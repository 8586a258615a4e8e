/* The fields of an answer as JSON. */
#ifndef BERGE_ANSWERS_JSON_H
#define BERGE_ANSWERS_JSON_H

#include "problems/answer.h"
#include "problems/question.h"

#include <stdio.h>

/* Each continues an object that has members already. The first writes a member for each SINGLE
 * field, and the second a member "answer" with all the other fields. */
void json_write_singles(FILE *out, const question *q, const answer *a);
void json_write_answer(FILE *out, const question *q, const answer *a, FILE *trees);

/* An item of the file `trees`, which is NULL for an answer without any. */
void json_write_tree(FILE *out, const question *q, const answer *tree);

#endif
