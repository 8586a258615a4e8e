#include "files/store/name_table.h"

#include <stdlib.h>
#include <time.h>

#define START_BITS ((UINT64_C(1) << 40) - 1)

enum {
  LENGTH_AT = sizeof(uint32_t),
  TEXT_AT = LENGTH_AT + sizeof(uint16_t)
};

uint64_t unforeseeable_seed(const void *address)
{
  struct timespec now = {0};
  clock_gettime(CLOCK_REALTIME, &now);
  return hash_mix(hash_mix((uintptr_t)address) ^ (uint64_t)now.tv_nsec);
}

static inline uint64_t load(const char *p, size_t bytes)
{
  uint64_t word = 0;
  memcpy(&word, p, bytes);
  return word;
}

static inline uint64_t hash_of(const name_table *table, span name)
{
  const char *p = name.text;
  size_t n = name.length;
  uint64_t hash = table->seed * (2 * n + 1), last = 0;
  if (n >= 8) {
    for (size_t i = 0; i + 8 < n; i += 8) hash = hash_mix(hash ^ load(p + i, 8));
    last = load(p + n - 8, 8);
  } else if (n >= 4) {
    uint32_t first, second;
    memcpy(&first, p, 4);
    memcpy(&second, p + n - 4, 4);
    last = (uint64_t)first << 32 | second;
  } else if (n > 0) {
    last = (uint64_t)(uint8_t)p[0] << 16 | (uint64_t)(uint8_t)p[n / 2] << 8 | (uint8_t)p[n - 1];
  }
  return hash_mix(hash_mix(hash ^ last));
}

static inline span name_in(const char *record)
{
  uint16_t length;
  memcpy(&length, record + LENGTH_AT, sizeof length);
  return (span){record + TEXT_AT, length};
}

static inline const char *record_of(const name_table *table, uint64_t slot)
{
  return table->records.items + (slot & START_BITS) - 1;
}

static inline uint32_t number_of(const name_table *table, uint64_t slot)
{
  uint32_t number;
  memcpy(&number, record_of(table, slot), sizeof number);
  return number;
}

span name_table_name(const name_table *table, uint32_t i)
{
  return name_in(table->records.items + table->start.items[i]);
}

/* The first slot from `i` on that is empty or agrees with the top of the hash. */
static inline size_t likely_slot(const name_table *table, uint64_t hash, size_t i)
{
  i &= table->mask;
  while (table->slots[i] && (table->slots[i] ^ hash) > START_BITS) i = (i + 1) & table->mask;
  return i;
}

/* The slot that holds the name, or the empty one where it belongs, looking from slot `i` on. */
static inline uint64_t *slot_of(const name_table *table, span name, uint64_t hash, size_t i)
{
  for (;; i++) {
    i = likely_slot(table, hash, i);
    uint64_t *slot = &table->slots[i];
    if (!*slot || span_equal(name, name_in(record_of(table, *slot)))) return slot;
  }
}

uint32_t name_table_find(const name_table *table, span name)
{
  uint64_t hash = hash_of(table, name);
  uint64_t slot = table->slots ? *slot_of(table, name, hash, (size_t)hash) : 0;
  for (size_t i = (size_t)hash; table->starts_only; i++) {
    slot = table->starts_only[i & table->mask];
    if (!slot || span_equal(name, name_in(record_of(table, slot)))) break;
  }
  return slot ? number_of(table, slot) : BERGE_NONE;
}

/* Enters names first..past-1, which are known to differ, into fresh slots. */
static void reenter(name_table *table, uint32_t first, uint32_t past)
{
  uint64_t hashes[NAME_BATCH];
  for (uint32_t i = first; i < past; i++) {
    hashes[i - first] = hash_of(table, name_table_name(table, i));
    __builtin_prefetch(&table->slots[hashes[i - first] & table->mask]);
  }
  for (uint32_t i = first; i < past; i++) {
    size_t at = hashes[i - first] & table->mask;
    while (table->slots[at]) at = (at + 1) & table->mask;
    table->slots[at] = (hashes[i - first] & ~START_BITS) | (table->start.items[i] + 1);
  }
}

/* Keeps the slots at most half full, even after one more batch. */
static bool make_room(name_table *table)
{
  uint32_t count = name_table_count(table);
  if (2 * ((size_t)count + NAME_BATCH) <= table->mask) return true;
  size_t size = table->slots ? 2 * (table->mask + 1) : (size_t)4 * NAME_BATCH;
  uint64_t *slots = calloc(size, sizeof *slots);
  if (!slots) return false;
  prefer_huge_pages(slots, size * sizeof *slots);
  if (!table->slots) table->seed = unforeseeable_seed(slots) | 1;
  free(table->slots);
  table->slots = slots;
  table->mask = size - 1;
  for (uint32_t i = 0; i < count; i += NAME_BATCH)
    reenter(table, i, count - i < NAME_BATCH ? count : i + NAME_BATCH);
  return true;
}

static bool add_record(name_table *table, span name, uint64_t hash, uint64_t *slot)
{
  uint32_t number = name_table_count(table);
  uint16_t length = (uint16_t)name.length;
  size_t start = table->records.count, size = TEXT_AT + name.length + 1;
  if ((uint64_t)start + 1 > START_BITS || !VECTOR_RESERVE(table->records, size) ||
      !VECTOR_PUSH(table->start, start))
    return false;
  char *record = table->records.items + start;
  memcpy(record, &number, sizeof number);
  memcpy(record + LENGTH_AT, &length, sizeof length);
  memcpy(record + TEXT_AT, name.text, name.length);
  record[size - 1] = '\0';
  table->records.count += size;
  *slot = (hash & ~START_BITS) | (start + 1);
  return true;
}

bool name_table_add(name_table *table, const span *names, size_t count, uint32_t *numbers)
{
  if (!make_room(table)) return false;
  uint64_t hashes[NAME_BATCH];
  size_t likely[NAME_BATCH];
  for (size_t i = 0; i < count; i++) {
    hashes[i] = hash_of(table, names[i]);
    __builtin_prefetch(&table->slots[hashes[i] & table->mask]);
  }
  for (size_t i = 0; i < count; i++) {
    likely[i] = likely_slot(table, hashes[i], (size_t)hashes[i]);
    if (!table->slots[likely[i]]) continue;
    const char *record = record_of(table, table->slots[likely[i]]);
    __builtin_prefetch(record);
    __builtin_prefetch(record + TEXT_AT + names[i].length);
  }
  for (size_t i = 0; i < count; i++) {
    uint64_t *slot = slot_of(table, names[i], hashes[i], likely[i]);
    if (!*slot && !add_record(table, names[i], hashes[i], slot)) return false;
    numbers[i] = number_of(table, *slot);
  }
  return true;
}

void name_table_close(name_table *table)
{
  if (!table->slots || table->records.count > UINT32_MAX) return;
  table->starts_only = calloc(table->mask + 1, sizeof *table->starts_only);
  if (!table->starts_only) return;
  for (size_t i = 0; i <= table->mask; i++) table->starts_only[i] = (uint32_t)table->slots[i];
  free(table->slots);
  table->slots = NULL;
}

void name_table_free(name_table *table)
{
  free(table->starts_only);
  free(table->records.items);
  free(table->start.items);
  free(table->slots);
  *table = (name_table){0};
}
