#include "files/generate/edge_list.h"

#include <stdlib.h>

static berge_status grow(edge_list *list)
{
  if (list->m == BERGE_MAX_EDGES) return BERGE_LIMIT;
  size_t capacity = list->capacity ? 2 * list->capacity : 64;
  if (capacity > BERGE_MAX_EDGES) capacity = BERGE_MAX_EDGES;
  berge_node *source = realloc(list->source, capacity * sizeof *source);
  if (!source) return BERGE_NO_MEMORY;
  list->source = source;
  berge_node *target = realloc(list->target, capacity * sizeof *target);
  if (!target) return BERGE_NO_MEMORY;
  list->target = target;
  list->capacity = capacity;
  return BERGE_OK;
}

void edge_list_add(edge_list *list, berge_node u, berge_node v)
{
  if (list->status == BERGE_OK && list->m == list->capacity) list->status = grow(list);
  if (list->status != BERGE_OK) return;
  list->source[list->m] = u;
  list->target[list->m++] = v;
  if (u >= list->n) list->n = u + 1;
  if (v >= list->n) list->n = v + 1;
}

void shuffle_items(uint32_t *items, size_t count, random_source *random)
{
  for (size_t left = count; left > 1; left--) {
    size_t i = random_bits(random) % left;
    uint32_t chosen = items[i];
    items[i] = items[left - 1];
    items[left - 1] = chosen;
  }
}

void edge_list_shuffle(edge_list *list, random_source *random)
{
  if (list->status != BERGE_OK || list->m == 0) return;
  berge_node *name = calloc(list->n, sizeof *name);
  if (!name) {
    list->status = BERGE_NO_MEMORY;
    return;
  }
  for (berge_node v = 0; v < list->n; v++) name[v] = v;
  shuffle_items(name, list->n, random);
  for (berge_edge e = 0; e < list->m; e++) {
    list->source[e] = name[list->source[e]];
    list->target[e] = name[list->target[e]];
  }
  free(name);

  random_source replay = *random; /* both ends must move alike */
  shuffle_items(list->source, list->m, &replay);
  shuffle_items(list->target, list->m, random);
}

void edge_list_free(edge_list *list)
{
  free(list->source);
  free(list->target);
  *list = (edge_list){0};
}
