/* What libberge and libberge-io agree on, so that berge_free frees the objects of both. The two may
 * be of different releases, so this never changes: just before each object lies its tag. */
#ifndef BERGE_CORE_OBJECT_H
#define BERGE_CORE_OBJECT_H

#include <stddef.h>

typedef struct berge_object_tag {
  _Alignas(max_align_t) void (*dispose)(void *object); /* frees the object and all that it holds */
} berge_object_tag;

#endif
