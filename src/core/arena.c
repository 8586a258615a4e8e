#include "core/arena.h"

#include "core/arguments.h"
#include "core/object.h"
#include "core/pages.h"

#include <stdlib.h>
#include <string.h>

/* What precedes each array. */
typedef struct berge_block {
  _Alignas(max_align_t) struct berge_block *older;
  struct berge_block *newer;
  void *start;   /* of the allocation that holds the header and the array */
  size_t length; /* of that allocation */
  size_t bytes;  /* of the array */
  bool mapped;
} block;

/* What precedes each object. */
typedef struct {
  _Alignas(max_align_t) berge_arena arena;
  berge_outcome outcome;
  struct berge_unrounded *unrounded;
  void (*finish)(void *object);
  berge_object_tag tag;
} object_header;

enum {
  CACHE_LINE = 64,
  STAGGER_STEPS = 16,
  STAGGER_BYTES = 17 * CACHE_LINE
};

berge_arena berge_arena_make(const berge_allocator *allocator)
{
  berge_arena arena = {0};
  if (allocator) arena.allocator = *allocator;
  return arena;
}

/* Mapped arrays start on a cache line, and at differing offsets: arrays indexed in step would
 * otherwise compete for the same cache sets. */
static block *map_block(const berge_arena *arena, size_t bytes)
{
  size_t offset = CACHE_LINE + (size_t)(arena->allocations % STAGGER_STEPS) * STAGGER_BYTES;
  size_t length = offset + bytes;
  char *start = berge_pages_map(&length);
  if (!start) return NULL;
  block *b = (block *)(start + offset) - 1;
  *b = (block){.start = start, .length = length, .bytes = bytes, .mapped = true};
  return b;
}

static block *new_block(const berge_arena *arena, size_t bytes, bool zeroed)
{
  const berge_allocator *user = &arena->allocator;
  if (!user->allocate && berge_pages_suit(bytes)) return map_block(arena, bytes);
  size_t length = sizeof(block) + bytes;
  block *b = user->allocate ? user->allocate(user->context, length) : malloc(length);
  if (!b) return NULL;
  *b = (block){.start = b, .length = length, .bytes = bytes};
  if (zeroed) memset(b + 1, 0, bytes);
  return b;
}

static void free_block(const berge_allocator *user, const block *b)
{
  if (b->mapped)
    berge_pages_unmap(b->start, b->length);
  else if (user->allocate)
    user->release(user->context, b->start, b->length);
  else
    free(b->start);
}

void *berge_arena_array(berge_arena *arena, size_t count, size_t size, bool zeroed)
{
  size_t bytes = 0;
  bool too_large = __builtin_mul_overflow(count, size, &bytes) || bytes > SIZE_MAX / 2;
  block *b = too_large ? NULL : new_block(arena, bytes, zeroed);
  if (!b) {
    arena->failed = true;
    return NULL;
  }
  b->older = arena->newest;
  if (b->older) b->older->newer = b;
  arena->newest = b;
  arena->allocations++;
  return b + 1;
}

void *berge_arena_resize(berge_arena *arena, void *array, size_t count, size_t size)
{
  void *moved = berge_arena_array(arena, count, size, false);
  if (!moved || !array) return moved;
  size_t had = ((block *)array - 1)->bytes;
  memcpy(moved, array, had < count * size ? had : count * size);
  berge_arena_release(arena, array);
  return moved;
}

void berge_arena_release(berge_arena *arena, const void *array)
{
  if (!array) return;
  const block *b = (const block *)array - 1;
  if (b->older) b->older->newer = b->newer;
  *(b->newer ? &b->newer->older : &arena->newest) = b->older;
  free_block(&arena->allocator, b);
}

void berge_arena_clear(berge_arena *arena)
{
  for (const block *b = arena->newest, *older; b; b = older) {
    older = b->older;
    free_block(&arena->allocator, b);
  }
  arena->newest = NULL;
}

size_t berge_arena_room(const berge_arena *arena, const void *place)
{
  for (const block *b = arena->newest; b; b = b->older) {
    uintptr_t offset = (uintptr_t)place - (uintptr_t)(b + 1);
    if (offset < b->bytes) return b->bytes - offset;
  }
  return 0;
}

static void dispose(void *object)
{
  const object_header *header = (const object_header *)object - 1;
  if (header->finish) header->finish(object);
  berge_arena arena = header->arena;
  berge_arena_clear(&arena);
}

/* An object lives in the first block of its own arena. */
void *berge_object_new(const berge_allocator *allocator, size_t size)
{
  berge_arena arena = berge_arena_make(allocator);
  object_header *header = berge_arena_array(&arena, 1, sizeof *header + size, true);
  if (!header) return NULL;
  header->arena = arena;
  header->tag.dispose = dispose;
  return header + 1;
}

berge_status berge_object_create(size_t size, void (*finish)(void *object),
                                 const berge_options *options, void **object, berge_error *error)
{
  berge_options known;
  const berge_status status = berge_copy_options(options, &known, error);
  if (status != BERGE_OK) return status;
  *object = berge_object_new(known.allocator, size);
  if (!*object) return FAIL_NO_MEMORY(error);
  ((object_header *)*object - 1)->finish = finish;
  return BERGE_OK;
}

berge_arena *berge_object_arena(const void *object)
{
  return &((object_header *)object - 1)->arena;
}

struct berge_unrounded **berge_object_unrounded(const void *object)
{
  return &((object_header *)object - 1)->unrounded;
}

berge_outcome *berge_object_outcome(const void *object)
{
  return &((object_header *)object - 1)->outcome;
}

void berge_free(const void *object)
{
  if (object) ((const berge_object_tag *)object - 1)->dispose((void *)object);
}
