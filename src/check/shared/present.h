/* Telling the weights that remove their edges. */
#ifndef BERGE_CHECK_SHARED_PRESENT_H
#define BERGE_CHECK_SHARED_PRESENT_H

#include "../spec/present.h"

/*@ terminates \true; assigns \nothing;
    ensures \result != 0 <==> is_present(weight); */
static inline int weight_is_present(int64_t weight)
{
  return weight > -INT64_MAX && weight < INT64_MAX;
}

#endif
