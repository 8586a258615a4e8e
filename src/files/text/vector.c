#include "files/text/vector.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#ifdef __linux__
#include <sys/mman.h>
#include <unistd.h>
#endif

void prefer_huge_pages(void *block, size_t bytes)
{
#ifdef MADV_HUGEPAGE
  if (!block || bytes < (size_t)4 << 20) return;
  /* The advice covers the block's first page too: a split mapping could not be regrown in place. */
  size_t lead = (uintptr_t)block % (size_t)sysconf(_SC_PAGESIZE);
  madvise((char *)block - lead, bytes + lead, MADV_HUGEPAGE);
#else
  (void)block;
  (void)bytes;
#endif
}

bool vector_grow(void *address_of_items, size_t *capacity, size_t least, size_t item_size)
{
  if (least > SIZE_MAX / 4 / item_size) return false;
  size_t room = *capacity + *capacity / 2 + 16;
  if (room < least) room = least;
  void *items;
  memcpy(&items, address_of_items, sizeof items);
  items = realloc(items, room * item_size);
  if (!items) return false;
  prefer_huge_pages(items, room * item_size);
  memcpy(address_of_items, &items, sizeof items);
  *capacity = room;
  return true;
}

bool vector_extend(void *address_of_items, size_t *count, size_t *capacity, size_t total,
                   size_t item_size)
{
  if (total > *capacity && !vector_grow(address_of_items, capacity, total, item_size)) return false;
  char *items;
  memcpy(&items, address_of_items, sizeof items);
  memset(items + *count * item_size, 0, (total - *count) * item_size);
  *count = total;
  return true;
}

bool bytes_append(byte_vector *bytes, const char *text, size_t length)
{
  if (!VECTOR_RESERVE(*bytes, length + 1)) return false;
  if (length > 0) memcpy(bytes->items + bytes->count, text, length);
  bytes->count += length;
  return true;
}
