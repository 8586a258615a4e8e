/* Doubles onto a grid, in floating-point arithmetic.
 *
 * A double means its shortest decimal, which is slow to find, and lies within half an ulp of it. So
 * the double times a power of ten nearly always shows how that decimal rounds. Only a product too
 * near a point of the grid, or a half between two, needs the decimal itself. */
#include "core/numbers/grid.h"
#include "core/parallel.h"
#include "core/vectors.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum {
  EXACT_POWERS = 22, /* the greatest power of ten that is a double */
  FARTHEST_GRID = 290,
  BLOCK = 1024,
  FEW = 128,
  SHARE = 1 << 17, /* numbers that are worth a thread's while */
  LANES = 4        /* sums kept apart, so that additions overlap */
};

/* Two decimals of at most 15 digits never read back as the same double. */
#define SHORT_DECIMALS 1e15

/* The relative error of a product: half an ulp each for the decimal, the power and the rounding. */
#define PRODUCT_ERROR 0x1p-51

/* The same if the power is exact and the product is not rounded: half an ulp, and a little more. */
#define FUSED_ERROR 0x1.01p-53

/* Near this, doubles are the integers, and count up in their last bits. */
#define ROUNDING_SHIFT 0x1.8p52

typedef struct {
  double sum, greatest; /* of the absolute values that are finite */
  bool infinite;        /* whether any is not */
} extent;

static extent measure_finite(const double *values, uint32_t count)
{
  extent all = {.infinite = true};
  for (uint32_t i = 0; i < count; i++) {
    double size = fabs(values[i]) <= DBL_MAX ? fabs(values[i]) : 0;
    all.sum += size;
    all.greatest = size > all.greatest ? size : all.greatest;
  }
  return all;
}

static extent measure(const double *values, uint32_t count)
{
  double sum[LANES] = {0}, greatest[LANES] = {0};
  size_t whole = count - count % LANES;
  for (size_t i = 0; i < whole; i += LANES)
    for (size_t lane = 0; lane < LANES; lane++) {
      double size = fabs(values[i + lane]);
      sum[lane] += size;
      greatest[lane] = size > greatest[lane] ? size : greatest[lane];
    }
  for (size_t i = whole; i < count; i++) {
    sum[0] += fabs(values[i]);
    greatest[0] = fabs(values[i]) > greatest[0] ? fabs(values[i]) : greatest[0];
  }
  extent all = {0};
  for (size_t lane = 0; lane < LANES; lane++) {
    all.sum += sum[lane];
    all.greatest = greatest[lane] > all.greatest ? greatest[lane] : all.greatest;
  }
  return all.sum <= DBL_MAX ? all : measure_finite(values, count);
}

static bool are_allowed(const double *values, uint32_t count, unsigned flags)
{
  const double least = allows_infinity(flags, true) ? -INFINITY : -DBL_MAX;
  const double greatest = allows_infinity(flags, false) ? INFINITY : DBL_MAX;
  bool all = true;
  for (uint32_t i = 0; i < count; i++) all &= (values[i] >= least) & (values[i] <= greatest);
  return all;
}

/* The double nearest to 10^k. */
static double power_of_ten(int32_t k)
{
  if (k < 0 || k > EXACT_POWERS) return berge_decimal_to_double(berge_decimal_make(1, k));
  const int32_t half = k / 2;
  return (double)berge_power_of_ten[half] * (double)berge_power_of_ten[k - half];
}

/* The finest grid that numbers of this total size fit. False if the sum cannot tell. */
static bool finest_grid(double sum, uint32_t count, int32_t *grid)
{
  const double limit = (double)BERGE_NUMBERS_LIMIT, doubt = 1e-5 + count / limit;
  if (sum > 1e300 || sum < 1e-270) return false;
  double scaled = sum;
  for (*grid = 0; scaled >= limit; ++*grid) scaled /= 10;
  for (; 10 * scaled < limit; --*grid) scaled *= 10;
  return scaled < limit * (1 - doubt) && 10 * scaled > limit * (1 + doubt) &&
         *grid >= -FARTHEST_GRID && *grid <= FARTHEST_GRID;
}

