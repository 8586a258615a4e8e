#include "core/numbers/limbs.h"

#include <string.h>

weight_source berge_source_of(const berge_long *given, uint32_t count, const berge_long *ceiling)
{
  int32_t low = INT16_MAX, high = INT16_MIN;
  for (uint32_t i = 0; i < count; i++) {
    const berge_long x = given[i];
    if (x.count == 0) continue;
    low = x.low < low ? x.low : low;
    high = x.low + x.count > high ? x.low + x.count : high;
  }
  if (low > high) low = high = 0;
  if (ceiling) high = ceiling->count > 0 ? ceiling->low + ceiling->count : low;
  const int32_t words = (high - low + 1) / 2 + 1; /* the last is for the carries of sums */
  return (weight_source){.given = given,
                         .low = low,
                         .width = words <= FEW_WORDS    ? FEW_WORDS
                                  : words <= MORE_WORDS ? MORE_WORDS
                                                        : MOST_WORDS};
}

/* A negative number fills all of its words, which may reach past a sum's places; its size does
 * not. */
void berge_sum_add_words(long_sum *sum, const weight_source *source, const int64_t *word)
{
  int64_t size[MOST_WORDS];
  const bool negative = word[source->width - 1] < 0;
  memcpy(size, word, source->width * sizeof *word);
  if (negative) negate_words(source->width, size);
  for (uint32_t k = 0; k < source->width; k++) {
    if (size[k] == 0) continue;
    uint32_t limb[3];
    const int32_t place = (source->low + 2 * (int32_t)k) * LIMB_DIGITS;
    berge_sum_add(sum, berge_long_make(negative ? -size[k] : size[k], place, limb));
  }
}
