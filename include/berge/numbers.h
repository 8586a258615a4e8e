/* Exact numbers: the weights, capacities, costs and supplies that solvers take, and the values that
 * they return.
 *
 * A solver takes all numbers of one kind as a set, a berge_numbers, which you make from an array or
 * with a builder. Text means that exact decimal, and a double means the shortest decimal that reads
 * back as it, so 0.1 + 0.2 - 0.3 is zero.
 *
 * Solvers and checkers compute in integers. So a set lies on one grid: each member is a whole
 * number of units, and the unit is a power of ten. Number i is units[i] * 10^exponent. So that no
 * sum can overflow, a set fits a grid only if the absolute values of its units sum to less than
 * BERGE_NUMBERS_LIMIT.
 *
 * A set gets the grid of its last decimal place (1 for integers) if that fits. Otherwise it gets
 * the finest that does, with each number rounded to the nearest point, halves away from zero. An
 * integer is never rounded: the set is refused with BERGE_LIMIT instead. Numbers whose absolute
 * values sum to less than 2^58 are always accepted.
 *
 * A wide set also keeps its numbers as they were given, and is never refused for their sizes. Where
 * its grid would lose digits that matter, a solver works on the numbers as given: see
 * berge/unrounded.h and docs/numbers.md. */
#ifndef BERGE_NUMBERS_H
#define BERGE_NUMBERS_H

#include <berge/base.h>

/* 2^59. The absolute values of a set's units sum to less than this. */
#define BERGE_NUMBERS_LIMIT (INT64_C(1) << 59)

/* Infinity, in an array of units on any grid. */
#define BERGE_INFINITY INT64_MAX

/* In a wide set, the weight or cost of an edge that is not to be used. BERGE_INFINITY has the same
 * effect when minimising, and -BERGE_INFINITY when maximising. */
#define BERGE_ABSENT INT64_MIN

/* Flags for making a set, to be combined with |. */
enum {
  BERGE_NUMBERS_EXACT = 1,      /* refuse with BERGE_LIMIT rather than round */
  BERGE_NUMBERS_CAPACITIES = 2, /* allow positive infinity */
  /* The numbers belong to nodes, so an error gives the index at fault in `node` rather than
   * `edge`. */
  BERGE_NUMBERS_OF_NODES = 4,
  /* Keep all digits, so that a solver can do without rounding. In weights and costs, also allow the
   * infinities and BERGE_ABSENT, which remove an edge. */
  BERGE_NUMBERS_WIDE = 8
};

/* A set of numbers, such as the weights of all edges. It cannot be changed, so any number of calls
 * and threads can share it. Only Berge makes one; free it with berge_free. */
typedef struct berge_numbers {
  uint32_t count;   /* how many numbers there are */
  int32_t exponent; /* the unit is 10^exponent */
  /* The numbers, counted in units; each is finite, infinite or BERGE_ABSENT. */
  const int64_t *units;
  /* The extremes of the finite units; 0 if there are none. */
  int64_t least, greatest;
  /* The sum of the finite units' absolute values, which is below BERGE_NUMBERS_LIMIT. */
  int64_t magnitude;
  uint32_t infinities; /* how many are not finite */
  /* Whether no number was rounded; otherwise each is within half a unit of the one given. */
  bool exact;
} berge_numbers;

/* Makes a set of the integers values[0..count-1], in O(count) time. `flags` is 0 or a combination
 * of the BERGE_NUMBERS_ flags; with BERGE_NUMBERS_CAPACITIES, the integer BERGE_INFINITY is
 * infinity. Free `*numbers` with berge_free.
 *
 * BERGE_LIMIT if an integer would have to be rounded, unless the set is wide. */
BERGE_API berge_status berge_numbers_from_int64(const int64_t *values, size_t count, unsigned flags,
                                                const berge_options *options,
                                                berge_numbers **numbers, berge_error *error);

/* Makes a set of values[0..count-1], in O(count) time. Each means the shortest decimal that reads
 * back as that double. The set keeps all its digits even without BERGE_NUMBERS_WIDE;
 * docs/numbers.md says what that flag adds. Free `*numbers` with berge_free.
 *
 * BERGE_INVALID for NaN. With BERGE_NUMBERS_EXACT, BERGE_LIMIT if a number would be rounded. */
BERGE_API berge_status berge_numbers_from_double(const double *values, size_t count, unsigned flags,
                                                 const berge_options *options,
                                                 berge_numbers **numbers, berge_error *error);

/* Does as berge_numbers_from_double, for floats. Each means the shortest decimal that reads back as
 * that float, so 0.1f is 0.1. */
BERGE_API berge_status berge_numbers_from_float(const float *values, size_t count, unsigned flags,
                                                const berge_options *options,
                                                berge_numbers **numbers, berge_error *error);

/* A set under construction. It collects numbers one at a time, in any order and any mix of forms,
 * and rounds nothing before berge_numbers_build. It takes 8 bytes a number while all are integers,
 * and then 12. A call that fails leaves it as it was. */
typedef struct berge_numbers_builder berge_numbers_builder;

/* Makes an empty builder for a set with these flags. Free `*builder` with berge_free. */
BERGE_API berge_status berge_numbers_builder_new(unsigned flags, const berge_options *options,
                                                 berge_numbers_builder **builder,
                                                 berge_error *error);

/* Sets number `index` to the decimal in text[0..length-1], replacing any earlier value. The text
 * needs no terminator, may have any number of digits, and is read alike in every locale. It has an
 * optional sign, digits with an optional point, and an optional exponent ("-.5", "1.25E+3"); or is
 * "inf" or "infinity" in any letter case.
 *
 * Anything else, a space included, is BERGE_INVALID. BERGE_LIMIT for a number other than zero that
 * is not between 1e-1000 and 1e1000 in size, and for an integer that fits no grid, unless the set
 * is wide. */