/* An integer nearest to y, if that is below 2^51 in size. */
static inline double nearest_integer(double y)
{
  return (y + ROUNDING_SHIFT) - ROUNDING_SHIFT;
}

static inline uint64_t bits_of(double x)
{
  uint64_t bits;
  memcpy(&bits, &x, sizeof bits);
  return bits;
}

static inline int64_t infinite_units(double x)
{
  return x > 0 ? BERGE_INFINITY : -BERGE_INFINITY;
}

/* The usual exact set: integers, or a few decimal places. Returns the index of the first number
 * that needs more places than `scale` has, or `count`. Units before `first` are left alone. */
static uint32_t place_short(const double *values, uint32_t first, uint32_t count, double scale,
                            int64_t *units)
{
  for (uint32_t i = first; i < count; i++) {
    double x = values[i], whole = nearest_integer(x * scale);
    if ((scale == 1 ? whole : whole / scale) != x) return i;
    units[i] = fabs(x) <= DBL_MAX ? (int64_t)whole : infinite_units(x);
  }
  return count;
}

/* Tries the grids from 1 down to `finest`. */
static bool place_all_short(const double *values, uint32_t count, double greatest, int32_t finest,
                            int64_t *units, int32_t *grid)
{
  uint32_t reached = 0;
  for (*grid = 0; *grid >= finest && *grid >= -EXACT_POWERS; --*grid) {
    double scale = power_of_ten(-*grid);
    if (greatest * scale >= SHORT_DECIMALS) return false;
    uint32_t first = reached;
    reached = place_short(values, first, count, scale, units);
    if (reached == count) return place_short(values, 0, first, scale, units) == first;
  }
  return false;
}

/* As berge_nearest_point, without a branch on the digits or on their number. */
static inline grid_point round_decimal(numeral x, int32_t grid)
{
  const int32_t shift = grid - x.exponent;
  if (x.digits == 0 || shift > UNIT_DIGITS) return berge_nearest_point(x, grid);
  const int32_t dropped = shift > 0 ? shift : 0;
  const uint64_t unit = berge_power_of_ten[dropped];
  const uint64_t digits = absolute(x.digits) * berge_power_of_ten[dropped - shift];
  const uint64_t rest = digits % unit, up = 2 * rest >= unit;
  const int64_t sign = 1 - 2 * (x.digits < 0), side = (int64_t)(rest > 0) - 2 * (int64_t)up;
  return (grid_point){sign * (int64_t)(digits / unit + up), (int8_t)(sign * side)};
}

/* For a number whose product left a doubt. */
static grid_point settle(double x, double scale, int32_t grid)
{
  if (x == 0 || fabs(x) > DBL_MAX) return (grid_point){x == 0 ? 0 : infinite_units(x), 0};
  double whole = nearest_integer(x * scale);
  if (grid <= 0 && grid >= -EXACT_POWERS && fabs(whole) < SHORT_DECIMALS && whole / scale == x)
    return (grid_point){(int64_t)whole, 0};
  return round_decimal(berge_padded_numeral(x), grid);
}

/* x * scale - whole, rounded twice or once. The second exists only for processors that have an
 * instruction for it, since the library does without libm. */
static inline double plain_rest(double x, double scale, double whole)
{
  return x * scale - whole;
}

WIDE_VECTORS static inline double fused_rest(double x, double scale, double whole)
{
  return __builtin_fma(x, scale, -whole);
}

/* Rounds the numbers whose products leave no doubt, and gives the others the side 0. It has no branch
 * and no conversion, so that the compiler can do several at once. */
