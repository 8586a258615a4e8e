/* Collecting numbers from integers, doubles and text. */
#include "core/numbers/grid.h"
#include "core/numbers/long.h"
#include "core/vectors.h"

#include <math.h>
#include <string.h>

enum {
  ALL_FLAGS =
      BERGE_NUMBERS_EXACT | BERGE_NUMBERS_CAPACITIES | BERGE_NUMBERS_OF_NODES | BERGE_NUMBERS_WIDE,
  FIRST_ROOM = 64
};

/* Numeral i is digits[i] with scale[i], for i below `stored`; the rest of the room is zero.
 * A numeral with a negative exponent does not end in a zero, unless it is truncated. */
struct berge_numbers_builder {
  unsigned flags;
  size_t stored, room;
  int64_t *digits;
  numeral_scale *scale; /* NULL while every exponent is 0 */

  /* For a wide set, the digits that truncation left out, as in given_numbers. */
  size_t *tail_at;
  char *tails;
  size_t tails_used, tails_room;
  bool too_long; /* a number had digits past LAST_PLACE */
};

static berge_status vet(unsigned flags, size_t count, berge_error *error)
{
  if (flags & ~(unsigned)ALL_FLAGS) return FAIL(error, BERGE_INVALID, "unknown flags %#x", flags);
  if (count > MOST_NUMBERS) return FAIL(error, BERGE_LIMIT, "a set holds at most 2^32 - 1 numbers");
  return BERGE_OK;
}

static berge_status new_builder(berge_run *run, unsigned flags)
{
  berge_status status = vet(flags, 0, run->error);
  if (status != BERGE_OK) return status;
  berge_numbers_builder *builder = berge_run_result(run, sizeof *builder);
  if (!builder) return BERGE_NO_MEMORY;
  builder->flags = flags;
  return BERGE_OK;
}

berge_status berge_numbers_builder_new(unsigned flags, const berge_options *options,
                                       berge_numbers_builder **builder, berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = new_builder(&run, flags);
  *builder = berge_run_end(&run, status);
  return status;
}

/* Moves the first `kept` elements of an array (or NULL) into a zeroed one, or returns NULL. */
static void *widened(berge_arena *arena, void *array, size_t kept, size_t room, size_t size)
{
  void *wider = berge_arena_array(arena, room, size, true);
  if (!wider || !array) return wider;
  memcpy(wider, array, kept * size);
  berge_arena_release(arena, array);
  return wider;
}

static bool grow(berge_numbers_builder *builder, size_t room)
{
  berge_arena *arena = berge_object_arena(builder);
  int64_t *digits = widened(arena, builder->digits, builder->stored, room, sizeof *digits);
  if (!digits) return false;
  builder->digits = digits;
  if (builder->scale) {
    numeral_scale *scale = widened(arena, builder->scale, builder->stored, room, sizeof *scale);
    if (!scale) return false;
    builder->scale = scale;
  }
  if (builder->tail_at) {
    size_t *tail_at = widened(arena, builder->tail_at, builder->stored, room, sizeof *tail_at);
    if (!tail_at) return false;
    builder->tail_at = tail_at;
  }
  builder->room = room;
  return true;
}

static inline berge_status put(berge_numbers_builder *builder, size_t index, numeral x,
                               berge_error *error)
{
  if (index >= builder->room) {
    if (index >= MOST_NUMBERS) return vet(0, SIZE_MAX, error);
    size_t room = index < 2 * builder->room ? 2 * builder->room : index + FIRST_ROOM;
    if (!grow(builder, room < MOST_NUMBERS ? room : MOST_NUMBERS)) return FAIL_NO_MEMORY(error);
  }
  if (!builder->scale && (x.exponent != 0 || x.truncated)) {
    builder->scale = ARENA_ZEROED(berge_object_arena(builder), numeral_scale, builder->room);
    if (!builder->scale) return FAIL_NO_MEMORY(error);
  }
  builder->digits[index] = x.digits;
  if (builder->scale)
    builder->scale[index] = (numeral_scale){(int16_t)x.exponent, x.truncated, false};
  if (index >= builder->stored) builder->stored = index + 1;
  return BERGE_OK;
}

static berge_status put_infinity(berge_numbers_builder *builder, size_t index, bool negative,
                                 berge_error *error)
{
  if (allows_infinity(builder->flags, negative))
    return put(builder, index, (numeral){.digits = negative ? -BERGE_INFINITY : BERGE_INFINITY},
               error);
  return FAIL_AT_NUMBER(error, BERGE_INVALID, builder->flags, index, "%s",
                        negative ? "negative infinity is not allowed"
                                 : "infinity is allowed only as a capacity");
}

