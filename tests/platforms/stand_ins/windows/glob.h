/* As posix.h. The only wildcard is a star that is a whole part of the path. */
#ifndef BERGE_TESTS_STAND_INS_GLOB_H
#define BERGE_TESTS_STAND_INS_GLOB_H

#include <stddef.h>

typedef struct glob_t {
  size_t gl_pathc;
  char **gl_pathv;
} glob_t;

int glob(const char *pattern, int flags, void *on_error, glob_t *found);
void globfree(glob_t *found);

#endif
