/* Reading the odd-set cover and the classes off a Hungarian forest. */
#ifndef BERGE_SOLVERS_MATCHING_GALLAI_EDMONDS_H
#define BERGE_SOLVERS_MATCHING_GALLAI_EDMONDS_H

#include "solvers/matching/search.h"

/* Writes both, by the graph's nodes, and brings the search's mates up to date. */
void berge_write_cover_and_classes(berge_run *run, matching_search *s, uint32_t *cover,
                                   uint8_t *classes);

#endif
