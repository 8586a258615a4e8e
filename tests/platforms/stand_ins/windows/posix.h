/* The POSIX functions that the tests use and Windows lacks, as far as the tests use them.
 * The build puts this file before each test. */
#ifndef BERGE_TESTS_STAND_INS_POSIX_H
#define BERGE_TESTS_STAND_INS_POSIX_H

#include <stdio.h>

/* For writing only. The text is in memory after each fflush, and after fclose. */
FILE *fmemopen(void *buffer, size_t size, const char *mode);
FILE *open_memstream(char **text, size_t *size);

char *mkdtemp(char *pattern);

#endif
