/* Choosing a grid, and rounding to it. */
#include "core/numbers/grid.h"

#include "core/vectors.h"

#include <inttypes.h>

/* Far beyond the exponent of any numeral, and far from overflow. */
enum {
  EXPONENT_BOUND = 1 << 20
};

/* A number that was rounded is replaced by one that rounds alike, to its grid and all coarser. */
static inline numeral numeral_at(const numeral_list *list, uint32_t i)
{
  int64_t digits = list->digits[i];
  if (list->scale) return (numeral){digits, list->scale[i].exponent, list->scale[i].truncated};
  if (!list->side || !list->side[i]) return (numeral){digits, list->exponent, false};
  return (numeral){10 * digits + list->side[i], list->exponent - 1, true};
}

int berge_numbers_side(const berge_numbers *numbers, uint32_t i)
{
  return numbers->exact ? 0 : set_of(numbers)->side[i];
}

static numeral_list list_of_set(const berge_numbers *numbers)
{
  const number_set *set = set_of(numbers);
  return (numeral_list){.count = numbers->count,
                        .stored = numbers->count,
                        .flags = set->flags & ~(unsigned)BERGE_NUMBERS_WIDE,
                        .digits = numbers->units,
                        .exponent = numbers->exponent,
                        .side = set->side};
}

typedef struct {
  uint64_t units; /* absolute */
  int8_t moved;   /* 1 away from zero, -1 toward it, or 0 */
} rounding;

/* For a finite x with at most UNIT_DIGITS digits on the grid. */
static inline rounding round_to(numeral x, int32_t grid)
{
  uint64_t digits = absolute(x.digits);
  if (x.exponent == grid || digits == 0) return (rounding){digits, 0};
  if (x.exponent > grid) return (rounding){digits * berge_power_of_ten[x.exponent - grid], 0};
  if (grid - x.exponent > GREATEST_POWER) return (rounding){0, -1};
  uint64_t unit = berge_power_of_ten[grid - x.exponent], rest = digits % unit;
  if (rest >= unit / 2) return (rounding){digits / unit + 1, 1};
  return (rounding){digits / unit, (int8_t)(rest > 0 || x.truncated ? -1 : 0)};
}

grid_point berge_nearest_point(numeral x, int32_t grid)
{
  rounding r = round_to(x, grid);
  return x.digits < 0 ? (grid_point){-(int64_t)r.units, r.moved}
                      : (grid_point){(int64_t)r.units, (int8_t)-r.moved};
}

/* The first grid from `grid` on where no number has over UNIT_DIGITS digits. */
static int32_t narrow_enough(const numeral_list *list, int32_t grid)
{
  for (uint32_t i = 0; i < list->stored; i++) {
    numeral x = numeral_at(list, i);
    if (x.digits == 0 || !is_finite_units(x.digits)) continue;
    int32_t least = x.exponent + digit_count(absolute(x.digits)) - UNIT_DIGITS;
    if (least > grid) grid = least;
  }
  return grid;
}

/* The first grid from `grid` on that the list fits. It fits all coarser ones too. */
static int32_t first_fit(const numeral_list *list, int32_t grid)
{
  const berge_unsigned_wide limit = BERGE_NUMBERS_LIMIT;
  for (grid = narrow_enough(list, grid);;) {
    berge_unsigned_wide sum = 0;
    for (uint32_t i = 0; i < list->stored; i++)
      if (is_finite_units(list->digits[i])) sum += round_to(numeral_at(list, i), grid).units;
    if (sum < limit) return grid;
    /* Rounding moves a number by under a unit, so the grids skipped here cannot fit. */
    for (grid++, sum /= 10; sum >= limit + list->stored + 1; grid++) sum /= 10;
  }
}

static berge_status refuse_rounding(berge_run *run, const numeral_list *list, uint32_t i)
{
  numeral x = numeral_at(list, i);
  char text[BERGE_DECIMAL_TEXT_SIZE];
  berge_decimal_format(berge_decimal_make(x.digits, x.exponent), text);
  if (list->flags & BERGE_NUMBERS_EXACT)
    return FAIL_AT_NUMBER(run->error, BERGE_LIMIT, list->flags, i,
                          "%s%s cannot be kept exact: " LIMIT_TEXT, text, x.truncated ? "..." : "");
  return FAIL_AT_NUMBER(run->error, BERGE_LIMIT, list->flags, i,
                        "the integer %s would have to be rounded: " LIMIT_TEXT, text);
}

