#include "io/object.h"

#include "core/arguments.h"
#include "core/object.h"

#include <stdlib.h>

/* What precedes each object. */
typedef struct {
  berge_allocator allocator; /* all NULL for malloc */
  size_t length;             /* of the header and the object */
  void (*finish)(void *object);
  berge_object_tag tag;
} header;

static void dispose(void *object)
{
  header *h = (header *)object - 1;
  if (h->finish) h->finish(object);
  if (h->allocator.release)
    h->allocator.release(h->allocator.context, h, h->length);
  else
    free(h);
}

berge_status io_object_new(size_t size, void (*finish)(void *object), const berge_options *options,
                           void **object, berge_error *error)
{
  berge_options known;
  const berge_status status = berge_copy_options(options, &known, error);
  if (status != BERGE_OK) return status;
  const berge_allocator user = known.allocator ? *known.allocator : (berge_allocator){0};
  const size_t length = sizeof(header) + size;
  header *h = user.allocate ? user.allocate(user.context, length) : malloc(length);
  if (!h) return FAIL_NO_MEMORY(error);
  *h = (header){user, length, finish, {dispose}};
  *object = memset(h + 1, 0, size);
  return BERGE_OK;
}