VECTOR_LOOP void place_sure(const double *restrict values, uint32_t count, double scale,
                            int64_t *restrict units, int8_t *restrict side,
                            double (*rest_of)(double, double, double), double relative_error)
{
  const double half = 0.5 - DBL_EPSILON; /* for the rounding of `rest` */
  for (uint32_t i = 0; i < count; i++) {
    const double y = values[i] * scale, shifted = y + ROUNDING_SHIFT;
    const double whole = shifted - ROUNDING_SHIFT;
    const double rest = rest_of(values[i], scale, whole);
    const double error = fabs(y) * relative_error;
    /* DBL_MIN leaves out the products that have underflowed. */
    const bool sure = (fabs(rest) < half - error) & (fabs(rest) > error + DBL_MIN);
    units[i] = (int64_t)(bits_of(shifted) - bits_of(ROUNDING_SHIFT));
    side[i] = (int8_t)(int32_t)(sure ? __builtin_copysign(1, rest) : 0);
  }
}

/* For a scale that is exact. It leaves a quarter as many in doubt. */
WIDE_VECTORS static void place_sure_fused(const double *values, uint32_t count, double scale,
                                          int64_t *units, int8_t *side)
{
  place_sure(values, count, scale, units, side, fused_rest, FUSED_ERROR);
}

/* A few numbers get a grid as fine as their own digits, so that most products would leave a doubt. */
static void place_few(const double *values, uint32_t count, int32_t grid, int64_t *units,
                      int8_t *side, double *copy)
{
  for (uint32_t i = 0; i < count; i++) {
    const double x = copy[i] = values[i];
    const grid_point p = fabs(x) > DBL_MAX ? (grid_point){infinite_units(x), 0}
                                           : round_decimal(berge_padded_numeral(x), grid);
    units[i] = p.units;
    side[i] = p.side;
  }
}

/* Also copies the values, a block at a time while they are in the cache. */
static void place_rounded(const double *values, uint32_t count, int32_t grid, int64_t *units,
                          int8_t *side, double *copy)
{
  const double scale = power_of_ten(-grid);
  const bool fused = HAS_WIDE_VECTORS() && grid <= 0 && grid >= -EXACT_POWERS;
  double doubtful = 0; /* the last such number, as one stands for "forbidden" many times over */
  grid_point settled = {0};
  for (size_t begin = 0; begin < count; begin += BLOCK) {
    const size_t size = count - begin < BLOCK ? count - begin : BLOCK, end = begin + size;
    memcpy(copy + begin, values + begin, size * sizeof *copy);
    if (fused)
      place_sure_fused(copy + begin, (uint32_t)size, scale, units + begin, side + begin);
    else
      place_sure(copy + begin, (uint32_t)size, scale, units + begin, side + begin, plain_rest,
                 PRODUCT_ERROR);
    for (const int8_t *at = memchr(side + begin, 0, size); at;) {
      const size_t i = (size_t)(at - side);
      if (copy[i] != doubtful) settled = settle(copy[i], scale, grid);
      doubtful = copy[i];
      units[i] = settled.units;
      side[i] = settled.side;
      at = memchr(at + 1, 0, end - i - 1);
    }
  }
}

typedef struct {
  const double *values;
  uint32_t count;
  int32_t grid;
  int64_t *units;
  int8_t *side;
  double *copy;
  uint32_t shares;
} placing;

/* The shares are few and long, since two threads that first touch one huge page both clear it. */
static void place_share(void *context, uint32_t share)
{
  const placing *p = context;
  const size_t begin = (size_t)p->count * share / p->shares;
  const size_t end = (size_t)p->count * (share + 1) / p->shares;
  place_rounded(p->values + begin, (uint32_t)(end - begin), p->grid, p->units + begin,
                p->side + begin, p->copy + begin);
}

