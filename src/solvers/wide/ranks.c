#include "solvers/wide/ranks.h"

uint32_t *berge_order_given(berge_run *run, const berge_numbers *numbers, uint32_t count)
{
  uint32_t *order = ARENA_ARRAY(&run->witness, uint32_t, count);
  uint32_t *spare = SCRATCH_ARRAY(run, uint32_t, count);
  if (!order || !spare) return NULL;
  for (uint32_t i = 0; i < count; i++) order[i] = i;
  if (numbers) berge_sort_given(numbers, false, order, spare, count);
  return order;
}

berge_status berge_rank_in_order(berge_run *run, const berge_long *number, const uint32_t *order,
                                 uint32_t count, int64_t *rank)
{
  int64_t next = 1;
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t at = order[i], before = order[i > 0 ? i - 1 : 0];
    const int rise = SIGN_OF_SUM(number[at], long_negated(number[before]));
    if (rise < 0 || rank[at] != 0)
      return FAIL(run->error, BERGE_INTERNAL, "a fault in Berge: the numbers are not in order");
    rank[at] = next += rise;
  }
  return BERGE_OK;
}