BERGE_API berge_status berge_numbers_put_text(berge_numbers_builder *builder, size_t index,
                                              const char *text, size_t length, berge_error *error);

/* Sets number `index` to an integer, replacing any earlier value. BERGE_LIMIT if it fits no grid,
 * unless the set is wide. */
BERGE_API berge_status berge_numbers_put_int64(berge_numbers_builder *builder, size_t index,
                                               int64_t value, berge_error *error);

/* Sets number `index` to the shortest decimal that reads back as `value`, replacing any earlier
 * value. BERGE_INVALID for NaN, and for an infinity that the builder's flags do not allow. */
BERGE_API berge_status berge_numbers_put_double(berge_numbers_builder *builder, size_t index,
                                                double value, berge_error *error);

/* Says that edge `index` is not there. Its number becomes BERGE_ABSENT in a wide set, or 0 among
 * capacities. BERGE_INVALID in any other set. */
BERGE_API berge_status berge_numbers_put_absent(berge_numbers_builder *builder, size_t index,
                                                berge_error *error);

/* Makes the set of the builder's numbers 0..count-1; those never put are zero. The builder is left
 * as it was. Free `*numbers` with berge_free.
 *
 * BERGE_LIMIT if an integer would be rounded and the set is not wide or, with BERGE_NUMBERS_EXACT,
 * if any number would. O(count) time. */
BERGE_API berge_status berge_numbers_build(const berge_numbers_builder *builder, size_t count,
                                           berge_numbers **numbers, berge_error *error);

/* The exponent of one grid for the `count` sets, where they are to be added to each other, as
 * capacities and supplies are. It is the finest of their grids if each set fits that, and else the
 * finest that each does fit. It is no finer than the grid of a set that was rounded. NULL entries
 * are skipped. */
BERGE_API int32_t berge_numbers_common_exponent(const berge_numbers *const *sets, size_t count);

/* Makes a copy of a set on the grid 10^exponent. It rounds as if from the numbers first given, and
 * under the flags first given, so nothing is rounded twice. Free `*rescaled` with berge_free.
 *
 * BERGE_LIMIT if the set does not fit that grid, if an integer would be rounded, or if `numbers`
 * was rounded to a coarser grid. */
BERGE_API berge_status berge_numbers_rescale(const berge_numbers *numbers, int32_t exponent,
                                             const berge_options *options, berge_numbers **rescaled,
                                             berge_error *error);

/* One exact decimal, (high * 2^64 + low) * 10^exponent, which is wide enough for a sum of costs
 * times flows. It is a plain value, and needs no freeing. One number has many forms, so compare
 * with berge_decimal_compare. All zero bytes is zero. */
typedef struct berge_decimal {
  uint64_t low;     /* the lower 64 bits of the coefficient */
  int64_t high;     /* its upper 64 bits, with the sign */
  int32_t exponent; /* the power of ten */
} berge_decimal;

/* The most by which rounding can have moved a sum of `terms` members of the set: zero if the set is
 * exact or NULL, and otherwise terms / 2 units. */
BERGE_API berge_decimal berge_numbers_error_bound(const berge_numbers *numbers, uint64_t terms);

/* Number `index` of a wide set as it was given, or of another set as it lies on the grid. Digits
 * past the 38th are left out. Zero if it is not finite, or if there is no such number. */
BERGE_API berge_decimal berge_numbers_get(const berge_numbers *numbers, size_t index);

/* The size of the buffer that berge_numbers_format needs. */
#define BERGE_NUMBER_TEXT_SIZE 3072

/* Writes number `index` of the set into `text` with all its digits, in the style of
 * berge_decimal_format, and returns the length. The infinities are "inf" and "-inf", and an absent
 * number is "". */
BERGE_API size_t berge_numbers_format(const berge_numbers *numbers, size_t index,
                                      char text[BERGE_NUMBER_TEXT_SIZE]);

/* The decimal units * 10^exponent. Use it to read an entry of a result's array, with the result's
 * exponent. */
BERGE_API berge_decimal berge_decimal_make(int64_t units, int32_t exponent);

/* Counts `value` in units of 10^exponent, and sets `*units` to that. Returns false if it is not a
 * whole number that fits an int64_t. */
BERGE_API bool berge_decimal_to_units(berge_decimal value, int32_t exponent, int64_t *units);

/* The double that is nearest to `value`. */
BERGE_API double berge_decimal_to_double(berge_decimal value);

/* Returns -1, 0 or 1 as a is less than, equal to or greater than b. The comparison is exact. */
BERGE_API int berge_decimal_compare(berge_decimal a, berge_decimal b);

/* The size of the buffer that berge_decimal_format needs. */
#define BERGE_DECIMAL_TEXT_SIZE 96

/* Writes the exact value and a terminator, and returns the length: "-12.5", "3000", "0.001".
 * Only a value that needs over 40 zeros of padding is written with an exponent: "125e-302". */
BERGE_API size_t berge_decimal_format(berge_decimal value, char text[BERGE_DECIMAL_TEXT_SIZE]);

/* Reads the finite number in text[0..length-1] exactly, in the syntax of berge_numbers_put_text,
 * and sets `*value` to it.
 *
 * BERGE_INVALID for any other text. BERGE_LIMIT if it has over 38 significant digits, or is not
 * zero and not between 1e-9999 and 1e9999 in size. */
BERGE_API berge_status berge_decimal_parse(const char *text, size_t length, berge_decimal *value,
                                           berge_error *error);

#endif
