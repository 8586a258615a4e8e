/* Bytes that are 0 or 1, as bits. A loop over set bits has one hard branch for 64 nodes, where a loop
 * over the bytes has one for each. */
#ifndef BERGE_SOLVERS_BIPARTITE_MATCHING_FLAGS_H
#define BERGE_SOLVERS_BIPARTITE_MATCHING_FLAGS_H

#include <stdint.h>

/* Bit i tells whether flags[i] is `value`, for the first 64 of `count` flags. */
static inline uint64_t flags_equal_to(const uint8_t *flags, uint32_t count, uint8_t value)
{
  uint64_t bits = 0;
  if (count < 64) {
    for (uint32_t i = 0; i < count; i++) bits |= (uint64_t)(flags[i] == value) << i;
    return bits;
  }
  for (uint32_t i = 0; i < 64; i += 8, flags += 8) {
    const uint64_t eight = flags[0] | (uint64_t)flags[1] << 8 | (uint64_t)flags[2] << 16 |
                           (uint64_t)flags[3] << 24 | (uint64_t)flags[4] << 32 |
                           (uint64_t)flags[5] << 40 | (uint64_t)flags[6] << 48 |
                           (uint64_t)flags[7] << 56;
    bits |= eight * UINT64_C(0x0102040810204080) >> 56 << i; /* moves byte k to bit 56 + k */
  }
  return value ? bits : ~bits;
}

#endif
