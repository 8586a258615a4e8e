/* Spoils a result between solver and checker, as a faulty solver might. It is part of the library
 * only with the CMake option BERGE_TEST_HOOK, and acts only if the environment has
 *
 *   BERGE_SPOIL="METHOD FIELD INDEX CHANGE"
 *
 * METHOD and FIELD are as in fields.c. CHANGE is added to the field, or to entry INDEX of an array;
 * a flag is inverted. The INDEX -1 sets an array's pointer to NULL.
 *
 * A fault of the tuned matching solver would go unseen, as the verified one then answers. So that
 * is announced as the method "fallback", and ends the test unless the answer was spoilt here. */
#include "core/driver.h"
#include "fields.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void add(void *place, size_t size, int64_t change)
{
  if (size == sizeof(uint8_t)) *(uint8_t *)place += (uint8_t)change;
  if (size == sizeof(uint32_t)) *(uint32_t *)place += (uint32_t)change;
  if (size >= sizeof(uint64_t)) *(uint64_t *)place += (uint64_t)change;
}

static void spoil(const result_field *f, char *result, int64_t index, int64_t change)
{
  char *place = result + f->offset, *array = NULL;
  if (f->kind == FLAG) *place ^= 1;
  if (f->kind == NUMBER) add(place, f->size, change);
  if (f->entry_size == 0) return;
  memcpy(&array, place, sizeof array);
  const size_t entries = berge_arena_room(berge_object_arena(result), array) / f->entry_size;
  if (index < 0)
    memset(place, 0, f->size);
  else if ((size_t)index < entries)
    add(array + (size_t)index * f->entry_size, f->entry_size, change);
}

void berge_test_hook(const char *method, void *result)
{
  const char *order = getenv("BERGE_SPOIL");
  if (!order && strcmp(method, "fallback") == 0) {
    fprintf(stderr, "%s\n", (const char *)result);
    abort();
  }
  if (!order) return;
  char wanted[32], name[32];
  int64_t index = 0, change = 0;
  if (sscanf(order, "%31s %31s %" SCNd64 " %" SCNd64, wanted, name, &index, &change) != 4) abort();
  if (strcmp(method, wanted) != 0) return;
  if (strcmp(method, "dense_assignment") == 0) method = "assignment"; /* the type of its result */
  if (strcmp(method, "verified_matching") == 0) method = "matching";
  if (strcmp(method, "all_pairs") == 0) method = "shortest_paths";
  const result_field *f = result_fields;
  while (f->name && (strcmp(f->method, method) != 0 || strcmp(f->name, name) != 0)) f++;
  if (!f->name) abort(); /* a misspelt order must not pass for a harmless one */
  spoil(f, result, index, change);
}
