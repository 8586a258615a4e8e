/* Arranges a nested family of sets as the checker of arborescences takes it. A fault here can only
 * cause a rejection. */
#ifndef BERGE_SOLVERS_ARBORESCENCE_FAMILY_H
#define BERGE_SOLVERS_ARBORESCENCE_FAMILY_H

#include "check/arborescence.h"
#include "core/run.h"

#include <berge/arborescence.h>

/* A set's place on a path that always goes on to the child with the most sets inside. */
typedef struct {
  uint32_t top, above; /* the outermost set of that path, and its parent */
} heavy_path;

typedef struct {
  berge_dual_sets sets; /* without `total`, `height` and `edge_set` */
  uint32_t *given;      /* by set but 0: its number among the duals */
  heavy_path *path;     /* by set */
} dual_family;

/* Everything lies in scratch memory. BERGE_REJECTED if the duals name a set that is not there. */
berge_status berge_arrange_family(berge_run *run, uint32_t n, const berge_arborescence_duals *duals,
                                  dual_family *family);

/* The smallest set that holds two sets. It changes paths O(log count) times. */
static inline uint32_t common_set(const dual_family *family, uint32_t a, uint32_t b)
{
  const heavy_path *path = family->path;
  while (path[a].top != path[b].top)
    if (path[a].top > path[b].top)
      a = path[a].above;
    else
      b = path[b].above;
  return a < b ? a : b;
}

#endif
