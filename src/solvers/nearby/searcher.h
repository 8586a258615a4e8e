/* A graph that is prepared for searches near a source, and the parts of one such search. */
#ifndef BERGE_SOLVERS_NEARBY_SEARCHER_H
#define BERGE_SOLVERS_NEARBY_SEARCHER_H

#include "check/nearby.h"
#include "core/graph.h"
#include "core/numbers/numbers.h"

#include <berge/nearby.h>

/* A weight or a distance, in units of 10^exponent of the searcher. */
typedef berge_unsigned_wide length;

/* Every listed distance is below this. A greater weight is lowered to it, which changes no such
 * distance. */
#define TOO_LONG ((length)HEAVIEST_HIGH << 64)
/* The weight of an edge that is not there, and the cutoff of a search that has none. */
#define ENDLESS (2 * TOO_LONG)

static inline length length_of(wide x)
{
  return (length)(uint64_t)x.high << 64 | x.low;
}

static inline wide two_words(length x)
{
  return (wide){(int64_t)(x >> 64), (uint64_t)x};
}

enum {
  MOST_IDLE_MAPS = 64
};

struct berge_searcher {
  const berge_graph *graph;
  berge_edge_table table; /* the checker has accepted the lists and `least` for this */
  berge_edge_lists lists;
  length least; /* of the weights */
  bool uniform; /* whether all edges that are there weigh the same */
  int32_t exponent;
  _Atomic(uint32_t *) *idle_maps; /* MOST_IDLE_MAPS of them; each is a map or NULL */
};

/* Sets the weights, `least`, `uniform` and the exponent of the run's result, a searcher. */
berge_status berge_unround_weights(berge_run *run, const berge_numbers *weights);

/* x in units of 10^exponent, rounded down, or TOO_LONG if that is less. It is not negative. */
length berge_length_in_units(berge_decimal x, int32_t exponent);

/* A map gives each node a position in a list, and is believed only if the list has the node there.
 * So it never needs clearing. A search takes one, which is NULL if out of memory, and returns it. */
uint32_t *berge_take_map(const berge_searcher *searcher);
void berge_return_map(const berge_searcher *searcher, uint32_t *map);

/* A call of berge_nearby. */
typedef struct {
  const berge_searcher *searcher;
  berge_node source, target;
  const berge_decimal *given_cutoff;
  length cutoff;         /* below TOO_LONG, or ENDLESS */
  uint32_t *place;       /* a map; the solver leaves in it the positions of the result's nodes */
  const uint32_t *depth; /* from the solver: of each position in the tree */
} nearby_job;

/* Fills in the run's result. */
berge_status berge_grow_ball(berge_run *run, nearby_job *job);

/* Has the checker accept the lists and weights of a searcher. */
berge_status berge_check_searcher(berge_run *run, const berge_searcher *searcher);

/* Checks every field of the run's result, for a nearby_job. */
berge_status berge_check_nearby_result(berge_run *run, void *job);

#endif
