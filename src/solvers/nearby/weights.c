/* Weights with all their digits. A search adds only a few of them, so they need not fit a grid
 * together: 128 bits hold the distances of all but the most spread sets. */
#include "core/numbers/long.h"
#include "solvers/nearby/searcher.h"
#include "solvers/wide/call.h"

length berge_length_in_units(berge_decimal x, int32_t exponent)
{
  length units = (length)decimal_coefficient(x);
  int64_t shift = (int64_t)x.exponent - exponent;
  for (; shift < 0 && units > 0; shift++) units /= 10;
  for (; shift > 0 && units > 0; shift -= GREATEST_POWER) {
    const uint64_t factor = berge_power_of_ten[shift < GREATEST_POWER ? shift : GREATEST_POWER];
    if (__builtin_mul_overflow(units, factor, &units)) return TOO_LONG;
  }
  return units < TOO_LONG ? units : TOO_LONG;
}

/* Weight e as it was given, or false if it has too many digits. */
static bool given_weight(const berge_numbers *weights, berge_edge e, berge_decimal *x)
{
  if (!set_of(weights)->given.tails) {
    *x = berge_numbers_get(weights, e);
    return true;
  }
  uint32_t limb[GIVEN_LIMBS];
  berge_decimal left_out;
  *x = berge_long_to_decimal(berge_given(weights, e, limb), &left_out);
  while (x->exponent < 0 && decimal_coefficient(*x) % 10 == 0)
    *x = decimal_from_wide(decimal_coefficient(*x) / 10, x->exponent + 1);
  return decimal_coefficient(left_out) == 0;
}

/* Of a set that was rounded: puts all in units of the last decimal place that any has, or of 1. */
static berge_status place_given(berge_run *run, const berge_numbers *weights, wide *weight,
                                int32_t *exponent)
{
  int16_t *own_exponent = SCRATCH_ARRAY(run, int16_t, weights->count);
  if (!own_exponent) return BERGE_NO_MEMORY;
  berge_pace pace = {0};
  for (berge_edge e = 0; e < weights->count; e++) {
    berge_decimal x;
    if (!given_weight(weights, e, &x))
      return FAIL_AT(run->error, BERGE_LIMIT, BERGE_NONE, e, "a weight has over 38 digits");
    if (!pace_steps(run, &pace, 1)) return BERGE_CANCELLED;
    weight[e] = (wide){x.high, x.low};
    own_exponent[e] = (int16_t)x.exponent;
    if (x.exponent < *exponent) *exponent = x.exponent;
  }
  for (berge_edge e = 0; e < weights->count; e++) {
    const berge_decimal x = {weight[e].low, weight[e].high, own_exponent[e]};
    weight[e] = two_words(berge_length_in_units(x, *exponent));
  }
  return BERGE_OK;
}

static berge_status require_usable(const berge_numbers *weights, uint32_t m, berge_error *error)
{
  berge_status status = berge_require_avoidable(weights, m, false, error);
  if (status != BERGE_OK || !weights) return status;
  for (berge_edge e = 0; weights->least <= 0 && e < m; e++) {
    const int64_t units = weights->units[e];
    if (units == 0 ? berge_numbers_side(weights, e) < 0 : units < 0 && is_finite_units(units))
      return FAIL_AT(error, BERGE_INVALID, BERGE_NONE, e,
                     "a weight is negative, so a search cannot stop early");
  }
  if (knows_given(weights)) return BERGE_OK;
  return FAIL(error, BERGE_LIMIT, "the weights were rounded: make them with BERGE_NUMBERS_WIDE");
}

berge_status berge_unround_weights(berge_run *run, const berge_numbers *weights)
{
  berge_searcher *s = run->result;
  const uint32_t m = s->graph->m;
  berge_status status = require_usable(weights, m, run->error);
  if (status != BERGE_OK) return status;
  wide *weight = RESULT_ARRAY(run, wide, m);
  if (!weight) return BERGE_NO_MEMORY;
  const bool rounded = weights && !weights->exact;
  if (rounded) status = place_given(run, weights, weight, &s->exponent);
  if (status != BERGE_OK) return status;
  if (weights && !rounded) s->exponent = weights->exponent;

  length least = TOO_LONG, greatest = 0;
  for (berge_edge e = 0; e < m; e++) {
    const int64_t units = weights ? weights->units[e] : 1;
    const length w = !is_finite_units(units) ? ENDLESS
                     : rounded               ? length_of(weight[e])
                                             : (length)units;
    weight[e] = two_words(w);
    if (w < least) least = w;
    if (w > greatest && w != ENDLESS) greatest = w;
  }
  s->lists.weight = weight;
  s->least = least;
  s->uniform = greatest <= least;
  return BERGE_OK;
}
