/* The objects that libberge-io hands to its callers. */
#ifndef BERGE_IO_OBJECT_H
#define BERGE_IO_OBJECT_H

#include <berge/base.h>

/* A zeroed object of `size` bytes, from the allocator of `options`, that berge_free frees. Unless
 * `finish` is NULL, berge_free first calls it, to release what the object holds. */
berge_status io_object_new(size_t size, void (*finish)(void *object), const berge_options *options,
                           void **object, berge_error *error);

#endif
