/* What the Hungarian method keeps between its searches: some rows have a column, and every column
 * has a price. The *net cost* of a column to a row is its cost minus its price.
 *
 * Invariant: each row that has a column has one of least net cost. Prices only fall, and a free
 * column still has its first price. */
#ifndef BERGE_SOLVERS_ASSIGNMENT_PARTIAL_H
#define BERGE_SOLVERS_ASSIGNMENT_PARTIAL_H

#include "core/vectors.h"
#include "solvers/assignment/hungarian.h"

typedef struct {
  cost_matrix matrix;
  uint32_t *column_of, *row_of; /* BERGE_NONE for a free row or column */
  int64_t *price;
  uint32_t *via;     /* by column: the row before it on the best path of a search */
  bool wide_vectors; /* whether the processor runs functions marked WIDE_VECTORS */
} partial_assignment;

static inline const int64_t *row_at(const cost_matrix *matrix, uint32_t i)
{
  return matrix->entry + (size_t)i * matrix->columns;
}

static inline int64_t cost_of(const cost_matrix *matrix, int64_t entry)
{
  int64_t mask = -(int64_t)matrix->negated;
  return (entry ^ mask) - mask;
}

/* Moves each row on the path that ends at the free column `end` to the column after it. */
static inline void augment(const partial_assignment *p, uint32_t end)
{
  for (uint32_t j = end; j != BERGE_NONE;) {
    uint32_t row = p->via[j], former = p->column_of[row];
    p->row_of[j] = row;
    p->column_of[row] = j;
    j = former;
  }
}

/* Gives columns to free rows, in order, by searches that read mostly shortlists. It stops early if
 * those prove no help on this matrix. In shortlist_search.c. */
berge_status berge_assign_by_shortlists(berge_run *run, const partial_assignment *p);

#endif