berge_status berge_numbers_put_absent(berge_numbers_builder *builder, size_t index,
                                      berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  if (builder->flags & BERGE_NUMBERS_CAPACITIES) return put(builder, index, (numeral){0}, error);
  if (allows_infinity(builder->flags, true))
    return put(builder, index, (numeral){.digits = BERGE_ABSENT}, error);
  return FAIL_AT_NUMBER(error, BERGE_INVALID, builder->flags, index, "a number is missing");
}

static berge_status refuse_integer(const berge_numbers_builder *builder, size_t index,
                                   const char *text, berge_error *error)
{
  return FAIL_AT_NUMBER(error, BERGE_LIMIT, builder->flags, index,
                        "the integer %s is past the limit of 2^59, and integers are never rounded",
                        text);
}

berge_status berge_numbers_put_int64(berge_numbers_builder *builder, size_t index, int64_t value,
                                     berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  if (value == BERGE_INFINITY && builder->flags & BERGE_NUMBERS_CAPACITIES)
    return put_infinity(builder, index, false, error);
  numeral x = {.digits = value};
  if (absolute(x.digits) >= BERGE_NUMBERS_LIMIT) x = numeral_stripped(x, false);
  if (absolute(x.digits) < BERGE_NUMBERS_LIMIT) return put(builder, index, x, error);
  char text[BERGE_DECIMAL_TEXT_SIZE];
  size_t length = berge_decimal_format(berge_decimal_make(value, 0), text);
  if (builder->flags & BERGE_NUMBERS_WIDE)
    return berge_numbers_put_text(builder, index, text, length, error);
  return refuse_integer(builder, index, text, error);
}

berge_status berge_numbers_put_double(berge_numbers_builder *builder, size_t index, double value,
                                      berge_error *error)
{
  if (!builder) return FAIL_NULL(error);
  if (isnan(value))
    return FAIL_AT_NUMBER(error, BERGE_INVALID, builder->flags, index, "NaN is not a number");
  if (isinf(value)) return put_infinity(builder, index, value < 0, error);
  return put(builder, index, berge_shortest_numeral(value), error);
}

/* The usual text: a few digits, perhaps with a point and a minus sign. */
static inline bool read_plain(const char *text, size_t length, numeral *x)
{
  if (length == 0 || length >= UNIT_DIGITS) return false;
  size_t first = text[0] == '-', point = 0;
  int64_t digits = 0;
  for (size_t i = first; i < length; i++) {
    if (text[i] >= '0' && text[i] <= '9')
      digits = digits * 10 + (text[i] - '0');
    else if (text[i] == '.' && point == 0 && i > first)
      point = i;
    else
      return false;
  }
  *x = (numeral){.digits = first ? -digits : digits};
  if (point > 0)
    *x = numeral_stripped((numeral){x->digits, -(int32_t)(length - 1 - point), 0}, true);
  return length > first;
}

/* As many digits as an int64_t holds: more than any grid needs. */
static numeral numeral_of_written(const written_number *number)
{
  int64_t kept = number->significant < GREATEST_POWER ? number->significant : GREATEST_POWER;
  uint64_t digits = (uint64_t)berge_leading_digits(number, kept);
  if (digits >= BERGE_INFINITY) {
    digits /= 10;
    kept--;
  }
  return (numeral){number->negative ? -(int64_t)digits : (int64_t)digits,
                   (int32_t)(number->exponent + number->significant - kept),
                   kept < number->significant};
}

/* Appends the last `length` significant digits to the tails, without yet counting them as used. */
static bool append_tail(berge_numbers_builder *builder, const written_number *number, size_t length)
{
  berge_arena *arena = berge_object_arena(builder);
  if (!builder->tail_at) builder->tail_at = ARENA_ZEROED(arena, size_t, builder->room);
  if (!builder->tail_at) return false;
  if (builder->tails_used + length >= builder->tails_room) {
    size_t room = 2 * (builder->tails_used + length) + FIRST_ROOM;
    char *tails = widened(arena, builder->tails, builder->tails_used, room, 1);
    if (!tails) return false;
    builder->tails = tails;
    builder->tails_room = room;
  }
  char *tail = builder->tails + builder->tails_used;
  const char *at = number->first;
  for (size_t left = (size_t)number->significant; left > 0; at++)
    if (*at != '.' && left-- <= length) *tail++ = *at;
  *tail = '\0';
  return true;
}

