/* Reading from memory, behind an interface that is the same for this build and for a baseline. */
#ifndef BERGE_BENCH_READ_TEXT_H
#define BERGE_BENCH_READ_TEXT_H

#include <stddef.h>

enum text_numbers {
  TEXT_PLAIN,
  TEXT_WEIGHTS,
  TEXT_CAPACITIES
};

/* Reads all the graphs of a text, and counts their edges. SIZE_MAX if the text is refused. */
size_t count_edges_of_text(const char *text, size_t size, const char *file_name,
                           enum text_numbers numbers);

#endif
