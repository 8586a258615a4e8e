/* Containers of node and edge ids, for writing your own algorithms. Free each with berge_free.
 * Only the calls that return a berge_status can fail, and then the container is unchanged. */
#ifndef BERGE_CONTAINERS_H
#define BERGE_CONTAINERS_H

#include <berge/base.h>

/* A queue of ids: first in, first out. It grows as needed, and each operation takes constant
 * amortised time. */
typedef struct berge_queue berge_queue;

/* Makes an empty queue. Free `*queue` with berge_free. */
BERGE_API berge_status berge_queue_new(const berge_options *options, berge_queue **queue,
                                       berge_error *error);

/* The number of items in the queue. */
BERGE_API size_t berge_queue_size(const berge_queue *queue);

/* Adds an item at the back of the queue. It fails only with BERGE_NO_MEMORY. */
BERGE_API berge_status berge_queue_push(berge_queue *queue, uint32_t item, berge_error *error);

/* The oldest item, which stays in the queue; BERGE_NONE if the queue is empty. */
BERGE_API uint32_t berge_queue_peek(const berge_queue *queue);

/* Removes and returns the oldest item; BERGE_NONE if the queue is empty. */
BERGE_API uint32_t berge_queue_pop(berge_queue *queue);

/* A stack of ids: last in, first out. It grows as needed, and each operation takes constant
 * amortised time. */
typedef struct berge_stack berge_stack;

/* Makes an empty stack. Free `*stack` with berge_free. */
BERGE_API berge_status berge_stack_new(const berge_options *options, berge_stack **stack,
                                       berge_error *error);

/* The number of items on the stack. */
BERGE_API size_t berge_stack_size(const berge_stack *stack);

/* Puts an item on top of the stack. It fails only with BERGE_NO_MEMORY. */
BERGE_API berge_status berge_stack_push(berge_stack *stack, uint32_t item, berge_error *error);

/* The newest item, which stays on the stack; BERGE_NONE if the stack is empty. */
BERGE_API uint32_t berge_stack_peek(const berge_stack *stack);

/* Removes and returns the newest item; BERGE_NONE if the stack is empty. */
BERGE_API uint32_t berge_stack_pop(berge_stack *stack);

/* A priority queue in which an item's key can be changed, as Dijkstra's algorithm needs. The item
 * of least key comes first, and of equal keys the least item. Changes take logarithmic time, and
 * queries constant time. */
typedef struct berge_heap berge_heap;

/* Makes an empty heap for the items 0..items-1; no other may be passed to it. Free `*heap` with
 * berge_free. */
BERGE_API berge_status berge_heap_new(uint32_t items, const berge_options *options,
                                      berge_heap **heap, berge_error *error);

/* The number of items in the heap. */
BERGE_API size_t berge_heap_size(const berge_heap *heap);

/* Whether the item is in the heap. */
BERGE_API bool berge_heap_contains(const berge_heap *heap, uint32_t item);

/* The key of an item, which must be in the heap. */
BERGE_API int64_t berge_heap_key(const berge_heap *heap, uint32_t item);

/* Inserts the item with that key or, if it is in the heap already, lowers or raises its key. */
BERGE_API void berge_heap_set(berge_heap *heap, uint32_t item, int64_t key);

/* Removes the item, if it is in the heap. */
BERGE_API void berge_heap_remove(berge_heap *heap, uint32_t item);

/* The item of least key, which stays in the heap; BERGE_NONE if the heap is empty. */
BERGE_API uint32_t berge_heap_peek(const berge_heap *heap);

/* Removes and returns the item of least key; BERGE_NONE if the heap is empty. */
BERGE_API uint32_t berge_heap_pop(berge_heap *heap);

/* A partition of some items into sets, which can be united. Each operation takes all but constant
 * amortised time: the inverse of Ackermann's function. */
typedef struct berge_union_find berge_union_find;

/* Makes a partition of the items 0..items-1, with each in a set by itself; no other item may be
 * passed to it. Free `*sets` with berge_free. */
BERGE_API berge_status berge_union_find_new(uint32_t items, const berge_options *options,
                                            berge_union_find **sets, berge_error *error);

/* The item that stands for the set of `item`, until that set is next united with another. Two items
 * are in one set exactly if they have the same root. */
BERGE_API uint32_t berge_union_find_root(berge_union_find *sets, uint32_t item);
/* Unites the sets of a and b. Returns false if they were one set already. */
BERGE_API bool berge_union_find_unite(berge_union_find *sets, uint32_t a, uint32_t b);

#endif
