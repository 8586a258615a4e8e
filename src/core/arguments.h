/* The structures that a caller fills in, and that later releases may extend. */
#ifndef BERGE_CORE_ARGUMENTS_H
#define BERGE_CORE_ARGUMENTS_H

#include "core/error.h"

#include <string.h>

/* The size of berge_options in the first release. */
#define FIRST_OPTIONS_SIZE (offsetof(berge_options, allocator) + sizeof(berge_allocator *))

/* Copies the fields that the caller knows, and gives the others their defaults. */
static inline berge_status berge_copy_options(const berge_options *options, berge_options *copy,
                                              berge_error *error)
{
  *copy = (berge_options)BERGE_OPTIONS_INIT;
  if (!options) return BERGE_OK;
  if (options->size < FIRST_OPTIONS_SIZE)
    return FAIL(error, BERGE_INVALID, "the options were not initialised with BERGE_OPTIONS_INIT");
  memcpy(copy, options, options->size < sizeof *options ? options->size : sizeof *options);
  if (copy->allocator && (!copy->allocator->allocate || !copy->allocator->release))
    return FAIL(error, BERGE_INVALID, "an allocator needs both of its functions");
  return BERGE_OK;
}

/* A later release can give the reserved words of a witness a meaning only if today's callers leave
 * them zero, so any other value is refused. */
static inline berge_status berge_require_zeros(const uint64_t *words, size_t count,
                                               berge_error *error)
{
  for (size_t i = 0; i < count; i++)
    if (words[i] != 0)
      return FAIL(error, BERGE_INVALID, "the field `reserved` of a witness must be all zero");
  return BERGE_OK;
}

#define REQUIRE_UNUSED(witness, error)                                                             \
  berge_require_zeros((witness)->reserved, sizeof(witness)->reserved / sizeof(uint64_t), error)

#endif
