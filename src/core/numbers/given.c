/* The members of a set as they were given. */
#include "core/numbers/grid.h"
#include "core/numbers/long.h"

#include <stdio.h>
#include <string.h>

/* A numeral, and the digits that follow it. */
typedef struct {
  numeral head;
  const char *tail;
} full_numeral;

static uint32_t given_index(const berge_numbers *numbers, uint32_t i)
{
  const uint32_t *index = set_of(numbers)->given.index;
  return index ? index[i] : i;
}

static full_numeral numeral_given(const berge_numbers *numbers, uint32_t i)
{
  const int64_t units = numbers->units[i];
  if (berge_numbers_side(numbers, i) == 0 || !knows_given(numbers))
    return (full_numeral){{is_finite_units(units) ? units : 0, numbers->exponent, false}, ""};
  const given_numbers *given = &set_of(numbers)->given;
  const uint32_t at = given_index(numbers, i);
  if (given->doubles) return (full_numeral){berge_shortest_numeral(given->doubles[at]), ""};
  const numeral_scale scale = given->scale ? given->scale[at] : (numeral_scale){0};
  return (full_numeral){{given->digits[at], scale.exponent, scale.truncated},
                        scale.truncated ? given->tails + given->tail_at[at] : ""};
}

berge_long berge_given(const berge_numbers *numbers, uint32_t i, uint32_t *limb)
{
  const full_numeral x = numeral_given(numbers, i);
  if (x.head.truncated) return berge_long_with_tail(x.head, x.tail, limb);
  return berge_long_make(x.head.digits, x.head.exponent, limb);
}

void berge_given_on_grid(const berge_numbers *numbers, int32_t grid, int64_t *units)
{
  const given_numbers *given = &set_of(numbers)->given;
  const bool in_bulk = given->doubles && !given->index;
  if (in_bulk) berge_round_doubles(given->doubles, numbers->count, grid, units);
  for (uint32_t i = 0; i < numbers->count; i++)
    if (!in_bulk || set_of(numbers)->side[i] == 0)
      units[i] = berge_nearest_point(numeral_given(numbers, i).head, grid).units;
}

static size_t limbs_needed(const berge_numbers *numbers, uint32_t i)
{
  if (!set_of(numbers)->given.tails) return 3;
  const full_numeral x = numeral_given(numbers, i);
  return x.head.truncated ? 4 + strlen(x.tail) / LIMB_DIGITS : 3;
}

bool berge_list_given(berge_run *run, const berge_numbers *numbers, berge_long *all)
{
  size_t room = 0;
  for (uint32_t i = 0; i < numbers->count; i++) room += limbs_needed(numbers, i);
  uint32_t *limb = SCRATCH_ARRAY(run, uint32_t, room);
  for (uint32_t i = 0; limb && i < numbers->count; i++) {
    all[i] = berge_given(numbers, i, limb);
    limb += limbs_needed(numbers, i);
  }
  return limb != NULL;
}

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

/* Of two numbers other than zero. */
static int compare_sizes(berge_long x, berge_long y)
{
  if (x.low + x.count != y.low + y.count) return ORDER(x.low + x.count, y.low + y.count);
  for (int32_t i = x.count - 1, j = y.count - 1; i >= 0 && j >= 0; i--, j--)
    if (x.limb[i] != y.limb[j]) return ORDER(x.limb[i], y.limb[j]);
  return ORDER(x.count, y.count);
}

/* Rounding keeps the order, so the units and then the sides decide most pairs. */
int berge_compare_given(const berge_numbers *numbers, uint32_t i, uint32_t j)
{
  if (numbers->units[i] != numbers->units[j]) return ORDER(numbers->units[i], numbers->units[j]);
  const int side_i = berge_numbers_side(numbers, i), side_j = berge_numbers_side(numbers, j);
  if (side_i != side_j || side_i == 0) return ORDER(side_i, side_j);
  const double *doubles = set_of(numbers)->given.doubles;
  if (doubles) return ORDER(doubles[given_index(numbers, i)], doubles[given_index(numbers, j)]);
  uint32_t limb[2][GIVEN_LIMBS];
  const berge_long x = berge_given(numbers, i, limb[0]), y = berge_given(numbers, j, limb[1]);
  return long_sign(x) * compare_sizes(x, y);
}

bool berge_is_long_integer(const berge_numbers *numbers, uint32_t i)
{
  const numeral_scale *scale = set_of(numbers)->given.scale;
  return scale && berge_numbers_side(numbers, i) != 0 &&
         scale[given_index(numbers, i)].long_integer;
}

berge_decimal berge_numbers_get(const berge_numbers *numbers, size_t index)
{
  if (!numbers || index >= numbers->count) return (berge_decimal){0};
  const full_numeral x = numeral_given(numbers, (uint32_t)index);
  if (!x.head.truncated) return berge_decimal_make(x.head.digits, x.head.exponent);
  uint32_t limb[GIVEN_LIMBS];
  return berge_long_to_decimal(berge_long_with_tail(x.head, x.tail, limb), NULL);
}

size_t berge_numbers_format(const berge_numbers *numbers, size_t index,
                            char text[BERGE_NUMBER_TEXT_SIZE])
{
  const int64_t units = numbers && index < numbers->count ? numbers->units[index] : BERGE_ABSENT;
  if (!is_finite_units(units))
    return (size_t)snprintf(text, BERGE_NUMBER_TEXT_SIZE, "%s",
                            units == BERGE_ABSENT ? ""
                            : units < 0           ? "-inf"
                                                  : "inf");
  const full_numeral x = numeral_given(numbers, (uint32_t)index);
  if (!x.head.truncated)
    return berge_decimal_format(berge_decimal_make(x.head.digits, x.head.exponent), text);
  uint32_t limb[GIVEN_LIMBS];
  char all[LONG_TEXT_SIZE];
  size_t length = berge_long_format(berge_long_with_tail(x.head, x.tail, limb), all);
  memcpy(text, all, length + 1);
  return length;
}

void berge_sort_given(const berge_numbers *numbers, bool descending, uint32_t *indices,
                      uint32_t *spare, uint32_t count)
{
  /* Invariant: each run of `width` indices is in order. */
  const int after = descending ? -1 : 1;
  for (size_t width = 1; width < count; width *= 2)
    for (size_t begin = 0; begin + width < count; begin += 2 * width) {
      const size_t middle = begin + width, end = middle + width < count ? middle + width : count;
      if (berge_compare_given(numbers, indices[middle - 1], indices[middle]) != after) continue;
      memcpy(spare, indices + begin, width * sizeof *spare);
      for (size_t left = 0, right = middle, next = begin; left < width; next++)
        indices[next] =
            right < end && berge_compare_given(numbers, spare[left], indices[right]) == after
                ? indices[right++]
                : spare[left++];
    }
}
