/* Gives every cell of a scratch array one value. */
#ifndef BERGE_CHECK_SHARED_FILL_H
#define BERGE_CHECK_SHARED_FILL_H

#include "../spec/arrays.h"

/*@ requires WRITABLE(cell, count);
    terminates \true; assigns cell[0 .. count - 1];
    ensures WRITTEN(cell, count) && STILL_WRITTEN;
    ensures \forall integer i; 0 <= i < count ==> cell[i] == value; */
static inline void fill(uint64_t *cell, uint32_t count, uint64_t value)
{
  /*@ loop invariant 0 <= i <= count && WRITTEN(cell, i) && STILL_WRITTEN;
      loop invariant \forall integer j; 0 <= j < i ==> cell[j] == value;
      loop assigns i, cell[0 .. count - 1]; loop variant count - i; */
  for (uint32_t i = 0; i < count; i++) cell[i] = value;
}

#endif
