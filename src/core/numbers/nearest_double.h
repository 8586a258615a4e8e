/* From a decimal to a double. The C library's strtod is not used: some round it wrongly. */
#ifndef BERGE_CORE_NUMBERS_NEAREST_DOUBLE_H
#define BERGE_CORE_NUMBERS_NEAREST_DOUBLE_H

#include "core/numbers/numbers.h"

/* The double nearest to digits * 10^exponent, with ties to even; it may be 0 or infinity.
 * `digits` is not 0. */
double berge_nearest_double(berge_unsigned_wide digits, int32_t exponent);

#endif