/* Puts a number of a wide set that has more digits than a grid holds. */
static berge_status put_long(berge_numbers_builder *builder, size_t index,
                             const written_number *number, numeral x, berge_error *error)
{
  const bool too_long = number->exponent < LAST_PLACE;
  const size_t length = too_long ? 0 : (size_t)(x.exponent - number->exponent);
  if (!builder->scale)
    builder->scale = ARENA_ZEROED(berge_object_arena(builder), numeral_scale, builder->room);
  if (!builder->scale || (x.truncated && !append_tail(builder, number, length)))
    return FAIL_NO_MEMORY(error);
  berge_status status = put(builder, index, x, error);
  if (status != BERGE_OK) return status;
  builder->scale[index].long_integer = number->exponent >= 0;
  builder->too_long |= too_long;
  if (!x.truncated) return BERGE_OK;
  builder->tail_at[index] = builder->tails_used;
  builder->tails_used += length + 1;
  return BERGE_OK;
}

berge_status berge_numbers_put_text(berge_numbers_builder *builder, size_t index, const char *text,
                                    size_t length, berge_error *error)
{
  if (!builder || !text) return FAIL_NULL(error);
  numeral x;
  if (read_plain(text, length, &x)) return put(builder, index, x, error);

  written_number number;
  if (!berge_scan_number(text, length, &number))
    return FAIL_AT_NUMBER(error, BERGE_INVALID, builder->flags, index, "%s is not a number",
                          berge_quote_number(text, length).text);
  if (number.infinite) return put_infinity(builder, index, number.negative, error);
  if (!written_within(&number, MOST_PLACES))
    return FAIL_AT_NUMBER(error, BERGE_LIMIT, builder->flags, index,
                          "%s is past the limits of size, 1e-%d and 1e%d",
                          berge_quote_number(text, length).text, MOST_PLACES, MOST_PLACES);
  x = numeral_of_written(&number);
  if (absolute(x.digits) < BERGE_NUMBERS_LIMIT) return put(builder, index, x, error);
  if (builder->flags & BERGE_NUMBERS_WIDE) return put_long(builder, index, &number, x, error);
  if (number.exponent >= 0)
    return refuse_integer(builder, index, berge_quote_number(text, length).text, error);
  return put(builder, index, x, error);
}

/* A copy in the run's result. NULL for NULL, and if memory ran out. */
static const void *kept(berge_run *run, const void *array, size_t count, size_t size)
{
  void *copy =
      array ? berge_arena_array(berge_object_arena(run->result), count, size, false) : NULL;
  return copy ? memcpy(copy, array, count * size) : NULL;
}

/* Fills a zeroed set, and lets a wide one keep what it has rounded. */
static berge_status fill(berge_run *run, const berge_numbers_builder *from, size_t count,
                         number_set *set)
{
  const size_t stored = from->stored < count ? from->stored : count;
  numeral_list list = {.count = (uint32_t)count,
                       .stored = (uint32_t)stored,
                       .flags = from->flags,
                       .digits = from->digits,
                       .scale = from->scale};
  berge_status status = berge_numerals_on_grid(run, &list, set);
  if (status != BERGE_OK || set->numbers.exact || !(from->flags & BERGE_NUMBERS_WIDE) ||
      from->too_long)
    return status;
  set->given = (given_numbers){.digits = kept(run, from->digits, stored, sizeof *from->digits),
                               .scale = kept(run, from->scale, stored, sizeof *from->scale),
                               .tail_at = kept(run, from->tail_at, stored, sizeof *from->tail_at),
                               .tails = kept(run, from->tails, from->tails_used, 1)};
  return berge_run_failed(run) ? BERGE_NO_MEMORY : BERGE_OK;
}

berge_status berge_numbers_build_in_result(berge_run *run, const berge_numbers_builder *builder,
                                           uint32_t count, const berge_numbers **numbers)
{
  number_set *set = RESULT_ZEROED(run, number_set, 1);
  if (!set) return BERGE_NO_MEMORY;
  *numbers = &set->numbers;
  return fill(run, builder, count, set);
}

static berge_status build(berge_run *run, const berge_numbers_builder *builder, size_t count)
{
  berge_status status = vet(0, count, run->error);
  if (status != BERGE_OK) return status;
  number_set *set = berge_run_result(run, sizeof *set);
  return set ? fill(run, builder, count, set) : BERGE_NO_MEMORY;
}

berge_status berge_numbers_build(const berge_numbers_builder *builder, size_t count,
                                 berge_numbers **numbers, berge_error *error)
{
  if (numbers) *numbers = NULL;
  if (!builder || !numbers) return FAIL_NULL(error);
  berge_run run = {.error = error,
                   .scratch = berge_arena_make(&berge_object_arena(builder)->allocator)};
  berge_status status = build(&run, builder, count);
  *numbers = berge_run_end(&run, status);
  return status;
}

/* At least the absolute value of each, and less than twice the greatest. */
VECTOR_LOOP uint64_t bound_sizes(const int64_t *values, size_t count)
{
  uint64_t bits = 0;
  for (size_t i = 0; i < count; i++) bits |= absolute(values[i]);
  return bits;
}