static bool is_integer(const numeral_list *list, uint32_t i)
{
  numeral x = numeral_at(list, i);
  if (x.truncated) return list->scale && list->scale[i].long_integer;
  return numeral_stripped(x, true).exponent >= 0;
}

#define NINE_DIGITS 1000000000

/* The numbers that keep under nine digits on the grid. */
typedef struct {
  uint64_t zeros;     /* that were given as zero */
  uint64_t shortened; /* that were rounded */
  uint64_t least;     /* size of those */
} small_numbers;

/* Rounding costs numbers of one size few digits, and few of them. So a set is spread if a quarter
 * of it is shortened, or if one that is lies a thousand times below where the least of so many
 * numbers should. It is spread too if it has lost all its decimal places, or if its numbers are
 * small ones on top of a common large one. */
static bool is_spread(const berge_numbers *numbers, small_numbers small)
{
  const uint64_t nonzero = numbers->count - numbers->infinities - small.zeros;
  const int64_t range = numbers->greatest - numbers->least;
  if (!numbers->exact && (numbers->exponent >= 0 || (range > 0 && range < FEW_UNITS))) return true;
  return small.shortened > 0 &&
         (4 * small.shortened >= nonzero ||
          small.least <= (uint64_t)numbers->magnitude / nonzero / nonzero / 1000);
}

/* Of the finite units in some blocks of a set. */
typedef struct {
  int64_t least, greatest;
  uint64_t magnitude;
  uint32_t infinities;
  small_numbers small;
} summary;

enum {
  SUMMARY_BLOCK = 128 /* numbers */
};

/* Adds a block as if all its numbers were finite, and returns the least of their sizes; or adds
 * nothing and returns -1, if they are not. */
VECTOR_LOOP int64_t add_finite(summary *s, const int64_t *units, size_t count)
{
  int64_t least = INT64_MAX, greatest = INT64_MIN, smallest = INT64_MAX;
  uint64_t magnitude = 0;
  for (size_t i = 0; i < count; i++) {
    const int64_t x = units[i], size = (int64_t)absolute(x);
    least = x < least ? x : least;
    greatest = x > greatest ? x : greatest;
    smallest = size < smallest ? size : smallest;
    magnitude += (uint64_t)size;
  }
  if (!is_finite_units(least) || !is_finite_units(greatest)) return -1;
  s->least = least < s->least ? least : s->least;
  s->greatest = greatest > s->greatest ? greatest : s->greatest;
  s->magnitude += magnitude;
  return smallest;
}

WIDE_VECTORS static int64_t add_finite_widely(summary *s, const int64_t *units, size_t count)
{
  return add_finite(s, units, count);
}

static void add_with_infinities(summary *s, const int64_t *units, size_t count)
{
  int64_t finite[SUMMARY_BLOCK];
  size_t kept = 0;
  for (size_t i = 0; i < count; i++) {
    finite[kept] = units[i];
    kept += is_finite_units(units[i]);
  }
  s->infinities += (uint32_t)(count - kept);
  if (kept > 0) (void)add_finite(s, finite, kept);
}

static void count_small(small_numbers *small, const int64_t *units, const int8_t *side,
                        size_t count)
{
  for (size_t i = 0; i < count; i++) {
    const uint64_t size = absolute(units[i]);
    if (__builtin_expect(size >= NINE_DIGITS, 1)) continue;
    small->zeros += size == 0 && side[i] == 0;
    small->shortened += side[i] != 0;
    if (side[i] != 0 && size < small->least) small->least = size;
  }
}

void berge_numbers_summarise(number_set *set)
{
  berge_numbers *numbers = &set->numbers;
  const bool widely = HAS_WIDE_VECTORS();
  summary s = {INT64_MAX, INT64_MIN, .small = {.least = NINE_DIGITS}};
  for (size_t begin = 0; begin < numbers->count; begin += SUMMARY_BLOCK) {
    const int64_t *units = numbers->units + begin;
    const size_t left = numbers->count - begin, count = left < SUMMARY_BLOCK ? left : SUMMARY_BLOCK;
    const int64_t smallest =
        widely ? add_finite_widely(&s, units, count) : add_finite(&s, units, count);
    if (smallest < 0) add_with_infinities(&s, units, count);
    if (set->side && smallest < NINE_DIGITS) count_small(&s.small, units, set->side + begin, count);
  }
  numbers->least = s.least <= s.greatest ? s.least : 0;
  numbers->greatest = s.least <= s.greatest ? s.greatest : 0;
  numbers->magnitude = (int64_t)s.magnitude;
  numbers->infinities = s.infinities;
  numbers->exact = !set->side;
  set->spread = is_spread(numbers, s.small);
}

