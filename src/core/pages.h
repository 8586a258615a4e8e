/* Large arrays come straight from the system, on huge pages where it has them: graph algorithms
 * touch memory at random, and small pages cost them a fault and many TLB misses each. */
#ifndef BERGE_CORE_PAGES_H
#define BERGE_CORE_PAGES_H

#include <stdbool.h>
#include <stddef.h>

/* Whether an array of this size is better mapped than taken from malloc. */
bool berge_pages_suit(size_t bytes);

/* Zeroed memory, or NULL. *length is rounded up to what was mapped. */
void *berge_pages_map(size_t *length);

void berge_pages_unmap(void *start, size_t length);

/* Has the system supply the pages of an array now, rather than each at its first use. It changes no
 * byte, so one thread may do this while another fills the array. */
void berge_pages_populate(const void *array, size_t bytes);

/* The same for all the pages that these bytes touch, in one request. It is only advice: where the
 * system takes none, the pages arrive when they are touched. */
void berge_pages_supply(const void *start, size_t bytes);
bool berge_pages_can_be_supplied(void);

#endif