void berge_round_doubles(const double *values, uint32_t count, int32_t grid, int64_t *units)
{
  int8_t side[BLOCK];
  double copy[BLOCK];
  const bool can_scale = FLT_EVAL_METHOD == 0 && grid >= -FARTHEST_GRID && grid <= FARTHEST_GRID;
  for (size_t begin = 0; begin < count; begin += BLOCK) {
    const uint32_t size = count - begin < BLOCK ? (uint32_t)(count - begin) : BLOCK;
    (can_scale ? place_rounded : place_few)(values + begin, size, grid, units + begin, side, copy);
  }
}

/* Moves an exact set to the grid of its last decimal place, or of 1. */
static void drop_zeros(int64_t *units, uint32_t count, int32_t *grid)
{
  int32_t zeros = -*grid < UNIT_DIGITS ? -*grid : UNIT_DIGITS;
  for (uint32_t i = 0; i < count && zeros > 0; i++)
    while (is_finite_units(units[i]) && units[i] % (int64_t)berge_power_of_ten[zeros] != 0) zeros--;
  for (uint32_t i = 0; i < count && zeros > 0; i++)
    if (is_finite_units(units[i])) units[i] /= (int64_t)berge_power_of_ten[zeros];
  if (zeros > 0) *grid += zeros;
}

static bool rounds_an_integer(const double *values, const int8_t *side, uint32_t count)
{
  for (uint32_t i = 0; i < count; i++) {
    double x = values[i];
    if (side[i] != 0 && (fabs(x) >= 0x1p52 || x == (double)(int64_t)x)) return true;
  }
  return false;
}

/* Leaves the set without units if its flags refuse it, for the numerals to say why. */
static berge_status place_long(berge_run *run, const double *values, int64_t *units,
                               number_set *set)
{
  berge_numbers *numbers = &set->numbers;
  const uint32_t count = numbers->count;
  double *copy = RESULT_ARRAY(run, double, (size_t)count + count / sizeof(double) + 1);
  if (!copy) return BERGE_NO_MEMORY;
  int8_t *side = (int8_t *)(copy + count);
  placing p = {values, count, numbers->exponent, units, side, copy, count < 2 * SHARE ? 1 : 4};
  if (count <= FEW)
    place_few(values, count, numbers->exponent, units, side, copy);
  else
    berge_parallel(run, p.shares > 1, p.shares, place_share, &p);

  uint32_t rounded = 0;
  while (rounded < count && side[rounded] == 0) rounded++;
  if (rounded == count) drop_zeros(units, count, &numbers->exponent);
  if (rounded == count || (set->flags & BERGE_NUMBERS_EXACT)) {
    berge_arena_release(berge_object_arena(run->result), copy);
    numbers->units = rounded == count ? units : NULL;
    return BERGE_OK;
  }
  numbers->units = units;
  set->side = side;
  set->given.doubles = copy;
  set->rounds_integers = numbers->exponent > 0 && rounds_an_integer(values, side, count);
  return BERGE_OK;
}

berge_status berge_doubles_on_grid(berge_run *run, const double *values, uint32_t count,
                                   unsigned flags, number_set *set)
{
  const extent all = measure(values, count);
  int32_t finest = 0, grid = 0;
  if (FLT_EVAL_METHOD != 0 || (all.infinite && !are_allowed(values, count, flags)) ||
      (all.sum > 0 && !finest_grid(all.sum, count, &finest)))
    return BERGE_OK;
  int64_t *units = RESULT_ARRAY(run, int64_t, count);
  if (!units) return BERGE_NO_MEMORY;

  berge_status status = BERGE_OK;
  if (place_all_short(values, count, all.greatest, finest, units, &grid)) {
    *set = (number_set){{.count = count, .exponent = grid, .units = units}, .flags = flags};
  } else {
    *set = (number_set){{.count = count, .exponent = finest}, .flags = flags};
    status = place_long(run, values, units, set);
  }
  if (set->numbers.units)
    berge_numbers_summarise(set);
  else
    berge_arena_release(berge_object_arena(run->result), units);
  return status;
}
