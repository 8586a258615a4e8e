#include "solvers/wide/ledger.h"

#include <string.h>

enum {
  PAGE_LIMBS = 8 * SUM_LIMBS
};

void berge_ledger_open(ledger *book, berge_run *run)
{
  *book = (ledger){.run = run, .memory = berge_arena_make(run->options.allocator)};
}

void berge_ledger_add(ledger *book, berge_long *sum, berge_long x)
{
  if (book->status != BERGE_OK || x.count == 0) return;
  berge_sum_add(&book->sum, *sum);
  berge_sum_add(&book->sum, x);
  berge_long total = berge_sum_take(&book->sum);
  if (total.count > book->room) {
    book->next = ARENA_ARRAY(&book->memory, uint32_t, PAGE_LIMBS);
    book->room = PAGE_LIMBS;
    if (!book->next) book->status = BERGE_NO_MEMORY;
    if (!book->next) return;
  }
  if (total.count > 0) {
    total.limb = memcpy(book->next, total.limb, total.count * sizeof *total.limb);
    book->next += total.count;
    book->room -= total.count;
  }
  if (SIGN_OF_SUM(*sum, x, long_negated(total)) != 0) book->status = BERGE_INTERNAL;
  *sum = total;
}

berge_status berge_ledger_close(ledger *book, berge_status status)
{
  berge_arena_clear(&book->memory);
  if (book->status == BERGE_INTERNAL)
    return FAIL(book->run->error, BERGE_INTERNAL, "a fault in Berge: a wrong sum");
  return book->status != BERGE_OK ? book->status : status;
}
