/* Finding the name that a misspelt one was meant to be.
 *
 *   near_search search;
 *   near_start(&search, misspelt);
 *   for (uint32_t i = 0; i < count; i++) near_offer(&search, name[i], i);
 *   if (search.best != BERGE_NONE) suggest(name[search.best]);
 *
 * Letter case and spacing are ignored. A slip is a byte or an accent that is added, dropped, changed,
 * or swapped with the next. A name is near if it takes one slip, or up to three in a long name. */
#ifndef BERGE_FILES_TABLE_NEAR_NAME_H
#define BERGE_FILES_TABLE_NEAR_NAME_H

#include "files/text/span.h"

#include <berge/base.h>

enum {
  LONGEST_FOLDED = 200 /* longer names are near to none */
};

typedef struct near_search {
  uint32_t best; /* the number of the nearest name so far, the first of equals; or BERGE_NONE */
  size_t limit;  /* a nearer one takes fewer slips than this */
  size_t length;
  char text[LONGEST_FOLDED];
} near_search;

void near_start(near_search *search, span misspelt);
void near_offer(near_search *search, span name, uint32_t number);

/* The name in lower case with single spaces and without a final "." or ".0". An accented letter
 * becomes its bare letter and a mark, whether it came as one character or two. The name must have
 * at most LONGEST_FOLDED bytes. */
span folded_name(span name, char text[LONGEST_FOLDED]);

#endif
