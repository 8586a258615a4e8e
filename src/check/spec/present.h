/* Specification: an infinite or absent weight removes its edge. */
#ifndef BERGE_CHECK_SPEC_PRESENT_H
#define BERGE_CHECK_SPEC_PRESENT_H

#include <stdint.h>

/*@ logic boolean is_present(integer weight) = -INT64_MAX < weight && weight < INT64_MAX; */

#endif
