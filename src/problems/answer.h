/* An answer to any problem: a status, a value, and arrays that the descriptor's fields describe. */
#ifndef BERGE_PROBLEMS_ANSWER_H
#define BERGE_PROBLEMS_ANSWER_H

#include "problems/instance.h"

#include <berge/unrounded.h>

/* The values of one field. */
typedef struct column {
  const void *values; /* NULL if the answer lacks the field; never NULL for an empty list */
  size_t count;
  const uint32_t *first; /* for lists end to end: list i is values[first[i] .. first[i + 1] - 1] */
  size_t lists;
  /* The numbers of an unrounded answer. `values` then holds them on this set's grid, in whole units
   * whatever the field's divisor, and with no number but zero rounded to zero. */
  const berge_numbers *unrounded;
} column;

struct answer {
  int status; /* an index into the descriptor's statuses */
  bool has_value;
  bool unrounded; /* the answer is about the numbers as given, as in berge/unrounded.h */
  berge_decimal value;
  bool exact;                /* preset from the input; a solver that rounds further lowers it */
  berge_decimal error_bound; /* how far rounding can have moved the value */
  column field[MAX_FIELDS];
  bool confirmed;             /* whether the fields that are CHECKED_ON_DEMAND have been checked */
  const berge_decimal *claim; /* during a check, the value that is claimed; NULL if none is */
  /* Set by a check: a sentence on how the certificate had a say in the rounding; or NULL. */
  const char *caveat;
  /* Set by a solve: a sentence on a fault in Berge that another solver made good; or NULL. */
  const char *fault;
  tree_source *trees; /* of a certificate, until it is checked; or NULL */
  const void *digest; /* what the descriptor keeps of the trees */

  const void *result; /* what the library returned, if the fields point into it */
  struct answer_block *blocks;
  const berge_numbers *owned[MAX_FIELDS];
  int64_t single[MAX_FIELDS];
};

/* Frees `result` and the memory from answer_allocate, and zeroes the answer. */
void answer_clear(answer *a);

/* A zeroed array that lasts as long as the answer, or NULL. */
void *answer_allocate(answer *a, size_t count, size_t size);

void answer_set_value(answer *a, berge_decimal value);
void answer_set_count(answer *a, uint64_t value);

/* Set a field. The arrays are not copied; `values` may be NULL if there are none. */
void answer_set(answer *a, int index, const void *values, size_t count);
void answer_set_lists(answer *a, int index, const void *values, const uint32_t *first,
                      size_t lists);

/* Sets a SINGLE field of TYPE_NUMBER. The value is kept in the answer, so do not move that. */
void answer_set_single(answer *a, int index, int64_t value);

/* Sets a field of TYPE_NUMBER to a set that outlives the answer. Returns false if memory ran out. */
bool answer_set_unrounded(answer *a, int index, const berge_numbers *numbers);

/* The same for the first `count` numbers of a builder, which is freed. It may be NULL for one that
 * could not be made. */
bool answer_take_unrounded(answer *a, int index, berge_numbers_builder *builder, size_t count);

/* Sets the value, with its exactness and bound. */
void answer_set_proved(answer *a, const berge_proved_value *proved);

/* Gives a field its fallback for each node or edge, or no items. Returns its values, or NULL if
 * memory ran out. */
void *answer_add_fallback(answer *a, const instance *in, const field *f, int index);

static inline bool answer_has(const answer *a, int index)
{
  return a->field[index].values != NULL;
}

/* Whether the answer has the field, and no verified checker has vouched for it. */
static inline bool answer_has_unchecked(const answer *a, const field *f, int index)
{
  const unsigned flags = a->confirmed ? UNCHECKED : UNCHECKED | CHECKED_ON_DEMAND;
  return answer_has(a, index) && (f->use & flags);
}

/* No verified checker multiplies numbers of any length, as the cost of an unrounded flow needs. */
static inline bool value_is_unchecked(const problem *p, const answer *a)
{
  return a->unrounded && a->has_value && (p->wanted & READ_COSTS);
}

/* An answer without a value has no bound, and leaves it zero. */
static inline bool has_error_bound(const answer *a)
{
  return a->error_bound.low != 0 || a->error_bound.high != 0;
}

static inline bool field_has_lists(const field *f)
{
  return f->shape == LISTS || f->shape == LISTS_BY_TAIL;
}

static inline bool field_holds_edges(const field *f)
{
  return f->type == TYPE_EDGE || f->type == TYPE_DART;
}

/* The bytes of one value. */
size_t field_size(const field *f);

/* The count that the shape demands, or `listed` if it is free. */
size_t field_count(const instance *in, const field *f, size_t listed);

/* What the values lie below, unless they are numbers or stand for "none". */
int64_t field_bound(const instance *in, const field *f);

int64_t field_fallback(const field *f);
bool field_is_none(const field *f, int64_t value);
int64_t field_value(const field *f, const column *c, size_t i);
void field_store(const field *f, void *values, size_t i, int64_t value);

/* Between a number of the field and the decimal it stands for. False if there is no such number. */
berge_decimal field_decimal(const instance *in, const field *f, int64_t value);
bool field_number(const instance *in, const field *f, berge_decimal decimal, int64_t *value);

/* Number i of a column, unrounded or not, to 38 digits. */
berge_decimal column_decimal(const instance *in, const field *f, const column *c, size_t i);

/* The exponent and the divisor of the column's `values`. */
int32_t column_exponent(const instance *in, const field *f, const column *c);
unsigned column_divisor(const field *f, const column *c);

#endif