number_set berge_numbers_view(const int64_t *units, const int8_t *side, uint32_t count,
                              int32_t exponent)
{
  number_set set = {{.count = count, .exponent = exponent, .units = units}, .side = side};
  berge_numbers_summarise(&set);
  return set;
}

/* Fills the set with the list on a grid that it fits. */
static berge_status place(berge_run *run, const numeral_list *list, int32_t grid, number_set *set)
{
  int64_t *units = RESULT_ZEROED(run, int64_t, list->count);
  int8_t *side = NULL;
  if (!units) return BERGE_NO_MEMORY;
  for (uint32_t i = 0; i < list->stored; i++) {
    numeral x = numeral_at(list, i);
    grid_point p =
        is_finite_units(x.digits) ? berge_nearest_point(x, grid) : (grid_point){x.digits, 0};
    units[i] = p.units;
    if (p.side == 0) continue;
    set->rounds_integers |= grid > 0 && is_integer(list, i);
    if ((list->flags & BERGE_NUMBERS_EXACT) ||
        (set->rounds_integers && !(list->flags & BERGE_NUMBERS_WIDE)))
      return refuse_rounding(run, list, i);
    if (!side) side = RESULT_ZEROED(run, int8_t, list->count);
    if (!side) return BERGE_NO_MEMORY;
    side[i] = p.side;
  }
  set->numbers = (berge_numbers){.count = list->count, .exponent = grid, .units = units};
  set->flags = list->flags;
  set->side = side;
  berge_numbers_summarise(set);
  return BERGE_OK;
}

berge_status berge_numerals_on_grid(berge_run *run, const numeral_list *list, number_set *set)
{
  int32_t last_place = 0;
  for (uint32_t i = 0; list->scale && i < list->stored; i++)
    if (list->scale[i].exponent < last_place) last_place = list->scale[i].exponent;
  return place(run, list, first_fit(list, last_place), set);
}

/* The first grid from `grid` on that a set fits, and that is no finer than its digits are known. */
static int32_t first_fit_of_set(const berge_numbers *numbers, int32_t grid)
{
  if (grid >= numbers->exponent) return grid;
  if (!numbers->exact) return numbers->exponent;
  if (numbers->magnitude == 0) return grid;
  int32_t finest = numbers->exponent;
  for (int64_t sum = numbers->magnitude; finest > grid && 10 * sum < BERGE_NUMBERS_LIMIT; sum *= 10)
    finest--;
  return finest;
}

int32_t berge_numbers_common_exponent(const berge_numbers *const *sets, size_t count)
{
  int32_t grid = INT32_MAX;
  for (size_t i = 0; i < count; i++)
    if (sets[i] && sets[i]->exponent < grid) grid = sets[i]->exponent;
  if (grid == INT32_MAX) return 0;
  for (size_t i = 0; i < count; i++)
    if (sets[i]) grid = first_fit_of_set(sets[i], grid);
  return grid;
}

static berge_status rescale(berge_run *run, const berge_numbers *numbers, int32_t grid)
{
  if (!numbers) return FAIL_NULL(run->error);
  if (grid < -EXPONENT_BOUND || grid > EXPONENT_BOUND)
    return FAIL(run->error, BERGE_LIMIT, "the exponent %" PRId32 " is past the limit of 2^20",
                grid);
  if (first_fit_of_set(numbers, grid) != grid)
    return FAIL(run->error, BERGE_LIMIT, "the numbers do not fit the grid 1e%" PRId32 ": %s", grid,
                numbers->exact ? LIMIT_TEXT : "they were rounded to a coarser one");
  berge_status status = berge_numbers_require_whole(numbers, run->error);
  if (status != BERGE_OK) return status;
  numeral_list list = list_of_set(numbers);
  number_set *set = berge_run_result(run, sizeof *set);
  return set ? place(run, &list, grid, set) : BERGE_NO_MEMORY;
}

berge_status berge_numbers_rescale(const berge_numbers *numbers, int32_t exponent,
                                   const berge_options *options, berge_numbers **rescaled,
                                   berge_error *error)
{
  if (!rescaled) return FAIL_NULL(error);
  berge_run run;
  berge_status status = berge_run_begin(&run, options, error);
  if (status == BERGE_OK) status = rescale(&run, numbers, exponent);
  *rescaled = berge_run_end(&run, status);
  return status;
}
