/* Memory with one owner. An arena holds blocks and frees them together. Every object handed to a
 * user carries an arena of its own, which is how one berge_free serves all types. */
#ifndef BERGE_CORE_ARENA_H
#define BERGE_CORE_ARENA_H

#include <berge/base.h>

typedef struct berge_arena {
  berge_allocator allocator; /* all NULL for the system's memory */
  struct berge_block *newest;
  unsigned allocations;
  bool failed; /* set for good by a failed allocation, so a run of them needs one test */
} berge_arena;

/* An empty arena; `allocator` may be NULL. */
berge_arena berge_arena_make(const berge_allocator *allocator);

/* Room for `count` elements, or NULL on failure only (not for a count of zero). */
void *berge_arena_array(berge_arena *arena, size_t count, size_t size, bool zeroed);

/* Moves an array (or NULL) into one of `count` elements. On failure the old one stands. */
void *berge_arena_resize(berge_arena *arena, void *array, size_t count, size_t size);

/* Frees one array (or NULL) early. */
void berge_arena_release(berge_arena *arena, const void *array);

void berge_arena_clear(berge_arena *arena);

/* The bytes from `place` to the end of the arena's array that it lies in, or 0 if there is none. */
size_t berge_arena_room(const berge_arena *arena, const void *place);

#define ARENA_ARRAY(arena, type, count)                                                            \
  ((type *)berge_arena_array(arena, count, sizeof(type), false))
#define ARENA_ZEROED(arena, type, count)                                                           \
  ((type *)berge_arena_array(arena, count, sizeof(type), true))

/* A zeroed object for berge_free, or NULL. */
void *berge_object_new(const berge_allocator *allocator, size_t size);

/* The same, with the allocator of a caller's options. berge_free first calls `finish`, to release
 * what the object holds outside its arena. */
berge_status berge_object_create(size_t size, void (*finish)(void *object),
                                 const berge_options *options, void **object, berge_error *error);

/* The arena that is freed with the object. */
berge_arena *berge_object_arena(const void *object);

/* Where the object keeps what berge_outcome_of returns. */
berge_outcome *berge_object_outcome(const void *object);

/* Where it keeps what berge_unrounded_of returns. */
struct berge_unrounded **berge_object_unrounded(const void *object);

#endif
