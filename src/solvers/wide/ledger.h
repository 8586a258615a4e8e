/* Running sums of numbers of any length, in which the verified checker confirms each step. */
#ifndef BERGE_SOLVERS_WIDE_LEDGER_H
#define BERGE_SOLVERS_WIDE_LEDGER_H

#include "solvers/wide/signs.h"

/* It keeps the limbs of the sums until it is closed. After a failure, sums no longer change. */
typedef struct {
  berge_run *run;
  berge_status status;
  berge_arena memory;
  uint32_t *next;
  size_t room;
  long_sum sum;
} ledger;

void berge_ledger_open(ledger *book, berge_run *run);

/* Adds x to *sum. */
void berge_ledger_add(ledger *book, berge_long *sum, berge_long x);

/* Returns the ledger's own failure if it had one, and else `status`. */
berge_status berge_ledger_close(ledger *book, berge_status status);

#endif