WIDE_VECTORS static uint64_t bound_sizes_widely(const int64_t *values, size_t count)
{
  return bound_sizes(values, count);
}

static uint64_t size_bound(const int64_t *values, size_t count)
{
  return HAS_WIDE_VECTORS() ? bound_sizes_widely(values, count) : bound_sizes(values, count);
}

/* For integers that are sure to fit the grid of 1, and so are their own units. */
static berge_status copy_integers(berge_run *run, const int64_t *values, size_t count,
                                  unsigned flags, number_set *set)
{
  int64_t *units = RESULT_ARRAY(run, int64_t, count);
  if (!units) return BERGE_NO_MEMORY;
  memcpy(units, values, count * sizeof *units);
  *set = (number_set){{.count = (uint32_t)count, .units = units}, .flags = flags};
  berge_numbers_summarise(set);
  return BERGE_OK;
}

/* One of the three is given. */
typedef struct {
  const int64_t *integers;
  const double *doubles;
  const float *floats;
} number_array;

/* The doubles that have the same shortest decimals as the floats, or NULL. */
static const double *doubles_of(berge_run *run, const float *floats, size_t count)
{
  double *doubles = SCRATCH_ARRAY(run, double, count);
  for (size_t i = 0; doubles && i < count; i++) {
    doubles[i] = floats[i];
    if (!isfinite(floats[i])) continue;
    numeral x = berge_shortest_float_numeral(floats[i]);
    doubles[i] = berge_decimal_to_double(berge_decimal_make(x.digits, x.exponent));
  }
  return doubles;
}

static berge_status fill_one_by_one(berge_run *run, number_array array, size_t count,
                                    unsigned flags, number_set *set)
{
  berge_numbers_builder *builder;
  berge_status status = berge_numbers_builder_new(flags, &run->options, &builder, run->error);
  if (status == BERGE_OK && !grow(builder, count)) status = BERGE_NO_MEMORY;
  for (size_t i = 0; status == BERGE_OK && i < count; i++)
    status = array.integers ? berge_numbers_put_int64(builder, i, array.integers[i], run->error)
                            : berge_numbers_put_double(builder, i, array.doubles[i], run->error);
  if (status == BERGE_OK) status = fill(run, builder, count, set);
  berge_free(builder);
  return status;
}

static berge_status from_array(berge_run *run, number_array array, size_t count, unsigned flags)
{
  if (!array.integers && !array.doubles && !array.floats && count > 0) return FAIL_NULL(run->error);
  berge_status status = vet(flags, count, run->error);
  if (status != BERGE_OK) return status;
  if (array.floats) array.doubles = doubles_of(run, array.floats, count);
  number_set *set = berge_run_result(run, sizeof *set);
  if (!set || berge_run_failed(run)) return BERGE_NO_MEMORY;
  const uint64_t bound = array.integers ? size_bound(array.integers, count) : UINT64_MAX;
  if (array.integers && (berge_unsigned_wide)bound * count < BERGE_NUMBERS_LIMIT)
    return copy_integers(run, array.integers, count, flags, set);
  if (array.integers && bound < BERGE_NUMBERS_LIMIT) {
    const berge_numbers_builder all = {
        .flags = flags, .stored = count, .digits = (int64_t *)array.integers};
    return fill(run, &all, count, set);
  }
  if (!array.doubles) return fill_one_by_one(run, array, array.integers ? count : 0, flags, set);

  const unsigned wide = flags | BERGE_NUMBERS_WIDE;
  status = berge_doubles_on_grid(run, array.doubles, (uint32_t)count, wide, set);
  if (status == BERGE_OK && !set->numbers.units)
    status = fill_one_by_one(run, array, count, wide, set);
  set->implied_wide = wide != flags;
  return status;
}

static berge_status run_from_array(number_array array, size_t count, unsigned flags,
                                   const berge_options *options, berge_numbers **numbers,
                                   berge_error *error)
{
  if (!numbers) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = from_array(&run, array, count, flags);
  *numbers = berge_run_end(&run, status);
  return status;
}

berge_status berge_numbers_from_int64(const int64_t *values, size_t count, unsigned flags,
                                      const berge_options *options, berge_numbers **numbers,
                                      berge_error *error)
{
  return run_from_array((number_array){.integers = values}, count, flags, options, numbers, error);
}

berge_status berge_numbers_from_double(const double *values, size_t count, unsigned flags,
                                       const berge_options *options, berge_numbers **numbers,
                                       berge_error *error)
{
  return run_from_array((number_array){.doubles = values}, count, flags, options, numbers, error);
}

berge_status berge_numbers_from_float(const float *values, size_t count, unsigned flags,
                                      const berge_options *options, berge_numbers **numbers,
                                      berge_error *error)
{
  return run_from_array((number_array){.floats = values}, count, flags, options, numbers, error);
}
